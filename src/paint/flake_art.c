#include "paint/flake_art.h"

#include "fractal/koch.h"
#include "property/palette.h"
#include "property/reuse.h"
#include "raster/tone.h"
#include "system/digest.h"
#include "vector/blur.h"
#include "vector/outline.h"

enum { MOST_RINGS = 3, SHEET_SIDE = 256, LARGE_SHEET_SIDE = 512, LARGE_PICTURE = 2000, SMALL_PICTURE = 500 };

/* Koch snowflakes, stretched and set around the center of a flake of radius 1. */
typedef struct Ring {
    int copies;
    double offset;
    double width, length; /* as radii; a negative width winds the other way, and cuts a hole */
    double rotation;
    double depth;
} Ring;

static const Ring designs[FLAKE_DESIGNS][MOST_RINGS] = {
    {{6, 0.52, 0.19, 0.48, 0, 3}, {1, 0, 0.2, 0.2, 30, 2}},
    {{3, 0, 0.07, 1, 0, 3}, {6, 0.68, 0.21, 0.21, 0, 3}, {1, 0, 0.36, 0.36, 0, 3}},
    {{1, 0, 0.9, 0.9, 0, 4}, {1, 0, -0.74, 0.74, 0, 3}, {1, 0, 0.4, 0.4, 30, 3}},
    {{6, 0.6, 0.2, 0.4, 0, 3}, {6, 0.3, 0.08, 0.26, 30, 2}, {3, 0, 0.05, 0.5, 0, 1}},
    {{3, 0, 0.06, 1, 0, 2}, {6, 0.42, 0.18, 0.16, 0, 2}, {6, 0.78, 0.14, 0.13, 0, 2}},
    {{6, 0.7, 0.17, 0.3, 0, 3}, {1, 0, 0.5, 0.5, 0, 3}, {1, 0, -0.32, 0.32, 0, 2}},
    {{3, 0, 0.13, 1, 0, 4}, {3, 0, 0.07, 0.6, 30, 3}},
    {{6, 0.64, 0.29, 0.32, 0, 3}, {6, 0.64, -0.16, 0.18, 0, 2}, {1, 0, 0.4, 0.4, 0, 3}},
};

/* Each softness's blur, over the flake's width. */
static const double blurs[FLAKE_SOFTNESSES] = {0, 0.014, 0.04};

bool flake_design_draw(const Canvas *canvas, size_t design, Affine to_pixels) {
    Polyline outline = {0};
    const Box window = outline_window(canvas, &(Ink){0});
    Vec2 corners[3];
    regular_polygon(corners, COUNT_OF(corners));
    for (const Ring *ring = designs[design]; ring < designs[design] + MOST_RINGS; ring++) {
        const Koch koch = {{corners, COUNT_OF(corners), true}, ring->depth, PI / 3, false};
        const Affine arm = {ring->width / 2, 0, 0, ring->length / 2, 0, ring->offset / 2};
        for (int copy = 0; copy < ring->copies; copy++) {
            const Affine turned = affine_compose(affine_rotation(radians(ring->rotation + 60 * copy)), arm);
            outline.count = 0;
            koch_trace(&koch, &(KochView){affine_compose(to_pixels, turned), window, 0.5, 1}, &outline);
            outline_add_path(canvas->cairo, &outline, window, true);
        }
    }
    cairo_fill(canvas->cairo);
    const bool traced = !outline.failed;
    polyline_free(&outline);
    return traced;
}

static Affine onto_sheet(const Image *sheet) {
    const double width = sheet->width / FLAKE_PADDING;
    return (Affine){width, 0, 0, -width, sheet->width / 2.0, sheet->height / 2.0};
}

static bool draw_design(Image *sheet, size_t design) {
    Canvas canvas = canvas_open(sheet);
    canvas_set_color(&canvas, COLOR_WHITE);
    const bool drawn = flake_design_draw(&canvas, design, onto_sheet(sheet));
    return canvas_close(&canvas, &(Report){0}) && drawn;
}

typedef struct FlakeSource {
    const System *system; /* NULL for the Koch designs */
    Cell colors[SHADE_LEVELS];
} FlakeSource;

/* The set itself, since shading by density would be lost at this size. */
static bool draw_system(Image *sheet, const FlakeSource *source) {
    const System *system = source->system;
    Attractor attractor = {.extent = system->extent,
                           .coloring = {source->colors, false},
                           .to_pixels =
                               affine_compose(onto_sheet(sheet), affine_fitting(system->extent.bounds, 1))};
    const RasterEffort effort = {1, 1, 0, cpu_best()};
    Raster raster = {0};
    bool drawn = ifs_copy(&attractor.ifs, system->ifs) &&
                 density_prepare(&raster.density, sheet->width, sheet->height);
    if (drawn) {
        ifs_weigh_evenly(attractor.ifs);
        drawn = raster_gather(&raster, &attractor, &effort);
        tone_paint(&raster.density, &(ToneStyle){.tone = TONE_FLAT, .opacity = 1}, &effort, sheet);
    }
    ifs_free(&attractor.ifs);
    raster_free(&raster);
    return drawn;
}

/* A soft flake has no detail to keep, so its sprite can be smaller. */
static const Sprite *softened(Arena *arena, const Image *sharp, int softness) {
    Blur blur = {0};
    Image soft = {0};
    const int side = min_int(sharp->width, SHEET_SIDE) >> softness;
    bool made = blur_create(sharp, 0, 0, blurs[softness] * sharp->width / FLAKE_PADDING, 1, &blur) &&
                image_create(&soft, side, side);
    if (made) {
        const double factor = (double)side / sharp->width;
        Canvas canvas = canvas_open(&soft);
        cairo_scale(canvas.cairo, factor, factor);
        blur_draw(&canvas, &blur, (Vec2){0, 0}, NULL);
        made = canvas_close(&canvas, &(Report){0});
    }
    image_free(&blur.image);
    const Sprite *sprite = soft.pixels ? sprite_create(arena, soft) : NULL;
    return made ? sprite : NULL;
}

/* Designs are drawn side by side, so each has an arena of its own. */
typedef struct Designs {
    const FlakeSource *source; /* only while they are drawn */
    int side;
    FlakeArt art;
    Arena arenas[FLAKE_DESIGNS];
    bool made[FLAKE_DESIGNS];
} Designs;

static void add_design(void *context, size_t design) {
    Designs *work = context;
    const Sprite **sprites = work->art.sprites[design];
    Image sheet;
    if (!image_create(&sheet, work->side, work->side)) {
        return;
    }
    bool made = work->source->system ? draw_system(&sheet, work->source) : draw_design(&sheet, design);
    for (int softness = 1; softness < FLAKE_SOFTNESSES && made; softness++) {
        sprites[softness] = softened(&work->arenas[design], &sheet, softness);
        made = sprites[softness] != NULL;
    }
    sprites[0] = sprite_create(&work->arenas[design], sheet);
    work->made[design] = made && sprites[0];
}

static void free_arenas(void *object) {
    Designs *work = object;
    for (size_t design = 0; design < FLAKE_DESIGNS; design++) {
        arena_free(&work->arenas[design]);
    }
}

static bool make_art(const FlakeSource *source, int side, int threads, Resource *resource) {
    Designs *work = ARENA_NEW(&resource->arena, Designs, 1);
    if (!work || !arena_adopt(&resource->arena, free_arenas, work)) {
        return false;
    }
    *work = (Designs){source, side, {.design_count = source->system ? 1 : FLAKE_DESIGNS}};
    parallel_for(threads, work->art.design_count, add_design, work);
    bool made = true;
    for (size_t design = 0; design < work->art.design_count; design++) {
        made &= work->made[design];
        resource->bytes += sprite_bytes(side, side);
    }
    resource->value = made ? &work->art : NULL;
    return made;
}

bool flake_art_create(Reader *reader, const System *system, FlakeArt *art) {
    const int side = reader->longer_side > LARGE_PICTURE
                         ? LARGE_SHEET_SIDE
                         : SHEET_SIDE >> (reader->longer_side < SMALL_PICTURE);
    FlakeSource source = {system};
    const Digester digester = digest_begin("flakes");
    digest_number(digester, side);
    if (system) {
        for (int i = 0; i < SHADE_LEVELS; i++) {
            source.colors[i] = cell_of_color(
                track_palette_at(system->palette, i / (SHADE_LEVELS - 1.0), reader->span.start));
        }
        DIGEST_VALUE(digester, source.colors);
        digest_figure(digester, &(Figure){system->ifs, system->extent});
    }
    Resource *resource = reader_resource(reader, digest_end(digester));
    if (!resource || !(resource->value || make_art(&source, side, reader->threads, resource) ||
                       fail_no_memory(reader->report))) {
        return false;
    }
    *art = *(const FlakeArt *)resource->value;
    return true;
}
