#include "system/system_track.h"

#include "property/palette.h"
#include "system/affine.h"
#include "system/kind.h"

static const double SURELY_SHRINKING = 0.99;

static bool rest_at(EvaluatedSystem *current, End end, Report *report) {
    morph_frame_free(&current->frame);
    current->morph = NULL;
    current->frame.figure.extent = current->ends[end].extent;
    current->frame.frame = current->ends[end].extent.bounds;
    return ifs_copy(&current->frame.figure.ifs, current->ends[end].ifs) || fail_no_memory(report);
}

static End nearer_end(const EvaluatedSystem *current) {
    return current->frame.progress < 0.5 ? END_FROM : END_TO;
}

bool system_track_at(const SystemTrack *track, double time, EvaluatedSystem *current, Report *report) {
    const Between between = track_locate(track->systems, time);
    const PlannedMorph *planned = between.share == 0 ? NULL : track->morphs[between.index];
    Drift drift = {0};
    const bool rounded = planned && (!planned->maps || morph_method(planned->maps) == MORPH_AUTO);
    const double share =
        rounded ? corners_round(track->corners, track->systems, between, &drift) : between.share;
    *current = (EvaluatedSystem){{between.from->value.system, between.to->value.system},
                                 .planned = planned,
                                 .morph = planned ? planned->maps : NULL,
                                 .frame = {.progress = clamp(share, 0, 1)},
                                 .midway = track_midway(track->systems, time)};
    if (!system_at(current->systems[END_FROM], time, &current->ends[END_FROM], report)) {
        return false;
    }
    if (!current->morph) {
        return rest_at(current, END_FROM, report);
    }
    if (!system_at(current->systems[END_TO], time, &current->ends[END_TO], report)) {
        return false;
    }
    if (morph_method(current->morph) == MORPH_FADE) {
        return rest_at(current, nearer_end(current), report);
    }
    if (!morph_drifted_at(current->morph, current->ends, share, drift, &current->frame)) {
        return fail_no_memory(report);
    }
    return current->frame.figure.extent.convergence != DIVERGES ||
           FAIL(report, current->systems[END_TO]->place,
                "the %s morph from %s to %s diverges at %.4gs; `morph: auto` always converges",
                morph_method_names[morph_method(current->morph)], current->systems[END_FROM]->name,
                current->systems[END_TO]->name, time);
}

bool system_track_maps_at(const SystemTrack *track, double time, EvaluatedSystem *current, Report *report) {
    return system_track_at(track, time, current, report) &&
           (!current->morph || morph_method(current->morph) != MORPH_FLOW ||
            rest_at(current, nearer_end(current), report));
}

bool system_track_one_at(const SystemTrack *track, double time, EvaluatedSystem *current, Report *report) {
    if (!system_track_maps_at(track, time, current, report)) {
        return false;
    }
    if (!current->planned || current->morph) {
        return true;
    }
    const System *nearer = current->systems[nearer_end(current)];
    const PlannedMorph *planned = current->planned;
    evaluated_system_free(current);
    *current = (EvaluatedSystem){{nearer, nearer}, .planned = planned};
    return system_at(nearer, time, &current->ends[END_FROM], report) && rest_at(current, END_FROM, report);
}

bool system_track_ifs_at(const SystemTrack *track, double time, Ifs *ifs, Report *report) {
    const Between between = track_locate(track->systems, time);
    const System *system = between.from->value.system;
    *ifs = (Ifs){0};
    // Most of the time would go to the extent, and maps that all shrink are sure to have one.
    if (between.share == 0 && system->moves && system->kind->is_plane_affine && ifs_copy(ifs, system->ifs)) {
        system_fill_maps(system, time, *ifs);
        if (ifs_normalize(*ifs) && ifs_largest_norm(*ifs) < SURELY_SHRINKING) {
            return true;
        }
        ifs_free(ifs);
    }
    EvaluatedSystem current;
    const bool found = system_track_maps_at(track, time, &current, report) &&
                       (ifs_copy(ifs, current.frame.figure.ifs) || fail_no_memory(report));
    evaluated_system_free(&current);
    return found;
}

double system_track_held_since(const SystemTrack *track, double time) {
    const Track *systems = track->systems;
    const Between between = track_locate(systems, time);
    if (systems->kind != TRACK_KEYS) {
        return time;
    }
    if (between.from == between.to) {
        const double key = systems->keys[between.index].time;
        return between.index || time >= key ? smaller(key, time) : -INFINITY;
    }
    const bool holds = !track->morphs[between.index] &&
                       systems_share_source(between.from->value.system, between.to->value.system);
    return holds ? smaller(systems->keys[between.index - 1].time, time) : time;
}

void evaluated_system_free(EvaluatedSystem *current) {
    morph_frame_free(&current->frame);
    ifs_free(&current->ends[END_FROM].ifs);
    ifs_free(&current->ends[END_TO].ifs);
}

Color evaluated_map_color(const EvaluatedSystem *current, const Track *colors, size_t map, double time) {
    if (!current->morph) {
        return track_palette_item(colors, map, time);
    }
    return palette_blend_items(&(PaletteBlend){colors, colors, current->frame.progress, current->midway},
                               morph_origin(current->morph, map, END_FROM),
                               morph_origin(current->morph, map, END_TO), time);
}

Affine evaluated_to_pixels(const EvaluatedSystem *current, const Framing *framing, Box bounds) {
    const PointAddress *address = &framing->address;
    const Vec2 addressed =
        current->morph
            ? vec_lerp(ifs_addressed_point(current->ends[END_FROM].ifs, address),
                       ifs_addressed_point(current->ends[END_TO].ifs, address), current->frame.progress)
            : ifs_addressed_point(current->frame.figure.ifs, address);
    return framing_transform(framing, bounds, addressed);
}
