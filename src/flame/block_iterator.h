/* Thousands of orbits of a flame, moved in blocks of one vector each. A whole block takes one map, so that
 * only blocks need sorting, and between steps the blocks trade orbits. Each orbit's maps are as random as in
 * the chaos game, but at each step the maps get their exact shares of the blocks, which lowers the noise.
 * Choices follow from the seed and the step, and so stay the same from frame to frame. */
#pragma once

#include "base/random.h"
#include "flame/choices.h"
#include "flame/render_kernel.h"

enum { BLOCK_ORBITS = ORBIT_BLOCKS * FLAME_LANES };

typedef struct BlockPoints {
    _Alignas(64) float x[BLOCK_ORBITS];
    float y[BLOCK_ORBITS], color[BLOCK_ORBITS], z[BLOCK_ORBITS];
} BlockPoints;

typedef struct BlockIterator {
    BlockPoints points[2]; /* now and next, in turn; sorted by their last map */
    uint32_t names[BLOCK_ORBITS], lost[BLOCK_ORBITS];
    uint16_t starts[FLAME_MOST_MAPS + 1]; /* of each map's orbits */
    uint16_t places[ORBIT_BLOCKS];        /* of each block's orbits */
    uint8_t tables[ORBIT_BLOCKS];         /* the number of the table that each block chooses from */
    const ChoiceTable *choices;
    const RenderKernels *kernels;
    Random random;
    int now;
} BlockIterator;

typedef struct Plotting {
    Viewport viewport;
    uint32_t first_color[FLAME_MOST_MAPS]; /* of the colors that each map's hits take */
} Plotting;

/* Scatters the orbits, and lets them settle on the attractor. */
void block_iterator_start(BlockIterator *iterator, const ChoiceTable *choices, const RenderKernels *kernels,
                          Random random);
void block_iterator_step(BlockIterator *iterator);
/* Appends up to BLOCK_ORBITS hits, as the final map shows them. Returns how many are not on spare cells. */
size_t block_iterator_plot(BlockIterator *iterator, const Plotting *plotting, HitList *list);
