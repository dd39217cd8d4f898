/* What lies behind a picture's subject: a smooth surface of color, and the noise about it. */
#pragma once

#include "base/image.h"

enum { BACKGROUND_DEGREE = 6, BACKGROUND_CHANNELS = 3 };

/* Levels run from 0 to 255. */
typedef struct Background {
    /* For each channel, the coefficients of y^i x^j, with the picture running from -1 to 1 both ways. */
    double terms[BACKGROUND_CHANNELS][BACKGROUND_DEGREE + 1][BACKGROUND_DEGREE + 1];
    int width, height;
    double noise;        /* no pixel of it should differ by more; 0 where it is clean */
    double border_share; /* how much of the border is background */
    bool is_patchy;      /* some stretch of the border is farther from it than grain explains */
} Background;

/* The same along one row. */
typedef struct BackgroundRow {
    double terms[BACKGROUND_CHANNELS][BACKGROUND_DEGREE + 1];
    int width;
} BackgroundRow;

typedef struct Rgb {
    double of[BACKGROUND_CHANNELS];
} Rgb;

/* Starts at the border and grows inward. Pixels that are not opaque are left out. False when out of memory.
 */
bool background_estimate(const Image *image, Background *background);

BackgroundRow background_row(const Background *background, int y);
Rgb background_at(const BackgroundRow *row, int x);

/* How far each channel of a pixel is from `levels`. */
Rgb rgb_difference(uint32_t pixel, Rgb levels);
/* The one that is farthest from 0, with its sign. */
double rgb_largest(Rgb levels);
