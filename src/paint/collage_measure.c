#include "paint/collage_measure.h"

#include "fractal/flight.h"
#include "raster/copier.h"

enum { GRID_SIDE = 320 };
/* The share of its width that a thin copy keeps. */
static const double THIN = 0.05;

static bool find_room(const Collage *collage, Box *room) {
    const Box shape = collage->art->body.box;
    *room = shape;
    if (collage->depth == 0) {
        Extent extent;
        const bool found = ifs_rough_extent(collage->ifs, &extent);
        *room = found && extent.convergence != DIVERGES ? box_union(shape, extent.bounds) : shape;
        return found;
    }
    for (size_t map = 0; map < collage->ifs.count; map++) {
        *room = box_union(*room, box_transform(shape, collage->ifs.maps[map].affine));
    }
    *room = collage->depth > 1 ? box_union(*room, generations_room(collage->ifs, shape)) : *room;
    return true;
}

static bool draw_shape(const CollageArt *art, Affine to_cells, Image *grid) {
    Canvas canvas = canvas_open(grid);
    Affine placement;
    const Image *image = placed_sprite_size_for(&art->body, to_cells, &placement);
    canvas_draw_image(&canvas, image, placement, NULL, 1);
    return canvas_close(&canvas, &(Report){0});
}

/* The first round is drawn like the shape, so that the two are measured alike, except for copies that would
 * be lost between the cells. The maps are in cells. */
static bool draw_copies(const Collage *collage, Ifs maps, Affine to_cells, const Image *shape, Image *grid) {
    bool drawn = true;
    for (size_t map = 0; map < (collage->depth == 1 ? collage->placed : maps.count) && drawn; map++) {
        const Affine m = maps.maps[map].affine;
        if (fabs(affine_determinant(m)) <= THIN * affine_norm(m)) {
            image_copy_through(grid, shape, m, COLOR_WHITE, 1);
        } else {
            drawn = draw_shape(collage->art, affine_compose(m, to_cells), grid);
        }
    }
    for (int round = 2; round <= collage->depth && drawn; round++) {
        Image next = {0};
        drawn = image_create(&next, grid->width, grid->height);
        for (size_t map = 0; map < (round == collage->depth ? collage->placed : maps.count) && drawn; map++) {
            image_copy_through(&next, grid, maps.maps[map].affine, COLOR_WHITE, 1);
        }
        image_free(grid);
        *grid = next;
    }
    return drawn;
}

bool collage_measure(const Collage *collage, Likeness *likeness) {
    *likeness = (Likeness){0};
    Box room;
    Ifs maps = {0};
    if (!find_room(collage, &room) || !ifs_copy(&maps, collage->ifs)) {
        return false;
    }
    const Affine to_cells = affine_compose(affine_translation((Vec2){GRID_SIDE / 2.0, GRID_SIDE / 2.0}),
                                           affine_fitting(room, GRID_SIDE - 2));
    ifs_conjugate(maps, to_cells);
    Image shape = {0};
    Image copies = {0};
    const bool measured = image_create(&shape, GRID_SIDE, GRID_SIDE) &&
                          image_create(&copies, GRID_SIDE, GRID_SIDE) &&
                          draw_shape(collage->art, to_cells, &shape) &&
                          (collage->depth ? draw_copies(collage, maps, to_cells, &shape, &copies)
                                          : likeness_mark_attractor(&copies, maps)) &&
                          likeness_measure(&shape, &copies, likeness);
    Affine from_cells = AFFINE_IDENTITY;
    affine_invert(to_cells, &from_cells);
    likeness->gap *= affine_norm(from_cells) / box_longer_side(collage->art->body.box);
    for (int end = 0; end < 2; end++) {
        likeness->ends[end] = affine_apply(from_cells, likeness->ends[end]);
    }
    image_free(&shape);
    image_free(&copies);
    ifs_free(&maps);
    return measured;
}
