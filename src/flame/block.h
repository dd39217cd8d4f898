/* A block of points on its way through a map's variations, and the loops that hand it from one to the next.
 * Only flame/kernel.inc includes this. */
#pragma once

#include "flame/formulas_space.h"
#include "flame/kernel.h"
#include "fractal/variation_traits.h"

enum { BLOCK = 256 };

/* The rounding tells the compiler that no loop has a remainder. */
#define EACH_LANE(i, count) for (size_t i = 0; (i) < (count) / FLAME_LANES * FLAME_LANES; (i)++)

typedef struct Coordinates {
    float x[BLOCK], y[BLOCK], z[BLOCK];
} Coordinates;

typedef struct Block {
    Coordinates point; /* what the next variation sees */
    Coordinates sum;   /* of the variations so far */
    uint32_t dice[BLOCK];
    /* These are filled only for variations with the traits that call for them. See Extras. */
    Coordinates entry, spare;
    float color[BLOCK], borrows[BLOCK];
    bool has_depth; /* else no z is filled, and all count as 0 */
} Block;

/* How a variation's results go into the sum. */
typedef struct Weighing {
    float up;       /* -1 where it flips y before its formula */
    float down;     /* likewise after */
    float presence; /* what a blend leaves of it */
    float weight;   /* with that */
    bool is_summed;
} Weighing;

LANEWISE Weighing weighing_of(const Variation *variation, unsigned traits) {
    const float presence = 1 - variation->fade;
    return (Weighing){variation->flips_in ? -1.0F : 1.0F, variation->flips_out ? -1.0F : 1.0F, presence,
                      presence * (traits & WEIGHS_ITSELF ? 1 : variation->weight),
                      variation->stage == STAGE_MAIN};
}

LANEWISE Spot3 spot_in(const Coordinates *all, size_t i, float up, bool has_depth) {
    return (Spot3){all->x[i], up * all->y[i], has_depth ? all->z[i] : 0};
}

LANEWISE Extras extras_at(const Block *block, size_t i, Weighing weighing, unsigned traits, bool has_depth) {
    Extras more = {.is_summed = weighing.is_summed, .sum = spot_in(&block->sum, i, weighing.down, has_depth)};
    if (traits & USES_COLOR) {
        more.color = block->color[i];
    }
    if (traits & READS_ENTRY) {
        more.entry = spot_in(&block->entry, i, weighing.up, has_depth);
    }
    return more;
}

LANEWISE void add_result(Block *block, size_t i, Spot spot, Extras more, Weighing weighing, unsigned traits,
                         bool has_depth) {
    block->sum.x[i] += weighing.weight * spot.x;
    block->sum.y[i] += weighing.down * weighing.weight * spot.y;
    if (has_depth) {
        block->sum.z[i] += weighing.weight * more.z;
    }
    if (traits & USES_COLOR) {
        block->color[i] = mixed(block->color[i], more.color, weighing.presence);
    }
    if (traits & BORROWS) {
        block->borrows[i] = more.borrows;
        block->spare.x[i] = weighing.weight * more.spare.x;
        block->spare.y[i] = weighing.down * weighing.weight * more.spare.y;
        block->spare.z[i] = weighing.weight * more.spare.z;
    }
}

static inline void add_scaled(float factor, const float *restrict from, size_t count, float *restrict to) {
    EACH_LANE(i, count) {
        to[i] += factor * from[i];
    }
}

/* Each point that borrows takes from the last one before it that does not, or else from the first. */
static inline void lend_spares(float presence, Block *restrict block, size_t count) {
    size_t lender = 0;
    while (lender < count && block->borrows[lender] != 0) {
        lender++;
    }
    for (size_t i = 0; i < count && lender < count; i++) {
        if (block->borrows[i] == 0) {
            lender = i;
            continue;
        }
        block->sum.x[i] += block->spare.x[lender];
        block->sum.y[i] += block->spare.y[lender];
        block->color[i] = mixed(block->color[i], block->color[lender], presence);
        if (block->has_depth) {
            block->sum.z[i] += block->spare.z[lender];
        }
    }
}

static inline void copy_coordinates(const Coordinates *from, size_t count, bool has_depth, Coordinates *to) {
    memcpy(to->x, from->x, sizeof(float) * count);
    memcpy(to->y, from->y, sizeof(float) * count);
    if (has_depth) {
        memcpy(to->z, from->z, sizeof(float) * count);
    }
}

static inline void pass_axis_on(float kept, size_t count, float *restrict point, float *restrict sum) {
    EACH_LANE(i, count) {
        point[i] = kept * point[i] + sum[i];
        sum[i] = 0 * point[i]; // a plain 0 becomes a call to memset, which is slower for so few
    }
}

/* The sum becomes the point that the next variation sees, with these shares of the point before. */
static inline void pass_on(float kept, float kept_z, Block *restrict block, size_t count) {
    pass_axis_on(kept, count, block->point.x, block->sum.x);
    pass_axis_on(kept, count, block->point.y, block->sum.y);
    if (block->has_depth) {
        pass_axis_on(kept_z, count, block->point.z, block->sum.z);
    }
}
