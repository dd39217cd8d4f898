/* Moves the colors of a picture to another main color or another background, in Oklch. */
#pragma once

#include "base/color.h"

#include <stdbool.h>

/* The hue is in radians. */
typedef struct Oklch {
    double lightness, chroma, hue;
} Oklch;

typedef struct RecolorRequest {
    Color paper;             /* the picture's own background, at its middle */
    const Color *color;      /* the new main color; may be NULL */
    const Color *background; /* the new background; may be NULL */
    bool tints_paper;        /* the background is made from `color` too */
} RecolorRequest;

/* Zero-initialized, it changes nothing. */
typedef struct Recoloring {
    bool has_color;
    bool has_paper;   /* the background changes by more than its hue */
    bool tints_paper; /* it shows the main color, so that figures need not */
    bool was_light, is_light;
    Oklch color; /* without a new one, the old background's hue */
    Oklch old_paper, paper;
    Color behind_text; /* the part of the new background on which text shows least */
} Recoloring;

typedef enum ColorUse {
    USE_FIGURE,
    USE_TEXT,
    USE_BACKGROUND,
    USE_HALO,
} ColorUse;

Recoloring recoloring_create(RecolorRequest request);

Color recolor(const Recoloring *recoloring, Color color, ColorUse use, bool keeps_hue);

/* The color in the new main hue, with at most this chroma. */
Color recoloring_tint(const Recoloring *recoloring, Color color, double chroma);

/* The new main color, made as light or as dark as text must be. */
Color recoloring_accent(const Recoloring *recoloring);

/* WCAG 2's ratio, from 1 to 21. Alpha is ignored. */
double color_contrast(Color a, Color b);

static inline bool recoloring_flips(const Recoloring *recoloring) {
    return recoloring->was_light != recoloring->is_light;
}
