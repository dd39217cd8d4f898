/* Reading pictures. */
#pragma once

#include "base/image.h"
#include "base/report.h"

/* A PNG or JPEG, turned upright by its EXIF, and shrunk if a side is longer than `longest`. */
bool picture_read(const char *path, int longest, Image *image, Report *report, Place cited);
