#include "system/plane_text.h"

#include "property/vars.h"
#include "system/export.h"

enum { FINE_DIGITS = 9, ROUGH_DIGITS = 3 };

static MapRow row_of(const System *system, size_t map) {
    return map_row_of_affine(system->ifs.maps[map].affine, system->ifs.maps[map].weight);
}

bool plane_describe(const System *system, Text *text, Report *report) {
    (void)report;
    const Ifs ifs = system->ifs;
    const Box bounds = tidy_bounds(system->extent.bounds);
    text_printf(text, "%s: %zu map%s, x' = a x + b y + e, y' = c x + d y + f\n\n", system->name, ifs.count,
                ifs.count == 1 ? "" : "s");
    text_printf(text, "%4s %10s %10s %10s %10s %10s %10s %10s\n", "map", "a", "b", "c", "d", "e", "f", "p");
    for (size_t i = 0; i < ifs.count; i++) {
        const Affine m = ifs.maps[i].affine;
        const char *remark = affine_is_flat(m) ? "  flat" : "";
        text_printf(text, "%4zu %10.5f %10.5f %10.5f %10.5f %10.5f %10.5f %10.5f%s\n", i + 1, m.a, m.b, m.c,
                    m.d, m.e, m.f, ifs.maps[i].weight, affine_is_mirrored(m) ? "  mirrored" : remark);
    }
    text_printf(text, "\nbounds       x from %.6g to %.6g, y from %.6g to %.6g%s\n", bounds.min.x,
                bounds.max.x, bounds.min.y, bounds.max.y,
                system->extent.convergence == CONVERGES
                    ? ""
                    : " (it contracts only on average, so rare points lie outside)");
    text_printf(text, "contraction  %.4g at most in one step, about %.2g on average\n", ifs_largest_norm(ifs),
                ifs_mean_contraction(ifs));
    text_printf(
        text, "dimension    %.4f (exact for similar copies that do not overlap; otherwise an upper bound)\n",
        ifs_dimension(ifs));
    return true;
}

bool plane_describe_json(const System *system, Json object, Report *report) {
    (void)report;
    export_json_maps(object, system, row_of);
    export_json_bounds(object, tidy_bounds(system->extent.bounds));
    json_add_number(object, "contraction", ifs_largest_norm(system->ifs), FINE_DIGITS);
    json_add_number(object, "mean_contraction", ifs_mean_contraction(system->ifs), ROUGH_DIGITS);
    json_add_string(object, "converges", system->extent.convergence == CONVERGES ? "always" : "on average");
    json_add_number(object, "dimension", ifs_dimension(system->ifs), FINE_DIGITS);
    return true;
}

static void export_csv(Text *text, const System *system) {
    text_append(text, "a,b,c,d,e,f,p\n");
    for (size_t i = 0; i < system->ifs.count; i++) {
        export_row(text, row_of(system, i), ",");
        text_append(text, "\n");
    }
}

static void append_maps(Text *text, Ifs ifs, const char *indent) {
    for (const IfsMap *map = ifs.maps; map < ifs.maps + ifs.count; map++) {
        const MapRow row = map_row_of_affine(map->affine, map->weight);
        text_append(text, indent);
        for (size_t i = 0; i < row.count; i++) {
            text_printf(text, "%s%c: ", i ? ", " : "  - {", "abcdefp"[i]);
            text_append_number(text, row.numbers[i]);
        }
        text_append(text, ", color: ");
        text_append_number(text, map->shade);
        text_append(text, "}\n");
    }
}

/* So that an editor can show the picture under the maps. */
static void append_origin(Text *text, const System *system, const char *indent) {
    if (system->origin) {
        text_printf(text, "%sabout: ", indent);
        text_append_literal(text, system->origin);
        text_append(text, "\n");
    }
}

static void export_yaml(Text *text, const System *system) {
    export_scene_head(text, "maps");
    append_maps(text, system->ifs, "      ");
    export_palette(text, system->palette, "      ");
    append_origin(text, system, "      ");
}

bool plane_export(const System *system, ExportFormat format, Text *text, Report *report) {
    (void)report;
    if (format == EXPORT_IFS) {
        export_fractint(text, system, "", row_of);
    } else {
        (format == EXPORT_CSV ? export_csv : export_yaml)(text, system);
    }
    return true;
}

bool plane_define(const System *system, double time, Text *text, Report *report) {
    Figure figure;
    const bool found = system_at(system, time, &figure, report);
    if (found) {
        text_append(text, "maps:\n");
        append_maps(text, figure.ifs, "");
        append_origin(text, system, "");
    }
    ifs_free(&figure.ifs);
    return found;
}
