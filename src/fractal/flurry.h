/* Where falling flakes are: a closed form of the seed and of how far the snow has fallen.
 *
 * Flakes come in endless columns, one behind another, so none ever starts or stops. In a loop, each column
 * moves on by a whole number of places, and a flake takes over exactly from one like it. That closes the loop
 * at any speed, wind and spin. */
#pragma once

#include "base/geometry.h"
#include "base/random.h"

typedef struct Flurry {
    uint64_t seed;
    Vec2 field; /* `count` flakes fill this much room, and the pattern repeats sideways beyond it */
    double count;
    double nearest, farthest; /* distances, from 0 to 1 */
    double size;              /* of a flake at distance 0 */
    double fallen;            /* so far, at distance 0 */
    double loop_fall;         /* over one loop; 0 where there is none */
    double slope;             /* sideways for each unit fallen */
    double gust;              /* sideways so far, beyond that */
    double sway;
    double spin;   /* radians for each unit fallen; at 0, flakes stay upright and rock */
    double margin; /* the most that a flake ever reaches from its center */
} Flurry;

typedef struct Flake {
    Vec2 position;
    double size;
    double angle;
    double distance;
    double presence; /* below 1 only while a changing count fades it */
    uint32_t kind;   /* random, for picking a shape and a color */
} Flake;

/* Zero-initialized is empty. */
typedef struct Flakes {
    Flake *items;
    size_t count;
    size_t capacity;
} Flakes;

/* The flakes that may reach into `window`, farthest first. False when out of memory. */
bool flurry_flakes(const Flurry *flurry, Box window, Flakes *flakes);
