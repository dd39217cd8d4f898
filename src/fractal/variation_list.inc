/* Every variation, once: VARIATION(name, its traits, its parameters with their defaults, its formula).
 *
 * fractal/flame.c makes the table of names from this, and flame/kernel.inc the loops. A formula gives the
 * point before it is multiplied by the weight `w`. It sees x, y and z, the radius r, r2 and log_r of x and y,
 * their angle phi from the x axis and theta from the y axis, the map's affine `pre`, and each parameter as
 * p_NAME. RANDOM is uniform from 0 to 1, CENTERED is that less a half, and BELL is the sum of four of those.
 * Whatever else its traits give it is in `more`. It should not branch, except by ?: between values, so that
 * it runs on many points at once.
 *
 * A LATER_PARAMETER is one that later editors gave to a variation of flam3's. */

#include "fractal/variations_flam3.inc" // first, since the oldest files go by its order

#include "fractal/variations_blur.inc"
#include "fractal/variations_cells.inc"
#include "fractal/variations_crop.inc"
#include "fractal/variations_plane.inc"
#include "fractal/variations_space.inc"
