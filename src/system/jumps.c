#include "system/jumps.h"

#include "fractal/koch.h"
#include "property/polygon.h"
#include "property/types.h"

static bool read_corners(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind == NODE_LIST && node->count <= IFS_MOST_MAPS) {
        return polygon_type.read(reader, property, node, track);
    }
    if (node->kind != NODE_SCALAR) {
        return fail_expected(reader, property, node, "a number, or a list of up to 1024 points");
    }
    if (!whole_type.read(reader, &(Property){property->key, &whole_type, .min = 2, .max = IFS_MOST_MAPS},
                         node, track)) {
        return false;
    }
    // A regular polygon starts at its lower right, and the corner before that is to come first.
    Vec2 corners[IFS_MOST_MAPS + 1];
    const size_t count = (size_t)track->value.number;
    regular_polygon(corners + 1, count);
    corners[0] = corners[count];
    return polygon_store(reader, corners, count, track);
}

const ValueType corners_type = {"whole number, or list of [x, y]", false, false, read_corners,
                                .schema =
                                    "<number>, {'type': 'array', 'items': {'anyOf': [<point>, <moving>]}}"};

void jumps_fill_maps(const Track *corners, const Track *ratio, double time, Ifs ifs) {
    const double share = track_number(ratio, time);
    for (size_t i = 0; i < ifs.count; i++) {
        const Vec2 shift = vec_scale(track_point(&corners->parts[i], time), share);
        ifs.maps[i] =
            (IfsMap){{1 - share, 0, 0, 1 - share, shift.x, shift.y}, 1, (double)i / (double)(ifs.count - 1)};
    }
}
