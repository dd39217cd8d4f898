/* Any system of the plane, as the XML of flam3. */
#pragma once

#include "system/system.h"

/* One <flame> element, which flam3 draws as we draw the system. */
bool flam3_append(const System *system, const char *name, Text *text, Report *report);
/* A whole file of one entry. */
bool flam3_export(const System *system, Text *text, Report *report);
