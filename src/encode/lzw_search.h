/* Choosing the indexes for a span of pixels, at the least cost in error and LZW codes together. A beam search
 * walks the dictionary, so that a pixel may take a farther color, or stay as it is, where that saves a code.
 */
#pragma once

#include "encode/gif_colors.h"
#include "encode/lzw.h"

enum { LONGEST_SPAN = 64, OPEN_PATHS = 3 };

/* One way to code the pixels so far. */
typedef struct LzwPath {
    Levels error; /* what the last of them lacks */
    float cost;
    int string;
    int parent; /* among the paths up to the pixel before */
} LzwPath;

/* The best path, and then the best of those whose strings can be extended. */
typedef struct LzwBeam {
    LzwPath paths[1 + OPEN_PATHS];
    int count;
} LzwBeam;

typedef struct LzwSearch {
    const Lzw *lzw;
    const ColorTable *table;
    float bit_cost;
    Levels levels[TABLE_SIZE];       /* the table's, and for KEEP_INDEX what the latest pixel shows */
    int length;                      /* of the span so far */
    LzwBeam beams[1 + LONGEST_SPAN]; /* one for each length */
} LzwSearch;

typedef struct SearchedPixel {
    Levels wanted;
    float left_share; /* of the error of the pixel before, which is wanted too */
    float weight;     /* of its squared error */
    uint32_t shown;   /* what KEEP_INDEX would leave; 0 where that is no choice */
} SearchedPixel;

/* A bit is worth `bit_cost` in squared levels. */
void lzw_search_init(LzwSearch *search, const Lzw *lzw, const ColorTable *table, float bit_cost);

/* The span follows what the dictionary has been given, and that must not change until the span has ended. */
void lzw_search_begin(LzwSearch *search, Levels left_error);
void lzw_search_add_pixel(LzwSearch *search, const SearchedPixel *pixel);
/* A pixel with no choice, and no error. */
void lzw_search_add_index(LzwSearch *search, int index);
/* Gives the index and the error of each pixel. */
void lzw_search_end(const LzwSearch *search, uint8_t *indexes, Levels *errors);
