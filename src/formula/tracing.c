#include "formula/tracing.h"

#include <stdlib.h>

static void add_step(Tracing *tracing, cairo_path_data_type_t type, const Vec2 *points, int count) {
    cairo_path_data_t *data =
        array_reserve(tracing->data, &tracing->capacity, tracing->count + 1 + (size_t)count, sizeof *data);
    if (!data) {
        tracing->failed = true;
        return;
    }
    tracing->data = data;
    data[tracing->count++] = (cairo_path_data_t){.header = {type, count + 1}};
    for (int i = 0; i < count; i++) {
        const Vec2 point = affine_apply(tracing->placement, points[i]);
        data[tracing->count++] = (cairo_path_data_t){.point = {point.x, point.y}};
        tracing->box = box_include(tracing->box, point);
    }
}

static void move_to(hb_draw_funcs_t *functions G_GNUC_UNUSED, void *tracing,
                    hb_draw_state_t *state G_GNUC_UNUSED, float x, float y, void *user G_GNUC_UNUSED) {
    add_step(tracing, CAIRO_PATH_MOVE_TO, &(Vec2){x, y}, 1);
}

static void line_to(hb_draw_funcs_t *functions G_GNUC_UNUSED, void *tracing,
                    hb_draw_state_t *state G_GNUC_UNUSED, float x, float y, void *user G_GNUC_UNUSED) {
    add_step(tracing, CAIRO_PATH_LINE_TO, &(Vec2){x, y}, 1);
}

static void cubic_to(hb_draw_funcs_t *functions G_GNUC_UNUSED, void *tracing,
                     hb_draw_state_t *state G_GNUC_UNUSED, float x1, float y1, float x2, float y2, float x,
                     float y, void *user G_GNUC_UNUSED) {
    add_step(tracing, CAIRO_PATH_CURVE_TO, (Vec2[]){{x1, y1}, {x2, y2}, {x, y}}, 3);
}

static void close_path(hb_draw_funcs_t *functions G_GNUC_UNUSED, void *tracing,
                       hb_draw_state_t *state G_GNUC_UNUSED, void *user G_GNUC_UNUSED) {
    add_step(tracing, CAIRO_PATH_CLOSE_PATH, NULL, 0);
}

/* HarfBuzz itself turns quadratic curves into cubic ones. */
hb_draw_funcs_t *tracing_create_functions(void) {
    hb_draw_funcs_t *functions = hb_draw_funcs_create();
    hb_draw_funcs_set_move_to_func(functions, move_to, NULL, NULL);
    hb_draw_funcs_set_line_to_func(functions, line_to, NULL, NULL);
    hb_draw_funcs_set_cubic_to_func(functions, cubic_to, NULL, NULL);
    hb_draw_funcs_set_close_path_func(functions, close_path, NULL, NULL);
    hb_draw_funcs_make_immutable(functions);
    return functions;
}

bool tracing_finish(Tracing *tracing, Arena *arena, Letter *letter) {
    cairo_path_t *path = ARENA_NEW(arena, cairo_path_t, 1);
    cairo_path_data_t *data = ARENA_NEW(arena, cairo_path_data_t, tracing->count);
    const bool made = path && data && !tracing->failed;
    *letter = (Letter){.box = BOX_EMPTY};
    if (made && tracing->count) {
        memcpy(data, tracing->data, tracing->count * sizeof *data);
        *path = (cairo_path_t){CAIRO_STATUS_SUCCESS, data, (int)tracing->count};
        *letter = (Letter){.outline = path, .box = tracing->box};
    }
    free(tracing->data);
    return made;
}

/* Of the polygon through the ends of its steps. */
static double signed_area(const cairo_path_t *path) {
    double area = 0;
    Vec2 last = {0, 0};
    for (int i = 0; path && i < path->num_data; i += path->data[i].header.length) {
        if (path->data[i].header.type != CAIRO_PATH_CLOSE_PATH) {
            const cairo_path_data_t *end = &path->data[i + path->data[i].header.length - 1];
            const Vec2 point = {end->point.x, end->point.y};
            area += path->data[i].header.type == CAIRO_PATH_MOVE_TO ? 0 : vec_cross(last, point) / 2;
            last = point;
        }
    }
    return area;
}

bool tracing_square(Arena *arena, const cairo_path_t *model, Letter *square) {
    static const Vec2 corners[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    Tracing tracing = {signed_area(model) < 0 ? (Affine){0, 1, 1, 0, 0, 0} : AFFINE_IDENTITY, BOX_EMPTY};
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        add_step(&tracing, i ? CAIRO_PATH_LINE_TO : CAIRO_PATH_MOVE_TO, &corners[i], 1);
    }
    add_step(&tracing, CAIRO_PATH_CLOSE_PATH, NULL, 0);
    return tracing_finish(&tracing, arena, square);
}

bool tracing_move_letter(Arena *arena, const Letter *letter, Affine placement, Letter *moved) {
    if (letter->picture) {
        *moved = (Letter){.picture = letter->picture, .box = box_transform(letter->box, placement)};
        return true;
    }
    Tracing tracing = {placement, BOX_EMPTY};
    const cairo_path_t *path = letter->outline;
    for (int i = 0; path && i < path->num_data; i += path->data[i].header.length) {
        Vec2 points[3];
        const int count = min_int(path->data[i].header.length - 1, (int)COUNT_OF(points));
        for (int j = 0; j < count; j++) {
            points[j] = (Vec2){path->data[i + 1 + j].point.x, path->data[i + 1 + j].point.y};
        }
        add_step(&tracing, path->data[i].header.type, points, count);
    }
    return tracing_finish(&tracing, arena, moved);
}
