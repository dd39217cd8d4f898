#include "fit/mask.h"

enum { BORDER = 2, NEIGHBORHOOD = 9 };

static Box ink_box(const Ink *ink, float threshold) {
    Box box = BOX_EMPTY;
    for (int y = 0; y < ink->height; y++) {
        for (int x = 0; x < ink->width; x++) {
            box = ink_row(ink, y)[x] >= threshold ? box_include(box, (Vec2){x + 0.5, y + 0.5}) : box;
        }
    }
    return box_grow(box, 0.5);
}

bool mask_create(Mask *mask, const Ink *ink, float threshold, double side, double least_cell) {
    const Box box = ink_box(ink, threshold);
    const double scale = smaller(side / box_longer_side(box), 1 / least_cell);
    mask->from_pixels = (Affine){scale, 0, 0, scale, BORDER - scale * box.min.x, BORDER - scale * box.min.y};
    if (!ink_create(&mask->cells, (int)(scale * box_size(box).x) + 1 + 2 * BORDER,
                    (int)(scale * box_size(box).y) + 1 + 2 * BORDER)) {
        return false;
    }
    for (int y = 0; y < ink->height; y++) {
        for (int x = 0; x < ink->width; x++) {
            const float value = ink_row(ink, y)[x];
            if (value >= threshold) {
                const Vec2 p = affine_apply(mask->from_pixels, (Vec2){x + 0.5, y + 0.5});
                float *const cell = ink_row(&mask->cells, (int)p.y) + (int)p.x;
                *cell = value > *cell ? value : *cell;
            }
        }
    }
    return true;
}

int mask_neighbors(const Ink *cells, int x, int y) {
    int count = 0;
    for (int row = y - 1; row <= y + 1; row++) {
        for (int column = x - 1; column <= x + 1; column++) {
            count += ink_row(cells, row)[column] > 0;
        }
    }
    return count;
}

MaskCounts mask_count(const Ink *cells) {
    MaskCounts counts = {0};
    for (int y = 1; y + 1 < cells->height; y++) {
        for (int x = 1; x + 1 < cells->width; x++) {
            if (ink_row(cells, y)[x] > 0) {
                const int neighbors = mask_neighbors(cells, x, y);
                counts.inked++;
                counts.outline += neighbors < NEIGHBORHOOD;
                counts.isolated += neighbors == 1;
            }
        }
    }
    return counts;
}
