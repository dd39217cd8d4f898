#include "system/flame.h"

#include "flame/body.h"
#include "import/flame_animation.h"
#include "import/flame_file.h"
#include "property/palette.h"
#include "property/types.h"
#include "system/change.h"
#include "system/flame_animation.h"
#include "system/map.h"

#include <stdlib.h>
#include <string.h>

/* The brightness of a flame depends on its units. One that we frame counts as this large. */
static const double USUAL_AREA = 40;

static const Property properties[] = {
    [FLAME_CENTER] = {"center", &point_type, NULL, "The middle of its picture, in its own coordinates."},
    [FLAME_SIZE] =
        {"size", &pair_type, NULL,
         "The picture's width and height, in the same. Left out, it is framed to show nearly all of it.",
         1e-9, 1e12},
    [FLAME_ROTATION] = {"rotation", &number_type, NULL,
                        "Degrees that the picture is turned, from the x axis toward the y axis."},
    [FLAME_Y_DOWN] = {"y_down", &flag_type, NULL, "Whether y points down, as it does in flam3's files."},
    [FLAME_TONE + FLAME_BRIGHTNESS] = {"brightness", &number_type, NULL,
                                       "A factor on log density; 4 by default.", 0, 1e12},
    [FLAME_TONE + FLAME_GAMMA] = {"gamma", &number_type, NULL,
                                  "The higher, the brighter the faint parts; 4 by default.", 0.05, 1e12},
    [FLAME_TONE + FLAME_GAMMA_THRESHOLD] =
        {"gamma_threshold", &number_type, NULL,
         "Under this, gamma gives way to a line, which hides stray points; 0.01 by default.", 0, 1e12},
    [FLAME_TONE + FLAME_VIBRANCY] = {"vibrancy", &number_type, NULL,
                                     "At 1, the default, gamma keeps colors; at 0 it pales them.", 0, 1e12},
    [FLAME_TONE +
        FLAME_HIGHLIGHT_POWER] = {"highlight_power", &number_type, NULL,
                                  "How fast colors past white pale. At -1, the default, they clip."},
    [FLAME_TONE +
        FLAME_ESTIMATOR_RADIUS] = {"estimator_radius", &number_type, NULL,
                                   "In pixels, the blur of a lone point; 9 by default, and 0 for none.", 0,
                                   1e12},
    [FLAME_TONE + FLAME_ESTIMATOR_MINIMUM] = {"estimator_minimum", &number_type, NULL,
                                              "The blur of the densest parts; 0 by default.", 0, 1e12},
    [FLAME_TONE +
        FLAME_ESTIMATOR_CURVE] = {"estimator_curve", &number_type, NULL,
                                  "The power of the hits by which that blur shrinks; 0.4 by default.", 0,
                                  1e12},
    [FLAME_TONE +
        FLAME_FILTER] = {"filter", &number_type, NULL, "The pixel filter's radius; 0.5 by default.", 0, 1e12},
    [FLAME_TONE +
        FLAME_SUPERSAMPLE] = {"supersample", &number_type, NULL,
                              "Cells along a pixel, up to 4, and fewer in a large picture; 1 by default.", 0,
                              1e12},
    [FLAME_TONE +
        FLAME_SAMPLES] = {"samples", &number_type, NULL,
                          "Points for each pixel, before `--quality`; 40 by default, whatever a file says.",
                          0.01, 10000},
    [FLAME_TONE + FLAME_PALETTE_BLEND] =
        {"palette_blend", &number_type, NULL,
         "At 0, the default, points take the palette's 256 colors in steps; at 1 each blends into the next.",
         0, 1},
    [FLAME_CAMERA + CAMERA_PITCH] = {"pitch", &number_type, NULL,
                                     "Degrees that its 3D camera tilts, from the y axis toward the z axis."},
    [FLAME_CAMERA +
        CAMERA_YAW] = {"yaw", &number_type, NULL,
                       "Degrees that it is turned before that, from the y axis toward the x axis."},
    [FLAME_CAMERA + CAMERA_PERSPECTIVE] = {"perspective", &number_type, NULL,
                                           "1 over the camera's distance; 0 by default, for none."},
    [FLAME_CAMERA + CAMERA_HEIGHT] = {"focus_height", &number_type, NULL, "The z that the camera looks at."},
    [FLAME_CAMERA + CAMERA_BLUR] = {"depth_of_field", &number_type, NULL,
                                    "The radius of a point's blur, at a depth of 10 from there."},
    [FLAME_CAMERA +
        CAMERA_BLUR_X] = {"depth_of_field_x", &number_type, NULL, "Adds this times the square of x to it."},
    [FLAME_CAMERA +
        CAMERA_BLUR_Y] = {"depth_of_field_y", &number_type, NULL, "Adds this times the square of y to it."},
};
const PropertyTable flame_table =
    PROPERTY_TABLE("flame",
                   "A system's `flame`: how it is framed and toned, with flam3's meanings. What is left out "
                   "stays as its file has it.",
                   properties, NULL);

static void release_flame(void *flame) {
    flame_free(flame);
}

/* Where the file has no colors, the system keeps those that it has. */
static bool adopt(Reader *reader, const FlameFile *file, System *system) {
    Flame *flame = ARENA_NEW(reader->arena, Flame, 1);
    Track *palette = ARENA_NEW(reader->arena, Track, 1);
    if (!flame || !palette || !arena_adopt(reader->arena, release_flame, flame) ||
        !flame_copy(flame, &file->flame)) {
        return fail_no_memory(reader->report);
    }
    system->flame.pixels = file->pixels;
    system->flame.background = file->background;
    system->flame.imported = flame;
    system->palette = file->palette.count ? palette : system->palette;
    return system_adopt_flame_maps(reader, flame, system) &&
           (!file->palette.count || palette_of_stops(reader, &file->palette, palette));
}

/* A flame that has <motion> is an animation of one key. */
static bool adopt_motions(Reader *reader, const FileEntry *entry, System *system) {
    FlameAnimation *animation = ARENA_NEW(reader->arena, FlameAnimation, 1);
    if (!animation) {
        return fail_no_memory(reader->report);
    }
    animation->keys = flame_keys_read(reader->arena, entry, 1, reader->report);
    system->flame.animation = animation;
    return animation->keys != NULL;
}

bool system_import_flame(Reader *reader, const FileEntry *entry, System *system) {
    FlameFile *file = malloc(sizeof *file);
    if (!file) {
        return fail_no_memory(reader->report);
    }
    const bool has_motion = entry_has_motion(entry);
    Report *report = has_motion ? &(Report){0} : reader->report; // so that nothing is said twice
    file->flame = (Flame){0};
    const bool read =
        (!has_motion || adopt_motions(reader, entry, system)) &&
        (flame_of_entry(entry, file, report) || (has_motion && fail_no_memory(reader->report))) &&
        adopt(reader, file, system);
    flame_free(&file->flame);
    free(file);
    return read;
}

static bool of_maps(const Track *maps, double time, Flame *flame) {
    if (!flame_create(flame, maps->count)) {
        return false;
    }
    FlameMap usual = flame_map_identity();
    usual.color_speed = 0.5;
    for (size_t i = 0; i < maps->count; i++) {
        usual.color = maps->count > 1 ? (double)i / (double)(maps->count - 1) : 0.5;
        flame->maps[i] = track_flame_map(&maps->parts[i], &usual, time);
        for (size_t next = 0; next < maps->count; next++) {
            flame->xaos[i * maps->count + next] = track_xaos(&maps->parts[i], next, time);
        }
    }
    return true;
}

static void apply_changes(const System *system, double time, Flame *flame) {
    const System *original = system->original;
    IfsMap plain[FLAME_MOST_MAPS];
    for (size_t i = 0; i < original->ifs.count; i++) {
        plain[i] = (IfsMap){flame->maps[i].pre, flame->maps[i].weight};
    }
    changes_apply(system->changes, &(Figure){original->ifs, original->extent}, time,
                  (Ifs){plain, original->ifs.count});
    for (size_t i = 0; i < original->ifs.count; i++) {
        flame->maps[i].pre = plain[i].affine;
        flame->maps[i].weight = plain[i].weight;
    }
}

static void apply_flame_keys(const Properties *own, double time, Flame *flame) {
    FlameView *view = &flame->view;
    view->center = property_given(own, FLAME_CENTER) ? property_point(own, FLAME_CENTER, time) : view->center;
    view->rotation = property_given(own, FLAME_ROTATION) ? radians(property_number(own, FLAME_ROTATION, time))
                                                         : view->rotation;
    view->y_down = property_given(own, FLAME_Y_DOWN) ? property_value(own, FLAME_Y_DOWN).flag : view->y_down;
    if (property_given(own, FLAME_SIZE)) {
        const Vec2 size = property_point(own, FLAME_SIZE, time);
        view->size =
            (Vec2){larger(size.x, properties[FLAME_SIZE].min), larger(size.y, properties[FLAME_SIZE].min)};
        view->area = view->size.x * view->size.y;
    }
    for (size_t i = 0; i < TONE_PARAMETER_COUNT; i++) {
        flame->tone[i] =
            property_given(own, FLAME_TONE + i) ? property_number(own, FLAME_TONE + i, time) : flame->tone[i];
    }
    for (size_t i = 0; i < CAMERA_PARAMETER_COUNT; i++) {
        if (property_given(own, FLAME_CAMERA + i)) {
            flame->final.camera[i] = property_number(own, FLAME_CAMERA + i, time);
        }
    }
    flame->has_final |= flame_map_has_camera(&flame->final);
}

static int symmetry_of(const System *system) {
    return system->flame.symmetry ? (int)system->flame.symmetry->value.number : 0;
}

static bool flame_in_loop(const System *system, double time, double loops, Flame *flame, Report *report);

static bool of_source(const System *system, double time, double loops, Flame *flame, Report *report) {
    const System *original = system->original;
    const FlameAnimation *animation = system->flame.animation;
    if (original) {
        return original->kind == system->kind ? flame_in_loop(original, time, loops, flame, report)
                                              : system_flame_at(original, time, flame, report);
    }
    if (animation) {
        return flame_keys_at(animation->keys, animation_frame_at(animation, time), loops, flame) ||
               fail_no_memory(report);
    }
    if (system->flame.imported) {
        return flame_copy(flame, system->flame.imported) || fail_no_memory(report);
    }
    return (system->maps ? of_maps(system->maps, time, flame) : flame_of_ifs(flame, system->ifs)) ||
           fail_no_memory(report);
}

/* A file's motions go round with the spin. `loops` is that of the systems that are made from this one. */
static bool flame_in_loop(const System *system, double time, double loops, Flame *flame, Report *report) {
    const double spin = system->spin ? radians(track_number(system->spin, time)) : 0;
    if (!of_source(system, time, loops + spin / (2 * PI), flame, report)) {
        return false;
    }
    if (system->original) {
        apply_changes(system, time, flame);
    }
    for (size_t i = 0; i < flame->count && system->spin; i++) {
        flame->maps[i].pre = affine_spun(flame->maps[i].pre, flame->maps[i].spins ? spin : 0);
    }
    if (system->flame.final) {
        FlameMap usual = flame_map_identity();
        memcpy(usual.camera, flame->final.camera, sizeof usual.camera);
        flame->final = track_flame_map(system->flame.final, &usual, time);
        flame->has_final = true;
    }
    flame->view = system->flame.framed && flame->view.area > 0 ? flame->view : system->flame.view;
    if (system->flame.keys) {
        apply_flame_keys(system->flame.keys->value.properties, time, flame);
    }
    return !symmetry_of(system) || flame_add_symmetry(flame, symmetry_of(system)) || fail_no_memory(report);
}

bool flame_system_at(const System *system, double time, Flame *flame, Report *report) {
    return flame_in_loop(system, time, 0, flame, report);
}

/* One view for all of its time, so that it stays put. */
static bool frame_it(Reader *reader, System *system) {
    const int moments = system->moves ? 6 : 1;
    Box all = BOX_EMPTY;
    bool measured = true;
    for (int i = 0; i < moments && measured; i++) {
        Flame flame;
        Body body = {0};
        measured = system_flame_at(system, reader->span.start + reader->span.length * i / moments, &flame,
                                   reader->report) &&
                   (flame_body(&flame, &portable_flame_kernels, &body) || fail_no_memory(reader->report));
        const Vec2 reach = {larger(body.reach.x, body.radius / 4), larger(body.reach.y, body.radius / 4)};
        all = box_include(box_include(all, vec_sub(body.center, reach)), vec_add(body.center, reach));
        flame_free(&flame);
    }
    system->flame.view = (FlameView){box_center(all), box_size(all), 0, false, USUAL_AREA};
    return measured;
}

static size_t total_maps(const System *system) {
    return (system->original ? total_maps(system->original) : system->ifs.count) +
           symmetry_map_count(symmetry_of(system));
}

bool flame_find_bounds(Reader *reader, System *system) {
    if (total_maps(system) > FLAME_MOST_MAPS) {
        return FAIL(reader->report, system->place,
                    "a flame has at most %d maps with its symmetry, and %s has %zu", FLAME_MOST_MAPS,
                    system->name, total_maps(system));
    }
    if (!ifs_normalize(system->ifs)) {
        return FAIL(reader->report, system->place, "%s has no map with a weight above 0", system->name);
    }
    reader->has_flames = true;
    system->flame.framed |=
        (system->original && system->original->flame.framed) ||
        (system->flame.keys && property_given(system->flame.keys->value.properties, FLAME_SIZE));
    Flame flame = {0};
    const bool settled = (system->flame.framed || frame_it(reader, system)) &&
                         system_flame_at(system, reader->span.start, &flame, reader->report);
    const Vec2 half = vec_scale(flame.view.size, 0.5);
    system->extent =
        (Extent){CONVERGES_ON_AVERAGE, {vec_sub(flame.view.center, half), vec_add(flame.view.center, half)}};
    flame_free(&flame);
    return settled;
}
