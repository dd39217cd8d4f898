#include "media/exif.h"

#include <stdbool.h>

enum { PNG_SIGNATURE_BYTES = 8, CHECKSUM_BYTES = 4, FIELD_BYTES = 12, ORIENTATION_TAG = 0x0112 };

static unsigned read_short(AVIOContext *file, bool big_endian) {
    return big_endian ? avio_rb16(file) : avio_rl16(file);
}

/* EXIF is a TIFF directory of fields: a tag, a type, a count and a value. */
static int orientation_within(AVIOContext *file, int64_t start, int64_t end) {
    const bool big_endian = avio_r8(file) == 'M';
    avio_skip(file, 3);
    const int64_t directory = start + (big_endian ? avio_rb32(file) : avio_rl32(file));
    const unsigned count = avio_seek(file, directory, SEEK_SET) < 0 ? 0 : read_short(file, big_endian);
    for (unsigned i = 0; i < count && avio_tell(file) + FIELD_BYTES <= end; i++) {
        const unsigned tag = read_short(file, big_endian);
        avio_skip(file, 6);
        const unsigned value = read_short(file, big_endian);
        avio_skip(file, 2);
        if (tag == ORIENTATION_TAG) {
            return value <= 8 ? (int)value : 0;
        }
    }
    return 0;
}

int exif_png_orientation(AVIOContext *file) {
    if (avio_seek(file, 0, SEEK_SET) < 0 || avio_rb32(file) != MKBETAG(0x89, 'P', 'N', 'G')) {
        return 0;
    }
    for (int64_t chunk = PNG_SIGNATURE_BYTES; avio_seek(file, chunk, SEEK_SET) >= 0;) {
        const int64_t length = avio_rb32(file);
        const unsigned type = avio_rb32(file);
        const int64_t start = avio_tell(file);
        if (avio_feof(file) || type == MKBETAG('I', 'E', 'N', 'D')) {
            break;
        }
        if (type == MKBETAG('e', 'X', 'I', 'f')) {
            return orientation_within(file, start, start + length);
        }
        chunk = start + length + CHECKSUM_BYTES;
    }
    return 0;
}
