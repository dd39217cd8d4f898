#include "property/palette.h"

#include "base/color_blend.h"
#include "import/palette_file.h"
#include "property/builtin.h"
#include "property/files.h"
#include "property/types.h"

#include <stdlib.h>

enum { STOP_COLOR, STOP_AT };

static const Property stop_properties[] = {
    [STOP_COLOR] = {"color", &color_type, NULL, "The color.", .required = true},
    [STOP_AT] = {"at", &constant_type, NULL, "Its place along the palette.", 0, 1, .required = true},
};

const PropertyTable stop_table = PROPERTY_TABLE(
    "stop", "An item of a palette or a gradient may be a mapping, to place it. Plain colors spread evenly.",
    stop_properties, NULL);

enum { GRADIENT_COLORS, GRADIENT_SHAPE, GRADIENT_ANGLE, GRADIENT_CENTER, GRADIENT_RADIUS };

static const char *const gradient_shapes[] = {"linear", "radial", NULL};

static const Property gradient_properties[] = {
    [GRADIENT_COLORS] = {"gradient", &palette_type, NULL, "Its colors, from the top or from the center.",
                         .required = true},
    [GRADIENT_SHAPE] = {"shape", &choice_type, "linear", "Along a line, or outward from a point.",
                        .choices = gradient_shapes},
    [GRADIENT_ANGLE] = {"angle", &number_type, "-90",
                        "Where a linear gradient runs to: -90 is down and 0 is right."},
    [GRADIENT_CENTER] = {"center", &point_type, "[0, 0]",
                         "A radial gradient's center, from the middle of the area."},
    [GRADIENT_RADIUS] = {"radius", &number_type, "0",
                         "A radial gradient's radius; 0 reaches the farthest corner.", 0, 1e6},
};

const PropertyTable gradient_table = PROPERTY_TABLE(
    "gradient", "Stands wherever the type is paint. Colors mix in Oklab.", gradient_properties, NULL);

static bool read_stop(Reader *reader, const Property *property, const Node *node, Track *color,
                      double *position) {
    if (!node_find(node, "color") && !node_find(node, "at")) {
        *position = NAN;
        return track_read(reader, &(Property){.key = property->key, .type = &color_type}, node, color);
    }
    Properties stop;
    if (!properties_read(reader, &stop_table, node, &stop)) {
        return false;
    }
    *color = stop.tracks[STOP_COLOR];
    *position = property_value(&stop, STOP_AT).number;
    return true;
}

/* Spreads the unplaced stops between the placed ones; false if those go backward. */
static bool place_stops(double *positions, size_t count) {
    positions[0] = isnan(positions[0]) ? 0 : positions[0];
    positions[count - 1] = isnan(positions[count - 1]) ? 1 : positions[count - 1];
    size_t last = 0;
    for (size_t i = 1; i < count; i++) {
        if (positions[i] < positions[last]) {
            return false;
        }
        if (!isnan(positions[i])) {
            for (size_t j = last + 1; j < i; j++) {
                positions[j] = lerp(positions[last], positions[i], (double)(j - last) / (double)(i - last));
            }
            last = i;
        }
    }
    return true;
}

static bool read_colors(Reader *reader, const Property *property, const Node *list, Track *track) {
    if (list->count == 0 || list->count > MOST_STOPS) {
        return FAIL(reader->report, list->place, "%s: expected from 1 to %d colors, found %zu", property->key,
                    MOST_STOPS, list->count);
    }
    Palette *palette = ARENA_NEW(reader->arena, Palette, 1);
    Track *colors = ARENA_NEW(reader->arena, Track, list->count);
    double *positions = ARENA_NEW(reader->arena, double, list->count);
    if (!palette || !colors || !positions) {
        return fail_no_memory(reader->report);
    }
    bool read = true;
    for (size_t i = 0; i < list->count; i++) {
        read = read_stop(reader, property, list->entries[i].value, &colors[i], &positions[i]) && read;
    }
    *palette = (Palette){colors, positions, list->count};
    track->value.palette = palette;
    return read && (place_stops(positions, list->count) ||
                    FAIL(reader->report, list->place, "%s: each \"at\" must be no less than the one before",
                         property->key));
}

/* From the function if there is one, and otherwise from the stops. */
static bool make_palette(Reader *reader, const Stop *stops, ColorFunction function, size_t count,
                         Track *track) {
    Palette *palette = ARENA_NEW(reader->arena, Palette, 1);
    Track *colors = ARENA_NEW(reader->arena, Track, count);
    double *positions = ARENA_NEW(reader->arena, double, count);
    if (!palette || !colors || !positions) {
        return fail_no_memory(reader->report);
    }
    for (size_t i = 0; i < count; i++) {
        colors[i].value.color = function.at ? function.at(function.source, i, reader->span.start)
                                            : theme_recolor(reader->theme, stops[i].color, reader->color_use);
        positions[i] = function.at ? (double)i / (double)(count - 1) : stops[i].position;
    }
    *palette = (Palette){colors, positions, count, function};
    track->value.palette = palette;
    return true;
}

bool palette_of_stops(Reader *reader, const Stops *stops, Track *track) {
    return make_palette(reader, stops->items, (ColorFunction){NULL}, stops->count, track);
}

bool palette_of_function(Reader *reader, ColorFunction function, size_t count, Track *track) {
    return function.at && make_palette(reader, NULL, function, count, track);
}

static bool read_from_file(Reader *reader, const Node *name, Track *track) {
    const FileEntry *entry = reader_open_entry(reader, name, palette_file_split);
    Stops *stops = malloc(sizeof *stops);
    const bool read = entry && (stops || fail_no_memory(reader->report)) &&
                      stops_of_entry(entry, stops, reader->report) && palette_of_stops(reader, stops, track);
    free(stops);
    return read;
}

static bool read_palette(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind == NODE_LIST) {
        return read_colors(reader, property, node, track);
    }
    if (node->kind != NODE_SCALAR || !node->text[0]) {
        return fail_expected(reader, property, node, "a palette's name or a list of colors");
    }
    if (node->text[0] != '#' && looks_like_file(node->text)) {
        return read_from_file(reader, node, track);
    }
    const Theme theme = reader->theme;
    const bool by_theme = string_equals(node->text, "theme");
    const Node name = node_scalar(by_theme ? theme_palette(theme) : node->text, node->place);
    const Node *colors = builtin_entry(reader, "palettes", &reader->palettes, "palette", &name);
    reader->theme.recolor = by_theme ? RECOLOR_NONE : theme.recolor; // its colors are for telling apart
    const bool read = colors && read_colors(reader, property, colors, track);
    reader->theme = theme;
    return read;
}

static bool read_paint(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind == NODE_LIST) {
        return fail_expected(reader, property, node, "a color or {gradient: [...]}");
    }
    if (node->kind == NODE_SCALAR) {
        return color_type.read(reader, property, node, track);
    }
    track->kind = TRACK_SECTION;
    track->value.properties = properties_read_new(reader, &gradient_table, node);
    return track->value.properties != NULL;
}

const ValueType palette_type = {
    "palette", true, false, read_palette,
    .schema =
        "{'type': 'string'}, {'type': 'array', 'items': {'anyOf': [{'type': 'string'}, <stop>, <moving>]}}"};
const ValueType paint_type = {"paint", true, false, read_paint, .schema = "{'type': 'string'}, <gradient>"};

Color palette_color(const Palette *palette, size_t index, double time) {
    return palette->function.at ? palette->function.at(palette->function.source, index, time)
                                : track_color(&palette->colors[index], time);
}

static Color palette_at(const Palette *palette, double position, double time) {
    size_t next = 0;
    while (next < palette->count && palette->positions[next] <= position) {
        next++;
    }
    if (next == 0 || next == palette->count) {
        return palette_color(palette, next ? next - 1 : 0, time);
    }
    const double start = palette->positions[next - 1];
    return color_mix(palette_color(palette, next - 1, time), palette_color(palette, next, time),
                     (position - start) / (palette->positions[next] - start));
}

/* With keys mixed in a straight line, as a gradient's are. */
static Color straight_at(const Track *track, double position, double time) {
    if (track->kind != TRACK_KEYS) {
        return palette_at(track->value.palette, position, time);
    }
    const Between between = track_locate(track, time);
    return color_mix(straight_at(between.from, position, time), straight_at(between.to, position, time),
                     between.share);
}

static Color straight_item(const Track *track, size_t index, double time) {
    if (track->kind != TRACK_KEYS) {
        return palette_color(track->value.palette, index % track->value.palette->count, time);
    }
    const Between between = track_locate(track, time);
    return color_mix(straight_item(between.from, index, time), straight_item(between.to, index, time),
                     between.share);
}

static HueWay way_between_palettes(const Track *from, const Track *to, double time) {
    enum { SAMPLES = 33 };
    Color first[SAMPLES];
    Color last[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
        first[i] = straight_at(from, i / (SAMPLES - 1.0), time);
        last[i] = straight_at(to, i / (SAMPLES - 1.0), time);
    }
    return hue_way_between(first, last, SAMPLES);
}

/* Evenly spaced places along a palette. */
typedef struct Places {
    double first, step;
    size_t count; /* at most MOST_PALETTE_SAMPLES */
} Places;

static void sample(const Track *track, Places places, double time, Color *colors);

static void sample_blend(const PaletteBlend *blend, Places places, double time, Color *colors) {
    sample(blend->from, places, time, colors);
    if (blend->share == 0) {
        return;
    }
    Color coming[MOST_PALETTE_SAMPLES];
    sample(blend->to, places, time, coming);
    const HueWay way = way_between_palettes(blend->from, blend->to, blend->moment);
    for (size_t i = 0; i < places.count; i++) {
        colors[i] = color_blend(colors[i], coming[i], way, blend->share);
    }
}

static PaletteBlend blend_of_keys(const Track *track, double time) {
    const Between between = track_locate(track, time);
    return (PaletteBlend){between.from, between.to, between.share, track_midway(track, time)};
}

static void sample(const Track *track, Places places, double time, Color *colors) {
    if (track->kind == TRACK_KEYS) {
        const PaletteBlend blend = blend_of_keys(track, time);
        sample_blend(&blend, places, time, colors);
        return;
    }
    for (size_t i = 0; i < places.count; i++) {
        colors[i] = palette_at(track->value.palette, places.first + (double)i * places.step, time);
    }
}

Color track_palette_at(const Track *track, double position, double time) {
    Color color;
    sample(track, (Places){position, 0, 1}, time, &color);
    return color;
}

void palette_blend_sample(const PaletteBlend *blend, double time, Color *colors, size_t count) {
    sample_blend(blend, (Places){0, 1 / (double)(count - 1), count}, time, colors);
}

static bool item_moves(const Track *track, size_t index) {
    return track->kind == TRACK_KEYS ||
           track->value.palette->colors[index % track->value.palette->count].kind == TRACK_KEYS;
}

/* Items that change meanwhile are followed from the blend's moment, or they might come to lie on its seam. */
static HueWay way_between_items(const PaletteBlend *blend, size_t from_index, size_t to_index, double time) {
    enum { STEPS = 8 };
    const int steps = item_moves(blend->from, from_index) || item_moves(blend->to, to_index) ? STEPS : 0;
    HueWay way = {0};
    for (int step = 0; step <= steps; step++) {
        const double moment = lerp(blend->moment, time, (double)step / STEPS);
        const Color first = track_palette_item(blend->from, from_index, moment);
        const Color last = track_palette_item(blend->to, to_index, moment);
        way = step ? hue_way_follow(way, first, last) : hue_way_between(&first, &last, 1);
    }
    return way;
}

Color palette_blend_items(const PaletteBlend *blend, size_t from_index, size_t to_index, double time) {
    const Color from = track_palette_item(blend->from, from_index, time);
    if (blend->share == 0) {
        return from;
    }
    return color_blend(from, track_palette_item(blend->to, to_index, time),
                       way_between_items(blend, from_index, to_index, time), blend->share);
}

Color track_palette_item(const Track *track, size_t index, double time) {
    if (track->kind != TRACK_KEYS) {
        return straight_item(track, index, time);
    }
    const PaletteBlend blend = blend_of_keys(track, time);
    return palette_blend_items(&blend, index, index, time);
}

static Paint gradient_at(const Properties *gradient, double time) {
    Paint paint = {.kind = property_value(gradient, GRADIENT_SHAPE).choice ? PAINT_RADIAL : PAINT_LINEAR,
                   .angle = radians(property_number(gradient, GRADIENT_ANGLE, time)),
                   .center = property_point(gradient, GRADIENT_CENTER, time),
                   .radius = property_number(gradient, GRADIENT_RADIUS, time)};
    for (int i = 0; i < PAINT_STOPS; i++) {
        paint.stops[i] = straight_at(&gradient->tracks[GRADIENT_COLORS], i / (PAINT_STOPS - 1.0), time);
    }
    return paint;
}

Paint track_paint(const Track *track, double time) {
    if (track->kind != TRACK_KEYS) {
        return track->kind == TRACK_SECTION ? gradient_at(track->value.properties, time)
                                            : paint_solid(track->value.color);
    }
    const Between between = track_locate(track, time);
    const Paint from = track_paint(between.from, time);
    if (between.share == 0) {
        return from;
    }
    const Paint to = track_paint(between.to, time);
    return paint_mix(&from, &to, between.share);
}

typedef bool (*TrackTest)(const Track *track);

static bool holds_at_every_key(const Track *track, TrackTest test) {
    if (track->kind != TRACK_KEYS) {
        return test(track);
    }
    for (size_t i = 0; i < track->count; i++) {
        if (!holds_at_every_key(&track->keys[i].value, test)) {
            return false;
        }
    }
    return true;
}

static bool color_is_opaque(const Track *track) {
    return track->value.color.a == 1;
}

static bool palette_is_opaque(const Track *track) {
    for (size_t i = 0; i < track->value.palette->count; i++) {
        if (!holds_at_every_key(&track->value.palette->colors[i], color_is_opaque)) {
            return false;
        }
    }
    return true;
}

static bool one_paint_is_opaque(const Track *track) {
    return track->kind == TRACK_SECTION
               ? holds_at_every_key(&track->value.properties->tracks[GRADIENT_COLORS], palette_is_opaque)
               : color_is_opaque(track);
}

bool track_paint_is_opaque(const Track *track) {
    return holds_at_every_key(track, one_paint_is_opaque);
}
