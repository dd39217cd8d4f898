#include "scene/look.h"

#include "paint/text_source.h"
#include "property/palette.h"
#include "scene/background.h"

enum { LOOK_COLOR, LOOK_BACKGROUND, LOOK_FONT };

/* As it is written, whatever the look. Empty text, as from a var, is the same as leaving it out. */
static bool read_plain_color(Reader *reader, const Property *property, const Node *node, Track *track) {
    track->given = node->kind != NODE_SCALAR || node->text[0] || !node->quoted;
    const Theme theme = reader->theme;
    reader->theme.look = NULL;
    const bool read = !track->given || color_type.read(reader, property, node, track);
    reader->theme = theme;
    return read;
}

static const ValueType plain_color_type = {"color", false, false, read_plain_color,
                                           .schema = "{'type': 'string'}"};

static const Property look_properties[] = {
    [LOOK_COLOR] =
        {"color", &plain_color_type, NULL,
         "All colors become shades of this one, and text stays readable. Unless the scene names its "
         "`theme`, the background follows too, and turns light for a light color."},
    [LOOK_BACKGROUND] =
        {"background", &plain_color_type, NULL,
         "A color or `transparent`, in place of the scene's own. Text and figures are made as "
         "dark or as light as it needs."},
    [LOOK_FONT] = {"font", &font_type, NULL, "For text that names no font."},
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
    return track && track->value.color.a >= 0.5 ? &track->value.color : NULL;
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
    for (Role role = 0; role < ROLE_COUNT; role++) {
        look->roles[role] = recolor(&from_theme, theme_color(plain, role),
                                    role >= ROLE_MUTED ? USE_TEXT : USE_BACKGROUND, false);
    }
    if (background) {
        look->roles[ROLE_PAPER] = *background;
    }
    if (recoloring->has_color) {
        look->roles[ROLE_ACCENT] = recoloring_accent(recoloring);
    }
}

static Recoloring recoloring_of(const Properties *own, const Track *background, Theme theme,
                                bool theme_is_named) {
    const Paint paint = background_paint_at_start(background);
    const Color middle = paint.stops[paint.kind == PAINT_SOLID ? 0 : PAINT_STOPS / 2];
    const bool shows = !property_given(own, LOOK_BACKGROUND);
    Recoloring recoloring = recoloring_create(
        (RecolorRequest){middle.a >= 0.5 ? middle : theme_color(theme, ROLE_PAPER), color_of(own, LOOK_COLOR),
                         color_of(own, LOOK_BACKGROUND), theme_is_named || !shows || middle.a < 0.5});
    if (shows) {
        find_hardest_background(&recoloring, &paint);
    }
    return recoloring;
}

bool look_apply(Reader *reader, const Node *node, const Track *background, bool theme_is_named) {
    Reader probe = {.arena = reader->arena,
                    .report = &(Report){0},
                    .filter = reader->filter,
                    .stage = reader->stage,
                    .theme = reader->theme};
    const Properties *own = node ? properties_read_new(&probe, &look_table, node) : NULL;
    const Track *font = own ? property_if_given(own, LOOK_FONT) : NULL;
    font = font && (font->kind == TRACK_LIST || font->value.text[0]) ? font : NULL;
    if (!own || !(font || color_of(own, LOOK_COLOR) || color_of(own, LOOK_BACKGROUND))) {
        return true;
    }
    Look *look = ARENA_NEW(reader->arena, Look, 1);
    if (!look) {
        return fail_no_memory(reader->report);
    }
    *look = (Look){recoloring_of(own, background, reader->theme, theme_is_named), .font = font};
    if (look->recoloring.has_paper) {
        reader->theme.name = look->recoloring.is_light ? THEME_LIGHT : THEME_DARK;
    }
    find_roles(look, reader->theme, color_of(own, LOOK_BACKGROUND));
    reader->theme.look = look;
    return true;
}
