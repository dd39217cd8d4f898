/* A scene's `audio`, and its mix with the voices. */
#pragma once

#include "media/mixer.h"
#include "property/property.h"

/* How a scene plays the var `music`. */
#define MUSIC_AUDIO "audio: {file: \"${music}\", loop: true, fade_out: 1s}\n"

/* properties, read by audio_table from a file's name or from a mapping; or a list of those. */
extern const ValueType audio_type;
extern const PropertyTable audio_table;

size_t audio_track_count(const Track *audio);
const Properties *audio_track(const Track *audio, size_t index);

/* Once the reader's time map is whole. `duration` is the clip's. A silent scene's mix has no tracks. */
bool soundtrack_mix(Reader *reader, const Track *audio, double duration, Mix *mix);

/* For a scene whose length nobody chose. */
void soundtrack_warn_if_cut(const Mix *mix, Report *report);
