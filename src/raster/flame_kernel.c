#define FLAME_KERNELS portable_flame_kernels
#include "raster/flame_kernel.inc"
