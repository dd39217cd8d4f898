#include "fractal/copies.h"

#include "base/memory.h"

#include <stdlib.h>

/* The share of the whole growth that one copy takes. */
static const double GROWING_TIME = 0.35;

/* Sizes that differ by rounding alone are equal, or copies would change places as their maps turn. */
static const double SIZE_STEP = 1e-7;

static double rounded_size(double size) {
    return round(size / SIZE_STEP) * SIZE_STEP;
}

static double growth_of(double size, const CopyRules *rules) {
    if (size > rounded_size(rules->largest)) {
        return 1;
    }
    const double range = log(rules->largest / rules->smallest);
    const double rank = range > 0 ? clamp(log(rules->largest / size) / range, 0, 1) : 0;
    const double start = rank * (1 - GROWING_TIME);
    return smoothstep(start, start + GROWING_TIME, rules->growth);
}

static bool add(PlacedCopies *copies, PlacedCopy copy, const CopyRules *rules) {
    PlacedCopy *items = array_reserve(copies->items, &copies->capacity, copies->count + 1, sizeof *items);
    if (!items) {
        return false;
    }
    copy.growth = growth_of(copy.size, rules);
    copy.number = copies->count;
    items[copies->count++] = copy;
    copies->items = items;
    return true;
}

static bool add_children(Ifs ifs, const CopyRules *rules, PlacedCopy parent, PlacedCopies *copies) {
    const double growth = rules->in_place ? 1 : parent.growth;
    const Affine carrier = affine_compose(parent.carried, affine_scaling(growth, growth));
    for (size_t i = 0; i < ifs.count && copies->count < rules->most; i++) {
        const Affine grown = affine_compose(parent.grown, ifs.maps[i].affine);
        const PlacedCopy child = {grown, affine_compose(carrier, ifs.maps[i].affine),
                                  rounded_size(affine_norm(grown)), .turn = parent.turn + i + 1};
        const bool kept =
            ifs.maps[i].weight > 0 && child.size >= rounded_size(rules->smallest) && child.size < parent.size;
        if (kept && !add(copies, child, rules)) {
            return false;
        }
    }
    return true;
}

static int compare_sizes(const void *left, const void *right) {
    const PlacedCopy *a = left;
    const PlacedCopy *b = right;
    if (a->size != b->size) {
        return a->size < b->size ? 1 : -1;
    }
    return a->number > b->number ? 1 : -1;
}

bool copies_place(Ifs ifs, const CopyRules *rules, PlacedCopies *copies) {
    *copies = (PlacedCopies){0};
    bool placed = add(copies, (PlacedCopy){AFFINE_IDENTITY, AFFINE_IDENTITY, rounded_size(1)}, rules);
    for (size_t i = 0; placed && i < copies->count && copies->count < rules->most; i++) {
        placed = add_children(ifs, rules, copies->items[i], copies);
    }
    if (!placed) {
        return false;
    }
    size_t kept = 0;
    for (size_t i = 0; i < copies->count; i++) {
        if (copies->items[i].size <= rounded_size(rules->largest) && copies->items[i].growth > 0) {
            copies->items[kept++] = copies->items[i];
        }
    }
    copies->count = kept;
    qsort(copies->items, kept, sizeof *copies->items, compare_sizes);
    return true;
}
