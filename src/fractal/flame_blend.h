/* A flame between two others. */
#pragma once

#include "fractal/flame.h"
#include "fractal/pairing.h"

/* Which map becomes which. Every map of either end is in some link; one that is in several shares its weight.
 */
typedef struct FlamePairing {
    Link links[FLAME_MOST_MAPS];
    bool long_way[FLAME_MOST_MAPS]; /* it turns the other way round */
    size_t count;
    double swell; /* how much larger the maps are halfway */
} FlamePairing;

FlameMap flame_map_blend(const FlameMap *from, const FlameMap *to, bool long_way, double share);
/* Both ends have y the same way. At 0 and 1 it draws as they do. Free it afterwards, also on failure. */
bool flame_blend(const Flame ends[END_COUNT], const FlamePairing *pairing, double share, Flame *blend);
