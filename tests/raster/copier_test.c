/* Where copied pixels land, and what they cover. */
#include "raster/copier.h"
#include "support/check.h"

#include <stdlib.h>

static Image blank(int width, int height) {
    return (Image){lasting((size_t)width * (size_t)height, sizeof(uint32_t)), width, height};
}

/* Each pixel is opaque, and tells where it came from. */
static Image numbered(int width, int height) {
    const Image image = blank(width, height);
    for (size_t i = 0; i < image_area(&image); i++) {
        image.pixels[i] = 0xff000000 | (uint32_t)i;
    }
    return image;
}

Test(copier, a_turned_enlargement_has_no_holes_and_no_strays) {
    const Image source = numbered(19, 17);
    Image target = blank(40, 50);
    image_copy_through(&target, &source, (Affine){0, -2, 3, 0, 37, -3}, COLOR_BLACK, 0);
    int wrong = 0;
    for (int y = 0; y < target.height; y++) {
        for (int x = 0; x < target.width; x++) {
            const bool covered = x >= 3 && x < 37;
            wrong += image_row(&target, y)[x] != (covered ? image_row(&source, (36 - x) / 2)[y / 3 + 1] : 0);
        }
    }
    EXPECT_EQUAL(wrong, 0);
}

Test(copier, a_lone_pixel_outlives_shrinking_and_covers_only_what_is_no_more_opaque) {
    const Image source = blank(20, 18);
    image_row(&source, 17)[19] = 0x80402010;
    static const uint32_t rows[][2] = {{0, 0x80402010}, {0x80000000, 0x80402010}, {0x81000000, 0x81000000}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Image target = blank(7, 5);
        image_row(&target, 4)[5] = rows[i][0];
        image_copy_through(&target, &source, (Affine){0.25, 0, 0, 0.125, 1, 2}, COLOR_BLACK, 0);
        EXPECT_EQUAL(image_row(&target, 4)[5], rows[i][1]);
    }
}

Test(copier, skipping_blocks_and_pulling_plain_ones_loses_nothing) {
    // A plain rectangle over several blocks, and a lone pixel in the last one.
    const Image source = blank(70, 50);
    for (int i = 0; i < 48 * 32; i++) {
        image_row(&source, 16 + i / 48)[16 + i % 48] = 0xff112233;
    }
    image_row(&source, 49)[69] = 0xff445566;
    Image target = blank(35, 25);
    bool *used = image_used_blocks(&source);
    REQUIRE(used);
    image_copy_blocks(&target, &source, used, (Affine){0.5, 0, 0, 0.5, 0, 0}, COLOR_BLACK, 0);
    free(used);
    int wrong = 0;
    for (int i = 0; i + 1 < 35 * 25; i++) {
        const bool covered = i % 35 >= 8 && i % 35 < 32 && i / 35 >= 8 && i / 35 < 24;
        wrong += target.pixels[i] != (covered ? 0xff112233 : 0);
    }
    EXPECT_EQUAL(wrong, 0);
    EXPECT_EQUAL(image_row(&target, 24)[34], 0xff445566);
}

Test(copier, tints_and_mixes_go_channel_by_channel) {
    const Image source = {(uint32_t[]){0x80402010}, 1, 1};
    Image target = blank(1, 1);
    image_copy_through(&target, &source, AFFINE_IDENTITY, (Color){0, 0.5, 1, 0}, 0.25);
    EXPECT_EQUAL(*target.pixels, 0x8030282c);
    image_copy_through(&target, &source, AFFINE_IDENTITY, (Color){0, 0.5, 1, 0}, 1);
    EXPECT_EQUAL(*target.pixels, 0x80004080);
    image_mix(&target, &source, 0.25);
    EXPECT_EQUAL(*target.pixels, 0x80103864);
}
