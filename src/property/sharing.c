#include "property/sharing.h"

#include "property/key_order.h"
#include "property/lines.h"
#include "property/merges.h"
#include "property/rewrite.h"

/* The aliases that stand in one part of the text must stop using the anchors in another. */
typedef struct Separation {
    TextRange anchors, aliases;
    const Syntax *spared;  /* its anchor stays in use; may be NULL */
    const Syntax *leaving; /* the value that holds the anchors, if it is about to go; or NULL */
    bool merges_only;
} Separation;

static bool is_in(TextRange range, size_t offset) {
    return offset >= range.start && offset < range.end;
}

static bool is_merge_value(const Syntax *value) {
    const SyntaxEntry *merge = value->parent ? mapping_merge(value->parent) : NULL;
    return merge && merge->value == value;
}

static bool must_separate(const Separation *separation, const Syntax *value) {
    return value->target && value->target != separation->spared && is_in(separation->aliases, value->start) &&
           is_in(separation->anchors, value->target->anchor_start) &&
           (!separation->merges_only || is_merge_value(value) ||
            (value->parent->kind == SYNTAX_LIST && is_merge_value(value->parent)));
}

/* The next alias of `target` after `value` that must be separated, or NULL. */
static const Syntax *next_alias(const Separation *separation, const Syntax *target, const Syntax *value) {
    do {
        value = value->next;
    } while (value && !(value->target == target && must_separate(separation, value)));
    return value;
}

static Separation separation_of_anchor(const Syntax *value) {
    return (Separation){{value->anchor_start, value->anchor_start + 1}, {0, SIZE_MAX}};
}

static const Syntax *first_value(const Splices *splices) {
    return splices->emitter.target->root;
}

static bool has_anchor(const Splices *splices, const char *name) {
    const Syntax *value = first_value(splices);
    while (value && !(value->anchor && string_equals(value->anchor, name))) {
        value = value->next;
    }
    return value != NULL;
}

/* "fir-2" for "fir". The caller frees it. */
static Text unused_name(Splices *splices, const char *anchor) {
    Text name = {0};
    for (int number = 2; !name.failed && (!name.length || has_anchor(splices, name.data)); number++) {
        name.length = 0;
        text_printf(&name, "%s-%d", anchor, number);
    }
    splices->emitter.out->failed |= name.failed;
    return name;
}

static void rename_aliases(Splices *splices, const Separation *separation, const Syntax *target,
                           const Syntax *after, const char *name) {
    for (const Syntax *alias = next_alias(separation, target, after); alias;
         alias = next_alias(separation, target, alias)) {
        text_append(splice_at(splices, alias->start + 1, alias->end), name);
    }
}

bool rename_reused_anchor(Splices *splices) {
    const Syntax *value = first_value(splices);
    while (value && !value->anchor_reused) {
        value = value->next;
    }
    if (value) {
        Text name = unused_name(splices, value->anchor);
        const size_t start = value->anchor_start + 1;
        text_append(splice_at(splices, start, start + strlen(value->anchor)), text_string(&name));
        const Separation all = separation_of_anchor(value);
        rename_aliases(splices, &all, value, value, text_string(&name));
        text_free(&name);
    }
    return value != NULL;
}

bool brace_pair(Splices *splices, const Syntax *mapping) {
    if (mapping->style != SYNTAX_PAIR) {
        return false;
    }
    text_append(splice_at(splices, mapping->start, mapping->start), "{");
    text_append(splice_at(splices, mapping->end, mapping->end),
                syntax_is_empty(mapping->entries[0].value) ? " }" : "}");
    return true;
}

void open_alias(Splices *splices, const Syntax *alias) {
    if (alias->target->kind == SYNTAX_MAPPING) {
        text_printf(splice_at(splices, alias->start, alias->end), "{<<: *%s}", alias->target->anchor);
    } else {
        rewrite_value(splices, alias, alias->target, NULL);
    }
}

/* A layer in block style would make one endless line within brackets. */
static bool open_up_for(Splices *splices, const Syntax *mapping, const Syntax *value) {
    if (!syntax_is_block_collection(value) || mapping->style != SYNTAX_FLOW || slot_of(mapping).flow ||
        splices->emitter.cautious ||
        lines_have_comment(mapping->document->text, mapping->start, mapping->end)) {
        return false;
    }
    splices->emitter.moved = mapping;
    rewrite_value(splices, mapping,
                  &(Syntax){SYNTAX_MAPPING, SYNTAX_BLOCK, "", mapping->entries, mapping->count}, NULL);
    return true;
}

void copy_inherited(Splices *splices, const Syntax *mapping, const SyntaxEntry *inherited) {
    if (brace_pair(splices, mapping) || open_up_for(splices, mapping, inherited->value)) {
        return;
    }
    SyntaxEntry entry = *inherited;
    const size_t index = index_for_key(mapping, entry.key->text, entry.value);
    // The copy may hold aliases of anchors in the merge key's own value.
    const size_t earliest = (size_t)(mapping_merge(mapping) - mapping->entries) + 1;
    rewrite_insert(splices, mapping, MAX(index, earliest), &(Syntax){.entries = &entry, .count = 1});
}

/* First the keys are copied. In the next step there are none to copy, and the merge key goes. */
static void replace_merge(Splices *splices, const Syntax *mapping) {
    if (brace_pair(splices, mapping)) {
        return;
    }
    const size_t index = (size_t)(mapping_merge(mapping) - mapping->entries);
    Inherited inherited;
    mapping_list_inherited(mapping, &inherited);
    SyntaxEntry entries[MOST_INHERITED];
    for (size_t i = 0; i < inherited.count; i++) {
        entries[i] = *inherited.entries[i];
    }
    if (inherited.count) {
        rewrite_insert(splices, mapping, index + 1, &(Syntax){.entries = entries, .count = inherited.count});
    } else {
        rewrite_remove_but_comment(splices, mapping, index);
    }
}

/* The first alias gets the value, and the others then use that. */
static void give_value(Splices *splices, const Separation *separation, const Syntax *alias) {
    const Syntax *value = alias->target;
    const bool merged = is_merge_value(alias);
    splices->emitter.moved = separation->leaving;
    if (merged && open_up_for(splices, alias->parent, value)) {
        return;
    }
    const bool used_again = next_alias(separation, value, alias) != NULL;
    if (!used_again && merged) {
        replace_merge(splices, alias->parent);
    } else if (!used_again || separation->leaving) {
        rewrite_value(splices, alias, value, used_again ? value->anchor : NULL);
    } else {
        Text name = unused_name(splices, value->anchor);
        rewrite_value(splices, alias, value, text_string(&name));
        rename_aliases(splices, separation, value, alias, text_string(&name));
        text_free(&name);
    }
}

static bool separate(Splices *splices, const Separation *separation) {
    const Syntax *value = first_value(splices);
    while (value && !must_separate(separation, value)) {
        value = value->next;
    }
    if (value) {
        give_value(splices, separation, value);
    }
    return value != NULL;
}

static bool hand_over(Splices *splices, const Syntax *value, const Syntax *spared) {
    const size_t start = value->anchor ? value->anchor_start : value->start;
    return separate(splices, &(Separation){{start, value->end}, {value->end, SIZE_MAX}, spared, value});
}

bool hand_over_anchors(Splices *splices, const Syntax *value) {
    return hand_over(splices, value, NULL);
}

bool hand_over_inner_anchors(Splices *splices, const Syntax *value) {
    return hand_over(splices, value, value);
}

void write_out_merge(Splices *splices, const Syntax *mapping) {
    Inherited inherited;
    mapping_list_inherited(mapping, &inherited);
    if (inherited.count || !hand_over_anchors(splices, mapping_merge(mapping)->value)) {
        replace_merge(splices, mapping);
    }
}

bool free_aliases_for_move(Splices *splices, const Syntax *list, size_t from, size_t to) {
    // Two runs of items change places.
    const size_t start = list->entries[MIN(from, to)].start;
    const size_t middle = list->entries[from < to ? from + 1 : from].start;
    const size_t end = list->entries[MAX(from, to)].value->end;
    return separate(splices, &(Separation){{start, middle}, {middle, end}});
}

bool free_aliases_of(Splices *splices, const Syntax *value) {
    const Separation separation = separation_of_anchor(value);
    return value->anchor && separate(splices, &separation);
}

bool free_merges_of(Splices *splices, const Syntax *value) {
    Separation separation = separation_of_anchor(value);
    separation.merges_only = true;
    return value->anchor && separate(splices, &separation);
}
