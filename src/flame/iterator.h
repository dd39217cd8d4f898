/* Thousands of orbits of a flame, moved in step. At each step they are sorted by the map that they draw, so
 * that each map runs over one stretch of them. An orbit's choices follow from its name and the step alone,
 * and so stay the same from frame to frame. */
#pragma once

#include "base/random.h"
#include "flame/kernel.h"

enum {
    ITERATOR_ORBITS = 2048,
    ITERATOR_ROOM = ITERATOR_ORBITS + FLAME_LANES * FLAME_MOST_MAPS,
    CHOICE_BITS = 14
};

/* What all iterators of one flame share. */
typedef struct ChoiceTable {
    const Flame *flame;
    const FlameKernels *kernels;
    uint8_t *choices;                    /* tables from random bits to a map */
    size_t table_after[FLAME_MOST_MAPS]; /* where each map's starts */
    bool has_depth;
} ChoiceTable;

typedef struct PointBatch {
    _Alignas(64) float x[ITERATOR_ROOM];
    float y[ITERATOR_ROOM], z[ITERATOR_ROOM], color[ITERATOR_ROOM];
    uint32_t name[ITERATOR_ROOM];
} PointBatch;

typedef struct Iterator {
    PointBatch batches[2]; /* now and next, in turn */
    uint32_t lost[ITERATOR_ROOM];
    uint32_t dice[ITERATOR_ROOM];
    int32_t cells[ITERATOR_ROOM], colors[ITERATOR_ROOM];
    uint32_t starts[FLAME_MOST_MAPS + 1], counts[FLAME_MOST_MAPS];
    Random salts;
    int now;
} Iterator;

typedef struct Hit {
    int32_t cell;
    uint16_t color;
    uint16_t map;
} Hit;

/* False when out of memory. Free table->choices afterwards. */
bool choice_table_create(ChoiceTable *table, const Flame *flame, const FlameKernels *kernels);
/* Zeroed room for iterators, for free(); NULL when out of memory. */
Iterator *iterators_allocate(size_t count);
/* Scatters the orbits, and lets them settle on the attractor. */
void iterator_start(Iterator *iterator, const ChoiceTable *table, Random random);
void iterator_step(Iterator *iterator, const ChoiceTable *table);
/* Where the orbits show after the final map: each map's from starts[map] on. Valid until the next step. */
Orbits iterator_show(Iterator *iterator, const ChoiceTable *table);
/* Appends the hits to lists, of which there are a power of 2. Strips of cells are dealt out to them in turn,
 * so that each gets its share of the bright parts. A list needs room for one more than it takes. */
void iterator_plot(Iterator *iterator, const ChoiceTable *table, const Viewport *viewport, Hit **ends,
                   int lists);
