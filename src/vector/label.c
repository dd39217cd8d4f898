#include "vector/label.h"

#include "vector/fonts.h"

void label_draw(const Canvas *canvas, const char *text, Vec2 top, double height, double width, Color color) {
    PangoContext *context = pango_font_map_create_context(fonts_lock());
    PangoLayout *layout = pango_layout_new(context);
    PangoFontDescription *font = pango_font_description_from_string("Lato, sans-serif");
    pango_font_description_set_absolute_size(font, height * 0.8 * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_layout_set_width(layout, pango_units_from_double(width));
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
    pango_layout_set_text(layout, text, -1);
    canvas_set_color(canvas, color);
    cairo_move_to(canvas->cairo, top.x - width / 2, top.y);
    pango_cairo_show_layout(canvas->cairo, layout);
    cairo_new_path(canvas->cairo);
    pango_font_description_free(font);
    g_object_unref(layout);
    g_object_unref(context);
    fonts_unlock();
}
