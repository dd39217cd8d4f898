#include "property/syntax.h"

#include "property/json_escapes.h"
#include "property/lines.h"
#include "property/ranges.h"

#include <stdlib.h>

typedef struct SyntaxParser {
    yaml_parser_t yaml;
    yaml_event_t event;
    Cursor cursor;
    Document *document;
    Syntax **link; /* where the next value is chained on */
    Syntax **anchored;
    size_t anchored_count, anchored_capacity;
} SyntaxParser;

static const char *skip_digits(const char *at) {
    const size_t count = strspn(at, "0123456789");
    return count ? at + count : NULL;
}

bool is_json_literal(const char *text) {
    static const char *const words[] = {"true", "false", "null", NULL};
    const char *at = text + (*text == '-');
    at = *at == '0' ? at + 1 : skip_digits(at);
    at = at && *at == '.' ? skip_digits(at + 1) : at;
    if (at && g_ascii_tolower(*at) == 'e') {
        at = skip_digits(at + 1 + (at[1] == '+' || at[1] == '-'));
    }
    return (at && !*at) || words_find(words, text) >= 0;
}

bool syntax_is_null(const Syntax *value) {
    const Node node = node_scalar(value->text, NOWHERE);
    return value->kind == SYNTAX_SCALAR && value->style == SYNTAX_PLAIN &&
           (node_is_empty(&node) || node_is_null(&node));
}

bool syntax_is_within(const Syntax *value, const Syntax *outer) {
    while (value && value != outer) {
        value = value->parent;
    }
    return value != NULL;
}

static bool advance(SyntaxParser *parser) {
    yaml_event_delete(&parser->event);
    return yaml_parser_parse(&parser->yaml, &parser->event);
}

static const char *keep(SyntaxParser *parser, const yaml_char_t *text) {
    return arena_copy_text(&parser->document->arena, (const char *)text, strlen((const char *)text));
}

/* An anchor and a tag come in either order, from `at` on. */
static bool read_properties(SyntaxParser *parser, Syntax *value, size_t at, const yaml_char_t *anchor,
                            bool tagged) {
    const char *text = parser->document->text;
    value->has_properties = anchor || tagged;
    for (int i = 0; i < (anchor != NULL) + tagged; i++) {
        at = lines_skip_comments(text, at);
        value->anchor_start = text[at] == '&' ? at : value->anchor_start;
        while (at < value->end && !ascii_is_space(text[at])) {
            at++;
        }
    }
    value->head = at < value->start ? at : value->start;
    value->anchor = anchor ? keep(parser, anchor) : NULL;
    return value->anchor || !anchor;
}

static Syntax *find_anchored(const SyntaxParser *parser, const char *name) {
    for (size_t i = parser->anchored_count; i-- > 0;) {
        if (string_equals(parser->anchored[i]->anchor, name)) {
            return parser->anchored[i];
        }
    }
    return NULL;
}

static bool add_anchored(SyntaxParser *parser, Syntax *value) {
    Syntax *earlier = find_anchored(parser, value->anchor);
    if (earlier) {
        earlier->anchor_reused = true;
    }
    Syntax **anchored = array_reserve(parser->anchored, &parser->anchored_capacity,
                                      parser->anchored_count + 1, sizeof *anchored);
    if (anchored) {
        parser->anchored = anchored;
        anchored[parser->anchored_count++] = value;
    }
    return anchored != NULL;
}

static bool parse_alias(SyntaxParser *parser, Syntax *alias) {
    alias->kind = SYNTAX_ALIAS;
    alias->head = alias->start;
    alias->target = find_anchored(parser, (const char *)parser->event.data.alias.anchor);
    alias->text = alias->target ? alias->target->text : "";
    parser->document->has_aliases = true;
    return alias->target != NULL;
}

static bool parse_scalar(SyntaxParser *parser, Syntax *scalar, size_t from) {
    static const SyntaxStyle styles[] = {[YAML_SINGLE_QUOTED_SCALAR_STYLE] = SYNTAX_QUOTED,
                                         [YAML_DOUBLE_QUOTED_SCALAR_STYLE] = SYNTAX_QUOTED,
                                         [YAML_LITERAL_SCALAR_STYLE] = SYNTAX_BLOCK,
                                         [YAML_FOLDED_SCALAR_STYLE] = SYNTAX_BLOCK};
    const yaml_event_t *event = &parser->event;
    scalar->style = styles[event->data.scalar.style];
    scalar->text = keep(parser, event->data.scalar.value);
    return scalar->text &&
           read_properties(parser, scalar, from, event->data.scalar.anchor, event->data.scalar.tag != NULL);
}

/* libyaml does not say where dashes and colons are, and puts an empty value at whatever comes next. */
static void locate_value(const char *text, const Syntax *collection, SyntaxEntry entry) {
    Syntax *value = entry.value;
    if (value->has_properties || (!entry.key && collection->style != SYNTAX_BLOCK)) {
        return;
    }
    const size_t sign = entry.key ? lines_skip_comments(text, entry.key->end) : entry.start;
    value->lacks_colon = entry.key && text[sign] != ':';
    value->head = value->lacks_colon ? entry.key->end : sign + (text[sign] != '\0');
    if (syntax_is_empty(value)) {
        value->start = value->end = value->head;
    }
}

static Syntax *parse_value(SyntaxParser *parser, Syntax *parent, int depth);

/* `from` is the end of the entry before, or of the opening bracket. */
static bool parse_entry(SyntaxParser *parser, Syntax *collection, size_t from, int depth,
                        SyntaxEntry *entry) {
    const char *text = parser->document->text;
    from = lines_skip_comments(text, from);
    *entry = (SyntaxEntry){.start = text[from] == ',' ? lines_skip_comments(text, from + 1) : from};
    if (collection->kind == SYNTAX_MAPPING) {
        entry->key = parse_value(parser, collection, depth + 1);
        if (!entry->key || !advance(parser)) {
            return false;
        }
        entry->key->is_key = true;
    }
    entry->value = parse_value(parser, collection, depth + 1);
    if (entry->value) {
        locate_value(text, collection, *entry);
    }
    return entry->value != NULL;
}

static bool parse_entries(SyntaxParser *parser, Syntax *collection, int depth) {
    size_t capacity = 0;
    collection->end = collection->start + (collection->style == SYNTAX_FLOW);
    while (advance(parser)) {
        if (parser->event.type == YAML_SEQUENCE_END_EVENT || parser->event.type == YAML_MAPPING_END_EVENT) {
            if (collection->style == SYNTAX_FLOW) {
                collection->end = cursor_advance(&parser->cursor, parser->event.end_mark);
            }
            return true;
        }
        if (collection->count == capacity) {
            capacity = 2 * capacity + 4;
            SyntaxEntry *entries = ARENA_NEW(&parser->document->arena, SyntaxEntry, capacity);
            if (!entries) {
                return false;
            }
            for (size_t i = 0; i < collection->count; i++) {
                entries[i] = collection->entries[i];
            }
            collection->entries = entries;
        }
        SyntaxEntry *entry = &collection->entries[collection->count++];
        if (!parse_entry(parser, collection, collection->end, depth, entry)) {
            return false;
        }
        collection->end = entry->value->end;
    }
    return false;
}

static bool parse_list(SyntaxParser *parser, Syntax *list, size_t from, int depth) {
    const yaml_event_t *event = &parser->event;
    list->kind = SYNTAX_LIST;
    list->style = event->data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE ? SYNTAX_FLOW : SYNTAX_BLOCK;
    return read_properties(parser, list, from, event->data.sequence_start.anchor,
                           event->data.sequence_start.tag != NULL) &&
           parse_entries(parser, list, depth);
}

static bool parse_mapping(SyntaxParser *parser, Syntax *mapping, size_t from, int depth) {
    const yaml_event_t *event = &parser->event;
    const SyntaxStyle flow = parser->document->text[mapping->start] == '{' ? SYNTAX_FLOW : SYNTAX_PAIR;
    mapping->kind = SYNTAX_MAPPING;
    mapping->style = event->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE ? flow : SYNTAX_BLOCK;
    return read_properties(parser, mapping, from, event->data.mapping_start.anchor,
                           event->data.mapping_start.tag != NULL) &&
           parse_entries(parser, mapping, depth);
}

static bool parse_content(SyntaxParser *parser, Syntax *value, size_t from, int depth) {
    switch (parser->event.type) {
    case YAML_ALIAS_EVENT:
        return parse_alias(parser, value);
    case YAML_SCALAR_EVENT:
        return parse_scalar(parser, value, from);
    case YAML_SEQUENCE_START_EVENT:
        return parse_list(parser, value, from, depth);
    case YAML_MAPPING_START_EVENT:
        return parse_mapping(parser, value, from, depth);
    default:
        return false;
    }
}

static Syntax *parse_value(SyntaxParser *parser, Syntax *parent, int depth) {
    Syntax *value = depth <= NODE_DEEPEST ? ARENA_NEW(&parser->document->arena, Syntax, 1) : NULL;
    if (!value) {
        return NULL;
    }
    const size_t from = cursor_advance(&parser->cursor, parser->event.start_mark);
    const TextRange range = range_of_event(&parser->cursor, &parser->event);
    *value = (Syntax){.text = "",
                      .document = parser->document,
                      .parent = parent,
                      .line = (int)parser->event.start_mark.line + 1,
                      .start = range.start,
                      .end = range.end};
    *parser->link = value;
    parser->link = &value->next;
    return parse_content(parser, value, from, depth) && (!value->anchor || add_anchored(parser, value))
               ? value
               : NULL;
}

static bool expect(SyntaxParser *parser, yaml_event_type_t type) {
    return advance(parser) && parser->event.type == type;
}

static bool parse_stream(SyntaxParser *parser) {
    if (!expect(parser, YAML_STREAM_START_EVENT) || !expect(parser, YAML_DOCUMENT_START_EVENT)) {
        return false;
    }
    const bool opened = !parser->event.data.document_start.implicit;
    const size_t head = cursor_advance(&parser->cursor, parser->event.end_mark);
    Syntax *root = advance(parser) ? parse_value(parser, NULL, 0) : NULL;
    if (!root || !expect(parser, YAML_DOCUMENT_END_EVENT)) {
        return false;
    }
    if (syntax_is_empty(root) && !root->has_properties) {
        root->head = root->start = root->end = head;
    }
    parser->document->has_markers = opened || !parser->event.data.document_end.implicit;
    return expect(parser, YAML_STREAM_END_EVENT);
}

static bool parse_yaml(Document *document, const char *yaml) {
    SyntaxParser parser = {
        .cursor = cursor_at_start(document->text, yaml), .document = document, .link = &document->root};
    if (!yaml_parser_initialize(&parser.yaml)) {
        return false;
    }
    yaml_parser_set_input_string(&parser.yaml, (const unsigned char *)yaml, strlen(yaml));
    const bool parsed = parse_stream(&parser);
    yaml_event_delete(&parser.event);
    yaml_parser_delete(&parser.yaml);
    free(parser.anchored);
    return parsed;
}

static bool is_json(const Document *document) {
    bool json = document->root->style == SYNTAX_FLOW;
    for (const Syntax *value = document->root; value && json; value = value->next) {
        const bool literal = value->style == SYNTAX_PLAIN && !value->is_key && is_json_literal(value->text);
        const bool string = value->style == SYNTAX_QUOTED && document->text[value->start] == '"';
        json = !value->has_properties && (value->style == SYNTAX_FLOW || string || literal);
    }
    return json;
}

Document *document_parse(const char *text) {
    Document *document = calloc(1, sizeof *document);
    if (!document) {
        return NULL;
    }
    document->text = arena_copy_text(&document->arena, text, strlen(text));
    document->newline = lines_newline(text);
    Text respelled = {0};
    if (json_needs_respelling(text)) {
        respell_json(&respelled, text);
    }
    const bool parsed = document->text && !respelled.failed &&
                        parse_yaml(document, respelled.data ? respelled.data : document->text);
    text_free(&respelled);
    if (!parsed) {
        document_free(document);
        return NULL;
    }
    document->is_json = is_json(document);
    return document;
}

void document_free(Document *document) {
    if (document) {
        arena_free(&document->arena);
        free(document);
    }
}
