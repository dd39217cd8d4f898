/* Each of flam3's variations, in every kernel that this CPU runs, against the values that flam3 gives. */
#include "base/random.h"
#include "flame/kernel.h"
#include "flame/variation_samples.h"
#include "support/files.h"
#include "support/flame_maps.h"

#include <stdlib.h>
#include <string.h>

enum { FLAM3_VARIATIONS = 99 };
enum { MOST_CASES = 512, MOST_VALUES = RANDOM_SAMPLE_POINTS * 2 * WAVES, BATCH = 1024, DRAWS = 128 * BATCH };

/* As a fraction of 1 plus the distance from the origin. flam3 works in doubles, and the kernels in floats. */
static const double POINT_ERROR = 5e-5;

/* The standard error of a wave's mean is at most 1 / sqrt(DRAWS). */
static const double WAVE_ERROR = 0.014;

/* The one case in which we differ from flam3. It has a test of its own. */
static const char RINGS_WITHOUT_A_GAP[] = "rings2='0.7'";

/* A line of variations.txt. */
typedef struct Case {
    const char *attributes; /* NULL ends the list */
    FlameMap map;
    bool is_random;
    double values[MOST_VALUES];
} Case;

typedef struct Batch {
    float x[BATCH], y[BATCH], color[BATCH];
    uint32_t name[BATCH], lost[BATCH];
} Batch;

static Case case_of(char *line) {
    Case parsed = {.attributes = strsep(&line, ":")};
    if (!line) {
        give_up("it has values; run scripts/record-variations", parsed.attributes, 0);
    }
    parsed.map = map_of_attributes(parsed.attributes);
    parsed.map.pre = (Affine){SAMPLE_AFFINE.a, SAMPLE_AFFINE.b, SAMPLE_AFFINE.c,
                              SAMPLE_AFFINE.d, SAMPLE_AFFINE.e, SAMPLE_AFFINE.f};
    parsed.is_random = string_starts_with(line, " waves ");
    char *at = strchr(line + 1, ' ');
    for (size_t i = 0; i < (parsed.is_random ? MOST_VALUES : 2 * SAMPLE_POINTS); i++) {
        REQUIRE(at && *at);
        parsed.values[i] = strtod(at, &at);
    }
    return parsed;
}

static const Case *recorded_cases(void) {
    const Bytes table = read_file(PROJECT_ROOT "/tests/flame/variations.txt");
    Case *cases = lasting(MOST_CASES + 1, sizeof *cases);
    size_t count = 0;
    for (char *rest = arena_copy_text(&test_arena, table.data, table.count); rest;) {
        char *line = strsep(&rest, "\n");
        if (line[0] && line[0] != '#') {
            REQUIRE(count < MOST_CASES);
            cases[count++] = case_of(line);
        }
    }
    return cases;
}

static void move_batch(const FlameKernels *kernels, const FlameMap *map, Batch *batch) {
    kernels->move(map, 1, 99, (Orbits){batch->x, batch->y, batch->color, batch->name}, BATCH, batch->lost);
}

static double point_error(const FlameKernels *kernels, const Case *recorded) {
    Batch batch = {0};
    for (size_t i = 0; i < BATCH; i++) {
        const SamplePoint start = sample_point(i % SAMPLE_POINTS);
        batch.x[i] = start.x;
        batch.y[i] = start.y;
        batch.name[i] = (uint32_t)i;
    }
    move_batch(kernels, &recorded->map, &batch);
    double worst = 0;
    for (size_t i = 0; i < BATCH; i++) {
        const double *wanted = &recorded->values[2 * (i % SAMPLE_POINTS)];
        const bool lost = isnan(wanted[0]);
        if (lost != (batch.lost[i] != 0) || isnan(batch.x[i] + batch.y[i])) {
            return INFINITY;
        }
        const double error = hypot(batch.x[i] - wanted[0], batch.y[i] - wanted[1]);
        worst = lost ? worst : larger(error / (1 + hypot(wanted[0], wanted[1])), worst);
    }
    return worst;
}

static void sum_waves(const FlameKernels *kernels, const FlameMap *map, SamplePoint start, double *sums) {
    Random random = {7};
    for (int done = 0; done < DRAWS; done += BATCH) {
        Batch batch = {0};
        for (size_t i = 0; i < BATCH; i++) {
            batch.x[i] = start.x;
            batch.y[i] = start.y;
            batch.name[i] = (uint32_t)random_next(&random);
        }
        move_batch(kernels, map, &batch);
        for (size_t i = 0; i < BATCH; i++) {
            add_waves(batch.lost[i] ? (SamplePoint){0, 0} : (SamplePoint){batch.x[i], batch.y[i]}, sums);
        }
    }
}

static double wave_error(const FlameKernels *kernels, const Case *recorded) {
    double sums[MOST_VALUES] = {0};
    for (size_t i = 0; i < RANDOM_SAMPLE_POINTS; i++) {
        sum_waves(kernels, &recorded->map, sample_point(i), &sums[i * 2 * WAVES]);
    }
    double worst = 0;
    for (size_t i = 0; i < MOST_VALUES; i++) {
        const double error = fabs(sums[i] / DRAWS - recorded->values[i]);
        worst = isnan(error) ? INFINITY : larger(error, worst);
    }
    return worst;
}

static void expect_agreement(bool of_random, double (*error_of)(const FlameKernels *, const Case *),
                             double allowed) {
    int count = 0;
    for (const Case *recorded = recorded_cases(); recorded->attributes; recorded++) {
        if (recorded->is_random != of_random || string_equals(recorded->attributes, RINGS_WITHOUT_A_GAP)) {
            continue;
        }
        for (const NamedKernels *each = supported_kernels(); each->name; each++, count++) {
            check_between(error_of(each->kernels, recorded), 0, allowed,
                          format("the %s kernel's error for %s", each->name, recorded->attributes), __FILE__,
                          __LINE__);
        }
    }
    EXPECT(count > 0);
}

Test(variations, points_land_where_flam3_puts_them) {
    expect_agreement(false, point_error, POINT_ERROR);
}

Test(variations, random_points_are_spread_as_flam3_spreads_them) {
    expect_agreement(true, wave_error, WAVE_ERROR);
}

/* With rings2_val at its default of 0, rings are 2e-10 wide and the formula comes to `linear`. flam3 counts
 * them in an int, which overflows at 2^31 rings; past there, on x86, it takes radius r to 2 r + 0.43. */
Test(variations, rings2_without_a_gap_differs_from_flam3_only_where_flam3_overflows) {
    const double overflow_radius = 0x1p31 * 2e-10;
    const Case *recorded = recorded_cases();
    while (recorded->attributes && !string_equals(recorded->attributes, RINGS_WITHOUT_A_GAP)) {
        recorded++;
    }
    REQUIRE(recorded->attributes);
    Case corrected = *recorded;
    for (size_t i = 0; i < SAMPLE_POINTS; i++) {
        double *point = &corrected.values[2 * i];
        const double radius = hypot(point[0], point[1]) / recorded->map.variations[0].weight;
        const double factor = radius > overflow_radius ? (radius - overflow_radius) / 2 / radius : 1;
        point[0] *= factor;
        point[1] *= factor;
    }
    for (const NamedKernels *each = supported_kernels(); each->name; each++) {
        check_between(point_error(each->kernels, &corrected), 0, POINT_ERROR, each->name, __FILE__, __LINE__);
    }
}

/* Whether a case moves it off its default, which for a weight is 1. */
static bool is_varied(const Case *cases, VariationParameter which) {
    const float usual = which.index < 0 ? 1 : variation_kinds[which.kind].parameters[which.index].usual;
    for (; cases->attributes; cases++) {
        const Variation *first = cases->map.variations;
        if (first->kind == which.kind &&
            (which.index < 0 ? first->weight : first->parameters[which.index]) != usual) {
            return true;
        }
    }
    return false;
}

Test(variations, each_has_recorded_values_for_its_weight_and_all_its_parameters) {
    const Case *cases = recorded_cases();
    for (int kind = 0; kind < FLAM3_VARIATIONS; kind++) {
        const VariationKind *variation = &variation_kinds[kind];
        for (int index = -1;
             index < 0 || (variation->parameters[index].name && !variation->parameters[index].is_later);
             index++) {
            const char *name = index < 0 ? "weight" : variation->parameters[index].name;
            check_true(is_varied(cases, (VariationParameter){kind, index}),
                       format("variations.txt varies the %s of %s", name, variation->name), __FILE__,
                       __LINE__);
        }
    }
}
