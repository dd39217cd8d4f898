#include "paint/halo.h"

#include "property/gauge.h"
#include "property/types.h"

enum { HALO_RADIUS, HALO_COLOR, HALO_STRENGTH, HALO_OFFSET };

static const Vec2 USUAL_SHADOW_OFFSET = {0, -0.012};
static const Color USUAL_SHADOW_COLOR = {0, 0, 0, 0.6};

static const Property halo_properties[] = {
    [HALO_RADIUS] = {"radius", &number_type, "0.03", "How far it spreads, in stage units.", 0, 4},
    [HALO_COLOR] = {"color", &color_type, NULL,
                    "By default a glow has the layer's own colors, and a shadow is dark.",
                    .color_use = USE_HALO},
    [HALO_STRENGTH] = {"strength", &number_type, "1", "A factor on its opacity.", 0, 100},
    [HALO_OFFSET] = {"offset", &point_type, NULL,
                     "How far it is moved. A shadow falls slightly down by default."},
};

const PropertyTable halo_table = PROPERTY_TABLE(
    "halo", "The long form of a layer's `glow` or `shadow`: a blurred copy under it.", halo_properties, NULL);

/* A lone word is a color; a number, or one that moves, is a radius. */
static size_t key_meant(const Node *node) {
    while (node_is_motion(node) && !node_find(node, "wave") && !node_find(node, "follow") && node->count) {
        node = node->entries[string_equals(node->entries->key->text, "ease")].value;
        node = node_find(node, "value") ? node_find(node, "value") : node;
    }
    const bool number = node->kind != NODE_SCALAR || names_gauge(node->text) ||
                        number_evaluate(node->text, &(double){0}, &(const char *){NULL});
    return number ? HALO_RADIUS : HALO_COLOR;
}

/* The track is a TRACK_SECTION if anything in it moves. */
static bool read_halo(Reader *reader, const Property *property, const Node *node, Track *track) {
    static const Node usual = {.kind = NODE_MAPPING, .text = ""};
    (void)property;
    const size_t motions = reader->motions;
    node = flag_parse(node->text, &track->given) ? &usual : node;
    track->value.properties = properties_read_short(reader, &halo_table, key_meant(node), node);
    track->kind = reader->motions > motions ? TRACK_SECTION : TRACK_VALUE;
    return track->value.properties != NULL;
}

const ValueType halo_type = {
    "true, radius, color or halo",         false, false, read_halo, .reads_motion = true,
    .schema = "<scalar>, <number>, <halo>"};

bool halo_moves(const Track *halo) {
    return halo->kind == TRACK_SECTION;
}

bool halo_draw(const Canvas *canvas, const Track *halo, bool is_shadow, const Cutout *cutout, double unit,
               double time) {
    if (!halo->given) {
        return true;
    }
    const Properties *own = halo->value.properties;
    const double sigma = property_number(own, HALO_RADIUS, time) * unit / 2;
    // A glow of no radius is no glow, rather than a second copy.
    const double strength = property_number(own, HALO_STRENGTH, time) * (is_shadow ? 1 : smaller(sigma, 1));
    const bool colored = property_given(own, HALO_COLOR);
    const Color color = colored ? property_color(own, HALO_COLOR, time) : USUAL_SHADOW_COLOR;
    const Vec2 offset = is_shadow && !property_given(own, HALO_OFFSET)
                            ? USUAL_SHADOW_OFFSET
                            : property_point(own, HALO_OFFSET, time);
    Blur blur;
    if (!blur_create(&cutout->image, cutout->left, cutout->top, sigma, strength, &blur)) {
        return false;
    }
    blur_draw(canvas, &blur, (Vec2){offset.x * unit, -offset.y * unit}, colored || is_shadow ? &color : NULL);
    image_free(&blur.image);
    return true;
}
