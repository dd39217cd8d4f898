/* A YAML text's values as JSON, for editors. */
#include "base/json.h"
#include "base/number.h"
#include "property/emit.h"
#include "property/merges.h"
#include "property/time.h"
#include "scene/settings.h"

static void add_time(Json object, const char *text) {
    Time time;
    if (time_parse(text, &time)) {
        json_add_number(object, time.relative ? "share" : "seconds", time.amount, JSON_EXACT);
    }
}

static void add_scalar(Json object, const Syntax *scalar) {
    json_add_string(object, "text", scalar->text);
    if (scalar->style != SYNTAX_PLAIN) {
        json_add_bool(object, "quoted", true);
    }
    double number = 0;
    if (number_evaluate(scalar->text, &number, &(const char *){NULL})) {
        json_add_number(object, "number", number, JSON_EXACT);
    }
    add_time(object, scalar->text);
}

static void add_value(Json object, const Syntax *written);

static void add_entry(Json entries, const SyntaxEntry *entry, bool inherited) {
    const Json object = json_add_object(entries, NULL);
    json_add_string(object, "key", entry->key->text);
    add_time(object, entry->key->text);
    if (inherited) {
        json_add_bool(object, "inherited", true);
    }
    add_value(json_add_object(object, "value"), entry->value);
}

static void add_entries(Json entries, const Syntax *mapping) {
    const SyntaxEntry *merge = mapping_merge(mapping);
    for (size_t i = 0; i < mapping->count; i++) {
        if (&mapping->entries[i] != merge) {
            add_entry(entries, &mapping->entries[i], false);
        }
    }
    Inherited inherited;
    mapping_list_inherited(mapping, &inherited);
    for (size_t i = 0; i < inherited.count; i++) {
        add_entry(entries, inherited.entries[i], true);
    }
}

static void add_value(Json object, const Syntax *written) {
    const Syntax *value = syntax_resolve(written);
    json_add_number(object, "line", written->line, JSON_EXACT);
    if (value->kind == SYNTAX_SCALAR) {
        add_scalar(object, value);
    } else if (value->kind == SYNTAX_MAPPING) {
        add_entries(json_add_array(object, "entries"), value);
    } else {
        const Json items = json_add_array(object, "items");
        for (size_t i = 0; i < value->count; i++) {
            add_value(json_add_object(items, NULL), value->entries[i].value);
        }
    }
}

/* False once the texts in it, counting each alias in full, take more than the bytes that are left. */
static bool fits(const Node *node, size_t *left) {
    const size_t length = strlen(node->text);
    bool fitting = length <= *left;
    *left -= fitting ? length : 0;
    for (size_t i = 0; i < node->count && fitting; i++) {
        const Entry entry = node->entries[i];
        fitting = (!entry.key || fits(entry.key, left)) && fits(entry.value, left);
    }
    return fitting;
}

static bool check_text(const char *text, const char *name, Report *report) {
    Arena arena = {0};
    const Node *root = node_parse(&arena, text, strlen(text), name, report);
    const bool sound = root && !report->errors &&
                       (fits(root, &(size_t){MOST_EMITTED_BYTES}) ||
                        FAIL(report, root->place, "more than %d MB of text, counting each alias in full",
                             MOST_EMITTED_BYTES >> 20));
    arena_free(&arena);
    return sound;
}

FrostfernStatus frostfern_text_tree(const FrostfernSettings *settings, const char *text, const char *name,
                                    char **json) {
    Report report = settings_report(settings);
    report.errors_only = true; // loading the scene gives the warnings
    const bool sound = check_text(text, name ? name : "text", &report);
    Document *document = sound ? document_parse(text) : NULL;
    Text tree = {.failed = !document};
    if (document) {
        const Json top = json_begin(&tree);
        add_value(top, document->root);
        json_end(top);
    }
    document_free(document);
    return deliver_text(&tree, sound, &report, json);
}
