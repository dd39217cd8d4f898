#include "formula/boxes.h"

double style_scale(MathStyle style) {
    if (style.size < SIZE_SCRIPT) {
        return 1;
    }
    const double scale = math_font_constant(
        style.job->font, style.size == SIZE_SCRIPT ? HB_OT_MATH_CONSTANT_SCRIPT_PERCENT_SCALE_DOWN
                                                   : HB_OT_MATH_CONSTANT_SCRIPT_SCRIPT_PERCENT_SCALE_DOWN);
    return clamp(scale, 0.3, 1);
}

double style_constant(MathStyle style, hb_ot_math_constant_t constant) {
    return math_font_constant(style.job->font, constant) * style_scale(style);
}

MathStyle style_cramped(MathStyle style) {
    style.cramped = true;
    return style;
}

MathStyle style_of_script(MathStyle style) {
    style.size = style.size < SIZE_SCRIPT ? SIZE_SCRIPT : SIZE_SCRIPT_SCRIPT;
    return style;
}

MathStyle style_of_numerator(MathStyle style) {
    style.size = style.size == SIZE_DISPLAY ? SIZE_TEXT : style_of_script(style).size;
    return style;
}

Letter *style_new_letters(MathStyle style, size_t count) {
    Letter *letters = ARENA_NEW(style.job->arena, Letter, count);
    style.job->failed |= !letters;
    return letters;
}

void style_trace(MathStyle style, hb_codepoint_t glyph, Affine placement, Letter *letter) {
    style.job->failed |= !math_font_trace(style.job->font, style.job->arena, glyph, placement, letter);
}

MathBox math_box_of_letters(MathStyle style, unsigned identity, const Letter *letters, size_t count,
                            Affine placement) {
    Box ink = BOX_EMPTY;
    for (size_t i = 0; letters && i < count; i++) {
        ink = box_union(ink, letters[i].box);
    }
    MathPiece *piece = ARENA_NEW(style.job->arena, MathPiece, 1);
    style.job->failed |= !piece;
    if (!piece || box_is_empty(ink)) {
        return (MathBox){0};
    }
    *piece = (MathPiece){identity,           letters,           count,           ink, placement,
                         style_scale(style), style.atom->color, style.atom->part};
    const Box placed = math_piece_box(piece);
    return (MathBox){.height = placed.max.y, .depth = -placed.min.y, .first = piece, .last = piece};
}

MathBox math_box_of_glyph(MathStyle style, unsigned identity, hb_codepoint_t glyph) {
    const MathFont *font = style.job->font;
    const double scale = style_scale(style);
    Letter *letter = style_new_letters(style, 1);
    if (letter) {
        style_trace(style, glyph, AFFINE_IDENTITY, letter);
    }
    MathBox box = math_box_of_letters(style, identity, letter, 1, affine_scaling(scale, scale));
    box.width = math_font_advance(font, glyph) * scale;
    box.italic = hb_ot_math_get_glyph_italics_correction(font->font, glyph) * font->unit * scale;
    box.accent = hb_ot_math_get_glyph_top_accent_attachment(font->font, glyph) * font->unit * scale;
    return box;
}

MathBox math_box_of_line(MathStyle style, LineRole role, Affine placement) {
    return math_box_named(math_box_of_letters(style, role, &style.job->font->square, 1, placement),
                          role == LINE_FRACTION ? "/" : NULL);
}

void math_box_put(MathBox *outer, MathBox inner, Vec2 at) {
    for (MathPiece *piece = inner.first; piece; piece = piece->next) {
        piece->placement.e += at.x;
        piece->placement.f += at.y;
    }
    if (inner.first) {
        *(outer->last ? &outer->last->next : &outer->first) = inner.first;
        outer->last = inner.last;
    }
    outer->height = larger(outer->height, inner.height + at.y);
    outer->depth = larger(outer->depth, inner.depth - at.y);
}

void math_box_put_rule(MathBox *outer, MathStyle style, LineRole role, Vec2 corner, Vec2 size) {
    math_box_put(outer, math_box_of_line(style, role, affine_scaling(larger(size.x, 0), larger(size.y, 0))),
                 corner);
}

void math_box_put_centered(MathBox *outer, MathBox inner, double y) {
    math_box_put(outer, inner, (Vec2){(outer->width - math_box_full_width(inner)) / 2, y});
}

void math_box_append(MathBox *outer, MathBox inner) {
    math_box_put(outer, inner, (Vec2){outer->width, 0});
    outer->width += math_box_full_width(inner);
}

MathBox math_box_on_axis(MathStyle style, MathBox box) {
    MathBox moved = {.width = box.width, .italic = box.italic};
    math_box_put(&moved, box, (Vec2){0, CONSTANT(style, AXIS_HEIGHT) - (box.height - box.depth) / 2});
    return moved;
}
