#include "flame/render.h"

#include "flame/sampler.h"
#include "flame/tone.h"

static const double SMALLEST_AREA = 200 * 200;

/* Each instant adds to `points` as many as it took. */
static bool sample_instants(const FlameDrawing *drawing, const Histogram *histogram, double wanted,
                            RasterEffort effort, double *points) {
    const Flame *flames = drawing->instant_count ? drawing->instants : drawing->flame;
    const size_t count = drawing->instant_count ? drawing->instant_count : 1;
    const double factor = histogram->supersample;
    const Affine to_cells = affine_compose(
        (Affine){factor, 0, 0, factor, histogram->margin, histogram->margin}, drawing->to_pixels);
    for (size_t i = 0; i < count && !(i && effort_stopped(&effort)); i++, effort.seed++) {
        const Sampling sampling = {&flames[i], affine_compose(to_cells, flame_view_framing(&flames[i].view)),
                                   drawing->colors, wanted / (double)count};
        double taken = 0;
        if (!flame_sample(&sampling, &effort, &histogram->hits, &taken)) {
            return false;
        }
        *points += taken;
    }
    return true;
}

bool flame_paint(Raster *raster, const FlameDrawing *drawing, const RasterEffort *effort, Image *picture) {
    const Flame *flame = drawing->flame;
    const Affine to_pixels = affine_compose(drawing->to_pixels, flame_view_framing(&flame->view));
    const double view_pixels = fabs(affine_determinant(to_pixels)) * flame->view.size.x * flame->view.size.y;
    const double wanted = flame->tone[FLAME_SAMPLES] * effort->quality *
                          larger(smaller(view_pixels, (double)image_area(picture)), SMALLEST_AREA);
    Histogram histogram;
    double points = 0;
    if (!histogram_prepare(&histogram, raster, picture, flame->tone[FLAME_SUPERSAMPLE]) ||
        !sample_instants(drawing, &histogram, wanted, *effort, &points)) {
        return false;
    }
    const double factor = histogram.supersample;
    const double cells = view_pixels * factor * factor;
    const ToneMapping mapping = {flame->tone, exp2(drawing->exposure) * cells / flame->view.area / points,
                                 drawing->opacity};
    return flame_tone_map(&histogram, &mapping, effort, picture);
}
