/* What all layers have in common, and how a type of layer plugs in. */
#pragma once

#include "paint/painter.h"
#include "system/system_track.h"

typedef struct LayerType LayerType;

/* A type that prepares more puts this first in a structure of its own. */
typedef struct Layer {
    const LayerType *type;
    Properties shared;
    Properties own;
    SystemTrack system; /* zero unless it has a `system` of maps, and is prepared */
    Span span;
    Theme theme;
    Digest identity;    /* the same in any scene where it looks the same */
    size_t number;      /* its place among all layers of its scene */
    size_t motions;     /* how many things in it change with time */
    bool moves;         /* it does not look the same at every time */
    bool content_moves; /* nor would it if it were held in place and kept opaque */
    bool erases;        /* it, or a layer in it, cuts holes */
    bool blends;        /* a layer in it has a blend mode */
    bool omitted;       /* by `if` or `unless` */
} Layer;

typedef struct Layers {
    Layer **items;
    size_t count;
} Layers;

/* One list of the layers that another holds, at one time. */
typedef struct Members {
    Painter painter;
    bool shown;
    const Layers *captions; /* painted over them, with the holder's own painter; may be NULL */
} Members;

struct LayerType {
    PropertyTable table;
    size_t size;          /* of the structure that starts with its Layer */
    bool applies_opacity; /* which saves drawing it apart and blending it in */
    bool worth_caching;   /* while it stays the same, it is quicker to copy than to paint */
    bool is_fixed;        /* it ignores the camera, whatever `fixed` says */
    bool is_sparse;       /* it paints little, and calls text_mask_save() before each part */
    bool is_endless;      /* it goes on past every edge of the picture */
    /* Checks what the table cannot, and does the work that all frames share. May be NULL. */
    bool (*prepare)(Layer *layer, Reader *reader);
    bool (*paint)(const Layer *layer, const Painter *painter);
    /* Adds where it paints text, at the painter's opacity. May be NULL. */
    void (*find_text)(const Layer *layer, const Painter *painter, TextAreas *areas);
    /* Of one that moves: an earlier time at which it looked just the same, or `time`. May be NULL. */
    double (*still_since)(const Layer *layer, double time);

    /* The rest tell an editor what `paint` does, and may be NULL. */

    /* How it paints its `layers`, or those of one of its `sections`. */
    Members (*members)(const Layer *layer, const Painter *painter, size_t section);
    /* From its system's own coordinates to pixels. */
    bool (*place_system)(const Layer *layer, const Painter *painter, const EvaluatedSystem *current,
                         Affine *to_pixels);
    /* In place of property_number(), where some key moves in a way of its own. */
    double (*number)(const Layer *layer, size_t key, double time);
};

/* The keys of every layer. */
enum {
    LAYER_TYPE,
    LAYER_NAME,
    LAYER_POSITION,
    LAYER_ROTATION,
    LAYER_SCALE,
    LAYER_OPACITY,
    LAYER_BLEND,
    LAYER_START,
    LAYER_END,
    LAYER_FADE,
    LAYER_FIXED,
    LAYER_PIN,
    LAYER_GLOW,
    LAYER_SHADOW,
    LAYER_IF,
    LAYER_UNLESS,
    LAYER_AVOID_TEXT,
    LAYER_RECOLOR,
};

extern const PropertyTable layer_table;

/* The keys of a text layer's `above`, `body` and `below`. */
extern const PropertyTable paragraph_table;

/* layers */
extern const ValueType layers_type;

/* From its `start` to its `end`. */
Span layer_presence_span(const Layer *layer);

static inline double layer_moment(const Layer *layer, size_t key) {
    return property_value(&layer->shared, key).number;
}
