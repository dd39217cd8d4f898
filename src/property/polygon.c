#include "property/polygon.h"

#include "property/types.h"

enum { MOST_SIDES = 1000, MOST_POINTS = 100000 };

static const Property regular_properties[] = {
    {"sides", &whole_type, NULL, "How many.", 3, MOST_SIDES, .required = true},
};

static const PropertyTable regular_table = PROPERTY_TABLE("a regular polygon", "", regular_properties, NULL);

bool polygon_store(Reader *reader, const Vec2 *points, size_t count, Track *track) {
    Track *items = ARENA_NEW(reader->arena, Track, 3 * count);
    if (!items) {
        return fail_no_memory(reader->report);
    }
    for (size_t i = 0; i < count; i++) {
        Track *coordinates = items + count + 2 * i;
        coordinates[0].value.number = points[i].x;
        coordinates[1].value.number = points[i].y;
        items[i] = (Track){.kind = TRACK_LIST, .parts = coordinates, .count = 2};
    }
    *track = (Track){TRACK_LIST, true, track->place, .value.flag = count > 2, .parts = items, .count = count};
    return true;
}

static bool store_regular(Reader *reader, size_t sides, Track *track) {
    Vec2 corners[MOST_SIDES];
    regular_polygon(corners, sides);
    return polygon_store(reader, corners, sides, track);
}

static bool read_named(Reader *reader, const Property *property, const Node *node, Track *track) {
    enum { TRIANGLE, SQUARE, LINE, BOX };
    static const char *const names[] = {"triangle", "square", "line", "box", NULL};
    static const Vec2 line[] = {{0, 0}, {1, 0}};
    static const Vec2 box[] = {{0, 0}, {2, 0}, {2, 1}, {0, 1}};
    switch (words_find(names, node->text)) {
    case TRIANGLE:
        return store_regular(reader, 3, track);
    case SQUARE:
        return store_regular(reader, 4, track);
    case LINE:
        return polygon_store(reader, line, COUNT_OF(line), track);
    case BOX:
        return polygon_store(reader, box, COUNT_OF(box), track);
    default:
        report_unknown(reader->report, node->place, property->key, words_suggest(names, node->text),
                       "expected triangle, square, line, box, {sides: N} or a list of points");
        return false;
    }
}

static bool read_polygon(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind == NODE_SCALAR) {
        return read_named(reader, property, node, track);
    }
    if (node->kind == NODE_MAPPING) {
        Properties regular;
        return properties_read(reader, &regular_table, node, &regular) &&
               store_regular(reader, (size_t)property_value(&regular, 0).number, track);
    }
    if (node->count < 2 || node->count > MOST_POINTS) {
        return FAIL(reader->report, node->place, "%s: expected from 2 to %d points, found %zu", property->key,
                    MOST_POINTS, node->count);
    }
    const bool read =
        track_read_list(reader, &(Property){.key = property->key, .type = &point_type}, node, track);
    track->value.flag = true;
    return read;
}

#define POLYGON_SCHEMA                                                                                    \
    "{'type': 'string'}, {'type': 'array', 'items': {'anyOf': [<point>, <moving>]}}, {'type': 'object', " \
    "'required': ['sides']}"

const ValueType polygon_type = {"polygon", false, false, read_polygon, .schema = POLYGON_SCHEMA};
const ValueType keyed_polygon_type = {"polygon", true, false, read_polygon, .schema = POLYGON_SCHEMA};

void track_polygon(const Track *track, double time, Polyline *points) {
    for (size_t i = 0; i < track->count; i++) {
        polyline_add(points, track_point(&track->parts[i], time));
    }
}
