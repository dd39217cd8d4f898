#include "paint/diagram.h"

#include "property/values.h"
#include "vector/clipper.h"
#include "vector/wide_stroke.h"

#include <string.h>

enum { MOST_CORNERS = 8 };
/* In pixels. A larger circle is clipped before cairo sees it. */
static const double LARGEST_RADIUS = 4096;
static const double SPACE_WIDTH = 0.18;

static const char *const characters[NUMERAL_COUNT] = {
    "0",      "1",      "2",      "3",      "4",      "5",      "6",      "7",      "8",      "9",
    ".",      "%",      "=",      "+",      "\u2212", "\u00d7", "\u2032", "a",      "b",      "c",
    "d",      "e",      "f",      "p",      "x",      "y",      "\u2070", "\u00b9", "\u00b2", "\u00b3",
    "\u2074", "\u2075", "\u2076", "\u2077", "\u2078", "\u2079", "/"};

bool numerals_create(Reader *reader, const Track *font, Numerals *numerals) {
    Font shared = {font};
    for (size_t i = 0; characters[i]; i++) {
        Typesetting typesetting = typesetting_of_line(characters[i], ALIGN_LEFT, font->place);
        typesetting.tabular = true;
        TextSource source;
        if (!text_source_create(reader, &shared, typesetting, NULL, &source)) {
            return false;
        }
        numerals->glyphs[i] = source.shaped_text;
    }
    return true;
}

/* Moves *at past one character. NULL for a space. */
static const ShapedText *next_glyph(const Numerals *numerals, const char **at) {
    const char *here = *at;
    *at = g_utf8_next_char(here);
    for (size_t i = 0; characters[i]; i++) {
        if (string_starts_with(here, characters[i])) {
            return &numerals->glyphs[i];
        }
    }
    return NULL;
}

static double advance_of(const ShapedText *glyph) {
    return glyph ? shaped_text_size(glyph).x : SPACE_WIDTH;
}

double numerals_width(const Numerals *numerals, const char *text) {
    double width = 0;
    while (*text) {
        width += advance_of(next_glyph(numerals, &text));
    }
    return width;
}

Digits digits_of(double number, int decimals, const char *suffix) {
    Text text = {0};
    text_append_figure(&text, number, decimals);
    text_append(&text, suffix);
    Digits digits = {{0}};
    const char *string = text.failed ? "" : text_string(&text);
    memcpy(digits.text, string, strnlen(string, sizeof digits.text - 1));
    text_free(&text);
    return digits;
}

double round_step(double rough) {
    const double power = exp10(floor(log10(rough)));
    const double ratio = rough / power;
    return power * (ratio < 1.4 ? 1 : (ratio < 3 ? 2 : (ratio < 7 ? 5 : 10)));
}

int decimals_for(double step, int most) {
    int decimals = 0;
    while (decimals < most && fabs(remainder(step * exp10(decimals), 1)) > 1e-6 * step * exp10(decimals)) {
        decimals++;
    }
    return decimals;
}

Diagram diagram_within(const Diagram *diagram, Vec2 origin, double unit) {
    return (Diagram){diagram->canvas,
                     affine_compose(diagram->to_pixels, (Affine){unit, 0, 0, unit, origin.x, origin.y}),
                     diagram->numerals};
}

void diagram_write(const Diagram *diagram, const char *text, Vec2 at, double height, Align align,
                   Color color) {
    const Paint paint = paint_solid(color);
    Pen pen = {&paint, .revealed = INFINITY};
    double left = at.x - numerals_width(diagram->numerals, text) * height * (int)align / 2;
    while (*text) {
        const ShapedText *glyph = next_glyph(diagram->numerals, &text);
        if (glyph) {
            const Affine placement = {height, 0, 0, -height, left, at.y + DIAGRAM_LINE_TOP * height};
            shaped_text_draw(diagram->canvas, glyph, affine_compose(diagram->to_pixels, placement), &pen);
            pen.continues = true;
        }
        left += advance_of(glyph) * height;
    }
}

void diagram_write_shaped(const Diagram *diagram, const ShapedText *text, Vec2 at, double height, Align align,
                          Color color) {
    const Paint paint = paint_solid(color);
    const double left = at.x - shaped_text_size(text).x * height * (int)align / 2;
    const Affine placement = {height, 0, 0, -height, left, at.y + 0.52 * height};
    shaped_text_draw(diagram->canvas, text, affine_compose(diagram->to_pixels, placement),
                     &(Pen){&paint, .revealed = INFINITY});
}

void diagram_polygon(const Diagram *diagram, const Vec2 *points, size_t count, bool closed, Ink ink) {
    Vec2 moved[MOST_CORNERS];
    Polyline line = {moved};
    for (; line.count < count && line.count < MOST_CORNERS; line.count++) {
        moved[line.count] = affine_apply(diagram->to_pixels, points[line.count]);
    }
    ink.width *= affine_norm(diagram->to_pixels);
    outline_draw(diagram->canvas, &line, closed, &ink);
}

void diagram_line(const Diagram *diagram, Vec2 from, Vec2 to, Color color, double width) {
    diagram_polygon(diagram, (Vec2[]){from, to}, 2, false, (Ink){.stroke = color, .width = width});
}

void diagram_arrow(const Diagram *diagram, Vec2 from, Vec2 to, Color color, double width) {
    Vec2 ends[] = {affine_apply(diagram->to_pixels, from), affine_apply(diagram->to_pixels, to)};
    outline_draw_arrow(diagram->canvas, &(Polyline){ends, 2},
                       &(Ink){.stroke = color, .width = width * affine_norm(diagram->to_pixels)});
}

void diagram_box(const Diagram *diagram, Box box, Ink ink) {
    diagram_polygon(diagram, (Vec2[]){box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}}, 4,
                    true, ink);
}

static bool suits_cairo(Affine circle) {
    return affine_norm(circle) < LARGEST_RADIUS && vec_length((Vec2){circle.e, circle.f}) < LARGEST_UNCLIPPED;
}

static void add_arc(const Canvas *canvas, Affine circle, double from, double to) {
    if (isnormal(affine_determinant(circle))) {
        const cairo_matrix_t matrix = matrix_of_affine(circle);
        cairo_set_matrix(canvas->cairo, &matrix);
        cairo_arc(canvas->cairo, 0, 0, 1, from, to);
        cairo_identity_matrix(canvas->cairo);
    }
}

static void fill_clipped_sector(const Canvas *canvas, Affine circle, double from, double to, Color color) {
    const Curve arc = curve_arc(circle, from, to);
    Clipper clipper = clipper_begin(canvas->cairo, outline_window(canvas, &(Ink){0}));
    if (to - from < 2 * PI) {
        clipper_add_point(&clipper, (Vec2){circle.e, circle.f});
    }
    clipper_add_curve(&clipper, &arc);
    clipper_close(&clipper);
    ink_apply(canvas, &(Ink){.fill = color});
}

void diagram_sector(const Diagram *diagram, double from, double to, Color color) {
    if (suits_cairo(diagram->to_pixels)) {
        add_arc(diagram->canvas, diagram_within(diagram, (Vec2){0, 0}, 1e-3).to_pixels, 0, 0);
        add_arc(diagram->canvas, diagram->to_pixels, from, to);
        ink_apply(diagram->canvas, &(Ink){.fill = color});
    } else {
        fill_clipped_sector(diagram->canvas, diagram->to_pixels, from, to, color);
    }
}

void diagram_disc(const Diagram *diagram, Vec2 center, double radius, Ink ink) {
    const Affine circle = diagram_within(diagram, center, radius).to_pixels;
    ink.width *= affine_norm(diagram->to_pixels);
    if (suits_cairo(circle) && ink.width < LARGEST_UNCLIPPED) {
        add_arc(diagram->canvas, circle, 0, 2 * PI);
        ink_apply(diagram->canvas, &ink);
        return;
    }
    fill_clipped_sector(diagram->canvas, circle, 0, 2 * PI, ink.fill);
    if (ink.stroke.a > 0 && ink.width > 0) {
        const Curve rim = curve_arc(circle, 0, 2 * PI);
        WideStroke stroke = {diagram->canvas, ink.width};
        wide_stroke_add(&stroke, &rim);
        wide_stroke_fill(&stroke, ink.stroke);
    }
}

void diagram_badge(const Diagram *diagram, Vec2 center, size_t map, Color color, Theme theme) {
    const Digits number = digits_of((double)map + 1, 0, "");
    diagram_disc(diagram, center, 0.48, (Ink){.fill = color});
    diagram_write(diagram, number.text, center,
                  smaller(0.88, 0.84 / numerals_width(diagram->numerals, number.text)), ALIGN_CENTER,
                  theme_color(theme, ROLE_PAPER));
}

void diagram_brackets(const Diagram *diagram, Box box, Color color) {
    const double edges[] = {box.min.x, box.max.x};
    for (int side = 0; side < 2; side++) {
        const double x = edges[side];
        const double tip = x + (side ? -0.16 : 0.16);
        diagram_polygon(diagram, (Vec2[]){{tip, box.max.y}, {x, box.max.y}, {x, box.min.y}, {tip, box.min.y}},
                        4, false, (Ink){.stroke = color, .width = 0.045});
    }
}
