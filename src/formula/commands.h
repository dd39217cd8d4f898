/* The commands that take arguments or change what follows, and the environments. */
#pragma once

#include "formula/alphabets.h"
#include "formula/math_font.h"
#include "formula/tree.h"

/* What the parser reads after a command. */
typedef enum Syntax {
    TAKES_NOTHING,
    TAKES_ONE,
    TAKES_TWO,
    TAKES_ROOT,    /* [degree]{radicand} */
    TAKES_LABELS,  /* [under]{over} */
    TAKES_OVERSET, /* {label}{base} */
    TAKES_UNDERSET,
    TAKES_DELIMITER,
    TAKES_FENCE,
    TAKES_ENVIRONMENT,
    TAKES_LETTERS, /* one argument, in another alphabet */
    TAKES_COLORED, /* {color}{argument} */
    TAKES_COLOR,
    TAKES_TEXT,
    TAKES_NAME,
    TAKES_FIELD,
    TAKES_LENGTH,
    TAKES_RELATION,
    TAKES_MODULUS,
    TAKES_PAUSE,
} Syntax;

typedef struct TexCommand {
    const char *name;
    Syntax syntax;
    /* What its atom starts as. */
    AtomKind kind;
    AtomClass class;
    Limits limits;
    MathSize size;
    gunichar character;
    double length;
    Alphabet alphabet;
    TextFace face;
} TexCommand;

typedef struct TexEnvironment {
    const char *name;
    const TableStyle *style; /* with no alignments, it takes them as an argument */
    gunichar opening, closing;
} TexEnvironment;

/* NULL where there is none. */
const TexCommand *tex_command_find(const char *name);
const TexEnvironment *tex_environment_find(const char *name);

/* The nearest name of a command or a symbol, or of an environment; NULL where none is near. */
const char *tex_command_suggest(const char *name);
const char *tex_environment_suggest(const char *name);
