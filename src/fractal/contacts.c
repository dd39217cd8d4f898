#include "fractal/plane_algebra.h"

#include "fractal/contacts.inc"

static Vec2 fixed_point_of(Affine m, Vec2 otherwise) {
    affine_fixed_point(m, &otherwise);
    return otherwise;
}

static double side_around(const Vec2 *points, size_t count) {
    return box_longer_side(box_of_points(points, count));
}

bool contacts_create(Contacts *contacts, size_t most_maps) {
    return create_search(contacts, most_maps);
}

void contacts_free(Contacts *contacts) {
    free(contacts->items);
    free(contacts->search);
    *contacts = (Contacts){0};
}

void contacts_find(Contacts *contacts, Ifs ifs, ContactCare care) {
    contacts->count = 0;
    Moments moments;
    if (!ifs_moments(ifs, &moments)) {
        return;
    }
    Affine maps[IFS_MOST_MAPS] = {0};
    for (size_t i = 0; i < ifs.count; i++) {
        maps[i] = ifs.maps[i].affine;
    }
    const double floor = SPREAD_FLOOR * (moments.xx + moments.yy);
    const double x = sqrt(moments.xx + floor);
    const double y = sqrt(moments.yy + floor - pow(moments.xy / x, 2));
    if (x * y > 1e-12) {
        const Affine spread = {x, 0, moments.xy / x, y, moments.mean.x, moments.mean.y};
        find_tree(contacts, &(Subject){maps, ifs, spread, 2 * larger(x, y)}, care);
    }
}

double contacts_widest_gap(const Contacts *contacts) {
    double widest = 0;
    for (size_t i = 0; i < contacts->count; i++) {
        widest = larger(contacts->items[i].gap, widest);
    }
    return widest;
}
