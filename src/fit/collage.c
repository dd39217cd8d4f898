#include "fit/collage.h"

#include <stdlib.h>
#include <string.h>

/* How many cells apart the points of a copy may land. */
static const double POINT_SPACING = 1.3;
/* An attractor shows by itself whether it converges, so its maps get more room than a collage's. */
static const double COLLAGE_NORM = 0.97, ATTRACTOR_NORM = 1.02;
static const double LARGEST_TRUSTED_PIECE = 0.5;
static const double NORM_PENALTY = 20;
enum { PIECE_WORK = 12, CELLS_PER_WORK = 4 };

bool collage_create(Collage *collage, const Grid *grid, double largest_piece) {
    const double largest_norm = largest_piece >= 1 ? COLLAGE_NORM : ATTRACTOR_NORM;
    *collage =
        (Collage){grid, largest_piece, largest_norm, 0, grid_cells_create(grid), grid_cells_create(grid)};
    collage->pieces = malloc(COLLAGE_MOST_PIECES * sizeof *collage->pieces);
    return collage->cells && collage->spare && collage->pieces;
}

void collage_free(Collage *collage) {
    grid_cells_free(collage->grid, collage->cells);
    grid_cells_free(collage->grid, collage->spare);
    free(collage->pieces);
    *collage = (Collage){0};
}

static double mean_square(Affine m) {
    return (m.a * m.a + m.b * m.b + m.c * m.c + m.d * m.d) / 2;
}

static void place_piece(CollagePiece *piece, const CollagePiece *parent, const Candidate *candidate,
                        double total) {
    piece->affine = affine_compose(parent->affine, candidate->maps[piece->map]);
    piece->mass = parent->mass * candidate->masses[piece->map] / total;
}

/* False if the pieces run out. */
static bool split_down_to(Collage *collage, const Candidate *candidate, double largest) {
    const double total = candidate_mass(candidate);
    CollagePiece *const pieces = collage->pieces;
    pieces[0] = (CollagePiece){.affine = AFFINE_IDENTITY, .mass = total};
    size_t count = 1;
    double kept_blur = 0;
    for (size_t i = 0; i < count; i++) {
        const double size = sqrt(mean_square(pieces[i].affine));
        if (i > 0 && (size <= largest || largest >= 1)) {
            const double spacing = POINT_SPACING * collage->grid->cell / larger(size, 1e-6);
            pieces[i].points = samples_level(collage->grid->samples, spacing);
            kept_blur += size * size * pieces[i].mass / total;
            continue;
        }
        if (count + candidate->count > COLLAGE_MOST_PIECES) {
            return false;
        }
        for (size_t map = 0; map < candidate->count; map++) {
            pieces[count] = (CollagePiece){i, map};
            place_piece(&pieces[count++], &pieces[i], candidate, total);
        }
    }
    collage->piece_count = count;
    collage->blur = grid_blur_for(collage->grid, clamp(1 - kept_blur, 0, 1));
    return true;
}

void collage_plan(Collage *collage, const Candidate *candidate) {
    double largest = collage->largest_piece;
    while (!split_down_to(collage, candidate, largest)) {
        collage->work += COLLAGE_MOST_PIECES;
        largest *= 1.5;
    }
    collage->ran_out = largest > larger(collage->largest_piece, LARGEST_TRUSTED_PIECE);
}

void collage_draw(Collage *collage, const Candidate *candidate) {
    const Grid *const grid = collage->grid;
    const double total = candidate_mass(candidate);
    memset(collage->cells, 0, grid->area * sizeof *collage->cells);
    collage->pieces[0].mass = total;
    for (size_t i = 1; i < collage->piece_count; i++) {
        CollagePiece *const piece = &collage->pieces[i];
        place_piece(piece, &collage->pieces[piece->parent], candidate, total);
        piece->slope = (Affine){0};
        piece->mass_slope = 0;
        if (piece->points) {
            grid_splat(grid, piece->points, piece->affine, piece->mass, collage->cells);
            collage->work += (double)piece->points->count;
        }
    }
    grid_blur(grid, &collage->blur, collage->cells, collage->spare);
    collage->work += (double)(PIECE_WORK * collage->piece_count) + (double)grid->area / CELLS_PER_WORK;
}

static void add_scaled(Affine *sum, Affine term, double factor) {
    *sum = (Affine){sum->a + factor * term.a, sum->b + factor * term.b, sum->c + factor * term.c,
                    sum->d + factor * term.d, sum->e + factor * term.e, sum->f + factor * term.f};
}

/* The chain rule through `outer` after `inner`, given the slope `g` with respect to their product. */
static void pass_back(Affine g, Affine outer, Affine inner, Affine *outer_slope, Affine *inner_slope) {
    add_scaled(outer_slope,
               (Affine){g.a * inner.a + g.b * inner.b + g.e * inner.e,
                        g.a * inner.c + g.b * inner.d + g.e * inner.f,
                        g.c * inner.a + g.d * inner.b + g.f * inner.e,
                        g.c * inner.c + g.d * inner.d + g.f * inner.f, g.e, g.f},
               1);
    add_scaled(inner_slope, affine_compose((Affine){outer.a, outer.c, outer.b, outer.d, 0, 0}, g), 1);
}

static void find_slopes(Collage *collage, const Candidate *candidate, Candidate *slope) {
    double by_total = 0;
    for (size_t i = collage->piece_count - 1; i > 0; i--) {
        CollagePiece *const piece = &collage->pieces[i];
        CollagePiece *const parent = &collage->pieces[piece->parent];
        if (piece->points) {
            Affine gathered;
            piece->mass_slope = piece->mass * grid_gather(collage->grid, piece->points, piece->affine,
                                                          collage->cells, &gathered);
            add_scaled(&piece->slope, gathered, piece->mass);
        }
        pass_back(piece->slope, parent->affine, candidate->maps[piece->map], &parent->slope,
                  &slope->maps[piece->map]);
        parent->mass_slope += piece->mass_slope;
        slope->masses[piece->map] += piece->mass_slope;
        by_total -= piece->parent ? piece->mass_slope : 0; // every level but the first divides by the total
    }
    const double total = candidate_mass(candidate);
    for (size_t i = 0; i < candidate->count; i++) {
        slope->masses[i] += by_total * candidate->masses[i] / total;
    }
}

/* A map that does nothing makes a perfect collage. So, as in the collage theorem, the loss is divided by how
 * much the system contracts: here, the share of the variance that lies between the copies. */
static double divide_by_contraction(double loss, double power, const Candidate *candidate, Candidate *slope) {
    const double total = candidate_mass(candidate);
    double within = 0;
    for (size_t i = 0; i < candidate->count; i++) {
        within += mean_square(candidate->maps[i]) * candidate->masses[i] / total;
    }
    const double between = larger(1 - within, 0.01);
    const double factor = pow(between, -power);
    const double by_within = loss * factor * power / between;
    for (size_t i = 0; i < candidate->count; i++) {
        const Affine m = candidate->maps[i];
        const double share = candidate->masses[i] / total;
        add_scaled(&slope->maps[i], slope->maps[i], factor - 1);
        add_scaled(&slope->maps[i], (Affine){m.a, m.b, m.c, m.d, 0, 0}, by_within * share);
        slope->masses[i] = factor * slope->masses[i] + by_within * share * (mean_square(m) - within);
    }
    return loss * factor;
}

/* Each map has to shrink lengths, either in whitened units or in the picture's. */
static double penalize_stretch(Affine m, Vec2 pixel, double largest_norm, Affine *slope) {
    double ratio = pixel.y / pixel.x;
    const Affine in_picture = {m.a, m.b * ratio, m.c / ratio, m.d, 0, 0};
    if (affine_norm(in_picture) < affine_norm(m)) {
        m = in_picture;
    } else {
        ratio = 1;
    }
    const double excess = affine_norm(m) - largest_norm;
    if (excess <= 0) {
        return 0;
    }
    Vec2 turning = {m.a + m.d, m.c - m.b};
    Vec2 mirroring = {m.a - m.d, m.c + m.b};
    turning = vec_scale(turning, 1 / larger(vec_length(turning), 1e-9));
    mirroring = vec_scale(mirroring, 1 / larger(vec_length(mirroring), 1e-9));
    add_scaled(slope,
               (Affine){turning.x + mirroring.x, (mirroring.y - turning.y) * ratio,
                        (mirroring.y + turning.y) / ratio, turning.x - mirroring.x, 0, 0},
               NORM_PENALTY * excess);
    return NORM_PENALTY * excess * excess;
}

double collage_loss(Collage *collage, const Candidate *candidate, Candidate *slope) {
    memset(slope->maps, 0, candidate->count * sizeof *slope->maps);
    memset(slope->masses, 0, candidate->count * sizeof *slope->masses);
    collage_draw(collage, candidate);
    double loss = grid_compare(collage->grid, collage->cells);
    grid_blur(collage->grid, &collage->blur, collage->cells, collage->spare);
    find_slopes(collage, candidate, slope);
    if (collage->strictness > 0 || collage->ran_out) {
        loss = divide_by_contraction(loss, collage->ran_out ? 2 : collage->strictness, candidate, slope);
    }
    for (size_t i = 0; i < candidate->count; i++) {
        loss += penalize_stretch(candidate->maps[i], collage->grid->samples->pixel, collage->largest_norm,
                                 &slope->maps[i]);
    }
    return loss;
}
