#include "encode/lzw.h"

/* An empty block ends the image. */
static void put_block(Lzw *lzw) {
    text_append_bytes(lzw->bytes, (const char *)lzw->block, 1 + (size_t)lzw->block[0]);
    lzw->block[0] = 0;
}

static void put_bits(Lzw *lzw, int value, int width) {
    lzw->bits |= (uint32_t)value << lzw->bit_count;
    for (lzw->bit_count += width; lzw->bit_count >= 8; lzw->bit_count -= 8, lzw->bits >>= 8) {
        lzw->block[++lzw->block[0]] = (uint8_t)lzw->bits;
        if (lzw->block[0] == LZW_BLOCK_BYTES) {
            put_block(lzw);
        }
    }
}

/* The code that ends an image follows it, and then those of strings. */
static int reset_code(const Lzw *lzw) {
    return 1 << lzw->symbol_bits;
}

static void reset(Lzw *lzw) {
    put_bits(lzw, reset_code(lzw), lzw->code_width);
    lzw->code_width = lzw->symbol_bits + 1;
    lzw->next_code = reset_code(lzw) + 2;
    for (int i = 0; i < reset_code(lzw); i++) {
        lzw->strings[i] = (LzwString){.symbol = (uint8_t)i};
    }
}

/* The decoder adds a code for each one that it reads, and widens them when the next would not fit. */
static void put_string(Lzw *lzw) {
    put_bits(lzw, lzw->string, lzw->code_width);
    lzw->code_width += lzw->next_code == 1 << lzw->code_width && lzw->next_code < LZW_CODES;
}

void lzw_begin(Lzw *lzw, Text *bytes, int symbol_bits) {
    text_append_bytes(bytes, &(char){(char)symbol_bits}, 1);
    lzw->bytes = bytes;
    lzw->block[0] = 0;
    lzw->bits = 0;
    lzw->bit_count = 0;
    lzw->symbol_bits = symbol_bits;
    lzw->code_width = symbol_bits + 1;
    lzw->string = LZW_NO_STRING;
    lzw->strings[LZW_NO_STRING] = (LzwString){0};
    reset(lzw);
}

/* The current string and this symbol get the next code. */
static void learn(Lzw *lzw, int symbol) {
    LzwString *parent = &lzw->strings[lzw->string];
    uint16_t *link = symbol ? &parent->child : &parent->with_zero;
    lzw->strings[lzw->next_code] = (LzwString){.sibling = *link, .symbol = (uint8_t)symbol};
    *link = (uint16_t)lzw->next_code++;
}

void lzw_add(Lzw *lzw, int symbol) {
    const int extended = lzw_extended(lzw, lzw->string, symbol);
    if (!extended && lzw->string != LZW_NO_STRING) {
        put_string(lzw);
        if (lzw->next_code == LZW_CODES) {
            reset(lzw);
        } else {
            learn(lzw, symbol);
        }
    }
    lzw->string = extended ? extended : symbol;
}

void lzw_add_run(Lzw *lzw, int symbol, int count) {
    for (; count > 0; count--) {
        int string = lzw->string;
        for (; count > 1 && lzw_extended(lzw, string, symbol); count--) {
            string = lzw_extended(lzw, string, symbol);
        }
        lzw->string = string;
        lzw_add(lzw, symbol);
    }
}

void lzw_end(Lzw *lzw) {
    put_string(lzw);
    put_bits(lzw, reset_code(lzw) + 1, lzw->code_width);
    put_bits(lzw, 0, (8 - lzw->bit_count) % 8);
    if (lzw->block[0]) {
        put_block(lzw);
    }
    put_block(lzw);
}
