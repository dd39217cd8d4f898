#include "flame/render.h"

#include "flame/sampler.h"
#include "flame/tone.h"

static const double SMALLEST_AREA = 200 * 200;

bool flame_paint(Raster *raster, const FlameDrawing *drawing, const RasterEffort *effort, Image *picture) {
    const Flame *flame = drawing->flame;
    Histogram histogram;
    if (!histogram_prepare(&histogram, raster, picture, flame->tone[FLAME_SUPERSAMPLE])) {
        return false;
    }
    const Affine to_pixels = affine_compose(drawing->to_pixels, flame_view_framing(&flame->view));
    const double view_pixels = fabs(affine_determinant(to_pixels)) * flame->view.size.x * flame->view.size.y;
    const double factor = histogram.supersample;
    const Sampling sampling = {
        flame, affine_compose((Affine){factor, 0, 0, factor, histogram.margin, histogram.margin}, to_pixels),
        drawing->colors,
        flame->tone[FLAME_SAMPLES] * effort->quality *
            larger(smaller(view_pixels, (double)image_area(picture)), SMALLEST_AREA)};
    double points = 0;
    if (!flame_sample(&sampling, effort, &histogram.hits, &points)) {
        return false;
    }
    const double cells = view_pixels * factor * factor;
    const ToneMapping mapping = {flame->tone, exp2(drawing->exposure) * cells / flame->view.area / points,
                                 drawing->opacity};
    return flame_tone_map(&histogram, &mapping, effort, picture);
}
