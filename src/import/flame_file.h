/* The XML of flam3, Apophysis, Electric Sheep and their kin. */
#pragma once

#include "fractal/flame.h"
#include "import/palette_file.h"

enum { FLAME_MOST_ZOOM = 40 };

typedef struct FlameFile {
    Flame flame;   /* on the heap */
    Stops palette; /* empty where it has none that can be had */
    Vec2 pixels;
    Color background;
} FlameFile;

/* Each flame is parsed on its own, so that a damaged one spoils no other, and the root does not matter. */
bool flame_file_split(Arena *arena, const char *text, const char *path, Collection *collection,
                      Report *report);
bool text_has_flames(const char *text);
/* Free file->flame afterwards, also on failure. */
bool flame_of_entry(const FileEntry *entry, FlameFile *file, Report *report);
