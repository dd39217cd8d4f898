/* From a scene's own time to the clip's, which is longer where the picture waits for a voice. */
#pragma once

#include <stddef.h>

/* One moment on both clocks. */
typedef struct TimePair {
    double scene, clip;
} TimePair;

/* Straight between its pairs, which rise on both clocks; outside them the clocks keep step. Zero-initialized,
 * they are the same. */
typedef struct TimeMap {
    const TimePair *pairs;
    size_t count;
} TimeMap;

double time_map_to_clip(const TimeMap *map, double scene_time);
double time_map_to_scene(const TimeMap *map, double clip_time);
