/* An OpenType math font, read through HarfBuzz. Lengths are in ems, with y up. */
#pragma once

#include "vector/shaped_text.h"

#include <hb-ot.h>

typedef enum TextFace { FACE_REGULAR, FACE_BOLD, FACE_ITALIC, FACE_COUNT } TextFace;

/* Any threads may share it. */
typedef struct MathFont {
    hb_font_t *font;
    hb_draw_funcs_t *tracing;
    double unit;                /* ems for each of the font's own */
    Typeface faces[FACE_COUNT]; /* for words */
    Letter square;              /* from 0 to 1, wound as the glyphs are, so that they join without a hole */
} MathFont;

/* It belongs to the arena. NULL, reported, unless the typeface has a MATH table. */
const MathFont *math_font_open(Arena *arena, const Typeface *typeface, Report *report, Place cited);

double math_font_constant(const MathFont *font, hb_ot_math_constant_t constant);

/* 0 where the font lacks it. A `level` of 1 or 2 asks for the form for scripts, or for theirs. */
hb_codepoint_t math_font_glyph(const MathFont *font, gunichar character, unsigned level);
double math_font_advance(const MathFont *font, hb_codepoint_t glyph);

/* The glyph's outline, moved by `placement`. False when out of memory. */
bool math_font_trace(const MathFont *font, Arena *arena, hb_codepoint_t glyph, Affine placement,
                     Letter *letter);
