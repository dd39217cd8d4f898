/* What a flame looks like, for choosing among children. */
#pragma once

#include "fractal/brood_looks.h"
#include "fractal/flame.h"

/* Within its view; or if the area of that is 0, around its body. It is the same on every kind of CPU. False
 * when out of memory. */
bool flame_looks(const Flame *flame, Looks *looks);
