#include "property/theme.h"

const char *const theme_names[] = {"dark", "light", NULL};
const char *const role_names[] = {"paper", "panel", "faint", "muted", "ink", "accent", NULL};
const char *const recolor_names[] = {"all", "lightness", "none", NULL};

Color theme_color(Theme theme, Role role) {
    static const unsigned colors[THEME_COUNT][ROLE_COUNT] = {
        [THEME_DARK] = {0x070b16, 0x151d30, 0x2c3750, 0x9aa7c0, 0xffffff, 0xffd25e},
        [THEME_LIGHT] = {0xfcfbf7, 0xeeece4, 0xd5d5d2, 0x5f6878, 0x151a24, 0xc2410c}};
    return theme.look ? theme.look->roles[role] : color_from_hex(colors[theme.name][role]);
}

const char *theme_palette(Theme theme) {
    return theme.name == THEME_DARK ? "bright" : "deep";
}

Color theme_recolor(Theme theme, Color color, ColorUse use) {
    return theme.look && theme.recolor != RECOLOR_NONE
               ? recolor(&theme.look->recoloring, color, use, theme.recolor == RECOLOR_LIGHTNESS)
               : color;
}

const struct Track *theme_look_palette(Theme theme) {
    return theme.look && theme.recolor == RECOLOR_ALL ? theme.look->palette : NULL;
}

bool theme_was_lightened(Theme theme) {
    return theme.look && theme.recolor != RECOLOR_NONE && theme.name == THEME_LIGHT &&
           recoloring_flips(&theme.look->recoloring);
}
