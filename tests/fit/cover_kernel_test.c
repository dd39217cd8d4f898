#include "base/random.h"
#include "fit/cover_kernel.h"
#include "support/check.h"

#include <string.h>

enum {
    SIDE = 40,
    STRIDE = SIDE + COVER_LANES,
    CELLS = SIDE * STRIDE,
    TEXELS = 12,
    ONE = 1 << COVER_FIXED_BITS
};

static int random_int(Random *random, int low, int high) {
    return low + (int)random_below(random, (uint64_t)(high - low) + 1);
}

static CoverCanvas random_canvas(Random random) {
    const CoverCanvas canvas = {lasting(CELLS, sizeof(CoverCell)), SIDE, SIDE, STRIDE, COVER_VALUE_UNIT / 2};
    for (int i = 0; i < CELLS; i++) {
        canvas.cells[i].depth = (uint16_t)random_int(&random, 0, i % 7 ? 2 * COVER_FULL : 12 * COVER_FULL);
        canvas.cells[i].value = (int16_t)random_int(&random, -COVER_MOST_VALUE, COVER_MOST_VALUE);
    }
    return canvas;
}

static CoverStamp random_stamp(Random *random) {
    CoverStamp stamp = {{lasting(TEXELS * TEXELS, sizeof(uint32_t)), TEXELS, TEXELS}};
    for (int i = 0; i < TEXELS * TEXELS * 4; i++) {
        ((uint8_t *)stamp.texture.texels)[i] = (uint8_t)clamp(random_int(random, -30, 160), 0, COVER_FULL);
    }
    stamp.left = random_int(random, 0, SIDE - 1);
    stamp.top = random_int(random, 0, SIDE - 1);
    stamp.width = random_int(random, 1, SIDE - stamp.left);
    stamp.height = random_int(random, 1, SIDE - stamp.top);
    int32_t *const numbers[] = {&stamp.u,      &stamp.v,      &stamp.u_by_x,
                                &stamp.v_by_x, &stamp.u_by_y, &stamp.v_by_y};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        *numbers[i] = i < 2 ? random_int(random, -ONE, TEXELS * ONE) : random_int(random, -ONE, ONE);
    }
    return stamp;
}

static bool same_cells(const CoverCanvas *a, const CoverCanvas *b) {
    return memcmp(a->cells, b->cells, CELLS * sizeof(CoverCell)) == 0;
}

Test(cover_kernel, every_cpu_stamps_alike_and_erasing_undoes_drawing) {
    const CoverKernels plain = cover_kernels(CPU_PORTABLE);
    const CoverKernels best = cover_kernels(cpu_best());
    const CoverCanvas original = random_canvas((Random){1});
    const CoverCanvas a = random_canvas((Random){1});
    const CoverCanvas b = random_canvas((Random){1});
    Random random = {2};
    for (int i = 0; i < 50; i++) {
        const CoverStamp stamp = random_stamp(&random);
        const int64_t gain = plain.draw(&a, &stamp);
        EXPECT_EQUAL(best.draw(&b, &stamp), gain);
        EXPECT(same_cells(&a, &b));
        CoverSlope slopes[2];
        EXPECT_EQUAL(plain.erase(&a, &stamp, &slopes[0]), -gain);
        EXPECT_EQUAL(best.erase(&b, &stamp, &slopes[1]), -gain);
        EXPECT(memcmp(&slopes[0], &slopes[1], sizeof slopes[0]) == 0);
        EXPECT(same_cells(&a, &original) && same_cells(&b, &original));
    }
}

Test(cover_kernel, every_cpu_probes_alike_also_off_the_grid) {
    const CoverCanvas canvas = random_canvas((Random){3});
    Random random = {4};
    CoverProbes probes;
    for (int i = 0; i < COVER_PROBES; i++) {
        probes.x[i] = random_int(&random, -SIDE, SIDE);
        probes.y[i] = random_int(&random, -SIDE, SIDE);
    }
    const CoverProbeMap map = {9000, -5000, 4000, 8000, 20 << COVER_PROBE_BITS, 17 << COVER_PROBE_BITS};
    for (int count = COVER_LANES; count <= COVER_PROBES; count += COVER_LANES) {
        EXPECT_EQUAL(cover_kernels(cpu_best()).probe(&canvas, &probes, count, &map),
                     cover_kernels(CPU_PORTABLE).probe(&canvas, &probes, count, &map));
    }
}

/* With depth t = u over cells of value 1, a cell scores t (2 - t), whose half slope is 1 - t. */
Test(cover_kernel, a_ramp_has_the_score_and_slope_of_its_formula) {
    const uint32_t ramp = COVER_FULL << 8 | (uint32_t)COVER_FULL << 24;
    uint32_t texels[] = {ramp, 0};
    const CoverStamp stamp = {{texels, 2, 1}, .width = 8, .height = 3, .u_by_x = ONE / 8};
    const CoverCanvas canvas = {lasting(CELLS, sizeof(CoverCell)), SIDE, SIDE, STRIDE};
    for (int i = 0; i < CELLS; i++) {
        canvas.cells[i].value = COVER_VALUE_UNIT;
    }
    const double unit = COVER_VALUE_UNIT * COVER_FULL;
    const CoverKernels kernels = cover_kernels(CPU_PORTABLE);
    EXPECT_EQUAL(kernels.draw(&canvas, &stamp), unit * 3 * (2 * 28 / 8.0 - 140 / 64.0));
    CoverSlope slope;
    kernels.erase(&canvas, &stamp, &slope);
    EXPECT_EQUAL(slope.sum[0], unit * 3 * (8 - 28 / 8.0));
    EXPECT_EQUAL(slope.by_x[0], unit * 3 * (28 - 140 / 8.0));
    EXPECT_EQUAL(slope.by_y[0], unit * (0 + 1 + 2) * (8 - 28 / 8.0));
    EXPECT_EQUAL(slope.sum[1], 0);
}
