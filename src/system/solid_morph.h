/* The morphs that solid_kind leads: between systems in three dimensions, or one of those and one of the
 * plane. */
#pragma once

#include "system/drawing.h"

bool solid_set_up_morph(Reader *reader, MorphRequest *request);
const PlannedMorph *solid_plan_morph(const MorphRequest *request, Arena *arena);
bool solid_draw_morph(const EvaluatedSystem *current, const SystemDrawing *drawing);
