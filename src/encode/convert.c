#include "encode/convert.h"

#include "encode/yuv.h"

#include <libavutil/opt.h>
#include <libavutil/pixdesc.h>
#include <string.h>

enum { RGBA_BYTES = 4, ALPHA = 3, SPARE_BYTES = 128, UNITY = 1 << 16 };

bool pixel_format_is_yuv(enum AVPixelFormat format) {
    return !(av_pix_fmt_desc_get(format)->flags & (AV_PIX_FMT_FLAG_RGB | AV_PIX_FMT_FLAG_PAL));
}

static int open_scaler(Converter *converter, const AVFrame *frame, enum AVPixelFormat source) {
    struct SwsContext *scaler = converter->scaler = sws_alloc_context();
    if (!scaler) {
        return AVERROR(ENOMEM);
    }
    const struct {
        const char *name;
        int value;
    } options[] = {
        {"srcw", frame->width},  {"srch", frame->height},
        {"src_format", source},  {"dstw", frame->width},
        {"dsth", frame->height}, {"dst_format", frame->format},
        {"dst_h_chr_pos", 0},    {"sws_flags", SWS_BILINEAR | SWS_ACCURATE_RND | SWS_FULL_CHR_H_INP}};
    int status = 0;
    for (size_t i = 0; i < FF_ARRAY_ELEMS(options) && status >= 0; i++) {
        status = av_opt_set_int(scaler, options[i].name, options[i].value, 0);
    }
    status = status < 0 ? status : sws_init_context(scaler, NULL, NULL);
    if (status >= 0 && pixel_format_is_yuv(frame->format)) {
        const int *matrix = sws_getCoefficients(SWS_CS_ITU709);
        status = sws_setColorspaceDetails(scaler, matrix, 1, matrix, 0, 0, UNITY, UNITY);
    }
    return status;
}

static void take_color(uint8_t *pixel, const uint8_t *neighbor) {
    if (pixel[ALPHA] == 0 && (pixel[0] | pixel[1] | pixel[2]) == 0) {
        memcpy(pixel, neighbor, ALPHA);
    }
}

/* Lossy codecs smear color across an edge. Unseen pixels take their neighbors' colors, so that what is
 * smeared in is not black. */
static void bleed(uint8_t *rgba, int width, int height) {
    enum { REACH = 4 };
    const ptrdiff_t steps[] = {RGBA_BYTES, (ptrdiff_t)width * RGBA_BYTES};
    const ptrdiff_t end = steps[1] * height;
    for (int pass = 0; pass < 2 * REACH; pass++) {
        const ptrdiff_t step = steps[pass % 2];
        for (ptrdiff_t at = 0; at + step < end; at += RGBA_BYTES) {
            take_color(rgba + at, rgba + at + step);
        }
        for (ptrdiff_t at = end - RGBA_BYTES; at >= step; at -= RGBA_BYTES) {
            take_color(rgba + at, rgba + at - step);
        }
    }
}

static int straighten(Converter *converter, const Image *image) {
    if (!converter->straight) {
        converter->straight = av_mallocz(image_area(image) * RGBA_BYTES + SPARE_BYTES);
    }
    if (!converter->straight) {
        return AVERROR(ENOMEM);
    }
    image_to_rgba(image, converter->straight, (size_t)image->width * RGBA_BYTES);
    bleed(converter->straight, image->width, image->height);
    return 0;
}

int converter_run(Converter *converter, const Image *image, AVFrame *frame) {
    if (frame->format == AV_PIX_FMT_RGBA) {
        image_to_rgba(image, frame->data[0], (size_t)frame->linesize[0]);
        return 0;
    }
    if (frame->format == AV_PIX_FMT_YUV420P && image->width % 2 == 0 && image->height % 2 == 0) {
        image_to_yuv420(image, cpu_best(), frame->data, frame->linesize);
        return 0;
    }
    const bool alpha = av_pix_fmt_desc_get(frame->format)->flags & AV_PIX_FMT_FLAG_ALPHA;
    int status =
        converter->scaler ? 0 : open_scaler(converter, frame, alpha ? AV_PIX_FMT_RGBA : AV_PIX_FMT_0RGB32);
    if (status >= 0 && alpha) {
        status = straighten(converter, image);
    }
    const uint8_t *const planes[4] = {alpha ? converter->straight : (const uint8_t *)image->pixels};
    const int strides[4] = {image->width * RGBA_BYTES};
    return status < 0 ? status
                      : sws_scale(converter->scaler, planes, strides, 0, image->height, frame->data,
                                  frame->linesize);
}

void converter_free(Converter *converter) {
    sws_freeContext(converter->scaler);
    av_free(converter->straight);
    *converter = (Converter){0};
}
