/* A few thousand points of an attractor: enough to judge its look, and cheap enough to do so often. */
#pragma once

#include "fractal/ifs.h"

enum { PREVIEW_POINTS = 4096, THUMBNAIL_SIDE = 32 };

typedef struct Preview {
    uint16_t dice[PREVIEW_POINTS]; /* the same throws for every system, so that similar ones compare well */
    float x[PREVIEW_POINTS], y[PREVIEW_POINTS];
    uint16_t last_map[PREVIEW_POINTS];
} Preview;

/* Seen fitted to a square of coarse cells. All is 0 for a system that diverges. */
typedef struct Coverage {
    double cover;   /* the share of cells that are lit */
    double overlap; /* the share of lit cells in which different pieces meet */
    Box bounds;
} Coverage;

typedef struct Thumbnail {
    float light[THUMBNAIL_SIDE][THUMBNAIL_SIDE];
} Thumbnail;

void preview_init(Preview *preview);
Coverage preview_coverage(Preview *preview, Ifs ifs);

/* A soft picture of what lies in `frame`. */
void preview_thumbnail(Preview *preview, Ifs ifs, Box frame, Thumbnail *thumbnail);
double thumbnail_distance(const Thumbnail *a, const Thumbnail *b);
