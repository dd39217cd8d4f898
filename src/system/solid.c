#include "system/solid.h"

#include "system/affine.h"
#include "system/export.h"
#include "system/kind.h"
#include "system/sight.h"
#include "system/solid_morph.h"
#include "system/spin.h"

bool system_adopt_solid(Reader *reader, const SpaceMap *maps, System *system) {
    Solid *solid = ARENA_NEW(reader->arena, Solid, 1);
    if (!solid) {
        return fail_no_memory(reader->report);
    }
    solid->maps = maps;
    system->kind = &solid_kind;
    system->solid = solid;
    return solid_measure(solid, system->ifs) ||
           system_report_divergence(system, system->ifs, "", reader->report);
}

static bool find_bounds(Reader *reader, System *system) {
    (void)reader;
    const SpaceMap front = solid_view(system->solid, (Vec2){0, 0});
    system->extent = (Extent){CONVERGES_ON_AVERAGE, solid_bounds(system->solid, &front)};
    return true;
}

/* Of its plane z = 0. */
static bool place(const System *system, const EvaluatedSystem *current, const SystemDrawing *drawing,
                  Affine *to_pixels) {
    const Sight sight = sight_of(system, &current->frame.figure, drawing);
    *to_pixels = affine_compose(evaluated_to_pixels(current, &drawing->framing, sight.frame),
                                space_map_plane_part(&sight.view));
    return true;
}

static bool draw(const System *system, const EvaluatedSystem *current, const SystemDrawing *drawing,
                 double opacity) {
    const Sight sight = sight_of(system, &current->frame.figure, drawing);
    const SpaceEnd end = space_end_of(system, &current->frame.figure);
    const Affine to_pixels = evaluated_to_pixels(current, &drawing->framing, sight.frame);
    Cell table[IFS_MOST_MAPS];
    const Attractor plane_part = drawing_attractor(drawing, current, table);
    // The number of points follows the area, and is kept steady while it spins so that the grain turns with
    // it.
    const Projection projection = {plane_part.ifs, end.maps, sight_to_pixels(&sight, &end, to_pixels),
                                   box_transform(solid_spins(system) ? sight.frame : sight.bounds, to_pixels),
                                   plane_part.coloring};
    const ToneStyle style = drawing_style(drawing, opacity);
    return target_draw_projection(&drawing->target, &projection, &style);
}

static MapRow row_of(const System *system, size_t map) {
    MapRow row = {.count = SOLID_NUMBERS + 1};
    space_map_numbers(&system->solid->maps[map], row.numbers);
    row.numbers[SOLID_NUMBERS] = system->ifs.maps[map].weight;
    return row;
}

static bool describe(const System *system, Text *text, Report *report) {
    (void)report;
    text_printf(text, "%s: %zu maps in three dimensions; each is a matrix row by row, a shift, and p\n\n",
                system->name, system->ifs.count);
    for (size_t i = 0; i < system->ifs.count; i++) {
        text_printf(text, "%4zu  ", i + 1);
        export_row(text, row_of(system, i), "  ");
        text_append(text, "\n");
    }
    const double *center = system->solid->center;
    text_printf(text, "\nit lies within about %.4g of (%.4g, %.4g, %.4g)\n", system->solid->radius, center[0],
                center[1], center[2]);
    return true;
}

static bool describe_json(const System *system, Json object, Report *report) {
    (void)report;
    export_json_maps(object, system, row_of);
    export_json_bounds(object, tidy_bounds(system->extent.bounds));
    json_add_number(object, "space", 3, JSON_EXACT);
    return true;
}

static void append_rows(Text *text, const System *system, const char *indent) {
    for (size_t i = 0; i < system->ifs.count; i++) {
        text_printf(text, "%s  - [", indent);
        export_row(text, row_of(system, i), ", ");
        text_append(text, "]\n");
    }
}

static bool export(const System *system, ExportFormat format, Text *text, Report *report) {
    if (format == EXPORT_CSV) {
        return FAIL(report, NOWHERE, "a table holds maps of the plane; write a 3D system as ifs or yaml");
    }
    if (format == EXPORT_IFS) {
        export_fractint(text, system, " (3D)", row_of);
        return true;
    }
    export_scene_head(text, "maps3d");
    append_rows(text, system, "      ");
    export_palette(text, system->palette, "      ");
    return true;
}

static bool define(const System *system, double time, Text *text, Report *report) {
    (void)report;
    text_append(text, "maps3d:\n");
    append_rows(text, system, "");
    const double spin = solid_spin_at(system, time);
    if (spin != 0) {
        double pivot[3];
        solid_pivot_at(system, time, pivot);
        text_append(text, "spin: ");
        text_append_number(text, spin);
        text_append(text, "\npivot: [");
        export_row(text, (MapRow){.numbers = {pivot[0], pivot[1], pivot[2]}, .count = 3}, ", ");
        text_append(text, "]\n");
    }
    return true;
}

const SystemKind solid_kind = {
    .name = "solid",
    .description = "in three dimensions",
    .has_depth = true,
    .rank = RANK_SOLID,
    .find_bounds = find_bounds,
    .draw = draw,
    .place = place,
    .set_up_morph = solid_set_up_morph,
    .plan_morph = solid_plan_morph,
    .draw_morph = solid_draw_morph,
    .describe = describe,
    .describe_json = describe_json,
    .export = export,
    .define = define,
};
