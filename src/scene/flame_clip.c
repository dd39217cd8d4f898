#include "scene/flame_clip.h"

#include "import/flame_animation.h"
#include "property/files.h"
#include "system/flame_animation.h"
#include "system/system_file.h"

/* The frames that flam3-animate makes: from the first key up to, but without, the last. */
typedef struct Clip {
    const FlameKeys *keys;
    double first, last;
    Vec2 rate; /* frames, and the seconds that they take */
} Clip;

static bool names_entry(const char *reference, const FrostfernSettings *settings) {
    return reference[reference_path_length(&settings->filter, reference)] != '\0';
}

FlameMovement flame_movement_of(const char *reference, const FrostfernSettings *settings) {
    Arena arena = {0};
    Reader reader = {
        .arena = &arena, .report = &(Report){0}, .filter = &settings->filter, .files = settings->files};
    const Node name = node_scalar(reference, NOWHERE);
    const FileEntry *entry = reader_open_entry(&reader, &name, system_file_split);
    const Collection *file = entry && !names_entry(reference, settings)
                                 ? reader_open_collection(&reader, reference, system_file_split, NOWHERE)
                                 : NULL;
    FlameMovement movement = entry && entry_has_motion(entry) ? MOVEMENT_MOTION : MOVEMENT_NONE;
    movement = file && collection_has_timed_keys(file) ? MOVEMENT_KEYS : movement;
    arena_free(&arena);
    return movement;
}

/* As a fraction, which is exact. */
static void append_time(Text *text, const Clip *clip, double frame) {
    text_printf(text, frame == clip->first ? "0s" : "%.0f/%.0fs", (frame - clip->first) * clip->rate.y,
                clip->rate.x);
}

static void append_background_at(Text *text, const Clip *clip, double frame) {
    const Color color = flame_keys_background(clip->keys, frame);
    text_printf(text, "rgb(%.2f %.2f %.2f)", 255 * color.r, 255 * color.g, 255 * color.b);
}

static void append_background_key(Text *text, const Clip *clip, double frame) {
    text_append(text, "\n  ");
    append_time(text, clip, frame);
    text_append(text, ": ");
    append_background_at(text, clip, frame);
}

static bool look_alike(Color a, Color b) {
    return larger(larger(fabs(a.r - b.r), fabs(a.g - b.g)), fabs(a.b - b.b)) < 0.5 / 255;
}

/* Adds the keys after `from`, up to `to`. A scene mixes colors in Oklab and flam3 in sRGB, so there are as
 * many as it takes for the two to agree. */
static void append_background_keys(Text *text, const Clip *clip, double from, double to) {
    enum { PARTS = 4 };
    const Color start = flame_keys_background(clip->keys, from);
    const Color end = flame_keys_background(clip->keys, to);
    bool agree = true;
    for (int part = 1; part < PARTS && to - from > 1; part++) {
        const double share = (double)part / PARTS;
        agree = agree && look_alike(color_mix(start, end, share),
                                    flame_keys_background(clip->keys, lerp(from, to, share)));
    }
    if (agree) {
        append_background_key(text, clip, to);
    } else {
        append_background_keys(text, clip, from, floor((from + to) / 2));
        append_background_keys(text, clip, floor((from + to) / 2), to);
    }
}

static void append_background(Text *text, const Clip *clip) {
    const FlameKeys *keys = clip->keys;
    bool changes = false;
    for (size_t i = 1; i < keys->count; i++) {
        changes = changes || !look_alike(keys->items[i].background, keys->items->background);
    }
    text_append(text, "background:");
    if (!changes || clip->last == clip->first) {
        text_append(text, " ");
        append_background_at(text, clip, clip->first);
        return;
    }
    append_background_key(text, clip, clip->first);
    double reached = clip->first;
    for (size_t i = 1; i < keys->count; i++) {
        const double next = smaller(ceil(keys->items[i].frame), clip->last);
        if (next > reached) {
            append_background_keys(text, clip, reached, next);
            reached = next;
        }
    }
}

static void describe(const Clip *clip, const char *reference, Text *head, Text *system) {
    const Vec2 size = flame_picture_size(clip->keys->pixels);
    text_printf(head, "size: %.0fx%.0f\nfps: %.0f", size.x, size.y, clip->rate.x);
    text_printf(head, clip->rate.y == 1 ? "\nduration: " : "/%.0f\nduration: ", clip->rate.y);
    append_time(head, clip, clip->last + 1);
    text_append(head, "\n");
    append_background(head, clip);
    text_append(head, "\n");

    text_append(system, "{animation: ");
    text_append_literal(system, reference);
    text_printf(system, ", frame: {0s: %.0f", clip->first);
    if (clip->last > clip->first) {
        text_append(system, ", ");
        append_time(system, clip, clip->last);
        text_printf(system, ": %.0f", clip->last);
    }
    text_append(system, "}}");
}

bool flame_clip_describe(const char *reference, const FrostfernSettings *settings, Text *head, Text *system,
                         Report *report) {
    if (names_entry(reference, settings)) {
        return FAIL(report, NOWHERE,
                    "--animate plays a whole file, or one flame that has <motion>, and \"%s\" is neither",
                    reference);
    }
    Arena arena = {0};
    Report errors = {report->log, report->user, report->stop, .errors_only = true}; // the scene will warn
    Reader reader = {
        .arena = &arena, .report = &errors, .filter = &settings->filter, .files = settings->files};
    const FlameKeys *keys = animation_read(&reader, reference, NOWHERE);
    if (keys) {
        const double first = trunc(keys->items->frame) + 0.0;
        const Vec2 rate = setting_given(settings, SETTING_FPS)
                              ? track_point(&settings->values[SETTING_FPS], 0)
                              : (Vec2){USUAL_FLAME_FPS, 1};
        describe(&(Clip){keys, first, larger(trunc(keys->items[keys->count - 1].frame) - 1, first), rate},
                 reference, head, system);
    }
    report->errors += errors.errors;
    arena_free(&arena);
    return keys != NULL;
}

Vec2 flame_picture_size(Vec2 pixels) {
    const double largest_side = 8192;
    const double shrink = smaller(largest_side / larger(pixels.x, pixels.y), 1);
    return (Vec2){larger(pixels.x * shrink, 1), larger(pixels.y * shrink, 1)};
}
