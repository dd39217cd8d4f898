/* Which map an orbit takes next. */
#pragma once

#include "flame/kernel.h"

enum { CHOICE_BITS = 14 };

/* What all iterators of one flame share. */
typedef struct ChoiceTable {
    const Flame *flame;
    const FlameKernels *kernels;
    uint8_t *choices;                    /* tables from random bits to a map */
    size_t table_after[FLAME_MOST_MAPS]; /* where each map's starts; equal rows of xaos share one */
    uint16_t ends[FLAME_MOST_MAPS];      /* of each map's entries in the first table */
    bool has_xaos;                       /* there are other tables */
    double longest_run;                  /* the most times in a row that a map is taken, on average */
    bool has_depth;
} ChoiceTable;

/* False when out of memory. Free table->choices afterwards. */
bool choice_table_create(ChoiceTable *table, const Flame *flame, const FlameKernels *kernels);
