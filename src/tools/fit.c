/* `fit`: a system for a picture or for text, step by step. */
#include "property/files.h"
#include "render/pipeline.h"
#include "system/fitted.h"
#include "system/kind.h"
#include "tools/comparison.h"
#include "tools/info.h"

#include <stdlib.h>

enum { PROGRESS_STEPS = 1000 };

struct FrostfernFit {
    Arena arena;
    const char *name;
    FitRequest request;
    Subject subject;
    Fitting best;
    FrostfernFitState state;
};

typedef struct Run {
    FrostfernFit *fit;
    const FrostfernSettings *settings;
    atomic_bool stop;
} Run;

void frostfern_fit_free(FrostfernFit *fit) {
    if (fit) {
        ifs_free(&fit->best.fit.ifs);
        subject_free(&fit->subject);
        arena_free(&fit->arena);
        free(fit);
    }
}

static bool describe_ink(FrostfernFit *fit) {
    const Ink *ink = &fit->subject.ink;
    uint8_t *bytes = ARENA_NEW(&fit->arena, uint8_t, ink_area(ink));
    for (size_t i = 0; bytes && i < ink_area(ink); i++) {
        bytes[i] = (uint8_t)lroundf(UINT8_MAX * ink->values[i]);
    }
    const Box box = box_transform((Box){{0, 0}, {ink->width, ink->height}},
                                  affine_compose(fit->subject.to_picture, ink_to_stage(ink)));
    fit->state =
        (FrostfernFitState){bytes, ink->width, ink->height, box.min.x, box.min.y, box.max.x, box.max.y};
    return bytes != NULL;
}

static bool load(FrostfernFit *fit, const FrostfernSettings *settings, const char *target, const char *font,
                 Report *report) {
    if (!looks_like_file(target) && !string_starts_with(target, TEXT_PREFIX) &&
        !file_filter_finds(&settings->filter, target)) {
        return FAIL(report, NOWHERE,
                    "there is no picture \"%.200s\"; for the words themselves, write " TEXT_PREFIX "%.200s",
                    target, target);
    }
    fit->name = arena_copy_text(&fit->arena, target, strlen(target));
    const char *kept_font = font ? arena_copy_text(&fit->arena, font, strlen(font)) : NULL;
    if (!fit->name || (font && !kept_font)) {
        return fail_no_memory(report);
    }
    ResourceCache resources = {0};
    Reader reader = info_reader(settings, &fit->arena, &resources, report);
    const bool loaded = system_read_fit_request(&reader, fit->name, kept_font, &fit->request) &&
                        fit_request_read_subject(&reader, &fit->request, &fit->subject) &&
                        (describe_ink(fit) || fail_no_memory(report));
    resource_cache_free(&resources);
    return loaded;
}

FrostfernStatus frostfern_fit_load(const FrostfernSettings *settings, const char *target, const char *font,
                                   FrostfernFit **fit) {
    Report report = settings_report(settings);
    *fit = calloc(1, sizeof **fit);
    if (*fit ? load(*fit, settings, target, font, &report) : fail_no_memory(&report)) {
        return FROSTFERN_OK;
    }
    frostfern_fit_free(*fit);
    *fit = NULL;
    return FROSTFERN_FAILED;
}

/* Takes over its maps. */
static void keep(FrostfernFit *fit, const Fitting *fitting) {
    ifs_free(&fit->best.fit.ifs);
    fit->best = *fitting;
    fit->state.maps = fitting->fit.ifs.count;
    fit->state.is_fractal = fitting->fit.kind == FIT_FRACTAL;
    fit->state.closeness = fitting->fit.closeness;
}

static void tell_progress(void *context, const Fitting *best, double done) {
    Run *run = context;
    Fitting copy = *best;
    if (best->fit.ifs.count && ifs_copy(&copy.fit.ifs, best->fit.ifs)) {
        keep(run->fit, &copy);
    }
    if (!run->stop &&
        !progress_continues(run->settings, lround(clamp(done, 0, 1) * PROGRESS_STEPS), PROGRESS_STEPS)) {
        run->stop = true;
    }
}

FrostfernStatus frostfern_fit_run(FrostfernFit *fit, const FrostfernSettings *settings, size_t most_maps) {
    Report report = settings_report(settings);
    if (most_maps && (most_maps < FEWEST_FITTED_MAPS || most_maps > IFS_MOST_MAPS)) {
        report_error(&report, NOWHERE, "a fit has from %d to %d maps, not %zu", FEWEST_FITTED_MAPS,
                     IFS_MOST_MAPS, most_maps);
        return FROSTFERN_MISUSED;
    }
    Run run = {fit, settings, !progress_continues(settings, 0, PROGRESS_STEPS)};
    const FitOptions options = {most_maps, .threads = settings_threads(settings), .stop = &run.stop,
                                .context = &run};
    Fitting found;
    const FitStatus status =
        fit_subject(&fit->subject, options, settings->progress ? tell_progress : NULL, &found);
    if (status == FIT_DONE && !run.stop) {
        keep(fit, &found);
        return FROSTFERN_OK;
    }
    ifs_free(&found.fit.ifs);
    return run.stop || fail_no_memory(&report) ? FROSTFERN_CANCELED : FROSTFERN_FAILED;
}

const FrostfernFitState *frostfern_fit_state(const FrostfernFit *fit) {
    return &fit->state;
}

static bool system_of(const FrostfernFit *fit, Reader *reader, System *system) {
    *system = (System){.kind = &plane_kind, .name = fit->name};
    return (fit->state.maps || FAIL(reader->report, NOWHERE, "the fit has no system yet")) &&
           system_adopt_fitting(reader, &fit->request, &fit->best, system) &&
           plane_kind.find_bounds(reader, system);
}

FrostfernStatus frostfern_fit_info(const FrostfernFit *fit, const FrostfernSettings *settings,
                                   FrostfernInfoFormat format, char **text) {
    Report report = settings_report(settings);
    Arena arena = {0};
    Reader reader = info_reader(settings, &arena, NULL, &report);
    System system;
    Text info = {0};
    const bool described = system_of(fit, &reader, &system) && info_append(&info, &system, format, &report);
    arena_free(&arena);
    return deliver_text(&info, described, &report, text);
}

FrostfernStatus frostfern_fit_write_comparison(const FrostfernFit *fit, const FrostfernSettings *settings,
                                               const char *path) {
    Report report = settings_report(settings);
    Arena arena = {0};
    Reader reader = info_reader(settings, &arena, NULL, &report);
    System system;
    const FrostfernStatus status = system_of(fit, &reader, &system)
                                       ? comparison_write(&fit->state, &system, settings, path, &report)
                                       : FROSTFERN_FAILED;
    arena_free(&arena);
    return status;
}
