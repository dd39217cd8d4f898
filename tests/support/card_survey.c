#include "support/card_survey.h"

#include "paint/members.h"
#include "paint/text_search.h"
#include "render/compose.h"
#include "support/key_rows.h"

/* Words are drawn this many times as fine, so that thin strokes show their true color. */
enum { FINENESS = 4, MOST_PARAGRAPHS = 4 };
/* The alpha from which a pixel is part of a figure, rather than of its glow. */
enum { SOLID = 96 };
/* A figure's outline changes smoothly, and the contrast between would show what crosses the words. */
enum { FIGURE_STRIDE = 3 };

static const double QUALITY = 0.25;

/* A pixel of the frame that has part of a letter in it. */
typedef struct InkPixel {
    size_t index;
    uint32_t color; /* as it is where the letter covers all of a pixel */
    bool is_greeting;
} InkPixel;

typedef struct Words {
    InkPixel *pixels;
    size_t count;
    Image halos;
} Words;

/* A way to draw the scene, frame after frame. */
typedef struct Pass {
    FrostfernScene scene;
    Report report;
    Compositor compositor;
    Workspace workspace;
    Image frame;
} Pass;

static bool is_named(const Layer *layer, const char *name) {
    const char *own = property_value(&layer->shared, LAYER_NAME).text;
    return own && name && string_equals(own, name);
}

/* NULL where none of that name is drawn. */
static Layer *find_layer(const Layers *layers, const char *name) {
    Layer *found = NULL;
    for (size_t i = 0; i < layers->count && !found; i++) {
        Layer *layer = layers->items[i];
        found = is_named(layer, name) && !layer->omitted ? layer : NULL;
        for (size_t section = 0; !found && !layer->omitted && layer_members(layer, section); section++) {
            found = find_layer(layer_members(layer, section), name);
        }
    }
    return found;
}

/* The top-level layers that are, or hold, one of these names. */
static const Layers *layers_with(const Layers *all, const char *name, const char *other) {
    Layers *chosen = lasting(1, sizeof *chosen);
    chosen->items = (Layer **)lasting(all->count, sizeof *chosen->items);
    for (size_t i = 0; i < all->count; i++) {
        const Layers one = {&all->items[i], 1};
        if (find_layer(&one, name) || find_layer(&one, other)) {
            chosen->items[chosen->count++] = all->items[i];
        }
    }
    return chosen;
}

/* With `alone`, it draws only those layers, on nothing. */
static Pass *pass_create(const FrostfernScene *scene, const Layers *alone, int fineness) {
    static const Track clear = {.kind = TRACK_VALUE};
    Pass *pass = lasting(1, sizeof *pass);
    pass->scene = *scene;
    if (alone) {
        pass->scene.layers = alone;
        pass->scene.background = &clear;
    }
    const Size size = {scene->size.width * fineness, scene->size.height * fineness};
    pass->compositor = compositor_for(&pass->scene, size, scene->rate, &pass->report);
    REQUIRE(image_create(&pass->frame, size.width, size.height));
    REQUIRE(alone ||
            compositor_prepare(&pass->compositor, (RasterEffort){QUALITY, 1, scene->seed, cpu_best()}));
    return pass;
}

static const Image *pass_draw(Pass *pass, double time) {
    const RasterEffort effort = {QUALITY, 1, pass->scene.seed, cpu_best()};
    REQUIRE(compose_frame(&pass->compositor, time, effort, &pass->workspace, &pass->frame));
    return &pass->frame;
}

static void pass_free(Pass *pass) {
    compositor_free(&pass->compositor);
    workspace_free(&pass->workspace);
    image_free(&pass->frame);
}

static int alpha_of(uint32_t pixel) {
    return (int)(pixel >> 24);
}

static uint32_t scaled(uint32_t pixel, int numerator, int denominator) {
    uint32_t result = 0;
    for (int shift = 0; shift < 32; shift += 8) {
        const int level = ((int)(pixel >> shift & 0xff) * numerator + denominator / 2) / denominator;
        result |= (uint32_t)min_int(level, UINT8_MAX) << shift;
    }
    return result;
}

static uint32_t over(uint32_t top, uint32_t bottom) {
    return top + scaled(bottom, UINT8_MAX - alpha_of(top), UINT8_MAX);
}

static double luminance_of(uint32_t pixel) {
    static double light[UINT8_MAX + 1];
    for (int i = light[UINT8_MAX] > 0 ? UINT8_MAX + 1 : 0; i <= UINT8_MAX; i++) {
        const double level = (double)i / UINT8_MAX;
        light[i] = level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4);
    }
    return 0.2126 * light[pixel >> 16 & 0xff] + 0.7152 * light[pixel >> 8 & 0xff] +
           0.0722 * light[pixel & 0xff];
}

double pixel_contrast(uint32_t a, uint32_t b) {
    const double first = luminance_of(a) + 0.05;
    const double second = luminance_of(b) + 0.05;
    return larger(first, second) / smaller(first, second);
}

/* In stage units, from the top. */
static TextAreas paragraphs_of(const FrostfernScene *scene, const Layers *words, double time) {
    Raster raster = {0};
    const Painter painter = compose_view_painter(scene, time, (RasterEffort){0}, &raster, &(Report){0});
    TextAreas areas = {0};
    layers_find_text(words, &painter, &areas);
    return areas;
}

static double pixels_per_unit(const Image *image) {
    return min_int(image->width, image->height) / 2.0;
}

static size_t paragraph_at(const TextAreas *areas, const Image *image, int y) {
    const double height = (image->height / 2.0 - y - 0.5) / pixels_per_unit(image);
    size_t index = 0;
    while (index + 1 < areas->count &&
           height < (areas->items[index].box.min.y + areas->items[index + 1].box.max.y) / 2) {
        index++;
    }
    return index;
}

static uint32_t most_covered(const Image *fine, int x, int y) {
    uint32_t best = 0;
    for (int i = 0; i < FINENESS * FINENESS; i++) {
        const uint32_t pixel = image_row(fine, y * FINENESS + i / FINENESS)[x * FINENESS + i % FINENESS];
        best = pixel > best ? pixel : best;
    }
    return best;
}

static void gather_ink(Words *words, const Image *fine, const TextAreas *areas, size_t greeting) {
    int opacity[MOST_PARAGRAPHS] = {0};
    for (size_t i = 0; i < image_area(fine); i++) {
        int *most = &opacity[paragraph_at(areas, fine, (int)(i / (size_t)fine->width))];
        *most = max_int(*most, alpha_of(fine->pixels[i]));
    }
    const int width = fine->width / FINENESS;
    words->count = 0;
    for (int i = 0; i < width * (fine->height / FINENESS); i++) {
        const uint32_t pixel = most_covered(fine, i % width, i / width);
        const size_t paragraph = paragraph_at(areas, fine, i / width * FINENESS + FINENESS / 2);
        if (alpha_of(pixel) && 2 * alpha_of(pixel) >= opacity[paragraph]) {
            words->pixels[words->count++] = (InkPixel){
                (size_t)i, scaled(pixel, opacity[paragraph], alpha_of(pixel)), paragraph == greeting};
        }
    }
}

static size_t greeting_index(const Layer *words) {
    const PropertyTable *table = words->own.table;
    const Track *above = &words->own.tracks[property_named(table, "above") - table->properties];
    return above->given && *skip_spaces(property_value(above->value.properties, 0).text);
}

/* The letters are drawn without their glow and shadow, which belong to what is behind them. */
static void find_words(Words *words, const FrostfernScene *scene, Layer *layer, double time) {
    Track *shared = lasting(layer_table.count, sizeof *shared);
    memcpy(shared, layer->shared.tracks, layer_table.count * sizeof *shared);
    shared[LAYER_GLOW].given = shared[LAYER_SHADOW].given = false;
    const Track *with_halos = layer->shared.tracks;
    layer->shared.tracks = shared;
    const Layers alone = {&layer, 1};
    Pass *fine = pass_create(scene, &alone, FINENESS);
    Pass *coarse = pass_create(scene, &alone, 1);
    const TextAreas areas = paragraphs_of(scene, &alone, time);
    REQUIRE(areas.count <= MOST_PARAGRAPHS);
    gather_ink(words, pass_draw(fine, time), &areas, greeting_index(layer));
    const Cutout bare = {*pass_draw(coarse, time)};
    layer->shared.tracks = with_halos;
    memset(words->halos.pixels, 0, image_area(&words->halos) * sizeof(uint32_t));
    Canvas canvas = canvas_open(&words->halos);
    const double unit = pixels_per_unit(&bare.image);
    REQUIRE(halo_draw(&canvas, &with_halos[LAYER_GLOW], false, &bare, unit, time) &&
            halo_draw(&canvas, &with_halos[LAYER_SHADOW], true, &bare, unit, time) &&
            canvas_close(&canvas, &(Report){0}));
    pass_free(fine);
    pass_free(coarse);
}

static void survey_layout(CardSurvey *survey, const FrostfernScene *scene, Layer *words, double time) {
    const TextAreas areas = paragraphs_of(scene, &(Layers){&words, 1}, time);
    const double shorter = min_int(scene->size.width, scene->size.height);
    const Vec2 corner = {scene->size.width / shorter, scene->size.height / shorter};
    survey->paragraphs = time > 0 && survey->paragraphs < areas.count ? survey->paragraphs : areas.count;
    for (size_t i = 0; i < areas.count; i++) {
        const Box box = areas.items[i].box;
        const double margin =
            smaller(corner.x - larger(-box.min.x, box.max.x), corner.y - larger(-box.min.y, box.max.y));
        survey->words_margin = smaller(survey->words_margin, margin);
        survey->largest_paragraph = larger(survey->largest_paragraph, box_size(box).x * box_size(box).y);
        survey->paragraphs_overlap |= i > 0 && box_overlaps(box, areas.items[i - 1].box);
    }
}

static void survey_contrast(CardSurvey *survey, const Words *words, const Image *behind, double time) {
    const double before =
        smaller(survey->greeting_contrast / LARGE_TEXT_CONTRAST, survey->other_contrast / TEXT_CONTRAST);
    for (const InkPixel *ink = words->pixels; ink < words->pixels + words->count; ink++) {
        const uint32_t ground = over(words->halos.pixels[ink->index], behind->pixels[ink->index]);
        double *least = ink->is_greeting ? &survey->greeting_contrast : &survey->other_contrast;
        *least = smaller(*least, pixel_contrast(over(ink->color, ground), ground));
    }
    if (smaller(survey->greeting_contrast / LARGE_TEXT_CONTRAST, survey->other_contrast / TEXT_CONTRAST) <
        before) {
        survey->least_contrast_at = time;
    }
}

static bool is_solid(const Image *image, int x, int y) {
    return alpha_of(image_row(image, y)[x]) >= SOLID;
}

static void survey_figure(CardSurvey *survey, const Words *words, const Image *figure, double time) {
    for (size_t i = 0; i < words->count; i++) {
        if (alpha_of(figure->pixels[words->pixels[i].index]) >= SOLID) {
            survey->figure_meets_words_at = time;
        }
    }
    for (int y = 0; y < figure->height; y++) {
        const bool whole_row = y == 0 || y == figure->height - 1;
        for (int x = 0; x < figure->width; x += whole_row ? 1 : figure->width - 1) {
            survey->figure_meets_edge_at = is_solid(figure, x, y) ? time : survey->figure_meets_edge_at;
        }
    }
}

/* How much of the first frame changes when the layer is left out. */
static double area_shown(const FrostfernScene *scene, const Layers *layers, Layer *layer) {
    Pass *with = pass_create(scene, layers, 1);
    Pass *without = pass_create(scene, layers, 1);
    pass_draw(with, 0);
    layer->omitted = true;
    pass_draw(without, 0);
    layer->omitted = false;
    double count = 0;
    for (size_t i = 0; i < image_area(&with->frame); i++) {
        count +=
            alpha_of(with->frame.pixels[i]) >= SOLID && with->frame.pixels[i] != without->frame.pixels[i];
    }
    const double area = count / pow(pixels_per_unit(&with->frame), 2);
    pass_free(with);
    pass_free(without);
    return area;
}

static void survey_areas(CardSurvey *survey, const FrostfernScene *scene, const Layers *figures) {
    Layer *photo = find_layer(figures, "photo");
    if (photo) {
        survey->photo_area = area_shown(scene, figures, photo);
        photo->omitted = true;
    }
    Layer *figure = find_layer(figures, "figure");
    survey->fractal_area = figure ? area_shown(scene, figures, figure) : 0;
    if (photo) {
        photo->omitted = false;
    }
}

/* Painted as nothing, but still avoided by other layers. */
static bool paint_nothing(const Layer *layer, const Painter *painter) {
    (void)layer;
    (void)painter;
    return true;
}

CardSurvey card_survey(FrostfernScene *scene, int stride) {
    CardSurvey survey = {.words_margin = INFINITY,
                         .greeting_contrast = INFINITY,
                         .other_contrast = INFINITY,
                         .figure_meets_words_at = NAN,
                         .figure_meets_edge_at = NAN};
    Layer *layer = find_layer(scene->layers, "words");
    REQUIRE(layer && layer->type->find_text);
    const LayerType *shown = layer->type;
    LayerType hidden = *shown;
    hidden.paint = paint_nothing;
    const Layers *figures = layers_with(scene->layers, "figure", "photo");
    survey_areas(&survey, scene, figures);
    Words words = {lasting((size_t)scene->size.width * (size_t)scene->size.height, sizeof *words.pixels)};
    REQUIRE(image_create(&words.halos, scene->size.width, scene->size.height));
    layer->type = &hidden;
    Pass *behind = pass_create(scene, NULL, 1);
    Pass *figure = pass_create(scene, figures, 1);
    for (int64_t frame = 0; frame < frostfern_scene_frame_count(scene); frame += stride) {
        const double time = scene_frame_time(scene, scene->rate, frame);
        if (frame == 0 || layer->moves) {
            layer->type = shown;
            find_words(&words, scene, layer, time);
            survey_layout(&survey, scene, layer, time);
            layer->type = &hidden;
        }
        survey_contrast(&survey, &words, pass_draw(behind, time), time);
        if (stride >= FIGURE_STRIDE || frame % FIGURE_STRIDE == 0) {
            survey_figure(&survey, &words, pass_draw(figure, time), time);
        }
    }
    layer->type = shown;
    pass_free(behind);
    pass_free(figure);
    image_free(&words.halos);
    return survey;
}
