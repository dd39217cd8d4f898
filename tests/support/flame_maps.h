/* For tests that run one map of a flame through the kernels. */
#pragma once

#include "flame/kernel.h"

typedef struct NamedKernels {
    const char *name; /* NULL ends the list */
    const FlameKernels *kernels;
} NamedKernels;

/* All that this CPU runs. */
const NamedKernels *supported_kernels(void);
/* With identities for its affine maps, and the variations of attributes such as "curl='1' curl_c1='2'". */
FlameMap map_of_attributes(const char *attributes);
