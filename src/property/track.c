#include "property/track.h"

#include <float.h>

/* Frame times are rounded, and one that lands this close before a key is meant to be on it. */
static const double SAME_MOMENT = 1e-9;

Between track_locate(const Track *track, double time) {
    if (track->kind != TRACK_KEYS) {
        return (Between){track, track, 0, 0};
    }
    size_t next = 0;
    for (size_t end = track->count; next < end;) {
        const size_t middle = next + (end - next) / 2;
        if (track->keys[middle].time <= time + SAME_MOMENT) {
            next = middle + 1;
        } else {
            end = middle;
        }
    }
    if (next == 0 || next == track->count) {
        const size_t only = next ? next - 1 : 0;
        return (Between){&track->keys[only].value, &track->keys[only].value, 0, only};
    }
    const Key *before = &track->keys[next - 1];
    const Key *after = &track->keys[next];
    const double progress = (time - before->time) / (after->time - before->time);
    return (Between){&before->value, &after->value, easing_apply(&after->easing, progress), next};
}

double track_midway(const Track *track, double time) {
    const Between between = track_locate(track, time);
    return between.from == between.to
               ? time
               : (track->keys[between.index - 1].time + track->keys[between.index].time) / 2;
}

static double coordinate(const Track *track, size_t axis, double time);

static double wave_at(const Track *parts, size_t axis, double time) {
    const double turns = (time - parts[WAVE_ORIGIN].value.number) / parts[WAVE_PERIOD].value.number;
    const double swing = sin(2 * PI * turns + radians(coordinate(&parts[WAVE_PHASE], axis, time)));
    return coordinate(&parts[WAVE_CENTER], axis, time) +
           coordinate(&parts[WAVE_AMPLITUDE], axis, time) * swing;
}

static double sound_level(const Reading *reading, double time) {
    const Soundtrack *sound = reading->sound;
    const double since =
        time_map_to_clip(reading->time_map, time) - time_map_to_clip(reading->time_map, sound->start);
    if (!reading->loudness || since < 0) {
        return 0;
    }
    const double in_file = since + sound->offset;
    return loudness_at(reading->loudness, sound->loop ? fmod(in_file, reading->loudness->seconds) : in_file);
}

static double reading_at(const Reading *reading, double time) {
    const double read =
        reading->sound ? sound_level(reading, time) : reading->gauge->read(reading->layer, time);
    return clamp(reading->at_zero + clamp(read, -DBL_MAX, DBL_MAX) * (reading->at_one - reading->at_zero),
                 -DBL_MAX, DBL_MAX);
}

static double coordinate(const Track *track, size_t axis, double time) {
    switch (track->kind) {
    case TRACK_KEYS: {
        const Between between = track_locate(track, time);
        const double from = coordinate(between.from, axis, time);
        return between.share == 0 ? from : lerp(from, coordinate(between.to, axis, time), between.share);
    }
    case TRACK_WAVE:
        return wave_at(track->parts, axis, time);
    case TRACK_LIST:
        return coordinate(&track->parts[axis], 0, time);
    case TRACK_GAUGE:
        return reading_at(track->value.reading, time);
    default:
        return track->value.number;
    }
}

Value track_value_at(const Track *track, double time) {
    return track->kind == TRACK_KEYS ? track_value_at(track_locate(track, time).from, time) : track->value;
}

double track_number(const Track *track, double time) {
    return coordinate(track, 0, time);
}

double track_geometric(const Track *track, double time) {
    if (track->kind != TRACK_KEYS) {
        return track_number(track, time);
    }
    const Between between = track_locate(track, time);
    const double from = track_geometric(between.from, time);
    if (between.share == 0) {
        return from;
    }
    const double to = track_geometric(between.to, time);
    return from > 0 && to > 0 ? from * pow(to / from, between.share) : lerp(from, to, between.share);
}

Vec2 track_point(const Track *track, double time) {
    return (Vec2){coordinate(track, 0, time), coordinate(track, 1, time)};
}

Color track_color(const Track *track, double time) {
    if (track->kind != TRACK_KEYS) {
        return track->value.color;
    }
    const Between between = track_locate(track, time);
    const Color from = track_color(between.from, time);
    return between.share == 0 ? from : color_mix(from, track_color(between.to, time), between.share);
}

static double sampled_peak(const Track *track) {
    enum { SAMPLES = 16 };
    const Reading *reading = track->value.reading;
    if (reading->sound) {
        return larger(reading->at_zero, reading->at_one);
    }
    double peak = -INFINITY;
    for (int i = 0; i <= SAMPLES; i++) {
        peak = larger(track_number(track, lerp(reading->from, reading->to, (double)i / SAMPLES)), peak);
    }
    return peak;
}

double track_peak(const Track *track) {
    if (track->kind == TRACK_GAUGE) {
        return sampled_peak(track);
    }
    if (track->kind == TRACK_WAVE) {
        return track_peak(&track->parts[WAVE_CENTER]) + fabs(track_peak(&track->parts[WAVE_AMPLITUDE]));
    }
    if (track->kind != TRACK_KEYS) {
        return track_number(track, 0);
    }
    double peak = -INFINITY;
    for (size_t i = 0; i < track->count; i++) {
        peak = larger(track_peak(&track->keys[i].value), peak);
    }
    return peak;
}
