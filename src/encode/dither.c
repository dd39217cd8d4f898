#include "encode/dither.h"

#include "base/number.h"
#include "encode/lzw_search.h"

#include <stdlib.h>

/* In pixels. A span goes on over a shorter gap of kept ones, since strings do. */
enum { SHORTEST_GAP = 6, SHORTEST_FLAT_RUN = 24 };

/* The shares of its neighbors' errors that a pixel takes. They are close to those that leave the least error
 * after a Gaussian blur of one pixel, if 4% of the unblurred error is counted too, to hold down the grain. */
static const float LEFT_SHARE = 0.37F;
static const float ABOVE_SHARE = 0.27F;
static const float ABOVE_RIGHT_SHARE = 0.21F;

/* A flat run is kept while no pixel's error is worth more bits than this. Any more shows as bands in a fade.
 */
static const float FLAT_RUN_SLACK = 0.4F;

/* What a pixel lacks, and passes on. */
typedef struct Residual {
    Levels error;
    float weight; /* 0 where there is nothing to pass on */
} Residual;

struct Dither {
    Lzw lzw;
    LzwSearch search;
    const ColorTable *table;
    int width;
    float bit_cost;
    Residual *current, *above; /* rows, with a margin of one on each side */
    Residual rows[];
};

static size_t rows_size(int width) {
    return 2 * ((size_t)width + 2) * sizeof(Residual);
}

Dither *dither_create(int width, float bit_cost) {
    Dither *dither = malloc(sizeof(Dither) + rows_size(width));
    if (dither) {
        dither->bit_cost = bit_cost;
    }
    return dither;
}

void dither_free(Dither *dither) {
    free(dither);
}

void dither_begin(Dither *dither, const ColorTable *table, int width, Text *bytes) {
    dither->table = table;
    dither->width = width;
    memset(dither->rows, 0, rows_size(width));
    dither->current = dither->rows + 1;
    dither->above = dither->current + width + 2;
    lzw_begin(&dither->lzw, bytes, color_table_bits(table));
    lzw_search_init(&dither->search, &dither->lzw, table, dither->bit_cost);
}

void dither_end(Dither *dither) {
    lzw_end(&dither->lzw);
}

/* A pixel makes up for a neighbor only as far as that lasts as long, or what passes by would leave a trail.
 */
static float overlap(const Residual *neighbor, float per_weight) {
    const float share = neighbor->weight * per_weight;
    return share < 1 ? share : 1;
}

static void search_pixel(Dither *dither, DitherRow row, int x) {
    const float weight = row.weights[x];
    const float per_weight = 1 / weight;
    const Residual *above = &dither->above[x];
    const SearchedPixel pixel = {
        .wanted = levels_of(row.wanted[x]) + ABOVE_SHARE * overlap(above, per_weight) * above->error +
                  ABOVE_RIGHT_SHARE * overlap(above + 1, per_weight) * above[1].error,
        .left_share = LEFT_SHARE * overlap(&dither->current[x - 1], per_weight),
        .weight = weight,
        .shown = row.shown[x]};
    dither->current[x].weight = weight;
    lzw_search_add_pixel(&dither->search, &pixel);
}

static bool is_changing(DitherRow row, int x) {
    return row.weights[x] != WEIGHT_KEEP && row.weights[x] != WEIGHT_RESTORE;
}

/* How many pixels from here on change to one color; 0 where they are too few to be a run. */
static int flat_run_at(const Dither *dither, DitherRow row, int start) {
    const int last = start + SHORTEST_FLAT_RUN - 1;
    if (last >= dither->width || row.wanted[last] != row.wanted[start]) {
        return 0;
    }
    int end = start;
    while (end < dither->width && row.wanted[end] == row.wanted[start] && is_changing(row, end)) {
        end++;
    }
    return end > last ? end - start : 0;
}

static bool starts_flat_run(const Dither *dither, DitherRow row, int x) {
    return (row.wanted[x - 1] != row.wanted[x] || !is_changing(row, x - 1)) && flat_run_at(dither, row, x);
}

static void search_span(Dither *dither, DitherRow row, int start) {
    LzwSearch *search = &dither->search;
    lzw_search_begin(search, dither->current[start - 1].error);
    const int end = min_int(start + LONGEST_SPAN, dither->width);
    for (int x = start, gap = 0; x < end && gap < SHORTEST_GAP; x++) {
        gap = row.weights[x] == WEIGHT_KEEP ? gap + 1 : 0;
        if (row.weights[x] == WEIGHT_KEEP) {
            lzw_search_add_index(search, KEEP_INDEX);
        } else if (row.weights[x] == WEIGHT_RESTORE) {
            lzw_search_add_index(search, color_table_nearest(dither->table, levels_of(row.shown[x])));
        } else if (x > start && starts_flat_run(dither, row, x)) {
            return;
        } else {
            search_pixel(dither, row, x);
        }
    }
}

/* Each of these three returns how many pixels it has added. */

static int add_span(Dither *dither, DitherRow row, int start) {
    uint8_t indexes[LONGEST_SPAN];
    Levels errors[LONGEST_SPAN];
    search_span(dither, row, start);
    lzw_search_end(&dither->search, indexes, errors);
    const int length = dither->search.length;
    for (int i = 0, x = start; i < length; i++, x++) {
        lzw_add(&dither->lzw, indexes[i]);
        dither->current[x].error = errors[i];
        row.shown[x] = indexes[i] == KEEP_INDEX ? row.shown[x] : dither->table->colors[indexes[i]];
    }
    return length;
}

static int add_kept_run(Dither *dither, DitherRow row, int start) {
    int end = start;
    while (end < dither->width && row.weights[end] == WEIGHT_KEEP) {
        end++;
    }
    lzw_add_run(&dither->lzw, KEEP_INDEX, end - start);
    return end - start;
}

/* The search would mix old and new pixels here, since it cannot foresee how cheap a run becomes. */
static int add_flat_run(Dither *dither, DitherRow row, int start) {
    const int length = flat_run_at(dither, row, start);
    if (!length) {
        return 0;
    }
    int good = 0;
    while (good < length && dither_stale_error(row, start + good) <= FLAT_RUN_SLACK * dither->bit_cost) {
        good++;
    }
    const uint32_t color = row.wanted[start];
    const int index = good == length ? KEEP_INDEX : color_table_nearest(dither->table, levels_of(color));
    if (index != KEEP_INDEX && dither->table->colors[index] != color) {
        return 0;
    }
    lzw_add_run(&dither->lzw, index, length);
    for (int i = 0; index != KEEP_INDEX && i < length; i++) {
        row.shown[start + i] = color;
    }
    return length;
}

void dither_add_row(Dither *dither, DitherRow row) {
    Residual *spare = dither->above;
    dither->above = dither->current;
    dither->current = memset(spare, 0, (size_t)dither->width * sizeof *spare);
    for (int x = 0; x < dither->width;) {
        const int run =
            row.weights[x] == WEIGHT_KEEP ? add_kept_run(dither, row, x) : add_flat_run(dither, row, x);
        x += run ? run : add_span(dither, row, x);
    }
}
