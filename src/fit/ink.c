#include "fit/ink.h"

#include <stdlib.h>

bool ink_create(Ink *ink, int width, int height) {
    *ink = (Ink){calloc((size_t)width * (size_t)height, sizeof(float)), width, height};
    return ink->values != NULL;
}

void ink_free(Ink *ink) {
    free(ink->values);
    *ink = (Ink){0};
}

Affine ink_to_stage(const Ink *ink) {
    const double scale = 2.0 / min_int(ink->width, ink->height);
    return (Affine){scale, 0, 0, -scale, -scale * ink->width / 2, scale * ink->height / 2};
}
