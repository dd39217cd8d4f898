/* PNG stills and sequences. Each packet from the encoder is a whole file. */
#include "encode/video.h"

typedef struct Png {
    Encoder encoder;
    Stream stream;
    Converter converter;
} Png;

static bool open_png(Encoder *encoder) {
    Clip clip = encoder->clip;
    const VideoRecipe recipe = {.encoder = "png",
                                .encoder_options = "pred=up:compression_level=4",
                                .pixels = clip.transparent ? AV_PIX_FMT_RGBA : AV_PIX_FMT_RGB24};
    clip.threads = clip.frame_count > 1 ? clip.threads : 1;
    return ffmpeg_succeeded(encoder, NULL,
                            video_open_stream(&((Png *)encoder)->stream, NULL, &clip, &recipe));
}

static bool send_frame(Png *png, const AVFrame *frame) {
    Encoder *encoder = &png->encoder;
    AVPacket *packet = png->stream.packet;
    int status = avcodec_send_frame(png->stream.codec, frame);
    while (status >= 0) {
        status = avcodec_receive_packet(png->stream.codec, packet);
        if (status >= 0) {
            Output *output = destination_next(encoder->destination, encoder->report);
            if (!output || !(output_write(output, packet->data, (size_t)packet->size) ||
                             output_check(output, encoder->report))) {
                return false;
            }
        }
    }
    return status == AVERROR(EAGAIN) || status == AVERROR_EOF || ffmpeg_succeeded(encoder, NULL, status);
}

static bool write_png(Encoder *encoder, const Image *frame, int64_t index) {
    Png *png = (Png *)encoder;
    int status = av_frame_make_writable(png->stream.frame);
    status = status < 0 ? status : converter_run(&png->converter, frame, png->stream.frame);
    png->stream.frame->pts = index;
    return ffmpeg_succeeded(encoder, NULL, status) && send_frame(png, png->stream.frame);
}

static bool finish_png(Encoder *encoder) {
    return send_frame((Png *)encoder, NULL);
}

static void release_png(Encoder *encoder) {
    Png *png = (Png *)encoder;
    stream_free(&png->stream);
    converter_free(&png->converter);
}

const Format png_format = {.name = "png",
                           .size = sizeof(Png),
                           .still = true,
                           .open = open_png,
                           .write = write_png,
                           .finish = finish_png,
                           .release = release_png};
