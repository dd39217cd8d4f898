/* Choosing a palette for one or more frames, through libimagequant. */
#pragma once

#include "encode/dither.h"

#include <libimagequant.h>

/* Zero-initialized is empty. Functions return false when out of memory. */
typedef struct Quantizer {
    liq_attr *attributes;
    liq_histogram *histogram;
    bool saw_transparency;
} Quantizer;

bool quantizer_add(Quantizer *quantizer, const Image *frame);

/* Sets up the dither with the best palette for all frames added. `loss` is as in Clip. */
bool quantizer_choose(const Quantizer *quantizer, double loss, Dither *dither);

void quantizer_free(Quantizer *quantizer);
