#include "vector/blur.h"

#include <stdlib.h>
#include <string.h>

enum { CHANNELS = 4, LONGEST_REACH = 16, MOST_SHRINK = 4096, CACHED_VALUES = 1024 };

/* The picture is shrunk until the blur spans about this many of its pixels, which keeps the cost low. */
static const double WORKING_SIGMA = 2;

/* Far below what shows. It saves a branch around dividing by 0. */
static const float FAINTEST = 1e-6F;

/* A pixel's channels, in the order of its bytes. */
typedef float Values
    __attribute__((vector_size(CHANNELS * sizeof(float)), aligned(sizeof(float)), may_alias));
typedef int32_t Sums
    __attribute__((vector_size(CHANNELS * sizeof(int32_t)), aligned(sizeof(int32_t)), may_alias));

enum { ALPHA_BYTE = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? CHANNELS - 1 : 0 };

typedef struct Plane {
    float *values; /* CHANNELS for each pixel */
    int width, height;
} Plane;

static float *value_at(Plane plane, int x, int y) {
    return plane.values + ((ptrdiff_t)y * plane.width + x) * CHANNELS;
}

WIDE_WHERE_POSSIBLE static void add_bytes(const uint8_t *restrict bytes, size_t count,
                                          int32_t *restrict sums) {
    for (size_t i = 0; i < count; i++) {
        sums[i] += bytes[i];
    }
}

/* Adds sums of columns to a row of the plane, and clears them. The first is `skip` pixels into it. */
static void drain_columns(int32_t *restrict sums, int width, int skip, int shrink, float *restrict row) {
    for (int x = 0, column = skip / shrink; x < width; column++) {
        Values total = {0};
        for (const int end = min_int((column + 1) * shrink - skip, width); x < end; x++) {
            total += __builtin_convertvector(((const Sums *)sums)[x], Values);
        }
        ((Values *)row)[column] = total;
    }
    memset(sums, 0, (size_t)width * sizeof(Sums));
}

/* The image's corner falls (skip_x, skip_y) of its own pixels into the plane. */
static bool shrink_into(Plane plane, const Image *image, int skip_x, int skip_y, int shrink) {
    int32_t *sums = calloc(((size_t)image->width + 1) * CHANNELS, sizeof *sums);
    for (int y = 0; y < image->height && sums; y++) {
        add_bytes((const uint8_t *)image_row(image, y), (size_t)image->width * CHANNELS, sums);
        if ((y + skip_y + 1) % shrink == 0 || y + 1 == image->height) {
            drain_columns(sums, image->width, skip_x, shrink, value_at(plane, 0, (y + skip_y) / shrink));
        }
    }
    const bool shrunk = sums != NULL;
    free(sums);
    return shrunk;
}

/* The plane's margins are empty, so running over a row's end into the next does no harm.
 * `from` has `reach` empty rows before and after it. */
WIDE_WHERE_POSSIBLE static void convolve(const float *restrict from, float *restrict to, ptrdiff_t count,
                                         ptrdiff_t step, const float *weights, int reach) {
    for (ptrdiff_t first = 0; first < count; first += CACHED_VALUES) {
        const ptrdiff_t end = first + CACHED_VALUES < count ? first + CACHED_VALUES : count;
        for (ptrdiff_t i = first; i < end; i++) {
            to[i] = from[i] * weights[0];
        }
        for (int tap = 1; tap <= reach; tap++) {
            for (ptrdiff_t i = first; i < end; i++) {
                to[i] += (from[i - tap * step] + from[i + tap * step]) * weights[tap];
            }
        }
    }
}

static void blur_plane(Plane plane, float *spare, double sigma, int reach) {
    float weights[LONGEST_REACH + 1] = {1};
    float total = 1;
    for (int tap = 1; tap <= reach; tap++) {
        weights[tap] = (float)exp(-tap * tap / (2 * sigma * sigma));
        total += 2 * weights[tap];
    }
    for (int tap = 0; tap <= reach; tap++) {
        weights[tap] /= total;
    }
    const ptrdiff_t row = (ptrdiff_t)plane.width * CHANNELS;
    convolve(plane.values, spare, row * plane.height, CHANNELS, weights, reach);
    convolve(spare, plane.values, row * plane.height, row, weights, reach);
}

WIDE_WHERE_POSSIBLE static void store(const float *restrict values, size_t count, float gain,
                                      uint8_t *restrict bytes) {
    for (size_t i = 0; i < count * CHANNELS; i += CHANNELS) {
        const float alpha = values[i + ALPHA_BYTE];
        const float ceiling = UINT8_MAX / (alpha + FAINTEST);
        const float factor = gain < ceiling ? gain : ceiling;
        for (size_t channel = 0; channel < CHANNELS; channel++) {
            const float value = values[i + channel];
            bytes[i + channel] = (uint8_t)(int32_t)((value < alpha ? value : alpha) * factor + 0.5F);
        }
    }
}

bool blur_create(const Image *image, int left, int top, double sigma, double gain, Blur *blur) {
    const int shrink = (int)clamp(sigma / WORKING_SIGMA, 1, MOST_SHRINK);
    const double small_sigma = larger(sigma / shrink, 0.01);
    const int reach = (int)smaller(ceil(3 * small_sigma), LONGEST_REACH);
    // The grid is fixed to the canvas, so that the blur of a moving thing moves smoothly.
    const int skip_x = left % shrink + (reach + 1) * shrink;
    const int skip_y = top % shrink + (reach + 1) * shrink;
    Plane plane = {NULL, (skip_x + image->width) / shrink + reach + 2,
                   (skip_y + image->height) / shrink + reach + 2};
    *blur = (Blur){.shrink = shrink, .corner = {left - skip_x, top - skip_y}};
    const size_t count = (size_t)plane.width * (size_t)plane.height * CHANNELS;
    const size_t guard = (size_t)reach * (size_t)plane.width * CHANNELS;
    float *memory = calloc(2 * count + 3 * guard, sizeof *memory);
    plane.values = memory ? memory + guard : NULL;
    const bool made = memory && shrink_into(plane, image, skip_x, skip_y, shrink) &&
                      image_create(&blur->image, plane.width, plane.height);
    if (made) {
        blur_plane(plane, plane.values + count + guard, small_sigma, reach);
        store(plane.values, image_area(&blur->image), (float)(gain / shrink / shrink),
              (uint8_t *)blur->image.pixels);
    }
    free(memory);
    return made;
}

void blur_draw(const Canvas *canvas, const Blur *blur, Vec2 offset, const Color *tint) {
    const Affine placement =
        affine_placement((Vec2){blur->shrink, blur->shrink}, 0, vec_add(blur->corner, offset));
    canvas_draw_image(canvas, &blur->image, placement, tint, 1);
}
