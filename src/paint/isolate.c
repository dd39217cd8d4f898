#include "paint/isolate.h"

/* The shadow lies over the glow. `beneath` says that each goes under what is there. */
static bool draw_halos(const Canvas *canvas, const Painter *painter, const Isolation *isolation,
                       const Cutout *bare, bool beneath) {
    const double unit = painter_unit(painter);
    const Track *first = beneath ? isolation->shadow : isolation->glow;
    const Track *second = beneath ? isolation->glow : isolation->shadow;
    return bare->image.height == 0 ||
           (halo_draw(canvas, first, beneath, bare, unit, painter->time) &&
            halo_draw(canvas, second, !beneath, bare, unit, painter->time)) ||
           fail_no_memory(painter->report);
}

static bool has_halo(const Isolation *isolation) {
    return isolation->glow->given || isolation->shadow->given;
}

static bool crop(const Image *sheet, Cutout *cutout, Report *report) {
    image_free(&cutout->image);
    return image_crop_visible(sheet, &cutout->image, &cutout->left, &cutout->top) || fail_no_memory(report);
}

/* Free the cutout afterwards, also on failure. */
static bool cut_out(const Layer *layer, const Painter *painter, const Isolation *halos, Cutout *cutout) {
    PooledSheet sheet;
    if (!sheet_pool_take(painter->sheets, painter->canvas.width, painter->canvas.height, &sheet)) {
        return fail_no_memory(painter->report);
    }
    Painter apart = *painter;
    apart.canvas = canvas_open(&sheet.image);
    if (!layer->moves) { // it is kept whole, and its members would only crowd it out of the cache
        apart.cache = NULL;
    }
    bool painted = layer->type->paint(layer, &apart) && crop(&sheet.image, cutout, painter->report);
    if (painted && halos && has_halo(halos)) {
        cairo_set_operator(apart.canvas.cairo, CAIRO_OPERATOR_DEST_OVER);
        painted = draw_halos(&apart.canvas, painter, halos, cutout, true) &&
                  crop(&sheet.image, cutout, painter->report);
    }
    painted = canvas_close(&apart.canvas, painter->report) && painted;
    sheet_pool_give_back(painter->sheets, &sheet, painted ? cutout : NULL);
    return painted;
}

/* Only the halos become pixels. Layers within this one must not blend with them. */
static bool paint_over_halos(const Layer *layer, const Painter *painter, const Isolation *isolation) {
    Cutout bare = {0};
    bool painted = cut_out(layer, painter, NULL, &bare) &&
                   draw_halos(&painter->canvas, painter, isolation, &bare, false);
    image_free(&bare.image);
    if (layer->blends) {
        canvas_begin_group(&painter->canvas);
    }
    painted = painted && layer->type->paint(layer, painter);
    if (layer->blends) {
        canvas_end_group(&painter->canvas, BLEND_NORMAL, 1);
    }
    return painted;
}

static bool paint_as_vectors(const Layer *layer, const Painter *painter, const Isolation *isolation) {
    const bool grouped = isolation->opacity < 1 || isolation->blend != BLEND_NORMAL || layer->erases;
    if (grouped) {
        canvas_begin_group(&painter->canvas);
    }
    const bool painted = has_halo(isolation) ? paint_over_halos(layer, painter, isolation)
                                             : layer->type->paint(layer, painter);
    if (grouped) {
        canvas_end_group(&painter->canvas, isolation->blend, isolation->opacity);
    }
    return painted;
}

static void blend_in(const Painter *painter, const Cutout *cutout, const Isolation *isolation) {
    if (cutout->image.height) {
        canvas_blend_image(&painter->canvas, &cutout->image, cutout->left, cutout->top, isolation->blend,
                           isolation->opacity);
    }
}

bool layer_paint_isolated(const Layer *layer, const Painter *painter, const Isolation *isolation) {
    if (canvas_is_vector(&painter->canvas)) {
        return paint_as_vectors(layer, painter, isolation);
    }
    const bool keeps = painter->cache && !layer->content_moves;
    const CacheKey key = {layer->identity, painter->view, painter->placement};
    const Cutout *cached = keeps ? layer_cache_find(painter->cache, &key) : NULL;
    if (cached) {
        blend_in(painter, cached, isolation);
        return true;
    }
    Cutout cutout = {0};
    const bool painted = cut_out(layer, painter, isolation, &cutout);
    if (painted) {
        blend_in(painter, &cutout, isolation);
    }
    if (painted && keeps && !effort_stopped(&painter->effort)) { // or else it may be only half painted
        layer_cache_add(painter->cache, &key, layer->number, &cutout, &painter->canvas);
    }
    image_free(&cutout.image);
    return painted;
}
