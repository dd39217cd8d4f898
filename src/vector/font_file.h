/* A first look at a font file, before it is opened by name. */
#pragma once

#include <stdbool.h>

/* Whether FreeType finds every face in the file's own bytes. Where it does not and knows the file's name, it
 * goes on to open others, such as ._NAME and .AppleDouble/NAME, which no file filter has been asked about. */
bool font_file_is_whole(const char *path);
