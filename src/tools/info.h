/* `info`: a system in figures, or as a file. */
#pragma once

#include "system/system.h"

/* For a system that stands in no scene. */
Reader info_reader(const FrostfernSettings *settings, Arena *arena, ResourceCache *resources, Report *report);

bool info_append(Text *text, const System *system, FrostfernInfoFormat format, Report *report);
