#include "fractal/space_preview.h"

enum { SHIFT = SPACE_DIMENSIONS, SETTLING_STEPS = 64, LONG_RUN = 24, RUN_SPACING = 192 };

/* The grid has an empty border. */
enum { GRID_SIDE = 44, STRIDE = GRID_SIDE + 3, CELLS = STRIDE * STRIDE };

static const double FARTHEST = 1e3;

bool space_preview_sample(SpacePreview *preview, SpaceSystem system) {
    Random random = {3};
    double x = 0;
    double y = 0;
    double z = 0;
    size_t chosen = 0;
    for (int i = -SETTLING_STEPS; i < SPACE_PREVIEW_POINTS; i++) {
        const size_t next = ifs_choose(system.ifs, random_unit(&random));
        chosen = i > 0 && i % RUN_SPACING < LONG_RUN ? chosen : next;
        double *point = preview->points[max_int(i, 0)];
        for (int axis = 0; axis < 3; axis++) {
            const double *row = system.maps[chosen].rows[axis];
            point[axis] = row[0] * x + row[1] * y + row[2] * z + row[SHIFT];
        }
        x = point[0];
        y = point[1];
        z = point[2];
        if (!(fabs(x) + fabs(y) + fabs(z) < FARTHEST)) {
            return false;
        }
    }
    return true;
}

/* Clears the piece that holds this lit cell, and counts its cells. */
static int take_piece(bool lit[CELLS], int first) {
    static const int around[] = {-STRIDE - 1, -STRIDE, 1 - STRIDE, -1, 1, STRIDE - 1, STRIDE, STRIDE + 1};
    int found[CELLS];
    int count = 0;
    found[count++] = first;
    lit[first] = false;
    for (int i = 0; i < count; i++) {
        for (int side = 0; side < 8; side++) {
            const int cell = found[i] + around[side];
            if (lit[cell]) {
                lit[cell] = false;
                found[count++] = cell;
            }
        }
    }
    return count;
}

SpaceLooks space_preview_looks(const SpacePreview *preview) {
    const SpaceMap view = space_view((Vec2){radians(20), radians(12)});
    Box bounds = BOX_EMPTY;
    for (int i = 0; i < SPACE_PREVIEW_POINTS; i++) {
        bounds = box_include(bounds, space_project(&view, preview->points[i]));
    }
    const double scale = GRID_SIDE / larger(box_longer_side(bounds), 1e-9);
    bool lit[CELLS] = {false};
    for (int i = 0; i < SPACE_PREVIEW_POINTS; i++) {
        const Vec2 place = vec_scale(vec_sub(space_project(&view, preview->points[i]), bounds.min), scale);
        lit[((int)place.y + 1) * STRIDE + (int)place.x + 1] = true;
    }
    int body = 0;
    int largest = 0;
    for (int cell = 0; cell < CELLS; cell++) {
        const int piece = lit[cell] ? take_piece(lit, cell) : 0;
        body += piece;
        largest = max_int(piece, largest);
    }
    return (SpaceLooks){body, (double)largest / max_int(body, 1)};
}
