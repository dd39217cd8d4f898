/* From settings and a path to a job, and from the job to a finished file. */
#include "base/allowance.h"
#include "base/file.h"
#include "encode/subtitles.h"
#include "property/files.h"
#include "render/budget.h"
#include "render/job.h"
#include "system/fitted.h"

#include <string.h>
#include <sys/stat.h>

const Format *format_for_path(const FrostfernSettings *settings, const char *path, Report *report) {
    const char *name =
        setting_given(settings, SETTING_FORMAT) ? settings->texts[SETTING_FORMAT] : path_extension(path);
    if (!name[0]) {
        report_error(report, NOWHERE,
                     "cannot tell the format of \"%s\"; give it an extension such as .mp4, or use --format",
                     path);
        return NULL;
    }
    return format_find(name, report);
}

static Clip clip_for(const FrostfernScene *scene, const FrostfernSettings *settings, const Format *format) {
    const bool hurried =
        setting_value(settings, SETTING_DRAFT).flag && !setting_given(settings, SETTING_PRESET);
    return (Clip){.size = scene->size,
                  .rate = scene->rate,
                  .transparent = !background_is_opaque(scene->background) || scene->erases,
                  .once = setting_value(settings, SETTING_ONCE).flag,
                  .crf = setting_given(settings, SETTING_CRF) ? setting_value(settings, SETTING_CRF).number
                                                              : format->usual_crf,
                  .preset = hurried ? "ultrafast" : settings->texts[SETTING_PRESET],
                  .loss = setting_value(settings, SETTING_LOSS).number,
                  .threads = budget_encoder_threads(scene->size,
                                                    (int)setting_value(settings, SETTING_THREADS).number,
                                                    parallel_core_count(), allowance_of_process().bytes),
                  .soundtrack = scene->soundtrack.count ? &scene->soundtrack : NULL};
}

static void fit_to_format(Job *job) {
    const Format *format = job->format;
    Clip *clip = &job->clip;
    if (format->even_size && (clip->size.width % 2 || clip->size.height % 2)) {
        const Size even = {clip->size.width + clip->size.width % 2,
                           clip->size.height + clip->size.height % 2};
        report_note(job->report, NOWHERE, "%s needs an even size, so %dx%d becomes %dx%d", format->name,
                    clip->size.width, clip->size.height, even.width, even.height);
        clip->size = even;
    }
    if (format->highest_fps && rate_fps(clip->rate) > format->highest_fps) {
        report_note(job->report, NOWHERE,
                    "%s plays at most %d frames a second, so it has that many instead of %.5g", format->name,
                    format->highest_fps, rate_fps(clip->rate));
        clip->rate = (Rate){format->highest_fps, 1};
    }
    if (format->is_opaque && !background_is_opaque(job->scene->background)) {
        report_warning(
            job->report, NOWHERE,
            "%s has no transparency, so black shows instead; mov, webm, webp, apng and png keep it",
            format->name);
    }
    if (clip->soundtrack && !format->has_sound && !format->still) {
        report_note(job->report, NOWHERE, "%s has no sound; mp4, webm and mov do", format->name);
    }
}

static bool is_stream(const char *path) {
    struct stat status;
    return string_equals(path, "-") ||
           (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode));
}

/* The sound is read only now, and a chunk's fingerprint reads every file. */
static bool may_read_inputs(const Job *job) {
    for (const Dependency *file = job->scene->dependencies; file; file = file->earlier) {
        if (!file_filter_check(&job->settings->filter, file->path, job->report, file->cited)) {
            return false;
        }
    }
    return true;
}

static bool spares_inputs(const Job *job) {
    for (const Dependency *file = job->scene->dependencies; file; file = file->earlier) {
        if (files_are_same(file->path, job->path)) {
            return FAIL(job->report, NOWHERE, "the scene reads \"%s\", so it cannot also be the output",
                        job->path);
        }
    }
    return true;
}

static bool check_request(const Job *job) {
    const FrostfernSettings *settings = job->settings;
    const bool limited = setting_given(settings, SETTING_MAX_SIZE);
    if (setting_given(settings, SETTING_AT) &&
        (setting_given(settings, SETTING_FROM) || setting_given(settings, SETTING_TO))) {
        return FAIL(job->report, NOWHERE, "--at is one frame, and cannot go with --from or --to");
    }
    if (limited && !job->format->shrinks) {
        return FAIL(job->report, NOWHERE, "--max-size works for gif, mp4 and webm, not for %s",
                    job->format->name);
    }
    if (limited && is_stream(job->path)) {
        return FAIL(job->report, NOWHERE, "--max-size needs a file to write to, not a pipe");
    }
    return !setting_given(settings, SETTING_CAPTIONS) ||
           subtitles_check_path(settings->texts[SETTING_CAPTIONS], job->report);
}

static bool write_captions(const Job *job, Destination *destination) {
    if (!job->scene->cues) {
        report_warning(job->report, NOWHERE, "the scene has no captions, so %s is empty", destination->path);
    }
    const Span clip = {job->clip.start, (double)job->clip.sound_frames / rate_fps(job->clip.rate)};
    return subtitles_write(job->scene->cues, clip, destination, job->report);
}

static FrostfernStatus carry_out(const Job *job) {
    const FrostfernSettings *settings = job->settings;
    Destination pictures = {0};
    Destination captions = {settings->texts[SETTING_CAPTIONS]};
    FrostfernStatus status =
        !captions.path || write_captions(job, &captions) ? FROSTFERN_OK : FROSTFERN_FAILED;
    if (status == FROSTFERN_OK) {
        status = setting_given(settings, SETTING_MAX_SIZE)
                     ? job_encode_within(*job, setting_value(settings, SETTING_MAX_SIZE).number, &pictures)
                     : job_encode(job, &pictures);
    }
    if (status == FROSTFERN_OK &&
        !(destination_commit(&pictures, job->report) && destination_commit(&captions, job->report))) {
        status = FROSTFERN_FAILED;
    }
    destination_free(&pictures);
    destination_free(&captions);
    return status;
}

static bool plan(Job *job) {
    job->format = format_for_path(job->settings, job->path, job->report);
    if (!job->format || !check_request(job) || !spares_inputs(job)) {
        return false;
    }
    job->clip = clip_for(job->scene, job->settings, job->format);
    fit_to_format(job);
    if (setting_value(job->settings, SETTING_AT).number > job->scene->duration) {
        report_note(job->report, NOWHERE, "the scene lasts %gs, so this is its end", job->scene->duration);
    }
    return job_choose_frames(job);
}

FrostfernStatus frostfern_scene_write(const FrostfernScene *scene, const FrostfernSettings *settings,
                                      const char *path) {
    Report report = settings_report(settings);
    Job job = {scene, settings, path, .report = &report};
    if (!may_read_inputs(&job)) {
        return FROSTFERN_FAILED;
    }
    if (!plan(&job)) {
        return FROSTFERN_MISUSED;
    }
    Text label = {0};
    FrostfernStatus status =
        setting_given(settings, SETTING_CHUNK) ? job_take_chunk(&job, &label) : FROSTFERN_OK;
    status = status == FROSTFERN_OK ? carry_out(&job) : status;
    text_free(&label);
    return status;
}

FrostfernStatus frostfern_scene_fingerprint(const FrostfernScene *scene, const FrostfernSettings *settings,
                                            const char *path, char **text) {
    Report report = settings_report(settings);
    Job job = {scene, settings, path, .report = &report};
    *text = NULL;
    if (!may_read_inputs(&job)) {
        return FROSTFERN_FAILED;
    }
    if (!plan(&job)) {
        return FROSTFERN_MISUSED;
    }
    Chunk chunk;
    const bool described = job_describe_chunks(&job, &chunk);
    Text word = {0};
    text_append(&word, described ? chunk.fingerprint : "");
    return deliver_text(&word, described, &report, text);
}

FrostfernStatus frostfern_output_name(const FrostfernSettings *settings, const char *source, char **name) {
    Report report = settings_report(settings);
    const bool is_text =
        string_starts_with(source, TEXT_PREFIX); // which has neither folders nor an extension
    const char *entry = source + (is_text ? 0 : reference_path_length(&settings->filter, source));
    const char *stem = entry;
    while (stem > source && stem[-1] != '/') {
        stem--;
    }
    const char *dot = memrchr(stem, '.', (size_t)(entry - stem));
    const char *extension = setting_given(settings, SETTING_AT) ? "png" : "mp4";
    if (setting_given(settings, SETTING_FORMAT)) {
        extension = format_find(settings->texts[SETTING_FORMAT], &report)->name;
    }
    Text text = {0};
    text_append_bytes(&text, stem, (size_t)((dot && dot != stem ? dot : entry) - stem));
    for (; *entry; entry++) {
        text_append_bytes(&text, strchr(is_text ? "#/\\%:\n" : "#/\\%", *entry) ? "-" : entry, 1);
    }
    ChunkIndex index;
    if (setting_given(settings, SETTING_CHUNK) && chunk_index_parse(settings->texts[SETTING_CHUNK], &index)) {
        text_printf(&text, "-%lld-of-%lld", (long long)index.number, (long long)index.count);
    }
    text_printf(&text, ".%s", extension);
    return deliver_text(&text, true, &report, name);
}

FrostfernStatus frostfern_text_write(const FrostfernSettings *settings, const char *text, const char *path) {
    Report report = settings_report(settings);
    Destination destination = {path};
    Output *output = destination_next(&destination, &report);
    if (output) {
        output_write(output, (const uint8_t *)text, strlen(text));
    }
    const bool written = output && destination_commit(&destination, &report);
    destination_free(&destination);
    return written ? FROSTFERN_OK : FROSTFERN_FAILED;
}
