/* The way of one map to its partner. */
#include "fractal/plan.h"
#include "support/parts.h"

static Route route_between(Affine from, Affine to, Pair pair) {
    IfsMap maps[] = {{from, 1, 0.2}, {to, 1, 0.6}};
    pair.pieces[END_FROM].length = pair.pieces[END_TO].length = 1;
    Pair *kept = lasting(1, sizeof pair);
    *kept = pair;
    return route_make(&(Ends){{{&maps[0], 1}, {&maps[1], 1}}}, kept);
}

static Affine map_at(Route route, double progress, double swell) {
    IfsMap map;
    morph_plan_at(&(MorphPlan){&route, 1, &(Ends){0}, .swell = {0, swell}}, progress, (Ifs){&map, 1});
    return map.affine;
}

static const Pair WHOLE = {.shares = {1, 1}};

/* The shade s goes to s/4 + 3/4 by the inner map, and then to s/2 + 1/10. That leaves 19/35 in place. */
Test(route, an_address_is_a_product_with_its_first_map_outermost) {
    IfsMap maps[] = {{{0.5, 0, 0, 0.5, 1, 0}, 0.75, 0.2}, {{0, -0.25, 0.25, 0, 0, 2}, 0.25, 1}};
    const IfsMap product = address_map((Ifs){maps, 2}, (Address){{0, 1}, 2});
    EXPECT_AFFINE(product.affine, 0, -0.125, 0.125, 0, 1, 1);
    EXPECT_NEAR(product.weight, 3.0 / 16, 1e-12);
    EXPECT_NEAR(product.shade, 19.0 / 35, 1e-12);
}

Test(route, turn_stretch_and_shift_each_go_evenly) {
    for (int side = -1; side <= 1; side += 2) {
        const Affine from = affine_placement((Vec2){0.4, 0.2 * side}, 0.2, (Vec2){0, 4});
        const Affine to = affine_placement((Vec2){0.8, 0.4 * side}, 1.8, (Vec2){4, 12});
        check_affine(map_at(route_between(from, to, WHOLE), 0.25, 0),
                     affine_placement((Vec2){0.5, 0.25 * side}, 0.6, (Vec2){1, 6}), __FILE__, __LINE__);
        check_affine(map_at(route_between(from, to, (Pair){.shares = {1, 1}, .turn = -5}), 0.25, 0),
                     affine_placement((Vec2){0.5, 0.25 * side}, 0.6 - PI / 2, (Vec2){1, 6}), __FILE__,
                     __LINE__);
    }
}

Test(route, a_map_that_changes_hands_keeps_its_length_as_it_goes_flat) {
    const Route route = route_between(affine_scaling(0.6, 0.4), affine_scaling(0.6, -0.4), WHOLE);
    EXPECT(route.flips);
    EXPECT_AFFINE(map_at(route, 0.25, 0), 0.6, 0, 0, 0.2, 0, 0);
    EXPECT_AFFINE(map_at(route, 1.5, 0), 0.6, 0, 0, -0.4, 0, 0);
}

Test(route, a_new_piece_grows_from_its_seed_without_turning) {
    const Route route = route_between((Affine){0.5, 0, 0, 0.5, 1, 2}, (Affine){0, -0.8, 0.8, 0, 6, 0},
                                      (Pair){.shares = {0, 1}, .seed = {2, 4}});
    EXPECT_AFFINE(map_at(route, 0.25, 0), 0, -0.2, 0.2, 0, 3, 3);
}

Test(route, a_lead_runs_ahead_and_a_swell_takes_a_root_of_the_norm) {
    const Route route = route_between(affine_scaling(0.25, 0.1), (Affine){0.25, 0, 0, 0.1, 4, 8},
                                      (Pair){.shares = {1, 1}, .lead = 1});
    EXPECT_AFFINE(map_at(route, 0.5, 0), 0.25, 0, 0, 0.1, 3, 6);
    EXPECT_AFFINE(map_at(route, 0.5, 2), 0.5, 0, 0, 0.2, 3, 6);
}

Test(route, overshooting_never_stretches) {
    const Route route = route_between(affine_scaling(0.1, 0.1), affine_scaling(0.8, 0.8), WHOLE);
    EXPECT_NEAR(affine_norm(map_at(route, 1.1, 0)), 0.87, 1e-9);
    EXPECT_BETWEEN(affine_norm(map_at(route, 2, 0)), 0.87, 0.999);
}

static double effort_to(Affine to) {
    const Route route = route_between((Affine){0.5, 0, 0, 0.5, 1, 2}, to, WHOLE);
    return route_effort(&route);
}

Test(route, effort_grows_with_the_square_of_each_kind_of_change) {
    const Vec2 half = {0.5, 0.5};
    const Vec2 home = {1, 2};
    EXPECT_EQUAL(effort_to(affine_placement(half, 0, home)), 0);
    EXPECT_NEAR(effort_to(affine_placement(half, 0, (Vec2){4, 6})) /
                    effort_to(affine_placement(half, 0, (Vec2){1, 3})),
                25, 1e-9);
    EXPECT_NEAR(effort_to(affine_placement(half, -2, home)) / effort_to(affine_placement(half, 1, home)), 4,
                1e-9);
    EXPECT_NEAR(effort_to((Affine){0.8, 0, 0, 0.2, 1, 2}) / effort_to((Affine){0.4, 0, 0, 0.4, 1, 2}), 9,
                1e-9);
}
