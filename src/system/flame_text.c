#include "system/flame_text.h"

#include "system/export.h"
#include "system/flame.h"

enum { MAP_DIGITS = 15, WEIGHT_DIGITS = 7 };

static double total_weight(const Flame *flame) {
    double total = 0;
    for (size_t i = 0; i < flame->count; i++) {
        total += flame->maps[i].weight;
    }
    return total;
}

static void append_variations(Text *text, const FlameMap *map) {
    for (size_t i = 0; i < map->variation_count; i++) {
        text_printf(text, "%s%s: %.*g", i ? ", " : "", variation_name(&map->variations[i]).text,
                    WEIGHT_DIGITS, map->variations[i].weight);
    }
}

static void append_flame_plain(Text *text, const System *system, const Flame *flame) {
    const double total = total_weight(flame);
    text_printf(text, "%s: a flame of %zu maps\n\n%5s %8s  variations\n", system->name, flame->count, "map",
                "p");
    for (size_t i = 0; i < flame->count; i++) {
        text_printf(text, "%5zu %8.5f  ", i + 1, flame->maps[i].weight / total);
        append_variations(text, &flame->maps[i]);
        text_append(text, "\n");
    }
    if (flame->has_final) {
        text_printf(text, "%-16s", "final");
        append_variations(text, &flame->final);
        text_append(text, "\n");
    }
    text_printf(text, "\nits picture is %.4g by %.4g around (%.4g, %.4g); --format yaml shows all of it\n",
                flame->view.size.x, flame->view.size.y, flame->view.center.x, flame->view.center.y);
}

bool flame_describe(const System *system, Text *text, Report *report) {
    Flame flame;
    const bool made = system_flame_at(system, 0, &flame, report);
    if (made) {
        append_flame_plain(text, system, &flame);
    }
    flame_free(&flame);
    return made;
}

bool flame_describe_json(const System *system, Json object, Report *report) {
    Flame flame;
    const bool made = system_flame_at(system, 0, &flame, report);
    const double total = total_weight(&flame);
    const Json maps = json_add_array(object, "maps");
    const Json variations = json_add_array(object, "variations");
    for (const FlameMap *map = flame.maps; made && map < flame.maps + flame.count; map++) {
        const MapRow row = map_row_of_affine(map->pre, map->weight / total);
        json_add_row(maps, NULL, row.numbers, row.count, MAP_DIGITS);
        const Json weights = json_add_object(variations, NULL);
        for (size_t i = 0; i < map->variation_count; i++) {
            json_add_number(weights, variation_name(&map->variations[i]).text, map->variations[i].weight,
                            WEIGHT_DIGITS);
        }
    }
    export_json_bounds(object, system->extent.bounds);
    flame_free(&flame);
    return made;
}

static void append_key(Text *text, const char *prefix, const char *key, double number) {
    text_printf(text, "%s%s: ", prefix, key);
    text_append_number(text, number);
}

static void append_affine(Text *text, Affine m) {
    const double numbers[] = {m.a, m.b, m.c, m.d, m.e, m.f};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        append_key(text, i ? ", " : "{", (char[]){"abcdef"[i], '\0'}, numbers[i]);
    }
}

/* How the keys of a system are laid out. */
typedef struct Layout {
    const char *indent;
    const char *gap; /* between the long parts of a map */
} Layout;

/* Leaves the mapping open. */
static void append_flame_map(Text *text, const FlameMap *map, Layout layout) {
    append_affine(text, map->pre);
    append_key(text, ", ", "p", map->weight);
    append_key(text, ", ", "color", clamp(map->color, 0, 1));
    append_key(text, ", ", "color_speed", map->color_speed);
    append_key(text, ", ", "opacity", map->opacity);
    text_printf(text, "%s,%svariations: {", map->spins ? "" : ", spins: false", layout.gap);
    for (const Variation *variation = map->variations; variation < map->variations + map->variation_count;
         variation++) {
        const VariationKind *kind = &variation_kinds[variation->kind];
        const VariationName name = variation_name(variation);
        text_printf(text, "%s%s: %.9g", variation > map->variations ? ", " : "", name.text,
                    variation->weight);
        for (size_t i = 0; kind->parameters[i].name; i++) {
            if (!variation_omits(variation, i)) {
                text_printf(text, ", %s_%s: %.9g", name.text, kind->parameters[i].name,
                            variation->parameters[i]);
            }
        }
    }
    text_append(text, "}");
    if (!affine_equals(map->post, AFFINE_IDENTITY)) {
        text_printf(text, ",%spost: ", layout.gap);
        append_affine(text, map->post);
        text_append(text, "}");
    }
}

static void append_xaos(Text *text, const double *row, size_t count) {
    while (count && row[count - 1] == 1) {
        count--;
    }
    for (size_t i = 0; i < count; i++) {
        text_append(text, i ? ", " : ", xaos: [");
        text_append_number(text, row[i]);
    }
    text_append(text, count ? "]" : "");
}

static void append_maps(Text *text, const Flame *flame, Layout layout) {
    for (size_t i = 0; i < flame->count; i++) {
        text_printf(text, "%s  - ", layout.indent);
        append_flame_map(text, &flame->maps[i], layout);
        append_xaos(text, flame->xaos + i * flame->count, flame->count);
        text_append(text, "}\n");
    }
    if (flame->has_final) {
        text_printf(text, "%sfinal: ", layout.indent);
        append_flame_map(text, &flame->final, layout);
        text_append(text, "}\n");
    }
}

/* A view that we chose is left out, to be chosen again. */
static void append_flame_keys(Text *text, const Flame *flame, const char *indent) {
    const FlameView *view = &flame->view;
    text_printf(text, "%sflame:\n", indent);
    if (view->area == view->size.x * view->size.y) {
        text_printf(text, "%s  center: [%.15g, %.15g]\n", indent, view->center.x, view->center.y);
        text_printf(text, "%s  size: [%.15g, %.15g]\n", indent, view->size.x, view->size.y);
    }
    text_printf(text, "%s  rotation: %.15g\n", indent, view->rotation / radians(1));
    text_printf(text, "%s  y_down: %s\n", indent, view->y_down ? "true" : "false");
    for (size_t i = 0; i < CAMERA_PARAMETER_COUNT && flame_map_has_camera(&flame->final); i++) {
        text_append(text, indent);
        append_key(text, "  ", flame_table.properties[FLAME_CAMERA + i].key, flame->final.camera[i]);
        text_append(text, "\n");
    }
    for (size_t i = 0; i < TONE_PARAMETER_COUNT; i++) {
        text_append(text, indent);
        append_key(text, "  ", flame_table.properties[FLAME_TONE + i].key, flame->tone[i]);
        text_append(text, "\n");
    }
}

static void export_yaml(Text *text, const Flame *flame, const Track *palette) {
    const Layout layout = {"      ", "\n           "};
    export_scene_head(text, "maps");
    append_maps(text, flame, layout);
    append_flame_keys(text, flame, layout.indent);
    export_palette(text, palette, layout.indent);
}

bool flame_export(const System *system, ExportFormat format, Text *text, Report *report) {
    if (format != EXPORT_YAML) {
        return FAIL(report, NOWHERE, "%s is a flame, which only yaml and flame files can hold", system->name);
    }
    Flame flame;
    const bool made = system_flame_at(system, 0, &flame, report);
    if (made) {
        export_yaml(text, &flame, system->palette);
    }
    flame_free(&flame);
    return made;
}

/* Its symmetry stays a key, so that a `change` on top of it reaches the same maps as before. */
bool flame_define(const System *system, double time, Text *text, Report *report) {
    System lopsided = *system;
    lopsided.flame.symmetry = NULL;
    Flame flame;
    const bool made = system_flame_at(&lopsided, time, &flame, report);
    if (made) {
        text_append(text, "maps:\n");
        append_maps(text, &flame, (Layout){"", " "});
        if (system->flame.symmetry) {
            text_printf(text, "symmetry: %g\n", system->flame.symmetry->value.number);
        }
        append_flame_keys(text, &flame, "");
    }
    flame_free(&flame);
    return made;
}
