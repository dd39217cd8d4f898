#include "system/corners.h"

#include "fractal/corner.h"
#include "system/plane.h"

/* The share of a morph over which it changes direction for the next one. */
static const double CORNER_SPAN = 0.2;

/* Flames and systems in space have no drift, so they only soften the change of direction. */
static const double UNDRIFTED_SLOWING = 0.4;

static const double SAME_TIME = 1e-6;

typedef struct Chain {
    Reader *reader;
    const Track *systems;
    const PlannedMorph *const *morphs;
} Chain;

static bool is_even(const Key *key) {
    return key->easing.kind == EASING_PLAIN && !key->easing.curve;
}

static double duration_to(const Track *systems, size_t key) {
    return systems->keys[key].time - systems->keys[key - 1].time;
}

static bool has_same_maps(const System *first, const System *last) {
    const MorphRequest request = {.figures = {{first->ifs}, {last->ifs}}};
    return first->kind == last->kind && morph_ends_have_same_maps(&request);
}

/* Whether the last morph leads into the first. */
static bool wraps(const Chain *chain) {
    const Key *first = chain->systems->keys;
    const Key *last = &first[chain->systems->count - 1];
    return chain->reader->loop && fabs(first->time) < SAME_TIME &&
           fabs(last->time - chain->reader->duration) < SAME_TIME &&
           has_same_maps(first->value.value.system, last->value.value.system);
}

/* The keys are those that the two morphs lead to, indexed like the sides. */
static bool plan_drift(const Chain *chain, const size_t keys[END_COUNT], Corner *corner) {
    Report *report = chain->reader->report;
    CornerSide sides[END_COUNT] = {{0}};
    bool sound = true;
    bool converge = true;
    for (End side = END_FROM; side < END_COUNT; side++) {
        const Key *ends = &chain->systems->keys[keys[side] - 1];
        sides[side].morph = chain->morphs[keys[side]]->maps;
        sides[side].duration = duration_to(chain->systems, keys[side]);
        for (End end = END_FROM; end < END_COUNT && sound; end++) {
            sound = system_at(ends[end].value.value.system, ends[side].time, &sides[side].ends[end], report);
        }
        converge &= sides[side].ends[side].extent.convergence == CONVERGES;
    }
    if (sound && converge) {
        Affine *velocities =
            ARENA_NEW(chain->reader->arena, Affine, sides[END_FROM].ends[END_FROM].ifs.count);
        sound = (velocities && corner_velocities(sides, velocities)) || fail_no_memory(report);
        *corner = (Corner){1, velocities};
    }
    for (End side = END_FROM; side < END_COUNT; side++) {
        ifs_free(&sides[side].ends[END_FROM].ifs);
        ifs_free(&sides[side].ends[END_TO].ifs);
    }
    return sound;
}

/* Beside a fade, or a morph that has an easing, the other comes to rest. */
static bool plan_corner(const Chain *chain, size_t arriving, size_t leaving, Corner *corner) {
    const size_t keys[END_COUNT] = {[END_FROM] = leaving, [END_TO] = arriving};
    if (!chain->morphs[arriving] || !chain->morphs[leaving]) {
        return true;
    }
    bool flows = true;
    bool plane = true;
    for (End side = END_FROM; side < END_COUNT; side++) {
        const Morph *maps = chain->morphs[keys[side]]->maps;
        flows &= is_even(&chain->systems->keys[keys[side]]) && (!maps || morph_method(maps) == MORPH_AUTO);
        plane &= maps != NULL;
    }
    corner->slowing = flows ? UNDRIFTED_SLOWING : 1;
    return !flows || !plane || plan_drift(chain, keys, corner);
}

const Corner *corners_plan(Reader *reader, const Track *systems, const PlannedMorph *const *morphs,
                           MorphMethod method) {
    const size_t count = systems_count(systems);
    const Chain chain = {reader, systems, morphs};
    Corner *corners = ARENA_NEW(reader->arena, Corner, count);
    bool sound = corners || fail_no_memory(reader->report);
    const bool rounded = method == MORPH_AUTO && count > 2;
    for (size_t key = 1; rounded && sound && key + 1 < count; key++) {
        sound = plan_corner(&chain, key, key + 1, &corners[key]);
    }
    if (rounded && sound && wraps(&chain)) {
        sound = plan_corner(&chain, count - 1, 1, &corners[0]);
        corners[count - 1] = corners[0];
    }
    return sound ? corners : NULL;
}

/* What the morph falls behind, the drift makes up: a cubic that starts at full speed and ends at rest. */
double corners_round(const Corner *corners, const Track *systems, Between between, Drift *drift) {
    const End end = between.share < 0.5 ? END_FROM : END_TO;
    const double distance = end == END_TO ? 1 - between.share : between.share;
    *drift = (Drift){0};
    if (distance >= CORNER_SPAN || !is_even(&systems->keys[between.index])) {
        return between.share;
    }
    const Corner *corner = &corners[between.index - 1 + end];
    const double behind = (between.share - (double)end) * pow(1 - distance / CORNER_SPAN, 2);
    *drift = (Drift){end, corner->velocities, behind * duration_to(systems, between.index)};
    return between.share - corner->slowing * behind;
}
