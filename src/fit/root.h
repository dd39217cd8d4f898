/* A spiral's or a fern's large map, taken twice, also carries the attractor into itself. The search often
 * finds that square first, along with twice the small maps that the map itself would need. */
#pragma once

#include "fit/candidate.h"

enum { MOST_ROOTS = 5 };

/* Lists the candidate with its heaviest map replaced by a square or cube root, wherever that makes other maps
 * needless. Returns their number. */
size_t roots_list(const Candidate *candidate, Candidate rooted[MOST_ROOTS]);
