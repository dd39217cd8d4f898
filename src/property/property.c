#include "property/property.h"

#include "base/random.h"
#include "base/syntax_hints.h"

#include <string.h>

bool fail_expected(Reader *reader, const Property *property, const Node *node, const char *wanted) {
    if (node->kind == NODE_SCALAR && !node_is_empty(node)) {
        return FAIL(reader->report, node->place, "%s: expected %s, found \"%.200s\"%s", property->key, wanted,
                    node->text, syntax_hint_for_word(node->text));
    }
    return FAIL(reader->report, node->place, "%s: expected %s, found %s%s", property->key, wanted,
                node_describe(node),
                node_is_empty(node) ? "; if it starts with #, put quotes around it" : "");
}

static bool has_key(const PropertyTable *table, const char *key, Suggestion *suggestion) {
    for (; table; table = table->shared) {
        for (size_t i = 0; i < table->count; i++) {
            if (string_equals(table->properties[i].key, key)) {
                return true;
            }
            suggestion_offer(suggestion, table->properties[i].key);
        }
    }
    return false;
}

/* A real word is more likely another table's name for the same thing than a misspelling. */
static const char *synonym_in(const PropertyTable *table, const char *key) {
    static const char *const kin[][6] = {{"color", "fill", "stroke", "colors"},
                                         {"stroke", "outline"},
                                         {"stroke_width", "outline_width"},
                                         {"duration", "end"},
                                         {"position", "translation"},
                                         {"p", "weight", "probability"},
                                         {"trim", "reveal", "progress"},
                                         {"depth", "iterations", "order", "level"},
                                         {"opacity", "alpha"},
                                         {"rotation", "rotate", "angle"}};
    for (size_t i = 0; i < COUNT_OF(kin); i++) {
        for (const char *const *word = kin[i]; *word && words_find(kin[i], key) >= 0; word++) {
            if (has_key(table, *word, &(Suggestion){.word = ""})) {
                return *word;
            }
        }
    }
    return NULL;
}

static void report_unknown_key(Reader *reader, const PropertyTable *table, const Node *key,
                               Suggestion suggestion) {
    if (strchr(key->text, ':')) {
        report_error(reader->report, key->place, "unknown key \"%.200s\"; put a space after the colon",
                     key->text);
        return;
    }
    const char *synonym = synonym_in(table, key->text);
    suggestion.best = synonym ? synonym : suggestion.best;
    Text advice = {0};
    text_printf(&advice, "%s takes", table->name);
    for (size_t i = 0; i < table->count; i++) {
        text_printf(&advice, "%s %s", i ? "," : "", table->properties[i].key);
    }
    if (table->shared) {
        text_printf(&advice, " and the keys of every %s", table->shared->name);
    }
    report_unknown(reader->report, key->place, "key", suggestion, text_string(&advice));
    text_free(&advice);
}

static bool check_keys(Reader *reader, const PropertyTable *table, const Node *mapping) {
    bool known = true;
    for (size_t i = 0; i < mapping->count; i++) {
        const Node *key = mapping->entries[i].key;
        Suggestion suggestion = {.word = key->text};
        if (reader->report->errors > MOST_ERRORS_SHOWN) {
            return false;
        }
        if (!has_key(table, key->text, &suggestion)) {
            report_unknown_key(reader, table, key, suggestion);
            known = false;
        }
    }
    return known;
}

static bool read_default(Reader *reader, const Property *property, Place place, Track *track) {
    const char *text = property->fallback;
    const Node scalar = node_scalar(text, place);
    const bool compound = text[0] == '[' || text[0] == '{';
    const Node *node =
        compound ? node_parse(reader->arena, text, strlen(text), "default", reader->report) : &scalar;
    const double latest = reader->latest;
    const bool read = node && track_read(reader, property, node, track);
    reader->latest = latest;
    return read;
}

static bool read_one(Reader *reader, const PropertyTable *table, size_t index, const Node *mapping,
                     Track *track) {
    const Property *property = &table->properties[index];
    const Node *node = node_find(mapping, property->key);
    if (node && !(node_is_null(node) && !property->required && !property->type->is_text)) {
        return track_read(reader, property, node, track);
    }
    if (property->required) {
        return FAIL(reader->report, mapping->place, "%s needs the key \"%s\"", table->name, property->key);
    }
    const bool read = !property->fallback || read_default(reader, property, mapping->place, track);
    track->given = false;
    track->place = mapping->place;
    return read;
}

bool properties_read_own(Reader *reader, const PropertyTable *table, const Node *mapping,
                         Properties *properties) {
    Track *tracks = ARENA_NEW(reader->arena, Track, table->count);
    *properties = (Properties){table, tracks, mapping->place};
    if (!tracks) {
        return fail_no_memory(reader->report);
    }
    bool read = true;
    for (size_t i = 0; i < table->count; i++) {
        const ColorUse use = reader->color_use;
        reader->color_use =
            table->properties[i].color_use == USE_FIGURE ? use : table->properties[i].color_use;
        read = read_one(reader, table, i, mapping, &tracks[i]) && read;
        reader->color_use = use;
    }
    return read;
}

bool properties_read(Reader *reader, const PropertyTable *table, const Node *mapping,
                     Properties *properties) {
    if (mapping->kind != NODE_MAPPING) {
        return fail_expected(reader, &(Property){.key = table->name}, mapping, "a mapping of keys to values");
    }
    const bool known = check_keys(reader, table, mapping);
    return properties_read_own(reader, table, mapping, properties) && known;
}

const Properties *properties_read_new(Reader *reader, const PropertyTable *table, const Node *mapping) {
    Properties *properties = ARENA_NEW(reader->arena, Properties, 1);
    if (!properties) {
        fail_no_memory(reader->report);
        return NULL;
    }
    return properties_read(reader, table, mapping, properties) ? properties : NULL;
}

const Properties *properties_read_short(Reader *reader, const PropertyTable *table, size_t main,
                                        const Node *node) {
    const Node key = node_scalar(table->properties[main].key, node->place);
    const Node wrapped = {NODE_MAPPING, node->place, "", .entries = &(Entry){&key, node}, .count = 1};
    return properties_read_new(reader, table,
                               node->kind == NODE_MAPPING && !node_is_motion(node) ? node : &wrapped);
}

double reader_surveyed_end(const Reader *survey) {
    const double final_hold = 1;
    return larger(survey->latest + final_hold, survey->settled);
}

void reader_check_within(Reader *reader, double time, Place place) {
    if (!reader->surveying && reader->duration > 0 && time > reader->duration + 1e-6) {
        report_warning(reader->report, place, "this reaches %gs, but the scene's duration is %gs", time,
                       reader->duration);
    }
}

uint64_t reader_next_seed(Reader *reader, const Track *own_seed) {
    return random_stream(reader->seed,
                         own_seed->given ? (uint64_t)own_seed->value.number : ~reader->seeds_taken++)
        .state;
}

double property_number(const Properties *properties, size_t index, double time) {
    const Property *property = &properties->table->properties[index];
    const double number = track_number(&properties->tracks[index], time);
    return property->min < property->max ? clamp(number, property->min, property->max) : number;
}

bool properties_exclusive(Reader *reader, const Properties *properties, size_t first, size_t second) {
    const Property *all = properties->table->properties;
    return !property_given(properties, first) || !property_given(properties, second) ||
           FAIL(reader->report, property_place(properties, second), "give \"%s\" or \"%s\", not both",
                all[first].key, all[second].key);
}

void property_warn_unused(Reader *reader, const Properties *properties, size_t index, const char *where) {
    if (property_given(properties, index)) {
        report_warning(reader->report, property_place(properties, index), "%s does nothing %s",
                       properties->table->properties[index].key, where);
    }
}
