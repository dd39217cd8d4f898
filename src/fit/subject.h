/* What a picture shows, cut out and at a size that suits the searches. */
#pragma once

#include "base/report.h"
#include "fit/picture_ink.h"

enum { SUBJECT_LONGEST_SIDE = 1024 };

/* Zero-initialized is empty. */
typedef struct Subject {
    Ink ink;
    Image colors;      /* of the ink's size, and opaque wherever there is ink */
    bool is_text;      /* of several letters; one sign alone is a shape like any other */
    Affine to_picture; /* from the ink's stage to the whole picture's */
} Subject;

/* Free it afterwards, also on failure. */
InkStatus subject_of_image(const Image *picture, bool is_lossy, Subject *subject);

/* The same from a file. A picture with nothing to fit is reported, with what would work. */
bool subject_read(const char *path, Subject *subject, Report *report, Place cited);

void subject_free(Subject *subject);
