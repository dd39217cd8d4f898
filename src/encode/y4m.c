/* YUV4MPEG2: the very pictures that go into an MP4, for other encoders. */
#include "encode/video.h"

static bool open_y4m(Encoder *encoder) {
    const VideoRecipe recipe = {
        .muxer = "yuv4mpegpipe", .encoder = "wrapped_avframe", .pixels = AV_PIX_FMT_YUV420P};
    return video_open(encoder, &recipe);
}

const Format y4m_format = {
    .name = "y4m", .is_opaque = true, .size = sizeof(Video), .open = open_y4m, VIDEO_FUNCTIONS};
