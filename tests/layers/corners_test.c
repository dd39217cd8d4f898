/* The corners lesson: the die's pips, the lit letter and the jump agree, in the picture itself. */
#include "support/drawn_text.h"
#include "support/measures.h"

#include <stdlib.h>
#include <string.h>

enum { WIDTH = 640, HEIGHT = 360, ROLLS = 9 };

static Vec2 on_stage(Vec2 pixel) {
    return (Vec2){(2 * pixel.x - WIDTH) / HEIGHT, 1 - 2 * pixel.y / HEIGHT};
}

static bool is_letter(const DrawnText *item) {
    return !item->formula && strlen(item->text) == 1 && g_ascii_isupper(item->text[0]);
}

/* Among the corners or in the legend, the letter that is lit while the others are dim. NULL for none. */
static const DrawnText *lit_letter(const FrameText *frame, bool in_legend) {
    const DrawnText *lit = NULL;
    int bright = 0;
    for (const DrawnText *item = frame->items; item < frame->items + frame->count; item++) {
        if (is_letter(item) && (item->ink.min.x > 0.6 * WIDTH) == in_legend && item->opacity > 0.6) {
            lit = item;
            bright++;
        }
    }
    return bright == 1 ? lit : NULL;
}

/* The die is the first thing to the right of the polygon, and its pips are its holes. */
static int pips_of_die(Picture picture) {
    Levels around = levels_of(picture, ANY_HUE, (Box){{0.25, -0.1}, {1.2, 0.7}});
    const double left = levels_bounds(&around).min.x;
    free(around.values);
    Levels edge = levels_of(picture, ANY_HUE, (Box){{left, -0.1}, {left + 0.1, 0.7}});
    const Box side = levels_bounds(&edge);
    free(edge.values);
    const Box die = {side.min, {left + box_size(side).y, side.max.y}};
    Levels face = levels_of(picture, ANY_HUE, box_grow(die, -0.1 * box_size(die).y));
    const double peak = levels_peak(&face);
    for (int i = 0; i < face.width * face.height; i++) {
        face.values[i] = face.values[i] < peak / 2;
    }
    const int pips = levels_blobs(&face);
    free(face.values);
    return pips;
}

/* The ring around the point is the whitest thing among the corners. */
static Vec2 point_of_game(Picture picture) {
    Levels ring = levels_of(picture, WHITES, (Box){{-1.7, -0.65}, {0.1, 0.95}});
    const double peak = levels_peak(&ring);
    for (int i = 0; i < ring.width * ring.height; i++) {
        ring.values[i] = ring.values[i] > 0.8 * peak;
    }
    const Vec2 center = box_center(levels_bounds(&ring));
    free(ring.values);
    return center;
}

/* `ratio` is the share of the way that the settings ask for. */
static void watch_rolls(const char *keys, int sides, double ratio) {
    const char *settings = format("size=%dx%d %s", WIDTH, HEIGHT, keys);
    TextReader *reader = text_reader_open_whole("explain-corners", settings);
    const int faces_each = sides == 3 ? 2 : 1;
    Vec2 before = {0, 0};
    Vec2 label = {0, 0};
    bool tumbled = false;
    int rolls = 0;
    for (FrameText frame; rolls < ROLLS && text_reader_next(reader, &frame);) {
        const DrawnText *corner = lit_letter(&frame, false);
        const DrawnText *legend = lit_letter(&frame, true);
        REQUIRE_IN(&frame, !corner || (legend && legend->text[0] == corner->text[0]));
        tumbled |= !legend && frame_number_after(&frame, "Jumps") == rolls;
        if (corner && tumbled) {
            const Picture picture = draw(text_reader_scene(reader), frame.time);
            const Vec2 point = point_of_game(picture);
            REQUIRE_IN(&frame, frame_number_after(&frame, "Jumps") == rolls);
            REQUIRE_IN(&frame, 'A' + (pips_of_die(picture) - 1) / faces_each == corner->text[0]);
            // The whole way would have led to the last corner, whose letter stands 0.096 from it.
            REQUIRE_IN(&frame, !rolls || fabs(vec_length(vec_sub(vec_lerp(before, point, 1 / ratio), label)) -
                                              0.096) < 0.03);
            before = point;
            label = on_stage(box_center(corner->ink));
            tumbled = false;
            rolls++;
        }
    }
    EXPECT_EQUAL(rolls, ROLLS);
}

Test(corners, the_die_picks_the_corner_that_the_point_jumps_toward) {
    watch_rolls("", 3, 0.5);
    watch_rolls("seed=7 $sides=5 $ratio=0.618", 5, 0.618);
    watch_rolls("$sides=6 $ratio=2/3", 6, 2.0 / 3);
}

/* Neighboring copies touch when they are as far apart as they are wide, along the side that joins them. */
static double kissing_ratio(int sides) {
    double width = 1;
    for (int k = 1; 4 * k < sides; k++) {
        width += 2 * cos(2 * PI * k / sides);
    }
    return width / (1 + width);
}

Test(corners, every_frame_has_the_letters_and_the_ratio_that_its_words_claim) {
    static const char *const touching[] = {"...until the copies", "In a hexagon", "The hole"};
    static const char *const halfway[] = {"Three corners", "Try a square", "Its four", "In a pentagon"};
    TextReader *reader = text_reader_open("explain-corners", "");
    int kisses = 0;
    for (FrameText frame; text_reader_next(reader, &frame);) {
        const DrawnText *table = frame_find(&frame, "Corners");
        const double sides = frame_number_after(&frame, "Corners");
        const double ratio = frame_number_after(&frame, "Jump ratio");
        int letters = 0;
        for (size_t i = 0; i < frame.count; i++) {
            letters += is_letter(&frame.items[i]);
        }
        REQUIRE_IN(&frame, !table || letters == sides);
        for (size_t i = 0; table && i < COUNT_OF(halfway); i++) {
            REQUIRE_IN(&frame, !frame_find(&frame, halfway[i]) || ratio == 0.5);
        }
        for (size_t i = 0; table && i < COUNT_OF(touching); i++) {
            const bool claimed = frame_find(&frame, touching[i]);
            REQUIRE_IN(&frame, !claimed || fabs(ratio - kissing_ratio((int)sides)) < 0.0005);
            kisses += claimed;
        }
    }
    EXPECT(kisses > 300);
}

Test(corners, other_polygons_stay_legible) {
    static const char *const settings[] = {"$sides=4 size=720x720", "$sides=12 size=1280x720",
                                           "$sides=7 size=720x1280"};
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        TextReader *reader = text_reader_open("explain-corners", settings[i]);
        for (int step = 0; step < 200; step++) {
            const FrameText frame = text_reader_at(reader, step / 4.0);
            frame_require_legible(&frame);
        }
    }
}

Test(corners, a_game_that_cannot_be_shown_is_refused) {
    EXPECT_CONTAINS(errors_of("layers: [{type: ifs, system: {corners: 1}}]"), "corners: 1 is too small");
    EXPECT_CONTAINS(errors_of("layers: [{type: ifs, system: {corners: 3, ratio: 0}}]"),
                    "ratio: 0 is too small");
    EXPECT_CONTAINS(errors_of("layers: [{type: ifs, system: {corners: 3, word: A}}]"), "just one of");
    EXPECT_CONTAINS(errors_of("layers: [{type: orbit, corners: 1, system: {corners: 27}}]"), "up to 26 maps");
}
