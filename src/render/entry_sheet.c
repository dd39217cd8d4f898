/* A sheet of all the entries of a file. */
#include "base/parallel.h"
#include "property/files.h"
#include "render/page.h"
#include "render/pipeline.h"
#include "scene/source.h"

enum { MOST_SHOWN = 5000, BATCH = 64, LARGEST_TILE = 400 };

typedef struct Gallery {
    const FrostfernSettings *given;
    FrostfernSettings settings; /* for one entry; it borrows from `given` */
    const SourceKind *kind;
    const Collection *collection;
    Page page;
    size_t first;
    Image tiles[BATCH]; /* without pixels for an entry that fails */
} Gallery;

/* One bad entry does not spoil the sheet. */
static void log_leniently(void *user, const FrostfernMessage *message) {
    const FrostfernSettings *given = ((const Gallery *)user)->given;
    if (given->log && message->severity == FROSTFERN_SEVERITY_ERROR) {
        FrostfernMessage warning = *message;
        warning.severity = FROSTFERN_SEVERITY_WARNING;
        given->log(given->log_user, &warning);
    }
}

static void draw_entry(void *context, size_t index) {
    Gallery *gallery = context;
    Report report = settings_report(&gallery->settings);
    Text reference = {0};
    Text text = {0};
    text_printf(&reference, "%s##%zu", gallery->collection->path, gallery->first + index + 1);
    source_append_scene(&text, gallery->kind, text_string(&reference), &gallery->settings);
    FrostfernScene *scene = NULL;
    Image *tile = &gallery->tiles[index];
    if (((!reference.failed && !text.failed) || fail_no_memory(&report)) &&
        frostfern_scene_parse(&gallery->settings, text_string(&text), NULL, &scene) == FROSTFERN_OK) {
        const Compositor compositor = compositor_for(scene, gallery->page.tile, scene->rate, &report);
        RasterEffort effort = settings_effort(&gallery->settings, scene->seed);
        effort.threads = 1;
        Workspace workspace = {0};
        if (!(image_create(tile, compositor.size.width, compositor.size.height) || fail_no_memory(&report)) ||
            !compose_frame(&compositor, 0, effort, &workspace, tile)) {
            image_free(tile);
        }
        workspace_free(&workspace);
    }
    frostfern_scene_free(scene);
    text_free(&text);
    text_free(&reference);
}

static FrostfernStatus draw_entries(Gallery *gallery, Report *report) {
    const size_t total = gallery->collection->count;
    size_t drawn = 0;
    for (; gallery->first < total; gallery->first += BATCH) {
        if (!progress_continues(gallery->given, (int64_t)gallery->first, (int64_t)total)) {
            return FROSTFERN_CANCELED;
        }
        const size_t count = total - gallery->first < BATCH ? total - gallery->first : BATCH;
        parallel_for(settings_threads(gallery->given), count, draw_entry, gallery);
        for (size_t i = 0; i < count; i++) {
            Image *tile = &gallery->tiles[i];
            page_place(&gallery->page, (int)(gallery->first + i), tile->pixels ? tile : NULL,
                       gallery->collection->entries[gallery->first + i].name);
            drawn += tile->pixels != NULL;
            image_free(tile);
        }
    }
    return drawn || FAIL(report, (Place){.file = gallery->collection->path},
                         "none of its entries can be drawn")
               ? FROSTFERN_OK
               : FROSTFERN_FAILED;
}

static FrostfernStatus write_entries(Gallery *gallery, const char *path, Report *report) {
    if (gallery->collection->count > MOST_SHOWN) {
        report_error(report, (Place){.file = gallery->collection->path},
                     "a sheet shows at most %d entries, and this has %zu", MOST_SHOWN,
                     gallery->collection->count);
        return FROSTFERN_FAILED;
    }
    frostfern_settings_set_log(&gallery->settings, log_leniently, gallery);
    const FrostfernStatus status =
        page_open(&gallery->page, gallery->given, path, (Size){LARGEST_TILE, LARGEST_TILE},
                  (int)gallery->collection->count, report);
    return page_close(&gallery->page, status == FROSTFERN_OK ? draw_entries(gallery, report) : status, path,
                      report);
}

FrostfernStatus frostfern_source_write_sheet(const FrostfernSettings *settings, const char *source,
                                             const char *path) {
    Report report = settings_report(settings);
    const FileFilter *filter = &settings->filter;
    Gallery gallery = {settings, *settings,
                       file_filter_finds(filter, source) ? source_kind_of_file(filter, source) : NULL};
    if (!gallery.kind || setting_value(settings, SETTING_ANIMATE).flag) {
        FrostfernScene *scene = NULL;
        FrostfernStatus status = frostfern_scene_load(settings, source, &scene);
        status = status == FROSTFERN_OK ? frostfern_scene_write_sheet(scene, settings, path) : status;
        frostfern_scene_free(scene);
        return status;
    }
    Arena arena = {0};
    Reader reader = {.arena = &arena, .report = &report, .observer = settings->observer, .filter = filter};
    gallery.settings.observer = (Observer){0};
    gallery.collection = reader_open_collection(&reader, source, gallery.kind->split, NOWHERE);
    gallery.settings.files = reader.files;
    const FrostfernStatus status =
        gallery.collection ? write_entries(&gallery, path, &report) : FROSTFERN_FAILED;
    arena_free(&arena);
    return status;
}
