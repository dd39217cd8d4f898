#include "fit/swatches.h"

enum { MOST_SAMPLES = 1024, ROUNDS = 8, RGB_BITS = 0xffffff };

/* In Oklab. Brown ink and yellowed paper stay below the first. */
static const double LEAST_CHROMA = 0.045;
static const double LEAST_DISTANCE = 0.07;
static const double CONTRASTING_DISTANCE = 0.15;
/* Of the ink. */
static const double LEAST_COLORED_SHARE = 0.1;
static const double LEAST_SWATCH_SHARE = 0.02;

typedef struct Samples {
    Oklab items[MOST_SAMPLES];
    size_t count;
} Samples;

static Oklab oklab_of_pixel(uint32_t pixel) {
    return color_to_oklab(color_from_hex(pixel & RGB_BITS));
}

/* Lightness counts for less, since shading and thin ink change it. */
static double distance(Oklab p, Oklab q) {
    const double lightness = (p.lightness - q.lightness) / 2;
    return sqrt(lightness * lightness + (p.a - q.a) * (p.a - q.a) + (p.b - q.b) * (p.b - q.b));
}

static size_t nearest(const Swatches *swatches, Oklab color) {
    size_t best = 0;
    for (size_t i = 1; i < swatches->count; i++) {
        best = distance(swatches->items[i].color, color) < distance(swatches->items[best].color, color)
                   ? i
                   : best;
    }
    return best;
}

size_t swatches_nearest(const Swatches *swatches, uint32_t pixel) {
    return nearest(swatches, oklab_of_pixel(pixel));
}

bool swatches_contrast(const Swatches *swatches) {
    double farthest = 0;
    for (size_t i = 0; i < swatches->count; i++) {
        for (size_t j = 0; j < i; j++) {
            farthest = larger(distance(swatches->items[i].color, swatches->items[j].color), farthest);
        }
    }
    return farthest > CONTRASTING_DISTANCE;
}

/* By the square of the ink, as thin ink is mixed with the background. */
static void gather(const Subject *subject, Samples *samples) {
    const float *ink = subject->ink.values;
    double total = 0;
    for (size_t i = 0; i < ink_area(&subject->ink); i++) {
        total += ink[i] * ink[i];
    }
    double passed = 0;
    samples->count = 0;
    for (size_t i = 0; i < ink_area(&subject->ink); i++) {
        passed += ink[i] * ink[i];
        while (samples->count < MOST_SAMPLES &&
               passed * MOST_SAMPLES > total * ((double)samples->count + 0.5)) {
            samples->items[samples->count++] = oklab_of_pixel(subject->colors.pixels[i]);
        }
    }
}

static bool is_colored(const Samples *samples) {
    size_t colored = 0;
    for (size_t i = 0; i < samples->count; i++) {
        colored += hypot(samples->items[i].a, samples->items[i].b) > LEAST_CHROMA;
    }
    return (double)colored > LEAST_COLORED_SHARE * (double)samples->count;
}

/* One round of k-means, which drops a swatch that stands for too little. */
static void refine(Swatches *swatches, const Samples *samples) {
    Swatch sums[MOST_SWATCHES] = {0};
    for (const Oklab *sample = samples->items; sample < samples->items + samples->count; sample++) {
        Swatch *sum = &sums[nearest(swatches, *sample)];
        *sum = (Swatch){
            {sum->color.lightness + sample->lightness, sum->color.a + sample->a, sum->color.b + sample->b},
            sum->share + 1};
    }
    swatches->count = 0;
    for (const Swatch *sum = sums; sum < sums + MOST_SWATCHES; sum++) {
        const double count = sum->share;
        if (count > LEAST_SWATCH_SHARE * (double)samples->count) {
            swatches->items[swatches->count++] =
                (Swatch){{sum->color.lightness / count, sum->color.a / count, sum->color.b / count},
                         count / (double)samples->count};
        }
    }
}

/* Adds the sample that lessens the error most, unless all that would are near a swatch already. */
static void add_swatch(Swatches *swatches, const Samples *samples) {
    enum { CANDIDATE_STEP = 7 };
    double errors[MOST_SAMPLES];
    for (size_t i = 0; i < samples->count; i++) {
        errors[i] = distance(swatches->items[nearest(swatches, samples->items[i])].color, samples->items[i]);
    }
    double most = 0;
    for (size_t candidate = 0; candidate < samples->count; candidate += CANDIDATE_STEP) {
        double gain = 0;
        for (size_t i = 0; i < samples->count && errors[candidate] > LEAST_DISTANCE; i++) {
            gain += larger(errors[i] - distance(samples->items[candidate], samples->items[i]), 0);
        }
        if (gain > most) {
            swatches->items[swatches->count] = (Swatch){samples->items[candidate]};
            most = gain;
        }
    }
    swatches->count += most > 0;
}

static double path_length(const Swatches *swatches) {
    double length = 0;
    for (size_t i = 1; i < swatches->count; i++) {
        length += distance(swatches->items[i - 1].color, swatches->items[i].color);
    }
    return length;
}

/* Tries every order of those from `first` on. */
static void find_shortest_path(Swatches trial, size_t first, Swatches *best) {
    if (first == trial.count && path_length(&trial) < path_length(best)) {
        *best = trial;
    }
    for (size_t i = first; i < trial.count; i++) {
        const Swatch chosen = trial.items[i];
        trial.items[i] = trial.items[first];
        trial.items[first] = chosen;
        find_shortest_path(trial, first + 1, best);
    }
}

Swatches swatches_of_subject(const Subject *subject) {
    Samples samples;
    gather(subject, &samples);
    if (!is_colored(&samples)) {
        return (Swatches){0};
    }
    Swatches swatches = {.count = 1};
    refine(&swatches, &samples);
    for (int added = 1; added < MOST_SWATCHES; added++) {
        add_swatch(&swatches, &samples);
        for (int round = 0; round < ROUNDS; round++) {
            refine(&swatches, &samples);
        }
    }
    find_shortest_path(swatches, 0, &swatches);
    return swatches;
}
