/* Cutting an attractor into pieces. The invariant measure is the sum, over words of maps, of the word's
 * weight times the measure moved by the word, so each piece is a small copy of the whole. */
#pragma once

#include "fractal/ifs.h"

typedef struct Word {
    Affine affine;
    double weight;
    double size;  /* the affine's norm */
    double shade; /* what its letters add to a point's shade */
    double
        retention; /* the share of the point's own shade that is left; above 1 while larger than the view */
    uint64_t address; /* a hash of its letters */
    int outermost;    /* its first letter, which is the map applied last; -1 in the empty word */
} Word;

/* Zero-initialized is empty. */
typedef struct Words {
    Word *items;
    size_t count;
    size_t capacity;
} Words;

typedef struct Cut {
    Word root;
    Box bounds;        /* of the attractor */
    Box window;        /* pieces that miss it are dropped */
    double small_size; /* words are split until they are this small... */
    size_t most;       /* ...but past this many, the lightest are left as they are */
    double huge_size;  /* past that many words this large, the lightest are sampled instead */
} Cut;

Word word_empty(Affine affine, double retention);

/* Replaces `words`, whose weights come out relative to one another. False when out of memory. */
bool words_cut(Ifs ifs, const Cut *cut, Words *words);
void words_free(Words *words);
