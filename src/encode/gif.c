/* Looping GIF. Each frame stores only the pixels that change, and is written once a few more pictures have
 * shown how long those will last. */
#include "encode/gif_screen.h"

#include <libavutil/mathematics.h>

enum { STUDIED_FRAMES = 16, CENTISECONDS = 100 };

typedef struct Gif {
    Encoder encoder;
    Output *output;
    GifQueue queue;
    GifScreen screen;
} Gif;

static bool study_gif(Encoder *encoder, const Image *frame) {
    gif_screen_study(&((Gif *)encoder)->screen, frame);
    return true;
}

/* Frees the bytes. */
static bool send_bytes(const Gif *gif, Text *bytes) {
    const bool whole = !bytes->failed || fail_no_memory(gif->encoder.report);
    if (whole) {
        output_write(gif->output, (const uint8_t *)bytes->data, bytes->length);
    }
    text_free(bytes);
    return whole && output_check(gif->output, gif->encoder.report);
}

static bool open_gif(Encoder *encoder) {
    Gif *gif = (Gif *)encoder;
    const Clip *clip = &encoder->clip;
    if (!gif_queue_create(&gif->queue, clip) || !gif_screen_create(&gif->screen, clip)) {
        return fail_no_memory(encoder->report);
    }
    gif->output = destination_next(encoder->destination, encoder->report);
    if (!gif->output) {
        return false;
    }
    Text bytes = {0};
    gif_append_header(&bytes, clip->size, &gif->screen.shared, !clip->once);
    return send_bytes(gif, &bytes);
}

/* Each frame starts at the nearest hundredth, so the delays differ but their sum is exact. */
static int64_t centisecond_of(const Clip *clip, int64_t frame) {
    return av_rescale(frame * clip->rate.seconds, CENTISECONDS, clip->rate.frames);
}

static bool send_frame(Gif *gif) {
    const Clip *clip = &gif->encoder.clip;
    const int64_t index = gif->queue.current;
    const int centiseconds = (int)(centisecond_of(clip, index + 1) - centisecond_of(clip, index));
    Text bytes = {0};
    gif_screen_append_frame(&gif->screen, &gif->queue, centiseconds, &bytes);
    gif->queue.current++;
    return send_bytes(gif, &bytes);
}

static bool write_gif(Encoder *encoder, const Image *picture, int64_t index) {
    (void)index;
    Gif *gif = (Gif *)encoder;
    gif_queue_add(&gif->queue, picture);
    return gif_queue_ahead(&gif->queue) < gif->queue.depth || send_frame(gif);
}

static bool finish_gif(Encoder *encoder) {
    Gif *gif = (Gif *)encoder;
    while (gif_queue_ahead(&gif->queue) >= 0) {
        if (!send_frame(gif)) {
            return false;
        }
    }
    Text bytes = {0};
    gif_append_trailer(&bytes);
    return send_bytes(gif, &bytes);
}

static void release_gif(Encoder *encoder) {
    Gif *gif = (Gif *)encoder;
    gif_queue_free(&gif->queue);
    gif_screen_free(&gif->screen);
}

/* Browsers slow any delay under two hundredths of a second. */
const Format gif_format = {.name = "gif",
                           .size = sizeof(Gif),
                           .shrinks = true,
                           .highest_fps = 50,
                           .study_count = STUDIED_FRAMES,
                           .study = study_gif,
                           .open = open_gif,
                           .write = write_gif,
                           .finish = finish_gif,
                           .release = release_gif};
