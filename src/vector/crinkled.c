#include "vector/crinkled.h"

#include "base/pixel.h"

#include <stdlib.h>
#include <string.h>

/* The picture is drawn in strips, which stay in the cache. Only the blocks of a strip that a segment comes
 * near are worked out pixel by pixel. */
enum { STRIP_ROWS = 16, BLOCK = 16, LANES = 8, SEGMENTS_PER_RUN = 16 };

/* The heights that some segments in a row reach. */
typedef struct Reach {
    double top, bottom;
} Reach;

/* Its columns start CRINKLED_MARGIN left of the picture. */
typedef struct Strip {
    int top, rows, stride;
    uint32_t fill, stroke;
    float radius;     /* at which the stroke no longer touches a pixel */
    float *area;      /* how much more is filled than in the pixel to the left */
    float *closeness; /* the squared radius less the least squared distance to a segment, or 0 */
    bool *touched;    /* by block */
} Strip;

typedef struct Point {
    float x, y;
} Point;

static inline float least(float a, float b) {
    return a < b ? a : b;
}

static inline float most(float a, float b) {
    return a > b ? a : b;
}

static Point in_strip(const Strip *strip, Vec2 point) {
    return (Point){(float)clamp(point.x + CRINKLED_MARGIN, CRINKLED_WIDEST, strip->stride - 2 * BLOCK),
                   (float)(point.y - strip->top)};
}

static void touch(const Strip *strip, int first_column, int last_column) {
    for (int block = first_column / BLOCK; block <= last_column / BLOCK; block++) {
        strip->touched[block] = true;
    }
}

/* The part of an edge that lies in one row. */
static void add_crossing(float *row, float left, float right, float height) {
    for (int column = (int)left; column <= (int)right; column++) {
        const float start = most(left, (float)column);
        const float end = least(right, (float)column + 1);
        const float part = right > left ? height * (end - start) / (right - left) : height;
        const float beyond = part * ((start + end) / 2 - (float)column);
        row[column] += part - beyond;
        row[column + 1] += beyond;
    }
}

static void add_edge(const Strip *strip, Point from, Point to) {
    const float top = most(least(from.y, to.y), 0);
    const float bottom = least(most(from.y, to.y), (float)strip->rows);
    if (top >= bottom) {
        return;
    }
    const float left = least(from.x, to.x);
    const float right = most(from.x, to.x);
    const float slope = (to.x - from.x) / (to.y - from.y);
    touch(strip, (int)left, (int)right + 1);
    for (int row = (int)top; (float)row < bottom; row++) {
        const float start = most(top, (float)row);
        const float end = least(bottom, (float)row + 1);
        const float first = least(most(from.x + (start - from.y) * slope, left), right);
        const float last = least(most(from.x + (end - from.y) * slope, left), right);
        add_crossing(strip->area + (ptrdiff_t)row * strip->stride, least(first, last), most(first, last),
                     to.y > from.y ? end - start : start - end);
    }
}

/* `start` is the first pixel's center, seen from where the segment starts. */
static inline void approach(float *closeness, Point start, Point run, float per_squared_length,
                            float radius) {
#pragma GCC unroll 1 // or else it is not vectorized
    for (int i = 0; i < LANES; i++) {
        const float x = start.x + (float)i;
        const float along = (x * run.x + start.y * run.y) * per_squared_length;
        const float share = (fabsf(along) - fabsf(along - 1) + 1) / 2; // held from 0 to 1 without a branch
        const Point away = {x - share * run.x, start.y - share * run.y};
        closeness[i] = most(radius * radius - away.x * away.x - away.y * away.y, closeness[i]);
    }
}

static void add_stroke(const Strip *strip, Point from, Point to) {
    const float radius = strip->radius;
    const int top = (int)most(least(from.y, to.y) - radius + 0.5F, 0);
    const int bottom = (int)least(most(from.y, to.y) + radius + 0.5F, (float)strip->rows);
    const int left = (int)(least(from.x, to.x) - radius + 0.5F);
    const int right = (int)(most(from.x, to.x) + radius + 0.5F);
    if (top >= bottom) {
        return;
    }
    const Point run = {to.x - from.x, to.y - from.y};
    const float per_squared_length = 1 / most(run.x * run.x + run.y * run.y, 1e-4F);
    touch(strip, left, right);
    for (int x = left; x < right; x += LANES) {
        for (int y = top; y < bottom; y++) {
            approach(strip->closeness + (ptrdiff_t)y * strip->stride + x,
                     (Point){(float)x + 0.5F - from.x, (float)y + 0.5F - from.y}, run, per_squared_length,
                     radius);
        }
    }
}

static void add_segments(const Strip *strip, const Polyline *outline, size_t first) {
    for (size_t i = first; i < first + SEGMENTS_PER_RUN && i + 1 < outline->count; i++) {
        const Point from = in_strip(strip, outline->points[i]);
        const Point to = in_strip(strip, outline->points[i + 1]);
        if (strip->fill) {
            add_edge(strip, from, to);
        }
        if (strip->stroke) {
            add_stroke(strip, from, to);
        }
    }
}

static inline uint32_t byte_of(float share) {
    return (uint32_t)(int32_t)(least(share, 1) * UINT8_MAX + 0.5F);
}

WIDE_WHERE_POSSIBLE static void lay_evenly(uint32_t color, int count, uint32_t *pixels) {
    for (int i = 0; i < count; i++) {
        pixels[i] = pixel_over(color, pixels[i]);
    }
}

WIDE_WHERE_POSSIBLE static void lay(uint32_t color, const uint32_t *restrict cover, int count,
                                    uint32_t *restrict pixels) {
    for (int i = 0; i < count; i++) {
        pixels[i] = pixel_over(pixel_scale(color, cover[i]), pixels[i]);
    }
}

/* Empties one row of a block, onto `count` pixels. Returns the winding after it. */
static float paint_block(const Strip *strip, ptrdiff_t at, float winding, int count, uint32_t *pixels) {
    const float radius = strip->radius;
    float *area = strip->area + at;
    float *closeness = strip->closeness + at;
    for (int i = 0; i < BLOCK; i++) {
        area[i] = winding += area[i];
    }
    uint32_t filled[BLOCK];
    uint32_t stroked[BLOCK];
#pragma GCC unroll 1
    for (int i = 0; i < BLOCK; i++) {
        filled[i] = byte_of(fabsf(area[i]));
        stroked[i] = byte_of(radius - sqrtf(radius * radius - closeness[i]));
    }
    memset(area, 0, BLOCK * sizeof *area);
    memset(closeness, 0, BLOCK * sizeof *closeness);
    lay(strip->fill, filled, count, pixels);
    lay(strip->stroke, stroked, count, pixels);
    return winding;
}

static void paint_row(const Strip *strip, int y, Image *target) {
    uint32_t *pixels = image_row(target, strip->top + y);
    float winding = 0;
    for (int start = 0, end = BLOCK; start < strip->stride; start = end, end += BLOCK) {
        const bool touched = strip->touched[start / BLOCK];
        while (!touched && end < strip->stride && !strip->touched[end / BLOCK]) {
            end += BLOCK;
        }
        const int left = min_int(max_int(start - CRINKLED_MARGIN, 0), target->width);
        const int count = min_int(max_int(end - CRINKLED_MARGIN, 0), target->width) - left;
        if (touched) {
            winding = paint_block(strip, (ptrdiff_t)y * strip->stride + start, winding, count, pixels + left);
        } else if (byte_of(fabsf(winding))) {
            lay_evenly(pixel_scale(strip->fill, byte_of(fabsf(winding))), count, pixels + left);
        }
    }
}

static void find_reaches(const Polyline *outline, double radius, Reach *reaches, size_t count) {
    for (size_t run = 0; run < count; run++) {
        const size_t first = run * SEGMENTS_PER_RUN;
        const size_t left = outline->count - first;
        const Box box =
            box_of_points(outline->points + first, left > SEGMENTS_PER_RUN ? SEGMENTS_PER_RUN + 1 : left);
        reaches[run] = (Reach){box.min.y - radius, box.max.y + radius};
    }
}

static void draw_strip(const Strip *strip, const Polyline *outline, const Reach *reaches, Image *target) {
    for (size_t run = 0; run * SEGMENTS_PER_RUN < outline->count; run++) {
        if (reaches[run].bottom > strip->top && reaches[run].top < strip->top + strip->rows) {
            add_segments(strip, outline, run * SEGMENTS_PER_RUN);
        }
    }
    if (strip->fill) {
        add_edge(strip, in_strip(strip, outline->points[outline->count - 1]),
                 in_strip(strip, outline->points[0]));
    }
    for (int y = 0; y < strip->rows; y++) {
        paint_row(strip, y, target);
    }
    memset(strip->touched, 0, (size_t)strip->stride / BLOCK * sizeof *strip->touched);
}

bool crinkled_draw(Image *target, const Polyline *outline, Color fill, Color stroke, double width) {
    const size_t blocks = (size_t)(target->width + 2 * CRINKLED_MARGIN) / BLOCK + 3;
    const size_t runs = (outline->count + SEGMENTS_PER_RUN - 1) / SEGMENTS_PER_RUN;
    Strip strip = {.stride = (int)blocks * BLOCK,
                   .fill = color_to_pixel(fill),
                   .stroke = width > 0 ? color_to_pixel(stroke) : 0,
                   .radius = (float)(smaller(width, CRINKLED_WIDEST) + 1) / 2,
                   .area = calloc(blocks * BLOCK * STRIP_ROWS, sizeof(float)),
                   .closeness = calloc(blocks * BLOCK * STRIP_ROWS, sizeof(float)),
                   .touched = calloc(blocks, sizeof(bool))};
    Reach *reaches = calloc(runs + 1, sizeof *reaches);
    const bool ready = strip.area && strip.closeness && strip.touched && reaches;
    if (ready && runs) {
        find_reaches(outline, strip.radius, reaches, runs);
        for (; strip.top < target->height; strip.top += STRIP_ROWS) {
            strip.rows = min_int(STRIP_ROWS, target->height - strip.top);
            draw_strip(&strip, outline, reaches, target);
        }
    }
    free(strip.area);
    free(strip.closeness);
    free(strip.touched);
    free(reaches);
    return ready;
}
