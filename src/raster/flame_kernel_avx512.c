#define FLAME_KERNELS avx512_flame_kernels
#include "raster/flame_kernel.inc"
