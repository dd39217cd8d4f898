#include "layers/framing.h"
#include "layers/morphs.h"
#include "raster/orbit.h"
#include "raster/tone.h"
#include "scene/palette.h"

#include <stdlib.h>

enum {
    IFS_SYSTEM = FRAMING_COUNT,
    IFS_MORPH,
    IFS_PAIRS,
    IFS_COLOR,
    IFS_COLORS,
    IFS_PALETTE,
    IFS_TONE,
    IFS_EXPOSURE,
    IFS_HIGHLIGHT,
};

/* A system's own colors are made for dark backgrounds, and darken by this much over white. */
static const double OWN_COLOR_DEEPENING = 0.42;

static const char *const tones[] = {[TONE_LOG] = "log", [TONE_LINEAR] = "linear", [TONE_FLAT] = "flat", NULL};

static const Property properties[] = {
    FRAMING_PROPERTIES,
    [IFS_SYSTEM] = {"system", &system_type, NULL, "What to draw. Keys on it make a morph.", .required = true},
    [IFS_MORPH] = {"morph", &choice_type, "auto", "How one system becomes the next.",
                   .choices = morph_method_names},
    [IFS_PAIRS] = {"pairs", &pairs_type, NULL,
                   "Which map becomes which, counted from 1. For a chain, key it by the time at which each "
                   "morph ends."},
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
};

typedef struct IfsLayer {
    Layer layer;
    Morphs morphs;
} IfsLayer;

/* One attractor to draw, somewhere between two systems. */
typedef struct Subject {
    const System *systems[END_COUNT];
    const Morph *morph; /* NULL where the maps are those of one system */
    MorphFrame frame;
    double opacity;
} Subject;

static bool prepare(Layer *layer, Reader *reader) {
    const Properties *own = &layer->own;
    const Track *systems = &own->tracks[IFS_SYSTEM];
    bool sound = properties_exclusive(reader, own, IFS_COLOR, IFS_COLORS) &&
                 properties_exclusive(reader, own, IFS_COLOR, IFS_PALETTE) &&
                 properties_exclusive(reader, own, IFS_COLORS, IFS_PALETTE) &&
                 morphs_plan(reader, systems, (MorphMethod)property_value(own, IFS_MORPH).choice,
                             &own->tracks[IFS_PAIRS], &((IfsLayer *)layer)->morphs);
    for (size_t i = 0; i < systems_count(systems) && sound; i++) {
        const size_t maps = systems_at(systems, i)->ifs.count;
        sound = framing_check_address(reader, own, maps, maps);
    }
    return sound;
}

static Color color_of_map(const Track *colors, const Subject *subject, size_t map, double time) {
    if (!subject->morph) {
        return track_palette_item(colors, map, time);
    }
    return color_mix(track_palette_item(colors, morph_origin(subject->morph, map, END_FROM), time),
                     track_palette_item(colors, morph_origin(subject->morph, map, END_TO), time),
                     subject->frame.progress);
}

static Color color_of_shade(const Properties *own, const Subject *subject, double shade, double time) {
    if (property_given(own, IFS_PALETTE)) {
        return track_palette_at(&own->tracks[IFS_PALETTE], shade, time);
    }
    return color_mix_vivid(track_palette_at(subject->systems[END_FROM]->palette, shade, time),
                           track_palette_at(subject->systems[END_TO]->palette, shade, time),
                           subject->frame.progress);
}

static Coloring coloring_of(const Properties *own, const Subject *subject, double time,
                            Cell table[IFS_MOST_MAPS]) {
    const bool single = property_given(own, IFS_COLOR);
    const bool by_map = single || property_given(own, IFS_COLORS);
    for (size_t i = 0; i < (by_map ? subject->frame.figure.ifs.count : SHADE_LEVELS); i++) {
        Color color = property_color(own, IFS_COLOR, time);
        color.a = 1; // it goes into the opacity, which exposure does not undo
        if (!single) {
            color = by_map ? color_of_map(&own->tracks[IFS_COLORS], subject, i, time)
                           : color_of_shade(own, subject, (double)i / (SHADE_LEVELS - 1), time);
        }
        table[i] = cell_of_color(color);
    }
    return (Coloring){table, by_map};
}

static Look look_of(const Properties *own, double opacity, double time) {
    const bool single = property_given(own, IFS_COLOR);
    const bool shaded = !single && !property_given(own, IFS_COLORS);
    Look look = {(Tone)property_value(own, IFS_TONE).choice, property_number(own, IFS_EXPOSURE, time),
                 opacity * (single ? property_color(own, IFS_COLOR, time).a : 1),
                 property_number(own, IFS_HIGHLIGHT, time),
                 shaded && !property_given(own, IFS_PALETTE) ? OWN_COLOR_DEEPENING : 0};
    if (!property_given(own, IFS_HIGHLIGHT) && shaded && look.tone != TONE_FLAT) {
        look.highlight = 0.3;
    }
    return look;
}

static Vec2 addressed_point(Ifs ifs, const Address *address) {
    Affine lead_in = AFFINE_IDENTITY;
    Affine cycle = AFFINE_IDENTITY;
    for (size_t i = 0; i < address->count; i++) {
        Affine *product = i < address->cycle ? &lead_in : &cycle;
        *product = affine_compose(*product, ifs.maps[address->letters[i]].affine);
    }
    Vec2 point;
    return affine_fixed_point(cycle, &point) ? affine_apply(lead_in, point) : (Vec2){0, 0};
}

static bool gather_flow(const Painter *painter, const MorphFrame *frame, const Attractor *attractor) {
    SpaceMap *maps = malloc(sizeof *maps * attractor->ifs.count);
    if (!maps) {
        return false;
    }
    for (size_t i = 0; i < attractor->ifs.count; i++) {
        maps[i] = space_map_of_pair(attractor->ifs.maps[i].affine, frame->partner.maps[i].affine);
    }
    const Affine p = affine_compose(attractor->to_pixels, frame->placements[END_FROM]);
    const Affine q = affine_compose(attractor->to_pixels, frame->placements[END_TO]);
    const SpaceMap sum = {{{p.a, p.b, q.a, q.b, p.e + q.e - attractor->to_pixels.e},
                           {p.c, p.d, q.c, q.d, p.f + q.f - attractor->to_pixels.f}}};
    const Shadow shadow = {attractor->ifs, maps, sum, box_transform(frame->frame, attractor->to_pixels),
                           attractor->coloring};
    const bool gathered = orbit_gather(&painter->raster->density, &shadow, &painter->effort);
    free(maps);
    return gathered;
}

static bool draw(const Properties *own, const Painter *painter, const Subject *subject, Vec2 addressed) {
    const MorphFrame *frame = &subject->frame;
    const Look look = look_of(own, subject->opacity * painter->opacity, painter->time);
    Cell table[IFS_MOST_MAPS];
    const Attractor attractor = {frame->figure.ifs, frame->figure.extent,
                                 framing_to_pixels(own, painter, frame->frame, addressed),
                                 coloring_of(own, subject, painter->time, table)};
    if (look.opacity <= 0 || affine_norm(attractor.to_pixels) == 0) {
        return true;
    }
    if (look.tone == TONE_FLAT) {
        ifs_weigh_evenly(attractor.ifs);
    }
    const bool flowing = subject->morph && morph_method(subject->morph) == MORPH_FLOW;
    Image pixels;
    if (!density_prepare(&painter->raster->density, painter->canvas.width, painter->canvas.height) ||
        !(flowing ? gather_flow(painter, frame, &attractor)
                  : raster_gather(painter->raster, &attractor, &painter->effort)) ||
        !canvas_borrow_pixels(&painter->canvas, &pixels)) {
        return fail_no_memory(painter->report);
    }
    tone_paint(&painter->raster->density, &look, &painter->effort, &pixels);
    canvas_return_pixels(&painter->canvas, &pixels);
    return true;
}

static bool draw_figure(const Properties *own, const Painter *painter, Subject subject,
                        const Figure *figure) {
    const Address address = framing_address(own);
    subject.morph = NULL;
    subject.frame.figure = *figure;
    subject.frame.frame = figure->extent.bounds;
    return draw(own, painter, &subject, addressed_point(figure->ifs, &address));
}

static bool draw_fade(const Properties *own, const Painter *painter, Subject subject,
                      const Figure ends[END_COUNT]) {
    const double share = subject.frame.progress;
    bool drawn = true;
    for (End end = END_FROM; end < END_COUNT && drawn; end++) {
        subject.frame.progress = end;
        subject.opacity = end == END_TO ? share : 1 - share;
        drawn = draw_figure(own, painter, subject, &ends[end]);
    }
    return drawn;
}

/* A morph's anchor travels between those of its ends. */
static bool draw_morph(const Properties *own, const Painter *painter, Subject subject,
                       const Figure ends[END_COUNT], double share) {
    const Address address = framing_address(own);
    bool drawn = morph_at(subject.morph, ends, share, &subject.frame) || fail_no_memory(painter->report);
    if (drawn && subject.frame.figure.extent.convergence == DIVERGES) {
        drawn = FAIL(painter->report, subject.systems[END_TO]->place,
                     "the %s morph from %s to %s diverges at %.4gs; `morph: auto` always converges",
                     morph_method_names[morph_method(subject.morph)], subject.systems[END_FROM]->name,
                     subject.systems[END_TO]->name, painter->time);
    }
    const Vec2 addressed = vec_lerp(addressed_point(ends[END_FROM].ifs, &address),
                                    addressed_point(ends[END_TO].ifs, &address), subject.frame.progress);
    drawn = drawn && draw(own, painter, &subject, addressed);
    morph_frame_free(&subject.frame);
    return drawn;
}

static bool paint(const Layer *layer, const Painter *painter) {
    const Properties *own = &layer->own;
    const Between between = track_locate(&own->tracks[IFS_SYSTEM], painter->time);
    const Subject subject = {{between.from->value.system, between.to->value.system},
                             between.share == 0 ? NULL
                                                : ((const IfsLayer *)layer)->morphs.to_key[between.index],
                             {.progress = clamp(between.share, 0, 1)},
                             1};
    Figure ends[END_COUNT] = {0};
    bool painted = system_at(subject.systems[END_FROM], painter->time, &ends[END_FROM], painter->report);
    if (painted && !subject.morph) {
        painted = draw_figure(own, painter, subject, &ends[END_FROM]);
    } else if (painted) {
        painted = system_at(subject.systems[END_TO], painter->time, &ends[END_TO], painter->report) &&
                  (morph_method(subject.morph) == MORPH_FADE
                       ? draw_fade(own, painter, subject, ends)
                       : draw_morph(own, painter, subject, ends, between.share));
    }
    ifs_free(&ends[END_FROM].ifs);
    ifs_free(&ends[END_TO].ifs);
    return painted;
}

const LayerType ifs_layer = {
    .table = PROPERTY_TABLE("ifs",
                            "The attractor of an iterated function system, drawn as density. An `anchor` "
                            "address lists maps, outermost first.",
                            properties, &layer_table),
    .size = sizeof(IfsLayer),
    .applies_opacity = true,
    .prepare = prepare,
    .paint = paint,
};
