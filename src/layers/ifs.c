#include "paint/framing.h"
#include "system/kind.h"

enum {
    IFS_SYSTEM = FRAMING_COUNT,
    IFS_COLOR = IFS_SYSTEM + SYSTEM_KEY_COUNT,
    IFS_COLORS,
    IFS_PALETTE,
    IFS_TONE,
    IFS_EXPOSURE,
    IFS_HIGHLIGHT,
    IFS_VIEW,
    IFS_DEPTH_CUE,
    IFS_FIT_TO,
    IFS_HEIGHT,
};

/* A system's own colors are made for dark backgrounds, and darken by this much over white. */
static const double OWN_COLOR_DEEPENING = 0.42;

static const char *const tones[] = {[TONE_LOG] = "log", [TONE_LINEAR] = "linear", [TONE_FLAT] = "flat", NULL};

static const Property properties[] = {
    FRAMING_PROPERTIES,
    SYSTEM_PROPERTIES(IFS_SYSTEM, true),
    [IFS_COLOR] = {"color", &color_type, NULL, "One color for all of it."},
    [IFS_COLORS] = {"colors", &palette_type, NULL,
                    "A color for each map, by the map applied last. A short list starts over."},
    [IFS_PALETTE] = {"palette", &palette_type, NULL,
                     "Colors along the history of maps. By default, the system's own."},
    [IFS_TONE] = {"tone", &choice_type, "log", "How density becomes brightness; `flat` shows the set itself.",
                  .choices = tones},
    [IFS_EXPOSURE] = {"exposure", &number_type, "0", "Stops brighter than the automatic exposure.", -20, 20},
    [IFS_HIGHLIGHT] =
        {"highlight", &number_type, NULL,
         "How far the densest parts whiten over a dark background: 0.3 with a palette, and otherwise 0.", 0,
         1},
    [IFS_VIEW] = {"view", &point_type, "[25, 15]",
                  "For a system in three dimensions: the degrees by which it is turned about the vertical, "
                  "and then tipped forward."},
    [IFS_DEPTH_CUE] = {"depth_cue", &number_type, NULL,
                       "For a system in three dimensions: how much its far parts fade. 0.5 while it has keys "
                       "on `spin`, and otherwise 0.",
                       0, 1},
    [IFS_FIT_TO] =
        {"fit_to", &lasting_system_type, NULL,
         "An affine system whose box is fitted to `size` instead: one box for all that it becomes. "
         "With the layer's own, the view holds still while the maps change."},
    [IFS_HEIGHT] =
        {"height", &number_type, "0",
         "If above 0, an affine system of the plane shrinks below its `size` until it is no taller.", 0,
         1e12},
};

typedef struct IfsLayer {
    Layer layer;
    Box fitted; /* by `fit_to` */
} IfsLayer;

static void warn_of_unused(Reader *reader, const Properties *own) {
    const Track *systems = &own->tracks[IFS_SYSTEM];
    bool viewed = false;
    bool toned = false;
    for (size_t i = 0; i < systems_count(systems); i++) {
        viewed |= systems_at(systems, i)->kind->has_depth;
        toned |= !systems_at(systems, i)->kind->has_own_tone;
    }
    if (!viewed) {
        property_warn_unused(reader, own, IFS_VIEW, "on a system in the plane");
        property_warn_unused(reader, own, IFS_DEPTH_CUE, "on a system in the plane");
    }
    if (!toned) {
        property_warn_unused(reader, own, IFS_HEIGHT, "on a flame, which has its own frame");
        property_warn_unused(reader, own, IFS_TONE, "on a flame, which has its own tone");
        property_warn_unused(reader, own, IFS_HIGHLIGHT, "on a flame, which has its own tone");
    }
}

static bool prepare(Layer *layer, Reader *reader) {
    const Properties *own = &layer->own;
    warn_of_unused(reader, own);
    const Track *systems = &own->tracks[IFS_SYSTEM];
    for (size_t i = 0; i < systems_count(systems) && property_given(own, IFS_COLORS); i++) {
        if (systems_at(systems, i)->kind->has_own_tone) {
            return FAIL(reader->report, property_place(own, IFS_COLORS),
                        "colors: a flame takes a `palette` or one `color`");
        }
    }
    return properties_exclusive(reader, own, IFS_COLOR, IFS_COLORS) &&
           properties_exclusive(reader, own, IFS_COLOR, IFS_PALETTE) &&
           properties_exclusive(reader, own, IFS_COLORS, IFS_PALETTE) &&
           system_track_prepare_any(reader, systems, &layer->system) &&
           framing_check_systems(reader, own, systems) &&
           (!property_given(own, IFS_FIT_TO) ||
            framing_lasting_box(reader, &own->tracks[IFS_FIT_TO], &((IfsLayer *)layer)->fitted));
}

/* A look has done part of it, or all where it chose the colors for a pale background. */
static double deepening_for(Theme theme) {
    if (!theme_was_lightened(theme)) {
        return OWN_COLOR_DEEPENING;
    }
    return theme.look->recoloring.tints_paper ? 0 : OWN_COLOR_DEEPENING / 2;
}

static ToneStyle tone_style_of(const Layer *layer, double opacity, double time) {
    const Properties *own = &layer->own;
    const bool single = property_given(own, IFS_COLOR);
    const bool shaded = !single && !property_given(own, IFS_COLORS);
    ToneStyle style = {(Tone)property_value(own, IFS_TONE).choice, property_number(own, IFS_EXPOSURE, time),
                       opacity * (single ? property_color(own, IFS_COLOR, time).a : 1),
                       property_number(own, IFS_HIGHLIGHT, time),
                       shaded && !property_given(own, IFS_PALETTE) ? deepening_for(layer->theme) : 0};
    if (!property_given(own, IFS_HIGHLIGHT) && shaded && style.tone != TONE_FLAT) {
        style.highlight = 0.3;
    }
    return style;
}

static SystemDrawing drawing_of(const Layer *layer, const Painter *painter) {
    const IfsLayer *self = (const IfsLayer *)layer;
    const Properties *own = &layer->own;
    SystemDrawing drawing = {.target = painter_target(painter),
                             .time = painter->time,
                             .framing = framing_at(own, painter),
                             .color = property_if_given(own, IFS_COLOR),
                             .colors = property_if_given(own, IFS_COLORS),
                             .palette = property_given(own, IFS_PALETTE) ? &own->tracks[IFS_PALETTE]
                                                                         : theme_look_palette(layer->theme),
                             .view = &own->tracks[IFS_VIEW],
                             .depth_cue = property_if_given(own, IFS_DEPTH_CUE),
                             .style = tone_style_of(layer, painter->opacity, painter->time)};
    drawing.framing.fitted = property_given(own, IFS_FIT_TO) ? &self->fitted : NULL;
    drawing.height = property_number(own, IFS_HEIGHT, painter->time);
    return drawing;
}

static bool place_system(const Layer *layer, const Painter *painter, const EvaluatedSystem *current,
                         Affine *to_pixels) {
    const SystemDrawing drawing = drawing_of(layer, painter);
    const System *system = current->systems[END_FROM];
    return system->kind->place(system, current, &drawing, to_pixels);
}

static bool paint(const Layer *layer, const Painter *painter) {
    const SystemDrawing drawing = drawing_of(layer, painter);
    EvaluatedSystem current;
    bool painted = system_track_at(&layer->system, painter->time, &current, painter->report);
    if (painted) {
        const System *system = current.systems[END_FROM];
        painted = current.planned ? current.planned->kind->draw_morph(&current, &drawing)
                                  : system->kind->draw(system, &current, &drawing, 1);
    }
    evaluated_system_free(&current);
    return painted;
}

static double still_since(const Layer *layer, double time) {
    const bool only_morphs = layer->motions == 1 && layer->system.systems->kind == TRACK_KEYS;
    return only_morphs ? system_track_held_since(&layer->system, time) : time;
}

static double measure(const Layer *layer, double time, double (*of)(Ifs ifs)) {
    Ifs ifs;
    const double measured = system_track_ifs_at(&layer->system, time, &ifs, &(Report){0}) ? of(ifs) : 0;
    ifs_free(&ifs);
    return measured;
}

static double count_of(Ifs ifs) {
    return (double)ifs.count;
}

static double read_maps(const Layer *layer, double time) {
    return measure(layer, time, count_of);
}

static double read_dimension(const Layer *layer, double time) {
    return measure(layer, time, ifs_dimension);
}

static const Gauge gauges[] = {{"maps", "How many it has.", read_maps},
                               {"dimension",
                                "Exact for similar copies that do not overlap, and otherwise an upper bound.",
                                read_dimension},
                               {NULL}};

const LayerType ifs_layer = {
    .table =
        GAUGED_TABLE("ifs",
                     "The attractor of an iterated function system or a flame, drawn as density. An `anchor` "
                     "address lists maps, outermost first.",
                     properties, &layer_table, gauges),
    .size = sizeof(IfsLayer),
    .applies_opacity = true,
    .prepare = prepare,
    .paint = paint,
    .still_since = still_since,
    .place_system = place_system,
};
