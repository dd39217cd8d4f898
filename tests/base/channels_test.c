/* Colors and pixels whose channels all differ. */
#include "base/image.h"
#include "support/parts.h"

#include <string.h>

Test(channels, hsv_goes_both_ways_in_each_sixth_of_the_circle) {
    static const Color colors[] = {{0.8, 0.35, 0.2, 1}, {0.65, 0.8, 0.2, 1}, {0.2, 0.8, 0.35, 1},
                                   {0.2, 0.65, 0.8, 1}, {0.35, 0.2, 0.8, 1}, {0.8, 0.2, 0.65, 1}};
    for (int i = 0; i < 6; i++) {
        const Hsv hsv = color_to_hsv(colors[i]);
        EXPECT_NEAR(hsv.hue, (i + 0.25) / 6, 1e-9);
        EXPECT_POINT(((Vec2){hsv.saturation, hsv.value}), 0.75, 0.8);
        check_color(color_from_hsv((Hsv){(i + 0.25) / 6 - 2, 0.75, 0.8}, 1), colors[i], __FILE__, __LINE__);
    }
}

Test(channels, oklab_goes_both_ways_also_in_the_darkest_colors) {
    EXPECT_COLOR(color_from_oklab(color_to_oklab((Color){0.01, 0.02, 0.03, 1}), 0.5), 0.01, 0.02, 0.03, 0.5);
    EXPECT_COLOR(color_from_oklab(color_to_oklab((Color){0.3, 0.5, 0.7, 1}), 2), 0.3, 0.5, 0.7, 1);
    EXPECT_NEAR(color_to_oklab((Color){0.02, 0.02, 0.02, 1}).lightness, cbrt(0.02 / 12.92), 1e-6);
}

Test(channels, alpha_is_multiplied_in_and_divided_out_with_rounding) {
    EXPECT_EQUAL(color_to_pixel((Color){0.1, 0.3, 2, 0.4}), 0x660a1f66);
    uint32_t pixels[] = {0x640a1f64, 0xff010203};
    uint8_t rgba[12] = {0};
    image_to_rgba(&(Image){pixels, 1, 2}, rgba, 8);
    EXPECT(memcmp(rgba, (uint8_t[]){26, 79, 255, 100, 0, 0, 0, 0, 1, 2, 3, 255}, sizeof rgba) == 0);
}

Test(channels, a_crop_holds_all_that_shows_and_little_more) {
    Image image;
    Image cropped;
    int left = 0;
    int top = 0;
    REQUIRE(image_create(&image, 100, 9));
    image_row(&image, 2)[48] = 1;
    image_row(&image, 5)[35] = 2;
    REQUIRE(image_crop_visible(&image, &cropped, &left, &top));
    REQUIRE(top == 2 && cropped.height == 4 && left <= 35 && left + cropped.width > 48);
    EXPECT(image_row(&cropped, 0)[48 - left] == 1 && image_row(&cropped, 3)[35 - left] == 2);
    EXPECT(left >= 35 - 16 && left + cropped.width <= 49 + 16);
    image_free(&image);
    image_free(&cropped);
}
