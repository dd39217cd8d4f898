/* Changes of color over time that go round the hue circle, rather than through gray. */
#pragma once

#include "base/color.h"

#include <stddef.h>

/* Which way hues go round: each turns by the angle that is within half a turn of `bias`, in radians. No one
 * rule suits all colors, so it is chosen once for those that change together, and kept while they do. */
typedef struct HueWay {
    double bias;
} HueWay;

/* The way on which these colors turn least, and neighbors do not part. */
HueWay hue_way_between(const Color *from, const Color *to, size_t count);

/* For two colors that have changed a little since `way` was chosen: the same way round, however long it has
 * become. */
HueWay hue_way_follow(HueWay way, Color from, Color to);

/* Continuous in both colors and in `share`. Grays, and shares beyond 0 and 1, mix as in color_mix(). */
Color color_blend(Color from, Color to, HueWay way, double share);
