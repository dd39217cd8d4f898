/* Flames as a kind of system: how they are drawn, and how they morph. */
#include "flame/morph.h"
#include "flame/render.h"
#include "system/digest.h"
#include "system/flame.h"
#include "system/flame_animation.h"
#include "system/flame_text.h"
#include "system/pairs.h"

#include <stdlib.h>

typedef struct PlannedFlameMorph {
    PlannedMorph planned;
    FlameMorph plan;
} PlannedFlameMorph;

enum { BLUR_INSTANTS = 12 };

/* A flame at several times, for motion blur. */
typedef struct Instants {
    Flame *flames;
    size_t count;
} Instants;

static bool is_flame(const System *system) {
    return system->kind == &flame_kind;
}

/* From a flame's view to the layer. Unless the layer has a `size`, an author's picture fits in ours. */
static Affine placement_of(const Framing *framing, const System *system, const FlameView *view) {
    const double longer = larger(view->size.x, view->size.y);
    const double filling =
        longer * smaller(framing->picture.x / view->size.x, framing->picture.y / view->size.y);
    const double fitted = system->flame.framed && !framing->sized ? filling : framing->size;
    const double size = framing->fits ? fitted : longer;
    const Vec2 shift = framing->anchor != ANCHOR_NONE || !framing->fits
                           ? vec_scale(affine_apply(flame_view_framing(view), framing->point), -size)
                           : (Vec2){0, 0};
    return (Affine){size, 0, 0, size, shift.x, shift.y};
}

static bool draw_flame(const Flame *flame, const Instants *instants, Affine placement,
                       const EvaluatedSystem *current, const SystemDrawing *drawing, double opacity) {
    const RasterTarget *target = &drawing->target;
    Cell colors[SHADE_LEVELS];
    drawing_fill_shades(drawing, current, colors);
    const FlameDrawing placed = {flame,
                                 affine_compose(drawing->framing.to_pixels, placement),
                                 colors,
                                 drawing->style.exposure,
                                 drawing->style.opacity * opacity,
                                 instants->flames,
                                 instants->count};
    if (placed.opacity <= 0 || !isnormal(affine_determinant(placed.to_pixels))) {
        return true;
    }
    Image pixels;
    if (!canvas_borrow_pixels(target->canvas, &pixels)) {
        return fail_no_memory(target->report);
    }
    const bool painted = flame_paint(target->raster, &placed, target->effort, &pixels);
    canvas_return_pixels(target->canvas, &pixels);
    return painted || fail_no_memory(target->report);
}

/* There are none where it is sharp. Free them afterwards, also on failure. */
static bool instants_at(const System *system, double time, Instants *instants, Report *report) {
    const double exposure =
        system->flame.animation ? animation_exposure_at(system->flame.animation, time) : 0;
    if (exposure <= 0) {
        return true;
    }
    instants->flames = calloc(BLUR_INSTANTS, sizeof *instants->flames);
    bool made = instants->flames || fail_no_memory(report);
    for (; made && instants->count < BLUR_INSTANTS; instants->count++) {
        const double share = ((double)instants->count + 0.5) / BLUR_INSTANTS - 0.5;
        made = system_flame_at(system, time + share * exposure, &instants->flames[instants->count], report);
    }
    return made;
}

static void instants_free(Instants *instants) {
    for (size_t i = 0; i < instants->count; i++) {
        flame_free(&instants->flames[i]);
    }
    free(instants->flames);
}

static bool draw(const System *system, const EvaluatedSystem *current, const SystemDrawing *drawing,
                 double opacity) {
    Flame flame;
    Instants instants = {0};
    const bool drawn = system_flame_at(system, drawing->time, &flame, drawing->target.report) &&
                       instants_at(system, drawing->time, &instants, drawing->target.report) &&
                       draw_flame(&flame, &instants, placement_of(&drawing->framing, system, &flame.view),
                                  current, drawing, opacity);
    instants_free(&instants);
    flame_free(&flame);
    return drawn;
}

static bool place(const System *system, const EvaluatedSystem *current, const SystemDrawing *drawing,
                  Affine *to_pixels) {
    (void)current;
    Flame flame;
    const bool made = system_flame_at(system, drawing->time, &flame, drawing->target.report);
    if (made) {
        const Affine view_to_pixels =
            affine_compose(drawing->framing.to_pixels, placement_of(&drawing->framing, system, &flame.view));
        *to_pixels = affine_compose(view_to_pixels, flame_view_framing(&flame.view));
    }
    flame_free(&flame);
    return made;
}

/* Free them afterwards, also on failure. */
static bool ends_at(const System *const systems[END_COUNT], double time, Flame ends[END_COUNT],
                    Report *report) {
    ends[END_TO] = (Flame){0};
    return system_flame_at(systems[END_FROM], time, &ends[END_FROM], report) &&
           system_flame_at(systems[END_TO], time, &ends[END_TO], report);
}

static void ends_free(Flame ends[END_COUNT]) {
    flame_free(&ends[END_FROM]);
    flame_free(&ends[END_TO]);
}

static bool can_be_flame(const System *system) {
    return system->kind->flame_at && system->ifs.count <= FLAME_MOST_MAPS;
}

static bool link_by_hand(Reader *reader, const Flame ends[END_COUNT], MorphRequest *request) {
    const Track *pairs = request->pairs;
    if (pairs->count > FLAME_MOST_MAPS) {
        return FAIL(reader->report, pairs->place, "pairs: flames have at most %d", FLAME_MOST_MAPS);
    }
    return pairs_link(reader, pairs, ends[END_FROM].count, ends[END_TO].count, &request->links);
}

static bool set_up_morph(Reader *reader, MorphRequest *request) {
    const System *from = request->systems[END_FROM];
    const System *to = request->systems[END_TO];
    if (systems_share_source(from, to)) {
        return true;
    }
    if (request->method == MORPH_FADE || !can_be_flame(from) || !can_be_flame(to)) {
        request->method = MORPH_FADE;
        request->planner = &plane_kind;
        return true;
    }
    request->planner = &flame_kind;
    Flame ends[END_COUNT];
    const bool sound = ends_at(request->systems, request->time, ends, reader->report) &&
                       (!request->pairs || link_by_hand(reader, ends, request));
    if (sound) {
        const Digester digester = digest_begin("flames");
        digest_flame(digester, &ends[END_FROM]);
        digest_flame(digester, &ends[END_TO]);
        request->extras = digest_end(digester);
    }
    ends_free(ends);
    return sound;
}

static const PlannedMorph *plan_morph(const MorphRequest *request, Arena *arena) {
    PlannedFlameMorph *morph = ARENA_NEW(arena, PlannedFlameMorph, 1);
    if (!morph) {
        return NULL;
    }
    morph->planned.kind = &flame_kind;
    const bool searches = request->method == MORPH_AUTO || request->method == MORPH_FLOW;
    Flame ends[END_COUNT];
    const bool planned = ends_at(request->systems, request->time, ends, &(Report){0}) &&
                         flame_morph_plan(&morph->plan, ends, request->links, searches, request->stop);
    ends_free(ends);
    return planned ? &morph->planned : NULL;
}

static bool draw_blend(const EvaluatedSystem *current, const SystemDrawing *drawing, double opacity) {
    const FlameMorph *plan = &((const PlannedFlameMorph *)current->planned)->plan;
    const double share = current->frame.progress;
    Flame ends[END_COUNT];
    Flame frame = {0};
    bool drawn = ends_at(current->systems, drawing->time, ends, drawing->target.report);
    if (drawn) {
        const Affine placement =
            affine_lerp(placement_of(&drawing->framing, current->systems[END_FROM], &ends[END_FROM].view),
                        placement_of(&drawing->framing, current->systems[END_TO], &ends[END_TO].view), share);
        drawn = (flame_morph_at(plan, ends, share, &frame) || fail_no_memory(drawing->target.report)) &&
                draw_flame(&frame, &(Instants){0}, placement, current, drawing, opacity);
    }
    flame_free(&frame);
    ends_free(ends);
    return drawn;
}

static bool draw_at_rest(const System *system, const SystemDrawing *drawing, double opacity) {
    EvaluatedSystem still = {{system, system}};
    bool drawn = system_at(system, drawing->time, &still.frame.figure, drawing->target.report);
    still.frame.frame = still.frame.figure.extent.bounds;
    drawn = drawn && system->kind->draw(system, &still, drawing, opacity);
    evaluated_system_free(&still);
    return drawn;
}

/* The two passes tone differently, so an affine end first dissolves, standing still, into its likeness as a
 * flame. */
static bool draw_morph(const EvaluatedSystem *current, const SystemDrawing *drawing) {
    const double handover = 0.07;
    const double share = current->frame.progress;
    const double lead_in = is_flame(current->systems[END_FROM]) ? 0 : handover;
    const double lead_out = is_flame(current->systems[END_TO]) ? 0 : handover;
    const System *nearer = current->systems[share < 0.5 ? END_FROM : END_TO];
    const double plain = is_flame(nearer) ? 0 : 1 - smoothstep(0, handover, smaller(share, 1 - share));
    EvaluatedSystem blend = *current;
    blend.frame.progress = clamp((share - lead_in) / (1 - lead_in - lead_out), 0, 1);
    return draw_blend(&blend, drawing, 1 - pow(plain, 4)) &&
           (plain == 0 || draw_at_rest(nearer, drawing, plain));
}

const SystemKind flame_kind = {
    .name = "flame",
    .description = "a flame",
    .is_changeable = true,
    .has_own_tone = true,
    .rank = RANK_FLAME,
    .find_bounds = flame_find_bounds,
    .flame_at = flame_system_at,
    .draw = draw,
    .place = place,
    .set_up_morph = set_up_morph,
    .plan_morph = plan_morph,
    .draw_morph = draw_morph,
    .describe = flame_describe,
    .describe_json = flame_describe_json,
    .export = flame_export,
    .define = flame_define,
};
