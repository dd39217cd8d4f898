/* Fonts as a scene names them. */
#pragma once

#include "property/property.h"
#include "vector/fonts.h"

enum { MOST_FONTS = 8 };

/* text, or a list of them. */
extern const ValueType font_type;

/* A value of font_type, opened as it is needed. */
typedef struct Font {
    const Track *names;
    const Typeface *typefaces[MOST_FONTS];
    Digest files; /* of those that have been opened */
} Font;

/* One font for all of the text looks better than two in one word. NULL on failure. */
const Typeface *font_choose_typeface(Reader *reader, Font *font, const char *text);
