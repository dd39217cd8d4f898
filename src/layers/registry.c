/* A new type of layer is its own file and one line here. */
#include "layers/registry.h"

// clang-format off
#define EACH_LAYER_TYPE(DO) \
    DO(ifs) DO(koch) DO(lsystem) DO(copies) DO(snowfall) DO(sparkles) \
    DO(text) DO(formula) DO(image) DO(shape) DO(group) DO(sequence) DO(captions) DO(plot) \
    DO(orbit) DO(frames) DO(generations) DO(axes) DO(table) DO(matrix) DO(coefficients) DO(chances) \
    DO(cantor) DO(symbols) DO(collage) DO(boxes) DO(die)
// clang-format on

#define DECLARE(name) extern const LayerType name##_layer;
#define POINT_TO(name) &name##_layer,

EACH_LAYER_TYPE(DECLARE)

const LayerType *const layer_types[] = {EACH_LAYER_TYPE(POINT_TO) NULL};
