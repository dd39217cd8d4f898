/* The frame and the pace along a morph whose attractor is known. */
#include "fractal/pacing.h"
#include "support/parts.h"

/* Catmull-Rom splines reproduce parabolas. */
Test(pace, curves_are_smooth_between_samples_and_straight_beyond_the_ends) {
    Pacing pacing = {0};
    for (int i = 0; i <= PACING_STEPS; i++) {
        pacing.progress.at[i] = i * i;
    }
    EXPECT_NEAR(pacing_progress(&pacing, 10.25 / PACING_STEPS), 10.25 * 10.25, 1e-9);
    EXPECT_NEAR(pacing_progress(&pacing, -2.0 / PACING_STEPS), -2, 1e-9);
    EXPECT_NEAR(pacing_progress(&pacing, 1 + 1.0 / PACING_STEPS), PACING_STEPS * (PACING_STEPS + 2) - 1,
                1e-9);
}

/* A line of length 2 about (3, -5), which stays where it is. The ends are those of a unit box at the origin.
 */
Test(pace, the_frame_finds_the_attractor_and_the_pace_never_turns_back) {
    IfsMap maps[] = {{{0.5, 0, 0, 0.5, 1, -2.5}, 0.5}, {{0.5, 0, 0, 0.5, 2, -2.5}, 0.5}};
    const Ends ends = {{{maps, 2}, {maps, 2}}};
    Route routes[] = {route_make(&ends, &(Pair){{{{0}, 1}, {{0}, 1}}, {1, 1}}),
                      route_make(&ends, &(Pair){{{{1}, 1}, {{1}, 1}}, {1, 1}})};
    Pacing pacing;
    bool converges = false;
    REQUIRE(pacing_measure(&(MorphPlan){routes, 2, &ends}, &pacing, &converges));
    EXPECT(converges);
    const Box dot = {{3, -5}, {3, -5}};
    EXPECT_BOX(pacing_frame(&pacing, 0.5, dot), {2, -6}, {4, -4});
    // Smoothing treats both ends alike, and so does a pace where nothing else happens.
    for (int i = 0; i < PACING_STEPS; i++) {
        EXPECT(pacing.progress.at[i] < pacing.progress.at[i + 1]);
        EXPECT_NEAR(pacing.x.at[i], pacing.x.at[PACING_STEPS - i], 1e-6);
        EXPECT_NEAR(pacing.progress.at[i], 1 - pacing.progress.at[PACING_STEPS - i], 0.02);
    }
}
