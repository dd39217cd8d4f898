/* H.264 in MP4, in the form that plays everywhere. */
#include "encode/video.h"

static bool open_mp4(Encoder *encoder) {
    const Clip *clip = &encoder->clip;
    VideoRecipe recipe = {.muxer = "mp4",
                          .muxer_options = "movflags=+faststart",
                          .stream_options = "movflags=+frag_keyframe+empty_moov+default_base_moof",
                          .encoder = "libx264",
                          .pixels = AV_PIX_FMT_YUV420P,
                          .sound_encoder = "aac"};
    // Below 1, x264 turns lossless, in a profile that few players have.
    const double crf = larger(clip->crf, 1);
    video_options(recipe.encoder_options, "preset=%s:crf=%g", clip->preset, crf);
    return video_open(encoder, &recipe);
}

const Format mp4_format = {.name = "mp4",
                           .other = (const char *const[]){"m4v", NULL},
                           .size = sizeof(Video),
                           .even_size = true,
                           .has_sound = true,
                           .joins = true,
                           .shrinks = true,
                           .usual_crf = 18,
                           .open = open_mp4,
                           VIDEO_FUNCTIONS};
