/* Copying a picture through an affine map, so that nothing is lost however thin it becomes. */
#pragma once

#include "base/color.h"
#include "base/geometry.h"
#include "base/image.h"

/* `m` leads from the source's pixels to the target's. The copy is mixed `tint_share` of the way to `tint`,
 * and covers whatever in the target is not more opaque. */
void image_copy_through(Image *target, const Image *source, Affine m, Color tint, double tint_share);
/* Which parts of an image may hold anything, for free(). NULL when out of memory. */
bool *image_used_blocks(const Image *image);
/* As image_copy_through(), and quicker for many copies of one source. `used` is its own, or NULL. */
void image_copy_blocks(Image *target, const Image *source, const bool *used, Affine m, Color tint,
                       double tint_share);
/* Moves `target` a share of the way to `other`, which has its size. */
void image_mix(Image *target, const Image *other, double share);
