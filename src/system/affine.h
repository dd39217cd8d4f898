/* A system's affine maps over time, from its `maps`, `from`, `change` and `spin`. */
#pragma once

#include "system/system.h"

/* `ifs` has room for them. Their weights are not yet normalized. */
void system_fill_maps(const System *system, double time, Ifs ifs);

/* Whether a `spin` turns that map. */
bool system_spins_map(const System *system, size_t map);

/* Normalizes the figure's weights and finds its extent. Reports where it has no attractor. */
bool system_settle_figure(const System *system, double time, Figure *figure, Report *report);

/* Both of those. */
bool system_move_figure(const System *system, double time, Figure *figure, Report *report);

/* `when` is "" or such as " at 2s". Returns false. */
bool system_report_divergence(const System *system, Ifs ifs, const char *when, Report *report);

/* The box around its attractor at the start of the reader's span and so many moments after. Reports where it
 * has none. */
bool system_box_over_time(Reader *reader, const System *system, int moments, Box *box);
