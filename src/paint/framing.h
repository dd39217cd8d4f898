/* How a fractal is set on the stage: the keys `size`, `fit` and `anchor`, which its table starts with. */
#pragma once

#include "paint/layer.h"
#include "paint/system_layer.h"

enum { FRAMING_SIZE, FRAMING_FIT, FRAMING_ANCHOR, FRAMING_COUNT };

/* A list of two numbers, or text: an address. */
extern const ValueType anchor_type;

#define FRAMING_PROPERTIES                                                                              \
    [FRAMING_SIZE] =                                                                                    \
        {"size", &number_type, "1.8", "The length of its longer side, in stage units.", 0, 1e12},       \
    [FRAMING_FIT] = {"fit", &flag_type, "true",                                                         \
                     "If false, its own coordinates are stage units, and `size` does not apply."},      \
    [FRAMING_ANCHOR] = {"anchor", &anchor_type, NULL,                                                   \
                        "The point that sits on `position`, in place of its center: [x, y] in its own " \
                        "coordinates, or an address such as \"3 (2 4)\"."}

Framing framing_at(const Properties *own, const Painter *painter);
PointAddress framing_address(const Properties *own);

/* Reports a digit that is not below `first_limit` (the first) or `limit` (the others). */
bool framing_check_address(Reader *reader, const Properties *own, size_t first_limit, size_t limit);

/* From the fractal's own coordinates to pixels. `addressed` is the address's point, where there is one. */
Affine framing_to_pixels(const Properties *own, const Painter *painter, Box bounds, Vec2 addressed);

/* The same two, where an address lists the maps of a system. */
bool framing_check_systems(Reader *reader, const Properties *own, const Track *systems);
Affine framing_of_system(const Properties *own, const Painter *painter, const EvaluatedSystem *current,
                         Box bounds);
/* A LayerType's place_system, for one that frames the system as an affine `ifs` layer does. */
bool framing_place_system(const Layer *layer, const Painter *painter, const EvaluatedSystem *current,
                          Affine *to_pixels);
/* The box around these systems' attractors, at all times in the reader's span. */
bool framing_lasting_box(Reader *reader, const Track *systems, Box *box);
