/* What other editors put in a flame that changes its look, and that is not drawn here. */
#pragma once

#include "base/text.h"
#include "fractal/flame.h"
#include "import/xml.h"

/* These add to a list such as xform_note_lacking() makes. An attribute at its neutral value adds nothing. */
void unused_of_flame(const XmlElement *element, Text *unused);
void unused_of_layer(const XmlElement *element, Text *unused);
/* `map` is what was read from the element. */
void unused_of_xform(const XmlElement *element, const FlameMap *map, Text *unused);
