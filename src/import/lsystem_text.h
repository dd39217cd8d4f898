/* L-systems as text: Fractint's entries, and the phrases of a scene. */
#pragma once

#include "fractal/lsystem.h"
#include "import/collection.h"

typedef struct Alphabet {
    bool fractint;     /* case is ignored, and C, D, M, < and > are commands */
    const char *draws; /* the letters that draw a step */
    const char *moves;
} Alphabet;

/* The tokens belong to the arena. */
bool phrase_parse(Arena *arena, const char *text, const Alphabet *alphabet, Phrase *phrase, Report *report,
                  Place place);
bool lsystem_file_split(Arena *arena, const char *text, const char *path, Collection *collection,
                        Report *report);
bool lsystem_of_entry(Arena *arena, const FileEntry *entry, Lsystem *system, Report *report);
