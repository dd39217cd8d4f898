#include "base/color.h"

#include "base/number.h"

Color color_from_hex(unsigned rgb) {
    return (Color){(rgb >> 16 & 0xff) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0, 1};
}

static double to_linear(double encoded) {
    return encoded <= 0.04045 ? encoded / 12.92 : pow((encoded + 0.055) / 1.055, 2.4);
}

static double to_encoded(double linear) {
    return clamp(linear <= 0.0031308 ? linear * 12.92 : 1.055 * pow(linear, 1 / 2.4) - 0.055, 0, 1);
}

static double cube(double value) {
    return value * value * value;
}

/* The matrices are those of Ottosson's definition of Oklab. */
Oklab color_to_oklab(Color color) {
    const double r = to_linear(color.r);
    const double g = to_linear(color.g);
    const double b = to_linear(color.b);
    const double l = cbrt(0.4122214708 * r + 0.5363325363 * g + 0.0514459929 * b);
    const double m = cbrt(0.2119034982 * r + 0.6806995451 * g + 0.1073969566 * b);
    const double s = cbrt(0.0883024619 * r + 0.2817188376 * g + 0.6299787005 * b);
    return (Oklab){0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
                   1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
                   0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s};
}

Color color_from_oklab(Oklab lab, double alpha) {
    const double l = cube(lab.lightness + 0.3963377774 * lab.a + 0.2158037573 * lab.b);
    const double m = cube(lab.lightness - 0.1055613458 * lab.a - 0.0638541728 * lab.b);
    const double s = cube(lab.lightness - 0.0894841775 * lab.a - 1.2914855480 * lab.b);
    return (Color){to_encoded(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
                   to_encoded(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
                   to_encoded(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s), clamp(alpha, 0, 1)};
}

Color color_mix(Color from, Color to, double share) {
    if (share == 0 || share == 1) {
        return share == 0 ? from : to;
    }
    const double alpha = lerp(from.a, to.a, share);
    const double weight = alpha > 0 ? to.a * share / alpha : share;
    const Oklab p = color_to_oklab(from);
    const Oklab q = color_to_oklab(to);
    return color_from_oklab(
        (Oklab){lerp(p.lightness, q.lightness, weight), lerp(p.a, q.a, weight), lerp(p.b, q.b, weight)},
        alpha);
}

double color_luminance(Color color) {
    return 0.2126 * to_linear(color.r) + 0.7152 * to_linear(color.g) + 0.0722 * to_linear(color.b);
}

Color color_fade(Color color, double opacity) {
    color.a *= opacity;
    return color;
}

Hsv color_to_hsv(Color color) {
    const double value = larger(larger(color.r, color.g), color.b);
    const double range = value - smaller(smaller(color.r, color.g), color.b);
    if (range <= 0) {
        return (Hsv){0, 0, value};
    }
    double sixths = 4 + (color.r - color.g) / range;
    if (value == color.r) {
        sixths = (color.g - color.b) / range;
    } else if (value == color.g) {
        sixths = 2 + (color.b - color.r) / range;
    }
    return (Hsv){sixths / 6 - floor(sixths / 6), range / value, value};
}

static double hsv_channel(Hsv hsv, double offset) {
    const double sixths = fmod(offset + 6 * (hsv.hue - floor(hsv.hue)), 6);
    return hsv.value * (1 - hsv.saturation * clamp(smaller(sixths, 4 - sixths), 0, 1));
}

Color color_from_hsv(Hsv hsv, double alpha) {
    return (Color){hsv_channel(hsv, 5), hsv_channel(hsv, 3), hsv_channel(hsv, 1), alpha};
}

uint32_t color_to_pixel(Color color) {
    const double channels[] = {1, color.r, color.g, color.b};
    uint32_t pixel = 0;
    for (int i = 0; i < 4; i++) {
        pixel = pixel << 8 | (uint32_t)(clamp(channels[i], 0, 1) * clamp(color.a, 0, 1) * UINT8_MAX + 0.5);
    }
    return pixel;
}
