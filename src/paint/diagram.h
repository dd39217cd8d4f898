/* Drawing diagrams in a layer's own coordinates: lines, discs and figures, which all scale with the layer. */
#pragma once

#include "paint/layer.h"
#include "paint/text_source.h"
#include "vector/outline.h"

enum { NUMERAL_COUNT = 40 };

/* How far the top of a line lies over the middle of its figures, in line heights. */
#define DIAGRAM_LINE_TOP 0.52

/* The few characters that figures and formulas need, shaped once, so that a table of them is quick to draw.
 */
typedef struct Numerals {
    ShapedText glyphs[NUMERAL_COUNT];
} Numerals;

typedef struct Diagram {
    const Canvas *canvas;
    Affine to_pixels;
    const Numerals *numerals; /* may be NULL where nothing is written */
} Diagram;

/* A figure as text, in room that always suffices. */
typedef struct Digits {
    char text[64];
} Digits;

bool numerals_create(Reader *reader, const Track *font, Numerals *numerals);
/* In line heights. */
double numerals_width(const Numerals *numerals, const char *text);
Digits digits_of(double number, int decimals, const char *suffix);
/* A step between ticks that is near `rough`: 1, 2 or 5 times a power of ten. */
double round_step(double rough);
/* How many it takes to write the multiples of a step. */
int decimals_for(double step, int most);

/* The same diagram with its origin at `origin`, and its unit `unit` long. */
Diagram diagram_within(const Diagram *diagram, Vec2 origin, double unit);
/* One line, `height` high, whose middle is level with `at`. */
void diagram_write(const Diagram *diagram, const char *text, Vec2 at, double height, Align align,
                   Color color);
/* The same for any text, which was shaped to be aligned left. */
void diagram_write_shaped(const Diagram *diagram, const ShapedText *text, Vec2 at, double height, Align align,
                          Color color);
/* At most 8 points. The ink's width is in the diagram's units. */
void diagram_polygon(const Diagram *diagram, const Vec2 *points, size_t count, bool closed, Ink ink);
void diagram_line(const Diagram *diagram, Vec2 from, Vec2 to, Color color, double width);
void diagram_arrow(const Diagram *diagram, Vec2 from, Vec2 to, Color color, double width);
void diagram_box(const Diagram *diagram, Box box, Ink ink);
void diagram_disc(const Diagram *diagram, Vec2 center, double radius, Ink ink);
/* Fills the unit circle between two angles, counter-clockwise. */
void diagram_sector(const Diagram *diagram, double from, double to, Color color);
/* A map's number, counted from 1, on a disc of its color that fits a line of height 1. */
void diagram_badge(const Diagram *diagram, Vec2 center, size_t map, Color color, Theme theme);
/* A matrix's square brackets, to the left and right of the box, for lines of height 1. */
void diagram_brackets(const Diagram *diagram, Box box, Color color);
