/* How a system in three dimensions is turned about the vertical, by its `spin` and its `pivot`. */
#pragma once

#include "system/system.h"

/* A word, or [x, y, z]. */
extern const ValueType pivot_type;

/* In degrees, with the spin of what it is made from. */
double solid_spin_at(const System *system, double time);
/* Whether that changes with time. */
bool solid_spins(const System *system);
void solid_pivot_at(const System *system, double time, double pivot[3]);
