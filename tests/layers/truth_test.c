/* What the lessons say in each frame, against the mathematics. */
#include "paint/members.h"
#include "scene/scene.h"
#include "support/drawn_text.h"
#include "support/measures.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

/* The square is the smallest picture, and the menorah has a long list of maps. */
static const char *const cases[] = {"$system=fern", "$system=carpet size=720x1280",
                                    "$system=sierpinski size=720x720", "$system=menorah size=720x720"};

static const char *system_of(const char *settings) {
    const char *name = strchr(settings, '=') + 1;
    return format("%.*s", (int)strcspn(name, " "), name);
}

/* A figure as it is printed, and the worth of its last digit, which is 0 in a fraction. */
typedef struct Printed {
    double value, unit;
} Printed;

static Printed printed(const char *text) {
    const double value = figure_in(text, 0);
    const double scale = strchr(text, '%') ? 0.01 : 1;
    if (strchr(text, '/')) {
        return (Printed){value / figure_in(text, 1), 0};
    }
    if (strstr(text, " \u00d7 10")) {
        return (Printed){value * scale, pow(10, floor(log10(value) + 1e-9) - 1) * scale};
    }
    const char *point = strchr(text, '.');
    return (Printed){value * scale, pow(0.1, point ? (double)strspn(point + 1, "0123456789") : 0) * scale};
}

/* By at most so many of its last digit. */
static bool is_within(const char *text, double low, double high, double digits) {
    const Printed figure = printed(text);
    const double slack = digits * figure.unit + 1e-9 * fabs(high);
    return figure.value >= low - slack && figure.value <= high + slack;
}

static bool rounds(const char *text, double wanted) {
    return is_within(text, wanted, wanted, 0.5);
}

/* Both ends of "2 → 3", or a single figure twice. */
typedef struct Change {
    double from, to;
} Change;

static Change change_in(const char *text) {
    return (Change){figure_in(text, 0), figure_in(text, strstr(text, "\u2192") != NULL)};
}

/* `em` starts as 0. */
static void require_one_size(const FrameText *frame, const DrawnText *text, double *em) {
    *em = *em > 0 ? *em : text->em;
    REQUIRE_IN(frame, fabs(text->em - *em) < 1e-6);
}

/* Koch */

/* A step's new bumps add 4/9 of the area that the last ones did. */
typedef struct Outline {
    double edges, final_gain;
} Outline;

static void check_koch_step(const FrameText *frame, const char *step_text, const char *segments,
                            const char *length, double edges) {
    const Change step = change_in(step_text);
    REQUIRE_IN(frame, step.to == step.from || step.to == step.from + 1);
    REQUIRE_IN(frame, figure_in(segments, 0) == edges * pow(4, step.to));
    REQUIRE_IN(frame, is_within(length, pow(4.0 / 3, step.from), pow(4.0 / 3, step.to), 0.5));
}

Test(truth, koch_has_the_perimeter_and_area_of_its_step) {
    // The box's sides are 2 and 1, and an edge of length 1 gains sqrt(3)/20 in the limit.
    const Outline triangle = {3, 3.0 / 5};
    const Outline box = {4, sqrt(3) / 4};
    TextReader *reader = text_reader_open("explain-koch", "");
    const Outline *outline = &triangle;
    double deepest = 0;
    double em = 0;
    int curves = 0;
    for (FrameText frame; text_reader_next(reader, &frame);) {
        const DrawnText *cells = frame_find(&frame, "Step");
        if (cells && frame_find(&frame, "Length")) {
            check_koch_step(&frame, cells[3].text, cells[4].text, cells[5].text, 1);
            curves++;
        } else if (cells) {
            const Change step = change_in(cells[1].text);
            outline = step.to < deepest ? &box : outline;
            deepest = larger(step.to, deepest);
            check_koch_step(&frame, cells[1].text, cells[3].text, cells[5].text, outline->edges);
            const double limit = 1 + outline->final_gain;
            REQUIRE_IN(&frame, is_within(cells[7].text, limit - outline->final_gain * pow(4.0 / 9, step.from),
                                         limit - outline->final_gain * pow(4.0 / 9, step.to), 0.5));
            REQUIRE_IN(&frame, figure_in(cells[7].text, 0) < limit); // it only nears that
            require_one_size(&frame, cells, &em);
        }
    }
    EXPECT(curves > 0 && deepest >= 10 && outline == &box);
}

/* The copy machine */

Test(truth, each_round_multiplies_the_copies_by_the_number_of_maps) {
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const double maps = (double)figure_of(system_of(cases[i])).ifs.count;
        TextReader *reader = text_reader_open("explain-copy-machine", cases[i]);
        double em = 0;
        for (FrameText frame; text_reader_next(reader, &frame);) {
            frame_require_legible(&frame);
            const DrawnText *cells = frame_find(&frame, "Round");
            if (cells) {
                const Change round = change_in(cells[1].text);
                REQUIRE_IN(&frame, rounds(cells[3].text, pow(maps, round.from)));
                REQUIRE_IN(&frame,
                           round.to == round.from || change_in(cells[3].text).to == pow(maps, round.to));
                require_one_size(&frame, cells, &em);
            }
        }
        EXPECT(em > 0);
    }
}

static int blobs_in(Picture picture, Box region) {
    Levels levels = levels_of(picture, ANY_HUE, region);
    const int blobs = levels_blobs(&levels);
    free(levels.values);
    return blobs;
}

/* The copies of Cantor's dust lie apart, so they can be counted in the picture. */
Test(truth, the_copies_that_are_counted_are_those_in_the_picture) {
    enum { MOST_COUNTED = 64 };
    TextReader *reader = text_reader_open("explain-copy-machine", "$system=cantor-dust fps=3");
    const FrostfernScene *scene = scene_of("explain-copy-machine", "$system=cantor-dust size=384x216");
    Change copies = {1, 1};
    int landed = 0;
    int flying = 0;
    for (FrameText frame; copies.to <= MOST_COUNTED && text_reader_next(reader, &frame);) {
        copies = change_in(frame_find(&frame, "Round")[3].text);
        const int blobs = blobs_in(draw(scene, frame.time), (Box){{-1.75, -0.7}, {-0.05, 1}});
        // In flight they pass over each other.
        REQUIRE_IN(&frame, copies.to > MOST_COUNTED ||
                               (copies.from == copies.to ? blobs == copies.to : blobs <= copies.to));
        landed += copies.from == copies.to && copies.to > 1;
        flying += copies.from < copies.to;
    }
    EXPECT(landed >= 3 && flying >= 3);
}

Test(truth, two_results_stay_apart_in_a_story) {
    const FrostfernScene *scene = scene_of("explain-copy-machine", "$system=carpet size=135x240");
    EXPECT_EQUAL(blobs_in(draw(scene, frostfern_scene_duration(scene)), (Box){{-1, -1.38}, {1, 1.55}}), 2);
}

/* Lists of maps */

/* From `row` on, each row has a map's number, `columns` of its coefficients and its chance. */
static void check_listed_maps(const FrameText *frame, const DrawnText *row, size_t columns, Ifs ifs) {
    double shown = 0;
    double unlisted = 1;
    size_t listed = 0;
    for (; listed < ifs.count && !string_starts_with(row[1].text, "more"); listed++, row += columns + 2) {
        const double number = figure_in(row->text, 0);
        REQUIRE_IN(frame, number >= 1 && number <= (double)ifs.count);
        const IfsMap *map = &ifs.maps[(size_t)number - 1];
        const Affine m = map->affine;
        const double numbers[] = {m.a, m.b, m.c, m.d, m.e, m.f};
        for (size_t i = 0; i < columns; i++) {
            REQUIRE_IN(frame, rounds(row[1 + i].text, numbers[i]));
        }
        REQUIRE_IN(frame, is_within(row[1 + columns].text, map->weight, map->weight, 0.999));
        shown += printed(row[1 + columns].text).value;
        unlisted -= map->weight;
    }
    if (listed < ifs.count) {
        REQUIRE_IN(frame, figure_in(row->text, 0) == (double)(ifs.count - listed));
        REQUIRE_IN(frame, is_within(row[2].text, unlisted, unlisted, 0.999));
        shown += printed(row[2].text).value;
    }
    REQUIRE_IN(frame, fabs(shown - 1) < 1e-9);
}

/* The last of the heads a to f and p. */
static const DrawnText *last_head(const FrameText *frame) {
    const DrawnText *head = frame_find(frame, "p");
    return head && !head->text[1] ? head : NULL;
}

/* The wheel's legend starts with the badge before the first chance. */
static const DrawnText *legend_of(const FrameText *frame) {
    size_t chance = 1;
    while (chance < frame->count && !strpbrk(frame->items[chance].text, "%/")) {
        chance++;
    }
    REQUIRE_IN(frame, chance < frame->count);
    return &frame->items[chance - 1];
}

Test(truth, the_wheel_has_the_chances_of_the_system_and_twins_close_in) {
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Ifs ifs = figure_of(system_of(cases[i])).ifs;
        const bool is_carpet = string_equals(system_of(cases[i]), "carpet");
        TextReader *reader = text_reader_open("explain-chaos-game", cases[i]);
        double em = 0;
        Printed first_gap = {0};
        for (FrameText frame; text_reader_next(reader, &frame);) {
            frame_require_legible(&frame);
            const DrawnText *steps = frame_find(&frame, "Steps");
            const DrawnText *gap = frame_find(&frame, "Distance");
            if (gap) {
                first_gap = first_gap.value > 0 ? first_gap : printed(gap[1].text);
                const double third = pow(3, -figure_in(steps[1].text, 0));
                REQUIRE_IN(&frame, figure_in(gap[1].text, 0) > 0); // these maps never join two points
                REQUIRE_IN(&frame,
                           !is_carpet || is_within(gap[1].text, (first_gap.value - first_gap.unit) * third,
                                                   (first_gap.value + first_gap.unit) * third, 0.5));
            } else if (steps) {
                check_listed_maps(&frame, legend_of(&frame), 0, ifs);
            }
            if (steps) {
                require_one_size(&frame, steps, &em);
            }
        }
        EXPECT(em > 0 && first_gap.value > 0);
    }
}

static void check_one_map(const FrameText *frame, const DrawnText *title, Ifs ifs) {
    const double number = figure_in(title->text, 0);
    REQUIRE_IN(frame,
               number >= 1 && number <= (double)ifs.count && figure_in(title->text, 1) == (double)ifs.count);
    REQUIRE_IN(frame, figure_in(title[1].text, 0) == number);
    const Affine m = ifs.maps[(size_t)number - 1].affine;
    const DrawnText *matrix = frame_find(frame, "=") + 1; // column by column
    const DrawnText *shift = frame_find(frame, "+") + 1;
    REQUIRE_IN(frame,
               rounds(matrix[0].text, m.a) && rounds(matrix[1].text, m.c) && rounds(shift[0].text, m.e));
    REQUIRE_IN(frame,
               rounds(matrix[2].text, m.b) && rounds(matrix[3].text, m.d) && rounds(shift[1].text, m.f));
    const double determinant = m.a * m.d - m.b * m.c;
    const char *area = frame_find(frame, "The frame keeps")->text;
    REQUIRE_IN(frame, rounds(area, fabs(determinant)) && (figure_in(area, 0) == 0) == (determinant == 0));
    REQUIRE_IN(frame, !frame_find(frame, "It is flipped") == !(determinant < 0));
    REQUIRE_IN(frame, !frame_find(frame, "It is squashed") == !(determinant == 0));
}

Test(truth, self_similarity_shows_each_map_as_it_is) {
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Ifs ifs = figure_of(system_of(cases[i])).ifs;
        TextReader *reader = text_reader_open("explain-self-similarity", cases[i]);
        double em = 0;
        int tables = 0;
        for (FrameText frame; text_reader_next(reader, &frame);) {
            frame_require_legible(&frame);
            if (frame_find(&frame, "Map ")) {
                check_one_map(&frame, frame_find(&frame, "Map "), ifs);
                require_one_size(&frame, frame_find(&frame, "="), &em);
            }
            if (last_head(&frame)) {
                check_listed_maps(&frame, last_head(&frame) + 1, 6, ifs);
                tables++;
            }
        }
        EXPECT(em > 0 && tables > 0);
    }
}

/* The colored attractor of the section that shows. */
static const Layer *attractor_at(const FrostfernScene *scene, double time) {
    const Layer *sequence = scene->layers->items[1];
    Painter painter = {.time = time};
    const size_t section = sequence->type->members(sequence, &painter, 1).shown;
    return layer_members(sequence, section)->items[1];
}

Test(truth, morphing_lists_the_system_that_it_draws) {
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        TextReader *reader = text_reader_open("explain-morphing", cases[i]);
        double em = 0;
        for (FrameText frame; text_reader_next(reader, &frame);) {
            frame_require_legible(&frame);
            if (last_head(&frame)) {
                Ifs ifs;
                const Layer *drawn = attractor_at(text_reader_scene(reader), frame.time);
                REQUIRE(system_track_ifs_at(&drawn->system, frame.time, &ifs, &(Report){0}));
                check_listed_maps(&frame, last_head(&frame) + 1, 6, ifs);
                require_one_size(&frame, last_head(&frame), &em);
                ifs_free(&ifs);
            }
        }
        EXPECT(em > 0);
    }
}

Test(truth, the_mark_in_the_frame_stands_out_from_a_carpet_in_either_theme) {
    static const char *const themes[] = {"dark", "light"};
    for (size_t i = 0; i < COUNT_OF(themes); i++) {
        const FrostfernScene *scene =
            scene_of(format("{size: 400x400, theme: %s, layers: [{type: frames, system: carpet, size: 1.5, "
                            "progress: 0, stroke_width: {0s: 0, 1s: 0.007}}]}",
                            themes[i]),
                     "");
        const Picture plain = draw(scene, 0);
        const Picture marked = draw(scene, 1);
        // The upright of the L is 0.07 of the side in from the left, and 0.2 of it high.
        int changed = 0;
        for (int y = 275; y < 325; y++) {
            changed += abs(value_at(marked, 70, y, GREEN) - value_at(plain, 70, y, GREEN)) > 80;
        }
        EXPECT_EQUAL(changed, 50);
    }
}
