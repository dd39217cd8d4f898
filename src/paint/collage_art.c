#include "paint/collage_art.h"

#include "base/pixel.h"
#include "fit/texture.h"
#include "property/reuse.h"
#include "raster/copier.h"
#include "system/fitted.h"

/* In pixels. The margin keeps the shape off the picture's edge. */
enum { SIDE = 1024, MARGIN = 4, RIM_WIDTH = 5 };

static const double BODY_OPACITY = 0.62;
/* The ink at the shape's edge, in a figure of one tone and in any other, and the range over which it sets in.
 */
static const double SOLID_EDGE = 0.5, SOFT_EDGE = 0.15, EDGE_SOFTNESS = 0.1;

static Affine square_to_box(Box box) {
    return (Affine){box_size(box).x, 0, 0, -box_size(box).y, box.min.x, box.max.y};
}

const Image *placed_sprite_size_for(const PlacedSprite *placed, Affine to_pixels, Affine *placement) {
    return sprite_size_for(placed->sprite, affine_compose(to_pixels, square_to_box(placed->box)), placement);
}

/* A picture that is being made. */
typedef struct Sheet {
    Image image;
    Affine to_pixels, from_pixels;
} Sheet;

static bool sheet_create(Sheet *sheet, Box box) {
    const double pitch = larger(box_longer_side(box), 1e-100) / SIDE;
    const Vec2 corner = {box.min.x - MARGIN * pitch, box.max.y + MARGIN * pitch};
    *sheet = (Sheet){.to_pixels = {1 / pitch, 0, 0, -1 / pitch, -corner.x / pitch, corner.y / pitch},
                     .from_pixels = {pitch, 0, 0, -pitch, corner.x, corner.y}};
    return image_create(&sheet->image, (int)clamp(ceil(box_size(box).x / pitch), 0, SIDE) + 2 * MARGIN,
                        (int)clamp(ceil(box_size(box).y / pitch), 0, SIDE) + 2 * MARGIN);
}

/* Cuts away its blank edges, unless it is all blank. */
static bool sheet_crop(Sheet *sheet) {
    Image cropped = {0};
    int left = 0;
    int top = 0;
    if (!image_crop_visible(&sheet->image, &cropped, &left, &top)) {
        return false;
    }
    if (image_area(&cropped)) {
        image_free(&sheet->image);
        *sheet = (Sheet){cropped, affine_compose(affine_translation((Vec2){-left, -top}), sheet->to_pixels),
                         affine_compose(sheet->from_pixels, affine_translation((Vec2){left, top}))};
    } else {
        image_free(&cropped);
    }
    return true;
}

static Box sheet_box(const Sheet *sheet) {
    return box_transform((Box){{0, 0}, {sheet->image.width, sheet->image.height}}, sheet->from_pixels);
}

/* Takes over the image, also on failure. */
static bool keep(Resource *resource, Image *image, Box box, PlacedSprite *placed) {
    resource->bytes += sprite_bytes(image->width, image->height);
    *placed = (PlacedSprite){sprite_create(&resource->arena, *image), box};
    *image = (Image){0};
    return placed->sprite != NULL;
}

static uint32_t white_at(double alpha) {
    return pixel_scale(UINT32_MAX, (uint32_t)clamp(alpha + 0.5, 0, UINT8_MAX));
}

/* Makes the resource's value from a body and a rim of one size. */
static bool keep_art(Resource *resource, Sheet *body, Image *rim, bool is_colored) {
    const Box box = sheet_box(body);
    CollageArt *art = ARENA_NEW(&resource->arena, CollageArt, 1);
    Image shaded = {0};
    bool kept = art && image_create(&shaded, rim->width, rim->height);
    for (size_t i = 0; kept && i < image_area(&shaded); i++) {
        shaded.pixels[i] = white_at(
            larger(rim->pixels[i] >> ALPHA_SHIFT, BODY_OPACITY * (body->image.pixels[i] >> ALPHA_SHIFT)));
    }
    kept = kept && keep(resource, &shaded, box, &art->shaded) && keep(resource, rim, box, &art->rim) &&
           keep(resource, &body->image, box, &art->body);
    if (kept) {
        art->key = resource->key;
        art->is_colored = is_colored;
        resource->value = art;
    }
    return kept;
}

static bool draw_outline(const Polyline *outline, Affine to_pixels, bool is_rim, Image *image) {
    Canvas canvas = canvas_open(image);
    for (size_t i = 0; i < outline->count; i++) {
        const Vec2 point = affine_apply(to_pixels, outline->points[i]);
        cairo_line_to(canvas.cairo, point.x, point.y);
    }
    cairo_close_path(canvas.cairo);
    canvas_set_color(&canvas, COLOR_WHITE);
    if (is_rim) {
        cairo_set_line_width(canvas.cairo, RIM_WIDTH);
        cairo_set_line_join(canvas.cairo, CAIRO_LINE_JOIN_ROUND);
        cairo_stroke(canvas.cairo);
    } else {
        cairo_fill(canvas.cairo);
    }
    return canvas_close(&canvas, &(Report){0});
}

const CollageArt *collage_art_of_outline(Reader *reader, const Polyline *outline, Place place) {
    const Box box = box_of_points(outline->points, outline->count);
    if (!(smaller(box_size(box).x, box_size(box).y) > box_longer_side(box) / SIDE)) {
        report_error(reader->report, place, "points: this outline encloses nothing to cover");
        return NULL;
    }
    const Digester digester = digest_begin("collage outline");
    digest_bytes(digester, outline->points, outline->count * sizeof *outline->points);
    Resource *resource = reader_resource(reader, digest_end(digester));
    if (resource && !resource->value) {
        Sheet body = {0};
        Sheet rim = {0};
        if (!(sheet_create(&body, box) && sheet_create(&rim, box) &&
              draw_outline(outline, body.to_pixels, false, &body.image) &&
              draw_outline(outline, rim.to_pixels, true, &rim.image) &&
              keep_art(resource, &body, &rim.image, false))) {
            fail_no_memory(reader->report);
        }
        image_free(&body.image);
        image_free(&rim.image);
    }
    return resource ? resource->value : NULL;
}

/* Its colors, cut out sharply along the edge of its ink, however few pixels it had. */
static bool cut_out(Subject *subject, Sheet *body) {
    for (size_t i = 0; i < ink_area(&subject->ink); i++) {
        subject->colors.pixels[i] = pixel_scale(
            subject->colors.pixels[i], (uint32_t)clamp(subject->ink.values[i] * UINT8_MAX, 0, UINT8_MAX));
    }
    const Affine to_picture = affine_compose(subject->to_picture, ink_to_stage(&subject->ink));
    if (!sheet_create(body,
                      box_transform((Box){{0, 0}, {subject->ink.width, subject->ink.height}}, to_picture))) {
        return false;
    }
    Canvas canvas = canvas_open(&body->image);
    canvas_draw_image(&canvas, &subject->colors, affine_compose(body->to_pixels, to_picture), NULL, 1);
    if (!canvas_close(&canvas, &(Report){0})) {
        return false;
    }
    const double edge = texture_shows_set(&subject->ink) ? SOLID_EDGE : SOFT_EDGE;
    for (size_t i = 0; i < image_area(&body->image); i++) {
        uint8_t rgba[4];
        pixels_to_rgba(&body->image.pixels[i], 1, rgba);
        const double alpha = smoothstep(edge - EDGE_SOFTNESS, edge + EDGE_SOFTNESS, rgba[3] / 255.0);
        body->image.pixels[i] =
            color_to_pixel((Color){rgba[0] / 255.0, rgba[1] / 255.0, rgba[2] / 255.0, alpha});
    }
    return sheet_crop(body);
}

static int alpha_at(const Image *image, int x, int y) {
    return x >= 0 && y >= 0 && x < image->width && y < image->height
               ? (int)(image_row(image, y)[x] >> ALPHA_SHIFT)
               : 0;
}

/* What the body loses when it is moved a rim's width in any direction. */
static bool find_rim(const Image *body, Image *rim) {
    enum { SLANT = (RIM_WIDTH * 7 + 5) / 10 };
    static const int shifts[][2] = {{RIM_WIDTH, 0}, {0, RIM_WIDTH}, {SLANT, SLANT}, {SLANT, -SLANT}};
    if (!image_create(rim, body->width, body->height)) {
        return false;
    }
    for (int y = 0; y < body->height; y++) {
        for (int x = 0; x < body->width; x++) {
            int least = alpha_at(body, x, y);
            for (size_t i = 0; i < COUNT_OF(shifts) && least; i++) {
                least = min_int(least, min_int(alpha_at(body, x + shifts[i][0], y + shifts[i][1]),
                                               alpha_at(body, x - shifts[i][0], y - shifts[i][1])));
            }
            image_row(rim, y)[x] = white_at(alpha_at(body, x, y) - least);
        }
    }
    return true;
}

const CollageArt *collage_art_of_picture(Reader *reader, const Track *picture, size_t most_maps,
                                         System *system) {
    static const Track left_out;
    const FitRequest request = {picture, NULL, &left_out, &left_out, most_maps};
    Resource *resource = system_fit(reader, &request, system)
                             ? reader_file_resource(reader, "collage picture", picture->value.text, 0)
                             : NULL;
    if (resource && !resource->value) {
        Subject subject;
        Sheet body = {0};
        Image rim = {0};
        if (fit_request_read_subject(reader, &request, &subject)) {
            const Swatches swatches = swatches_of_subject(&subject);
            if (!(cut_out(&subject, &body) && find_rim(&body.image, &rim) &&
                  keep_art(resource, &body, &rim, swatches_contrast(&swatches)))) {
                fail_no_memory(reader->report);
            }
        }
        subject_free(&subject);
        image_free(&body.image);
        image_free(&rim);
    }
    return resource ? resource->value : NULL;
}

static bool copy_once(const PlacedSprite *source, Ifs ifs, Sheet *copies) {
    Box box = BOX_EMPTY;
    for (size_t map = 0; map < ifs.count; map++) {
        box = box_union(box, box_transform(source->box, ifs.maps[map].affine));
    }
    if (!sheet_create(copies, box)) {
        return false;
    }
    for (size_t map = 0; map < ifs.count; map++) {
        Affine placement;
        const Image *image = placed_sprite_size_for(
            source, affine_compose(copies->to_pixels, ifs.maps[map].affine), &placement);
        image_copy_through(&copies->image, image, placement, COLOR_WHITE, 1);
    }
    return sheet_crop(copies);
}

const PlacedSprite *collage_art_copied(Reader *reader, const CollageArt *art, Ifs ifs, int rounds) {
    const PlacedSprite *source = rounds > 0 ? collage_art_copied(reader, art, ifs, rounds - 1) : &art->shaded;
    if (!source || rounds <= 0) {
        return source;
    }
    const Digester digester = digest_begin("collage copies");
    DIGEST_VALUE(digester, art->key);
    digest_number(digester, rounds);
    for (size_t map = 0; map < ifs.count; map++) {
        DIGEST_VALUE(digester, ifs.maps[map].affine);
    }
    Resource *resource = reader_resource(reader, digest_end(digester));
    if (resource && !resource->value) {
        PlacedSprite *placed = ARENA_NEW(&resource->arena, PlacedSprite, 1);
        Sheet copies = {0};
        if (placed && copy_once(source, ifs, &copies) &&
            keep(resource, &copies.image, sheet_box(&copies), placed)) {
            resource->value = placed;
        } else {
            fail_no_memory(reader->report);
        }
        image_free(&copies.image);
    }
    return resource ? resource->value : NULL;
}
