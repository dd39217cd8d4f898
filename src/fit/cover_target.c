#include "fit/cover_target.h"

#include "base/memory.h"
#include "fit/cover_copy.h"

enum { MOST_SAMPLES = 16, LEAST_MARGIN = 4 };

/* Around the shape, as a share of the side of a square as large as its box. */
static const double MARGIN = 0.06;
/* A stroke is widened to at least so many cells. */
static const double LEAST_STROKE = 2;
/* The eye judges a shape by its outline. So the rim counts most: a share of the root of the area, but at most
 * a share of a stroke's width. */
static const double RIM = 0.06;
static const double WIDEST_RIM = 0.6;
/* At the outline, both worth and cost start so high, and they grow by 1 in this share of the rim. */
static const double EDGE_VALUE = 0.5;
static const double VALUE_DISTANCE = 0.2;
static const double MOST_WORTH = 3;
static const double MOST_COST = 7;
/* Beyond the rim, gaps matter less, and let the copies show. */
static const double INNER_WORTH = 0.4;
/* Thin parts and narrow gaps give a shape its character. These are added there. */
static const double THIN_WORTH = 1;
static const double GAP_COST = 1;
static const double PARTING_COST = 6;
/* Half the width of what counts as narrow, and of a gap between separate parts, in rims. */
static const double NARROW = 0.8;
static const double PARTING = 1.1;
/* In rims. */
static const double NEAR = 0.55;

enum { DIRECTIONS = 8 };
/* An eighth of a half turn. */
static const Vec2 DIRECTION_STEP = {0.9238795325112867, 0.3826834323650898};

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
    ink_row(&target->ink, y)[x] = (float)(inside / (samples * samples));
    ink_row(&target->values, y)[x] = (float)emphasis;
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

/* By so many cells on each side. */
static void widen(CoverTarget *target, double reach) {
    const float *ink = target->ink.values;
    float *inside = target->inside.values;
    const size_t cells = ink_area(&target->ink);
    for (size_t i = 0; i < cells; i++) {
        inside[i] = ink[i] > 0 ? 1 - ink[i] : (float)(target->ink.width + target->ink.height);
    }
    spread_distances(&target->inside, 1);
    spread_distances(&target->inside, -1);
    for (size_t i = 0; i < cells; i++) {
        inside[i] = (float)clamp(1 + reach - inside[i], 0, 1);
        target->area += inside[i];
    }
    target->area = larger(target->area, 1);
}

/* How far the points on opposite sides of a cell both have this much ink, in the direction where that is most
 * so. With 1 it finds narrow gaps, and with 0 thin parts. */
static double narrowness(const Ink *inside, Vec2 center, double radius, double ink) {
    Vec2 arm = {radius, 0};
    double least = 1;
    for (int i = 0; i < DIRECTIONS; i++) {
        least = smaller(least, larger(fabs(cover_sample(inside, vec_add(center, arm)) - ink),
                                      fabs(cover_sample(inside, vec_sub(center, arm)) - ink)));
        arm = cover_turned(arm, DIRECTION_STEP);
    }
    return 1 - least;
}

/* From each cell to the outline. */
static void measure_distances(Ink *distances, const Ink *inside) {
    for (int y = 0; y < inside->height; y++) {
        for (int x = 0; x < inside->width; x++) {
            int count = 0;
            for (int near = 0; near < 9; near++) {
                count += cover_pixel(inside, x + near % 3 - 1, y + near / 3 - 1) >= 0.5F;
            }
            ink_row(distances, y)[x] = count % 9 ? 0 : (float)(inside->width + inside->height);
        }
    }
    spread_distances(distances, 1);
    spread_distances(distances, -1);
}

/* Whether separate parts of the shape lie on opposite sides of a point. All is in pixels. */
static bool is_between_parts(const Silhouette *silhouette, Vec2 center, double radius) {
    Vec2 arm = {radius, 0};
    for (int i = 0; i < DIRECTIONS; i++) {
        const int one = silhouette_part_at(silhouette, vec_add(center, arm));
        const int other = silhouette_part_at(silhouette, vec_sub(center, arm));
        if (one && other && one != other) {
            return true;
        }
        arm = cover_turned(arm, DIRECTION_STEP);
    }
    return false;
}

/* `distance` is from the outline, in rims. */
static double worth_at(const CoverTarget *target, Vec2 center, double distance, double rim) {
    const double thin = distance < NARROW ? narrowness(&target->inside, center, NARROW * rim, 0) : 0;
    const double on_rim = smaller(EDGE_VALUE + distance / VALUE_DISTANCE + THIN_WORTH * thin, MOST_WORTH);
    return lerp(on_rim, INNER_WORTH, smoothstep(0.5, 1.5, distance));
}

static double cost_at(const CoverTarget *target, const Silhouette *silhouette, Vec2 center, double distance,
                      double rim) {
    double cost = EDGE_VALUE + distance / VALUE_DISTANCE;
    if (distance < PARTING) {
        const Vec2 p = vec_scale(vec_sub(center, target->origin), target->cell);
        cost += GAP_COST * narrowness(&target->inside, center, NARROW * rim, 1);
        cost += is_between_parts(silhouette, p, PARTING * rim * target->cell) ? PARTING_COST : 0;
    }
    return smaller(cost, MOST_COST);
}

/* Until now, `values` holds the silhouette's emphasis. */
static void set_values(CoverTarget *target, const Silhouette *silhouette) {
    const Ink *inside = &target->inside;
    measure_distances(&target->near, inside);
    const double rim = larger(smaller(RIM * sqrt(target->area), WIDEST_RIM * target->stroke), 1);
    for (int y = 0; y < inside->height; y++) {
        for (int x = 0; x < inside->width; x++) {
            const double share = ink_row(inside, y)[x];
            float *near = &ink_row(&target->near, y)[x];
            const double distance = (*near + 0.5) / rim;
            *near = share < 0.5 ? (float)(1 - smoothstep(0, 2 * NEAR, distance)) : 1;
            const Vec2 center = {x + 0.5, y + 0.5};
            float *value = &ink_row(&target->values, y)[x];
            const double size = share < 0.5 ? cost_at(target, silhouette, center, distance, rim)
                                            : *value * worth_at(target, center, distance, rim);
            *value = (float)((2 * share - 1) * size);
        }
    }
}

bool cover_target_create(CoverTarget *target, const Silhouette *silhouette, double cell,
                         double least_stroke) {
    const double stroke = larger(larger(silhouette->stroke, least_stroke) / cell, LEAST_STROKE);
    const double reach = (stroke - silhouette->stroke / cell) / 2;
    const Vec2 size = vec_scale(box_size(silhouette->box), 1 / cell);
    const double margin = ceil(larger(MARGIN * sqrt(size.x * size.y), LEAST_MARGIN) + reach);
    const int width = (int)ceil(size.x + 2 * margin);
    const int height = (int)ceil(size.y + 2 * margin);
    *target = (CoverTarget){.cell = cell,
                            .origin = vec_sub((Vec2){width / 2.0, height / 2.0},
                                              vec_scale(box_center(silhouette->box), 1 / cell)),
                            .stroke = stroke,
                            .least_ink = smaller(silhouette->stroke / cell, 1) / 2};
    target->box =
        (Box){cover_target_cell(target, silhouette->box.min), cover_target_cell(target, silhouette->box.max)};
    if (!ink_create(&target->ink, width, height) || !ink_create(&target->inside, width, height) ||
        !ink_create(&target->near, width, height) || !ink_create(&target->values, width, height)) {
        return false;
    }
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            sample_cell(target, silhouette, x, y);
        }
    }
    widen(target, reach);
    set_values(target, silhouette);
    return true;
}

void cover_target_free(CoverTarget *target) {
    ink_free(&target->ink);
    ink_free(&target->inside);
    ink_free(&target->near);
    ink_free(&target->values);
}
