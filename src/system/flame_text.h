/* Flames in words, in figures and as files: see SystemKind. */
#pragma once

#include "system/kind.h"

bool flame_describe(const System *system, Text *text, Report *report);
bool flame_describe_json(const System *system, Json object, Report *report);
bool flame_export(const System *system, ExportFormat format, Text *text, Report *report);
bool flame_define(const System *system, double time, Text *text, Report *report);
