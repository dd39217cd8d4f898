/* Children of flames. Functions that return a bool give false when out of memory. */
#pragma once

#include "fractal/flame.h"

typedef enum FlameCrossing {
    FLAME_CROSSING_GRAFT, /* a map or two of the guest are added */
    FLAME_CROSSING_SWAP,  /* one takes the place of one of the host's */
    FLAME_CROSSING_MIX,   /* the host's maps take on a share of the guest's variations */
    FLAME_CROSSING_FINAL, /* the host is seen through one of the guest's maps */
    FLAME_CROSSING_COUNT
} FlameCrossing;

bool flame_is_affine(const Flame *flame);

/* Maps that only make it symmetric stay as they are. `amount` is from 0 to 1. */
void flame_mutate(Flame *flame, double amount, Random *random);

/* The host becomes the child. Free it afterwards, also on failure. */
bool flame_cross(Flame *host, const Flame *guest, FlameCrossing crossing, Random *random);
