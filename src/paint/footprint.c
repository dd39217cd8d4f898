#include "paint/footprint.h"

/* Pixels along the longer side of a sheet. */
enum { SEARCH_SIDE = 128, FINAL_SIDE = 256 };
enum { MOST_WIDENINGS = 3, ALPHA_SHIFT = 24 };

/* Pixels for each stage unit. A small layer is not magnified past this, since some cost more the larger they
 * are. */
static const double FINEST_UNIT = 256;
/* A pixel counts if it has this share of the highest alpha, which leaves out a flame's haze. */
static const double VISIBLE = 0.08;
/* Margins, as shares of the longer side of what they go around. */
static const double SEARCH_MARGIN = 0.1, FINAL_MARGIN = 0.03;
/* In its own coordinates, most of a layer lies this close to its origin. */
static const double USUAL_REACH = 2.5;

/* What one sheet showed. */
typedef struct Sighting {
    Box own;      /* in the layer's coordinates */
    Box seen;     /* in the view, with a pixel to spare */
    bool clipped; /* it reached the edge of the sheet */
} Sighting;

static uint32_t highest_alpha(const Image *sheet) {
    uint32_t highest = 0;
    for (size_t i = 0; i < image_area(sheet); i++) {
        highest = sheet->pixels[i] > highest ? sheet->pixels[i] : highest;
    }
    return highest >> ALPHA_SHIFT;
}

/* The ends of each row are enough, since a box is convex. `seen` is left in pixels. */
static Sighting scan(const Image *sheet, Affine to_layer) {
    const uint32_t least = (uint32_t)larger(VISIBLE * highest_alpha(sheet), 1) << ALPHA_SHIFT;
    Sighting sighting = {BOX_EMPTY, BOX_EMPTY};
    for (int y = 0; y < sheet->height; y++) {
        const uint32_t *row = image_row(sheet, y);
        int left = 0;
        int right = sheet->width - 1;
        while (left <= right && row[left] < least) {
            left++;
        }
        while (left < right && row[right] < least) {
            right--;
        }
        const Vec2 ends[] = {{left + 0.5, y + 0.5}, {right + 0.5, y + 0.5}};
        for (size_t i = 0; i < COUNT_OF(ends) && left <= right; i++) {
            sighting.own = box_include(sighting.own, affine_apply(to_layer, ends[i]));
            sighting.seen = box_include(sighting.seen, ends[i]);
        }
    }
    const Box seen = sighting.seen;
    sighting.clipped = smaller(seen.min.x, seen.min.y) < 1 || seen.max.x > sheet->width - 1 ||
                       seen.max.y > sheet->height - 1;
    return sighting;
}

/* Paints the part of the view that is in `window`. The stage is magnified with it, so that strokes keep their
 * proportions. */
static bool look(const Layer *layer, const Painter *painter, Box window, int side, Sighting *sighting) {
    const double unit = smaller(side / box_longer_side(window), FINEST_UNIT);
    const Affine to_sheet = {unit, 0, 0, -unit, -unit * window.min.x, unit * window.max.y};
    Painter apart = *painter;
    apart.stage = affine_compose(to_sheet, painter->stage);
    apart.view = affine_compose(to_sheet, painter->view);
    apart.opacity = 1;
    *sighting = (Sighting){BOX_EMPTY, BOX_EMPTY};
    Affine to_layer;
    Affine to_view;
    if (!affine_invert(to_sheet, &to_view) || !affine_invert(painter_to_pixels(&apart), &to_layer)) {
        return true;
    }
    const Vec2 size = vec_scale(box_size(window), unit);
    Image sheet;
    if (!image_create(&sheet, (int)clamp(round(size.x), 1, side), (int)clamp(round(size.y), 1, side))) {
        return fail_no_memory(painter->report);
    }
    apart.canvas = canvas_open(&sheet);
    bool painted = layer->type->paint(layer, &apart);
    painted = canvas_close(&apart.canvas, painter->report) && painted;
    *sighting = scan(&sheet, to_layer);
    if (!box_is_empty(sighting->seen)) {
        sighting->seen = box_transform(box_grow(sighting->seen, 1), to_view);
    }
    image_free(&sheet);
    return painted;
}

static Box with_margin(Box box, double share) {
    return box_grow(box, share * box_longer_side(box));
}

/* Looks at the picture, and then farther afield for a layer that leaves it or is not in it. */
static bool search(const Layer *layer, const Painter *painter, Sighting *found) {
    Box window = with_margin(painter_stage_box(painter), SEARCH_MARGIN);
    if (!look(layer, painter, window, SEARCH_SIDE, found)) {
        return false;
    }
    const Box usual = box_transform(box_grow((Box){0}, USUAL_REACH), painter_to_pixels(painter));
    window = box_union(usual, found->seen);
    for (int i = 0; i < MOST_WIDENINGS && (found->clipped || box_is_empty(found->own)); i++) {
        Sighting wider;
        if (!look(layer, painter, window, SEARCH_SIDE, &wider)) {
            return false;
        }
        if (box_is_empty(wider.own)) {
            break;
        }
        *found =
            (Sighting){box_union(found->own, wider.own), box_union(found->seen, wider.seen), wider.clipped};
        window = with_margin(window, 1);
    }
    return true;
}

bool layer_footprint(const Layer *layer, const Painter *painter, Box *box) {
    const bool endless = layer->type->is_endless;
    Sighting found;
    if (!(endless ? look(layer, painter, painter_stage_box(painter), SEARCH_SIDE, &found)
                  : search(layer, painter, &found))) {
        return false;
    }
    *box = found.own;
    if (endless || box_is_empty(found.own)) {
        return true;
    }
    const bool looked = look(layer, painter, with_margin(found.seen, FINAL_MARGIN), FINAL_SIDE, &found);
    *box = box_is_empty(found.own) ? *box : found.own;
    return looked;
}
