/* The settings behind the command line's flags. */
#pragma once

#include "property/property.h"
#include "property/vars.h"
#include "raster/raster.h"

typedef enum Setting {
    SETTING_SIZE,
    SETTING_FPS,
    SETTING_SEED,
    SETTING_DURATION,
    SETTING_DRAFT,
    SETTING_SPIN,
    SETTING_ANIMATE,
    SETTING_QUALITY,
    SETTING_THREADS,
    SETTING_CPU,
    SETTING_SHUTTER,
    SETTING_AT,
    SETTING_FROM,
    SETTING_TO,
    SETTING_FORMAT,
    SETTING_CRF,
    SETTING_PRESET,
    SETTING_LOSS,
    SETTING_MAX_SIZE,
    SETTING_ONCE,
    SETTING_CAPTIONS,
    SETTING_CHUNK,
    SETTING_FRAMES,
    SETTING_HOLD,
    SETTING_TIME,
    SETTING_LOOP,
    SETTING_METHOD,
    SETTING_VARIANT,
    SETTING_CHILDREN,
    SETTING_AMOUNT,
    SETTING_COUNT,
} Setting;

struct FrostfernSettings {
    Arena arena;
    Track values[SETTING_COUNT];
    const char *texts[SETTING_COUNT]; /* as given, or else the default, or else NULL */
    Overrides overrides;
    Overrides columns;      /* for a batch: each value is a pattern of ${Column}s, or "" */
    struct OpenFile *files; /* already read, by someone who outlives the scenes */
    FrostfernLogFunction log;
    void *log_user;
    FrostfernProgressFunction progress;
    void *progress_user;
    Observer observer;
    FileFilter filter;
};

static inline bool setting_given(const FrostfernSettings *settings, Setting setting) {
    return settings->values[setting].given;
}

static inline Value setting_value(const FrostfernSettings *settings, Setting setting) {
    return settings->values[setting].value;
}

bool setting_store(FrostfernSettings *settings, Setting setting, const char *value, Report *report);

/* A time setting, cut to the scene's length; `otherwise` where it was not given. */
double setting_seconds(const FrostfernSettings *settings, Setting setting, double duration, double otherwise);

Report settings_report(const FrostfernSettings *settings);
int settings_threads(const FrostfernSettings *settings);
RasterEffort settings_effort(const FrostfernSettings *settings, uint64_t seed);

/* Hands text to the caller of a public function. */
FrostfernStatus deliver_text(Text *text, bool succeeded, Report *report, char **result);
