#include "base/random.h"
#include "support/scenes.h"
#include "vector/canvas.h"
#include "vector/stamp.h"

#include <string.h>

static void expect_as_cairo(cairo_operator_t mode) {
    Image picture;
    Image results[2];
    REQUIRE(image_create(&picture, 20, 12) && image_create(&results[0], 150, 60) &&
            image_create(&results[1], 150, 60));
    for (size_t i = 0; i < image_area(&picture); i++) {
        picture.pixels[i] =
            color_to_pixel((Color){(double)(i % 20) / 19, 0.5, 1, 0.5 + 0.5 * sin((double)i)});
    }
    const Affine placements[] = {
        {5.5, 2, -1, 3, 10.3, -4}, {-0.8, 0, 0, 0.8, 155, 50}, {0, 7, 2, 0, 3.5, 20}};
    for (size_t way = 0; way < 2; way++) {
        Canvas canvas = canvas_open(&results[way]);
        canvas_set_color(&canvas, (Color){1, 0, 0, 0.5});
        cairo_paint(canvas.cairo);
        cairo_set_operator(canvas.cairo, mode);
        for (size_t i = 0; i < COUNT_OF(placements); i++) {
            if (way) {
                canvas_set_image(&canvas, &picture, placements[i]);
                cairo_paint_with_alpha(canvas.cairo, 0.8);
            } else {
                canvas_draw_image(&canvas, &picture, placements[i], NULL, 0.8);
            }
        }
        REQUIRE(canvas_close(&canvas, &(Report){0}));
    }
    EXPECT(largest_difference((Picture){(uint8_t *)results[0].pixels, 150, 60},
                              (Picture){(uint8_t *)results[1].pixels, 150, 60}) <= 5);
    EXPECT(total_of((Picture){(uint8_t *)results[0].pixels, 150, 60}, BLUE) > 500);
    image_free(&picture);
    image_free(&results[0]);
    image_free(&results[1]);
}

Test(stamp, stamping_agrees_with_cairo) {
    expect_as_cairo(CAIRO_OPERATOR_OVER);
    expect_as_cairo(CAIRO_OPERATOR_DEST_OVER);
}

/* Premultiplied, and clear in about half of its rows. */
static Image random_image(Random *random, int width, int height) {
    const Image image = {lasting((size_t)width * (size_t)height, sizeof(uint32_t)), width, height};
    for (int y = 0; y < height; y++) {
        for (int x = random_below(random, 2) ? width : 0; x < width; x++) {
            image_row(&image, y)[x] =
                color_to_pixel((Color){random_unit(random), random_unit(random), random_unit(random),
                                       smaller(1.3 * random_unit(random), 1)});
        }
    }
    return image;
}

Test(stamp, every_cpu_stamps_the_same) {
    Random random = {4};
    const Color tint = {0.9, 0.3, 0.6, 0.8};
    int changed = 0;
    for (int i = 0; i < 200; i++) {
        const Image picture = random_image(&random, 1 + i % 23, 1 + i % 17);
        const Affine placement = affine_placement(
            (Vec2){exp2(random_between(&random, -2, 3)), random_between(&random, 0.5, 3)}, i % 5 ? i : 0,
            (Vec2){random_between(&random, -5, 50), random_between(&random, -5, 35)});
        Affine inverse;
        REQUIRE(affine_invert(placement, &inverse));
        const Box reach = {{0, 0}, {45, 30}};
        Image targets[3];
        for (size_t k = 0; k < COUNT_OF(targets); k++) {
            targets[k] = random_image(&(Random){(uint64_t)i}, (int)reach.max.x, (int)reach.max.y);
        }
        StampStyle style = {i % 2 ? &tint : NULL, i % 3 ? 1 : 0.7, i % 7 < 3, CPU_PORTABLE};
        stamp(&targets[1], &picture, inverse, reach, style);
        style.cpu = cpu_best();
        stamp(&targets[2], &picture, inverse, reach, style);
        const size_t bytes = image_area(targets) * sizeof(uint32_t);
        EXPECT(memcmp(targets[1].pixels, targets[2].pixels, bytes) == 0);
        changed += memcmp(targets[0].pixels, targets[1].pixels, bytes) != 0;
    }
    EXPECT(changed > 100);
}
