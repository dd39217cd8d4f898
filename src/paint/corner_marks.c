#include "paint/corner_marks.h"

/* In the marks' unit. */
static const double OUTLINE_WIDTH = 0.2, GUIDE_WIDTH = 0.25, RADIUS = 1.1, RING_RADIUS = 2.2,
                    RING_WIDTH = 0.35;
static const double LETTER_HEIGHT = 7, LETTER_DISTANCE = 6;

/* How far the corners that were not chosen dim. */
static const double DIMMING = 0.5;

static void draw_corner(const Diagram *diagram, const CornerMarks *marks, size_t index, Vec2 center) {
    const Vec2 corner = marks->points[index];
    const Vec2 outward = vec_sub(corner, center);
    const double dimming = index == marks->chosen ? 0 : DIMMING * marks->emphasis;
    const Color color = color_fade(marks->colors[index], marks->opacity * (1 - dimming));
    diagram_disc(diagram, corner, RADIUS * marks->unit, (Ink){.fill = color});
    diagram_write_shaped(
        diagram, &marks->letters[index],
        vec_add(corner, vec_polar(LETTER_DISTANCE * marks->unit, atan2(outward.y, outward.x))),
        LETTER_HEIGHT * marks->unit, ALIGN_CENTER, color);
}

void corner_marks_draw(const Diagram *diagram, const CornerMarks *marks) {
    Vec2 center = {0, 0};
    for (size_t i = 0; i < marks->count; i++) {
        center = vec_add(center, vec_scale(marks->points[i], 1 / (double)marks->count));
        diagram_line(diagram, marks->points[i], marks->points[(i + 1) % marks->count],
                     color_fade(marks->outline, marks->opacity), OUTLINE_WIDTH * marks->unit);
    }
    const Vec2 chosen = marks->points[marks->chosen];
    const Color color = color_fade(marks->colors[marks->chosen], marks->opacity * marks->emphasis);
    diagram_line(diagram, marks->from, chosen, color_fade(color, 1 - DIMMING), GUIDE_WIDTH * marks->unit);
    diagram_disc(diagram, chosen, RING_RADIUS * marks->unit,
                 (Ink){.stroke = color, .width = RING_WIDTH * marks->unit});
    for (size_t i = 0; i < marks->count; i++) {
        draw_corner(diagram, marks, i, center);
    }
}
