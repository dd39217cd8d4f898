/* libFuzzer's entry. FUZZ_KIND is the extension of the files that it makes. */
#include "support/fuzz.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
    const char *kind = getenv("FUZZ_KIND");
    // Drawing takes far longer than parsing, so only some inputs are drawn.
    fuzz_file(kind ? kind : "yaml", bytes, count, count % 8 == 0);
    return 0;
}
