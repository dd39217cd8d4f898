#include "import/maps.h"

static const double LARGEST_COEFFICIENT = 1e16;

bool maps_create(Arena *arena, size_t count, bool solid, Maps *maps, Report *report, Place place) {
    if (count == 0 || count > IFS_MOST_MAPS) {
        return count ? FAIL(report, place, "%zu maps are past the limit of %d", count, IFS_MOST_MAPS)
                     : FAIL(report, place, "this entry is empty: it has no maps");
    }
    *maps =
        (Maps){{ARENA_NEW(arena, IfsMap, count), count}, solid ? ARENA_NEW(arena, SpaceMap, count) : NULL};
    return (maps->ifs.maps && (maps->solid || !solid)) || fail_no_memory(report);
}

bool maps_set(Maps *maps, size_t index, const double *numbers, double weight, Report *report, Place place) {
    double largest = larger(fabs(weight), 0);
    for (size_t i = 0; i < (maps->solid ? SOLID_NUMBERS : PLANE_NUMBERS); i++) {
        largest = larger(fabs(numbers[i]), largest);
    }
    const double shade = maps->ifs.count > 1 ? (double)index / (double)(maps->ifs.count - 1) : 0.5;
    IfsMap *map = &maps->ifs.maps[index];
    *map = (IfsMap){{numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]}, weight, shade};
    if (maps->solid) {
        maps->solid[index] = space_map_of_numbers(numbers);
        map->affine = space_map_plane_part(&maps->solid[index]);
    }
    return largest <= LARGEST_COEFFICIENT ||
           FAIL(report, place, "map %zu has a number past the limit of %g", index + 1, LARGEST_COEFFICIENT);
}

static void share_out(Ifs ifs, double left) {
    double areas = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        areas += isnan(ifs.maps[i].weight) ? ifs_map_area(ifs.maps[i].affine) : 0;
    }
    for (size_t i = 0; i < ifs.count; i++) {
        if (isnan(ifs.maps[i].weight)) {
            ifs.maps[i].weight = left * ifs_map_area(ifs.maps[i].affine) / areas;
        }
    }
}

bool maps_settle_weights(Maps *maps, Report *report, Place place) {
    const Ifs ifs = maps->ifs;
    size_t missing = 0;
    size_t unused = 0;
    double sum = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        missing += isnan(ifs.maps[i].weight) != 0;
        unused += ifs.maps[i].weight <= 0;
        sum += larger(ifs.maps[i].weight, 0);
    }
    if (sum == 0) {
        if (unused) {
            report_warning(report, place, "no map has a probability above 0, so they follow area instead");
        }
        ifs_weigh_by_area(ifs);
        return true;
    }
    if (missing && sum >= 1) {
        return FAIL(report, place,
                    "%zu of the %zu maps have no probability, and the others leave none for them", missing,
                    ifs.count);
    }
    if (missing) {
        report_warning(report, place,
                       "%zu of the %zu maps have no probability, and share the %.3g that is left", missing,
                       ifs.count, 1 - sum);
        share_out(ifs, 1 - sum);
    } else if (fabs(sum - 1) > 0.05 && fabs(sum - 100) > 5) {
        report_warning(report, place, "the probabilities add up to %.4g, and are scaled to add up to 1", sum);
    }
    if (unused) {
        report_warning(report, place,
                       "%zu of the %zu maps have a probability of 0 or less, and are never chosen", unused,
                       ifs.count);
    }
    return ifs_normalize(ifs);
}
