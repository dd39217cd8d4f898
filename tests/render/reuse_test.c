/* That a renderer does reuse things. What it keeps is marked, to see whether the mark comes out again. */
#include "support/files.h"
#include "support/renderer.h"

TestSuite(reuse, .init = enter_scratch, .fini = leave_scratch);

static const uint32_t MARK = 0xffff00ff;

static void mark(const Image *image) {
    for (size_t i = 0; i < image_area(image); i++) {
        image->pixels[i] = MARK;
    }
}

static bool shows_mark(Picture picture, int x, int y) {
    return value_at(picture, x, y, RED) == 255 && value_at(picture, x, y, GREEN) == 0 &&
           value_at(picture, x, y, BLUE) == 255;
}

static size_t resources_in_common(const FrostfernScene *a, const FrostfernScene *b) {
    size_t common = 0;
    for (size_t i = 0; i < a->resources.count; i++) {
        for (size_t j = 0; j < b->resources.count; j++) {
            common += a->resources.items[i] == b->resources.items[j];
        }
    }
    return common;
}

static const char *chain_scene(const char *last, const char *color) {
    return format(
        "{size: 16x16, layers: [{type: image, file: photo.png}, {type: snowfall, color: %s}, {type: ifs, "
        "morph: polar, color: %s, system: {0s: silk, 1s: cantor, 2s: dragon, 3s: %s}}]}",
        color, color, last);
}

Test(reuse, an_edit_plans_only_the_morph_that_changed) {
    EXPECT(frostfern_scene_write(scene_of("{size: 8x8}", ""), settings_with(""), "photo.png") ==
           FROSTFERN_OK);
    FrostfernRenderer *renderer = lasting_renderer();
    const FrostfernScene *first = edited_scene(renderer, chain_scene("fern", "red"));
    EXPECT_EQUAL(first->resources.count, 5); // the photo, the flakes and three morphs
    EXPECT_EQUAL(resources_in_common(first, edited_scene(renderer, chain_scene("fern", "blue"))), 5);
    EXPECT_EQUAL(resources_in_common(first, edited_scene(renderer, chain_scene("levy", "blue"))), 4);
    FrostfernScene *broken = NULL;
    EXPECT(frostfern_renderer_parse(renderer, settings_with(""), "layers: [", NULL, &broken) ==
               FROSTFERN_FAILED &&
           !broken);
    EXPECT_EQUAL(resources_in_common(first, edited_scene(renderer, chain_scene("fern", "red"))), 5);
    render_at(renderer, first, 0, (Size){20, 20}, "quality=0.01");
    EXPECT_EQUAL(resources_in_common(first, renderer->resized), 5);
    render_at(renderer, first, 0, (Size){2400, 2}, "quality=0.01");
    EXPECT_EQUAL(resources_in_common(first, renderer->resized), 3); // the photo and the flakes must be finer
}

Test(reuse, a_morph_that_comes_twice_is_planned_once) {
    EXPECT_EQUAL(
        scene_of(
            "layers: [{type: ifs, morph: polar, system: {0s: cantor, 1s: dragon, 2s: cantor, 3s: dragon}}]",
            "")
            ->resources.count,
        2);
}

static const char *stack_scene(const char *bottom, const char *top) {
    return format(
        "{size: 16x16, layers: [{type: shape, size: 0.5, fill: %s}, {type: shape, size: 0.2, fill: %s}]}",
        bottom, top);
}

Test(reuse, layers_under_an_edit_are_not_painted_again) {
    FrostfernRenderer *renderer = lasting_renderer();
    const FrostfernScene *scene = edited_scene(renderer, stack_scene("red", "lime"));
    render(renderer, scene, 0);
    mark(&renderer->backdrop.image);
    EXPECT(shows_mark(render(renderer, scene, 1), 8, 8));
    render(renderer, edited_scene(renderer, stack_scene("red", "teal")), 0);
    mark(&renderer->backdrop.image);
    const Picture edited = render(renderer, edited_scene(renderer, stack_scene("red", "gold")), 0);
    EXPECT(shows_mark(edited, 0, 0) && !shows_mark(edited, 8, 8));
    EXPECT(!shows_mark(render(renderer, edited_scene(renderer, stack_scene("tan", "gold")), 0), 0, 0));
}

static const char *glow_scene(const char *under, const char *fill) {
    return format("{size: 16x16, layers: [%s {type: shape, size: 0.1, rotation: {0s: 0, 1s: 90}}, {type: "
                  "shape, size: 1, glow: 0.1, fill: %s}]}",
                  under, fill);
}

Test(reuse, a_still_layer_over_an_edit_is_not_painted_again) {
    FrostfernRenderer *renderer = lasting_renderer();
    render(renderer, edited_scene(renderer, glow_scene("", "red")), 0);
    const LayerCache *cache = &renderer->workspace.cache;
    REQUIRE(cache->count == 1);
    mark(&cache->items->cutout.image);
    EXPECT(shows_mark(render(renderer, edited_scene(renderer, glow_scene("{type: koch},", "red")), 1), 8, 8));
    EXPECT(!shows_mark(render(renderer, edited_scene(renderer, glow_scene("", "lime")), 1), 8, 8));
    EXPECT_EQUAL(cache->count, 1);
}

Test(reuse, the_oldest_resources_go_first) {
    ResourceCache cache = {0};
    ResourceCache used = {0};
    for (uint8_t i = 0; i < 5; i++) {
        Resource *resource = resource_cache_get(&cache, NULL, (Digest){{i}});
        REQUIRE(resource);
        resource->value = resource;
        resource->bytes = 10;
    }
    REQUIRE(resource_cache_get(&used, &cache, (Digest){{0}}) == cache.items[0]);
    REQUIRE(resource_cache_get(&used, &cache, (Digest){{9}})); // never made, so never shared
    resource_cache_merge(&cache, &used);
    resource_cache_trim(&cache, 4, 100, 0);
    EXPECT(cache.count == 4 && cache.items[0]->key.bytes[0] == 2 && cache.items[3]->key.bytes[0] == 0);
    resource_cache_trim(&cache, 4, 30, 0);
    EXPECT_EQUAL(cache.count, 3);
    resource_cache_trim(&cache, 0, 0, 2);
    EXPECT(cache.count == 2 && cache.items[0]->key.bytes[0] == 4);
    resource_cache_free(&cache);
    EXPECT_EQUAL(used.items[0]->holders, 1);
    resource_cache_free(&used);
}

/* The group's member takes a sheet within the group's own. */
static const char *group_scene(const char *position, const char *fill) {
    return format("{size: 32x32, duration: 2s, layers: [{type: shape, size: 0.1, rotation: {0s: 0, 1s: 90}}, "
                  "{type: group, position: %s, opacity: 0.99, layers: [{type: shape, size: 0.5, glow: 0.2, "
                  "fill: %s}]}]}",
                  position, fill);
}

Test(reuse, a_still_group_is_painted_once) {
    FrostfernRenderer *renderer = lasting_renderer();
    const FrostfernScene *scene = edited_scene(renderer, group_scene("[0, 0]", "lime"));
    EXPECT(value_at(render(renderer, scene, 0), 16, 16, GREEN) > 240);
    REQUIRE(renderer->workspace.cache.count == 1);
    mark(&renderer->workspace.cache.items->cutout.image);
    EXPECT(value_at(render(renderer, scene, 0.5), 16, 16, GREEN) < 15);
}

Test(reuse, a_group_that_moves_or_changes_is_painted_as_if_anew) {
    static const char *const cases[][2] = {{"{0.5s: [-0.5, 0], 1.5s: [0.5, 0.3]}", "lime"},
                                           {"[0, 0]", "{0.5s: red, 1.5s: blue}"}};
    static const double times[] = {0, 0.25, 1, 2, 1.75, 0};
    FrostfernRenderer *renderer = lasting_renderer();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const FrostfernScene *scene = edited_scene(renderer, group_scene(cases[i][0], cases[i][1]));
        for (size_t t = 0; t < COUNT_OF(times); t++) {
            EXPECT_EQUAL(largest_difference(render(renderer, scene, times[t]), draw(scene, times[t])), 0);
        }
    }
    EXPECT_EQUAL(renderer->workspace.sheets.count, 2);
}
