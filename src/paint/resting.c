#include "paint/resting.h"

#include "paint/isolate.h"

/* A still layer that stands in for the moving one. */
typedef struct StandIn {
    Layer layer;
    RestingPicture picture;
} StandIn;

static bool paint(const Layer *layer, const Painter *painter) {
    const RestingPicture *picture = &((const StandIn *)layer)->picture;
    return picture->draw(painter, picture->context);
}

bool resting_paint(const Layer *layer, const Painter *painter, RestingPicture picture) {
    static const LayerType type = {.paint = paint};
    static const Track no_halo = {0};
    const StandIn stand_in = {
        {&type, .identity = digest_chain(layer->identity, picture.state), .number = layer->number}, picture};
    Painter opaque = *painter;
    opaque.opacity = 1;
    return layer_paint_isolated(&stand_in.layer, &opaque,
                                &(Isolation){&no_halo, &no_halo, BLEND_NORMAL, painter->opacity});
}
