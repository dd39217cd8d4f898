#include "flame/brood_looks.h"

#include "flame/body.h"
#include "flame/iterator.h"

#include <stdlib.h>

/* Twice as many points as a scatter holds, as some are hidden or outside the view. */
enum { MOST_STEPS = 2 * SCATTER_POINTS / ITERATOR_ORBITS };

static bool find_framing(const Flame *flame, Affine *framing) {
    if (flame->view.area > 0) {
        *framing = affine_compose(affine_translation((Vec2){0.5, 0.5}), flame_view_framing(&flame->view));
        return true;
    }
    Body body;
    const bool measured = flame_body(flame, &portable_flame_kernels, &body);
    *framing = scatter_framing(box_grow((Box){body.center, body.center}, body.radius));
    return measured;
}

static void collect(Iterator *iterator, const ChoiceTable *table, Affine framing, Scatter *scatter) {
    iterator_start(iterator, table, (Random){1});
    for (int step = 0; step < MOST_STEPS && scatter->count < SCATTER_POINTS; step++) {
        iterator_step(iterator, table);
        const Orbits shown = iterator_show(iterator, table);
        for (size_t map = 0; map < table->flame->count; map++) {
            const size_t count =
                (size_t)(iterator->counts[map] * clamp(table->flame->maps[map].opacity, 0, 1));
            for (size_t at = iterator->starts[map]; at < iterator->starts[map] + count; at++) {
                if (!iterator->lost[at]) {
                    scatter_add(scatter, affine_apply(framing, (Vec2){shown.x[at], shown.y[at]}), 0);
                }
            }
        }
    }
}

bool flame_looks(const Flame *flame, Looks *looks) {
    ChoiceTable table;
    Affine framing;
    Iterator *iterator = iterators_allocate(1);
    Scatter *scatter = calloc(1, sizeof *scatter);
    const bool ready = choice_table_create(&table, flame, &portable_flame_kernels) && iterator && scatter &&
                       find_framing(flame, &framing);
    if (ready) {
        collect(iterator, &table, framing, scatter);
    }
    const bool measured = ready && looks_measure(scatter, looks);
    free(table.choices);
    free(scatter);
    free(iterator);
    return measured;
}
