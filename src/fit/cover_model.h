/* The score of a set of copies. They are copies of the attractor as it was at the last update, so the gaps
 * between them recur inside each, and yet one can be moved without drawing the others again. */
#pragma once

#include "base/memory.h"
#include "fit/cover_copy.h"
#include "fit/cover_kernel.h"
#include "fit/cover_target.h"

enum { COVER_LEVELS = 7, COVER_HULL_POINTS = 16 };

typedef struct CoverRange {
    double least, most;
} CoverRange;

/* What copies may be like. */
typedef struct CoverRules {
    CoverGroup group;
    size_t most_maps;
    double most_scale;
    CoverRange heights; /* the scale along y */
    CoverRange stretches;
    double overlap_cost; /* of a second copy over a cell, in the units of the target's values */
    double
        halo;   /* the least light in and near the shape, which keeps copies out of one another's fine gaps */
    bool solid; /* copies are taken to have no holes, so that they keep out of one another's */
    double least_hole_share; /* of their weight, that the holes of a solid copy keep */
    bool is_text;            /* so copies must read forward */
} CoverRules;

/* The attractor at half the resolution of the level before. */
typedef struct CoverLevel {
    Ink light;
    CoverTexture texture;
} CoverLevel;

typedef struct CoverModel {
    const CoverTarget *target;
    const CoverRules *rules;
    CoverKernels kernels;
    CoverCanvas canvas; /* with the copies of the last update drawn */
    CoverLevel levels[COVER_LEVELS];
    CoverProbes probes;
    Vec2 hull[COVER_HULL_POINTS]; /* in cells from the origin */
    Vec2 spread;                  /* the attractor's standard deviation along x and y, in cells */
    double area;                  /* the attractor's, in cells */
    Arena arena;
} CoverModel;

/* Its attractor starts as the target. Free it afterwards, also on failure. False when out of memory. */
bool cover_model_create(CoverModel *model, const CoverTarget *target, const CoverRules *rules);
void cover_model_free(CoverModel *model);

/* Clears the canvas and draws the copies. */
void cover_model_draw(CoverModel *model, CoverCopies copies);

/* Moves the attractor this share of one step toward that of the copies, and draws them. */
void cover_model_update(CoverModel *model, CoverCopies copies, double share);

/* Of the canvas: about 1 for a perfect cover. */
double cover_model_score(const CoverModel *model);

/* The area that the canvas leaves bare, covers twice or spills over, as a share of the target's. */
double cover_model_mismatch(const CoverModel *model);

/* The cells that a twin's map covers, which may reach beyond the grid. */
Box cover_model_bounds(const CoverModel *model, Affine map);
CoverStamp cover_model_stamp(const CoverModel *model, Affine map);

/* The score of the whole target, covered once. */
static inline double cover_model_unit(const CoverModel *model) {
    return model->target->area * COVER_VALUE_UNIT * COVER_FULL;
}

/* About how far a copy of this scale reaches from its center, in pixels. */
static inline double cover_model_radius(const CoverModel *model, double scale) {
    return 1.5 * vec_length(model->spread) * model->target->cell * scale;
}

static inline size_t cover_canvas_size(const CoverCanvas *canvas) {
    return (size_t)canvas->stride * (size_t)canvas->height;
}

static inline CoverCell *cover_canvas_row(const CoverCanvas *canvas, int y) {
    return canvas->cells + (size_t)y * (size_t)canvas->stride;
}

/* The nearest cell, where `p` is off the grid. */
static inline CoverCell cover_canvas_at(const CoverCanvas *canvas, Vec2 p) {
    return cover_canvas_row(canvas,
                            (int)clamp(p.y, 0, canvas->height - 1))[(int)clamp(p.x, 0, canvas->width - 1)];
}
