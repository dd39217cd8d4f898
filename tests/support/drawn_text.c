#include "support/drawn_text.h"

#include "paint/members.h"
#include "render/compose.h"
#include "support/key_rows.h"
#include "vector/text_observer.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_TEXTS = 2048, DEEPEST_GROUP = 32, MOST_LISTS = 256 };

/* Fainter text is on its way in or out, and is not read. */
static const double VISIBLE = 0.2;
/* As a share of the picture's shorter side: 14 pixels at 720p. */
static const double SMALLEST_EM = 0.0195;

static const char *const silent_types[] = {"ifs",      "orbit",  "frames",  "generations", "koch",
                                           "lsystem",  "copies", "image",   "shape",       "snowfall",
                                           "sparkles", "cantor", "collage", "boxes",       NULL};

struct TextReader {
    TextObserver observer;
    const FrostfernScene *scene;
    const char *source, *settings;
    int64_t next_frame;
    Arena strings;
    DrawnText items[MOST_TEXTS];
    size_t count;
    size_t group_starts[DEEPEST_GROUP];
    size_t depth;
    int formulas;
};

static void hear_run(TextObserver *observer, const TextRun *run) {
    TextReader *reader = (TextReader *)observer;
    if (run->link != TEXT_CONTINUED) {
        REQUIRE(reader->count < MOST_TEXTS);
        reader->formulas += run->link == TEXT_FORMULA_START;
        reader->items[reader->count++] =
            (DrawnText){"", BOX_EMPTY, run->em, run->opacity, run->link == TEXT_ALONE ? 0 : reader->formulas};
    }
    REQUIRE(reader->count > 0);
    DrawnText *item = &reader->items[reader->count - 1];
    const size_t before = strlen(item->text);
    char *text = ARENA_NEW(&reader->strings, char, before + run->length + 1);
    REQUIRE(text != NULL);
    memcpy(text, item->text, before + 1);
    memcpy(text + before, run->text, run->length);
    item->text = text;
    item->ink = box_union(item->ink, run->ink);
}

static void begin_group(TextObserver *observer) {
    TextReader *reader = (TextReader *)observer;
    REQUIRE(reader->depth < DEEPEST_GROUP);
    reader->group_starts[reader->depth++] = reader->count;
}

static void end_group(TextObserver *observer, double opacity) {
    TextReader *reader = (TextReader *)observer;
    REQUIRE(reader->depth > 0);
    for (size_t i = reader->group_starts[--reader->depth]; i < reader->count; i++) {
        reader->items[i].opacity *= opacity;
    }
}

static void release_strings(void *reader) {
    arena_free(&((TextReader *)reader)->strings);
}

TextReader *text_reader_open_whole(const char *source, const char *settings) {
    TextReader *reader = lasting(1, sizeof *reader);
    reader->observer = (TextObserver){hear_run, begin_group, end_group};
    reader->scene = scene_of(source, settings);
    reader->source = source;
    reader->settings = settings;
    REQUIRE(arena_adopt(&test_arena, release_strings, reader));
    return reader;
}

/* An orbit that letters its corners is drawn from a copy that takes no steps. */
static Layer *without_points(Layer *layer) {
    const PropertyTable *table = &layer->type->table;
    if (!string_equals(table->name, "orbit") ||
        !property_given(&layer->own, (size_t)(property_named(table, "corners") - table->properties))) {
        return NULL;
    }
    Layer *copy = memcpy(lasting(1, layer->type->size), layer, layer->type->size);
    Track *tracks =
        memcpy(lasting(table->count, sizeof *tracks), layer->own.tracks, table->count * sizeof *tracks);
    tracks[property_named(table, "count") - table->properties] = (Track){0};
    copy->own.tracks = tracks;
    return copy;
}

/* Their gauges can still be read. */
static void omit_silent_layers(const Layers *top) {
    const Layers *waiting[MOST_LISTS] = {top};
    for (size_t count = 1; count > 0;) {
        const Layers *layers = waiting[--count];
        for (size_t i = 0; i < layers->count; i++) {
            Layer *layer = layers->items[i];
            Layer *lettered = without_points(layer);
            layers->items[i] = lettered ? lettered : layer;
            layer->omitted = layer->omitted || words_find(silent_types, layer->type->table.name) >= 0;
            for (size_t section = 0; !layer->omitted && layer_members(layer, section); section++) {
                REQUIRE(count < MOST_LISTS);
                waiting[count++] = layer_members(layer, section);
            }
        }
    }
}

TextReader *text_reader_open(const char *source, const char *settings) {
    TextReader *reader = text_reader_open_whole(source, settings);
    omit_silent_layers(reader->scene->layers);
    return reader;
}

const FrostfernScene *text_reader_scene(const TextReader *reader) {
    return reader->scene;
}

static bool is_repeat(const DrawnText *a, const DrawnText *b) {
    const double hair = 0.01;
    return a->opacity < 1 && !a->formula == !b->formula &&
           vec_length(vec_sub(a->ink.min, b->ink.min)) < hair &&
           vec_length(vec_sub(a->ink.max, b->ink.max)) < hair && string_equals(a->text, b->text);
}

/* Also drops what is wholly clear. */
static void merge_repeats(TextReader *reader) {
    size_t kept = 0;
    for (size_t i = 0; i < reader->count; i++) {
        const DrawnText item = reader->items[i];
        size_t same = item.opacity < 1 ? 0 : kept;
        while (same < kept && !is_repeat(&reader->items[same], &item)) {
            same++;
        }
        if (same < kept) {
            reader->items[same].opacity = smaller(reader->items[same].opacity + item.opacity, 1);
        } else if (item.opacity > 0) {
            reader->items[kept++] = item;
        }
    }
    reader->count = kept;
}

FrameText text_reader_at(TextReader *reader, double time) {
    const FrostfernScene *scene = reader->scene;
    arena_free(&reader->strings);
    reader->count = 0;
    reader->formulas = 0;
    // With no extent, it keeps nothing of what is drawn.
    cairo_surface_t *surface =
        cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &(cairo_rectangle_t){0});
    Report report = {0};
    const Compositor compositor = compositor_for(scene, scene->size, scene->rate, &report);
    const bool drawn =
        text_observer_attach(surface, &reader->observer) &&
        compose_vector(&compositor, time, (RasterEffort){.quality = 0.05, .threads = 1}, surface);
    cairo_surface_destroy(surface);
    REQUIRE(drawn && reader->depth == 0);
    merge_repeats(reader);
    return (FrameText){reader->items,  reader->count,   time, {scene->size.width, scene->size.height},
                       reader->source, reader->settings};
}

bool text_reader_next(TextReader *reader, FrameText *frame) {
    const FrostfernScene *scene = reader->scene;
    if (reader->next_frame == scene_frame_count(scene, scene->rate)) {
        return false;
    }
    *frame = text_reader_at(reader, scene_frame_time(scene, scene->rate, reader->next_frame++));
    return true;
}

const DrawnText *frame_find(const FrameText *frame, const char *start) {
    const DrawnText *found = NULL;
    for (const DrawnText *item = frame->items; item < frame->items + frame->count; item++) {
        if (string_starts_with(item->text, start) && (!found || item->opacity > found->opacity)) {
            found = item;
        }
    }
    return found;
}

double frame_number_after(const FrameText *frame, const char *label) {
    const DrawnText *found = frame_find(frame, label);
    return found && found + 1 < frame->items + frame->count ? figure_in(found[1].text, 0) : NAN;
}

const char *frame_formula(const FrameText *frame, int formula) {
    Text text = {0};
    for (const DrawnText *item = frame->items; item < frame->items + frame->count; item++) {
        if (item->formula == formula && *item->text) {
            text_printf(&text, "%s%s", text.length ? " " : "", item->text);
        }
    }
    const char *kept = text.length ? format("%s", text_string(&text)) : NULL;
    text_free(&text);
    return kept;
}

/* With plain signs and digits, no narrow spaces, and "e" for a power of ten. */
static void respell(const char *text, Text *plain) {
    static const char *const spellings[][2] = {
        {"\u2212", "-"}, {"\u207b", "-"}, {"\u202f", ""},  {" \u00d7 10", "e"}, {"\u2070", "0"},
        {"\u00b9", "1"}, {"\u00b2", "2"}, {"\u00b3", "3"}, {"\u2074", "4"},     {"\u2075", "5"},
        {"\u2076", "6"}, {"\u2077", "7"}, {"\u2078", "8"}, {"\u2079", "9"}};
    while (*text) {
        size_t i = 0;
        while (i < COUNT_OF(spellings) && !string_starts_with(text, spellings[i][0])) {
            i++;
        }
        const bool special = i < COUNT_OF(spellings);
        text_append_bytes(plain, special ? spellings[i][1] : text, special ? strlen(spellings[i][1]) : 1);
        text += special ? strlen(spellings[i][0]) : 1;
    }
}

double figure_in(const char *text, int index) {
    Text plain = {0};
    respell(text, &plain);
    double number = NAN;
    for (const char *at = text_string(&plain); *at && index >= 0;) {
        char *end = NULL;
        if (strspn(at + (*at == '-'), "0123456789")) {
            number = strtod(at, &end);
            index--;
        }
        at = end ? end : at + 1;
    }
    text_free(&plain);
    return index < 0 ? number : NAN;
}

void frame_give_up(const FrameText *frame, const char *what, const char *file, int line) {
    const char *all = "";
    for (size_t i = 0; i < frame->count; i++) {
        all = format("%s [%s]", all, frame->items[i].text);
    }
    give_up(format("%s\nin %.60s (%s) at %.3f s:%s", what, frame->source, frame->settings, frame->time, all),
            file, line);
}

static void require_apart(const FrameText *frame, const DrawnText *item) {
    for (const DrawnText *other = frame->items; other < item; other++) {
        const bool related = item->formula && item->formula == other->formula;
        if (!related && other->opacity >= VISIBLE && box_overlaps(item->ink, other->ink)) {
            frame_give_up(frame, format("\"%s\" overlaps \"%s\"", item->text, other->text), __FILE__,
                          __LINE__);
        }
    }
}

void frame_require_legible(const FrameText *frame) {
    const double smallest = SMALLEST_EM * smaller(frame->size.x, frame->size.y);
    for (const DrawnText *item = frame->items; item < frame->items + frame->count; item++) {
        if (item->opacity < VISIBLE) {
            continue;
        }
        const Box ink = item->ink;
        if (ink.min.x < 0 || ink.min.y < 0 || ink.max.x > frame->size.x || ink.max.y > frame->size.y) {
            frame_give_up(frame, format("\"%s\" leaves the frame", item->text), __FILE__, __LINE__);
        }
        if (item->em < smallest) {
            frame_give_up(frame, format("\"%s\" has %.1f pixels, under %.1f", item->text, item->em, smallest),
                          __FILE__, __LINE__);
        }
        require_apart(frame, item);
    }
}
