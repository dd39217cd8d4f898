/* Making the outlines of letters. Every function that returns false has run out of memory. */
#pragma once

#include "vector/shaped_text.h"

#include <hb.h>

/* A growing outline. */
typedef struct Tracing {
    Affine placement; /* of each point that is added */
    Box box;
    cairo_path_data_t *data;
    size_t count, capacity;
    bool failed;
} Tracing;

/* With which HarfBuzz draws into a Tracing. */
hb_draw_funcs_t *tracing_create_functions(void);

/* Moves the outline into the arena. */
bool tracing_finish(Tracing *tracing, Arena *arena, Letter *letter);

/* The unit square, wound in the same direction as `model`. */
bool tracing_square(Arena *arena, const cairo_path_t *model, Letter *square);

bool tracing_move_letter(Arena *arena, const Letter *letter, Affine placement, Letter *moved);
