#include "fit/cover_board.h"

enum { STAMP_WORK = 150, PROBE_WORK = 60, ROUGH_PROBES = 32 };

/* So many random copies are compared, and the best of them is varied so many times. */
enum { CANDIDATES = 70, CLIMBS = 32 };

/* The first variations, as a share of the copy's size. */
static const double CLIMB_REACH = 0.36;
static const double STEP_GROWTH = 1.2;
static const double STEP_SHRINKAGE = 0.5;
/* The sine of how far text may lean back from upward. */
static const double MOST_LEAN = 0.3;
/* In cells. */
static const double MOST_STEP = 2;
/* Candidates are up to this many times larger or smaller than wished. */
static const double SCALE_RANGE = 1.8;

static const CoverGroup *group_of(const CoverBoard *board) {
    return &board->model->rules->group;
}

static CoverStamp stamp_of(CoverBoard *board, const CoverCopy *copy, int twin) {
    const CoverStamp stamp = cover_model_stamp(board->model, cover_twin_map(group_of(board), copy, twin));
    board->work += STAMP_WORK + (stamp.width + COVER_LANES / 2) * stamp.height;
    return stamp;
}

void cover_board_draw(CoverBoard *board, const CoverCopy *copy) {
    for (int twin = 0; twin < cover_twin_count(group_of(board), copy); twin++) {
        const CoverStamp stamp = stamp_of(board, copy, twin);
        board->score += board->model->kernels.draw(&board->canvas, &stamp);
    }
}

static void erase_twins(CoverBoard *board, const CoverCopy *copy, int first) {
    for (int twin = first; twin < cover_twin_count(group_of(board), copy); twin++) {
        const CoverStamp stamp = stamp_of(board, copy, twin);
        CoverSlope unused;
        board->score += board->model->kernels.erase(&board->canvas, &stamp, &unused);
    }
}

void cover_board_erase(CoverBoard *board, const CoverCopy *copy) {
    erase_twins(board, copy, 0);
}

/* Text reads to the right, or upward if it is steep. */
static Vec2 readable(Vec2 direction) {
    const Vec2 limit = {direction.y < 0 ? -MOST_LEAN : MOST_LEAN,
                        copysign(sqrt(1 - MOST_LEAN * MOST_LEAN), direction.y)};
    return direction.x < limit.x ? limit : direction;
}

static void obey_rules(const CoverBoard *board, CoverCopy *copy) {
    const CoverRules *rules = board->model->rules;
    copy->direction = rules->is_text ? readable(copy->direction) : copy->direction;
    const double height = clamp(copy->scale * copy->stretch, rules->heights.least,
                                smaller(rules->heights.most, board->most_scale));
    copy->stretch = clamp(height / smaller(copy->scale, board->most_scale), rules->stretches.least,
                          rules->stretches.most);
    copy->scale = height / copy->stretch;
    cover_snap(&rules->group, copy);
}

/* Each move shifts a typical point of the copy by about so many cells. */
static void move_copy(const CoverBoard *board, CoverCopy *copy, const double moves[COVER_MOVES]) {
    const CoverModel *model = board->model;
    const Vec2 shift = cover_turned((Vec2){moves[COVER_ALONG], moves[COVER_ACROSS]}, copy->direction);
    const double reach = larger(vec_length(model->spread) * copy->scale, 2 * MOST_STEP);
    const Vec2 direction = cover_turned(copy->direction, (Vec2){1, moves[COVER_TURN] / reach});
    const double growth = 1 + moves[COVER_GROW] / reach;
    const bool stretchy = model->rules->stretches.least < model->rules->stretches.most;
    const double thickness = larger(2 * model->spread.y * copy->scale * copy->stretch, 2 * MOST_STEP);
    copy->center = vec_add(copy->center, vec_scale(shift, model->target->cell));
    copy->direction = vec_scale(direction, 1 / vec_length(direction));
    copy->scale *= growth;
    copy->stretch *= stretchy ? (1 + clamp(moves[COVER_THICKEN] / thickness, -0.5, 0.5)) / growth : 1;
    obey_rules(board, copy);
}

/* Only the signs are meant. */
static void find_slopes(const CoverModel *model, const CoverCopy *copy, const CoverStamp *stamp,
                        const CoverSlope *slope, double slopes[COVER_MOVES]) {
    const Vec2 first =
        vec_sub((Vec2){stamp->left + 0.5, stamp->top + 0.5}, cover_target_cell(model->target, copy->center));
    // The pull along each of the copy's own axes, and its moment in those axes.
    double pulls[2];
    Vec2 moments[2];
    for (int axis = 0; axis < 2; axis++) {
        const double factor = axis ? -1 / copy->stretch : -1;
        const Vec2 about_first = {(double)slope->by_x[axis], (double)slope->by_y[axis]};
        pulls[axis] = factor * (double)slope->sum[axis];
        moments[axis] = cover_turned(vec_add(vec_scale(about_first, factor), vec_scale(first, pulls[axis])),
                                     cover_conjugate(copy->direction));
    }
    const CoverRules *rules = model->rules;
    // At a limit of its stretch, a copy can only grow as a whole.
    const bool held = moments[1].y > moments[0].x ? copy->stretch >= rules->stretches.most
                                                  : copy->stretch <= rules->stretches.least;
    slopes[COVER_ALONG] = pulls[0];
    slopes[COVER_ACROSS] = pulls[1];
    slopes[COVER_TURN] = moments[1].x - moments[0].y;
    slopes[COVER_GROW] = moments[0].x + (held ? moments[1].y : 0);
    slopes[COVER_THICKEN] = moments[1].y;
}

CoverSteps cover_steps(double size) {
    return (CoverSteps){{size, size, size, size, size}};
}

void cover_board_adjust(CoverBoard *board, CoverCopy *copy, CoverSteps *steps) {
    const CoverStamp stamp = stamp_of(board, copy, 0);
    CoverSlope slope;
    board->score += board->model->kernels.erase(&board->canvas, &stamp, &slope);
    erase_twins(board, copy, 1);
    double slopes[COVER_MOVES];
    find_slopes(board->model, copy, &stamp, &slope, slopes);
    for (int i = 0; i < COVER_MOVES; i++) {
        const double factor = slopes[i] * steps->sizes[i] > 0 ? STEP_GROWTH : STEP_SHRINKAGE;
        steps->sizes[i] =
            copysign(smaller(fabs(steps->sizes[i]) * (steps->started ? factor : 1), MOST_STEP), slopes[i]);
    }
    steps->started = true;
    move_copy(board, copy, steps->sizes);
    cover_board_draw(board, copy);
}

int cover_board_gain_at(const CoverBoard *board, Vec2 p) {
    const CoverCanvas *canvas = &board->canvas;
    return cover_gain(cover_canvas_at(canvas, cover_target_cell(board->model->target, p)),
                      canvas->overlap_cost);
}

static int32_t fixed(double value) {
    return (int32_t)(value * (1 << COVER_PROBE_BITS));
}

/* About what a copy would add to the score for each of its maps, if its twins kept clear of it. */
static double promise_of(CoverBoard *board, const CoverCopy *copy, int probes) {
    const CoverModel *model = board->model;
    const Affine m = cover_twin_map(group_of(board), copy, 0);
    const Vec2 center = cover_target_cell(model->target, copy->center);
    const CoverProbeMap map = {fixed(m.a), fixed(m.b),      fixed(m.c),
                               fixed(m.d), fixed(center.x), fixed(center.y)};
    board->work += PROBE_WORK + probes;
    return cover_copy_area(copy) * model->area *
           model->kernels.probe(&board->canvas, &model->probes, probes, &map) / probes;
}

static Vec2 random_direction(Random *random) {
    const Vec2 half = {random_between(random, -1, 1), random_between(random, 1e-9, 1)};
    return vec_scale(cover_turned(half, half), 1 / vec_dot(half, half));
}

static CoverCopy random_copy(CoverBoard *board, CoverWish wish, CoverSite site) {
    const CoverModel *model = board->model;
    const CoverRules *rules = model->rules;
    Random *random = &board->random;
    CoverCopy copy = {.site = site};
    copy.direction = random_direction(random);
    if (rules->is_text && readable(copy.direction).x != copy.direction.x) {
        copy.direction = vec_scale(copy.direction, -1);
    }
    copy.scale = wish.scale * random_between(random, 1, SCALE_RANGE);
    copy.scale /= random_between(random, 1, SCALE_RANGE);
    copy.stretch = random_between(random, rules->stretches.least, rules->stretches.most);
    obey_rules(board, &copy);
    const uint64_t probe = random_below(random, COVER_PROBES);
    const Vec2 anchor =
        vec_scale((Vec2){model->probes.x[probe], model->probes.y[probe]}, model->target->cell);
    copy.center = vec_sub(wish.point, affine_apply_linear(cover_twin_map(&rules->group, &copy, 0), anchor));
    cover_snap(&rules->group, &copy);
    return copy;
}

/* A copy that would lie much over its own twins had better be one with them. */
static CoverSite choose_site(CoverBoard *board, CoverWish wish) {
    const CoverModel *model = board->model;
    const CoverGroup *group = group_of(board);
    const double reach =
        vec_length(model->spread) * model->target->cell * wish.scale * random_between(&board->random, 0, 2);
    CoverCopy on_axis = {wish.point, {1, 0}, .site = COVER_ON_AXIS};
    cover_snap(group, &on_axis);
    if (group->turns > 1 && (vec_length(wish.point) < reach || wish.most_twins < group->turns)) {
        return COVER_AT_CENTER;
    }
    const bool near = vec_length(vec_sub(on_axis.center, wish.point)) < reach;
    return group->mirrored && (near || wish.most_twins < cover_group_order(group)) ? COVER_ON_AXIS
                                                                                   : COVER_ANYWHERE;
}

static double climb(CoverBoard *board, CoverCopy *copy) {
    double best = promise_of(board, copy, COVER_PROBES);
    for (int i = 0; i < CLIMBS; i++) {
        const double reach =
            CLIMB_REACH * (1 - i / (1.2 * CLIMBS)) * vec_length(board->model->spread) * copy->scale;
        double moves[COVER_MOVES];
        for (int move = 0; move < COVER_MOVES; move++) {
            const double unit = random_between(&board->random, -1, 1);
            moves[move] = reach * unit * fabs(unit);
        }
        CoverCopy moved = *copy;
        move_copy(board, &moved, moves);
        const double promise = promise_of(board, &moved, COVER_PROBES);
        if (promise > best) {
            best = promise;
            *copy = moved;
        }
    }
    return best;
}

bool cover_board_propose(CoverBoard *board, CoverWish wish, CoverCopy *copy) {
    const CoverSite site = choose_site(board, wish);
    double best = -INFINITY;
    for (int i = 0; i < CANDIDATES; i++) {
        const CoverCopy candidate = random_copy(board, wish, site);
        const double promise = promise_of(board, &candidate, ROUGH_PROBES);
        if (promise > best) {
            best = promise;
            *copy = candidate;
        }
    }
    best = climb(board, copy);
    const Box box = cover_model_bounds(board->model, cover_twin_map(group_of(board), copy, 0));
    return best > wish.price && cover_twin_count(group_of(board), copy) <= wish.most_twins && box.min.x > 0 &&
           box.min.y > 0 && box.max.x < board->canvas.width && box.max.y < board->canvas.height;
}
