/* One row of a stamp, as its inner loops take it. They work in whole numbers, and agree exactly. */
#pragma once

#include "base/image.h"

enum { STAMP_FRACTION_BITS = 16 };

/* A walk through the picture, one step for each pixel of the target. In fixed point. */
typedef struct StampCursor {
    int64_t x, y, dx, dy;
} StampCursor;

typedef struct StampSource {
    Image picture;
    uint32_t ink; /* the tint, or else white; times the opacity */
    bool tinted;
    bool beneath;
} StampSource;

#ifdef FROSTFERN_AVX2
/* Within these, the cursor fits in 32 bits. */
enum { STAMP_LANES = 8, STAMP_WIDE_LONGEST_SIDE = 16384, STAMP_WIDE_LONGEST_STEP = 1024 };

/* Changes `count` pixels, but reads and writes on to a multiple of the lanes. The picture is at least 2 wide.
 */
void stamp_row_avx2(const StampSource *source, StampCursor cursor, int count, uint32_t *pixels);
#endif
