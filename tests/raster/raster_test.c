#include "raster/raster.h"
#include "support/scenes.h"

enum { SIDE = 200, KERNEL_POINTS = 4096, GRID_SIDE = 40, GRID_CELLS = GRID_SIDE * GRID_SIDE };

/* The mass in each pixel, as a share of all of it. */
static double *gathered(Figure figure, Affine to_pixels) {
    Cell white[SHADE_LEVELS];
    for (size_t i = 0; i < COUNT_OF(white); i++) {
        white[i] = cell_of_color(COLOR_WHITE);
    }
    Raster raster = {0};
    REQUIRE(density_prepare(&raster.density, SIDE, SIDE));
    REQUIRE(raster_gather(&raster, &(Attractor){figure.ifs, figure.extent, to_pixels, {white, false}},
                          &(RasterEffort){1, 2, 1, cpu_best()}));
    double *mass = lasting(SIDE * SIDE, sizeof *mass);
    for (int i = 0; i < SIDE * SIDE; i++) {
        mass[i] = raster.density.grid.cells[(i / SIDE + 1) * raster.density.grid.stride + i % SIDE + 1]
                      .v[CELL_MASS];
    }
    raster_free(&raster);
    return mass;
}

static Affine centered(Figure figure) {
    return affine_compose(affine_translation((Vec2){SIDE / 2.0, SIDE / 2.0}),
                          affine_fitting(figure.extent.bounds, 0.9 * SIDE));
}

static Vec2 center_of_pixel(int index) {
    const int row = index / SIDE;
    return (Vec2){index % SIDE + 0.5, row + 0.5};
}

Test(raster, density_has_the_moments_of_the_measure) {
    static const char *const systems[] = {"fern",   "sierpinski", "spiral",    "maple",
                                          "dragon", "seahorse",   "word: NOEL"};
    for (size_t s = 0; s < COUNT_OF(systems); s++) {
        const Figure figure = figure_of(systems[s]);
        const Affine to_pixels = centered(figure);
        const double *mass = gathered(figure, to_pixels);
        Moments exact;
        REQUIRE(ifs_moments(figure.ifs, &exact));
        const Vec2 mean = affine_apply(to_pixels, exact.mean);
        double sums[6] = {0};
        for (int i = 0; i < SIDE * SIDE; i++) {
            const Vec2 d = vec_sub(center_of_pixel(i), mean);
            const double terms[] = {1, d.x, d.y, d.x * d.x, d.x * d.y, d.y * d.y};
            for (size_t j = 0; j < COUNT_OF(terms); j++) {
                sums[j] += mass[i] * terms[j];
            }
        }
        const double area = to_pixels.a * to_pixels.a;
        EXPECT_NEAR(sums[0], 1, 1e-3);
        EXPECT_NEAR(hypot(sums[1], sums[2]), 0, 0.02);
        EXPECT_NEAR(sums[3], exact.xx * area, 0.5);
        EXPECT_NEAR(sums[4], exact.xy * area, 0.5);
        EXPECT_NEAR(sums[5], exact.yy * area, 0.5);
    }
}

/* The textbook loop, with each point spread over its four nearest pixels. */
static double *chaos_game(Ifs ifs, Affine to_pixels, int points) {
    double *mass = lasting(SIDE * SIDE, sizeof *mass);
    Random random = {5};
    Vec2 point = {0, 0};
    for (int step = -100; step < points; step++) {
        point = affine_apply(ifs.maps[ifs_choose(ifs, random_unit(&random))].affine, point);
        const Vec2 at = vec_sub(affine_apply(to_pixels, point), (Vec2){0.5, 0.5});
        for (int corner = 0; corner < 4 && step >= 0; corner++) {
            const double x = floor(at.x) + (corner & 1);
            const double y = floor(at.y) + (corner >> 1);
            if (x >= 0 && y >= 0 && x < SIDE && y < SIDE) {
                mass[(int)y * SIDE + (int)x] += (1 - fabs(at.x - x)) * (1 - fabs(at.y - y)) / points;
            }
        }
    }
    return mass;
}

Test(raster, density_matches_the_chaos_game) {
    static const char *const systems[] = {"fern", "maple", "coral",
                                          "maps: [[1.05, -.3, .3, 1.05, 0, 0, 1], [0, -.4, .4, 0, 1, 0, 1]]"};
    for (size_t s = 0; s < COUNT_OF(systems); s++) {
        const Figure figure = figure_of(systems[s]);
        const double *ours = gathered(figure, centered(figure));
        const double *textbook = chaos_game(figure.ifs, centered(figure), 3000000);
        double misplaced = 0;
        for (int i = 0; i < SIDE * SIDE; i++) {
            misplaced += fabs(ours[i] - textbook[i]) / 2;
        }
        EXPECT_BETWEEN(misplaced, 0, 0.05);
    }
}

static Points random_points(Random *random) {
    float *values = lasting(4 * KERNEL_POINTS, sizeof *values);
    for (size_t i = 0; i < 4 * KERNEL_POINTS; i++) {
        values[i] = (float)random_unit(random);
    }
    return (Points){values, values + KERNEL_POINTS, values + 2 * KERNEL_POINTS, values + 3 * KERNEL_POINTS,
                    KERNEL_POINTS};
}

static void run_kernels(const Kernels *kernels, Cell cells[2 * GRID_CELLS], uint32_t pixels[GRID_CELLS]) {
    Random random = {9};
    Cell colors[SHADE_LEVELS];
    for (size_t i = 0; i < COUNT_OF(colors); i++) {
        colors[i] = cell_of_color((Color){random_unit(&random), 0.5, (double)i / SHADE_LEVELS, 1});
    }
    // Powers of two, so that fused and separate multiplications put each point in the same cell.
    const SplatParameters how = {64, -16, 16, 32, -8, -4, 0.5F, 3, 128, 2, 1, GRID_SIDE - 1, GRID_SIDE - 3};
    kernels->splat(random_points(&random), &how, colors, (Grid){cells, GRID_SIDE});
    kernels->merge(random_points(&random), &how, (Grid){cells + GRID_CELLS, GRID_SIDE});
    // Few points take another way, and counts that are odd multiples of the lanes leave a vector half full.
    for (size_t count = POINT_LANES; count < KERNEL_POINTS; count *= 3) {
        SplatParameters narrower = how;
        narrower.right -= (float)(count % 7);
        kernels->splat(points_slice(random_points(&random), 0, count), &narrower, colors,
                       (Grid){cells, GRID_SIDE});
        kernels->merge(points_slice(random_points(&random), 0, count), &narrower,
                       (Grid){cells + GRID_CELLS, GRID_SIDE});
    }
    float *levels = lasting(TONE_LEVELS, sizeof *levels);
    for (int i = 0; i < TONE_LEVELS; i++) {
        levels[i] = (float)i / TONE_LEVELS;
    }
    for (size_t i = 0; i < GRID_CELLS; i++) {
        pixels[i] = (uint32_t)random_next(&random) | 0xff000000;
    }
    kernels->shade(cells, GRID_CELLS - 3, &(Shading){levels, 0.9F, 0.4F, 0.3F}, pixels);
}

static void expect_portable_results(Cpu cpu) {
    static Cell cells[2][2 * GRID_CELLS];
    static uint32_t pixels[2][GRID_CELLS];
    memset(cells, 0, sizeof cells);
    run_kernels(&portable_kernels, cells[0], pixels[0]);
    run_kernels(kernels_for(cpu), cells[1], pixels[1]);
    double worst = 0;
    double total = 0;
    for (size_t i = 0; i < 4 * 2 * GRID_CELLS; i++) {
        worst = larger(fabsf(cells[0][i / 4].v[i % 4] - cells[1][i / 4].v[i % 4]) /
                           (1 + cells[0][i / 4].v[i % 4]),
                       worst);
        total += cells[0][i / 4].v[i % 4];
    }
    EXPECT(total > 1000);
    EXPECT_BETWEEN(worst, 0, 1e-4);
    EXPECT_BETWEEN(largest_difference((Picture){(uint8_t *)pixels[0], GRID_SIDE, GRID_SIDE},
                                      (Picture){(uint8_t *)pixels[1], GRID_SIDE, GRID_SIDE}),
                   0, 1);
}

Test(raster, the_vector_kernels_match_the_portable_ones) {
    if (cpu_best() == CPU_PORTABLE) {
        cr_skip_test("this CPU has only the portable kernels");
    }
    for (Cpu cpu = CPU_AVX2; cpu <= cpu_best(); cpu++) {
        expect_portable_results(cpu);
    }
}

Test(raster, every_lit_cell_has_its_tone_listed_once) {
    enum { COUNT = 45, FIRST_LIT = 19 };
    Cell cells[COUNT] = {{{0}}};
    for (int i = FIRST_LIT; i < COUNT; i += 2) {
        cells[i] = (Cell){{1, 1, 1, ldexpf(1, i + TONE_FIRST_EXPONENT)}};
    }
    for (Cpu cpu = CPU_PORTABLE; cpu <= cpu_best(); cpu++) {
        uint32_t indexes[COUNT];
        int seen[TONE_OCTAVES] = {0};
        for (size_t i = kernels_for(cpu)->list_tones(cells, COUNT, indexes); i-- > 0;) {
            seen[indexes[i] / TONE_STEPS_PER_OCTAVE]++;
        }
        for (int octave = 1; octave < TONE_OCTAVES; octave++) {
            EXPECT(seen[octave] == (octave < COUNT && cells[octave].v[CELL_MASS] > 0));
        }
    }
}

Test(raster, threads_never_change_a_pixel) {
    const FrostfernScene *scene =
        scene_of("{size: 400x300, layers: [{type: ifs, system: maple, scale: 1.5}]}", "");
    EXPECT_EQUAL(largest_difference(draw_with(scene, 0, "threads=1"), draw_with(scene, 0, "threads=5")), 0);
    EXPECT_BETWEEN(rms_difference(draw(scene, 0), draw_with(scene, 0, "cpu=portable")), 0, 0.2);
}

Test(raster, a_slight_change_of_the_maps_changes_the_picture_slightly) {
    const char *fern =
        "type: ifs, color: white, system: {maps: [[0,0,0,.16,0,0,.01], [%s,.04,-.04,.85,0,1.6,.85], "
        "[.2,-.26,.23,.22,0,1.6,.07], [-.15,.28,.26,.24,0,.44,.07]]}";
    const Picture still = draw_layer(300, format(fern, "0.85"));
    EXPECT_BETWEEN(rms_difference(still, draw_layer(300, format(fern, "0.85001"))), 0, 0.4);
    EXPECT_BETWEEN(count_above(still, ALPHA, 30), 10000, 20000);
}

Test(raster, colors_go_by_the_last_map) {
    const Picture gasket = draw_layer(200, "type: ifs, system: sierpinski, colors: [lime, blue, red]");
    EXPECT(value_at(gasket, 14, 144, GREEN) == 255 && value_at(gasket, 14, 144, RED) == 0);
    EXPECT(value_at(gasket, 100, 56, BLUE) == 255 && value_at(gasket, 100, 56, GREEN) == 0);
    EXPECT(value_at(gasket, 186, 144, RED) == 255 && value_at(gasket, 186, 144, BLUE) == 0);
}

Test(raster, flat_tone_shows_the_set_whatever_the_weights) {
    const char *square = "type: ifs, size: 1, tone: %s, system: {maps: [[.5,0,0,.5,0,0,20], "
                         "[.5,0,0,.5,1,0,1], [.5,0,0,.5,0,1,1], [.5,0,0,.5,1,1,1]]}";
    EXPECT_NEAR(count_above(draw_layer(200, format(square, "flat")), ALPHA, 250), 100 * 100, 50);
    const int by_log = count_above(draw_layer(200, format(square, "log")), ALPHA, 20);
    EXPECT(count_above(draw_layer(200, format(square, "linear")), ALPHA, 20) < by_log && by_log < 9000);
}

Test(raster, degenerate_systems_draw_what_they_are) {
    const Picture point =
        draw_layer(100, "type: ifs, fit: false, system: {maps: [[.5, 0, 0, .5, .25, .25]]}");
    EXPECT_NEAR(vec_length(vec_sub(centroid_of(point, ALPHA), (Vec2){75, 25})), 0, 0.1);
    const Box line = box_above(
        draw_layer(100, "type: ifs, system: {maps: [[.5,0,0,0,0,0,1], [.5,0,0,0,1,0,1], [.5,0,0,.5,9,9,0]]}"),
        ALPHA, 60);
    EXPECT_NEAR(box_size(line).x, 90, 2);
    EXPECT_BETWEEN(box_size(line).y, 1, 2);
    EXPECT_CONTAINS(errors_of("layers: [{type: ifs, system: {maps: [[.5,0,0,.5,0,0,0]]}}]"),
                    "no map with a weight above 0");
    EXPECT_CONTAINS(errors_of("layers: [{type: ifs, system: {maps: [[.9,0,0,.9,0,0,1], [2,0,0,2,1,0,1]]}}]"),
                    "map 2 stretches by 2");
    EXPECT_CONTAINS(errors_of("layers: [{type: ifs, system: {maps: [{scale: {0: .5, 4: 1.5}}]}}]"),
                    "diverges at 2.");
}
