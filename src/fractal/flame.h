/* Fractal flames: systems whose maps need not be affine, with their own framing and tone. */
#pragma once

#include "fractal/ifs.h"

enum { FLAME_MOST_MAPS = 256, MOST_PARAMETERS = 16, MOST_VARIATIONS = 32, VARIATION_LINEAR = 0 };

typedef struct Parameter {
    const char *name; /* NULL ends the list */
    float usual;
    bool is_later; /* flam3 has the variation, but not this */
} Parameter;

typedef struct VariationKind {
    const char *name; /* NULL ends the list */
    Parameter parameters[MOST_PARAMETERS + 1];
    unsigned traits; /* of fractal/variation_traits.h */
} VariationKind;

extern const VariationKind variation_kinds[];

/* Those of the main stage are summed. The others act one after another, before them or on their sum. */
typedef enum VariationStage { STAGE_MAIN, STAGE_PRE, STAGE_POST, STAGE_COUNT } VariationStage;

/* What a stage puts before the names of its variations: "", "pre_" or "post_". */
extern const char *const stage_prefixes[STAGE_COUNT];

/* A variation's weight, as in "julian", or one of its parameters, as in "post_julian_power". */
typedef struct VariationParameter {
    int kind;
    int index; /* -1 for the weight */
    VariationStage stage;
} VariationParameter;

/* Letter case is ignored. */
bool variation_parameter_find(const char *name, VariationParameter *which);

typedef struct Variation {
    int kind;
    float weight;
    float parameters[MOST_PARAMETERS];
    bool flips_in, flips_out; /* it negates y before its formula, or after */
    VariationStage stage;
    float fade; /* where less weight would not do: how far, in a blend, it has gone toward doing nothing */
} Variation;

typedef struct VariationName {
    char text[40];
} VariationName;

/* As files and scenes spell it, such as "post_curl". */
VariationName variation_name(const Variation *variation);
/* As its name says, except for pre_blur and flatten. */
VariationStage variation_acting_stage(const Variation *variation);
/* Whether it fades out as its weight goes to 0. */
bool variation_fades_by_weight(const Variation *variation);
/* Whether a file need not give this parameter: it is a later one, at its default. */
bool variation_omits(const Variation *variation, size_t parameter);

/* The camera of Apophysis 3D. With all at 0 it does nothing. */
typedef enum CameraParameter {
    CAMERA_PITCH, /* in degrees, as is the yaw */
    CAMERA_YAW,
    CAMERA_PERSPECTIVE,
    CAMERA_HEIGHT,
    CAMERA_BLUR,   /* the depth of field, */
    CAMERA_BLUR_X, /* and what it gains by the square of x and of y */
    CAMERA_BLUR_Y,
    CAMERA_PARAMETER_COUNT
} CameraParameter;

typedef struct FlameMap {
    Affine pre, post;
    double weight;
    double color, color_speed;
    double opacity; /* of the final map, the chance that it is applied */
    bool spins;
    size_t variation_count;
    Variation variations[2 * MOST_VARIATIONS]; /* a blend has those of both ends */
    double camera[CAMERA_PARAMETER_COUNT]; /* of the final map only: its last step, whatever its opacity */
} FlameMap;

/* The author's picture, in the flame's coordinates. */
typedef struct FlameView {
    Vec2 center;
    Vec2 size;
    double rotation; /* of the picture, in radians, from the x axis toward the y axis */
    bool y_down;
    double area; /* what the picture's area counts as for density; at first that of `size` */
} FlameView;

typedef enum ToneParameter {
    FLAME_BRIGHTNESS,
    FLAME_GAMMA,
    FLAME_GAMMA_THRESHOLD,
    FLAME_VIBRANCY,
    FLAME_HIGHLIGHT_POWER,
    FLAME_ESTIMATOR_RADIUS,
    FLAME_ESTIMATOR_MINIMUM,
    FLAME_ESTIMATOR_CURVE,
    FLAME_FILTER,
    FLAME_SUPERSAMPLE,
    FLAME_SAMPLES,
    FLAME_PALETTE_BLEND,
    TONE_PARAMETER_COUNT
} ToneParameter;

typedef struct Flame {
    FlameMap *maps;
    size_t count;
    double *xaos; /* row i multiplies the weights after map i */
    FlameMap final;
    bool has_final;
    FlameView view;
    double tone[TONE_PARAMETER_COUNT];
} Flame;

/* It leaves points and their colors as they are. */
FlameMap flame_map_identity(void);
bool flame_map_is_affine(const FlameMap *map);
/* False where the map has no room for another variation. A parameter of one that it lacks is ignored. */
bool flame_map_set(FlameMap *map, VariationParameter which, double value);
/* A map whose variations are all pre_ or post_ is linear between them. */
void flame_map_complete(FlameMap *map);
bool flame_map_has_camera(const FlameMap *map);
/* Those of all its variations together. */
unsigned flame_map_traits(const FlameMap *map);

/* Whether z can change the picture, so that orbits must carry it. */
bool flame_needs_depth(const Flame *flame);
/* Where it cannot, takes out the variations that act only on z, so that a map may count as affine. */
void flame_drop_idle_depth(Flame *flame);

/* On the heap, for flame_free(), with flam3's defaults. These return false when out of memory. */
bool flame_create(Flame *flame, size_t count);
bool flame_copy(Flame *copy, const Flame *original);
void flame_free(Flame *flame);
/* Colors follow the maps' shades as they do in the plain system. The view is left unset. */
bool flame_of_ifs(Flame *flame, Ifs ifs);
/* How many maps a symmetry adds: |kind| - 1 turns, and a mirror where it is negative. */
size_t symmetry_map_count(int kind);
bool flame_add_symmetry(Flame *flame, int kind);

/* For coordinates whose y is flipped. */
void flame_mirror_camera(Flame *flame);
/* The same picture, from coordinates moved by `change`, which is a similarity. For a flame with a
 * camera, it may only flip y. */
void flame_conjugate(Flame *flame, Affine change);
/* The same picture of a flame with a final map, from orbits that are mirrored until that map. */
void flame_mirror_inside(Flame *flame);
/* To the picture, centered, with y up and its longer side 1. */
Affine flame_view_framing(const FlameView *view);
