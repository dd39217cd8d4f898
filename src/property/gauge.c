#include "property/gauge.h"

#include "property/sounds.h"

#include <string.h>

/* Each step multiplies the work of finding one number. */
enum { DEEPEST_CHAIN = 3 };

static size_t name_length(const char *text) {
    size_t length = 0;
    while (g_ascii_isalpha(text[length]) || text[length] == '_' ||
           (length && (g_ascii_isdigit(text[length]) || text[length] == '-'))) {
        length++;
    }
    return length;
}

bool names_gauge(const char *text) {
    const size_t length = name_length(text);
    return length && text[length] == '.' && g_ascii_isalpha(text[length + 1]);
}

static const Named *find_layer(Reader *reader, const Node *node) {
    Suggestion suggestion = {.word = arena_copy_text(reader->arena, node->text, name_length(node->text))};
    if (!suggestion.word) {
        fail_no_memory(reader->report);
        return NULL;
    }
    for (const Named *named = reader->named; named; named = named->earlier) {
        if (string_equals(named->name, suggestion.word)) {
            return named;
        }
        suggestion_offer(&suggestion, named->name);
    }
    report_unknown(reader->report, node->place, "layer", suggestion,
                   "a gauge belongs to an earlier layer with that `name`, or to a track of `audio`");
    return NULL;
}

static const Gauge *find_gauge(Reader *reader, const Node *node, const PropertyTable *table) {
    Suggestion suggestion = {.word = strchr(node->text, '.') + 1};
    for (const Gauge *gauge = table->gauges; gauge && gauge->name; gauge++) {
        if (string_equals(gauge->name, suggestion.word)) {
            return gauge;
        }
        suggestion_offer(&suggestion, gauge->name);
    }
    if (strpbrk(suggestion.word, "+-*/^ ")) {
        report_error(reader->report, node->place,
                     "a gauge stands alone, and takes no arithmetic; `follow` scales one");
        return NULL;
    }
    Text advice = {0};
    text_printf(&advice, "see `frostfern help %s`", table->name);
    report_unknown(reader->report, node->place, "gauge", suggestion, text_string(&advice));
    text_free(&advice);
    return NULL;
}

static bool follow_sound(Reader *reader, const Soundtrack *sound, Reading *reading) {
    reading->sound = sound;
    reading->time_map = reader->time_map;
    reading->loudness = sound->path[0] ? reader_measure_sound(reader, sound->path, sound->cited) : NULL;
    return reading->loudness || !sound->path[0];
}

bool gauge_read(Reader *reader, const Node *node, double at_zero, double at_one, Track *track) {
    const Named *named = find_layer(reader, node);
    const Gauge *gauge = named ? find_gauge(reader, node, named->table) : NULL;
    reader->motions++;
    if (!gauge || reader->surveying) {
        return gauge != NULL;
    }
    if (!named->layer && !named->sound) {
        return !reader->report->errors && // or else the cause is told already
               FAIL(reader->report, node->place, "the layer \"%s\" is not drawn, so it has no gauges",
                    named->name);
    }
    if (named->depth >= DEEPEST_CHAIN) {
        return FAIL(reader->report, node->place, "gauges follow one another more than %d deep",
                    DEEPEST_CHAIN);
    }
    Reading *reading = ARENA_NEW(reader->arena, Reading, 1);
    if (!reading) {
        return fail_no_memory(reader->report);
    }
    *reading = (Reading){named->layer, gauge, reader->span.start, reader->span.start + reader->span.length,
                         at_zero,      at_one};
    reader->gauge_depth = max_int(reader->gauge_depth, named->depth + 1);
    reader->inputs = digest_chain(reader->inputs, named->identity);
    track->kind = TRACK_GAUGE;
    track->value.reading = reading;
    return !named->sound || follow_sound(reader, named->sound, reading);
}

static bool add_name(Reader *reader, const Track *name, Named what) {
    const char *text = name->value.text;
    if (!text[0] || text[name_length(text)]) {
        return FAIL(reader->report, name->place,
                    "name: expected one word of letters, digits, - and _, found \"%.200s\"", text);
    }
    Named *named = ARENA_NEW(reader->arena, Named, 1);
    if (!named) {
        return fail_no_memory(reader->report);
    }
    *named = what;
    named->name = text;
    named->earlier = reader->named;
    reader->named = named;
    return true;
}

bool reader_name_layer(Reader *reader, const Track *name, const struct Layer *layer,
                       const PropertyTable *table, Digest identity) {
    return add_name(
        reader, name,
        (Named){.layer = layer, .table = table, .identity = identity, .depth = reader->gauge_depth});
}

bool reader_name_sound(Reader *reader, const Track *name, const PropertyTable *table,
                       const Soundtrack *sound) {
    // Of the tracks that were given no name, the first has the default.
    for (const Named *named = reader->named; named && !name->given; named = named->earlier) {
        if (string_equals(named->name, name->value.text)) {
            return true;
        }
    }
    Soundtrack *kept = ARENA_NEW(reader->arena, Soundtrack, 1);
    if (!kept) {
        return fail_no_memory(reader->report);
    }
    *kept = *sound;
    const Digester digester = digest_begin("sound");
    const double placement[] = {sound->start, sound->offset, sound->loop};
    DIGEST_VALUE(digester, placement);
    digest_text(digester, sound->path);
    return add_name(reader, name, (Named){.table = table, .identity = digest_end(digester), .sound = kept});
}
