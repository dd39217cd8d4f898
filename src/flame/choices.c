#include "flame/choices.h"

#include <stdlib.h>
#include <string.h>

enum { CHOICES = 1 << CHOICE_BITS };

/* After a map that xaos lets nothing follow, the plain weights count. */
static void fill_table(const Flame *flame, const double *xaos, uint8_t *table, uint16_t *ends) {
    double total = 0;
    double plain = 0;
    for (size_t map = 0; map < flame->count; map++) {
        total += flame->maps[map].weight * xaos[map];
        plain += flame->maps[map].weight;
    }
    double sum = 0;
    size_t filled = 0;
    for (size_t map = 0; map < flame->count; map++) {
        sum += total > 0 ? flame->maps[map].weight * xaos[map] / total : flame->maps[map].weight / plain;
        const size_t end =
            map + 1 < flame->count ? (size_t)clamp(sum * CHOICES + 0.5, (double)filled, CHOICES) : CHOICES;
        memset(table + filled, (int)map, end - filled);
        ends[map] = (uint16_t)end;
        filled = end;
    }
}

static bool rows_equal(const double *a, const double *b, size_t count) {
    size_t same = 0;
    while (same < count && a[same] == b[same]) {
        same++;
    }
    return same == count;
}

static double mean_run(const Flame *flame, size_t map) {
    const double *xaos = flame->xaos + map * flame->count;
    double others = 0;
    for (size_t next = 0; next < flame->count; next++) {
        others += next == map ? 0 : flame->maps[next].weight * xaos[next];
    }
    return 1 + flame->maps[map].weight * xaos[map] / larger(others, 1e-12);
}

bool choice_table_create(ChoiceTable *table, const Flame *flame, const FlameKernels *kernels) {
    *table = (ChoiceTable){flame, kernels, malloc((size_t)CHOICES * (flame->count + 1))};
    table->has_depth = flame_needs_depth(flame);
    size_t end = 0;
    for (size_t map = 0; map < flame->count && table->choices; map++) {
        const double *row = flame->xaos + map * flame->count;
        table->longest_run = larger(table->longest_run, mean_run(flame, map));
        size_t alike = 0;
        while (alike < map && !rows_equal(row, flame->xaos + alike * flame->count, flame->count)) {
            alike++;
        }
        table->table_after[map] = alike < map ? table->table_after[alike] : end;
        if (alike == map) {
            uint16_t other_ends[FLAME_MOST_MAPS];
            fill_table(flame, row, table->choices + end, map ? other_ends : table->ends);
            table->has_xaos = map > 0;
            end += CHOICES;
        }
    }
    return table->choices != NULL;
}
