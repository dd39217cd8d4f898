/* The convex hull proposes, since its support function gives a center and axes precisely, and a picture of
 * the attractor confirms. */
#include "fractal/symmetry.h"

#include "fractal/extent.h"
#include "fractal/game.h"

#include <stdlib.h>

enum { DIRECTIONS = 120, HARMONICS = 2 * SYMMETRY_MOST_TURNS, POINTS = 24000, PROBES = 2000, SIDE = 128 };

static const double EXACT_ERROR = 0.008;
static const double MOST_ERROR = 0.08;
static const double AXIS_TOLERANCE = 0.04;

typedef struct Silhouette {
    double support[DIRECTIONS]; /* about the center */
    Vec2 center;
    bool near[SIDE + 2][SIDE + 2]; /* the cells that are lit, and their neighbors */
    Vec2 probes[PROBES];
} Silhouette;

static Symmetry symmetry_of(int turns, bool mirrored, Vec2 center, double axis) {
    Symmetry symmetry = {turns, mirrored, center, axis};
    const Affine mirror = {cos(2 * axis), sin(2 * axis), sin(2 * axis), -cos(2 * axis), 0, 0};
    for (int i = 0; i < symmetry_order(&symmetry); i++) {
        const Affine turn = affine_rotation(2 * PI * (i % turns) / turns);
        const Affine linear = i < turns ? turn : affine_compose(turn, mirror);
        symmetry.elements[i] = affine_compose(
            affine_translation(center), affine_compose(linear, affine_translation(vec_scale(center, -1))));
    }
    return symmetry;
}

int symmetry_product(const Symmetry *symmetry, int outer, int inner) {
    const int turns = max_int(symmetry->turns, 1);
    const int turn = outer + (outer < turns ? inner : turns - inner % turns);
    return turn % turns + ((outer < turns) == (inner < turns) ? 0 : turns);
}

int symmetry_inverse(const Symmetry *symmetry, int element) {
    return element && element < symmetry->turns ? symmetry->turns - element : element;
}

int symmetry_nearest(const Symmetry *symmetry, Affine m) {
    int nearest = 0;
    double most = -INFINITY;
    for (int i = 0; i < symmetry_order(symmetry); i++) {
        const Affine s = symmetry_element(symmetry, i);
        const double agreement = s.a * m.a + s.b * m.b + s.c * m.c + s.d * m.d;
        nearest = agreement > most ? i : nearest;
        most = larger(agreement, most);
    }
    return nearest;
}

bool symmetry_is_exact(const Symmetry *symmetry) {
    return symmetry->error < EXACT_ERROR;
}

static Vec2 harmonic(const Silhouette *silhouette, int order) {
    Vec2 sum = {0, 0};
    for (int i = 0; i < DIRECTIONS; i++) {
        sum = vec_add(sum, vec_polar(silhouette->support[i], 2 * PI * order * i / DIRECTIONS));
    }
    return vec_scale(sum, 2.0 / DIRECTIONS);
}

/* The first harmonic is the Steiner point, which every symmetry leaves in place. */
static void center_hull(Silhouette *silhouette) {
    silhouette->center = harmonic(silhouette, 1);
    for (int i = 0; i < DIRECTIONS; i++) {
        silhouette->support[i] -= vec_dot(silhouette->center, vec_polar(1, 2 * PI * i / DIRECTIONS));
    }
}

static int cell_of(double coordinate) {
    return 1 + (int)clamp((coordinate + 0.5) * SIDE, 0, SIDE - 1);
}

static void draw_silhouette(Ifs even, Silhouette *silhouette) {
    Game game = game_after((Game){.ifs = even}, 200);
    for (int i = 0; i < POINTS; i++) {
        game_step(&game);
        silhouette->probes[i / (POINTS / PROBES)] = game.point;
        for (int near = 0; near < 9; near++) {
            silhouette->near[cell_of(game.point.y) + near / 3 - 1][cell_of(game.point.x) + near % 3 - 1] =
                true;
        }
    }
}

static double support_along(const Silhouette *silhouette, Vec2 direction) {
    const double at = (atan2(direction.y, direction.x) / (2 * PI) + 1) * DIRECTIONS;
    return lerp(silhouette->support[(int)at % DIRECTIONS], silhouette->support[((int)at + 1) % DIRECTIONS],
                at - floor(at));
}

/* How far the hull moves, or the share of the points that land off the attractor. */
static double error_of(const Silhouette *silhouette, Affine m) {
    double squares = 0;
    for (int i = 0; i < DIRECTIONS; i++) {
        const Vec2 turned = affine_apply_linear(m, vec_polar(1, 2 * PI * i / DIRECTIONS));
        squares += pow(support_along(silhouette, turned) - silhouette->support[i], 2);
    }
    int strays = 0;
    for (int i = 0; i < PROBES; i++) {
        const Vec2 image = affine_apply(m, silhouette->probes[i]);
        strays += !silhouette->near[cell_of(image.y)][cell_of(image.x)];
    }
    return larger(2 * sqrt(squares / DIRECTIONS), (double)strays / PROBES);
}

/* A larger group must not be much less true: a round blob nearly has every turn. */
static void consider(const Silhouette *silhouette, Symmetry candidate, Symmetry *best) {
    const bool gains = symmetry_order(&candidate) > symmetry_order(best);
    const bool rough = symmetry_order(best) == 1 || !symmetry_is_exact(best);
    const double limit = gains ? (rough ? MOST_ERROR : EXACT_ERROR) : best->error;
    for (int i = 1; i < symmetry_order(&candidate) && candidate.error < limit; i++) {
        candidate.error = larger(error_of(silhouette, candidate.elements[i]), candidate.error);
    }
    if (candidate.error < limit && (gains || symmetry_order(&candidate) == symmetry_order(best))) {
        *best = candidate;
    }
}

/* A mirror's line passes through a crest or a trough of each harmonic. The strongest is the surest. */
static void consider_mirrors(const Silhouette *silhouette, int turns, Symmetry *best) {
    int strongest = 2;
    Vec2 wave = {0, 0};
    for (int order = 2; order <= HARMONICS; order++) {
        const Vec2 other = vec_scale(harmonic(silhouette, order), order);
        if (vec_length(other) > vec_length(wave)) {
            strongest = order;
            wave = other;
        }
    }
    for (int i = 0; i < strongest; i++) {
        const double axis = (atan2(wave.y, wave.x) + i * PI) / strongest;
        const double upright = axis - remainder(axis, PI / 2);
        consider(silhouette, symmetry_of(turns, true, silhouette->center, axis), best);
        // One that is nearly upright or level was meant to be so.
        if (best->mirrored && fabs(remainder(best->axis - upright, PI)) < AXIS_TOLERANCE &&
            !symmetry_is_exact(best)) {
            const double error = best->error;
            *best = symmetry_of(best->turns, true, best->center, upright);
            best->error = error;
        }
    }
}

bool symmetry_find(Ifs ifs, Symmetry *symmetry) {
    *symmetry = (Symmetry){0};
    Ifs even = {0};
    Silhouette *silhouette = calloc(1, sizeof *silhouette);
    const bool found =
        silhouette && ifs_copy(&even, ifs) && ifs_support(ifs, DIRECTIONS, silhouette->support);
    if (found) {
        ifs_weigh_evenly(even);
        center_hull(silhouette);
        draw_silhouette(even, silhouette);
        consider_mirrors(silhouette, 1, symmetry);
        for (int turns = 2; turns <= SYMMETRY_MOST_TURNS; turns++) {
            Symmetry turning = {0};
            consider(silhouette, symmetry_of(turns, false, silhouette->center, 0), &turning);
            if (turning.turns) {
                consider(silhouette, turning, symmetry);
                consider_mirrors(silhouette, turns, symmetry);
            }
        }
    }
    ifs_free(&even);
    free(silhouette);
    return found;
}

Symmetry symmetry_shared(const Symmetry *a, const Symmetry *b) {
    int turns = max_int(a->turns, 1);
    while (max_int(a->turns, 1) % turns || max_int(b->turns, 1) % turns) {
        turns--;
    }
    const Symmetry *truer = a->error <= b->error ? a : b;
    const Symmetry *other = truer == a ? b : a;
    for (int i = 0; a->mirrored && b->mirrored && i < truer->turns; i++) {
        const double axis = truer->axis + PI * i / truer->turns;
        if (fabs(remainder(axis - other->axis, PI / other->turns)) < AXIS_TOLERANCE) {
            return symmetry_of(turns, true, (Vec2){0, 0}, axis);
        }
    }
    return symmetry_of(turns, false, (Vec2){0, 0}, 0);
}
