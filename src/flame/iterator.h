/* Independent orbits of a flame, for measuring it. At each step they are sorted by the map that they draw, so
 * that each map runs over one stretch of them. An orbit's choices follow from its name and the step alone.
 * Saved scenes are framed by this sample, so it must stay as it is; pictures use block_iterator.h. */
#pragma once

#include "base/random.h"
#include "flame/choices.h"

enum { ITERATOR_ORBITS = 2048, ITERATOR_ROOM = ITERATOR_ORBITS + FLAME_LANES * FLAME_MOST_MAPS };

typedef struct PointBatch {
    _Alignas(64) float x[ITERATOR_ROOM];
    float y[ITERATOR_ROOM], z[ITERATOR_ROOM], color[ITERATOR_ROOM];
    uint32_t name[ITERATOR_ROOM];
} PointBatch;

typedef struct Iterator {
    PointBatch batches[2]; /* now and next, in turn */
    uint32_t lost[ITERATOR_ROOM];
    uint32_t dice[ITERATOR_ROOM];
    uint32_t starts[FLAME_MOST_MAPS + 1], counts[FLAME_MOST_MAPS];
    Random salts;
    int now;
} Iterator;

/* Zeroed room for iterators, for free(); NULL when out of memory. */
Iterator *iterators_allocate(size_t count);
/* Scatters the orbits, and lets them settle on the attractor. */
void iterator_start(Iterator *iterator, const ChoiceTable *table, Random random);
void iterator_step(Iterator *iterator, const ChoiceTable *table);
/* Where the orbits show after the final map: each map's from starts[map] on. Valid until the next step. */
Orbits iterator_show(Iterator *iterator, const ChoiceTable *table);
