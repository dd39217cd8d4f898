/* Opaque pixels to 8-bit 4:2:0, BT.709 in limited range, with chroma sited left. Nearly every video takes
 * this way, and libswscale is either several times as slow at it or a level off. */
#pragma once

#include "base/cpu.h"
#include "base/image.h"

/* The image's sides are even. Every `cpu` gives the same. */
void image_to_yuv420(const Image *image, Cpu cpu, uint8_t *const planes[3], const int strides[3]);
