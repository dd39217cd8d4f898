#include "fractal/flame_exposure.h"

#include "fractal/game.h"

#include <stdlib.h>

enum { SIDE = 256, CELLS = SIDE * SIDE, POINTS = 8 * CELLS, SETTLING_STEPS = 1000 };

/* Of full brightness, for log density that is one deviation above the mean. */
static const double BRIGHT_LEVEL = 0.9;

static void count_hits(Ifs ifs, const FlameView *view, uint32_t *hits) {
    const Affine to_view = flame_view_framing(view);
    Game game = game_after((Game){ifs, {1}, view->center}, SETTLING_STEPS);
    for (size_t i = 0; i < POINTS; i++) {
        game_step(&game);
        const Vec2 at = affine_apply(to_view, game.point);
        if (fabs(at.x) < 1 && fabs(at.y) < 1) {
            const size_t column = (size_t)clamp((at.x + 0.5) * SIDE, 0, SIDE - 1);
            hits[(size_t)clamp((at.y + 0.5) * SIDE, 0, SIDE - 1) * SIDE + column]++;
        }
    }
}

bool flame_brightness_for(Ifs ifs, const FlameView *view, double *brightness) {
    uint32_t *hits = calloc(CELLS, sizeof *hits);
    if (!hits) {
        return false;
    }
    count_hits(ifs, view, hits);
    double mean = 0;
    double square = 0;
    for (size_t i = 0; i < CELLS; i++) {
        const double share = (double)hits[i] / POINTS;
        const double level = log1p(share * CELLS / view->area);
        mean += share * level;
        square += share * level * level;
    }
    free(hits);
    *brightness = mean > 0 ? BRIGHT_LEVEL / (mean + sqrt(larger(square - mean * mean, 0))) : *brightness;
    return true;
}
