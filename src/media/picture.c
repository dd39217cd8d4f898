#include "media/picture.h"

#include "base/number.h"
#include "media/exif.h"
#include "media/input.h"

#include <libavutil/display.h>
#include <libavutil/pixdesc.h>
#include <libswscale/swscale.h>

enum { RGBA_BYTES = 4, UNITY = 1 << 16 };

static const InputKind picture_kind = {AVMEDIA_TYPE_VIDEO, "png_pipe,jpeg_pipe,apng,mjpeg",
                                       "a PNG or JPEG picture"};

/* How to find an upright pixel in the stored picture. */
typedef struct Turn {
    bool swap, flip_x, flip_y;
} Turn;

static Turn turn_of(const Input *input) {
    static const Turn by_exif[] = {{0, 0, 0}, {0, 1, 0}, {0, 1, 1}, {0, 0, 1},
                                   {1, 0, 0}, {1, 0, 1}, {1, 1, 1}, {1, 1, 0}};
    const AVFrame *frame = input->frame;
    const AVDictionaryEntry *tag = av_dict_get(frame->metadata, "Orientation", NULL, 0);
    const char *digit = tag ? skip_spaces(tag->value) : "";
    const int orientation = *digit >= '1' && *digit <= '8' ? *digit - '0' : exif_png_orientation(input->file);
    if (orientation) {
        return by_exif[orientation - 1];
    }
    // Later FFmpegs give only this.
    const AVFrameSideData *side = av_frame_get_side_data(frame, AV_FRAME_DATA_DISPLAYMATRIX);
    int32_t m[9] = {1, 0, 0, 0, 1};
    if (side && side->size >= sizeof m) {
        memcpy(m, side->data, sizeof m);
    }
    return m[0] ? (Turn){false, m[0] < 0, m[4] < 0} : (Turn){true, m[1] < 0, m[3] < 0};
}

static int convert_to_rgba(const AVFrame *source, AVFrame *rgba) {
    struct SwsContext *scaler = sws_getContext(
        source->width, source->height, source->format, rgba->width, rgba->height, AV_PIX_FMT_RGBA,
        SWS_BICUBIC | SWS_ACCURATE_RND | SWS_FULL_CHR_H_INT, NULL, NULL, NULL);
    if (!scaler) {
        return AVERROR(EINVAL);
    }
    if (!(av_pix_fmt_desc_get(source->format)->flags & (AV_PIX_FMT_FLAG_RGB | AV_PIX_FMT_FLAG_PAL))) {
        const int *matrix = sws_getCoefficients(SWS_CS_ITU601); // JPEG's, in full range
        (void)sws_setColorspaceDetails(scaler, matrix, 1, matrix, 1, 0, UNITY, UNITY);
    }
    int status = av_frame_get_buffer(rgba, 0);
    if (status >= 0) {
        status = sws_scale(scaler, (const uint8_t *const *)source->data, source->linesize, 0, source->height,
                           rgba->data, rgba->linesize);
    }
    sws_freeContext(scaler);
    return status;
}

static uint32_t premultiplied(const uint8_t *rgba) {
    uint32_t pixel = rgba[3];
    for (int channel = 0; channel < 3; channel++) {
        pixel = pixel << 8 | ((uint32_t)rgba[channel] * rgba[3] + UINT8_MAX / 2) / UINT8_MAX;
    }
    return pixel;
}

static bool copy_upright(const AVFrame *rgba, Turn turn, Image *image) {
    if (!image_create(image, turn.swap ? rgba->height : rgba->width,
                      turn.swap ? rgba->width : rgba->height)) {
        return false;
    }
    for (int y = 0; y < rgba->height; y++) {
        const uint8_t *row =
            rgba->data[0] + (ptrdiff_t)(turn.flip_y ? rgba->height - 1 - y : y) * rgba->linesize[0];
        for (int x = 0; x < rgba->width; x++) {
            const uint32_t pixel =
                premultiplied(row + (ptrdiff_t)(turn.flip_x ? rgba->width - 1 - x : x) * RGBA_BYTES);
            *(turn.swap ? image_row(image, x) + y : image_row(image, y) + x) = pixel;
        }
    }
    return true;
}

static int decode(Input *input, int longest, Image *image) {
    int status = input_next_frame(input);
    AVFrame *rgba = status < 0 ? NULL : av_frame_alloc();
    if (!rgba) {
        return status < 0 ? status : AVERROR(ENOMEM);
    }
    const AVFrame *source = input->frame;
    const double factor = smaller((double)longest / max_int(source->width, source->height), 1);
    rgba->width = (int)larger(round(source->width * factor), 1);
    rgba->height = (int)larger(round(source->height * factor), 1);
    rgba->format = AV_PIX_FMT_RGBA;
    status = convert_to_rgba(source, rgba);
    if (status >= 0 && !copy_upright(rgba, turn_of(input), image)) {
        status = AVERROR(ENOMEM);
    }
    av_frame_free(&rgba);
    return status;
}

bool picture_read(const char *path, int longest, Image *image, Report *report, Place cited) {
    Input input;
    bool read = input_open(&input, path, &picture_kind, report, cited);
    const int status = read ? decode(&input, longest, image) : 0;
    if (status < 0) {
        read = FAIL(report, cited, "cannot decode \"%s\": it is damaged or too large (%s)", path,
                    av_err2str(status));
    }
    input_close(&input);
    return read;
}
