#include "paint/sheet_pool.h"

#include <string.h>

bool sheet_pool_take(SheetPool *pool, int width, int height, PooledSheet *sheet) {
    const size_t area = (size_t)width * (size_t)height;
    if (pool && pool->count) {
        *sheet = pool->spare[--pool->count];
        if (sheet->capacity >= area) {
            sheet->image = (Image){sheet->image.pixels, width, height};
            return true;
        }
        image_free(&sheet->image);
    }
    sheet->capacity = area;
    return image_create_full(&sheet->image, width, height);
}

void sheet_pool_give_back(SheetPool *pool, PooledSheet *sheet, const Cutout *inked) {
    if (!pool || !inked || pool->count == MOST_SPARE_SHEETS) {
        image_free(&sheet->image);
        return;
    }
    for (int y = 0; y < inked->image.height; y++) {
        memset(image_row(&sheet->image, inked->top + y) + inked->left, 0,
               (size_t)inked->image.width * sizeof *sheet->image.pixels);
    }
    pool->spare[pool->count++] = *sheet;
    *sheet = (PooledSheet){0};
}

void sheet_pool_free(SheetPool *pool) {
    while (pool->count) {
        image_free(&pool->spare[--pool->count].image);
    }
}
