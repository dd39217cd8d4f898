#include "fractal/ifs.h"

#include <stdlib.h>
#include <string.h>

enum { BISECTIONS = 48 };

static const double HIGHEST_DIMENSION = 64;

bool ifs_create(Ifs *ifs, size_t count) {
    ifs->maps = calloc(count ? count : 1, sizeof *ifs->maps);
    ifs->count = ifs->maps ? count : 0;
    return ifs->maps != NULL;
}

bool ifs_copy(Ifs *copy, Ifs original) {
    if (!ifs_create(copy, original.count)) {
        return false;
    }
    memcpy(copy->maps, original.maps, original.count * sizeof *original.maps);
    return true;
}

void ifs_free(Ifs *ifs) {
    free(ifs->maps);
    *ifs = (Ifs){0};
}

bool ifs_normalize(Ifs ifs) {
    double total = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        ifs.maps[i].weight = larger(ifs.maps[i].weight, 0);
        total += ifs.maps[i].weight;
    }
    if (total <= 0 || !isfinite(total)) {
        return false;
    }
    const bool only_rounding = fabs(total - 1) < 1e-14; // leave 0.85 as it was typed
    for (size_t i = 0; i < ifs.count && !only_rounding; i++) {
        ifs.maps[i].weight /= total;
    }
    return true;
}

/* A flat map counts as if it were a tenth as wide as it is long. */
double ifs_map_area(Affine affine) {
    const double norm = affine_norm(affine);
    return larger(larger(fabs(affine_determinant(affine)), 0.1 * norm * norm), 1e-6);
}

void ifs_weigh_by_area(Ifs ifs) {
    for (size_t i = 0; i < ifs.count; i++) {
        ifs.maps[i].weight = ifs_map_area(ifs.maps[i].affine);
    }
    ifs_normalize(ifs);
}

typedef double (*Content)(Affine affine, double dimension);

/* The dimension at which the maps' contents add up to the whole. */
static double balance(Ifs ifs, Content content, double highest) {
    double low = 0;
    double high = highest;
    for (int step = 0; step < BISECTIONS; step++) {
        const double middle = (low + high) / 2;
        double total = 0;
        for (size_t i = 0; i < ifs.count; i++) {
            total += ifs.maps[i].weight > 0
                         ? (1 - ifs.maps[i].repetition) * content(ifs.maps[i].affine, middle)
                         : 0;
        }
        *(total > 1 ? &low : &high) = middle;
    }
    return low;
}

static double norm_content(Affine affine, double dimension) {
    return pow(affine_norm(affine), dimension);
}

static double singular_value_content(Affine affine, double dimension) {
    const double norm = affine_norm(affine);
    if (dimension <= 1 || norm == 0) {
        return pow(norm, dimension);
    }
    return norm * pow(fabs(affine_determinant(affine)) / norm, dimension - 1);
}

static double floored_content(Affine affine, double dimension) {
    return pow(ifs_map_area(affine), dimension / 2);
}

void ifs_weigh_evenly(Ifs ifs) {
    const double dimension = balance(ifs, floored_content, 2);
    for (size_t i = 0; i < ifs.count; i++) {
        if (ifs.maps[i].weight > 0) {
            ifs.maps[i].weight =
                (1 - ifs.maps[i].repetition) * floored_content(ifs.maps[i].affine, dimension);
        }
    }
    ifs_normalize(ifs);
}

void ifs_drop_unused(Ifs *ifs) {
    size_t kept = 0;
    for (size_t i = 0; i < ifs->count; i++) {
        if (ifs->maps[i].weight > 0) {
            ifs->maps[kept++] = ifs->maps[i];
        }
    }
    ifs->count = kept;
}

void ifs_conjugate(Ifs ifs, Affine change) {
    Affine back;
    if (affine_invert(change, &back)) {
        for (size_t i = 0; i < ifs.count; i++) {
            ifs.maps[i].affine = affine_compose(change, affine_compose(ifs.maps[i].affine, back));
        }
    }
}

size_t ifs_choose(Ifs ifs, double unit) {
    // It counts rather than stops, since when to stop could not be predicted.
    size_t chosen = 0;
    double sum = 0;
    for (size_t i = 0; i + 1 < ifs.count; i++) {
        sum += ifs.maps[i].weight;
        chosen += sum <= unit;
    }
    while (chosen && ifs.maps[chosen].weight <= 0) { // rounding may carry it past the last that has weight
        chosen--;
    }
    return chosen;
}

bool ifs_mean(Ifs ifs, Vec2 *mean) {
    Affine sum = {0};
    for (size_t i = 0; i < ifs.count; i++) {
        const Affine m = ifs.maps[i].affine;
        const double p = ifs.maps[i].weight;
        sum = (Affine){sum.a + p * m.a, sum.b + p * m.b, sum.c + p * m.c,
                       sum.d + p * m.d, sum.e + p * m.e, sum.f + p * m.f};
    }
    return affine_fixed_point(sum, mean);
}

typedef struct Column {
    double xx, xy, yy;
} Column;

static void add_scaled(Column *sum, double factor, Column term) {
    *sum = (Column){sum->xx + factor * term.xx, sum->xy + factor * term.xy, sum->yy + factor * term.yy};
}

static double determinant_of(Column u, Column v, Column w) {
    return u.xx * (v.xy * w.yy - v.yy * w.xy) - v.xx * (u.xy * w.yy - u.yy * w.xy) +
           w.xx * (u.xy * v.yy - u.yy * v.xy);
}

/* The covariance solves C = sum p (A C A' + d d'), where d is how far a map moves the mean. */
bool ifs_moments(Ifs ifs, Moments *moments) {
    if (!ifs_mean(ifs, &moments->mean)) {
        return false;
    }
    Column u = {1, 0, 0};
    Column v = {0, 1, 0};
    Column w = {0, 0, 1};
    Column right = {0};
    for (size_t i = 0; i < ifs.count; i++) {
        const Affine m = ifs.maps[i].affine;
        const double p = ifs.maps[i].weight;
        const Vec2 d = vec_sub(affine_apply(m, moments->mean), moments->mean);
        add_scaled(&u, -p, (Column){m.a * m.a, m.a * m.c, m.c * m.c});
        add_scaled(&v, -p, (Column){2 * m.a * m.b, m.a * m.d + m.b * m.c, 2 * m.c * m.d});
        add_scaled(&w, -p, (Column){m.b * m.b, m.b * m.d, m.d * m.d});
        add_scaled(&right, p, (Column){d.x * d.x, d.x * d.y, d.y * d.y});
    }
    const double determinant = determinant_of(u, v, w);
    moments->xx = determinant_of(right, v, w) / determinant;
    moments->xy = determinant_of(u, right, w) / determinant;
    moments->yy = determinant_of(u, v, right) / determinant;
    return determinant > 0 && isfinite(moments->xx + moments->yy) && moments->xx + moments->yy >= 0;
}

double ifs_largest_norm(Ifs ifs) {
    double largest = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        largest = ifs.maps[i].weight > 0 ? larger(affine_norm(ifs.maps[i].affine), largest) : largest;
    }
    return largest;
}

double ifs_norm_dimension(Ifs ifs) {
    return balance(ifs, norm_content, HIGHEST_DIMENSION);
}

double ifs_dimension(Ifs ifs) {
    return balance(ifs, singular_value_content, 2);
}

double ifs_shade_retention(Affine m) {
    return smaller(sqrt(fabs(affine_determinant(m))), 0.995);
}
