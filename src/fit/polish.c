#include "fit/polish.h"

#include "base/parallel.h"
#include "fit/closeness.h"
#include "fit/descent.h"
#include "fit/root.h"
#include "fractal/extent.h"
#include "fractal/symmetry.h"

#include <stdlib.h>

enum { STEPS = 30, MOST_DROPS_TRIED = 4 };

static const double SIMPLIFYING_SIDE = 80, SIMPLIFYING_PIECE = 0.15;
static const double FINEST_SIDE = 160, FINEST_PIECE = 0.08;
/* Above this the fractal was not found, and every map helps. */
static const double SMEARED_LOSS = 0.03;
/* A standard deviation. */
static const double THINNEST_PIXELS = 0.5;
/* How much worse a simpler system may score. */
static const double SIMPLICITY_BONUS = 0.15;

/* Thin lines are thicker in a figure than in its copies, which only needless maps can make up for. */
static const double SET_LOSS_WEIGHT = 0.3;

typedef struct Trial {
    Candidate candidate;
    double score;
} Trial;

typedef struct Polishing {
    const Samples *samples;
    const Mask *mask;
    Grid grid;
    Trial best;
    double least_score; /* so that small concessions do not add up */
    Trial trials[MOST_ROOTS + CANDIDATE_MOST_MAPS];
    atomic_bool failed;
} Polishing;

/* A figure in one tone is also judged by where it misses, so that a thin stem counts. */
static bool find_score(const Polishing *polishing, Trial *trial) {
    Candidate judged = trial->candidate;
    bool measured = true;
    if (polishing->samples->shows_set) {
        Ifs ifs;
        Closeness closeness = {0};
        measured = candidate_to_ifs(&judged, &ifs) &&
                   closeness_measure(polishing->mask, ifs, polishing->samples->from_pixels, &closeness);
        judged.loss = SET_LOSS_WEIGHT * judged.loss + closeness.misfit;
        ifs_free(&ifs);
    }
    trial->score = candidate_score(&judged);
    return measured;
}

static bool refine(const Polishing *polishing, Trial *trial, double largest_piece, double to_beat) {
    Collage attractor;
    const bool made = collage_create(&attractor, &polishing->grid, largest_piece);
    if (made) {
        descend(&attractor, &trial->candidate, STEPS, to_beat);
        descend(&attractor, &trial->candidate, STEPS, to_beat); // with pieces chosen afresh
    }
    collage_free(&attractor);
    return made && find_score(polishing, trial);
}

static double map_distance(Affine p, Affine q) {
    return affine_norm((Affine){p.a - q.a, p.b - q.b, p.c - q.c, p.d - q.d}) +
           vec_length((Vec2){p.e - q.e, p.f - q.f});
}

/* A map that all but repeats another leaves its mass to that one. */
static void drop_or_merge(Candidate *candidate, size_t dropped) {
    const Affine map = candidate->maps[dropped];
    const double mass = candidate->masses[dropped];
    candidate_drop(candidate, dropped);
    for (size_t i = 0; i < candidate->count; i++) {
        if (map_distance(map, candidate->maps[i]) < affine_norm(map) / 2) {
            candidate->masses[i] += mass;
            candidate->maps[i] = affine_lerp(candidate->maps[i], map, mass / candidate->masses[i]);
            return;
        }
    }
}

static void run_trial(void *context, size_t index) {
    Polishing *const polishing = context;
    const double hopeless = 4 * polishing->best.candidate.loss + 0.005;
    if (!refine(polishing, &polishing->trials[index], SIMPLIFYING_PIECE, hopeless)) {
        atomic_store(&polishing->failed, true);
    }
}

static int by_score(const void *a, const void *b) {
    const Trial *const one = a;
    const Trial *const other = b;
    return (one->score > other->score) - (one->score < other->score);
}

/* Lists systems with fewer maps than the best, and returns how many. */
static size_t list_simpler(Polishing *polishing, Collage *collage) {
    const Candidate *const best = &polishing->best.candidate;
    Trial *const trials = polishing->trials;
    for (size_t i = 0; i < best->count; i++) {
        trials[i].candidate = *best;
        drop_or_merge(&trials[i].candidate, i);
        descend(collage, &trials[i].candidate, 1, INFINITY);
        trials[i].score = trials[i].candidate.loss;
    }
    qsort(trials, best->count, sizeof *trials, by_score);
    const size_t drops = best->count < MOST_DROPS_TRIED ? best->count : MOST_DROPS_TRIED;
    Candidate rooted[MOST_ROOTS];
    const size_t roots = roots_list(best, rooted);
    for (size_t i = 0; i < roots; i++) {
        trials[drops + i].candidate = rooted[i];
    }
    return drops + roots;
}

static bool adopt_if_as_good(Polishing *polishing, const Trial *trial) {
    polishing->least_score = smaller(polishing->best.score, polishing->least_score);
    const bool is_as_good = trial->score < polishing->least_score + SIMPLICITY_BONUS;
    if (is_as_good) {
        polishing->best = *trial;
    }
    return is_as_good;
}

static bool simplify(Polishing *polishing, const FitOptions *options) {
    Collage collage;
    bool going = collage_create(&collage, &polishing->grid, 1);
    bool changed = polishing->best.candidate.loss < SMEARED_LOSS;
    while (going && changed && polishing->best.candidate.count > 2 && !is_stopped(options->stop)) {
        const size_t count = list_simpler(polishing, &collage);
        parallel_for(options->threads, count, run_trial, polishing);
        going = !atomic_load(&polishing->failed);
        qsort(polishing->trials, count, sizeof *polishing->trials, by_score);
        changed = going && adopt_if_as_good(polishing, &polishing->trials[0]);
    }
    collage_free(&collage);
    return going;
}

/* In whitened units every affine symmetry is a turn or a mirror. It has only the identity where the system
 * does not converge. */
static bool find_symmetry(const Candidate *candidate, Symmetry *symmetry) {
    Ifs ifs;
    Extent extent;
    *symmetry = (Symmetry){0};
    bool found = candidate_to_ifs(candidate, &ifs) && ifs_extent(ifs, &extent);
    if (found && extent.convergence == CONVERGES) {
        const Affine fitting = affine_fitting(extent.bounds, 1);
        Affine back = AFFINE_IDENTITY;
        affine_invert(fitting, &back);
        ifs_conjugate(ifs, fitting);
        found = symmetry_find(ifs, symmetry);
        for (int i = 1; i < symmetry_order(symmetry); i++) {
            symmetry->elements[i] = affine_compose(back, affine_compose(symmetry->elements[i], fitting));
        }
    }
    ifs_free(&ifs);
    return found;
}

static double uprightness(Affine m) {
    return m.a + m.d - (affine_is_mirrored(m) ? 2 : 0);
}

/* Joining a map with a symmetry leaves the attractor as it is, and a textbook's gasket has no turned copies.
 */
static bool straighten(Polishing *polishing) {
    const Candidate *const best = &polishing->best.candidate;
    Symmetry symmetry;
    if (!find_symmetry(best, &symmetry)) {
        return false;
    }
    if (symmetry_order(&symmetry) == 1) {
        return true;
    }
    Trial trial = polishing->best;
    Affine *const maps = trial.candidate.maps;
    for (size_t i = 0; i < best->count; i++) {
        for (int element = 1; element < symmetry_order(&symmetry); element++) {
            const Affine joined = affine_compose(best->maps[i], symmetry.elements[element]);
            maps[i] = uprightness(joined) > uprightness(maps[i]) ? joined : maps[i];
        }
    }
    const bool refined = refine(polishing, &trial, SIMPLIFYING_PIECE, INFINITY);
    if (refined) {
        adopt_if_as_good(polishing, &trial);
    }
    return refined;
}

/* A copy that is thinner than a pixel, such as a stem, becomes a true line, so that it stays one in a zoom.
 */
static void flatten_thin(Candidate *candidate, Vec2 pixel) {
    for (size_t i = 0; i < candidate->count; i++) {
        const Affine m = affine_compose(affine_scaling(1 / pixel.x, 1 / pixel.y), candidate->maps[i]);
        const double length = affine_norm(m);
        const double thickness = fabs(affine_determinant(m)) / larger(length, 1e-9);
        if (thickness < THINNEST_PIXELS && thickness < length / 10) {
            const Vec2 u = vec_polar(
                1, atan2(2 * (m.a * m.c + m.b * m.d), m.a * m.a + m.b * m.b - m.c * m.c - m.d * m.d) / 2);
            const Vec2 across = {-u.y, u.x};
            const Vec2 shift = vec_scale(across, vec_dot(across, (Vec2){m.e, m.f}));
            const Affine onto_line = {u.x * u.x, u.x * u.y, u.x * u.y, u.y * u.y, shift.x, shift.y};
            candidate->maps[i] =
                affine_compose(affine_scaling(pixel.x, pixel.y), affine_compose(onto_line, m));
        }
    }
}

/* Cells much finer than the picture's blur add nothing. */
static double finest_side(const Samples *samples) {
    const Vec2 size = box_size(samples->bounds);
    const double pixels = sqrt(size.x * size.y / (samples->pixel.x * samples->pixel.y));
    return clamp(pixels / larger(samples->blur / 2, 1), SIMPLIFYING_SIDE, FINEST_SIDE);
}

bool polish(Candidate *candidate, const Samples *samples, const Mask *mask, const FitOptions *options,
            double *score) {
    Polishing *const polishing = calloc(1, sizeof *polishing);
    if (!polishing) {
        return false;
    }
    polishing->samples = samples;
    polishing->mask = mask;
    polishing->least_score = INFINITY;
    polishing->best.candidate = *candidate;
    // Straightening comes first as well, since only then do a root and its square turn alike.
    bool done = grid_create(&polishing->grid, samples, SIMPLIFYING_SIDE) &&
                refine(polishing, &polishing->best, SIMPLIFYING_PIECE, INFINITY) && straighten(polishing) &&
                simplify(polishing, options) &&
                (polishing->best.candidate.count == candidate->count || straighten(polishing));
    grid_free(&polishing->grid);
    done = done && grid_create(&polishing->grid, samples, finest_side(samples)) &&
           (is_stopped(options->stop) || refine(polishing, &polishing->best, FINEST_PIECE, INFINITY));
    grid_free(&polishing->grid);
    *candidate = polishing->best.candidate;
    flatten_thin(candidate, samples->pixel);
    *score = polishing->best.score;
    free(polishing);
    return done;
}
