/* The jumps that lead a candidate out of a local minimum. */
#pragma once

#include "base/random.h"
#include "fit/collage.h"

/* Adds a map that covers part of the ink that the others miss. There must be room for it. */
void propose_new_map(Collage *collage, Candidate *candidate, Random *random);

/* Adds a map that covers most of the ink, as the one that leads up a fern or round a spiral does. */
void propose_large_map(Collage *collage, Candidate *candidate, Random *random);

/* Adds, drops, turns or replaces some maps. */
void propose_change(Collage *collage, Candidate *candidate, size_t most_maps, Random *random);
