/* Reads files back with FFmpeg's and libwebp's decoders, and none of frostfern's own code. */
#include "support/files.h"

#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
#include <libavutil/pixdesc.h>
#include <libswscale/swscale.h>
#include <string.h>
#include <webp/demux.h>

enum { MOST_SAMPLES = 48000 * 10 };

typedef struct Decoded {
    Movie *movie;
    Samples samples;
} Decoded;

static void take_picture(Movie *movie, const AVFrame *frame) {
    REQUIRE(movie->count < MOST_DECODED_FRAMES);
    const Picture picture = movie->frames[movie->count++] = picture_create(frame->width, frame->height + 1);
    movie->frames[movie->count - 1].height--; // swscale may write a little past the end
    struct SwsContext *scaler = sws_getContext(
        frame->width, frame->height, frame->format, frame->width, frame->height, AV_PIX_FMT_RGBA,
        SWS_BICUBIC | SWS_ACCURATE_RND | SWS_FULL_CHR_H_INT, NULL, NULL, NULL);
    const int *matrix = sws_getCoefficients(SWS_CS_ITU709);
    sws_setColorspaceDetails(scaler, matrix, 0, matrix, 1, 0, 1 << 16, 1 << 16);
    sws_scale(scaler, (const uint8_t *const *)frame->data, frame->linesize, 0, frame->height,
              (uint8_t *[4]){picture.rgba}, (int[4]){frame->width * 4});
    sws_freeContext(scaler);
}

static void take_frames(AVCodecContext *decoder, const AVPacket *packet, Decoded *decoded) {
    AVFrame *frame = av_frame_alloc();
    REQUIRE(frame && avcodec_send_packet(decoder, packet) == 0);
    while (avcodec_receive_frame(decoder, frame) == 0) {
        Samples *samples = &decoded->samples;
        if (decoder->codec_type == AVMEDIA_TYPE_VIDEO) {
            take_picture(decoded->movie, frame);
        } else {
            REQUIRE(frame->format == AV_SAMPLE_FMT_FLTP &&
                    samples->count + (size_t)frame->nb_samples <= MOST_SAMPLES);
            memcpy(samples->left + samples->count, frame->data[0], sizeof(float) * (size_t)frame->nb_samples);
            samples->count += (size_t)frame->nb_samples;
            samples->rate = frame->sample_rate;
        }
    }
    av_frame_free(&frame);
}

static Decoded decode(const char *path, enum AVMediaType type) {
    Decoded decoded = {lasting(1, sizeof(Movie)),
                       {lasting(type == AVMEDIA_TYPE_AUDIO ? MOST_SAMPLES : 1, sizeof(float))}};
    AVFormatContext *container = NULL;
    const AVCodec *codec = NULL;
    av_log_set_level(AV_LOG_ERROR);
    REQUIRE(avformat_open_input(&container, format("file:%s", path), NULL, NULL) == 0 &&
            avformat_find_stream_info(container, NULL) >= 0);
    const int index = av_find_best_stream(container, type, -1, -1, &codec, 0);
    REQUIRE(index >= 0);
    const AVStream *stream = container->streams[index];
    codec = codec->id == AV_CODEC_ID_VP9 ? avcodec_find_decoder_by_name("libvpx-vp9")
                                         : codec; // the one that reads alpha
    AVCodecContext *decoder = avcodec_alloc_context3(codec);
    AVPacket *packet = av_packet_alloc();
    REQUIRE(avcodec_parameters_to_context(decoder, stream->codecpar) >= 0 &&
            avcodec_open2(decoder, codec, NULL) == 0);
    Movie *movie = decoded.movie;
    movie->stream = *stream->codecpar;
    movie->shortest_frame = INFINITY;
    for (; av_read_frame(container, packet) == 0; av_packet_unref(packet)) {
        if (packet->stream_index == index) {
            movie->duration =
                larger((double)(packet->pts + packet->duration) * av_q2d(stream->time_base), movie->duration);
            movie->shortest_frame =
                smaller((double)packet->duration * av_q2d(stream->time_base), movie->shortest_frame);
            take_frames(decoder, packet, &decoded);
        }
    }
    take_frames(decoder, NULL, &decoded);
    av_packet_free(&packet);
    avcodec_free_context(&decoder);
    avformat_close_input(&container);
    return decoded;
}

static const Movie *decode_webp(const char *path) {
    const Bytes file = read_file(path);
    Movie *movie = lasting(1, sizeof *movie);
    WebPAnimDecoder *decoder = WebPAnimDecoderNew(&(WebPData){(const uint8_t *)file.data, file.count}, NULL);
    WebPAnimInfo info;
    REQUIRE(decoder && WebPAnimDecoderGetInfo(decoder, &info) && info.frame_count <= MOST_DECODED_FRAMES);
    uint8_t *rgba = NULL;
    for (int milliseconds = 0; WebPAnimDecoderGetNext(decoder, &rgba, &milliseconds); movie->count++) {
        movie->frames[movie->count] = picture_create((int)info.canvas_width, (int)info.canvas_height);
        memcpy(movie->frames[movie->count].rgba, rgba, (size_t)info.canvas_width * info.canvas_height * 4);
        movie->duration = milliseconds / 1000.0;
    }
    WebPAnimDecoderDelete(decoder);
    return movie;
}

const Movie *decode_movie(const char *path) {
    return strstr(path, ".webp") ? decode_webp(path) : decode(path, AVMEDIA_TYPE_VIDEO).movie;
}

Samples decode_sound(const char *path) {
    return decode(path, AVMEDIA_TYPE_AUDIO).samples;
}
