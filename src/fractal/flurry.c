#include "fractal/flurry.h"

#include "base/memory.h"

#include <stdlib.h>

/* A camera that pulls back further than this sees the snow end. */
static const double MOST_FIELDS = 6;

/* A loop in which the snow hardly moves would need its flakes nose to tail. */
static const double LEAST_SPACING = 1e-3;

typedef struct Column {
    uint64_t seed;
    double distance;
    double pace;    /* its speed over that at distance 0 */
    double spacing; /* between its flakes */
    double variety; /* after this many flakes they repeat; 0 for never */
    double across;  /* from 0 to 1 */
    double phase;
    double presence;
} Column;

/* Roberts's R3 sequence. Its points spread evenly at any count, so near flakes neither clump nor run short.
 */
static double evenly(const Flurry *flurry, uint64_t index, int axis) {
    static const double steps[] = {0.8191725133961645, 0.6710436067037893, 0.5497004779019703};
    Random start = random_stream(flurry->seed, ~(uint64_t)axis);
    return fmod(random_unit(&start) + (double)index * steps[axis], 1);
}

/* Most columns are far away. */
static Column column_at(const Flurry *flurry, uint64_t index) {
    Random random = random_stream(flurry->seed, index);
    Column column = {.seed = random_next(&random),
                     .across = evenly(flurry, index, 1),
                     .distance = lerp(flurry->farthest, flurry->nearest, pow(evenly(flurry, index, 0), 3))};
    column.pace = lerp(1, 0.3, column.distance) * random_between(&random, 0.85, 1.15);
    column.spacing = flurry->field.y;
    const double travel = fabs(flurry->loop_fall) * column.pace;
    if (travel > LEAST_SPACING) {
        column.variety = larger(round(travel / flurry->field.y), 1);
        column.spacing = travel / column.variety;
    }
    column.phase = evenly(flurry, index, 2) * column.spacing;
    return column;
}

static Flake flake_at(const Flurry *flurry, const Column *column, double place, double height) {
    const double identity =
        column->variety > 0 ? place - floor(place / column->variety) * column->variety : place;
    Random random = random_stream(column->seed, (uint64_t)(int64_t)identity);
    const double age = -height / column->pace; // in units fallen at distance 0
    const double swing = age * random_between(&random, 3, 7);
    const double swing_phase = random_between(&random, 0, 2 * PI);
    const double start =
        fmod(column->across + identity * 0.6180339887498949, 1) * (flurry->field.x + 2 * flurry->margin);
    const double drift = flurry->slope * age + flurry->gust + flurry->sway * sin(swing + swing_phase);
    const double turn = random_between(&random, -PI, PI);
    const double spin = flurry->spin * copysign(random_between(&random, 0.4, 1.4), turn);
    Flake flake = {.position = {start + drift * column->pace, height},
                   .distance = column->distance,
                   .presence = column->presence};
    flake.angle = flurry->spin != 0 ? turn + spin * age : 0.08 * turn + 0.3 * cos(swing + swing_phase);
    flake.size =
        flurry->size * lerp(0.09, 1, pow(1 - column->distance, 1.6)) * random_between(&random, 0.7, 1);
    flake.kind = (uint32_t)random_next(&random);
    return flake;
}

static bool add_sideways(const Flurry *flurry, Flake flake, Box window, Flakes *flakes) {
    const double period = flurry->field.x + 2 * flurry->margin;
    const double first = flake.position.x + ceil((window.min.x - flake.position.x) / period) * period;
    for (int copy = 0; first + copy * period <= window.max.x; copy++) {
        Flake *items = array_reserve(flakes->items, &flakes->capacity, flakes->count + 1, sizeof *items);
        if (!items) {
            return false;
        }
        flake.position.x = first + copy * period;
        flakes->items = items;
        items[flakes->count++] = flake;
    }
    return true;
}

static bool add_column(const Flurry *flurry, const Column *column, Box window, Flakes *flakes) {
    const double shift = column->phase - flurry->fallen * column->pace;
    const double first = ceil((window.min.y - shift) / column->spacing);
    const double places = floor((window.max.y - shift) / column->spacing) - first + 1;
    for (int i = 0; i < places; i++) {
        if (!add_sideways(flurry, flake_at(flurry, column, first + i, shift + (first + i) * column->spacing),
                          window, flakes)) {
            return false;
        }
    }
    return true;
}

static int farthest_first(const void *left, const void *right) {
    const Flake *a = left;
    const Flake *b = right;
    if (a->distance != b->distance) {
        return a->distance < b->distance ? 1 : -1;
    }
    return (a->kind > b->kind) - (a->kind < b->kind);
}

bool flurry_flakes(const Flurry *flurry, Box window, Flakes *flakes) {
    const Vec2 center = box_center(window);
    const Vec2 reach = vec_scale(flurry->field, MOST_FIELDS / 2);
    window = box_grow(box_intersect(window, (Box){vec_sub(center, reach), vec_add(center, reach)}),
                      flurry->margin);
    const double share_shown = flurry->field.x / (flurry->field.x + 2 * flurry->margin);
    double left = flurry->count;
    flakes->count = 0;
    for (uint64_t index = 0; left > 0 && vec_length(center) < 1e9; index++) {
        Column column = column_at(flurry, index);
        const double shown = share_shown * flurry->field.y / column.spacing;
        column.presence = smaller(left / shown, 1);
        left -= shown;
        if (!add_column(flurry, &column, window, flakes)) {
            return false;
        }
    }
    if (flakes->count) {
        qsort(flakes->items, flakes->count, sizeof(Flake), farthest_first);
    }
    return true;
}
