#include "base/time_map.h"

#include "base/number.h"

static double on_clock(TimePair pair, bool of_clip) {
    return of_clip ? pair.clip : pair.scene;
}

static double convert(const TimeMap *map, double time, bool from_clip) {
    size_t next = 0;
    for (size_t end = map->count; next < end;) {
        const size_t middle = next + (end - next) / 2;
        if (on_clock(map->pairs[middle], from_clip) <= time) {
            next = middle + 1;
        } else {
            end = middle;
        }
    }
    if (next == 0) {
        return time;
    }
    const double from = on_clock(map->pairs[next - 1], from_clip);
    const double to = on_clock(map->pairs[next - 1], !from_clip);
    return next == map->count ? to + (time - from)
                              : lerp(to, on_clock(map->pairs[next], !from_clip),
                                     (time - from) / (on_clock(map->pairs[next], from_clip) - from));
}

double time_map_to_clip(const TimeMap *map, double scene_time) {
    return convert(map, scene_time, false);
}

double time_map_to_scene(const TimeMap *map, double clip_time) {
    return convert(map, clip_time, true);
}
