#include "base/random.h"
#include "encode/quantize.h"
#include "support/scenes.h"

static Quantizer quantizer;
static ColorTable table;

static uint32_t random_color(Random *random) {
    return OPAQUE | (uint32_t)random_below(random, 1 << 24);
}

Test(quantize, the_nearest_entry_is_that_of_a_plain_search) {
    Random random = {0};
    color_table_clear(&table);
    int wrong = 0;
    while (table.count < TABLE_SIZE) {
        color_table_set(&table, table.count, levels_of(random_color(&random)));
        const Levels color = levels_of(random_color(&random));
        const int found = color_table_nearest(&table, color);
        wrong += found == KEEP_INDEX;
        for (int i = 1; i < table.count; i++) {
            wrong += levels_error(color, table.levels[i]) < levels_error(color, table.levels[found]);
        }
    }
    EXPECT_EQUAL(wrong, 0);
}

Test(quantize, colors_that_fit_in_a_table_are_exact) {
    Random random = {0};
    for (int i = 1; i < TABLE_SIZE; i++) {
        quantizer_add(&quantizer, random_color(&random), (float)i);
    }
    color_table_clear(&table);
    quantizer_fill(&quantizer, 0, &table);
    EXPECT_NEAR(quantizer_error(&quantizer, &table), 0, 0);
}

/* Cubes of side 256 / cbrt(255) would leave a twelfth of that squared in each channel. There are more colors
 * here than the histogram has cells. */
Test(quantize, the_whole_cube_is_divided_about_as_well_as_by_a_grid) {
    enum { COUNT = 2 * QUANTIZER_CELLS };
    Random random = {0};
    for (int i = 0; i < COUNT; i++) {
        quantizer_add(&quantizer, random_color(&random), 1);
    }
    color_table_clear(&table);
    quantizer_fill(&quantizer, 0, &table);
    const double grid = 3 * pow(256 / cbrt(255), 2) / 12;
    EXPECT_BETWEEN(quantizer_error(&quantizer, &table) / COUNT, 0.85 * grid, 1.15 * grid);
}

/* Halving a range of n grays takes 3 n^3 / 16 off the error. The widest is 64 with 7 colors, and 32 with 15.
 */
Test(quantize, a_table_grows_only_while_that_pays) {
    for (uint32_t gray = 0; gray < 256; gray++) {
        quantizer_add(&quantizer, OPAQUE | gray * 0x010101, 1);
    }
    color_table_clear(&table);
    quantizer_fill(&quantizer, 20000, &table);
    EXPECT_EQUAL(table.count, 16);
}
