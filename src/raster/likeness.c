#include "raster/likeness.h"

#include "base/pixel.h"

static bool has_cell(const Image *grid, int x, int y) {
    return x >= 0 && y >= 0 && x < grid->width && y < grid->height &&
           image_row(grid, y)[x] >> ALPHA_SHIFT > UINT8_MAX / 2;
}

static void list_edge(const Image *grid, Polyline *edge) {
    for (int y = 0; y < grid->height; y++) {
        for (int x = 0; x < grid->width; x++) {
            if (has_cell(grid, x, y) && !(has_cell(grid, x - 1, y) && has_cell(grid, x + 1, y) &&
                                          has_cell(grid, x, y - 1) && has_cell(grid, x, y + 1))) {
                polyline_add(edge, (Vec2){x + 0.5, y + 0.5});
            }
        }
    }
}

/* The search spreads out from the point that was nearest last time, and most often ends at once, with one
 * that is within the gap so far. */
static void widen_gap(Vec2 point, const Polyline *edge, size_t *nearest, Likeness *likeness) {
    const size_t start = *nearest;
    const double enough = likeness->gap * likeness->gap;
    double least = INFINITY; // squared, as that is
    for (size_t i = 0; i < edge->count && least > enough; i++) {
        size_t index = i % 2 ? start + edge->count - (i + 1) / 2 : start + i / 2;
        index -= index < edge->count ? 0 : edge->count;
        const Vec2 way = vec_sub(edge->points[index], point);
        if (vec_dot(way, way) < least) {
            least = vec_dot(way, way);
            *nearest = index;
        }
    }
    if (least > enough) {
        *likeness = (Likeness){likeness->covered, sqrt(least), {point, edge->points[*nearest]}};
    }
}

/* Widens the gap by the cells of `one`, and finds how much of it `other` covers. */
static bool measure_from(const Image *one, const Image *other, Likeness *likeness) {
    Polyline edge = {0};
    list_edge(other, &edge);
    size_t nearest = 0;
    double cells = 0;
    double shared = 0;
    for (int y = 0; y < one->height && edge.count; y++) {
        for (int x = 0; x < one->width; x++) {
            if (!has_cell(one, x, y)) {
                continue;
            }
            cells++;
            if (has_cell(other, x, y)) {
                shared++;
            } else {
                widen_gap((Vec2){x + 0.5, y + 0.5}, &edge, &nearest, likeness);
            }
        }
    }
    likeness->covered = shared / larger(cells, 1);
    const bool listed = !edge.failed;
    polyline_free(&edge);
    return listed;
}

bool likeness_measure(const Image *first, const Image *second, Likeness *likeness) {
    *likeness = (Likeness){0};
    return measure_from(second, first, likeness) && measure_from(first, second, likeness);
}

static void mark(Image *grid, Vec2 point, Polyline *points) {
    if (point.x >= 0 && point.y >= 0 && point.x < grid->width && point.y < grid->height &&
        !image_row(grid, (int)point.y)[(int)point.x]) {
        image_row(grid, (int)point.y)[(int)point.x] = UINT32_MAX;
        polyline_add(points, point);
    }
}

/* Fixed points lie on the attractor, and so do their images. The first to reach a cell stands for it. */
bool likeness_mark_attractor(Image *grid, Ifs ifs) {
    Polyline points = {0};
    for (size_t map = 0; map < ifs.count; map++) {
        Vec2 fixed;
        if (affine_fixed_point(ifs.maps[map].affine, &fixed)) {
            mark(grid, fixed, &points);
        }
    }
    for (size_t i = 0; i < points.count; i++) {
        for (size_t map = 0; map < ifs.count; map++) {
            mark(grid, affine_apply(ifs.maps[map].affine, points.points[i]), &points);
        }
    }
    const bool marked = !points.failed;
    polyline_free(&points);
    return marked;
}
