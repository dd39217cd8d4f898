#include "property/merges.h"

SyntaxEntry *mapping_merge(const Syntax *mapping) {
    for (size_t i = 0; mapping->kind == SYNTAX_MAPPING && i < mapping->count; i++) {
        SyntaxEntry *entry = &mapping->entries[i];
        if (string_equals(entry->key->text, "<<") && syntax_is_collection(syntax_resolve(entry->value))) {
            return entry;
        }
    }
    return NULL;
}

SyntaxEntry *mapping_own(const Syntax *mapping, const char *key) {
    const SyntaxEntry *merge = mapping_merge(mapping);
    for (size_t i = 0; mapping->kind == SYNTAX_MAPPING && i < mapping->count; i++) {
        if (&mapping->entries[i] != merge && string_equals(mapping->entries[i].key->text, key)) {
            return &mapping->entries[i];
        }
    }
    return NULL;
}

static const SyntaxEntry *find_among(const Inherited *inherited, const char *key) {
    for (size_t i = 0; i < inherited->count; i++) {
        if (string_equals(inherited->entries[i]->key->text, key)) {
            return inherited->entries[i];
        }
    }
    return NULL;
}

/* Adds all that a merge key's value offers. The earlier of two wins. */
static void gather(const Syntax *source, Inherited *inherited) {
    source = syntax_resolve(source);
    const SyntaxEntry *merge = mapping_merge(source);
    for (size_t i = 0; i < source->count; i++) {
        const SyntaxEntry *entry = &source->entries[i];
        if (!entry->key) {
            gather(entry->value, inherited);
        } else if (entry != merge && inherited->count < MOST_INHERITED &&
                   !find_among(inherited, entry->key->text)) {
            inherited->entries[inherited->count++] = entry;
        }
    }
    if (merge) {
        gather(merge->value, inherited);
    }
}

static void list_merged(const Syntax *mapping, Inherited *merged) {
    const SyntaxEntry *merge = mapping_merge(mapping);
    merged->count = 0;
    if (merge) {
        gather(merge->value, merged);
    }
}

const SyntaxEntry *mapping_merged(const Syntax *mapping, const char *key) {
    Inherited merged;
    list_merged(mapping, &merged);
    return find_among(&merged, key);
}

void mapping_list_inherited(const Syntax *mapping, Inherited *inherited) {
    list_merged(mapping, inherited);
    size_t kept = 0;
    for (size_t i = 0; i < inherited->count; i++) {
        if (!mapping_own(mapping, inherited->entries[i]->key->text)) {
            inherited->entries[kept++] = inherited->entries[i];
        }
    }
    inherited->count = kept;
}

/* Quotes may come and go, as long as they do not turn null into text. */
static bool scalars_match(const Syntax *scalar, const Node *node) {
    const bool null = node_is_null(node) || node_is_empty(node);
    return node->kind == NODE_SCALAR && null == syntax_is_null(scalar) &&
           (null || string_equals(scalar->text, node->text));
}

/* Only a merge changes the order of a node's keys, so `index` is nearly always right. */
static const Syntax *entry_difference(const SyntaxEntry *entry, const Node *node, size_t index) {
    const Entry *likely = &node->entries[index];
    const Node *value = !entry->key || string_equals(entry->key->text, likely->key->text)
                            ? likely->value
                            : node_find(node, entry->key->text);
    return value ? syntax_difference(entry->value, value) : entry->key;
}

const Syntax *syntax_difference(const Syntax *value, const Node *node) {
    value = syntax_resolve(value);
    if (value->kind == SYNTAX_SCALAR) {
        return scalars_match(value, node) ? NULL : value;
    }
    const SyntaxEntry *merge = mapping_merge(value);
    Inherited inherited;
    mapping_list_inherited(value, &inherited);
    if (node->kind != (value->kind == SYNTAX_LIST ? NODE_LIST : NODE_MAPPING) ||
        node->count != value->count - (merge != NULL) + inherited.count) {
        return value;
    }
    const Syntax *difference = NULL;
    size_t index = 0;
    for (size_t i = 0; i < value->count && !difference; i++) {
        difference = &value->entries[i] == merge ? NULL : entry_difference(&value->entries[i], node, index++);
    }
    for (size_t i = 0; i < inherited.count && !difference; i++) {
        difference = entry_difference(inherited.entries[i], node, index++);
    }
    return difference;
}
