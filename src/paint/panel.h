/* What the layers that show a system in figures have in common. */
#pragma once

#include "paint/diagram.h"
#include "paint/system_layer.h"

enum {
    PANEL_SYSTEM,
    PANEL_COLORS = PANEL_SYSTEM + SYSTEM_KEY_COUNT,
    PANEL_FONT,
    PANEL_SIZE,
    PANEL_DECIMALS,
    PANEL_COUNT
};

#define PANEL_PROPERTIES(usual_size, usual_decimals)                                                         \
    SYSTEM_PROPERTIES(PANEL_SYSTEM, true),                                                                   \
        [PANEL_COLORS] = MAP_COLORS_PROPERTY, [PANEL_FONT] = FONT_PROPERTY,                                  \
        [PANEL_SIZE] = {"size", &pair_type, usual_size, "The box that it stays within, in stage units.",     \
                        0,      1e6},                                                                        \
        [PANEL_DECIMALS] = {"decimals",                                                                      \
                            &whole_type,                                                                     \
                            usual_decimals,                                                                  \
                            "How many its figures have. Left out, it takes more where they are needed, and " \
                            "writes thirds and the like as fractions.",                                      \
                            0,                                                                               \
                            9}

/* The numbers a to f of a map. */
enum { COEFFICIENT_COUNT = 6 };

/* What a system comes to over a layer's whole time, so that its figures keep one size and place. */
typedef struct PanelSurvey {
    double largest[COEFFICIENT_COUNT]; /* in size */
    size_t most_maps;
    int chance_places; /* the fewest decimals that show all probabilities exactly, or else more than 9 */
    bool moves[IFS_MOST_MAPS]; /* whether that map's numbers a to f change */
} PanelSurvey;

typedef struct Panel {
    Layer layer;
    Numerals numerals;
    int decimals;
    PanelSurvey survey;
} Panel;

bool panel_prepare(Layer *layer, Reader *reader);
/* Centered, with a unit of one line, for contents that are `lines` wide and high. */
Diagram panel_diagram(const Panel *panel, const Painter *painter, Vec2 lines);
Digits panel_digits(const Panel *panel, double number);
/* As wide as any figure of a number up to that size, with room for a minus sign. */
Digits panel_widest_digits(const Panel *panel, double largest);

static inline double coefficient_of(Affine m, size_t index) {
    return (const double[COEFFICIENT_COUNT]){m.a, m.b, m.c, m.d, m.e, m.f}[index];
}
