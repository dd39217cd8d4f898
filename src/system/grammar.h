/* L-systems as a scene names or writes them. */
#pragma once

#include "fractal/lsystem.h"
#include "property/property.h"

/* "dragon" is an IFS as well, so as a source the L-system is "lsystem:dragon". */
#define LSYSTEM_PREFIX "lsystem:"

typedef struct Grammar {
    Lsystem system;
    const Track *angle; /* NULL for one from a file */
    const Track *depth; /* NULL where it suggests none */
    const Track *palette;
} Grammar;

/* With the angle that it has at that time. `angle` stands in for its own, unless it is NULL. */
Lsystem grammar_at(const Grammar *grammar, const Track *angle, double time);

/* grammar: a preset's name, FILE#ENTRY, or a mapping read by grammar_table. */
extern const ValueType grammar_type;
extern const PropertyTable grammar_table;
