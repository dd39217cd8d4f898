#include "fit/shades.h"

#include <stdlib.h>

enum { POINTS = 96, SETTLING_STEPS = 32, STEPS_BETWEEN_POINTS = 7, OFFSETS = 5, FEW_MAPS = 8, SEED = 1 };

/* In Oklab. */
static const double LEAST_MEAN_LIGHTNESS = 0.72;
static const double LEAST_LIGHTNESS = 0.55;
static const double LIGHTNESS_SWING = 0.09;
static const double MOST_CHROMA_GAIN = 1.4;
static const double GRAY_CHROMA = 0.04;
static const Vec2 SLATE = {-0.01, -0.075};
static const double HUE_SWING = 0.16; /* radians */

/* The part of its band that a swatch has to itself. The rest blends into its neighbors. */
static const double BAND_CORE = 0.76;
/* Roughly, over the whole. A piece retains a share of it, which should stay within its band. */
static const double SHADE_DEVIATION = 0.3;
/* How far a shade may stray from a smooth run across the subject. A large piece has more shades within it,
 * and needs more to stand out. */
static const double RUN_SWING = 0.1;
static const double SWING_BY_SCALE = 0.4;
/* A subject that is wider than this gets a run from left to right, and any other one from the bottom up. */
static const double WIDE_ASPECT = 1.5;

/* Between the centers of two pieces, over the sum of their radii. */
static const double TOUCHING_DISTANCE = 1.2;
static const double STRAYING_COST = 0.005;
static const double TWIN_SLACK = 0.01;

/* A stretch of the palette. */
typedef struct Band {
    double middle, reach;
} Band;

typedef struct Piece {
    size_t map;
    Vec2 center; /* from that of the whole */
    double radius, scale;
    Band band;
    double shade; /* that it is to have on average */
} Piece;

/* Of the attractor. */
typedef struct Points {
    Vec2 items[POINTS];
    Vec2 mean;
    double radius; /* the root of the mean square */
} Points;

/* A common color gets a wider band, so that its copies vary more. */
static Band band_of(const Swatches *swatches, size_t index) {
    double before = 0;
    double total = 0;
    for (size_t i = 0; i < swatches->count; i++) {
        before += i < index ? sqrt(swatches->items[i].share) : 0;
        total += sqrt(swatches->items[i].share);
    }
    const double half = sqrt(swatches->items[index].share) / 2;
    return (Band){(before + half) / total, half / total * (swatches->count > 1 ? BAND_CORE : 1)};
}

/* `side` runs from -1 to 1 across the band. */
static Color color_in_band(Oklab color, double lift, double side) {
    const double lightness = larger(lerp(color.lightness, 1, lift), LEAST_LIGHTNESS);
    const double gain = smaller(lightness / larger(color.lightness, 0.1), MOST_CHROMA_GAIN);
    // As in paint, the lighter side leans to yellow.
    const double turn = HUE_SWING * side * (color.a > 0 ? 1 : -1);
    // Black that is only lightened would be a dull gray.
    const double blackness =
        (1 - smoothstep(0, GRAY_CHROMA, hypot(color.a, color.b))) * (1 - color.lightness);
    const Vec2 tinted = vec_add(vec_scale((Vec2){color.a, color.b}, gain), vec_scale(SLATE, blackness));
    const Vec2 hue = affine_apply(affine_rotation(turn), tinted);
    return color_from_oklab(
        (Oklab){smaller(lightness, 1 - LIGHTNESS_SWING) + side * LIGHTNESS_SWING, hue.x, hue.y}, 1);
}

FittedPalette palette_of_swatches(const Swatches *swatches) {
    double mean = 0;
    for (size_t i = 0; i < swatches->count; i++) {
        mean += swatches->items[i].share * swatches->items[i].color.lightness;
    }
    const double lift = mean < LEAST_MEAN_LIGHTNESS ? (LEAST_MEAN_LIGHTNESS - mean) / (1 - mean) : 0;
    FittedPalette palette = {0};
    for (size_t i = 0; i < swatches->count; i++) {
        const Band band = band_of(swatches, i);
        for (int side = -1; side <= 1; side++) {
            const double position = round(1e3 * (band.middle + side * band.reach)) / 1e3;
            const uint32_t pixel = color_to_pixel(color_in_band(swatches->items[i].color, lift, side));
            palette.stops[palette.count++] = (Stop){position, color_from_hex(pixel)}; // as a file holds it
        }
    }
    return palette;
}

static Points points_of(Ifs ifs) {
    Points points = {0};
    Random random = {SEED};
    Vec2 point = {0, 0};
    for (int i = 0; i < POINTS; i++) {
        for (int step = 0; step < (i ? STEPS_BETWEEN_POINTS : SETTLING_STEPS); step++) {
            point = affine_apply(ifs.maps[ifs_choose(ifs, random_unit(&random))].affine, point);
        }
        points.items[i] = point;
    }
    Moments moments = {0};
    if (ifs_moments(ifs, &moments)) {
        points.mean = moments.mean;
        points.radius = sqrt(larger(moments.xx + moments.yy, 0));
    }
    return points;
}

static size_t commonest_swatch(Affine map, const Points *points, const Subject *subject,
                               const Swatches *swatches) {
    const Ink *ink = &subject->ink;
    Affine to_pixels = AFFINE_IDENTITY;
    affine_invert(ink_to_stage(ink), &to_pixels);
    double votes[MOST_SWATCHES] = {0};
    for (int i = 0; i < POINTS; i++) {
        const Vec2 at = affine_apply(to_pixels, affine_apply(map, points->items[i]));
        const int x = (int)clamp(at.x, 0, ink->width - 1);
        const int y = (int)clamp(at.y, 0, ink->height - 1);
        votes[swatches_nearest(swatches, image_row(&subject->colors, y)[x])] += ink_row(ink, y)[x];
    }
    // A rare color wins with fewer votes, or a small feature would be lost.
    size_t best = 0;
    double most = 0;
    for (size_t i = 0; i < swatches->count; i++) {
        const double score = (votes[i] + swatches->items[i].share) / sqrt(sqrt(swatches->items[i].share));
        best = score > most ? i : best;
        most = larger(score, most);
    }
    return best;
}

/* A few large pieces, as a fractal has, are told apart best by equal steps along the whole palette. */
static void run_in_steps(Piece *pieces, size_t count, Vec2 way) {
    for (size_t i = 0; i < count; i++) {
        size_t rank = 0;
        for (size_t j = 0; j < count; j++) {
            const double ahead = vec_dot(vec_sub(pieces[i].center, pieces[j].center), way);
            rank += ahead > 0 || (ahead == 0 && j < i);
        }
        pieces[i].shade = ((double)rank + 0.5) / (double)count;
    }
}

static void run_across(Piece *pieces, size_t count, Vec2 way) {
    double low = INFINITY;
    double high = -INFINITY;
    for (size_t i = 0; i < count; i++) {
        low = smaller(vec_dot(pieces[i].center, way), low);
        high = larger(vec_dot(pieces[i].center, way), high);
    }
    for (size_t i = 0; i < count; i++) {
        const double share = high > low ? (vec_dot(pieces[i].center, way) - low) / (high - low) : 0.5;
        const double swing = smaller(RUN_SWING + SWING_BY_SCALE * pieces[i].scale, 0.5);
        pieces[i].band = (Band){lerp(swing, 1 - swing, share), swing};
    }
}

static int compare_sizes(const void *left, const void *right) {
    const Piece *a = left;
    const Piece *b = right;
    const int order = doubles_compare(&b->radius, &a->radius);
    return order ? order : (a->map > b->map) - (a->map < b->map);
}

/* How much a shade would merge the piece with the larger ones near it. */
static double likeness(const Piece *pieces, size_t index, double shade) {
    const Piece *piece = &pieces[index];
    double sum = 0;
    for (const Piece *other = pieces; other < piece; other++) {
        const double reach = larger(piece->radius + other->radius, 1e-9);
        const double apart = vec_length(vec_sub(piece->center, other->center)) / reach;
        const double unlike = (shade - other->shade) / piece->band.reach;
        sum += other->radius / reach * exp(-pow(apart / TOUCHING_DISTANCE, 4) - unlike * unlike);
    }
    return sum;
}

/* An earlier piece that is its mirror image, left to right; NULL where there is none. */
static const Piece *twin_of(const Piece *pieces, size_t index) {
    const Piece *piece = &pieces[index];
    const Vec2 mirrored = {-piece->center.x, piece->center.y};
    const double slack = TWIN_SLACK * piece->radius;
    for (const Piece *other = pieces; other < piece; other++) {
        if (vec_length(vec_sub(other->center, mirrored)) < slack && other->radius - piece->radius < slack &&
            fabs(other->band.middle - piece->band.middle) < TWIN_SLACK) {
            return other;
        }
    }
    return NULL;
}

static void tell_apart(Piece *pieces, size_t count) {
    static const double offsets[OFFSETS] = {0, -0.5, 0.5, -1, 1};
    qsort(pieces, count, sizeof *pieces, compare_sizes);
    for (size_t i = 0; i < count; i++) {
        double least = INFINITY;
        for (int choice = 0; choice < OFFSETS; choice++) {
            const double shade = pieces[i].band.middle + offsets[choice] * pieces[i].band.reach;
            const double cost = likeness(pieces, i, shade) + STRAYING_COST * fabs(offsets[choice]);
            pieces[i].shade = cost < least ? shade : pieces[i].shade;
            least = smaller(cost, least);
        }
        const Piece *twin = twin_of(pieces, i);
        pieces[i].shade = twin ? twin->shade : pieces[i].shade;
    }
}

void shades_assign(Ifs ifs, const Subject *subject, const Swatches *swatches) {
    Piece pieces[IFS_MOST_MAPS];
    const Points points = points_of(ifs);
    for (size_t i = 0; i < ifs.count; i++) {
        const Affine map = ifs.maps[i].affine;
        pieces[i] = (Piece){i, vec_sub(affine_apply(map, points.mean), points.mean),
                            points.radius * affine_norm(map), ifs_shade_retention(map)};
        if (swatches->count) {
            const Band band = band_of(swatches, commonest_swatch(map, &points, subject, swatches));
            const double spill = swatches->count > 1 ? SHADE_DEVIATION * ifs_shade_retention(map) : 0;
            pieces[i].band = (Band){band.middle, larger(band.reach - spill, band.reach / 3)};
        }
    }
    const Vec2 way = subject->ink.width > WIDE_ASPECT * subject->ink.height ? (Vec2){1, 0} : (Vec2){0, 1};
    if (!swatches->count && ifs.count <= FEW_MAPS) {
        run_in_steps(pieces, ifs.count, way);
    } else {
        if (!swatches->count) {
            run_across(pieces, ifs.count, way);
        }
        tell_apart(pieces, ifs.count);
    }
    double mean = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        mean += ifs.maps[pieces[i].map].weight * pieces[i].shade;
    }
    // A piece retains some of the shades of the whole, which its map makes up for.
    for (size_t i = 0; i < ifs.count; i++) {
        IfsMap *map = &ifs.maps[pieces[i].map];
        const double retained = ifs_shade_retention(map->affine);
        map->shade = round(1e3 * clamp((pieces[i].shade - retained * mean) / (1 - retained), 0, 1)) / 1e3;
    }
}
