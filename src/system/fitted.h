/* Systems that are fitted to a picture or to text. */
#pragma once

#include "fit/fitting.h"
#include "fit/text_subject.h"
#include "system/system.h"

#define TEXT_PREFIX "text:"

enum { FEWEST_FITTED_MAPS = 2 };

typedef struct FitRequest {
    const Track *picture, *text; /* one of them is NULL */
    const Track *font;
    const Track *palette; /* if it was not given, the picture's own colors come first */
    size_t most_maps;     /* 0 leaves it open */
} FitRequest;

/* By its extension or, where it can be read, by its first bytes. */
bool names_picture(const FileFilter *filter, const char *path);

/* Free it afterwards, also on failure. */
bool fit_request_read_subject(Reader *reader, const FitRequest *request, Subject *subject);

/* Gives the system copies of the fitting's maps and palette. */
bool system_adopt_fitting(Reader *reader, const FitRequest *request, const Fitting *fitting, System *system);

/* All of that, with a fitting that is kept as a resource. A survey gets maps that only hold their place. */
bool system_fit(Reader *reader, const FitRequest *request, System *system);
