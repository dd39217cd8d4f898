#include "layers/flake_art.h"

#include "fractal/koch.h"
#include "raster/tone.h"
#include "scene/palette.h"
#include "vector/blur.h"
#include "vector/outline.h"

enum { MOST_RINGS = 3, SHEET_SIDE = 256, LARGE_SHEET_SIDE = 512, LARGE_PICTURE = 2000 };

/* One outline of a design. Where outlines lie inside one another, they cut holes in turn. */
typedef struct Ring {
    size_t sides; /* a triangle's bumps point out, and a hexagon's in */
    double angle, depth, radius, rotation;
} Ring;

static const Ring designs[FLAKE_DESIGNS][MOST_RINGS] = {
    {{6, 60, 4, 1, 0}},
    {{3, 60, 4, 1, 0}, {3, 60, 3, 0.5, 30}, {3, 60, 2, 0.26, 0}},
    {{6, 72, 3, 1, 0}},
    {{3, 60, 4, 1, 0}, {6, 60, 3, 0.56, 30}},
    {{6, 80, 3, 1, 0}, {3, 60, 1, 0.17, 30}},
    {{3, 60, 3, 1, 0}, {3, 60, 3, 0.74, 0}, {6, 66, 2, 0.42, 30}},
    {{6, 66, 3, 1, 0}, {3, 60, 2, 0.28, 30}},
    {{6, 60, 2, 1, 0}, {6, 60, 1, 0.34, 0}},
};

/* Each softness's blur, over the flake's width. */
static const double blurs[FLAKE_SOFTNESSES] = {0, 0.014, 0.04};

bool flake_design_draw(const Canvas *canvas, size_t design, Affine to_pixels) {
    Polyline outline = {0};
    const Box window = outline_window(canvas, &(Ink){0});
    for (const Ring *ring = designs[design]; ring < designs[design] + MOST_RINGS && ring->sides; ring++) {
        Vec2 corners[6];
        regular_polygon(corners, ring->sides);
        const Koch koch = {{corners, ring->sides, true}, ring->depth, radians(ring->angle), ring->sides > 3};
        const Affine placement = affine_placement((Vec2){ring->radius / 2, ring->radius / 2},
                                                  radians(ring->rotation), (Vec2){0, 0});
        outline.count = 0;
        koch_trace(&koch, &(KochView){affine_compose(to_pixels, placement), window, 0.5, 1}, &outline);
        outline_add_path(canvas->cairo, &outline, window, true);
    }
    cairo_set_fill_rule(canvas->cairo, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_fill(canvas->cairo);
    cairo_set_fill_rule(canvas->cairo, CAIRO_FILL_RULE_WINDING);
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

/* The set itself, since shading by density would be lost at this size. */
static bool draw_system(Image *sheet, const System *system, double time) {
    Cell colors[SHADE_LEVELS];
    for (int i = 0; i < SHADE_LEVELS; i++) {
        colors[i] = cell_of_color(track_palette_at(system->palette, i / (SHADE_LEVELS - 1.0), time));
    }
    Attractor attractor = {.extent = system->extent,
                           .coloring = {colors, false},
                           .to_pixels =
                               affine_compose(onto_sheet(sheet), affine_fitting(system->extent.bounds, 1))};
    const RasterEffort effort = {1, 1, 0, kernels_best()};
    Raster raster = {0};
    bool drawn = ifs_copy(&attractor.ifs, system->ifs) &&
                 density_prepare(&raster.density, sheet->width, sheet->height);
    if (drawn) {
        ifs_weigh_evenly(attractor.ifs);
        drawn = raster_gather(&raster, &attractor, &effort);
        tone_paint(&raster.density, &(Look){.tone = TONE_FLAT, .opacity = 1}, &effort, sheet);
    }
    ifs_free(&attractor.ifs);
    raster_free(&raster);
    return drawn;
}

/* A soft flake has no detail to keep, so its sprite can be smaller. */
static const Sprite *softened(Arena *arena, const Image *sharp, int softness) {
    Haze haze = {0};
    Image soft = {0};
    const int side = SHEET_SIDE >> softness;
    bool made = haze_of(sharp, 0, 0, blurs[softness] * sharp->width / FLAKE_PADDING, 1, &haze) &&
                image_create(&soft, side, side);
    if (made) {
        const double factor = (double)side / sharp->width;
        Canvas canvas = canvas_open(&soft);
        cairo_scale(canvas.cairo, factor, factor);
        haze_draw(&canvas, &haze, (Vec2){0, 0}, NULL);
        made = canvas_close(&canvas, &(Report){0});
    }
    image_free(&haze.image);
    const Sprite *sprite = soft.pixels ? sprite_create(arena, soft) : NULL;
    return made ? sprite : NULL;
}

static bool add_design(Reader *reader, const System *system, FlakeArt *art) {
    const int side = reader->longer_side > LARGE_PICTURE ? LARGE_SHEET_SIDE : SHEET_SIDE;
    const Sprite **sprites = art->sprites[art->design_count];
    Image sheet;
    if (!image_create(&sheet, side, side)) {
        return false;
    }
    bool made =
        system ? draw_system(&sheet, system, reader->span.start) : draw_design(&sheet, art->design_count);
    for (int softness = 1; softness < FLAKE_SOFTNESSES && made; softness++) {
        sprites[softness] = softened(reader->arena, &sheet, softness);
        made = sprites[softness] != NULL;
    }
    sprites[0] = sprite_create(reader->arena, sheet);
    art->design_count++;
    return made && sprites[0];
}

bool flake_art_create(Reader *reader, const System *system, FlakeArt *art) {
    *art = (FlakeArt){0};
    while (art->design_count < (system ? 1 : FLAKE_DESIGNS)) {
        if (!add_design(reader, system, art)) {
            return fail_no_memory(reader->report);
        }
    }
    return true;
}
