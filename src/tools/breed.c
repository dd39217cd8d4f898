/* `breed`: from the names of parents to a file of their children. */
#include "scene/settings.h"
#include "system/brood_text.h"
#include "tools/info.h"

static const System *read_parent(Reader *reader, const char *given) {
    const Node name = node_scalar(given, NOWHERE);
    const Node *node =
        *given == '{' ? node_parse(reader->arena, given, strlen(given), NULL, reader->report) : &name;
    Track track;
    const bool read =
        node && track_read(reader, &(Property){.key = "parent", .type = &system_type}, node, &track) &&
        (track.kind == TRACK_VALUE || FAIL(reader->report, NOWHERE, "a parent is one system, not a morph"));
    return read ? track.value.system : NULL;
}

static FrostfernStatus breed(const FrostfernSettings *settings, const System *const *parents, size_t count,
                             const BroodFormat *format, Text *text, Report *report) {
    const BroodRequest request = {breeder_for(parents, count, report),
                                  parents,
                                  count,
                                  (size_t)setting_value(settings, SETTING_CHILDREN).number,
                                  setting_value(settings, SETTING_AMOUNT).number,
                                  (uint64_t)setting_value(settings, SETTING_SEED).number,
                                  settings_threads(settings),
                                  settings->progress,
                                  settings->progress_user};
    if (!request.breeder || !brood_format_check(format, request.breeder->kind, report)) {
        return FROSTFERN_FAILED;
    }
    Brood brood;
    FrostfernStatus status = brood_create(&brood, &request, report);
    status = status == FROSTFERN_OK && !brood_write(&brood, format, text, report) ? FROSTFERN_FAILED : status;
    brood_free(&brood);
    return status;
}

FrostfernStatus frostfern_breed(const FrostfernSettings *settings, const char *const *parents, size_t count,
                                FrostfernInfoFormat format, char **text) {
    Report report = settings_report(settings);
    *text = NULL;
    const BroodFormat *found = brood_format_find(format, &report);
    if (!found ||
        !((count >= 1 && count <= BROOD_MOST_PARENTS) ||
          FAIL(&report, NOWHERE, "a brood has from 1 to %d parents, not %zu", BROOD_MOST_PARENTS, count))) {
        return FROSTFERN_MISUSED;
    }
    Arena arena = {0};
    ResourceCache resources = {0};
    Reader reader = info_reader(settings, &arena, &resources, &report);
    const System *systems[BROOD_MOST_PARENTS];
    bool read = true;
    for (size_t i = 0; i < count; i++) {
        systems[i] = read_parent(&reader, parents[i]);
        read &= systems[i] != NULL;
    }
    Text entries = {0};
    const FrostfernStatus status =
        read ? breed(settings, systems, count, found, &entries, &report) : FROSTFERN_FAILED;
    arena_free(&arena);
    resource_cache_free(&resources);
    const FrostfernStatus delivered = deliver_text(&entries, status == FROSTFERN_OK, &report, text);
    return status == FROSTFERN_OK ? delivered : status;
}
