/* The ways in which a flame gives its colors. */
#pragma once

#include "import/palette_file.h"

/* Appends colors of `digits` hex digits each, of which the last six count. False at anything else. */
bool stops_append_hex(Stops *stops, const char *text, int digits);
/* From flam3's own file, with its hues turned by `hue` turns. False where that is not installed or lacks it.
 */
bool stops_of_numbered_palette(Stops *stops, int number, double hue);
