/* Timed keys and motion, against the flames that scripts/record-flame-keys has had flam3 make. */
#include "import/flame_animation.h"
#include "import/flame_file.h"
#include "support/files.h"
#include "system/read.h"

#include <glob.h>

TestSuite(flame_keys, .init = enter_scratch, .fini = leave_scratch);

enum { RECORDED_COLOR_STEP = 32, LOOP_FRAMES = 7 };

static const char *subject;

/* flam3 prints six digits. */
static void expect_same(double own, double theirs, const char *what) {
    const double within = 2e-5 * larger(fabs(theirs), 1);
    check_between(own, theirs - within, theirs + within, format("%s: %s", subject, what), __FILE__, __LINE__);
}

#define EXPECT_SAME(field) expect_same(own->field, theirs->field, #field)

static void expect_same_affine(const Affine *own, const Affine *theirs) {
    EXPECT_SAME(a);
    EXPECT_SAME(b);
    EXPECT_SAME(c);
    EXPECT_SAME(d);
    EXPECT_SAME(e);
    EXPECT_SAME(f);
}

static void expect_same_color(const Color *own, const Color *theirs) {
    EXPECT_SAME(r);
    EXPECT_SAME(g);
    EXPECT_SAME(b);
}

static void expect_variations_in(const FlameMap *map, FlameMap *other) {
    for (const Variation *own = map->variations; own < map->variations + map->variation_count; own++) {
        const Variation *theirs = flame_map_find(other, (VariationParameter){own->kind, -1, own->stage});
        expect_same(own->weight, theirs ? theirs->weight : 0, variation_name(own).text);
        for (size_t i = 0; theirs && i < MOST_PARAMETERS; i++) {
            expect_same(own->parameters[i], theirs->parameters[i],
                        format("parameter %zu of %s", i, variation_name(own).text));
        }
    }
}

static void expect_same_map(FlameMap *own, FlameMap *theirs) {
    expect_same_affine(&own->pre, &theirs->pre);
    expect_same_affine(&own->post, &theirs->post);
    EXPECT_SAME(weight);
    EXPECT_SAME(color);
    EXPECT_SAME(color_speed);
    EXPECT_SAME(opacity);
    expect_variations_in(own, theirs);
    expect_variations_in(theirs, own);
}

static void expect_same_flame(Flame *own, Flame *theirs) {
    REQUIRE(own->count >= theirs->count && own->has_final >= theirs->has_final);
    for (size_t i = 0; i < theirs->count; i++) {
        expect_same_map(&own->maps[i], &theirs->maps[i]);
        for (size_t next = 0; next < theirs->count; next++) {
            expect_same(own->xaos[i * own->count + next], theirs->xaos[i * theirs->count + next], "xaos");
        }
    }
    for (size_t i = theirs->count; i < own->count; i++) {
        EXPECT_EQUAL(own->maps[i].weight, 0);
    }
    // These two do nothing in a final map, or in one that flam3 does without.
    own->final.weight = theirs->final.weight;
    own->final.color = theirs->has_final ? own->final.color : theirs->final.color;
    expect_same_map(&own->final, &theirs->final);
    for (size_t i = 0; i < TONE_PARAMETER_COUNT; i++) {
        EXPECT_SAME(tone[i]);
    }
    EXPECT_SAME(view.center.x);
    EXPECT_SAME(view.center.y);
    EXPECT_SAME(view.size.x);
    EXPECT_SAME(view.size.y);
    EXPECT_SAME(view.rotation);
    EXPECT_SAME(view.area);
}

static Collection entries_of(const char *path) {
    Collection collection;
    REQUIRE(flame_file_split(&test_arena, read_file(path).data, path, &collection, &(Report){0}));
    return collection;
}

static const FlameKeys *keys_of(const char *path) {
    const Collection collection = entries_of(path);
    const FlameKeys *keys = flame_keys_read(&test_arena, collection.entries, collection.count, &(Report){0});
    REQUIRE(keys);
    return keys;
}

/* As a scene has it. Free it afterwards. */
static Flame flame_of(const char *system, double time) {
    Reader reader = {
        .arena = &test_arena, .report = &(Report){0}, .span = {0, 1}, .filter = &(FileFilter){0}};
    const Node *node = node_parse(&test_arena, system, strlen(system), NULL, reader.report);
    Track track;
    Flame flame;
    REQUIRE(node && track_read(&reader, &(Property){.key = "system", .type = &system_type}, node, &track));
    REQUIRE(system_flame_at(track.value.system, time, &flame, reader.report));
    return flame;
}

static void expect_as_recorded(const char *path, const FlameKeys *keys, const FileEntry *recorded) {
    const double frame = strtod(strstr(recorded->body, "time=\"") + strlen("time=\""), NULL);
    FlameFile *theirs = lasting(1, sizeof *theirs);
    REQUIRE(flame_of_entry(recorded, theirs, &(Report){0}));
    subject = format("frame %g of %s", frame, path);
    Flame own = flame_of(keys->count == 1
                             ? format("{from: {from: '%s'}, spin: %g * 360 / %d}", path, frame, LOOP_FRAMES)
                             : format("{animation: '%s', frame: %g}", path, frame),
                         0);
    expect_same_flame(&own, &theirs->flame);
    const Color background = flame_keys_background(keys, frame);
    expect_same_color(&background, &theirs->background);
    for (size_t i = 0; i < KEY_COLORS; i += RECORDED_COLOR_STEP) {
        const Color color = flame_keys_color(keys, i, frame);
        expect_same_color(&color, &theirs->palette.items[i].color);
    }
    flame_free(&own);
    flame_free(&theirs->flame);
}

Test(flame_keys, every_frame_is_the_flame_that_flam3_makes) {
    glob_t found;
    REQUIRE(glob(PROJECT_ROOT "/tests/flame/keys/*.flam3", 0, NULL, &found) == 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *path = found.gl_pathv[i];
        const FlameKeys *keys = keys_of(path);
        const Collection recorded =
            entries_of(format("%.*s.frames", (int)(strlen(path) - strlen(".flam3")), path));
        for (size_t entry = 0; entry < recorded.count; entry++) {
            expect_as_recorded(path, keys, &recorded.entries[entry]);
        }
    }
    globfree(&found);
}

/* Two keys, ten frames apart, of one map each. */
static void write_pair(const char *first, const char *second) {
    write_file("a.flam3", format("<flame time='10'><xform weight='1' %s</xform></flame>"
                                 "<flame time='20'><xform weight='1' %s</xform></flame>",
                                 first, second));
}

static FlameMap first_map_of(const char *system, double time) {
    Flame flame = flame_of(system, time);
    const FlameMap map = flame.maps[0];
    flame_free(&flame);
    return map;
}

Test(flame_keys, it_plays_at_30_frames_a_second_and_holds_at_both_ends) {
    write_pair("linear='1' coefs='1 0 0 1 0 0'>", "linear='1' coefs='1 0 0 1 10 0'>");
    EXPECT_NEAR(first_map_of("{animation: a.flam3}", 0.1).pre.e, 3, 1e-9);
    EXPECT_EQUAL(first_map_of("{animation: a.flam3}", 1).pre.e, 10);
    EXPECT_EQUAL(first_map_of("{animation: a.flam3, frame: 0}", 0).pre.e, 0);
}

Test(flame_keys, each_motion_has_its_own_function_and_loops_once_between_keys) {
    write_pair("linear='1'><motion motion_frequency='1' motion_function='sin' coefs='0 0 0 0 4 0'/>"
               "<motion motion_frequency='2' motion_function='hill' coefs='0 0 0 0 0 8'/>",
               "linear='1'>");
    // A quarter of the way, the first key has a share of 3/4, and both functions are at 1.
    const FlameMap map = first_map_of("{animation: a.flam3, frame: 12.5}", 0);
    EXPECT_NEAR(map.pre.e, 3, 1e-9);
    EXPECT_NEAR(map.pre.f, 6, 1e-9);
}

Test(flame_keys, a_variation_of_another_stage_fades_at_its_full_weight) {
    write_pair("curl='1' curl_c1='2' post_curl='0.8' post_curl_c1='5'>", "curl='1' curl_c1='6'>");
    const FlameMap map = first_map_of("{animation: a.flam3, frame: 12.5}", 0);
    REQUIRE(map.variation_count == 2 && map.variations[1].stage == STAGE_POST);
    EXPECT_NEAR(map.variations[0].parameters[0], 3, 1e-6);
    EXPECT_NEAR(map.variations[1].parameters[0], 5, 1e-6);
    EXPECT_NEAR(map.variations[1].weight, 0.8, 1e-6);
    EXPECT_NEAR(map.variations[1].fade, 0.25, 1e-6);
    EXPECT_EQUAL(first_map_of("{animation: a.flam3, frame: 20}", 0).variation_count, 1);
}

/* A morph is planned once, by the maps' places. */
Test(flame_keys, every_frame_has_as_many_maps_as_the_fullest) {
    Flame flame = flame_of("{animation: '" PROJECT_ROOT "/tests/flame/keys/smooth.flam3', frame: 1}", 0);
    EXPECT_EQUAL(flame.count, 3);
    EXPECT(flame.has_final);
    flame_free(&flame);
}

Test(flame_keys, the_camera_of_later_editors_moves_too) {
    write_file("a.flam3",
               "<flame time='0' size='8 8' scale='1' cam_zoom='2'><xform weight='1' linear='1'/></flame>"
               "<flame time='2' size='8 8' scale='1' cam_zoom='6' cam_persp='0.5'>"
               "<xform weight='1' linear='1'/></flame>");
    Flame flame = flame_of("{animation: a.flam3, frame: 1}", 0);
    EXPECT_NEAR(flame.view.size.x, 2, 1e-9);
    EXPECT_NEAR(flame.final.camera[CAMERA_PERSPECTIVE], 0.25, 1e-9);
    EXPECT(flame.has_final);
    flame_free(&flame);
}
