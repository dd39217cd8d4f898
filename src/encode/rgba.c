/* Bare 8-bit straight-alpha frames, top row first. */
#include "encode/encoder.h"

enum { BLOCK_PIXELS = 16384, RGBA_BYTES = 4 };

typedef struct Rgba {
    Encoder encoder;
    Output *output;
    uint8_t block[BLOCK_PIXELS * RGBA_BYTES];
} Rgba;

static bool open_rgba(Encoder *encoder) {
    Rgba *rgba = (Rgba *)encoder;
    rgba->output = destination_next(encoder->destination, encoder->report);
    return rgba->output != NULL;
}

static bool write_rgba(Encoder *encoder, const Image *frame, int64_t index) {
    (void)index;
    Rgba *rgba = (Rgba *)encoder;
    const size_t area = image_area(frame);
    for (size_t first = 0; first < area; first += BLOCK_PIXELS) {
        const size_t count = area - first < BLOCK_PIXELS ? area - first : BLOCK_PIXELS;
        pixels_to_rgba(frame->pixels + first, count, rgba->block);
        output_write(rgba->output, rgba->block, count * RGBA_BYTES);
    }
    return output_check(rgba->output, encoder->report);
}

const Format rgba_format = {.name = "rgba", .size = sizeof(Rgba), .open = open_rgba, .write = write_rgba};
