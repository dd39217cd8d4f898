#include "raster/kernel.h"

/* One group of points, placed. Working it out apart from the scattered writes lets compilers vectorize it. */
typedef struct Landing {
    int cell[POINT_LANES];
    float across[POINT_LANES], down[POINT_LANES], weight[POINT_LANES], shade[POINT_LANES];
} Landing;

static inline void land(Points points, size_t first, Throw how, int stride, Landing *restrict landing) {
    for (size_t i = 0; i < POINT_LANES; i++) {
        const float x = how.a * points.x[first + i] + how.b * points.y[first + i] + how.e;
        const float y = how.c * points.x[first + i] + how.d * points.y[first + i] + how.f;
        const int inside = (x >= how.left) & (x < how.right) & (y >= how.top) & (y < how.bottom);
        const float safe_x = inside ? x : how.left;
        const float safe_y = inside ? y : how.top;
        const int column = (int)safe_x;
        const int row = (int)safe_y;
        landing->cell[i] = row * stride + column;
        landing->across[i] = safe_x - (float)column;
        landing->down[i] = safe_y - (float)row;
        landing->weight[i] = points.weight[first + i] * (inside ? how.weight : 0);
        landing->shade[i] = how.shade_base + how.shade_span * points.shade[first + i];
    }
}

static inline void add(Cell *cell, Cell amount, float weight) {
    Cell sum = *cell;
    for (int channel = 0; channel < 4; channel++) {
        sum.v[channel] += amount.v[channel] * weight;
    }
    *cell = sum;
}

static inline float filter_share(float offset) {
    const float share = (offset - FILTER_TRIM) * FILTER_SLOPE;
    const float raised = share > 0 ? share : 0;
    return raised < 1 ? raised : 1;
}

static void splat(Points points, const Throw *how, const Cell *colors, Grid grid) {
    for (size_t first = 0; first < points.count; first += POINT_LANES) {
        Landing landing;
        land(points, first, *how, grid.stride, &landing);
        float corner[4][POINT_LANES];
        for (size_t i = 0; i < POINT_LANES; i++) {
            const float right = landing.weight[i] * filter_share(landing.across[i]);
            const float left = landing.weight[i] - right;
            const float down = filter_share(landing.down[i]);
            corner[0][i] = left * (1 - down);
            corner[1][i] = right * (1 - down);
            corner[2][i] = left * down;
            corner[3][i] = right * down;
        }
        for (size_t i = 0; i < POINT_LANES; i++) {
            const Cell color = colors[(int)landing.shade[i]];
            Cell *cell = grid.cells + landing.cell[i];
            add(cell, color, corner[0][i]);
            add(cell + 1, color, corner[1][i]);
            add(cell + grid.stride, color, corner[2][i]);
            add(cell + grid.stride + 1, color, corner[3][i]);
        }
    }
}

static void merge(Points points, const Throw *how, Grid grid) {
    for (size_t first = 0; first < points.count; first += POINT_LANES) {
        Landing landing;
        land(points, first, *how, grid.stride, &landing);
        for (size_t i = 0; i < POINT_LANES; i++) {
            const Cell moments = {{landing.across[i], landing.down[i], landing.shade[i], 1}};
            add(grid.cells + landing.cell[i], moments, landing.weight[i]);
        }
    }
}

static uint32_t shade_pixel(Cell cell, float level, const Shading *shading, uint32_t pixel) {
    const float under[4] = {(float)(pixel >> 16 & 0xff), (float)(pixel >> 8 & 0xff), (float)(pixel & 0xff),
                            (float)(pixel >> 24)};
    const float light = (under[0] + 2 * under[1] + under[2]) * (0.25F / 255);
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

const Kernels portable_kernels = {splat, merge, shade, &portable_flame_kernels};

const Kernels *kernels_best(void) {
#ifdef FROSTFERN_AVX2
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                       __builtin_cpu_supports("avx512vl")
                   ? &avx512_kernels
                   : &avx2_kernels;
    }
#endif
    return &portable_kernels;
}
