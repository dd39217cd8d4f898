/* Where JSON is not YAML. */
#pragma once

#include "base/text.h"

/* JSON writes a character past U+FFFF as two escapes, and YAML as one. Appends the text in YAML's way. */
void respell_json(Text *out, const char *at);

/* False where the text is not JSON, or has no such escapes. */
bool json_needs_respelling(const char *text);
