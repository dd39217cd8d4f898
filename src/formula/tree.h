/* A formula as it was written: lists of atoms, in TeX's terms. */
#pragma once

#include "vector/shaped_text.h"

/* What decides the space between two atoms. */
typedef enum AtomClass {
    ATOM_ORDINARY,
    ATOM_OPERATOR,
    ATOM_BINARY,
    ATOM_RELATION,
    ATOM_OPEN,
    ATOM_CLOSE,
    ATOM_PUNCTUATION,
    ATOM_INNER,
    ATOM_NONE, /* a space or a change of style, which its neighbors do not see */
} AtomClass;

typedef enum MathSize { SIZE_DISPLAY, SIZE_TEXT, SIZE_SCRIPT, SIZE_SCRIPT_SCRIPT, SIZE_INHERITED } MathSize;

/* When an atom's scripts go over and under it. */
typedef enum Limits { LIMITS_NEVER, LIMITS_IN_DISPLAY, LIMITS_ALWAYS } Limits;

/* Each comment names the fields of Atom that the kind uses. */
typedef enum AtomKind {
    MATH_GROUP,     /* first: a list */
    MATH_SYMBOL,    /* text: one sign, a number or a function's name */
    MATH_LARGE,     /* character: an operator that is larger in display style */
    MATH_TEXT,      /* text, shaped */
    MATH_VALUE,     /* index: of a live number */
    MATH_SPACE,     /* length */
    MATH_STYLE,     /* size: of the rest of its list */
    MATH_FRACTION,  /* first, second, size */
    MATH_BINOMIAL,  /* the same */
    MATH_ROOT,      /* first; second: the degree, or NULL */
    MATH_FENCE,     /* first: a list, between character and closing, either of which may be 0 */
    MATH_DELIMITER, /* character, length: its height, or 0 for that of the fence around it */
    MATH_ACCENT,    /* first, character */
    MATH_WIDE,      /* the same, for an accent that grows in steps */
    MATH_OVER,      /* first, character: a sign as wide as it, or 0 for a line */
    MATH_UNDER,     /* the same */
    MATH_ARROW,     /* character: as wide as its limits */
    MATH_BOXED,     /* first */
    MATH_CANCELED,  /* first */
    MATH_PHANTOM,   /* first */
    MATH_TABLE,     /* table */
} AtomKind;

typedef struct Atom {
    AtomKind kind;
    AtomClass class;
    Limits limits;
    MathSize size;
    gunichar character, closing;
    double length; /* in ems */
    size_t index;
    const char *text;
    const ShapedText *shaped;
    const struct MathTable *table;
    struct Atom *first, *second;
    struct Atom *subscript, *superscript; /* groups, or NULL */
    const Color *color;                   /* NULL for the formula's own */
    int part;                             /* how many pauses come before it */
    struct Atom *next;
} Atom;

enum { MOST_TABLE_ROWS = 50, MOST_TABLE_COLUMNS = 20 };

/* Lengths are in ems. */
typedef struct TableStyle {
    const char *alignments; /* l, c or r for each column, over and over */
    MathSize size;
    double column_gap;
    double line_height; /* the least distance between baselines */
    double row_gap;     /* the least between the ink of two rows */
    bool paired;        /* each two columns are the sides of one equation */
} TableStyle;

typedef struct TableRow {
    Atom *cells; /* a list of groups */
    double space_after;
    bool ruled; /* above */
} TableRow;

typedef struct MathTable {
    TableStyle style;
    TableRow rows[MOST_TABLE_ROWS + 1];        /* the one after the last is for its rule */
    bool ruled_column[MOST_TABLE_COLUMNS + 1]; /* on its left */
    size_t row_count, column_count;
} MathTable;

enum { MOST_LIVE_NUMBERS = 100 };

typedef struct MathTree {
    const Atom *root;
    const char *fields[MOST_LIVE_NUMBERS]; /* of the live numbers, with their braces */
    size_t field_count;
    int part_count;
} MathTree;
