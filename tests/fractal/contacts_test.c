#include "fractal/contacts.h"
#include "fractal/joining.h"
#include "support/scenes.h"

static double widest_gap(const char *system) {
    const Ifs ifs = figure_of(system).ifs;
    Contacts contacts;
    REQUIRE(contacts_create(&contacts, ifs.count));
    contacts_find(&contacts, ifs, (ContactCare){0.002, 32});
    EXPECT_EQUAL(contacts.count, ifs.count - 1);
    const double widest = contacts_widest_gap(&contacts);
    contacts_free(&contacts);
    return widest;
}

Test(contacts, connected_classics_have_no_gap) {
    static const char *const systems[] = {"sierpinski", "koch-curve", "dragon", "pentagon", "fern", "vicsek"};
    for (size_t i = 0; i < COUNT_OF(systems); i++) {
        cr_expect(widest_gap(systems[i]) == 0, "%s", systems[i]);
    }
}

/* Gaps are measured to a quarter of themselves. The tree over three pieces in a row leaves out the longest
 * way. */
Test(contacts, cantor_sets_have_the_gaps_that_were_cut) {
    EXPECT_BETWEEN(widest_gap("cantor-dust"), 1.0 / 3, 1.25 / 3);
    EXPECT_BETWEEN(widest_gap("maps: [[.3, 0, 0, .3, 0, 0], [.3, 0, 0, .3, .7, 0], [.3, 0, 0, .3, .32, 0]]"),
                   0.08, 0.1);
}

/* Of copies at the corners of the unit cube. */
static double widest_gap_in_cube(double scale) {
    enum { CORNERS = 8 };
    Affine3 maps[CORNERS];
    IfsMap weights[CORNERS];
    for (int i = 0; i < CORNERS; i++) {
        maps[i] = affine3_scaling(scale);
        maps[i].shift = vec3_scale((Vec3){i & 1, i >> 1 & 1, i >> 2}, 1 - scale);
        weights[i] = (IfsMap){.weight = 1.0 / CORNERS};
    }
    Contacts contacts;
    REQUIRE(space_contacts_create(&contacts, CORNERS));
    space_contacts_find(&contacts, maps, (Ifs){weights, CORNERS}, (ContactCare){0.002, 32});
    EXPECT_EQUAL(contacts.count, CORNERS - 1);
    const double widest = contacts_widest_gap(&contacts);
    contacts_free(&contacts);
    return widest;
}

Test(contacts, a_cube_is_whole_and_its_dust_has_the_gaps_that_were_cut) {
    EXPECT_EQUAL(widest_gap_in_cube(0.5), 0);
    EXPECT_BETWEEN(widest_gap_in_cube(0.4), 0.2, 0.25);
}

Test(contacts, maps_of_space_have_their_norm_and_their_inverse) {
    // A turn about z after stretching the axes by 0.5, 2 and 1.
    const Affine3 m = {{0.3, 0.4, 0}, {-1.6, 1.2, 0}, {0, 0, 1}, {1, 2, 3}};
    const Affine3 turn = {{1, 0, 0}, {0, 0.6, 0.8}, {0, -0.8, 0.6}};
    EXPECT_NEAR(affine3_norm(affine3_compose(m, turn)), 2, 1e-9);
    Affine3 back;
    REQUIRE(affine3_invert(m, &back));
    const Vec3 point = {5, -7, 11};
    EXPECT_NEAR(vec3_length(vec3_sub(affine3_apply(back, affine3_apply(m, point)), point)), 0, 1e-12);
}

Test(contacts, maps_that_hardly_shrink_take_bounded_work) {
    enum { COUNT = 16 };
    IfsMap maps[COUNT];
    for (int i = 0; i < COUNT; i++) {
        const double scale = i % 2 ? 0.99 : 0.2;
        maps[i] =
            (IfsMap){affine_placement((Vec2){scale, scale}, 0.04 * i, vec_polar(1 - scale, i)), 1.0 / COUNT};
    }
    Contacts contacts;
    REQUIRE(contacts_create(&contacts, COUNT));
    contacts_find(&contacts, (Ifs){maps, COUNT}, SLACK_CARE);
    EXPECT_BETWEEN(contacts.work, 1, 4.2e5);
    contacts_free(&contacts);
}

/* The halves of a segment meet at 0.5, which the first reaches from the far end and the second from 0. */
Test(contacts, velocities_are_changed_so_that_pieces_do_not_part) {
    IfsMap maps[] = {{{0.5, 0, 0, 0.5, 0, 0}, 0.5}, {{0.5, 0, 0, 0.5, 0.5, 0}, 0.5}};
    Affine velocities[] = {{-1, 0, 0, -1, 0, 0}, {0}};
    REQUIRE(joining_hold((Ifs){maps, 2}, velocities));
    const double time = 1e-4;
    Affine moved[2];
    Vec2 tips[2];
    for (int i = 0; i < 2; i++) {
        moved[i] = affine_add_scaled(maps[i].affine, affine_compose(velocities[i], maps[i].affine), time);
        REQUIRE(affine_fixed_point(moved[i], &tips[i]));
    }
    const Vec2 gap = vec_sub(affine_apply(moved[0], tips[1]), affine_apply(moved[1], tips[0]));
    EXPECT_NEAR(vec_length(gap) / time, 0, 0.05);
}
