/* VP9 in WebM, with alpha where the scene has it. */
#include "encode/video.h"

static bool open_webm(Encoder *encoder) {
    const Clip *clip = &encoder->clip;
    VideoRecipe recipe = {.muxer = "webm",
                          .encoder = "libvpx-vp9",
                          .sound_encoder = "libopus",
                          .pixels = clip->transparent ? AV_PIX_FMT_YUVA420P : AV_PIX_FMT_YUV420P};
    video_options(recipe.encoder_options, "crf=%.0f:b=0:row-mt=1:deadline=%s", clip->crf,
                  string_equals(clip->preset, "ultrafast") ? "realtime:cpu-used=8" : "good:cpu-used=5");
    return video_open(encoder, &recipe);
}

const Format webm_format = {.name = "webm",
                            .size = sizeof(Video),
                            .even_size = true,
                            .has_sound = true,
                            .joins = true,
                            .shrinks = true,
                            .usual_crf = 24,
                            .open = open_webm,
                            VIDEO_FUNCTIONS};
