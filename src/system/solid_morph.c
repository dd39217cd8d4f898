#include "system/solid_morph.h"

#include "fractal/space_morph.h"
#include "property/palette.h"
#include "system/kind.h"
#include "system/plane.h"
#include "system/sight.h"

/* Over this share of the way, an end in the plane takes on the grain of a sampled picture. */
static const double HANDOVER = 0.06;

typedef struct PlannedSolidMorph {
    PlannedMorph planned;
    const SpaceMorph *plan;
} PlannedSolidMorph;

/* One frame, in the coordinates of space_route.h. */
typedef struct SolidFrame {
    const SpaceMorph *plan;
    double progress;
    Figure figures[END_COUNT];
    SpaceEnd ends[END_COUNT];
    SpaceSystem system;
    Sight sight;
    Affine to_pixels; /* from after the view */
} SolidFrame;

static bool ends_are_alike(const MorphRequest *request) {
    const System *from = request->systems[END_FROM];
    const System *to = request->systems[END_TO];
    bool same = from->solid && to->solid && morph_ends_have_same_maps(request);
    for (size_t map = 0; same && map < from->ifs.count; map++) {
        double numbers[END_COUNT][SOLID_NUMBERS];
        space_map_numbers(&from->solid->maps[map], numbers[END_FROM]);
        space_map_numbers(&to->solid->maps[map], numbers[END_TO]);
        for (size_t i = 0; i < SOLID_NUMBERS; i++) {
            same = same && numbers[END_FROM][i] == numbers[END_TO][i];
        }
    }
    return same;
}

static Digest digest_of_solids(const System *const systems[END_COUNT]) {
    const Digester digester = digest_begin("solids");
    for (End end = END_FROM; end < END_COUNT; end++) {
        const Solid *solid = systems[end]->solid;
        digest_number(digester, solid != NULL);
        for (size_t map = 0; solid && map < systems[end]->ifs.count; map++) {
            DIGEST_VALUE(digester, solid->maps[map]);
        }
    }
    return digest_end(digester);
}

bool solid_set_up_morph(Reader *reader, MorphRequest *request) {
    const System *const *systems = request->systems;
    const SystemKind *leader = systems[systems[END_FROM]->solid ? END_FROM : END_TO]->kind;
    const bool alike = ends_are_alike(request);
    const bool sound = plane_request_morph(reader, request, alike);
    if (alike) {
        // It may still have to turn from one spin to another.
        const bool turned = systems[END_FROM]->spin || systems[END_FROM]->original || systems[END_TO]->spin ||
                            systems[END_TO]->original;
        request->planner = turned ? leader : NULL;
    } else if (request->method != MORPH_FADE) {
        request->planner = leader;
    }
    request->extras = digest_of_solids(request->systems);
    return sound;
}

static void release_plan(void *plan) {
    space_morph_free(plan);
}

const PlannedMorph *solid_plan_morph(const MorphRequest *request, Arena *arena) {
    const SpaceEnd ends[END_COUNT] = {space_end_of(request->systems[END_FROM], &request->figures[END_FROM]),
                                      space_end_of(request->systems[END_TO], &request->figures[END_TO])};
    const SpaceChoices choices = {request->method, request->links, request->variant, request->stop};
    PlannedSolidMorph *morph = ARENA_NEW(arena, PlannedSolidMorph, 1);
    SpaceMorph *plan = morph ? space_morph_plan(ends, &choices) : NULL;
    if (!plan || !arena_adopt(arena, release_plan, plan)) {
        return NULL;
    }
    if (!space_morph_converges(plan)) {
        MorphRequest fade = *request;
        fade.method = MORPH_FADE;
        return plane_kind.plan_morph(&fade, arena);
    }
    *morph = (PlannedSolidMorph){{request->planner}, plan};
    return &morph->planned;
}

/* Whole turns are left out, as they stand midway, so that it turns the short way and never changes its mind.
 */
static Vec2 angles_between(const EvaluatedSystem *current, const SystemDrawing *drawing, double progress) {
    const System *const *systems = current->systems;
    const Vec2 apart = vec_sub(sight_angles(systems[END_TO], drawing, current->midway),
                               sight_angles(systems[END_FROM], drawing, current->midway));
    const Vec2 turns = {apart.x - remainder(apart.x, 2 * PI), apart.y - remainder(apart.y, 2 * PI)};
    return vec_lerp(sight_angles(systems[END_FROM], drawing, drawing->time),
                    vec_sub(sight_angles(systems[END_TO], drawing, drawing->time), turns), progress);
}

static Box box_of_square(Vec2 center, double side) {
    return box_grow((Box){center, center}, side / 2);
}

/* The plan's square follows the body. Each end adds the difference from the frame of its still picture. */
static void place_frame(SolidFrame *frame, const EvaluatedSystem *current, const SystemDrawing *drawing) {
    const Vec2 angles = angles_between(current, drawing, frame->progress);
    frame->sight = (Sight){angles, space_view(angles)};
    Square square = space_morph_square(frame->plan, frame->progress, &frame->sight.view);
    Vec2 center = {0, 0};
    double side = 0;
    for (End end = END_FROM; end < END_COUNT; end++) {
        const double weight = end == END_TO ? frame->progress : 1 - frame->progress;
        const SpaceEnd *own = &frame->ends[end];
        const Sight sight = sight_of(current->systems[end], &frame->figures[end], drawing);
        const SpaceMap view = space_view(sight.angles);
        const Square planned = space_morph_square(frame->plan, end, &view);
        const Vec2 offset = vec_sub(box_center(sight.frame), space_project(&sight.view, own->origin));
        const double still_side = larger(box_longer_side(sight.frame), 1e-3 * own->radius);
        square.center = vec_add(
            square.center, vec_scale(vec_sub(vec_scale(offset, 1 / own->radius), planned.center), weight));
        square.octave += weight * (log2(still_side / own->radius) - planned.octave);
        center = vec_add(center, vec_scale(box_center(sight.frame), weight));
        side += weight * still_side;
        frame->sight.depth_cue += weight * sight.depth_cue;
    }
    frame->sight.bounds = box_of_square(square.center, exp2(square.octave));
    const Affine placement =
        affine_compose(affine_translation(center), affine_fitting(frame->sight.bounds, side));
    frame->to_pixels = affine_compose(
        framing_transform(&drawing->framing, box_of_square(center, side), (Vec2){0, 0}), placement);
}

static Coloring coloring_of(const SolidFrame *frame, const EvaluatedSystem *current,
                            const SystemDrawing *drawing, Cell table[IFS_MOST_MAPS]) {
    if (!drawing->colors) {
        EvaluatedSystem paced = *current;
        paced.frame.progress = frame->progress;
        drawing_fill_shades(drawing, &paced, table);
        return (Coloring){table, false};
    }
    const SpacePairing *pairing = space_morph_pairing(frame->plan);
    const PaletteBlend blend = {drawing->colors, drawing->colors, frame->progress, current->midway};
    for (size_t i = 0; i < pairing->count; i++) {
        const SpaceAddress *pieces = pairing->pairs[i].pieces;
        table[i] = cell_of_color(
            palette_blend_items(&blend, pieces[END_FROM].maps[0], pieces[END_TO].maps[0], drawing->time));
    }
    return (Coloring){table, true};
}

/* Near an end in the plane, the frame is so nearly flat that the raster pass can draw its plane part in its
 * place. */
static bool draw_handover(const Projection *projection, double sampled, const SystemDrawing *drawing) {
    Attractor flat = {.to_pixels = space_map_plane_part(&projection->to_pixels),
                      .coloring = projection->coloring};
    bool drawn = ifs_copy(&flat.ifs, projection->ifs);
    for (size_t i = 0; i < flat.ifs.count; i++) {
        flat.ifs.maps[i].affine = space_map_plane_part(&projection->maps[i]);
    }
    drawn = (drawn && ifs_extent(flat.ifs, &flat.extent)) || fail_no_memory(drawing->target.report);
    drawn = drawn && (flat.extent.convergence == CONVERGES
                          ? target_draw_mix(&drawing->target, &flat, projection, sampled, &drawing->style)
                          : target_draw_projection(&drawing->target, projection, &drawing->style));
    ifs_free(&flat.ifs);
    return drawn;
}

static bool draw_frame(SolidFrame *frame, const EvaluatedSystem *current, const SystemDrawing *drawing) {
    space_pairing_at(space_morph_pairing(frame->plan), frame->ends, frame->progress, frame->system);
    place_frame(frame, current, drawing);
    Cell table[IFS_MOST_MAPS];
    const Projection projection = {frame->system.ifs, frame->system.maps,
                                   sight_to_pixels(&frame->sight, &(SpaceEnd){.radius = 1}, frame->to_pixels),
                                   box_transform(frame->sight.bounds, frame->to_pixels),
                                   coloring_of(frame, current, drawing, table)};
    const End nearer = frame->progress < 0.5 ? END_FROM : END_TO;
    const double sampled =
        frame->ends[nearer].maps ? 1 : smoothstep(0, HANDOVER, smaller(frame->progress, 1 - frame->progress));
    return sampled < 1 ? draw_handover(&projection, sampled, drawing)
                       : target_draw_projection(&drawing->target, &projection, &drawing->style);
}

bool solid_draw_morph(const EvaluatedSystem *current, const SystemDrawing *drawing) {
    Report *report = drawing->target.report;
    SolidFrame frame = {((const PlannedSolidMorph *)current->planned)->plan};
    frame.progress = space_morph_progress(frame.plan, current->frame.progress);
    bool drawn =
        space_system_create(&frame.system, space_morph_pairing(frame.plan)->count) || fail_no_memory(report);
    for (End end = END_FROM; end < END_COUNT && drawn; end++) {
        drawn = system_at(current->systems[end], drawing->time, &frame.figures[end], report);
        frame.ends[end] = space_end_of(current->systems[end], &frame.figures[end]);
        if (drawn && drawing->style.tone == TONE_FLAT) {
            ifs_weigh_evenly(frame.figures[end].ifs);
        }
    }
    drawn = drawn && draw_frame(&frame, current, drawing);
    ifs_free(&frame.figures[END_FROM].ifs);
    ifs_free(&frame.figures[END_TO].ifs);
    space_system_free(&frame.system);
    return drawn;
}
