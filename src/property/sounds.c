#include "property/sounds.h"

#include "property/reuse.h"

const Loudness *reader_measure_sound(Reader *reader, const char *path, Place cited) {
    Resource *resource = reader_file_resource(reader, "loudness", path, 0);
    if (resource && !resource->value) {
        // Damage is told of when the file is played.
        const bool errors_only = reader->report->errors_only;
        reader->report->errors_only = true;
        const Loudness *loudness = loudness_measure(&resource->arena, path, reader->report, cited);
        reader->report->errors_only = errors_only;
        resource->bytes = loudness ? loudness->count * sizeof *loudness->levels : 0;
        resource->value = loudness;
    }
    return resource ? resource->value : NULL;
}

bool reader_add_voice(Reader *reader, const Track *file, double start, double *seconds) {
    *seconds = 0;
    if (!file->given || !file->value.text[0]) {
        return true;
    }
    const Loudness *loudness = reader_measure_sound(reader, file->value.text, file->place);
    if (!loudness) {
        return false;
    }
    *seconds = loudness->seconds;
    if (reader->surveying) {
        return true;
    }
    Voice *voice = ARENA_NEW(reader->arena, Voice, 1);
    if (!voice) {
        return fail_no_memory(reader->report);
    }
    *voice = (Voice){file->value.text, file->place, start, *seconds, reader->voices};
    reader->voices = voice;
    return true;
}
