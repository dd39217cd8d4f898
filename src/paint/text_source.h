/* Text for a layer: shaped once, or in each frame where it shows numbers. */
#pragma once

#include "property/font.h"
#include "property/types.h"
#include "vector/shaped_text.h"

#define FONT_PROPERTY                                                                  \
    {                                                                                  \
        "font", &font_type, "Lato, sans-serif",                                        \
            "A family and style, such as `Lato Bold Italic`, or a .ttf or .otf file. " \
            "Of a list, the first installed one that lacks the fewest of the letters." \
    }

typedef struct TextSource {
    Typesetting typesetting;
    const Track *values;    /* NULL where it shows none */
    ShapedText shaped_text; /* at the start */
} TextSource;

/* One line, at any width. */
Typesetting typesetting_of_line(const char *text, Align align, Place place);
/* The font stands in for the typesetting's typeface. `values` may be NULL. */
bool text_source_create(Reader *reader, Font *font, Typesetting typesetting, const Track *values,
                        TextSource *source);
/* What it makes belongs to `scratch`. */
bool text_source_at(const TextSource *source, double time, Arena *scratch, ShapedText *shaped_text,
                    Report *report);

/* In line heights. */
static inline Vec2 shaped_text_size(const ShapedText *shaped_text) {
    return vec_scale(box_size(shaped_text->block), shaped_text->unit);
}
