#include "encode/gif_screen.h"

#include <stdlib.h>

enum { STUDIED_PIXELS = 1 << 16, FEWEST_NEW_COLORS = 8, ENTRY_BITS = 24 };

/* The error, in squared levels, that is accepted to save a bit, at a loss of 0 and of 1. */
static const double LEAST_BIT_COST = 0.4;
static const double USUAL_BIT_COST = 8;

/* A change widens the frame, and has a say in its colors, if its error is worth this many bits. */
static const float BITS_TO_DRAW = 0.25F;
static const float BITS_TO_CHOOSE_COLORS = 6;

/* Dithering hides least where the color is flat, so such pixels count this many times in choosing colors. */
static const float FLAT_WEIGHT = 4;

/* Beyond its own bits, a further color makes strings rarer. This is the factor for both. */
static const double ENTRY_OVERHEAD = 4;

/* Still pixels that are cleared along with others must come back in their very colors, and those of many
 * tables do not fit in one. So with transparency, a frame's own table must be this many times as good as the
 * shared one. */
static const double TRANSPARENT_GAIN = 8;

void gif_screen_study(GifScreen *screen, const Image *picture) {
    const size_t step = (image_area(picture) / STUDIED_PIXELS + 1) | 1;
    for (size_t i = 0; i < image_area(picture); i += step) {
        const uint32_t color = opaque_or_clear(picture->pixels[i]);
        if (color) {
            quantizer_add(&screen->quantizer, color, 1);
        }
    }
}

bool gif_screen_create(GifScreen *screen, const Clip *clip) {
    screen->clip = clip;
    screen->bit_cost = (float)lerp(LEAST_BIT_COST, USUAL_BIT_COST, clip->loss * sqrt(clip->loss));
    color_table_clear(&screen->shared);
    quantizer_fill(&screen->quantizer, 0, &screen->shared);
    screen->dither = dither_create(clip->size.width, screen->bit_cost);
    screen->weights = malloc((size_t)clip->size.width * (size_t)clip->size.height);
    return screen->dither && screen->weights &&
           image_create(&screen->shown, clip->size.width, clip->size.height);
}

void gif_screen_free(GifScreen *screen) {
    dither_free(screen->dither);
    free(screen->weights);
    image_free(&screen->shown);
}

static DitherRow row_at(const GifScreen *screen, const GifQueue *queue, int x, int y) {
    const size_t first = (size_t)y * (size_t)screen->shown.width + (size_t)x;
    return (DitherRow){gif_queue_pixels(queue, 0) + first, screen->weights + first,
                       screen->shown.pixels + first};
}

/* Where the last frame was cleared, nothing can be kept. Starts the frame's own table with the colors that
 * must come back, and returns whether the shared one has them all. */
static bool mark_restored(GifScreen *screen, const GifQueue *queue) {
    const uint32_t *wanted = gif_queue_pixels(queue, 0);
    Quantizer *quantizer = &screen->quantizer;
    quantizer_clear(quantizer);
    for (int y = screen->cleared.top; y < screen->cleared.bottom; y++) {
        for (int x = screen->cleared.left; x < screen->cleared.right; x++) {
            const size_t i = (size_t)y * (size_t)screen->shown.width + (size_t)x;
            if (wanted[i] && screen->weights[i] == WEIGHT_KEEP) {
                screen->weights[i] = WEIGHT_RESTORE;
                quantizer_add(quantizer, screen->shown.pixels[i], 1);
            } else {
                screen->shown.pixels[i] = 0;
            }
        }
    }
    color_table_clear(&screen->own);
    quantizer_add_heaviest(quantizer, TABLE_SIZE - FEWEST_NEW_COLORS, &screen->own);
    return quantizer_error(quantizer, &screen->shared) == 0;
}

/* Gives the quantizer a changed pixel's color if that matters, and returns whether the pixel is worth
 * drawing. */
static bool gather_change(GifScreen *screen, DitherRow row, int x) {
    const uint32_t color = row.wanted[x];
    const float error = dither_stale_error(row, x);
    const float weight = row.weights[x];
    if (error > 0 && x >= 2 && color == row.wanted[x - 1] && color == row.wanted[x - 2]) {
        quantizer_add(&screen->quantizer, color, FLAT_WEIGHT * weight);
        return true;
    }
    if (error > BITS_TO_CHOOSE_COLORS * screen->bit_cost) {
        quantizer_add(&screen->quantizer, color, weight);
    }
    return error > BITS_TO_DRAW * screen->bit_cost;
}

/* Returns the box around the pixels that are worth drawing. */
static PixelBox gather_changes(GifScreen *screen, const GifQueue *queue) {
    const int width = screen->shown.width;
    PixelBox box = {0};
    quantizer_clear(&screen->quantizer);
    for (int y = 0; y < screen->shown.height; y++) {
        const DitherRow row = row_at(screen, queue, 0, y);
        PixelBox drawn = {width, y, 0, y + 1};
        for (int x = 0; x < width; x++) {
            if (row.weights[x] != WEIGHT_KEEP &&
                (row.weights[x] == WEIGHT_RESTORE || gather_change(screen, row, x))) {
                drawn.left = min_int(drawn.left, x);
                drawn.right = x + 1;
            }
        }
        box = pixel_box_union(box, drawn);
    }
    return box;
}

/* Completes the frame's own table, and returns whether that is worth its bytes. */
static bool make_own_table(GifScreen *screen) {
    Quantizer *quantizer = &screen->quantizer;
    const double entry_cost = ENTRY_BITS * screen->bit_cost;
    quantizer_fill(quantizer, ENTRY_OVERHEAD * entry_cost, &screen->own);
    const double cost =
        quantizer_error(quantizer, &screen->own) + entry_cost * (1 << color_table_bits(&screen->own));
    return cost * (screen->clip->transparent ? TRANSPARENT_GAIN : 1) <
           quantizer_error(quantizer, &screen->shared);
}

/* A pixel can only turn transparent when the frame before is cleared. */
static PixelBox box_to_clear(const GifScreen *screen, const GifQueue *queue) {
    const Size size = screen->clip->size;
    if (gif_queue_ahead(queue) == 0) { // some viewers would show the last frame through the first
        return screen->clip->once ? (PixelBox){0} : (PixelBox){0, 0, size.width, size.height};
    }
    const uint32_t *now = gif_queue_pixels(queue, 0);
    const uint32_t *next = gif_queue_pixels(queue, 1);
    PixelBox box = {0};
    for (int y = 0; y < size.height; y++) {
        for (int x = 0; x < size.width; x++, now++, next++) {
            box = *now && !*next ? pixel_box_union(box, (PixelBox){x, y, x + 1, y + 1}) : box;
        }
    }
    return box;
}

void gif_screen_append_frame(GifScreen *screen, const GifQueue *queue, int centiseconds, Text *bytes) {
    const Size size = screen->clip->size;
    gif_queue_weigh(queue, screen->weights);
    const bool restorable = mark_restored(screen, queue);
    const PixelBox to_clear = screen->clip->transparent ? box_to_clear(screen, queue) : (PixelBox){0};
    PixelBox box = pixel_box_union(gather_changes(screen, queue), to_clear);
    if (queue->current == 0) { // viewers disagree on what lies around a smaller first frame
        box = (PixelBox){0, 0, size.width, size.height};
    } else if (!box.right) { // an image cannot be empty
        box = (PixelBox){0, 0, 1, 1};
    }
    const bool own = make_own_table(screen) || !restorable;
    const GifFrame frame = {own ? &screen->own : NULL, box, to_clear.right > 0, centiseconds};
    gif_append_frame_header(bytes, &frame);
    dither_begin(screen->dither, own ? &screen->own : &screen->shared, box.right - box.left, bytes);
    for (int y = box.top; y < box.bottom; y++) {
        dither_add_row(screen->dither, row_at(screen, queue, box.left, y));
    }
    dither_end(screen->dither);
    screen->cleared = frame.cleared ? box : (PixelBox){0};
}
