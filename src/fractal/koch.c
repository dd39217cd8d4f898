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
    size_t first_point; /* of the outline, that this tracing adds */
} Tracer;

double koch_ratio(double angle) {
    return 1 / (2 + 2 * cos(angle));
}

bool polygon_is_clockwise(Polygon polygon) {
    return polygon.closed && polygon_signed_area(polygon.points, polygon.count) < 0;
}

static Bump bump_of(const Koch *koch) {
    const bool clockwise = !koch->by_travel && polygon_is_clockwise(koch->base);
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

/* Part of a curve, in shares of it. Either end may lie beyond the curve's. */
typedef struct Stretch {
    double first, last;
} Stretch;

/* Its first point is added only where the outline has none yet. */
static void trace_straight(const Tracer *tracer, Vec2 from, Vec2 to, Stretch part) {
    const Affine transform = tracer->view->transform;
    if (tracer->outline->count == tracer->first_point) {
        polyline_add(tracer->outline, affine_apply(transform, vec_lerp(from, to, larger(part.first, 0))));
    }
    polyline_add(tracer->outline, affine_apply(transform, vec_lerp(from, to, smaller(part.last, 1))));
}

static void trace_segment(const Tracer *tracer, Vec2 from, Vec2 to, double depth, Stretch part) {
    const KochView *view = tracer->view;
    const double length = vec_length(vec_sub(to, from)) * tracer->stretch;
    const double risen = smaller(view->shortest > 0 ? smaller(length / view->shortest - 1, depth) : depth, 1);
    if (risen <= 0 || tracer->outline->failed ||
        !box_overlaps(box_of_curve(tracer->bump, from, to, view->transform), view->window)) {
        trace_straight(tracer, from, to, part);
        return;
    }
    Vec2 corners[5];
    split(tracer->bump, from, to, risen, corners);
    for (int i = (int)larger(4 * part.first, 0); i < 4 && i < 4 * part.last; i++) {
        trace_segment(tracer, corners[i], corners[i + 1], depth - 1,
                      (Stretch){4 * part.first - i, 4 * part.last - i});
    }
}

size_t polygon_edge_count(Polygon polygon) {
    return polygon.closed ? polygon.count : polygon.count - 1;
}

static Vec2 edge_end(Polygon base, size_t edge) {
    return base.points[edge + 1 < base.count ? edge + 1 : 0];
}

Vec2 polygon_edge(Polygon polygon, size_t edge) {
    return vec_sub(edge_end(polygon, edge), polygon.points[edge]);
}

static double edge_length(Polygon base, size_t edge) {
    return vec_length(polygon_edge(base, edge));
}

Perimeter polygon_perimeter(Polygon polygon) {
    double length = 0;
    Vec2 sum = {0, 0};
    for (size_t i = 0; i < polygon_edge_count(polygon); i++) {
        length += edge_length(polygon, i);
        sum = vec_add(
            sum, vec_scale(vec_lerp(polygon.points[i], edge_end(polygon, i), 0.5), edge_length(polygon, i)));
    }
    return (Perimeter){length, length > 0 ? vec_scale(sum, 1 / length) : polygon.points[0]};
}

void koch_trace(const Koch *koch, const KochView *view, Polyline *outline) {
    const Tracer tracer = {view, bump_of(koch), affine_norm(view->transform), outline, outline->count};
    const Polygon base = koch->base;
    const size_t edges = polygon_edge_count(base);
    const double whole = polygon_perimeter(base).length;
    Stretch left = {0, INFINITY};
    if (view->trim < 1) {
        left = (Stretch){whole * view->start, whole * (view->start + view->trim)};
    }
    const size_t laps = left.first > 0 && base.closed ? 2 : 1;
    for (size_t i = 0; i < laps * edges && left.last > 0; i++) {
        const size_t edge = i < edges ? i : i - edges;
        const double length = edge_length(base, edge);
        if (length > larger(left.first, 0)) {
            trace_segment(&tracer, base.points[edge], edge_end(base, edge), koch->depth,
                          (Stretch){left.first / length, left.last / length});
        }
        left = (Stretch){left.first - length, left.last - length};
    }
    if (outline->count == tracer.first_point) {
        polyline_add(outline, affine_apply(view->transform, base.points[0]));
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
    for (size_t i = 0; i < polygon_edge_count(koch->base); i++) {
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
    for (size_t i = 0; i < polygon_edge_count(base); i++) {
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
