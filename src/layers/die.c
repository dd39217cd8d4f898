#include "paint/die_art.h"
#include "paint/system_layer.h"
#include "paint/turn.h"

enum { DIE_CHOICES, DIE_COUNT, DIE_SEED, DIE_COLORS, DIE_FONT, DIE_SIZE };
enum { MOST_CHOICES = 12, MOST_ROWS = 6 };

/* In lines of the legend. */
static const double DIE_SIDE = 2.7, DIE_ROOM = 3.7, COLUMN_GAP = 0.5, ROW_PITCH = 1.3;
static const double FACE_SIDE = 0.85, FACE_PITCH = 1, ARROW_LENGTH = 0.6, ARROW_WIDTH = 0.055,
                    LETTER_ROOM = 1.1;
/* How far the rows that were not chosen dim. */
static const double DIMMING = 0.62;

static const Property properties[] = {
    [DIE_CHOICES] =
        {"choices", &whole_type, "3",
         "How many letters it picks from. With 4 or 5, the spare faces never come up, and with more "
         "than 6 it is a spinning top.",
         2, MOST_CHOICES},
    [DIE_COUNT] =
        {"count", &number_type, "1",
         "How many times it has been rolled, such as an orbit's `progress`. Early in a step it tumbles.", 0,
         MOST_GAME_STEPS},
    [DIE_SEED] = {"seed", &whole_type, "0",
                  "It picks what an orbit of the same seed does, if that has as many maps, of equal weight.",
                  0, LARGEST_NUMBER},
    [DIE_COLORS] = {"colors", &palette_type, "theme", "A color for each letter. A short list starts over."},
    [DIE_FONT] = FONT_PROPERTY,
    [DIE_SIZE] = {"size", &pair_type, "[1.4, 0.9]", "The box that it stays within, in stage units.", 0, 1e6},
};

typedef struct DieLayer {
    Layer layer;
    Random dice;
    int choices, faces_each;
    Numerals numerals;
    const ShapedText *letters;
} DieLayer;

static bool prepare(Layer *layer, Reader *reader) {
    DieLayer *die = (DieLayer *)layer;
    const Track *font = &layer->own.tracks[DIE_FONT];
    die->dice = random_stream(reader->seed, (uint64_t)property_value(&layer->own, DIE_SEED).number);
    die->choices = (int)property_value(&layer->own, DIE_CHOICES).number;
    die->faces_each = max_int(CUBE_FACES / die->choices, 1);
    die->letters = letters_create(reader, font, (size_t)die->choices);
    return die->letters && (die->choices <= CUBE_FACES || numerals_create(reader, font, &die->numerals));
}

/* Both are counted from 1, and there is no face before the first step. */
static int face_of_step(const DieLayer *die, size_t step) {
    Random dice = random_skip(die->dice, step ? step - 1 : 0);
    return step ? 1 + (int)random_below(&dice, (uint64_t)die->choices * (uint64_t)die->faces_each) : 0;
}

static Color color_of(const DieLayer *die, int choice, double time) {
    return track_palette_item(&die->layer.own.tracks[DIE_COLORS], (size_t)choice, time);
}

static DiePose resting(const DieLayer *die, int face, Color body) {
    return (DiePose){die->choices * die->faces_each,           face, face, 1, body,
                     theme_color(die->layer.theme, ROLE_PAPER)};
}

static double row_width(const DieLayer *die) {
    return COLUMN_GAP + die->faces_each * FACE_PITCH + ARROW_LENGTH + LETTER_ROOM;
}

/* The faces that pick one letter, from the diagram's origin to the right. */
static void draw_row(const DieLayer *die, const Diagram *diagram, int choice, Color color, double dimming) {
    const Color paper = theme_color(die->layer.theme, ROLE_PAPER);
    for (int i = 0; i < die->faces_each; i++) {
        const Diagram small =
            diagram_within(diagram, (Vec2){FACE_SIDE / 2 + i * FACE_PITCH, 0}, FACE_SIDE / 2);
        const DiePose pose = resting(die, 1 + choice * die->faces_each + i, color_mix(color, paper, dimming));
        die_draw(&small, &pose);
    }
    const double left = die->faces_each * FACE_PITCH;
    diagram_arrow(diagram, (Vec2){left + ARROW_WIDTH, 0}, (Vec2){left + ARROW_LENGTH, 0},
                  color_mix(theme_color(die->layer.theme, ROLE_MUTED), paper, dimming), ARROW_WIDTH);
    diagram_write_shaped(diagram, &die->letters[choice], (Vec2){left + ARROW_LENGTH + LETTER_ROOM / 2, 0}, 1,
                         ALIGN_CENTER, color_fade(color, 1 - dimming));
}

static bool paint(const Layer *layer, const Painter *painter) {
    const DieLayer *die = (const DieLayer *)layer;
    const double time = painter->time;
    const int columns = 1 + (die->choices > MOST_ROWS);
    const int rows = (die->choices + columns - 1) / columns;
    const Vec2 lines = {DIE_ROOM + columns * row_width(die), larger(DIE_ROOM, rows * ROW_PITCH)};
    const Vec2 box = property_point(&layer->own, DIE_SIZE, time);
    const Diagram whole = {&painter->canvas, painter_to_pixels(painter), &die->numerals};
    const Diagram diagram =
        diagram_within(&whole, (Vec2){0, 0}, larger(smaller(box.x / lines.x, box.y / lines.y), 0));
    const GameTurn turn = game_turn_at(property_number(&layer->own, DIE_COUNT, time));
    const int face = face_of_step(die, turn.step);
    const int chosen = max_int(face - 1, 0) / die->faces_each;
    for (int choice = 0; choice < die->choices; choice++) {
        const int column = choice / rows;
        const Vec2 start = {lines.x / 2 - (columns - column) * row_width(die) + COLUMN_GAP,
                            ROW_PITCH * ((rows - 1) / 2.0 - choice % rows)};
        const Diagram row = diagram_within(&diagram, start, 1);
        draw_row(die, &row, choice, color_of(die, choice, time),
                 choice == chosen ? 0 : DIMMING * turn.emphasis);
    }
    DiePose pose =
        resting(die, face,
                color_mix(theme_color(layer->theme, ROLE_INK), color_of(die, chosen, time), turn.emphasis));
    pose.from = turn.step ? face_of_step(die, turn.step - 1) : 0;
    pose.rolled = turn.rolled;
    const Diagram large = diagram_within(&diagram, (Vec2){(DIE_ROOM - lines.x) / 2, 0}, DIE_SIDE / 2);
    die_draw(&large, &pose);
    return true;
}

static double read_face(const Layer *layer, double time) {
    const GameTurn turn = game_turn_at(property_number(&layer->own, DIE_COUNT, time));
    return turn.rolled < 1 ? 0 : face_of_step((const DieLayer *)layer, turn.step);
}

static const Gauge gauges[] = {{"face", "The number that it shows; 0 unless it has come to rest.", read_face},
                               {NULL}};

const LayerType die_layer = {
    .table = GAUGED_TABLE("die", "A die that is rolled, beside the letter that each of its faces picks.",
                          properties, &layer_table, gauges),
    .size = sizeof(DieLayer),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
};
