/* The pictures around the one that is being written as a GIF's frame, and what they say of its pixels. */
#pragma once

#include "encode/encoder.h"

enum { MOST_AHEAD = 4 };

/* Zero-initialized is empty. */
typedef struct GifQueue {
    Image pictures[MOST_AHEAD + 2]; /* a ring */
    int depth;                      /* how many pictures it holds after the current one */
    int64_t current;                /* the index of the picture that is written next */
    int64_t added;
    int64_t frame_count;
    bool holds_last; /* the last picture stays on the screen */
} GifQueue;

/* A GIF's pixel is opaque, or else 0. */
uint32_t opaque_or_clear(uint32_t pixel);

/* False when out of memory. */
bool gif_queue_create(GifQueue *queue, const Clip *clip);
void gif_queue_free(GifQueue *queue);

/* There is room while fewer than `depth` pictures are ahead. */
void gif_queue_add(GifQueue *queue, const Image *picture);

/* How many pictures follow the current one; -1 if that is missing too. */
static inline int gif_queue_ahead(const GifQueue *queue) {
    return (int)(queue->added - queue->current - 1);
}

/* Pixels from opaque_or_clear(). The offset is from the current picture, and may be -1. Before the first
 * picture, all is clear. */
const uint32_t *gif_queue_pixels(const GifQueue *queue, int offset);

/* Gives each pixel of the current picture a weight, as a DitherRow has it: WEIGHT_KEEP unless it has changed.
 */
void gif_queue_weigh(const GifQueue *queue, uint8_t *weights);
