/* Looking for the pairing in space whose frames are as full and as whole as its ends, and move little. */
#pragma once

#include "fractal/morph.h"
#include "fractal/space_pairing.h"

typedef struct SpaceChoices {
    MorphMethod method;
    Links links;             /* may be empty */
    int variant;             /* from 0; later ones are shorter searches from other seeds */
    const atomic_bool *stop; /* cuts the search short; may be NULL */
} SpaceChoices;

/* Improves a pairing, which the caller frees either way. With links, only its swell and
 * its corrections change. False when out
 * of memory. */
bool space_pairing_search(const SpaceEnd ends[END_COUNT], const SpaceChoices *choices, SpacePairing *pairing);
