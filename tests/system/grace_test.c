/* What `auto` keeps on the way, judged from the pictures. */
#include "support/scenes.h"

enum { SIDE = 160, STEPS = 7 };

static const FrostfernScene *white_scene(const char *keys) {
    return scene_of(format("{size: %dx%d, background: transparent, layers: [{type: ifs, color: white, %s}]}",
                           SIDE, SIDE, keys),
                    "");
}

static bool is_lit(Picture picture, int x, int y) {
    return x >= 0 && y >= 0 && x < SIDE && y < SIDE && value_at(picture, x, y, ALPHA) > 12;
}

/* Fills from a pixel, over gaps of one, and returns how many it reached. */
static int flood(Picture picture, bool *seen, int start) {
    static int queue[SIDE * SIDE];
    int count = 0;
    queue[count++] = start;
    seen[start] = true;
    for (int next = 0; next < count; next++) {
        for (int near = 0; near < 25; near++) {
            const int x = queue[next] % SIDE + near % 5 - 2;
            const int y = queue[next] / SIDE + near / 5 - 2;
            if (is_lit(picture, x, y) && !seen[y * SIDE + x]) {
                seen[y * SIDE + x] = true;
                queue[count++] = y * SIDE + x;
            }
        }
    }
    return count;
}

static double largest_share(Picture picture) {
    bool *seen = lasting(SIDE * SIDE, sizeof *seen);
    int largest = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
        if (!seen[i] && is_lit(picture, i % SIDE, i / SIDE)) {
            largest = max_int(flood(picture, seen, i), largest);
        }
    }
    return (double)largest / count_above(picture, ALPHA, 12);
}

Test(grace, connected_ends_stay_in_one_piece) {
    static const char *const morphs[] = {
        "system: {0: fern, 1: dragon}", "system: {0: koch-curve, 1: tree}",
        "system: {0: vicsek, 1: fishbone}, variant: 3",
        "system: {0: sierpinski, 1: koch-curve}, pairs: [[1, 1], [2, 2], [2, 3], [3, 4]]"};
    for (size_t i = 0; i < COUNT_OF(morphs); i++) {
        const FrostfernScene *scene = white_scene(morphs[i]);
        for (int step = 1; step < STEPS; step++) {
            cr_expect(largest_share(draw(scene, (double)step / STEPS)) > 0.98, "%s, step %d", morphs[i],
                      step);
        }
    }
}

/* The share of the light that differs from its image in an upright mirror, or under half a turn. */
static double lopsidedness(Picture picture, bool turned) {
    double differing = 0;
    double light = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
        const int x = i % SIDE;
        const int y = i / SIDE;
        const double own = value_at(picture, x, y, ALPHA);
        differing += fabs(own - value_at(picture, SIDE - 1 - x, turned ? SIDE - 1 - y : y, ALPHA));
        light += own;
    }
    return differing / light;
}

Test(grace, a_shared_mirror_or_turn_is_kept) {
    static const struct {
        const char *keys;
        bool turned;
    } morphs[] = {{"system: {0: menorah, 1: star}"},
                  {"system: {0: snowflake, 1: levy}"},
                  {"system: {0: sierpinski, 1: koch-curve}, pairs: [[1, 1], [2, 2], [2, 3], [3, 4]]"},
                  {"system: {0: twindragon, 1: vicsek}", true}};
    for (size_t i = 0; i < COUNT_OF(morphs); i++) {
        const FrostfernScene *scene = white_scene(morphs[i].keys);
        for (int step = 1; step < STEPS; step++) {
            const double found = lopsidedness(draw(scene, (double)step / STEPS), morphs[i].turned);
            cr_expect(found < 0.08, "%s, step %d: %g", morphs[i].keys, step, found);
        }
    }
}

/* These have maps that are best joined with a symmetry, which alone would move their colors about. */
Test(grace, colors_do_not_pop_where_a_symmetry_is_used) {
    const FrostfernScene *scene =
        scene_of("{size: 96x96, layers: [{type: ifs, system: {0: carpet, 1: crystal, 2: sierpinski}}]}", "");
    EXPECT_BETWEEN(rms_difference(draw(scene, 0), draw(scene, 1e-6)), 0, 0.2);
    EXPECT_BETWEEN(rms_difference(draw(scene, 2), draw(scene, 2 - 1e-6)), 0, 0.2);
}

/* The cosine between the changes just before a key and just after it, and the lesser of their sizes as a
 * share of the slower of the two morphs, a quarter of a second away. */
static Vec2 passage(const FrostfernScene *scene, double before, double after) {
    const double glance = 0.004;
    const Picture key = draw(scene, after);
    const Picture earlier = draw(scene, before - glance);
    const Picture later = draw(scene, after + glance);
    const double in = rms_difference(key, earlier);
    const double out = rms_difference(key, later);
    const double usual =
        smaller(rms_difference(draw(scene, before - 0.25), draw(scene, before - 0.25 + glance)),
                rms_difference(draw(scene, after + 0.25), draw(scene, after + 0.25 + glance)));
    const double across = rms_difference(earlier, later);
    return (Vec2){(across * across - in * in - out * out) / (2 * in * out), smaller(in, out) / usual};
}

Test(grace, a_chain_flows_through_its_keys_and_round_a_loop) {
    static const char *const chains[] = {"{0: sierpinski, 1: dragon, 2: pentagon, 3: sierpinski}",
                                         "{0: levy, 1: pentagon, 3: levy}"};
    for (size_t i = 0; i < COUNT_OF(chains); i++) {
        const FrostfernScene *scene =
            scene_of(format("{size: 96x96, duration: 3, loop: true, background: black, layers: [{type: ifs, "
                            "color: white, system: %s}]}",
                            chains[i]),
                     "");
        const Vec2 passages[] = {passage(scene, 1, 1), passage(scene, 3, 0)};
        for (size_t key = 0; key < COUNT_OF(passages); key++) {
            cr_expect(passages[key].x > 0.6 && passages[key].y > 0.3, "%s, key %zu: cosine %g, speed %g",
                      chains[i], key, passages[key].x, passages[key].y);
        }
    }
}

/* At the times when the system has drifted farthest. */
Test(grace, a_corner_keeps_contacts_and_a_mirror) {
    const FrostfernScene *scene = white_scene("system: {0: levy, 1: sierpinski, 2: dragon}");
    EXPECT_BETWEEN(largest_share(draw(scene, 0.93)), 0.98, 1);
    EXPECT_BETWEEN(largest_share(draw(scene, 1.07)), 0.98, 1);
    EXPECT_BETWEEN(lopsidedness(draw(scene, 0.93), false), 0, 0.08);
}

#define HALF "0.5, 0, 0, 0, 0.5, 0, 0, 0, 0.5, "
#define PYRAMID                                                                              \
    "{maps3d: [[" HALF "0, 1, 0], [" HALF "0.9, -0.4, 0], [" HALF "-0.5, -0.4, 0.8], [" HALF \
    "-0.5, -0.4, -0.8]]}"

/* A set that is connected looks so from every side. */
Test(grace, connected_ends_stay_in_one_piece_in_space) {
    static const char *const others[] = {"fern", "koch-curve", "tree"};
    for (size_t i = 0; i < 2 * COUNT_OF(others); i++) {
        const FrostfernScene *scene = white_scene(format("system: {0: " PYRAMID ", 1: %s}, view: %s",
                                                         others[i / 2], i % 2 ? "[100, 50]" : "[0, 0]"));
        for (int step = 1; step < STEPS; step += 2) {
            const double found = largest_share(draw(scene, (double)step / STEPS));
            cr_expect(found > 0.98, "%s, step %d: %g", others[i / 2], step, found);
        }
    }
}

Test(grace, all_four_variants_differ) {
    Picture middles[4];
    for (int i = 0; i < 4; i++) {
        middles[i] = draw(scene_of(format("{size: 64x64, background: black, layers: [{type: ifs, color: "
                                          "white, system: {0: dragon, 1: levy}, variant: %d}]}",
                                          i + 1),
                                   ""),
                          0.5);
        for (int earlier = 0; earlier < i; earlier++) {
            EXPECT(rms_difference(middles[i], middles[earlier]) > 25);
        }
    }
}
