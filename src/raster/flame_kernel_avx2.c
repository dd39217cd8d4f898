#define FLAME_KERNELS avx2_flame_kernels
#include "raster/flame_kernel.inc"
