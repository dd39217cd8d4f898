#include "fractal/space_algebra.h"

#include "fractal/contacts.inc"

enum { MOST_SPREAD_ROUNDS = 64 };

static Vec3 fixed_point_of(Affine3 m, Vec3 otherwise) {
    Affine3 back;
    return affine3_invert(affine3_add_identity(m, -1), &back) ? back.shift : otherwise;
}

static double side_around(const Vec3 *points, size_t count) {
    Box front = BOX_EMPTY;
    Box top = BOX_EMPTY;
    for (size_t i = 0; i < count; i++) {
        front = box_include(front, (Vec2){points[i].x, points[i].y});
        top = box_include(top, (Vec2){points[i].x, points[i].z});
    }
    return larger(box_longer_side(front), box_longer_side(top));
}

static Vec3 mean_of(const Affine3 *maps, Ifs ifs) {
    Affine3 average = {0};
    double total = 1e-300;
    for (size_t i = 0; i < ifs.count; i++) {
        total += ifs.maps[i].weight;
        average = affine3_lerp(average, maps[i], ifs.maps[i].weight / total);
    }
    return fixed_point_of(average, (Vec3){0});
}

/* Cholesky's factor of a covariance, kept from being flat. */
static Affine3 root_of(Affine3 covariance) {
    const Affine3 c = affine3_add_identity(covariance, SPREAD_FLOOR * affine3_trace(covariance) + 1e-20);
    const Vec3 x = vec3_scale(c.x, 1 / sqrt(c.x.x));
    const double height = sqrt(c.y.y - x.y * x.y);
    const Vec3 y = {0, height, (c.y.z - x.y * x.z) / height};
    return (Affine3){x, y, {0, 0, sqrt(c.z.z - x.z * x.z - y.z * y.z)}};
}

/* The covariance is that of the pieces' means, plus its own image under each map. False where it grows
 * without bound. */
static bool find_spread(const Affine3 *maps, Ifs ifs, Affine3 *spread) {
    const Vec3 mean = mean_of(maps, ifs);
    Affine3 between = {0};
    for (size_t i = 0; i < ifs.count; i++) {
        const Vec3 arm = vec3_sub(affine3_apply(maps[i], mean), mean);
        affine3_add_outer_product(&between, vec3_scale(arm, ifs.maps[i].weight), arm);
    }
    Affine3 c = between;
    for (int round = 0; round < MOST_SPREAD_ROUNDS; round++) {
        Affine3 next = between;
        for (size_t i = 0; i < ifs.count; i++) {
            const Affine3 moved = affine3_compose(maps[i], c);
            affine3_add_outer_product(&next, vec3_scale(moved.x, ifs.maps[i].weight), maps[i].x);
            affine3_add_outer_product(&next, vec3_scale(moved.y, ifs.maps[i].weight), maps[i].y);
            affine3_add_outer_product(&next, vec3_scale(moved.z, ifs.maps[i].weight), maps[i].z);
        }
        const bool settled = affine3_trace(next) <= 1.01 * affine3_trace(c);
        c = next;
        if (settled) {
            *spread = map_with_shift(root_of(c), mean);
            return true;
        }
    }
    return false;
}

bool space_contacts_create(Contacts *contacts, size_t most_maps) {
    return create_search(contacts, most_maps);
}

void space_contacts_find(Contacts *contacts, const Affine3 *maps, Ifs ifs, ContactCare care) {
    contacts->count = 0;
    Affine3 spread;
    if (find_spread(maps, ifs, &spread)) {
        find_tree(contacts, &(Subject){maps, ifs, spread, 2 * affine3_norm(spread)}, care);
    }
}
