/* The flame kernels, written once as plain loops. Each file that includes this defines FLAME_KERNELS as their name,
 * and is compiled for one kind of vector unit. */
#include "flame/block.h"
#include "flame/formulas_blur.h"
#include "flame/formulas_cells.h"
#include "flame/formulas_crop.h"

#define ESCAPE_RADIUS 1e10F

typedef struct Coefficients {
    float a, b, c, d, e, f;
} Coefficients;

#define RANDOM next_uniform(&dice)
#define CENTERED next_centered(&dice)
#define BELL next_bell(&dice)
#define UNUSED __attribute__((unused))
#define PARAMETER(name, usual) const float p_##name = *parameter++;
#define LATER_PARAMETER PARAMETER
/* Every stage runs the same loop. A formula that gives z has a second one, for flames with depth. */
#define VARIATION(name, traits, declarations, ...)                                                           \
    LANEWISE Spot formula_##name(Spot3 seen, UNUSED float w, UNUSED const float *parameter,                  \
                                 UNUSED Coefficients pre, UNUSED uint32_t dice, UNUSED Extras *more) {       \
        declarations                                                                                         \
        const float x = seen.x;                                                                              \
        const float y = seen.y;                                                                              \
        UNUSED const float z = seen.z;                                                                       \
        UNUSED const float r2 = x * x + y * y;                                                               \
        UNUSED const float r = sqrtf(r2);                                                                    \
        UNUSED const float log_r = logarithm(r2) / 2;                                                        \
        UNUSED const float phi = arctangent(y, x);                                                           \
        UNUSED const float theta = arctangent(x, y);                                                         \
        __VA_ARGS__                                                                                          \
    }                                                                                                        \
    LANEWISE void loop_##name(const Variation *restrict variation, Coefficients pre, Block *restrict block,  \
                              size_t count, bool has_depth) {                                                \
        const uint32_t salt = (uint32_t)variation->kind * 0x85ebca6bU + variation->stage * 0x27d4eb2fU;      \
        const Weighing weighing = weighing_of(variation, traits);                                            \
        const float up = weighing.up;                                                                        \
        pre = (Coefficients){pre.a, up * pre.b, up * pre.c, pre.d, pre.e, up * pre.f};                       \
        EACH_LANE(i, count) {                                                                                \
            Extras more = extras_at(block, i, weighing, traits, has_depth);                                  \
            const Spot spot = formula_##name(spot_in(&block->point, i, up, has_depth), variation->weight,    \
                                             variation->parameters, pre, block->dice[i] + salt, &more);      \
            add_result(block, i, spot, more, weighing, traits, has_depth);                                   \
        }                                                                                                    \
    }                                                                                                        \
    static void add_##name(const Variation *restrict variation, Coefficients pre, Block *restrict block,     \
                           size_t count) {                                                                   \
        if ((traits) & OWN_Z && block->has_depth) {                                                          \
            loop_##name(variation, pre, block, count, true);                                                 \
        } else {                                                                                             \
            loop_##name(variation, pre, block, count, false);                                                \
        }                                                                                                    \
    }
#include "fractal/variation_list.inc"
#undef VARIATION

typedef void (*Adder)(const Variation *restrict variation, Coefficients pre, Block *restrict block, size_t count);

#define VARIATION(name, ...) add_##name,
static const Adder adders[] = {
#include "fractal/variation_list.inc"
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
        block->point.x[i] = m.a * x[i] + m.b * y[i] + m.e;
        block->point.y[i] = m.c * x[i] + m.d * y[i] + m.f;
        block->sum.x[i] = 0 * x[i]; // a plain 0 becomes a call to memset, which is slower for so few
        block->sum.y[i] = 0 * y[i];
        block->dice[i] = names[i] ^ salt;
    }
}

static void add_variation(const Variation *variation, Coefficients pre, Block *restrict block, size_t count) {
    const unsigned traits = variation_kinds[variation->kind].traits;
    if (traits & READS_ENTRY && variation->stage != STAGE_POST) {
        copy_coordinates(&block->point, count, block->has_depth, &block->entry);
    }
    adders[variation->kind](variation, pre, block, count);
    if (traits & SCALES_Z && block->has_depth) {
        add_scaled(weighing_of(variation, traits).weight, block->point.z, count, block->sum.z);
    }
    if (traits & BORROWS) {
        lend_spares(1 - variation->fade, block, count);
    }
}

/* Outside the main stage, each variation moves the point that the next one sees. */
static void chain_variation(const Variation *variation, Coefficients pre, Block *restrict block, size_t count) {
    const unsigned traits = variation_kinds[variation->kind].traits;
    const float kept = traits & ADDS ? 1 : variation->fade;
    add_variation(variation, pre, block, count);
    pass_on(traits & ONLY_Z ? 1 : kept, traits & (SCALES_Z | OWN_Z) ? kept : 1, block, count);
}

/* The variations of a map that do anything, by the stage in which they act. */
typedef struct Stages {
    const Variation *variations[STAGE_COUNT][2 * MOST_VARIATIONS];
    size_t counts[STAGE_COUNT];
    unsigned traits; /* of them all */
} Stages;

static void sort_into_stages(const FlameMap *map, bool has_depth, Stages *stages) {
    stages->traits = 0;
    memset(stages->counts, 0, sizeof stages->counts);
    for (const Variation *variation = map->variations; variation < map->variations + map->variation_count; variation++) {
        const unsigned traits = variation_kinds[variation->kind].traits;
        const VariationStage stage = variation_acting_stage(variation);
        if (variation->weight != 0 && variation->fade < 1 && (has_depth || !(traits & ONLY_Z))) {
            stages->variations[stage][stages->counts[stage]++] = variation;
            stages->traits |= traits;
        }
    }
}

/* Returns where in the block the results are. */
static const Coordinates *vary(const Stages *stages, Coefficients pre, Block *restrict block, size_t count) {
    for (size_t i = 0; i < stages->counts[STAGE_PRE]; i++) {
        chain_variation(stages->variations[STAGE_PRE][i], pre, block, count);
    }
    for (size_t i = 0; i < stages->counts[STAGE_MAIN]; i++) {
        add_variation(stages->variations[STAGE_MAIN][i], pre, block, count);
    }
    if (!stages->counts[STAGE_POST]) {
        return &block->sum;
    }
    if (stages->traits & READS_ENTRY) {
        copy_coordinates(&block->point, count, block->has_depth, &block->entry);
    }
    pass_on(0, 0, block, count);
    for (size_t i = 0; i < stages->counts[STAGE_POST]; i++) {
        chain_variation(stages->variations[STAGE_POST][i], pre, block, count);
    }
    return &block->point;
}

typedef struct Ending {
    Coefficients post;
    float color, color_speed, chance;
} Ending;

/* 1 or 0. */
LANEWISE float moves_by(uint32_t dice, float chance) {
    return 0.5F + copysignf(0.5F, chance - (float)(int32_t)(scrambled(~dice) >> 16) * 0x1p-16F - 0x1p-18F);
}

static void end_block(Ending ending, const uint32_t *restrict dice, const Coordinates *restrict results, size_t count,
                      float *restrict x, float *restrict y, float *restrict color, uint32_t *restrict lost) {
    const Coefficients m = ending.post;
    for (size_t i = 0; i < count / FLAME_LANES * FLAME_LANES; i++) {
        const float new_x = m.a * results->x[i] + m.b * results->y[i] + m.e;
        const float new_y = m.c * results->x[i] + m.d * results->y[i] + m.f;
        const uint32_t bits = scrambled(~dice[i]);
        const float first = (float)(int32_t)(bits >> 16) * 0x1p-16F;
        const float second = (float)(int32_t)(bits & 0xffff) * 0x1p-16F;
        // Products rather than choices, which compilers would turn into branches around the stores.
        const float moves = moves_by(dice[i], ending.chance);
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
static bool end_plainly(Ending ending, const Coordinates *restrict results, size_t count, float *restrict x,
                        float *restrict y, float *restrict color) {
    const Coefficients m = ending.post;
    int escaped = 0;
    for (size_t i = 0; i < count / FLAME_LANES * FLAME_LANES; i++) {
        const float new_x = m.a * results->x[i] + m.b * results->y[i] + m.e;
        const float new_y = m.c * results->x[i] + m.d * results->y[i] + m.f;
        const int stays = fabsf(new_x) + fabsf(new_y) <= ESCAPE_RADIUS;
        x[i] = stays ? new_x : 0;
        y[i] = stays ? new_y : 0;
        color[i] = at_most(at_least(color[i] + ending.color_speed * (ending.color - color[i]), -1e3F), 1e3F);
        escaped |= !stays;
    }
    return !escaped;
}

static void end_points(Ending ending, const uint32_t *dice, const Coordinates *results, size_t count, float *x,
                       float *y, float *color, uint32_t *lost) {
    if (ending.chance < 1) {
        end_block(ending, dice, results, count, x, y, color, lost);
    } else if (!end_plainly(ending, results, count, x, y, color)) {
        end_block((Ending){ending.post, .chance = 1}, dice, results, count, x, y, color, lost);
    }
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

static void start_depth(const float *restrict z, size_t count, Block *restrict block) {
    EACH_LANE(i, count) {
        block->point.z[i] = z[i];
        block->sum.z[i] = 0;
    }
}

/* A z that escapes starts again in the plane. */
static void end_depth(float chance, const uint32_t *restrict dice, const float *restrict results, size_t count,
                      float *restrict z) {
    EACH_LANE(i, count) {
        const float moves = moves_by(dice[i], chance);
        z[i] = moves * (fabsf(results[i]) < ESCAPE_RADIUS ? results[i] : 0) + (1 - moves) * z[i];
    }
}

/* Variations see a color that has already moved toward the map's. */
static void start_color(Ending ending, const float *restrict color, size_t count, Block *restrict block) {
    EACH_LANE(i, count) {
        block->color[i] = mixed(color[i], ending.color, ending.color_speed);
    }
}

static void end_color(float chance, const Block *restrict block, size_t count, float *restrict color) {
    EACH_LANE(i, count) {
        color[i] = mixed(color[i], within(block->color[i], -1e3F, 1e3F), moves_by(block->dice[i], chance));
    }
}

static void hide_cropped(float chance, const uint32_t *restrict dice, const Coordinates *restrict results,
                         size_t count, uint32_t *restrict lost) {
    EACH_LANE(i, count) {
        lost[i] |= (uint32_t)((fabsf(results->x[i]) + fabsf(results->y[i]) == 0) & (moves_by(dice[i], chance) > 0));
    }
}

/* The flame turns about z by the yaw, then about x by the pitch, and what is near grows. */
static void look_through(const double camera[CAMERA_PARAMETER_COUNT], const uint32_t *restrict dice, size_t count,
                         float *restrict x, float *restrict y, const float *restrict z) {
    float c[CAMERA_PARAMETER_COUNT];
    for (int i = 0; i < CAMERA_PARAMETER_COUNT; i++) {
        c[i] = (float)clamp(camera[i], -ESCAPE_RADIUS, ESCAPE_RADIUS);
    }
    const Spot yaw = polar(1, -c[CAMERA_YAW] * (TURN / 360));
    const Spot pitch = polar(1, c[CAMERA_PITCH] * (TURN / 360));
    EACH_LANE(i, count) {
        const Spot turned = product(at(x[i], y[i]), yaw);
        const Spot tilted = product(at(turned.y, z[i] - c[CAMERA_HEIGHT]), pitch);
        const float blur = c[CAMERA_BLUR] + c[CAMERA_BLUR_X] * turned.x * turned.x + c[CAMERA_BLUR_Y] * tilted.x * tilted.x;
        uint32_t luck = dice[i] + 0x68e31da4U;
        const float angle = TURN * next_uniform(&luck);
        const Spot stray = polar(blur * tilted.y * next_uniform(&luck) / 10, angle);
        const float growth = 1 / not_zero(1 - c[CAMERA_PERSPECTIVE] * tilted.y);
        x[i] = within(growth * (turned.x + stray.x), -ESCAPE_RADIUS, ESCAPE_RADIUS);
        y[i] = within(growth * (tilted.x + stray.y), -ESCAPE_RADIUS, ESCAPE_RADIUS);
    }
}

static void move(const FlameMap *map, float chance, uint32_t salt, Orbits orbits, size_t count, uint32_t *lost) {
    const Coefficients pre = coefficients_of(map->pre);
    const Ending ending = {coefficients_of(map->post), (float)map->color, (float)map->color_speed, chance};
    if (chance >= 1 && !orbits.z && is_only_linear(map) &&
        move_linearly(pre, map->variations->weight, ending, count, orbits.x, orbits.y, orbits.color)) {
        return;
    }
    Stages stages;
    sort_into_stages(map, orbits.z != NULL, &stages);
    Ending uncolored = ending;
    uncolored.color_speed = 0;
    _Alignas(64) Block block;
    block.has_depth = orbits.z != NULL;
    for (size_t first = 0; first < count; first += BLOCK) {
        const size_t length = count - first < BLOCK ? count - first : BLOCK;
        start_block(pre, salt, orbits.x + first, orbits.y + first, orbits.name + first, length, &block);
        if (orbits.z) {
            start_depth(orbits.z + first, length, &block);
        }
        if (stages.traits & USES_COLOR) {
            start_color(ending, orbits.color + first, length, &block);
        }
        const Coordinates *results = vary(&stages, pre, &block, length);
        end_points(stages.traits & USES_COLOR ? uncolored : ending, block.dice, results, length, orbits.x + first,
                   orbits.y + first, orbits.color + first, lost + first);
        if (stages.traits & USES_COLOR) {
            end_color(chance, &block, length, orbits.color + first);
        }
        if (stages.traits & HIDES) {
            hide_cropped(chance, block.dice, results, length, lost + first);
        }
        if (orbits.z) {
            end_depth(chance, block.dice, results->z, length, orbits.z + first);
        }
        if (orbits.z && flame_map_has_camera(map)) {
            look_through(map->camera, block.dice, length, orbits.x + first, orbits.y + first, orbits.z + first);
        }
    }
}

static void roll(const uint32_t *names, uint32_t salt, size_t count, uint32_t *restrict dice) {
    for (size_t i = 0; i < count / FLAME_LANES * FLAME_LANES; i++) {
        dice[i] = scrambled(names[i] ^ salt);
    }
}

const FlameKernels FLAME_KERNELS = {move, roll};
