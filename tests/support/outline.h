/* The library's JSON, made easy to compare: without spaces, and with ' for each quote. */
#pragma once

#include "support/scenes.h"

/* The part at a JSON Pointer; "" where there is none. */
const char *json_part(const char *json, const char *pointer);

const char *outline_part(const FrostfernScene *scene, const char *pointer);
