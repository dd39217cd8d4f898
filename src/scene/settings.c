#include "scene/settings.h"

#include "base/parallel.h"
#include "encode/chunk.h"
#include "encode/encoder.h"
#include "fractal/morph.h"
#include "property/time.h"
#include "property/types.h"
#include "system/brood.h"

#include <stdlib.h>
#include <string.h>

static const double DRAFT_QUALITY = 0.25;

static bool read_format(Reader *reader, const Property *property, const Node *node, Track *track) {
    return text_type.read(reader, property, node, track) && format_find(node->text, reader->report);
}

/* As mail and chat services count them: a megabyte is a million bytes. */
static bool read_bytes(Reader *reader, const Property *property, const Node *node, Track *track) {
    static const struct {
        const char *name;
        double bytes;
    } units[] = {{"", 1},    {"b", 1},    {"k", 1e3},      {"kb", 1e3},     {"m", 1e6},     {"mb", 1e6},
                 {"g", 1e9}, {"gb", 1e9}, {"kib", 0x1p10}, {"mib", 0x1p20}, {"gib", 0x1p30}};
    double amount = 0;
    const char *unit = number_scan(node->text, &amount);
    for (size_t i = 0; unit && i < COUNT_OF(units); i++) {
        if (string_equals_ignoring_case(skip_spaces(unit), units[i].name) && amount * units[i].bytes >= 1) {
            track->value.number = floor(amount * units[i].bytes);
            return true;
        }
    }
    return fail_expected(reader, property, node, "a size such as 2MB or 500kB");
}

static bool read_chunk(Reader *reader, const Property *property, const Node *node, Track *track) {
    (void)track;
    return chunk_index_parse(node->text, &(ChunkIndex){0}) ||
           fail_expected(reader, property, node, "I/N with I from 1 to N, such as 3/8");
}

static bool read_length(Reader *reader, const Property *property, const Node *node, Track *track) {
    return span_type.read(reader, property, node, track) &&
           (track->value.number > 0 ||
            fail_expected(reader, property, node, "a time in seconds, longer than 0"));
}

static const ValueType length_type = {"length of time", false, false, read_length};
static const ValueType chunk_type = {"chunk", false, false, read_chunk};
static const ValueType format_type = {"format", false, false, read_format};
static const ValueType bytes_type = {"size", false, false, read_bytes};

static const char *const cpus[] = {"auto", "portable", NULL};
static const char *const presets[] = {"ultrafast", "superfast", "veryfast", "faster",   "fast",
                                      "medium",    "slow",      "slower",   "veryslow", NULL};

typedef struct Declaration {
    FrostfernSettingInfo info;
    const ValueType *type;
    double min, max;
    const char *const *choices;
} Declaration;

static const Declaration declarations[SETTING_COUNT] = {
    [SETTING_SIZE] = {{"size", "SIZE", "WxH, 720p, 1080p, 4k, square or story", NULL, FROSTFERN_SCOPE_LOAD},
                      &size_type},
    [SETTING_FPS] = {{"fps", "N", "frames a second; 29.97 and 30000/1001 work", NULL, FROSTFERN_SCOPE_LOAD},
                     &rate_type},
    [SETTING_SEED] = {{"seed", "N", "picks another arrangement of whatever is random", NULL,
                       FROSTFERN_SCOPE_LOAD | FROSTFERN_SCOPE_BREED},
                      &whole_type,
                      0,
                      0x1p53},
    [SETTING_DURATION] =
        {{"duration", "T",
          "the clip's length; past its own, a loop goes round again and any other scene holds", NULL,
          FROSTFERN_SCOPE_LOAD},
         &length_type},
    [SETTING_DRAFT] = {{"draft", NULL, "a quick look: a third of the size, at most 10 fps, low quality",
                        "false", FROSTFERN_SCOPE_LOAD},
                       &flag_type},
    [SETTING_SPIN] = {{"spin", NULL,
                       "for a system or a flame: turn all its maps once round, or all of a 3D one, in a loop",
                       "false", FROSTFERN_SCOPE_LOAD},
                      &flag_type},
    [SETTING_ANIMATE] = {{"animate", NULL, "for a file of flames: play its timed keys, or its motion",
                          "false", FROSTFERN_SCOPE_LOAD},
                         &flag_type},
    [SETTING_QUALITY] = {{"quality", "Q", "sampling effort of the raster pass", "1", FROSTFERN_SCOPE_DRAW},
                         &constant_type,
                         0.01,
                         1000},
    [SETTING_THREADS] = {{"threads", "N", "how many to use; 0 is one for each core", "0",
                          FROSTFERN_SCOPE_DRAW | FROSTFERN_SCOPE_BREED},
                         &whole_type,
                         0,
                         MOST_THREADS},
    [SETTING_CPU] = {{"cpu", "KIND", "`portable` turns the AVX kernels off", "auto", FROSTFERN_SCOPE_DRAW},
                     &choice_type,
                     .choices = cpus},
    [SETTING_SHUTTER] = {{"shutter", "SHARE", "motion blur over this share of a frame's time", NULL,
                          FROSTFERN_SCOPE_LOAD},
                         &constant_type,
                         0,
                         4},
    [SETTING_AT] = {{"at", "T", "render the one frame at this time", NULL, FROSTFERN_SCOPE_DRAW}, &span_type},
    [SETTING_FROM] = {{"from", "T", "start here", NULL, FROSTFERN_SCOPE_DRAW}, &span_type},
    [SETTING_TO] = {{"to", "T", "stop here", NULL, FROSTFERN_SCOPE_DRAW}, &span_type},
    [SETTING_FORMAT] = {{"format", "NAME", "mp4, gif, webm, webp, apng, mov, png, svg, pdf, y4m or rgba",
                         NULL, FROSTFERN_SCOPE_DRAW},
                        &format_type},
    [SETTING_CRF] = {{"crf", "N", "lower is finer and larger: 18 for MP4, 24 for WebM", NULL,
                      FROSTFERN_SCOPE_WRITE},
                     &constant_type,
                     0,
                     51},
    [SETTING_PRESET] = {{"preset", "NAME", "x264's speed, from ultrafast to veryslow", "veryfast",
                         FROSTFERN_SCOPE_WRITE},
                        &choice_type,
                        .choices = presets},
    [SETTING_LOSS] = {{"loss", "N", "how far a GIF may stray to save bytes; 0 is the most faithful", "1",
                       FROSTFERN_SCOPE_WRITE},
                      &constant_type,
                      0,
                      20},
    [SETTING_MAX_SIZE] = {{"max-size", "BYTES", "fit a GIF, MP4 or WebM to a limit such as 2MB", NULL,
                           FROSTFERN_SCOPE_WRITE},
                          &bytes_type},
    [SETTING_ONCE] = {{"once", NULL, "play a GIF, WebP or APNG once instead of for ever", "false",
                       FROSTFERN_SCOPE_WRITE},
                      &flag_type},
    [SETTING_CAPTIONS] = {{"captions", "FILE", "also write the captions, as .srt or .vtt", NULL,
                           FROSTFERN_SCOPE_WRITE},
                          &text_type},
    [SETTING_CHUNK] = {{"chunk", "I/N", "write only chunk I of N, counted from 1, for `join`", NULL,
                        FROSTFERN_SCOPE_WRITE},
                       &chunk_type},
    [SETTING_FRAMES] = {{"frames", "N", "how many frames the sheet shows", "12", FROSTFERN_SCOPE_SHEET},
                        &whole_type,
                        1,
                        400},
    [SETTING_HOLD] = {{"hold", "T", "how long each system rests", "1s", FROSTFERN_SCOPE_MORPH}, &span_type},
    [SETTING_TIME] = {{"time", "T", "how long each morph takes", "3s", FROSTFERN_SCOPE_MORPH}, &span_type},
    [SETTING_LOOP] = {{"loop", NULL, "morph back to the first system, without a seam", "false",
                       FROSTFERN_SCOPE_MORPH},
                      &flag_type},
    [SETTING_METHOD] = {{"method", "NAME", "auto, linear, polar, flow or fade", "auto",
                         FROSTFERN_SCOPE_MORPH},
                        &choice_type,
                        .choices = morph_method_names},
    [SETTING_VARIANT] = {{"variant", "N", "which of the paths that auto finds, from 1, the best, to 4", "1",
                          FROSTFERN_SCOPE_MORPH},
                         &whole_type,
                         1,
                         MORPH_VARIANTS},
    [SETTING_CHILDREN] = {{"count", "N", "how many children", "12", FROSTFERN_SCOPE_BREED},
                          &whole_type,
                          1,
                          BROOD_MOST_CHILDREN},
    [SETTING_AMOUNT] = {{"amount", "X", "how much they differ, from 0, subtle, to 1, wild", "0.5",
                         FROSTFERN_SCOPE_BREED},
                        &constant_type,
                        0,
                        1},
};

const char *frostfern_version(void) {
    return FROSTFERN_VERSION;
}

void frostfern_text_free(char *text) {
    free(text);
}

FrostfernStatus deliver_text(Text *text, bool succeeded, Report *report, char **result) {
    *result = succeeded ? text_take(text) : NULL;
    text_free(text);
    return *result || (succeeded && fail_no_memory(report)) ? FROSTFERN_OK : FROSTFERN_FAILED;
}

const FrostfernSettingInfo *frostfern_setting_info(size_t index) {
    return index < SETTING_COUNT ? &declarations[index].info : NULL;
}

bool setting_store(FrostfernSettings *settings, Setting setting, const char *value, Report *report) {
    const Declaration *declared = &declarations[setting];
    const Property property = {declared->info.name, declared->type, .min = declared->min,
                               .max = declared->max, .choices = declared->choices};
    const char *kept = arena_copy_text(&settings->arena, value, strlen(value));
    if (!kept) {
        return fail_no_memory(report);
    }
    const Node node = node_scalar(kept, NOWHERE);
    Reader reader = {.arena = &settings->arena, .report = report};
    Track track;
    if (!track_read(&reader, &property, &node, &track)) {
        return false;
    }
    settings->values[setting] = track;
    settings->texts[setting] = kept;
    return true;
}

static bool reset(FrostfernSettings *settings, Setting setting, Report *report) {
    const char *fallback = declarations[setting].info.fallback;
    settings->values[setting] = (Track){0};
    settings->texts[setting] = NULL;
    const bool stored = !fallback || setting_store(settings, setting, fallback, report);
    settings->values[setting].given = false;
    return stored;
}

FrostfernSettings *frostfern_settings_create(void) {
    FrostfernSettings *settings = calloc(1, sizeof *settings);
    Report silent = {0};
    for (Setting setting = 0; settings && setting < SETTING_COUNT; setting++) {
        if (!reset(settings, setting, &silent)) {
            frostfern_settings_free(settings);
            return NULL;
        }
    }
    return settings;
}

void frostfern_settings_free(FrostfernSettings *settings) {
    if (settings) {
        free(settings->overrides.items);
        free(settings->columns.items);
        arena_free(&settings->arena);
        free(settings);
    }
}

FrostfernStatus frostfern_settings_set(FrostfernSettings *settings, const char *name, const char *value) {
    Report report = settings_report(settings);
    Suggestion suggestion = {.word = name};
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        if (string_equals(declarations[setting].info.name, name)) {
            const bool stored =
                value ? setting_store(settings, setting, value, &report) : reset(settings, setting, &report);
            return stored ? FROSTFERN_OK : FROSTFERN_MISUSED;
        }
        suggestion_offer(&suggestion, declarations[setting].info.name);
    }
    report_unknown(&report, NOWHERE, "setting", suggestion, NULL);
    return FROSTFERN_MISUSED;
}

const char *frostfern_settings_get(const FrostfernSettings *settings, const char *name) {
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        if (string_equals(declarations[setting].info.name, name) && setting_given(settings, setting)) {
            return settings->texts[setting];
        }
    }
    return NULL;
}

static FrostfernStatus set_override(FrostfernSettings *settings, Overrides *overrides, const char *name,
                                    const char *value) {
    Report report = settings_report(settings);
    if (!value || !g_utf8_validate(value, -1, NULL)) {
        report_error(&report, NOWHERE, "the value for \"%s\" is not UTF-8 text", name);
        return FROSTFERN_MISUSED;
    }
    const Override override = {arena_copy_text(&settings->arena, name, strlen(name)),
                               arena_copy_text(&settings->arena, value, strlen(value))};
    Override *items =
        array_reserve(overrides->items, &overrides->capacity, overrides->count + 1, sizeof *items);
    overrides->items = items ? items : overrides->items;
    if (!items || !override.name || !override.value) {
        fail_no_memory(&report);
        return FROSTFERN_FAILED;
    }
    size_t at = 0;
    while (at < overrides->count && !string_equals(items[at].name, name)) {
        at++;
    }
    items[at] = override;
    overrides->count += at == overrides->count;
    return FROSTFERN_OK;
}

FrostfernStatus frostfern_settings_set_var(FrostfernSettings *settings, const char *name, const char *value) {
    return set_override(settings, &settings->overrides, name, value);
}

FrostfernStatus frostfern_settings_set_column(FrostfernSettings *settings, const char *name,
                                              const char *pattern) {
    return set_override(settings, &settings->columns, name, pattern);
}

void frostfern_settings_set_log(FrostfernSettings *settings, FrostfernLogFunction log, void *user) {
    settings->log = log;
    settings->log_user = user;
}

void frostfern_settings_set_progress(FrostfernSettings *settings, FrostfernProgressFunction progress,
                                     void *user) {
    settings->progress = progress;
    settings->progress_user = user;
}

void frostfern_settings_set_file_observer(FrostfernSettings *settings, FrostfernFileFunction observe,
                                          void *user) {
    settings->observer = (Observer){observe, user};
}

void frostfern_settings_set_file_filter(FrostfernSettings *settings, FrostfernFileFilter allow, void *user) {
    settings->filter = (FileFilter){allow, user};
}

const char *frostfern_nearest_word(const char *word, const char *const *choices) {
    return words_suggest(choices, word).best;
}

void frostfern_log_unknown(const FrostfernSettings *settings, const char *kind, const char *word,
                           const char *const *choices) {
    Report report = settings_report(settings);
    report_unknown_among(&report, NOWHERE, kind, word, choices);
}

double setting_seconds(const FrostfernSettings *settings, Setting setting, double duration,
                       double otherwise) {
    Time time;
    if (!settings->texts[setting] || !time_parse(settings->texts[setting], &time)) {
        return otherwise;
    }
    return smaller(time_seconds(time, duration), duration);
}

Report settings_report(const FrostfernSettings *settings) {
    return (Report){settings->log, settings->log_user};
}

int settings_threads(const FrostfernSettings *settings) {
    const int threads = (int)setting_value(settings, SETTING_THREADS).number;
    return threads ? threads : parallel_core_count();
}

RasterEffort settings_effort(const FrostfernSettings *settings, uint64_t seed) {
    const bool rough =
        setting_value(settings, SETTING_DRAFT).flag && !setting_given(settings, SETTING_QUALITY);
    return (RasterEffort){rough ? DRAFT_QUALITY : setting_value(settings, SETTING_QUALITY).number,
                          settings_threads(settings), seed,
                          setting_value(settings, SETTING_CPU).choice ? CPU_PORTABLE : cpu_best(), NULL};
}
