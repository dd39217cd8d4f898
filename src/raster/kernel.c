#include "raster/kernel.h"

#include "raster/fast_math.h"

enum { BATCH = 64 };

/* A cell in one register, on any CPU that has vectors. */
typedef float Lanes __attribute__((vector_size(sizeof(Cell)), may_alias));

/* A batch of points, placed. Working it out apart from the scattered writes lets compilers vectorize it. */
typedef struct Landing {
    int cell[BATCH];
    float across[BATCH], down[BATCH], weight[BATCH], shade[BATCH];
} Landing;

static inline size_t batch_length(Points points, size_t first) {
    return (points.count - first < BATCH ? points.count - first : BATCH) / POINT_LANES * POINT_LANES;
}

/* A point outside lands on the window's edge, with no weight. */
static inline void land(Points points, size_t first, SplatParameters how, int stride,
                        Landing *restrict landing) {
    const float last_x = nextafterf(how.right, 0);
    const float last_y = nextafterf(how.bottom, 0);
    for (size_t i = 0; i < batch_length(points, first); i++) {
        const float x = how.a * points.x[first + i] + how.b * points.y[first + i] + how.e;
        const float y = how.c * points.x[first + i] + how.d * points.y[first + i] + how.f;
        const float safe_x = at_most(at_least(x, how.left), last_x);
        const float safe_y = at_most(at_least(y, how.top), last_y);
        const int column = (int)safe_x;
        const int row = (int)safe_y;
        landing->cell[i] = row * stride + column;
        landing->across[i] = safe_x - (float)column;
        landing->down[i] = safe_y - (float)row;
        landing->weight[i] = points.weight[first + i] * (((safe_x == x) & (safe_y == y)) ? how.weight : 0);
        landing->shade[i] = how.shade_base + how.shade_span * points.shade[first + i];
    }
}

static inline float filter_share(float offset) {
    // Held from 0 to 1 without a choice, which compilers would turn into a branch.
    const float rising = (offset - FILTER_TRIM) * FILTER_SLOPE;
    const float falling = 1 - (rising + fabsf(rising)) / 2;
    return 1 - (falling + fabsf(falling)) / 2;
}

static void splat(Points points, const SplatParameters *how, const Cell *colors, Grid grid) {
    for (size_t first = 0; first < points.count; first += BATCH) {
        Landing landing;
        land(points, first, *how, grid.stride, &landing);
        const size_t count = batch_length(points, first);
        int shades[BATCH];
        for (size_t i = 0; i < count; i++) {
            landing.across[i] = filter_share(landing.across[i]);
            landing.down[i] = filter_share(landing.down[i]);
            shades[i] = (int)landing.shade[i];
        }
        for (size_t i = 0; i < count; i++) {
            const Lanes whole = *(const Lanes *)&colors[shades[i]] * landing.weight[i];
            const Lanes right = whole * landing.across[i];
            const Lanes lower_left = (whole - right) * landing.down[i];
            const Lanes lower_right = right * landing.down[i];
            Lanes *cell = (Lanes *)(grid.cells + landing.cell[i]);
            cell[0] += whole - right - lower_left;
            cell[1] += right - lower_right;
            cell[grid.stride] += lower_left;
            cell[grid.stride + 1] += lower_right;
        }
    }
}

static void merge(Points points, const SplatParameters *how, Grid grid) {
    for (size_t first = 0; first < points.count; first += BATCH) {
        Landing landing;
        land(points, first, *how, grid.stride, &landing);
        for (size_t i = 0; i < batch_length(points, first); i++) {
            *(Lanes *)(grid.cells + landing.cell[i]) +=
                (Lanes){landing.across[i], landing.down[i], landing.shade[i], 1} * landing.weight[i];
        }
    }
}

static uint32_t shade_pixel(Cell cell, float level, const Shading *shading, uint32_t pixel) {
    const float under[4] = {(float)(pixel >> 16 & 0xff), (float)(pixel >> 8 & 0xff), (float)(pixel & 0xff),
                            (float)(pixel >> 24)};
    const float light =
        (under[0] + 2 * under[1] + under[2]) * (0.25F / 255) + shading->unseen * (1 - under[3] / 255);
    const float dark = 1 - light;
    const float whiten = shading->highlight * dark * (level * level) * (level * level);
    const float keep = (1 - whiten) * (1 - shading->deepen * light) * 255 / cell.v[CELL_MASS];
    const float alpha = level * shading->opacity;
    uint32_t result = (uint32_t)(under[3] + (255 - under[3]) * alpha + 0.5F);
    for (int channel = 0; channel < 3; channel++) {
        const float over = cell.v[channel] * keep + 255 * whiten;
        const float mixed = under[channel] + (over - under[channel]) * alpha;
        result = result << 8 | (uint32_t)((mixed < 255 ? mixed : 255) + 0.5F);
    }
    return result;
}

static void shade(const Cell *cells, size_t count, const Shading *shading, uint32_t *pixels) {
    for (size_t i = 0; i < count; i++) {
        const int index = tone_index(cells[i].v[CELL_MASS]);
        if (index) {
            pixels[i] = shade_pixel(cells[i], shading->levels[index], shading, pixels[i]);
        }
    }
}

static size_t list_tones(const Cell *cells, size_t count, uint32_t *indexes) {
    for (size_t i = 0; i < count; i++) {
        indexes[i] = (uint32_t)tone_index(cells[i].v[CELL_MASS]);
    }
    return count;
}

const Kernels portable_kernels = {splat, merge, shade, list_tones};
