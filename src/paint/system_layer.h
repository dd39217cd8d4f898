/* What the layers that show a system have in common: the keys `system`, `morph`, `pairs` and `variant`. */
#pragma once

#include "paint/layer.h"
#include "property/palette.h"
#include "property/types.h"
#include "system/drawing.h"
#include "system/pairs.h"
#include "system/read.h"

/* They follow one another in the layer's table. */
enum { SYSTEM_KEY_SYSTEM, SYSTEM_KEY_MORPH, SYSTEM_KEY_PAIRS, SYSTEM_KEY_VARIANT, SYSTEM_KEY_COUNT };

#define SYSTEM_PROPERTIES(first, needed)                                                                   \
    [(first) +                                                                                             \
        SYSTEM_KEY_SYSTEM] = {"system", &system_type, NULL, "What it shows. Keys on it make a morph.",     \
                              .required = (needed)},                                                       \
        [(first) + SYSTEM_KEY_MORPH] = {"morph", &choice_type, "auto", "How one system becomes the next.", \
                                        .choices = morph_method_names},                                    \
        [(first) + SYSTEM_KEY_PAIRS] = {"pairs", &pairs_type, NULL,                                        \
                                        "Which map becomes which, counted from 1. For a chain, key it "    \
                                        "by the time at which each morph ends."},                          \
        [(first) + SYSTEM_KEY_VARIANT] = {                                                                 \
            "variant",                                                                                     \
            &variant_type,                                                                                 \
            "1",                                                                                           \
            "Which of the paths that `auto` finds, the best first. For a chain, key it like `pairs`.",     \
            1,                                                                                             \
            MORPH_VARIANTS}

#define MAP_COLORS_PROPERTY \
    { "colors", &palette_type, "theme", "A color for each map. A short list starts over." }

bool system_track_prepare_any(Reader *reader, const Track keys[SYSTEM_KEY_COUNT], SystemTrack *track);
/* The same, for a layer that needs affine maps of the plane. */
bool system_track_prepare(Reader *reader, const Track keys[SYSTEM_KEY_COUNT], SystemTrack *track);

/* A layer that explains a system. Its type's `paint` calls this with what to draw. */
typedef bool (*SystemPainter)(const Layer *layer, const Painter *painter, const EvaluatedSystem *current);
bool system_track_paint(const Layer *layer, const Painter *painter, SystemPainter draw);

RasterTarget painter_target(const Painter *painter);
