#include "fit/cover_plan.h"

#include "fit/cover_symmetry.h"

enum {
    USUAL_MOST_MAPS = 128,
    DRAWING_MOST_MAPS = 256,
    FEW_MAPS = 48,
    FINEST_SIDE = 220,
    LONGEST_GRID = 2000
};

/* A larger copy is hard to tell from the whole. */
static const double MOST_SCALE = 0.6;
static const double LEAST_SCALE = 0.025;
static const double OVERLAP_COST = 0.4;
static const double HALO = 0.33;
static const double FIRST_PRICE = 0.02;
/* What a map must add, unless more maps were asked for than that would give. */
static const double USUAL_PRICE = 0.0005;
/* What all the maps that were asked for would cost together at the least price. */
static const double ASKED_PRICE = 0.03;
/* A copy on a stroke can add no more than the square of its scale. A map costs at most this share of that. */
static const double STROKE_PRICE = 0.2;
/* A shape is a line drawing if all copies, each as wide as a stroke, have less than this share of its area.
 */
static const double DRAWING_AREA = 0.1;
/* The lines of a drawing are widened to at most this share of its side, and to fill at most so much of its
 * box. */
static const double WIDENING = 1.3; /* times the length of line that falls to each copy */
static const double MOST_WIDENING = 0.05;
static const double MOST_WIDENED_FILL = 0.3;

/* The height of a copy of text, in widths of a stroke. */
static const double TEXT_THICKEST = 1.4;
static const double TEXT_THINNEST = 0.4;
/* A long word may be condensed, until it is this many times as wide as high, so that it fits short strokes.
 */
static const double TEXT_LEAST_ASPECT = 1.6;
static const double TEXT_MOST_STRETCH = 4;
static const double TEXT_LEAST_STRETCH = 0.8;
static const double TEXT_OVERLAP_COST = 0.65;
/* In squares as wide as a stroke. */
static const double TEXT_PRICE = 0.12;
/* Cells across a stroke, on the finest grid. */
static const double TEXT_STROKE_CELLS = 12;
/* Text with so many such squares, about ten letters, gets TEXT_EFFORT of a shape's work. */
static const double TEXT_USUAL_SQUARES = 90;
static const double TEXT_EFFORT = 0.3;
/* In shorter text the copies are large beside the letters, which stay legible only if they overlap more. */
static const double SHORT_TEXT_SQUARES = 32;
static const double SHORT_TEXT_PRICE = 0.0015;
static const double SHORT_TEXT_HOLE_SHARE = 0.35;

/* `cell` is a multiple of the finest grid's. */
static const CoverStage stages[COVER_STAGES] = {{2.6, COVER_MOST_RUNS, 20, 8e8, {0.5, 0.5}},
                                                {1.8, 4, 24, 10e8, {0.5, 0.4}},
                                                {1.4, 1, 40, 6e8, {0.4, 0.15}},
                                                {1, 1, 24, 5e8, {0.15, 0}}};

/* The side of a square as large as the shape's box. */
static double side_of(const Silhouette *silhouette) {
    return sqrt(box_size(silhouette->box).x * box_size(silhouette->box).y);
}

static void set_stages(CoverPlan *plan, const Silhouette *silhouette, double cell, double effort) {
    for (int i = 0; i < COVER_STAGES; i++) {
        plan->stages[i] = stages[i];
        plan->stages[i].cell *= larger(cell, box_longer_side(silhouette->box) / LONGEST_GRID);
        plan->stages[i].work *= effort;
        // Letters hardly depend on one another, so one run with all the work is better.
        plan->stages[i].runs = plan->rules.is_text ? 1 : stages[i].runs;
    }
}

/* Copies along a thin line must be large enough to reach one another, and so be wider than it. */
static double widened_stroke(const Silhouette *silhouette, double maps) {
    const double side = side_of(silhouette);
    const double length = silhouette->area / silhouette->stroke;
    const double widest = smaller(MOST_WIDENING * side, MOST_WIDENED_FILL * side * side / length);
    return larger(silhouette->stroke, smaller(WIDENING * length / maps, widest));
}

static bool is_drawing(const Silhouette *silhouette, double maps) {
    const double on_stroke = silhouette->stroke / side_of(silhouette);
    return maps * on_stroke * on_stroke < DRAWING_AREA;
}

static double usual_maps(const Silhouette *silhouette, double most_scale) {
    // Enough to line a drawing's strokes, and to cover the shape at all where copies must be small.
    const double in_line = silhouette->area / silhouette->stroke / (MOST_WIDENING * side_of(silhouette));
    const double for_lines =
        is_drawing(silhouette, USUAL_MOST_MAPS) ? smaller(in_line, DRAWING_MOST_MAPS) : 0;
    return floor(clamp(larger(for_lines, 2 / (most_scale * most_scale)), USUAL_MOST_MAPS, IFS_MOST_MAPS));
}

static CoverPlan plan_shape(const Silhouette *silhouette, size_t asked, double most_scale) {
    const double maps = asked ? (double)asked : usual_maps(silhouette, most_scale);
    const bool drawing = is_drawing(silhouette, smaller(larger(maps, FEW_MAPS), USUAL_MOST_MAPS));
    const double effort = clamp(sqrt(maps / USUAL_MOST_MAPS), 1, 3);
    // A few copies must be large.
    const double largest = smaller(most_scale, clamp(sqrt(1.2 / maps), MOST_SCALE, 0.8));
    const double stroke = drawing ? widened_stroke(silhouette, maps) : silhouette->stroke;
    const double on_stroke = stroke / side_of(silhouette);
    const double smallest = smaller(smaller(LEAST_SCALE / effort, largest), on_stroke / 2);
    const double price =
        asked ? smaller(ASKED_PRICE / maps, USUAL_PRICE) : USUAL_PRICE * USUAL_MOST_MAPS / maps;
    CoverPlan plan = {.rules = {.group = cover_symmetry_find(silhouette, (int)maps),
                                .most_maps = (size_t)maps,
                                .most_scale = largest,
                                .heights = {smallest, largest},
                                .stretches = {1, 1},
                                .overlap_cost = OVERLAP_COST,
                                .halo = HALO,
                                .solid = drawing,
                                .least_hole_share = 1},
                      .first_price =
                          smaller(FIRST_PRICE, smaller(largest * largest / 8, 2 * on_stroke * on_stroke)),
                      .least_price = smaller(price, STROKE_PRICE * on_stroke * on_stroke),
                      .least_stroke = stroke};
    set_stages(&plan, silhouette, side_of(silhouette) / FINEST_SIDE / sqrt(effort), effort);
    return plan;
}

static CoverPlan plan_text(const Silhouette *silhouette, size_t asked, double most_scale) {
    const Vec2 size = box_size(silhouette->box);
    const double squares = silhouette->area / (silhouette->stroke * silhouette->stroke);
    const double stroke = silhouette->stroke / smaller(size.x, size.y);
    const double largest = smaller(most_scale, MOST_SCALE);
    const double length = smoothstep(SHORT_TEXT_SQUARES, 2 * SHORT_TEXT_SQUARES, squares);
    const double highest = smaller(TEXT_THICKEST * stroke, largest);
    const double price = lerp(SHORT_TEXT_PRICE, TEXT_PRICE / squares, length);
    CoverPlan plan = {.rules = {.group = cover_group(1, false, (Vec2){1, 0}),
                                .most_maps = asked ? asked : IFS_MOST_MAPS,
                                .most_scale = smaller(highest / TEXT_LEAST_STRETCH, largest),
                                .heights = {highest * TEXT_THINNEST / TEXT_THICKEST, highest},
                                .stretches = {TEXT_LEAST_STRETCH, clamp(size.x / size.y / TEXT_LEAST_ASPECT,
                                                                        1, TEXT_MOST_STRETCH)},
                                .overlap_cost = lerp(OVERLAP_COST, TEXT_OVERLAP_COST, length),
                                .solid = true,
                                .least_hole_share = lerp(SHORT_TEXT_HOLE_SHARE, 1, length),
                                .is_text = true},
                      .first_price = 4 * price,
                      .least_price = price};
    const double usual = side_of(silhouette) / FINEST_SIDE;
    set_stages(&plan, silhouette, clamp(silhouette->stroke / TEXT_STROKE_CELLS, usual / 3, usual * 1.5),
               TEXT_EFFORT * clamp(squares / TEXT_USUAL_SQUARES, 0.8, 4));
    return plan;
}

CoverPlan cover_plan(const Silhouette *silhouette, const FitOptions *options) {
    const size_t asked = options->most_maps < IFS_MOST_MAPS ? options->most_maps : IFS_MOST_MAPS;
    const double most_scale = options->most_scale > 0 ? larger(options->most_scale, LEAST_SCALE) : 1;
    return (options->is_text ? plan_text : plan_shape)(silhouette, asked, most_scale);
}

void cover_plan_hurry(CoverPlan *plan, double share) {
    for (int i = 0; i < COVER_STAGES; i++) {
        plan->stages[i].work *= share;
        plan->stages[i].cell /= sqrt(sqrt(share));
    }
}
