/* libFuzzer's entry. FUZZ_KIND is the extension of the files that it makes. */
#include "support/fuzz.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
    const char *kind = getenv("FUZZ_KIND");
    fuzz_file(kind ? kind : "yaml", bytes, count);
    return 0;
}
