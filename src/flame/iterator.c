#include "flame/iterator.h"

#include <stdlib.h>
#include <string.h>

enum { SETTLING_STEPS = 24 };

Iterator *iterators_allocate(size_t count) {
    Iterator *iterators = aligned_alloc(_Alignof(Iterator), count * sizeof *iterators);
    return iterators ? memset(iterators, 0, count * sizeof *iterators) : NULL;
}

static Orbits orbits_of(PointBatch *batch, size_t first, bool has_depth) {
    return (Orbits){batch->x + first, batch->y + first, batch->color + first, batch->name + first,
                    has_depth ? batch->z + first : NULL};
}

void iterator_start(Iterator *iterator, const ChoiceTable *table, Random random) {
    PointBatch *batch = &iterator->batches[iterator->now];
    for (size_t i = 0; i < ITERATOR_ORBITS; i++) {
        batch->x[i] = (float)random_between(&random, -1, 1);
        batch->y[i] = (float)random_between(&random, -1, 1);
        batch->z[i] = 0;
        batch->color[i] = (float)random_unit(&random);
        batch->name[i] = (uint32_t)random_next(&random);
    }
    for (size_t map = 0; map < table->flame->count; map++) {
        iterator->counts[map] = map ? 0 : ITERATOR_ORBITS;
        iterator->starts[map + 1] = ITERATOR_ORBITS;
    }
    iterator->salts = random;
    for (int step = 0; step < SETTLING_STEPS; step++) {
        iterator_step(iterator, table);
    }
}

/* Replaces each orbit's dice by its map, and notes its rank among those of that map. */
static void choose(Iterator *iterator, const ChoiceTable *table, uint32_t *restrict tally) {
    uint32_t *restrict dice = iterator->dice;
    for (size_t last = 0; last < table->flame->count; last++) {
        const uint8_t *choices = table->choices + table->table_after[last];
        for (size_t i = iterator->starts[last], end = i + iterator->counts[last]; i < end; i++) {
            const uint32_t map = choices[dice[i] >> (32 - CHOICE_BITS)];
            dice[i] = tally[map]++ << 8 | map;
        }
    }
}

static void sort(Iterator *iterator, size_t maps, const uint32_t *tally, bool has_depth) {
    uint32_t starts[FLAME_MOST_MAPS + 1] = {0};
    for (size_t map = 0; map < maps; map++) {
        starts[map + 1] = starts[map] + (tally[map] + FLAME_LANES - 1) / FLAME_LANES * FLAME_LANES;
    }
    const PointBatch *restrict from = &iterator->batches[iterator->now];
    PointBatch *restrict to = &iterator->batches[!iterator->now];
    for (size_t last = 0; last < maps; last++) {
        for (size_t i = iterator->starts[last], end = i + iterator->counts[last]; i < end; i++) {
            const size_t slot = starts[iterator->dice[i] & 0xff] + (iterator->dice[i] >> 8);
            to->x[slot] = from->x[i];
            to->y[slot] = from->y[i];
            to->color[slot] = from->color[i];
            to->name[slot] = from->name[i];
            if (has_depth) {
                to->z[slot] = from->z[i];
            }
        }
    }
    memcpy(iterator->starts, starts, sizeof *starts * (maps + 1));
    memcpy(iterator->counts, tally, sizeof *tally * maps);
    iterator->now = !iterator->now;
}

void iterator_step(Iterator *iterator, const ChoiceTable *table) {
    const Flame *flame = table->flame;
    const uint64_t salts = random_next(&iterator->salts);
    uint32_t tally[FLAME_MOST_MAPS] = {0};
    table->kernels->roll(iterator->batches[iterator->now].name, (uint32_t)salts,
                         iterator->starts[flame->count], iterator->dice);
    choose(iterator, table, tally);
    sort(iterator, flame->count, tally, table->has_depth);
    memset(iterator->lost, 0, sizeof *iterator->lost * iterator->starts[flame->count]);
    for (size_t map = 0; map < flame->count; map++) {
        const size_t first = iterator->starts[map];
        table->kernels->move(&flame->maps[map], 1, (uint32_t)(salts >> 32),
                             orbits_of(&iterator->batches[iterator->now], first, table->has_depth),
                             iterator->starts[map + 1] - first, iterator->lost + first);
    }
}

Orbits iterator_show(Iterator *iterator, const ChoiceTable *table) {
    const Flame *flame = table->flame;
    const Orbits now = orbits_of(&iterator->batches[iterator->now], 0, table->has_depth);
    if (!flame->has_final) {
        return now;
    }
    const size_t count = iterator->starts[flame->count];
    Orbits shown = orbits_of(&iterator->batches[!iterator->now], 0, table->has_depth);
    memcpy(shown.x, now.x, sizeof(float) * count);
    memcpy(shown.y, now.y, sizeof(float) * count);
    memcpy(shown.color, now.color, sizeof(float) * count);
    if (now.z && shown.z) {
        memcpy(shown.z, now.z, sizeof(float) * count);
    }
    shown.name = now.name;
    Random salts = random_stream(iterator->salts.state, 0);
    table->kernels->move(&flame->final, (float)flame->final.opacity, (uint32_t)random_next(&salts), shown,
                         count, iterator->lost);
    return shown;
}
