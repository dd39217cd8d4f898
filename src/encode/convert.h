/* From cairo's pixels to those that a codec takes. */
#pragma once

#include "base/image.h"

#include <libavutil/frame.h>
#include <libswscale/swscale.h>

/* Zero-initialized is empty. */
typedef struct Converter {
    struct SwsContext *scaler;
    uint8_t *straight; /* RGBA, for formats with alpha */
} Converter;

/* YUV is BT.709 in limited range, with chroma sited left. Without alpha, the picture lies over black.
 * Returns 0 or an FFmpeg error. */
int converter_run(Converter *converter, const Image *image, AVFrame *frame);
void converter_free(Converter *converter);

bool pixel_format_is_yuv(enum AVPixelFormat format);
