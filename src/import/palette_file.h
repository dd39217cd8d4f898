/* Other programs' palettes: Fractint .map, Ultra Fractal .ugr, and GIMP .ggr and .gpl. */
#pragma once

#include "base/color.h"
#include "import/collection.h"

enum { MOST_STOPS = 4096 };

typedef struct Stop {
    double position; /* from 0 to 1 */
    Color color;
} Stop;

typedef struct Stops {
    Stop items[MOST_STOPS]; /* in order of position */
    size_t count;
} Stops;

bool is_palette_path(const char *path);
bool palette_file_split(Arena *arena, const char *text, const char *path, Collection *collection,
                        Report *report);
bool stops_of_entry(const FileEntry *entry, Stops *stops, Report *report);
