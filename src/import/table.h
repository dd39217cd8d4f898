/* Tables of coefficients, as people paste or save them. */
#pragma once

#include "import/csv.h"
#include "import/maps.h"

bool maps_of_table_text(Arena *arena, const char *text, const char *path, Maps *maps, Report *report);
/* From cells that are already apart. */
bool maps_of_cells(Arena *arena, const Csv *cells, const char *path, Maps *maps, Report *report);
