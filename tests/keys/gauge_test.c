/* What each gauge reads. */
#include "keys/systems.h"
#include "support/key_rows.h"

#define READS(wanted)              \
    {                              \
        { READING, wanted, 0.002 } \
    }

static const KeyRow ifs[] = {
    {"maps", "system: carpet", READS(8)},
    {"dimension", "system: " GASKET, READS(1.585)}, // log(3) / log(2)
    {"dimension", "system: carpet", READS(1.893)},  // log(8) / log(3)
};

static const KeyRow koch[] = {
    {"depth", "depth: 2.25", READS(3)},
    {"done", "depth: 2.75", READS(2)},
    {"depth", "depth: 2.75, whole: true", READS(2)},
    {"segments", "depth: 2", READS(3 * 4 * 4)},
    {"perimeter", "depth: 2", READS(16 / 9.0)},
    {"area", "depth: 2", READS(1 + 1 / 3.0 + 4 / 27.0)},
    {"area", "depth: 1, direction: inward", READS(2 / 3.0)},
};

static const KeyRow lsystem[] = {
    {"depth", "depth: 2.25", READS(3)},
    {"done", "depth: 2.25", READS(2)},
    {"segments", "depth: 3", READS(3 * 3 * 3)},
};

static const KeyRow orbit[] = {
    {"count", "count: 7.75", READS(7)},
    // A whole turn for each step, and then the step's random number.
    {"roll", "count: 0", READS(0)},
    {"roll", "count: 5", {{READING, 5.5, 0.499}}},
    // They start a side apart, and each step halves that.
    {"gap", "count: 2, from: [-1, 0], twin: [1, 0]", READS(0.5 / 4)},
    {"settled", "", READS(14)}, // 2^13 < 10,000 < 2^14
};

/* Its maps are plain, mirrored and flat. */
#define THREE_KINDS "system: {maps: [[0.5, 0, 0, 0.5, 0, 0], [-0.5, 0, 0, 0.25, 1, 0], [0, 0, 0, 0.5, 0, 1]]}"

static const KeyRow frames[] = {
    {"map", "progress: 0.5", READS(2)},    {"map", "progress: 1", READS(3)},
    {"maps", "progress: 0", READS(3)},     {"area", "progress: 0.5", READS(0.5 * 0.25)},
    {"mirrored", "progress: 0", READS(0)}, {"mirrored", "progress: 0.5", READS(1)},
    {"flat", "progress: 0.5", READS(0)},   {"flat", "progress: 1", READS(1)},
};

static const KeyRow generations[] = {
    {"depth", "depth: 2.4", READS(2)},
    {"depth", "depth: 2.6", READS(3)},
    {"copies", "depth: 4", READS(3 * 3 * 3 * 3)},
    {"done", "depth: 2.6", READS(2)},
    {"done", "depth: 2.9", READS(3)}, // they have landed
    {"done", "depth: 2.9, flight: false", READS(2)},
    {"begun", "depth: 2.1", READS(3)},
    {"copies_done", "depth: 2.6", READS(3 * 3)},
    {"copies_begun", "depth: 2.1", READS(3 * 3 * 3)},
    {"settled", "", READS(9)}, // 2^8 < 500 < 2^9
};

static const RowSet sets[] = {
    {"ifs", GAUGES, "", ROWS(ifs)},
    {"koch", GAUGES, "", ROWS(koch)},
    {"lsystem", GAUGES, "system: {axiom: F, rules: {F: F+F-F}}", ROWS(lsystem)},
    {"orbit", GAUGES, "system: " SQUARE, ROWS(orbit)},
    {"frames", GAUGES, THREE_KINDS, ROWS(frames)},
    {"generations", GAUGES, "system: " GASKET, ROWS(generations)},
};

TEST_ROWS(gauge, sets)

/* No row can say which way chance goes, only that the wheel and the point agree. */
Test(keys, the_roll_points_to_the_map_that_the_orbit_took) {
    enum { STEPS = 12 };
    const FrostfernScene *scene = scene_of(
        "size: 100x100\nduration: 12\nbackground: black\nlayers:\n"
        "- {type: orbit, name: it, count: {0s: 0, 12s: 12}, fit: false, position: [0, -0.7], from: [0, 0],\n"
        "   radius: 0.05, colors: [black], system: &two {maps: [{e: -0.5, p: 1}, {e: 0.5, p: 1}]}}\n"
        "- {type: chances, system: *two, colors: [red, blue], position: [0, 0.4], pointer: it.roll}",
        "");
    int lefts = 0;
    for (int step = 1; step <= STEPS; step++) {
        const Picture picture = draw(scene, step);
        const Picture lower = {picture.rgba + 4 * picture.width * 70, picture.width, 30};
        const bool went_left = centroid_of(lower, GREEN).x < 50; // the ring around the latest point
        const bool red_is_lit = total_of(picture, RED) > total_of(picture, BLUE);
        cr_expect(red_is_lit == went_left, "orbit.roll: at step %d, the wheel shows the other map", step);
        lefts += went_left;
    }
    EXPECT_BETWEEN(lefts, 1, STEPS - 1);
}
