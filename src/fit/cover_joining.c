#include "fit/cover_joining.h"

#include "fit/cover_system.h"
#include "fractal/contacts.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_PASSES = 16 };

static const ContactCare CARE = {.tolerance = 0.0005, .dives = 40};
/* Of a gap, the shares that a copy moves and grows by. They overshoot, since copies must cross to stay
 * joined. */
static const double SHIFT = 0.6;
static const double GROWTH = 0.7;
/* In one pass. */
static const double MOST_GROWTH = 1.05;
/* In the units of Contacts. */
static const double MOST_WORK = 3e7;

typedef struct Joiner {
    const CoverModel *model;
    const Silhouette *silhouette;
    CoverCopies copies;
    Contacts contacts;
} Joiner;

typedef struct Twin {
    size_t copy;
    int element;
} Twin;

static Twin twin_of_map(const Joiner *joiner, int map) {
    for (Twin twin = {0, map};; twin.copy++) {
        const int count = cover_twin_count(&joiner->model->rules->group, &joiner->copies.items[twin.copy]);
        if (twin.element < count) {
            return twin;
        }
        twin.element -= count;
    }
}

/* The part of the shape that most of a copy lies in, by a majority vote of its probes. */
static int part_under(const Joiner *joiner, Affine map) {
    const CoverModel *model = joiner->model;
    int leader = 0;
    int lead = 0;
    for (int i = 0; i < COVER_PROBES; i++) {
        const Vec2 probe = vec_scale((Vec2){model->probes.x[i], model->probes.y[i]}, model->target->cell);
        const int part = silhouette_part_at(joiner->silhouette, affine_apply(map, probe));
        if (part) {
            leader = lead ? leader : part;
            lead += part == leader ? 1 : -1;
        }
    }
    return leader;
}

static void pull(const CoverModel *model, CoverCopy *copy, int element, Vec2 gap) {
    const CoverGroup *group = &model->rules->group;
    // A mirror is its own inverse.
    const int inverse = element < group->turns ? (group->turns - element) % group->turns : element;
    const double growth = 1 + GROWTH * vec_length(gap) / cover_model_radius(model, copy->scale);
    copy->center = vec_add(copy->center, vec_scale(cover_group_apply(group, inverse, gap), SHIFT));
    copy->scale = smaller(copy->scale * smaller(growth, MOST_GROWTH), model->rules->most_scale);
    cover_snap(group, copy);
}

/* The smaller copy gives way, which changes the picture least. Returns the widest gap that it found. */
static double narrow_gaps(Joiner *joiner, Ifs ifs) {
    bool moved[IFS_MOST_MAPS] = {false};
    double widest = 0;
    for (size_t i = 0; i < joiner->contacts.count; i++) {
        const Contact *contact = &joiner->contacts.items[i];
        if (contact->gap == 0 || !isfinite(contact->gap)) {
            continue;
        }
        const Affine first = ifs.maps[contact->points[0].maps[0]].affine;
        const Affine second = ifs.maps[contact->points[1].maps[0]].affine;
        const int side = affine_determinant(second) < affine_determinant(first);
        const Twin twin = twin_of_map(joiner, contact->points[side].maps[0]);
        if (part_under(joiner, first) != part_under(joiner, second)) {
            continue;
        }
        widest = larger(widest, contact->gap);
        if (!moved[twin.copy]) {
            const Vec2 gap = vec_scale((Vec2){contact->offset.x, contact->offset.y}, side ? 1 : -1);
            pull(joiner->model, &joiner->copies.items[twin.copy], twin.element, gap);
            moved[twin.copy] = true;
        }
    }
    return widest;
}

bool cover_join(const CoverModel *model, const Silhouette *silhouette, CoverCopies copies) {
    // Copies whose scales sum to less than 1 cannot reach across their attractor.
    double scales = 0;
    for (size_t i = 0; i < copies.count; i++) {
        scales += cover_twin_count(&model->rules->group, &copies.items[i]) * copies.items[i].scale;
    }
    if (copies.count == 0 || scales < 1) {
        return true;
    }
    const size_t size = copies.count * sizeof *copies.items;
    CoverCopy *before = malloc(2 * size);
    if (!before) {
        return false;
    }
    Joiner joiner = {model, silhouette, {memcpy(before + copies.count, copies.items, size), copies.count}};
    bool made = contacts_create(&joiner.contacts, cover_map_count(&model->rules->group, copies));
    // A pass may open more than it closes, so the best is kept.
    double least = INFINITY;
    for (int pass = 0; made && least > 0 && pass < MOST_PASSES && joiner.contacts.work < MOST_WORK; pass++) {
        Ifs ifs = {0};
        made = cover_system_create(&ifs, model, joiner.copies);
        if (made) {
            memcpy(before, joiner.copies.items, size);
            contacts_find(&joiner.contacts, ifs, CARE);
            const double widest = narrow_gaps(&joiner, ifs);
            if (widest < least) {
                least = widest;
                memcpy(copies.items, before, size);
            }
        }
        ifs_free(&ifs);
    }
    contacts_free(&joiner.contacts);
    free(before);
    return made;
}
