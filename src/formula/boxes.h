/* TeX's boxes, which hold placed pieces. Lengths are in ems of the whole formula, with y up from a box's
 * baseline and x from its left edge. */
#pragma once

#include "formula/math_font.h"
#include "formula/tree.h"

/* What moves, fades and is matched as one: a sign, a number, a name, a bracket or a line. */
typedef struct MathPiece {
    unsigned identity; /* the same for pieces that mean the same, at any size */
    const Letter *letters;
    size_t letter_count;
    Box ink;          /* around the letters, in their own coordinates */
    Affine placement; /* from those */
    double scale;     /* of its style */
    const Color *color;
    int part;
    struct MathPiece *next; /* in reading order */
    const char *text;       /* what it says; NULL for most lines, and signs that grow */
} MathPiece;

/* A box is used up by being put in another. */
typedef struct MathBox {
    double width, height, depth;
    double italic;     /* room after the width, which a subscript may take */
    double accent;     /* where an accent's center goes, if it is a character */
    bool is_character; /* so that the places of its scripts do not depend on its size */
    MathPiece *first, *last;
} MathBox;

/* What one layout shares. Running out of memory is remembered. */
typedef struct MathJob {
    Arena *arena;
    const MathFont *font;
    const char *const *numbers; /* as the live numbers now read */
    bool failed;
} MathJob;

typedef struct MathStyle {
    MathJob *job;
    MathSize size;
    bool cramped;     /* under a line, where superscripts rise less */
    const Atom *atom; /* whose color and part new pieces take */
} MathStyle;

/* Lines are told apart by what they belong to. These are the identities of no characters. */
typedef enum LineRole {
    LINE_FRACTION = 1,
    LINE_ROOT,
    LINE_OVER,
    LINE_UNDER,
    LINE_STRIKE,
    LINE_ROW,
    LINE_COLUMN,
    LINE_FRAME
} LineRole;

double style_scale(MathStyle style);
double style_constant(MathStyle style, hb_ot_math_constant_t constant);
#define CONSTANT(style, name) style_constant(style, HB_OT_MATH_CONSTANT_##name)
#define BY_SIZE(style, in_display, otherwise)                                             \
    style_constant(style, (style).size == SIZE_DISPLAY ? HB_OT_MATH_CONSTANT_##in_display \
                                                       : HB_OT_MATH_CONSTANT_##otherwise)

MathStyle style_cramped(MathStyle style);
MathStyle style_of_script(MathStyle style);
MathStyle style_of_numerator(MathStyle style);

/* Room for letters; NULL when out of memory. */
Letter *style_new_letters(MathStyle style, size_t count);
void style_trace(MathStyle style, hb_codepoint_t glyph, Affine placement, Letter *letter);

/* One piece, as high and deep as its ink, and with no width. */
MathBox math_box_of_letters(MathStyle style, unsigned identity, const Letter *letters, size_t count,
                            Affine placement);
MathBox math_box_of_glyph(MathStyle style, unsigned identity, hb_codepoint_t glyph);

/* The image of the unit square. */
MathBox math_box_of_line(MathStyle style, LineRole role, Affine placement);

/* Puts the inner box's origin at that point. The outer one grows in height and depth, but not in width. */
void math_box_put(MathBox *outer, MathBox inner, Vec2 at);
void math_box_put_rule(MathBox *outer, MathStyle style, LineRole role, Vec2 corner, Vec2 size);
void math_box_put_centered(MathBox *outer, MathBox inner, double y);

/* Puts it at the right end, which moves on. */
void math_box_append(MathBox *outer, MathBox inner);

/* With its middle on the axis, where fraction bars lie. */
MathBox math_box_on_axis(MathStyle style, MathBox box);

/* Says what its one piece reads as. The text must last as long as the piece. */
static inline MathBox math_box_named(MathBox box, const char *text) {
    if (box.first) {
        box.first->text = text;
    }
    return box;
}

static inline double math_box_full_width(MathBox box) {
    return box.width + box.italic;
}

static inline Box math_piece_box(const MathPiece *piece) {
    return box_transform(piece->ink, piece->placement);
}
