#include "fit/cover_target.h"

#include "base/memory.h"
#include "fit/cover_copy.h"

enum { MOST_SAMPLES = 8, LEAST_MARGIN = 4 };

/* Around the shape, as a share of the side of a square as large as its box. */
static const double MARGIN = 0.06;
/* Lines thinner than a cell are darkened until a typical cell of theirs is this much inside. */
static const double LEAST_TYPICAL = 0.8;
/* Ink costs twice as much this far outside the shape as at its edge, in widths of a stroke. */
static const double FAR_OUTSIDE = 0.3;
static const double MOST_COST = 5;
static const double EDGE_COST = 1;
/* Thin parts give a shape its character, so they count up to this much more. */
static const double THIN_EMPHASIS = 1;
static const double THIN_REACH = 0.4;

static void sample_cell(CoverTarget *target, const Silhouette *silhouette, int x, int y) {
    const int samples = (int)clamp(ceil(target->cell), 3, MOST_SAMPLES);
    double inside = 0;
    double emphasis = 1;
    for (int i = 0; i < samples * samples; i++) {
        const int row = i / samples;
        const Vec2 in_cells = {x + (i % samples + 0.5) / samples, y + (row + 0.5) / samples};
        const Vec2 p =
            vec_add(vec_scale(vec_sub(in_cells, target->origin), target->cell), silhouette->origin);
        const float share = cover_sample(&silhouette->mask, p);
        if (share > 0) {
            // The edge of an enlarged picture is sharpened.
            inside += clamp(0.5 + (share - 0.5) * larger(1, 1 / target->cell), 0, 1);
            emphasis = larger(emphasis, cover_pixel(&silhouette->emphasis, (int)p.x, (int)p.y));
        }
    }
    ink_row(&target->inside, y)[x] = (float)(inside / (samples * samples));
    ink_row(&target->values, y)[x] = (float)emphasis;
}

static void darken_thin_lines(CoverTarget *target) {
    float *inside = target->inside.values;
    double sum = 0;
    double squares = 1e-30;
    for (size_t i = 0; i < ink_area(&target->inside); i++) {
        sum += inside[i];
        squares += inside[i] * inside[i];
    }
    const double factor = larger(LEAST_TYPICAL * sum / squares, 1);
    for (size_t i = 0; i < ink_area(&target->inside); i++) {
        inside[i] = (float)smaller(inside[i] * factor, 1);
        target->area += inside[i];
    }
    target->area = larger(target->area, 1);
}

/* One pass of a chamfer distance transform: down the rows where `way` is 1, and up them where it is -1. */
static void spread_distances(Ink *distances, int way) {
    static const struct {
        int x, y;
        float length;
    } steps[] = {{-1, 0, 1}, {0, -1, 1}, {-1, -1, (float)M_SQRT2}, {1, -1, (float)M_SQRT2}};
    const int area = distances->width * distances->height;
    for (int i = way > 0 ? 0 : area - 1; i >= 0 && i < area; i += way) {
        const int column = i % distances->width;
        const int row = i / distances->width;
        for (size_t k = 0; k < COUNT_OF(steps); k++) {
            const int x = column + way * steps[k].x;
            const int y = row + way * steps[k].y;
            if (x >= 0 && y >= 0 && x < distances->width && y < distances->height) {
                distances->values[i] =
                    (float)smaller(distances->values[i], ink_row(distances, y)[x] + steps[k].length);
            }
        }
    }
}

/* The share of a ring around a cell that lies outside the shape: at most a half beside a straight edge. */
static double openness(const Ink *inside, Vec2 center, double radius) {
    enum { RING_POINTS = 16 };
    const Vec2 turn = {0.9238795325112867, 0.3826834323650898};
    Vec2 arm = {radius, 0};
    double sum = 0;
    for (int i = 0; i < RING_POINTS; i++) {
        sum += cover_sample(inside, vec_add(center, arm));
        arm = cover_turned(arm, turn);
    }
    return 1 - sum / RING_POINTS;
}

static bool set_values(CoverTarget *target, double stroke) {
    const Ink *inside = &target->inside;
    Ink distances;
    if (!ink_create(&distances, inside->width, inside->height)) {
        return false;
    }
    for (size_t i = 0; i < ink_area(inside); i++) {
        distances.values[i] = inside->values[i] >= 0.5F ? 0 : (float)(inside->width + inside->height);
    }
    spread_distances(&distances, 1);
    spread_distances(&distances, -1);
    for (int y = 0; y < inside->height; y++) {
        for (int x = 0; x < inside->width; x++) {
            const double share = ink_row(inside, y)[x];
            const double open =
                share > 0 ? openness(inside, (Vec2){x + 0.5, y + 0.5}, THIN_REACH * stroke) : 0;
            float *value = &ink_row(&target->values, y)[x];
            const double worth = larger(*value, 1 + THIN_EMPHASIS * smoothstep(0.5, 0.85, open));
            const double cost = smaller(
                EDGE_COST + larger(ink_row(&distances, y)[x] - 1, 0) / (FAR_OUTSIDE * stroke), MOST_COST);
            *value = (float)(share * worth - (1 - share) * cost);
        }
    }
    ink_free(&distances);
    return true;
}

bool cover_target_create(CoverTarget *target, const Silhouette *silhouette, double cell) {
    const Vec2 size = vec_scale(box_size(silhouette->box), 1 / cell);
    const double margin = ceil(larger(MARGIN * sqrt(size.x * size.y), LEAST_MARGIN));
    const int width = (int)ceil(size.x + 2 * margin);
    const int height = (int)ceil(size.y + 2 * margin);
    *target = (CoverTarget){.cell = cell,
                            .origin = vec_sub((Vec2){width / 2.0, height / 2.0},
                                              vec_scale(box_center(silhouette->box), 1 / cell))};
    if (!ink_create(&target->inside, width, height) || !ink_create(&target->values, width, height)) {
        return false;
    }
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            sample_cell(target, silhouette, x, y);
        }
    }
    darken_thin_lines(target);
    return set_values(target, larger(silhouette->stroke / cell, 2));
}

void cover_target_free(CoverTarget *target) {
    ink_free(&target->inside);
    ink_free(&target->values);
}
