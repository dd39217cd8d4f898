/* A scene's `audio`. */
#pragma once

#include "media/sound.h"
#include "property/property.h"

/* properties, read by audio_table from a file's name or from a mapping. */
/* How a scene plays the var `music`. */
#define MUSIC_AUDIO "audio: {file: \"${music}\", loop: true, fade_out: 1s}\n"

extern const ValueType audio_type;
extern const PropertyTable audio_table;

/* Its path is "" where the scene is silent. */
Soundtrack soundtrack_of(const Track *audio, double duration);

/* For a scene whose length nobody chose. */
void soundtrack_warn_if_cut(const Soundtrack *track, Report *report);
