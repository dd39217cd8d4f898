/* The stratified chaos game. The attractor is cut into small pieces on screen, and each piece is drawn by
 * pushing one level of the cloud through the piece's matrix: a level whose points land under a pixel apart.
 */
#include "raster/raster.h"

#include "base/memory.h"
#include "raster/orbit.h"

#include <stdlib.h>

enum { MOST_PIECES = 8192, BUDGET_BISECTIONS = 12 };

/* Points for each lit pixel at quality 1, and the most for each pixel of the attractor's box. */
static const double POINTS_PER_PIXEL = 10;
static const double MOST_POINTS_PER_PIXEL = 7;
/* How many more a deep zoom into overlapping pieces may take. */
static const double PILE_UP_ALLOWANCE = 1.4;

/* In pixels. Any wider, and points leave holes between them. */
static const double WIDEST_SPACING = 0.9;
static const double FINEST_CLOUD = 1000;
static const double LIGHTEST_PIECE = 1e-12;

/* One patch of one piece, as one band draws it. */
struct SplatJob {
    SplatParameters how;
    size_t patch;
};

typedef struct Pass {
    Raster *raster;
    const RasterEffort *effort;
    Coloring coloring;
    Box bounds; /* of the centered system */
    double spacing;
    double points_per_weight;
    bool magnified;    /* the attractor is larger than the view */
    int pyramid_level; /* being drawn */
    Density *target;   /* its grid */
    size_t parity;     /* of the bands being drawn */
} Pass;

static const CloudLevel *level_for(const Pass *pass, const Piece *piece) {
    const Cloud *cloud = &pass->raster->cloud;
    const CloudLevel *level = &cloud->levels[cloud_level_for(cloud, piece->size / pass->spacing)];
    while (level > cloud->levels &&
           (double)level[-1].point_count >= piece->weight * pass->points_per_weight) {
        level--;
    }
    return level;
}

static int pyramid_of(const Pass *pass, const Piece *piece) {
    return pass->magnified ? pyramid_level_for(piece->size / level_for(pass, piece)->resolution) : 0;
}

static double points_needed(const Pass *pass) {
    const Pieces *pieces = &pass->raster->pieces;
    size_t total = 0;
    for (size_t i = 0; i < pieces->count; i++) {
        total += level_for(pass, &pieces->items[i])->point_count;
    }
    return (double)total;
}

/* Where pieces pile up, the light ones hide under the heavy ones and can do with fewer points. */
static void keep_to_budget(Pass *pass, double budget) {
    pass->points_per_weight = INFINITY;
    if (points_needed(pass) <= budget) {
        return;
    }
    double low = log2(budget / 4);
    double high = low + 40;
    for (int step = 0; step < BUDGET_BISECTIONS; step++) {
        const double middle = (low + high) / 2;
        pass->points_per_weight = exp2(middle);
        *(points_needed(pass) > budget ? &high : &low) = middle;
    }
    pass->points_per_weight = exp2(low);
}

static void normalize_weights(Pieces *pieces) {
    double total = 0;
    for (size_t i = 0; i < pieces->count; i++) {
        total += pieces->items[i].weight;
    }
    for (size_t i = 0; i < pieces->count; i++) {
        pieces->items[i].weight = larger(pieces->items[i].weight / total, LIGHTEST_PIECE);
    }
}

/* A band writes only to its own rows and those of the next, so every other band can be drawn at once. The few
 * patches that are taller than that go in a last list, which is drawn alone. */
static bool schedule_job(Raster *raster, SplatJob job, Box reach) {
    const int first = (int)reach.min.y / BAND_ROWS;
    const int spill_limit = (first + 2) * BAND_ROWS - 1;
    const size_t band = reach.max.y < spill_limit ? (size_t)first : raster->band_count - 1;
    job.how.left = (float)floor(reach.min.x);
    job.how.top = (float)floor(reach.min.y);
    job.how.right = (float)floor(reach.max.x) + 1;
    job.how.bottom = (float)floor(reach.max.y) + 1;
    SplatJobs *jobs = &raster->bands[band];
    SplatJob *items = array_reserve(jobs->items, &jobs->capacity, jobs->count + 1, sizeof *items);
    if (items) {
        jobs->items = items;
        items[jobs->count++] = job;
    }
    return items != NULL;
}

static bool schedule_piece(const Pass *pass, const Piece *piece) {
    Raster *raster = pass->raster;
    Density *density = pass->target;
    const Affine to_cells = affine_compose(pyramid_transform(pass->pyramid_level), piece->affine);
    const Box window = density_window(density);
    const Box landing = {window.min, vec_sub(window.max, (Vec2){0.5, 0.5})};
    const CloudLevel *level = level_for(pass, piece);
    const double rounding = 0.01 + 1e-6 * piece->size;
    SplatJob job = {density_splat_parameters(density, to_cells), 0};
    job.how.weight = (float)piece->weight;
    splat_set_color(&job.how, pass->coloring, piece->shade, piece->retention, piece->outermost);
    for (job.patch = level->first_patch; job.patch < level->first_patch + level->patch_count; job.patch++) {
        const Box reach =
            box_grow(box_transform(raster->cloud.patches[job.patch].bounds, to_cells), rounding);
        if (box_overlaps(reach, window)) {
            const Box inside = {{clamp(reach.min.x, 0, landing.max.x), clamp(reach.min.y, 0, landing.max.y)},
                                box_intersect(reach, landing).max};
            density_touch(density, inside);
            if (!schedule_job(raster, job, inside)) {
                return false;
            }
        }
    }
    return true;
}

static void run_jobs(const Pass *pass, const SplatJobs *jobs) {
    const Raster *raster = pass->raster;
    for (size_t i = 0; i < jobs->count && !effort_stopped(pass->effort); i++) {
        const Patch *patch = &raster->cloud.patches[jobs->items[i].patch];
        kernels_for(pass->effort->cpu)
            ->splat(points_slice(raster->cloud.points, patch->first, patch->count), &jobs->items[i].how,
                    pass->coloring.colors, pass->target->grid);
    }
}

static void draw_band(void *context, size_t index) {
    const Pass *pass = context;
    run_jobs(pass, &pass->raster->bands[2 * index + pass->parity]);
}

static void free_bands(Raster *raster) {
    for (size_t i = 0; i < raster->band_count; i++) {
        free(raster->bands[i].items);
    }
    free(raster->bands);
    raster->bands = NULL;
    raster->band_count = 0;
}

static bool empty_bands(Raster *raster) {
    const size_t count = density_band_count(&raster->density) + 1;
    if (count != raster->band_count) {
        free_bands(raster);
        raster->bands = calloc(count, sizeof *raster->bands);
        raster->band_count = raster->bands ? count : 0;
    }
    for (size_t i = 0; i < raster->band_count; i++) {
        raster->bands[i].count = 0;
    }
    return raster->bands != NULL;
}

static bool draw_pieces(Pass *pass) {
    Raster *raster = pass->raster;
    pass->target = pyramid_grid(&raster->pyramid, &raster->density, pass->pyramid_level);
    bool scheduled = empty_bands(raster);
    for (size_t i = 0; i < raster->pieces.count && scheduled; i++) {
        const Piece *piece = &raster->pieces.items[i];
        scheduled = pyramid_of(pass, piece) != pass->pyramid_level || schedule_piece(pass, piece);
    }
    for (pass->parity = 0; pass->parity < 2 && scheduled; pass->parity++) {
        effort_parallel_for(pass->effort, (raster->band_count - pass->parity) / 2, draw_band, pass);
    }
    if (scheduled) {
        run_jobs(pass, &raster->bands[raster->band_count - 1]);
    }
    return scheduled;
}

static bool draw_coarse_to_fine(Pass *pass) {
    Raster *raster = pass->raster;
    for (size_t i = 0; i < raster->pieces.count; i++) {
        pass->pyramid_level = max_int(pyramid_of(pass, &raster->pieces.items[i]), pass->pyramid_level);
    }
    bool drawn =
        pyramid_prepare(&raster->pyramid, &raster->density, pass->pyramid_level) && draw_pieces(pass);
    while (drawn && pass->pyramid_level > 0) {
        pyramid_upsample(&raster->pyramid, &raster->density, pass->pyramid_level--);
        drawn = draw_pieces(pass);
    }
    return drawn;
}

/* From 0 to 1: how far the pieces lie on one another. */
static double crowding_of(Ifs ifs) {
    return smoothstep(1.9, 2.5, ifs_norm_dimension(ifs));
}

/* Small pieces need only a coarse cloud. But where pieces overlap, their number grows faster than their area
 * falls, and a finer cloud, in which the overlaps are merged, pays. */
static double piece_share(Ifs ifs) {
    return lerp(0.08, 0.18, crowding_of(ifs));
}

/* In pixels. Thin sets get closer points for the same cost, and need them, being all edge. Overlapping pieces
 * fill one another's gaps, and can do with wider ones. */
static double point_spacing(Ifs ifs, double quality) {
    const double usual = pow(POINTS_PER_PIXEL, -1 / larger(ifs_dimension(ifs), 1.3));
    return smaller(usual * lerp(1, 1.3, crowding_of(ifs)) / sqrt(quality), WIDEST_SPACING);
}

/* In pixels, of the box around all pieces. */
static double area_shown(const Pass *pass, Box window) {
    const Pieces *pieces = &pass->raster->pieces;
    Box all = BOX_EMPTY;
    for (size_t i = 0; i < pieces->count; i++) {
        const Box piece = box_transform(pass->bounds, pieces->items[i].affine);
        all = box_include(box_include(all, piece.min), piece.max);
    }
    const Vec2 shown = box_size(box_intersect(all, window));
    return (larger(shown.x, 0) + BAND_ROWS) * (larger(shown.y, 0) + BAND_ROWS);
}

static bool gather_centered(Pass *pass, Ifs ifs, Affine to_cells) {
    Raster *raster = pass->raster;
    const Box window = density_window(&raster->density);

    const double size = affine_norm(to_cells);
    const double view = box_longer_side(window);
    const double resolution = smaller(smaller(size, view) * piece_share(ifs) / pass->spacing, FINEST_CLOUD);
    if (!cloud_build(&raster->cloud, ifs, pass->bounds, resolution, pass->effort)) {
        return false;
    }
    const double finest = raster->cloud.levels[raster->cloud.level_count - 1].resolution;
    // Letters that act on more than the whole view do not color it, so a zoom never runs out of colors.
    const Cut cut = {piece_whole(to_cells, larger(size / view, 1)),
                     pass->bounds,
                     window,
                     finest * pass->spacing,
                     MOST_PIECES,
                     2 * view};
    if (!pieces_cut(ifs, &cut, &raster->pieces)) {
        return false;
    }
    normalize_weights(&raster->pieces);
    pass->magnified = size > view;
    const double pile_up = crowding_of(ifs) * smoothstep(4, 16, size / view);
    const double per_pixel = MOST_POINTS_PER_PIXEL * lerp(1, PILE_UP_ALLOWANCE, pile_up);
    keep_to_budget(pass, per_pixel * pass->effort->quality * area_shown(pass, window));
    return draw_coarse_to_fine(pass);
}

bool raster_gather(Raster *raster, const Attractor *attractor, const RasterEffort *effort) {
    const Affine to_cells = density_to_cells(attractor->to_pixels);
    if (attractor->extent.convergence != CONVERGES) {
        return orbit_gather_ifs(&raster->density, attractor, effort);
    }
    if (!box_image_overlaps(attractor->extent.bounds, to_cells, density_window(&raster->density))) {
        return true;
    }
    const Affine centering = affine_fitting(attractor->extent.bounds, 1);
    Affine back = AFFINE_IDENTITY;
    affine_invert(centering, &back);
    Ifs centered;
    if (!ifs_copy(&centered, attractor->ifs)) {
        return false;
    }
    ifs_conjugate(centered, centering);
    Pass pass = {.raster = raster,
                 .effort = effort,
                 .coloring = attractor->coloring,
                 .bounds = box_grow(box_transform(attractor->extent.bounds, centering), 1e-4),
                 .spacing = point_spacing(centered, effort->quality)};
    const bool gathered = gather_centered(&pass, centered, affine_compose(to_cells, back));
    ifs_free(&centered);
    return gathered;
}

void raster_free(Raster *raster) {
    density_free(&raster->density);
    pyramid_free(&raster->pyramid);
    cloud_free(&raster->cloud);
    pieces_free(&raster->pieces);
    free_bands(raster);
    free(raster->histogram);
    thread_pool_free(raster->pool);
    *raster = (Raster){0};
}
