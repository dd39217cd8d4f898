/* Affine maps of the plane. */
#include "system/plane.h"

#include "system/affine.h"
#include "system/pairs.h"
#include "system/plane_text.h"

#include <stdlib.h>

/* It is tried over time, so that `check` finds a keyed system that leaves convergence partway, and rendering
 * need not. */
static bool find_bounds(Reader *reader, System *system) {
    enum { MOMENTS = 48 };
    Figure start = {.ifs = system->ifs};
    const bool settled = system_settle_figure(system, reader->span.start, &start, reader->report);
    system->extent = start.extent;
    return settled && system_box_over_time(reader, system, MOMENTS, &(Box){0});
}

/* Toned to resemble the plain pass, for when it meets a flame in a morph. */
static bool flame_at(const System *system, double time, Flame *flame, Report *report) {
    Figure figure;
    const bool made = system_at(system, time, &figure, report) &&
                      (flame_of_ifs(flame, figure.ifs) || fail_no_memory(report));
    const double side = larger(box_longer_side(figure.extent.bounds), 1e-9);
    flame->view = (FlameView){box_center(figure.extent.bounds), {side, side}, 0, false, 3};
    flame->tone[FLAME_BRIGHTNESS] = 0.6;
    flame->tone[FLAME_GAMMA] = 1.5;
    flame->tone[FLAME_HIGHLIGHT_POWER] = 0.5;
    flame->tone[FLAME_ESTIMATOR_RADIUS] = 3;
    ifs_free(&figure.ifs);
    return made;
}

static bool draw(const System *system, const EvaluatedSystem *current, const SystemDrawing *drawing,
                 double opacity) {
    (void)system;
    Cell table[IFS_MOST_MAPS];
    const Attractor attractor = drawing_attractor(drawing, current, table);
    const ToneStyle style = drawing_style(drawing, opacity);
    return target_draw_attractor(&drawing->target, &attractor, &style);
}

static bool place(const System *system, const EvaluatedSystem *current, const SystemDrawing *drawing,
                  Affine *to_pixels) {
    (void)system;
    *to_pixels = drawing_to_pixels(drawing, current);
    return true;
}

bool morph_ends_have_same_maps(const MorphRequest *request) {
    const Ifs a = request->figures[END_FROM].ifs;
    const Ifs b = request->figures[END_TO].ifs;
    bool same = a.count == b.count;
    for (size_t i = 0; i < a.count && same; i++) {
        same = affine_equals(a.maps[i].affine, b.maps[i].affine) && a.maps[i].weight == b.maps[i].weight &&
               a.maps[i].shade == b.maps[i].shade;
    }
    return same;
}

bool plane_request_morph(Reader *reader, MorphRequest *request, bool alike) {
    const bool needed = !alike || request->systems[END_FROM]->moves || request->systems[END_TO]->moves;
    request->planner = needed ? &plane_kind : NULL;
    request->method = alike ? MORPH_LINEAR : request->method;
    return alike || !request->pairs ||
           pairs_link(reader, request->pairs, request->figures[END_FROM].ifs.count,
                      request->figures[END_TO].ifs.count, &request->links);
}

static bool set_up_morph(Reader *reader, MorphRequest *request) {
    return plane_request_morph(reader, request, morph_ends_have_same_maps(request));
}

static void release_morph(void *morph) {
    morph_free(morph);
}

static const PlannedMorph *plan_morph(const MorphRequest *request, Arena *arena) {
    PlannedMorph *planned = ARENA_NEW(arena, PlannedMorph, 1);
    const MorphOptions options = {request->method, request->links, request->variant, request->stop};
    Morph *morph = planned ? morph_plan(request->figures, options) : NULL;
    if (!morph || !arena_adopt(arena, release_morph, morph)) {
        return NULL;
    }
    *planned = (PlannedMorph){&plane_kind, morph};
    return planned;
}

/* Both ends run side by side in four dimensions, and their sum is drawn. */
static bool draw_flow(const EvaluatedSystem *current, const SystemDrawing *drawing) {
    const MorphFrame *frame = &current->frame;
    Cell table[IFS_MOST_MAPS];
    const Attractor attractor = drawing_attractor(drawing, current, table);
    SpaceMap *maps = malloc(sizeof *maps * attractor.ifs.count);
    if (!maps) {
        return fail_no_memory(drawing->target.report);
    }
    for (size_t i = 0; i < attractor.ifs.count; i++) {
        maps[i] = space_map_of_pair(attractor.ifs.maps[i].affine, frame->partner.maps[i].affine);
    }
    const Affine p = affine_compose(attractor.to_pixels, frame->placements[END_FROM]);
    const Affine q = affine_compose(attractor.to_pixels, frame->placements[END_TO]);
    const SpaceMap sum = {{{p.a, p.b, q.a, q.b, p.e + q.e - attractor.to_pixels.e},
                           {p.c, p.d, q.c, q.d, p.f + q.f - attractor.to_pixels.f}}};
    const Projection projection = {attractor.ifs, maps, sum, box_transform(frame->frame, attractor.to_pixels),
                                   attractor.coloring};
    const bool drawn = target_draw_projection(&drawing->target, &projection, &drawing->style);
    free(maps);
    return drawn;
}

/* The ends may be of any kind. */
static bool draw_fade(EvaluatedSystem current, const SystemDrawing *drawing) {
    const double share = current.frame.progress;
    bool drawn = true;
    for (End end = END_FROM; end < END_COUNT && drawn; end++) {
        const System *system = current.systems[end];
        current.frame = (MorphFrame){current.ends[end], current.ends[end].extent.bounds, end};
        drawn = system->kind->draw(system, &current, drawing, end == END_TO ? share : 1 - share);
    }
    return drawn;
}

static bool draw_morph(const EvaluatedSystem *current, const SystemDrawing *drawing) {
    const System *from = current->systems[END_FROM];
    switch (morph_method(current->planned->maps)) {
    case MORPH_FADE:
        return draw_fade(*current, drawing);
    case MORPH_FLOW:
        return draw_flow(current, drawing);
    default:
        return from->kind->draw(from, current, drawing, 1);
    }
}

const SystemKind plane_kind = {
    .name = "plane",
    .description = "in the plane",
    .is_plane_affine = true,
    .is_changeable = true,
    .rank = RANK_PLANE,
    .find_bounds = find_bounds,
    .move_figure = system_move_figure,
    .flame_at = flame_at,
    .draw = draw,
    .place = place,
    .set_up_morph = set_up_morph,
    .plan_morph = plan_morph,
    .draw_morph = draw_morph,
    .describe = plane_describe,
    .describe_json = plane_describe_json,
    .export = plane_export,
    .define = plane_define,
};
