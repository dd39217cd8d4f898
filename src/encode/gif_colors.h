/* A GIF's color table, and finding the entries that are nearest to a color. */
#pragma once

#include <stdint.h>

/* The first entry is transparent: it leaves a pixel as it is. */
enum { TABLE_SIZE = 256, NEAR_COUNT = 3, KEEP_INDEX = 0 };

static const uint32_t OPAQUE = 0xff000000U;

/* Red, green and blue in levels of 255, and a 0. */
typedef float Levels __attribute__((vector_size(4 * sizeof(float))));

static inline Levels levels_of(uint32_t color) {
    return (Levels){(float)(color >> 16 & 0xff), (float)(color >> 8 & 0xff), (float)(color & 0xff), 0};
}

static inline float levels_dot(Levels a, Levels b) {
    const Levels products = a * b;
    return products[0] + products[1] + products[2];
}

/* The squared distance. */
static inline float levels_error(Levels a, Levels b) {
    return levels_dot(a - b, a - b);
}

typedef struct ColorTable {
    int count;                   /* of entries, with the transparent one */
    uint32_t colors[TABLE_SIZE]; /* opaque ARGB */
    Levels levels[TABLE_SIZE];
    /* An entry's rank, which orders it by distance, is its base less the product of its slopes with a color.
     */
    int32_t bases[TABLE_SIZE];
    int32_t slopes[3][TABLE_SIZE];
} ColorTable;

/* Leaves only the transparent entry. */
void color_table_clear(ColorTable *table);

/* Gives an entry the nearest whole levels. The index may be the count, which adds an entry. */
void color_table_set(ColorTable *table, int index, Levels color);

/* How many bits its indexes need; GIF's LZW takes no fewer than 2. */
int color_table_bits(const ColorTable *table);

/* Of the opaque entries, of which there must be one. */
int color_table_nearest(const ColorTable *table, Levels color);

/* The nearest, and then others that are among the nearest. Where there are too few, the rest are KEEP_INDEX.
 */
void color_table_find_near(const ColorTable *table, Levels color, int indexes[NEAR_COUNT]);
