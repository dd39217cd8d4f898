#include "system/map.h"

#include "fractal/flame_blend.h"
#include "property/types.h"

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
    MAP_SHADE,
    MAP_VARIATIONS,
    MAP_POST,
    MAP_COLOR_SPEED,
    MAP_OPACITY,
    MAP_XAOS,
    MAP_SPINS
};

static void report_unknown_variation(Reader *reader, const Node *key) {
    Suggestion suggestion = {.word = key->text};
    for (const VariationKind *kind = variation_kinds; kind->name; kind++) {
        suggestion_offer(&suggestion, kind->name);
    }
    report_unknown(reader->report, key->place, "variation or parameter", suggestion,
                   "see `frostfern list variations`");
}

static bool has_weight(const VariationParameter *given, size_t count, const Variation *owner) {
    bool has = false;
    for (size_t i = 0; i < count; i++) {
        has = has || (given[i].index < 0 && given[i].kind == owner->kind && given[i].stage == owner->stage);
    }
    return has;
}

/* A list of numbers, each with the VariationParameter that it sets in its place in value.parameters. */
static bool read_variations(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind != NODE_MAPPING || node->count > MOST_VARIATIONS * (MOST_PARAMETERS + 1)) {
        return fail_expected(reader, property, node, "a mapping such as {julian: 1, julian_power: 3}");
    }
    VariationParameter *parameters = ARENA_NEW(reader->arena, VariationParameter, node->count);
    bool read = (parameters || fail_no_memory(reader->report)) &&
                track_read_list(reader, &(Property){.key = property->key, .type = &number_type}, node, track);
    size_t weights = 0;
    for (size_t i = 0; i < node->count && read; i++) {
        const Node *key = node->entries[i].key;
        read = variation_parameter_find(key->text, &parameters[i]);
        if (!read) {
            report_unknown_variation(reader, key);
        }
        weights += parameters[i].index < 0;
    }
    for (size_t i = 0; i < node->count && read; i++) {
        const Node *key = node->entries[i].key;
        const Variation owner = {parameters[i].kind, .stage = parameters[i].stage};
        read = has_weight(parameters, node->count, &owner) ||
               FAIL(reader->report, key->place, "%s needs a weight for %s", key->text,
                    variation_name(&owner).text);
    }
    track->value.parameters = parameters;
    return read && (weights <= MOST_VARIATIONS ||
                    FAIL(reader->report, node->place, "a map has at most %d variations", MOST_VARIATIONS));
}

static bool read_xaos(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind != NODE_LIST) {
        return fail_expected(reader, property, node, "a list with a factor for each map");
    }
    return track_read_list(reader, &(Property){property->key, &number_type, .min = 0, .max = 1e12}, node,
                           track);
}

static const ValueType variations_type = {
    "mapping of numbers", false, false, read_variations, .schema = "{'type': 'object'}", .has_square = true};
static const ValueType xaos_type = {"list of numbers", false, false, read_xaos,
                                    .schema = "{'type': 'array', 'items': {'anyOf': [<number>, <moving>]}}"};

static const Property map_properties[] = {
    [MAP_A] = {"a", &number_type, "0",
               "x' = a x + b y + e. A map with `variations` and none of a, b, c and d has the identity."},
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
    [MAP_SHADE] = {"color", &number_type, NULL,
                   "Where on the palette it pulls its points. Maps spread evenly by default.", 0, 1},
    [MAP_VARIATIONS] = {"variations", &variations_type, NULL,
                        "Makes it a flame's map: weights and parameters, as in `{julian: 1, julian_power: "
                        "3}`. They act after the affine part, and add up; those named `pre_` or `post_` act "
                        "in turn, before that sum or on it."},
    [MAP_POST] = {"post", &map_type, NULL, "In a flame, an affine map after the variations."},
    [MAP_COLOR_SPEED] =
        {"color_speed", &number_type, "0.5",
         "In a flame, how far it pulls a point's color toward its own. On a final map, 0 by default.", -1e12,
         1e12},
    [MAP_OPACITY] = {"opacity", &number_type, "1",
                     "In a flame, how much its points show: as in flam3, 0.5 leaves a tenth of them. On a "
                     "final map, the chance that it applies.",
                     0, 1e12},
    [MAP_XAOS] = {"xaos", &xaos_type, NULL, "In a flame, a factor on each map's weight after this one."},
    [MAP_SPINS] = {"spins", &flag_type, "true", "Whether the system's `spin` turns it."},
};

const PropertyTable map_table = PROPERTY_TABLE(
    "map", "One map: a row `[a, b, c, d, e, f, p]`, where p may be left out, or a mapping of these keys.",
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

const ValueType map_type = {"map", true, false, read_map,
                            .schema = "{'type': 'array', 'minItems': 6, 'maxItems': 7}, <map>"};

bool map_has_weight(const Track *track) {
    return track->kind == TRACK_KEYS ? map_has_weight(&track->keys[0].value)
                                     : property_given(track->value.properties, MAP_P);
}

/* A flame's map that says nothing of its matrix leaves points where they are. */
static bool has_matrix(const Properties *map) {
    return !property_given(map, MAP_VARIATIONS) || property_given(map, MAP_A) || property_given(map, MAP_B) ||
           property_given(map, MAP_C) || property_given(map, MAP_D);
}

static Affine affine_at(const Properties *map, double time) {
    Affine m = {property_number(map, MAP_A, time),
                property_number(map, MAP_B, time),
                property_number(map, MAP_C, time),
                property_number(map, MAP_D, time),
                0,
                0};
    if (!has_matrix(map) || property_given(map, MAP_SCALE) || property_given(map, MAP_ROTATION) ||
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

bool map_is_flame(const Track *track) {
    bool flame = false;
    for (size_t i = 0; track->kind == TRACK_KEYS && i < track->count; i++) {
        flame = flame || map_is_flame(&track->keys[i].value);
    }
    for (size_t key = MAP_VARIATIONS; track->kind != TRACK_KEYS && key <= MAP_XAOS; key++) {
        flame = flame || property_given(track->value.properties, key);
    }
    return flame;
}

bool map_spins(const Track *track) {
    return track->kind == TRACK_KEYS ? map_spins(&track->keys[0].value)
                                     : property_value(track->value.properties, MAP_SPINS).flag;
}

static FlameMap flame_map_at(const Properties *own, const FlameMap *usual, double time) {
    FlameMap map = *usual;
    const Track *variations = &own->tracks[MAP_VARIATIONS];
    map.pre = affine_at(own, time);
    map.post =
        property_given(own, MAP_POST) ? track_map(&own->tracks[MAP_POST], 0, time).affine : AFFINE_IDENTITY;
    map.weight = property_given(own, MAP_P) ? property_number(own, MAP_P, time) : usual->weight;
    map.color = property_given(own, MAP_SHADE) ? property_number(own, MAP_SHADE, time) : usual->color;
    map.color_speed = property_given(own, MAP_COLOR_SPEED) ? property_number(own, MAP_COLOR_SPEED, time)
                                                           : usual->color_speed;
    map.opacity = property_number(own, MAP_OPACITY, time);
    map.spins = property_value(own, MAP_SPINS).flag;
    map.variation_count = !variations->given;
    for (int pass = 0; pass < 2; pass++) { // weights, then parameters
        for (size_t i = 0; i < variations->count; i++) {
            if ((variations->value.parameters[i].index >= 0) == pass) {
                flame_map_set(&map, variations->value.parameters[i],
                              track_number(&variations->parts[i], time));
            }
        }
    }
    flame_map_complete(&map);
    return map;
}

FlameMap track_flame_map(const Track *track, const FlameMap *usual, double time) {
    if (track->kind != TRACK_KEYS) {
        return flame_map_at(track->value.properties, usual, time);
    }
    const Between between = track_locate(track, time);
    const FlameMap from = track_flame_map(between.from, usual, time);
    const FlameMap to = track_flame_map(between.to, usual, time);
    return flame_map_blend(&from, &to, false, clamp(between.share, 0, 1));
}

double track_xaos(const Track *track, size_t next, double time) {
    if (track->kind == TRACK_KEYS) {
        const Between between = track_locate(track, time);
        return lerp(track_xaos(between.from, next, time), track_xaos(between.to, next, time),
                    clamp(between.share, 0, 1));
    }
    const Track *xaos = &track->value.properties->tracks[MAP_XAOS];
    return next < xaos->count ? larger(track_number(&xaos->parts[next], time), 0) : 1;
}
