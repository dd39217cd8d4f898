/* The files that recent scenes have read, and whether they have changed since. For any number of threads. */
#pragma once

#include "frostfern/frostfern.h"

typedef struct Inputs Inputs;

Inputs *inputs_create(void);
void inputs_free(Inputs *inputs);

/* Notes the files that are read with these settings. */
void inputs_observe(Inputs *inputs, FrostfernSettings *settings);

/* Grows whenever a change is found. What was loaded under an earlier number is out of date. */
int inputs_generation(Inputs *inputs);

/* Looks at each file, and returns the generation. */
int inputs_check(Inputs *inputs);
