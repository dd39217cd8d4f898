#include "formula/marks.h"

#include "formula/stretch.h"

/* LaTeX's \fboxsep, and how far a strike reaches past what it cancels. */
static const double FRAME_MARGIN = 0.3, STRIKE_REACH = 0.1;
/* A wide accent may cover as little as this of its base. */
static const double LEAST_COVER = 0.8;

static double ink_center(MathBox box) {
    return box.first ? box_center(math_piece_box(box.first)).x : 0;
}

/* Scripts stay where the base alone would have them. */
static MathBox accented(MathStyle style, MathBox base) {
    const gunichar character = style.atom->character;
    const MathBox accent =
        style.atom->kind == MATH_WIDE
            ? math_stretch_wide(style, character, LEAST_COVER * base.width)
            : math_box_of_glyph(style, character, math_font_glyph(style.job->font, character, 0));
    const double center = base.is_character ? base.accent : math_box_full_width(base) / 2;
    math_box_put(
        &base, accent,
        (Vec2){center - ink_center(accent), larger(base.height - CONSTANT(style, ACCENT_BASE_HEIGHT), 0)});
    return base;
}

static MathBox spanned(MathStyle style, MathBox base, bool over) {
    const double thickness =
        over ? CONSTANT(style, OVERBAR_RULE_THICKNESS) : CONSTANT(style, UNDERBAR_RULE_THICKNESS);
    const double gap = over ? CONSTANT(style, OVERBAR_VERTICAL_GAP) : CONSTANT(style, UNDERBAR_VERTICAL_GAP);
    const double width = larger(math_box_full_width(base), 0);
    const MathBox sign = style.atom->character ? math_stretch_wide(style, style.atom->character, width)
                                               : math_box_of_line(style, over ? LINE_OVER : LINE_UNDER,
                                                                  affine_scaling(width, thickness));
    MathBox box = {.width = larger(width, sign.width)};
    math_box_put_centered(&box, base, 0);
    math_box_put(&box, sign,
                 (Vec2){box.width / 2 - ink_center(sign),
                        over ? base.height + gap + sign.depth : -base.depth - gap - sign.height});
    *(over ? &box.height : &box.depth) += thickness;
    return box;
}

static MathBox framed(MathStyle style, MathBox base) {
    const double thickness = CONSTANT(style, FRACTION_RULE_THICKNESS);
    const double margin = FRAME_MARGIN * style_scale(style) + thickness;
    const Vec2 size = {math_box_full_width(base) + 2 * margin, base.height + base.depth + 2 * margin};
    const double bottom = -base.depth - margin;
    MathBox box = {.width = size.x};
    math_box_put_centered(&box, base, 0);
    for (int side = 0; side < 2; side++) {
        math_box_put_rule(&box, style, LINE_FRAME, (Vec2){0, bottom + side * (size.y - thickness)},
                          (Vec2){size.x, thickness});
        math_box_put_rule(&box, style, LINE_FRAME, (Vec2){side * (size.x - thickness), bottom},
                          (Vec2){thickness, size.y});
    }
    return box;
}

/* The line takes no room, so that striking out moves nothing. */
static MathBox struck(MathStyle style, MathBox base) {
    const double reach = STRIKE_REACH * style_scale(style);
    const double thickness = CONSTANT(style, FRACTION_RULE_THICKNESS);
    const Vec2 run = {math_box_full_width(base) + reach, base.height + base.depth + 2 * reach};
    const Affine placement =
        affine_compose(affine_placement((Vec2){vec_length(run), thickness}, atan2(run.y, run.x),
                                        (Vec2){-reach / 2, -base.depth - reach}),
                       affine_translation((Vec2){0, -0.5}));
    MathBox line = math_box_of_line(style, LINE_STRIKE, placement);
    line.height = line.depth = 0;
    math_box_put(&base, line, (Vec2){0, 0});
    return base;
}

MathBox math_mark(MathStyle style, MathBox base) {
    switch (style.atom->kind) {
    case MATH_OVER:
    case MATH_UNDER:
        return spanned(style, base, style.atom->kind == MATH_OVER);
    case MATH_BOXED:
        return framed(style, base);
    case MATH_CANCELED:
        return struck(style, base);
    case MATH_PHANTOM:
        base.first = base.last = NULL;
        return base;
    default:
        return accented(style, base);
    }
}
