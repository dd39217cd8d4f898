#include "vector/shaped_text.h"

#include "vector/fonts.h"

#include <pango/pangofc-font.h>
#include <stdlib.h>

/* Letters are traced at one size, large enough that cairo's 1/256 of a unit is no coarseness. */
enum { FONT_SIZE = 128, BALANCING_STEPS = 8, WIDEST_LAYOUT = 1000000, WIDEST_PICTURE = 1024 };

/* Pango's lengths overflow at 2^21 pixels. Text of fewer bytes cannot come near that at any spacing. */
enum { LONGEST_EXTENT = 2000000, FEW_BYTES = 500 };

static const double SHRINK_STEP = 0.95;

/* A word breaks in the middle only if keeping it whole would shrink the text below this. */
static const double WORD_BREAKING_SCALE = 0.3;

typedef struct Tracer {
    Arena *arena;
    cairo_t *cairo;
    double enlargement; /* from the layout to the size that letters are traced at */
    Letter *letters;
    size_t count;
    gunichar missing; /* the first character that no font has */
    int missing_count;
} Tracer;

static double line_height_of(const Typeface *typeface, double size) {
    PangoFont *font = pango_context_load_font(typeface->context, typeface->font);
    if (!font) {
        return size;
    }
    PangoFontMetrics *metrics = pango_font_get_metrics(font, pango_language_from_string("en"));
    const int height = pango_font_metrics_get_ascent(metrics) + pango_font_metrics_get_descent(metrics);
    pango_font_metrics_unref(metrics);
    g_object_unref(font);
    return larger(pango_units_to_double(height), 1);
}

static Box block_of(PangoLayout *layout) {
    PangoRectangle r;
    pango_layout_get_extents(layout, NULL, &r);
    const Vec2 corner = {pango_units_to_double(r.x), pango_units_to_double(r.y)};
    return (Box){corner,
                 vec_add(corner, (Vec2){pango_units_to_double(r.width), pango_units_to_double(r.height)})};
}

static Vec2 wrap_at(PangoLayout *layout, double width) {
    pango_layout_set_width(layout, pango_units_from_double(clamp(width, 1, WIDEST_LAYOUT)));
    return box_size(block_of(layout));
}

/* Returns the scale, at most the one given, at which the text fits `room`. */
static double shrink_to_fit(PangoLayout *layout, Vec2 room, double scale) {
    for (;;) {
        pango_layout_set_wrap(layout, scale < WORD_BREAKING_SCALE ? PANGO_WRAP_WORD_CHAR : PANGO_WRAP_WORD);
        const Vec2 size = wrap_at(layout, room.x / scale);
        const double excess = larger(size.x / room.x, size.y / room.y) * scale;
        if (excess <= 1 + 1e-6 || scale < 1e-4) {
            return scale / larger(excess, 1);
        }
        scale *= smaller(SHRINK_STEP, 1.5 / sqrt(excess));
    }
}

/* Narrows the text as far as keeps its number of lines, so that no word is left alone on the last. */
static void balance_lines(PangoLayout *layout) {
    const int lines = pango_layout_get_line_count(layout);
    double wide = pango_units_to_double(pango_layout_get_width(layout));
    double narrow = wide / 2;
    for (int step = 0; step < BALANCING_STEPS && pango_layout_is_wrapped(layout); step++) {
        const double middle = (narrow + wide) / 2;
        wrap_at(layout, middle);
        *(pango_layout_get_line_count(layout) > lines ? &narrow : &wide) = middle;
    }
    wrap_at(layout, wide);
}

static PangoLayout *create_layout(const Typeface *typeface, const Typesetting *typesetting,
                                  double line_height) {
    PangoLayout *layout = pango_layout_new(typeface->context);
    pango_layout_set_font_description(layout, typeface->font);
    pango_layout_set_text(layout, typesetting->text, -1);
    pango_layout_set_spacing(layout, pango_units_from_double((typesetting->line_spacing - 1) * line_height));
    PangoAttrList *attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    if (typesetting->letter_spacing != 0) {
        pango_attr_list_insert(attributes, pango_attr_letter_spacing_new(pango_units_from_double(
                                               typesetting->letter_spacing * line_height)));
    }
    // Old-style digits, as EB Garamond has by default, would clash with those of the fonts beside it.
    pango_attr_list_insert(attributes,
                           pango_attr_font_features_new(typesetting->tabular ? "tnum, lnum" : "lnum"));
    pango_layout_set_attributes(layout, attributes);
    pango_attr_list_unref(attributes);
    // To Pango, left means the side where reading starts.
    const bool reversed = pango_layout_get_direction(layout, 0) == PANGO_DIRECTION_RTL;
    const PangoAlignment side =
        (typesetting->align == ALIGN_LEFT) != reversed ? PANGO_ALIGN_LEFT : PANGO_ALIGN_RIGHT;
    pango_layout_set_alignment(layout, typesetting->align == ALIGN_CENTER ? PANGO_ALIGN_CENTER : side);
    return layout;
}

static bool is_color_font(PangoFont *font) {
    FcBool color = FcFalse;
    return font && PANGO_IS_FC_FONT(font) &&
           FcPatternGetBool(pango_fc_font_get_pattern(PANGO_FC_FONT(font)), FC_COLOR, 0, &color) ==
               FcResultMatch &&
           color;
}

static bool paint_picture(Tracer *tracer, PangoFont *font, PangoGlyphString *glyphs, Vec2 at,
                          Letter *letter) {
    const int margin = 4;
    PangoRectangle ink;
    pango_glyph_string_extents(glyphs, font, &ink, NULL);
    pango_extents_to_pixels(&ink, NULL);
    const double enlargement = tracer->enlargement;
    Image image;
    if (!image_create(&image, (int)smaller(ink.width * enlargement, WIDEST_PICTURE) + 2 * margin,
                      (int)smaller(ink.height * enlargement, WIDEST_PICTURE) + 2 * margin)) {
        return false;
    }
    const Vec2 inset = {margin / enlargement - ink.x, margin / enlargement - ink.y};
    const Vec2 corner = {at.x + ink.x - margin / enlargement, at.y + ink.y - margin / enlargement};
    letter->box =
        (Box){corner, vec_add(corner, (Vec2){image.width / enlargement, image.height / enlargement})};
    Canvas canvas = canvas_open(&image);
    canvas_set_color(&canvas, COLOR_WHITE);
    cairo_scale(canvas.cairo, enlargement, enlargement);
    cairo_move_to(canvas.cairo, inset.x, inset.y);
    pango_cairo_show_glyph_string(canvas.cairo, font, glyphs);
    const bool painted = canvas_close(&canvas, &(Report){0});
    letter->picture = sprite_create(tracer->arena, image);
    return painted && letter->picture;
}

static void release_path(void *path) {
    cairo_path_destroy(path);
}

static Box box_of_path(const cairo_path_t *path) {
    Box box = BOX_EMPTY;
    for (int step = 0; step < path->num_data; step += path->data[step].header.length) {
        for (int i = step + 1; i < step + path->data[step].header.length; i++) {
            box = box_include(box, (Vec2){path->data[i].point.x, path->data[i].point.y});
        }
    }
    return box;
}

static bool trace_letter(Tracer *tracer, PangoFont *font, PangoGlyphString *glyphs, Vec2 at, int offset) {
    Letter *letter = &tracer->letters[tracer->count++];
    letter->offset = offset;
    for (int i = 0; i < glyphs->num_glyphs; i++) {
        const PangoGlyph glyph = glyphs->glyphs[i].glyph;
        if (glyph != PANGO_GLYPH_EMPTY && glyph & PANGO_GLYPH_UNKNOWN_FLAG && !tracer->missing_count++) {
            tracer->missing = glyph & ~PANGO_GLYPH_UNKNOWN_FLAG;
        }
    }
    if (is_color_font(font)) {
        return paint_picture(tracer, font, glyphs, at, letter);
    }
    cairo_new_path(tracer->cairo);
    cairo_scale(tracer->cairo, tracer->enlargement, tracer->enlargement);
    cairo_move_to(tracer->cairo, 0, 0); // cairo drops glyphs that lie far outside its surface
    pango_cairo_glyph_string_path(tracer->cairo, font, glyphs);
    cairo_translate(tracer->cairo, -at.x, -at.y);
    cairo_path_t *path = cairo_copy_path(tracer->cairo);
    cairo_identity_matrix(tracer->cairo);
    letter->outline = path;
    letter->box = box_of_path(path);
    return arena_adopt(tracer->arena, release_path, path) && path->status == CAIRO_STATUS_SUCCESS;
}

static bool trace_run(Tracer *tracer, const PangoGlyphItem *run, Vec2 at) {
    const PangoGlyphString *all = run->glyphs;
    for (int first = 0, end = 0; first < all->num_glyphs; first = end) {
        while (end < all->num_glyphs && all->log_clusters[end] == all->log_clusters[first]) {
            end++;
        }
        PangoGlyphString cluster = {.num_glyphs = end - first,
                                    .glyphs = all->glyphs + first,
                                    .log_clusters = all->log_clusters + first};
        if (!trace_letter(tracer, run->item->analysis.font, &cluster, at,
                          run->item->offset + all->log_clusters[first])) {
            return false;
        }
        at.x += pango_units_to_double(pango_glyph_string_get_width(&cluster));
    }
    return true;
}

static size_t glyph_count(PangoLayout *layout) {
    size_t count = 0;
    for (const GSList *line = pango_layout_get_lines_readonly(layout); line; line = line->next) {
        for (const GSList *run = ((const PangoLayoutLine *)line->data)->runs; run; run = run->next) {
            count += (size_t)((const PangoGlyphItem *)run->data)->glyphs->num_glyphs;
        }
    }
    return count;
}

static bool trace_layout(Tracer *tracer, PangoLayout *layout, Vec2 origin) {
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    tracer->cairo = cairo_create(surface);
    tracer->letters = ARENA_NEW(tracer->arena, Letter, glyph_count(layout));
    PangoLayoutIter *iterator = pango_layout_get_iter(layout);
    bool traced = tracer->letters != NULL;
    for (bool more = true; more && traced; more = pango_layout_iter_next_run(iterator)) {
        const PangoGlyphItem *run = pango_layout_iter_get_run_readonly(iterator);
        PangoRectangle extent;
        pango_layout_iter_get_run_extents(iterator, NULL, &extent);
        const Vec2 at = {pango_units_to_double(extent.x),
                         pango_units_to_double(pango_layout_iter_get_baseline(iterator))};
        traced = !run || trace_run(tracer, run, vec_sub(at, origin));
    }
    pango_layout_iter_free(iterator);
    cairo_destroy(tracer->cairo);
    cairo_surface_destroy(surface);
    return traced;
}

static int compare_offsets(const void *left, const void *right) {
    return ((const Letter *)left)->offset - ((const Letter *)right)->offset;
}

static void warn_of_missing(const Tracer *tracer, Place place, Report *report) {
    char character[8] = {0};
    g_unichar_to_utf8(tracer->missing, character);
    report_warning(report, place, "no installed font has \"%s\" (U+%04X)%s, so a box stands in%s", character,
                   tracer->missing, tracer->missing_count > 1 ? " and some others" : "",
                   font_advice_for(tracer->missing));
}

/* Returns the height of a line. */
static double set_font_size(const Typeface *typeface, double size) {
    pango_font_description_set_absolute_size(typeface->font, size * PANGO_SCALE);
    return line_height_of(typeface, size);
}

/* The most that the text could measure either way: all in one line, or with a line for each letter. */
static double longest_extent(const Typeface *typeface, const Typesetting *typesetting) {
    const double line_height = set_font_size(typeface, FONT_SIZE);
    PangoLayout *layout = create_layout(typeface, typesetting, line_height);
    double width = 0;
    for (const GSList *line = pango_layout_get_lines_readonly(layout); line; line = line->next) {
        for (const GSList *run = ((const PangoLayoutLine *)line->data)->runs; run; run = run->next) {
            const PangoGlyphString *glyphs = ((const PangoGlyphItem *)run->data)->glyphs;
            for (int i = 0; i < glyphs->num_glyphs; i++) {
                width += fabs(pango_units_to_double(glyphs->glyphs[i].geometry.width));
            }
        }
    }
    g_object_unref(layout);
    // A font that stands in may have lines twice as high.
    return larger(width, (double)g_utf8_strlen(typesetting->text, -1) * line_height *
                             (typesetting->line_spacing + 1));
}

/* Very long text is laid out smaller, by this factor. */
static double enlargement_for(const Typeface *typeface, const Typesetting *typesetting) {
    return strlen(typesetting->text) < FEW_BYTES
               ? 1
               : larger(exp2(ceil(log2(longest_extent(typeface, typesetting) / LONGEST_EXTENT))), 1);
}

static bool set_type(Arena *arena, const Typeface *typeface, const Typesetting *typesetting,
                     ShapedText *shaped_text, Report *report) {
    Tracer tracer = {.arena = arena, .enlargement = enlargement_for(typeface, typesetting)};
    const double line_height = set_font_size(typeface, FONT_SIZE / tracer.enlargement);
    PangoLayout *layout = create_layout(typeface, typesetting, line_height);
    const double scale =
        shrink_to_fit(layout, vec_scale((Vec2){typesetting->width, typesetting->height}, line_height),
                      1 - typesetting->reduction);
    balance_lines(layout);
    const Box block = block_of(layout);
    const Vec2 origin = {lerp(block.min.x, block.max.x, (int)typesetting->align / 2.0), block.min.y};
    const bool traced = trace_layout(&tracer, layout, origin);
    const double baseline = pango_units_to_double(pango_layout_get_baseline(layout)) - origin.y;
    g_object_unref(layout);
    const char *text = arena_copy_text(arena, typesetting->text, strlen(typesetting->text));
    if (!traced || !text) {
        return fail_no_memory(report);
    }
    if (tracer.missing_count) {
        warn_of_missing(&tracer, typesetting->place, report);
    }
    qsort(tracer.letters, tracer.count, sizeof(Letter), compare_offsets);
    *shaped_text = (ShapedText){
        tracer.letters,      tracer.count, {vec_sub(block.min, origin), vec_sub(block.max, origin)},
        scale / line_height, scale,        tracer.missing};
    shaped_text->em = FONT_SIZE / tracer.enlargement;
    shaped_text->baseline = baseline;
    shaped_text->text = text;
    return true;
}

bool shaped_text_create(Arena *arena, const Typesetting *typesetting, ShapedText *shaped_text,
                        Report *report) {
    *shaped_text = (ShapedText){0};
    if (!*skip_spaces(typesetting->text)) {
        return true;
    }
    fonts_lock();
    const bool created = set_type(arena, typesetting->typeface, typesetting, shaped_text, report);
    fonts_unlock();
    return created;
}
