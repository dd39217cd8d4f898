/* A word whose every stroke is a copy of the word. */
#pragma once

#include "fractal/ifs.h"

enum { WORD_LONGEST = 64 };

/* Sets *stray to the first character that cannot be spelled, or to NULL. */
size_t word_stroke_count(const char *word, const char **stray);

/* `ifs` has word_stroke_count() maps. */
void word_fill_maps(const char *word, Ifs ifs);
