#include "fit/cover.h"
#include "fit/cover_symmetry.h"
#include "fractal/contacts.h"
#include "fractal/game.h"
#include "support/check.h"

enum { SIDE = 160 };

static const double EFFORT = 0.02;

/* Of a point of the stage. */
typedef bool (*Shape)(Vec2 p);

static Ink blank_ink(int width, int height) {
    return (Ink){lasting((size_t)width * (size_t)height, sizeof(float)), width, height};
}

static Ink ink_of(Shape shape, int width) {
    const Ink ink = blank_ink(width, SIDE);
    const Affine to_stage = ink_to_stage(&ink);
    for (int i = 0; i < width * SIDE; i++) {
        const int row = i / width;
        ink.values[i] = shape(affine_apply(to_stage, (Vec2){i % width + 0.5, row + 0.5}));
    }
    return ink;
}

static bool in_box(Vec2 p, double left, double bottom, double right, double top) {
    return box_overlaps((Box){p, p}, (Box){{left, bottom}, {right, top}});
}

static bool in_disk(Vec2 p, double x, double y, double radius) {
    return hypot(p.x - x, p.y - y) < radius;
}

static bool square(Vec2 p) {
    return in_box(p, -0.5, -0.8, 0.9, 0.6);
}

static bool disk(Vec2 p) {
    return in_disk(p, 0, 0, 0.9);
}

static bool thin_ring(Vec2 p) {
    return in_disk(p, 0, 0, 0.9) && !in_disk(p, 0, 0, 0.885);
}

static bool star(Vec2 p) {
    return vec_length(p) < 0.65 + 0.25 * cos(5 * atan2(p.y, p.x) + 1);
}

static bool pinwheel(Vec2 p) {
    return vec_length(p) < 0.6 + 0.3 * cos(3 * atan2(p.y, p.x) + 5 * vec_length(p));
}

static bool keyhole(Vec2 p) {
    return in_disk(p, 0, 0.35, 0.5) || (p.y > -0.85 && fabs(p.x) < 0.15 - 0.35 * p.y);
}

static bool tilted_keyhole(Vec2 p) {
    return keyhole(affine_apply(affine_rotation(-0.5), p));
}

static bool crescent_on_a_stick(Vec2 p) {
    return (in_disk(p, 0, 0.2, 0.7) && !in_disk(p, 0.4, 0.4, 0.45)) || in_box(p, -0.3, -0.9, -0.1, 0);
}

/* "Lï", on a stage twice as wide as high. */
static bool letters(Vec2 p) {
    return in_box(p, -1.6, -0.8, -1.3, 0.8) || in_box(p, -1.6, -0.8, 0, -0.5) ||
           in_box(p, 0.85, -0.8, 1.15, 0.3) || in_disk(p, 0.76, 0.65, 0.16) || in_disk(p, 1.24, 0.65, 0.16);
}

static void free_maps(void *maps) {
    ifs_free(&(Ifs){maps});
}

static Fit fit_of(Ink ink, FitOptions options) {
    Fit fit;
    options.threads = max_int(options.threads, 1);
    REQUIRE(cover_shape_with_effort(&ink, &options, EFFORT, &fit) == FIT_DONE);
    REQUIRE(arena_adopt(&test_arena, free_maps, fit.ifs.maps));
    return fit;
}

/* How many points of the chaos game fall in each pixel. */
static Ink hits_of(Ifs ifs, int width) {
    const Ink hits = blank_ink(width, SIDE);
    Game game = game_after((Game){.ifs = ifs}, 100);
    for (int i = 0; i < 300000; i++) {
        game_step(&game);
        const int y = (int)clamp((1 - game.point.y) * SIDE / 2, 0, SIDE - 1);
        ink_row(&hits, y)[(int)clamp((game.point.x * SIDE + width) / 2, 0, width - 1)]++;
    }
    return hits;
}

static double intersection_over_union(Ink a, Ink b) {
    double both = 0;
    double either = 0;
    for (size_t i = 0; i < ink_area(&a); i++) {
        both += a.values[i] > 0 && b.values[i] > 0;
        either += a.values[i] > 0 || b.values[i] > 0;
    }
    return both / either;
}

static double sum_within(Ink hits, Box box) {
    const Affine to_stage = ink_to_stage(&hits);
    double sum = 0;
    for (int y = 0; y < hits.height; y++) {
        for (int x = 0; x < hits.width; x++) {
            const Vec2 p = affine_apply(to_stage, (Vec2){x + 0.5, y + 0.5});
            sum += box_overlaps(box, (Box){p, p}) ? ink_row(&hits, y)[x] : 0;
        }
    }
    return sum;
}

static double widest_gap(Ifs ifs) {
    Contacts contacts;
    REQUIRE(contacts_create(&contacts, ifs.count));
    contacts_find(&contacts, ifs, (ContactCare){0.0005, 40});
    const double gap = contacts_widest_gap(&contacts);
    contacts_free(&contacts);
    return gap;
}

static CoverGroup group_of(Shape shape, int most_turns) {
    const Ink ink = ink_of(shape, SIDE);
    Silhouette silhouette;
    REQUIRE(silhouette_create(&silhouette, &ink));
    const CoverGroup group = cover_symmetry_find(&silhouette, most_turns);
    silhouette_free(&silhouette);
    return group;
}

Test(cover, a_silhouette_has_the_pale_ink_but_not_the_specks) {
    const Ink ink = ink_of(square, SIDE);
    for (int i = 0; i < SIDE * SIDE / 2; i++) {
        ink.values[i] *= 0.3F;
    }
    ink.values[0] = 1;
    ink.values[SIDE * SIDE - 1] = 0.1F;
    Silhouette silhouette;
    REQUIRE(silhouette_create(&silhouette, &ink));
    EXPECT_NEAR(silhouette.area, 112 * 112, 2);
    EXPECT_NEAR(silhouette.origin.x, 96, 0.01);
    EXPECT_NEAR(silhouette.origin.y, 88, 0.01);
    EXPECT_NEAR(box_longer_side(silhouette.box), 112, 1e-9);
    EXPECT_NEAR(silhouette.stroke, 56, 0.5);
    silhouette_free(&silhouette);
}

Test(cover, shapes_have_their_known_groups) {
    static const struct {
        Shape shape;
        int most_turns, turns;
        bool mirrored;
    } known[] = {{square, 64, 4, true},
                 {square, 3, 2, true},
                 {disk, 64, 6, true},
                 {star, 64, 5, true},
                 {pinwheel, 64, 3, false},
                 {tilted_keyhole, 64, 1, true},
                 {crescent_on_a_stick, 64, 1, false}};
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        const CoverGroup group = group_of(known[i].shape, known[i].most_turns);
        cr_expect(group.turns == known[i].turns && group.mirrored == known[i].mirrored, "shape %zu", i);
    }
    EXPECT_EQUAL(group_of(keyhole, 64).axis.x, 0);
    // The group has y down.
    EXPECT_NEAR(vec_cross(group_of(tilted_keyhole, 64).axis, vec_polar(1, -PI / 2 - 0.5)), 0, 0.01);
}

Test(cover, a_square_is_four_halves_that_touch) {
    const Fit fit = fit_of(ink_of(square, SIDE), (FitOptions){0});
    REQUIRE(fit.ifs.count == 4);
    for (size_t i = 0; i < 4; i++) {
        Vec2 center = affine_apply(fit.ifs.maps[i].affine, (Vec2){0.2, -0.1});
        EXPECT_NEAR(affine_norm(fit.ifs.maps[i].affine), 0.5, 0.01);
        EXPECT_NEAR(fabs(center.x - 0.2), 0.35, 0.01);
        EXPECT_NEAR(fabs(center.y + 0.1), 0.35, 0.01);
        EXPECT_NEAR(fit.ifs.maps[i].weight, 0.25, 1e-12);
    }
    EXPECT_EQUAL(widest_gap(fit.ifs), 0);
}

Test(cover, a_shape_is_drawn_evenly_by_similar_copies_that_touch_and_overlap_little) {
    const Ink ink = ink_of(crescent_on_a_stick, SIDE);
    const Fit fit = fit_of(ink, (FitOptions){.most_maps = 40});
    EXPECT(fit.kind == FIT_SHAPE && fit.ifs.count <= 40);
    double area = 0;
    for (size_t i = 0; i < fit.ifs.count; i++) {
        const Affine m = fit.ifs.maps[i].affine;
        EXPECT_NEAR(hypot(m.a - m.d, m.b + m.c), 0, 1e-12);
        area += affine_determinant(m);
    }
    EXPECT_BETWEEN(area, 0.9, 1.25);
    const Ink hits = hits_of(fit.ifs, SIDE);
    EXPECT_BETWEEN(intersection_over_union(ink, hits), 0.85, 1);
    EXPECT_NEAR(fit.closeness, intersection_over_union(ink, hits), 0.04);
    EXPECT_EQUAL(widest_gap(fit.ifs), 0);
    const Box stick = {{-1, -1}, {1, -0.5}};
    EXPECT_BETWEEN(sum_within(hits, stick) / sum_within(hits, BOX_EVERYTHING) /
                       (sum_within(ink, stick) / sum_within(ink, BOX_EVERYTHING)),
                   0.75, 1.3);
}

/* Whether g w g^-1 draws the same piece as some map of the same weight does. */
static bool has_twin(Ifs ifs, IfsMap map, Affine g) {
    const Vec2 center = affine_apply(g, (Vec2){map.affine.e, map.affine.f});
    for (size_t i = 0; i < ifs.count; i++) {
        const Affine other = ifs.maps[i].affine;
        if (hypot(other.e - center.x, other.f - center.y) + fabs(other.a - map.affine.a) +
                fabs(other.c - map.affine.c * affine_determinant(g)) + fabs(ifs.maps[i].weight - map.weight) <
            1e-9) {
            return true;
        }
    }
    return false;
}

Test(cover, a_mirror_is_kept_exactly_without_mirrored_maps) {
    const Fit fit = fit_of(ink_of(keyhole, SIDE), (FitOptions){.most_maps = 25});
    EXPECT_BETWEEN(fit.closeness, 0.85, 1);
    for (size_t i = 0; i < fit.ifs.count; i++) {
        EXPECT(has_twin(fit.ifs, fit.ifs.maps[i], affine_scaling(-1, 1)));
        EXPECT(!affine_is_mirrored(fit.ifs.maps[i].affine));
    }
}

Test(cover, turns_are_kept_exactly) {
    const Fit fit = fit_of(ink_of(pinwheel, SIDE), (FitOptions){.most_maps = 32});
    Vec2 mean;
    REQUIRE(ifs_mean(fit.ifs, &mean));
    EXPECT_BETWEEN(fit.closeness, 0.8, 1);
    ifs_conjugate(fit.ifs, affine_translation(vec_scale(mean, -1)));
    for (size_t i = 0; i < fit.ifs.count; i++) {
        EXPECT(has_twin(fit.ifs, fit.ifs.maps[i], affine_rotation(2 * PI / 3)));
    }
}

Test(cover, text_keeps_its_dots_apart_and_reads_forward) {
    const Fit fit = fit_of(ink_of(letters, 2 * SIDE), (FitOptions){.is_text = true});
    const Ink hits = hits_of(fit.ifs, 2 * SIDE);
    const double all = sum_within(hits, BOX_EVERYTHING);
    // A dot has a seventeenth of the ink.
    EXPECT_BETWEEN(sum_within(hits, (Box){{0.6, 0.49}, {0.92, 0.81}}) / all, 0.03, 0.09);
    EXPECT_BETWEEN(sum_within(hits, (Box){{1.08, 0.49}, {1.4, 0.81}}) / all, 0.03, 0.09);
    EXPECT_BETWEEN(sum_within(hits, (Box){{0.96, 0.4}, {1.04, 0.9}}) / all, 0, 0.001);
    EXPECT_BETWEEN(sum_within(hits, (Box){{-1.15, -0.35}, {0.5, 1}}), 0, 0);
    for (size_t i = 0; i < fit.ifs.count; i++) {
        const Affine m = fit.ifs.maps[i].affine;
        EXPECT_BETWEEN(atan2(m.c, m.a), radians(-75), radians(110));
        EXPECT(!affine_is_mirrored(m));
    }
}

Test(cover, a_thin_line_becomes_a_closed_chain) {
    const Fit fit = fit_of(ink_of(thin_ring, SIDE), (FitOptions){0});
    EXPECT_BETWEEN(fit.ifs.count, 40, 256);
    for (size_t i = 0; i < fit.ifs.count; i++) {
        EXPECT_NEAR(hypot(fit.ifs.maps[i].affine.e, fit.ifs.maps[i].affine.f), 0.89, 0.05);
    }
    const Ink hits = hits_of(fit.ifs, SIDE);
    for (int degrees = 0; degrees < 360; degrees += 3) {
        const Vec2 p = vec_polar(0.89, radians(degrees));
        EXPECT(sum_within(hits, box_grow((Box){p, p}, 0.05)) > 0);
    }
}

typedef struct Watcher {
    atomic_bool stop;
    int calls, stop_at;
    double done, first_closeness;
} Watcher;

static void watch(void *context, const Fit *best, double done) {
    Watcher *watcher = context;
    EXPECT(done > watcher->done && done <= 1 && best->ifs.count > 0);
    watcher->first_closeness = watcher->calls ? watcher->first_closeness : best->closeness;
    watcher->done = done;
    watcher->stop = ++watcher->calls == watcher->stop_at;
}

Test(cover, neither_threads_nor_watching_change_the_system) {
    const Ink ink = ink_of(crescent_on_a_stick, SIDE);
    Watcher watcher = {0};
    const Fit alone = fit_of(ink, (FitOptions){.most_maps = 20});
    const Fit shared = fit_of(ink, (FitOptions){20, .threads = 3, .progress = watch, .context = &watcher});
    REQUIRE(alone.ifs.count == shared.ifs.count);
    for (size_t i = 0; i < alone.ifs.count; i++) {
        EXPECT(affine_equals(alone.ifs.maps[i].affine, shared.ifs.maps[i].affine));
        EXPECT_EQUAL(alone.ifs.maps[i].weight, shared.ifs.maps[i].weight);
    }
    EXPECT(watcher.calls > 50 && watcher.first_closeness < shared.closeness);
    EXPECT_NEAR(watcher.done, 1, 1e-9);
}

Test(cover, a_stop_ends_it_before_the_next_report) {
    const Ink ink = ink_of(disk, SIDE);
    Watcher watcher = {.stop_at = 2};
    const FitOptions options = {.threads = 2, .stop = &watcher.stop, .progress = watch, .context = &watcher};
    Fit fit;
    EXPECT(cover_shape(&ink, &options, &fit) == FIT_STOPPED);
    EXPECT_EQUAL(watcher.calls, 2);
}

Test(cover, copies_are_no_larger_than_asked) {
    const Fit fit = fit_of(ink_of(square, SIDE), (FitOptions){.most_maps = 40, .most_scale = 0.26});
    EXPECT_BETWEEN(ifs_largest_norm(fit.ifs), 0.2, 0.26);
    EXPECT_BETWEEN(fit.closeness, 0.9, 1);
}

Test(cover, the_least_ink_and_the_fewest_maps_still_give_a_system) {
    static const struct {
        int width, height;
        size_t most_maps;
        bool is_text;
    } cases[] = {{1, 1, 1, false}, {1, 1, 0, true}, {300, 1, 2, false}, {1, 300, 3, true}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Ink ink = blank_ink(cases[i].width, cases[i].height);
        for (size_t k = 0; k < ink_area(&ink); k++) {
            ink.values[k] = 1;
        }
        const Fit fit = fit_of(ink, (FitOptions){cases[i].most_maps, cases[i].is_text});
        Vec2 mean;
        EXPECT_BETWEEN(fit.ifs.count, 1, cases[i].most_maps ? (double)cases[i].most_maps : IFS_MOST_MAPS);
        EXPECT(ifs_mean(fit.ifs, &mean) && ifs_largest_norm(fit.ifs) < 1);
        // It stays within five pixels of the picture, where a pixel is 2 wide.
        EXPECT(fabs(mean.x) <= cases[i].width + 10 && fabs(mean.y) <= cases[i].height + 10);
    }
}
