/* Closing the gaps between copies, so that the attractor is connected where the shape is. */
#pragma once

#include "fit/cover_model.h"

/* Moves and grows copies until they touch the others in their part of the shape. False when out of memory. */
bool cover_join(const CoverModel *model, const Silhouette *silhouette, CoverCopies copies);
