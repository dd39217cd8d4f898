#include "scene/extends.h"

#include "property/builtin.h"

enum { INDENT = 2 };

const char *const base_names[] = {"card", NULL};

static const char *const merged_keys[] = {"vars", "form", NULL};

static Node *with_room(Arena *arena, const Node *like, size_t count, Entry **entries) {
    Node *node = ARENA_NEW(arena, Node, 1);
    *entries = ARENA_NEW(arena, Entry, count);
    if (!node || !*entries) {
        return NULL;
    }
    *node = *like;
    node->entries = *entries;
    node->count = 0;
    return node;
}

static const Node *join_lists(Arena *arena, const Node *own, const Node *base) {
    Entry *entries = NULL;
    Node *list = with_room(arena, own, own->count + base->count, &entries);
    for (; list && list->count < own->count + base->count; list->count++) {
        const size_t i = list->count;
        entries[i] = i < own->count ? own->entries[i] : base->entries[i - own->count];
    }
    return list;
}

/* NULL when out of memory. */
static const Node *merge_mappings(Arena *arena, const Node *own, const Node *base, bool is_scene) {
    Entry *entries = NULL;
    Node *merged = with_room(arena, own, own->count + base->count, &entries);
    for (size_t i = 0; merged && i < base->count; i++) {
        Entry entry = base->entries[i];
        const Node *value = node_find(own, entry.key->text);
        const bool alike = value && is_scene && value->kind == entry.value->kind;
        if (alike && words_find(merged_keys, entry.key->text) >= 0) {
            entry.value = merge_mappings(arena, value, entry.value, false);
        } else if (alike && string_equals(entry.key->text, "layers")) {
            entry.value = join_lists(arena, value, entry.value);
        } else if (value && !(is_scene && node_is_empty(value))) {
            entry.value = value;
        }
        entries[merged->count++] = entry;
        merged = entry.value ? merged : NULL;
    }
    for (size_t i = 0; merged && i < own->count; i++) {
        if (!node_find(base, own->entries[i].key->text)) {
            entries[merged->count++] = own->entries[i];
        }
    }
    return merged;
}

/* Either may be NULL after a failure. */
static const Node *merge_scenes(Arena *arena, const Node *own, const Node *base, Report *report) {
    const Node *whole = own && base ? merge_mappings(arena, own, base, true) : NULL;
    if (own && base && !whole) {
        fail_no_memory(report);
    }
    return whole;
}

const Node *extends_resolve(Arena *arena, const Node *scene, Report *report) {
    const Node *name = node_find(scene, "extends");
    return name && words_find(base_names, name->text) >= 0
               ? merge_scenes(arena, scene, builtin_table(arena, name->text, &(const Node *){NULL}, report),
                              report)
               : scene;
}

const Node *extends_overlay(Arena *arena, const Node *scene, const char *yaml, Report *report) {
    return merge_scenes(arena, node_parse(arena, yaml, strlen(yaml), NULL, report), scene, report);
}

/* Whole lines. */
typedef struct Lines {
    const char *start, *end;
} Lines;

/* One key of a mapping: the comments and blank lines before it, its own line, and the deeper ones after it.
 */
typedef struct Block {
    const char *start, *key, *body, *end;
} Block;

static const char *next_line(const char *line) {
    const size_t length = strcspn(line, "\n");
    return line + length + (line[length] == '\n');
}

/* Takes the first from `lines`. False where there is none. */
static bool take_block(Lines *lines, size_t indent, Block *block) {
    const char *line = lines->start;
    while (line < lines->end && strchr("#\n", line[strspn(line, " ")])) {
        line = next_line(line);
    }
    if (line >= lines->end) {
        return false;
    }
    *block = (Block){lines->start, line + indent, next_line(line), next_line(line)};
    for (line = block->body; line < lines->end && (*line == '\n' || strspn(line, " ") > indent);) {
        const bool is_blank = *line == '\n';
        line = next_line(line);
        block->end = is_blank ? block->end : line;
    }
    lines->start = block->end;
    return true;
}

/* `key` ends with its colon. */
static bool find_block(Lines lines, size_t indent, const char *key, Block *block) {
    while (take_block(&lines, indent, block)) {
        if (strncmp(block->key, key, strcspn(key, ":") + 1) == 0) {
            return true;
        }
    }
    return false;
}

static void append_lines(Text *text, const char *start, const char *end) {
    text_append_bytes(text, start, (size_t)(end - start));
}

static void append_merged(Text *text, Lines own, Lines base, size_t indent) {
    Block usual;
    Block given;
    for (Lines rest = base; take_block(&rest, indent, &usual);) {
        if (!find_block(own, indent, usual.key, &given)) {
            append_lines(text, usual.start, usual.end);
        } else if (!indent &&
                   (string_starts_with(usual.key, "vars:") || string_starts_with(usual.key, "form:"))) {
            append_lines(text, usual.start, usual.body);
            append_merged(text, (Lines){given.body, given.end}, (Lines){usual.body, usual.end}, INDENT);
        } else {
            const bool commented = memchr(given.start, '#', (size_t)(given.key - given.start)) != NULL;
            append_lines(text, commented ? given.start : usual.start, commented ? given.key : usual.key);
            append_lines(text, given.key, given.end);
            append_lines(text, string_starts_with(usual.key, "layers:") ? usual.body : usual.end, usual.end);
        }
    }
    while (take_block(&own, indent, &given)) {
        if (!find_block(base, indent, given.key, &usual) && !string_starts_with(given.key, "extends:")) {
            append_lines(text, given.start, given.end);
        }
    }
}

static Lines after_heading(const char *text) {
    while (*text == '#') {
        text = next_line(text);
    }
    return (Lines){text, text + strlen(text)};
}

void extends_append_whole(Text *text, const char *scene) {
    const Lines own = after_heading(scene);
    Block block;
    const bool extends = find_block(own, 0, "extends:", &block);
    for (const char *const *name = base_names; extends && *name; name++) {
        if (string_starts_with(skip_spaces(block.key + strlen("extends:")), *name)) {
            append_lines(text, scene, own.start);
            append_merged(text, own, after_heading(builtin_find(builtin_tables, *name)->text), 0);
            return;
        }
    }
    text_append(text, scene);
}
