#include "paint/turtle_art.h"

#include "paint/diagram.h"

enum { MOST_RINGS = 64 };

/* In stage units, whatever the scale and the zoom, as the line is. */
static const double SHELL_RADIUS = 0.04, RING_RADIUS = 0.02, RING_WIDTH = 0.006;

/* It faces right, and its shell has a radius of about 1. */
static void draw_body(const Diagram *body, Theme theme) {
    static const struct {
        Vec2 center;
        double radius;
    } limbs[] = {{{1.42, 0}, 0.46},     {{0.68, 0.88}, 0.3},    {{0.68, -0.88}, 0.3},
                 {{-0.72, 0.82}, 0.28}, {{-0.72, -0.82}, 0.28}, {{-1.18, 0}, 0.16}};
    const Color paper = theme_color(theme, ROLE_PAPER);
    const Color accent = theme_color(theme, ROLE_ACCENT);
    for (size_t i = 0; i < COUNT_OF(limbs); i++) {
        diagram_disc(body, limbs[i].center, limbs[i].radius, (Ink){.fill = accent});
    }
    const Diagram shell = {body->canvas, affine_compose(body->to_pixels, affine_scaling(1.1, 0.92))};
    diagram_disc(&shell, (Vec2){0, 0}, 1, (Ink){accent, paper, 0.1});
    const Color seam = color_mix(accent, paper, 0.5);
    for (int i = 0; i < 6; i++) {
        const double angle = i * PI / 3;
        diagram_polygon(
            &shell, (Vec2[]){vec_polar(0.92, angle), vec_polar(0.5, angle), vec_polar(0.5, angle + PI / 3)},
            3, false, (Ink){.stroke = seam, .width = 0.08});
    }
}

void turtle_draw(const Painter *painter, const Turtle *turtle, Affine to_pixels) {
    const double unit = painter_unit(painter);
    const Diagram pixels = {&painter->canvas, AFFINE_IDENTITY};
    for (size_t i = 0; i < turtle->saved_count && i < MOST_RINGS; i++) {
        diagram_disc(&pixels, affine_apply(to_pixels, turtle->saved[turtle->saved_count - 1 - i].position),
                     RING_RADIUS * unit,
                     (Ink){.stroke = theme_color(painter->theme, ROLE_ACCENT), .width = RING_WIDTH * unit});
    }
    const TurtleState *now = &turtle->now;
    const Vec2 ahead =
        affine_apply_linear(to_pixels, vec_polar(1, now->is_free ? now->free_heading : now->heading));
    const Affine body = affine_placement((Vec2){SHELL_RADIUS * unit, SHELL_RADIUS * unit},
                                         atan2(ahead.y, ahead.x), affine_apply(to_pixels, now->position));
    draw_body(&(Diagram){&painter->canvas, body}, painter->theme);
}
