/* Finding fonts, among those installed or in a file. */
#pragma once

#include "base/report.h"

#include <pango/pangocairo.h>

/* For one thread. */
typedef struct Typeface {
    PangoContext *context; /* without hinting or rounding, so that text scales and moves smoothly */
    PangoFontDescription *font;
} Typeface;

/* Whether a `font` is a file's name, rather than a description such as "Lato Bold". */
bool font_is_file(const char *font);

/* Warns where an installed font must stand in. Close it afterwards, also on failure. */
bool typeface_open(Typeface *typeface, const char *font, Report *report, Place cited);
void typeface_close(Typeface *typeface);
