/* The flame kernels, written once as plain loops. Each file that includes this defines FLAME_KERNELS as their name,
 * and is compiled for one kind of vector unit. */
#include "flame/formulas.h"
#include "flame/kernel.h"

enum { BLOCK = 256 };
#define ESCAPE_RADIUS 1e10F

typedef struct Coefficients {
    float a, b, c, d, e, f;
} Coefficients;

/* A block of points before the variations, and the sum of those so far. */
typedef struct Block {
    float x[BLOCK], y[BLOCK];
    float sum_x[BLOCK], sum_y[BLOCK];
    uint32_t dice[BLOCK];
} Block;

#define RANDOM next_uniform(&dice)
#define BELL next_bell(&dice)
#define UNUSED __attribute__((unused))
#define PARAMETER(name, usual) const float p_##name = *parameter++;
#define VARIATION(name, declarations, ...)                                                                   \
    LANEWISE Spot formula_##name(float x, float y, UNUSED float w, UNUSED const float *parameter,            \
                                 UNUSED Coefficients pre, UNUSED uint32_t dice) {                            \
        declarations                                                                                         \
        UNUSED const float r2 = x * x + y * y;                                                               \
        UNUSED const float r = sqrtf(r2);                                                                    \
        UNUSED const float log_r = logarithm(r2) / 2;                                                        \
        UNUSED const float phi = arctangent(y, x);                                                           \
        UNUSED const float theta = arctangent(x, y);                                                         \
        __VA_ARGS__                                                                                          \
    }                                                                                                        \
    static void add_##name(Variation variation, Coefficients pre, Block *restrict block, size_t count) {     \
        const uint32_t salt = (uint32_t)variation.kind * 0x85ebca6bU;                                        \
        const float up = variation.flips_in ? -1 : 1;                                                        \
        const float weight_y = variation.flips_out ? -variation.weight : variation.weight;                   \
        pre = (Coefficients){pre.a, up * pre.b, up * pre.c, pre.d, pre.e, up * pre.f};                       \
        for (size_t i = 0; i < count / FLAME_LANES * FLAME_LANES; i++) {                                     \
            const Spot spot = formula_##name(block->x[i], up * block->y[i], variation.weight,                \
                                             variation.parameters, pre, block->dice[i] + salt);              \
            block->sum_x[i] += variation.weight * spot.x;                                                    \
            block->sum_y[i] += weight_y * spot.y;                                                            \
        }                                                                                                    \
    }
#include "fractal/variations.inc"
#undef VARIATION

typedef void (*Adder)(Variation variation, Coefficients pre, Block *restrict block, size_t count);

#define VARIATION(name, parameters, ...) add_##name,
static const Adder adders[] = {
#include "fractal/variations.inc"
};

static Coefficients coefficients_of(Affine m) {
    const double largest = 1e18;
    const double all[] = {m.a, m.b, m.c, m.d, m.e, m.f};
    float kept[6];
    for (int i = 0; i < 6; i++) {
        kept[i] = (float)clamp(all[i], -largest, largest);
    }
    return (Coefficients){kept[0], kept[1], kept[2], kept[3], kept[4], kept[5]};
}

static void start_block(Coefficients m, uint32_t salt, const float *restrict x, const float *restrict y,
                        const uint32_t *restrict names, size_t count, Block *restrict block) {
    for (size_t i = 0; i < count / FLAME_LANES * FLAME_LANES; i++) {
        block->x[i] = m.a * x[i] + m.b * y[i] + m.e;
        block->y[i] = m.c * x[i] + m.d * y[i] + m.f;
        block->sum_x[i] = 0 * x[i]; // a plain 0 becomes a call to memset, which is slower for so few
        block->sum_y[i] = 0 * y[i];
        block->dice[i] = names[i] ^ salt;
    }
}

/* The sum so far becomes the point that the next variation sees, added to `kept` of the point before. */
static void pass_on(float kept, Block *restrict block, size_t count) {
    for (size_t i = 0; i < count / FLAME_LANES * FLAME_LANES; i++) {
        block->x[i] = kept * block->x[i] + block->sum_x[i];
        block->y[i] = kept * block->y[i] + block->sum_y[i];
        block->sum_x[i] = block->sum_y[i] = 0;
    }
}

static void vary(const FlameMap *map, Coefficients pre, Block *restrict block, size_t count) {
    const Variation *end = map->variations + map->variation_count;
    for (const Variation *variation = map->variations; variation < end; variation++) {
        if (adders[variation->kind] == add_pre_blur || variation->stage == STAGE_PRE) {
            adders[variation->kind](*variation, pre, block, count);
            pass_on(variation->stage == STAGE_MAIN, block, count);
        }
    }
    for (const Variation *variation = map->variations; variation < end; variation++) {
        if (adders[variation->kind] != add_pre_blur && variation->stage == STAGE_MAIN && variation->weight != 0) {
            adders[variation->kind](*variation, pre, block, count);
        }
    }
    for (const Variation *variation = map->variations; variation < end; variation++) {
        if (variation->stage == STAGE_POST) {
            pass_on(0, block, count);
            adders[variation->kind](*variation, pre, block, count);
        }
    }
}

typedef struct Ending {
    Coefficients post;
    float color, color_speed, chance;
} Ending;

static void end_block(Ending ending, const Block *restrict block, size_t count, float *restrict x,
                      float *restrict y, float *restrict color, uint32_t *restrict lost) {
    const Coefficients m = ending.post;
    for (size_t i = 0; i < count / FLAME_LANES * FLAME_LANES; i++) {
        const float new_x = m.a * block->sum_x[i] + m.b * block->sum_y[i] + m.e;
        const float new_y = m.c * block->sum_x[i] + m.d * block->sum_y[i] + m.f;
        const uint32_t bits = scrambled(~block->dice[i]);
        const float first = (float)(int32_t)(bits >> 16) * 0x1p-16F;
        const float second = (float)(int32_t)(bits & 0xffff) * 0x1p-16F;
        // Products rather than choices, which compilers would turn into branches around the stores.
        const float moves = 0.5F + copysignf(0.5F, ending.chance - first - 0x1p-18F);
        const float stays = 0.5F + copysignf(0.5F, ESCAPE_RADIUS - at_most(fabsf(new_x) + fabsf(new_y), 2 * ESCAPE_RADIUS));
        const float safe_x = at_most(at_least(new_x, -ESCAPE_RADIUS), ESCAPE_RADIUS);
        const float safe_y = at_most(at_least(new_y, -ESCAPE_RADIUS), ESCAPE_RADIUS);
        x[i] = moves * (stays * safe_x + (1 - stays) * (2 * first - 1)) + (1 - moves) * x[i];
        y[i] = moves * (stays * safe_y + (1 - stays) * (2 * second - 1)) + (1 - moves) * y[i];
        color[i] = at_most(at_least(color[i] + moves * ending.color_speed * (ending.color - color[i]), -1e3F), 1e3F);
        lost[i] |= (uint32_t)(int32_t)(moves * (1 - stays));
    }
}

/* The same where every orbit moves. False where one escapes: then only the colors are final. */
static bool end_plainly(Ending ending, const Block *restrict block, size_t count, float *restrict x,
                        float *restrict y, float *restrict color) {
    const Coefficients m = ending.post;
    int escaped = 0;
    for (size_t i = 0; i < count / FLAME_LANES * FLAME_LANES; i++) {
        const float new_x = m.a * block->sum_x[i] + m.b * block->sum_y[i] + m.e;
        const float new_y = m.c * block->sum_x[i] + m.d * block->sum_y[i] + m.f;
        const int stays = fabsf(new_x) + fabsf(new_y) <= ESCAPE_RADIUS;
        x[i] = stays ? new_x : 0;
        y[i] = stays ? new_y : 0;
        color[i] = at_most(at_least(color[i] + ending.color_speed * (ending.color - color[i]), -1e3F), 1e3F);
        escaped |= !stays;
    }
    return !escaped;
}

/* A map that is only `linear` takes one pass. False where an orbit may escape: then nothing has changed. */
static bool move_linearly(Coefficients pre, float weight, Ending ending, size_t count, float *restrict x,
                          float *restrict y, float *restrict color) {
    const Coefficients post = ending.post;
    const float stretch = fabsf(weight) * (fabsf(post.a) + fabsf(post.b) + fabsf(post.c) + fabsf(post.d));
    const float size = fabsf(pre.a) + fabsf(pre.b) + fabsf(pre.c) + fabsf(pre.d);
    const float room = (ESCAPE_RADIUS - fabsf(post.e) - fabsf(post.f)) / stretch - fabsf(pre.e) - fabsf(pre.f);
    const float limit = room / size;
    int far = 0;
    for (size_t i = 0; i < count / FLAME_LANES * FLAME_LANES; i++) {
        far |= !(fabsf(x[i]) + fabsf(y[i]) < limit);
    }
    for (size_t i = 0; i < (far ? 0 : count) / FLAME_LANES * FLAME_LANES; i++) {
        const float u = weight * (pre.a * x[i] + pre.b * y[i] + pre.e);
        const float v = weight * (pre.c * x[i] + pre.d * y[i] + pre.f);
        x[i] = post.a * u + post.b * v + post.e;
        y[i] = post.c * u + post.d * v + post.f;
        color[i] = at_most(at_least(color[i] + ending.color_speed * (ending.color - color[i]), -1e3F), 1e3F);
    }
    return !far;
}

static bool is_only_linear(const FlameMap *map) {
    const Variation *only = map->variations;
    return map->variation_count == 1 && only->kind == VARIATION_LINEAR && only->stage == STAGE_MAIN &&
           only->flips_in == only->flips_out;
}

static void move(const FlameMap *map, float chance, uint32_t salt, Orbits orbits, size_t count, uint32_t *lost) {
    const Coefficients pre = coefficients_of(map->pre);
    const Ending ending = {coefficients_of(map->post), (float)map->color, (float)map->color_speed, chance};
    if (chance >= 1 && !orbits.z && is_only_linear(map) &&
        move_linearly(pre, map->variations->weight, ending, count, orbits.x, orbits.y, orbits.color)) {
        return;
    }
    _Alignas(64) Block block;
    for (size_t first = 0; first < count; first += BLOCK) {
        const size_t length = count - first < BLOCK ? count - first : BLOCK;
        start_block(pre, salt, orbits.x + first, orbits.y + first, orbits.name + first, length, &block);
        vary(map, pre, &block, length);
        float *x = orbits.x + first;
        float *y = orbits.y + first;
        if (chance < 1) {
            end_block(ending, &block, length, x, y, orbits.color + first, lost + first);
        } else if (!end_plainly(ending, &block, length, x, y, orbits.color + first)) {
            end_block((Ending){ending.post, .chance = 1}, &block, length, x, y, orbits.color + first, lost + first);
        }
    }
}

static void roll(const uint32_t *names, uint32_t salt, size_t count, uint32_t *restrict dice) {
    for (size_t i = 0; i < count / FLAME_LANES * FLAME_LANES; i++) {
        dice[i] = scrambled(names[i] ^ salt);
    }
}

const FlameKernels FLAME_KERNELS = {move, roll};
