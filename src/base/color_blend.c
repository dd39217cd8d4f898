#include "base/color_blend.h"

#include "base/number.h"

/* Biases are tried in steps of 10 degrees, so that no hue turns by more than 280. */
enum { BIAS_STEPS = 10 };
static const double BIAS_STEP = PI / 18;

/* Half a turn from the bias lies a seam, where the two ways round meet. Within this angle of it, they mix. */
static const double SEAM_WIDTH = PI / 9;

/* A color on the seam passes through gray, which is as bad as a turn of this many radians. */
static const double SEAM_COST = 10;

/* Below this chroma, a color's hue counts for less and less. */
static const double FAINT_CHROMA = 0.05;

/* How much of the ends' value and saturation is made up where the way has less. At an even lightness, yellow
 * would be olive and blue would be pale; with all of it made up, green would be neon. */
static const double VALUE_KEPT = 0.7, SATURATION_KEPT = 0.65;

/* Where density is thin, any yellow is dim and looks olive. So hues hurry past this one, 2.4 times as fast.
 */
static const double OLIVE_HUE = 112 * PI / 180, OLIVE_HASTE = 0.42;

/* A yellow that is short of full value is mustard. Within this angle of olive, colors on their way are
 * brightened. */
static const double YELLOW_WIDTH = 45 * PI / 180;

typedef struct Oklch {
    double lightness, chroma, hue;
} Oklch;

static Oklch oklch_of(Color color) {
    const Oklab lab = color_to_oklab(color);
    return (Oklch){lab.lightness, hypot(lab.a, lab.b), atan2(lab.b, lab.a)};
}

static double turn_near(double bias, double turn) {
    return bias + remainder(turn - bias, 2 * PI);
}

/* The share of the other way round: a half on the seam. */
static double seam_share(double bias, double turn) {
    return smoothstep(PI - SEAM_WIDTH, PI + SEAM_WIDTH, fabs(turn - bias));
}

HueWay hue_way_between(const Color *from, const Color *to, size_t count) {
    double costs[2 * BIAS_STEPS + 1] = {0};
    for (size_t i = 0; i < count; i++) {
        const Oklch p = oklch_of(from[i]);
        const Oklch q = oklch_of(to[i]);
        for (int step = -BIAS_STEPS; step <= BIAS_STEPS; step++) {
            const double turn = turn_near(step * BIAS_STEP, q.hue - p.hue);
            const double gray = 2 * seam_share(step * BIAS_STEP, turn);
            costs[BIAS_STEPS + step] +=
                smaller(p.chroma, q.chroma) * (turn * turn + gray * SEAM_COST * SEAM_COST);
        }
    }
    int best = 0;
    for (int step = -BIAS_STEPS; step <= BIAS_STEPS; step++) {
        const double saving = costs[BIAS_STEPS + best] - costs[BIAS_STEPS + step];
        best = saving > 1e-9 || (saving > -1e-9 && step * step < best * best) ? step : best;
    }
    return (HueWay){best * BIAS_STEP};
}

HueWay hue_way_follow(HueWay way, Color from, Color to) {
    return (HueWay){turn_near(way.bias, oklch_of(to).hue - oklch_of(from).hue)};
}

/* A Moebius map of the hue circle, which draws hues toward olive. The opposite `pull` undoes it. */
static double warped(double hue, double pull) {
    return hue - 2 * atan2(pull * sin(hue - OLIVE_HUE), 1 + pull * cos(hue - OLIVE_HUE));
}

static Color along_arc(Color from, Color to, double turn, double share) {
    const Oklch p = oklch_of(from);
    const Oklch q = oklch_of(to);
    const double chroma = lerp(p.chroma, q.chroma, share);
    const double hue =
        warped(lerp(warped(p.hue, OLIVE_HASTE), warped(p.hue + turn, OLIVE_HASTE), share), -OLIVE_HASTE);
    Hsv hsv = color_to_hsv(color_from_oklab(
        (Oklab){lerp(p.lightness, q.lightness, share), chroma * cos(hue), chroma * sin(hue)}, 1));
    const Hsv first = color_to_hsv(from);
    const Hsv last = color_to_hsv(to);
    hsv.value += VALUE_KEPT * larger(lerp(first.value, last.value, share) - hsv.value, 0);
    const double yellowness = 1 - smoothstep(0, YELLOW_WIDTH, fabs(remainder(hue - OLIVE_HUE, 2 * PI)));
    const double way_out = smaller(fabs(hue - p.hue), fabs(hue - p.hue - turn));
    hsv.value += yellowness * smoothstep(0, YELLOW_WIDTH / 2, way_out) *
                 larger(larger(first.value, last.value) - hsv.value, 0);
    hsv.saturation +=
        SATURATION_KEPT * larger(lerp(first.saturation, last.saturation, share) - hsv.saturation, 0);
    return color_from_hsv(hsv, 1);
}

Color color_blend(Color from, Color to, HueWay way, double share) {
    Color straight = color_mix(from, to, share);
    const double alpha = straight.a;
    if (share <= 0 || share >= 1 || alpha <= 0) {
        return straight;
    }
    const Oklch p = oklch_of(from);
    const Oklch q = oklch_of(to);
    const double weight = to.a * share / alpha;
    const double turn = turn_near(way.bias, q.hue - p.hue);
    const double other = seam_share(way.bias, turn);
    Color arc = along_arc(from, to, turn, weight);
    if (other > 0) {
        arc = color_mix(arc, along_arc(from, to, turn - copysign(2 * PI, turn - way.bias), weight), other);
    }
    straight.a = 1;
    return color_fade(color_mix(straight, arc, smoothstep(0, FAINT_CHROMA, smaller(p.chroma, q.chroma))),
                      alpha);
}
