#include "encode/gif_queue.h"

#include "encode/dither.h"

#include <stdlib.h>

/* Large pictures are not looked as far ahead. */
enum { MOST_PIXELS_AHEAD = 1 << 23 };

/* A pixel that stays for as far as can be seen is taken to stay this many frames. */
enum { LASTING_WEIGHT = 60 };

enum { HALF_OPAQUE = 128 };

uint32_t opaque_or_clear(uint32_t pixel) {
    if (pixel >= OPAQUE || pixel >> 24 < HALF_OPAQUE) {
        return pixel >= OPAQUE ? pixel : 0;
    }
    uint8_t rgba[4];
    pixels_to_rgba(&pixel, 1, rgba);
    return OPAQUE | (uint32_t)rgba[0] << 16 | (uint32_t)rgba[1] << 8 | rgba[2];
}

/* The picture before the current one is held too. */
static int ring_size(const GifQueue *queue) {
    return queue->depth + 2;
}

bool gif_queue_create(GifQueue *queue, const Clip *clip) {
    const double affordable = MOST_PIXELS_AHEAD / ((double)clip->size.width * clip->size.height);
    queue->depth = (int)clamp(smaller(affordable, (double)clip->frame_count), 1, MOST_AHEAD);
    queue->frame_count = clip->frame_count;
    queue->holds_last = clip->once || clip->frame_count == 1;
    for (int i = 0; i < ring_size(queue); i++) {
        if (!image_create(&queue->pictures[i], clip->size.width, clip->size.height)) {
            return false;
        }
    }
    return true;
}

void gif_queue_free(GifQueue *queue) {
    for (int i = 0; i < ring_size(queue); i++) {
        image_free(&queue->pictures[i]);
    }
}

void gif_queue_add(GifQueue *queue, const Image *picture) {
    uint32_t *pixels = queue->pictures[queue->added++ % ring_size(queue)].pixels;
    const size_t area = image_area(picture);
    memcpy(pixels, picture->pixels, area * sizeof *pixels);
    if (!image_is_opaque(picture)) {
        for (size_t i = 0; i < area; i++) {
            pixels[i] = opaque_or_clear(pixels[i]);
        }
    }
}

const uint32_t *gif_queue_pixels(const GifQueue *queue, int offset) {
    return queue->pictures[(queue->current + offset + ring_size(queue)) % ring_size(queue)].pixels;
}

void gif_queue_weigh(const GifQueue *queue, uint8_t *weights) {
    const int ahead = gif_queue_ahead(queue);
    const uint32_t *later[MOST_AHEAD];
    for (int i = 0; i < ahead; i++) {
        later[i] = gif_queue_pixels(queue, i + 1);
    }
    const uint32_t *before = gif_queue_pixels(queue, -1);
    const uint32_t *now = gif_queue_pixels(queue, 0);
    const int64_t left = queue->frame_count - queue->current;
    const int lasting = queue->holds_last || left > LASTING_WEIGHT ? LASTING_WEIGHT : (int)left;
    const size_t area = image_area(queue->pictures);
    for (size_t i = 0; i < area; i++) {
        weights[i] = (now[i] != 0) & (now[i] != before[i]);
    }
    for (size_t i = 0; i < area; i++) {
        if (!weights[i]) {
            continue;
        }
        int frames = 0;
        while (frames < ahead && later[frames][i] == now[i]) {
            frames++;
        }
        weights[i] = (uint8_t)(frames == ahead ? lasting : 1 + frames);
    }
}
