/* Lists of colors, and the gradients made of them. */
#pragma once

#include "import/palette_file.h"
#include "property/property.h"
#include "vector/paint.h"

/* Works out a palette's color of that index. */
typedef struct ColorFunction {
    Color (*at)(const void *source, size_t index, double time);
    const void *source;
} ColorFunction;

typedef struct Palette {
    const Track *colors;
    const double *positions; /* rising from 0 to 1 */
    size_t count;
    ColorFunction function; /* where it has one, `colors` are only those at the start */
} Palette;

/* palette: a built-in name, FILE, FILE#ENTRY, or a list whose items are colors or {color, at}. */
extern const ValueType palette_type;

/* A color, or properties read by gradient_table. */
extern const ValueType paint_type;

extern const PropertyTable gradient_table;
extern const PropertyTable stop_table;

bool palette_of_stops(Reader *reader, const Stops *stops, Track *track);
/* Evenly spaced colors, at least two. The function's source must last as long as the reader's arena. */
bool palette_of_function(Reader *reader, ColorFunction function, size_t count, Track *track);
Color palette_color(const Palette *palette, size_t index, double time);
/* The color at `position`, from 0 to 1, along the palette. */
Color track_palette_at(const Track *track, double position, double time);

/* The palette's own colors in turn, starting over after the last. */
Color track_palette_item(const Track *track, size_t index, double time);

/* One palette on its way to another, round the hue circle. Keys on a palette make one, except in a gradient.
 */
typedef struct PaletteBlend {
    const Track *from, *to;
    double share;
    double moment; /* whose colors decide the way round; the same throughout, so that the way never flips */
} PaletteBlend;

enum { MOST_PALETTE_SAMPLES = 256 };

/* From 2 to MOST_PALETTE_SAMPLES colors, evenly from end to end. */
void palette_blend_sample(const PaletteBlend *blend, double time, Color *colors, size_t count);
/* Between one item of each. */
Color palette_blend_items(const PaletteBlend *blend, size_t from_index, size_t to_index, double time);

Paint track_paint(const Track *track, double time);

/* At every time. */
bool track_paint_is_opaque(const Track *track);
