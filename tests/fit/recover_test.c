/* The pictures are drawn here by a plain chaos game, from maps that are then looked for in the result. */
#include "base/memory.h"
#include "fit/descent.h"
#include "fit/fit.h"
#include "fit/root.h"
#include "fit/texture.h"

#include <criterion/criterion.h>

enum { SIDE = 200 };

/* All lie within the stage. The fern is Barnsley's, scaled by 0.18 and moved down by 0.9. */
static IfsMap fern[] = {{{0.85, 0.04, -0.04, 0.85, 0.036, 0.153}, 0.85},
                        {{0.2, -0.26, 0.23, 0.22, -0.234, -0.414}, 0.07},
                        {{-0.15, 0.28, 0.26, 0.24, 0.252, -0.6048}, 0.07},
                        {{0, 0, 0, 0.16, 0, -0.756}, 0.01}};
static IfsMap gasket[] = {{{0.5, 0, 0, 0.5, -0.45, -0.4}, 1.0 / 3},
                          {{0.5, 0, 0, 0.5, 0.45, -0.4}, 1.0 / 3},
                          {{0.5, 0, 0, 0.5, 0.1, 0.45}, 1.0 / 3}};
static IfsMap uneven[] = {{{0.3, -0.4, 0.35, 0.45, -0.3, -0.2}, 0.5},
                          {{-0.45, 0.1, 0.2, 0.4, 0.4, -0.25}, 0.3},
                          {{0.2, 0.35, -0.4, 0.1, 0.15, 0.45}, 0.2}};

static void add_dot(Ink *ink, Vec2 center, double blur) {
    const int reach = (int)(4 * blur);
    for (int y = (int)center.y - reach; y <= (int)center.y + reach; y++) {
        for (int x = (int)center.x - reach; x <= (int)center.x + reach; x++) {
            const Vec2 d = vec_sub((Vec2){x + 0.5, y + 0.5}, center);
            float *const value = ink_row(ink, y) + x;
            *value = blur > 0 ? *value + (float)exp(-vec_dot(d, d) / (2 * blur * blur)) : 1;
        }
    }
}

/* With no blur it is a figure in one tone, and otherwise a density. */
static Ink draw(Ifs ifs, int dots, double blur) {
    Ink ink;
    cr_assert(ink_create(&ink, SIDE, SIDE));
    Random random = {5};
    Vec2 p = {0, 0};
    for (int i = -100; i < dots; i++) {
        p = affine_apply(ifs.maps[ifs_choose(ifs, random_unit(&random))].affine, p);
        if (i >= 0) {
            add_dot(&ink, (Vec2){(p.x + 1) * SIDE / 2, (1 - p.y) * SIDE / 2}, blur);
        }
    }
    float most = 0;
    for (size_t i = 0; i < ink_area(&ink); i++) {
        most = fmaxf(most, ink.values[i]);
    }
    for (size_t i = 0; i < ink_area(&ink); i++) {
        ink.values[i] /= most;
    }
    return ink;
}

static double difference(Affine p, Affine q) {
    return fmax(fmax(fmax(fabs(p.a - q.a), fabs(p.b - q.b)), fmax(fabs(p.c - q.c), fabs(p.d - q.d))),
                fmax(fabs(p.e - q.e), fabs(p.f - q.f)));
}

static const IfsMap *expect_map(Ifs found, Affine wanted, double tolerance) {
    const IfsMap *nearest = found.maps;
    for (size_t i = 1; i < found.count; i++) {
        const IfsMap *const map = &found.maps[i];
        nearest = difference(map->affine, wanted) < difference(nearest->affine, wanted) ? map : nearest;
    }
    cr_expect_lt(difference(nearest->affine, wanted), tolerance, "the map (%g %g %g %g) is off by %g",
                 wanted.a, wanted.b, wanted.c, wanted.d, difference(nearest->affine, wanted));
    return nearest;
}

static Fit fitted(Ink ink, size_t most_maps, int threads) {
    Fit fit;
    cr_assert_eq(fit_ink(&ink, &(FitOptions){.most_maps = most_maps, .threads = threads}, &fit), FIT_DONE);
    ink_free(&ink);
    return fit;
}

Test(recover, a_figure_of_the_fern_gives_its_four_maps) {
    Fit fit = fitted(draw((Ifs){fern, COUNT_OF(fern)}, 200000, 0), 0, 2);
    cr_expect_eq(fit.kind, FIT_FRACTAL);
    cr_assert_eq(fit.ifs.count, 4);
    for (size_t i = 0; i < 3; i++) {
        expect_map(fit.ifs, fern[i].affine, 0.03);
    }
    cr_expect(affine_is_flat(fit.ifs.maps[3].affine), "the stem is a true line");
    cr_expect_gt(fit.closeness, 0.99);
    ifs_free(&fit.ifs);
}

/* A leaflet has only 140 of these dots, so its map is less certain. */
Test(recover, a_few_dots_give_the_fern_and_its_weights) {
    Fit fit = fitted(draw((Ifs){fern, COUNT_OF(fern)}, 2000, 0), 0, 2);
    cr_assert_eq(fit.kind, FIT_FRACTAL);
    cr_expect_leq(fit.ifs.count, 5);
    for (size_t i = 0; i < 3; i++) {
        cr_expect_float_eq(expect_map(fit.ifs, fern[i].affine, 0.08)->weight, fern[i].weight, 0.04);
    }
    ifs_free(&fit.ifs);
}

Test(recover, the_gasket_gets_upright_halves_and_no_spare_maps) {
    Fit fit = fitted(draw((Ifs){gasket, COUNT_OF(gasket)}, 100000, 0), 8, 2);
    cr_assert_eq(fit.ifs.count, 3);
    for (size_t i = 0; i < 3; i++) {
        expect_map(fit.ifs, gasket[i].affine, 0.01);
    }
    ifs_free(&fit.ifs);
}

Test(recover, gray_tones_give_the_weights_on_any_number_of_threads) {
    const Ifs truth = {uneven, COUNT_OF(uneven)};
    Fit fit = fitted(draw(truth, 30000, 2), 3, 1);
    Fit again = fitted(draw(truth, 30000, 2), 3, 5);
    cr_assert(fit.ifs.count == 3 && again.ifs.count == 3);
    for (size_t i = 0; i < 3; i++) {
        cr_expect_float_eq(expect_map(fit.ifs, uneven[i].affine, 0.02)->weight, uneven[i].weight, 0.02);
        cr_expect(affine_equals(fit.ifs.maps[i].affine, again.ifs.maps[i].affine));
        cr_expect_eq(fit.ifs.maps[i].weight, again.ifs.maps[i].weight);
    }
    ifs_free(&fit.ifs);
    ifs_free(&again.ifs);
}

/* Four copies fill a right triangle exactly, and still it is no fractal. */
Test(recover, a_smooth_silhouette_is_covered_instead) {
    Ink ink;
    cr_assert(ink_create(&ink, SIDE, SIDE));
    for (int y = 20; y < SIDE - 20; y++) {
        for (int x = 20; x < y; x++) {
            ink_row(&ink, y)[x] = 1;
        }
    }
    Fit fit = fitted(ink, 6, 2);
    cr_expect_eq(fit.kind, FIT_SHAPE);
    ifs_free(&fit.ifs);
}

/* Three flat maps draw a triangle's outline exactly, but no one would see the copies. */
Test(recover, a_line_drawing_gets_similar_copies) {
    Ink ink;
    cr_assert(ink_create(&ink, SIDE, SIDE));
    for (int i = 20; i < SIDE - 20; i++) {
        ink_row(&ink, i)[20] = ink_row(&ink, i)[i] = ink_row(&ink, SIDE - 21)[i] = 1;
    }
    Fit fit = fitted(ink, 12, 2);
    cr_expect_eq(fit.kind, FIT_SHAPE);
    for (size_t i = 0; i < fit.ifs.count; i++) {
        const Affine m = fit.ifs.maps[i].affine;
        cr_expect_gt(affine_determinant(m), 0.6 * affine_norm(m) * affine_norm(m));
    }
    ifs_free(&fit.ifs);
}

static void stop_at_once(void *context, const Fit *best, double done) {
    cr_expect(best->ifs.count >= 2 && done > 0 && done < 1);
    cr_expect(!atomic_exchange((atomic_bool *)context, true), "it went on after being stopped");
}

Test(recover, it_shows_progress_and_can_be_stopped) {
    Ink ink = draw((Ifs){gasket, COUNT_OF(gasket)}, 20000, 0);
    atomic_bool stop = false;
    const FitOptions options = {.threads = 2, .stop = &stop, .progress = stop_at_once, .context = &stop};
    Fit fit;
    cr_expect_eq(fit_ink(&ink, &options, &fit), FIT_STOPPED);
    ifs_free(&fit.ifs);
    ink_free(&ink);
}

Test(recover, the_blur_of_a_picture_is_measured) {
    for (int halves = 2; halves <= 5; halves++) {
        Ink ink = draw((Ifs){uneven, COUNT_OF(uneven)}, 2000, halves / 2.0);
        cr_expect_float_eq(texture_blur(&ink), halves / 2.0, 0.2);
        ink_free(&ink);
    }
}

Test(recover, a_squared_spiral_is_rooted) {
    const Affine turn = affine_placement((Vec2){0.9, 0.9}, 2, (Vec2){0.05, 0.1});
    const Affine seed = {0.2, 0, 0, 0.2, 1.5, 0};
    const Candidate squared = {
        {seed, affine_compose(turn, turn), affine_compose(turn, seed)}, {0.1, 0.8, 0.1}, 3};
    Candidate rooted[MOST_ROOTS];
    cr_assert_eq(roots_list(&squared, rooted), 1);
    cr_assert_eq(rooted[0].count, 2);
    cr_expect_lt(difference(rooted[0].maps[0], turn), 1e-9);
    cr_expect(affine_equals(rooted[0].maps[1], seed));
}

static double *variable(Candidate *candidate, size_t map, size_t which) {
    Affine *const m = &candidate->maps[map];
    double *const all[] = {&m->a, &m->b, &m->c, &m->d, &m->e, &m->f, &candidate->masses[map]};
    return all[which];
}

static void expect_slopes(Collage *collage, const Candidate *candidate) {
    const double step = 0.0003;
    Candidate slope;
    Candidate unused;
    collage_plan(collage, candidate);
    collage_loss(collage, candidate, &slope);
    for (size_t i = 0; i < 7 * candidate->count; i++) {
        double losses[2];
        for (int side = 0; side < 2; side++) {
            Candidate moved = *candidate;
            double *const value = variable(&moved, i / 7, i % 7);
            *value += (side ? step : -step) * (i % 7 == 6 ? *value : 1); // masses go by their logarithms
            losses[side] = collage_loss(collage, &moved, &unused);
        }
        const double measured = (losses[1] - losses[0]) / (2 * step);
        cr_expect_float_eq(*variable(&slope, i / 7, i % 7), measured, 0.004 + 0.05 * fabs(measured),
                           "variable %zu has slope %g, not %g", i, measured, *variable(&slope, i / 7, i % 7));
    }
}

Test(recover, slopes_match_finite_differences) {
    Ink ink = draw((Ifs){fern, COUNT_OF(fern)}, 50000, 0);
    Samples samples;
    Grid grid;
    cr_assert(samples_create(&samples, &ink) && grid_create(&grid, &samples, 30));
    const Candidate candidate = {
        {{0.6, 0.1, -0.2, 0.5, 0.5, 0.1}, {-0.3, 0.2, 0.3, 0.4, -0.7, -0.2}}, {0.7, 0.5}, 2};
    for (int is_deep = 0; is_deep < 2; is_deep++) {
        Collage collage;
        cr_assert(collage_create(&collage, &grid, is_deep ? 0.2 : 1));
        collage.strictness = is_deep ? 0 : 1.5;
        expect_slopes(&collage, &candidate);
        collage_free(&collage);
    }
    grid_free(&grid);
    samples_free(&samples);
    ink_free(&ink);
}
