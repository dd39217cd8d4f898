/* Showing a map as a movement, and the room that such pictures need. */
#pragma once

#include "fractal/ifs.h"

/* From the identity at share 0 to `m` at 1. `center` travels straight, and the rest turns about it rather
 * than shrinking through it. A mirror goes flat on the way, as a page does that is turned over. */
Affine affine_flight(Affine m, Vec2 center, double share);
/* Holds the box all the way along every map's flight. */
Box flights_room(Ifs ifs, Box box);
/* Holds the box and its copies of every generation; for a system that strays, only those nearby. */
Box generations_room(Ifs ifs, Box box);
