/* Flames with times, and what lies between them, by the rules of flam3-animate. */
#pragma once

#include "base/color.h"
#include "fractal/flame_motion.h"

enum { KEY_COLORS = 256, MOST_MIXED_KEYS = 4 };

/* Matrices go straight, but for INTERPOLATION_LOG. The last two also pad with plain identities. */
typedef enum InterpolationType {
    INTERPOLATION_LINEAR,
    INTERPOLATION_LOG,
    INTERPOLATION_OLD,
    INTERPOLATION_OLDER
} InterpolationType;

typedef enum PaletteInterpolation {
    PALETTE_HSV,
    PALETTE_HSV_CIRCULAR, /* the shorter way round */
    PALETTE_RGB,
    PALETTE_SWEEP
} PaletteInterpolation;

typedef struct FlameKey {
    double frame;
    Flame flame; /* it may have variations of weight 0, for the sake of their parameters */
    const FlameMotion *motions;
    size_t motion_count;
    double scale, zoom; /* which are mixed separately, and so give the size of its view */
    double exposure;    /* the frames over which a picture is blurred */
    Color background;
    Color colors[KEY_COLORS];
    bool has_colors;
    /* The rest is of the way to the next key. */
    bool is_smooth;
    InterpolationType type;
    PaletteInterpolation palette_interpolation;
    double rgb_share; /* of PALETTE_HSV_CIRCULAR */
} FlameKey;

typedef struct FlameKeys {
    FlameKey *items; /* at least one, in order of their frames */
    size_t count;
    Vec2 pixels;
    size_t most_maps; /* of any key */
    bool has_final;   /* some key does */
} FlameKeys;

/* The keys that make up a frame, and the share of each. */
typedef struct KeyMix {
    const FlameKey *keys;
    size_t count; /* 1 for a lone key, 2 on a straight way, and 4 on a spline */
    double shares[MOST_MIXED_KEYS];
    double progress; /* between the middle two */
} KeyMix;

/* Before the first key and after the last, the nearer one holds. */
KeyMix flame_keys_mix(const FlameKeys *keys, double frame);

/* Every frame has `most_maps`, some perhaps of weight 0, and a final map if any key has one, so that a morph
 * or a change finds the same maps throughout.
 *
 * Motions go through one loop between two keys, and through `loops` besides. False when out of memory. Free
 * the flame afterwards, also on failure. */
bool flame_keys_at(const FlameKeys *keys, double frame, double loops, Flame *flame);
Color flame_keys_color(const FlameKeys *keys, size_t index, double frame);
Color flame_keys_background(const FlameKeys *keys, double frame);
