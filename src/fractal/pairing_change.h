/* Small random changes to a pairing that holds one pair for each orbit of the shared symmetry. */
#pragma once

#include "fractal/pairing.h"
#include "fractal/twins.h"

typedef enum Change {
    CHANGE_SWELL,
    CHANGE_LEAD,
    CHANGE_TURN,    /* the other way round */
    CHANGE_SWAP,    /* two destinations */
    CHANGE_SPROUT,  /* a surplus piece grows from a point, or splits off again */
    CHANGE_PARTNER, /* of a surplus piece */
    CHANGE_ALIGN,   /* a map is joined with another symmetry */
    CHANGE_TWIN,    /* a piece goes to its destination's twin */
    CHANGE_REGROW,  /* a piece shrinks away, and its partner grows from a point */
} Change;

/* The pairing has room for one more pair. False where the change does not apply. */
bool pairing_change(const Twins *twins, Change change, Random *random, Pairing *pairing);
