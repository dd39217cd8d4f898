/* From copies to the system that the caller gets. */
#pragma once

#include "fit/cover_model.h"

/* The maps of all twins, in pixels from the origin, with weights that light the attractor evenly. The copies
 * are drawn on the model's canvas. False when out of memory. */
bool cover_system_create(Ifs *ifs, const CoverModel *model, CoverCopies copies);

/* The intersection over union of the target and the cells that the chaos game hits, with so many points for
 * each cell of the target. False when out of memory. */
bool cover_system_closeness(Ifs ifs, const CoverTarget *target, int density, double *closeness);
