#include "fit/subject.h"

#include "base/color.h"
#include "base/pixel.h"
#include "media/picture.h"

#include <stdlib.h>

enum {
    LARGEST_UNCROPPED = 512,
    SMALLEST_SUBJECT = 8,
    DRAWING_SIDE = 2048, /* at which an SVG is first drawn */
    PHOTO_SIDE = 4096,   /* to which any other is first shrunk */
    LARGEST_SIDE = 8192
};

static const double MARGIN = 0.04;
static const double THICKEST_FRAME = 0.015;
static const double LEAST_FRAME_SHARE = 0.95;
/* So much of the ink at either end may be dust, if it lies this far beyond the rest. */
static const double DUST_SHARE = 0.003;
static const double DUST_DISTANCE = 0.25;

/* Pixels from `first` up to `end`. */
typedef struct Stretch {
    int first, end;
} Stretch;

typedef struct Crop {
    Stretch x, y;
} Crop;

/* Premultiplied by ink. */
typedef struct ColorSum {
    float red, green, blue, weight;
} ColorSum;

static int length_of(Stretch stretch) {
    return stretch.end - stretch.first;
}

static int longer_side(Crop crop) {
    return max_int(length_of(crop.x), length_of(crop.y));
}

static Stretch grown(Stretch stretch, int margin, int length) {
    return (Stretch){max_int(stretch.first - margin, 0), min_int(stretch.end + margin, length)};
}

/* Leaves out no more than `share` of the sums at each end. */
static Stretch trimmed(const double *sums, Stretch stretch, double share) {
    double total = 0;
    for (int i = stretch.first; i < stretch.end; i++) {
        total += sums[i];
    }
    for (double left = share * total; length_of(stretch) > 1 && sums[stretch.first] <= left;) {
        left -= sums[stretch.first++];
    }
    for (double left = share * total; length_of(stretch) > 1 && sums[stretch.end - 1] <= left;) {
        left -= sums[--stretch.end];
    }
    return stretch;
}

/* The box around the ink, without far specks. False when out of memory. */
static bool find_bounds(const Ink *ink, Crop *bounds) {
    double *columns = calloc((size_t)ink->width + (size_t)ink->height, sizeof *columns);
    if (!columns) {
        return false;
    }
    double *rows = columns + ink->width;
    for (int y = 0; y < ink->height; y++) {
        for (int x = 0; x < ink->width; x++) {
            columns[x] += ink_row(ink, y)[x];
            rows[y] += ink_row(ink, y)[x];
        }
    }
    const Crop core = {trimmed(columns, (Stretch){0, ink->width}, DUST_SHARE),
                       trimmed(rows, (Stretch){0, ink->height}, DUST_SHARE)};
    const int reach = (int)(DUST_DISTANCE * longer_side(core));
    *bounds = (Crop){trimmed(columns, grown(core.x, reach, ink->width), 0),
                     trimmed(rows, grown(core.y, reach, ink->height), 0)};
    free(columns);
    return true;
}

static Crop inset(Crop crop, int depth) {
    return (Crop){{crop.x.first + depth, crop.x.end - depth}, {crop.y.first + depth, crop.y.end - depth}};
}

/* The share of the pixels along a box's sides that have ink. */
static double inked_share(const Ink *ink, Crop box) {
    int count = 0;
    for (int x = box.x.first; x < box.x.end; x++) {
        count += (ink_row(ink, box.y.first)[x] > 0) + (ink_row(ink, box.y.end - 1)[x] > 0);
    }
    for (int y = box.y.first; y < box.y.end; y++) {
        count += (ink_row(ink, y)[box.x.first] > 0) + (ink_row(ink, y)[box.x.end - 1] > 0);
    }
    return count / (2.0 * (length_of(box.x) + length_of(box.y)));
}

/* How far in a thin frame around a figure ends; 0 where there is none. */
static int frame_depth(const Ink *ink, Crop bounds) {
    const int shorter = min_int(length_of(bounds.x), length_of(bounds.y));
    bool is_closed = false;
    for (int depth = 0; depth <= THICKEST_FRAME * shorter + 2 && 4 * depth < shorter; depth++) {
        const double share = inked_share(ink, inset(bounds, depth));
        if (is_closed && share == 0) {
            return depth;
        }
        is_closed |= share > LEAST_FRAME_SHARE;
    }
    return 0;
}

static bool is_within(Stretch stretch, int index) {
    return index >= stretch.first && index < stretch.end;
}

/* The box around the figure, whose frame it erases unless that is all there is. False when out of memory. */
static bool find_figure(Ink *ink, Crop *bounds) {
    if (!find_bounds(ink, bounds)) {
        return false;
    }
    const int depth = frame_depth(ink, *bounds);
    const Crop inside = inset(*bounds, depth);
    bool holds_ink = false;
    for (int y = inside.y.first; y < inside.y.end && depth; y++) {
        for (int x = inside.x.first; x < inside.x.end; x++) {
            holds_ink |= ink_row(ink, y)[x] > 0;
        }
    }
    for (int y = 0; y < ink->height && holds_ink; y++) {
        for (int x = 0; x < ink->width; x++) {
            ink_row(ink, y)[x] = is_within(inside.x, x) && is_within(inside.y, y) ? ink_row(ink, y)[x] : 0;
        }
    }
    return !holds_ink || find_bounds(ink, bounds);
}

static Crop crop_around(Crop bounds, const Ink *ink) {
    const int side = max_int(ink->width, ink->height);
    if (side <= LARGEST_UNCROPPED && 4 * longer_side(bounds) >= side) {
        return (Crop){{0, ink->width}, {0, ink->height}};
    }
    const int margin = (int)(MARGIN * longer_side(bounds)) + 2;
    return (Crop){grown(bounds.x, margin, ink->width), grown(bounds.y, margin, ink->height)};
}

static void add_color(ColorSum *sum, uint32_t pixel, float weight) {
    const float straight = weight / (float)max_int((int)(pixel >> ALPHA_SHIFT), 1);
    sum->red += straight * (float)(pixel >> 16 & UINT8_MAX);
    sum->green += straight * (float)(pixel >> 8 & UINT8_MAX);
    sum->blue += straight * (float)(pixel & UINT8_MAX);
    sum->weight += weight;
}

static uint32_t mean_color(ColorSum sum) {
    return sum.weight > 0 ? color_to_pixel((Color){sum.red / sum.weight, sum.green / sum.weight,
                                                   sum.blue / sum.weight, 1})
                          : 0;
}

/* The sum over a square of the picture, with each pixel counting by how much of it lies inside. */
static ColorSum sum_over(const Image *picture, const Ink *ink, Box square) {
    ColorSum sum = {0};
    for (int y = (int)square.min.y; y < square.max.y && y < ink->height; y++) {
        const double tall = smaller(y + 1, square.max.y) - larger(y, square.min.y);
        for (int x = (int)square.min.x; x < square.max.x && x < ink->width; x++) {
            const double wide = smaller(x + 1, square.max.x) - larger(x, square.min.x);
            add_color(&sum, image_row(picture, y)[x], (float)(tall * wide) * ink_row(ink, y)[x]);
        }
    }
    return sum;
}

static bool cut_out(const Image *picture, const Ink *ink, Crop crop, Subject *subject) {
    const double step = larger((double)longer_side(crop) / SUBJECT_LONGEST_SIDE, 1);
    const int width = min_int((int)ceil(length_of(crop.x) / step), SUBJECT_LONGEST_SIDE);
    const int height = min_int((int)ceil(length_of(crop.y) / step), SUBJECT_LONGEST_SIDE);
    if (!ink_create(&subject->ink, width, height) || !image_create(&subject->colors, width, height)) {
        return false;
    }
    const Affine to_pixels = {step, 0, 0, step, crop.x.first, crop.y.first};
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            const Vec2 corner = affine_apply(to_pixels, (Vec2){x, y});
            const ColorSum sum = sum_over(picture, ink, (Box){corner, {corner.x + step, corner.y + step}});
            ink_row(&subject->ink, y)[x] = sum.weight;
            image_row(&subject->colors, y)[x] = mean_color(sum);
        }
    }
    ink_normalize(&subject->ink);
    Affine from_stage = AFFINE_IDENTITY;
    affine_invert(ink_to_stage(&subject->ink), &from_stage);
    subject->to_picture = affine_compose(ink_to_stage(ink), affine_compose(to_pixels, from_stage));
    return true;
}

InkStatus subject_of_image(const Image *picture, bool is_lossy, Subject *subject) {
    *subject = (Subject){0};
    Ink ink;
    Crop bounds = {0};
    InkStatus status = ink_of_picture(picture, is_lossy, &ink);
    if (status == INK_FOUND &&
        !(find_figure(&ink, &bounds) && cut_out(picture, &ink, crop_around(bounds, &ink), subject))) {
        status = INK_NO_MEMORY;
    }
    ink_free(&ink);
    return status == INK_FOUND && longer_side(bounds) < SMALLEST_SUBJECT ? INK_SPECK : status;
}

static bool explain(InkStatus status, const char *path, Report *report, Place cited) {
    switch (status) {
    case INK_FOUND:
        return true;
    case INK_BLANK:
        return FAIL(report, cited,
                    "\"%s\" is blank; use a picture of one shape or fractal, on a plain or transparent "
                    "background",
                    path);
    case INK_SPECK:
        return FAIL(report, cited, "what \"%s\" shows is under %d pixels across; use a larger picture of it",
                    path, SMALLEST_SUBJECT);
    case INK_CLUTTERED:
        return FAIL(report, cited,
                    "\"%s\" has no clear subject; use a logo, a silhouette or a drawing with a plain "
                    "background all around it, or cut the subject out and save it as a transparent PNG",
                    path);
    default:
        return fail_no_memory(report);
    }
}

bool subject_read(const char *path, Subject *subject, Report *report, Place cited) {
    *subject = (Subject){0};
    const PictureFormat format = picture_format(path);
    const bool is_drawing = format == PICTURE_SVG || format == PICTURE_GZIP;
    InkStatus status = INK_FOUND;
    // A small subject in a large picture is worth a second, closer look.
    for (int side = is_drawing ? DRAWING_SIDE : PHOTO_SIDE; side;) {
        Image picture;
        subject_free(subject);
        if (!picture_read(path, side, &picture, report, cited)) {
            return false;
        }
        status = subject_of_image(&picture, !is_drawing && format != PICTURE_PNG, subject);
        const bool is_small = max_int(subject->ink.width, subject->ink.height) < LARGEST_UNCROPPED / 2;
        const bool has_more = side < LARGEST_SIDE && max_int(picture.width, picture.height) >= side;
        side = subject->ink.values && is_small && has_more ? LARGEST_SIDE : 0;
        image_free(&picture);
    }
    return explain(status, path, report, cited);
}

void subject_free(Subject *subject) {
    ink_free(&subject->ink);
    image_free(&subject->colors);
}
