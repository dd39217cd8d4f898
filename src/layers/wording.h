/* Text for a layer: shaped once, or in each frame where it shows numbers. */
#pragma once

#include "scene/types.h"
#include "vector/lettering.h"

#define FONT_PROPERTY                                                                   \
    {                                                                                   \
        "font", &text_type, "Lato, sans-serif",                                         \
            "A family and style, such as `EB Garamond Italic`, or a .ttf or .otf file." \
    }

/* A FONT_PROPERTY, opened when it is first needed. */
typedef struct Font {
    const Track *name;
    const Typeface *typeface;
} Font;

typedef struct Wording {
    Typesetting typesetting;
    const Track *values; /* NULL where it shows none */
    Lettering lettering; /* at the start */
} Wording;

/* One line, at any width. */
Typesetting typesetting_of_line(const char *text, Align align, Place place);
/* The font stands in for the typesetting's typeface. `values` may be NULL. */
bool wording_create(Reader *reader, Font *font, Typesetting typesetting, const Track *values,
                    Wording *wording);
/* What it makes belongs to `scratch`. */
bool wording_at(const Wording *wording, double time, Arena *scratch, Lettering *lettering, Report *report);

/* In line heights. */
static inline Vec2 lettering_size(const Lettering *lettering) {
    return vec_scale(box_size(lettering->block), lettering->unit);
}
