#include "property/types.h"

#include "base/file.h"
#include "base/syntax_hints.h"
#include "property/builtin.h"
#include "property/gauge.h"
#include "property/time.h"

static bool check_range(Reader *reader, const Property *property, const Node *node, double number) {
    const bool limited = property->min < property->max;
    const double min = limited ? property->min : -LARGEST_NUMBER;
    const double max = limited ? property->max : LARGEST_NUMBER;
    if (number < min) {
        return FAIL(reader->report, node->place, "%s: %g is too small; the least is %g", property->key,
                    number, min);
    }
    if (number > max) {
        return FAIL(reader->report, node->place, "%s: %g is too large; the most is %g", property->key, number,
                    max);
    }
    return true;
}

static bool read_number(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind != NODE_SCALAR || !node->text[0]) {
        return fail_expected(reader, property, node, "a number");
    }
    if (property->type->takes_keys && names_gauge(node->text)) {
        return gauge_read(reader, node, 0, 1, track);
    }
    const char *problem = NULL;
    if (!number_evaluate(node->text, &track->value.number, &problem)) {
        return FAIL(reader->report, node->place, "%s: cannot use \"%.200s\": %s%s", property->key, node->text,
                    problem, syntax_hint_for_word(node->text));
    }
    return check_range(reader, property, node, track->value.number);
}

static bool read_whole(Reader *reader, const Property *property, const Node *node, Track *track) {
    return read_number(reader, property, node, track) &&
           (track->value.number == floor(track->value.number) ||
            fail_expected(reader, property, node, "a whole number"));
}

static bool read_point(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind == NODE_LIST && node->count != 2) {
        return FAIL(reader->report, node->place, "%s: expected two numbers [x, y], found %zu", property->key,
                    node->count);
    }
    if (node->kind != NODE_LIST) {
        return fail_expected(reader, property, node, "a point [x, y]");
    }
    Property coordinate = *property;
    coordinate.type = &number_type;
    return track_read_list(reader, &coordinate, node, track);
}

static bool read_pair(Reader *reader, const Property *property, const Node *node, Track *track) {
    return (node->kind == NODE_LIST ? read_point : read_number)(reader, property, node, track);
}

static bool read_color(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node_is_empty(node)) {
        return FAIL(
            reader->report, node->place,
            "%s: expected a color, found nothing; # starts a comment, so put quotes around \"#rrggbb\"",
            property->key);
    }
    if (node->kind != NODE_SCALAR) {
        return fail_expected(reader, property, node, "a color");
    }
    if (color_parse(node->text, &track->value.color)) {
        track->value.color = theme_recolor(reader->theme, track->value.color, reader->color_use);
        return true;
    }
    const int role = words_find(role_names, node->text);
    if (role >= 0) {
        track->value.color = theme_color(reader->theme, (Role)role);
        return true;
    }
    Suggestion suggestion = words_suggest(role_names, node->text);
    color_offer_names(&suggestion);
    const Node *palettes = builtin_table(reader->arena, "palettes", &reader->palettes, reader->report);
    if (palettes && node_find(palettes, node->text)) {
        return FAIL(reader->report, node->place, "%s: \"%s\" is a palette, not one color", property->key,
                    node->text);
    }
    report_unknown(reader->report, node->place, "color", suggestion,
                   "write a CSS color, such as white, \"#5fd068\" or \"rgb(95 208 104)\"");
    return false;
}

bool flag_parse(const char *text, bool *flag) {
    static const char *const words[] = {"false", "true", "no", "yes", "off", "on"};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (string_equals_ignoring_case(text, words[i])) {
            *flag = i % 2;
            return true;
        }
    }
    return false;
}

static bool read_flag(Reader *reader, const Property *property, const Node *node, Track *track) {
    return flag_parse(node->text, &track->value.flag) ||
           fail_expected(reader, property, node, "true or false");
}

static bool read_choice(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind != NODE_SCALAR || !node->text[0]) {
        return fail_expected(reader, property, node, "a name");
    }
    track->value.choice = words_find(property->choices, node->text);
    if (track->value.choice < 0) {
        report_unknown_among(reader->report, node->place, property->key, node->text, property->choices);
    }
    return track->value.choice >= 0;
}

static bool read_text(Reader *reader, const Property *property, const Node *node, Track *track) {
    track->value.text = node->text;
    if (node_is_empty(node) && property->required) {
        return fail_expected(reader, property, node, "text (in quotes, if it starts with #)");
    }
    return node->kind == NODE_SCALAR ||
           fail_expected(reader, property, node, "text (in quotes, if it has [ { or :)");
}

const char *reader_resolve_path(Reader *reader, const char *path, Place place) {
    const char *resolved = path_beside(reader->arena, place.file ? place.file : "", path);
    if (!resolved) {
        fail_no_memory(reader->report);
    }
    return resolved;
}

bool reader_depend_on(Reader *reader, const char *path, Place cited) {
    if (!file_filter_check(reader->filter, path, reader->report, cited)) {
        return false;
    }
    Dependency *dependency = ARENA_NEW(reader->arena, Dependency, 1);
    if (!dependency) {
        return fail_no_memory(reader->report);
    }
    *dependency = (Dependency){path, cited, reader->dependencies};
    reader->dependencies = dependency;
    observer_tell(reader->observer, path);
    return true;
}

static bool read_file(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node_is_null(node)) {
        track->value.text = "";
        return true;
    }
    if (node->kind != NODE_SCALAR || node_is_empty(node)) {
        return fail_expected(reader, property, node, "a file's name");
    }
    if (node->column && (strstr(node->text, "://") || string_starts_with(node->text, "data:"))) {
        return FAIL(reader->report, NOWHERE,
                    "the column \"%s\" has a web address, but only local files are read; download the file, "
                    "or leave the column out with --column '%s='",
                    node->column, node->column);
    }
    track->value.text = node->text[0] && !node->from_outside
                            ? reader_resolve_path(reader, node->text, node->place)
                            : node->text;
    return track->value.text &&
           (!track->value.text[0] || reader_depend_on(reader, track->value.text, node->place));
}

static bool parse_time(Reader *reader, const Property *property, const Node *node, Time *time) {
    if (node->kind != NODE_SCALAR || !node->text[0]) {
        return fail_expected(reader, property, node, "a time");
    }
    return time_parse(node->text, time) ||
           FAIL(reader->report, node->place, "%s: \"%.200s\" is not a time from 0 to 100 hours%s",
                property->key, node->text,
                *syntax_hint_for_word(node->text) ? syntax_hint_for_word(node->text) : "; " TIME_ADVICE);
}

static bool read_span(Reader *reader, const Property *property, const Node *node, Track *track) {
    Time time = {0};
    const bool read = parse_time(reader, property, node, &time);
    track->value.number = time_seconds(time, reader->span.length);
    return read;
}

static bool read_moment(Reader *reader, const Property *property, const Node *node, Track *track) {
    Time time = {0};
    if (!parse_time(reader, property, node, &time)) {
        return false;
    }
    track->value.number = reader->span.start + time_seconds(time, reader->span.length);
    if (!time.relative) {
        reader->latest = larger(track->value.number, reader->latest);
        reader_check_within(reader, track->value.number, node->place);
    }
    return true;
}

static bool read_section(Reader *reader, const Property *property, const Node *node, Track *track) {
    track->value.properties = properties_read_new(reader, property->table, node);
    return track->value.properties != NULL;
}

static bool read_mapping(Reader *reader, const Property *property, const Node *node, Track *track) {
    track->value.node = node;
    return node->kind == NODE_MAPPING || node_is_empty(node) ||
           fail_expected(reader, property, node, "a mapping");
}

const ValueType number_type = {"number", true, true, read_number};
const ValueType constant_type = {"number", false, false, read_number};
const ValueType whole_type = {"whole number", false, false, read_whole};
const ValueType point_type = {"[x, y]", true, true, read_point, .schema = "<point>"};
const ValueType pair_type = {"number or [x, y]", true, true, read_pair, .schema = "<number>, <point>"};
const ValueType color_type = {"color", true, false, read_color, .schema = "{'type': 'string'}"};
const ValueType flag_type = {
    "true or false", false, false, read_flag,
    .schema = "{'type': 'boolean'}, {'enum': ['true', 'false', 'yes', 'no', 'on', 'off']}"};
const ValueType choice_type = {"choice", false, false, read_choice};
const ValueType text_type = {"text", false, false, read_text, .schema = "<scalar>", .is_text = true};
const ValueType file_type = {"file", false, false, read_file, .schema = "{'type': 'string'}"};
const ValueType moment_type = {"time", false, false, read_moment, .schema = "<number>"};
const ValueType span_type = {"length of time", false, false, read_span, .schema = "<number>"};
const ValueType section_type = {"mapping", false, false, read_section};
const ValueType mapping_type = {
    "mapping", false, false, read_mapping, .schema = "{'type': ['object', 'null']}", .has_own_keys = true};
