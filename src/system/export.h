/* What the kinds of system have in common when they are written out. */
#pragma once

#include "base/json.h"
#include "system/system.h"

/* One map's numbers, then its p. */
typedef struct MapRow {
    double numbers[SOLID_NUMBERS + 1];
    size_t count;
} MapRow;

typedef MapRow (*RowFunction)(const System *system, size_t map);

MapRow map_row_of_affine(Affine m, double weight);
void export_row(Text *text, MapRow row, const char *separator);

/* A Fractint entry. `tag` follows its name. */
void export_fractint(Text *text, const System *system, const char *tag, RowFunction row_of);

/* A scene of one layer, up to the list of maps under the system's `key`; and its last key. */
void export_scene_head(Text *text, const char *key);
void export_palette(Text *text, const Track *track, const char *indent);

void export_json_maps(Json object, const System *system, RowFunction row_of);
void export_json_bounds(Json object, Box bounds);

/* Bounds are found to about ten digits, so the rest would be noise. */
Box tidy_bounds(Box bounds);
