#include "property/vars.h"

#include <string.h>

enum { LONGEST_NAME = 128, MOST_VARS = 1000, MOST_TEXT_BYTES = 64 << 20 };

typedef struct Expander {
    Arena *arena;
    Report *report;
    Node vars;
    size_t weight;
    size_t text_bytes;
} Expander;

const char *overrides_find(const Overrides *overrides, const char *name) {
    for (size_t i = 0; i < overrides->count; i++) {
        if (string_equals(overrides->items[i].name, name)) {
            return overrides->items[i].value;
        }
    }
    return NULL;
}

static Suggestion suggest_var(const Node *vars, const char *name) {
    Suggestion suggestion = {.word = name};
    for (size_t i = 0; i < vars->count; i++) {
        suggestion_offer(&suggestion, vars->entries[i].key->text);
    }
    return suggestion;
}

void vars_report_unknown(const Node *vars, const char *name, Report *report, Place place) {
    static const Node none = {.kind = NODE_MAPPING};
    vars = vars && vars->kind == NODE_MAPPING ? vars : &none;
    Text advice = {0};
    text_append(&advice, vars->count ? "the scene's vars are " : "the scene has no vars");
    for (size_t i = 0; i < vars->count; i++) {
        text_printf(&advice, "%s%s", i ? ", " : "", vars->entries[i].key->text);
    }
    report_unknown(report, place, "var", suggest_var(vars, name), text_string(&advice));
    text_free(&advice);
}

/* An override of a list or a mapping is YAML; any other is text. */
static const Node *override_value(Expander *expander, const Entry *var, const Override *override) {
    const Node *declared = var->value;
    const char *value = override->value;
    if (declared->kind != NODE_SCALAR && (value[0] == '[' || value[0] == '{')) {
        return node_parse(expander->arena, value, strlen(value), "--set", expander->report);
    }
    Node *node = ARENA_NEW(expander->arena, Node, 1);
    const char *text = arena_copy_text(expander->arena, value, strlen(value));
    if (!node || !text) {
        fail_no_memory(expander->report);
        return NULL;
    }
    *node = node_scalar(text, declared->place);
    node->quoted = true;
    node->from_outside = true;
    node->column = override->is_column ? var->key->text : NULL;
    return node;
}

/* The count of vars where there is none for it. */
static size_t find_var(const Node *vars, const Override *override) {
    bool (*const equals)(const char *, const char *) =
        override->need == OVERRIDE_REQUIRED ? string_equals : string_equals_ignoring_case;
    size_t index = 0;
    while (index < vars->count && !equals(vars->entries[index].key->text, override->name)) {
        index++;
    }
    return index;
}

static bool apply_override(Expander *expander, Entry *entries, const Override *override, Place place) {
    const size_t index = find_var(&expander->vars, override);
    if (index == expander->vars.count && override->need == OVERRIDE_REQUIRED) {
        vars_report_unknown(&expander->vars, override->name, expander->report, place);
    }
    if (index == expander->vars.count || !override->value) {
        return true;
    }
    entries[index].value = override_value(expander, &entries[index], override);
    return entries[index].value != NULL;
}

static void advise_on_column(Text *text, const Node *vars, const char *column) {
    const char *near = suggest_var(vars, column).best;
    if (near) {
        text_printf(text, "; did you mean \"%s\"? Then add --column '%s=${%s}'", near, near, column);
    } else if (vars->count) {
        text_printf(text, "; --column fills a var from any, as in --column '%s=${%s}'",
                    node_find(vars, "name") ? "name" : vars->entries->key->text, column);
    }
}

static bool is_unused(const Node *vars, const Override *column, OverrideNeed need) {
    return column->need == need && find_var(vars, column) == vars->count;
}

/* NULL where there is none. */
static const char *first_unused(const Node *vars, const Overrides *overrides, OverrideNeed need) {
    for (size_t i = 0; i < overrides->count; i++) {
        if (is_unused(vars, &overrides->items[i], need)) {
            return overrides->items[i].name;
        }
    }
    return NULL;
}

/* Returns how many there are. Each has a comma before it. */
static size_t list_unused(Text *names, const Node *vars, const Overrides *overrides) {
    bool any_used = false;
    for (size_t i = 0; i < overrides->count; i++) {
        any_used |= overrides->items[i].is_column && find_var(vars, &overrides->items[i]) < vars->count;
    }
    size_t count = 0;
    for (size_t i = 0; i < overrides->count; i++) {
        const Override *column = &overrides->items[i];
        if ((is_unused(vars, column, OVERRIDE_HOPEFUL) ||
             (!any_used && is_unused(vars, column, OVERRIDE_NAMING))) &&
            count++ < MOST_COLUMNS_NAMED) {
            text_printf(names, ", \"%.40s\"", column->name);
        }
    }
    if (count > MOST_COLUMNS_NAMED) {
        text_printf(names, " and %zu more", count - MOST_COLUMNS_NAMED);
    }
    return count;
}

/* An address book has dozens of them, so they share one message. */
static void warn_of_unused_columns(const Expander *expander, const Overrides *overrides, Place place) {
    const Node *vars = &expander->vars;
    Text names = {0};
    const size_t count = list_unused(&names, vars, overrides);
    // What names the output is the likeliest to be wanted in it, unless another is only misspelled.
    const char *naming = first_unused(vars, overrides, OVERRIDE_NAMING);
    const char *other = first_unused(vars, overrides, OVERRIDE_HOPEFUL);
    const char *example = other && (!naming || suggest_var(vars, other).best) ? other : naming;
    if (count && example) {
        text_append(&names, count > 1 ? " are not among the scene's vars, and are not used"
                                      : " is not one of the scene's vars, and is not used");
        advise_on_column(&names, vars, example);
        report_warning(expander->report, place, "the column%s%s", count > 1 ? "s" : "",
                       names.failed ? "" : names.data + 1);
    }
    text_free(&names);
}

static bool apply_overrides(Expander *expander, const Overrides *overrides, Place scene_place) {
    Entry *entries = ARENA_NEW(expander->arena, Entry, expander->vars.count);
    if (!entries) {
        return fail_no_memory(expander->report);
    }
    for (size_t i = 0; i < expander->vars.count; i++) {
        entries[i] = expander->vars.entries[i];
    }
    expander->vars.entries = entries;
    bool applied = true;
    for (size_t i = 0; i < overrides->count && applied; i++) {
        applied = apply_override(expander, entries, &overrides->items[i], (Place){.file = scene_place.file});
    }
    warn_of_unused_columns(expander, overrides, (Place){.file = scene_place.file});
    return applied;
}

static bool is_set(const Node *value) {
    return value->kind == NODE_SCALAR ? *skip_spaces(value->text) && !node_is_null(value) : value->count > 0;
}

/* Follows {if_set: VAR, then: A, else: B} to A or B. NULL on failure. */
static const Node *choose(const Expander *expander, const Node *value) {
    for (const Node *name = node_find(value, "if_set"); name; name = node_find(value, "if_set")) {
        const Node *tested = node_find(&expander->vars, name->text);
        if (!tested) {
            vars_report_unknown(&expander->vars, name->text, expander->report, name->place);
            return NULL;
        }
        if (!node_find(value, "then") || !node_find(value, "else") || value->count != 3) {
            report_error(expander->report, value->place,
                         "if_set goes with the keys \"then\" and \"else\" alone");
            return NULL;
        }
        value = node_find(value, is_set(tested) ? "then" : "else");
    }
    return value;
}

/* `reference` starts at "${". Sets *end past its "}". */
static const Node *look_up(const Expander *expander, const char *reference, const char **end, Place place) {
    const char *closing = strchr(reference, '}');
    if (!closing || closing - reference > LONGEST_NAME) {
        report_error(expander->report, place,
                     "\"${\" has no \"}\"; write \"$${\" for the characters themselves");
        return NULL;
    }
    char name[LONGEST_NAME + 1] = {0};
    memcpy(name, reference + 2, (size_t)(closing - reference - 2));
    *end = closing + 1;
    const Node *value = node_find(&expander->vars, name);
    if (!value) {
        vars_report_unknown(&expander->vars, name, expander->report, place);
    }
    return value ? choose(expander, value) : NULL;
}

static bool fill_in(Expander *expander, const Node *scalar, Text *text) {
    for (const char *at = scalar->text; *at && text->length + expander->text_bytes <= MOST_TEXT_BYTES;) {
        if (string_starts_with(at, "$${")) {
            text_append(text, "${");
            at += strlen("$${");
        } else if (string_starts_with(at, "${")) {
            const Node *value = look_up(expander, at, &at, scalar->place);
            if (!value) {
                return false;
            }
            if (value->kind != NODE_SCALAR) {
                return FAIL(expander->report, scalar->place, "%s cannot stand inside text",
                            node_describe(value));
            }
            text_append(text, value->text);
        } else {
            text_append_bytes(text, at++, 1);
        }
    }
    expander->text_bytes += text->length;
    return expander->text_bytes <= MOST_TEXT_BYTES ||
           FAIL(expander->report, scalar->place, "vars expand to more than %d MiB", MOST_TEXT_BYTES >> 20);
}

static const Node *expand_text(Expander *expander, const Node *scalar) {
    Text text = {0};
    Node *copy = NULL;
    if (fill_in(expander, scalar, &text)) {
        const char *kept =
            text.failed ? NULL : arena_copy_text(expander->arena, text_string(&text), text.length);
        copy = kept ? ARENA_NEW(expander->arena, Node, 1) : NULL;
        if (copy) {
            *copy = node_scalar(kept, scalar->place);
            copy->quoted = true;
        } else {
            fail_no_memory(expander->report);
        }
    }
    text_free(&text);
    return copy;
}

static const Node *expand_scalar(Expander *expander, const Node *scalar) {
    if (!strstr(scalar->text, "${")) {
        return scalar;
    }
    const char *closing = strchr(scalar->text, '}');
    if (!string_starts_with(scalar->text, "${") || !closing || closing[1]) {
        return expand_text(expander, scalar);
    }
    const Node *value = look_up(expander, scalar->text, &closing, scalar->place);
    expander->weight += value ? value->weight : 0;
    if (expander->weight > NODE_MOST) {
        report_error(expander->report, scalar->place, "vars expand to more than %d values", NODE_MOST);
        return NULL;
    }
    return value;
}

static const Node *expand(Expander *expander, const Node *node, bool is_scene) {
    static const char *const literal_keys[] = {"vars", "form", NULL};
    if (node->kind == NODE_SCALAR) {
        return expand_scalar(expander, node);
    }
    Node *copy = ARENA_NEW(expander->arena, Node, 1);
    Entry *entries = ARENA_NEW(expander->arena, Entry, node->count);
    if (!copy || !entries) {
        fail_no_memory(expander->report);
        return NULL;
    }
    *copy = *node;
    copy->entries = entries;
    bool whole = true;
    for (size_t i = 0; i < node->count; i++) {
        const Entry entry = node->entries[i];
        const bool is_literal = is_scene && entry.key && words_find(literal_keys, entry.key->text) >= 0;
        entries[i].key = entry.key ? expand_scalar(expander, entry.key) : NULL;
        entries[i].value = is_literal ? entry.value : expand(expander, entry.value, false);
        whole = whole && entries[i].value && (!entry.key || entries[i].key);
    }
    return whole ? copy : NULL;
}

const Node *vars_expand(Arena *arena, const Node *scene, const Overrides *overrides, Report *report) {
    Expander expander = {.arena = arena, .report = report, .vars = {.kind = NODE_MAPPING}};
    const Node *vars = node_find(scene, "vars");
    if (vars && vars->kind == NODE_MAPPING) {
        if (vars->count > MOST_VARS) {
            report_error(report, vars->place, "more than the limit of %d vars", MOST_VARS);
            return NULL;
        }
        expander.vars = *vars;
    }
    return apply_overrides(&expander, overrides, scene->place) ? expand(&expander, scene, true) : NULL;
}

void text_append_literal(Text *text, const char *string) {
    Text escaped = {0};
    for (const char *at = string; *at; at++) {
        text_printf(&escaped, "%s%c", string_starts_with(at, "${") ? "$" : "", *at);
    }
    text_append_quoted(text, text_string(&escaped));
    text->failed |= escaped.failed;
    text_free(&escaped);
}
