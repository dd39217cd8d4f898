/* A picture of what was fitted, beside the system that was found. */
#pragma once

#include "system/system.h"

FrostfernStatus comparison_write(const FrostfernFitState *state, const System *system,
                                 const FrostfernSettings *settings, const char *path, Report *report);
