#include "formula/math_font.h"

#include "formula/tracing.h"

static void release_font(void *object) {
    MathFont *font = object;
    hb_font_destroy(font->font);
    hb_draw_funcs_destroy(font->tracing);
    fonts_lock();
    for (TextFace face = 0; face < FACE_COUNT; face++) {
        pango_font_description_free(font->faces[face].font);
        g_clear_object(&font->faces[face].context);
    }
    fonts_unlock();
}

/* Words are set in the math font's own letters, unless it has a known companion with kerning and italics. */
static void describe_faces(MathFont *font, const Typeface *typeface) {
    const char *family = pango_font_description_get_family(typeface->font);
    const bool latin_modern = family && string_equals_ignoring_case(family, "Latin Modern Math");
    char *families = g_strconcat(latin_modern ? "LM Roman 10," : "", family ? family : "", ",serif", NULL);
    for (TextFace face = 0; face < FACE_COUNT; face++) {
        font->faces[face] = (Typeface){g_object_ref(typeface->context), pango_font_description_new()};
        pango_font_description_set_family(font->faces[face].font, families);
    }
    pango_font_description_set_weight(font->faces[FACE_BOLD].font, PANGO_WEIGHT_BOLD);
    pango_font_description_set_style(font->faces[FACE_ITALIC].font, PANGO_STYLE_ITALIC);
    g_free(families);
}

/* A font of our own has no size and no hinting, and does not need Pango's lock. */
static void load(MathFont *font, const Typeface *typeface) {
    fonts_lock();
    PangoFont *loaded = pango_context_load_font(typeface->context, typeface->font);
    font->font = hb_font_create(loaded ? hb_font_get_face(pango_font_get_hb_font(loaded)) : NULL);
    g_clear_object(&loaded);
    describe_faces(font, typeface);
    fonts_unlock();
    hb_font_make_immutable(font->font);
    font->unit = 1.0 / hb_face_get_upem(hb_font_get_face(font->font));
    font->tracing = tracing_create_functions();
}

const MathFont *math_font_open(Arena *arena, const Typeface *typeface, Report *report, Place cited) {
    MathFont *font = ARENA_NEW(arena, MathFont, 1);
    if (!font || !arena_adopt(arena, release_font, font)) {
        fail_no_memory(report);
        return NULL;
    }
    load(font, typeface);
    if (!hb_ot_math_has_data(hb_font_get_face(font->font))) {
        report_error(report, cited,
                     "font: a formula needs an OpenType math font, such as Latin Modern Math (on Debian, in "
                     "fonts-lmodern), and this is not one");
        return NULL;
    }
    Letter period;
    if (!math_font_trace(font, arena, math_font_glyph(font, '.', 0), AFFINE_IDENTITY, &period) ||
        !tracing_square(arena, period.outline, &font->square)) {
        fail_no_memory(report);
        return NULL;
    }
    return font;
}

double math_font_constant(const MathFont *font, hb_ot_math_constant_t constant) {
    const bool percent = constant == HB_OT_MATH_CONSTANT_SCRIPT_PERCENT_SCALE_DOWN ||
                         constant == HB_OT_MATH_CONSTANT_SCRIPT_SCRIPT_PERCENT_SCALE_DOWN ||
                         constant == HB_OT_MATH_CONSTANT_RADICAL_DEGREE_BOTTOM_RAISE_PERCENT;
    return hb_ot_math_get_constant(font->font, constant) * (percent ? 0.01 : font->unit);
}

hb_codepoint_t math_font_glyph(const MathFont *font, gunichar character, unsigned level) {
    hb_codepoint_t glyph = 0;
    if (!hb_font_get_nominal_glyph(font->font, character, &glyph) || !level) {
        return glyph;
    }
    const hb_feature_t script_style = {HB_TAG('s', 's', 't', 'y'), level, 0, HB_FEATURE_GLOBAL_END};
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf32(buffer, &character, 1, 0, 1);
    hb_buffer_set_direction(buffer, HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer, HB_SCRIPT_MATH);
    if (hb_buffer_allocation_successful(buffer)) {
        hb_shape(font->font, buffer, &script_style, 1);
    }
    if (hb_buffer_get_length(buffer) == 1) {
        glyph = hb_buffer_get_glyph_infos(buffer, NULL)->codepoint;
    }
    hb_buffer_destroy(buffer);
    return glyph;
}

double math_font_advance(const MathFont *font, hb_codepoint_t glyph) {
    return hb_font_get_glyph_h_advance(font->font, glyph) * font->unit;
}

bool math_font_trace(const MathFont *font, Arena *arena, hb_codepoint_t glyph, Affine placement,
                     Letter *letter) {
    Tracing tracing = {affine_compose(placement, affine_scaling(font->unit, font->unit)), BOX_EMPTY};
#if HB_VERSION_ATLEAST(7, 0, 0)
    hb_font_draw_glyph(font->font, glyph, font->tracing, &tracing);
#else
    hb_font_get_glyph_shape(font->font, glyph, font->tracing, &tracing);
#endif
    return tracing_finish(&tracing, arena, letter);
}
