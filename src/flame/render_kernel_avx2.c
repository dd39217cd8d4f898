#define RENDER_KERNELS avx2_render_kernels
#include "flame/render_kernel.inc"
