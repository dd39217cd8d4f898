/* Colors, mixed in Oklab. */
#pragma once

#include "base/suggestion.h"

#include <stdint.h>

/* sRGB from 0 to 1, with straight alpha. */
typedef struct Color {
    double r, g, b, a;
} Color;

typedef struct Oklab {
    double lightness, a, b;
} Oklab;

/* The hue is in turns. */
typedef struct Hsv {
    double hue, saturation, value;
} Hsv;

#define COLOR_CLEAR ((Color){0, 0, 0, 0})
#define COLOR_BLACK ((Color){0, 0, 0, 1})
#define COLOR_WHITE ((Color){1, 1, 1, 1})

Color color_from_hex(unsigned rgb);
/* Premultiplied 0xAARRGGBB. */
uint32_t color_to_pixel(Color color);
Hsv color_to_hsv(Color color);
Color color_from_hsv(Hsv hsv, double alpha);
Oklab color_to_oklab(Color color);

/* Clipped to what sRGB can show. */
Color color_from_oklab(Oklab lab, double alpha);

/* Weighted by alpha, so that fading to transparent keeps the hue. */
Color color_mix(Color from, Color to, double share);

/* Of the light that it gives, from 0 to 1. */
double color_luminance(Color color);

Color color_fade(Color color, double opacity);

/* A CSS color: a name, #rgb, #rgba, #rrggbb, #rrggbbaa, rgb(), hsl(), hwb(), oklab() or oklch(). "none" is
 * transparent. */
bool color_parse(const char *text, Color *color);
void color_offer_names(Suggestion *suggestion);
