/* One <xform> or <finalxform> of a flame. */
#pragma once

#include "fractal/flame.h"
#include "import/xml.h"

/* The blur_curve at which a camera's blur is its cam_dof at the middle of the picture's edges. */
enum { NEUTRAL_BLUR_CURVE = 25 };

/* Reads up to `most` numbers of an attribute, and reports one that has fewer than `least`. It leaves them as
 * they are where there is no such attribute. */
bool xml_numbers(const XmlElement *element, const char *name, double *numbers, size_t least, size_t most,
                 Report *report);
/* Six numbers in flam3's order; the identity where there is no such attribute. */
bool xml_affine(const XmlElement *element, const char *name, Affine *affine, Report *report);
/* The weight or the parameter that an attribute sets, if any. */
bool xform_find_parameter(const char *name, VariationParameter *which);

typedef enum AttributeRole {
    ATTRIBUTE_OTHER,
    ATTRIBUTE_UNKNOWN_VARIATION,
    ATTRIBUTE_UNKNOWN_PARAMETER
} AttributeRole;

AttributeRole xform_attribute_role(const XmlElement *element, const char *name);
/* Adds a name to such a list as map_of_xform() makes, unless it is there. */
void xform_note_lacking(Text *lacking, const char *name);
/* Adds the names of the variations that we lack to `lacking`, each with ", " after it. */
bool map_of_xform(const XmlElement *element, FlameMap *map, Text *lacking, Report *report);
