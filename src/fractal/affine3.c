#include "fractal/affine3.h"

static Vec3 cross(Vec3 p, Vec3 q) {
    return (Vec3){p.y * q.z - p.z * q.y, p.z * q.x - p.x * q.z, p.x * q.y - p.y * q.x};
}

static Affine3 transposed(Affine3 m) {
    return (Affine3){{m.x.x, m.y.x, m.z.x}, {m.x.y, m.y.y, m.z.y}, {m.x.z, m.y.z, m.z.z}, m.shift};
}

Affine3 affine3_lerp(Affine3 from, Affine3 to, double share) {
    return (Affine3){vec3_lerp(from.x, to.x, share), vec3_lerp(from.y, to.y, share),
                     vec3_lerp(from.z, to.z, share), vec3_lerp(from.shift, to.shift, share)};
}

/* The eigenvalues of M'M, by the trigonometric solution of their cubic. */
double affine3_norm(Affine3 m) {
    const Affine3 gram = {affine3_pull_back(m, m.x), affine3_pull_back(m, m.y), affine3_pull_back(m, m.z)};
    const double mean = affine3_trace(gram) / 3;
    const Affine3 rest = affine3_add_identity(gram, -mean);
    const double spread =
        sqrt((vec3_dot(rest.x, rest.x) + vec3_dot(rest.y, rest.y) + vec3_dot(rest.z, rest.z)) / 6);
    if (spread <= 1e-12 * mean + 1e-90) {
        return sqrt(mean);
    }
    const double cosine = vec3_dot(rest.x, cross(rest.y, rest.z)) / (2 * spread * spread * spread);
    return sqrt(mean + 2 * spread * cos(acos(clamp(cosine, -1, 1)) / 3));
}

bool affine3_invert(Affine3 m, Affine3 *inverse) {
    const double determinant = vec3_dot(m.x, cross(m.y, m.z));
    if (!(fabs(determinant) > 1e-14 * vec3_length(m.x) * vec3_length(m.y) * vec3_length(m.z))) {
        return false;
    }
    *inverse = transposed((Affine3){vec3_scale(cross(m.y, m.z), 1 / determinant),
                                    vec3_scale(cross(m.z, m.x), 1 / determinant),
                                    vec3_scale(cross(m.x, m.y), 1 / determinant)});
    inverse->shift = vec3_scale(affine3_apply_linear(*inverse, m.shift), -1);
    return true;
}

Affine3 affine3_blend_parts(Affine3 m, double turning, double shearing) {
    const Affine3 t = transposed(m);
    const double own = (shearing + turning) / 2;
    const double other = (shearing - turning) / 2;
    const Affine3 blend = {vec3_add(vec3_scale(m.x, own), vec3_scale(t.x, other)),
                           vec3_add(vec3_scale(m.y, own), vec3_scale(t.y, other)),
                           vec3_add(vec3_scale(m.z, own), vec3_scale(t.z, other)), m.shift};
    return affine3_add_identity(blend, (turning - shearing) * affine3_trace(m) / 3);
}
