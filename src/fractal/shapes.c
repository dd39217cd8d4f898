#include "fractal/shapes.h"

/* Enough that a circle as wide as an 8K picture is true to a tenth of a pixel. */
enum { QUARTER_STEPS = 96 };

static void add_quarters(Vec2 half, Vec2 radii, Polyline *outline) {
    static const Vec2 corners[] = {{-1, 1}, {-1, -1}, {1, -1}, {1, 1}};
    const int steps = radii.x > 0 || radii.y > 0 ? QUARTER_STEPS : 0;
    for (int quarter = 0; quarter < 4; quarter++) {
        const Vec2 center = {corners[quarter].x * (half.x - radii.x),
                             corners[quarter].y * (half.y - radii.y)};
        for (int step = 0; step <= steps; step++) {
            const Vec2 along = vec_polar(1, (quarter + 1 + (double)step / QUARTER_STEPS) * PI / 2);
            polyline_add(outline, (Vec2){center.x + along.x * radii.x, center.y + along.y * radii.y});
        }
    }
}

void outline_of_ellipse(Vec2 size, Polyline *outline) {
    add_quarters(vec_scale(size, 0.5), vec_scale(size, 0.5), outline);
}

void outline_of_rectangle(Vec2 size, double radius, Polyline *outline) {
    const double fitting = smaller(radius, smaller(size.x, size.y) / 2);
    add_quarters(vec_scale(size, 0.5), (Vec2){fitting, fitting}, outline);
}

void polyline_trim(Polyline *line, double share) {
    double left = 0;
    for (size_t i = 1; i < line->count; i++) {
        left += share * vec_length(vec_sub(line->points[i], line->points[i - 1]));
    }
    for (size_t i = 1; i < line->count && share < 1; i++) {
        const double length = vec_length(vec_sub(line->points[i], line->points[i - 1]));
        if (length > left) {
            line->points[i] = vec_lerp(line->points[i - 1], line->points[i], left / length);
            line->count = i + 1;
        }
        left -= length;
    }
}

void polyline_transform(Polyline *line, Affine transform) {
    for (size_t i = 0; i < line->count; i++) {
        line->points[i] = affine_apply(transform, line->points[i]);
    }
}

/* Chaikin's corner cutting, which tends to a quadratic B-spline. An open line keeps its ends. */
static void cut_corners(Polyline *line, bool closed) {
    Polyline cut = {.failed = line->failed};
    for (size_t i = 0; i + !closed < line->count; i++) {
        const Vec2 from = line->points[i];
        const Vec2 to = line->points[(i + 1) % line->count];
        const bool first = !closed && i == 0;
        const bool last = !closed && i + 2 == line->count;
        const double inset = first || last ? 0.5 : 0.25;
        polyline_add(&cut, vec_lerp(from, to, first ? 0 : inset));
        polyline_add(&cut, vec_lerp(from, to, last ? 1 : 1 - inset));
    }
    polyline_free(line);
    *line = cut;
}

void polyline_smooth(Polyline *line, bool closed) {
    enum { CUTS = 4, ENOUGH_POINTS = 10000 };
    for (int i = 0; i < CUTS && line->count < ENOUGH_POINTS; i++) {
        cut_corners(line, closed);
    }
}
