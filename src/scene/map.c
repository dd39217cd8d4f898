#include "scene/map.h"

#include "scene/types.h"

enum {
    MAP_A,
    MAP_B,
    MAP_C,
    MAP_D,
    MAP_E,
    MAP_F,
    MAP_P,
    MAP_SCALE,
    MAP_ROTATION,
    MAP_SHEAR,
    MAP_TRANSLATION,
    MAP_SHADE
};

static const Property map_properties[] = {
    [MAP_A] = {"a", &number_type, "0", "x' = a x + b y + e"},
    [MAP_B] = {"b", &number_type, "0", "See a."},
    [MAP_C] = {"c", &number_type, "0", "y' = c x + d y + f"},
    [MAP_D] = {"d", &number_type, "0", "See c."},
    [MAP_E] = {"e", &number_type, "0", "The shift in x."},
    [MAP_F] = {"f", &number_type, "0", "The shift in y."},
    [MAP_P] = {"p", &number_type, NULL,
               "Its weight. Give one on every map or on none; without, weights follow area.", 0,
               LARGEST_NUMBER},
    [MAP_SCALE] = {"scale", &pair_type, "1",
                   "Instead of the letters: applied first. A negative one mirrors."},
    [MAP_ROTATION] = {"rotation", &number_type, "0", "Degrees, applied after scale and shear."},
    [MAP_SHEAR] = {"shear", &number_type, "0", "Adds this much of y to x, after the scale."},
    [MAP_TRANSLATION] = {"translation", &point_type, NULL, "The shift, applied last."},
    [MAP_SHADE] = {"shade", &number_type, NULL,
                   "Where on the palette it pulls its points. Maps spread evenly by default.", 0, 1},
};

const PropertyTable map_table = PROPERTY_TABLE(
    "map",
    "One affine map: a row `[a, b, c, d, e, f, p]`, where p may be left out, or a mapping of these keys.",
    map_properties, NULL);

static bool check_one_form(Reader *reader, const Properties *map) {
    for (size_t letter = MAP_A; letter <= MAP_F; letter++) {
        const size_t first = letter < MAP_E ? MAP_SCALE : MAP_TRANSLATION;
        const size_t last = letter < MAP_E ? MAP_SHEAR : MAP_TRANSLATION;
        for (size_t part = first; part <= last; part++) {
            if (!properties_exclusive(reader, map, letter, part)) {
                return false;
            }
        }
    }
    return true;
}

static const Properties *read_row(Reader *reader, const Node *row) {
    if (row->count != MAP_P && row->count != MAP_P + 1) {
        report_error(reader->report, row->place,
                     "a map is [a, b, c, d, e, f] or [a, b, c, d, e, f, p]; this has %zu numbers",
                     row->count);
        return NULL;
    }
    Node keys[MAP_P + 1];
    Entry entries[MAP_P + 1];
    for (size_t i = 0; i < row->count; i++) {
        keys[i] = node_scalar(map_properties[i].key, row->place);
        entries[i] = (Entry){&keys[i], row->entries[i].value};
    }
    const Node mapping = {NODE_MAPPING, row->place, "", .entries = entries, .count = row->count};
    return properties_read_new(reader, &map_table, &mapping);
}

static bool read_map(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind == NODE_SCALAR) {
        return fail_expected(reader, property, node, "a map [a, b, c, d, e, f, p]");
    }
    track->value.properties =
        node->kind == NODE_LIST ? read_row(reader, node) : properties_read_new(reader, &map_table, node);
    return track->value.properties && check_one_form(reader, track->value.properties);
}

const ValueType map_type = {"map", true, false, read_map};

bool map_has_weight(const Track *track) {
    return track->kind == TRACK_KEYS ? map_has_weight(&track->keys[0].value)
                                     : property_given(track->value.properties, MAP_P);
}

static Affine affine_at(const Properties *map, double time) {
    Affine m = {property_number(map, MAP_A, time),
                property_number(map, MAP_B, time),
                property_number(map, MAP_C, time),
                property_number(map, MAP_D, time),
                0,
                0};
    if (property_given(map, MAP_SCALE) || property_given(map, MAP_ROTATION) ||
        property_given(map, MAP_SHEAR)) {
        const Vec2 scale = property_point(map, MAP_SCALE, time);
        const Affine sheared = {scale.x, property_number(map, MAP_SHEAR, time) * scale.y, 0, scale.y, 0, 0};
        m = affine_compose(affine_rotation(radians(property_number(map, MAP_ROTATION, time))), sheared);
    }
    const Vec2 shift = property_point(map, MAP_TRANSLATION, time);
    m.e = shift.x + property_number(map, MAP_E, time);
    m.f = shift.y + property_number(map, MAP_F, time);
    return m;
}

IfsMap track_map(const Track *track, double shade, double time) {
    if (track->kind != TRACK_KEYS) {
        const Properties *map = track->value.properties;
        return (IfsMap){affine_at(map, time), property_number(map, MAP_P, time),
                        property_given(map, MAP_SHADE) ? property_number(map, MAP_SHADE, time) : shade};
    }
    const Between between = track_locate(track, time);
    const IfsMap from = track_map(between.from, shade, time);
    const IfsMap to = track_map(between.to, shade, time);
    return (IfsMap){affine_lerp(from.affine, to.affine, between.share),
                    lerp(from.weight, to.weight, between.share),
                    clamp(lerp(from.shade, to.shade, between.share), 0, 1)};
}
