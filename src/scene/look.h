/* A scene's `look`: another main color, background or font for all of it. */
#pragma once

#include "property/property.h"

extern const PropertyTable look_table;

/* Sets the reader's theme from `node`, which may be NULL. `background` is the scene's own, read without any
 * look. Mistakes are left to the full reading. False when out of memory. */
bool look_apply(Reader *reader, const Node *node, const Track *background);

/* The background that the look puts in place of the scene's; NULL where it has none. */
const Track *look_background(const Properties *look);
