/* A scene's `form`: how an editor asks for its vars. It has no bearing on the picture. */
#pragma once

#include "base/json.h"
#include "property/property.h"

/* A list with the properties of each field, read by field_table. The node is in `value`. */
extern const ValueType form_type;
extern const PropertyTable field_table;

/* Adds each field to the array, with what it leaves out filled in. Without a form, there is a field for each
 * var that is a scalar. `vars` may be NULL. */
bool form_describe(const Track *form, const Node *vars, Json fields, Report *report);
