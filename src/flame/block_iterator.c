#include "flame/block_iterator.h"

#include <string.h>

enum { LEAST_SETTLING = 24, MOST_SETTLING = 800, SETTLING_RUNS = 6 };
enum { RANDOMS_PER_STEP = 4, CHOICES_PER_BLOCK = (1 << CHOICE_BITS) / ORBIT_BLOCKS };

/* A random order of the blocks, in even strides. */
typedef struct Order {
    uint32_t first, stride;
} Order;

static Order random_order(Random *random) {
    const uint64_t bits = random_next(random);
    return (Order){(uint32_t)bits, (uint32_t)(bits >> 32) | 1};
}

static uint32_t order_at(Order order, uint32_t index) {
    return (order.first + index * order.stride) % ORBIT_BLOCKS;
}

/* Only orbits that choose from the same table can trade places. So each block is linked to the next such one
 * in a random ring. A block that joins or leaves a ring disturbs only its neighbors there. */
static void link_blocks(BlockIterator *iterator, uint8_t *links) {
    const Order order = random_order(&iterator->random);
    uint8_t latest[FLAME_MOST_MAPS];
    for (uint32_t i = 0; i < ORBIT_BLOCKS; i++) {
        latest[iterator->tables[order_at(order, i)]] = (uint8_t)order_at(order, i);
    }
    for (uint32_t i = 0; i < ORBIT_BLOCKS; i++) {
        const uint32_t block = order_at(order, i);
        links[block] = latest[iterator->tables[block]];
        latest[iterator->tables[block]] = (uint8_t)block;
    }
}

static void find_sources(BlockIterator *iterator, Mixes *mixes) {
    uint8_t links[ORBIT_BLOCKS];
    link_blocks(iterator, links);
    for (size_t block = 0; block < ORBIT_BLOCKS; block++) {
        for (size_t source = 0, from = block; source < MIX_SOURCES; source++, from = links[from]) {
            mixes->from[source][block] = iterator->places[from];
        }
    }
}

/* The blocks look at evenly spaced entries of their tables, in a random order. */
static void choose_maps(BlockIterator *iterator, Mixes *mixes) {
    const ChoiceTable *table = iterator->choices;
    const Order order = random_order(&iterator->random);
    const uint8_t *choices = table->choices + random_below(&iterator->random, CHOICES_PER_BLOCK);
    uint8_t maps[ORBIT_BLOCKS];
    uint16_t *starts = iterator->starts;
    memset(starts, 0, sizeof *starts * (table->flame->count + 1));
    for (uint32_t block = 0; block < ORBIT_BLOCKS; block++) {
        const uint32_t entry = order_at(order, block) * CHOICES_PER_BLOCK;
        maps[block] = choices[((size_t)iterator->tables[block] << CHOICE_BITS) + entry];
        mixes->to[block] = starts[maps[block] + 1];
        starts[maps[block] + 1] += FLAME_LANES;
    }
    for (size_t map = 0; map < table->flame->count; map++) {
        starts[map + 1] += starts[map];
    }
    for (size_t block = 0; block < ORBIT_BLOCKS; block++) {
        iterator->places[block] = mixes->to[block] += starts[maps[block]];
        iterator->tables[block] = (uint8_t)(table->table_after[maps[block]] >> CHOICE_BITS);
    }
}

static void plan_with_xaos(BlockIterator *iterator, Mixes *mixes) {
    find_sources(iterator, mixes);
    choose_maps(iterator, mixes);
}

/* With one table, the blocks form one ring, and each map's entries lie together, so nothing needs sorting. */
static void plan_plainly(BlockIterator *iterator, Mixes *mixes) {
    const Order ring = random_order(&iterator->random);
    const Order order = random_order(&iterator->random);
    for (uint32_t i = 0; i < ORBIT_BLOCKS; i++) {
        for (uint32_t source = 0; source < MIX_SOURCES; source++) {
            mixes->from[source][i] = (uint16_t)(order_at(ring, i + source) * FLAME_LANES);
        }
        mixes->to[i] = (uint16_t)(order_at(order, i) * FLAME_LANES);
    }
    const uint32_t offset = (uint32_t)random_below(&iterator->random, CHOICES_PER_BLOCK);
    for (size_t map = 0; map < iterator->choices->flame->count; map++) {
        const uint32_t end = iterator->choices->ends[map];
        const uint32_t blocks = (end + CHOICES_PER_BLOCK - 1 - offset) / CHOICES_PER_BLOCK;
        iterator->starts[map + 1] = (uint16_t)(blocks * FLAME_LANES);
    }
}

static Orbits orbits_of(BlockIterator *iterator, int which, size_t first) {
    BlockPoints *points = &iterator->points[which];
    return (Orbits){points->x + first, points->y + first, points->color + first, iterator->names + first,
                    iterator->choices->has_depth ? points->z + first : NULL};
}

void block_iterator_step(BlockIterator *iterator) {
    const Flame *flame = iterator->choices->flame;
    Mixes mixes;
    (iterator->choices->has_xaos ? plan_with_xaos : plan_plainly)(iterator, &mixes);
    iterator->now = !iterator->now;
    iterator->kernels->mix(orbits_of(iterator, !iterator->now, 0), &mixes,
                           orbits_of(iterator, iterator->now, 0));
    memset(iterator->lost, 0, sizeof iterator->lost);
    const uint32_t salt = (uint32_t)random_next(&iterator->random);
    for (size_t map = 0; map < flame->count; map++) {
        const size_t first = iterator->starts[map];
        if (first < iterator->starts[map + 1]) {
            iterator->choices->kernels->move(&flame->maps[map], 1, salt,
                                             orbits_of(iterator, iterator->now, first),
                                             iterator->starts[map + 1] - first, iterator->lost + first);
        }
    }
}

/* A map that is taken many times in a row barely contracts, so an orbit forgets its start only on leaving it.
 */
static uint64_t settling_steps(const ChoiceTable *choices) {
    return (uint64_t)clamp(SETTLING_RUNS * choices->longest_run, LEAST_SETTLING, MOST_SETTLING);
}

/* As if each block had just taken a map by the plain weights. Xaos may part the maps into groups that never
 * lead to one another, and each must get its share. */
static void deal_first_tables(BlockIterator *iterator, double offset) {
    const Flame *flame = iterator->choices->flame;
    double total = 0;
    for (size_t map = 0; map < flame->count; map++) {
        total += flame->maps[map].weight;
    }
    double sum = 0;
    for (size_t map = 0, block = 0; map < flame->count; map++) {
        sum += flame->maps[map].weight;
        for (; block < ORBIT_BLOCKS && ((double)block + offset) * total < sum * ORBIT_BLOCKS; block++) {
            iterator->tables[block] = (uint8_t)(iterator->choices->table_after[map] >> CHOICE_BITS);
        }
    }
}

void block_iterator_start(BlockIterator *iterator, const ChoiceTable *choices, const RenderKernels *kernels,
                          Random random) {
    memset(iterator, 0, sizeof *iterator);
    iterator->choices = choices;
    iterator->kernels = kernels;
    BlockPoints *points = &iterator->points[iterator->now];
    for (size_t i = 0; i < BLOCK_ORBITS; i++) {
        points->x[i] = (float)random_between(&random, -1, 1);
        points->y[i] = (float)random_between(&random, -1, 1);
        points->color[i] = (float)random_unit(&random);
        iterator->names[i] = (uint32_t)random_next(&random);
    }
    for (size_t block = 0; block < ORBIT_BLOCKS; block++) {
        iterator->places[block] = (uint16_t)(block * FLAME_LANES);
    }
    deal_first_tables(iterator, random_unit(&random));
    // Counted back from the first step that is plotted, so that the grain stays when their number changes.
    const uint64_t steps = settling_steps(choices);
    iterator->random = random_skip(random, RANDOMS_PER_STEP * (MOST_SETTLING - steps));
    for (uint64_t step = 0; step < steps; step++) {
        block_iterator_step(iterator);
    }
}

/* The final map moves a copy. */
static Orbits shown_orbits(BlockIterator *iterator, size_t first, size_t count) {
    const Flame *flame = iterator->choices->flame;
    const Orbits now = orbits_of(iterator, iterator->now, first);
    if (!flame->has_final) {
        return now;
    }
    const Orbits shown = orbits_of(iterator, !iterator->now, first);
    memcpy(shown.x, now.x, sizeof(float) * count);
    memcpy(shown.y, now.y, sizeof(float) * count);
    memcpy(shown.color, now.color, sizeof(float) * count);
    if (now.z && shown.z) {
        memcpy(shown.z, now.z, sizeof(float) * count);
    }
    Random salts = random_stream(iterator->random.state, 0);
    iterator->choices->kernels->move(&flame->final, (float)flame->final.opacity,
                                     (uint32_t)random_next(&salts), shown, count, iterator->lost + first);
    return shown;
}

size_t block_iterator_plot(BlockIterator *iterator, const Plotting *plotting, HitList *list) {
    const Flame *flame = iterator->choices->flame;
    size_t hits = 0;
    for (size_t map = 0, end = 0; map < flame->count; map = end) {
        // Neighbors of one opacity go together.
        while (end < flame->count && flame->maps[end].opacity == flame->maps[map].opacity) {
            end++;
        }
        end += end == map; // a NaN equals nothing
        const size_t first = iterator->starts[map];
        const size_t count = iterator->starts[end] - first;
        if (count && flame->maps[map].opacity > 0) {
            hits +=
                iterator->kernels->project(&plotting->viewport, shown_orbits(iterator, first, count),
                                           iterator->lost + first, count, plotting->first_color[map], list);
        }
    }
    return hits;
}
