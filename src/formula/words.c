#include "formula/words.h"

enum { NARROW_SPACE = 0x202F, MINUS_SIGN = 0x2212 };

static const double THIN_SPACE = 3.0 / 18, THICK_SPACE = 5.0 / 18, WORD_SPACE = 6.0 / 18;

static hb_codepoint_t glyph_for(MathStyle style, gunichar character) {
    return math_font_glyph(style.job->font, character, style.size < SIZE_SCRIPT ? 0 : style.size - SIZE_TEXT);
}

/* The spaces within "lim sup", around a long arrow and after "mod". */
static double space_in(const Atom *atom) {
    if (atom->class == ATOM_OPERATOR) {
        return THIN_SPACE;
    }
    return atom->class == ATOM_RELATION ? THICK_SPACE : WORD_SPACE;
}

static MathBox box_of_row(MathStyle style, const Letter *letters, size_t count, double width) {
    const double scale = style_scale(style);
    MathBox box = math_box_of_letters(style, g_str_hash(style.atom->text), letters, count,
                                      affine_scaling(scale, scale));
    box.width = width * scale;
    box.accent = box.width / 2;
    box.is_character = true;
    return box;
}

MathBox math_set_symbol(MathStyle style) {
    const char *text = style.atom->text;
    if (g_utf8_strlen(text, -1) == 1) {
        MathBox box = math_box_of_glyph(style, g_str_hash(text), glyph_for(style, g_utf8_get_char(text)));
        box.is_character = true;
        return math_box_named(box, text);
    }
    Letter *letters = style_new_letters(style, strlen(text));
    size_t count = 0;
    double width = 0;
    for (const char *at = text; letters && *at; at = g_utf8_next_char(at)) {
        const hb_codepoint_t glyph = glyph_for(style, g_utf8_get_char(at));
        style_trace(style, glyph, affine_translation((Vec2){width, 0}), &letters[count++]);
        width += *at == ' ' ? space_in(style.atom) : math_font_advance(style.job->font, glyph);
    }
    return math_box_named(box_of_row(style, letters, count, width), text);
}

MathBox math_set_text(MathStyle style) {
    const ShapedText *shaped = style.atom->shaped;
    if (!shaped->count) {
        return (MathBox){0};
    }
    const double scale = style_scale(style) / shaped->em;
    MathBox box = math_box_of_letters(style, g_str_hash(style.atom->text), shaped->letters, shaped->count,
                                      (Affine){scale, 0, 0, -scale, 0, shaped->baseline * scale});
    box.width = box_size(shaped->block).x * scale;
    return math_box_named(box, shaped->text);
}

/* What holds any digit, in the style's own ems. */
static MathBox digit_cell(MathStyle style) {
    const MathFont *font = style.job->font;
    MathBox cell = {0};
    for (gunichar digit = '0'; digit <= '9'; digit++) {
        const hb_codepoint_t glyph = glyph_for(style, digit);
        hb_glyph_extents_t ink = {0};
        hb_font_get_glyph_extents(font->font, glyph, &ink);
        cell.width = larger(math_font_advance(font, glyph), cell.width);
        cell.height = larger(ink.y_bearing * font->unit, cell.height);
        cell.depth = larger(-(ink.y_bearing + ink.height) * font->unit, cell.depth);
    }
    return cell;
}

/* Returns its advance. A raised digit, of a power of ten, is set as a superscript. */
static double trace_figure(MathStyle style, gunichar character, double cell, double x, Letter *letter) {
    gunichar plain[G_UNICHAR_MAX_DECOMPOSITION_LENGTH] = {0};
    g_unichar_fully_decompose(character, TRUE, plain, COUNT_OF(plain));
    const bool digit = g_unichar_isdigit(plain[0]);
    const bool raised = (digit || plain[0] == MINUS_SIGN) && plain[0] != character;
    const double scale = raised ? style_scale(style_of_script(style)) / style_scale(style) : 1;
    const hb_codepoint_t glyph = glyph_for(style, plain[0]);
    const double advance = math_font_advance(style.job->font, glyph);
    const Vec2 at = {x + (digit ? scale * (cell - advance) / 2 : 0),
                     raised ? CONSTANT(style, SUPERSCRIPT_SHIFT_UP) / style_scale(style) : 0};
    style_trace(style, glyph, (Affine){scale, 0, 0, scale, at.x, at.y}, letter);
    if (plain[0] == ' ') {
        return character == NARROW_SPACE ? THIN_SPACE : (THIN_SPACE + THICK_SPACE) / 2;
    }
    return (digit ? cell : advance) * scale;
}

MathBox math_set_value(MathStyle style) {
    const char *text = style.job->numbers[style.atom->index];
    const MathBox cell = digit_cell(style);
    Letter *letters = style_new_letters(style, strlen(text));
    size_t count = 0;
    double width = 0;
    for (const char *at = text; letters && *at; at = g_utf8_next_char(at)) {
        width += trace_figure(style, g_utf8_get_char(at), cell.width, width, &letters[count++]);
    }
    MathBox box = box_of_row(style, letters, count, width);
    box.height = larger(cell.height * style_scale(style), box.height);
    box.depth = larger(cell.depth * style_scale(style), box.depth);
    return math_box_named(box, text);
}
