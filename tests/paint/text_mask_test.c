#include "support/scenes.h"

static Picture drawn(const char *layer) {
    return draw(scene_of(format("{size: 210x150, duration: 2s, background: navy, layers: [%s, {type: text, "
                                "text: Frost, size: 0.6, position: [0.3, 0.2]}]}",
                                layer),
                         ""),
                0.7);
}

/* A group does not say where it paints, so all that lies under its mask is saved. */
Test(text_mask, a_sparse_layer_is_masked_as_a_group_of_it_is) {
    static const char *const layers[] = {"type: snowfall, seed: 1, count: 25, size: 0.5",
                                         "type: snowfall, seed: 1, count: 6, size: 4, blur: false",
                                         "type: sparkles, seed: 1, count: 30, radius: 0.1",
                                         "type: sparkles, seed: 1, count: 9, radius: 0.1, glow: 0.3"};
    for (size_t i = 0; i < COUNT_OF(layers); i++) {
        const Picture sparse = drawn(format("{%s, avoid_text: 1}", layers[i]));
        EXPECT_EQUAL(largest_difference(
                         sparse, drawn(format("{type: group, avoid_text: 1, layers: [{%s}]}", layers[i]))),
                     0);
        EXPECT(largest_difference(sparse, drawn(format("{%s}", layers[i]))) > 20);
    }
}
