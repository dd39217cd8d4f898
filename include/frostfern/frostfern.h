/* frostfern: fractal animation and video.
 *
 * Errors. The library never prints and never exits. A function that can fail returns a FrostfernStatus and
 * sends the causes, as messages, to the log function of the settings that it was given.
 *
 * Ownership. Strings passed in are copied where they are kept. A `const char *` result is the library's. Text
 * returned through a `char **` is the caller's, to be released with frostfern_text_free().
 *
 * Threads. Settings may be read by many threads at once, but changed only while no call is using them. A
 * scene is immutable: any number of threads may draw or write it at once.
 *
 * Growth. Objects are opaque, and structures are only ever made by the library, which may add fields at
 * their ends. Enumerations may gain values.
 */
#ifndef FROSTFERN_FROSTFERN_H
#define FROSTFERN_FROSTFERN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define FROSTFERN_API __attribute__((visibility("default")))
#else
#define FROSTFERN_API
#endif

typedef enum FrostfernStatus {
    FROSTFERN_OK = 0,
    FROSTFERN_FAILED = 1,   /* bad input, failed output or no memory */
    FROSTFERN_MISUSED = 2,  /* a setting or an argument that makes no sense */
    FROSTFERN_CANCELED = 3, /* by the progress function, or by frostfern_renderer_cancel() */
} FrostfernStatus;

FROSTFERN_API const char *frostfern_version(void);

/* Accepts NULL. */
FROSTFERN_API void frostfern_text_free(char *text);

/* ---- Messages and progress ---- */

typedef enum FrostfernSeverity {
    FROSTFERN_SEVERITY_NOTE = 0,
    FROSTFERN_SEVERITY_WARNING = 1,
    FROSTFERN_SEVERITY_ERROR = 2,
} FrostfernSeverity;

typedef struct FrostfernMessage {
    FrostfernSeverity severity;
    const char *file; /* NULL where no file is at fault */
    int line;         /* from 1; 0 where unknown */
    int column;
    const char *text;
} FrostfernMessage;

/* Called from any of the library's threads, one call at a time. The message lasts for the call. */
typedef void (*FrostfernLogFunction)(void *user, const FrostfernMessage *message);

/* Called on the thread that asked for the work, several times a second. Returning false cancels it. */
typedef bool (*FrostfernProgressFunction)(void *user, int64_t frames_done, int64_t frames_total);

/* Called before a file is read for a scene or a batch, whether or not it is there, on the thread that loads
 * it. */
typedef void (*FrostfernFileFunction)(void *user, const char *path);

/* Asked before a file is opened or looked for, from any thread, by the call that has these settings.
 * Returning false makes it an error to name that file. */
typedef bool (*FrostfernFileFilter)(void *user, const char *path);

/* ---- Settings: how scenes are loaded and rendered ---- */

typedef struct FrostfernSettings FrostfernSettings;

/* What a setting bears on, as bits. */
typedef enum FrostfernScope {
    FROSTFERN_SCOPE_LOAD = 1,   /* loading a scene */
    FROSTFERN_SCOPE_DRAW = 2,   /* any picture; frostfern_scene_draw() takes its own time and format */
    FROSTFERN_SCOPE_WRITE = 4,  /* writing a clip */
    FROSTFERN_SCOPE_SHEET = 8,  /* writing a sheet */
    FROSTFERN_SCOPE_MORPH = 16, /* frostfern_morph_text() */
    FROSTFERN_SCOPE_BREED = 32, /* frostfern_breed() */
} FrostfernScope;

typedef struct FrostfernSettingInfo {
    const char *name;     /* also the command line's flag, without its dashes */
    const char *argument; /* what the value looks like; NULL for a switch, which takes "true" or "false" */
    const char *help;
    const char *fallback; /* the default, as text; NULL where there is none */
    FrostfernScope scope;
} FrostfernSettingInfo;

/* NULL when out of memory. */
FROSTFERN_API FrostfernSettings *frostfern_settings_create(void);

/* Accepts NULL. */
FROSTFERN_API void frostfern_settings_free(FrostfernSettings *settings);

/* Enumerates the settings from index 0; NULL past the last. */
FROSTFERN_API const FrostfernSettingInfo *frostfern_setting_info(size_t index);

/* Sets one by name, from the text that its flag takes: ("size", "720p"). NULL brings back the default. */
FROSTFERN_API FrostfernStatus frostfern_settings_set(FrostfernSettings *settings, const char *name,
                                                     const char *value);

/* The text that a setting was given, which lasts as long as the settings; NULL if it was given none. */
FROSTFERN_API const char *frostfern_settings_get(const FrostfernSettings *settings, const char *name);

/* Overrides one of a scene's `vars`. The value is never searched for further `${...}`. */
FROSTFERN_API FrostfernStatus frostfern_settings_set_var(FrostfernSettings *settings, const char *name,
                                                         const char *value);

FROSTFERN_API void frostfern_settings_set_log(FrostfernSettings *settings, FrostfernLogFunction log,
                                              void *user);

FROSTFERN_API void frostfern_settings_set_progress(FrostfernSettings *settings,
                                                   FrostfernProgressFunction progress, void *user);

FROSTFERN_API void frostfern_settings_set_file_observer(FrostfernSettings *settings,
                                                        FrostfernFileFunction observe, void *user);

/* For scenes that are not to read whatever they like. NULL allows all files. */
FROSTFERN_API void frostfern_settings_set_file_filter(FrostfernSettings *settings, FrostfernFileFilter allow,
                                                      void *user);

/* ---- Scenes ---- */

typedef struct FrostfernScene FrostfernScene;

/* Loads a scene file, a built-in scene or a system, and logs every problem in it. The vars, and the settings
 * of FROSTFERN_SCOPE_LOAD, apply here. On failure *scene is NULL. */
FROSTFERN_API FrostfernStatus frostfern_scene_load(const FrostfernSettings *settings, const char *source,
                                                   FrostfernScene **scene);

/* The same from YAML text. Messages cite `name`, and paths in the text are relative to its folder; with NULL,
 * messages cite no place and paths are relative to the working folder. */
FROSTFERN_API FrostfernStatus frostfern_scene_parse(const FrostfernSettings *settings, const char *text,
                                                    const char *name, FrostfernScene **scene);

/* Accepts NULL. */
FROSTFERN_API void frostfern_scene_free(FrostfernScene *scene);

FROSTFERN_API int frostfern_scene_width(const FrostfernScene *scene);
FROSTFERN_API int frostfern_scene_height(const FrostfernScene *scene);
FROSTFERN_API double frostfern_scene_fps(const FrostfernScene *scene);
FROSTFERN_API double frostfern_scene_duration(const FrostfernScene *scene);
FROSTFERN_API int64_t frostfern_scene_frame_count(const FrostfernScene *scene);

/* Draws one moment into the caller's 8-bit straight-alpha RGBA rows, top row first, `stride` bytes apart. For
 * more than one picture, a renderer is quicker. */
FROSTFERN_API FrostfernStatus frostfern_scene_draw(const FrostfernScene *scene,
                                                   const FrostfernSettings *settings, double seconds,
                                                   uint8_t *rgba, size_t stride);

/* Sound is pairs of samples, left then right, from -1 to 1. */
enum { FROSTFERN_SOUND_RATE = 48000 };

/* Fills in `count` pairs from that moment on, as a clip would have them, with silence where there is no
 * sound. The moment must be finite. */
FROSTFERN_API FrostfernStatus frostfern_scene_read_sound(const FrostfernScene *scene,
                                                         const FrostfernSettings *settings, double seconds,
                                                         float *samples, size_t count);

/* The captions in the order that they appear, which is that of the takes in the scene's `narration`. The text
 * lasts as long as the scene, and is NULL past the last. */
FROSTFERN_API size_t frostfern_scene_caption_count(const FrostfernScene *scene);
FROSTFERN_API const char *frostfern_scene_caption(const FrostfernScene *scene, size_t index);

/* Renders to a file, to numbered files ("frames/%04d.png") or to standard output ("-"). A file that is
 * already there is replaced only when the new one is whole. */
FROSTFERN_API FrostfernStatus frostfern_scene_write(const FrostfernScene *scene,
                                                    const FrostfernSettings *settings, const char *path);

/* Writes a contact sheet of evenly spaced, time-stamped frames. */
FROSTFERN_API FrostfernStatus frostfern_scene_write_sheet(const FrostfernScene *scene,
                                                          const FrostfernSettings *settings,
                                                          const char *path);

/* The same for any source; but of a file of systems, L-systems or palettes, it shows every entry. */
FROSTFERN_API FrostfernStatus frostfern_source_write_sheet(const FrostfernSettings *settings,
                                                           const char *source, const char *path);

/* Saves text with the same care: a file that is there is replaced only when the new one is whole. */
FROSTFERN_API FrostfernStatus frostfern_text_write(const FrostfernSettings *settings, const char *text,
                                                   const char *path);

/* A file name for the output of `source`, with the extension of the format that the settings call for. */
FROSTFERN_API FrostfernStatus frostfern_output_name(const FrostfernSettings *settings, const char *source,
                                                    char **name);

/* ---- Renderers: many pictures of a scene that may be edited between them ---- */

/* It keeps threads, buffers, painted layers, planned morphs and decoded pictures from call to call. They only
 * save time: a picture never depends on what was drawn before. For one call at a time, from any thread. */
typedef struct FrostfernRenderer FrostfernRenderer;

/* NULL when out of memory. */
FROSTFERN_API FrostfernRenderer *frostfern_renderer_create(void);

/* Accepts NULL. Its scenes stay valid. */
FROSTFERN_API void frostfern_renderer_free(FrostfernRenderer *renderer);

/* As frostfern_scene_load() and frostfern_scene_parse(), but what the scene has in common with those before
 * it is not planned or decoded again. The scene is the caller's, and is like any other. */
FROSTFERN_API FrostfernStatus frostfern_renderer_load(FrostfernRenderer *renderer,
                                                      const FrostfernSettings *settings, const char *source,
                                                      FrostfernScene **scene);
FROSTFERN_API FrostfernStatus frostfern_renderer_parse(FrostfernRenderer *renderer,
                                                       const FrostfernSettings *settings, const char *text,
                                                       const char *name, FrostfernScene **scene);

/* Draws any scene exactly as frostfern_scene_draw() would, had it been loaded with this size. At a size that
 * is not the scene's own, its picture and font files must still be there. The scene may be freed after the
 * call. `rgba` is written only on success. */
FROSTFERN_API FrostfernStatus frostfern_renderer_draw(FrostfernRenderer *renderer,
                                                      const FrostfernScene *scene,
                                                      const FrostfernSettings *settings, double seconds,
                                                      int width, int height, uint8_t *rgba, size_t stride);

/* Makes the call that is under way return FROSTFERN_CANCELED soon, with no more messages. Later calls are not
 * affected. It does not wait, and may be called at any time from any thread, a callback or a signal handler.
 */
FROSTFERN_API void frostfern_renderer_cancel(FrostfernRenderer *renderer);

/* ---- Editors: a scene's text and what it comes to. docs/editors.md has the JSON ---- */

/* A pointer names a value in the text, as a JSON Pointer does: "/layers/0/position". */

/* The UTF-8 text that frostfern_scene_load() would read for this source, which need not be sound. *is_file
 * tells a scene file's own text from a built-in scene, or from one that is made up to show a system. */
FROSTFERN_API FrostfernStatus frostfern_source_text(const FrostfernSettings *settings, const char *source,
                                                    char **text, bool *is_file);

/* The values of any well-formed YAML text as JSON, each with its place. `name` is for messages, or NULL. */
FROSTFERN_API FrostfernStatus frostfern_text_tree(const FrostfernSettings *settings, const char *text,
                                                  const char *name, char **json);

typedef enum FrostfernEdit {
    FROSTFERN_EDIT_SET = 0,    /* to the YAML in `argument`; keys that are missing on the way are added */
    FROSTFERN_EDIT_INSERT = 1, /* the YAML in `argument`, before this item of a list; "-" is past the last */
    FROSTFERN_EDIT_REMOVE = 2, /* a key or an item; `argument` is not used */
    FROSTFERN_EDIT_RENAME = 3, /* a key, to `argument` */
    FROSTFERN_EDIT_MOVE = 4,   /* an item, so that its index becomes the number in `argument` */
    FROSTFERN_EDIT_COPY = 5,   /* an item, to just after itself; `argument` is not used */
} FrostfernEdit;

/* The text with one change. Comments, order, layout and all other values stay as they were written. */
FROSTFERN_API FrostfernStatus frostfern_text_edit(const FrostfernSettings *settings, const char *text,
                                                  FrostfernEdit edit, const char *pointer,
                                                  const char *argument, char **edited);

/* What holds at all times: its size and length, the form for its vars, and its layers and sections. */
FROSTFERN_API FrostfernStatus frostfern_scene_outline(const FrostfernScene *scene,
                                                      const FrostfernSettings *settings, char **json);

/* Where on the stage each layer is at one moment. It costs about as much as a small picture. */
FROSTFERN_API FrostfernStatus frostfern_scene_layout(const FrostfernScene *scene,
                                                     const FrostfernSettings *settings, double seconds,
                                                     char **json);

/* The values and the maps of one layer at one moment; with "", the scene's own values. Nothing is drawn. */
FROSTFERN_API FrostfernStatus frostfern_scene_inspect(const FrostfernScene *scene,
                                                      const FrostfernSettings *settings, double seconds,
                                                      const char *pointer, char **json);

/* ---- Fits: a system for a picture or for text ---- */

/* A scene or frostfern_system_info() takes both as it takes any system. A fit also tells how it goes and how
 * close it came. For one thread at a time. */
typedef struct FrostfernFit FrostfernFit;

typedef struct FrostfernFitState {
    const uint8_t *ink; /* what is fitted, from 0 to 255: rows without gaps, top row first */
    int width, height;
    double left, bottom, right, top; /* its edges, in the system's coordinates */
    size_t maps;                     /* of the best system so far; 0 while there is none */
    bool is_fractal;                 /* they are a fractal's own, rather than copies that cover a shape */
    double closeness;                /* from 0 to 1 */
} FrostfernFitState;

/* Reads `target`, which is a picture's name or "text:WORDS", and fails if there is nothing in it to fit.
 * `font` is for text, and may be NULL. On failure *fit is NULL. */
FROSTFERN_API FrostfernStatus frostfern_fit_load(const FrostfernSettings *settings, const char *target,
                                                 const char *font, FrostfernFit **fit);

/* Accepts NULL. */
FROSTFERN_API void frostfern_fit_free(FrostfernFit *fit);

/* Looks for a system of at most so many maps; 0 leaves it open. The progress function is told of steps rather
 * than frames, and may ask the fit for the best system so far, which it keeps if it is canceled. */
FROSTFERN_API FrostfernStatus frostfern_fit_run(FrostfernFit *fit, const FrostfernSettings *settings,
                                                size_t most_maps);

/* It lasts as long as the fit, and changes as that runs. */
FROSTFERN_API const FrostfernFitState *frostfern_fit_state(const FrostfernFit *fit);

/* Writes a PNG of the target beside the system. */
FROSTFERN_API FrostfernStatus frostfern_fit_write_comparison(const FrostfernFit *fit,
                                                             const FrostfernSettings *settings,
                                                             const char *path);

/* ---- Chunks: parts of one clip, made apart with the setting "chunk" ---- */

/* A word that differs whenever the clip written to `path` would: by the scene, its files or the settings. */
FROSTFERN_API FrostfernStatus frostfern_scene_fingerprint(const FrostfernScene *scene,
                                                          const FrostfernSettings *settings, const char *path,
                                                          char **text);

/* Puts all chunks of one clip together, given in any order, without encoding again. */
FROSTFERN_API FrostfernStatus frostfern_join(const FrostfernSettings *settings, const char *const *parts,
                                             size_t count, const char *path);

/* ---- Batches: one output for each row of a table ---- */

/* In batches, the var `name` gets `pattern` with a row's `${Column}`s filled in, and no longer the column of
 * its own name. With "", that column is only left out. */
FROSTFERN_API FrostfernStatus frostfern_settings_set_column(FrostfernSettings *settings, const char *name,
                                                            const char *pattern);

/* For one thread at a time. */
typedef struct FrostfernBatch FrostfernBatch;

/* Reads a CSV file whose first line names its columns, and names each row's output by filling in the
 * `${column}`s of `pattern`. It fails if two rows would have one name. The settings must outlive the batch,
 * unchanged. On failure *batch is NULL. */
FROSTFERN_API FrostfernStatus frostfern_batch_load(const FrostfernSettings *settings, const char *table,
                                                   const char *pattern, FrostfernBatch **batch);

/* Accepts NULL. */
FROSTFERN_API void frostfern_batch_free(FrostfernBatch *batch);

FROSTFERN_API size_t frostfern_batch_count(const FrostfernBatch *batch);

/* For a row below the count. The path lasts as long as the batch. */
FROSTFERN_API const char *frostfern_batch_path(const FrostfernBatch *batch, size_t row);

/* The batch's settings, with the row's values as vars. They last until the next call. */
FROSTFERN_API const FrostfernSettings *frostfern_batch_settings(FrostfernBatch *batch, size_t row);

/* ---- Systems: describing, saving and breeding them ---- */

typedef enum FrostfernInfoFormat {
    FROSTFERN_INFO_TEXT = 0,
    FROSTFERN_INFO_JSON = 1,
    FROSTFERN_INFO_IFS = 2, /* this and those after it hold only the system */
    FROSTFERN_INFO_CSV = 3,
    FROSTFERN_INFO_YAML = 4,
    FROSTFERN_INFO_FLAME = 5, /* the XML of flam3 */
} FrostfernInfoFormat;

/* A system's maps, probabilities, bounds, contraction and dimension. */
FROSTFERN_API FrostfernStatus frostfern_system_info(const FrostfernSettings *settings, const char *system,
                                                    FrostfernInfoFormat format, char **text);

/* The same of the system that a fit has found. */
FROSTFERN_API FrostfernStatus frostfern_fit_info(const FrostfernFit *fit, const FrostfernSettings *settings,
                                                 FrostfernInfoFormat format, char **text);

/* A file of mutants of one system, or of crosses between two of up to 16, as the settings of
 * FROSTFERN_SCOPE_BREED say. A parent is named as for frostfern_system_info(), or is a system's keys in
 * braces. The format is YAML, JSON, IFS or FLAME. Progress counts children. */
FROSTFERN_API FrostfernStatus frostfern_breed(const FrostfernSettings *settings, const char *const *parents,
                                              size_t count, FrostfernInfoFormat format, char **text);

/* ---- What is built in ---- */

/* The commented YAML of a built-in scene, with the vars, size, fps and seed of the settings written in. */
FROSTFERN_API FrostfernStatus frostfern_builtin_text(const FrostfernSettings *settings, const char *name,
                                                     char **text);

/* The YAML of a scene that morphs through `count` systems, as the settings of FROSTFERN_SCOPE_MORPH say. */
FROSTFERN_API FrostfernStatus frostfern_morph_text(const FrostfernSettings *settings,
                                                   const char *const *systems, size_t count, char **text);

/* The names of one kind ("scenes", "systems", "flames", "lsystems", "palettes", "easings", "variations",
 * "fonts"), or of a file's entries, one a line; with NULL, all kinds under headings. */
FROSTFERN_API FrostfernStatus frostfern_list(const FrostfernSettings *settings, const char *what,
                                             char **text);

/* The keys of a layer type or of another part of a scene. "topics" names them all, "reference" is the
 * whole of it in Markdown, "schema" as a JSON Schema, and "tables" as JSON for building forms. */
FROSTFERN_API FrostfernStatus frostfern_help(const FrostfernSettings *settings, const char *topic,
                                             char **text);

/* The one of `choices` (which ends with NULL) that a mistyped word most likely means; NULL if none is near.
 */
FROSTFERN_API const char *frostfern_nearest_word(const char *word, const char *const *choices);

/* Logs `unknown KIND "WORD"` as an error, with the nearest of `choices` (which ends with NULL) as a hint. */
FROSTFERN_API void frostfern_log_unknown(const FrostfernSettings *settings, const char *kind,
                                         const char *word, const char *const *choices);

#ifdef __cplusplus
}
#endif

#endif
