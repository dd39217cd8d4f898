/* Coloring a fitted system: a palette, and each map's place on it. */
#pragma once

#include "fit/swatches.h"
#include "fractal/ifs.h"
#include "import/palette_file.h"

enum { MOST_FITTED_STOPS = 3 * MOST_SWATCHES };

/* With no stops, any palette will do. */
typedef struct FittedPalette {
    Stop stops[MOST_FITTED_STOPS];
    size_t count;
} FittedPalette;

/* A band for each swatch, bright enough for a dark background. It varies a little, to tell copies apart. */
FittedPalette palette_of_swatches(const Swatches *swatches);

/* Gives each map the shade of what its piece covers or, with no swatches, of how far across the subject that
 * lies. Pieces that touch get shades that differ. The maps are in the stage coordinates of the ink. */
void shades_assign(Ifs ifs, const Subject *subject, const Swatches *swatches);
