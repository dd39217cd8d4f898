#include "paint/sections.h"

#include "property/sounds.h"
#include "property/time.h"
#include "property/types.h"
#include "system/read.h"

enum { PER_MAP_EACH, PER_MAP_SYSTEM, PER_MAP_MAX };

static const Property per_map_properties[] = {
    [PER_MAP_EACH] = {"per_map", &span_type, NULL, "Seconds for each map.", .required = true},
    [PER_MAP_SYSTEM] = {"system", &system_type, NULL, "Whose maps to count.", .required = true},
    [PER_MAP_MAX] = {"max", &span_type, "60s", "The longest that it lasts."},
};
const PropertyTable per_map_table = PROPERTY_TABLE(
    "per_map", "A section's `duration`, where it should grow with a system.", per_map_properties, NULL);

static bool read_duration(Reader *reader, const Property *property, const Node *node, Track *track) {
    Reader timeless = *reader;
    timeless.span.length = 0; // there is nothing yet to take a share of
    timeless.surveying = true;
    timeless.counts_maps = true;
    if (node->kind == NODE_MAPPING) {
        Properties own;
        if (!properties_read(&timeless, &per_map_table, node, &own)) {
            return false;
        }
        const size_t maps = track_value_at(&own.tracks[PER_MAP_SYSTEM], 0).system->ifs.count;
        track->value.number = smaller(property_value(&own, PER_MAP_EACH).number * (double)maps,
                                      property_value(&own, PER_MAP_MAX).number);
    } else if (!span_type.read(&timeless, property, node, track)) {
        return false;
    }
    return track->value.number > 0 ||
           FAIL(reader->report, node->place, "duration: must be a time in seconds, longer than 0");
}

/* A caption is short for a captions layer, of which it is the text or the keys. */
static bool read_caption(Reader *reader, const Property *property, const Node *node, Track *track) {
    const bool whole = node_find(node, "text");
    const size_t count = whole ? node->count + 1 : 2;
    Node *words = ARENA_NEW(reader->arena, Node, 3);
    Entry *entries = ARENA_NEW(reader->arena, Entry, count);
    if (!words || !entries) {
        return fail_no_memory(reader->report);
    }
    words[0] = node_scalar("type", node->place);
    words[1] = node_scalar("captions", node->place);
    words[2] = node_scalar("text", node->place);
    entries[0] = (Entry){&words[0], &words[1]};
    for (size_t i = 1; i < count; i++) {
        entries[i] = whole ? node->entries[i - 1] : (Entry){&words[2], node};
    }
    const Node layer = {NODE_MAPPING, node->place, "", .entries = entries, .count = count};
    const Node list = {NODE_LIST, node->place, "", .entries = &(Entry){NULL, &layer}, .count = 1};
    return layers_type.read(reader, property, &list, track);
}

static const ValueType duration_type = {"length of time, or per_map", false, false, read_duration,
                                        .schema = "<number>, <per_map>"};
static const ValueType caption_type = {"text, list or mapping",
                                       true,
                                       false,
                                       read_caption,
                                       .reads_motion = true,
                                       .is_text = true,
                                       .schema = "<scalar>, {'type': 'array', 'items': {'anyOf': "
                                                 "[<scalar>]}}, {'type': 'object', 'required': ['text']}"};
static const char *const transitions[] = {"dissolve", "fade", "slide", "cut", NULL};

enum {
    SECTION_DURATION,
    SECTION_CAPTION,
    SECTION_VOICE,
    SECTION_TRANSITION,
    SECTION_TRANSITION_TIME,
    SECTION_LAYERS
};

static const Property section_properties[] = {
    [SECTION_DURATION] =
        {"duration", &duration_type, NULL,
         "Left out, it lasts until a second after its last key, or until its captions can have been read."},
    [SECTION_CAPTION] = {"caption", &caption_type, NULL,
                         "The `text` of a captions layer, or a mapping of that layer's keys."},
    [SECTION_VOICE] = {"voice", &file_type, NULL,
                       "A recording that plays from its start. The section lasts at least as long."},
    [SECTION_TRANSITION] =
        {"transition", &choice_type, "dissolve",
         "How it takes over from the section before. `fade` goes by way of the background.",
         .choices = transitions},
    [SECTION_TRANSITION_TIME] = {"transition_time", &span_type, "0.6s",
                                 "How long that takes, from the section's start."},
    [SECTION_LAYERS] = {"layers", &layers_type, "[]", "What it shows."},
};
const PropertyTable section_table = PROPERTY_TABLE(
    "section",
    "One part of a sequence. Times in it count from its own start, and shares are of its own duration.",
    section_properties, NULL);

static bool survey(Reader *reader, const Node *node, double start, Properties *own) {
    reader->span = (Span){start, 1};
    reader->latest = start;
    reader->settled = start;
    reader->surveying = true;
    return properties_read(reader, &section_table, node, own);
}

/* Mistakes are left for the full reading to report. */
static double length_of(const Reader *reader, const Node *node, double start) {
    Arena scratch = {0};
    Report silent = {.stop = reader->report->stop};
    Reader quiet = *reader;
    quiet.arena = &scratch;
    quiet.report = &silent;
    const Node *duration = node_find(node, "duration");
    Track stated = {0};
    if (!duration || !track_read(&quiet, &section_properties[SECTION_DURATION], duration, &stated)) {
        survey(&quiet, node, start, &(Properties){0});
        stated.value.number = reader_surveyed_end(&quiet) - start;
    }
    const Node *voice = node_find(node, "voice");
    Track file = {0};
    double spoken = 0;
    if (voice && track_read(&quiet, &section_properties[SECTION_VOICE], voice, &file)) {
        reader_add_voice(&quiet, &file, start, &spoken);
    }
    arena_free(&scratch);
    return larger(stated.value.number, spoken);
}

/* A reader that is only surveying takes the length from its one reading, so that nested sequences are not
 * read twice at every level. */
static bool read_section(Reader *reader, const Node *node, double start, Section *section) {
    Properties own = {0};
    const bool surveying = reader->surveying;
    reader->span = (Span){start, surveying ? 1 : length_of(reader, node, start)};
    double spoken = 0;
    if (!(surveying ? survey(reader, node, start, &own)
                    : properties_read(reader, &section_table, node, &own)) ||
        !reader_add_voice(reader, &own.tracks[SECTION_VOICE], start, &spoken)) {
        // It keeps its stated length, so that its mistake does not make later times look wrong as well.
        if (surveying && own.tracks && property_given(&own, SECTION_DURATION)) {
            reader->span.length = larger(property_value(&own, SECTION_DURATION).number, reader->span.length);
        }
        *section = (Section){reader->span};
        return false;
    }
    if (surveying) {
        reader->span.length = property_given(&own, SECTION_DURATION)
                                  ? property_value(&own, SECTION_DURATION).number
                                  : reader_surveyed_end(reader) - start;
        reader->span.length = larger(reader->span.length, spoken);
    }
    *section = (Section){reader->span, property_value(&own, SECTION_LAYERS).layers,
                         property_value(&own, SECTION_CAPTION).layers,
                         (Transition)property_value(&own, SECTION_TRANSITION).choice,
                         smaller(property_value(&own, SECTION_TRANSITION_TIME).number, reader->span.length)};
    return true;
}

static bool read_sections(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind != NODE_LIST || !node->count) {
        return fail_expected(reader, property, node, "a list, with \"- \" before each section");
    }
    Section *sections = ARENA_NEW(reader->arena, Section, node->count);
    if (!sections) {
        return fail_no_memory(reader->report);
    }
    const Reader before = *reader;
    double end = reader->layer_start;
    bool read = true;
    for (size_t i = 0; i < node->count; i++) {
        read = read_section(reader, node->entries[i].value, end, &sections[i]) && read;
        end += sections[i].span.length;
    }
    reader_check_within(reader, end, node->place);
    reader->span = before.span;
    reader->latest = before.latest;
    reader->settled = larger(end, before.settled);
    reader->motions++;
    track->value.section = sections;
    track->count = node->count;
    return read && (end <= LONGEST_SECONDS ||
                    FAIL(reader->report, node->place, "the sections last more than 100 hours"));
}

const ValueType sections_type = {"list of sections", false, false, read_sections,
                                 .schema = "{'type': 'array', 'items': {'anyOf': [<section>]}}"};
