#define RENDER_KERNELS avx512_render_kernels
#include "flame/render_kernel.inc"
