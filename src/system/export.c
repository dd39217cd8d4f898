#include "system/export.h"

#include "property/palette.h"

enum { BOUNDS_DIGITS = 12 };

MapRow map_row_of_affine(Affine m, double weight) {
    return (MapRow){{m.a, m.b, m.c, m.d, m.e, m.f, weight}, strlen("abcdefp")};
}

void export_row(Text *text, MapRow row, const char *separator) {
    for (size_t i = 0; i < row.count; i++) {
        text_append(text, i ? separator : "");
        text_append_number(text, row.numbers[i]);
    }
}

void export_fractint(Text *text, const System *system, const char *tag, RowFunction row_of) {
    for (const char *at = system->name; *at; at++) {
        text_append_bytes(text, strchr("{}();", *at) || (unsigned char)*at <= ' ' ? "_" : at, 1);
    }
    text_printf(text, "%s {\n", tag);
    for (size_t i = 0; i < system->ifs.count; i++) {
        text_append(text, "  ");
        export_row(text, row_of(system, i), " ");
        text_append(text, "\n");
    }
    text_append(text, "}\n");
}

void export_scene_head(Text *text, const char *key) {
    text_printf(text, "version: 1\nlayers:\n  - type: ifs\n    system:\n      %s:\n", key);
}

void export_palette(Text *text, const Track *track, const char *indent) {
    const Palette *palette = track_value_at(track, 0).palette;
    text_printf(text, "%spalette:\n", indent);
    for (size_t i = 0; i < palette->count; i++) {
        const Color color = track_color(&palette->colors[i], 0);
        text_printf(text, "%s  - {color: \"#%02lx%02lx%02lx%02lx\", at: ", indent, lround(255 * color.r),
                    lround(255 * color.g), lround(255 * color.b), lround(255 * color.a));
        text_append_number(text, palette->positions[i]);
        text_append(text, "}\n");
    }
}

void export_json_maps(Json object, const System *system, RowFunction row_of) {
    const Json maps = json_add_array(object, "maps");
    for (size_t i = 0; i < system->ifs.count; i++) {
        const MapRow row = row_of(system, i);
        json_add_row(maps, NULL, row.numbers, row.count, JSON_EXACT);
    }
}

void export_json_bounds(Json object, Box bounds) {
    const double edges[] = {bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y};
    json_add_row(object, "bounds", edges, COUNT_OF(edges), BOUNDS_DIGITS);
}

Box tidy_bounds(Box bounds) {
    const double grain = exp10(floor(log10(larger(box_longer_side(bounds), 1e-200))) - 9);
    double *const edges[] = {&bounds.min.x, &bounds.min.y, &bounds.max.x, &bounds.max.y};
    for (size_t i = 0; i < COUNT_OF(edges) && box_longer_side(bounds) > 0; i++) {
        *edges[i] = round(*edges[i] / grain) * grain + 0.0;
    }
    return bounds;
}
