/* Looping GIF. One palette, made from frames all over the clip, serves every frame that it can: libavcodec
 * then stores only the pixels that change. A frame with other colors gets its own, and is stored whole. */
#include "encode/quantize.h"
#include "encode/video.h"

#include <libavutil/imgutils.h>
#include <stdlib.h>
#include <string.h>

enum { STUDIED_FRAMES = 16, CENTISECONDS = 100 };

/* A palette will not do for a frame in which it misses more than this share of the pixels. */
static const double MISSES_ALLOWED = 0.01;

typedef struct Gif {
    Video video;
    Quantizer quantizer;
    Dither shared;
    Dither own;
    const Dither *last; /* of the frame before */

    Image shown;
    uint8_t *indexes;
} Gif;

static bool study_gif(Encoder *encoder, const Image *frame) {
    return quantizer_add(&((Gif *)encoder)->quantizer, frame) || fail_no_memory(encoder->report);
}

/* Each frame starts at the nearest hundredth, so the delays differ but their sum is exact. */
static int64_t centisecond_of(const Clip *clip, int64_t frame) {
    return av_rescale(frame * clip->rate.seconds, CENTISECONDS, clip->rate.frames);
}

static bool open_gif(Encoder *encoder) {
    Gif *gif = (Gif *)encoder;
    const Clip *clip = &encoder->clip;
    if (quantizer_choose(&gif->quantizer, clip->loss, &gif->shared) &&
        image_create(&gif->shown, clip->size.width, clip->size.height)) {
        gif->indexes = malloc(image_area(&gif->shown));
    }
    if (!gif->indexes) {
        return fail_no_memory(encoder->report);
    }
    VideoRecipe recipe = {.muxer = "gif", .encoder = "gif", .pixels = AV_PIX_FMT_PAL8};
    video_options(recipe.encoder_options, "gifflags=%s",
                  gif->quantizer.saw_transparency ? "0" : "+offsetting+transdiff");
    video_options(
        recipe.muxer_options, "loop=%d:final_delay=%d", clip->once ? -1 : 0,
        (int)(centisecond_of(clip, clip->frame_count) - centisecond_of(clip, clip->frame_count - 1)));
    return video_open(encoder, &recipe);
}

/* Sets *changed where it is not the palette of the frame before. NULL when out of memory. */
static Dither *dither_for(Gif *gif, const Image *frame, bool *changed) {
    const double loss = gif->video.encoder.clip.loss;
    const double allowed = MISSES_ALLOWED * larger(loss * loss, 0.5);
    *changed = gif->last != &gif->shared;
    // The first frame fixes the global palette, and is always among those studied.
    if (!gif->last || dither_misses(&gif->shared, frame) <= allowed) {
        return &gif->shared;
    }
    *changed = gif->last != &gif->own || dither_misses(&gif->own, frame) > allowed;
    Quantizer quantizer = {0};
    const bool ready =
        !*changed || (quantizer_add(&quantizer, frame) && quantizer_choose(&quantizer, loss, &gif->own));
    quantizer_free(&quantizer);
    return ready ? &gif->own : NULL;
}

/* libavcodec compares a frame with the one before only if it has the first frame's palette, and then by index
 * alone. Wherever the palette changes, it is therefore made to differ from the first, in its unseen entry. */
static void store_palette(const Dither *dither, bool comparable, AVFrame *target) {
    uint32_t palette[PALETTE_SIZE];
    memcpy(palette, dither->palette, sizeof palette);
    palette[CLEAR_INDEX] = !comparable;
    memcpy(target->data[1], palette, sizeof palette);
}

static bool write_gif(Encoder *encoder, const Image *frame, int64_t index) {
    Gif *gif = (Gif *)encoder;
    AVFrame *target = gif->video.pictures.frame;
    bool changed = false;
    Dither *dither = dither_for(gif, frame, &changed);
    if (!dither || av_frame_make_writable(target) < 0) {
        return fail_no_memory(encoder->report);
    }
    if (changed) {
        memset(gif->shown.pixels, 0, image_area(frame) * sizeof *frame->pixels);
    }
    gif->last = dither;
    dither_frame(dither, frame, &gif->shown, gif->indexes);
    av_image_copy_plane(target->data[0], target->linesize[0], gif->indexes, frame->width, frame->width,
                        frame->height);
    store_palette(dither, !changed || index == 0, target);
    // libavcodec has a frame cleared away afterwards only if it has a transparent pixel. Without one, it
    // would show through the next.
    if (gif->quantizer.saw_transparency && !memchr(gif->indexes, CLEAR_INDEX, image_area(frame))) {
        target->data[0][0] = CLEAR_INDEX;
    }
    return video_send(&gif->video, index);
}

static void release_gif(Encoder *encoder) {
    Gif *gif = (Gif *)encoder;
    quantizer_free(&gif->quantizer);
    image_free(&gif->shown);
    free(gif->indexes);
    video_release(encoder);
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
                           .finish = video_finish,
                           .release = release_gif};
