/* Spreading points by all maps finds most boxes quickly, however the copies overlap. The rest are found by
 * splitting the attractor into ever smaller pieces, but only those whose bounds still reach a box that is not
 * known to be held. */
#include "fractal/box_count.h"

#include "fractal/game.h"

#include <stdlib.h>

enum { SETTLING_STEPS = 4096, MOST_WORK = 1 << 23, MOST_CELLS_ACROSS = 700, DEEPEST = 2000, PASSES = 5 };

/* Each pass splits pieces until they are this much smaller. The first stops at the size of a box. */
static const double REFINEMENT = 8;
/* In boxes: what is nearer to a grid line lies on it. */
static const double ON_THE_LINE = 1e-6;

Box box_count_square(Box bounds) {
    const double rounding = 1e-9;
    const Vec2 center = box_center(bounds);
    const double side = box_longer_side(bounds);
    return box_grow((Box){center, center},
                    (side > rounding * larger(vec_length(center), 1e-90) ? side : 1) / 2);
}

typedef struct Search {
    Ifs ifs;
    Box bounds;
    Vec2 sample; /* a point of the attractor */
    Affine to_boxes;
    BoxGrid *grid;
    double smallest; /* in boxes: no smaller piece is split */
    long pieces_left;
} Search;

/* Columns or rows, from the first to the last. */
typedef struct Run {
    size_t first, last;
} Run;

static void hold(BoxGrid *grid, size_t column, size_t row) {
    bool *held = &grid->held[row * grid->across + column];
    grid->count += !*held;
    *held = true;
}

static size_t index_within(double coordinate, Run run) {
    return (size_t)clamp(coordinate + ON_THE_LINE, (double)run.first, (double)run.last);
}

static Run run_between(const BoxGrid *grid, double low, double high) {
    const size_t first = index_within(low, (Run){0, grid->across - 1});
    return (Run){first, index_within(high - 2 * ON_THE_LINE, (Run){first, grid->across - 1})};
}

static bool all_held(const BoxGrid *grid, Run columns, Run rows) {
    for (size_t row = rows.first; row <= rows.last; row++) {
        for (size_t column = columns.first; column <= columns.last; column++) {
            if (!grid->held[row * grid->across + column]) {
                return false;
            }
        }
    }
    return true;
}

/* `piece` leads from the whole attractor to one piece of it, measured in boxes. */
static void search_piece(Search *search, Affine piece, int depth) {
    const Box reach = box_transform(search->bounds, piece);
    const Run columns = run_between(search->grid, reach.min.x, reach.max.x);
    const Run rows = run_between(search->grid, reach.min.y, reach.max.y);
    const Vec2 sample = affine_apply(piece, search->sample);
    hold(search->grid, index_within(sample.x, columns), index_within(sample.y, rows));
    if (--search->pieces_left < 0 || depth == DEEPEST || box_longer_side(reach) < search->smallest) {
        return;
    }
    for (size_t i = 0; i < search->ifs.count && !all_held(search->grid, columns, rows); i++) {
        search_piece(search, affine_compose(piece, search->ifs.maps[i].affine), depth + 1);
    }
}

static bool is_on_a_line(Vec2 point) {
    return smaller(fabs(point.x - round(point.x)), fabs(point.y - round(point.y))) < 2 * ON_THE_LINE;
}

static bool is_inside(const BoxGrid *grid, Vec2 point) {
    const Box whole = {{0, 0}, {(double)grid->across, (double)grid->across}};
    return box_overlaps(box_grow(whole, ON_THE_LINE), (Box){point, point});
}

static void hold_point(BoxGrid *grid, Vec2 point) {
    const Run all = {0, grid->across - 1};
    hold(grid, index_within(point.x, all), index_within(point.y, all));
}

/* For a system without bounds. */
static void play(const Search *search) {
    Game game = {search->ifs, {0}, search->sample};
    for (size_t i = 0; i < MOST_WORK / search->ifs.count; i++) {
        game_step(&game);
        const Vec2 point = affine_apply(search->to_boxes, game.point);
        if (is_inside(search->grid, point)) {
            hold_point(search->grid, point);
        }
    }
}

/* Points of the attractor, with at most one in each cell of a fine grid. */
typedef struct Spread {
    const Search *search;
    size_t across;
    bool *taken;
    Polyline points;
} Spread;

/* Only a piece can tell to which side of a grid line it belongs. */
static void spread_to(Spread *spread, Vec2 point) {
    BoxGrid *grid = spread->search->grid;
    const Vec2 in_boxes = affine_apply(spread->search->to_boxes, point);
    const Vec2 in_cells = vec_scale(in_boxes, (double)spread->across / (double)grid->across);
    const Run all = {0, spread->across - 1};
    bool *taken =
        &spread->taken[index_within(in_cells.y, all) * spread->across + index_within(in_cells.x, all)];
    if (!is_on_a_line(in_boxes)) {
        hold_point(grid, in_boxes);
    }
    if (!*taken) {
        *taken = true;
        polyline_add(&spread->points, point);
    }
}

/* From the fixed points, takes every map of every point, until no new cell is reached. */
static bool spread_points(const Search *search) {
    const Ifs ifs = search->ifs;
    const size_t across = (size_t)smaller(sqrt(MOST_WORK / (double)ifs.count), MOST_CELLS_ACROSS);
    Spread spread = {search, across, calloc(across * across, sizeof(bool))};
    if (!spread.taken) {
        return false;
    }
    for (size_t i = 0; i < ifs.count; i++) {
        Vec2 fixed;
        spread_to(&spread, affine_fixed_point(ifs.maps[i].affine, &fixed) ? fixed : search->sample);
    }
    for (size_t next = 0; next < spread.points.count; next++) {
        for (size_t i = 0; i < ifs.count; i++) {
            spread_to(&spread, affine_apply(ifs.maps[i].affine, spread.points.points[next]));
        }
    }
    const bool done = !spread.points.failed;
    polyline_free(&spread.points);
    free(spread.taken);
    return done;
}

bool box_count(const Figure *figure, BoxGrid *grid) {
    const Box bounds = figure->extent.bounds;
    const double half = (double)grid->across / 2;
    Search search = {.bounds = bounds,
                     .to_boxes = affine_compose(affine_translation((Vec2){half, half}),
                                                affine_fitting(box_count_square(bounds), 2 * half)),
                     .grid = grid,
                     .smallest = 1,
                     .pieces_left = MOST_WORK};
    if (!ifs_copy(&search.ifs, figure->ifs)) {
        return false;
    }
    ifs_drop_unused(&search.ifs);
    search.sample = game_after((Game){search.ifs, {0}, box_center(bounds)}, SETTLING_STEPS).point;
    bool counted = true;
    if (figure->extent.convergence == CONVERGES) {
        counted = spread_points(&search);
        for (int pass = 0; counted && pass < PASSES; pass++) {
            search_piece(&search, search.to_boxes, 0);
            search.smallest /= REFINEMENT;
        }
    } else {
        play(&search);
    }
    ifs_free(&search.ifs);
    return counted;
}

void box_count_coarsen(const BoxGrid *fine, BoxGrid *grid) {
    const size_t factor = fine->across / grid->across;
    for (size_t i = 0; i < fine->across * fine->across; i++) {
        if (fine->held[i]) {
            hold(grid, i % fine->across / factor, i / fine->across / factor);
        }
    }
}
