#include "paint/framing.h"

#include "system/affine.h"
#include "system/kind.h"

/* Numbers from 1, then optionally more of them in parentheses. Without those, all of them repeat. */
static bool parse_address(const char *text, PointAddress *address) {
    *address = (PointAddress){0};
    bool cycling = false;
    const char *at = skip_spaces(text);
    while (*at && *at != ')' && address->count < POINT_ADDRESS_LONGEST) {
        if (*at == '(' && !cycling) {
            cycling = true;
            address->cycle = address->count;
            at = skip_spaces(at + 1);
        }
        double digit = 0;
        at = number_scan(at, &digit);
        if (!at || digit < 1 || digit > IFS_MOST_MAPS || digit != floor(digit)) {
            return false;
        }
        address->digits[address->count++] = (size_t)digit - 1;
        at = skip_spaces(at);
    }
    return address->count > address->cycle && string_equals(at, cycling ? ")" : "");
}

static bool read_anchor(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind != NODE_SCALAR) {
        return track_read(reader, &(Property){.key = property->key, .type = &point_type}, node, track);
    }
    PointAddress address;
    track->value.text = node->text;
    return parse_address(node->text, &address) ||
           fail_expected(reader, property, node,
                         "[x, y], or an address of numbers from 1 such as \"3 (2 4)\"");
}

const ValueType anchor_type = {"[x, y] or address",          true, true, read_anchor, .reads_motion = true,
                               .schema = "<scalar>, <point>"};

static bool is_address(const Track *anchor) {
    return anchor->given && anchor->kind == TRACK_VALUE;
}

PointAddress framing_address(const Properties *own) {
    PointAddress address = {0};
    if (is_address(&own->tracks[FRAMING_ANCHOR])) {
        parse_address(property_value(own, FRAMING_ANCHOR).text, &address);
    }
    return address;
}

bool framing_check_address(Reader *reader, const Properties *own, size_t first_limit, size_t limit) {
    const PointAddress address = framing_address(own);
    for (size_t i = 0; i < address.count; i++) {
        const size_t most = i == 0 && (address.cycle || first_limit < limit) ? first_limit : limit;
        if (most == 0) {
            return FAIL(reader->report, property_place(own, FRAMING_ANCHOR),
                        "anchor: expected [x, y]; only affine attractors and Koch curves have addresses");
        }
        if (address.digits[i] >= most) {
            return FAIL(reader->report, property_place(own, FRAMING_ANCHOR),
                        "anchor: there is no piece %zu; that step of the address has %zu",
                        address.digits[i] + 1, most);
        }
    }
    return true;
}

Framing framing_at(const Properties *own, const Painter *painter) {
    const Track *anchor = &own->tracks[FRAMING_ANCHOR];
    Framing framing = {.fits = property_value(own, FRAMING_FIT).flag,
                       .sized = property_given(own, FRAMING_SIZE),
                       .size = property_number(own, FRAMING_SIZE, painter->time),
                       .address = framing_address(own),
                       .to_pixels = painter_to_pixels(painter),
                       .picture = box_size(painter_stage_box(painter))};
    if (is_address(anchor)) {
        framing.anchor = ANCHOR_ADDRESS;
    } else if (anchor->given) {
        framing.anchor = ANCHOR_POINT;
        framing.point = track_point(anchor, painter->time);
    }
    return framing;
}

Affine framing_to_pixels(const Properties *own, const Painter *painter, Box bounds, Vec2 addressed) {
    const Framing framing = framing_at(own, painter);
    return framing_transform(&framing, bounds, addressed);
}

bool framing_check_systems(Reader *reader, const Properties *own, const Track *systems) {
    bool sound = true;
    for (size_t i = 0; i < systems_count(systems) && sound; i++) {
        const System *system = systems_at(systems, i);
        const size_t maps = system->kind->is_plane_affine ? system->ifs.count : 0;
        sound = framing_check_address(reader, own, maps, maps);
    }
    return sound;
}

Affine framing_of_system(const Properties *own, const Painter *painter, const EvaluatedSystem *current,
                         Box bounds) {
    const Framing framing = framing_at(own, painter);
    return evaluated_to_pixels(current, &framing, bounds);
}

bool framing_place_system(const Layer *layer, const Painter *painter, const EvaluatedSystem *current,
                          Affine *to_pixels) {
    *to_pixels = framing_of_system(&layer->own, painter, current, current->frame.frame);
    return true;
}

bool framing_lasting_box(Reader *reader, const Track *systems, Box *box) {
    enum { MOMENTS = 120 };
    *box = BOX_EMPTY;
    for (size_t i = 0; i < systems_count(systems); i++) {
        const System *system = systems_at(systems, i);
        Box own;
        if (!system_check_plane(system, reader->report) ||
            !system_box_over_time(reader, system, MOMENTS, &own)) {
            return false;
        }
        *box = box_include(box_include(*box, own.min), own.max);
    }
    return true;
}
