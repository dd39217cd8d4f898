#include "fractal/koch.h"
#include "support/scenes.h"
#include "vector/crinkled.h"
#include "vector/outline.h"

enum { WIDTH = 75, HEIGHT = 53, POINTS = 400 };

/* A wavy ring, which crosses every edge of the picture. */
static Polyline ring(double turns) {
    Vec2 *points = lasting(POINTS, sizeof *points);
    for (int i = 0; i < POINTS; i++) {
        const double angle = 2 * PI * turns * i / (POINTS - 1);
        const Vec2 spoke = vec_polar(1 + 0.3 * sin(7 * angle), angle);
        points[i] = (Vec2){WIDTH / 2.0 + 36 * spoke.x, HEIGHT / 2.0 + 25 * spoke.y};
    }
    return (Polyline){points, POINTS};
}

static Image blank(void) {
    return (Image){lasting((size_t)WIDTH * HEIGHT, sizeof(uint32_t)), WIDTH, HEIGHT};
}

static Picture picture_of(Image image) {
    return (Picture){(uint8_t *)image.pixels, WIDTH, HEIGHT};
}

static Picture drawn(const Polyline *outline, bool closed, Ink ink) {
    Image image = blank();
    Canvas canvas = canvas_open(&image);
    outline_draw(&canvas, outline, closed, &ink);
    REQUIRE(canvas_close(&canvas, &(Report){0}));
    return picture_of(image);
}

Test(crinkled, a_fill_is_that_of_cairo) {
    static const double turns[] = {1, -1, 0.6};
    for (size_t i = 0; i < COUNT_OF(turns); i++) {
        const Polyline outline = ring(turns[i]);
        const Color fill = {1, 0.5, 0, 0.8};
        const Picture ours = drawn(&outline, turns[i] == 1, (Ink){.fill = fill, .crinkled = true});
        EXPECT_BETWEEN(largest_difference(ours, drawn(&outline, true, (Ink){.fill = fill})), 1, 14);
    }
}

static double distance_to(const Polyline *outline, Vec2 point) {
    double nearest = INFINITY;
    for (size_t i = 1; i < outline->count; i++) {
        const Vec2 run = vec_sub(outline->points[i], outline->points[i - 1]);
        const Vec2 offset = vec_sub(point, outline->points[i - 1]);
        const Vec2 away =
            vec_sub(offset, vec_scale(run, clamp(vec_dot(offset, run) / vec_dot(run, run), 0, 1)));
        nearest = smaller(vec_dot(away, away), nearest);
    }
    return sqrt(nearest);
}

Test(crinkled, a_stroke_covers_what_is_within_half_its_width) {
    static const double widths[] = {1.5, 4, CRINKLED_WIDEST};
    const Polyline outline = ring(0.9);
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        Image image = blank();
        REQUIRE(crinkled_draw(&image, &outline, (Color){0}, COLOR_WHITE, widths[i]));
        double worst = 0;
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                const double inside = widths[i] / 2 - distance_to(&outline, (Vec2){x + 0.5, y + 0.5});
                worst = larger(fabs(UINT8_MAX * clamp(inside + 0.5, 0, 1) - (image_row(&image, y)[x] >> 24)),
                               worst);
            }
        }
        EXPECT_BETWEEN(worst, 0, 1);
        const Picture by_cairo = drawn(&outline, false, (Ink){.stroke = COLOR_WHITE, .width = widths[i]});
        EXPECT_NEAR(total_of(picture_of(image), ALPHA) / total_of(by_cairo, ALPHA), 1, 0.01);
    }
}

Test(crinkled, an_outline_may_reach_far_outside) {
    Vec2 corners[] = {{-1e9, 10.25}, {1e9, 10.25}, {1e9, 20}, {-1e9, 20}};
    const Picture strip =
        drawn(&(Polyline){corners, COUNT_OF(corners)}, true, (Ink){COLOR_WHITE, .crinkled = true});
    EXPECT_NEAR(total_of(strip, ALPHA), WIDTH * 9.75, 0.1);
}

Test(crinkled, a_koch_curve_has_about_the_ink_of_cut_corners) {
    static const double angles[] = {10, 40, 60, 80};
    for (size_t i = 0; i < COUNT_OF(angles); i++) {
        Vec2 ends[] = {{-10, 40}, {WIDTH + 10, 38}};
        const Koch koch = {{ends, COUNT_OF(ends), false}, KOCH_DEEPEST, radians(angles[i])};
        Polyline outline = {0};
        koch_trace(&koch, &(KochView){AFFINE_IDENTITY, {{0, 0}, {WIDTH, HEIGHT}}, 1.1, 1}, &outline);
        const Ink ink = {.stroke = COLOR_WHITE, .width = 2.2, .crinkled = true};
        Image by_cairo = blank();
        Canvas canvas = canvas_open(&by_cairo);
        outline_add_path(canvas.cairo, &outline, outline_window(&canvas, &ink), false);
        ink_apply(&canvas, &ink);
        REQUIRE(canvas_close(&canvas, &(Report){0}));
        EXPECT_NEAR(total_of(drawn(&outline, false, ink), ALPHA) / total_of(picture_of(by_cairo), ALPHA), 1,
                    0.1);
        polyline_free(&outline);
    }
}
