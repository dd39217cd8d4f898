#include "base/recolor.h"

#include "base/geometry.h"
#include "base/number.h"

enum { GAMUT_STEPS = 12, CONTRAST_STEPS = 50 };

/* A main color lighter than the first makes the background light, and one darker than the second, dark. */
static const double LIGHT_COLOR = 0.72, DARK_COLOR = 0.33;
/* From this chroma on, a main color is used at full strength. */
static const double FULL_CHROMA = 0.07;
/* What white takes on where it must be darkened, so that it does not turn gray. */
static const double SHADE_CHROMA = 0.14;
static const double GRAY_CHROMA = 0.02;
/* Below this lightness, a screen shows no difference from black. */
static const double DARKEST_PAPER = 0.16;
/* What figures are drawn in on a background that has been made white or black. */
static const Oklch PALE_GOLD = {0.8, 0.046, 1.88};
/* How far hues stray from the main one, in radians. */
static const double HUE_SPREAD = 0.3;
/* The share of the way by which a figure moves to the main color. */
static const double PULL = 0.6;
/* Above WCAG's 4.5, to leave room for a glow behind the text. */
static const double TEXT_CONTRAST = 7;
/* The least lightness of text that was dark. */
static const double PALE_TEXT = 0.88;
/* A color this near to the background in lightness is haze or shadow, and one this far is a figure. */
static const double NEAR_PAPER = 0.06, FAR_FROM_PAPER = 0.24;

static Oklch to_oklch(Color color) {
    const Oklab lab = color_to_oklab(color);
    return (Oklch){lab.lightness, hypot(lab.a, lab.b), atan2(lab.b, lab.a)};
}

static Oklab to_oklab(Oklch color) {
    return (Oklab){color.lightness, color.chroma * cos(color.hue), color.chroma * sin(color.hue)};
}

static bool is_in_gamut(Oklch color) {
    const Oklab wanted = to_oklab(color);
    const Oklab shown = color_to_oklab(color_from_oklab(wanted, 1));
    return fabs(shown.lightness - wanted.lightness) + hypot(shown.a - wanted.a, shown.b - wanted.b) < 4e-3;
}

/* Gives up chroma rather than hue or lightness. */
static Color from_oklch(Oklch color, double alpha) {
    color.lightness = clamp(color.lightness, 0, 1);
    double low = is_in_gamut(color) ? color.chroma : 0;
    double high = color.chroma;
    for (int step = 0; step < GAMUT_STEPS && low < high; step++) {
        color.chroma = (low + high) / 2;
        *(is_in_gamut(color) ? &low : &high) = color.chroma;
    }
    color.chroma = low;
    return color_from_oklab(to_oklab(color), alpha);
}

double color_contrast(Color a, Color b) {
    const double flare = 0.05;
    const double first = color_luminance(a) + flare;
    const double second = color_luminance(b) + flare;
    return larger(first, second) / smaller(first, second);
}

static bool takes_dark_text(Color background) {
    return color_contrast(background, COLOR_BLACK) > color_contrast(background, COLOR_WHITE);
}

/* A tint such as lavender has little chroma only because it is so light. */
static double strength_of(const Recoloring *self) {
    const double full = FULL_CHROMA * clamp(5 * (1 - self->color.lightness), 0.42, 1);
    return self->has_color ? smaller(self->color.chroma / full, 1) : 1;
}

/* From 1 at the center to 0 at `reach` from it. */
static double hue_nearness(double hue, double center, double reach) {
    return 1 - smoothstep(reach / 4, reach, fabs(remainder(hue - center, 2 * PI)));
}

/* Dark yellow looks olive, so its shades turn toward amber. */
static double shade_hue(double hue, double lightness) {
    const double yellowness = hue_nearness(hue, radians(105), radians(32));
    const double orangeness = hue_nearness(hue, radians(70), radians(25));
    return hue -
           larger(yellowness, 0.55 * orangeness) * radians(lerp(52, 6, smoothstep(0.58, 0.97, lightness)));
}

static Oklch paper_for(Oklch color, Oklch old, bool was_light) {
    if (color.lightness > LIGHT_COLOR) {
        const double lightness = lerp(color.lightness, 0.96, 0.76);
        return (Oklch){lightness, smaller(0.5 * color.chroma, 0.075), shade_hue(color.hue, 0.87)};
    }
    if (was_light && color.lightness > DARK_COLOR) {
        return (Oklch){old.lightness, smaller(0.3 * color.chroma, 0.025), color.hue};
    }
    const double lightness = clamp(0.13 + 0.36 * color.lightness, 0.17, 0.35);
    return (Oklch){lightness, smaller(color.chroma, 0.36 * lightness), shade_hue(color.hue, lightness)};
}

Recoloring recoloring_create(RecolorRequest request) {
    const Oklch old = to_oklch(request.paper);
    const bool was_light = takes_dark_text(request.paper);
    Recoloring self = {.has_color = request.color != NULL,
                       .has_paper = request.background || (request.color && request.tints_paper),
                       .tints_paper = request.color && request.tints_paper && !request.background,
                       .was_light = was_light,
                       .color = request.color ? to_oklch(*request.color) : old,
                       .old_paper = old,
                       .paper = old,
                       .behind_text = request.paper};
    if (self.has_paper) {
        self.paper =
            request.background ? to_oklch(*request.background) : paper_for(self.color, old, was_light);
        self.behind_text = request.background ? *request.background : from_oklch(self.paper, 1);
    }
    if (self.tints_paper && self.color.chroma < GRAY_CHROMA && fabs(self.color.lightness - 0.5) > 0.4) {
        self.color = PALE_GOLD;
    }
    self.is_light = takes_dark_text(self.behind_text);
    return self;
}

/* Black and white stay, and what lies between moves with the background. */
static double shifted_lightness(const Recoloring *self, double lightness) {
    const double old = clamp(self->old_paper.lightness, 0.01, 0.99);
    return lightness < old ? self->paper.lightness * lightness / old
                           : lerp(self->paper.lightness, 1, (lightness - old) / (1 - old));
}

/* A figure crosses to the other side of the background, but its shading keeps its direction. Yellow and
 * orange stay lighter, or they would be brown. */
static double flipped_lightness(const Recoloring *self, double lightness, double hue) {
    const double paper = self->paper.lightness + 0.115 * hue_nearness(hue, radians(85), radians(45));
    const double darkest = self->is_light ? paper - 0.48 : larger(paper + 0.2, 0.55);
    const double lightest = self->is_light ? paper - 0.24 : 0.93;
    return clamp(lerp(darkest, lightest, clamp((lightness - 0.4) / 0.55, 0, 1)), 0.15, 0.97);
}

static Oklch as_figure(const Recoloring *self, Oklch color, bool keeps_hue) {
    const bool flips = recoloring_flips(self);
    const bool follows = self->has_color && !keeps_hue;
    const bool takes_hue = follows || (flips && color.chroma < GRAY_CHROMA);
    const double hue = takes_hue ? self->color.hue : color.hue;
    Oklch moved = {flips ? flipped_lightness(self, color.lightness, hue)
                         : shifted_lightness(self, color.lightness),
                   color.chroma, hue};
    if (flips && self->is_light) {
        moved.chroma = larger(moved.chroma, SHADE_CHROMA);
    }
    if (takes_hue) {
        const double strength = strength_of(self);
        const double stray =
            HUE_SPREAD * sin(color.hue - self->old_paper.hue) * smaller(color.chroma / FULL_CHROMA, 1);
        moved.lightness +=
            self->is_light ? 0 : 0.45 * (1 - strength) * (1 - moved.lightness); // gray looks dim
        moved.hue = shade_hue(hue, moved.lightness) +
                    stray * strength * (1 - 0.6 * hue_nearness(hue, radians(85), radians(45)));
        moved.chroma = strength < 1 ? smaller(moved.chroma, SHADE_CHROMA) * strength : moved.chroma;
    } else if (flips && self->is_light) {
        moved.hue = shade_hue(hue, moved.lightness + 0.15);
    }
    return moved;
}

static Oklch mix(Oklch from, Oklch to, double share) {
    const Oklab p = to_oklab(from);
    const Oklab q = to_oklab(to);
    const Vec2 tint = {lerp(p.a, q.a, share), lerp(p.b, q.b, share)};
    return (Oklch){lerp(p.lightness, q.lightness, share), hypot(tint.x, tint.y), atan2(tint.y, tint.x)};
}

/* Where the background does not show the main color, the figures must come close to it. */
static Oklch nearer_to_color(const Recoloring *self, Oklch figure) {
    const double paper = self->paper.lightness;
    const double lightness = self->is_light ? smaller(self->color.lightness, paper - 0.2)
                                            : larger(self->color.lightness, smaller(paper + 0.45, 1));
    const double turn = shade_hue(self->color.hue, lightness + 0.2);
    return mix(figure, (Oklch){lightness, self->color.chroma, turn}, PULL);
}

static double near_paper_lightness(const Recoloring *self, double lightness, ColorUse use) {
    const double offset = lightness - self->old_paper.lightness;
    const double paper = self->paper.lightness;
    if (!recoloring_flips(self)) {
        const double shifted = shifted_lightness(self, lightness);
        return use == USE_FIGURE && paper < DARKEST_PAPER ? larger(shifted, 0.28 + 0.5 * offset) : shifted;
    }
    if (use == USE_FIGURE) { // a silhouette must still show
        return self->is_light ? smaller(paper - 0.16 + 0.5 * offset, paper - 0.06)
                              : larger(paper, DARKEST_PAPER) + 0.12 - 0.5 * offset;
    }
    // A shadow under light text becomes a glow under dark text.
    return use == USE_HALO ? paper : paper + 0.3 * offset;
}

static Oklch as_paper(const Recoloring *self, Oklch color, ColorUse use) {
    Oklch moved = self->paper;
    moved.lightness = near_paper_lightness(self, color.lightness, use);
    // A tint pales toward white, and a shade dulls toward black.
    const double room = self->is_light ? (1.04 - moved.lightness) / (1.04 - self->paper.lightness)
                                       : moved.lightness / larger(self->paper.lightness, 0.01);
    moved.chroma *= clamp(room, 0, self->is_light ? 1.6 : 1.3);
    return moved;
}

static Color readable(const Recoloring *self, Oklch color, double alpha) {
    const double step = (self->is_light ? -1.0 : 1.0) / CONTRAST_STEPS;
    Color shown = from_oklch(color, alpha);
    for (int i = 1; i <= CONTRAST_STEPS; i++) {
        const bool on_its_side =
            (color_luminance(shown) < color_luminance(self->behind_text)) == self->is_light;
        if (on_its_side && color_contrast(shown, self->behind_text) >= TEXT_CONTRAST) {
            break;
        }
        const double lightness = color.lightness + i * step;
        const double turn = self->is_light ? shade_hue(color.hue, lightness) : color.hue;
        shown = from_oklch((Oklch){lightness, color.chroma, turn}, alpha);
    }
    return shown;
}

Color recolor(const Recoloring *recoloring, Color color, ColorUse use, bool keeps_hue) {
    if (!recoloring->has_paper && (!recoloring->has_color || (keeps_hue && use != USE_TEXT))) {
        return color;
    }
    const Oklch old = to_oklch(color);
    const bool darkens = recoloring->was_light && !recoloring->is_light;
    Oklch figure = as_figure(recoloring, old, keeps_hue);
    if (use == USE_TEXT) {
        figure.lightness = darkens ? larger(figure.lightness, PALE_TEXT) : figure.lightness;
        return readable(recoloring, figure, color.a);
    }
    const double away = (recoloring->was_light ? -1 : 1) * (old.lightness - recoloring->old_paper.lightness);
    // A pale petal is no haze, and looks as well on a dark background.
    const bool stays_pale = darkens && use == USE_FIGURE && color.a == 1;
    const double share =
        use == USE_BACKGROUND ? 0 : larger(smoothstep(NEAR_PAPER, FAR_FROM_PAPER, away), stays_pale);
    const Oklch haze = recoloring->has_paper ? as_paper(recoloring, old, use)
                                             : (Oklch){old.lightness, figure.chroma / 2, figure.hue};
    if (recoloring->has_color && !recoloring->tints_paper && !keeps_hue) {
        figure = nearer_to_color(recoloring, figure);
    }
    return from_oklch(mix(haze, figure, share), color.a);
}

Color recoloring_tint(const Recoloring *recoloring, Color color, double chroma) {
    const double lightness = color_to_oklab(color).lightness;
    return from_oklch(
        (Oklch){lightness, chroma * strength_of(recoloring), shade_hue(recoloring->color.hue, lightness)},
        color.a);
}

Color recoloring_accent(const Recoloring *recoloring) {
    return readable(recoloring, recoloring->color, 1);
}
