#include "scene/narration.h"

#include "base/number.h"
#include "property/sounds.h"
#include "property/time.h"
#include "property/types.h"

#include <stdlib.h>

/* Between the end of a take and the end of its caption. */
static const double PAUSE_SECONDS = 0.4;
/* So much at each end of a caption keeps its speed, for its fades. */
static const double UNSLOWED_SECONDS = 0.2;
static const double SAME_MOMENT = 1e-6;

static bool read_narration(Reader *reader, const Property *property, const Node *node, Track *track) {
    return node->kind == NODE_LIST
               ? track_read_list(reader, &(Property){property->key, &file_type}, node, track)
               : fail_expected(reader, property, node, "a list with a sound file for each caption");
}

const ValueType narration_type = {"list of files", false, false, read_narration,
                                  .schema = "{'type': 'array', 'items': {'type': ['string', 'null']}}"};

static int compare_lines(const void *left, const void *right) {
    const Cue *a = &((const ScriptLine *)left)->cue;
    const Cue *b = &((const ScriptLine *)right)->cue;
    return a->start != b->start ? doubles_compare(&a->start, &b->start) : strcmp(a->text, b->text);
}

/* Still in the scene's time. NULL when out of memory. */
static ScriptLine *list_lines(Reader *reader, size_t *count) {
    size_t most = 0;
    for (const Cue *cue = reader->cues; cue; cue = cue->earlier) {
        most++;
    }
    ScriptLine *lines = ARENA_NEW(reader->arena, ScriptLine, most + 1);
    if (!lines) {
        return NULL;
    }
    for (const Cue *cue = reader->cues; cue; cue = cue->earlier) {
        lines[*count] = (ScriptLine){*cue, ""};
        // A loop, or a scene that holds, never shows what begins after its end.
        *count += cue->start < reader->duration;
    }
    qsort(lines, *count, sizeof *lines, compare_lines);
    return lines;
}

static bool add_takes(Reader *reader, const Track *takes, ScriptLine *lines, size_t count) {
    if (takes->count && takes->count != count) {
        report_warning(reader->report, takes->place,
                       "narration: the number of takes is %zu, but that of the captions is %zu", takes->count,
                       count);
    }
    bool added = true;
    for (size_t i = 0; i < takes->count && i < count; i++) {
        lines[i].take = takes->parts[i].value.text;
        added =
            reader_add_voice(reader, &takes->parts[i], lines[i].cue.start, &lines[i].take_seconds) && added;
    }
    return added;
}

/* The first from `index` on that has a take, or else `count`. */
static size_t next_spoken(const ScriptLine *lines, size_t count, size_t index) {
    while (index < count && !lines[index].take[0]) {
        index++;
    }
    return index;
}

/* The picture slows down rather than stops, so that nothing halts in mid-flight. */
static bool make_room(Reader *reader, const Track *takes, const ScriptLine *lines, size_t count) {
    TimePair *pairs = ARENA_NEW(reader->arena, TimePair, 2 * count + 1);
    if (!pairs) {
        return fail_no_memory(reader->report);
    }
    TimeMap *map = reader->time_map;
    map->pairs = pairs;
    double delay = 0;
    for (size_t i = next_spoken(lines, count, 0), next = 0; i < count; i = next) {
        next = next_spoken(lines, count, i + 1);
        const double start = lines[i].cue.start;
        const double end = smaller(lines[i].cue.end, next < count ? lines[next].cue.start : reader->duration);
        if (next < count && lines[next].cue.start - start < SAME_MOMENT) {
            return FAIL(reader->report, takes->parts[next].place,
                        "narration: captions %zu and %zu appear together, so only one can have a take", i + 1,
                        next + 1);
        }
        const double lacking = lines[i].take_seconds + PAUSE_SECONDS - (end - start);
        if (lacking > 0) {
            const double edge = smaller(UNSLOWED_SECONDS, (end - start) / 4);
            pairs[map->count++] = (TimePair){start + edge, start + edge + delay};
            delay += lacking;
            pairs[map->count++] = (TimePair){end - edge, end - edge + delay};
        }
    }
    return reader->duration + delay <= LONGEST_SECONDS ||
           FAIL(reader->report, takes->place, "the narration lasts more than 100 hours");
}

bool narration_apply(Reader *reader, const Track *takes, Script *script) {
    size_t count = 0;
    ScriptLine *lines = list_lines(reader, &count);
    if (!lines) {
        return fail_no_memory(reader->report);
    }
    if (!add_takes(reader, takes, lines, count) || !make_room(reader, takes, lines, count)) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        const Cue cue = lines[i].cue;
        lines[i].cue =
            (Cue){time_map_to_clip(reader->time_map, cue.start), time_map_to_clip(reader->time_map, cue.end),
                  cue.text, i ? &lines[i - 1].cue : NULL};
    }
    reader->cues = count ? &lines[count - 1].cue : NULL;
    *script = (Script){lines, count};
    return true;
}
