/* Plane systems in words, in figures and as files: see SystemKind. */
#pragma once

#include "system/kind.h"

bool plane_describe(const System *system, Text *text, Report *report);
bool plane_describe_json(const System *system, Json object, Report *report);
bool plane_export(const System *system, ExportFormat format, Text *text, Report *report);
bool plane_define(const System *system, double time, Text *text, Report *report);
