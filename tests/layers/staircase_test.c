/* The staircase lesson, in every frame as it is drawn. */
#include "support/drawn_text.h"

#include <criterion/criterion.h>
#include <string.h>

enum { LIMIT = 40 };

/* Digit by digit in base 3, which is not how the layer finds it. */
static double cantor_function(double x, int digits) {
    if (x <= 0 || x >= 1 || digits == 0) {
        return clamp(x, 0, 1);
    }
    const double digit = floor(3 * x);
    return digit == 1 ? 0.5 : digit / 4 + cantor_function(3 * x - digit, digits - 1) / 2;
}

typedef struct Tally {
    int totals[2], powers, lengths, tables;
} Tally;

static void check_formulas(const FrameText *frame, Tally *tally) {
    double step = NAN;
    for (int i = 1; frame_formula(frame, i); i++) {
        const char *formula = frame_formula(frame, i);
        if (string_starts_with(formula, "2 ") && strchr(formula, '=')) {
            step = figure_in(formula, 1);
            REQUIRE_IN(frame, figure_in(formula, 2) == exp2(step));
            tally->powers++;
        } else if (strstr(formula, "\u2248")) {
            REQUIRE_IN(frame, figure_in(formula, 2) == step);
            REQUIRE_IN(frame, fabs(figure_in(formula, 3) - pow(2.0 / 3, step)) <= 0.00005);
            tally->lengths++;
        }
    }
}

static void check_tables(const FrameText *frame, Tally *tally) {
    const double rounding = 0.0005 + 1e-9;
    const DrawnText *pieces = frame_find(frame, "Pieces");
    if (frame_find(frame, "Position")) {
        const bool is_limit = tally->tables > 0;
        const double x = frame_number_after(frame, "Position");
        const double total = frame_number_after(frame, "Total");
        REQUIRE_IN(frame, total >= cantor_function(x - rounding, is_limit ? LIMIT : 2) - rounding);
        REQUIRE_IN(frame, total <= cantor_function(x + rounding, is_limit ? LIMIT : 2) + rounding);
        tally->totals[is_limit]++;
    } else if (pieces && tally->totals[0]) {
        const double step = log2(frame_number_after(frame, "Pieces"));
        const double length = frame_number_after(frame, "Length");
        REQUIRE_IN(frame, step == round(step));
        REQUIRE_IN(frame,
                   length >= pow(2.0 / 3, step) - rounding && length <= pow(2.0 / 3, step - 1) + rounding);
        tally->tables++;
    }
}

Test(staircase, its_figures_are_true_in_every_frame) {
    TextReader *reader = text_reader_open("explain-staircase", "");
    Tally tally = {0};
    for (FrameText frame; text_reader_next(reader, &frame);) {
        check_formulas(&frame, &tally);
        check_tables(&frame, &tally);
    }
    EXPECT(tally.totals[0] > 300 && tally.totals[1] > 300 && tally.tables > 300);
    EXPECT(tally.powers > 200 && tally.lengths == tally.powers);
}

typedef struct Bars {
    double count, length; /* as a share of what they span */
} Bars;

static Bars bars_in_row(Picture picture, int y, double right) {
    Bars bars = {0};
    int peak = 1;
    Box span = BOX_EMPTY;
    for (int x = 1; x < right; x++) {
        const int level = value_at(picture, x, y, RED);
        bars.count += level > 128 && value_at(picture, x - 1, y, RED) <= 128;
        bars.length += level;
        peak = max_int(peak, level);
        span = level > 128 ? box_include(span, (Vec2){x, y}) : span;
    }
    return (Bars){bars.count, bars.length / peak / (box_size(span).x + 1)};
}

Test(staircase, a_row_has_the_pieces_and_the_length_that_stand_beside_it) {
    TextReader *reader = text_reader_open("explain-staircase", "$background=black");
    const FrostfernScene *scene = scene_of("explain-staircase", "$background=black");
    int rows = 0;
    for (int half_seconds = 1; half_seconds < 46; half_seconds++) {
        const FrameText frame = text_reader_at(reader, half_seconds / 2.0);
        const Picture picture = draw(scene, frame.time);
        for (const DrawnText *item = frame.items; item < frame.items + frame.count; item++) {
            if (item->formula % 2 == 0 || !frame_formula(&frame, item->formula + 1)) {
                continue;
            }
            const char *length = frame_formula(&frame, item->formula + 1);
            const Bars bars =
                bars_in_row(picture, (int)box_center(item->ink).y, frame_find(&frame, "Pieces")->ink.min.x);
            REQUIRE_IN(&frame, bars.count == figure_in(item->text, 0));
            REQUIRE_IN(&frame,
                       fabs(bars.length -
                            figure_in(length, 0) / (strchr(length, '/') ? figure_in(length, 1) : 1)) < 0.005);
            rows++;
        }
    }
    EXPECT(rows > 100);
}

Test(staircase, the_graph_is_the_cantor_function) {
    enum { SIDE = 486 };
    const Picture picture = draw_layer(
        SIDE, "type: cantor, size: [2, 0], graph: 2, position: [0, -1], depth: 30, stroke_width: 0.008");
    for (int x = 3; x < SIDE; x += 7) {
        int top = 0;
        while (top < SIDE && value_at(picture, x, top, ALPHA) < 128) {
            top++;
        }
        EXPECT_BETWEEN(SIDE - top, SIDE * cantor_function((x - 1.0) / SIDE, LIMIT) - 1,
                       SIDE * cantor_function((x + 3.0) / SIDE, LIMIT) + 2);
    }
}
