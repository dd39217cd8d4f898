/* The top level of a scene, its camera and its sound. */
#include "support/key_rows.h"
#include "support/tone.h"

static void write_sound(void) {
    write_tone("tone.wav", (Tone){.rate = 8000, .pitch = 400, .seconds = 3});
}

#define DOT "layers: [{type: shape, size: 0.2, position: [0.4, 0.2]}]"
#define MOVING_DOT "layers: [{type: shape, size: 0.1, position: [{0s: -0.8, 4s: 0.8}, 0]}]"
#define SNOW "layers: [{type: snowfall, count: 20, size: 0.2, distance: [0.3, 0.3]}]"
#define INK_ON_GRAY "background: '#808080', layers: [{type: shape, fill: ink}]"

static const KeyRow scene[] = {
    {"version: 1", "", {{DURATION, 4, 0}}, .rival = "version: 2"},
    {"version: 2", "", {{LOADS, 0, 0}}},
    {"extends: card", "vars: {greeting: I, words_position: [0.5, 0]}", {{X, 0.5, 0.05}, {FRAMES, 100, 0}}},
    {"look: {background: red}", "", {{LEVEL, 1, 0, .of = REDS}}},
    {"size: 30x20", "", {{PIXELS_WIDE, 30, 0}, {PIXELS_HIGH, 20, 0}}},
    {"size: [20, 30]", "", {{PIXELS_WIDE, 20, 0}, {PIXELS_HIGH, 30, 0}}},
    {"size: 1080p", "", {{PIXELS_WIDE, 1920, 0}, {PIXELS_HIGH, 1080, 0}}},
    {"size: story", "", {{PIXELS_WIDE, 1080, 0}, {PIXELS_HIGH, 1920, 0}}},
    {"fps: 12", "", {{FRAMES, 48, 0}}},
    {"fps: 30000/1001", "duration: 1001", {{FRAMES, 30000, 0}}},
    {"duration: 2500ms", "", {{DURATION, 2.5, 0}, {FRAMES, 75, 0}}},
    {"loop: true", "fps: 1, " MOVING_DOT, {{X, 0.4, 0.01, .when = IN_LAST_FRAME}}},
    {"loop: true",
     SNOW,
     {{X, 0, 0.001, .when = CHANGE, .time = 4}, {Y, 0, 0.001, .when = CHANGE, .time = 4}}},
    {"seed: 7", SNOW, {{DIFFERENCE, ABOVE(0.8), .from = "seed: 1"}, {DIFFERENCE, 0, 0, .from = "seed: 7"}}},
    // The dot goes 0.8 in a frame. An even smear of length L adds L^2 / 12 to its variance.
    {"shutter: 0.75", "fps: 0.5, " MOVING_DOT, {{SPREAD, 0.1756, 0.005, .time = 2}, {X, 0, 0.01, .time = 2}}},
    {"vars: {side: 0.6}", "layers: [{type: shape, size: '${side}'}]", {{WIDTH, 0.6, 0}}},
    {"vars: {on: x, side: {if_set: on, then: 0.6, else: 1}}",
     "layers: [{type: shape, size: '${side}'}]",
     {{WIDTH, 0.6, 0}}},
    {"vars: {on: '', side: {if_set: on, then: 0.6, else: 1}}",
     "layers: [{type: shape, size: '${side}'}]",
     {{WIDTH, 1, 0}}},
    {"form: {b: Bee}", "vars: {a: x, b: y}", {FORM_SAYS("[{'var':'b','label':'Bee','kind':'text'}]")}},
    {"theme: dark", INK_ON_GRAY, {{LEVEL, ABOVE(0.9), AT(0, 0)}}},
    {"theme: light", "layers: [{type: shape, fill: ink}]", {{LEVEL, BELOW(0.2), AT(0, 0)}}},
    {"theme: light", "background: paper", {{LEVEL, ABOVE(0.9), .of = WHITES}}},
    {"background: '#cc0000'", "", {{LEVEL, 0.8, 0.005, .of = REDS}}},
    {"background: {0s: red, 4s: blue}",
     "",
     {{LEVEL, 1, 0, .of = REDS}, {LEVEL, 1, 0, .of = BLUES, .time = 4}}},
    {"camera: {zoom: 2}", DOT, {{WIDTH, 0.4, 0}}},
    {"audio: tone.wav",
     "size: 16x16, fps: 2",
     {{AMPLITUDE, 0.4, 0.01, .time = 1.5}},
     .rival = "audio: {file: tone.wav, volume: 0}"},
    {"narration: [tone.wav]",
     "size: 16x16, fps: 2, layers: [{type: captions, text: a, start: 2s}]",
     {{DURATION, 2 + 3 + 0.4, 1e-6}, {AMPLITUDE, 0.4, 0.01, .time = 3.5}}},
    {"layers: [{type: shape, fill: red}, {type: shape, fill: blue, size: 0.4}]",
     "",
     {{AREA, 0.84, 0.001, .of = REDS}, {AREA, 0.16, 0.001, .of = BLUES}}},
};

static const KeyRow camera[] = {
    {"position: [0.6, -0.2]", "", {{X, -0.2, 0.005}, {Y, 0.4, 0.005}}},
    {"zoom: 2", "", {{X, 0.8, 0.005}, {Y, 0.4, 0.005}, {WIDTH, 0.4, 0}}},
    {"zoom: {0s: 0.5, 4s: 2}", "", {{X, 0.4, 0.005, .time = 2}, {X, 0.2, 0.005}}},
    {"rotation: 90", "", {{X, 0.2, 0.005}, {Y, -0.4, 0.005}}},
};

static const KeyRow look[] = {
    {"color: blue",
     "",
     {{LEVEL, ABOVE(0.2), AT(0.5, 0), .of = BLUES}, {LEVEL, 0, 0, AT(0.5, 0), .of = REDS}}},
    {"tint_background: true", "color: pink", {{LEVEL, ABOVE(0.75), AT(0, 0.9), .of = WHITES}}},
    {"background: '#00cc00'", "", {{LEVEL, 0.8, 0.005, AT(0, 0.9), .of = GREENS}}},
    {"palette: [blue]", "", {{LEVEL, ABOVE(0.05), IN(-0.2, -1, 0.2, -0.6), .of = BLUES}}},
    {"font: Lato Black", "", {{AREA, ABOVE(1.3), IN(-1, -1, 0, 1), .of = WHITES, .over = ""}}},
};

static const KeyRow audio[] = {
    {"file: tone.wav", "", {{AMPLITUDE, 0.2, 0.01, .time = 0.5}, {AMPLITUDE, 0, 0.001, .time = 3.5}}},
    {"offset: 1s",
     "file: tone.wav",
     {{AMPLITUDE, 0.4, 0.01, .time = 0.1}, {AMPLITUDE, 0.4, 0.01, .time = 0.9}}},
    {"start: 1s",
     "file: tone.wav",
     {{AMPLITUDE, 0, 0.001, .time = 0.9}, {AMPLITUDE, 0.2, 0.01, .time = 1.1}}},
    {"fade_in: 2.5s",
     "file: tone.wav",
     {{AMPLITUDE, BELOW(0.05), .time = 0.5},
      {AMPLITUDE, 0.4 / 2, 0.01, .time = 1.25},
      {AMPLITUDE, 0.6, 0.01, .time = 2.6}}},
    {"fade_out: 3s",
     "file: tone.wav",
     {{AMPLITUDE, 0.2, 0.01, .time = 0.9},
      {AMPLITUDE, 0.6 / 2, 0.01, .time = 2.5},
      {AMPLITUDE, BELOW(0.27), .time = 2.8}}},
    {"volume: 1.5", "file: tone.wav", {{AMPLITUDE, 0.6, 0.015, .time = 1.5}}},
    {"loop: true", "file: tone.wav", {{AMPLITUDE, 0.2, 0.01, .time = 3.5}}},
    {"volume: {1s: 0, 2s: 1}", "file: tone.wav", {{AMPLITUDE, 0.2, 0.01, .time = 1.5}}},
};

/* The other track is silent, so all that is heard is the one that ducks. */
static const KeyRow speaking[] = {{"voice: true", "", {{AMPLITUDE, 0.4 * 0.25, 0.01, .time = 1.5}}}};
static const KeyRow ducking[] = {{"duck: 0.5", "", {{AMPLITUDE, 0.4 * 0.5, 0.01, .time = 1.5}}}};
static const KeyRow named[] = {{"name: beat", "", {{LEVEL, 2.0 / 3, 0.01, .time = 1.5}}}};
static const KeyRow loudness[] = {{"loudness", "", {{READING, 1.0 / 3, 0.005, .time = 0.5}}}};

/* At 1.5s the tone has 2/3 of its greatest amplitude. */
static const KeyRow follow[] = {
    {"gauge: late.loudness", "", {{X, 1.0 / 3, 0.01, .time = 1.5}}},
    {"from: -0.5", "", {{X, 0.5, 0.01, .time = 1.5}}},
    {"to: -0.6", "", {{X, -0.4, 0.01, .time = 1.5}}},
};

static const KeyRow field[] = {
    {"label: How many", "", {FORM_SAYS("'label':'How many'")}},
    {"kind: text", "", {FORM_SAYS("'kind':'text'")}},
    {"kind: lines", "", {FORM_SAYS("'kind':'lines'")}},
    {"kind: number", "", {FORM_SAYS("'kind':'number'")}, .rival = "kind: text"},
    {"kind: switch", "", {FORM_SAYS("'kind':'switch'")}},
    {"kind: choice", "choices: [1]", {FORM_SAYS("'kind':'choice'")}, .rival = "kind: text"},
    {"kind: color", "", {FORM_SAYS("'kind':'color'")}},
    {"kind: time", "", {FORM_SAYS("'kind':'time'")}},
    {"kind: font", "", {FORM_SAYS("'kind':'font'")}},
    {"kind: palette", "", {FORM_SAYS("'kind':'palette'")}},
    {"kind: system", "", {FORM_SAYS("'kind':'system'")}},
    {"kind: picture", "", {FORM_SAYS("'kind':'picture'")}},
    {"kind: sound", "", {FORM_SAYS("'kind':'sound'")}},
    {"help: Of flakes", "", {FORM_SAYS("'help':'Of flakes'")}},
    {"choices: [5, many]", "", {FORM_SAYS("'kind':'choice','choices':['5','many']")}},
    {"min: -1/2", "", {FORM_SAYS("'min':-0.5}")}},
    {"max: 500", "", {FORM_SAYS("'max':500}")}},
};

static const RowSet sets[] = {
    {"scene", "{@}", "size: 100x100, duration: 4, background: black", ROWS(scene), write_sound},
    {"camera", STAGE(100, "camera: {@}, " DOT), "", ROWS(camera)},
    {"look",
     STAGE(100, "look: {@}, layers: [{type: shape, fill: red, size: 0.4, position: [0.5, 0]},"
                " {type: text, text: I, size: 1, position: [-0.5, 0]},"
                " {type: ifs, system: fern, size: 0.4, position: [0, -0.8], tone: flat}]"),
     "", ROWS(look)},
    {"audio", STAGE(16, "fps: 2, audio: {@}"), "", ROWS(audio), write_sound},
    {"audio", STAGE(16, "fps: 2, audio: [tone.wav, {@}]"), "file: tone.wav, volume: 0", ROWS(speaking),
     write_sound},
    {"audio", STAGE(16, "fps: 2, audio: [{@}, {file: tone.wav, volume: 0, voice: true}]"), "file: tone.wav",
     ROWS(ducking), write_sound},
    {"audio",
     STAGE(16, "audio: [{file: '', name: beat}, {@}], layers: [{type: shape, size: 3, fill: white, opacity: "
               "beat.loudness}]"),
     "file: tone.wav", ROWS(named), write_sound},
    {"audio", GAUGES, "file: tone.wav", ROWS(loudness), write_sound},
    {"follow",
     STAGE(100, "audio: [tone.wav, {file: tone.wav, name: late, start: 1s}], layers: [{type: shape, size: "
                "0.2, position: [{follow: {@}}, 0]}]"),
     "", ROWS(follow), write_sound},
    {"field", "{vars: {count: 5}, form: {count: {@}}}", "", ROWS(field)},
};

TEST_ROWS(scene, sets)
