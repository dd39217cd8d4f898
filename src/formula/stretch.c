#include "formula/stretch.h"

enum { MOST_VARIANTS = 32, MOST_PARTS = 8, MOST_REPEATS = 200 };

/* TeX's \delimiterfactor, \delimitershortfall and \nulldelimiterspace. */
static const double LEAST_COVER = 0.901, MOST_SHORTFALL = 0.5, NO_DELIMITER = 0.12;

/* Lengths are in the font's units. */
typedef struct Assembly {
    hb_ot_math_glyph_part_t parts[MOST_PARTS];
    unsigned count;
    hb_position_t italic;
    int repeats; /* of each extender */
    size_t glyph_count;
    double overlap;
} Assembly;

static int copies_of(const Assembly *assembly, unsigned part) {
    return assembly->parts[part].flags & HB_OT_MATH_GLYPH_PART_FLAG_EXTENDER ? assembly->repeats : 1;
}

/* Counts its glyphs, and finds the overlap that comes nearest to the length. False if it falls short. */
static bool fit_overlap(Assembly *assembly, double length, double least_overlap) {
    double total = 0;
    double most_overlap = INFINITY;
    const hb_ot_math_glyph_part_t *last = NULL;
    assembly->glyph_count = 0;
    for (unsigned i = 0; i < assembly->count; i++) {
        const hb_ot_math_glyph_part_t *part = &assembly->parts[i];
        for (int copy = 0; copy < copies_of(assembly, i); copy++) {
            if (last) {
                most_overlap =
                    smaller(min_int(last->end_connector_length, part->start_connector_length), most_overlap);
            }
            total += part->full_advance;
            assembly->glyph_count++;
            last = part;
        }
    }
    const double joints = larger((double)assembly->glyph_count - 1, 1);
    assembly->overlap = larger(smaller((total - length) / joints, most_overlap), least_overlap);
    return total - joints * least_overlap >= length;
}

static MathBox assemble(MathStyle style, unsigned identity, Assembly *assembly, bool tall, double length) {
    const MathFont *font = style.job->font;
    const double least =
        hb_ot_math_get_min_connector_overlap(font->font, tall ? HB_DIRECTION_BTT : HB_DIRECTION_LTR);
    while (!fit_overlap(assembly, length, least) && assembly->repeats < MOST_REPEATS) {
        assembly->repeats++;
    }
    Letter *letters = style_new_letters(style, assembly->glyph_count);
    size_t count = 0;
    double along = 0;
    double widest = 0;
    for (unsigned i = 0; letters && i < assembly->count; i++) {
        const hb_ot_math_glyph_part_t *part = &assembly->parts[i];
        for (int copy = 0; copy < copies_of(assembly, i); copy++) {
            style_trace(style, part->glyph, affine_translation(tall ? (Vec2){0, along} : (Vec2){along, 0}),
                        &letters[count++]);
            along += (part->full_advance - assembly->overlap) * font->unit;
        }
        widest = larger(math_font_advance(font, part->glyph), widest);
    }
    const double scale = style_scale(style);
    MathBox box = math_box_of_letters(style, identity, letters, count, affine_scaling(scale, scale));
    box.width = (tall ? widest : along + assembly->overlap * font->unit) * scale;
    return box;
}

static MathBox stretch(MathStyle style, gunichar character, bool tall, double length) {
    const MathFont *font = style.job->font;
    const hb_direction_t direction = tall ? HB_DIRECTION_BTT : HB_DIRECTION_LTR;
    const hb_codepoint_t base = math_font_glyph(font, character, 0);
    const double wanted = length / style_scale(style) / font->unit;
    // A bracket that grows is the same piece as one that is typed.
    char text[8] = {0};
    g_unichar_to_utf8(character, text);
    const unsigned identity = g_str_hash(text);

    hb_ot_math_glyph_variant_t variants[MOST_VARIANTS];
    unsigned count = MOST_VARIANTS;
    hb_ot_math_get_glyph_variants(font->font, base, direction, 0, &count, variants);
    for (unsigned i = 0; i < count; i++) {
        if (variants[i].advance >= wanted) {
            return math_box_of_glyph(style, identity, variants[i].glyph);
        }
    }
    Assembly assembly = {.count = MOST_PARTS};
    hb_ot_math_get_glyph_assembly(font->font, base, direction, 0, &assembly.count, assembly.parts,
                                  &assembly.italic);
    return assembly.count ? assemble(style, identity, &assembly, tall, wanted)
                          : math_box_of_glyph(style, identity, count ? variants[count - 1].glyph : base);
}

MathBox math_stretch_tall(MathStyle style, gunichar character, double height) {
    return stretch(style, character, true, height);
}

MathBox math_stretch_wide(MathStyle style, gunichar character, double width) {
    return stretch(style, character, false, width);
}

MathBox math_delimiter(MathStyle style, gunichar character, double height) {
    return character ? math_box_on_axis(style, math_stretch_tall(style, character, height))
                     : (MathBox){.width = NO_DELIMITER * style_scale(style)};
}

double math_delimiter_height(MathStyle style, MathBox inside) {
    const double axis = CONSTANT(style, AXIS_HEIGHT);
    const double whole = 2 * larger(inside.height - axis, inside.depth + axis);
    return larger(whole * LEAST_COVER, whole - MOST_SHORTFALL);
}
