#include "encode/video.h"

#include "encode/spool.h"

#include <stdio.h>

bool ffmpeg_succeeded(const Encoder *encoder, const Output *output, int status) {
    if (output && !output_check(output, encoder->report)) {
        return false;
    }
    if (status == AVERROR_ENCODER_NOT_FOUND || status == AVERROR_MUXER_NOT_FOUND) {
        return FAIL(encoder->report, NOWHERE,
                    "cannot write %s: this FFmpeg was built without an encoder for %s",
                    encoder->destination->path, encoder->format->name);
    }
    if (status < 0 && status != AVERROR_EXIT) {
        report_error(encoder->report, NOWHERE, "cannot write %s as %s: %s", encoder->destination->path,
                     encoder->format->name, av_err2str(status));
    }
    return status >= 0;
}

int video_open_stream(Stream *stream, Muxer *muxer, const Clip *clip, const VideoRecipe *recipe) {
    int status = stream_create(stream, recipe->encoder);
    if (status < 0) {
        return status;
    }
    AVCodecContext *codec = stream->codec;
    AVFrame *frame = stream->frame;
    frame->width = codec->width = clip->size.width;
    frame->height = codec->height = clip->size.height;
    frame->format = codec->pix_fmt = recipe->pixels;
    codec->framerate = (AVRational){clip->rate.frames, clip->rate.seconds};
    codec->time_base = av_inv_q(codec->framerate);
    codec->thread_count = clip->threads;
    if (pixel_format_is_yuv(recipe->pixels)) {
        frame->sample_aspect_ratio = codec->sample_aspect_ratio = (AVRational){1, 1};
        frame->colorspace = codec->colorspace = AVCOL_SPC_BT709;
        frame->color_primaries = codec->color_primaries = AVCOL_PRI_BT709;
        frame->color_trc = codec->color_trc = AVCOL_TRC_BT709;
        frame->color_range = codec->color_range = AVCOL_RANGE_MPEG;
        frame->chroma_location = codec->chroma_sample_location = AVCHROMA_LOC_LEFT;
    }
    status = stream_open(stream, muxer, recipe->encoder_options);
    return status < 0 ? status : av_frame_get_buffer(frame, 0);
}

static int open_sound(Video *video, const char *encoder) {
    const Clip *clip = &video->encoder.clip;
    if (!clip->soundtrack || !encoder) {
        return 0;
    }
    video->audio.mixer = mixer_open(clip->soundtrack, clip->start, video->encoder.report);
    return video->audio.mixer ? audio_open(&video->audio, &video->muxer, encoder) : AVERROR_EXIT;
}

bool video_open(Encoder *encoder, const VideoRecipe *recipe) {
    Video *video = (Video *)encoder;
    Output *output = destination_next(encoder->destination, encoder->report);
    if (!output) {
        return false;
    }
    if (recipe->goes_back && !output->temporary) {
        video->muxer.spool = spool_open(output, encoder->report);
        if (!video->muxer.spool) {
            return false;
        }
    }
    int status = muxer_open(&video->muxer, recipe->muxer, output);
    status = status < 0 ? status : video_open_stream(&video->pictures, &video->muxer, &encoder->clip, recipe);
    status = status < 0 ? status : open_sound(video, recipe->sound_encoder);
    if (status >= 0 && encoder->clip.label) {
        status = av_dict_set(&video->muxer.container->metadata, "comment", encoder->clip.label, 0);
    }
    if (status >= 0) {
        muxer_announce_length(&video->muxer, encoder->clip.frame_count, video->pictures.codec->time_base);
    }
    const bool streaming = recipe->stream_options && !muxer_can_seek(&video->muxer);
    status = status < 0
                 ? status
                 : muxer_begin(&video->muxer, streaming ? recipe->stream_options : recipe->muxer_options);
    return ffmpeg_succeeded(encoder, output, status);
}

bool video_send(Video *video, int64_t index) {
    video->pictures.frame->pts = index;
    int status = stream_send(&video->pictures, &video->muxer, video->pictures.frame);
    const double seconds = (double)index / rate_fps(video->encoder.clip.rate);
    status = status < 0 ? status : audio_advance(&video->audio, &video->muxer, seconds, false);
    return ffmpeg_succeeded(&video->encoder, video->muxer.output, status);
}

bool video_write(Encoder *encoder, const Image *frame, int64_t index) {
    Video *video = (Video *)encoder;
    int status = av_frame_make_writable(video->pictures.frame);
    status = status < 0 ? status : converter_run(&video->converter, frame, video->pictures.frame);
    return ffmpeg_succeeded(encoder, NULL, status) && video_send(video, index);
}

bool video_finish(Encoder *encoder) {
    Video *video = (Video *)encoder;
    const double seconds = (double)encoder->clip.sound_frames / rate_fps(encoder->clip.rate);
    int status = stream_send(&video->pictures, &video->muxer, NULL);
    status = status < 0 ? status : audio_advance(&video->audio, &video->muxer, seconds, true);
    status = status < 0 ? status : muxer_end(&video->muxer);
    return ffmpeg_succeeded(encoder, video->muxer.output, status);
}

void video_release(Encoder *encoder) {
    Video *video = (Video *)encoder;
    audio_free(&video->audio);
    stream_free(&video->pictures);
    converter_free(&video->converter);
    muxer_free(&video->muxer);
}

void video_options(char options[LONGEST_OPTIONS], const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    string_vformat(options, LONGEST_OPTIONS, format, arguments); // only our own short words and numbers
    va_end(arguments);
}
