/* H.264 in MP4, in the form that plays everywhere. */
#include "encode/h264_level.h"
#include "encode/video.h"

/* B-frames that refer to each other make a player hold this many frames. */
enum { PYRAMID_FRAMES = 4 };

/* As x264 has them. */
static int usual_references(const char *preset) {
    static const struct {
        const char *preset;
        int references;
    } slow_presets[] = {{"faster", 2}, {"fast", 2},   {"medium", 3},
                        {"slow", 5},   {"slower", 8}, {"veryslow", 16}};
    for (size_t i = 0; i < COUNT_OF(slow_presets); i++) {
        if (string_equals(preset, slow_presets[i].preset)) {
            return slow_presets[i].references;
        }
    }
    return 1;
}

/* x264 would raise the level to fit the preset's reference frames, and older players would refuse the file.
 */
static void choose_encoder_options(const Encoder *encoder, VideoRecipe *recipe) {
    const Clip *clip = &encoder->clip;
    int held = h264_frames_held(clip->size, clip->rate);
    if (!held) {
        report_warning(
            encoder->report, NOWHERE,
            "%dx%d at %.5g frames a second is past every level of H.264, so few players will show it",
            clip->size.width, clip->size.height, rate_fps(clip->rate));
        held = PYRAMID_FRAMES;
    }
    // Without cpu-independent, the same frames now and then give another file on AVX-512.
    // Below 1, x264 turns lossless, in a profile that few players have.
    video_options(recipe->encoder_options, "preset=%s:crf=%g:refs=%d:x264-params=cpu-independent=1%s",
                  clip->preset, larger(clip->crf, 1), min_int(usual_references(clip->preset), held),
                  held < PYRAMID_FRAMES ? ":b-pyramid=none" : "");
}

static bool open_mp4(Encoder *encoder) {
    VideoRecipe recipe = {.muxer = "mp4",
                          .muxer_options = "movflags=+faststart",
                          .stream_options = FRAGMENTS_OPTION "+default_base_moof",
                          .encoder = "libx264",
                          .pixels = AV_PIX_FMT_YUV420P,
                          .sound_encoder = "aac"};
    choose_encoder_options(encoder, &recipe);
    return video_open(encoder, &recipe);
}

const Format mp4_format = {.name = "mp4",
                           .other = (const char *const[]){"m4v", NULL},
                           .is_opaque = true,
                           .size = sizeof(Video),
                           .even_size = true,
                           .has_sound = true,
                           .joins = true,
                           .shrinks = true,
                           .usual_crf = 18,
                           .open = open_mp4,
                           VIDEO_FUNCTIONS};
