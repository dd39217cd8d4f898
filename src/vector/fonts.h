/* Finding fonts, among those installed or in a file. */
#pragma once

#include "base/memory.h"
#include "base/report.h"
#include "base/text.h"

#include <pango/pangocairo.h>

/* Used only between fonts_lock() and fonts_unlock(), as Pango is for one thread at a time. */
typedef struct Typeface {
    PangoContext *context; /* without hinting or rounding, so that text scales and moves smoothly */
    PangoFontDescription *font;
} Typeface;

/* Whether a `font` is a file's name, rather than a description such as "Lato Bold". */
bool font_is_file(const char *font);

/* Whether the first family of such a description is. */
bool font_is_installed(const char *font);

/* The installed ones in alphabetical order, one to a line. */
void fonts_append_families(Text *text);

/* It belongs to the arena. Warns where an installed font must stand in. NULL on failure. */
const Typeface *typeface_open(Arena *arena, const char *font, Report *report, Place cited);

/* How many of the text's letters and digits would have to come from other fonts. */
size_t typeface_count_lacking(const Typeface *typeface, const char *text);

/* For the end of a message about a character that no font has; may be "". */
const char *font_advice_for(gunichar missing);

/* Returns the installed fonts. */
PangoFontMap *fonts_lock(void);
void fonts_unlock(void);
