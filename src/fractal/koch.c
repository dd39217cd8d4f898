#include "fractal/koch.h"

typedef struct Bump {
    double ratio;
    double height; /* over the segment's length; positive on the right of travel */
} Bump;

typedef struct Tracer {
    const KochView *view;
    Bump bump;
    double stretch; /* the most that the view enlarges anything */
    Polyline *outline;
} Tracer;

double koch_ratio(double angle) {
    return 1 / (2 + 2 * cos(angle));
}

static Bump bump_of(const Koch *koch) {
    const bool clockwise = koch->base.closed && polygon_signed_area(koch->base.points, koch->base.count) < 0;
    const double ratio = koch_ratio(koch->angle);
    return (Bump){ratio, ratio * sin(koch->angle) * (clockwise != koch->inward ? -1 : 1)};
}

static Vec2 apex_of(Vec2 from, Vec2 to, double height) {
    const Vec2 along = vec_sub(to, from);
    return vec_add(vec_lerp(from, to, 0.5), vec_scale((Vec2){along.y, -along.x}, height));
}

static void split(Bump bump, Vec2 from, Vec2 to, double risen, Vec2 corners[5]) {
    corners[0] = from;
    corners[1] = vec_lerp(from, to, bump.ratio);
    corners[2] = apex_of(from, to, bump.height * risen);
    corners[3] = vec_lerp(from, to, 1 - bump.ratio);
    corners[4] = to;
}

/* All later bumps stay inside the triangle of a segment and its first apex. */
static Box box_of_curve(Bump bump, Vec2 from, Vec2 to, Affine transform) {
    const Vec2 corners[] = {affine_apply(transform, from), affine_apply(transform, to),
                            affine_apply(transform, apex_of(from, to, bump.height))};
    return box_of_points(corners, 3);
}

/* Adds the points after `from`, for the first `share` of the curve. */
static void trace_segment(const Tracer *tracer, Vec2 from, Vec2 to, double depth, double share) {
    const KochView *view = tracer->view;
    const double length = vec_length(vec_sub(to, from)) * tracer->stretch;
    const double risen = smaller(view->shortest > 0 ? smaller(length / view->shortest - 1, depth) : depth, 1);
    if (risen <= 0 || tracer->outline->failed ||
        !box_overlaps(box_of_curve(tracer->bump, from, to, view->transform), view->window)) {
        polyline_add(tracer->outline, affine_apply(view->transform, vec_lerp(from, to, share)));
        return;
    }
    Vec2 corners[5];
    split(tracer->bump, from, to, risen, corners);
    for (int i = 0; i < 4 && i < 4 * share; i++) {
        trace_segment(tracer, corners[i], corners[i + 1], depth - 1, smaller(4 * share - i, 1));
    }
}

static size_t edge_count(Polygon base) {
    return base.closed ? base.count : base.count - 1;
}

static Vec2 edge_end(Polygon base, size_t edge) {
    return base.points[edge + 1 < base.count ? edge + 1 : 0];
}

static double edge_length(Polygon base, size_t edge) {
    return vec_length(vec_sub(edge_end(base, edge), base.points[edge]));
}

void koch_trace(const Koch *koch, const KochView *view, Polyline *outline) {
    const Tracer tracer = {view, bump_of(koch), affine_norm(view->transform), outline};
    const Polygon base = koch->base;
    double left = 0;
    for (size_t i = 0; i < edge_count(base); i++) {
        left += edge_length(base, i);
    }
    left = view->trim < 1 ? left * view->trim : INFINITY;
    polyline_add(outline, affine_apply(view->transform, base.points[0]));
    for (size_t i = 0; i < edge_count(base) && left > 0; i++) {
        const double length = edge_length(base, i);
        if (length > 0) {
            trace_segment(&tracer, base.points[i], edge_end(base, i), koch->depth, smaller(left / length, 1));
        }
        left -= length;
    }
}

static void widen_bounds(Bump bump, Vec2 from, Vec2 to, double depth, Box *bounds) {
    const Box allowed = box_grow(*bounds, 1e-6 * box_longer_side(*bounds));
    const Box reach = box_of_curve(bump, from, to, AFFINE_IDENTITY);
    if (depth <= 0 || (reach.min.x >= allowed.min.x && reach.min.y >= allowed.min.y &&
                       reach.max.x <= allowed.max.x && reach.max.y <= allowed.max.y)) {
        return;
    }
    Vec2 corners[5];
    split(bump, from, to, smaller(depth, 1), corners);
    *bounds = box_include(*bounds, corners[2]);
    for (int i = 0; i < 4; i++) {
        widen_bounds(bump, corners[i], corners[i + 1], depth - 1, bounds);
    }
}

Box koch_bounds(const Koch *koch) {
    const Bump bump = bump_of(koch);
    Box bounds = box_of_points(koch->base.points, koch->base.count);
    for (size_t i = 0; i < edge_count(koch->base); i++) {
        widen_bounds(bump, koch->base.points[i], edge_end(koch->base, i), koch->depth, &bounds);
    }
    return bounds;
}

void regular_polygon(Vec2 *corners, size_t sides) {
    for (size_t i = 0; i < sides; i++) {
        corners[i] = vec_polar(1, -PI / 2 + PI * (double)(2 * i + 1) / (double)sides);
    }
}

static Affine onto_segment(Vec2 from, Vec2 to) {
    const Vec2 along = vec_sub(to, from);
    return (Affine){along.x, -along.y, along.y, along.x, from.x, from.y};
}

Affine koch_quarter(const Koch *koch, size_t quarter) {
    Vec2 corners[5];
    split(bump_of(koch), (Vec2){0, 0}, (Vec2){1, 0}, 1, corners);
    return onto_segment(corners[quarter], corners[quarter + 1]);
}

Affine koch_edge(const Koch *koch, size_t edge) {
    return onto_segment(koch->base.points[edge], edge_end(koch->base, edge));
}

/* A bump's area goes with the square of its segment, and each step multiplies the squares' sum by 4 ratio^2.
 */
KochGrowth koch_growth(const Koch *koch) {
    const Polygon base = koch->base;
    const Bump bump = bump_of(koch);
    const double foot = 1 - 2 * bump.ratio;
    const double enclosed = polygon_signed_area(base.points, base.count);
    KochGrowth growth = {0, 1, 1};
    double squares = 0;
    for (size_t i = 0; i < edge_count(base); i++) {
        growth.segments += edge_length(base, i) > 0;
        squares += pow(edge_length(base, i), 2);
    }
    for (int step = 0; step < koch->depth; step++) {
        const double height = bump.height * smaller(koch->depth - step, 1);
        growth.segments *= 4;
        growth.perimeter *= 2 * bump.ratio + hypot(foot, 2 * height);
        growth.area += enclosed != 0 ? squares * foot * height / 2 / enclosed : 0;
        squares *= 4 * bump.ratio * bump.ratio;
    }
    return growth;
}
