/* What a GIF's viewer has on the screen, and the frame that takes it to the next picture. */
#pragma once

#include "encode/dither.h"
#include "encode/gif_blocks.h"
#include "encode/gif_queue.h"
#include "encode/quantize.h"

/* Zero-initialized is ready for gif_screen_study(). */
typedef struct GifScreen {
    const Clip *clip;
    float bit_cost;    /* the error, in squared levels, that is accepted to save a bit */
    ColorTable shared; /* the file's */
    ColorTable own;    /* the latest frame's */
    Quantizer quantizer;
    Dither *dither;
    Image shown;      /* colors of some table, or 0 for none */
    PixelBox cleared; /* by the latest frame; `shown` still has the colors that were there */
    uint8_t *weights; /* as in DitherRow */
} GifScreen;

/* The file's color table is made for the pictures that are studied before the screen is created. */
void gif_screen_study(GifScreen *screen, const Image *picture);

/* False when out of memory. The clip must outlive the screen. */
bool gif_screen_create(GifScreen *screen, const Clip *clip);
void gif_screen_free(GifScreen *screen);

/* The frame for the queue's current picture. The next picture must be there too, unless the clip has ended.
 */
void gif_screen_append_frame(GifScreen *screen, const GifQueue *queue, int centiseconds, Text *bytes);
