/* Koch curves, L-systems and their grammars. */
#include "support/key_rows.h"

#define ROOT_3 1.7320508
#define TRIANGLE (ROOT_3 / 4)
/* An open line of length 1.2, which runs to the right. */
#define LINE "base: [[-0.6, 0], [0.6, 0]], closed: false, fit: false, stroke_width: 0.02"
#define UNIT_TRIANGLE "base: [[-0.5, -0.3], [0.5, -0.3], [0, sqrt(3) / 2 - 0.3]], fit: false"

static const KeyRow koch[] = {
    {"base: triangle", "", {{AREA, TRIANGLE, 0.005}}, .rival = "base: square"},
    {"base: square", "", {{AREA, 1, 0.005}}},
    {"base: box", "", {{AREA, 0.5, 0.005}, {WIDTH, 1, 0}}},
    {"base: line", "", {{WIDTH, 1, 0.02}, {HEIGHT, BELOW(0.03)}}},
    {"base: {sides: 6}", "", {{AREA, 1.5 * TRIANGLE, 0.005}}},
    // Halfway, each side's share of the perimeter is the mean of a square's and the box's: 5/24 and 7/24.
    {"base: {0s: square, 4s: box}", "", {{AREA, 5 / 7.0, 0.005, .time = 2}}},
    {"closed: false", "base: square, stroke: white, stroke_width: 0.02", {{AREA, 3 * 0.02, 0.002}}},
    // Each step adds 4/9 of what the one before did, starting from a third.
    {"depth: 2", UNIT_TRIANGLE, {{AREA, TRIANGLE *(1 + 1 / 3.0 + 4 / 27.0), 0.003}}},
    {"depth: 0.5", UNIT_TRIANGLE, {{AREA, TRIANGLE *(1 + 1 / 6.0), 0.025}}},
    {"whole: true", "depth: 1.9, " UNIT_TRIANGLE, {{AREA, TRIANGLE *(1 + 1 / 3.0), 0.003}}},
    {"depth: auto", UNIT_TRIANGLE, {{AREA, TRIANGLE * 8 / 5, 0.01}}},
    {"direction: outward", LINE ", depth: 1", {{BOTTOM, -0.2 * ROOT_3, 0.025}, {TOP, 0, 0.015}}},
    {"direction: inward", UNIT_TRIANGLE ", depth: 1", {{AREA, TRIANGLE * 2 / 3, 0.005}}},
    // Four equal segments of length s span 2 s (1 + cos(angle)), and the bump is s sin(angle) high.
    {"angle: 30", LINE ", depth: 1", {{BOTTOM, -0.6 / (1 + ROOT_3 / 2) / 2 - 0.01, 0.012}}},
    {"fill: '#cc0000'", "", {{AREA, 0.8 * TRIANGLE, 0.005, .of = REDS}}},
    {"stroke: red", "base: square, stroke_width: 0.04", {{AREA, 4 * 0.04, 0.003, .of = REDS}}},
    {"stroke_width: 0.12", "base: line, scale: 0.5", {{HEIGHT, 0.12, 0}}},
    {"trim: 0.25", LINE, {{LEFT, -0.6, 0.015}, {RIGHT, -0.3, 0.015}}},
};

/* The pen starts at the middle, and a step is 0.2 long. */
#define REACHES(left, bottom, right, top) \
    { {LEFT, left, 0.02}, {BOTTOM, bottom, 0.02}, {RIGHT, right, 0.02}, {TOP, top, 0.02}, }

static const KeyRow lsystem[] = {
    {"system: {axiom: FF+F}", "", REACHES(0, 0, 0.4, 0.2)},
    {"depth: 2", "system: {axiom: F, rules: {F: F+F}, depth: 0}", REACHES(0, 0, 0.2, 0.2)},
    {"depth: 3", "system: {axiom: X, rules: {X: FX}, depth: 1}", REACHES(0, 0, 0.6, 0)},
    {"angle: 30", "system: {axiom: +FFFF}", {{TILT, 30, 0.5}, {TOP, 0.4, 0.02}}},
    {"stroke: '#cc0000'", "", {{PEAK, 0.8, 0.01, .of = REDS}, {WIDTH, 0.8, 0.03, .of = REDS}}},
    {"palette: [red, blue]", "", {{X, BELOW(0.3), .of = REDS}, {X, ABOVE(0.5), .of = BLUES}}},
    {"colors: [red, blue]",
     "system: numbered.l#three",
     {{BLOBS, 2, 0, .of = REDS}, {BLOBS, 1, 0, .of = BLUES}, {X, 0.3, 0.015, .of = BLUES}}},
    {"stroke_width: 0.1", "", {{HEIGHT, 0.1, 0}}},
    {"trim: 0.25", "", REACHES(0, 0, 0.2, 0)},
    {"trim: 0.5", "system: {axiom: '[+FFFF]FFFF'}", REACHES(0, 0, 0.4, 0.4)},
    {"hold: 0.6", "system: {axiom: X, rules: {X: FX}}, depth: 2.5", REACHES(0, 0, 0.6, 0)},
    {"cursor: 0.5", "stroke: blue", {{X, 0.4, 0.015, .of = REDS}, {RIGHT, BELOW(0.41), .of = BLUES}}},
};

static void write_numbered(void) {
    write_file("numbered.l", "three {\nangle 4\naxiom C0FC1FC2F\n}\n");
}

static const KeyRow grammar[] = {
    {"axiom: F+FF", "", REACHES(0, 0, 0.2, 0.4)},
    {"axiom: F-FF", "", REACHES(0, -0.4, 0.2, 0)},
    {"axiom: F|FFF", "", REACHES(-0.4, 0, 0.2, 0)},
    {"axiom: F!+FF", "", REACHES(0, -0.4, 0.2, 0)},
    {"axiom: F+@0.5F", "", REACHES(0, 0, 0.2, 0.1)},
    {"axiom: 'F[+F]F'", "", REACHES(0, 0, 0.4, 0.2)},
    {"rules: {X: FF+F, x: F}", "axiom: X, depth: 1", REACHES(0, 0, 0.4, 0.2)},
    {"angle: 30", "axiom: +FFFF", {{TILT, 30, 0.5}, {TOP, 0.4, 0.02}}},
    {"draw: AB", "axiom: AB+A", REACHES(0, 0, 0.4, 0.2)},
    {"move: M", "axiom: FMF", {{BLOBS, 2, 0}, {RIGHT, 0.6, 0.02}}},
    {"heading: 120", "axiom: FFFF", REACHES(-0.4, 0, 0, 0.4 * ROOT_3)},
    {"depth: 3", "axiom: X, rules: {X: FX}, depth: 1", REACHES(0, 0, 0.6, 0)},
    {"palette: [red, blue]", "axiom: FFFF", {{X, BELOW(0.3), .of = REDS}, {X, ABOVE(0.5), .of = BLUES}}},
    {"about: A line", "axiom: F", {{DIFFERENCE, 0, 0, .from = ""}}, .inert = true},
};

#define TURTLE(keys) LAYER(200, "type: lsystem, fit: false, scale: 0.2, " keys)

static const RowSet sets[] = {
    {"koch", LAYER(200, "type: koch, @"), "size: 1, depth: 0", ROWS(koch)},
    {"lsystem", TURTLE("@"), "system: {axiom: FFFF}, stroke_width: 0.02", ROWS(lsystem), write_numbered},
    {"grammar", TURTLE("stroke_width: 0.02, system: {@}"), "", ROWS(grammar)},
};

TEST_ROWS(curve, sets)
