/* Text, shaped once by Pango and kept as outlines. Outlines move without wobble, stay vectors in a PDF, and
 * can be drawn by any thread. */
#pragma once

#include "vector/fonts.h"
#include "vector/paint.h"
#include "vector/sprite.h"

typedef enum Align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT } Align;

/* Lengths are in line heights. */
typedef struct Typesetting {
    const char *text; /* UTF-8, and never markup */
    const Typeface *typeface;
    Align align;
    double width, height; /* it wraps at the width, and shrinks until it fits both */
    double letter_spacing;
    double line_spacing;
    Place place;
    bool tabular;     /* all digits are equally wide, so that a changing number stays put */
    double reduction; /* the share by which it shrinks even if it fits */
} Typesetting;

/* What a reader sees as one letter. */
typedef struct Letter {
    int offset; /* into the text */
    const cairo_path_t *outline;
    const Sprite *picture; /* instead, for a color emoji */
    Box box;               /* around the outline or the picture */
} Letter;

/* Its coordinates run right and down, from the top of the block at the edge or middle that it is aligned by.
 */
typedef struct ShapedText {
    const Letter *letters; /* in reading order */
    size_t count;
    Box block;
    double unit;      /* line heights for each unit of those coordinates */
    double scale;     /* how far it has shrunk: 1 for not at all */
    gunichar missing; /* the first character that no font has; 0 for none */
    double em;        /* the size of the type */
    double baseline;  /* of the first line */
    const char *text; /* what it says; NULL for letters that were put together otherwise */
} ShapedText;

typedef struct Pen {
    const Paint *paint;
    Color outline;
    double outline_width; /* in pixels */
    double revealed;      /* how many letters show; the newest fade in */
    bool continues;       /* it adds to the word or number that was drawn last */
} Pen;

/* Everything made belongs to the arena. Warns of missing glyphs. Blank text needs no typeface. */
bool shaped_text_create(Arena *arena, const Typesetting *typesetting, ShapedText *shaped_text,
                        Report *report);

/* `to_pixels` maps line heights, with y down, to the canvas. */
void shaped_text_draw(const Canvas *canvas, const ShapedText *shaped_text, Affine to_pixels, const Pen *pen);

/* Letters that are fading in at once. */
#define REVEAL_SPAN 2.0
