/* Each file that includes this defines RENDER_KERNELS as their name, and is compiled for one kind of vector
 * unit. */
#include "flame/plot_kernel.inc"
#include "flame/tone_kernel.inc"

const RenderKernels RENDER_KERNELS = {mix, project, combine, weigh, tone};
