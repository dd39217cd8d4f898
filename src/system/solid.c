#include "system/solid.h"

#include "system/affine.h"
#include "system/export.h"
#include "system/kind.h"
#include "system/plane.h"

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

/* A solid as it is seen at one time. */
typedef struct Sight {
    SpaceMap view;
    Box bounds;       /* after the view */
    Affine to_pixels; /* from there */
} Sight;

/* One that turns is framed by the ball around it, so that its size stays the same. */
static Sight sight_of(const Solid *solid, const EvaluatedSystem *current, const SystemDrawing *drawing) {
    const Track *angles = drawing->view;
    const bool turns = angles->kind != TRACK_LIST || angles->parts[0].kind != TRACK_VALUE ||
                       angles->parts[1].kind != TRACK_VALUE;
    const SpaceMap view = solid_view(solid, vec_scale(track_point(angles, drawing->time), radians(1)));
    const Vec2 center = {solid->center[0], solid->center[1]};
    const Box bounds = solid_bounds(solid, &view);
    return (Sight){view, bounds,
                   evaluated_to_pixels(current, &drawing->framing,
                                       turns ? box_grow((Box){center, center}, solid->radius) : bounds)};
}

/* Of its plane z = 0. */
static bool place(const System *system, const EvaluatedSystem *current, const SystemDrawing *drawing,
                  Affine *to_pixels) {
    const Sight sight = sight_of(system->solid, current, drawing);
    const double *x = sight.view.rows[0];
    const double *y = sight.view.rows[1];
    *to_pixels = affine_compose(sight.to_pixels,
                                (Affine){x[0], x[1], y[0], y[1], x[SPACE_DIMENSIONS], y[SPACE_DIMENSIONS]});
    return true;
}

static bool draw(const System *system, const EvaluatedSystem *current, const SystemDrawing *drawing,
                 double opacity) {
    const Solid *solid = system->solid;
    const Sight sight = sight_of(solid, current, drawing);
    const Affine m = sight.to_pixels;
    Cell table[IFS_MOST_MAPS];
    const Attractor plane_part = drawing_attractor(drawing, current, table);
    Projection projection = {plane_part.ifs, solid->maps, .shown = box_transform(sight.bounds, m),
                             plane_part.coloring};
    for (int column = 0; column <= SPACE_DIMENSIONS; column++) {
        const Vec2 seen = {sight.view.rows[0][column], sight.view.rows[1][column]};
        const Vec2 pixels = column < SPACE_DIMENSIONS ? affine_apply_linear(m, seen) : affine_apply(m, seen);
        projection.to_pixels.rows[0][column] = pixels.x;
        projection.to_pixels.rows[1][column] = pixels.y;
    }
    const ToneStyle style = drawing_style(drawing, opacity);
    return target_draw_projection(&drawing->target, &projection, &style);
}

static MapRow row_of(const System *system, size_t map) {
    MapRow row = {.count = SOLID_NUMBERS + 1};
    space_map_numbers(&system->solid->maps[map], row.numbers);
    row.numbers[SOLID_NUMBERS] = system->ifs.maps[map].weight;
    return row;
}

static bool ends_are_alike(const MorphRequest *request) {
    const System *from = request->systems[END_FROM];
    const System *to = request->systems[END_TO];
    bool same = from->kind == to->kind && morph_ends_have_same_maps(request);
    for (size_t map = 0; same && map < from->ifs.count; map++) {
        const MapRow rows[END_COUNT] = {row_of(from, map), row_of(to, map)};
        for (size_t i = 0; i < SOLID_NUMBERS; i++) {
            same = same && rows[END_FROM].numbers[i] == rows[END_TO].numbers[i];
        }
    }
    return same;
}

static bool set_up_morph(Reader *reader, MorphRequest *request) {
    const bool alike = ends_are_alike(request);
    if (!alike && request->method != MORPH_FADE) {
        const End end = request->systems[END_FROM]->kind == &solid_kind ? END_FROM : END_TO;
        report_note(reader->report, NOWHERE, "%s is in three dimensions, so it fades rather than morphs",
                    request->systems[end]->name);
        request->method = MORPH_FADE;
    }
    return plane_request_morph(reader, request, alike);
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
    export_palette(text, system->palette);
    return true;
}

static bool define(const System *system, double time, Text *text, Report *report) {
    (void)time;
    (void)report;
    text_append(text, "maps3d:\n");
    append_rows(text, system, "");
    return true;
}

const SystemKind solid_kind = {
    .name = "solid",
    .description = "in three dimensions",
    .has_depth = true,
    .rank = RANK_SOLID,
    .find_bounds = find_bounds,
    .move_figure = system_move_figure,
    .draw = draw,
    .place = place,
    .set_up_morph = set_up_morph,
    .describe = describe,
    .describe_json = describe_json,
    .export = export,
    .define = define,
};
