#include "system/affine.h"

#include "base/parallel.h"
#include "property/reuse.h"
#include "system/change.h"
#include "system/digest.h"
#include "system/jumps.h"
#include "system/map.h"

static void fill_maps(const Track *maps, double time, Ifs ifs) {
    for (size_t i = 0; i < ifs.count; i++) {
        const double shade = ifs.count > 1 ? (double)i / (double)(ifs.count - 1) : 0.5;
        ifs.maps[i] = track_map(&maps->parts[i], shade, time);
    }
    if (!map_has_weight(&maps->parts[0])) {
        ifs_weigh_by_area(ifs);
    }
}

bool system_spins_map(const System *system, size_t map) {
    if (system->solid) {
        return false; // it turns as a whole
    }
    if (system->original) {
        return system_spins_map(system->original, map);
    }
    return !system->maps || map_spins(&system->maps->parts[map]);
}

void system_fill_maps(const System *system, double time, Ifs ifs) {
    const System *original = system->original;
    if (original) {
        system_fill_maps(original, time, ifs);
        changes_apply(system->changes, &(Figure){original->ifs, original->extent}, time, ifs);
    } else if (system->maps) {
        fill_maps(system->maps, time, ifs);
    } else if (system->corners) {
        jumps_fill_maps(system->corners, system->ratio, time, ifs);
    } else {
        memmove(ifs.maps, system->ifs.maps, sizeof *ifs.maps * ifs.count);
    }
    for (size_t i = 0; i < ifs.count && system->spin; i++) {
        ifs.maps[i].affine = affine_spun(
            ifs.maps[i].affine, system_spins_map(system, i) ? radians(track_number(system->spin, time)) : 0);
    }
}

bool system_report_divergence(const System *system, Ifs ifs, const char *when, Report *report) {
    size_t worst = 0;
    double worst_norm = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        if (ifs.maps[i].weight > 0 && affine_norm(ifs.maps[i].affine) > worst_norm) {
            worst = i;
            worst_norm = affine_norm(ifs.maps[i].affine);
        }
    }
    return FAIL(report, system->place,
                "%s diverges%s, so it has no attractor: its maps do not shrink on average (map %zu stretches "
                "by %.3g)",
                system->name, when, worst + 1, worst_norm);
}

bool system_settle_figure(const System *system, double time, Figure *figure, Report *report) {
    Text when = {0};
    if (system->moves) {
        text_printf(&when, " at %.4gs", time);
    }
    bool settled =
        ifs_normalize(figure->ifs) || FAIL(report, system->place, "%s has no map with a weight above 0%s",
                                           system->name, text_string(&when));
    settled = settled && (ifs_extent(figure->ifs, &figure->extent) || fail_no_memory(report));
    if (settled && figure->extent.convergence == DIVERGES) {
        settled = system_report_divergence(system, figure->ifs, text_string(&when), report);
    }
    text_free(&when);
    return settled;
}

bool system_move_figure(const System *system, double time, Figure *figure, Report *report) {
    system_fill_maps(system, time, figure->ifs);
    return system_settle_figure(system, time, figure, report);
}

static double moment_in(Span span, int moment, int moments) {
    return span.start + span.length * moment / moments;
}

/* The maps are quick to work out, and their extents are not. */
static Digest key_of_motion(const System *system, Span span, int moments, Ifs room) {
    const Digester digester = digest_begin("motion");
    for (int moment = 0; moment <= moments; moment++) {
        system_fill_maps(system, moment_in(span, moment, moments), room);
        digest_figure(digester, &(Figure){room});
    }
    return digest_end(digester);
}

static bool measure_motion(Reader *reader, const System *system, int moments, Ifs room, Box *box) {
    *box = BOX_EMPTY;
    for (int moment = 0; moment <= moments; moment++) {
        Figure figure = {room};
        if (is_stopped(reader->report->stop) ||
            !system_move_figure(system, moment_in(reader->span, moment, moments), &figure, reader->report)) {
            return false;
        }
        *box = box_include(box_include(*box, figure.extent.bounds.min), figure.extent.bounds.max);
    }
    return true;
}

static bool recall_motion(Reader *reader, const System *system, int moments, Ifs room, Box *box) {
    Resource *resource = reader_resource(reader, key_of_motion(system, reader->span, moments, room));
    if (!resource) {
        return false;
    }
    if (!resource->value) {
        Box *kept = ARENA_NEW(&resource->arena, Box, 1);
        if (!(kept || fail_no_memory(reader->report)) ||
            !measure_motion(reader, system, moments, room, kept)) {
            return false;
        }
        resource->value = kept;
    }
    *box = *(const Box *)resource->value;
    return true;
}

bool system_box_over_time(Reader *reader, const System *system, int moments, Box *box) {
    if (!system->moves) {
        *box = system->extent.bounds;
        return true;
    }
    Ifs room;
    const bool found =
        (ifs_copy(&room, system->ifs) || fail_no_memory(reader->report)) &&
        (reader->resources ? recall_motion : measure_motion)(reader, system, moments, room, box);
    ifs_free(&room);
    return found;
}
