/* One <xform> or <finalxform> of a flame. */
#pragma once

#include "fractal/flame.h"
#include "import/xml.h"

/* Reads up to `most` numbers of an attribute, and reports one that has fewer than `least`. It leaves them as
 * they are where there is no such attribute. */
bool xml_numbers(const XmlElement *element, const char *name, double *numbers, size_t least, size_t most,
                 Report *report);
/* Adds the names of the variations that we lack to `lacking`, each with ", " after it. */
bool map_of_xform(const XmlElement *element, FlameMap *map, Text *lacking, Report *report);
