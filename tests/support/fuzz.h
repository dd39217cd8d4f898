/* Feeding any bytes to the parsers, for libFuzzer and for replaying what it found. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Saves the bytes in the working folder as a file of that extension, which picks the parser, and uses it as a
 * user would. Returns whether it was taken. Aborts if it is refused without a message. */
bool fuzz_file(const char *extension, const uint8_t *bytes, size_t count, bool draws);
/* Only reads the maps of a table, code or Fractint file, which is far faster than loading it as a scene. */
void fuzz_table(const char *extension, const uint8_t *bytes, size_t count);

/* A request to the studio, of the extension "request". It has a line each for the method, the path, the
 * query's token, Host, Origin, Content-Length, Transfer-Encoding, Range and a file's name, and then the body.
 */
bool fuzz_request(const uint8_t *bytes, size_t count);
/* An edit, of the extension "edit". It has a line each for the operation, the pointer and the argument, in
 * which ^ stands for a line end, and then the text. Aborts if well-formed text is left malformed. */
bool fuzz_edit(const uint8_t *bytes, size_t count);
