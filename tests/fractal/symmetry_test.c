#include "fractal/symmetry.h"
#include "support/parts.h"
#include "support/scenes.h"

static Symmetry symmetry_named(const char *system) {
    const Figure figure = figure_of(system);
    Ifs fitted;
    Symmetry symmetry;
    REQUIRE(ifs_copy(&fitted, figure.ifs));
    ifs_conjugate(fitted, affine_fitting(figure.extent.bounds, 1));
    REQUIRE(symmetry_find(fitted, &symmetry));
    ifs_free(&fitted);
    return symmetry;
}

Test(symmetry, classics_have_their_known_groups) {
    static const struct {
        const char *system;
        int turns;
        bool mirrored;
    } known[] = {{"dragon", 1, false}, {"fern", 1, false},    {"levy", 1, true},     {"twindragon", 2, false},
                 {"carpet", 4, true},  {"pentagon", 5, true}, {"snowflake", 6, true}};
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        const Symmetry found = symmetry_named(known[i].system);
        cr_expect(max_int(found.turns, 1) == known[i].turns && found.mirrored == known[i].mirrored &&
                      symmetry_is_exact(&found),
                  "%s", known[i].system);
    }
}

/* An equilateral gasket, though one map turns, the weights are uneven and the numbers are rounded. */
Test(symmetry, it_belongs_to_the_set_and_forgives_rounding) {
    const Symmetry found = symmetry_named(
        "maps: [[.5, 0, 0, .5, 0, 0, 5], [.5, 0, 0, .5, .25, .43, 1], [-.25, -.43, .43, -.25, 1, 0, 2]]");
    EXPECT(found.turns == 3 && found.mirrored);
    EXPECT_NEAR(found.center.x, 0, 0.005);
    EXPECT_NEAR(found.center.y, -sqrt(3) / 12, 0.005);
}

Test(symmetry, products_and_inverses_agree_with_the_matrices) {
    const Symmetry group = symmetry_named("pentagon");
    for (int i = 0; i < 10; i++) {
        EXPECT_EQUAL(symmetry_product(&group, i, symmetry_inverse(&group, i)), 0);
        for (int j = 0; j < 10; j++) {
            check_affine(symmetry_element(&group, symmetry_product(&group, i, j)),
                         affine_compose(symmetry_element(&group, i), symmetry_element(&group, j)), __FILE__,
                         __LINE__);
        }
    }
}

static int shared_order(const char *first, const char *second) {
    const Symmetry a = symmetry_named(first);
    const Symmetry b = symmetry_named(second);
    const Symmetry shared = symmetry_shared(&a, &b);
    return symmetry_order(&shared);
}

Test(symmetry, only_common_turns_and_parallel_mirrors_are_shared) {
    EXPECT_EQUAL(shared_order("carpet", "snowflake"), 4);
    EXPECT_EQUAL(shared_order("carpet", "twindragon"), 2);
    EXPECT_EQUAL(shared_order("carpet", "sierpinski-right"), 2);
    EXPECT_EQUAL(shared_order("levy", "sierpinski-right"), 1);
}
