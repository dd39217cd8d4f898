/* Every table of keys as JSON, from which an editor builds its forms. */
#pragma once

#include "base/text.h"

void tables_append(Text *text);
