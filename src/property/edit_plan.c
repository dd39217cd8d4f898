#include "property/edit_plan.h"

#include "property/key_order.h"
#include "property/merges.h"
#include "property/sharing.h"

typedef struct Planner {
    const EditRequest *request;
    Arena *arena;
    Splices *splices;
    Change *change;
    Report *report;
    size_t depth; /* how many of the pointer's tokens have been followed */
} Planner;

void report_edit(Report *report, FrostfernEdit edit, const char *pointer, const char *format, ...) {
    static const char *const verbs[] = {"set", "insert at", "remove", "rename", "move", "copy"};
    Text reason = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&reason, format, arguments);
    va_end(arguments);
    report_error(report, NOWHERE, "cannot %s \"%s\": %s", verbs[edit], pointer,
                 reason.failed ? "out of memory" : text_string(&reason));
    text_free(&reason);
}

#define REFUSE(planner, ...)                                                                    \
    (report_edit((planner)->report, (planner)->request->edit, (planner)->request->pointer.text, \
                 __VA_ARGS__),                                                                  \
     PLAN_FAILED)

/* Says what is wrong with the value that has been reached. */
static PlanResult refuse_here(const Planner *planner, const char *fault) {
    const Pointer *pointer = &planner->request->pointer;
    return planner->depth ? REFUSE(planner, "\"%.*s\" %s", pointer_prefix_length(pointer, planner->depth),
                                   pointer->text, fault)
                          : REFUSE(planner, "the document %s", fault);
}

static PlanResult refuse_missing(Planner *planner) {
    planner->depth++;
    return refuse_here(planner, "does not exist");
}

static PlanResult ready(const Planner *planner, Change change) {
    *planner->change = change;
    return PLAN_READY;
}

static const char *token_of(const Planner *planner) {
    return planner->request->pointer.tokens[planner->depth];
}

static bool is_last_token(const Planner *planner) {
    return planner->depth + 1 == planner->request->pointer.count;
}

static bool adds_missing_keys(const Planner *planner) {
    return planner->request->edit == FROSTFERN_EDIT_SET || planner->request->edit == FROSTFERN_EDIT_INSERT;
}

/* ---- New values ---- */

static Syntax *make_scalar(const Planner *planner, const char *text, SyntaxStyle style) {
    Syntax *scalar = ARENA_NEW(planner->arena, Syntax, 1);
    if (!scalar) {
        fail_no_memory(planner->report);
        return NULL;
    }
    *scalar = (Syntax){SYNTAX_SCALAR, style, text};
    return scalar;
}

static Syntax *make_key(const Planner *planner, const char *text) {
    if (string_equals(text, "<<")) {
        (void)REFUSE(planner, "<< merges mappings, and is not a key");
        return NULL;
    }
    return make_scalar(planner, text, SYNTAX_PLAIN);
}

/* A collection of one entry. `key` is NULL for a list. */
static Syntax *wrap(const Planner *planner, const char *key, Syntax *value) {
    Syntax *collection = ARENA_NEW(planner->arena, Syntax, 1);
    SyntaxEntry *entry = ARENA_NEW(planner->arena, SyntaxEntry, 1);
    if (!collection || !entry) {
        fail_no_memory(planner->report);
        return NULL;
    }
    *entry = (SyntaxEntry){key ? make_key(planner, key) : NULL, value};
    const bool block = key || value->kind == SYNTAX_MAPPING || value->style == SYNTAX_BLOCK;
    *collection =
        (Syntax){key ? SYNTAX_MAPPING : SYNTAX_LIST, block ? SYNTAX_BLOCK : SYNTAX_FLOW, "", entry, 1};
    return entry->key || !key ? collection : NULL;
}

/* The request's value, inside all that the tokens from `first` on name. NULL after an error. */
static Syntax *nest_value(const Planner *planner, size_t first) {
    const Pointer *pointer = &planner->request->pointer;
    Syntax *value = planner->request->value;
    size_t count = pointer->count;
    if (planner->request->edit == FROSTFERN_EDIT_INSERT) {
        const char *index = pointer->tokens[--count];
        if (!string_equals(index, "-") && !string_equals(index, "0")) {
            (void)REFUSE(planner, "there is no list yet, so the index must be 0 or -");
            return NULL;
        }
        value = wrap(planner, NULL, value);
    }
    while (value && count > first) {
        value = wrap(planner, pointer->tokens[--count], value);
    }
    return value;
}

static PlanResult replace(const Planner *planner, Syntax *old, Syntax *value) {
    if (!value) {
        return PLAN_FAILED;
    }
    if ((value->kind != SYNTAX_MAPPING && free_merges_of(planner->splices, old)) ||
        hand_over_inner_anchors(planner->splices, old)) {
        return PLAN_PREPARE;
    }
    return ready(planner, (Change){CHANGE_VALUE, old, {.value = value}});
}

static PlanResult add_key(const Planner *planner, Syntax *mapping, Syntax *value) {
    Syntax *key = value ? make_key(planner, token_of(planner)) : NULL;
    if (!key) {
        return PLAN_FAILED;
    }
    if (brace_pair(planner->splices, mapping)) {
        return PLAN_PREPARE;
    }
    const bool quoted = mapping->count && mapping->entries[mapping->count - 1].key->style == SYNTAX_QUOTED &&
                        mapping->entries[0].key->style == SYNTAX_QUOTED;
    key->style = quoted ? SYNTAX_QUOTED : SYNTAX_PLAIN;
    return ready(planner,
                 (Change){CHANGE_INSERT, mapping, {key, value}, index_for_key(mapping, key->text, value)});
}

/* ---- The last token ---- */

static PlanResult remove_key(const Planner *planner, Syntax *mapping, const SyntaxEntry *own) {
    const bool merged = mapping_merged(mapping, token_of(planner)) != NULL;
    if (merged && !planner->request->takes_null) {
        write_out_merge(planner->splices, mapping);
        return PLAN_PREPARE;
    }
    if (!own) {
        return add_key(planner, mapping, make_scalar(planner, "null", SYNTAX_PLAIN));
    }
    if (merged) {
        return free_aliases_of(planner->splices, own->value)
                   ? PLAN_PREPARE
                   : replace(planner, own->value, make_scalar(planner, "null", SYNTAX_PLAIN));
    }
    if (hand_over_anchors(planner->splices, own->value) || hand_over_anchors(planner->splices, own->key) ||
        brace_pair(planner->splices, mapping)) {
        return PLAN_PREPARE;
    }
    return ready(planner, (Change){CHANGE_REMOVE, mapping, .index = (size_t)(own - mapping->entries)});
}

static PlanResult rename_key(const Planner *planner, Syntax *mapping, const SyntaxEntry *own) {
    const char *name = planner->request->value->text;
    if (mapping_own(mapping, name) || mapping_merged(mapping, name)) {
        return REFUSE(planner, "the key \"%s\" is there already", name);
    }
    if (!own || mapping_merged(mapping, token_of(planner))) {
        write_out_merge(planner->splices, mapping);
        return PLAN_PREPARE;
    }
    if (free_aliases_of(planner->splices, own->key)) {
        return PLAN_PREPARE;
    }
    Syntax *key = make_key(planner, name);
    if (!key) {
        return PLAN_FAILED;
    }
    key->style = own->key->style == SYNTAX_QUOTED ? SYNTAX_QUOTED : SYNTAX_PLAIN;
    return ready(planner, (Change){CHANGE_KEY, own->key, {.value = key}});
}

/* The key exists, as its own or an inherited one. */
static PlanResult plan_key(const Planner *planner, Syntax *mapping, const SyntaxEntry *own) {
    switch (planner->request->edit) {
    case FROSTFERN_EDIT_REMOVE:
        return remove_key(planner, mapping, own);
    case FROSTFERN_EDIT_RENAME:
        return rename_key(planner, mapping, own);
    default:
        return own ? replace(planner, own->value, planner->request->value)
                   : add_key(planner, mapping, planner->request->value);
    }
}

static PlanResult move_item(const Planner *planner, Syntax *list, size_t index) {
    const size_t to = planner->request->index;
    if (to >= list->count) {
        return REFUSE(planner, "the last index of its list is %zu, so it cannot get %zu", list->count - 1,
                      to);
    }
    return free_aliases_for_move(planner->splices, list, index, to)
               ? PLAN_PREPARE
               : ready(planner, (Change){CHANGE_MOVE, list, .index = index, .to = to});
}

static PlanResult plan_item(const Planner *planner, Syntax *list, size_t index) {
    switch (planner->request->edit) {
    case FROSTFERN_EDIT_SET:
        return replace(planner, list->entries[index].value, planner->request->value);
    case FROSTFERN_EDIT_INSERT:
        return ready(planner, (Change){CHANGE_INSERT, list, {.value = planner->request->value}, index});
    case FROSTFERN_EDIT_REMOVE:
        return hand_over_anchors(planner->splices, list->entries[index].value)
                   ? PLAN_PREPARE
                   : ready(planner, (Change){CHANGE_REMOVE, list, .index = index});
    case FROSTFERN_EDIT_MOVE:
        return move_item(planner, list, index);
    case FROSTFERN_EDIT_COPY:
        return ready(planner, (Change){CHANGE_INSERT, list, list->entries[index], index + 1});
    default:
        return refuse_here(planner, "is a list, whose items have no names");
    }
}

/* ---- Following the pointer ---- */

static PlanResult follow(Planner *planner, Syntax *value);

static PlanResult follow_key(Planner *planner, Syntax *mapping) {
    const FrostfernEdit edit = planner->request->edit;
    if (is_last_token(planner) &&
        (edit == FROSTFERN_EDIT_INSERT || edit == FROSTFERN_EDIT_MOVE || edit == FROSTFERN_EDIT_COPY)) {
        return refuse_here(planner, "is a mapping, not a list");
    }
    const SyntaxEntry *own = mapping_own(mapping, token_of(planner));
    const SyntaxEntry *entry = own ? own : mapping_merged(mapping, token_of(planner));
    if (!entry) {
        return adds_missing_keys(planner) ? add_key(planner, mapping, nest_value(planner, planner->depth + 1))
                                          : refuse_missing(planner);
    }
    if (is_last_token(planner)) {
        return plan_key(planner, mapping, own);
    }
    if (!own) {
        copy_inherited(planner->splices, mapping, entry);
        return PLAN_PREPARE;
    }
    planner->depth++;
    return follow(planner, own->value);
}

static PlanResult follow_index(Planner *planner, Syntax *list) {
    const bool inserts = is_last_token(planner) && planner->request->edit == FROSTFERN_EDIT_INSERT;
    size_t index = list->count;
    if (!string_equals(token_of(planner), "-") && !pointer_token_index(token_of(planner), &index)) {
        return refuse_here(planner, "is a list, not a mapping");
    }
    if (index >= list->count + inserts) {
        return refuse_missing(planner);
    }
    if (is_last_token(planner)) {
        return plan_item(planner, list, index);
    }
    planner->depth++;
    return follow(planner, list->entries[index].value);
}

static PlanResult follow(Planner *planner, Syntax *value) {
    const Syntax *resolved = syntax_resolve(value);
    if (syntax_is_null(resolved)) {
        return adds_missing_keys(planner) ? replace(planner, value, nest_value(planner, planner->depth))
                                          : refuse_missing(planner);
    }
    if (resolved->kind == SYNTAX_SCALAR) {
        return refuse_here(planner, "is a single value");
    }
    if (value->kind == SYNTAX_ALIAS) {
        open_alias(planner->splices, value);
        return PLAN_PREPARE;
    }
    return value->kind == SYNTAX_LIST ? follow_index(planner, value) : follow_key(planner, value);
}

PlanResult edit_plan(const EditRequest *request, Document *document, Splices *splices, Change *change,
                     Report *report) {
    Planner planner = {request, &document->arena, splices, change, report};
    return follow(&planner, document->root);
}
