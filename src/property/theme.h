/* Colors by their role, so that one scene serves on dark and on light, and what its `look` does to the rest.
 */
#pragma once

#include "base/recolor.h"

typedef enum ThemeName { THEME_DARK, THEME_LIGHT, THEME_COUNT } ThemeName;

/* From the background to the text, then one to point with. */
typedef enum Role { ROLE_PAPER, ROLE_PANEL, ROLE_FAINT, ROLE_MUTED, ROLE_INK, ROLE_ACCENT, ROLE_COUNT } Role;

/* How much of a layer's colors the look may change. */
typedef enum Recolor { RECOLOR_ALL, RECOLOR_LIGHTNESS, RECOLOR_NONE } Recolor;

/* A scene's `look`, worked out. */
typedef struct Look {
    Recoloring recoloring;
    Color roles[ROLE_COUNT];
    const struct Track *palette; /* for layers that name no colors; may be NULL */
    const struct Track *font;    /* for text that names none; may be NULL */
} Look;

/* Zero-initialized is the plain dark one. */
typedef struct Theme {
    ThemeName name;
    Recolor recolor;
    const Look *look; /* NULL where the scene's changes nothing */
} Theme;

/* In the order of their enumerations, ending with NULL. */
extern const char *const theme_names[];
extern const char *const role_names[];
extern const char *const recolor_names[];

Color theme_color(Theme theme, Role role);
/* The built-in palette that `theme` stands for: colors that are easy to tell apart on its paper. */
const char *theme_palette(Theme theme);

/* What the look makes of a color that the scene has written out. */
Color theme_recolor(Theme theme, Color color, ColorUse use);
/* The look's; NULL where it has none. */
const struct Track *theme_look_palette(Theme theme);
/* Whether the look has moved colors from a dark background to a light one. */
bool theme_was_lightened(Theme theme);
