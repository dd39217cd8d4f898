#include "support/flame_maps.h"

#include "support/files.h"

#include <stdlib.h>
#include <string.h>

const NamedKernels *supported_kernels(void) {
    static NamedKernels list[4] = {{"portable", &portable_flame_kernels}};
#ifdef FROSTFERN_AVX2
    if (cpu_best() >= CPU_AVX2) {
        list[1] = (NamedKernels){"AVX2", &avx2_flame_kernels};
    }
    if (cpu_best() >= CPU_AVX512) {
        list[2] = (NamedKernels){"AVX-512", &avx512_flame_kernels};
    }
#endif
    return list;
}

FlameMap map_of_attributes(const char *attributes) {
    FlameMap map = flame_map_identity();
    map.variation_count = 0;
    for (char *rest = arena_copy_text(&test_arena, attributes, strlen(attributes)); rest && *rest;) {
        const char *name = skip_spaces(strsep(&rest, "="));
        VariationParameter which;
        if (!rest || *rest++ != '\'' || !variation_parameter_find(name, &which) ||
            !flame_map_set(&map, which, strtod(strsep(&rest, "'"), NULL))) {
            give_up(format("%s can be set", name), attributes, 0);
        }
    }
    return map;
}
