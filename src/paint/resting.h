/* Painting what a moving layer shows while it rests, by way of the layer cache. */
#pragma once

#include "paint/layer.h"

typedef struct RestingPicture {
    Digest state; /* of all that the picture depends on and that changes with time */
    bool (*draw)(const Painter *painter, const void *context);
    const void *context;
} RestingPicture;

/* At the painter's opacity. A layer has one such picture at a time, so it pays only if the state lasts. */
bool resting_paint(const Layer *layer, const Painter *painter, RestingPicture picture);
