#include "tools/info.h"

#include "scene/settings.h"
#include "system/flam3_text.h"
#include "system/kind.h"
#include "system/read.h"

static bool append_json(Text *text, const System *system, Report *report) {
    const Json object = json_begin(text);
    json_add_string(object, "name", system->name);
    const bool described = system->kind->describe_json(system, object, report);
    json_end(object);
    return described;
}

bool info_append(Text *text, const System *system, FrostfernInfoFormat format, Report *report) {
    switch (format) {
    case FROSTFERN_INFO_TEXT:
        return system->kind->describe(system, text, report);
    case FROSTFERN_INFO_JSON:
        return append_json(text, system, report);
    case FROSTFERN_INFO_IFS:
        return system->kind->export(system, EXPORT_IFS, text, report);
    case FROSTFERN_INFO_CSV:
        return system->kind->export(system, EXPORT_CSV, text, report);
    case FROSTFERN_INFO_YAML:
        return system->kind->export(system, EXPORT_YAML, text, report);
    case FROSTFERN_INFO_FLAME:
        return flam3_export(system, text, report);
    }
    return FAIL(report, NOWHERE, "there is no format %d of info", (int)format);
}

Reader info_reader(const FrostfernSettings *settings, Arena *arena, ResourceCache *resources,
                   Report *report) {
    return (Reader){.arena = arena,
                    .report = report,
                    .span = {0, 1},
                    .threads = settings_threads(settings),
                    .observer = settings->observer,
                    .filter = &settings->filter,
                    .resources = resources};
}

FrostfernStatus frostfern_system_info(const FrostfernSettings *settings, const char *system,
                                      FrostfernInfoFormat format, char **text) {
    Report report = settings_report(settings);
    Arena arena = {0};
    ResourceCache resources = {0};
    Reader reader = info_reader(settings, &arena, &resources, &report);
    const Node name = node_scalar(system, NOWHERE);
    Track track;
    Text info = {0};
    const bool found =
        track_read(&reader, &(Property){.key = "system", .type = &system_type}, &name, &track) &&
        info_append(&info, track.value.system, format, &report);
    arena_free(&arena);
    resource_cache_free(&resources);
    return deliver_text(&info, found, &report, text);
}
