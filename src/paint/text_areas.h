/* Where the text of a frame is, for layers that avoid it. */
#pragma once

#include "base/geometry.h"

#include <stddef.h>

enum { MOST_TEXT_AREAS = 32 };

/* One paragraph. */
typedef struct TextArea {
    Box box; /* around its letters, in pixels */
    double opacity;
} TextArea;

typedef struct TextAreas {
    TextArea items[MOST_TEXT_AREAS];
    size_t count;
} TextAreas;

/* Past the most that it holds, the last area grows. */
static inline void text_areas_add(TextAreas *areas, TextArea area) {
    if (areas->count == MOST_TEXT_AREAS) {
        area.box = box_union(area.box, areas->items[--areas->count].box);
    }
    areas->items[areas->count++] = area;
}
