/* A system that is only named, written out so that its maps can be edited. */
#pragma once

#include "system/system.h"

/* Appends the YAML of a mapping that can stand in its place. A preset reads as it does in its table, and
 * any other system has the numbers that it has at that time. */
bool system_append_definition(const System *system, double time, Text *text, Report *report);
