/* A symmetry leaves the centroid in place, and sends each point of the outline to another. */
#include "fit/cover_symmetry.h"

#include "base/memory.h"

enum { MOST_POINTS = 512, AXES = 360, AXIS_REFINEMENTS = 5, ROUND_TURNS = 6, COMPASS_POINTS = 8 };

/* How far a point may land from the outline: a share of the shape's size, but at least so many pixels. */
static const double TOLERANCE = 0.014;
static const double LEAST_TOLERANCE = 0.75;
/* The share of the points that may land farther. */
static const double MOST_STRAYS = 0.01;

typedef struct Outline {
    const Silhouette *silhouette;
    Vec2 points[MOST_POINTS];
    int count;
    double tolerance;
} Outline;

static bool is_inside(const Silhouette *silhouette, Vec2 p) {
    return cover_sample(&silhouette->mask, vec_add(p, silhouette->origin)) >= 0.5F;
}

/* Keeps a fair sample of the points that it is offered. */
static void offer_point(Outline *outline, Vec2 point, uint64_t *offered, Random *random) {
    const uint64_t place =
        ++*offered <= MOST_POINTS ? (uint64_t)outline->count++ : random_below(random, *offered);
    if (place < MOST_POINTS) {
        outline->points[place] = vec_sub(point, outline->silhouette->origin);
    }
}

static void trace_outline(Outline *outline) {
    const Ink *mask = &outline->silhouette->mask;
    Random random = {0};
    uint64_t offered = 0;
    for (int y = 0; y <= mask->height; y++) {
        for (int x = 0; x <= mask->width; x++) {
            const bool inside = cover_pixel(mask, x, y) >= 0.5F;
            if (inside != (cover_pixel(mask, x - 1, y) >= 0.5F)) {
                offer_point(outline, (Vec2){x, y + 0.5}, &offered, &random);
            }
            if (inside != (cover_pixel(mask, x, y - 1) >= 0.5F)) {
                offer_point(outline, (Vec2){x + 0.5, y}, &offered, &random);
            }
        }
    }
}

static bool is_near_outline(const Outline *outline, Vec2 p) {
    const bool inside = is_inside(outline->silhouette, p);
    Vec2 step = {outline->tolerance, 0};
    for (int i = 0; i < COMPASS_POINTS; i++) {
        if (is_inside(outline->silhouette, vec_add(p, step)) != inside ||
            is_inside(outline->silhouette, vec_add(p, vec_scale(step, 0.5))) != inside) {
            return true;
        }
        step = cover_turned(step, (Vec2){M_SQRT1_2, M_SQRT1_2});
    }
    return false;
}

static bool holds(const Outline *outline, const CoverGroup *group) {
    for (int element = 1; element < cover_group_order(group); element++) {
        int strays = 0;
        for (int i = 0; i < outline->count; i++) {
            strays += !is_near_outline(outline, cover_group_apply(group, element, outline->points[i]));
            if (strays > MOST_STRAYS * outline->count) {
                return false;
            }
        }
    }
    return true;
}

/* Least where the mirrored points lie on the outline, halfway between inside and outside. */
static double mirror_error(const Outline *outline, double angle) {
    const Silhouette *silhouette = outline->silhouette;
    const Vec2 twice = cover_direction(2 * angle);
    double error = 0;
    for (int i = 0; i < outline->count; i++) {
        const Vec2 image = cover_turned(cover_conjugate(outline->points[i]), twice);
        error += fabs(cover_sample(&silhouette->mask, vec_add(image, silhouette->origin)) - 0.5);
    }
    return error;
}

static double best_axis(const Outline *outline) {
    double best = 0;
    double least = INFINITY;
    double step = PI / AXES;
    for (int pass = 0; pass <= AXIS_REFINEMENTS; pass++) {
        const double around = best;
        const int reach = pass ? 1 : AXES / 2;
        for (int i = -reach; i <= reach; i++) {
            const double error = mirror_error(outline, around + i * step);
            best = error < least ? around + i * step : best;
            least = smaller(error, least);
        }
        step /= 2;
    }
    return best;
}

static int count_turns(const Outline *outline, int most_turns) {
    int found = 1;
    for (int turns = COVER_MOST_TURNS; turns > 1; turns--) {
        const CoverGroup group = cover_group(turns, false, (Vec2){1, 0});
        if (holds(outline, &group)) {
            // Only a round shape has two numbers of turns in a row.
            if (found == turns + 1) {
                return min_int(ROUND_TURNS, most_turns);
            }
            found = max_int(found, turns);
        }
    }
    int turns = min_int(found, most_turns);
    while (found % turns) {
        turns--;
    }
    return turns;
}

CoverGroup cover_symmetry_find(const Silhouette *silhouette, int most_turns) {
    Outline outline = {silhouette,
                       .tolerance = larger(TOLERANCE * box_longer_side(silhouette->box), LEAST_TOLERANCE)};
    trace_outline(&outline);
    const int turns = count_turns(&outline, most_turns);
    const Vec2 axes[] = {{0, 1}, {1, 0}, cover_direction(best_axis(&outline))};
    for (size_t i = 0; i < COUNT_OF(axes); i++) {
        const CoverGroup group = cover_group(turns, true, axes[i]);
        if (holds(&outline, &group)) {
            return group;
        }
    }
    return cover_group(turns, false, (Vec2){1, 0});
}
