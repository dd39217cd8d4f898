/* `join`: checks that some files are all the chunks of one clip, and has them spliced. */
#include "encode/splice.h"
#include "render/job.h"
#include "render/pipeline.h"

#include "base/file.h"
#include <stdlib.h>

typedef struct Joining {
    Splice splice;
    const FrostfernSettings *settings;
} Joining;

static bool continues(const Splice *splice, int64_t frames_done) {
    return progress_continues(((const Joining *)splice)->settings, frames_done,
                              splice->parts->chunk.total_frames);
}

static int compare_numbers(const void *left, const void *right) {
    const int64_t a = ((const Part *)left)->chunk.index.number;
    const int64_t b = ((const Part *)right)->chunk.index.number;
    return (a > b) - (a < b);
}

static bool check_one_clip(const Part *parts, size_t count, Report *report) {
    for (const Part *part = parts + 1; part < parts + count; part++) {
        if (!string_equals(part->chunk.fingerprint, parts->chunk.fingerprint)) {
            return FAIL(report, NOWHERE,
                        "\"%s\" is of a different scene than \"%s\", or of other settings or files",
                        part->path, parts->path);
        }
        if (part->chunk.index.count != parts->chunk.index.count) {
            return FAIL(report, NOWHERE, "\"%s\" is one of %lld chunks, but \"%s\" is one of %lld",
                        part->path, (long long)part->chunk.index.count, parts->path,
                        (long long)parts->chunk.index.count);
        }
    }
    return true;
}

/* The parts are in order. */
static bool check_each_once(const Part *parts, size_t count, Report *report) {
    Text missing = {0};
    int64_t last = 0;
    for (size_t i = 0; i <= count; i++) {
        const int64_t number = i < count ? parts[i].chunk.index.number : parts->chunk.index.count + 1;
        if (i && number == last) {
            report_error(report, NOWHERE, "chunk %lld is repeated: \"%s\" and \"%s\"", (long long)number,
                         parts[i - 1].path, parts[i].path);
        } else if (number > last + 1) {
            text_printf(&missing, ", %lld", (long long)last + 1);
        }
        if (number > last + 2) {
            text_printf(&missing, " to %lld", (long long)number - 1);
        }
        last = number;
    }
    if (missing.length || missing.failed) {
        report_error(report, NOWHERE, "of the %lld chunks, these are missing:%s",
                     (long long)parts->chunk.index.count, text_string(&missing) + (missing.length > 0));
    }
    text_free(&missing);
    return !report->errors;
}

/* Sorts them too. */
static bool identify_parts(Part *known, const char *const *paths, size_t count, const FileFilter *filter,
                           Report *report) {
    bool sound = true;
    for (size_t i = 0; i < count; i++) {
        known[i].path = paths[i];
        sound =
            file_filter_check(filter, paths[i], report, NOWHERE) && part_identify(&known[i], report) && sound;
    }
    if (sound) {
        qsort(known, count, sizeof *known, compare_numbers);
    }
    return sound && check_one_clip(known, count, report) && check_each_once(known, count, report);
}

static bool check_format(const Format *format, Report *report) {
    return format && (format->joins ||
                      FAIL(report, NOWHERE, "join writes mp4, webm or mov, as the chunks are, and not %s",
                           format->name));
}

FrostfernStatus frostfern_join(const FrostfernSettings *settings, const char *const *parts, size_t count,
                               const char *path) {
    Report report = settings_report(settings);
    const bool named = setting_given(settings, SETTING_FORMAT) || *path_extension(path);
    const Format *format = named ? format_for_path(settings, path, &report) : NULL;
    if ((named && !check_format(format, &report)) ||
        !(count || FAIL(&report, NOWHERE, "join takes at least one chunk"))) {
        return FROSTFERN_MISUSED;
    }
    Part *known = calloc(count, sizeof *known);
    const bool sound =
        (known || fail_no_memory(&report)) && identify_parts(known, parts, count, &settings->filter, &report);
    Destination destination = {path};
    const Joining joining = {{known, sound && !named ? format_find(known->format, &report) : format,
                              &destination, &report, continues},
                             settings};
    FrostfernStatus status = sound ? splice_run(&joining.splice) : FROSTFERN_FAILED;
    if (status == FROSTFERN_OK && !destination_commit(&destination, &report)) {
        status = FROSTFERN_FAILED;
    }
    destination_free(&destination);
    free(known);
    return status;
}
