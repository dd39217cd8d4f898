/* Reading what makes a value move: keys, their easings, waves, and gauges that are scaled. */
#include "property/gauge.h"
#include "property/property.h"
#include "property/types.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

static const Property wave_properties[] = {
    [WAVE_CENTER] = {"center", &pair_type, "0",
                     "The value that it swings around. Left out, it is the key's own default if that is a "
                     "number, such as 1 for `scale`."},
    [WAVE_AMPLITUDE] = {"amplitude", &pair_type, "1", "How far it swings to each side."},
    [WAVE_PERIOD] = {"period", &span_type, "100%",
                     "The length of one swing. In a loop, make it divide the duration."},
    [WAVE_PHASE] = {"phase", &pair_type, "0",
                    "Degrees into the swing at time 0. On a point, [90, 0] makes a circle."},
};

const PropertyTable wave_table = PROPERTY_TABLE(
    "wave",
    "`{wave: {...}}` in place of a number or a point is center + amplitude x sin(360 t / period + phase).",
    wave_properties, NULL);

static bool read_wave(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (!property->type->takes_wave) {
        return FAIL(reader->report, node->place, "%s: only numbers and points can follow a wave",
                    property->key);
    }
    if (node->count > 1) {
        return FAIL(reader->report, node->place, "%s: a wave's settings go inside it: {wave: {...}}",
                    property->key);
    }
    Properties wave;
    Track *parts = ARENA_NEW(reader->arena, Track, WAVE_PARTS);
    if (!parts) {
        return fail_no_memory(reader->report);
    }
    if (!properties_read(reader, &wave_table, node->entries[0].value, &wave)) {
        return false;
    }
    memcpy(parts, wave.tracks, sizeof(Track) * wave_table.count);
    for (size_t i = 0; i < wave_table.count; i++) {
        if (parts[i].kind == TRACK_LIST && property->type != &point_type && property->type != &pair_type) {
            return FAIL(reader->report, parts[i].place, "%s: expected a number, found a list", property->key);
        }
    }
    double usual = 0;
    if (!parts[WAVE_CENTER].given && property->fallback &&
        number_evaluate(property->fallback, &usual, &(const char *){NULL})) {
        parts[WAVE_CENTER].value.number = usual;
    }
    parts[WAVE_ORIGIN].value.number = reader->span.start;
    *track = (Track){TRACK_WAVE, true, node->place, .parts = parts, .count = WAVE_PARTS};
    return parts[WAVE_PERIOD].value.number > 0 ||
           FAIL(reader->report, parts[WAVE_PERIOD].place, "period: must be longer than 0");
}

enum { FOLLOW_GAUGE, FOLLOW_FROM, FOLLOW_TO };

static const Property follow_properties[] = {
    [FOLLOW_GAUGE] = {"gauge", &text_type, "music.loudness",
                      "A gauge of a track of sound, or of an earlier layer."},
    [FOLLOW_FROM] = {"from", &constant_type, "0", "The number where the gauge reads 0."},
    [FOLLOW_TO] = {"to", &constant_type, "1", "The number where it reads 1."},
};

const PropertyTable follow_table =
    PROPERTY_TABLE("follow", "`{follow: {...}}` in place of a number is from + (to - from) x gauge.",
                   follow_properties, NULL);

static bool read_follow(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (!property->type->takes_wave || property->type == &point_type) {
        return FAIL(reader->report, node->place,
                    "%s: only a number, or one coordinate of a point, can follow a gauge", property->key);
    }
    if (node->count > 1) {
        return FAIL(reader->report, node->place, "%s: the settings go inside: {follow: {...}}",
                    property->key);
    }
    const Properties *own =
        properties_read_short(reader, &follow_table, FOLLOW_GAUGE, node->entries[0].value);
    if (!own) {
        return false;
    }
    const Node gauge = node_scalar(property_value(own, FOLLOW_GAUGE).text, property_place(own, FOLLOW_GAUGE));
    return names_gauge(gauge.text) ? gauge_read(reader, &gauge, property_value(own, FOLLOW_FROM).number,
                                                property_value(own, FOLLOW_TO).number, track)
                                   : fail_expected(reader, &follow_properties[FOLLOW_GAUGE], &gauge,
                                                   "NAME.GAUGE, such as music.loudness");
}

static bool read_bezier(Reader *reader, const Node *list, Easing *easing) {
    static const Property coordinate = {"ease", &constant_type, NULL, NULL};
    if (list->kind != NODE_LIST || list->count != 4) {
        return fail_expected(reader, &coordinate, list,
                             "an easing's name or a Bezier curve [x1, y1, x2, y2]");
    }
    Track numbers;
    if (!track_read_list(reader, &coordinate, list, &numbers)) {
        return false;
    }
    double control[4];
    for (size_t i = 0; i < COUNT_OF(control); i++) {
        control[i] = numbers.parts[i].value.number;
    }
    return easing_bezier(control, easing) ||
           FAIL(reader->report, list->place, "ease: a Bezier curve's x1 and x2 must lie from 0 to 1");
}

/* "cubic-bezier(x1, y1, x2, y2)", as CSS writes it. */
static bool parse_css_bezier(const char *text, Easing *easing) {
    const char *at = string_starts_with(text, "cubic-bezier(") ? strchr(text, '(') : NULL;
    double control[4] = {0};
    for (size_t i = 0; i < COUNT_OF(control) && at; i++) {
        at = *at == (i ? ',' : '(') ? number_scan(skip_spaces(at + 1), &control[i]) : NULL;
    }
    return at && string_equals(skip_spaces(at), ")") && easing_bezier(control, easing);
}

static bool read_easing(Reader *reader, const Node *node, Easing *easing) {
    if (node->kind != NODE_SCALAR) {
        return read_bezier(reader, node, easing);
    }
    if (easing_find(node->text, easing) || parse_css_bezier(node->text, easing)) {
        return true;
    }
    Suggestion suggestion = {.word = node->text};
    for (size_t i = 0; easing_name(i); i++) {
        suggestion_offer(&suggestion, easing_name(i));
    }
    report_unknown(reader->report, node->place, "easing", suggestion, "see `frostfern list easings`");
    return false;
}

/* A key's value may be written {value: V, ease: E}. */
static bool read_key_value(Reader *reader, const Property *property, const Node *node, Key *key) {
    static const char *const words[] = {"value", "ease", NULL};
    const Node *value = node_find(node, "value");
    bool read = true;
    for (size_t i = 0; value && i < node->count; i++) {
        const Entry entry = node->entries[i];
        if (string_equals(entry.key->text, "ease")) {
            read = read_easing(reader, entry.value, &key->easing) && read;
        } else if (entry.value != value) {
            report_unknown_among(reader->report, entry.key->place, "key", entry.key->text, words);
            read = false;
        }
    }
    return track_read(reader, property, value ? value : node, &key->value) && read;
}

static bool read_key(Reader *reader, const Property *property, Entry entry, Key *key) {
    static const char *const words[] = {"ease", NULL};
    if (words_suggest(words, entry.key->text).best || string_starts_with(entry.key->text, "eas")) {
        report_unknown_among(reader->report, entry.key->place, "key", entry.key->text, words);
        return false;
    }
    Track moment = {0};
    const bool timed = moment_type.read(reader, property, entry.key, &moment);
    key->time = moment.value.number;
    return read_key_value(reader, property, entry.value, key) && timed;
}

static int compare_times(const void *left, const void *right) {
    const double a = ((const Key *)left)->time;
    const double b = ((const Key *)right)->time;
    return (a > b) - (a < b);
}

static bool sort_keys(Reader *reader, const Property *property, Key *keys, size_t count) {
    qsort(keys, count, sizeof *keys, compare_times);
    for (size_t i = 1; i < count && !reader->surveying; i++) {
        if (keys[i].time == keys[i - 1].time) {
            return FAIL(reader->report, keys[i].value.place, "%s: two keys are at %gs", property->key,
                        keys[i].time);
        }
    }
    return true;
}

static bool read_keys(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (!property->type->takes_keys) {
        return FAIL(reader->report, node->place, "%s cannot change over time", property->key);
    }
    Key *keys = ARENA_NEW(reader->arena, Key, node->count);
    if (!keys) {
        return fail_no_memory(reader->report);
    }
    const Node *ease = node_find(node, "ease");
    Easing easing = {0};
    bool read = !ease || read_easing(reader, ease, &easing);
    size_t count = 0;
    for (size_t i = 0; i < node->count; i++) {
        if (!string_equals(node->entries[i].key->text, "ease")) {
            keys[count].easing = easing;
            read = read_key(reader, property, node->entries[i], &keys[count++]) && read;
        }
    }
    *track = (Track){TRACK_KEYS, true, node->place, .keys = keys, .count = count};
    return read && sort_keys(reader, property, keys, count);
}

static bool looks_like_keys(const Node *node) {
    for (size_t i = 0; node->kind == NODE_MAPPING && i < node->count; i++) {
        const char first = node->entries[i].key->text[0];
        if (g_ascii_isdigit(first) || first == '.' || first == '-' || first == '(') {
            return true;
        }
    }
    return false;
}

bool node_is_motion(const Node *node) {
    return looks_like_keys(node) || node_find(node, "wave") || node_find(node, "follow");
}

typedef enum Orientation { LANDSCAPE, SQUARE, PORTRAIT } Orientation;

static const char *const orientations[] = {"landscape", "square", "portrait", NULL};

static Orientation orientation_of(Vec2 stage) {
    const double squarish = 1.25;
    return (Orientation)(SQUARE + (stage.y > squarish * stage.x) - (stage.x > squarish * stage.y));
}

const char *reader_shape_name(const Reader *reader) {
    return orientations[orientation_of(reader->stage)];
}

static bool is_by_orientation(const ValueType *type, const Node *node) {
    if (node->kind != NODE_MAPPING || !node->count) {
        return false;
    }
    const int first = words_find(orientations, node->entries[0].key->text);
    const Node *value = node->entries[0].value;
    const bool is_number = value->kind != NODE_MAPPING || node_is_motion(value);
    return first >= 0 && !(first == SQUARE && type->has_square && is_number);
}

/* Takes the value for the picture's shape, or else for the nearest shape that has one. The others are only
 * checked. */
static bool read_by_orientation(Reader *reader, const Property *property, const Node *node, Track *track) {
    const int shape = (int)orientation_of(reader->stage);
    const Node *chosen = NULL;
    int nearest = INT_MAX;
    for (size_t i = 0; i < node->count; i++) {
        const int given = words_find(orientations, node->entries[i].key->text);
        if (given < 0) {
            report_unknown_among(reader->report, node->entries[i].key->place, "key",
                                 node->entries[i].key->text, orientations);
            return false;
        }
        const int distance = 2 * abs(given - shape) + (given == PORTRAIT);
        chosen = distance < nearest ? node->entries[i].value : chosen;
        nearest = min_int(distance, nearest);
    }
    bool read = chosen && track_read(reader, property, chosen, track);
    Reader checker = *reader;
    checker.surveying = true;
    for (size_t i = 0; i < node->count; i++) {
        Track unused;
        read = (node->entries[i].value == chosen ||
                track_read(&checker, property, node->entries[i].value, &unused)) &&
               read;
    }
    return read;
}

bool track_read(Reader *reader, const Property *property, const Node *node, Track *track) {
    *track = (Track){.kind = TRACK_VALUE, .given = true, .place = node->place};
    const bool free_form = property->type->has_own_keys;
    if (!free_form && is_by_orientation(property->type, node)) {
        return read_by_orientation(reader, property, node, track);
    }
    if (free_form || property->type->reads_motion || !node_is_motion(node)) {
        return property->type->read(reader, property, node, track);
    }
    reader->motions++;
    if (looks_like_keys(node)) {
        return read_keys(reader, property, node, track);
    }
    return (node_find(node, "wave") ? read_wave : read_follow)(reader, property, node, track);
}

bool track_read_list(Reader *reader, const Property *item, const Node *list, Track *track) {
    Track *parts = ARENA_NEW(reader->arena, Track, list->count);
    if (!parts) {
        return fail_no_memory(reader->report);
    }
    *track = (Track){TRACK_LIST, true, list->place, .parts = parts, .count = list->count};
    bool read = true;
    for (size_t i = 0; i < list->count; i++) {
        read = track_read(reader, item, list->entries[i].value, &parts[i]) && read;
    }
    return read;
}
