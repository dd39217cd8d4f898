#include "paint/text_mask.h"

#include "base/number.h"

/* In stage units: the clear margin round the letters, and how far past it the fade reaches. */
static const double MARGIN = 0.015, FADE = 0.2;
/* The cover's cells across the fade. */
enum { CELLS = 10 };

static double cover_at(const TextAreas *areas, Vec2 point, double unit) {
    double shown = 1;
    for (size_t i = 0; i < areas->count; i++) {
        const Box box = areas->items[i].box;
        const Vec2 outside = {larger(larger(box.min.x - point.x, point.x - box.max.x), 0),
                              larger(larger(box.min.y - point.y, point.y - box.max.y), 0)};
        const double distance = sqrt(vec_dot(outside, outside)) / unit;
        shown *= 1 - areas->items[i].opacity * (1 - smoothstep(MARGIN, MARGIN + FADE, distance));
    }
    return 1 - shown;
}

static Box reach_of(const Painter *painter) {
    Box all = BOX_EMPTY;
    for (size_t i = 0; i < painter->text_areas->count; i++) {
        all = box_union(all, painter->text_areas->items[i].box);
    }
    const double reach = (MARGIN + FADE) * painter_unit(painter);
    const Vec2 size = {painter->canvas.width, painter->canvas.height};
    return (Box){{floor(clamp(all.min.x - reach, 0, size.x)), floor(clamp(all.min.y - reach, 0, size.y))},
                 {ceil(clamp(all.max.x + reach, 0, size.x)), ceil(clamp(all.max.y + reach, 0, size.y))}};
}

/* A document cannot be painted over again, so there it holds what is left of the layer instead. */
static void fill_cover(const TextMask *mask, const Painter *painter, double strength, bool inverted) {
    unsigned char *rows = cairo_image_surface_get_data(mask->cover);
    const size_t stride = (size_t)cairo_image_surface_get_stride(mask->cover);
    for (int y = 0; y < cairo_image_surface_get_height(mask->cover); y++) {
        for (int x = 0; x < cairo_image_surface_get_width(mask->cover); x++) {
            const Vec2 point = vec_add(mask->box.min, vec_scale((Vec2){x + 0.5, y + 0.5}, mask->cell));
            const double cover = strength * cover_at(painter->text_areas, point, painter_unit(painter));
            rows[(size_t)y * stride + (size_t)x] =
                (unsigned char)lround(UINT8_MAX * clamp(inverted ? 1 - cover : cover, 0, 1));
        }
    }
    cairo_surface_mark_dirty(mask->cover);
}

static cairo_surface_t *copy_of(const Canvas *canvas, Box box) {
    const Vec2 size = box_size(box);
    cairo_surface_t *copy = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)size.x, (int)size.y);
    cairo_t *cairo = cairo_create(copy);
    cairo_set_operator(cairo, CAIRO_OPERATOR_SOURCE);
    cairo_set_source_surface(cairo, cairo_get_group_target(canvas->cairo), -box.min.x, -box.min.y);
    cairo_paint(cairo);
    cairo_destroy(cairo);
    return copy;
}

bool text_mask_begin(TextMask *mask, const Painter *painter, double strength) {
    *mask = (TextMask){0};
    if (strength <= 0 || !painter->text_areas || !painter->text_areas->count) {
        return true;
    }
    const bool is_document = canvas_is_vector(&painter->canvas);
    mask->box = is_document ? canvas_window(&painter->canvas) : reach_of(painter);
    mask->cell = larger(FADE * painter_unit(painter) / CELLS, 1);
    const Vec2 cells = vec_scale(box_size(mask->box), 1 / mask->cell);
    if (!(cells.x > 0 && cells.y > 0)) {
        return true;
    }
    mask->cover = cairo_image_surface_create(CAIRO_FORMAT_A8, (int)ceil(cells.x), (int)ceil(cells.y));
    mask->saved = is_document ? NULL : copy_of(&painter->canvas, mask->box);
    if (cairo_surface_status(mask->cover) || (mask->saved && cairo_surface_status(mask->saved))) {
        cairo_surface_destroy(mask->cover);
        cairo_surface_destroy(mask->saved);
        return fail_no_memory(painter->report);
    }
    fill_cover(mask, painter, strength, is_document);
    if (is_document) {
        canvas_begin_group(&painter->canvas);
    }
    return true;
}

void text_mask_end(TextMask *mask, const Painter *painter, Blend blend) {
    if (!mask->cover) {
        return;
    }
    cairo_t *cairo = painter->canvas.cairo;
    const Vec2 corner = mask->box.min;
    const cairo_matrix_t to_cells = {1 / mask->cell,        0, 0, 1 / mask->cell, -corner.x / mask->cell,
                                     -corner.y / mask->cell};
    cairo_pattern_t *cover = cairo_pattern_create_for_surface(mask->cover);
    cairo_pattern_set_matrix(cover, &to_cells);
    cairo_pattern_set_extend(cover, CAIRO_EXTEND_PAD);
    cairo_pattern_set_filter(cover, CAIRO_FILTER_BILINEAR);
    if (mask->saved) {
        cairo_save(cairo);
        cairo_rectangle(cairo, corner.x, corner.y, box_size(mask->box).x, box_size(mask->box).y);
        cairo_clip(cairo);
        cairo_set_operator(cairo, CAIRO_OPERATOR_SOURCE);
        cairo_set_source_surface(cairo, mask->saved, corner.x, corner.y);
        cairo_mask(cairo, cover);
        cairo_restore(cairo);
    } else {
        cairo_pattern_t *layer = cairo_pop_group(cairo);
        canvas_begin_group(&painter->canvas);
        cairo_set_source(cairo, layer);
        cairo_mask(cairo, cover);
        canvas_end_group(&painter->canvas, blend, 1);
        cairo_pattern_destroy(layer);
    }
    cairo_pattern_destroy(cover);
    cairo_surface_destroy(mask->cover);
    cairo_surface_destroy(mask->saved);
    *mask = (TextMask){0};
}
