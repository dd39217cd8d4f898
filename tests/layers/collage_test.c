/* The collage lesson, against measures that are taken here from its outline and its maps. */
#include "fractal/shapes.h"
#include "paint/members.h"
#include "property/polygon.h"
#include "scene/scene.h"
#include "support/drawn_text.h"
#include "support/files.h"
#include "system/system.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(collage_lesson, .init = enter_scratch, .fini = leave_scratch);

enum { MAPS = 7, SAMPLES = 3600 };

static const Track *track_named(const Layer *layer, const char *key) {
    size_t index = 0;
    while (!string_equals(layer->own.table->properties[index].key, key)) {
        index++;
    }
    return &layer->own.tracks[index];
}

static bool encloses(const Polyline *outline, Vec2 point) {
    bool inside = false;
    for (size_t i = 0; i < outline->count; i++) {
        const Vec2 a = outline->points[i];
        const Vec2 b = outline->points[(i + 1) % outline->count];
        inside ^=
            (a.y > point.y) != (b.y > point.y) && point.x < lerp(a.x, b.x, (point.y - a.y) / (b.y - a.y));
    }
    return inside;
}

/* The leaf, and then its copies. */
typedef struct Outlines {
    Polyline items[MAPS + 1];
} Outlines;

static Outlines outlines_of(const FrostfernScene *scene) {
    const Layer *layer = layer_members(scene->layers->items[1], 0)->items[0];
    const Ifs ifs = track_named(layer, "system")->value.system->ifs;
    REQUIRE(ifs.count == MAPS);
    Outlines outlines = {0};
    for (size_t i = 0; i <= MAPS; i++) {
        track_polygon(track_named(layer, "points"), 0, &outlines.items[i]);
        polyline_smooth(&outlines.items[i], true);
        polyline_transform(&outlines.items[i], i ? ifs.maps[i - 1].affine : AFFINE_IDENTITY);
    }
    return outlines;
}

/* Spread evenly over the square from -1 to 1. */
static Vec2 sample(int index) {
    return (Vec2){2 * fmod(index * 0.6180339887, 1) - 1, 2 * (index + 0.5) / SAMPLES - 1};
}

static double distance_to(const Polyline *outlines, size_t count, Vec2 point) {
    double least = INFINITY;
    for (const Polyline *outline = outlines; outline < outlines + count; outline++) {
        if (encloses(outline, point)) {
            return 0;
        }
        for (size_t i = 0; i < outline->count; i++) {
            least = smaller(vec_length(vec_sub(outline->points[i], point)), least);
        }
    }
    return least;
}

static double covered_by(const Outlines *outlines, size_t copies) {
    double area = 0;
    double covered = 0;
    for (int i = 0; i < SAMPLES; i++) {
        bool under = false;
        const bool inside = encloses(outlines->items, sample(i));
        for (size_t copy = 1; copy <= copies && inside && !under; copy++) {
            under = encloses(&outlines->items[copy], sample(i));
        }
        area += inside;
        covered += under;
    }
    return covered / area;
}

/* Here the farthest points lie on the outlines. */
static double gap_of(const Outlines *outlines) {
    const Polyline *leaf = outlines->items;
    double gap = 0;
    for (size_t i = 0; i < leaf->count; i += 4) {
        gap = larger(distance_to(leaf + 1, MAPS, leaf->points[i]), gap);
        for (size_t copy = 1; copy <= MAPS; copy++) {
            gap = larger(distance_to(leaf, 1, leaf[copy].points[i]), gap);
        }
    }
    return gap / box_longer_side(box_of_points(leaf->points, leaf->count));
}

typedef struct Findings {
    double maps, ratio;
    double gaps[2], widest[2]; /* the collage's and the attractor's */
    double covered[IFS_MOST_MAPS + 1];
    int rounds, theorems;
} Findings;

static int count_of(const char *text, char letter) {
    int count = 0;
    for (; *text; text++) {
        count += *text == letter;
    }
    return count;
}

static void check_counts(const FrameText *frame, Findings *found) {
    const double copies = frame_number_after(frame, "Copies");
    const char *formula = frame_formula(frame, 1);
    if (frame_find(frame, "They cover")) {
        const double covered = frame_number_after(frame, "They cover") / 100;
        REQUIRE_IN(frame, copies == found->maps || copies == found->maps + 1);
        REQUIRE_IN(frame, copies == found->maps ? covered == found->covered[(int)copies]
                                                : covered >= found->covered[(int)copies - 1]);
        found->maps = copies;
        found->covered[(int)copies] = covered;
    } else if (formula && !isnan(copies)) {
        const int round = count_of(formula, '(');
        const double parts = copies / pow(found->maps, round - 1);
        REQUIRE_IN(frame, round == 2 ? parts == floor(parts) && parts <= found->maps : parts == found->maps);
        found->rounds = round;
    } else if (formula && strstr(formula, "\u22c3")) {
        REQUIRE_IN(frame, figure_in(formula, 0) == found->maps || figure_in(formula, 1) == found->maps);
    }
}

/* The theorem holds for every collage, and a disordered one has no larger ratio. */
static void check_gaps(const FrameText *frame, Findings *found) {
    const double rounding = 0.5;
    if (frame_find(frame, "Collage: gap")) {
        for (int i = 0; i < 2; i++) {
            found->gaps[i] = figure_in(frame_find(frame, i ? "Attractor: gap" : "Collage: gap")->text, 0);
            found->widest[i] = larger(found->gaps[i], found->widest[i]);
        }
        REQUIRE_IN(frame, found->gaps[1] - rounding <= (found->gaps[0] + rounding) / (1 - found->ratio));
    }
    for (int i = 1; frame_formula(frame, i); i++) {
        const char *formula = frame_formula(frame, i);
        if (strchr(formula, '%')) {
            REQUIRE_IN(frame,
                       figure_in(formula, 0) == found->gaps[1] && figure_in(formula, 1) == found->gaps[0]);
            REQUIRE_IN(frame, figure_in(formula, 0) <= figure_in(formula, 1) / (1 - figure_in(formula, 3)));
            REQUIRE_IN(frame, figure_in(formula, 3) <= found->ratio + 0.005);
            found->theorems++;
        }
    }
}

static const Findings *read_lesson(TextReader *reader, double ratio) {
    Findings *found = lasting(1, sizeof *found);
    found->ratio = ratio;
    for (FrameText frame; text_reader_next(reader, &frame);) {
        frame_require_legible(&frame);
        check_counts(&frame, found);
        check_gaps(&frame, found);
    }
    EXPECT(found->rounds == 4 && found->theorems > 20);
    EXPECT(found->widest[0] > found->gaps[0] && found->widest[1] > found->gaps[1]);
    return found;
}

Test(collage_lesson, the_figures_of_the_leaf_are_true_in_every_frame) {
    TextReader *reader = text_reader_open("explain-collage", "");
    const Findings *found = read_lesson(reader, 0.636);
    Outlines outlines = outlines_of(text_reader_scene(reader));
    EXPECT_EQUAL(found->maps, MAPS);
    EXPECT_NEAR(found->gaps[0] / 100, gap_of(&outlines), 0.009);
    for (size_t i = 0; i <= MAPS; i++) {
        EXPECT_NEAR(found->covered[i], covered_by(&outlines, i), 0.015);
    }
    for (size_t i = 0; i <= MAPS; i++) {
        polyline_free(&outlines.items[i]);
    }
    EXPECT(found->gaps[1] <= 5 && found->widest[1] >= 15);
}

/* Four halves cover a rectangle exactly. */
Test(collage_lesson, a_photo_takes_the_place_of_the_leaf) {
    write_file("bar.svg", "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 60 60'>"
                          "<rect x='5' y='25' width='40' height='30' fill='teal'/></svg>");
    const Findings *found =
        read_lesson(text_reader_open("explain-collage", "fps=5 $photo=bar.svg $copies=4"), 0.6);
    EXPECT_EQUAL(found->maps, 4);
    for (int i = 1; i <= 4; i++) {
        EXPECT_NEAR(found->covered[i], i / 4.0, 0.06);
    }
    EXPECT_BETWEEN(found->gaps[1], 0, 4);
}

Test(collage_lesson, with_no_keys_it_is_the_first_step_of_the_gasket) {
    const double triangle = 90 * 45 / 2.0;
    EXPECT_NEAR(total_of(draw_layer(100, "type: collage, fill: none, stroke: none"), ALPHA) / triangle,
                0.75 * 0.62, 0.03);
}

Test(collage_lesson, mistakes_are_named) {
    EXPECT_CONTAINS(errors_of("layers: [{type: collage, picture: gone.png}]"), "gone.png");
    EXPECT_CONTAINS(errors_of("layers: [{type: collage, system: fern, points: [[0, 0], [1, 0], [2, 0]]}]"),
                    "encloses nothing");
    EXPECT_CONTAINS(errors_of("layers: [{type: collage, system: {0s: fern, 1s: dragon}}]"),
                    "cannot change over time");
    EXPECT_CONTAINS(errors_of("layers: [{type: collage, system: fern, depth: 2, disorder: {0s: 0, 1s: 1}}]"),
                    "only at depth 1");
    EXPECT_CONTAINS(
        errors_of(
            "layers: [{type: collage, system: {maps: [[0, 1.2, 0.1, 0, 0, 0], [0.3, 0, 0, 0.3, 1, 0]]}}]"),
        "stretches by 1.2");
    EXPECT_CONTAINS(shell("frostfern explain collage --system fern").err, "takes no --system");
    EXPECT_CONTAINS(shell("frostfern explain collage --photo gone.png --at 0 -o a.png").err, "gone.png");
}
