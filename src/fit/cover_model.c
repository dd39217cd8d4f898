#include "fit/cover_model.h"

#include <string.h>

/* A texture starts this many texels before its level, so that its border is blank. */
enum { BORDER = 2, MOST_PROBE_TRIES = 200000 };

/* The share of the target that stays in the attractor, so that the two cannot drift far apart. */
static const double KEEP = 0.25;
/* A solid copy is full across gaps of up to so many widths of a stroke, and this dense in the rest of its
 * box. */
static const double SOLID_REACH = 2;
static const double SOLID_FILL = 0.3;
/* The holes of a solid copy weigh at most so many times its ink, where the rules allow. */
static const double MOST_HOLES = 0.75;
/* A level is used while its texels come out with at least this share of a cell's area. */
static const double LEAST_TEXEL_AREA = 0.35;
/* Fainter light is left out of the hull. */
static const double FAINTEST = 0.02;

static bool level_create(CoverLevel *level, Arena *arena, int width, int height) {
    const size_t area = (size_t)width * (size_t)height;
    const int across = width + BORDER + 1;
    const int down = height + BORDER + 1;
    *level = (CoverLevel){{ARENA_NEW(arena, float, area), width, height},
                          {ARENA_NEW(arena, uint32_t, (size_t)across * (size_t)down), across, down}};
    return level->light.values && level->texture.texels;
}

static void halve(Ink *coarse, const Ink *fine) {
    for (int y = 0; y < coarse->height; y++) {
        for (int x = 0; x < coarse->width; x++) {
            ink_row(coarse, y)[x] =
                (cover_pixel(fine, 2 * x, 2 * y) + cover_pixel(fine, 2 * x + 1, 2 * y) +
                 cover_pixel(fine, 2 * x, 2 * y + 1) + cover_pixel(fine, 2 * x + 1, 2 * y + 1)) /
                4;
        }
    }
}

static void pack_texture(CoverLevel *level) {
    const CoverTexture *texture = &level->texture;
    memset(texture->texels, 0, (size_t)texture->width * (size_t)texture->height * sizeof(uint32_t));
    for (int y = 0; y < level->light.height; y++) {
        uint32_t *own = texture->texels + (ptrdiff_t)(y + BORDER) * texture->width + BORDER;
        uint32_t *above = own - texture->width;
        for (int x = 0; x < level->light.width; x++) {
            const uint32_t depth = (uint32_t)(ink_row(&level->light, y)[x] * COVER_FULL * 2 + 1) / 2;
            own[x] |= depth;
            own[x - 1] |= depth << 8;
            above[x] |= depth << 16;
            above[x - 1] |= depth << 24;
        }
    }
}

static void extend_hull(CoverModel *model, const CoverGroup *compass, Vec2 p) {
    for (int i = 0; i < COVER_HULL_POINTS; i++) {
        if (vec_dot(vec_sub(p, model->hull[i]), compass->half_turns[i]) > 0) {
            model->hull[i] = p;
        }
    }
}

static void measure_attractor(CoverModel *model) {
    const Ink *light = &model->levels[0].light;
    const CoverGroup compass = cover_group(COVER_HULL_POINTS / 2, false, (Vec2){1, 0});
    Vec2 squares = {1, 1};
    model->area = 1;
    memset(model->hull, 0, sizeof model->hull);
    for (int y = 0; y < light->height; y++) {
        Box lit = BOX_EMPTY;
        for (int x = 0; x < light->width; x++) {
            const double share = ink_row(light, y)[x];
            if (share > FAINTEST) {
                const Vec2 p = vec_sub((Vec2){x + 0.5, y + 0.5}, model->target->origin);
                lit = box_include(lit, p);
                model->area += share;
                squares = vec_add(squares, (Vec2){share * p.x * p.x, share * p.y * p.y});
            }
        }
        if (!box_is_empty(lit)) {
            extend_hull(model, &compass, lit.min);
            extend_hull(model, &compass, lit.max);
        }
    }
    model->spread = (Vec2){sqrt(squares.x / model->area), sqrt(squares.y / model->area)};
}

/* By an additive recurrence of low discrepancy, so that the first few are spread evenly too. */
static void scatter_probes(CoverModel *model) {
    static const double steps[] = {0.8191725133961645, 0.6710436067037893, 0.5497004779019703};
    const Ink *light = &model->levels[0].light;
    double at[] = {0.5, 0.5, 0.5};
    int count = 0;
    for (int tries = 0; tries < MOST_PROBE_TRIES && count < COVER_PROBES; tries++) {
        for (size_t i = 0; i < COUNT_OF(at); i++) {
            at[i] += at[i] + steps[i] < 1 ? steps[i] : steps[i] - 1;
        }
        const Vec2 p = {at[0] * light->width, at[1] * light->height};
        if (cover_pixel(light, (int)p.x, (int)p.y) > at[2]) {
            model->probes.x[count] = (int32_t)lrint(p.x - model->target->origin.x);
            model->probes.y[count++] = (int32_t)lrint(p.y - model->target->origin.y);
        }
    }
}

/* Everything that follows from the first level's light. */
static void prepare_attractor(CoverModel *model) {
    for (int i = 0; i < COVER_LEVELS; i++) {
        if (i > 0) {
            halve(&model->levels[i].light, &model->levels[i - 1].light);
        }
        pack_texture(&model->levels[i]);
    }
    measure_attractor(model);
    scatter_probes(model);
}

static int16_t value_in_units(double value) {
    return (int16_t)clamp(value * COVER_VALUE_UNIT, -COVER_MOST_VALUE, COVER_MOST_VALUE);
}

/* Whether on both sides of a cell, within `reach`, some column's edge is level with it or beyond it. `way` is
 * -1 for the tops of the columns and 1 for their bottoms. */
static bool is_flanked(const int *edges, int width, int x, int y, int way, int reach) {
    bool left = false;
    bool right = false;
    for (int i = 0; i <= reach && !(left && right); i++) {
        left = left || (edges[max_int(x - i, 0)] - y) * way >= 0;
        right = right || (edges[min_int(x + i, width - 1)] - y) * way >= 0;
    }
    return left && right;
}

static void find_edges(const Ink *light, int *tops, int *bottoms) {
    for (int x = 0; x < light->width; x++) {
        tops[x] = light->height;
        bottoms[x] = -1;
        for (int y = 0; y < light->height; y++) {
            if (ink_row(light, y)[x] > 0.5F) {
                tops[x] = min_int(tops[x], y);
                bottoms[x] = y;
            }
        }
    }
}

/* Fills the shape from its top to its bottom in each column, and across narrow gaps. */
static bool fill_holes(CoverModel *model) {
    Ink *light = &model->levels[0].light;
    const int width = light->width;
    int *tops = ARENA_NEW(&model->arena, int, 2 * (size_t)width);
    if (!tops) {
        return false;
    }
    int *bottoms = tops + width;
    find_edges(light, tops, bottoms);
    const int reach = (int)(SOLID_REACH * model->target->stroke);
    for (int y = 0; y < light->height; y++) {
        for (int x = 0; x < width; x++) {
            const Vec2 center = {x + 0.5, y + 0.5};
            float *cell = &ink_row(light, y)[x];
            if (is_flanked(tops, width, x, y, -1, reach) && is_flanked(bottoms, width, x, y, 1, reach)) {
                *cell = 1;
            } else if (box_overlaps(model->target->box, (Box){center, center})) {
                *cell = (float)larger(*cell, SOLID_FILL);
            }
        }
    }
    return true;
}

/* Copies of sparse text would leave its strokes too faint to read, so their holes count for less. */
static void thin_holes(CoverModel *model) {
    const Ink *inside = &model->target->inside;
    float *light = model->levels[0].light.values;
    double holes = 1;
    for (size_t i = 0; i < ink_area(inside); i++) {
        holes += light[i] - inside->values[i];
    }
    const double share = clamp(MOST_HOLES * model->target->area / holes, model->rules->least_hole_share, 1);
    for (size_t i = 0; i < ink_area(inside); i++) {
        light[i] = (float)lerp(inside->values[i], light[i], share);
    }
}

static bool start_as_target(CoverModel *model) {
    const CoverTarget *target = model->target;
    memcpy(model->levels[0].light.values, target->inside.values, ink_area(&target->inside) * sizeof(float));
    if (model->rules->solid && !fill_holes(model)) {
        return false;
    }
    if (model->rules->solid) {
        thin_holes(model);
    }
    for (int y = 0; y < model->canvas.height; y++) {
        for (int x = 0; x < model->canvas.stride; x++) {
            const int column = min_int(x, model->canvas.width - 1);
            cover_canvas_row(&model->canvas, y)[x].value =
                value_in_units(ink_row(&target->values, y)[column]);
        }
    }
    prepare_attractor(model);
    return true;
}

bool cover_model_create(CoverModel *model, const CoverTarget *target, const CoverRules *rules) {
    int width = target->inside.width;
    int height = target->inside.height;
    *model = (CoverModel){target,
                          rules,
                          cover_kernels(cpu_best()),
                          {NULL, width, height, width + COVER_LANES, value_in_units(rules->overlap_cost)}};
    model->canvas.cells = ARENA_NEW(&model->arena, CoverCell, cover_canvas_size(&model->canvas));
    bool made = model->canvas.cells != NULL;
    for (int i = 0; made && i < COVER_LEVELS; i++) {
        made = level_create(&model->levels[i], &model->arena, width, height);
        width = (width + 1) / 2;
        height = (height + 1) / 2;
    }
    return made && start_as_target(model);
}

void cover_model_free(CoverModel *model) {
    arena_free(&model->arena);
}

/* The level whose texels come out about as large as cells. */
static int level_for(Affine map) {
    int level = 0;
    double texel_area = affine_determinant(map);
    for (; level + 1 < COVER_LEVELS && texel_area < LEAST_TEXEL_AREA; level++) {
        texel_area *= 4;
    }
    return level;
}

Box cover_model_bounds(const CoverModel *model, Affine map) {
    Box box = BOX_EMPTY;
    for (int i = 0; i < COVER_HULL_POINTS; i++) {
        box = box_include(box, affine_apply_linear(map, model->hull[i]));
    }
    const Vec2 center = cover_target_cell(model->target, (Vec2){map.e, map.f});
    return (Box){vec_add(box.min, center), vec_add(box.max, center)};
}

static int32_t fixed(double value) {
    return (int32_t)(value * (1 << COVER_FIXED_BITS));
}

CoverStamp cover_model_stamp(const CoverModel *model, Affine map) {
    const int level = level_for(map);
    const Box box = box_grow(cover_model_bounds(model, map), 1);
    const int left = (int)clamp(box.min.x, 0, model->canvas.width);
    const int top = (int)clamp(box.min.y, 0, model->canvas.height);
    const int right = (int)clamp(box.max.x + 1, 0, model->canvas.width);
    const int bottom = (int)clamp(box.max.y + 1, 0, model->canvas.height);
    if (left == right || top == bottom) {
        return (CoverStamp){model->levels[level].texture};
    }
    const double shrink = 1.0 / (1 << level);
    const double factor = shrink / affine_determinant(map);
    const Affine back = {map.d * factor, -map.b * factor, -map.c * factor, map.a * factor};
    const Vec2 offset =
        vec_sub((Vec2){left + 0.5, top + 0.5}, cover_target_cell(model->target, (Vec2){map.e, map.f}));
    const Vec2 first = vec_add(affine_apply_linear(back, offset), vec_scale(model->target->origin, shrink));
    return (CoverStamp){model->levels[level].texture,
                        left,
                        top,
                        right - left,
                        bottom - top,
                        fixed(first.x + BORDER - 0.5),
                        fixed(first.y + BORDER - 0.5),
                        fixed(back.a),
                        fixed(back.c),
                        fixed(back.b),
                        fixed(back.d)};
}

void cover_model_draw(CoverModel *model, CoverCopies copies) {
    const CoverGroup *group = &model->rules->group;
    for (size_t i = 0; i < cover_canvas_size(&model->canvas); i++) {
        model->canvas.cells[i].depth = 0;
    }
    for (size_t i = 0; i < copies.count; i++) {
        for (int twin = 0; twin < cover_twin_count(group, &copies.items[i]); twin++) {
            const CoverStamp stamp = cover_model_stamp(model, cover_twin_map(group, &copies.items[i], twin));
            model->kernels.draw(&model->canvas, &stamp);
        }
    }
}

void cover_model_update(CoverModel *model, CoverCopies copies, double share) {
    cover_model_draw(model, copies);
    if (model->rules->solid || share == 0) {
        return;
    }
    for (int y = 0; y < model->canvas.height; y++) {
        const CoverCell *cells = cover_canvas_row(&model->canvas, y);
        float *light = ink_row(&model->levels[0].light, y);
        for (int x = 0; x < model->canvas.width; x++) {
            double lit = (double)cover_light(cells[x].depth) / (COVER_FULL * COVER_FULL);
            lit += KEEP * (ink_row(&model->target->inside, y)[x] - lit);
            lit = larger(lit, model->rules->halo * ink_row(&model->target->near, y)[x]);
            light[x] += (float)(share * (lit - light[x]));
        }
    }
    prepare_attractor(model);
    cover_model_draw(model, copies);
}

double cover_model_score(const CoverModel *model) {
    int64_t score = 0;
    for (int y = 0; y < model->canvas.height; y++) {
        for (int x = 0; x < model->canvas.width; x++) {
            const CoverCell cell = cover_canvas_row(&model->canvas, y)[x];
            score += cover_score(cell.value, cell.depth, model->canvas.overlap_cost);
        }
    }
    return (double)score / cover_model_unit(model);
}

double cover_model_mismatch(const CoverModel *model) {
    double sum = 0;
    for (int y = 0; y < model->canvas.height; y++) {
        for (int x = 0; x < model->canvas.width; x++) {
            const double depth = (double)cover_canvas_row(&model->canvas, y)[x].depth / COVER_FULL;
            sum += fabs(depth - ink_row(&model->target->inside, y)[x]);
        }
    }
    return sum / model->target->area;
}
