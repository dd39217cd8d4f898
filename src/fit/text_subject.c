#include "fit/text_subject.h"

#include "vector/shaped_text.h"

enum { MOST_LETTERS = 100, MOST_BYTES = 4000, TALLEST_LINE = 512 };

/* In line heights. */
static const double UNLIMITED = 1e3;
static const double WIDEST_LINE = 6.5;
static const double LINE_SPACING = 0.92;
static const double MARGIN = 0.06;

/* Of a block of several lines. */
static const double BLOCK_ASPECT = 2.5;

/* Letters beside an emoji need a color, as the picture then has some. */
enum { LETTER_COLOR = 0x62c9ff };

static bool check_bytes(const char *text, Report *report, Place cited) {
    return strlen(text) <= MOST_BYTES ||
           FAIL(report, cited, "text: at most %d letters stay legible as a fractal", MOST_LETTERS);
}

static size_t count_visible(const ShapedText *shaped) {
    size_t count = 0;
    for (size_t i = 0; i < shaped->count; i++) {
        count += !box_is_empty(shaped->letters[i].box);
    }
    return count;
}

static bool check_letters(const ShapedText *shaped, Report *report, Place cited) {
    const size_t count = count_visible(shaped);
    if (shaped->missing) {
        char character[8] = {0};
        g_unichar_to_utf8(shaped->missing, character);
        return FAIL(report, cited,
                    "text: no installed font has \"%s\" (U+%04X); name a font file that does%s", character,
                    shaped->missing, font_advice_for(shaped->missing));
    }
    if (count > MOST_LETTERS) {
        return FAIL(report, cited, "text: at most %d letters stay legible as a fractal, and this has %zu",
                    MOST_LETTERS, count);
    }
    return count > 0 || FAIL(report, cited, "text: there are no letters to fit, as there are in text:Zoe");
}

static bool set_lines(Arena *arena, Typesetting typesetting, ShapedText *shaped, Report *report) {
    Report silent = {0}; // a missing letter is an error here
    if (!shaped_text_create(arena, &typesetting, shaped, &silent)) {
        return fail_no_memory(report);
    }
    if (!check_letters(shaped, report, typesetting.place)) {
        return false;
    }
    const double width = box_size(shaped->block).x * shaped->unit;
    if (width <= WIDEST_LINE) {
        return true;
    }
    // Words seldom fill a line, so there is some slack.
    typesetting.width = larger(1.3 * width / larger(round(sqrt(width / BLOCK_ASPECT)), 2), WIDEST_LINE / 2);
    return shaped_text_create(arena, &typesetting, shaped, &silent) || fail_no_memory(report);
}

static bool draw(const ShapedText *shaped, Image *image, Report *report) {
    Box box = BOX_EMPTY;
    bool has_emoji = false;
    for (size_t i = 0; i < shaped->count; i++) {
        box = box_union(box, shaped->letters[i].box);
        has_emoji |= shaped->letters[i].picture != NULL;
    }
    const double to_lines = shaped->unit / shaped->scale;
    box = box_grow(box_transform(box, affine_scaling(to_lines, to_lines)), MARGIN);
    const double zoom = smaller(SUBJECT_LONGEST_SIDE / box_longer_side(box), TALLEST_LINE);
    const Vec2 size = vec_scale(box_size(box), zoom);
    if (!image_create(image, (int)clamp(round(size.x), 1, SUBJECT_LONGEST_SIDE),
                      (int)clamp(round(size.y), 1, SUBJECT_LONGEST_SIDE))) {
        return fail_no_memory(report);
    }
    const Paint paint = paint_solid(has_emoji ? color_from_hex(LETTER_COLOR) : COLOR_WHITE);
    const Vec2 scale = {zoom / shaped->scale, zoom / shaped->scale};
    Canvas canvas = canvas_open(image);
    shaped_text_draw(&canvas, shaped, affine_placement(scale, 0, vec_scale(box.min, -zoom)),
                     &(Pen){.paint = &paint, .revealed = INFINITY});
    return canvas_close(&canvas, report);
}

bool subject_of_text(const char *text, const Typeface *typeface, Subject *subject, Report *report,
                     Place cited) {
    *subject = (Subject){0};
    const Typesetting typesetting = {text,      typeface, ALIGN_CENTER, UNLIMITED,
                                     UNLIMITED, 0,        LINE_SPACING, cited};
    Arena arena = {0};
    ShapedText shaped;
    Image image = {0};
    const bool drawn = check_bytes(text, report, cited) && set_lines(&arena, typesetting, &shaped, report) &&
                       draw(&shaped, &image, report);
    const InkStatus status = drawn ? subject_of_image(&image, false, subject) : INK_BLANK;
    subject->is_text = drawn && count_visible(&shaped) > 1;
    image_free(&image);
    arena_free(&arena);
    if (status == INK_NO_MEMORY) {
        return fail_no_memory(report);
    }
    return status == INK_FOUND ||
           (drawn && FAIL(report, cited, "text: its letters draw nothing in this font"));
}
