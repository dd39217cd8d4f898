/* A square of 6 by 6 copies of itself, over pictures whose colors are known. */
#include "fit/shades.h"
#include "support/check.h"

enum { SIDE = 48, ACROSS = 6, MAPS = ACROSS * ACROSS };

static Subject halves(unsigned left, unsigned right) {
    const size_t area = (size_t)SIDE * SIDE;
    const Subject subject = {{lasting(area, sizeof(float)), SIDE, SIDE},
                             {lasting(area, sizeof(uint32_t)), SIDE, SIDE}};
    for (size_t i = 0; i < area; i++) {
        subject.ink.values[i] = 1;
        subject.colors.pixels[i] = color_to_pixel(color_from_hex(i % SIDE < SIDE / 2 ? left : right));
    }
    return subject;
}

/* Row by row, from the bottom. Each shade is then the mean over its piece. */
static Ifs shaded_square(const Subject *subject) {
    const Ifs ifs = {lasting(MAPS, sizeof(IfsMap)), MAPS};
    const double scale = 1.0 / ACROSS;
    for (int i = 0; i < MAPS; i++) {
        const int row = i / ACROSS;
        ifs.maps[i] = (IfsMap){
            {scale, 0, 0, scale, (2 * (i % ACROSS) + 1) * scale - 1, (2 * row + 1) * scale - 1}, 1.0 / MAPS};
    }
    const Swatches swatches = swatches_of_subject(subject);
    shades_assign(ifs, subject, &swatches);
    double mean = 0;
    for (int i = 0; i < MAPS; i++) {
        mean += ifs.maps[i].shade / MAPS;
    }
    for (int i = 0; i < MAPS; i++) {
        ifs.maps[i].shade = lerp(ifs.maps[i].shade, mean, scale);
    }
    return ifs;
}

static Color nearest_stop(const Subject *subject, double shade) {
    const Swatches swatches = swatches_of_subject(subject);
    const FittedPalette palette = palette_of_swatches(&swatches);
    REQUIRE(palette.count);
    Stop nearest = palette.stops[0];
    for (size_t i = 1; i < palette.count; i++) {
        nearest = fabs(palette.stops[i].position - shade) < fabs(nearest.position - shade) ? palette.stops[i]
                                                                                           : nearest;
    }
    return nearest.color;
}

Test(shades, each_piece_takes_the_color_under_it) {
    const Subject subject = halves(0xe02020, 0x2040e0);
    const Swatches swatches = swatches_of_subject(&subject);
    EXPECT(swatches.count == 2 && swatches_contrast(&swatches));
    const Ifs ifs = shaded_square(&subject);
    for (int i = 0; i < MAPS; i++) {
        const Color color = nearest_stop(&subject, ifs.maps[i].shade);
        EXPECT_BETWEEN(i % ACROSS < ACROSS / 2 ? color.r - color.b : color.b - color.r, 0.3, 1);
    }
}

Test(shades, a_dark_color_is_lightened_and_keeps_its_hue) {
    const Subject subject = halves(0x003000, 0x003800);
    const Swatches swatches = swatches_of_subject(&subject);
    const Color color = nearest_stop(&subject, 0.5);
    EXPECT(!swatches_contrast(&swatches));
    EXPECT_BETWEEN(color_to_oklab(color).lightness, 0.6, 0.9);
    EXPECT_NEAR(color_to_hsv(color).hue, 1 / 3.0, 0.04);
}

Test(shades, without_color_a_palette_runs_upward_and_keeps_the_symmetry) {
    const Subject subject = halves(0x000000, 0x808080);
    const Swatches swatches = swatches_of_subject(&subject);
    EXPECT_EQUAL(palette_of_swatches(&swatches).count, 0);
    const Ifs ifs = shaded_square(&subject);
    for (int i = 0; i < MAPS; i++) {
        const int row = i / ACROSS;
        const int column = i % ACROSS;
        EXPECT_NEAR(ifs.maps[i].shade, row / (ACROSS - 1.0), 0.35);
        EXPECT_NEAR(ifs.maps[i].shade, ifs.maps[row * ACROSS + ACROSS - 1 - column].shade, 1e-9);
        if (column + 1 < ACROSS / 2) {
            EXPECT_BETWEEN(fabs(ifs.maps[i].shade - ifs.maps[i + 1].shade), 0.03, 0.35);
        }
    }
}
