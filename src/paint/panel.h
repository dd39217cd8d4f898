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
                            "How many its figures have. Left out, one more where a number would show as 0.", \
                            0,                                                                               \
                            9}

typedef struct Panel {
    Layer layer;
    Numerals numerals;
    int decimals;
} Panel;

bool panel_prepare(Layer *layer, Reader *reader);
/* Centered, with a unit of one line, for contents that are `lines` wide and high. */
Diagram panel_diagram(const Panel *panel, const Painter *painter, Vec2 lines);
Digits panel_digits(const Panel *panel, double number);
