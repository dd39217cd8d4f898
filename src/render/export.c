#include "render/export.h"

#include "scene/palette.h"

#include <string.h>

static size_t numbers_of(const System *system, size_t map, double numbers[SOLID_NUMBERS + 1]) {
    const Affine m = system->ifs.maps[map].affine;
    const double plane[] = {m.a, m.b, m.c, m.d, m.e, m.f};
    const size_t count = system->solid ? SOLID_NUMBERS : COUNT_OF(plane);
    memcpy(numbers, plane, sizeof plane);
    if (system->solid) {
        space_map_numbers(&system->solid->maps[map], numbers);
    }
    numbers[count] = system->ifs.maps[map].weight;
    return count + 1;
}

void append_map_numbers(Text *text, const System *system, size_t map, const char *separator) {
    double numbers[SOLID_NUMBERS + 1];
    const size_t count = numbers_of(system, map, numbers);
    for (size_t i = 0; i < count; i++) {
        text_append(text, i ? separator : "");
        text_append_number(text, numbers[i]);
    }
}

void export_ifs(Text *text, const System *system) {
    for (const char *at = system->name; *at; at++) {
        text_append_bytes(text, strchr("{}();", *at) || (unsigned char)*at <= ' ' ? "_" : at, 1);
    }
    text_append(text, system->solid ? " (3D) {\n" : " {\n");
    for (size_t i = 0; i < system->ifs.count; i++) {
        text_append(text, "  ");
        append_map_numbers(text, system, i, " ");
        text_append(text, "\n");
    }
    text_append(text, "}\n");
}

void export_csv(Text *text, const System *system) {
    text_append(text, "a,b,c,d,e,f,p\n");
    for (size_t i = 0; i < system->ifs.count; i++) {
        append_map_numbers(text, system, i, ",");
        text_append(text, "\n");
    }
}

static void append_palette(Text *text, const Track *track) {
    const Palette *palette =
        track_locate(track, 0).from->kind == TRACK_VALUE ? track_locate(track, 0).from->value.palette : NULL;
    text_append(text, palette ? "      palette:\n" : "");
    for (size_t i = 0; palette && i < palette->count; i++) {
        const Color color = track_color(&palette->colors[i], 0);
        text_printf(text, "        - {color: \"#%02lx%02lx%02lx%02lx\", at: ", lround(255 * color.r),
                    lround(255 * color.g), lround(255 * color.b), lround(255 * color.a));
        text_append_number(text, palette->positions[i]);
        text_append(text, "}\n");
    }
}

static void append_plane_map(Text *text, const System *system, size_t map) {
    double numbers[SOLID_NUMBERS + 1];
    const size_t count = numbers_of(system, map, numbers);
    for (size_t i = 0; i < count; i++) {
        text_printf(text, "%s%c: ", i ? ", " : "{", "abcdefp"[i]);
        text_append_number(text, numbers[i]);
    }
    text_append(text, ", shade: ");
    text_append_number(text, system->ifs.maps[map].shade);
    text_append(text, "}\n");
}

void export_yaml(Text *text, const System *system) {
    text_printf(text, "version: 1\nlayers:\n  - type: ifs\n    system:\n      %s:\n",
                system->solid ? "maps3d" : "maps");
    for (size_t i = 0; i < system->ifs.count; i++) {
        text_append(text, system->solid ? "        - [" : "        - ");
        if (system->solid) {
            append_map_numbers(text, system, i, ", ");
            text_append(text, "]\n");
        } else {
            append_plane_map(text, system, i);
        }
    }
    append_palette(text, system->palette);
}
