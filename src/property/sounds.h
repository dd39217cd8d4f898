/* Sound files that a scene's times and numbers depend on. */
#pragma once

#include "media/loudness.h"
#include "property/property.h"

/* The file's length and loudness, which scenes share. NULL, with the cause reported, on failure. */
const Loudness *reader_measure_sound(Reader *reader, const char *path, Place cited);

/* Adds the file that a track of file_type names to the reader's voices, from `start` in the scene. Its length
 * goes in *seconds, which is 0 where there is no file. */
bool reader_add_voice(Reader *reader, const Track *file, double start, double *seconds);
