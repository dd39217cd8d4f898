/* Sequences and their sections. */
#include "support/key_rows.h"
#include "support/tone.h"

static void write_voice(void) {
    write_tone("voice.wav", (Tone){.rate = 8000, .pitch = 400, .seconds = 3});
}

#define RED_SQUARE "layers: [{type: shape, fill: red, position: [1, 0]}]"
#define BLUE_SQUARE "layers: [{type: shape, fill: blue, position: [-1, 0]}]"

static const KeyRow sequence[] = {
    {"sections: [{duration: 1, " RED_SQUARE "}, {duration: 1, " BLUE_SQUARE "}]",
     "start: 1",
     {{AREA, 0, 0, .time = 0.9},
      {AREA, 1, 0, .of = REDS, .time = 1.9},
      {AREA, 1, 0, .of = BLUES, .time = 2.7},
      {AREA, 1, 0, .of = BLUES, .time = 4}}},
    {"room: [10, 1]", "sections: [{layers: [{type: shape}]}]", {{WIDTH, 0.4, 0}}},
    {"room: [1, 10]", "sections: [{layers: [{type: shape}]}]", {{WIDTH, 0.2, 0}}},
};

/* The red square has the first second, and the blue one takes over in the next. */
static const KeyRow section[] = {
    {"duration: 2.5s", "", {{DURATION, 3.5, 0}}},
    {"voice: voice.wav", "", {{DURATION, 1 + 3, 1e-6}}},
    {"caption: I I I",
     "layers: []",
     {{BLOBS, 3, 0, .of = WHITES, .time = 2},
      {TOP, BELOW(-0.5), .of = WHITES, .time = 2},
      {AREA, 0, 0, .of = WHITES, .time = 0.5}}},
    {"caption: {text: H, size: 0.5, color: lime}", "", {{HEIGHT, 0.5 * 0.72, 0.02, .of = GREENS, .time = 2}}},
    {"transition: dissolve",
     "",
     {{AREA, 0.5, 0.01, .of = REDS, .time = 1.5},
      {AREA, 0.5, 0.01, .of = BLUES, .time = 1.5},
      {AREA, ABOVE(0.7), .of = REDS, .time = 1.25}}},
    {"transition: fade",
     "",
     {{AREA, 0, 0.01, .time = 1.5},
      {AREA, 0.6, 0.15, .of = REDS, .time = 1.25},
      {AREA, 0, 0, .of = BLUES, .time = 1.25},
      {AREA, 0.6, 0.15, .of = BLUES, .time = 1.75}}},
    // Halfway, each has moved half of the picture's width, and both go left.
    {"transition: slide",
     "",
     {{X, -1, 0.01, .of = REDS, .time = 1.5},
      {X, 1, 0.01, .of = BLUES, .time = 1.5},
      {AREA, 2, 0.01, .time = 1.5},
      {X, BELOW(0.1), .of = BLUES, .time = 1.75}}},
    {"transition: cut",
     "",
     {{AREA, 1, 0, .of = REDS, .time = 0.99},
      {AREA, 0, 0, .of = REDS, .time = 1.01},
      {AREA, 1, 0, .of = BLUES, .time = 1.01}}},
    {"transition_time: 1.6s",
     "",
     {{AREA, 0.5, 0.01, .of = BLUES, .time = 1.8}, {AREA, 1, 0, .of = BLUES, .time = 2.6}}},
    {"layers: [{type: shape, size: 0.2, position: [{0s: 0, 100%: 1}, 0]}]",
     "",
     {{X, 0.75, 0.005, .time = 2.5}}},
};

static const KeyRow per_map[] = {
    {"per_map: 1.5s", "system: sierpinski", {{DURATION, 3 * 1.5, 0}}},
    {"system: carpet", "per_map: 2s", {{DURATION, 8 * 2, 0}}},
    {"max: 5s", "per_map: 2s, system: carpet", {{DURATION, 5, 0}}},
};

#define SEQUENCE(top, keys) "{size: 400x200, background: black, " top "layers: [{type: sequence, " keys "}]}"

static const RowSet sets[] = {
    {"sequence", SEQUENCE("duration: 4, ", "@"), "", ROWS(sequence)},
    {"section", SEQUENCE("", "sections: [{duration: 1, " RED_SQUARE "}, {@}]"),
     "duration: 2, transition_time: 1, " BLUE_SQUARE, ROWS(section), write_voice},
    {"per_map", SEQUENCE("", "sections: [{duration: {@}}]"), "", ROWS(per_map)},
};

TEST_ROWS(sequence, sets)
