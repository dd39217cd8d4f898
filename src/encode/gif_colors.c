#include "encode/gif_colors.h"

#include "base/image.h"
#include "base/number.h"

/* Colors are looked for in quarters of a level. Entries are ranked side by side, in lanes. */
enum { STEPS = 4, LANES = 32, UNUSED_RANK = 1 << 30 };

void color_table_clear(ColorTable *table) {
    *table = (ColorTable){.count = 1};
    for (int i = 0; i < TABLE_SIZE; i++) {
        table->bases[i] = UNUSED_RANK;
    }
}

static int steps_of(float level, int steps) {
    return (int)lrint(clamp(level, 0, UINT8_MAX) * steps);
}

/* A rank is the squared distance, less a part that all entries share, with the index in its lowest byte. */
void color_table_set(ColorTable *table, int index, Levels color) {
    const int channels[3] = {steps_of(color[0], 1), steps_of(color[1], 1), steps_of(color[2], 1)};
    table->colors[index] = OPAQUE | (uint32_t)(channels[0] << 16 | channels[1] << 8 | channels[2]);
    table->levels[index] = levels_of(table->colors[index]);
    table->bases[index] = index;
    for (int i = 0; i < 3; i++) {
        table->bases[index] += channels[i] * channels[i] * (TABLE_SIZE * STEPS / 2);
        table->slopes[i][index] = channels[i] * TABLE_SIZE;
    }
    table->count = max_int(table->count, index + 1);
}

int color_table_bits(const ColorTable *table) {
    int bits = 2;
    while (1 << bits < table->count) {
        bits++;
    }
    return bits;
}

/* Takes the least rank in each lane, and then the least of those. */
WIDE_WHERE_POSSIBLE static void find(const ColorTable *table, int red, int green, int blue, int count,
                                     int *indexes) {
    int32_t lanes[LANES];
    for (int i = 0; i < LANES; i++) {
        lanes[i] = UNUSED_RANK;
    }
    for (int first = 0; first < table->count; first += LANES) {
        for (int i = 0; i < LANES; i++) {
            const int at = first + i;
            lanes[i] = min_int(lanes[i], table->bases[at] - red * table->slopes[0][at] -
                                             green * table->slopes[1][at] - blue * table->slopes[2][at]);
        }
    }
    int32_t last = INT32_MIN;
    for (int found = 0; found < count; found++) {
        int32_t least = UNUSED_RANK;
        for (int i = 0; i < LANES; i++) {
            const int32_t rank = lanes[i] > last ? lanes[i] : UNUSED_RANK;
            least = min_int(least, rank);
        }
        indexes[found] = (int)((uint32_t)least % TABLE_SIZE);
        last = least;
    }
}

int color_table_nearest(const ColorTable *table, Levels color) {
    int index = 0;
    find(table, steps_of(color[0], STEPS), steps_of(color[1], STEPS), steps_of(color[2], STEPS), 1, &index);
    return index;
}

void color_table_find_near(const ColorTable *table, Levels color, int indexes[NEAR_COUNT]) {
    find(table, steps_of(color[0], STEPS), steps_of(color[1], STEPS), steps_of(color[2], STEPS), NEAR_COUNT,
         indexes);
}
