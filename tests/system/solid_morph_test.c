/* Systems in three dimensions that morph and spin. */
#include "fractal/space_pairing.h"
#include "support/files.h"
#include "support/scenes.h"

#include <string.h>

#define HALF "0.5, 0, 0, 0, 0.5, 0, 0, 0, 0.5, "
#define PYRAMID_MAPS                                                                        \
    "maps3d: [[" HALF "0, 1, 0], [" HALF "0.9, -0.4, 0], [" HALF "-0.5, -0.4, 0.8], [" HALF \
    "-0.5, -0.4, -0.8]]"
#define PYRAMID "{" PYRAMID_MAPS "}"
#define FROND_MAPS                                                                                          \
    "maps3d: [[0, 0, 0, 0, 0.18, 0, 0, 0, 0, 0, 0, 0, 0.01], [0.85, 0, 0, 0, 0.85, 0.1, 0, -0.1, 0.85, 0, " \
    "1.6, 0, 0.85], [0.2, -0.2, 0, 0.2, 0.2, 0, 0, 0, 0.3, 0, 0.8, 0, 0.07], [-0.2, 0.2, 0, 0.2, 0.2, 0, "  \
    "0, 0, 0.3, 0, 0.8, 0, 0.07]]"
#define FROND "{" FROND_MAPS "}"

static const FrostfernScene *scene_with(const char *system, const char *keys) {
    return scene_of(
        format("{size: [96, 96], duration: 1, background: black, layers: [{type: ifs, system: %s, %s}]}",
               system, keys),
        "");
}

static const FrostfernScene *morph_with(const char *from, const char *to, const char *keys) {
    return scene_with(format("{0s: %s, 1s: %s}", from, to), keys);
}

static void expect_same_ends(const char *from, const char *to, const char *keys) {
    const FrostfernScene *scene = morph_with(from, to, keys);
    for (int end = 0; end < 2; end++) {
        const Picture still = draw(scene_with(end ? to : from, keys), end);
        const char *what = format("end %d of %.30s to %.30s with %s", end, from, to, keys);
        check_between(largest_difference(draw(scene, end), still), 0, 1, what, __FILE__, __LINE__);
        check_between(rms_difference(draw(scene, fabs(end - 1e-5)), still), 0, 4, what, __FILE__, __LINE__);
    }
}

Test(solid_morph, it_leaves_one_still_and_reaches_the_other) {
    static const char *const keys[] = {
        "depth_cue: 0.7", "colors: [red, lime, blue], tone: flat", "view: [{0s: 200, 1s: 340}, 30]",
        "fit: false, scale: 0.09, anchor: [1, 2], morph: polar", "morph: linear"};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        expect_same_ends(PYRAMID, "{" FROND_MAPS ", spin: {0s: 0, 1s: 300}, palette: fire}", keys[i]);
        expect_same_ends("dragon", FROND, keys[i]);
    }
    expect_same_ends(PYRAMID, "{" PYRAMID_MAPS ", spin: 70}", "exposure: 0");
    expect_same_ends(PYRAMID, "{from: fern, spin: {0s: 0, 1s: 5}}", "exposure: 0");
}

Test(solid_morph, it_keeps_its_body_its_pace_and_its_frame) {
    static const char *const others[] = {FROND, "dragon", "carpet"};
    enum { STEPS = 24 };
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        const FrostfernScene *scene = morph_with(PYRAMID, others[i], "color: white");
        Picture before = draw(scene, 0);
        const int thinner = min_int(count_above(before, GREEN, 8), count_above(draw(scene, 1), GREEN, 8));
        double most = 0;
        double all = 0;
        for (int step = 1; step <= STEPS; step++) {
            const Picture now = draw(scene, (double)step / STEPS);
            EXPECT_BETWEEN(count_above(now, GREEN, 8), 0.6 * thinner, INFINITY);
            EXPECT_BETWEEN(box_longer_side(box_above(now, GREEN, 8)), 0.85 * 0.9 * 96, 95);
            most = larger(rms_difference(now, before), most);
            all += rms_difference(now, before);
            before = now;
        }
        EXPECT_BETWEEN(most * STEPS / all, 1, 2);
    }
}

/* The attractor of one map is its fixed point. A fade would show both ends instead. */
Test(solid_morph, a_frame_is_one_attractor_between_the_ends) {
    const FrostfernScene *scene = morph_with("{maps3d: [[" HALF "-0.25, 0, 0]]}",
                                             "{maps: [[0.5, 0, 0, 0.5, 0.25, 0.25]]}", "fit: false");
    EXPECT_BETWEEN(box_longer_side(box_above(draw(scene, 0.5), GREEN, 8)), 0, 3);
    EXPECT_NEAR(vec_length(vec_sub(centroid_of(draw(scene, 0.5), GREEN), (Vec2){48, 36})), 0, 1);
}

static double volume_of(const SpaceMap *map) {
    double volume = 0;
    for (int i = 0; i < 3; i++) {
        volume += map->rows[0][i] * (map->rows[1][(i + 1) % 3] * map->rows[2][(i + 2) % 3] -
                                     map->rows[1][(i + 2) % 3] * map->rows[2][(i + 1) % 3]);
    }
    return volume;
}

static SpaceMap halfway(const SpaceEnd ends[END_COUNT]) {
    SpacePair pair = {{{{0}, 1}, {{0}, 1}}};
    SpacePairing pairing = {&pair, 1};
    SpaceMap map;
    space_pairing_settle(ends, &pairing);
    space_pairing_at(&pairing, ends, 0.5, (SpaceSystem){{&(IfsMap){{0}}, 1}, &map});
    return map;
}

Test(solid_morph, pieces_turn_rather_than_go_flat) {
    const SpaceMap half = {{{0.5}, {0, 0.5}, {0, 0, 0.5}}};
    const SpaceMap cycled = {{{0, 0, 0.5}, {0.5}, {0, 0.5}}}; // by 120 degrees about (1, 1, 1)
    IfsMap plain = {{0.5, 0, 0, 0.5}, 1};
    IfsMap mirrored = {{-0.5, 0, 0, 0.5}, 1};
    const SpaceMap turned =
        halfway((SpaceEnd[]){{{&plain, 1}, &half, .radius = 1}, {{&plain, 1}, &cycled, .radius = 1}});
    EXPECT_NEAR(turned.rows[0][0], 1.0 / 3, 0.01);
    EXPECT_NEAR(turned.rows[1][0], 1.0 / 3, 0.01);
    EXPECT_NEAR(turned.rows[2][0], -1.0 / 6, 0.01);
    const SpaceMap flipped =
        halfway((SpaceEnd[]){{{&plain, 1}, &half, .radius = 1}, {{&mirrored, 1}, NULL, .radius = 1}});
    EXPECT_NEAR(volume_of(&flipped), 0.125, 0.002);
}

Test(solid_morph, pairs_are_followed) {
    const FrostfernScene *scene =
        morph_with("{maps3d: [[0,0,0, 0,0,0, 0,0,0, -1,0,0], [0,0,0, 0,0,0, 0,0,0, 1,0,0]]}",
                   "{maps3d: [[0,0,0, 0,0,0, 0,0,0, -1,1,0], [0,0,0, 0,0,0, 0,0,0, 1,-1,0]]}",
                   "view: [0, 0], pairs: [[1, 2], [2, 1]]");
    const Vec2 size = box_size(box_above(draw(scene, 0.5), BLUE, 8));
    EXPECT(size.y > size.x);
}

Test(solid_morph, a_path_that_diverges_fades) {
    const char *from =
        "{maps3d: [[0, 8, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0], [0, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]]}";
    const char *to = "{maps3d: [[0, 0, 0, 8, 0, 0, 0, 0, 0, 1, 1, 0], [0, 0, 0, 8, 0, 0, 0, 0, 0, 0, 0, 0]]}";
    EXPECT_EQUAL(largest_difference(draw(morph_with(from, to, "morph: linear"), 0.5),
                                    draw(morph_with(from, to, "morph: fade"), 0.5)),
                 0);
}

Test(solid_morph, a_plant_spins_on_the_foot_of_its_stem, .init = enter_scratch, .fini = leave_scratch) {
    write_file("frond.yaml", FROND);
    const FrostfernScene *scene = scene_of("frond.yaml", "size=96x96 spin=true");
    const Picture first = draw(scene, 0);
    for (int second = 1; second < 8; second++) {
        const Picture now = draw(scene, second);
        const Box box = box_above(now, GREEN, 24);
        EXPECT_NEAR(box.max.y, box_above(first, GREEN, 24).max.y, 2);
        EXPECT(box.min.x < 48 && box.max.x > 48 && box.min.x > 3 && box.max.x < 93 && box.min.y > 3);
        EXPECT_BETWEEN(rms_difference(now, first), 4, INFINITY);
    }
    EXPECT_CONTAINS(succeed("frostfern morph fern frond.yaml --print-scene").out.data, "depth_cue: 0.5");
    EXPECT(!strstr(succeed("frostfern morph fern dragon --print-scene").out.data, "depth_cue"));
}

Test(solid_morph, mistakes_are_named) {
    EXPECT_CONTAINS(errors_of("layers: [{type: ifs, system: {from: " PYRAMID ", change: [{scale: 0.9}]}}]"),
                    "takes only `spin`");
    EXPECT_CONTAINS(errors_of("layers: [{type: ifs, system: {" PYRAMID_MAPS ", pivot: [1, 2]}}]"),
                    "foot or [x, y, z]");
}
