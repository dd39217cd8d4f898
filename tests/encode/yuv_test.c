#include "base/random.h"
#include "encode/yuv.h"
#include "support/check.h"

#include <string.h>

enum { HEIGHT = 4, STRIDE = 600, PLANE = STRIDE * HEIGHT };

static const uint8_t *converted(const Image *image, Cpu cpu) {
    uint8_t *bytes = lasting(3, PLANE);
    image_to_yuv420(image, cpu, (uint8_t *[]){bytes, bytes + PLANE, bytes + PLANE + PLANE},
                    (int[]){STRIDE, STRIDE, STRIDE});
    return bytes;
}

Test(yuv, every_cpu_converts_the_same) {
    static const int widths[] = {2, 14, 16, 18, 64, 590};
    Random random = {2};
    for (size_t w = 0; w < COUNT_OF(widths); w++) {
        const Image image = {lasting(PLANE, sizeof(uint32_t)), widths[w], HEIGHT};
        for (size_t i = 0; i < image_area(&image); i++) {
            const uint32_t noise = (uint32_t)random_next(&random);
            image.pixels[i] = i / 8 % 2 ? noise : (noise & 0x01010101U) * UINT8_MAX; // the extremes too
        }
        const uint8_t *portable = converted(&image, CPU_PORTABLE);
        EXPECT(portable[PLANE - STRIDE + widths[w] - 1] >= 16);
        EXPECT(memcmp(portable, converted(&image, cpu_best()), (size_t)3 * PLANE) == 0);
    }
}
