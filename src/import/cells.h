/* From pasted or saved text to cells, and from a cell to a number. */
#pragma once

#include "import/csv.h"

/* Finds which separator makes the most numbers. Of a comment line, only words are kept, as it may be the
 * header. Sets *spaced where cells are parted by spaces, so that an empty one leaves no trace. */
bool cells_split(Arena *arena, const char *text, const char *path, Csv *csv, bool *spaced, Report *report);
/* Takes a decimal comma, any dash for a minus, fractions and percentages. */
bool cell_number(const char *cell, double *number);
