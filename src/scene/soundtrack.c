#include "scene/soundtrack.h"

#include "property/gauge.h"
#include "property/sounds.h"
#include "property/types.h"

enum {
    AUDIO_FILE,
    AUDIO_OFFSET,
    AUDIO_START,
    AUDIO_FADE_IN,
    AUDIO_FADE_OUT,
    AUDIO_VOLUME,
    AUDIO_LOOP,
    AUDIO_VOICE,
    AUDIO_DUCK,
    AUDIO_NAME
};
enum { MOST_TRACKS = 100 };

/* About what encoders add as padding. */
static const double UNNOTICED_SECONDS = 0.1;
/* A fade that only avoids a click. */
static const double CLICK_SECONDS = 0.05;

static const Property audio_properties[] = {
    [AUDIO_FILE] = {"file", &file_type, NULL, "MP3, WAV, AAC, M4A, Ogg or FLAC; \"\" for none.",
                    .required = true},
    [AUDIO_OFFSET] = {"offset", &span_type, "0", "How much of the file to skip."},
    [AUDIO_START] = {"start", &span_type, "0", "When in the scene it begins."},
    [AUDIO_FADE_IN] = {"fade_in", &span_type, "0", "How long it takes to rise."},
    [AUDIO_FADE_OUT] =
        {"fade_out", &span_type, "50ms",
         "How long before the scene's end it starts to fall. The default only avoids a click."},
    [AUDIO_VOLUME] = {"volume", &number_type, "1", "A factor on the samples.", 0, 100},
    [AUDIO_LOOP] = {"loop", &flag_type, "false", "Start over at the file's end, rather than fall silent."},
    [AUDIO_VOICE] = {"voice", &flag_type, "false", "It is speech, so other tracks duck while it lasts."},
    [AUDIO_DUCK] = {"duck", &constant_type, "0.25", "The share of its volume that it keeps under a voice.", 0,
                    1},
    [AUDIO_NAME] = {"name", &text_type, "music", "Lets any number follow it, as in `music.loudness`."},
};

static const Gauge gauges[] = {
    {"loudness", "From 0 in silence to 1 at the file's loudest moment, whatever its volume."}, {0}};

const PropertyTable audio_table =
    GAUGED_TABLE("audio",
                 "Sound for MP4, WebM and MOV: a file's name, a mapping of these keys, or a list of such "
                 "tracks, which are mixed. The scene sets the length.",
                 audio_properties, NULL, gauges);

/* In the scene's own time, and with no volume. */
static Soundtrack placement_of(const Properties *own) {
    return (Soundtrack){.path = property_value(own, AUDIO_FILE).text,
                        .cited = property_place(own, AUDIO_FILE),
                        .offset = property_value(own, AUDIO_OFFSET).number,
                        .start = property_value(own, AUDIO_START).number,
                        .fade_in = property_value(own, AUDIO_FADE_IN).number,
                        .fade_out = property_value(own, AUDIO_FADE_OUT).number,
                        .loop = property_value(own, AUDIO_LOOP).flag};
}

static bool is_playable(Reader *reader, const Soundtrack *placement) {
    if (reader->surveying || !placement->path[0]) {
        return true;
    }
    Sound *sound = sound_open(placement, 0, reader->report);
    const bool playable = sound != NULL;
    sound_close(sound);
    return playable;
}

static bool read_track(Reader *reader, const Property *property, const Node *node, Track *track) {
    (void)property;
    reader->gauge_depth = 0;
    const Properties *own = properties_read_short(reader, &audio_table, AUDIO_FILE, node);
    track->value.properties = own;
    if (!own) {
        return false;
    }
    const Soundtrack placement = placement_of(own);
    return reader_name_sound(reader, &own->tracks[AUDIO_NAME], &audio_table, &placement) &&
           is_playable(reader, &placement);
}

static bool read_audio(Reader *reader, const Property *property, const Node *node, Track *track) {
    static const ValueType track_type = {"file or mapping", false, false, read_track};
    if (node->kind != NODE_LIST) {
        return read_track(reader, property, node, track);
    }
    return node->count <= MOST_TRACKS
               ? track_read_list(reader, &(Property){property->key, &track_type}, node, track)
               : FAIL(reader->report, node->place, "audio: more than the limit of %d tracks", MOST_TRACKS);
}

const ValueType audio_type = {"file, mapping or list", false, false, read_audio,
                              .schema = "{'type': 'string'}, <audio>, {'type': 'array', 'items': {'anyOf': "
                                        "[{'type': 'string'}, <audio>, <indirect>]}}"};

size_t audio_track_count(const Track *audio) {
    return audio->kind == TRACK_LIST ? audio->count : audio->given;
}

const Properties *audio_track(const Track *audio, size_t index) {
    return (audio->kind == TRACK_LIST ? &audio->parts[index] : audio)->value.properties;
}

/* A volume that moves. Its keys stay with the picture where that waits. */
typedef struct Envelope {
    const Properties *own;
    const TimeMap *time_map;
} Envelope;

static double volume_at(const void *user, double time) {
    const Envelope *envelope = user;
    return property_number(envelope->own, AUDIO_VOLUME, time_map_to_scene(envelope->time_map, time));
}

static bool make_track(Reader *reader, const Properties *own, double duration, MixTrack *track) {
    *track = (MixTrack){placement_of(own), .duck = property_value(own, AUDIO_DUCK).number};
    Soundtrack *sound = &track->sound;
    sound->start = time_map_to_clip(reader->time_map, sound->start);
    sound->end = duration;
    sound->volume = property_number(own, AUDIO_VOLUME, 0);
    if (own->tracks[AUDIO_VOLUME].kind != TRACK_VALUE) {
        Envelope *envelope = ARENA_NEW(reader->arena, Envelope, 1);
        if (!envelope) {
            return fail_no_memory(reader->report);
        }
        *envelope = (Envelope){own, reader->time_map};
        sound->volume_at = volume_at;
        sound->volume_user = envelope;
    }
    if (!property_value(own, AUDIO_VOICE).flag) {
        return true;
    }
    const Loudness *loudness = reader_measure_sound(reader, sound->path, sound->cited);
    track->duck = 1;
    track->speaks_until =
        sound->loop || !loudness ? INFINITY : sound->start + loudness->seconds - sound->offset;
    return loudness != NULL;
}

static MixTrack track_of_voice(const Voice *voice, const TimeMap *time_map, double duration) {
    const double start = time_map_to_clip(time_map, voice->start);
    return (MixTrack){
        {voice->path, voice->cited, .start = start, .end = duration, .fade_out = CLICK_SECONDS, .volume = 1},
        .speaks_until = start + voice->seconds,
        .duck = 1};
}

bool soundtrack_mix(Reader *reader, const Track *audio, double duration, Mix *mix) {
    size_t most = audio_track_count(audio);
    for (const Voice *voice = reader->voices; voice; voice = voice->earlier) {
        most++;
    }
    MixTrack *tracks = ARENA_NEW(reader->arena, MixTrack, most + 1);
    if (!tracks) {
        return fail_no_memory(reader->report);
    }
    size_t count = 0;
    for (size_t i = 0; i < audio_track_count(audio); i++) {
        const Properties *own = audio_track(audio, i);
        if (property_value(own, AUDIO_FILE).text[0] && !make_track(reader, own, duration, &tracks[count++])) {
            return false;
        }
    }
    for (const Voice *voice = reader->voices; voice; voice = voice->earlier) {
        tracks[count++] = track_of_voice(voice, reader->time_map, duration);
    }
    // One track at one volume is played as it is, however loudly it was mastered.
    *mix = (Mix){tracks, count, audio->kind == TRACK_LIST || reader->voices || tracks[0].sound.volume_at};
    return true;
}

void soundtrack_warn_if_cut(const Mix *mix, Report *report) {
    for (size_t i = 0; i < mix->count; i++) {
        const Soundtrack *track = &mix->tracks[i].sound;
        const double end = mix->tracks[i].speaks_until > 0 && !track->loop
                               ? mix->tracks[i].speaks_until
                               : track->start + sound_seconds(track) - track->offset;
        // A loop among other tracks is there to last as long as they do.
        if (end > track->end + UNNOTICED_SECONDS && !(track->loop && mix->count > 1)) {
            report_warning(report, track->cited,
                           "the scene has no duration, so it ends at %gs and cuts \"%s\" short; `duration: "
                           "%.1fs` plays all of it",
                           track->end, track->path, ceil(10 * end - 0.01) / 10);
        }
    }
}
