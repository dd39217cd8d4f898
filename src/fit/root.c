#include "fit/root.h"

#include <complex.h>

/* A function of a 2x2 matrix is the straight line through that function's values at its eigenvalues. */
static bool find_root(Affine m, int degree, int branch, Affine *root) {
    const double half_trace = (m.a + m.d) / 2;
    const double discriminant = half_trace * half_trace - affine_determinant(m);
    const double gap = sqrt(larger(fabs(discriminant), 1e-8));
    const bool turns = discriminant < 0;
    Vec2 center;
    if ((!turns && (branch || half_trace <= gap)) || !affine_fixed_point(m, &center)) {
        return false;
    }
    double slope = 0;
    double offset = 0;
    if (turns) {
        const double complex value = cexp((clog(half_trace + gap * I) + 2 * PI * branch * I) / degree);
        slope = cimag(value) / gap;
        offset = creal(value) - slope * half_trace;
    } else {
        const double high = pow(half_trace + gap, 1.0 / degree);
        slope = (high - pow(half_trace - gap, 1.0 / degree)) / (2 * gap);
        offset = high - slope * (half_trace + gap);
    }
    *root = (Affine){offset + slope * m.a, slope * m.b, slope * m.c, offset + slope * m.d};
    const Vec2 shift = vec_sub(center, affine_apply_linear(*root, center));
    root->e = shift.x;
    root->f = shift.y;
    return true;
}

/* Their turns are not compared, since a symmetric attractor has several for the same copy. */
static bool lies_on(Affine copy, Affine other) {
    const double size = affine_norm(copy);
    return vec_length((Vec2){copy.e - other.e, copy.f - other.f}) < size / 2 &&
           fabs(affine_norm(other) - size) < size / 3;
}

static bool follows_another(const Candidate *candidate, size_t heaviest, size_t map, Affine root) {
    for (size_t i = 0; i < candidate->count; i++) {
        if (i != map && i != heaviest &&
            lies_on(affine_compose(root, candidate->maps[i]), candidate->maps[map])) {
            return true;
        }
    }
    return false;
}

static Candidate with_root(const Candidate *candidate, size_t heaviest, Affine root, int degree) {
    const double total = candidate_mass(candidate);
    Candidate rooted = {0};
    candidate_append(&rooted, root, total * pow(candidate->masses[heaviest] / total, 1.0 / degree));
    for (size_t i = 0; i < candidate->count; i++) {
        if (i != heaviest && !follows_another(candidate, heaviest, i, root)) {
            candidate_append(&rooted, candidate->maps[i], candidate->masses[i]);
        }
    }
    return rooted;
}

size_t roots_list(const Candidate *candidate, Candidate rooted[MOST_ROOTS]) {
    size_t heaviest = 0;
    for (size_t i = 1; i < candidate->count; i++) {
        heaviest = candidate->masses[i] > candidate->masses[heaviest] ? i : heaviest;
    }
    size_t count = 0;
    for (int degree = 2; degree <= 3; degree++) {
        for (int branch = 0; branch < degree; branch++) {
            Affine root;
            if (find_root(candidate->maps[heaviest], degree, branch, &root)) {
                rooted[count] = with_root(candidate, heaviest, root, degree);
                count += rooted[count].count >= 2 && rooted[count].count < candidate->count;
            }
        }
    }
    return count;
}
