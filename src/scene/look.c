#include "scene/look.h"

#include "property/font.h"
#include "property/palette.h"
#include "property/types.h"
#include "scene/background.h"

enum { LOOK_COLOR, LOOK_TINT_BACKGROUND, LOOK_BACKGROUND, LOOK_PALETTE, LOOK_FONT };

/* A color that is clearer than this tells nothing of what will be behind the figures. */
static const double LEAST_ALPHA = 0.5;

/* Empty text, as from a var, is the same as leaving a key out. */
static bool is_blank(const Node *node) {
    return node->kind == NODE_SCALAR && !node->text[0] && node->quoted;
}

/* As it is written, whatever the look. */
static bool read_plain_color(Reader *reader, const Property *property, const Node *node, Track *track) {
    track->given = !is_blank(node);
    const Theme theme = reader->theme;
    reader->theme.look = NULL;
    const bool read = !track->given || color_type.read(reader, property, node, track);
    reader->theme = theme;
    return read;
}

/* A flag can give only text, so a list may be written as text. */
static bool read_look_palette(Reader *reader, const Property *property, const Node *node, Track *track) {
    track->given = !is_blank(node);
    if (node->text[0] == '[') {
        node = node_parse(reader->arena, node->text, strlen(node->text), property->key, reader->report);
    }
    const Theme theme = reader->theme;
    reader->theme.recolor = RECOLOR_LIGHTNESS;
    const bool read = !track->given || (node && palette_type.read(reader, property, node, track));
    reader->theme = theme;
    return read;
}

static bool read_look_font(Reader *reader, const Property *property, const Node *node, Track *track) {
    const bool read = font_type.read(reader, property, node, track);
    track->given = !is_blank(node);
    if (track->given && node->kind == NODE_SCALAR && !font_is_file(node->text) &&
        !font_is_installed(node->text)) {
        report_warning(reader->report, node->place,
                       "the font \"%.200s\" is not installed, and is not used; see `frostfern list fonts`",
                       node->text);
        track->given = false;
    }
    return read;
}

static const ValueType plain_color_type = {"color", false, false, read_plain_color,
                                           .schema = "{'type': 'string'}"};
static const ValueType look_palette_type = {"palette", false, false, read_look_palette,
                                            .schema = "{'type': ['string', 'array']}"};
static const ValueType look_font_type = {"text or list", false, false, read_look_font,
                                         .schema = "{'type': ['string', 'array']}"};

static const Property look_properties[] = {
    [LOOK_COLOR] = {"color", &plain_color_type, NULL,
                    "All colors become shades of this one, and text stays readable."},
    [LOOK_TINT_BACKGROUND] =
        {"tint_background", &flag_type, "false",
         "The background becomes a deep shade of `color`, or a pale one if that is light."},
    [LOOK_BACKGROUND] =
        {"background", &plain_color_type, NULL,
         "A color or `transparent`, in place of the scene's own. Text and figures are made as "
         "dark or as light as it needs."},
    [LOOK_PALETTE] = {"palette", &look_palette_type, NULL,
                      "For `ifs` and `lsystem` layers that name no colors."},
    [LOOK_FONT] = {"font", &look_font_type, NULL, "For text that names no font."},
};

const PropertyTable look_table = PROPERTY_TABLE(
    "look", "Changes the colors or the font of a whole scene. A key that is \"\" does nothing.",
    look_properties, NULL);

const Track *look_background(const Properties *look) {
    return look ? property_if_given(look, LOOK_BACKGROUND) : NULL;
}

/* NULL where it is left out, or too clear to count. */
static const Color *color_of(const Properties *look, size_t key) {
    const Track *track = property_if_given(look, key);
    return track && track->value.color.a >= LEAST_ALPHA ? &track->value.color : NULL;
}

/* Text must show on every part of a gradient. */
static void find_hardest_background(Recoloring *recoloring, const Paint *paint) {
    const Color text = recoloring->is_light ? COLOR_BLACK : COLOR_WHITE;
    for (int i = 0; i < (paint->kind == PAINT_SOLID ? 1 : PAINT_STOPS); i++) {
        const Color stop = recolor(recoloring, paint->stops[i], USE_BACKGROUND, false);
        if (stop.a > 0 && color_contrast(stop, text) < color_contrast(recoloring->behind_text, text)) {
            recoloring->behind_text = stop;
        }
    }
}

static void find_roles(Look *look, Theme plain, const Color *background) {
    const Recoloring *recoloring = &look->recoloring;
    const Color usual_paper = theme_color(plain, ROLE_PAPER);
    // The theme's own colors are made for its own paper, whichever the scene was made for.
    const Recoloring from_theme = recoloring_create(
        (RecolorRequest){usual_paper, NULL, recoloring->has_paper ? &recoloring->behind_text : NULL});
    static const double chromas[ROLE_COUNT] = {[ROLE_PAPER] = 0.022,
                                               [ROLE_PANEL] = 0.035,
                                               [ROLE_FAINT] = 0.045,
                                               [ROLE_MUTED] = 0.09,
                                               [ROLE_INK] = 0.01};
    for (Role role = 0; role < ROLE_COUNT; role++) {
        const Color usual = theme_color(plain, role);
        look->roles[role] = recolor(
            &from_theme, recoloring->has_color ? recoloring_tint(recoloring, usual, chromas[role]) : usual,
            role >= ROLE_MUTED ? USE_TEXT : USE_BACKGROUND, false);
    }
    if (background) {
        look->roles[ROLE_PAPER] = *background;
    }
    if (recoloring->has_color) {
        look->roles[ROLE_ACCENT] = recoloring_accent(recoloring);
    }
}

static Recoloring recoloring_of(const Properties *own, const Track *background, Theme theme) {
    const Paint paint = background_paint_at_start(background);
    const Color middle = paint.stops[paint.kind == PAINT_SOLID ? 0 : PAINT_STOPS / 2];
    const bool shows = !property_given(own, LOOK_BACKGROUND);
    const bool is_opaque = middle.a >= LEAST_ALPHA;
    Recoloring recoloring = recoloring_create(
        (RecolorRequest){is_opaque ? middle : theme_color(theme, ROLE_PAPER), color_of(own, LOOK_COLOR),
                         color_of(own, LOOK_BACKGROUND),
                         property_value(own, LOOK_TINT_BACKGROUND).flag && shows && is_opaque});
    if (shows) {
        find_hardest_background(&recoloring, &paint);
    }
    return recoloring;
}

static bool changes_anything(const Properties *own) {
    return color_of(own, LOOK_COLOR) || property_given(own, LOOK_BACKGROUND) ||
           property_given(own, LOOK_PALETTE) || property_given(own, LOOK_FONT);
}

bool look_apply(Reader *reader, const Node *node, const Track *background) {
    Reader probe = *reader;
    probe.report = &(Report){0};
    probe.observer = (Observer){0};
    const Properties *own = node ? properties_read_new(&probe, &look_table, node) : NULL;
    if (!own || !changes_anything(own)) {
        return true;
    }
    Look *look = ARENA_NEW(reader->arena, Look, 1);
    if (!look) {
        return fail_no_memory(reader->report);
    }
    *look = (Look){recoloring_of(own, background, reader->theme), .font = property_if_given(own, LOOK_FONT)};
    if (look->recoloring.has_paper) {
        reader->theme.name = look->recoloring.is_light ? THEME_LIGHT : THEME_DARK;
    }
    find_roles(look, reader->theme, color_of(own, LOOK_BACKGROUND));
    reader->theme.look = look;
    probe.theme = reader->theme; // the palette must suit the new background
    own = property_given(own, LOOK_PALETTE) ? properties_read_new(&probe, &look_table, node) : own;
    look->palette = own ? property_if_given(own, LOOK_PALETTE) : NULL;
    return true;
}
