#include "formula/constructs.h"

#include "formula/stretch.h"

enum { RADICAL_SIGN = 0x221A };

static MathBox between_delimiters(MathStyle style, MathBox inside, const char pair[2], double height) {
    MathBox box = {0};
    math_box_append(&box, math_delimiter(style, (gunichar)pair[0], height));
    math_box_append(&box, inside);
    math_box_append(&box, math_delimiter(style, (gunichar)pair[1], height));
    return box;
}

MathBox math_fraction(MathStyle style, MathBox numerator, MathBox denominator) {
    const double thickness = CONSTANT(style, FRACTION_RULE_THICKNESS);
    const double bar = CONSTANT(style, AXIS_HEIGHT) - thickness / 2;
    const double up =
        larger(BY_SIZE(style, FRACTION_NUMERATOR_DISPLAY_STYLE_SHIFT_UP, FRACTION_NUMERATOR_SHIFT_UP),
               bar + thickness + numerator.depth +
                   BY_SIZE(style, FRACTION_NUM_DISPLAY_STYLE_GAP_MIN, FRACTION_NUMERATOR_GAP_MIN));
    const double down =
        larger(BY_SIZE(style, FRACTION_DENOMINATOR_DISPLAY_STYLE_SHIFT_DOWN, FRACTION_DENOMINATOR_SHIFT_DOWN),
               denominator.height - bar +
                   BY_SIZE(style, FRACTION_DENOM_DISPLAY_STYLE_GAP_MIN, FRACTION_DENOMINATOR_GAP_MIN));
    MathBox box = {.width = larger(math_box_full_width(numerator), math_box_full_width(denominator))};
    math_box_put_centered(&box, numerator, up);
    math_box_put_rule(&box, style, LINE_FRACTION, (Vec2){0, bar}, (Vec2){box.width, thickness});
    math_box_put_centered(&box, denominator, -down);
    return between_delimiters(style, box, (char[2]){0}, 0);
}

MathBox math_binomial(MathStyle style, MathBox top, MathBox bottom) {
    // TeX's delim1 and delim2, which the MATH table lacks.
    const double brackets = (style.size == SIZE_DISPLAY ? 2.39 : 1.01) * style_scale(style);
    const double up = BY_SIZE(style, STACK_TOP_DISPLAY_STYLE_SHIFT_UP, STACK_TOP_SHIFT_UP);
    const double down = BY_SIZE(style, STACK_BOTTOM_DISPLAY_STYLE_SHIFT_DOWN, STACK_BOTTOM_SHIFT_DOWN);
    const double gap = up - top.depth + down - bottom.height;
    const double lack = larger(BY_SIZE(style, STACK_DISPLAY_STYLE_GAP_MIN, STACK_GAP_MIN) - gap, 0);
    MathBox box = {.width = larger(math_box_full_width(top), math_box_full_width(bottom))};
    math_box_put_centered(&box, top, up + lack / 2);
    math_box_put_centered(&box, bottom, -down - lack / 2);
    return between_delimiters(style, box, "()", larger(brackets, math_delimiter_height(style, box)));
}

MathBox math_root(MathStyle style, MathBox radicand, const MathBox *degree) {
    const double thickness = CONSTANT(style, RADICAL_RULE_THICKNESS);
    const double needed = radicand.height + radicand.depth + thickness +
                          BY_SIZE(style, RADICAL_DISPLAY_STYLE_VERTICAL_GAP, RADICAL_VERTICAL_GAP);
    const MathBox sign = math_stretch_tall(style, RADICAL_SIGN, needed);
    const double tall = sign.height + sign.depth;
    const double top = needed - radicand.depth + larger(tall - needed, 0) / 2;
    MathBox box = {0};
    if (degree) {
        const double raise =
            math_font_constant(style.job->font, HB_OT_MATH_CONSTANT_RADICAL_DEGREE_BOTTOM_RAISE_PERCENT);
        const double after = math_box_full_width(*degree) + CONSTANT(style, RADICAL_KERN_AFTER_DEGREE);
        box.width = larger(CONSTANT(style, RADICAL_KERN_BEFORE_DEGREE) + after, 0);
        math_box_put(&box, *degree, (Vec2){box.width - after, top - tall * (1 - raise)});
    }
    math_box_put(&box, sign, (Vec2){box.width, top - sign.height});
    box.width += sign.width;
    math_box_put_rule(&box, style, LINE_ROOT, (Vec2){box.width, top - thickness},
                      (Vec2){math_box_full_width(radicand), thickness});
    math_box_append(&box, radicand);
    box.height = larger(top + CONSTANT(style, RADICAL_EXTRA_ASCENDER), box.height);
    return box;
}

static double superscript_shift(MathStyle style, MathBox base, MathBox script) {
    const double usual =
        style.cramped ? CONSTANT(style, SUPERSCRIPT_SHIFT_UP_CRAMPED) : CONSTANT(style, SUPERSCRIPT_SHIFT_UP);
    const double hung = base.is_character ? 0 : base.height - CONSTANT(style, SUPERSCRIPT_BASELINE_DROP_MAX);
    return larger(larger(usual, hung), script.depth + CONSTANT(style, SUPERSCRIPT_BOTTOM_MIN));
}

MathBox math_scripts(MathStyle style, MathBox base, const MathBox *subscript, const MathBox *superscript) {
    double up = superscript ? superscript_shift(style, base, *superscript) : 0;
    double down = larger(CONSTANT(style, SUBSCRIPT_SHIFT_DOWN),
                         base.is_character ? 0 : base.depth + CONSTANT(style, SUBSCRIPT_BASELINE_DROP_MIN));
    if (subscript && superscript) {
        const double bottom = up - superscript->depth;
        const double lack =
            larger(CONSTANT(style, SUB_SUPERSCRIPT_GAP_MIN) - (bottom + down - subscript->height), 0);
        const double rise = clamp(CONSTANT(style, SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT) - bottom, 0, lack);
        up += rise;
        down += lack - rise;
    } else if (subscript) {
        down = larger(subscript->height - CONSTANT(style, SUBSCRIPT_TOP_MAX), down);
    }
    MathBox box = {0};
    math_box_put(&box, base, (Vec2){0, 0});
    if (subscript) {
        math_box_put(&box, *subscript, (Vec2){base.width, -down});
        box.width = base.width + math_box_full_width(*subscript);
    }
    if (superscript) {
        math_box_put(&box, *superscript, (Vec2){math_box_full_width(base), up});
        box.width = larger(math_box_full_width(base) + math_box_full_width(*superscript), box.width);
    }
    box.width += CONSTANT(style, SPACE_AFTER_SCRIPT);
    return box;
}

MathBox math_limits(MathStyle style, MathBox base, const MathBox *lower, const MathBox *upper) {
    const double lower_width = lower ? math_box_full_width(*lower) : 0;
    const double upper_width = upper ? math_box_full_width(*upper) : 0;
    MathBox box = {.width = larger(math_box_full_width(base), larger(lower_width, upper_width))};
    math_box_put_centered(&box, base, 0);
    if (lower) {
        const double drop = larger(CONSTANT(style, LOWER_LIMIT_BASELINE_DROP_MIN),
                                   CONSTANT(style, LOWER_LIMIT_GAP_MIN) + lower->height);
        math_box_put(&box, *lower, (Vec2){(box.width - lower_width - base.italic) / 2, -base.depth - drop});
    }
    if (upper) {
        const double rise = larger(CONSTANT(style, UPPER_LIMIT_BASELINE_RISE_MIN),
                                   CONSTANT(style, UPPER_LIMIT_GAP_MIN) + upper->depth);
        math_box_put(&box, *upper, (Vec2){(box.width - upper_width + base.italic) / 2, base.height + rise});
    }
    return box;
}

MathBox math_large_operator(MathStyle style, gunichar character) {
    const double least = style.size == SIZE_DISPLAY ? CONSTANT(style, DISPLAY_OPERATOR_MIN_HEIGHT) : 0;
    MathBox box = math_box_on_axis(style, math_stretch_tall(style, character, least));
    box.width -= box.italic; // unlike a letter's, its advance includes that
    return box;
}
