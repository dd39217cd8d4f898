#include "fit/samples.h"

#include "fit/texture.h"
#include "fractal/ifs.h"

#include <stdlib.h>

static const double COARSEST_SPACING = 2;
static const double LEVEL_RATIO = 0.75;
/* A line has no width to whiten. */
static const double LEAST_VARIANCE_RATIO = 0.01;

static Moments ink_moments(const Ink *ink, size_t *lit) {
    double total = 0;
    Moments sums = {0};
    *lit = 0;
    for (int row = 0; row < ink->height; row++) {
        for (int column = 0; column < ink->width; column++) {
            const double mass = ink_row(ink, row)[column];
            const Vec2 p = {column + 0.5, row + 0.5};
            *lit += mass > 0;
            total += mass;
            sums = (Moments){vec_add(sums.mean, vec_scale(p, mass)), sums.xx + mass * p.x * p.x,
                             sums.xy + mass * p.x * p.y, sums.yy + mass * p.y * p.y};
        }
    }
    const Vec2 mean = vec_scale(sums.mean, 1 / total);
    return (Moments){mean, sums.xx / total - mean.x * mean.x, sums.xy / total - mean.x * mean.y,
                     sums.yy / total - mean.y * mean.y};
}

static void whiten(Samples *samples, Moments moments) {
    const double middle = (moments.xx + moments.yy) / 2;
    const double spread = vec_length((Vec2){(moments.xx - moments.yy) / 2, moments.xy});
    const double major = larger(middle + spread, 1);
    const double minor = larger(middle - spread, LEAST_VARIANCE_RATIO * major);
    const Affine turn = affine_rotation(-atan2(2 * moments.xy, moments.xx - moments.yy) / 2);
    samples->pixel = (Vec2){1 / sqrt(major), 1 / sqrt(minor)};
    samples->from_pixels =
        affine_compose(affine_scaling(samples->pixel.x, samples->pixel.y),
                       affine_compose(turn, affine_translation(vec_scale(moments.mean, -1))));
}

static bool start_level(SampleLevel *level, size_t count, double spacing) {
    count = (count + SAMPLE_LANES - 1) / SAMPLE_LANES * SAMPLE_LANES;
    float *const values = calloc(3 * count + 1, sizeof *values);
    *level =
        values ? (SampleLevel){values, values + count, values + 2 * count, count, spacing} : (SampleLevel){0};
    return values != NULL;
}

static bool list_pixels(Samples *samples, const Ink *ink, size_t lit, SampleLevel *level) {
    if (!start_level(level, lit, sqrt(samples->pixel.x * samples->pixel.y))) {
        return false;
    }
    double total = 0;
    size_t count = 0;
    for (int row = 0; row < ink->height; row++) {
        for (int column = 0; column < ink->width; column++) {
            const float mass = ink_row(ink, row)[column];
            if (mass > 0) {
                const Vec2 p = affine_apply(samples->from_pixels, (Vec2){column + 0.5, row + 0.5});
                samples->bounds = box_include(samples->bounds, p);
                level->x[count] = (float)p.x;
                level->y[count] = (float)p.y;
                level->mass[count++] = mass;
                total += mass;
            }
        }
    }
    for (size_t i = 0; i < count; i++) {
        level->mass[i] = (float)(level->mass[i] / total);
    }
    return true;
}

typedef struct CellSum {
    double x, y, mass;
} CellSum;

/* One point for each cell of a grid, at the cell's center of mass. */
static bool merge(const SampleLevel *pixels, Box bounds, double spacing, SampleLevel *level) {
    const size_t columns = (size_t)(box_size(bounds).x / spacing) + 2;
    const size_t cells = columns * ((size_t)(box_size(bounds).y / spacing) + 2);
    CellSum *const sums = calloc(cells, sizeof *sums);
    size_t count = 0;
    for (size_t i = 0; sums && i < pixels->count && pixels->mass[i] > 0; i++) {
        const size_t column = (size_t)larger((pixels->x[i] - bounds.min.x) / spacing, 0);
        const size_t row = (size_t)larger((pixels->y[i] - bounds.min.y) / spacing, 0);
        CellSum *const sum = &sums[row * columns + column];
        const double mass = pixels->mass[i];
        count += sum->mass == 0;
        *sum = (CellSum){sum->x + mass * pixels->x[i], sum->y + mass * pixels->y[i], sum->mass + mass};
    }
    const bool started = sums && start_level(level, count, spacing);
    count = 0;
    for (size_t i = 0; started && i < cells; i++) {
        if (sums[i].mass > 0) {
            level->x[count] = (float)(sums[i].x / sums[i].mass);
            level->y[count] = (float)(sums[i].y / sums[i].mass);
            level->mass[count++] = (float)sums[i].mass;
        }
    }
    free(sums);
    return started;
}

bool samples_create(Samples *samples, const Ink *ink) {
    *samples = (Samples){.bounds = BOX_EMPTY, .blur = texture_blur(ink), .shows_set = texture_shows_set(ink)};
    size_t lit = 0;
    whiten(samples, ink_moments(ink, &lit));
    SampleLevel pixels;
    bool made = list_pixels(samples, ink, lit, &pixels);
    // Stray ink far from the rest must not make the grids huge.
    const double finest = larger(1.5 * pixels.spacing, box_longer_side(samples->bounds) / 1024);
    double spacing = COARSEST_SPACING;
    while (made && spacing > finest && samples->level_count + 1 < MOST_SAMPLE_LEVELS) {
        made = merge(&pixels, samples->bounds, spacing, &samples->levels[samples->level_count++]);
        spacing *= LEVEL_RATIO;
    }
    samples->levels[samples->level_count++] = pixels;
    return made;
}

void samples_free(Samples *samples) {
    for (size_t i = 0; i < samples->level_count; i++) {
        free(samples->levels[i].x);
    }
    samples->level_count = 0;
}

const SampleLevel *samples_level(const Samples *samples, double spacing) {
    size_t level = 0;
    while (level + 1 < samples->level_count && samples->levels[level].spacing > spacing) {
        level++;
    }
    return &samples->levels[level];
}
