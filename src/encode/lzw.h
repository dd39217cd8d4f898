/* GIF's LZW compression. The dictionary is open to view, so that symbols can be chosen to suit it. */
#pragma once

#include "base/text.h"

#include <stdint.h>

enum { LZW_CODES = 1 << 12, LZW_BLOCK_BYTES = 255, LZW_NO_STRING = LZW_CODES };

/* Links are codes, or 0 for none. A string of one symbol has that symbol as its code. */
typedef struct LzwString {
    uint16_t with_zero; /* this and a 0, which is by far the most common symbol */
    uint16_t child;     /* this and another symbol */
    uint16_t sibling;   /* the next child of the same string */
    uint8_t symbol;     /* the last */
} LzwString;

typedef struct Lzw {
    Text *bytes;
    uint8_t block[1 + LZW_BLOCK_BYTES]; /* its length comes first */
    uint32_t bits;
    int bit_count;
    int symbol_bits;
    int code_width;
    int next_code;
    int string;                       /* the code of what has been added and not yet written */
    LzwString strings[LZW_CODES + 1]; /* the last is LZW_NO_STRING, which nothing extends */
} Lzw;

/* The code of a string with one more symbol, or 0 where the dictionary lacks it. */
static inline int lzw_extended(const Lzw *lzw, int string, int symbol) {
    if (symbol == 0) {
        return lzw->strings[string].with_zero;
    }
    int code = lzw->strings[string].child;
    while (code && lzw->strings[code].symbol != symbol) {
        code = lzw->strings[code].sibling;
    }
    return code;
}

/* From here to lzw_end(), one image's data is appended to `bytes`. Symbols have from 2 to 8 bits. */
void lzw_begin(Lzw *lzw, Text *bytes, int symbol_bits);
void lzw_end(Lzw *lzw);

void lzw_add(Lzw *lzw, int symbol);
void lzw_add_run(Lzw *lzw, int symbol, int count);
