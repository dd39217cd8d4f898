#include "paint/text_mask.h"

#include "base/number.h"
#include "base/pixel.h"

#include <stdlib.h>
#include <string.h>

/* In stage units: the clear margin round the letters, and how far past it the fade reaches. */
static const double MARGIN = 0.015, FADE = 0.2;
/* The cover's cells across the fade. */
enum { CELLS = 10 };
/* Pixels that are compared at once. */
enum { RUN = 16 };
/* What is saved at once. */
enum { TILE_WIDTH = 2 * RUN, TILE_HEIGHT = 16 };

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

static uint32_t *row_under(const TextMask *mask, const Image *pixels, int y) {
    return image_row(pixels, (int)mask->box.min.y + y) + (int)mask->box.min.x;
}

static int tile_columns(const TextMask *mask) {
    return (mask->saved.width + TILE_WIDTH - 1) / TILE_WIDTH;
}

static bool *saved_tiles(const TextMask *mask, int y) {
    return mask->is_saved + (ptrdiff_t)(y / TILE_HEIGHT) * tile_columns(mask);
}

static bool make_room(TextMask *mask) {
    const Vec2 size = box_size(mask->box);
    mask->saved = (Image){malloc((size_t)(size.x * size.y) * sizeof(uint32_t)), (int)size.x, (int)size.y};
    mask->is_saved = calloc((size_t)tile_columns(mask), (size_t)size.y / TILE_HEIGHT + 1);
    return mask->saved.pixels && mask->is_saved;
}

/* Those of a row of tiles that are not yet saved, in runs. */
static void save_tiles(const TextMask *mask, const Image *pixels, int top, int first, int last) {
    bool *is_saved = saved_tiles(mask, top);
    for (int tile = first; tile <= last; tile++) {
        const int left = tile * TILE_WIDTH;
        for (; tile <= last && !is_saved[tile]; tile++) {
            is_saved[tile] = true;
        }
        const int count = min_int(tile * TILE_WIDTH, mask->saved.width) - left;
        for (int y = top; count > 0 && y < min_int(top + TILE_HEIGHT, mask->saved.height); y++) {
            memcpy(image_row(&mask->saved, y) + left, row_under(mask, pixels, y) + left,
                   (size_t)count * sizeof(uint32_t));
        }
    }
}

void text_mask_save(TextMask *mask, const Canvas *canvas, Box reach) {
    Image pixels;
    if (!mask || !mask->saved.pixels || !box_overlaps(reach, mask->box) ||
        !canvas_borrow_pixels(canvas, &pixels)) {
        return;
    }
    const Box inside = box_intersect(reach, mask->box);
    const Vec2 first = vec_sub(inside.min, mask->box.min);
    const Vec2 last = vec_sub(inside.max, mask->box.min);
    for (int top = (int)first.y / TILE_HEIGHT * TILE_HEIGHT;
         top <= min_int((int)last.y, mask->saved.height - 1); top += TILE_HEIGHT) {
        save_tiles(mask, &pixels, top, (int)first.x / TILE_WIDTH,
                   min_int((int)last.x / TILE_WIDTH, tile_columns(mask) - 1));
    }
    canvas_return_pixels(canvas, &pixels);
}

/* Where a pixel's center lies among the cover's cells, along one axis. */
typedef struct Neighbors {
    int before, after;
    double share;
} Neighbors;

static Neighbors neighbors_of(int pixel, double cell, int count) {
    const double place = clamp((pixel + 0.5) / cell - 0.5, 0, count - 1);
    return (Neighbors){(int)place, min_int((int)place + 1, count - 1), place - (int)place};
}

static bool are_equal(const uint32_t a[RUN], const uint32_t b[RUN]) {
    uint32_t difference = 0;
#pragma GCC unroll 1 // or else it is not vectorized
    for (int i = 0; i < RUN; i++) {
        difference |= a[i] ^ b[i];
    }
    return !difference;
}

static void restore_row(const TextMask *mask, int y, const Image *pixels) {
    uint32_t *painted = row_under(mask, pixels, y);
    const int next = min_int(y + 1, mask->saved.height - 1);
    const Neighbors down = neighbors_of(y, mask->cell, cairo_image_surface_get_height(mask->cover));
    const int cells = cairo_image_surface_get_width(mask->cover);
    const size_t stride = (size_t)cairo_image_surface_get_stride(mask->cover);
    const unsigned char *upper = cairo_image_surface_get_data(mask->cover) + (size_t)down.before * stride;
    const unsigned char *lower = cairo_image_surface_get_data(mask->cover) + (size_t)down.after * stride;
    const uint32_t *saved = image_row(&mask->saved, y);
    const bool *is_saved = saved_tiles(mask, y);
    for (int start = 0; start < mask->saved.width; start += RUN) {
        if (!is_saved[start / TILE_WIDTH]) {
            continue;
        }
        const int end = min_int(start + RUN, mask->saved.width);
        __builtin_prefetch(row_under(mask, pixels, next) + start);
        __builtin_prefetch(image_row(&mask->saved, next) + start);
        if (end - start == RUN && are_equal(painted + start, saved + start)) {
            continue;
        }
        for (int x = start; x < end; x++) {
            if (painted[x] == saved[x]) {
                continue;
            }
            const Neighbors across = neighbors_of(x, mask->cell, cells);
            const double cover =
                lerp(lerp(upper[across.before], upper[across.after], across.share),
                     lerp(lower[across.before], lower[across.after], across.share), down.share);
            painted[x] = pixel_mix(painted[x], saved[x], (uint32_t)(cover * (PIXEL_WHOLE + 0.5) / UINT8_MAX));
        }
    }
}

/* Snow and sparkles change few pixels, so skipping the rest is many times as fast as cairo's mask. */
static bool restore_pixels(const TextMask *mask, const Canvas *canvas) {
    Image pixels;
    if (!canvas_borrow_pixels(canvas, &pixels)) {
        return false;
    }
    for (int y = 0; y < mask->saved.height; y++) {
        restore_row(mask, y, &pixels);
    }
    canvas_return_pixels(canvas, &pixels);
    return true;
}

static void mask_group(const TextMask *mask, const Canvas *canvas, Blend blend) {
    const cairo_matrix_t to_cells = {1 / mask->cell, 0, 0, 1 / mask->cell, 0, 0};
    cairo_pattern_t *cover = cairo_pattern_create_for_surface(mask->cover);
    cairo_pattern_set_matrix(cover, &to_cells);
    cairo_pattern_set_extend(cover, CAIRO_EXTEND_PAD);
    cairo_pattern_set_filter(cover, CAIRO_FILTER_BILINEAR);
    cairo_pattern_t *layer = cairo_pop_group(canvas->cairo);
    canvas_begin_group(canvas);
    cairo_set_source(canvas->cairo, layer);
    cairo_mask(canvas->cairo, cover);
    canvas_end_group(canvas, blend, 1);
    cairo_pattern_destroy(layer);
    cairo_pattern_destroy(cover);
}

static void release(TextMask *mask) {
    cairo_surface_destroy(mask->cover);
    image_free(&mask->saved);
    free(mask->is_saved);
    *mask = (TextMask){0};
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
    if (cairo_surface_status(mask->cover) || (!is_document && !make_room(mask))) {
        release(mask);
        return fail_no_memory(painter->report);
    }
    fill_cover(mask, painter, strength, is_document);
    if (is_document) {
        canvas_begin_group(&painter->canvas);
    }
    return true;
}

bool text_mask_end(TextMask *mask, const Painter *painter, Blend blend) {
    if (mask->cover && !mask->saved.pixels) {
        mask_group(mask, &painter->canvas, blend);
    }
    const bool ended = !mask->saved.pixels || restore_pixels(mask, &painter->canvas);
    release(mask);
    return ended || fail_no_memory(painter->report);
}
