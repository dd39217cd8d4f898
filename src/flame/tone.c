/* Each band of the picture is made a row at a time, from a few rows that stay in the cache. */
#include "flame/tone.h"

#include "flame/estimator.h"

#include <stdlib.h>

enum { BAND = 64, MOST_TAPS = 64, BLUR_TAPS = 3 };

/* The filter from cells to pixels, along one axis. */
typedef struct Filter {
    int first, count;
    float weights[MOST_TAPS];
} Filter;

typedef struct ToneMapper {
    const Histogram *histogram;
    const Estimator *estimator;
    const RenderKernels *kernels;
    Filter filter;
    ToneCurve curve;
    Image *picture;
    atomic_bool failed;
} ToneMapper;

/* The last few rows of one stage. */
typedef struct Ring {
    Cell *cells;
    int count;
} Ring;

typedef struct Band {
    const ToneMapper *mapper;
    size_t stride;
    EstimatorRows estimator_rows;
    Ring sharp, soft; /* the estimate's two parts */
    Ring whole;       /* their sum */
    Cell *down, *across;
} Band;

/* A bell whose deviation is half of `width` pixels. */
static Filter filter_for(const Histogram *histogram, double width) {
    const int factor = histogram->supersample;
    const double deviation = clamp(width / 2, 0.25, 2.5) * factor;
    const int reach = (int)clamp(1.5 * factor * width - factor / 2.0 + 0.99, 0,
                                 smaller(3 * deviation, histogram->margin - 1));
    Filter filter = {-reach, factor + 2 * reach};
    float total = 0;
    for (int tap = 0; tap < filter.count; tap++) {
        filter.weights[tap] = (float)exp(-pow((tap - (filter.count - 1) / 2.0) / deviation, 2) / 2);
        total += filter.weights[tap];
    }
    for (int tap = 0; tap < filter.count; tap++) {
        filter.weights[tap] /= total;
    }
    return filter;
}

static Cell *ring_row(const Band *band, Ring ring, int y) {
    return ring.cells + (size_t)(y % ring.count) * band->stride;
}

static void estimate_row(const Band *band, int y) {
    estimator_row(band->mapper->estimator, y, &band->estimator_rows, ring_row(band, band->sharp, y),
                  ring_row(band, band->soft, y));
}

/* The rows of the estimate up to y must have been made. The first and last cells are of no use. */
static void finish_row(const Band *band, int y) {
    static const float blur[BLUR_TAPS + 1] = {0.25F, 0.5F, 0.25F, 1};
    const RenderKernels *kernels = band->mapper->kernels;
    const size_t width = (size_t)band->mapper->histogram->hits.width;
    estimate_row(band, y + 1);
    const Cell *const rows[] = {ring_row(band, band->soft, y - 1), ring_row(band, band->soft, y),
                                ring_row(band, band->soft, y + 1)};
    kernels->combine(rows, blur, BLUR_TAPS, width, band->down + 1);
    const Cell *const columns[] = {band->down, band->down + 1, band->down + 2,
                                   ring_row(band, band->sharp, y)};
    kernels->combine(columns, blur, BLUR_TAPS + 1, width, ring_row(band, band->whole, y));
}

/* From the finished rows that begin at `top`. */
static void paint_row(const Band *band, int top, uint32_t *pixels) {
    const ToneMapper *mapper = band->mapper;
    const Histogram *histogram = mapper->histogram;
    const Filter *filter = &mapper->filter;
    const size_t width = (size_t)mapper->picture->width;
    const size_t factor = (size_t)histogram->supersample;
    const Cell *sources[MOST_TAPS];
    for (int tap = 0; tap < filter->count; tap++) {
        sources[tap] = ring_row(band, band->whole, top + tap);
    }
    mapper->kernels->combine(sources, filter->weights, filter->count, (size_t)histogram->hits.width,
                             band->down);
    for (int tap = 0; tap < filter->count; tap++) {
        sources[tap] = band->down + histogram->margin + filter->first + tap;
    }
    mapper->kernels->combine(sources, filter->weights, filter->count, width * factor, band->across);
    for (size_t x = 1; x < width && factor > 1; x++) {
        band->across[x] = band->across[x * factor];
    }
    mapper->kernels->tone(band->across, width, &mapper->curve, pixels);
}

static void paint_rows(const Band *band, int first, int end) {
    const ToneMapper *mapper = band->mapper;
    const int factor = mapper->histogram->supersample;
    int top = mapper->histogram->margin + first * factor + mapper->filter.first;
    int finished = top;
    estimate_row(band, top - 1);
    estimate_row(band, top);
    for (int y = first; y < end; y++, top += factor) {
        while (finished < top + mapper->filter.count) {
            finish_row(band, finished++);
        }
        paint_row(band, top, image_row(mapper->picture, y));
    }
}

static void paint_band(void *context, size_t index) {
    ToneMapper *mapper = context;
    Band band = {mapper, (size_t)mapper->histogram->hits.width + 2 * COMBINE_CELLS};
    const int taps = mapper->filter.count;
    Cell *cells = calloc((size_t)(2 * BLUR_TAPS + taps + 2) * band.stride, sizeof *cells);
    if (estimator_rows_create(&band.estimator_rows, mapper->histogram) && cells) {
        band.sharp = (Ring){cells, BLUR_TAPS};
        band.soft = (Ring){band.sharp.cells + BLUR_TAPS * band.stride, BLUR_TAPS};
        band.whole = (Ring){band.soft.cells + BLUR_TAPS * band.stride, taps};
        band.down = band.whole.cells + (size_t)taps * band.stride;
        band.across = band.down + band.stride;
        paint_rows(&band, (int)index * BAND, min_int(((int)index + 1) * BAND, mapper->picture->height));
    } else {
        mapper->failed = true;
    }
    free(band.estimator_rows.cells);
    free(cells);
}

bool flame_tone_map(const Histogram *histogram, const ToneMapping *mapping, const RasterEffort *effort,
                    Image *picture) {
    const double *tone = mapping->tone;
    Estimator *estimator = estimator_create(histogram, tone, mapping->density_per_hit, effort);
    if (!estimator) {
        return false;
    }
    const ToneCurve curve = {(float)(1 / tone[FLAME_GAMMA]), (float)tone[FLAME_GAMMA_THRESHOLD],
                             (float)tone[FLAME_VIBRANCY], (float)tone[FLAME_HIGHLIGHT_POWER],
                             (float)mapping->opacity};
    ToneMapper mapper = {histogram, estimator, estimator->kernels, filter_for(histogram, tone[FLAME_FILTER]),
                         curve,     picture};
    effort_parallel_for(effort, (size_t)(picture->height + BAND - 1) / BAND, paint_band, &mapper);
    free(estimator);
    return !mapper.failed;
}
