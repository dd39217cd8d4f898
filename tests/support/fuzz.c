#include "support/fuzz.h"

#include "frostfern/frostfern.h"
#include "property/node.h"
#include "system/system_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIDE = 24 };

static void count_errors(void *user, const FrostfernMessage *message) {
    *(int *)user += message->severity == FROSTFERN_SEVERITY_ERROR;
}

static bool load_and_draw(const FrostfernSettings *settings, const char *source, bool draws) {
    FrostfernScene *scene = NULL;
    uint8_t rgba[SIDE * SIDE * 4];
    const bool drawn = frostfern_scene_load(settings, source, &scene) == FROSTFERN_OK &&
                       (!draws || frostfern_scene_draw(scene, settings, 0.4 * frostfern_scene_duration(scene),
                                                       rgba, (size_t)SIDE * 4) == FROSTFERN_OK);
    frostfern_scene_free(scene);
    return drawn;
}

static bool load_list(const FrostfernSettings *settings, const char *path) {
    FrostfernBatch *batch = NULL;
    const bool loaded = frostfern_batch_load(settings, path, "${name}.gif", &batch) == FROSTFERN_OK;
    frostfern_batch_free(batch);
    return loaded;
}

static bool load_picture(const FrostfernSettings *settings) {
    FrostfernScene *scene = NULL;
    const bool loaded =
        frostfern_scene_parse(settings, "background: {image: input.png}", NULL, &scene) == FROSTFERN_OK;
    frostfern_scene_free(scene);
    return loaded;
}

static void check_ranges(const Node *node, size_t length) {
    if (node->range.start > node->range.end || node->range.end > length) {
        abort();
    }
    for (size_t i = 0; i < node->count; i++) {
        check_ranges(node->entries[i].value, length);
    }
}

static void parse_for_ranges(const uint8_t *bytes, size_t count) {
    Arena arena = {0};
    const char *text = arena_copy_text(&arena, (const char *)bytes, count);
    const Node *root = text ? node_parse(&arena, text, strlen(text), NULL, &(Report){0}) : NULL;
    if (root) {
        check_ranges(root, strlen(text));
    }
    arena_free(&arena);
}

void fuzz_table(const char *extension, const uint8_t *bytes, size_t count) {
    char path[64];
    (void)snprintf(path, sizeof path, "input.%s", extension);
    Arena arena = {0};
    const char *text = arena_copy_text(&arena, (const char *)bytes, count);
    Collection collection = {0};
    Report report = {0};
    if (!text || (!system_file_split(&arena, text, path, &collection, &report) && !report.errors)) {
        abort();
    }
    for (size_t i = 0; i < collection.count && !report.errors; i++) {
        const FileEntry *entry = &collection.entries[i];
        if (entry->dialect != DIALECT_SCENE && entry->dialect != DIALECT_FLAME &&
            maps_of_entry(&arena, entry, &(Maps){0}, &report) != !report.errors) {
            abort();
        }
    }
    arena_free(&arena);
}

static bool load_as_file(const char *extension, const uint8_t *bytes, size_t count, bool draws) {
    char path[64];
    char second[64];
    (void)snprintf(path, sizeof path, "input.%s", extension);
    (void)snprintf(second, sizeof second, "input.%s#2", extension);
    FILE *file = fopen(path, "wb");
    FrostfernSettings *settings = frostfern_settings_create();
    if (!file || fwrite(bytes, 1, count, file) != count || fclose(file) != 0 || !settings) {
        abort();
    }
    int errors = 0;
    frostfern_settings_set_log(settings, count_errors, &errors);
    frostfern_settings_set(settings, "size", "24x24");
    frostfern_settings_set(settings, "threads", "1");
    frostfern_settings_set(settings, "quality", "0.01");
    const bool taken = strcmp(extension, "list") == 0  ? load_list(settings, path)
                       : strcmp(extension, "png") == 0 ? load_picture(settings)
                                                       : load_and_draw(settings, path, draws);
    if (!taken && !errors) {
        abort();
    }
    if (strcmp(extension, "yaml") == 0) {
        parse_for_ranges(bytes, count);
    }
    if (memchr(bytes, '{', count) && strcmp(extension, "yaml") != 0) {
        load_and_draw(settings, second, draws);
    }
    if (strcmp(extension, "flam3") == 0) {
        frostfern_settings_set(settings, "animate", "true");
        load_and_draw(settings, path, draws);
    }
    frostfern_settings_free(settings);
    return taken;
}

/* The first line is one formula, which turns into the rest. */
static bool load_formulas(const uint8_t *bytes, size_t count, bool draws) {
    char *first = g_strndup(count ? (const char *)bytes : "", count);
    char *second = first + strcspn(first, "\n");
    if (*second) {
        *second++ = '\0';
    }
    Text scene = {0};
    text_append(&scene,
                "duration: 1\nlayers:\n- type: formula\n  values: {n: {0s: -9, 1s: 1e13}}\n  tex:\n    0s: ");
    text_append_quoted(&scene, first);
    text_append(&scene, "\n    1s: ");
    text_append_quoted(&scene, second);
    const bool taken = load_as_file("yaml", (const uint8_t *)text_string(&scene), scene.length, draws);
    text_free(&scene);
    g_free(first);
    return taken;
}

bool fuzz_file(const char *extension, const uint8_t *bytes, size_t count, bool draws) {
    if (strcmp(extension, "request") == 0) {
        return fuzz_request(bytes, count);
    }
    if (strcmp(extension, "tex") == 0) {
        return load_formulas(bytes, count, draws);
    }
    return strcmp(extension, "edit") == 0 ? fuzz_edit(bytes, count)
                                          : load_as_file(extension, bytes, count, draws);
}
