/* Looping GIF. One palette, made from frames all over the clip, serves every frame: libavcodec then stores
 * only the pixels that change. */
#include "encode/dither.h"
#include "encode/video.h"

#include <libavutil/imgutils.h>
#include <libimagequant.h>
#include <stdlib.h>
#include <string.h>

enum { STUDIED_FRAMES = 16, STUDIED_PIXELS = 1 << 18, CENTISECONDS = 100, HALF_OPAQUE = 128 };

typedef struct Gif {
    Video video;
    liq_attr *quantizer;
    liq_histogram *histogram;
    bool see_through;
    Dither dither;
    Image shown;
    uint8_t *indexes;
} Gif;

static bool start_study(Gif *gif) {
    gif->quantizer = liq_attr_create();
    gif->histogram = gif->quantizer ? liq_histogram_create(gif->quantizer) : NULL;
    return gif->histogram && liq_set_max_colors(gif->quantizer, CLEAR_INDEX) == LIQ_OK &&
           liq_set_speed(gif->quantizer, 4) == LIQ_OK;
}

/* The visible pixels, made opaque and thinned to a bounded number. There is always at least one. */
static int sample_colors(Gif *gif, const Image *frame, liq_color *colors) {
    const size_t step = (image_area(frame) / STUDIED_PIXELS + 1) | 1;
    int count = 0;
    colors[0] = (liq_color){0, 0, 0, UINT8_MAX};
    for (size_t i = 0; i < image_area(frame); i += step) {
        uint8_t rgba[4];
        pixels_to_rgba(frame->pixels + i, 1, rgba);
        if (rgba[3] >= HALF_OPAQUE) {
            colors[count++] = (liq_color){rgba[0], rgba[1], rgba[2], UINT8_MAX};
        } else {
            gif->see_through = true;
        }
    }
    return max_int(count, 1);
}

static bool study_gif(Encoder *encoder, const Image *frame) {
    Gif *gif = (Gif *)encoder;
    liq_color *colors =
        gif->histogram || start_study(gif) ? malloc(sizeof *colors * (STUDIED_PIXELS + 1)) : NULL;
    liq_image *image =
        colors ? liq_image_create_rgba(gif->quantizer, colors, sample_colors(gif, frame, colors), 1, 0)
               : NULL;
    const bool added = image && liq_histogram_add_image(gif->histogram, gif->quantizer, image) == LIQ_OK;
    if (image) {
        liq_image_destroy(image);
    }
    free(colors);
    return added || fail_no_memory(encoder->report);
}

static bool choose_palette(Gif *gif) {
    liq_result *result = NULL;
    if (liq_histogram_quantize(gif->histogram, gif->quantizer, &result) != LIQ_OK) {
        return false;
    }
    const liq_palette *palette = liq_get_palette(result);
    uint32_t colors[PALETTE_SIZE];
    for (unsigned i = 0; i < palette->count; i++) {
        colors[i] = (uint32_t)palette->entries[i].r << 16 | (uint32_t)palette->entries[i].g << 8 |
                    palette->entries[i].b;
    }
    dither_init(&gif->dither, colors, (int)palette->count, gif->video.encoder.clip.loss);
    liq_result_destroy(result);
    return true;
}

/* Each frame starts at the nearest hundredth, so the delays differ but their sum is exact. */
static int64_t centisecond_of(const Clip *clip, int64_t frame) {
    return av_rescale(frame * clip->rate.seconds, CENTISECONDS, clip->rate.frames);
}

static bool open_gif(Encoder *encoder) {
    Gif *gif = (Gif *)encoder;
    const Clip *clip = &encoder->clip;
    if (choose_palette(gif) && image_create(&gif->shown, clip->size.width, clip->size.height)) {
        gif->indexes = malloc(image_area(&gif->shown));
    }
    if (!gif->indexes) {
        return fail_no_memory(encoder->report);
    }
    VideoRecipe recipe = {.muxer = "gif", .encoder = "gif", .pixels = AV_PIX_FMT_PAL8};
    video_options(recipe.encoder_options, "gifflags=%s", gif->see_through ? "0" : "+offsetting+transdiff");
    video_options(
        recipe.muxer_options, "loop=%d:final_delay=%d", clip->once ? -1 : 0,
        (int)(centisecond_of(clip, clip->frame_count) - centisecond_of(clip, clip->frame_count - 1)));
    return video_open(encoder, &recipe);
}

static bool write_gif(Encoder *encoder, const Image *frame, int64_t index) {
    Gif *gif = (Gif *)encoder;
    AVFrame *target = gif->video.pictures.frame;
    if (!ffmpeg_succeeded(encoder, NULL, av_frame_make_writable(target))) {
        return false;
    }
    dither_frame(&gif->dither, frame, &gif->shown, gif->indexes);
    av_image_copy_plane(target->data[0], target->linesize[0], gif->indexes, frame->width, frame->width,
                        frame->height);
    memcpy(target->data[1], gif->dither.palette, sizeof gif->dither.palette);
    // libavcodec has a frame cleared away afterwards only if it has a transparent pixel. Without one, it
    // would show through the next.
    if (gif->see_through && !memchr(gif->indexes, CLEAR_INDEX, image_area(frame))) {
        target->data[0][0] = CLEAR_INDEX;
    }
    return video_send(&gif->video, index);
}

static void release_gif(Encoder *encoder) {
    Gif *gif = (Gif *)encoder;
    if (gif->histogram) {
        liq_histogram_destroy(gif->histogram);
    }
    if (gif->quantizer) {
        liq_attr_destroy(gif->quantizer);
    }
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
