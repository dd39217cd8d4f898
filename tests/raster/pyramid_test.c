/* Coarse grids, and how they are added to finer ones. */
#include "raster/pyramid.h"
#include "support/parts.h"

Test(pyramid, each_doubling_of_the_spacing_is_one_level) {
    for (int level = 0; level <= PYRAMID_LEVELS + 2; level++) {
        EXPECT_EQUAL(pyramid_level_for(exp2(level)), min_int(level, PYRAMID_LEVELS));
    }
    EXPECT_POINT(affine_apply(pyramid_transform(2), (Vec2){2, 10}), 2, 4);
    EXPECT_POINT(affine_apply(pyramid_transform(1), (Vec2){8, 2}), 5, 2);
}

static float *mass_at(const Density *density, int x, int y) {
    return &density->grid.cells[y * density->grid.stride + x].v[CELL_MASS];
}

/* Pixel x of the coarse grid lies on cell 2x of the fine one. */
static void check_spread(int x, int y) {
    Density density = {0};
    DensityPyramid pyramid = {0};
    REQUIRE(density_prepare(&density, 37, 20) && pyramid_prepare(&pyramid, &density, 1));
    Density *coarse = pyramid_grid(&pyramid, &density, 1);
    *mass_at(coarse, x + 1, y + 1) = 16;
    density_touch(coarse, (Box){{x + 1, y + 1}, {x + 1, y + 1}});
    pyramid_upsample(&pyramid, &density, 1);
    double error = 0;
    for (int row = 1; row <= density.height; row++) {
        for (int column = 1; column <= density.width; column++) {
            const double wanted = larger(2 - fabs(column - 2.0 * x), 0) * larger(2 - fabs(row - 2.0 * y), 0);
            error += fabs(*mass_at(&density, column, row) - wanted);
        }
    }
    EXPECT_EQUAL(error, 0);
    pyramid_free(&pyramid);
    density_free(&density);
}

Test(pyramid, a_coarse_pixel_spreads_as_a_tent_up_to_every_edge) {
    check_spread(5, 3);
    check_spread(0, 4);
    check_spread(7, 0);
    check_spread(19, 2);
    check_spread(16, 10);
}

Test(pyramid, a_density_is_empty_at_each_new_size) {
    static const int sizes[][2] = {{90, 70}, {20, 130}, {33, 5}, {150, 90}};
    Density density = {0};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        REQUIRE(density_prepare(&density, sizes[i][0], sizes[i][1]));
        density_touch(&density, density_window(&density));
        float left_over = 0;
        for (int y = 0; y <= density.height + 1; y++) {
            for (int x = 0; x <= density.width + 1; x++) {
                left_over += density.grid.cells[y * density.grid.stride + x].v[CELL_MASS]++;
            }
        }
        EXPECT(left_over == 0);
    }
    density_free(&density);
}
