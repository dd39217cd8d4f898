/* Corrections between their knots. Include one of the two algebras first. */

/* A Catmull-Rom spline, for t from 0 to 1. One route's knots lie `count` apart, starting at `first`. */
static Map correction_at(const Map *first, size_t count, int steps, double t) {
    const int step = min_int((int)(t * steps), steps - 1);
    const double u = t * steps - step;
    const Map *knot = &first[(size_t)step * count];
    const Map from = knot[0];
    const Map to = knot[count];
    const Map before = step > 0 ? *(knot - count) : map_lerp(from, to, -1);
    const Map after = step + 1 < steps ? knot[2 * count] : map_lerp(from, to, 2);
    const Map straight = map_lerp(from, to, u);
    const Map early = map_lerp(map_lerp(before, from, u + 1), straight, (u + 1) / 2);
    const Map late = map_lerp(straight, map_lerp(to, after, u - 1), u / 2);
    return map_lerp(early, late, u);
}
