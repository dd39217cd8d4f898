/* Choosing a color table for weighted pixels: principal-axis splitting, then k-means. */
#pragma once

#include "encode/gif_colors.h"

enum { QUANTIZER_CELLS = 1 << 15, QUANTIZER_SLOT_BITS = 16 };

/* The pixels whose colors differ only in their lowest bits. */
typedef struct ColorCell {
    uint32_t key; /* the other bits */
    float weight;
    Levels mean;
} ColorCell;

/* A histogram that gets coarser as it fills. Zero-initialized is empty. */
typedef struct Quantizer {
    uint32_t dropped; /* a mask of those lowest bits */
    int count;
    ColorCell cells[QUANTIZER_CELLS];
    uint16_t slots[1 << QUANTIZER_SLOT_BITS]; /* a hash table of cells, counted from 1 */
    /* Room to work in. */
    ColorCell sorted[QUANTIZER_CELLS];
    Levels residuals[QUANTIZER_CELLS];
} Quantizer;

void quantizer_clear(Quantizer *quantizer);
/* The weight is at least 1. */
void quantizer_add(Quantizer *quantizer, uint32_t color, float weight);

/* Adds the heaviest colors, until the table has `most` entries. */
void quantizer_add_heaviest(Quantizer *quantizer, int most, ColorTable *table);

/* Adds at least one color to a table that has room. The table doubles for as long as one more color takes
 * more than `entry_cost` off the error. The entries that it had stay as they are. */
void quantizer_fill(Quantizer *quantizer, double entry_cost, ColorTable *table);

/* The weighted sum of squared distances from the table's colors. */
double quantizer_error(const Quantizer *quantizer, const ColorTable *table);
