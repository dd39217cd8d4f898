/* Box counts against those that mathematics gives, and the dimension lesson against both. */
#include "fractal/box_count.h"
#include "support/drawn_text.h"

#include <string.h>

/* Whether the inside of a box meets a shape, in a grid of 2^n across. */
typedef bool (*Oracle)(int across, int column, int row);

/* Pascal's triangle modulo 2, with its right angle at the upper left. */
static bool in_right_gasket(int across, int column, int row) {
    return (column & (across - 1 - row)) == 0;
}

/* Whether the box's side lies in the middle third of one of `parts` equal parts of the whole side. */
static bool in_middle_third(int across, int index, int parts) {
    const int third = 3 * parts * index / across;
    return third % 3 == 1 && 3 * parts * (index + 1) <= (third + 1) * across;
}

/* The carpet's holes do not touch, so a box that misses the carpet lies within one of them. */
static bool in_carpet(int across, int column, int row) {
    bool in_hole = false;
    for (int parts = 1; parts < across; parts *= 3) {
        in_hole |= in_middle_third(across, column, parts) && in_middle_third(across, row, parts);
    }
    return !in_hole;
}

/* It lies along the middle line, which belongs to the row above. */
static bool in_cantor_set(int across, int column, int row) {
    return row == across / 2 && in_carpet(across, column, column);
}

/* In units of a box. A triangle's sides belong to the gasket, so once it is too small to hold the box, the
 * gasket meets the box just if the solid triangle does. */
static bool meets_triangle(Box box, Vec2 corner, double side) {
    const double slope = sqrt(3);
    const double lowest = larger(box.min.y - corner.y, 0) / slope;
    if (box.max.y <= corner.y || lowest >= side / 2 || box.max.x <= corner.x + lowest ||
        box.min.x >= corner.x + side - lowest) {
        return false;
    }
    return side <= 1 || meets_triangle(box, corner, side / 2) ||
           meets_triangle(box, vec_add(corner, (Vec2){side / 2, 0}), side / 2) ||
           meets_triangle(box, vec_add(corner, (Vec2){side / 4, side * slope / 4}), side / 2);
}

static bool in_gasket(int across, int column, int row) {
    const Box box = {{column, row}, {column + 1, row + 1}};
    return meets_triangle(box_grow(box, -1e-9), (Vec2){0, across * (1 - sqrt(3) / 2) / 2}, across);
}

static int count_by(Oracle oracle, int across) {
    int count = 0;
    for (int i = 0; i < across * across; i++) {
        count += oracle(across, i % across, i / across);
    }
    return count;
}

typedef struct Known {
    const char *system;
    Oracle oracle;
} Known;

static const Known known[] = {{"gasket", in_gasket},
                              {"carpet", in_carpet},
                              {"sierpinski-right", in_right_gasket},
                              {"cantor", in_cantor_set}};

static BoxGrid counted(const char *system, size_t across) {
    const Figure figure = figure_of(system);
    BoxGrid grid = {across, 0, lasting(across * across, sizeof(bool))};
    REQUIRE(box_count(&figure, &grid));
    return grid;
}

Test(dimension, each_box_is_held_just_if_the_shape_enters_it) {
    for (const Known *shape = known; shape < known + COUNT_OF(known); shape++) {
        const BoxGrid fine = counted(shape->system, 256);
        for (int across = 2; across <= 256; across *= 2) {
            BoxGrid grid = {(size_t)across, 0, lasting((size_t)across * (size_t)across, sizeof(bool))};
            box_count_coarsen(&fine, &grid);
            int wrong = 0;
            for (int i = 0; i < across * across; i++) {
                wrong += grid.held[i] != shape->oracle(across, i % across, i / across);
            }
            check_between(wrong, 0, 0, format("wrong boxes of %s at %d", shape->system, across), __FILE__,
                          __LINE__);
            EXPECT_EQUAL(grid.count, count_by(shape->oracle, across));
        }
    }
}

Test(dimension, a_grid_that_fits_the_copies_counts_them) {
    EXPECT_EQUAL(counted("sierpinski-right", 512).count, pow(3, 9));
    EXPECT_EQUAL(counted("carpet", 243).count, pow(8, 5));
    EXPECT_EQUAL(counted("vicsek", 243).count, pow(5, 5));
    EXPECT_EQUAL(counted("cantor-dust", 243).count, pow(4, 5));
    EXPECT_EQUAL(counted("cantor", 243).count, pow(2, 5));
}

Test(dimension, lines_points_overlaps_and_unlikely_maps_are_counted_right) {
    EXPECT_EQUAL(counted("{corners: [[0, 0], [1, 1]]}", 100).count, 100);
    // A line passes through as many boxes as columns and rows, less one, unless it meets a corner.
    EXPECT_EQUAL(counted("{corners: [[0, 0], [1, 1/pi]]}", 101).count, 101 + 33 - 1);
    EXPECT_EQUAL(counted("{maps: [[0.5, 0, 0, 0.5, 3, 1]]}", 64).count, 1);
    EXPECT_EQUAL(counted("{corners: 4, ratio: 0.15}", 64).count, 64 * 64);
    EXPECT_EQUAL(counted("{from: carpet, change: [{map: 1, weight: 1e-9}]}", 81).count, pow(8, 4));
    EXPECT_EQUAL(counted("{from: carpet, change: [{map: 2, weight: 0}]}", 81).count, pow(7, 4));
}

/* Where no formula is known, a long chaos game can only find fewer. */
Test(dimension, a_chaos_game_finds_nearly_all_of_the_boxes_and_no_others) {
    static const char *const systems[] = {"fern", "dragon", "spiral", "maple"};
    enum { ACROSS = 32, STEPS = 1000000, SETTLING = 1000 };
    for (size_t i = 0; i < COUNT_OF(systems); i++) {
        const BoxGrid grid = counted(systems[i], ACROSS);
        const Figure figure = figure_of(systems[i]);
        const Affine to_grid = affine_fitting(figure.extent.bounds, ACROSS);
        bool visited[ACROSS * ACROSS] = {0};
        Random random = {i + 1};
        Vec2 point = {0, 0};
        double found = 0;
        for (int step = -SETTLING; step < STEPS; step++) {
            point = affine_apply(figure.ifs.maps[ifs_choose(figure.ifs, random_unit(&random))].affine, point);
            const Vec2 at = affine_apply(to_grid, point);
            const int box = (int)clamp(at.y + ACROSS / 2.0, 0, ACROSS - 1) * ACROSS +
                            (int)clamp(at.x + ACROSS / 2.0, 0, ACROSS - 1);
            if (step >= 0 && !visited[box]) {
                check_true(grid.held[box], systems[i], __FILE__, __LINE__);
                visited[box] = true;
                found++;
            }
        }
        check_between(found / (double)grid.count, 0.97, 1, systems[i], __FILE__, __LINE__);
    }
}

Test(dimension, what_cannot_be_counted_is_named) {
    EXPECT_CONTAINS(errors_of("layers: [{type: boxes, system: silk}]"), "need affine maps");
    EXPECT_CONTAINS(errors_of("layers: [{type: boxes, system: {0s: fern, 1s: maple}}]"), "do not change");
    EXPECT_CONTAINS(errors_of("layers: [{type: boxes, system: fern, split: 3, depth: 6}]"),
                    "729 boxes across");
    scene_of(
        "layers: [{type: boxes, system: {maps: [[0.3, 0, 0, 0.3, 0, 1, 9], [1.1, 0, 0, 1.1, 1, 0, 1]]}}]",
        "");
    EXPECT_CONTAINS(take_messages(), "counted on a sample");
}

enum { COARSEST = 2, FINEST = 7 };

/* The exact counts of one shape, by depth, and how far a lesson has come with them. */
typedef struct Counting {
    double exact[FINEST + 1];
    double slope;
    int depth;
    double lit;
    bool slope_shown;
} Counting;

static Counting counting_of(Oracle oracle) {
    Counting counting = {.depth = COARSEST};
    double moment = 0;
    double inertia = 0;
    for (int depth = COARSEST; depth <= FINEST; depth++) {
        const double offset = depth - (COARSEST + FINEST) / 2.0;
        counting.exact[depth] = count_by(oracle, 1 << depth);
        moment += offset * log2(counting.exact[depth]);
        inertia += offset * offset;
    }
    counting.slope = moment / inertia;
    return counting;
}

/* The count rises to the exact one, and only then are the boxes cleared and split. */
static void follow_count(const FrameText *frame, double across, double lit, Counting *counting) {
    if (across != 1 << counting->depth) {
        REQUIRE_IN(frame, counting->lit == counting->exact[counting->depth] && counting->depth < FINEST);
        counting->depth++;
        counting->lit = 0;
    }
    REQUIRE_IN(frame, across == 1 << counting->depth);
    const double exact = counting->exact[counting->depth];
    REQUIRE_IN(frame, (lit >= counting->lit && lit <= exact) || (lit == 0 && counting->lit == exact));
    counting->lit = larger(lit, counting->lit);
}

static void check_formulas(const FrameText *frame, Counting *counting) {
    for (int i = 1; frame_formula(frame, i); i++) {
        const char *formula = frame_formula(frame, i);
        if (string_starts_with(formula, "slope \u2248 ") && !isnan(figure_in(formula, 0))) {
            REQUIRE_IN(frame, counting->depth == FINEST && counting->lit == counting->exact[FINEST]);
            REQUIRE_IN(frame, fabs(figure_in(formula, 0) - counting->slope) <= 0.005 + 1e-9);
            counting->slope_shown = true;
        }
        const char *value = strstr(formula, "log 3 / log 2 \u2248 1");
        REQUIRE_IN(frame, !value || fabs(figure_in(value, 2) - log2(3)) < 0.0005);
    }
}

static void read_lesson(const Known *shape) {
    TextReader *reader = text_reader_open("explain-dimension", format("$system=%s", shape->system));
    Counting countings[] = {counting_of(in_gasket), counting_of(shape->oracle)};
    Counting *counting = countings;
    for (FrameText frame; text_reader_next(reader, &frame);) {
        const DrawnText *across = frame_find(&frame, "Across");
        const DrawnText *lit = frame_find(&frame, "Lit:");
        if (across && lit) {
            counting = countings[0].slope_shown ? &countings[1] : counting;
            follow_count(&frame, figure_in(across->text, 0), figure_in(lit->text, 0), counting);
        }
        check_formulas(&frame, counting);
    }
    EXPECT(countings[0].slope_shown && countings[1].slope_shown);
}

Test(dimension, every_frame_of_the_lesson_has_the_true_count_and_slope) {
    for (size_t i = 1; i < COUNT_OF(known); i++) {
        read_lesson(&known[i]);
    }
}

/* The grid is found by its lines, over the two figures. A lit box is tinted yellow, and all else is bluish.
 */
static int lit_in_picture(Picture picture, double bottom, int across) {
    const Picture upper = {picture.rgba, picture.width, (int)bottom};
    Box grid = BOX_EMPTY;
    for (int y = 0; y < upper.height; y++) {
        for (int x = 0; x < upper.width / 2 - upper.width / 32; x++) {
            grid = value_at(upper, x, y, GREEN) > value_at(upper, 0, 0, GREEN) + 5
                       ? box_include(grid, (Vec2){x, y})
                       : grid;
        }
    }
    int lit = 0;
    for (int i = 0; i < across * across; i++) {
        const int row = i / across;
        const int x = (int)lerp(grid.min.x, grid.max.x + 1, (i % across + 0.5) / across);
        const int y = (int)lerp(grid.min.y, grid.max.y + 1, (row + 0.5) / across);
        lit += value_at(upper, x, y, RED) > value_at(upper, x, y, BLUE);
    }
    return lit;
}

Test(dimension, the_picture_has_as_many_lit_boxes_as_the_text_says) {
    TextReader *reader = text_reader_open("explain-dimension", "size=640x360 $system=maple");
    const FrostfernScene *scene = scene_of("explain-dimension", "size=640x360 $system=maple");
    int checked = 0;
    double before = 0;
    for (int step = 0; step < 2 * frostfern_scene_duration(scene); step++) {
        const FrameText frame = text_reader_at(reader, step / 2.0);
        const DrawnText *lit = frame_find(&frame, "Lit:");
        if (!lit || lit->opacity < 1) {
            continue;
        }
        const double count = figure_in(lit->text, 0);
        const double across = count > 0 ? figure_in(frame_find(&frame, "Across")->text, 0) : INFINITY;
        if (across <= 32 && count != before) { // one that stays may be fading
            REQUIRE_IN(&frame,
                       lit_in_picture(draw(scene, frame.time), lit->ink.min.y - 2, (int)across) == count);
            checked++;
        }
        before = count;
    }
    EXPECT(checked > 20);
}
