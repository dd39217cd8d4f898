/* The shape that a collage covers, as pictures that are quick to copy. Each is kept as a resource. */
#pragma once

#include "system/system.h"
#include "vector/sprite.h"

/* A picture, and where it lies in the system's coordinates. */
typedef struct PlacedSprite {
    const Sprite *sprite;
    Box box;
} PlacedSprite;

typedef struct CollageArt {
    Digest key;
    PlacedSprite body;   /* opaque where the shape is */
    PlacedSprite rim;    /* a line along its edge */
    PlacedSprite shaded; /* the rim, and the body half clear, so that copies show through one another */
    bool is_colored;     /* the body has colors of its own */
} CollageArt;

/* These return NULL on failure, which is reported. */

const CollageArt *collage_art_of_outline(Reader *reader, const Polyline *outline, Place place);
/* Also fits a system to the picture, with no more than so many maps. */
const CollageArt *collage_art_of_picture(Reader *reader, const Track *picture, size_t most_maps,
                                         System *system);
/* The shaded picture after so many rounds of copying. */
const PlacedSprite *collage_art_copied(Reader *reader, const CollageArt *art, Ifs ifs, int rounds);

/* The size to draw, where `to_pixels` leads from the system's coordinates. */
const Image *placed_sprite_size_for(const PlacedSprite *placed, Affine to_pixels, Affine *placement);
