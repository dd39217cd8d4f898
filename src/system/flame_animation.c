#include "system/flame_animation.h"

#include "import/flame_animation.h"
#include "property/files.h"
#include "property/palette.h"
#include "system/system_file.h"

FlameKeys *animation_read(Reader *reader, const char *path, Place cited) {
    const Collection *file = reader_open_collection(reader, path, system_file_split, cited);
    if (!file) {
        return NULL;
    }
    if (!file->count || file->entries->dialect != DIALECT_FLAME) {
        report_error(reader->report, cited, "\"%s\" is not a file of flames, so it has no timed keys", path);
        return NULL;
    }
    if (file->count == 1) {
        report_error(
            reader->report, cited,
            "\"%s\" has only one entry, so it has no timed keys; --spin or `spin` turns one flame in a loop",
            path);
        return NULL;
    }
    return flame_keys_read(reader->arena, file->entries, file->count, reader->report);
}

double animation_frame_at(const FlameAnimation *animation, double time) {
    return animation->frame ? track_number(animation->frame, time)
                            : animation->keys->items->frame + USUAL_FLAME_FPS * (time - animation->start);
}

double animation_exposure_at(const FlameAnimation *animation, double time) {
    const double longest = 0.1; // so that a slow or held animation stays sharp
    if (animation->keys->count < 2) {
        return 0;
    }
    const double now = animation_frame_at(animation, time);
    const double passed = 2 * larger(fabs(animation_frame_at(animation, time + longest / 2) - now),
                                     fabs(animation_frame_at(animation, time - longest / 2) - now));
    const double frames = flame_keys_mix(animation->keys, now).keys->exposure;
    return passed > 0 ? longest * smaller(frames / passed, 1) : 0;
}

static Color color_at(const void *source, size_t index, double time) {
    const FlameAnimation *animation = source;
    return flame_keys_color(animation->keys, index, animation_frame_at(animation, time));
}

/* An entry with no colors of its own takes the system's. */
static void settle_colors(const Reader *reader, const Track *usual, FlameKeys *keys) {
    for (FlameKey *key = keys->items; key < keys->items + keys->count; key++) {
        for (size_t i = 0; i < KEY_COLORS; i++) {
            key->colors[i] = key->has_colors
                                 ? theme_recolor(reader->theme, key->colors[i], reader->color_use)
                                 : track_palette_at(usual, (double)i / (KEY_COLORS - 1), reader->span.start);
        }
    }
}

static bool adopt_maps_at_start(Reader *reader, const FlameAnimation *animation, System *system) {
    Flame flame;
    const bool adopted =
        (flame_keys_at(animation->keys, animation_frame_at(animation, reader->span.start), 0, &flame) ||
         fail_no_memory(reader->report)) &&
        system_adopt_flame_maps(reader, &flame, system);
    flame_free(&flame);
    return adopted;
}

bool system_import_animation(Reader *reader, const Track *file, const Track *frame, bool keeps_palette,
                             System *system) {
    if (!file->value.text[0]) {
        return FAIL(reader->report, file->place, "animation: expected a file's name");
    }
    FlameKeys *keys = animation_read(reader, file->value.text, file->place);
    if (!keys) {
        return false;
    }
    FlameAnimation *animation = ARENA_NEW(reader->arena, FlameAnimation, 1);
    Track *palette = ARENA_NEW(reader->arena, Track, 1);
    if (!animation || !palette) {
        return fail_no_memory(reader->report);
    }
    *animation = (FlameAnimation){keys, frame, reader->span.start};
    if (!frame) {
        const double frames = keys->items[keys->count - 1].frame - keys->items->frame;
        reader->motions++;
        reader->settled = larger(reader->settled, reader->span.start + frames / USUAL_FLAME_FPS);
        system->moves = true;
    }
    settle_colors(reader, system->palette, keys);
    system->name = file->value.text;
    system->palette = keeps_palette ? system->palette : palette;
    system->flame.animation = animation;
    system->flame.pixels = keys->pixels;
    system->flame.background = flame_keys_background(keys, animation_frame_at(animation, reader->span.start));
    return adopt_maps_at_start(reader, animation, system) &&
           palette_of_function(reader, (ColorFunction){color_at, animation}, KEY_COLORS, palette);
}
