/* Where a palette's stops lie, and how it is written out. */
#include "property/palette.h"
#include "scene/scene.h"
#include "support/parts.h"
#include "support/scenes.h"
#include "system/export.h"

static const Track *palette_of(const char *colors) {
    const FrostfernScene *scene = scene_of(format("{duration: 1, background: {gradient: %s}}", colors), "");
    return &scene->background->value.properties->tracks[0];
}

Test(palette, unplaced_stops_spread_between_placed_ones) {
    const Track *track = palette_of(
        "[{color: red, at: 0.1}, {color: red, at: 0.2}, '#f000', blue, {color: red, at: 0.8}, red, lime]");
    static const double places[] = {0.1, 0.2, 0.4, 0.6, 0.8, 0.9, 1};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        EXPECT_NEAR(track->value.palette->positions[i], places[i], 1e-12);
    }
    EXPECT_NEAR(track_palette_at(track, 0.25, 0).a, 0.75, 1e-9);
    EXPECT_COLOR(track_palette_at(track, 0, 0), 1, 0, 0, 1);
    EXPECT_COLOR(track_palette_at(track, 1, 0), 0, 1, 0, 1);
    EXPECT_COLOR(track_palette_item(track, 10, 0), 0, 0, 1, 1);
}

Test(palette, a_keyed_palette_blends_by_place_and_by_item) {
    const Track *track = palette_of("{0: [red, '#0000'], 1: ['#0000', blue]}");
    EXPECT_NEAR(track_palette_item(track, 1, 0.25).a, 0.25, 1e-9);
    EXPECT_NEAR(track_palette_at(track, 0, 0.25).a, 0.75, 1e-9);
}

Test(palette, an_export_keeps_each_channel_and_place) {
    Text text = {0};
    export_palette(&text, palette_of("[{color: '#12345678', at: 0.25}, '#fedcba']"), "");
    EXPECT_CONTAINS(text_string(&text), "\"#12345678\", at: 0.25}");
    EXPECT_CONTAINS(text_string(&text), "\"#fedcbaff\", at: 1}");
    text_free(&text);
}
