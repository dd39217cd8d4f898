/* The few colors that stand for those of a subject. */
#pragma once

#include "base/color.h"
#include "fit/subject.h"

enum { MOST_SWATCHES = 6 };

typedef struct Swatch {
    Oklab color;
    double share; /* of the ink */
} Swatch;

/* In an order in which neighbors are alike. There are none where the subject is black, white or gray. */
typedef struct Swatches {
    Swatch items[MOST_SWATCHES];
    size_t count;
} Swatches;

Swatches swatches_of_subject(const Subject *subject);

/* Whether they make a pattern, rather than being shades of one color. */
bool swatches_contrast(const Swatches *swatches);

/* There must be one. */
size_t swatches_nearest(const Swatches *swatches, uint32_t pixel);
