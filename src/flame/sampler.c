#include "flame/sampler.h"

#include "base/memory.h"
#include "flame/block_iterator.h"

#include <stdlib.h>
#include <string.h>

/* The number of iterators is fixed, and each cell takes its hits in one order, so that threads change
 * nothing. */
enum { ITERATORS = 8, SHORTEST_ROUND = 8, LONGEST_ROUND = 96, USUAL_ROUNDS = 12 };
enum { LOOKAHEAD = 192, STRIP_BITS = 14, BLENDING_STEPS = 8 };

/* Where most points fall outside the picture, it goes on up to this many times as long. */
static const double MOST_OVERTIME = 4;
static const double MOST_OPACITY = 16;

/* The hits of one round: a list for each iterator and strip. */
typedef struct HitBuffer {
    HitList lists[ITERATORS][ITERATORS];
} HitBuffer;

/* With several threads, one buffer is recorded while the iterators fill the other. */
typedef struct Sampler {
    const RasterEffort *effort;
    const CellGrid *grid;
    ChoiceTable choices;
    Plotting plotting;
    Cell *colors; /* for each opacity, the palette times its weight */
    BlockIterator *iterators;
    size_t hits[ITERATORS];
    uint32_t *list_memory;
    HitBuffer buffers[2];
    int filling;
    int strips;
    int round_steps;
} Sampler;

/* Each color is that of the middle of its step. */
static void fill_colors(const Sampling *sampling, int steps, float weight, Cell *colors) {
    const float blend = (float)sampling->flame->tone[FLAME_PALETTE_BLEND];
    for (int i = 0; i < SHADE_LEVELS * steps; i++) {
        const float share = blend * ((float)(i % steps) + 0.5F) / (float)steps;
        colors[i] = (Cell){{0}};
        cell_add(&colors[i], sampling->colors[i / steps], weight * (1 - share));
        cell_add(&colors[i], sampling->colors[min_int(i / steps + 1, SHADE_LEVELS - 1)], weight * share);
    }
}

static bool weigh_colors(Sampler *sampler, const Sampling *sampling) {
    const Flame *flame = sampling->flame;
    const int steps = flame->tone[FLAME_PALETTE_BLEND] > 0 ? BLENDING_STEPS : 1;
    const int count = sampler->plotting.viewport.colors = SHADE_LEVELS * steps;
    sampler->colors = malloc(sizeof(Cell) * (size_t)count * (flame->count + 1));
    uint32_t end = 0;
    for (size_t map = 0; map < flame->count && sampler->colors; map++) {
        const double opacity = flame->maps[map].opacity;
        size_t alike = 0;
        while (alike < map && flame->maps[alike].opacity != opacity) {
            alike++;
        }
        sampler->plotting.first_color[map] = alike < map ? sampler->plotting.first_color[alike] : end;
        if (alike == map && opacity > 0) {
            fill_colors(sampling, steps, (float)exp10(log2(smaller(opacity, MOST_OPACITY))),
                        sampler->colors + end);
            end += (uint32_t)count;
        }
    }
    return sampler->colors != NULL;
}

static bool make_hit_buffers(Sampler *sampler) {
    const size_t room = (size_t)sampler->round_steps * BLOCK_ORBITS + LOOKAHEAD;
    const size_t strips = (size_t)sampler->strips;
    const size_t lists = COUNT_OF(sampler->buffers) * ITERATORS * strips;
    sampler->list_memory = malloc(2 * sizeof *sampler->list_memory * room * lists);
    for (size_t i = 0; i < lists && sampler->list_memory; i++) {
        uint32_t *memory = sampler->list_memory + 2 * i * room;
        sampler->buffers[i / strips / ITERATORS].lists[i / strips % ITERATORS][i % strips] =
            (HitList){memory, memory + room};
    }
    return sampler->list_memory != NULL;
}

typedef float CellVector __attribute__((vector_size(sizeof(Cell)), may_alias));

/* Records all but the last LOOKAHEAD hits, and fetches the cells of those. Returns how many it recorded. */
static size_t record_most(const Sampler *sampler, const HitList *list) {
    float *grid = (float *)sampler->grid->cells;
    const float *palette = (const float *)sampler->colors;
    const uint32_t *cells = list->cells;
    const uint32_t *colors = list->colors;
    const size_t count = list->count > LOOKAHEAD ? list->count - LOOKAHEAD : 0;
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i++) {
        __builtin_prefetch(grid + cells[i + LOOKAHEAD], 1);
        *(CellVector *)(grid + cells[i]) += *(const CellVector *)(palette + colors[i]);
    }
    return count;
}

static void record_all(const Sampler *sampler, const HitList *list) {
    for (size_t i = record_most(sampler, list); i < list->count; i++) {
        cell_add(&sampler->grid->cells[list->cells[i] / CELL_FLOATS],
                 sampler->colors[list->colors[i] / CELL_FLOATS], 1);
    }
}

/* Strips of cells go to the lists in turn, so that each gets its share of the bright parts. */
static void deal_out(const Sampler *sampler, const HitList *hits, HitList *lists) {
    const uint32_t first_spare =
        CELL_FLOATS * (uint32_t)sampler->grid->width * (uint32_t)sampler->grid->height;
    for (size_t i = 0; i < hits->count; i++) {
        HitList *list = &lists[hits->cells[i] >> STRIP_BITS & (uint32_t)(sampler->strips - 1)];
        list->cells[list->count] = hits->cells[i];
        list->colors[list->count] = hits->colors[i];
        list->count += hits->cells[i] < first_spare;
    }
}

/* Alone, a thread records each step's hits while they are in the cache. The last few wait for their cells
 * during the next step. */
static size_t iterate_and_record(const Sampler *sampler, BlockIterator *iterator) {
    uint32_t cells[BLOCK_ORBITS + LOOKAHEAD];
    uint32_t colors[BLOCK_ORBITS + LOOKAHEAD];
    HitList list = {cells, colors};
    size_t hits = 0;
    for (int step = 0; step < sampler->round_steps; step++) {
        block_iterator_step(iterator);
        hits += block_iterator_plot(iterator, &sampler->plotting, &list);
        const size_t recorded = record_most(sampler, &list);
        list.count -= recorded;
        memmove(cells, cells + recorded, sizeof *cells * list.count);
        memmove(colors, colors + recorded, sizeof *colors * list.count);
    }
    record_all(sampler, &list);
    return hits;
}

static size_t iterate_and_list(const Sampler *sampler, BlockIterator *iterator, HitList *kept) {
    HitList lists[ITERATORS] = {0}; // a copy, since the kept ones lie beside those of other threads
    for (int strip = 0; strip < sampler->strips; strip++) {
        lists[strip] = (HitList){kept[strip].cells, kept[strip].colors};
    }
    uint32_t cells[BLOCK_ORBITS];
    uint32_t colors[BLOCK_ORBITS];
    size_t hits = 0;
    for (int step = 0; step < sampler->round_steps; step++) {
        HitList undealt = {cells, colors};
        block_iterator_step(iterator);
        hits += block_iterator_plot(iterator, &sampler->plotting, sampler->strips > 1 ? &undealt : lists);
        deal_out(sampler, &undealt, lists);
    }
    memcpy(kept, lists, sizeof lists);
    return hits;
}

static void run_iterator(Sampler *sampler, size_t index) {
    BlockIterator *iterator = &sampler->iterators[index];
    sampler->hits[index] +=
        sampler->effort->threads == 1
            ? iterate_and_record(sampler, iterator)
            : iterate_and_list(sampler, iterator, sampler->buffers[sampler->filling].lists[index]);
}

static void start_iterator(void *context, size_t index) {
    Sampler *sampler = context;
    block_iterator_start(&sampler->iterators[index], &sampler->choices,
                         render_kernels_for(sampler->effort->cpu),
                         random_stream(sampler->effort->seed, index));
}

static void record_strip(void *context, size_t strip) {
    const Sampler *sampler = context;
    for (size_t iterator = 0; iterator < ITERATORS; iterator++) {
        record_all(sampler, &sampler->buffers[!sampler->filling].lists[iterator][strip]);
    }
}

static void record_or_iterate(void *context, size_t task) {
    Sampler *sampler = context;
    if (task < (size_t)sampler->strips) {
        record_strip(sampler, task);
    } else {
        run_iterator(sampler, task - (size_t)sampler->strips);
    }
}

/* Returns how many points it took. */
static double run_rounds(Sampler *sampler, double wanted) {
    const RasterEffort *effort = sampler->effort;
    effort_parallel_for(effort, ITERATORS, start_iterator, sampler);
    double points = 0;
    double hits = 0;
    do {
        effort_parallel_for(effort, (size_t)sampler->strips + ITERATORS, record_or_iterate, sampler);
        sampler->filling = !sampler->filling;
        points += ITERATORS * BLOCK_ORBITS * sampler->round_steps;
        hits = 0;
        for (size_t iterator = 0; iterator < ITERATORS; iterator++) {
            hits += (double)sampler->hits[iterator];
        }
    } while ((points < wanted || (hits < wanted / 2 && points < MOST_OVERTIME * wanted)) &&
             !effort_stopped(effort));
    effort_parallel_for(effort, (size_t)sampler->strips, record_strip, sampler);
    return points;
}

static Viewport viewport_for(const CellGrid *grid, Affine m) {
    const double all[] = {m.a, m.b, m.c, m.d, m.e, m.f};
    float kept[COUNT_OF(all)];
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        kept[i] = (float)clamp(all[i], -1e20, 1e20);
    }
    return (Viewport){kept[0], kept[1], kept[2], kept[3], kept[4], kept[5], grid->width, grid->height};
}

bool flame_sample(const Sampling *sampling, const RasterEffort *effort, const CellGrid *grid,
                  double *points) {
    Sampler sampler = {effort, grid, .plotting = {viewport_for(grid, sampling->to_cells)}};
    sampler.strips = 1 << (int)log2(clamp(effort->threads / 2.0, 1, ITERATORS));
    sampler.round_steps = (int)clamp(sampling->points / (USUAL_ROUNDS * ITERATORS * BLOCK_ORBITS) + 1,
                                     SHORTEST_ROUND, LONGEST_ROUND);
    sampler.iterators = aligned_alloc(_Alignof(BlockIterator), ITERATORS * sizeof *sampler.iterators);
    const bool ready = sampler.iterators && (effort->threads == 1 || make_hit_buffers(&sampler)) &&
                       weigh_colors(&sampler, sampling) &&
                       choice_table_create(&sampler.choices, sampling->flame, flame_kernels_for(effort->cpu));
    *points = ready ? run_rounds(&sampler, sampling->points) : 0;
    free(sampler.choices.choices);
    free(sampler.colors);
    free(sampler.list_memory);
    free(sampler.iterators);
    return ready;
}
