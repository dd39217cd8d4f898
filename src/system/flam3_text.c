#include "system/flam3_text.h"

#include "fractal/flame_exposure.h"
#include "import/xform.h"
#include "property/palette.h"
#include "system/flame.h"
#include "system/kind.h"

enum {
    LONGER_SIDE_PIXELS = 800,
    PALETTE_SIZE = 256,
    COLORS_IN_A_LINE = 8,
    LEAST_QUALITY = 150,
    MOST_SUPERSAMPLE = 4
};

/* The share of the picture that a system fills where we frame it, as in a scene. */
static const double FILLED_SHARE = 0.9;

static void append_attribute(Text *text, const char *name, const double *numbers, size_t count) {
    text_printf(text, " %s=\"", name);
    for (size_t i = 0; i < count; i++) {
        text_printf(text, "%s%.9g", i ? " " : "", numbers[i] + 0.0);
    }
    text_append(text, "\"");
}

static void append_affine(Text *text, const char *name, Affine m) {
    const double columns[] = {m.a, m.c, m.b, m.d, m.e, m.f};
    append_attribute(text, name, columns, COUNT_OF(columns));
}

/* Leaves the element open. */
static void append_xform(Text *text, const char *element, const FlameMap *map) {
    text_printf(text, "    <%s color=\"%.9g\" color_speed=\"%.9g\" opacity=\"%.9g\" animate=\"%d\"", element,
                map->color, map->color_speed, map->opacity, map->spins);
    for (const Variation *variation = map->variations; variation < map->variations + map->variation_count;
         variation++) {
        const VariationKind *kind = &variation_kinds[variation->kind];
        const VariationName name = variation_name(variation);
        text_printf(text, " %s=\"%.9g\"", name.text, variation->weight);
        for (size_t i = 0; kind->parameters[i].name; i++) {
            if (!variation_omits(variation, i)) {
                text_printf(text, " %s_%s=\"%.9g\"", name.text, kind->parameters[i].name,
                            variation->parameters[i]);
            }
        }
    }
    append_affine(text, "coefs", map->pre);
    if (!affine_equals(map->post, AFFINE_IDENTITY)) {
        append_affine(text, "post", map->post);
    }
}

static void append_xforms(Text *text, const Flame *flame) {
    for (size_t i = 0; i < flame->count; i++) {
        const double *row = flame->xaos + i * flame->count;
        size_t count = flame->count;
        while (count && row[count - 1] == 1) {
            count--;
        }
        append_xform(text, "xform", &flame->maps[i]);
        append_attribute(text, "weight", &flame->maps[i].weight, 1);
        if (count) {
            append_attribute(text, "chaos", row, count);
        }
        text_append(text, "/>\n");
    }
    if (flame->has_final) {
        append_xform(text, "finalxform", &flame->final);
        text_append(text, "/>\n");
    }
}

static void append_palette(Text *text, const Track *palette) {
    text_printf(text, "    <palette count=\"%d\" format=\"RGB\">", PALETTE_SIZE);
    for (int i = 0; i < PALETTE_SIZE; i++) {
        const Color color = track_palette_at(palette, i / (PALETTE_SIZE - 1.0), 0);
        text_printf(text, "%s%02lX%02lX%02lX", i % COLORS_IN_A_LINE ? "" : "\n      ", lround(255 * color.r),
                    lround(255 * color.g), lround(255 * color.b));
    }
    text_append(text, "\n    </palette>\n");
}

static FlameMap *map_or_final(Flame *flame, size_t index) {
    return index < flame->count ? &flame->maps[index] : &flame->final;
}

static bool is_all_affine(Flame *flame) {
    bool affine = true;
    for (size_t i = 0; i <= flame->count; i++) {
        affine = affine && flame_map_is_affine(map_or_final(flame, i));
    }
    return affine;
}

/* The one variation that takes numbers from its map's matrix. */
static bool has_waves(Flame *flame) {
    VariationParameter waves = {0};
    bool has = false;
    variation_parameter_find("waves", &waves);
    for (size_t i = 0; i <= flame->count; i++) {
        has = has || flame_map_find(map_or_final(flame, i), waves);
    }
    return has;
}

/* Each map goes back to the old coordinates for its variations. */
static void change_coordinates(Flame *flame, Affine change, Affine back) {
    for (size_t i = 0; i < flame->count + flame->has_final; i++) {
        FlameMap *map = map_or_final(flame, i);
        map->pre = affine_compose(map->pre, back);
        map->post = affine_compose(change, map->post);
        if (flame_map_is_affine(map)) {
            map->pre = affine_compose(map->post, map->pre);
            map->post = AFFINE_IDENTITY;
        }
    }
}

/* In flam3, y points down and brightness depends on the picture's true area. A final map sees to both, and
 * leaves the others as they are; but an affine system needs none, and one that only some points pass will
 * not do. */
static void adopt_conventions(Flame *flame, const char *name, Report *report) {
    FlameView *view = &flame->view;
    // A camera comes after the final map, and mixes y with a z that would not be scaled.
    const double scale =
        flame_map_has_camera(&flame->final) ? 1 : sqrt(view->area / (view->size.x * view->size.y));
    const Affine change = affine_scaling(scale, view->y_down ? scale : -scale);
    if (affine_equals(change, AFFINE_IDENTITY)) {
        return;
    }
    if (is_all_affine(flame) || flame->final.opacity < 1) {
        if (has_waves(flame)) {
            report_warning(report, NOWHERE,
                           "\"%s\" has both waves and a final map of opacity below 1, so its waves will "
                           "differ in the file",
                           name);
        }
        change_coordinates(flame, change, affine_scaling(1 / change.a, 1 / change.d));
    } else {
        flame->final.post = affine_compose(change, flame->final.post);
        flame->has_final = true;
    }
    if (!view->y_down) {
        flame_mirror_camera(flame);
    }
    *view = (FlameView){affine_apply(change, view->center), vec_scale(view->size, scale),
                        view->y_down ? view->rotation : -view->rotation, true, view->area};
}

/* What a bare system is rendered in, or else its own file's picture. */
typedef struct Page {
    Vec2 pixels;
    double scale;
    Color background;
} Page;

static Page page_of(const System *system, const FlameView *view) {
    const System *root = system;
    while (root->original) {
        root = root->original;
    }
    const bool has_file = root->flame.pixels.x > 0;
    const double side = has_file ? larger(root->flame.pixels.x, root->flame.pixels.y) : LONGER_SIDE_PIXELS;
    const double scale = side / larger(view->size.x, view->size.y);
    const Color background = has_file ? root->flame.background : theme_color((Theme){0}, ROLE_PAPER);
    return system->flame.framed ? (Page){vec_scale(view->size, scale), scale, background}
                                : (Page){{side, side}, scale * FILLED_SHARE, background};
}

static void append_name(Text *text, const char *name) {
    const char *end = name;
    g_utf8_validate(name, -1, &end);
    for (const char *at = name; at < end; at++) {
        if (strchr("<>&\"", *at)) {
            text_printf(text, "&#%d;", *at);
        } else {
            text_append_bytes(text, (unsigned char)*at < ' ' ? " " : at, 1);
        }
    }
}

/* A file can say a blur that is even, or one that grows toward the picture's edges. */
static void append_camera(Text *text, const Flame *flame) {
    const double *camera = flame->final.camera;
    const double at_edge = camera[CAMERA_BLUR_X] * pow(flame->view.size.x / 2, 2);
    const bool grows = camera[CAMERA_BLUR] == 0 && at_edge != 0;
    append_attribute(text, "cam_pitch", (double[]){radians(camera[CAMERA_PITCH])}, 1);
    append_attribute(text, "cam_yaw", (double[]){radians(camera[CAMERA_YAW])}, 1);
    append_attribute(text, "cam_persp", &camera[CAMERA_PERSPECTIVE], 1);
    append_attribute(text, "cam_zpos", &camera[CAMERA_HEIGHT], 1);
    append_attribute(text, "cam_dof", grows ? &at_edge : &camera[CAMERA_BLUR], 1);
    append_attribute(text, "blur_curve", (double[]){grows ? NEUTRAL_BLUR_CURVE : 0}, 1);
}

static void append_head(Text *text, const char *name, const Flame *flame, Page page) {
    const FlameView *view = &flame->view;
    text_append(text, "  <flame name=\"");
    append_name(text, name);
    text_printf(text, "\" size=\"%.0f %.0f\"", larger(page.pixels.x, 1), larger(page.pixels.y, 1));
    append_attribute(text, "center", (double[]){view->center.x, view->center.y}, 2);
    append_attribute(text, "scale", &page.scale, 1);
    append_attribute(text, "rotate", (double[]){view->rotation / radians(1)}, 1);
    append_attribute(text, "background", (double[]){page.background.r, page.background.g, page.background.b},
                     3);
    append_attribute(text, "quality", (double[]){larger(flame->tone[FLAME_SAMPLES], LEAST_QUALITY)}, 1);
    for (size_t i = 0; i < FLAME_SAMPLES; i++) {
        const double value =
            i == FLAME_SUPERSAMPLE ? floor(clamp(flame->tone[i], 1, MOST_SUPERSAMPLE)) : flame->tone[i];
        append_attribute(text, flame_table.properties[FLAME_TONE + i].key, &value, 1);
    }
    if (flame_map_has_camera(&flame->final)) {
        append_camera(text, flame);
    }
    text_append(text, flame_needs_depth(flame) ? " new_linear=\"1\"" : "");
    text_printf(text, " palette_mode=\"%s\">\n", flame->tone[FLAME_PALETTE_BLEND] < 0.5 ? "step" : "linear");
}

/* flam3's own variations come first among ours, and the last of them is this. */
static bool flam3_has(const Variation *variation) {
    VariationParameter last = {0};
    variation_parameter_find("mobius", &last);
    bool has = variation->stage == STAGE_MAIN && variation->kind <= last.kind;
    for (size_t i = 0; has && variation_kinds[variation->kind].parameters[i].name; i++) {
        has = !variation_kinds[variation->kind].parameters[i].is_later || variation_omits(variation, i);
    }
    return has;
}

static void warn_of_differences(Flame *flame, const char *name, Report *report) {
    Text lacking = {0};
    for (size_t i = 0; i < flame->count + flame->has_final; i++) {
        const FlameMap *map = map_or_final(flame, i);
        for (size_t j = 0; j < map->variation_count; j++) {
            if (!flam3_has(&map->variations[j])) {
                xform_note_lacking(&lacking, variation_name(&map->variations[j]).text);
            }
        }
    }
    if (lacking.length) {
        report_warning(report, NOWHERE,
                       "flam3 will not draw \"%s\" as it should, for lack of the variations %.*s", name,
                       (int)lacking.length - 2, text_string(&lacking));
    }
    if (flame_map_has_camera(&flame->final)) {
        report_warning(report, NOWHERE, "flam3 will not draw \"%s\" as it should, for lack of a 3D camera",
                       name);
    }
    if (flame->count > FLAME_MOST_MAPS) {
        report_warning(report, NOWHERE,
                       "\"%s\" has %zu maps; flam3 draws that many, but frostfern reads back at most %d from "
                       "a flame file",
                       name, flame->count, FLAME_MOST_MAPS);
    }
    text_free(&lacking);
}

bool flam3_append(const System *system, const char *name, Text *text, Report *report) {
    if (!system->kind->flame_at) {
        return FAIL(report, NOWHERE, "%s is %s, which flame files cannot hold; write it as ifs or yaml", name,
                    system->kind->description);
    }
    Flame flame;
    const bool made = system_flame_at(system, 0, &flame, report) &&
                      (system->kind->has_own_tone ||
                       flame_brightness_for(system->ifs, &flame.view, &flame.tone[FLAME_BRIGHTNESS]) ||
                       fail_no_memory(report));
    if (made) {
        warn_of_differences(&flame, name, report);
        adopt_conventions(&flame, name, report);
        append_head(text, name, &flame, page_of(system, &flame.view));
        append_xforms(text, &flame);
        append_palette(text, system->palette);
        text_append(text, "  </flame>\n");
    }
    flame_free(&flame);
    return made;
}

bool flam3_export(const System *system, Text *text, Report *report) {
    text_append(text, "<flames>\n");
    const bool written = flam3_append(system, system->name, text, report);
    text_append(text, "</flames>\n");
    return written;
}
