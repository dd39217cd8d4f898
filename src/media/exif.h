/* The orientation that a PNG's EXIF chunk gives, which FFmpeg reads only from a JPEG. */
#pragma once

#include <libavformat/avio.h>

/* From 1 to 8; 0 where the file is no PNG or does not say. It moves the file's position. */
int exif_png_orientation(AVIOContext *file);
