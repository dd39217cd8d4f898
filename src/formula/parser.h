/* From TeX to a tree. */
#pragma once

#include "formula/math_font.h"
#include "formula/tree.h"

enum { LONGEST_TEX = 4000, MOST_ATOMS = 2000, DEEPEST_TEX = 64 };

typedef struct TexSource {
    const char *text;
    Place place;
    const MathFont *font;
    /* Reports a name that it does not know. */
    bool (*find_color)(void *user, const char *name, Place place, Color *color);
    void *user;
} TexSource;

/* The tree belongs to the arena. NULL, with the first error reported, on failure. */
const MathTree *tex_parse(Arena *arena, const TexSource *source, Report *report);
