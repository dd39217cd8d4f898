/* Every frame of every built-in lesson, as it is really drawn. */
#include "scene/scene.h"
#include "support/drawn_text.h"

#include <criterion/criterion.h>
#include <string.h>

static const char *const *lessons(void) {
    const char *const *scenes = names_of("scenes");
    const char **found = lasting(256, sizeof *found);
    size_t count = 0;
    for (; *scenes && count < 255; scenes++) {
        if (string_starts_with(*scenes, "explain-")) {
            found[count++] = format("%.*s", (int)strcspn(*scenes, " \t"), *scenes);
        }
    }
    REQUIRE(count >= 5);
    return found;
}

/* Whether its `system` is one of maps, as the studio's form knows. */
static bool takes_system(const char *lesson) {
    const Node *field = node_find(node_find(scene_of(lesson, "")->root, "form"), "system");
    return field && string_equals(node_find(field, "kind")->text, "system");
}

static void read_through(const char *lesson, const char *settings) {
    TextReader *reader = text_reader_open(lesson, settings);
    for (FrameText frame; text_reader_next(reader, &frame);) {
        REQUIRE_IN(&frame, frame.count > 0);
        frame_require_legible(&frame);
    }
}

static void read_lessons(const char *size, const char *system) {
    for (const char *const *lesson = lessons(); *lesson; lesson++) {
        read_through(*lesson, format("size=%s", size));
        if (takes_system(*lesson)) {
            read_through(*lesson, format("size=%s $system=%s", size, system));
        }
    }
}

Test(legibility, in_a_wide_picture) {
    read_lessons("1280x720", "carpet");
}

Test(legibility, in_a_square_picture) {
    read_lessons("720x720", "levy");
}

Test(legibility, in_a_story) {
    read_lessons("720x1280", "sierpinski");
}

Test(legibility, the_layers_that_are_not_read_write_nothing) {
    enum { MOMENTS = 5 };
    for (const char *const *lesson = lessons(); *lesson; lesson++) {
        TextReader *quick = text_reader_open(*lesson, "size=96x54");
        TextReader *whole = text_reader_open_whole(*lesson, "size=96x54");
        for (int i = 0; i < MOMENTS; i++) {
            const double time = frostfern_scene_duration(text_reader_scene(whole)) * (i + 0.5) / MOMENTS;
            const FrameText frame = text_reader_at(whole, time);
            REQUIRE_IN(&frame, frame.count == text_reader_at(quick, time).count);
        }
    }
}
