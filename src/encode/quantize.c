#include "encode/quantize.h"

#include "base/number.h"

#include <stdlib.h>
#include <string.h>

enum { SLOTS = 1 << QUANTIZER_SLOT_BITS, LOWEST_BITS = 0x010101, REFINEMENTS = 3 };

static const float DIFFUSED_SHARE = 0.6F;

void quantizer_clear(Quantizer *quantizer) {
    quantizer->dropped = 0;
    quantizer->count = 0;
    memset(quantizer->slots, 0, sizeof quantizer->slots);
}

static void merge(ColorCell *into, ColorCell cell) {
    into->weight += cell.weight;
    into->mean += cell.weight / into->weight * (cell.mean - into->mean);
}

static void add_cell(Quantizer *quantizer, ColorCell cell) {
    cell.key &= ~quantizer->dropped;
    uint32_t slot = cell.key * 0x9e3779b1U >> (32 - QUANTIZER_SLOT_BITS);
    for (; quantizer->slots[slot]; slot = (slot + 1) % SLOTS) {
        ColorCell *found = &quantizer->cells[quantizer->slots[slot] - 1];
        if (found->key == cell.key) {
            merge(found, cell);
            return;
        }
    }
    quantizer->cells[quantizer->count++] = cell;
    quantizer->slots[slot] = (uint16_t)quantizer->count;
}

static void coarsen(Quantizer *quantizer) {
    const uint32_t dropped = quantizer->dropped << 1 | LOWEST_BITS;
    const int count = quantizer->count;
    quantizer_clear(quantizer);
    quantizer->dropped = dropped;
    for (int i = 0; i < count; i++) {
        add_cell(quantizer, quantizer->cells[i]);
    }
}

void quantizer_add(Quantizer *quantizer, uint32_t color, float weight) {
    while (quantizer->count == QUANTIZER_CELLS) {
        coarsen(quantizer);
    }
    add_cell(quantizer, (ColorCell){color, weight, levels_of(color)});
}

static int compare_by_weight(const void *left, const void *right) {
    const ColorCell *a = left;
    const ColorCell *b = right;
    return a->weight != b->weight ? (a->weight < b->weight) - (a->weight > b->weight)
                                  : (a->key > b->key) - (a->key < b->key);
}

void quantizer_add_heaviest(Quantizer *quantizer, int most, ColorTable *table) {
    memcpy(quantizer->sorted, quantizer->cells, (size_t)quantizer->count * sizeof *quantizer->cells);
    qsort(quantizer->sorted, (size_t)quantizer->count, sizeof *quantizer->sorted, compare_by_weight);
    for (int i = 0; i < quantizer->count && table->count < most; i++) {
        color_table_set(table, table->count, quantizer->sorted[i].mean);
    }
}

/* Weighted sums of colors. */
typedef struct Total {
    double weight, red, green, blue;
} Total;

static void total_add(Total *total, Levels color, double weight) {
    *total = (Total){total->weight + weight, total->red + weight * color[0], total->green + weight * color[1],
                     total->blue + weight * color[2]};
}

static Levels total_mean(Total total) {
    const double weight = total.weight > 0 ? total.weight : 1;
    return (Levels){(float)(total.red / weight), (float)(total.green / weight), (float)(total.blue / weight)};
}

/* Cells that share a color. Those before `half` lie on one side of the plane that would split them. */
typedef struct Cluster {
    ColorCell *cells;
    int count, half;
    Levels mean, half_means[2];
    double gain; /* what splitting would take off the error */
} Cluster;

/* By power iteration on the covariance, from the axis of the channel that varies most. */
static Levels principal_axis(const Cluster *cluster) {
    enum { ITERATIONS = 3 };
    Levels rows[3] = {{0}};
    for (int i = 0; i < cluster->count; i++) {
        const Levels offset = cluster->cells[i].mean - cluster->mean;
        const float weight = cluster->cells[i].weight;
        for (int channel = 0; channel < 3; channel++) {
            rows[channel] += weight * offset[channel] * offset;
        }
    }
    const float trace = rows[0][0] + rows[1][1] + rows[2][2] + 1;
    const int wider = rows[1][1] > rows[0][0];
    Levels axis = {0};
    axis[rows[2][2] > rows[wider][wider] ? 2 : wider] = 1;
    for (int i = 0; i < ITERATIONS; i++) {
        axis = (axis[0] * rows[0] + axis[1] * rows[1] + axis[2] * rows[2]) / trace;
    }
    return axis;
}

static Cluster cluster_of(ColorCell *cells, int count, Levels mean) {
    Cluster cluster = {cells, count, .mean = mean};
    const Levels axis = principal_axis(&cluster);
    Total halves[2] = {{0}};
    for (int i = 0; i < count; i++) {
        const ColorCell cell = cells[i];
        const bool beyond = levels_dot(cell.mean - mean, axis) > 0;
        total_add(&halves[beyond], cell.mean, cell.weight);
        if (!beyond) {
            cells[i] = cells[cluster.half];
            cells[cluster.half++] = cell;
        }
    }
    cluster.half_means[0] = total_mean(halves[0]);
    cluster.half_means[1] = total_mean(halves[1]);
    cluster.gain = halves[0].weight * halves[1].weight / larger(halves[0].weight + halves[1].weight, 1) *
                   levels_error(cluster.half_means[0], cluster.half_means[1]);
    return cluster;
}

static Cluster *best_to_split(Cluster *clusters, int count) {
    Cluster *best = clusters;
    for (int i = 1; i < count; i++) {
        best = clusters[i].gain > best->gain ? &clusters[i] : best;
    }
    return best;
}

static void split(Quantizer *quantizer, double entry_cost, ColorTable *table) {
    Total all = {0};
    for (int i = 0; i < quantizer->count; i++) {
        quantizer->sorted[i] = quantizer->cells[i];
        total_add(&all, quantizer->cells[i].mean, quantizer->cells[i].weight);
    }
    Cluster clusters[TABLE_SIZE];
    clusters[0] = cluster_of(quantizer->sorted, quantizer->count, total_mean(all));
    int count = 1;
    for (int size = table->count + 1; size < TABLE_SIZE; size++) {
        Cluster *best = best_to_split(clusters, count);
        const bool is_full = size > 2 && (size & (size - 1)) == 0; // a file's tables come in powers of two
        if (best->gain <= (is_full ? entry_cost : 0)) {
            break;
        }
        clusters[count++] =
            cluster_of(best->cells + best->half, best->count - best->half, best->half_means[1]);
        *best = cluster_of(best->cells, best->half, best->half_means[0]);
    }
    for (int i = 0; i < count; i++) {
        color_table_set(table, table->count, clusters[i].mean);
    }
}

/* A step of k-means, for the entries from `first` on. Each cell also asks for a share of what it lacked in
 * the step before, as it will when it is dithered. That moves the outermost entries outward, where no mix of
 * others reaches. */
static void refine(Quantizer *quantizer, int first, ColorTable *table) {
    Total totals[TABLE_SIZE] = {{0}};
    for (int i = 0; i < quantizer->count; i++) {
        const ColorCell *cell = &quantizer->cells[i];
        const Levels target = cell->mean + DIFFUSED_SHARE * quantizer->residuals[i];
        const int index = color_table_nearest(table, target);
        quantizer->residuals[i] = target - table->levels[index];
        total_add(&totals[index], target, cell->weight);
    }
    for (int i = first; i < table->count; i++) {
        if (totals[i].weight > 0) {
            color_table_set(table, i, total_mean(totals[i]));
        }
    }
}

void quantizer_fill(Quantizer *quantizer, double entry_cost, ColorTable *table) {
    const int first = table->count;
    split(quantizer, entry_cost, table);
    memset(quantizer->residuals, 0, (size_t)quantizer->count * sizeof *quantizer->residuals);
    for (int i = 0; i < REFINEMENTS; i++) {
        refine(quantizer, first, table);
    }
}

double quantizer_error(const Quantizer *quantizer, const ColorTable *table) {
    double error = 0;
    for (int i = 0; i < quantizer->count; i++) {
        const ColorCell *cell = &quantizer->cells[i];
        error +=
            cell->weight * levels_error(cell->mean, table->levels[color_table_nearest(table, cell->mean)]);
    }
    return error;
}
