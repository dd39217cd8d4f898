/* Systems, their maps and changes to them. The attractor of one map is its fixed point, which algebra gives.
 */
#include "keys/systems.h"
#include "support/key_rows.h"

/* As a complex number, its fixed point is 0.25 / (1 - 0.5), or 0.25 / (1 - 0.5 i) after a quarter turn. */
#define HALVING "scale: 0.5, translation: [0.25, 0]"

static const KeyRow systems[] = {
    {"maps: [[0.5, 0.25, -0.5, 0.25, 0.1, 0.5]]", "", POINT(0.4, 0.4)},
    {"maps3d: [[0, 0.5, 0, 0, 0, 0.5, 0, 0, 0, 0.1, 0.1, 0.6]]", "", POINT(0.3, 0.4)},
    {"from: " GASKET, "", {{LEFT, 0, 0.02}, {RIGHT, 0.5, 0.02}, {X, 1 / 6.0, 0.02}}},
    {"change: [{rotation: 90}]", "from: {maps: [{" HALVING "}]}", POINT(0.2, 0.1)},
    {"spin: 90", "maps: [{" HALVING "}]", POINT(0.2, 0.1)},
    {"palette: [lime, lime]", "from: " SQUARE, {{AREA, 0.25, 0.03, .of = GREENS}}},
    {"about: A square", "from: " SQUARE, {{DIFFERENCE, 0, 0, .from = ""}}, .inert = true},
};

/* Two points, seen from the front. The one at (0.6, -0.4, 0) has a quarter of the weight, and the one at
 * (-0.2, 0.4, 0) the rest. */
#define LEANING "maps3d: [[0,0,0, 0,0,0, 0,0,0, 0.6,-0.4,0, 0.25], [0,0,0, 0,0,0, 0,0,0, -0.2,0.4,0, 0.75]]"
#define SPANS(left, right)      \
    {                           \
        {LEFT, left, 0.025}, {  \
            RIGHT, right, 0.025 \
        }                       \
    }

static const KeyRow solids[] = {
    {"spin: 60", LEANING, SPANS(-0.1, 0.3)},
    {"pivot: center", LEANING ", spin: 180", SPANS(-0.6, 0.2), .rival = "pivot: foot"},
    {"pivot: foot", LEANING ", spin: 60", SPANS(0.2, 0.6)},
    {"pivot: [0.1, 5, 0]", LEANING ", spin: 180", SPANS(-0.4, 0.4)},
};

static const KeyRow words[] = {
    {"word: L", "", {{X, BELOW(-0.1)}, {Y, BELOW(-0.1)}, {AREA, 0, 0, IN(0, 0, 1, 1)}}},
    {"word: TL", "", {{Y, ABOVE(0.05), IN(-1, -1, 0, 1)}, {Y, BELOW(-0.05), IN(0, -1, 1, 1)}}},
};

static void write_corner(void) {
    write_file("corner.svg", "<svg xmlns='http://www.w3.org/2000/svg' viewBox='-4 -4 8 8'>"
                             "<path d='M0 0h2v-1h-1v-1h-1z'/></svg>");
}

static const KeyRow pictures[] = {
    {"picture: corner.svg", "most_maps: 12", {{LEFT, 0, 0.04}, {RIGHT, 0.5, 0.04}, {TOP, 0.5, 0.04}}},
};

/* An I is narrow unless it has serifs, and two small copies cannot fill one. */
static const KeyRow texts[] = {
    {"text: T", "", {{Y, ABOVE(0.05)}, {AREA, 0, 0, IN(0.4, -1, 1, 0)}}},
    {"font: Noto Serif Bold", "text: I", {{WIDTH, ABOVE(0.65)}}},
    {"most_maps: 2", "text: H", {{AREA, BELOW(0.15)}}},
};

static const KeyRow map[] = {
    {"a: 0.5", "e: 0.3, f: 0.2", POINT(0.6, 0.2)},
    {"b: 0.5", "e: 0.3, f: 0.2", POINT(0.4, 0.2)},
    {"c: 0.5", "e: 0.3, f: 0.2", POINT(0.3, 0.35)},
    {"d: 0.5", "e: 0.3, f: 0.2", POINT(0.3, 0.4)},
    {"e: 0.3", "a: 0.5", POINT(0.6, 0)},
    {"f: -0.3", "d: 0.5", POINT(0, -0.6)},
    {"scale: [0.5, -0.5]", "translation: [0.3, 0.3]", POINT(0.6, 0.2)},
    {"rotation: 90", HALVING, POINT(0.2, 0.1)},
    // x = -0.25 y + 0.45 and y = 0.5 x; turning before scaling would give [0.4, 0.1].
    {"rotation: 90", "scale: [0.5, 0.25], translation: [0.45, 0]", POINT(0.4, 0.2)},
    // x = 0.5 x + 0.25 y + 0.1 and y = 0.25 y + 0.3.
    {"shear: 1", "scale: [0.5, 0.25], translation: [0.1, 0.3]", POINT(0.4, 0.4)},
    {"translation: [0.3, -0.1]", "scale: 0.5", POINT(0.6, -0.2)},
    {"color: 0.5", HALVING ", color: 0", {{PEAK, ABOVE(0.5), .of = GREENS}}},
    {"color: 1", HALVING ", color: 0", {{PEAK, ABOVE(0.5), .of = BLUES}}},
};

static const KeyRow spun_map[] = {
    {"spins: false", HALVING, POINT(0.5, 0)},
};

/* This map's point is at 0.49, and the other's, of weight 1, at -0.49. */
static const KeyRow weighed_map[] = {
    {"p: 3", "p: 1", {{X, 0.49 * (3 - 1) / (3 + 1), 0.01}}},
};

static const KeyRow change[] = {
    {"scale: [1.5, 0.5]", "", POINT(0.6, 0.2)},
    {"rotation: 90", "", POINT(0.06, 0.18)},
};

/* Red, green and blue points lie on a line 0.98 long, and green is the likeliest. */
#define THREE_POINTS "{maps: [{e: -0.49, p: 1}, {e: 0.01, p: 2}, {e: 0.49, p: 1}]}"
#define HEIGHTS(red, green, blue) \
    { {Y, red, 0.012, .of = REDS}, {Y, green, 0.012, .of = GREENS}, {Y, blue, 0.012, .of = BLUES}, }
#define RAISE "translation: [0, 0.5]"

static const KeyRow change_of_three[] = {
    {"map: 1", RAISE, HEIGHTS(0.49, 0, 0)},
    {"map: likeliest", RAISE, HEIGHTS(0, 0.49, 0)},
    {"map: last", RAISE, HEIGHTS(0, 0, 0.49)},
    {"map: all", RAISE, HEIGHTS(0.49, 0.49, 0.49), .rival = "map: 1"},
};

static const KeyRow change_of_two[] = {
    {"translation: [0.25, -0.5]", "", POINT(0.25 * 0.98, 0.01 - 0.5 * 0.98)},
    {"weight: 3", "map: 2", {{X, 0.49 * (3 - 1) / (3 + 1), 0.01}}},
};

#define UNFITTED(keys) LAYER(100, "type: ifs, fit: false, highlight: 0, " keys)
#define IN_PROPORTION "color: white, tone: linear, exposure: -2, "

static const RowSet sets[] = {
    {"system", UNFITTED("system: {@}"), "", ROWS(systems)},
    {"system", LAYER(100, "type: ifs, color: white, system: {@}"), "", ROWS(words)},
    {"system", UNFITTED("color: white, system: {@}"), "", ROWS(pictures), write_corner},
    {"system", LAYER(100, "type: ifs, color: white, system: {@}"), "", ROWS(texts)},
    {"system", UNFITTED("view: [0, 0], color: white, tone: flat, system: {@}"), "", ROWS(solids)},
    {"map", UNFITTED("palette: [red, lime, blue], system: {maps: [{@}]}"), "", ROWS(map)},
    {"map", UNFITTED("system: {spin: 90, maps: [{@}]}"), "", ROWS(spun_map)},
    {"map", UNFITTED(IN_PROPORTION "system: {maps: [{e: -0.49, f: 0.01, p: 1}, {e: 0.49, f: 0.01, @}]}"), "",
     ROWS(weighed_map)},
    {"change", UNFITTED("system: {from: {maps: [{scale: 0.5, translation: [0.15, 0.15]}]}, change: [{@}]}"),
     "", ROWS(change)},
    {"change", UNFITTED("colors: [red, lime, blue], system: {from: " THREE_POINTS ", change: [{@}]}"), "",
     ROWS(change_of_three)},
    {"change",
     UNFITTED(IN_PROPORTION
              "system: {from: {maps: [{e: -0.49, f: 0.01, p: 1}, {e: 0.49, f: 0.01, p: 1}]}, change: [{@}]}"),
     "", ROWS(change_of_two)},
};

TEST_ROWS(system, sets)
