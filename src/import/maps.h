/* The maps that an importer has found, and their weights. */
#pragma once

#include "base/memory.h"
#include "base/report.h"
#include "fractal/space.h"

enum { PLANE_NUMBERS = 6 };

/* Everything in it belongs to an arena. A weight that the file leaves out is NAN until maps_settle_weights().
 */
typedef struct Maps {
    Ifs ifs;
    SpaceMap *solid; /* NULL in the plane */
} Maps;

/* Reports a count that is 0 or too large. */
bool maps_create(Arena *arena, size_t count, bool solid, Maps *maps, Report *report, Place place);
/* `numbers` are a to f, or SOLID_NUMBERS of them. Reports one that is too large. */
bool maps_set(Maps *maps, size_t index, const double *numbers, double weight, Report *report, Place place);
/* Makes them all at least 0 with a sum of 1, and warns where that is not what the file said. */
bool maps_settle_weights(Maps *maps, Report *report, Place place);
