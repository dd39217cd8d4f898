/* What the kernels must know of a variation besides its formula. */
#pragma once

/* With none of the first three, a variation adds no z to a sum, and keeps z when it acts before or after. */
typedef enum VariationTrait {
    PLAIN = 0,
    SCALES_Z = 1 << 0,      /* z is multiplied by its weight */
    SETS_Z = 1 << 1,        /* its formula gives z */
    READS_Z = 1 << 2,       /* as SETS_Z, and z has a part in its x or y */
    ONLY_Z = 1 << 3,        /* as SETS_Z, and it leaves x and y alone */
    ADDS = 1 << 4,          /* before or after the others, it moves the point by its result */
    WEIGHS_ITSELF = 1 << 5, /* its result is not multiplied by its weight */
    ACTS_BEFORE = 1 << 6,   /* even without pre_ */
    ACTS_AFTER = 1 << 7,    /* even without post_ */
    USES_COLOR = 1 << 8,
    READS_ENTRY = 1 << 9, /* it sees the point that the main stage started from */
    HIDES = 1 << 10,      /* it sends what it crops to the origin, where that is not plotted */
    BORROWS = 1 << 11,    /* it may replace a point by one that passed earlier */
    OWN_Z = SETS_Z | READS_Z | ONLY_Z,
} VariationTrait;
