#include "fit/cover_system.h"

#include <stdlib.h>

enum { CHOICE_BITS = 14, CHOICES = 1 << CHOICE_BITS, WARM_UP = 64 };

/* The part of a copy's area that falls to it, where copies that overlap divide a cell among them. */
static double own_share(const CoverModel *model, Affine map) {
    const CoverCanvas *canvas = &model->canvas;
    const Vec2 center = cover_target_cell(model->target, (Vec2){map.e, map.f});
    double sum = 0;
    for (int i = 0; i < COVER_PROBES; i++) {
        const Vec2 p =
            vec_add(center, affine_apply_linear(map, (Vec2){model->probes.x[i], model->probes.y[i]}));
        sum += (double)COVER_FULL / max_int(cover_canvas_at(canvas, p).depth, COVER_FULL);
    }
    return sum / COVER_PROBES;
}

bool cover_system_create(Ifs *ifs, const CoverModel *model, CoverCopies copies) {
    const CoverRules *rules = model->rules;
    if (!ifs_create(ifs, cover_map_count(&rules->group, copies))) {
        return false;
    }
    IfsMap *next = ifs->maps;
    for (size_t i = 0; i < copies.count; i++) {
        const CoverCopy *copy = &copies.items[i];
        const double weight =
            cover_copy_area(copy) * own_share(model, cover_twin_map(&rules->group, copy, 0));
        for (int twin = 0; twin < cover_twin_count(&rules->group, copy); twin++) {
            const Affine map = cover_twin_map(&rules->group, copy, twin);
            *next++ = (IfsMap){map, weight};
        }
    }
    ifs_normalize(*ifs);
    return true;
}

static void list_choices(Ifs ifs, uint16_t choices[CHOICES]) {
    size_t map = 0;
    double passed = ifs.maps[0].weight;
    for (int i = 0; i < CHOICES; i++) {
        while (map + 1 < ifs.count && passed * CHOICES < i + 0.5) {
            passed += ifs.maps[++map].weight;
        }
        choices[i] = (uint16_t)map;
    }
}

bool cover_system_closeness(Ifs ifs, const CoverTarget *target, int density, double *closeness) {
    const Ink *inside = &target->ink;
    bool *hit = calloc(ink_area(inside), sizeof *hit);
    if (!hit) {
        return false;
    }
    uint16_t choices[CHOICES];
    list_choices(ifs, choices);
    Random random = {0};
    Vec2 point = {0, 0};
    for (int64_t i = -WARM_UP; i < (int64_t)(target->area * density); i++) {
        point = affine_apply(ifs.maps[choices[random_next(&random) >> (64 - CHOICE_BITS)]].affine, point);
        const Vec2 cell = cover_target_cell(target, point);
        hit[(int)clamp(cell.y, 0, inside->height - 1) * inside->width +
            (int)clamp(cell.x, 0, inside->width - 1)] |= i >= 0;
    }
    int both = 0;
    int either = 0;
    for (size_t i = 0; i < ink_area(inside); i++) {
        both += hit[i] && inside->values[i] >= target->least_ink;
        either += hit[i] || inside->values[i] >= target->least_ink;
    }
    free(hit);
    *closeness = (double)both / max_int(either, 1);
    return true;
}
