/* Reading pictures. */
#pragma once

#include "base/image.h"
#include "base/report.h"
#include "media/signature.h"

/* A PNG, JPEG, HEIC, AVIF or WebP, upright, in sRGB, and shrunk if a side is longer than `longest`; or an
 * SVG, drawn at least that large. The content tells which. */
bool picture_read(const char *path, int longest, Image *image, Report *report, Place cited);

/* By its first bytes. PICTURE_NONE also for what is not an ordinary file, or cannot be read. */
PictureFormat picture_format(const char *path);
