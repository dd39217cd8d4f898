#include "encode/audio.h"

#include <string.h>

enum { BITS_PER_SECOND = 160000 };

int audio_open(Audio *audio, Muxer *muxer, const char *encoder) {
    int status = stream_create(&audio->stream, encoder);
    if (status < 0) {
        return status;
    }
    AVCodecContext *codec = audio->stream.codec;
    codec->sample_fmt = codec->codec_id == AV_CODEC_ID_AAC ? AV_SAMPLE_FMT_FLTP : AV_SAMPLE_FMT_FLT;
    codec->sample_rate = SOUND_RATE;
    codec->time_base = (AVRational){1, SOUND_RATE};
    codec->bit_rate = BITS_PER_SECOND;
    av_channel_layout_default(&codec->ch_layout, SOUND_CHANNELS);
    status = stream_open(&audio->stream, muxer, "");
    if (status < 0) {
        return status;
    }
    AVFrame *frame = audio->stream.frame;
    frame->format = codec->sample_fmt;
    frame->nb_samples = codec->frame_size;
    av_channel_layout_default(&frame->ch_layout, SOUND_CHANNELS);
    audio->samples = av_calloc((size_t)codec->frame_size, sizeof(float) * SOUND_CHANNELS);
    return audio->samples ? av_frame_get_buffer(frame, 0) : AVERROR(ENOMEM);
}

static int write_block(Audio *audio, Muxer *muxer, int count) {
    AVFrame *frame = audio->stream.frame;
    const int status = av_frame_make_writable(frame);
    if (status < 0 || !mixer_read(audio->mixer, audio->samples, (size_t)count)) {
        return status < 0 ? status : AVERROR_EXIT;
    }
    const bool planar = frame->format == AV_SAMPLE_FMT_FLTP;
    for (size_t i = 0; i < (size_t)count * SOUND_CHANNELS; i++) {
        uint8_t *plane = frame->data[planar ? i % SOUND_CHANNELS : 0];
        memcpy(plane + sizeof(float) * (planar ? i / SOUND_CHANNELS : i), &audio->samples[i], sizeof(float));
    }
    frame->nb_samples = count;
    frame->pts = audio->position;
    audio->position += count;
    return stream_send(&audio->stream, muxer, frame);
}

int audio_advance(Audio *audio, Muxer *muxer, double seconds, bool last) {
    if (!audio->mixer) {
        return 0;
    }
    const int64_t goal = llround(seconds * SOUND_RATE);
    const int block = audio->stream.codec->frame_size;
    int status = 0;
    while (status >= 0 && goal - audio->position >= (last ? 1 : block)) {
        status = write_block(audio, muxer, (int)FFMIN(block, goal - audio->position));
    }
    return status >= 0 && last ? stream_send(&audio->stream, muxer, NULL) : status;
}

void audio_free(Audio *audio) {
    mixer_close(audio->mixer);
    stream_free(&audio->stream);
    av_free(audio->samples);
    *audio = (Audio){0};
}
