#include "encode/gif_blocks.h"

enum { EXTENSION = 0x21, IMAGE = 0x2c, TRAILER = 0x3b, GRAPHIC_CONTROL = 0xf9, APPLICATION = 0xff };
enum { TABLE_FOLLOWS = 0x80, EIGHT_BIT_CHANNELS = 0x70 };
enum { HAS_KEEP_INDEX = 1, DISPOSAL_KEEP = 1 << 2, DISPOSAL_CLEAR = 2 << 2 };

#define APPEND(bytes, ...) \
    text_append_bytes(bytes, (const char *)(const uint8_t[]){__VA_ARGS__}, sizeof((uint8_t[]){__VA_ARGS__}))

static void append_pair(Text *bytes, int number) {
    APPEND(bytes, (uint8_t)number, (uint8_t)(number >> 8));
}

static uint8_t table_flags(const ColorTable *table) {
    return (uint8_t)(TABLE_FOLLOWS | (color_table_bits(table) - 1));
}

static void append_table(Text *bytes, const ColorTable *table) {
    for (int i = 0; i < 1 << color_table_bits(table); i++) {
        const uint32_t color = table->colors[i];
        APPEND(bytes, (uint8_t)(color >> 16), (uint8_t)(color >> 8), (uint8_t)color);
    }
}

void gif_append_header(Text *bytes, Size size, const ColorTable *table, bool loops) {
    text_append(bytes, "GIF89a");
    append_pair(bytes, size.width);
    append_pair(bytes, size.height);
    APPEND(bytes, table_flags(table) | EIGHT_BIT_CHANNELS, KEEP_INDEX, 0);
    append_table(bytes, table);
    if (loops) {
        static const char name[] = "NETSCAPE2.0";
        APPEND(bytes, EXTENSION, APPLICATION, sizeof name - 1);
        text_append(bytes, name);
        APPEND(bytes, 3, 1, 0, 0, 0); // a count of 0 means for ever
    }
}

void gif_append_frame_header(Text *bytes, const GifFrame *frame) {
    const PixelBox box = frame->box;
    const uint8_t disposal = frame->cleared ? DISPOSAL_CLEAR : DISPOSAL_KEEP;
    APPEND(bytes, EXTENSION, GRAPHIC_CONTROL, 4, disposal | HAS_KEEP_INDEX);
    append_pair(bytes, frame->centiseconds);
    APPEND(bytes, KEEP_INDEX, 0, IMAGE);
    append_pair(bytes, box.left);
    append_pair(bytes, box.top);
    append_pair(bytes, box.right - box.left);
    append_pair(bytes, box.bottom - box.top);
    APPEND(bytes, frame->table ? table_flags(frame->table) : 0);
    if (frame->table) {
        append_table(bytes, frame->table);
    }
}

void gif_append_trailer(Text *bytes) {
    APPEND(bytes, TRAILER);
}
