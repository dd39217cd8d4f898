/* A brood as a file of entries. */
#pragma once

#include "system/brood.h"

typedef struct BroodFormat BroodFormat;

/* Reports one that holds only one system. */
const BroodFormat *brood_format_find(FrostfernInfoFormat format, Report *report);

/* Reports where it cannot hold children of that kind. */
bool brood_format_check(const BroodFormat *format, const SystemKind *kind, Report *report);

/* Entries are named after the parents, and numbered from 1. */
bool brood_write(const Brood *brood, const BroodFormat *format, Text *text, Report *report);
