#include "system/brood_flam3.h"

#include "property/palette.h"
#include "system/flame.h"

enum { LONGER_SIDE_PIXELS = 800, PALETTE_SIZE = 256, COLORS_IN_A_LINE = 8 };

/* Around a system that we frame, since a file's picture has no margin of its own. */
static const double MARGIN = 1.1;

static void append_attribute(Text *text, const char *name, const double *numbers, size_t count) {
    text_printf(text, " %s=\"", name);
    for (size_t i = 0; i < count; i++) {
        text_printf(text, "%s%.9g", i ? " " : "", numbers[i]);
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
            text_printf(text, " %s_%s=\"%.9g\"", name.text, kind->parameters[i].name,
                        variation->parameters[i]);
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

/* In flam3, y points down and brightness depends on the picture's true area. The final map sees to both. */
static void adopt_conventions(Flame *flame) {
    FlameView *view = &flame->view;
    const double scale = sqrt(view->area / (view->size.x * view->size.y));
    const Affine change = affine_scaling(scale, view->y_down ? scale : -scale);
    flame->final.post = affine_compose(change, flame->final.post);
    flame->has_final |= !affine_equals(change, AFFINE_IDENTITY);
    *view = (FlameView){affine_apply(change, view->center), vec_scale(view->size, scale),
                        view->y_down ? view->rotation : -view->rotation, true, view->area};
}

static void append_head(Text *text, const char *name, const Flame *flame, double margin) {
    const FlameView *view = &flame->view;
    const double scale = LONGER_SIDE_PIXELS / larger(view->size.x, view->size.y);
    text_printf(text, "  <flame name=\"%s\" size=\"%.0f %.0f\" quality=\"%.9g\" background=\"0 0 0\"", name,
                larger(scale * view->size.x, 1), larger(scale * view->size.y, 1), flame->tone[FLAME_SAMPLES]);
    append_attribute(text, "center", (double[]){view->center.x, view->center.y}, 2);
    append_attribute(text, "scale", (double[]){scale / margin}, 1);
    append_attribute(text, "rotate", (double[]){view->rotation / radians(1)}, 1);
    for (size_t i = 0; i < FLAME_SAMPLES; i++) {
        append_attribute(text, flame_table.properties[FLAME_TONE + i].key, &flame->tone[i], 1);
    }
    text_append(text, ">\n");
}

bool flam3_append(const System *system, const char *name, Text *text, Report *report) {
    if (system->ifs.count > FLAME_MOST_MAPS) {
        return FAIL(report, NOWHERE, "%s has %zu maps, and a flame has at most %d; write yaml, json or ifs",
                    name, system->ifs.count, FLAME_MOST_MAPS);
    }
    Flame flame;
    const bool made = system_flame_at(system, 0, &flame, report);
    if (made) {
        adopt_conventions(&flame);
        append_head(text, name, &flame, system->flame.framed ? 1 : MARGIN);
        append_xforms(text, &flame);
        append_palette(text, system->palette);
        text_append(text, "  </flame>\n");
    }
    flame_free(&flame);
    return made;
}
