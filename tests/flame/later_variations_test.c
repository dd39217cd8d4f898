/* The variations that flam3 lacks, and the stages, in every kernel that this CPU runs. The right answers are
 * those of variation_models.py. */
#include "base/random.h"
#include "fractal/flame_blend.h"
#include "support/files.h"
#include "support/flame_maps.h"

#include <stdlib.h>
#include <string.h>

/* A point is x, y, z and its color. An outcome also says whether it is hidden. */
enum { X, Y, Z, COLOR, HIDDEN, START_SIZE = HIDDEN, OUTCOME_SIZE };
enum { STARTS = 16, RANDOM_STARTS = 4, WAVES = 8, MOST_VALUES = STARTS * OUTCOME_SIZE };
enum { FLAM3_VARIATIONS = 99, MOST_CASES = 256, BATCH = 1024, BATCHES = 12 };

/* As a fraction of 1 plus the size of the value. */
static const double POINT_ERROR = 1e-4;

/* Over four standard errors of the difference between our mean of a wave and the recorded one. */
static const double WAVE_ERROR = 0.032;

typedef struct Case {
    const char *attributes; /* NULL ends the list */
    bool is_random;
    double values[MOST_VALUES];
} Case;

static struct {
    double starts[STARTS * START_SIZE];
    double waves[WAVES * OUTCOME_SIZE];
    Case cases[MOST_CASES];
} table;

static void read_numbers(char *at, double *numbers, size_t count) {
    for (size_t i = 0; i < count; i++) {
        REQUIRE(at && *at);
        numbers[i] = strtod(at, &at);
    }
}

static void read_table(void) {
    const Bytes text = read_file(PROJECT_ROOT "/tests/flame/later_variations.txt");
    Case *next = table.cases;
    for (char *rest = arena_copy_text(&test_arena, text.data, text.count); rest;) {
        char *line = strsep(&rest, "\n");
        const char *head = strsep(&line, ":");
        if (string_equals(head, "starts")) {
            read_numbers(line, table.starts, COUNT_OF(table.starts));
        } else if (string_equals(head, "waves")) {
            read_numbers(line, table.waves, COUNT_OF(table.waves));
        } else if (line && *head != '#') {
            REQUIRE(*line && next + 1 < table.cases + MOST_CASES);
            *next = (Case){head, string_starts_with(line, " waves ")};
            read_numbers(strchr(line + 1, ' '), next->values,
                         next->is_random ? RANDOM_STARTS * WAVES * 2 : MOST_VALUES);
            next++;
        }
    }
}

TestSuite(later_variations, .init = read_table);

typedef struct Batch {
    float values[OUTCOME_SIZE][BATCH];
} Batch;

/* The starts from `first` on, `count` of them in turn. */
static Batch batch_of(size_t first, size_t count) {
    Batch batch = {0};
    for (size_t i = 0; i < BATCH; i++) {
        for (size_t part = 0; part < START_SIZE; part++) {
            batch.values[part][i] = (float)table.starts[(first + i % count) * START_SIZE + part];
        }
    }
    return batch;
}

static Batch moved(const FlameKernels *kernels, const FlameMap *map, Batch batch, uint64_t seed,
                   bool has_depth) {
    uint32_t names[BATCH];
    uint32_t lost[BATCH] = {0};
    Random random = {seed};
    for (size_t i = 0; i < BATCH; i++) {
        names[i] = (uint32_t)random_next(&random);
    }
    const Orbits orbits = {batch.values[X], batch.values[Y], batch.values[COLOR], names,
                           has_depth ? batch.values[Z] : NULL};
    kernels->move(map, 1, 99, orbits, BATCH, lost);
    for (size_t i = 0; i < BATCH; i++) {
        batch.values[HIDDEN][i] = (float)lost[i];
    }
    return batch;
}

static Batch starts_moved(const FlameMap *map) {
    return moved(&portable_flame_kernels, map, batch_of(0, STARTS), 1, true);
}

static double worse(double worst, double error) {
    return isnan(error) ? INFINITY : larger(worst, error);
}

static double point_error(const FlameKernels *kernels, const Case *recorded) {
    const FlameMap map = map_of_attributes(recorded->attributes);
    const Batch batch = moved(kernels, &map, batch_of(0, STARTS), 1, true);
    double worst = 0;
    for (size_t i = 0; i < (size_t)BATCH * OUTCOME_SIZE; i++) {
        const double wanted = recorded->values[i % MOST_VALUES];
        worst = worse(worst,
                      fabs(batch.values[i % OUTCOME_SIZE][i / OUTCOME_SIZE] - wanted) / (1 + fabs(wanted)));
    }
    return worst;
}

static void add_waves(const Batch *batch, double *sums) {
    for (size_t i = 0; i < (size_t)BATCH * WAVES; i++) {
        const size_t wave = i % WAVES;
        float phase = 0;
        for (size_t part = 0; part < OUTCOME_SIZE; part++) {
            phase += (float)table.waves[wave * OUTCOME_SIZE + part] * batch->values[part][i / WAVES];
        }
        sums[2 * wave] += cosf(phase);
        sums[2 * wave + 1] += sinf(phase);
    }
}

static double wave_error(const FlameKernels *kernels, const Case *recorded) {
    const FlameMap map = map_of_attributes(recorded->attributes);
    double sums[RANDOM_STARTS * WAVES * 2] = {0};
    for (size_t i = 0; i < (size_t)RANDOM_STARTS * BATCHES; i++) {
        const Batch batch = moved(kernels, &map, batch_of(i / BATCHES, 1), i, true);
        add_waves(&batch, sums + i / BATCHES * WAVES * 2);
    }
    double worst = 0;
    for (size_t i = 0; i < COUNT_OF(sums); i++) {
        worst = worse(worst, fabs(sums[i] / (BATCH * BATCHES) - recorded->values[i]));
    }
    return worst;
}

static void expect_as_recorded(bool of_random) {
    int count = 0;
    for (const Case *each = table.cases; each->attributes; each++) {
        for (const NamedKernels *named = supported_kernels(); each->is_random == of_random && named->name;
             named++) {
            check_between((of_random ? wave_error : point_error)(named->kernels, each), 0,
                          of_random ? WAVE_ERROR : POINT_ERROR,
                          format("the %s kernel's error for %s", named->name, each->attributes), __FILE__,
                          __LINE__);
            count++;
        }
    }
    EXPECT(count > 0);
}

Test(later_variations, points_land_where_the_models_put_them) {
    expect_as_recorded(false);
}

Test(later_variations, random_points_are_spread_as_the_models_spread_them) {
    expect_as_recorded(true);
}

static bool is_in_a_case(const char *name) {
    bool found = string_equals(name, "crackle_distort") || string_equals(name, "crackle_z"); // tested below
    for (const Case *each = table.cases; each->attributes && !found; each++) {
        const char *spaced = format(" %s", each->attributes);
        found = strstr(spaced, format(" %s=", name)) || strstr(spaced, format(" post_%s=", name));
    }
    return found;
}

Test(later_variations, each_has_recorded_values_for_its_weight_and_all_its_parameters) {
    for (const VariationKind *kind = variation_kinds; kind->name; kind++) {
        const bool is_later = kind >= variation_kinds + FLAM3_VARIATIONS;
        check_true(!is_later || is_in_a_case(kind->name), kind->name, __FILE__, __LINE__);
        for (const Parameter *parameter = kind->parameters; parameter->name; parameter++) {
            const char *name = format("%s_%s", kind->name, parameter->name);
            check_true(!(is_later || parameter->is_later) || is_in_a_case(name), name, __FILE__, __LINE__);
        }
    }
}

/* The share of points whose x or y differ. */
static double share_astray(const Batch *a, const Batch *b) {
    double astray = 0;
    for (size_t i = 0; i < BATCH; i++) {
        const double size = 1 + hypotf(a->values[X][i], a->values[Y][i]);
        astray += !(hypotf(a->values[X][i] - b->values[X][i], a->values[Y][i] - b->values[Y][i]) <
                    POINT_ERROR * size);
    }
    return astray / BATCH;
}

Test(later_variations, a_flame_that_is_said_to_need_no_depth_is_the_same_without_it) {
    int flat = 0;
    for (const Case *each = table.cases; each->attributes; each++) {
        FlameMap map = map_of_attributes(each->attributes);
        const bool needs = flame_needs_depth(&(Flame){&map, 1});
        for (const NamedKernels *named = supported_kernels(); !needs && named->name; named++, flat++) {
            const Batch with = moved(named->kernels, &map, batch_of(0, STARTS), 1, true);
            const Batch without = moved(named->kernels, &map, batch_of(0, STARTS), 1, false);
            check_between(share_astray(&with, &without), 0, 0.002, each->attributes, __FILE__, __LINE__);
        }
    }
    EXPECT(flat > 50);
}

/* At a scale of 0 each point goes to its cell's site. The lattice's spacing is 1 after the weight. */
static Batch crackle_sites(const FlameKernels *kernels, double z) {
    const FlameMap map = map_of_attributes(format(
        "crackle='20' crackle_cellsize='0.1' crackle_scale='0' crackle_distort='0.4' crackle_z='%g'", z));
    return moved(kernels, &map, batch_of(0, 1), 1, false);
}

Test(later_variations, crackle_shifts_its_sites_by_a_noise_that_changes_smoothly_with_z) {
    for (const NamedKernels *named = supported_kernels(); named->name; named++) {
        const Batch sites = crackle_sites(named->kernels, 0.399);
        const Batch near = crackle_sites(named->kernels, 0.401);
        const Batch far = crackle_sites(named->kernels, 0.8);
        double variance = 0;
        double jumps = 0;
        for (size_t i = 0; i < BATCH; i++) {
            variance +=
                (pow(remainder(sites.values[X][i], 1), 2) + pow(remainder(sites.values[Y][i], 1), 2)) / 2 /
                BATCH;
            jumps += fabsf(sites.values[X][i] - near.values[X][i]) > 0.01;
        }
        EXPECT_NEAR(sqrt(variance), 0.4 * 0.3, 0.012);
        EXPECT_BETWEEN(jumps / BATCH, 0, 0.02);
        EXPECT_BETWEEN(share_astray(&sites, &far), 0.95, 1);
    }
}

/* Each start has a color of its own. */
static const double *start_with_color(double color) {
    const double *start = table.starts;
    while (fabs(start[COLOR] - color) > POINT_ERROR) {
        start += START_SIZE;
        REQUIRE(start < table.starts + COUNT_OF(table.starts));
    }
    return start;
}

Test(later_variations, smartcrop_in_mode_2_replaces_a_cropped_point_by_one_that_passed) {
    const FlameMap map = map_of_attributes(
        "linear='1' post_smartcrop='2' post_smartcrop_cropmode='2' post_smartcrop_static='2'");
    for (const NamedKernels *named = supported_kernels(); named->name; named++) {
        const Batch batch = moved(named->kernels, &map, batch_of(2, STARTS - 2), 1, true);
        for (size_t i = 0; i < BATCH; i++) {
            const double *lender = start_with_color(batch.values[COLOR][i]);
            EXPECT(larger(fabs(lender[X]), fabs(lender[Y])) < 1 && batch.values[HIDDEN][i] == 0);
            for (size_t axis = X; axis <= Z; axis++) {
                EXPECT_NEAR(batch.values[axis][i], 2 * lender[axis], POINT_ERROR);
            }
        }
        EXPECT_EQUAL(moved(named->kernels, &map, batch_of(3, 1), 1, true).values[HIDDEN][0], 1);
    }
}

static const char *const CHAINS[] = {
    "pre_exp='0.5' pre_curl='0.8' pre_curl_c1='0.3' bubble='0.7' post_rotate_x='0.4' post_curl3D='1' "
    "post_curl3D_cy='0.4'",
    "pre_curl='1.2' pre_curl_c1='0.6' pre_exp='0.4' linear='0.6' rotate_y='0.5' post_curl3D='-1' "
    "post_spherical='0.5'",
};

Test(later_variations, a_blend_of_chains_starts_and_ends_as_its_ends_do) {
    const FlameMap ends[] = {map_of_attributes(CHAINS[0]), map_of_attributes(CHAINS[1])};
    for (size_t i = 0; i < 4; i++) {
        const size_t from = i / 2;
        const FlameMap blend = flame_map_blend(&ends[from], &ends[!from], false, i % 2 ? 1 - 1e-7 : 1e-7);
        const Batch wanted = starts_moved(&ends[from ^ i % 2]);
        const Batch found = starts_moved(&blend);
        EXPECT_EQUAL(share_astray(&wanted, &found), 0);
    }
}

static Batch flipped(Batch batch) {
    for (size_t i = 0; i < BATCH; i++) {
        batch.values[Y][i] *= -1;
    }
    return batch;
}

Test(later_variations, a_mirrored_final_map_gives_the_same_picture_through_its_camera) {
    Flame flame = {.final = map_of_attributes(CHAINS[0]), .has_final = true};
    flame.final.camera[CAMERA_PITCH] = 30;
    flame.final.camera[CAMERA_YAW] = 50;
    flame.final.camera[CAMERA_PERSPECTIVE] = 0.2;
    const Batch wanted = starts_moved(&flame.final);
    Flame inside = flame;
    flame_mirror_inside(&inside);
    flame_conjugate(&flame, affine_scaling(1, -1));
    const Batch starts = flipped(batch_of(0, STARTS));
    const Batch from_inside = moved(&portable_flame_kernels, &inside.final, starts, 1, true);
    const Batch from_all = flipped(moved(&portable_flame_kernels, &flame.final, starts, 1, true));
    EXPECT_EQUAL(share_astray(&wanted, &from_inside), 0);
    EXPECT_EQUAL(share_astray(&wanted, &from_all), 0);
}
