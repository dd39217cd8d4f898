#include "fractal/copies.h"
#include "base/pixel.h"
#include "paint/stack.h"
#include "paint/system_layer.h"

#include <stdlib.h>
#include <string.h>

enum {
    COPIES_LAYERS,
    COPIES_SYSTEM,
    COPIES_CENTER,
    COPIES_RADIUS,
    COPIES_LARGEST,
    COPIES_SMALLEST,
    COPIES_GROWTH,
    COPIES_IN_PLACE,
    COPIES_UPRIGHT,
    COPIES_FRONT,
    COPIES_SYMMETRY
};

enum { MOST_COPIES = 10000, MOST_SYMMETRY = 100, SIDE_STEP = 8, LARGEST_SIDE = 4096, MOST_LEVELS = 13 };

/* Pictures are drawn this much finer than they show, since turning them softens them. */
static const double OVERSAMPLING = 1.5;

enum { FRONT_SMALL, FRONT_LARGE };
static const char *const fronts[] = {[FRONT_SMALL] = "small", [FRONT_LARGE] = "large", NULL};

static const Property properties[] = {
    [COPIES_LAYERS] =
        {"layers", &layers_type, NULL,
         "The pictures, each drawn from -1 to 1. Map n goes on by n in this list, which starts over.",
         .required = true},
    [COPIES_SYSTEM] =
        {"system", &system_type, NULL,
         "The maps, in stage units. Their numbers may move. Without it, there is only the first picture."},
    [COPIES_CENTER] = {"center", &point_type, "[0, 0]", "Where the first picture's center is."},
    [COPIES_RADIUS] = {"radius", &number_type, "1", "Half of the first picture's width.", 0, 1e6},
    [COPIES_LARGEST] = {"largest", &constant_type, "1",
                        "Larger copies are left out. The first picture's size is 1.", 1e-4, 1},
    [COPIES_SMALLEST] = {"smallest", &constant_type, "0.05",
                         "Smaller copies are left out, as are any past 10,000.", 1e-4, 1},
    [COPIES_GROWTH] = {"growth", &number_type, "1",
                       "From 0 to 1, each copy grows out of the one before it, the largest first.", 0, 1},
    [COPIES_IN_PLACE] = {"in_place", &flag_type, "false", "Each grows from its own center instead."},
    [COPIES_UPRIGHT] = {"upright", &number_type, "0",
                        "How far each is turned back about its center: at 1, all stand as the first does.", 0,
                        1},
    [COPIES_FRONT] = {"front", &choice_type, "small", "Which copies cover the others.", .choices = fronts},
    [COPIES_SYMMETRY] = {"symmetry", &whole_type, "1",
                         "How many times all of it is repeated around the origin.", 1, MOST_SYMMETRY},
};

/* One of the `layers`, ready to be copied. */
typedef struct Motif {
    Image levels[MOST_LEVELS]; /* each half as large as the one before */
    int level_count;           /* 0 where it is blank */
    Affine placement;          /* from the first level's pixels to the square from -1 to 1 */
} Motif;

static bool prepare(Layer *layer, Reader *reader) {
    const Track *system = &layer->own.tracks[COPIES_SYSTEM];
    if (system->kind == TRACK_KEYS) {
        return FAIL(reader->report, system->place,
                    "system: copies cannot morph; put the keys on the numbers of its maps");
    }
    if (property_value(&layer->own, COPIES_SMALLEST).number >
        property_value(&layer->own, COPIES_LARGEST).number) {
        return FAIL(reader->report, property_place(&layer->own, COPIES_LARGEST),
                    "largest: it is less than `smallest`, which leaves no copies");
    }
    layer->system.systems = property_if_given(&layer->own, COPIES_SYSTEM);
    return !system->given || system_check_plane(system->value.system, reader->report);
}

static bool cut_out(const Layers *layers, size_t index, const Painter *outer, Affine stage, Cutout *cutout) {
    const int side = (int)(2 * stage.a);
    PooledSheet sheet;
    if (!sheet_pool_take(outer->sheets, side, side, &sheet)) {
        return fail_no_memory(outer->report);
    }
    Painter painter = *outer;
    painter_set_stage(&painter, canvas_open(&sheet.image), stage);
    painter.cache = NULL;
    bool painted = layers_paint(layers, index, index + 1, &painter);
    painted = canvas_close(&painter.canvas, painter.report) && painted &&
              (image_crop_visible(&sheet.image, &cutout->image, &cutout->left, &cutout->top) ||
               fail_no_memory(painter.report));
    sheet_pool_give_back(outer->sheets, &sheet, painted ? cutout : NULL);
    return painted;
}

WIDE_WHERE_POSSIBLE static void halve_rows(const uint32_t *restrict upper, const uint32_t *restrict lower,
                                           size_t width, uint32_t *restrict half) {
    enum { HALFWAY = PIXEL_WHOLE / 2 };
    for (size_t x = 0; x < width / 2; x++) {
        half[x] = pixel_mix(pixel_mix(upper[2 * x], upper[2 * x + 1], HALFWAY),
                            pixel_mix(lower[2 * x], lower[2 * x + 1], HALFWAY), HALFWAY);
    }
    if (width % 2) {
        half[width / 2] = pixel_mix(pixel_mix(upper[width - 1], lower[width - 1], HALFWAY), 0, HALFWAY);
    }
}

/* The mean of each four pixels, where those past an odd edge are transparent. */
static void halve(const Image *source, Image *half) {
    static const uint32_t blank[LARGEST_SIDE] = {0};
    for (int y = 0; y < half->height; y++) {
        halve_rows(image_row(source, 2 * y),
                   2 * y + 1 < source->height ? image_row(source, 2 * y + 1) : blank, (size_t)source->width,
                   image_row(half, y));
    }
}

/* The motif has pixels of its own, since the cache may drop the cutout for the next one. A Sprite's finer
 * steps would cost too much in every frame. */
static bool fill_motif(const Cutout *cutout, double half, Motif *motif) {
    const Image *source = &cutout->image;
    if (source->height == 0) {
        return true;
    }
    motif->placement = (Affine){1 / half, 0, 0, -1 / half, cutout->left / half - 1, 1 - cutout->top / half};
    Image *level = &motif->levels[motif->level_count++];
    if (!image_create_full(level, source->width, source->height)) {
        return false;
    }
    memcpy(level->pixels, source->pixels, image_area(source) * sizeof *source->pixels);
    for (; motif->level_count < MOST_LEVELS && image_area(level) > 1; level++, motif->level_count++) {
        if (!image_create_full(level + 1, (level->width + 1) / 2, (level->height + 1) / 2)) {
            return false;
        }
        halve(level, level + 1);
    }
    return true;
}

static bool make_motif(const Layer *layer, size_t index, const Painter *painter, Motif *motif) {
    const Layers *layers = property_value(&layer->own, COPIES_LAYERS).layers;
    const Layer *member = layers->items[index];
    const double pixels = 2 * OVERSAMPLING * affine_norm(painter_to_pixels(painter)) *
                          property_number(&layer->own, COPIES_RADIUS, painter->time) *
                          property_value(&layer->own, COPIES_LARGEST).number;
    const double half = clamp(ceil(pixels / SIDE_STEP) * SIDE_STEP, SIDE_STEP, LARGEST_SIDE) / 2;
    // No layer on the stage has a flat placement, so this key is the motif's alone.
    const CacheKey key = {member->identity, {half, 0, 0, -half, half, half}};
    const bool keeps = painter->cache && layer->moves && !member->moves;
    const Cutout *cached = keeps ? layer_cache_find(painter->cache, &key) : NULL;
    Cutout cutout = {0};
    const bool made = (cached || cut_out(layers, index, painter, key.view, &cutout)) &&
                      (fill_motif(cached ? cached : &cutout, half, motif) || fail_no_memory(painter->report));
    if (made && keeps && !cached && !effort_stopped(&painter->effort)) {
        layer_cache_add(painter->cache, &key, member->number, &cutout, &painter->canvas);
    }
    image_free(&cutout.image);
    return made;
}

/* From a motif's square to the layer's coordinates. */
static Affine placement_of(const PlacedCopy *copy, const Properties *own, double time) {
    const double carried = property_value(own, COPIES_IN_PLACE).flag ? 1 : copy->growth;
    const double radius = property_number(own, COPIES_RADIUS, time) * copy->growth;
    const Vec2 center =
        affine_apply(copy->carried, vec_scale(property_point(own, COPIES_CENTER, time), carried));
    const double lean = atan2(copy->grown.b, copy->grown.d);
    Affine placement = affine_compose(affine_rotation(lean * property_number(own, COPIES_UPRIGHT, time)),
                                      affine_compose(copy->carried, affine_scaling(radius, radius)));
    placement.e = center.x;
    placement.f = center.y;
    return placement;
}

static void draw_motif(const Motif *motif, const Painter *painter, Affine placement) {
    const Affine to_pixels =
        affine_compose(painter_to_pixels(painter), affine_compose(placement, motif->placement));
    const int level = (int)clamp(-log2(affine_norm(to_pixels)), 0, motif->level_count - 1);
    const double factor = exp2(level);
    canvas_draw_image(&painter->canvas, &motif->levels[level],
                      affine_compose(to_pixels, affine_scaling(factor, factor)), NULL, 1);
}

static void draw_copies(const Properties *own, const Painter *painter, const PlacedCopies *copies,
                        const Motif *motifs) {
    const size_t motif_count = property_value(own, COPIES_LAYERS).layers->count;
    const int symmetry = (int)property_value(own, COPIES_SYMMETRY).number;
    const bool reversed = property_value(own, COPIES_FRONT).choice == FRONT_LARGE;
    for (size_t i = 0; i < copies->count && motif_count && !effort_stopped(&painter->effort); i++) {
        const PlacedCopy *copy = &copies->items[reversed ? copies->count - 1 - i : i];
        const Motif *motif = &motifs[copy->turn % motif_count];
        const Affine placement = placement_of(copy, own, painter->time);
        for (int turn = 0; motif->level_count && turn < symmetry; turn++) {
            draw_motif(motif, painter, affine_compose(affine_rotation(2 * PI * turn / symmetry), placement));
        }
    }
}

static bool place_copies(const Layer *layer, const Painter *painter, PlacedCopies *copies) {
    const Properties *own = &layer->own;
    const CopyRules rules = {
        property_value(own, COPIES_LARGEST).number, property_value(own, COPIES_SMALLEST).number,
        property_number(own, COPIES_GROWTH, painter->time), property_value(own, COPIES_IN_PLACE).flag,
        MOST_COPIES / (size_t)property_value(own, COPIES_SYMMETRY).number};
    Ifs ifs = {0};
    const bool placed = (!layer->system.systems ||
                         system_track_ifs_at(&layer->system, painter->time, &ifs, painter->report)) &&
                        (copies_place(ifs, &rules, copies) || fail_no_memory(painter->report));
    ifs_free(&ifs);
    return placed;
}

static bool paint(const Layer *layer, const Painter *painter) {
    const size_t count = property_value(&layer->own, COPIES_LAYERS).layers->count;
    PlacedCopies copies = {0};
    Motif *motifs = calloc(count + 1, sizeof *motifs);
    bool painted = motifs ? place_copies(layer, painter, &copies) : fail_no_memory(painter->report);
    for (size_t i = 0; painted && copies.count && i < count; i++) {
        painted = make_motif(layer, i, painter, &motifs[i]);
    }
    if (painted) {
        draw_copies(&layer->own, painter, &copies, motifs);
    }
    free(copies.items);
    for (size_t i = 0; motifs && i < count; i++) {
        for (int level = 0; level < motifs[i].level_count; level++) {
            image_free(&motifs[i].levels[level]);
        }
    }
    free(motifs);
    return painted;
}

static bool place_system(const Layer *layer, const Painter *painter, const EvaluatedSystem *current,
                         Affine *to_pixels) {
    (void)layer;
    (void)current;
    *to_pixels = painter_to_pixels(painter);
    return true;
}

const LayerType copies_layer = {
    .table = PROPERTY_TABLE("copies",
                            "A picture, its copies under a system's maps, and theirs in turn, all at once: a "
                            "tree from one twig.",
                            properties, &layer_table),
    .size = sizeof(Layer),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
    .place_system = place_system,
};
