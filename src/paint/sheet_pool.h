/* Transparent pictures on which a layer is painted apart. Few of their pixels are used, and clearing those
 * costs much less than fresh memory does. */
#pragma once

#include "paint/halo.h"

enum { MOST_SPARE_SHEETS = 4 };

typedef struct PooledSheet {
    Image image;
    size_t capacity; /* in pixels */
} PooledSheet;

/* For one thread. Zero-initialized is empty. */
typedef struct SheetPool {
    PooledSheet spare[MOST_SPARE_SHEETS];
    size_t count;
} SheetPool;

/* False when out of memory. `pool` may be NULL here and below, and nothing is then kept. */
bool sheet_pool_take(SheetPool *pool, int width, int height, PooledSheet *sheet);

/* `inked` is a cutout of all that is on the sheet, or NULL where that is not known. */
void sheet_pool_give_back(SheetPool *pool, PooledSheet *sheet, const Cutout *inked);

void sheet_pool_free(SheetPool *pool);
