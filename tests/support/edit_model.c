#include "support/edit_model.h"

#include <stdlib.h>
#include <yaml.h>

static Model *make(Arena *arena, Model model) {
    Model *made = ARENA_NEW(arena, Model, 1);
    REQUIRE(made);
    *made = model;
    return made;
}

static Model *alias_of(Arena *arena, Model *model) {
    return make(arena, (Model){MODEL_ALIAS, .target = model->target ? model->target : model});
}

static void insert(Arena *arena, Model *model, size_t index, ModelEntry entry) {
    ModelEntry *entries = ARENA_NEW(arena, ModelEntry, model->count + 1);
    REQUIRE(entries && index <= model->count);
    for (size_t i = 0; i < model->count; i++) {
        entries[i + (i >= index)] = model->entries[i];
    }
    entries[index] = entry;
    model->entries = entries;
    model->count++;
}

static ModelEntry take(Model *model, size_t index) {
    REQUIRE(index < model->count);
    const ModelEntry taken = model->entries[index];
    memmove(model->entries + index, model->entries + index + 1, (--model->count - index) * sizeof taken);
    return taken;
}

static const char *text_of(Arena *arena, const yaml_node_t *scalar) {
    return arena_copy_text(arena, (const char *)scalar->data.scalar.value, scalar->data.scalar.length);
}

/* A node that is met again is an alias. */
static Model *convert(Arena *arena, yaml_document_t *document, Model **met, int id) {
    if (met[id]) {
        return alias_of(arena, met[id]);
    }
    const yaml_node_t *node = yaml_document_get_node(document, id);
    Model *model = met[id] = make(arena, (Model){MODEL_NULL});
    if (node->type == YAML_SEQUENCE_NODE) {
        model->kind = MODEL_LIST;
        for (const int *item = node->data.sequence.items.start; item < node->data.sequence.items.top;
             item++) {
            insert(arena, model, model->count, (ModelEntry){NULL, convert(arena, document, met, *item)});
        }
    } else if (node->type == YAML_MAPPING_NODE) {
        model->kind = MODEL_MAPPING;
        for (const yaml_node_pair_t *pair = node->data.mapping.pairs.start;
             pair < node->data.mapping.pairs.top; pair++) {
            const char *key = text_of(arena, yaml_document_get_node(document, pair->key));
            insert(arena, model, model->count, (ModelEntry){key, convert(arena, document, met, pair->value)});
        }
    } else {
        model->text = text_of(arena, node);
        const bool null = node->data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
                          (!model->text[0] || string_equals(model->text, "null"));
        model->kind = null ? MODEL_NULL : MODEL_SCALAR;
    }
    return model;
}

Model *model_load(Arena *arena, const char *yaml) {
    yaml_parser_t parser;
    yaml_document_t document;
    REQUIRE(yaml_parser_initialize(&parser));
    yaml_parser_set_input_string(&parser, (const unsigned char *)yaml, strlen(yaml));
    Model *root = NULL;
    if (yaml_parser_load(&parser, &document)) {
        Model **met = ARENA_NEW(arena, Model *, (size_t)(document.nodes.top - document.nodes.start) + 1);
        REQUIRE(met && yaml_document_get_root_node(&document));
        root = convert(arena, &document, met, 1);
        yaml_document_delete(&document);
    }
    yaml_parser_delete(&parser);
    return root;
}

/* The count, if it has no such key. */
static size_t index_of(const Model *mapping, const char *key) {
    size_t index = 0;
    while (index < mapping->count && !string_equals(mapping->entries[index].key, key)) {
        index++;
    }
    return index;
}

static void gather(Arena *arena, const Model *source, Model *view) {
    source = source->target ? source->target : source;
    for (size_t i = 0; i < source->count; i++) {
        const ModelEntry entry = source->entries[i];
        if (!entry.key) {
            gather(arena, entry.value, view);
        } else if (!string_equals(entry.key, "<<") && index_of(view, entry.key) == view->count) {
            insert(arena, view, view->count, entry);
        }
    }
    if (source->kind == MODEL_MAPPING && index_of(source, "<<") < source->count) {
        gather(arena, source->entries[index_of(source, "<<")].value, view);
    }
}

static int compare_keys(const void *left, const void *right) {
    return strcmp(((const ModelEntry *)left)->key, ((const ModelEntry *)right)->key);
}

Model model_view(Arena *arena, const Model *model) {
    model = model->target ? model->target : model;
    if (model->kind != MODEL_MAPPING) {
        return *model;
    }
    Model view = {MODEL_MAPPING};
    gather(arena, model, &view);
    if (view.count) {
        qsort(view.entries, view.count, sizeof(ModelEntry), compare_keys);
    }
    return view;
}

static Model view_without_nulls(Arena *arena, const Model *model) {
    Model view = model_view(arena, model);
    for (size_t i = view.count; view.kind == MODEL_MAPPING && i-- > 0;) {
        const Model *value = view.entries[i].value;
        if ((value->target ? value->target : value)->kind == MODEL_NULL) {
            take(&view, i);
        }
    }
    return view;
}

bool models_match(Arena *arena, const Model *a, const Model *b) {
    const Model left = view_without_nulls(arena, a);
    const Model right = view_without_nulls(arena, b);
    bool match = left.kind == right.kind && left.count == right.count &&
                 (left.kind != MODEL_SCALAR || string_equals(left.text, right.text));
    for (size_t i = 0; i < left.count && match; i++) {
        match = (left.kind == MODEL_LIST || string_equals(left.entries[i].key, right.entries[i].key)) &&
                models_match(arena, left.entries[i].value, right.entries[i].value);
    }
    return match;
}

/* Makes it a collection that can be changed without changing what it stood for. */
static void open_up(Arena *arena, Model *model, ModelKind if_null) {
    if (!model->target && model->kind != MODEL_NULL) {
        return;
    }
    const Model view = model_view(arena, model);
    *model = (Model){view.kind == MODEL_NULL ? if_null : view.kind};
    for (size_t i = 0; i < view.count; i++) {
        insert(arena, model, i, (ModelEntry){view.entries[i].key, alias_of(arena, view.entries[i].value)});
    }
}

static size_t index_for(const Model *model, const char *token) {
    return model->kind == MODEL_MAPPING ? index_of(model, token) : strtoul(token, NULL, 10);
}

/* An inherited or missing key is first made its own. */
static Model *child_of(Arena *arena, Model *model, const char *token) {
    const size_t index = index_for(model, token);
    if (index == model->count) {
        const Model view = model_view(arena, model);
        const size_t seen = index_of(&view, token);
        Model *value =
            seen < view.count ? alias_of(arena, view.entries[seen].value) : make(arena, (Model){0});
        insert(arena, model, index, (ModelEntry){token, value});
    }
    return model->entries[index].value;
}

/* Gives the value to the mappings that merge it. */
static void unmerge(Arena *arena, Model *model, const Model *value, bool merged) {
    if (merged && model->target == value) {
        model->target = make(arena, *value);
    }
    for (size_t i = 0; i < model->count; i++) {
        const char *key = model->entries[i].key;
        unmerge(arena, model->entries[i].value, value, key ? string_equals(key, "<<") : merged);
    }
}

/* Returns the value that the key or index had. */
static Model *remove_child(Arena *arena, Model *model, const char *token) {
    Model *value = child_of(arena, model, token);
    take(model, index_for(model, token));
    const Model view = model_view(arena, model);
    if (model->kind == MODEL_MAPPING && index_of(&view, token) < view.count) {
        *model = view;
        take(model, index_of(model, token));
    }
    return value;
}

static void set_child(Arena *arena, Model *root, Model *child, const Model *value) {
    if (value->kind != MODEL_MAPPING) {
        unmerge(arena, root, child, false);
    }
    *child = *value;
}

void model_edit(Arena *arena, Model *root, FrostfernEdit edit, const char *pointer, const char *argument) {
    char *rest = arena_copy_text(arena, pointer + 1, strlen(pointer + 1));
    const char *token = strsep(&rest, "/");
    Model *parent = root;
    for (; rest; token = strsep(&rest, "/")) {
        parent = child_of(arena, parent, token);
        const bool holds_items = edit == FROSTFERN_EDIT_INSERT && !strchr(rest, '/');
        open_up(arena, parent, holds_items ? MODEL_LIST : MODEL_MAPPING);
    }
    const size_t index = index_for(parent, token);
    if (edit == FROSTFERN_EDIT_SET) {
        set_child(arena, root, child_of(arena, parent, token), model_load(arena, argument));
    } else if (edit == FROSTFERN_EDIT_INSERT) {
        insert(arena, parent, index, (ModelEntry){NULL, model_load(arena, argument)});
    } else if (edit == FROSTFERN_EDIT_COPY) {
        insert(arena, parent, index, parent->entries[index]);
    } else {
        Model *value = remove_child(arena, parent, token);
        if (edit == FROSTFERN_EDIT_MOVE) {
            insert(arena, parent, index_for(parent, argument), (ModelEntry){NULL, value});
        } else if (edit == FROSTFERN_EDIT_RENAME) {
            insert(arena, parent, 0, (ModelEntry){argument, value});
        }
    }
}
