/* The bytes of a GIF89a file. libavcodec's writer will not do: it stores a frame whole if it has a palette of
 * its own, and must know of any transparency from the start. */
#pragma once

#include "base/text.h"
#include "encode/gif_colors.h"
#include "property/measures.h"

/* The right and the bottom are just outside it. It is empty if the right is 0. */
typedef struct PixelBox {
    int left, top, right, bottom;
} PixelBox;

static inline PixelBox pixel_box_union(PixelBox a, PixelBox b) {
    if (!a.right || !b.right) {
        return a.right ? a : b;
    }
    return (PixelBox){min_int(a.left, b.left), min_int(a.top, b.top), max_int(a.right, b.right),
                      max_int(a.bottom, b.bottom)};
}

typedef struct GifFrame {
    const ColorTable *table; /* NULL for the file's */
    PixelBox box;            /* the part that is stored; it is not empty */
    bool cleared;            /* afterwards, the box turns transparent */
    int centiseconds;
} GifFrame;

void gif_append_header(Text *bytes, Size size, const ColorTable *table, bool loops);
/* The frame's LZW data must follow. */
void gif_append_frame_header(Text *bytes, const GifFrame *frame);
void gif_append_trailer(Text *bytes);
