#include "media/picture.h"

#include "base/file.h"
#include "media/inflate.h"
#include "media/input.h"
#include "media/normalize.h"

#include <errno.h>
#include <stdio.h>

enum { MOST_BYTES = 1 << 30, MOST_SVG_BYTES = 32 << 20 };

#define FORMAT_NAMES "PNG, JPEG, HEIC, AVIF, WebP or SVG"

typedef struct Decoder {
    const char *name;
    size_t most_bytes;
    bool (*decode)(const PictureFile *file, StoredPicture *picture);
} Decoder;

static const Decoder decoders[] = {
    [PICTURE_PNG] = {"PNG", MOST_BYTES, png_decode},    [PICTURE_JPEG] = {"JPEG", MOST_BYTES, jpeg_decode},
    [PICTURE_WEBP] = {"WebP", MOST_BYTES, webp_decode}, [PICTURE_HEIC] = {"HEIC", MOST_BYTES, heic_decode},
    [PICTURE_AVIF] = {"AVIF", MOST_BYTES, avif_decode}, [PICTURE_SVG] = {"SVG", MOST_SVG_BYTES},
    [PICTURE_GZIP] = {"SVG", MOST_SVG_BYTES},
};

static bool refuse(const PictureFile *file, ByteRange head) {
    const char *name = head.count ? signature_other_format(head) : "empty";
    return name ? FAIL(file->report, file->cited, "\"%s\" is %s; a picture must be " FORMAT_NAMES, file->path,
                       name)
                : FAIL(file->report, file->cited, "\"%s\" is not a " FORMAT_NAMES " picture", file->path);
}

/* Reads only the start, so that a long video is refused at once. */
static bool identify(const PictureFile *file, PictureFormat *format) {
    FILE *stream = fopen(file->path, "rbe");
    uint8_t start[SIGNATURE_BYTES];
    const ByteRange head = {start, stream ? fread(start, 1, sizeof start, stream) : 0};
    const int cause = !stream || ferror(stream) ? errno : 0;
    if (stream) {
        (void)fclose(stream);
    }
    if (cause) {
        return FAIL(file->report, file->cited, "cannot read \"%s\": %s", file->path, strerror(cause));
    }
    *format = signature_picture_format(head);
    return *format != PICTURE_NONE || refuse(file, head);
}

PictureFormat picture_format(const char *path) {
    PictureFormat format = PICTURE_NONE;
    if (file_is_regular(path)) {
        identify(&(PictureFile){.path = path, .report = &(Report){0}}, &format);
    }
    return format;
}

static bool draw_packed_svg(const PictureFile *file, int longest, Image *image) {
    Text text = {0};
    const bool whole = inflate_bytes(file->bytes, MOST_SVG_BYTES, &text);
    PictureFile unpacked = *file;
    unpacked.bytes = bytes_of_text(&text);
    bool drawn = false;
    if (text.failed) {
        fail_no_memory(file->report);
    } else if (signature_picture_format(unpacked.bytes) != PICTURE_SVG) {
        refuse(file, file->bytes);
    } else if (text.length > MOST_SVG_BYTES) {
        report_error(file->report, file->cited, "\"%s\" unpacks to more than the limit of %d MiB", file->path,
                     MOST_SVG_BYTES >> 20);
    } else {
        drawn =
            whole ? svg_draw(&unpacked, longest, image) : decoder_fail(file, "it is damaged or cut short");
    }
    text_free(&text);
    return drawn;
}

static bool decode(const PictureFile *file, PictureFormat format, int longest, Image *image) {
    if (!decoders[format].decode) {
        return format == PICTURE_GZIP ? draw_packed_svg(file, longest, image)
                                      : svg_draw(file, longest, image);
    }
    StoredPicture stored = {.frame = av_frame_alloc()};
    const bool decoded = (stored.frame || fail_no_memory(file->report)) &&
                         decoders[format].decode(file, &stored) &&
                         picture_normalize(file, &stored, longest, image);
    av_frame_free(&stored.frame);
    text_free(&stored.space.profile);
    return decoded;
}

bool picture_read(const char *path, int longest, Image *image, Report *report, Place cited) {
    *image = (Image){0};
    ffmpeg_hush();
    PictureFile file = {.path = path, .report = report, .cited = cited};
    PictureFormat format = PICTURE_NONE;
    Text contents = {0};
    bool read = input_check_file(path, report, cited) && identify(&file, &format) &&
                file_read(path, decoders[format].most_bytes, &contents, report, cited);
    file.format = decoders[format].name;
    file.bytes = bytes_of_text(&contents);
    read = read && decode(&file, format, longest, image);
    text_free(&contents);
    if (!read) {
        image_free(image);
    }
    return read;
}
