/* Pictures are made from a known amount of ink, which must come back. */
#include "base/color.h"
#include "base/random.h"
#include "fit/subject.h"
#include "support/files.h"

#include <stdio.h>

// It needs stdio.h before it.
#include <jpeglib.h>

TestSuite(subject, .init = enter_scratch, .fini = leave_scratch);

/* From a point of the picture's stage. */
typedef double (*InkAt)(Vec2 p);
typedef Color (*PaperAt)(Vec2 p);

typedef struct Print {
    int side;
    InkAt ink;
    Color color;
    PaperAt paper;
    double noise; /* its deviation, in levels */
} Print;

static Vec2 point_at(int side, int x, int y) {
    return affine_apply(ink_to_stage(&(Ink){NULL, side, side}), (Vec2){x + 0.5, y + 0.5});
}

static double gaussian(Random *random) {
    return sqrt(-2 * log(1 - random_unit(random))) * cos(2 * PI * random_unit(random));
}

static Image print_image(Print print) {
    const Image image = {lasting((size_t)print.side * print.side, sizeof(uint32_t)), print.side, print.side};
    Random random = {1};
    for (int i = 0; i < print.side * print.side; i++) {
        const Vec2 p = point_at(print.side, i % print.side, i / print.side);
        const Color paper = print.paper(p);
        const double ink = print.ink(p);
        const double grain = print.noise ? print.noise * gaussian(&random) / 255 : 0;
        image.pixels[i] = color_to_pixel((Color){clamp(lerp(paper.r, print.color.r, ink) + grain, 0, 1),
                                                 clamp(lerp(paper.g, print.color.g, ink) + grain, 0, 1),
                                                 clamp(lerp(paper.b, print.color.b, ink) + grain, 0, 1),
                                                 lerp(paper.a, print.color.a, ink)});
    }
    return image;
}

static Color black(Vec2 p) {
    (void)p;
    return COLOR_BLACK;
}

static Color white(Vec2 p) {
    (void)p;
    return COLOR_WHITE;
}

static Color gray(Vec2 p) {
    (void)p;
    return (Color){0.2, 0.2, 0.2, 1};
}

static Color clear(Vec2 p) {
    return (Color){1, p.x > 0, p.x > 0, 0};
}

static Color lamplit(Vec2 p) {
    const double light = 0.5 + 0.4 * exp(-(p.x + 0.4) * (p.x + 0.4) - (p.y - 0.3) * (p.y - 0.3));
    return (Color){light, 0.95 * light, 0.8 * light, 1};
}

static Color shaded(Vec2 p) {
    const double light = 0.9 - 0.25 * smoothstep(0.5, 0.8, p.x - p.y);
    return (Color){light, light, light, 1};
}

static Color mottled(Vec2 p) {
    return (Color){0.5 + 0.5 * sin(23 * p.x + 9 * p.y), 0.5 + 0.5 * sin(19 * p.y - 7 * p.x), 0.5, 1};
}

static double nothing(Vec2 p) {
    (void)p;
    return 0;
}

/* It runs over the right side. */
static double glow(Vec2 p) {
    return exp(-((p.x - 0.8) * (p.x - 0.8) + p.y * p.y) / 0.05);
}

static double faint_halo(Vec2 p) {
    return vec_length(p) < 0.1 ? 1 : 0.06 * (1 - smoothstep(0.5, 0.8, vec_length(p)));
}

static double ring(Vec2 p) {
    return fabs(vec_length(p) - 0.5) < 0.15;
}

static double dots(Vec2 p) {
    return ring(p) && fmod(fabs(p.x * 977 + p.x * p.y * 7919), 1) < 0.1;
}

/* From 0.5 to 0.6 across and from -0.3 to -0.25 up; and a speck far from it. */
static double label(Vec2 p) {
    return (p.x > 0.5 && p.x < 0.6 && p.y > -0.3 && p.y < -0.25) ||
           (p.x < -0.998 + 1e-3 && fabs(p.y - 0.9) < 1e-3);
}

static double disc(Vec2 p) {
    return vec_length(p) < 0.95;
}

typedef struct Errors {
    int stray;      /* pixels with ink, where there is none within two pixels */
    double missing; /* the share of inked pixels that have none */
    double largest;
} Errors;

static bool is_near_ink(Print print, int x, int y) {
    double sum = 0;
    for (int i = 0; i < 25; i++) {
        sum += print.ink(point_at(print.side, x + i % 5 - 2, y + i / 5 - 2));
    }
    return sum > 0;
}

static Errors errors_in(Subject subject, Print print) {
    REQUIRE(subject.ink.width == print.side && subject.ink.height == print.side);
    Errors errors = {0};
    int inked = 0;
    for (int i = 0; i < print.side * print.side; i++) {
        const double wanted = print.ink(point_at(print.side, i % print.side, i / print.side));
        const double found = subject.ink.values[i];
        errors.stray += found > 0 && !is_near_ink(print, i % print.side, i / print.side);
        errors.missing += wanted > 0.05 && found == 0;
        inked += wanted > 0.05;
        errors.largest = larger(fabs(found - wanted), errors.largest);
    }
    errors.missing /= inked;
    subject_free(&subject);
    return errors;
}

static Subject subject_of(Print print) {
    const Image image = print_image(print);
    Subject subject;
    REQUIRE(subject_of_image(&image, false, &subject) == INK_FOUND);
    return subject;
}

static Errors errors_of_print(Print print) {
    return errors_in(subject_of(print), print);
}

Test(subject, clean_tones_arrive_unchanged) {
    // Half a level is lost in the picture, and a little more as no pixel is at the very peak.
    EXPECT_BETWEEN(errors_of_print((Print){128, glow, COLOR_WHITE, black}).largest, 0, 1.0 / 255);
    EXPECT_EQUAL(errors_of_print((Print){384, dots, COLOR_BLACK, white}).largest, 0);
}

Test(subject, alpha_is_ink_whatever_the_color) {
    EXPECT_EQUAL(errors_of_print((Print){64, ring, COLOR_WHITE, clear}).largest, 0);
}

Test(subject, round_corners_do_not_make_alpha_the_ink) {
    const Print print = {64, ring, COLOR_BLACK, white};
    const Image image = print_image(print);
    image.pixels[0] = image.pixels[63] = 0;
    Subject subject;
    REQUIRE(subject_of_image(&image, false, &subject) == INK_FOUND);
    EXPECT_EQUAL(errors_in(subject, print).largest, 0);
}

Test(subject, grain_and_uneven_light_are_left_at_zero) {
    const Print prints[] = {{200, ring, COLOR_BLACK, lamplit, 3}, {200, ring, COLOR_BLACK, white, 8}};
    for (size_t i = 0; i < COUNT_OF(prints); i++) {
        const Errors errors = errors_of_print(prints[i]);
        EXPECT_EQUAL(errors.stray, 0);
        EXPECT_BETWEEN(errors.largest, 0, 0.25); // the light on the ring varies by 0.35
    }
}

Test(subject, a_shadow_across_the_page_is_no_ink) {
    const Errors errors = errors_of_print((Print){200, ring, COLOR_BLACK, shaded, 2});
    EXPECT_EQUAL(errors.stray, 0);
    EXPECT_EQUAL(errors.missing, 0);
}

Test(subject, a_frame_is_left_out_whether_or_not_it_has_a_margin) {
    const Print print = {200, ring, COLOR_BLACK, white};
    for (int margin = 0; margin <= 10; margin += 10) {
        const Image image = print_image(print);
        const int far = print.side - 1 - margin;
        for (int i = margin; i <= far; i++) {
            image_row(&image, margin)[i] = image_row(&image, far)[i] = image_row(&image, i)[margin] =
                image_row(&image, i)[far] = color_to_pixel(COLOR_BLACK);
        }
        Subject subject;
        REQUIRE(subject_of_image(&image, false, &subject) == INK_FOUND);
        EXPECT_EQUAL(errors_in(subject, print).largest, 0);
    }
}

Test(subject, ink_that_is_fainter_than_grain_is_kept) {
    EXPECT_BETWEEN(errors_of_print((Print){128, faint_halo, COLOR_WHITE, gray, 3}).missing, 0, 0.1);
}

static void write_jpeg(const char *path, Image image, int quality) {
    struct jpeg_compress_struct jpeg;
    struct jpeg_error_mgr errors;
    FILE *file = fopen(path, "wb");
    REQUIRE(file);
    jpeg.err = jpeg_std_error(&errors);
    jpeg_create_compress(&jpeg);
    jpeg_stdio_dest(&jpeg, file);
    jpeg.image_width = jpeg.image_height = (JDIMENSION)image.width;
    jpeg.input_components = 1;
    jpeg.in_color_space = JCS_GRAYSCALE;
    jpeg_set_defaults(&jpeg);
    jpeg_set_quality(&jpeg, quality, TRUE);
    jpeg_start_compress(&jpeg, TRUE);
    JSAMPROW row = lasting((size_t)image.width, 1);
    for (int y = 0; y < image.height; y++) {
        for (int x = 0; x < image.width; x++) {
            row[x] = (JSAMPLE)image_row(&image, y)[x];
        }
        jpeg_write_scanlines(&jpeg, &row, 1);
    }
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    REQUIRE(fclose(file) == 0);
}

Test(subject, ripples_of_a_jpeg_are_dropped_and_its_dots_kept) {
    const Print print = {200, dots, COLOR_BLACK, white};
    write_jpeg("dots.jpg", print_image(print), 60);
    Subject subject;
    REQUIRE(subject_read("dots.jpg", &subject, &(Report){0}, NOWHERE));
    const Errors errors = errors_in(subject, print);
    EXPECT_BETWEEN(errors.stray, 0, 3);
    EXPECT_EQUAL(errors.missing, 0);
}

/* In the picture's stage. */
static Box box_of_ink(const Subject *subject, double *area) {
    const Ink *ink = &subject->ink;
    const Affine to_stage = affine_compose(subject->to_picture, ink_to_stage(ink));
    Box box = BOX_EMPTY;
    for (int i = 0; i < ink->width * ink->height; i++) {
        const int row = i / ink->width;
        const Vec2 corner = {i % ink->width, row};
        const Box pixel = box_transform((Box){corner, vec_add(corner, (Vec2){1, 1})}, to_stage);
        box = ink->values[i] > 0.5 ? box_union(box, pixel) : box;
        *area += ink->values[i] * fabs(affine_determinant(to_stage));
    }
    return box;
}

Test(subject, a_small_subject_keeps_its_pixels_and_its_place) {
    Subject subject = subject_of((Print){1200, label, COLOR_BLACK, white});
    double area = 0;
    const Box box = box_of_ink(&subject, &area);
    EXPECT_BETWEEN(subject.ink.width, 60, 72);
    EXPECT_NEAR(box.min.x, 0.5, 1e-9);
    EXPECT_NEAR(box.max.x, 0.6, 1e-9);
    EXPECT_NEAR(box.min.y, -0.3, 1e-9);
    EXPECT_NEAR(box.max.y, -0.25, 1e-9);
    subject_free(&subject);
}

Test(subject, a_large_subject_is_shrunk_by_area) {
    Subject subject = subject_of((Print){1200, disc, COLOR_BLACK, white});
    double area = 0;
    EXPECT_NEAR(box_of_ink(&subject, &area).max.x, 0.95, 0.002);
    EXPECT_EQUAL(subject.ink.width, SUBJECT_LONGEST_SIDE);
    EXPECT_NEAR(area, PI * 0.95 * 0.95, 0.001);
    subject_free(&subject);
}

Test(subject, nothing_to_fit_is_told_apart) {
    const struct {
        Print print;
        InkStatus status;
    } cases[] = {{{64, nothing, COLOR_BLACK, white}, INK_BLANK},
                 {{64, nothing, COLOR_BLACK, clear}, INK_BLANK},
                 {{64, nothing, COLOR_BLACK, lamplit, 4}, INK_BLANK},
                 {{1, nothing, COLOR_BLACK, white}, INK_BLANK},
                 {{64, label, COLOR_BLACK, white}, INK_SPECK},
                 {{128, ring, COLOR_BLACK, mottled}, INK_CLUTTERED}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Image image = print_image(cases[i].print);
        Subject subject;
        check_true(subject_of_image(&image, false, &subject) == cases[i].status, format("case %zu", i),
                   __FILE__, __LINE__);
        subject_free(&subject);
    }
}
