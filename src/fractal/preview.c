#include "fractal/preview.h"

#include <string.h>

enum { DIE_FACES = 1024, ORBITS = 8, SETTLING_ROUNDS = 32, GRID_SIDE = 64 };

/* x and y, which are worked out together. */
typedef float Floats __attribute__((vector_size(2 * sizeof(float))));

typedef struct QuickMap {
    Floats of_x, of_y, shift;
} QuickMap;

void preview_init(Preview *preview) {
    Random random = {0};
    for (size_t i = 0; i < PREVIEW_POINTS; i++) {
        preview->dice[i] = (uint16_t)random_below(&random, DIE_FACES);
    }
}

static void label_faces(Ifs ifs, uint16_t faces[DIE_FACES], QuickMap *maps) {
    int face = 0;
    double total = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        const Affine m = ifs.maps[i].affine;
        maps[i] = (QuickMap){{(float)m.a, (float)m.c}, {(float)m.b, (float)m.d}, {(float)m.e, (float)m.f}};
        total += ifs.maps[i].weight;
        const int end = i + 1 == ifs.count ? DIE_FACES : (int)clamp(total * DIE_FACES + 0.5, 0, DIE_FACES);
        for (; face < end; face++) {
            faces[face] = (uint16_t)i;
        }
    }
}

/* Several orbits take turns, so that no step waits for the one before. */
static void play(Preview *preview, Ifs ifs) {
    uint16_t faces[DIE_FACES] = {0};
    QuickMap maps[IFS_MOST_MAPS];
    label_faces(ifs, faces, maps);
    float x[ORBITS] = {0};
    float y[ORBITS] = {0};
    for (int first = -SETTLING_ROUNDS * ORBITS; first < PREVIEW_POINTS; first += ORBITS) {
        for (int orbit = 0; orbit < ORBITS; orbit++) {
            const int at = (first & (PREVIEW_POINTS - 1)) + orbit;
            const uint16_t chosen = faces[preview->dice[at]];
            const QuickMap *m = &maps[chosen];
            const Floats point = m->of_x * x[orbit] + m->of_y * y[orbit] + m->shift;
            preview->x[at] = x[orbit] = point[0];
            preview->y[at] = y[orbit] = point[1];
            preview->last_map[at] = chosen;
        }
    }
}

/* In lanes, which compilers vectorize. */
static void range_of(const float *values, float *low, float *high) {
    float lows[ORBITS];
    float highs[ORBITS];
    memcpy(lows, values, sizeof lows);
    memcpy(highs, values, sizeof highs);
    for (int first = 0; first < PREVIEW_POINTS; first += ORBITS) {
#pragma GCC unroll 1 // or else it is not vectorized
        for (int i = 0; i < ORBITS; i++) {
            lows[i] = lows[i] < values[first + i] ? lows[i] : values[first + i];
            highs[i] = highs[i] > values[first + i] ? highs[i] : values[first + i];
        }
    }
    *low = lows[0];
    *high = highs[0];
    for (int i = 1; i < ORBITS; i++) {
        *low = *low < lows[i] ? *low : lows[i];
        *high = *high > highs[i] ? *high : highs[i];
    }
}

static bool stayed_finite(const Preview *preview) {
    float sum = 0;
    for (int i = PREVIEW_POINTS - ORBITS; i < PREVIEW_POINTS; i++) {
        sum += preview->x[i] + preview->y[i];
    }
    return isfinite(sum);
}

Coverage preview_coverage(Preview *preview, Ifs ifs) {
    play(preview, ifs);
    float left = 0;
    float right = 0;
    float bottom = 0;
    float top = 0;
    range_of(preview->x, &left, &right);
    range_of(preview->y, &bottom, &top);
    const double side = larger(right - left, top - bottom);
    if (!stayed_finite(preview) || !(side < 1e3)) {
        return (Coverage){0, 0};
    }
    const float scale = (float)((GRID_SIDE - 0.01) / larger(side, 1e-6));
    uint16_t cells[PREVIEW_POINTS];
    for (int i = 0; i < PREVIEW_POINTS; i++) {
        cells[i] = (uint16_t)((int)((preview->y[i] - bottom) * scale) * GRID_SIDE +
                              (int)((preview->x[i] - left) * scale));
    }
    // A cell is shared where some piece in it is not the last one that came to it.
    uint16_t owners[GRID_SIDE * GRID_SIDE] = {0};
    for (int i = 0; i < PREVIEW_POINTS; i++) {
        owners[cells[i]] = preview->last_map[i] + 1;
    }
    uint16_t others[GRID_SIDE * GRID_SIDE] = {0};
    for (int i = 0; i < PREVIEW_POINTS; i++) {
        others[cells[i]] |= (uint16_t)(owners[cells[i]] ^ (preview->last_map[i] + 1));
    }
    int lit = 0;
    int shared = 0;
    for (int cell = 0; cell < GRID_SIDE * GRID_SIDE; cell++) {
        lit += owners[cell] != 0;
        shared += others[cell] != 0;
    }
    return (Coverage){
        (double)lit / (GRID_SIDE * GRID_SIDE), (double)shared / lit, {{left, bottom}, {right, top}}};
}

void preview_thumbnail(Preview *preview, Ifs ifs, Box frame, Thumbnail *thumbnail) {
    play(preview, ifs);
    *thumbnail = (Thumbnail){{{0}}};
    const double last = THUMBNAIL_SIDE - 1.001;
    const Affine fit = affine_fitting(frame, last);
    for (int i = 0; i < PREVIEW_POINTS; i++) {
        const Vec2 at = affine_apply(fit, (Vec2){preview->x[i], preview->y[i]});
        const double x = clamp(at.x + last / 2, 0, last);
        const double y = clamp(at.y + last / 2, 0, last);
        for (int row = (int)y; row <= (int)y + 1; row++) {
            for (int column = (int)x; column <= (int)x + 1; column++) {
                thumbnail->light[row][column] += (float)((1 - fabs(x - column)) * (1 - fabs(y - row)));
            }
        }
    }
    for (int row = 0; row < THUMBNAIL_SIDE; row++) {
        for (int column = 0; column < THUMBNAIL_SIDE; column++) {
            thumbnail->light[row][column] = log1pf(thumbnail->light[row][column] / 4);
        }
    }
}

double thumbnail_distance(const Thumbnail *a, const Thumbnail *b) {
    double distance = 0;
    for (int row = 0; row < THUMBNAIL_SIDE; row++) {
        for (int column = 0; column < THUMBNAIL_SIDE; column++) {
            distance += fabsf(a->light[row][column] - b->light[row][column]);
        }
    }
    return distance;
}
