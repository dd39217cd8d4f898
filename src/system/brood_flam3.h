/* A child as a <flame> element, for flam3 and its kin. */
#pragma once

#include "system/system.h"

/* For a system that can be a flame. `name` needs no escaping. Reports one that has too many maps. */
bool flam3_append(const System *system, const char *name, Text *text, Report *report);
