/* Copying a picture through an affine map, so that nothing is lost however thin it becomes. */
#pragma once

#include "base/color.h"
#include "base/geometry.h"
#include "base/image.h"

/* `m` leads from the source's pixels to the target's. The copy is mixed `tint_share` of the way to `tint`,
 * and covers whatever in the target is not more opaque. */
void image_copy_through(Image *target, const Image *source, Affine m, Color tint, double tint_share);
/* Moves `target` a share of the way to `other`, which has its size. */
void image_mix(Image *target, const Image *other, double share);
