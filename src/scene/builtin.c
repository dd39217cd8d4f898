#include "scene/builtin.h"

#include <string.h>

const BuiltinFile *builtin_find(const BuiltinFile *files, const char *name) {
    for (; files->name; files++) {
        if (string_equals(files->name, name)) {
            return files;
        }
    }
    return NULL;
}

const Node *builtin_table(Arena *arena, const char *name, const Node **cache, Report *report) {
    const BuiltinFile *file = builtin_find(builtin_tables, name);
    if (!*cache && file) {
        *cache = node_parse(arena, file->text, strlen(file->text), file->name, report);
    }
    return *cache;
}

void suggestion_offer_keys(Suggestion *suggestion, const Node *mapping) {
    for (size_t i = 0; i < mapping->count; i++) {
        suggestion_offer(suggestion, mapping->entries[i].key->text);
    }
}
