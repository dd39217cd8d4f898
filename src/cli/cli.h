/* What the commands share. They reach the library only through its public header. */
#pragma once

#include "frostfern/frostfern.h"

enum { MOST_OWN_FLAGS = 16 };

/* A flag of the command line itself, rather than a setting of the library. */
typedef struct Flag {
    const char *name;
    const char *argument; /* NULL for a switch */
    const char *help;
} Flag;

/* Each sets the var of its name. */
#define COLOR_FLAG \
    { "color", "COLOR", "one color for all of it, such as teal or '#e8a0b4'" }
#define BACKGROUND_FLAG \
    { "background", "COLOR", "a color, or transparent for a MOV, WebM, WebP or PNG" }
#define FONT_FLAG \
    { "font", "FONT", "an installed family with a style, or a .ttf or .otf file" }
#define PALETTE_FLAG \
    { "palette", "PALETTE", "a palette's name or file, or a list such as '[red, gold]'" }
#define MUSIC_FLAG \
    { "music", "FILE", "sound for an MP4, WebM or MOV; it loops, or is cut to the clip's length" }

typedef struct Command Command;

typedef struct Invocation {
    const Command *const *commands; /* all that there are, ending with NULL */
    const Command *command;
    FrostfernSettings *settings;
    FrostfernRenderer *renderer; /* loads scenes, so that rows and saves share their fits and morphs */
    const char **operands;
    size_t operand_count;
    const char *output; /* NULL where not given */
    const char *each;
    const char *script, *voice, *speak;
    bool has_columns;
    bool quiet;
    bool print_scene;
    bool print_fingerprint;
    bool watches;
    bool wants_help;
    bool (*is_stale)(void);          /* whether what is being rendered is already out of date; may be NULL */
    const char *own[MOST_OWN_FLAGS]; /* the values of the command's own flags; NULL where not given */
} Invocation;

struct Command {
    const char *name;
    const char *operands; /* as its usage line shows them */
    const char *summary;
    size_t least, most; /* operands */
    unsigned scopes;    /* the FrostfernScope bits of the settings that it takes */
    bool fills_scene;   /* it takes --print-scene */
    bool counts_steps;  /* its progress is not in frames */
    bool narrates;      /* it takes --script, --voice and --speak */
    bool saves;         /* it takes -o, though it draws nothing */
    Flag own[MOST_OWN_FLAGS];
    FrostfernStatus (*run)(const Invocation *invocation);
};

enum { RENDERING_SCOPES = FROSTFERN_SCOPE_LOAD | FROSTFERN_SCOPE_DRAW | FROSTFERN_SCOPE_WRITE };

/* NULL where there is none of that name. */
const Command *command_find(const Invocation *invocation, const char *name);

/* Fills the invocation from the words after the command's name. invocation->operands has room for them all.
 */
FrostfernStatus arguments_parse(Invocation *invocation, char *const *words, size_t count);

/* Each of the command's own flags from `first` on sets the var of its name. */
FrostfernStatus set_vars_from_flags(const Invocation *invocation, size_t first);

/* The flags that a command takes, from index 0; false past the last. */
bool command_flag(const Command *command, size_t index, Flag *flag, const char **fallback);

void usage_print_command(const Command *command);

/* Before anything is printed. */
void streams_make_waiting(void);

/* Errors, warnings and the progress bar, on standard error; and signals. */
void console_attach(Invocation *invocation);
void console_end_progress(void);
void console_error(const char *format, ...) __attribute__((format(printf, 1, 2)));
void console_warning(const char *format, ...) __attribute__((format(printf, 1, 2)));
/* The library's warnings and notes. */
void console_hide_warnings(bool hidden);
void console_catch_signals(void);
int console_caught_signal(void); /* 0 for none */

/* Says so if it is, since a clip would garble it. */
bool output_is_terminal(const Invocation *invocation);

/* Prints and frees the text if the status is FROSTFERN_OK, and returns the status. */
FrostfernStatus print_result(FrostfernStatus status, char *text);

/* To the output, or to standard output where there is none. */
FrostfernStatus save_text(const Invocation *invocation, const char *text);

#define INFO_FORMAT_HELP "txt or json; or only the system, as ifs, csv, yaml or flame"

/* The name that was given or, with NULL, the output's extension if it has one. */
const char *format_asked_for(const Invocation *invocation, const char *given, const char *usual);
bool find_info_format(const char *name, FrostfernInfoFormat *format);
/* The format of that name or, with NULL, the one that the output's extension names. */
FrostfernStatus choose_info_format(const Invocation *invocation, const char *given,
                                   FrostfernInfoFormat *format);

typedef struct Overwriting {
    const char *output;
    bool found; /* whether it is a file that has been read */
} Overwriting;

/* A file observer, whose `user` is an Overwriting. */
void note_overwriting(void *user, const char *path);

/* Makes the text that a command saves. */
typedef FrostfernStatus (*TextMaker)(const Invocation *invocation, char **text);

/* Saves that text, unless the output is a file that it was made from. `input` says what such a file holds. */
FrostfernStatus make_and_save_text(const Invocation *invocation, TextMaker make, const char *input);

/* A scene by its source's name, or as text where `source` is NULL. */
typedef struct Origin {
    const char *source;
    const char *text;
    const char *name; /* for the output, where none is given */
    const char *file; /* that the text is from; may be NULL */
} Origin;

/* Renders it, once or for each row of --each; or prints it for --print-scene. */
FrostfernStatus render_origin(const Invocation *invocation, Origin origin);

/* Built-in scenes whose names start alike. */
typedef struct Family {
    const char *prefix;
    const char *kind; /* what messages call the rest of the name */
} Family;

/* Fills in one of the family and renders it. `name` is for the output, where none is given. */
FrostfernStatus render_builtin(const Invocation *invocation, Family family, const char *wanted,
                               const char *name);

/* Runs the command again whenever a file that it read is saved, until a signal comes. */
FrostfernStatus watch_run(Invocation *invocation);

/* The manual page, in roff. */
void manual_print(const Command *const *commands);
