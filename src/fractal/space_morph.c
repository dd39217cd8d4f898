#include "fractal/space_morph.h"

#include "fractal/pacing.h"
#include "fractal/space_preview.h"

#include <stdlib.h>
#include <string.h>

enum { STEPS = 48, DIRECTIONS = 96 };

/* Keeps calm stretches from being rushed through. */
static const double STEADY_SHARE = 0.3;

/* The points of a frame that lie farthest in each of many directions, which give its box from any side. */
typedef struct Hull {
    double points[DIRECTIONS][3];
} Hull;

struct SpaceMorph {
    SpacePairing pairing;
    bool converges;
    double progress[STEPS + 1]; /* by share of the time */
    Hull hulls[STEPS + 1];      /* by progress */
};

/* The Bezier curve of the samples: it keeps their ends and their order, and smooths the rest. */
static double smoothed_at(const double samples[STEPS + 1], double share) {
    double values[STEPS + 1];
    memcpy(values, samples, sizeof values);
    for (int count = STEPS; count > 0; count--) {
        for (int i = 0; i < count; i++) {
            values[i] = lerp(values[i], values[i + 1], share);
        }
    }
    return values[0];
}

/* The directions lie on a Fibonacci spiral. */
static void find_hull(const SpacePreview *preview, Hull *hull) {
    for (int i = 0; i < DIRECTIONS; i++) {
        const double y = 1 - 2.0 * i / (DIRECTIONS - 1);
        const Vec2 across = vec_polar(sqrt(1 - y * y), i * PI * (3 - sqrt(5)));
        double farthest = -INFINITY;
        for (int j = 0; j < SPACE_PREVIEW_POINTS; j++) {
            const double *point = preview->points[j];
            const double reach = point[0] * across.x + point[1] * y + point[2] * across.y;
            if (reach > farthest) {
                farthest = reach;
                memcpy(hull->points[i], point, sizeof hull->points[i]);
            }
        }
    }
}

/* How far points of the same address lie apart, beside the attractor's own size. It shows more in a fuller
 * picture. */
static double movement_between(const SpacePreview *before, const SpacePreview *after) {
    double moved = 0;
    double size = 1e-9;
    for (int i = 0; i < SPACE_PREVIEW_POINTS; i++) {
        for (int axis = 0; axis < 3; axis++) {
            moved += pow(after->points[i][axis] - before->points[i][axis], 2);
            size += pow(after->points[i][axis], 2);
        }
    }
    return sqrt(moved / size) * space_preview_looks(before).body;
}

/* `moved` is the movement so far, by progress. */
static void set_pace(SpaceMorph *morph, double moved[STEPS + 1], bool lingers) {
    for (int i = 0; i <= STEPS; i++) {
        moved[i] = lerp(moved[i] / moved[STEPS], (double)i / STEPS, STEADY_SHARE);
    }
    int step = 0;
    for (int i = 1; i < STEPS; i++) {
        const double level = lingers ? lingering_share((double)i / STEPS) : (double)i / STEPS;
        while (step + 1 < STEPS && moved[step + 1] < level) {
            step++;
        }
        morph->progress[i] = (step + (level - moved[step]) / (moved[step + 1] - moved[step])) / STEPS;
    }
    morph->progress[STEPS] = 1;
}

static bool measure(SpaceMorph *morph, const SpaceEnd ends[END_COUNT], MorphMethod method) {
    const bool paced = method != MORPH_LINEAR;
    SpaceSystem now;
    SpaceSystem next;
    SpacePreview *previews = malloc(2 * sizeof *previews);
    bool made = space_system_create(&now, morph->pairing.count);
    made = space_system_create(&next, morph->pairing.count) && made && previews;
    double moved[STEPS + 2] = {0};
    morph->converges = made;
    for (int i = 0; i <= STEPS && morph->converges; i++) {
        space_pairing_at(&morph->pairing, ends, (double)i / STEPS, now);
        space_pairing_at(&morph->pairing, ends, smaller((i + 1.0) / STEPS, 1), next);
        morph->converges = space_preview_sample(&previews[0], now) &&
                           space_preview_sample(&previews[1], (SpaceSystem){now.ifs, next.maps});
        if (morph->converges) {
            find_hull(&previews[0], &morph->hulls[i]);
            moved[i + 1] = moved[i] + 1e-9 + (paced ? movement_between(&previews[0], &previews[1]) : 0);
        }
    }
    if (morph->converges) {
        set_pace(morph, moved, paced && method != MORPH_POLAR);
    }
    space_system_free(&now);
    space_system_free(&next);
    free(previews);
    return made;
}

static bool choose_pairs(const SpaceEnd ends[END_COUNT], const SpaceChoices *choices, SpacePairing *pairing) {
    const MorphMethod method = choices->method;
    if (!space_pairing_from_links(ends, choices->links, pairing)) {
        return false;
    }
    space_pairing_settle(ends, pairing);
    for (size_t i = 0; i < pairing->count && method == MORPH_LINEAR; i++) {
        pairing->pairs[i].turn.angle = 0;
    }
    return method == MORPH_LINEAR || method == MORPH_POLAR || space_pairing_search(ends, choices, pairing);
}

SpaceMorph *space_morph_plan(const SpaceEnd ends[END_COUNT], const SpaceChoices *choices) {
    SpaceMorph *morph = calloc(1, sizeof *morph);
    if (morph && choose_pairs(ends, choices, &morph->pairing) && measure(morph, ends, choices->method)) {
        return morph;
    }
    space_morph_free(morph);
    return NULL;
}

void space_morph_free(SpaceMorph *morph) {
    if (morph) {
        space_pairing_free(&morph->pairing);
        free(morph);
    }
}

bool space_morph_converges(const SpaceMorph *morph) {
    return morph->converges;
}

const SpacePairing *space_morph_pairing(const SpaceMorph *morph) {
    return &morph->pairing;
}

double space_morph_progress(const SpaceMorph *morph, double share) {
    return smoothed_at(morph->progress, share);
}

Square space_morph_square(const SpaceMorph *morph, double progress, const SpaceMap *view) {
    double x[STEPS + 1];
    double y[STEPS + 1];
    double octave[STEPS + 1];
    for (int i = 0; i <= STEPS; i++) {
        Box bounds = BOX_EMPTY;
        for (int j = 0; j < DIRECTIONS; j++) {
            bounds = box_include(bounds, space_project(view, morph->hulls[i].points[j]));
        }
        x[i] = box_center(bounds).x;
        y[i] = box_center(bounds).y;
        octave[i] = log2(larger(box_longer_side(bounds), 1e-3));
    }
    return (Square){{smoothed_at(x, progress), smoothed_at(y, progress)}, smoothed_at(octave, progress)};
}
