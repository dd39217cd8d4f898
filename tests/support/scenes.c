#include "support/scenes.h"

#include "system/read.h"

#include <stdlib.h>
#include <string.h>

static Text messages;

static void remember(void *user, const FrostfernMessage *message) {
    (void)user;
    text_printf(&messages, "%d:%d: %s\n", message->line, message->column, message->text);
}

const char *take_messages(void) {
    const char *all = format("%s", text_string(&messages));
    text_free(&messages);
    return all;
}

static void release_settings(void *settings) {
    frostfern_settings_free(settings);
}

static void release_scene(void *scene) {
    frostfern_scene_free(scene);
}

FrostfernSettings *settings_with(const char *pairs) {
    FrostfernSettings *settings = frostfern_settings_create();
    REQUIRE(settings && arena_adopt(&test_arena, release_settings, settings));
    frostfern_settings_set_log(settings, remember, NULL);
    char *rest = arena_copy_text(&test_arena, pairs, strlen(pairs));
    while (rest && *rest) {
        const char *name = strsep(&rest, "=");
        const char *value = strsep(&rest, " ");
        REQUIRE((name[0] == '$' ? frostfern_settings_set_var(settings, name + 1, value)
                                : frostfern_settings_set(settings, name, value)) == FROSTFERN_OK);
    }
    return settings;
}

FrostfernScene *try_scene(const char *source, const char *pairs) {
    FrostfernScene *scene = NULL;
    if (strchr(source, ':')) {
        frostfern_scene_parse(settings_with(pairs), source, "test.yaml", &scene);
    } else {
        frostfern_scene_load(settings_with(pairs), source, &scene);
    }
    REQUIRE(arena_adopt(&test_arena, release_scene, scene));
    return scene;
}

FrostfernScene *scene_of(const char *source, const char *pairs) {
    FrostfernScene *scene = try_scene(source, pairs);
    if (!scene) {
        give_up(take_messages(), source, 0);
    }
    return scene;
}

const char *errors_of(const char *yaml) {
    check_true(!try_scene(yaml, ""), yaml, __FILE__, __LINE__);
    return take_messages();
}

Picture picture_create(int width, int height) {
    return (Picture){lasting((size_t)width * (size_t)height, 4), width, height};
}

Picture draw_with(const FrostfernScene *scene, double time, const char *pairs) {
    const Picture picture = picture_create(frostfern_scene_width(scene), frostfern_scene_height(scene));
    if (frostfern_scene_draw(scene, settings_with(pairs), time, picture.rgba, (size_t)picture.width * 4) !=
        FROSTFERN_OK) {
        give_up(take_messages(), __FILE__, __LINE__);
    }
    return picture;
}

Picture draw(const FrostfernScene *scene, double time) {
    return draw_with(scene, time, "");
}

Picture draw_layer(int side, const char *keys) {
    return draw(
        scene_of(format("{size: [%d, %d], background: transparent, layers: [{%s}]}", side, side, keys), ""),
        0);
}

int value_at(Picture picture, int x, int y, Channel channel) {
    return picture.rgba[(y * picture.width + x) * 4 + channel];
}

double total_of(Picture picture, Channel channel) {
    double total = 0;
    for (int i = 0; i < picture.width * picture.height; i++) {
        total += value_at(picture, i, 0, channel);
    }
    return total / 255;
}

Vec2 centroid_of(Picture picture, Channel channel) {
    Vec2 sum = {0, 0};
    for (int y = 0; y < picture.height; y++) {
        for (int x = 0; x < picture.width; x++) {
            sum = vec_add(sum, vec_scale((Vec2){x + 0.5, y + 0.5}, value_at(picture, x, y, channel) / 255.0));
        }
    }
    return vec_scale(sum, 1 / total_of(picture, channel));
}

Box box_above(Picture picture, Channel channel, int level) {
    Box box = BOX_EMPTY;
    for (int y = 0; y < picture.height; y++) {
        for (int x = 0; x < picture.width; x++) {
            if (value_at(picture, x, y, channel) > level) {
                box = box_include(box_include(box, (Vec2){x, y}), (Vec2){x + 1, y + 1});
            }
        }
    }
    return box;
}

int count_above(Picture picture, Channel channel, int level) {
    int count = 0;
    for (int i = 0; i < picture.width * picture.height; i++) {
        count += value_at(picture, i, 0, channel) > level;
    }
    return count;
}

static int seen_at(Picture picture, int byte) {
    return byte % 4 == ALPHA ? picture.rgba[byte]
                             : (picture.rgba[byte] * picture.rgba[byte | ALPHA] + 127) / 255;
}

int largest_difference(Picture a, Picture b) {
    REQUIRE(a.width == b.width && a.height == b.height);
    int largest = 0;
    for (int i = 0; i < a.width * a.height * 4; i++) {
        largest = max_int(abs(seen_at(a, i) - seen_at(b, i)), largest);
    }
    return largest;
}

double rms_difference(Picture a, Picture b) {
    REQUIRE(a.width == b.width && a.height == b.height);
    double squares = 0;
    for (int i = 0; i < a.width * a.height * 4; i++) {
        const int difference = seen_at(a, i) - seen_at(b, i);
        squares += difference * difference;
    }
    return sqrt(squares / (a.width * a.height * 4));
}

Figure figure_of(const char *system) {
    Report report = {remember, NULL, 0};
    Reader reader = {.arena = &test_arena, .report = &report, .span = {0, 1}, .filter = &(FileFilter){0}};
    const Node *node = node_parse(&test_arena, system, strlen(system), "system", &report);
    Track track;
    if (!node || !track_read(&reader, &(Property){.key = "system", .type = &system_type}, node, &track)) {
        give_up(take_messages(), system, 0);
    }
    return (Figure){track.value.system->ifs, track.value.system->extent};
}

const char *const *names_of(const char *kind) {
    char *text = NULL;
    REQUIRE(frostfern_list(settings_with(""), kind, &text) == FROSTFERN_OK &&
            arena_adopt(&test_arena, free, text));
    const char **names = lasting(strlen(text), sizeof *names);
    for (size_t i = 0; text && *text; i++) {
        names[i] = strsep(&text, "\n");
    }
    return names;
}

/* Where a small square is drawn, in stage units. */
Vec2 spot_at(const char *top, const char *keys, double time) {
    const char *yaml =
        format("{size: 400x200, background: black, %s layers: [{type: shape, size: 0.1, %s}]}", top, keys);
    const Vec2 pixel = centroid_of(draw(scene_of(yaml, ""), time), GREEN);
    return (Vec2){(pixel.x - 200) / 100, (100 - pixel.y) / 100};
}
