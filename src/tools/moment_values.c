#include "tools/moment_values.h"

#include "paint/framing.h"
#include "paint/halo.h"
#include "property/types.h"
#include "property/values.h"
#include "scene/camera.h"
#include "scene/soundtrack.h"
#include "system/flame_animation.h"

#include <stdio.h>

/* An editor shows these and writes them back, so rounding errors are better left out. */
enum { DIGITS = 12 };
enum { MOST_COLORS = 16 };

/* Where a value goes, and of what moment it is. */
typedef struct Slot {
    Json values;
    double time;
    const struct Slot *outer; /* NULL at the top, which has no key */
    const char *key;
} Slot;

static Slot slot_within(const Slot *outer, const char *key) {
    return (Slot){outer->values, outer->time, outer, key};
}

static void append_path(Text *path, const Slot *slot) {
    if (slot->outer && slot->outer->outer) {
        append_path(path, slot->outer);
        text_append(path, "/");
    }
    text_append(path, slot->key);
}

/* Free it afterwards. */
static Text path_of(const Slot *slot) {
    Text path = {0};
    append_path(&path, slot);
    slot->values.text->failed |= path.failed;
    return path;
}

static void put_number(Slot slot, double number) {
    Text path = path_of(&slot);
    json_add_number(slot.values, text_string(&path), number + 0.0, DIGITS);
    text_free(&path);
}

/* Exactly, since a deep zoom needs every digit of a position. */
static void put_point(Slot slot, Vec2 point) {
    Text path = path_of(&slot);
    json_add_row(slot.values, text_string(&path), (double[]){point.x, point.y}, 2, JSON_EXACT);
    text_free(&path);
}

static void add_color(Json parent, const char *key, Color color) {
    const double parts[] = {color.r, color.g, color.b, color.a};
    Text hex = {0};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        text_printf(&hex, "%s%02lx", i ? "" : "#", lround(UINT8_MAX * clamp(parts[i], 0, 1)));
    }
    parent.text->failed |= hex.failed;
    json_add_string(parent, key, text_string(&hex));
    text_free(&hex);
}

static void put_color(Slot slot, Color color) {
    Text path = path_of(&slot);
    add_color(slot.values, text_string(&path), color);
    text_free(&path);
}

static Json put_list(Slot slot) {
    Text path = path_of(&slot);
    const Json list = json_add_array(slot.values, text_string(&path));
    text_free(&path);
    return list;
}

/* Its own colors, unless they are many. */
static void put_palette(Slot slot, const Track *palette) {
    const Json list = put_list(slot);
    const size_t count = track_value_at(palette, slot.time).palette->count;
    for (size_t i = 0; i < count && i < MOST_COLORS; i++) {
        add_color(list, NULL,
                  count <= MOST_COLORS ? track_palette_item(palette, i, slot.time)
                                       : track_palette_at(palette, (double)i / (MOST_COLORS - 1), slot.time));
    }
}

static void put_paint(Slot slot, const Track *track) {
    const Paint paint = track_paint(track, slot.time);
    if (paint.kind == PAINT_SOLID) {
        put_color(slot, paint.stops[0]);
        return;
    }
    const Json list = put_list(slot_within(&slot, "gradient"));
    for (size_t i = 0; i < PAINT_STOPS; i += (PAINT_STOPS - 1) / (MOST_COLORS / 2)) {
        add_color(list, NULL, paint.stops[i]);
    }
    put_number(slot_within(&slot, "angle"), paint.angle / radians(1));
    put_point(slot_within(&slot, "center"), paint.center);
    put_number(slot_within(&slot, "radius"), paint.radius);
}

static void put_table(Slot slot, const Properties *properties, const Layer *owner);

/* Not its maps, which an inspection gives in a form of their own. */
static void put_system(Slot slot, const System *system) {
    put_palette(slot_within(&slot, "palette"), system->palette);
    if (system->spin) {
        put_number(slot_within(&slot, "spin"), track_number(system->spin, slot.time));
    }
    if (system->flame.animation && system->flame.animation->keys->count > 1) {
        put_number(slot_within(&slot, "frame"), animation_frame_at(system->flame.animation, slot.time));
    }
    if (system->flame.keys) {
        put_table(slot_within(&slot, "flame"), system->flame.keys->value.properties, NULL);
    }
    const Slot changes = slot_within(&slot, "change");
    for (size_t i = 0; system->changes && i < system->changes->count; i++) {
        char index[sizeof "18446744073709551615"];
        g_snprintf(index, sizeof index, "%zu", i);
        put_table(slot_within(&changes, index), system->changes->parts[i].value.properties, NULL);
    }
}

static bool is_point(const ValueType *type, const Track *track) {
    return type == &point_type || type == &pair_type || (type == &anchor_type && track->kind != TRACK_VALUE);
}

/* The last case is a number that may also be a word, such as `auto`. */
static bool is_number(const ValueType *type, const Track *track) {
    return type == &number_type || type == &constant_type || type == &whole_type || type == &moment_type ||
           type == &span_type || (type->takes_wave && type != &anchor_type && track->given);
}

static void put_nested(Slot slot, const ValueType *type, const Track *track) {
    if (type == &section_type || type == &halo_type) {
        put_table(slot, track->value.properties, NULL);
    } else if (type == &system_type || type == &lasting_system_type) {
        put_system(slot, track_value_at(track, slot.time).system);
    } else if (type == &values_type) {
        for (size_t i = 0; i < track->count; i++) {
            put_number(slot_within(&slot, track->value.node->entries[i].key->text),
                       track_number(&track->parts[i], slot.time));
        }
    }
}

/* `owner` is the layer whose own table it is, if it is one. */
static void put_table(Slot slot, const Properties *properties, const Layer *owner) {
    const double time = slot.time;
    for (size_t i = 0; i < properties->table->count; i++) {
        const Property *property = &properties->table->properties[i];
        const Track *track = &properties->tracks[i];
        const Slot inner = slot_within(&slot, property->key);
        if (!track->given && !property->fallback) {
            continue;
        }
        if (is_point(property->type, track)) {
            put_point(inner, track_point(track, time));
        } else if (is_number(property->type, track)) {
            put_number(inner, owner && owner->type->number ? owner->type->number(owner, i, time)
                                                           : property_number(properties, i, time));
        } else if (property->type == &color_type) {
            put_color(inner, track_color(track, time));
        } else if (property->type == &palette_type) {
            put_palette(inner, track);
        } else if (property->type == &paint_type) {
            put_paint(inner, track);
        } else {
            put_nested(inner, property->type, track);
        }
    }
}

static void put_layer(Slot slot, const Layer *layer) {
    put_table(slot, &layer->shared, NULL);
    put_table(slot, &layer->own, layer);
}

void json_add_layer_values(Json values, const Layer *layer, double time) {
    put_layer((Slot){values, time}, layer);
}

/* Its zoom and its position do not go straight from key to key, so they are read off its view. */
static void put_camera(Slot slot, const Properties *camera) {
    put_table(slot, camera, NULL);
    const Affine view = camera_view(camera, slot.time);
    Affine back;
    if (affine_invert(view, &back)) {
        put_number(slot_within(&slot, "zoom"), affine_norm(view));
        put_point(slot_within(&slot, "position"), (Vec2){back.e, back.f});
    }
}

static void put_audio(Slot slot, const Track *audio) {
    for (size_t i = 0; i < audio_track_count(audio); i++) {
        char index[sizeof "18446744073709551615"];
        (void)snprintf(index, sizeof index, "%zu", i);
        const Slot track = audio->kind == TRACK_LIST ? slot_within(&slot, index) : slot;
        const Properties *own = audio_track(audio, i);
        for (size_t key = 0; key < own->table->count; key++) {
            const Property *property = &own->table->properties[key];
            if (property->type == &span_type || property->type == &number_type ||
                property->type == &constant_type) {
                put_number(slot_within(&track, property->key), property_number(own, key, slot.time));
            }
        }
    }
}

void json_add_scene_values(Json values, const FrostfernScene *scene, double time) {
    const Slot top = {values, time};
    put_point(slot_within(&top, "size"), (Vec2){scene->size.width, scene->size.height});
    put_number(slot_within(&top, "fps"), rate_fps(scene->rate));
    put_number(slot_within(&top, "duration"), scene->period);
    put_number(slot_within(&top, "seed"), (double)scene->seed);
    put_number(slot_within(&top, "shutter"), scene->shutter);
    if (scene->background->kind == TRACK_LIST) {
        put_layer(slot_within(&top, "background"), scene->background->value.layers->items[0]);
    } else {
        put_paint(slot_within(&top, "background"), scene->background);
    }
    put_camera(slot_within(&top, "camera"), scene->camera);
    if (scene->soundtrack.count) {
        put_audio(slot_within(&top, "audio"), scene->audio);
    }
}
