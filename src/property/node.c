#include "property/node.h"

#include "base/number.h"
#include "base/syntax_hints.h"
#include "property/json_escapes.h"
#include "property/ranges.h"

#include <stdlib.h>
#include <string.h>
#include <yaml.h>

enum { MOST_ANCHORS = 4096, MOST_MERGED = 256 };

typedef struct Anchor {
    const char *name;
    const Node *node;
} Anchor;

typedef struct Entries {
    Entry *items;
    size_t count;
    size_t capacity;
} Entries;

typedef struct Parser {
    yaml_parser_t yaml;
    yaml_event_t event;
    Arena *arena;
    Report *report;
    const char *file;
    const char *text;
    size_t weight;
    Cursor cursor;
    size_t anchor_count;
    Anchor anchors[MOST_ANCHORS];
} Parser;

Node node_scalar(const char *text, Place place) {
    return (Node){.kind = NODE_SCALAR, .place = place, .text = text, .weight = 1};
}

const Node *node_find(const Node *mapping, const char *key) {
    for (size_t i = 0; mapping->kind == NODE_MAPPING && i < mapping->count; i++) {
        if (string_equals(mapping->entries[i].key->text, key)) {
            return mapping->entries[i].value;
        }
    }
    return NULL;
}

bool node_is_empty(const Node *node) {
    return node->kind == NODE_SCALAR && !node->quoted && !node->text[0];
}

bool node_is_null(const Node *node) {
    static const char *const spellings[] = {"null", "Null", "NULL", "~", NULL};
    return node->kind == NODE_SCALAR && !node->quoted && words_find(spellings, node->text) >= 0;
}

const char *node_describe(const Node *node) {
    static const char *const kinds[] = {"a single value", "a list", "a mapping"};
    return node_is_empty(node) ? "nothing" : kinds[node->kind];
}

static Place place_of(const Parser *parser, yaml_mark_t mark) {
    return (Place){parser->file, (int)mark.line + 1, (int)mark.column + 1};
}

static Place place_of_offset(const Parser *parser, size_t offset) {
    Place place = {parser->file, 1, 1};
    for (size_t i = 0; i < offset; i++) {
        place.line += parser->text[i] == '\n';
        place.column = parser->text[i] == '\n' ? 1 : place.column + 1;
    }
    return place;
}

/* libyaml notices a mistake where it is, or a line later, or at the end of what it left open. */
static const char *syntax_hint_near(const Parser *parser) {
    const size_t problem = parser->yaml.problem_mark.line;
    const size_t context = parser->yaml.context ? parser->yaml.context_mark.line : problem;
    const char *hint = "";
    const char *line = parser->text;
    for (size_t number = 0; number <= problem && *line; number++) {
        const char *here = number == context || number + 1 >= problem ? syntax_hint_for_line(line) : "";
        hint = *here ? here : hint;
        line = strchrnul(line, '\n');
        line += *line != '\0';
    }
    return hint;
}

static void report_syntax(const Parser *parser) {
    const yaml_parser_t *yaml = &parser->yaml;
    if (yaml->error == YAML_MEMORY_ERROR) {
        fail_no_memory(parser->report);
    } else if (yaml->error == YAML_READER_ERROR) {
        report_error(parser->report, place_of_offset(parser, yaml->problem_offset), "%s", yaml->problem);
    } else if (yaml->context) {
        report_error(parser->report, place_of(parser, yaml->problem_mark), "%s (%s that starts on line %d)%s",
                     yaml->problem, yaml->context, place_of(parser, yaml->context_mark).line,
                     syntax_hint_near(parser));
    } else {
        report_error(parser->report, place_of(parser, yaml->problem_mark), "%s%s", yaml->problem,
                     syntax_hint_near(parser));
    }
}

static bool advance(Parser *parser) {
    yaml_event_delete(&parser->event);
    if (!yaml_parser_parse(&parser->yaml, &parser->event)) {
        report_syntax(parser);
        return false;
    }
    return true;
}

static bool spend(Parser *parser, size_t weight, int depth, Place place) {
    parser->weight += weight;
    if (parser->weight > NODE_MOST) {
        return FAIL(parser->report, place, "more than %d values, counting each alias in full", NODE_MOST);
    }
    return depth <= NODE_DEEPEST || FAIL(parser->report, place, "nested more than %d deep", NODE_DEEPEST);
}

/* A copy, since it has a range of its own. */
static bool follow_alias(Parser *parser, Node *alias, int depth) {
    const char *name = (const char *)parser->event.data.alias.anchor;
    const Node written = *alias;
    for (size_t i = parser->anchor_count; i-- > 0;) {
        if (string_equals(parser->anchors[i].name, name)) {
            *alias = *parser->anchors[i].node;
            alias->range = written.range;
            return spend(parser, alias->weight, depth + alias->height, written.place);
        }
    }
    return FAIL(parser->report, written.place, "the alias *%s has no finished anchor before it", name);
}

static bool add_entry(Parser *parser, Entries *entries, Entry entry) {
    Entry *items = array_reserve(entries->items, &entries->capacity, entries->count + 1, sizeof *items);
    if (!items) {
        return fail_no_memory(parser->report);
    }
    entries->items = items;
    items[entries->count++] = entry;
    return true;
}

static Node *parse_value(Parser *parser, int depth);

static bool parse_entries(Parser *parser, Node *node, int depth, Entries *entries) {
    const bool in_flow =
        node->kind == NODE_MAPPING && parser->event.data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
    Node *value = NULL;
    while (advance(parser)) {
        if (parser->event.type == YAML_SEQUENCE_END_EVENT || parser->event.type == YAML_MAPPING_END_EVENT) {
            node->range.end = range_end_of_collection(&parser->cursor, &parser->event, value);
            return true;
        }
        Entry entry = {0};
        if (node->kind == NODE_MAPPING) {
            entry.key = parse_value(parser, depth + 1);
            if (entry.key && entry.key->kind != NODE_SCALAR) {
                return FAIL(parser->report, entry.key->place, "a key must be a word, not %s",
                            node_describe(entry.key));
            }
            if (!entry.key || !advance(parser)) {
                return false;
            }
        }
        entry.value = value = parse_value(parser, depth + 1);
        if (!value || !add_entry(parser, entries, entry)) {
            return false;
        }
        if (entry.key) {
            value->range = range_after_key(&parser->cursor, entry.key, value, in_flow);
        }
        node->weight += entry.value->weight;
        node->height = max_int(node->height, entry.value->height + 1);
    }
    return false;
}

static int compare_keys(const void *left, const void *right) {
    const Node *a = ((const Entry *)left)->key;
    const Node *b = ((const Entry *)right)->key;
    const int order = strcmp(a->text, b->text);
    if (order) {
        return order;
    }
    return a->place.line != b->place.line ? a->place.line - b->place.line : a->place.column - b->place.column;
}

/* Reorders the entries. */
static void report_repeated_keys(Parser *parser, Entries *entries) {
    if (entries->count > 1) {
        qsort(entries->items, entries->count, sizeof(Entry), compare_keys);
    }
    for (size_t i = 1; i < entries->count; i++) {
        const Node *earlier = entries->items[i - 1].key;
        const Node *key = entries->items[i].key;
        if (string_equals(earlier->text, key->text)) {
            report_error(parser->report, key->place, "the key \"%s\" was already given on line %d", key->text,
                         earlier->place.line);
        }
    }
}

static bool merge_mapping(Parser *parser, Entries *entries, const Node *mapping, Place place) {
    if (mapping->kind != NODE_MAPPING) {
        return FAIL(parser->report, place, "<< takes a mapping or a list of them, not %s",
                    node_describe(mapping));
    }
    if (entries->count + mapping->count > MOST_MERGED) {
        return FAIL(parser->report, place, "<< merges at most %d keys", MOST_MERGED);
    }
    for (size_t i = 0; i < mapping->count; i++) {
        const Node sofar = {.kind = NODE_MAPPING, .entries = entries->items, .count = entries->count};
        if (!node_find(&sofar, mapping->entries[i].key->text) &&
            !add_entry(parser, entries, mapping->entries[i])) {
            return false;
        }
    }
    return true;
}

/* "<<: *anchor" brings in the keys of another mapping, where this one lacks them. Of "<<: [*a, *b]", the
 * earlier wins. */
static bool merge_keys(Parser *parser, Entries *entries) {
    size_t at = 0;
    while (at < entries->count && !(string_equals(entries->items[at].key->text, "<<") &&
                                    entries->items[at].value->kind != NODE_SCALAR)) {
        at++;
    }
    if (at == entries->count) {
        return true;
    }
    const Entry merge = entries->items[at];
    entries->items[at] = entries->items[--entries->count];
    const bool several = merge.value->kind == NODE_LIST;
    bool merged = true;
    for (size_t i = 0; i < (several ? merge.value->count : 1) && merged; i++) {
        merged = merge_mapping(parser, entries, several ? merge.value->entries[i].value : merge.value,
                               merge.key->place);
    }
    return merged;
}

static bool parse_collection(Parser *parser, Node *node, int depth) {
    Entries entries = {0};
    const bool is_mapping = node->kind == NODE_MAPPING;
    bool parsed =
        parse_entries(parser, node, depth, &entries) && (!is_mapping || merge_keys(parser, &entries));
    Entry *kept = parsed ? ARENA_NEW(parser->arena, Entry, entries.count) : NULL;
    parsed = parsed && (kept || fail_no_memory(parser->report));
    if (parsed) {
        for (; node->count < entries.count; node->count++) {
            kept[node->count] = entries.items[node->count];
        }
        node->entries = kept;
    }
    if (parsed && is_mapping) {
        report_repeated_keys(parser, &entries);
    }
    free(entries.items);
    return parsed;
}

static void warn_if_cut_short(Parser *parser, const Node *scalar) {
    const char *after = parser->cursor.source + scalar->range.end;
    if (!scalar->quoted && g_ascii_isalpha(scalar->text[0]) && string_starts_with(after, " #") &&
        g_ascii_isdigit(after[2])) {
        report_warning(parser->report, scalar->place,
                       "# starts a comment, so this is only \"%.40s\"; put quotes around it to keep the rest",
                       scalar->text);
    }
}

static bool parse_scalar(Parser *parser, Node *node) {
    const char *text = (const char *)parser->event.data.scalar.value;
    const size_t length = parser->event.data.scalar.length;
    if (strlen(text) != length) {
        return FAIL(parser->report, node->place, "text cannot hold a NUL character");
    }
    node->quoted = parser->event.data.scalar.style != YAML_PLAIN_SCALAR_STYLE;
    node->text = arena_copy_text(parser->arena, text, length);
    if (!node->text) {
        return fail_no_memory(parser->report);
    }
    warn_if_cut_short(parser, node);
    return true;
}

static NodeKind kind_of(const yaml_event_t *event, const char **anchor) {
    if (event->type == YAML_SEQUENCE_START_EVENT) {
        *anchor = (const char *)event->data.sequence_start.anchor;
        return NODE_LIST;
    }
    if (event->type == YAML_MAPPING_START_EVENT) {
        *anchor = (const char *)event->data.mapping_start.anchor;
        return NODE_MAPPING;
    }
    *anchor = (const char *)event->data.scalar.anchor;
    return NODE_SCALAR;
}

static bool add_anchor(Parser *parser, const char *name, const Node *node) {
    if (parser->anchor_count == MOST_ANCHORS) {
        return FAIL(parser->report, node->place, "more than %d anchors", MOST_ANCHORS);
    }
    parser->anchors[parser->anchor_count++] = (Anchor){name, node};
    return true;
}

/* Parses the value that starts at the current event. An anchor is known only once its value has ended, so
 * nothing can contain itself. */
static Node *parse_value(Parser *parser, int depth) {
    Node *node = ARENA_NEW(parser->arena, Node, 1);
    if (!node) {
        fail_no_memory(parser->report);
        return NULL;
    }
    *node = node_scalar("", place_of(parser, parser->event.start_mark));
    node->range = range_of_event(&parser->cursor, &parser->event);
    if (parser->event.type == YAML_ALIAS_EVENT) {
        return follow_alias(parser, node, depth) ? node : NULL;
    }
    const char *anchor = NULL;
    node->kind = kind_of(&parser->event, &anchor);
    const char *name = anchor ? arena_copy_text(parser->arena, anchor, strlen(anchor)) : NULL;
    const bool parsed =
        (name || !anchor || fail_no_memory(parser->report)) && spend(parser, 1, depth, node->place) &&
        (node->kind == NODE_SCALAR ? parse_scalar(parser, node) : parse_collection(parser, node, depth));
    return parsed && (!name || add_anchor(parser, name, node)) ? node : NULL;
}

static bool skip_events(Parser *parser, int count) {
    while (count > 0 && advance(parser)) {
        count--;
    }
    return count == 0;
}

static const Node *parse_document(Parser *parser) {
    if (!skip_events(parser, 2)) {
        return NULL;
    }
    if (parser->event.type != YAML_DOCUMENT_START_EVENT) {
        report_error(parser->report, (Place){parser->file, 1, 1}, "the file is empty");
        return NULL;
    }
    const Node *root = advance(parser) ? parse_value(parser, 0) : NULL;
    if (!root || !skip_events(parser, 2)) {
        return NULL;
    }
    if (parser->event.type != YAML_STREAM_END_EVENT) {
        report_error(parser->report, place_of(parser, parser->event.start_mark),
                     "a second document starts here; a file holds only one");
        return NULL;
    }
    return root;
}

static const Node *parse_yaml(Arena *arena, const char *source, const char *text, size_t length,
                              const char *file, Report *report) {
    Parser *parser = calloc(1, sizeof *parser);
    if (!parser || !yaml_parser_initialize(&parser->yaml)) {
        free(parser);
        fail_no_memory(report);
        return NULL;
    }
    parser->arena = arena;
    parser->report = report;
    parser->file = file;
    parser->text = text;
    parser->cursor = cursor_at_start(source, text);
    yaml_parser_set_input_string(&parser->yaml, (const unsigned char *)text, length);
    const Node *root = parse_document(parser);
    yaml_event_delete(&parser->event);
    yaml_parser_delete(&parser->yaml);
    free(parser);
    return root;
}

const Node *node_parse(Arena *arena, const char *text, size_t length, const char *file, Report *report) {
    if (!json_needs_respelling(text)) {
        return parse_yaml(arena, text, text, length, file, report);
    }
    Text yaml = {0};
    respell_json(&yaml, text);
    const Node *root = !yaml.failed || fail_no_memory(report)
                           ? parse_yaml(arena, text, text_string(&yaml), yaml.length, file, report)
                           : NULL;
    text_free(&yaml);
    return root;
}
