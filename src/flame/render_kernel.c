#define RENDER_KERNELS portable_render_kernels
#include "flame/render_kernel.inc"
