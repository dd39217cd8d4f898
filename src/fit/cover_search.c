#include "fit/cover_search.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_REMOVED = 3, MOST_ADDED = MOST_REMOVED + 1, NEIGHBORS = 4, MOST_NEAR = MOST_REMOVED + NEIGHBORS };
/* How often copies are adjusted: all at the start of a round, a new one alone, and then with its neighbors.
 */
enum { SETTLING_STEPS = 6, NEW_STEPS = 3, JOINT_STEPS = 8 };
enum { BARE_POINTS = 6, TRIAL_WORK = 2000 };

/* The first steps, in cells. */
static const double NEW_STEP = 0.6;
static const double NEIGHBOR_STEP = 0.3;
/* A neighbor with over so many times the scale of the change is too slow to adjust. */
static const double LARGEST_NEIGHBOR = 2;
/* The share of the trials that only add a copy. */
static const double ADD_SHARE = 0.2;
/* A trial may yet gain so many times what its last two steps did. */
static const double HOPE = 3;
/* A copy that adds less than this share of its price is not tried, or is dropped at once. */
static const double LEAST_WORTH = 0.3;
/* Where several copies replace others, the later ones are looked for at this share of the scale. */
static const double LATER_SCALE = 0.7;

typedef struct Search Search;

typedef struct Region {
    const Search *search;
    int index;
    Vec2 site;          /* it has the points that are nearer to this than to any other region's */
    CoverCopies copies; /* its own */
    int spare;          /* how many more maps it may have */
    CoverBoard board;
} Region;

struct Search {
    const CoverModel *model;
    const CoverRound *round;
    double price; /* in the units of the score */
    Region regions[COVER_MOST_REGIONS];
};

/* A change to the last copies of a region. Those that it may move or remove are kept here as they were. */
typedef struct Trial {
    CoverCopy before[MOST_NEAR];
    size_t before_count;
    size_t first; /* of the copies that take part */
    int spare;
    int64_t score;
    Vec2 center;
    double scale; /* of what is replaced */
} Trial;

static const CoverGroup *group_of(const Region *region) {
    return &region->search->model->rules->group;
}

/* To the nearest twin of `q`. */
static double distance_between(const CoverGroup *group, Vec2 p, Vec2 q) {
    double least = INFINITY;
    for (int i = 0; i < cover_group_order(group); i++) {
        const Vec2 gap = vec_sub(p, cover_group_apply(group, i, q));
        least = smaller(least, vec_dot(gap, gap));
    }
    return sqrt(least);
}

static int region_of(const Search *search, Vec2 p) {
    int nearest = 0;
    double least = INFINITY;
    for (int i = 0; i < search->round->regions; i++) {
        const double distance = distance_between(&search->model->rules->group, p, search->regions[i].site);
        nearest = distance < least ? i : nearest;
        least = smaller(distance, least);
    }
    return nearest;
}

/* The barest of a few random points in a box that are the region's and worth covering. */
static bool find_bare_point(Region *region, Box box, Vec2 *point) {
    enum { MOST_TRIES = 200, TRY_WORK = 10 };
    int best = 0;
    int found = 0;
    for (int i = 0; i < MOST_TRIES && found < BARE_POINTS; i++) {
        Vec2 p;
        p.x = random_between(&region->board.random, box.min.x, box.max.x);
        p.y = random_between(&region->board.random, box.min.y, box.max.y);
        const int gain = cover_board_gain_at(&region->board, p);
        region->board.work += TRY_WORK;
        found += gain > 0;
        if (gain > best && region_of(region->search, p) == region->index) {
            best = gain;
            *point = p;
        }
    }
    return best > 0;
}

/* Moves the copy nearest to the trial's center into the trial. False if there is none that small. */
static bool enlist_nearest(Region *region, Trial *trial, double most_scale) {
    CoverCopy *items = region->copies.items;
    size_t nearest = trial->first;
    double least = INFINITY;
    for (size_t i = 0; i < trial->first; i++) {
        const double distance =
            distance_between(group_of(region), trial->center, items[i].center) -
            random_unit(&region->board.random) * cover_model_radius(region->search->model, items[i].scale);
        if (distance < least && items[i].scale <= most_scale) {
            least = distance;
            nearest = i;
        }
    }
    if (nearest == trial->first) {
        return false;
    }
    const CoverCopy chosen = items[nearest];
    items[nearest] = items[--trial->first];
    items[trial->first] = chosen;
    trial->before[trial->before_count++] = chosen;
    return true;
}

static void remove_nearest(Region *region, Trial *trial, int count) {
    for (int i = 0; i < count && enlist_nearest(region, trial, 1); i++) {
        const CoverCopy *removed = &region->copies.items[--region->copies.count];
        cover_board_erase(&region->board, removed);
        region->spare += cover_twin_count(group_of(region), removed);
        trial->scale = larger(trial->scale, removed->scale);
    }
}

static bool add_copy(Region *region, CoverWish wish) {
    CoverCopy *copy = &region->copies.items[region->copies.count];
    if (region->spare == 0 || !cover_board_propose(&region->board, wish, copy)) {
        return false;
    }
    region->copies.count++;
    region->spare -= cover_twin_count(group_of(region), copy);
    cover_board_draw(&region->board, copy);
    CoverSteps steps = cover_steps(NEW_STEP);
    for (int i = 0; i < NEW_STEPS; i++) {
        cover_board_adjust(&region->board, copy, &steps);
    }
    return true;
}

static void refill(Region *region, const Trial *trial, int count) {
    const Box near = box_grow((Box){trial->center, trial->center},
                              1.3 * cover_model_radius(region->search->model, trial->scale));
    for (int i = 0; i < count; i++) {
        CoverWish wish = {.scale = trial->scale * (i ? LATER_SCALE : 1),
                          .most_twins = region->spare,
                          .price = LEAST_WORTH * region->search->price};
        if (region->spare > 0 && find_bare_point(region, near, &wish.point)) {
            add_copy(region, wish);
        }
    }
}

static double gain_of(const Region *region, const Trial *trial) {
    return (double)(region->board.score - trial->score) +
           region->search->price * (region->spare - trial->spare);
}

/* Gives up as soon as the gain grows too slowly to reach what is needed. */
static void adjust_together(Region *region, Trial *trial, double needed) {
    for (int i = 0; i < NEIGHBORS; i++) {
        enlist_nearest(region, trial, LARGEST_NEIGHBOR * trial->scale);
    }
    CoverSteps steps[MOST_NEAR + MOST_ADDED];
    const size_t count = region->copies.count - trial->first;
    for (size_t i = 0; i < count; i++) {
        steps[i] = cover_steps(NEIGHBOR_STEP);
    }
    double earlier = gain_of(region, trial);
    for (int pass = 1; pass <= JOINT_STEPS; pass++) {
        for (size_t i = 0; i < count; i++) {
            cover_board_adjust(&region->board, &region->copies.items[trial->first + i], &steps[i]);
        }
        if (pass % 2 == 0) {
            const double gain = gain_of(region, trial);
            if (gain + HOPE * larger(gain - earlier, 0.1 * region->search->price) < needed) {
                return;
            }
            earlier = gain;
        }
    }
}

static void undo(Region *region, const Trial *trial) {
    while (region->copies.count > trial->first) {
        cover_board_erase(&region->board, &region->copies.items[--region->copies.count]);
    }
    for (size_t i = 0; i < trial->before_count; i++) {
        region->copies.items[region->copies.count++] = trial->before[i];
        cover_board_draw(&region->board, &trial->before[i]);
    }
    region->spare = trial->spare;
}

static Box grid_box(const CoverTarget *target) {
    const Vec2 size = {target->inside.width, target->inside.height};
    return (Box){vec_scale(target->origin, -target->cell),
                 vec_scale(vec_sub(size, target->origin), target->cell)};
}

/* Adds a copy of any size anywhere. */
static bool try_adding(Region *region, Trial *trial) {
    const CoverModel *model = region->search->model;
    const double unit = random_unit(&region->board.random);
    const double scale = lerp(model->rules->heights.least / model->rules->stretches.most,
                              region->board.most_scale, unit * unit * unit);
    if (!find_bare_point(region, grid_box(model->target), &trial->center) ||
        !add_copy(region,
                  (CoverWish){trial->center, scale, region->spare, LEAST_WORTH * region->search->price})) {
        return false;
    }
    trial->scale = region->copies.items[trial->first].scale;
    return true;
}

/* Replaces a few copies by one fewer, as many, or one more. */
static void try_replacing(Region *region, Trial *trial) {
    Random *random = &region->board.random;
    trial->center = region->copies.items[random_below(random, region->copies.count)].center;
    const int removed = 1 + (int)random_below(random, MOST_REMOVED);
    remove_nearest(region, trial, removed);
    refill(region, trial, removed + (int)random_below(random, 3) - 1);
}

static void try_change(Region *region) {
    const Search *search = region->search;
    Random *random = &region->board.random;
    Trial trial = {.first = region->copies.count, .spare = region->spare, .score = region->board.score};
    region->board.work += TRIAL_WORK;
    if (region->copies.count > 0 && (region->spare == 0 || random_unit(random) > ADD_SHARE)) {
        try_replacing(region, &trial);
    } else if (!try_adding(region, &trial)) {
        return;
    }
    const double needed = -search->round->temperature * search->price * random_unit(random);
    adjust_together(region, &trial, needed);
    if (gain_of(region, &trial) <= needed) {
        undo(region, &trial);
    }
}

static void settle(Region *region) {
    CoverSteps steps[IFS_MOST_MAPS];
    const size_t count = region->copies.count;
    for (int pass = 0; pass < SETTLING_STEPS; pass++) {
        for (size_t i = 0; i < count; i++) {
            steps[i] = pass ? steps[i] : cover_steps(region->search->round->step);
            cover_board_adjust(&region->board, &region->copies.items[i], &steps[i]);
        }
    }
}

static void drop_worthless(Region *region) {
    CoverCopy *items = region->copies.items;
    for (size_t i = region->copies.count; i-- > 0;) {
        const int twins = cover_twin_count(group_of(region), &items[i]);
        const int64_t before = region->board.score;
        cover_board_erase(&region->board, &items[i]);
        if ((double)(before - region->board.score) < LEAST_WORTH * region->search->price * twins) {
            items[i] = items[--region->copies.count];
            region->spare += twins;
        } else {
            cover_board_draw(&region->board, &items[i]);
        }
    }
}

static void search_region(void *context, size_t index) {
    Search *search = context;
    // On this thread's stack, so that its counters share no cache line with another's.
    Region region = search->regions[index];
    const CoverRound *round = search->round;
    const CoverCanvas *canvas = &search->model->canvas;
    memcpy(region.board.canvas.cells, canvas->cells, cover_canvas_size(canvas) * sizeof(CoverCell));
    settle(&region);
    drop_worthless(&region);
    while ((double)region.board.work < round->work / round->regions && !is_stopped(round->stop)) {
        try_change(&region);
    }
    search->regions[index].copies.count = region.copies.count;
}

/* Each site is the center of a copy, and the farthest of a few from the sites before it. */
static void choose_sites(Search *search, CoverCopies copies, Random *random) {
    enum { SITE_TRIES = 3 };
    for (int i = 0; copies.count > 0 && i < search->round->regions; i++) {
        double farthest = -1;
        for (int tries = 0; tries < SITE_TRIES; tries++) {
            const Vec2 site = copies.items[random_below(random, copies.count)].center;
            double distance = INFINITY;
            for (int k = 0; k < i; k++) {
                distance = smaller(
                    distance, distance_between(&search->model->rules->group, site, search->regions[k].site));
            }
            search->regions[i].site = distance > farthest ? site : search->regions[i].site;
            farthest = larger(distance, farthest);
        }
    }
}

static bool divide(Search *search, CoverCopies copies, Arena *arena) {
    const CoverModel *model = search->model;
    const int count = search->round->regions;
    const int order = cover_group_order(&model->rules->group);
    const int spare = (int)(model->rules->most_maps - cover_map_count(&model->rules->group, copies));
    for (int i = 0; i < count; i++) {
        Region *region = &search->regions[i];
        *region = (Region){search, i, .copies = {ARENA_NEW(arena, CoverCopy, model->rules->most_maps + 1)},
                           .spare = (spare / order + count - 1 - i) / count * order + (i ? 0 : spare % order),
                           .board = {model, model->canvas, random_stream(search->round->seed, (uint64_t)i),
                                     search->round->most_scale}};
        region->board.canvas.cells = ARENA_NEW(arena, CoverCell, cover_canvas_size(&model->canvas));
        if (!region->copies.items || !region->board.canvas.cells) {
            return false;
        }
    }
    choose_sites(search, copies, &search->regions[0].board.random);
    for (size_t i = 0; count > 0 && i < copies.count; i++) {
        CoverCopies *own = &search->regions[region_of(search, copies.items[i].center)].copies;
        own->items[own->count++] = copies.items[i];
    }
    return true;
}

bool cover_search(const CoverModel *model, CoverCopies *copies, const CoverRound *round) {
    Search search = {model, round, round->price * cover_model_unit(model)};
    Arena arena = {0};
    const bool divided = divide(&search, *copies, &arena);
    if (divided) {
        thread_pool_run(round->pool, round->threads, (size_t)round->regions, search_region, &search);
        copies->count = 0;
        for (int i = 0; i < round->regions; i++) {
            const CoverCopies *own = &search.regions[i].copies;
            memcpy(copies->items + copies->count, own->items, own->count * sizeof *own->items);
            copies->count += own->count;
        }
    }
    arena_free(&arena);
    return divided;
}
