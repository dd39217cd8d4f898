/* Broods through the public API, judged from the pictures of their children. */
#include "support/files.h"
#include "support/measures.h"

TestSuite(brood, .init = enter_scratch, .fini = leave_scratch);

enum { SIDE = 96, FEW = 6 };

static const char TETRAHEDRON[] =
    "{maps3d: [[.5,0,0, 0,.5,0, 0,0,.5, 0,1,0], [.5,0,0, 0,.5,0, 0,0,.5, -1,0,.5], "
    "[.5,0,0, 0,.5,0, 0,0,.5, 1,0,.5], [.5,0,0, 0,.5,0, 0,0,.5, 0,0,-1]]}";

static FrostfernInfoFormat format_of(const char *path) {
    static const char *const endings[] = {
        [FROSTFERN_INFO_JSON] = ".json", [FROSTFERN_INFO_IFS] = ".ifs", [FROSTFERN_INFO_FLAME] = ".flame"};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        if (endings[i] && strstr(path, endings[i])) {
            return (FrostfernInfoFormat)i;
        }
    }
    return FROSTFERN_INFO_YAML;
}

/* Saves it under that name, and returns its text. `second` may be NULL. */
static const char *breed(const char *first, const char *second, const char *pairs, const char *path) {
    char *text = NULL;
    const FrostfernStatus status = frostfern_breed(settings_with(pairs), (const char *[]){first, second},
                                                   second ? 2 : 1, format_of(path), &text);
    cr_assert(status == FROSTFERN_OK, "%s", take_messages());
    write_file(path, text);
    frostfern_text_free(text);
    return read_file(path).data;
}

static const char *child(const char *path, int index) {
    return format("'%s##%d'", path, index + 1);
}

static Picture picture_of(const char *system, const char *keys) {
    return draw(scene_of(format("{size: %dx%d, background: black, layers: [{type: ifs, system: %s, %s}]}",
                                SIDE, SIDE, system, keys),
                         ""),
                0);
}

static Picture silhouette_of(const char *system) {
    return picture_of(system, "color: white, tone: flat, exposure: 3");
}

static double difference(Picture a, Picture b) {
    const Levels first = levels_of(a, ANY_HUE, BOX_EVERYTHING);
    const Levels second = levels_of(b, ANY_HUE, BOX_EVERYTHING);
    const double apart = levels_difference(&first, &second);
    free(first.values);
    free(second.values);
    return apart;
}

static int blobs_of(Picture picture) {
    const Levels levels = levels_of(picture, ANY_HUE, BOX_EVERYTHING);
    const int blobs = levels_blobs(&levels);
    free(levels.values);
    return blobs;
}

Test(brood, a_seed_repeats_it_on_any_number_of_threads) {
    const char *once = breed("fern", NULL, "seed=7 threads=1 count=13", "a.yaml");
    EXPECT_TEXT(breed("fern", NULL, "seed=7 threads=3 count=13", "a.yaml"), once);
    EXPECT_CONTAINS(once, "\nfern-13:\n");
    EXPECT(string_starts_with(once, breed("fern", NULL, "seed=7 count=2", "a.yaml")));
    EXPECT(!string_starts_with(once, breed("fern", NULL, "seed=8 count=2", "a.yaml")));
}

Test(brood, mutants_are_whole_symmetric_and_unlike) {
    breed("sierpinski", NULL, "", "a.yaml");
    Picture seen[FEW + 1] = {silhouette_of("sierpinski")};
    int whole = 0;
    int even = 0;
    for (int i = 0; i < FEW; i++) {
        const Picture own = seen[i + 1] = silhouette_of(child("a.yaml", i));
        whole += blobs_of(own) == 1;
        even += difference(own, picture_of(child("a.yaml", i),
                                           "color: white, tone: flat, exposure: 3, scale: [-1, 1]")) < 0.03;
        for (int other = 0; other <= i; other++) {
            EXPECT_BETWEEN(difference(own, seen[other]), 0.1, 1);
        }
    }
    EXPECT_BETWEEN(whole, FEW - 1, FEW);
    EXPECT_BETWEEN(even, FEW - 1, FEW);
}

static double mean_difference(const char *parent, const char *pairs) {
    breed(parent, NULL, pairs, "a.yaml");
    const Picture own = silhouette_of(parent);
    double sum = 0;
    for (int i = 0; i < FEW; i++) {
        sum += difference(own, silhouette_of(child("a.yaml", i)));
    }
    return sum / FEW;
}

Test(brood, the_amount_runs_from_subtle_to_wild) {
    const double subtle = mean_difference("fern", "amount=0");
    EXPECT_BETWEEN(subtle, 0.01, mean_difference("fern", "amount=1") / 2);
}

Test(brood, crosses_have_maps_and_colors_of_both) {
    const char *text =
        breed("{from: carpet, palette: [red]}", "{from: sierpinski, palette: [blue]}", "amount=0", "a.yaml");
    EXPECT_CONTAINS(text, "#ff0000");
    EXPECT_CONTAINS(text, "#0000ff");
    int nested = 0;
    for (int i = 0; i < 2 * FEW; i++) {
        nested += figure_of(child("a.yaml", i)).ifs.count > 8 + 3;
        const Picture own = silhouette_of(child("a.yaml", i));
        EXPECT_BETWEEN(
            smaller(difference(own, silhouette_of("carpet")), difference(own, silhouette_of("sierpinski"))),
            0.03, 1);
    }
    EXPECT_BETWEEN(nested, 2, 2 * FEW);
}

Test(brood, all_formats_hold_the_same_child) {
    static const char *const paths[] = {"a.yaml", "a.json", "a.ifs"};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        breed("maple", NULL, "count=2", paths[i]);
    }
    EXPECT_CONTAINS(take_messages(), "holds no colors");
    EXPECT_EQUAL(largest_difference(picture_of("a.yaml#maple-2", ""), picture_of("a.json#maple-2", "")), 0);
    EXPECT_BETWEEN(difference(silhouette_of("a.yaml#maple-2"), silhouette_of("a.ifs#maple-2")), 0, 0.01);
}

Test(brood, flames_cross_with_affine_systems_and_read_back_from_flam3) {
    EXPECT_CONTAINS(breed("fern", "silk", "count=2", "a.yaml"), "variations");
    EXPECT_CONTAINS(breed("fern", "silk", "count=2", "a.flame"), "<flame name=\"fern-silk-2\"");
    // The file's picture has a margin of a tenth.
    const Picture own = picture_of("a.yaml#2", "size: 1.8");
    EXPECT_BETWEEN(difference(own, picture_of("a.flame#2", "size: 2")), 0, 0.1);
    EXPECT_BETWEEN(difference(own, picture_of("a.flame#1", "size: 2")), 0.2, 1);
}

Test(brood, systems_in_space_have_children_in_space) {
    EXPECT_CONTAINS(breed(TETRAHEDRON, NULL, "count=1", "a.ifs"), "child-1 (3D) {");
    EXPECT_BETWEEN(difference(silhouette_of("a.ifs"), silhouette_of(TETRAHEDRON)), 0.05, 0.7);
}

/* A ring of 300 small pieces. */
Test(brood, many_maps_keep_their_outline) {
    Text ring = {0};
    for (int i = 0; i < 300; i++) {
        const Vec2 at = vec_polar(1 + 0.1 * (i % 3), 2 * PI * i / 300 + 0.01 * (i % 7));
        text_printf(&ring, "%s[.07, 0, 0, .07, %f, %f]", i ? ", " : "{maps: [", at.x, at.y);
    }
    const char *parent = format("%s]}", text_string(&ring));
    text_free(&ring);
    breed(parent, NULL, "count=1 amount=0.2", "a.yaml");
    EXPECT_EQUAL(figure_of("a.yaml").ifs.count, 300);
    EXPECT_BETWEEN(difference(silhouette_of("a.yaml"), silhouette_of(parent)), 0.02, 0.4);
}
