/* A plane system as breeding works on it: about a unit wide, centered on its symmetry, and with the twins of
 * its maps known, so that a change to one map can be carried to the others. */
#pragma once

#include "fractal/brood_looks.h"
#include "fractal/extent.h"
#include "fractal/twins.h"

/* It is large, so it belongs on the heap. Functions that return a bool give false when out of memory. */
typedef struct Genome {
    IfsMap maps[IFS_MOST_MAPS];
    size_t count;
    Symmetry symmetry; /* about the origin */
    Twin twins[SYMMETRY_MOST_ELEMENTS][IFS_MOST_MAPS];
    bool connected;   /* its ancestors were, so that it should be too */
    bool stretches;   /* an ancestor had a map that does not shrink, so that it may too */
    Affine to_parent; /* back to the coordinates that it came in */
} Genome;

static inline Ifs genome_ifs(Genome *genome) {
    return (Ifs){genome->maps, genome->count};
}

bool genome_of_figure(Genome *genome, const Figure *figure);

/* Where its mass is, or the origin if that is not finite. */
Vec2 genome_mean(Genome *genome);

/* Finds the twins under a group about the origin, and makes them exact. Also for after maps were added or
 * removed. */
bool genome_adopt_symmetry(Genome *genome, Symmetry symmetry);

/* The same with the part of its symmetry that `other` has too, unless its maps do not allow that. */
bool genome_narrow_symmetry(Genome *genome, const Symmetry *other);

/* The first of a map's twins, which stands for them all; and how many they are. */
size_t genome_leader(const Genome *genome, size_t map);
int genome_orbit_size(const Genome *genome, size_t map);

/* Replaces the maps by the nearest that keep its symmetry. */
void genome_symmetrize(Genome *genome);

/* Gives a leader another affine part, and its twins the same change, as far as the symmetry allows. It takes
 * effect with the next genome_symmetrize(). */
void genome_change_leader(Genome *genome, size_t leader, Affine changed);

/* Appends a map and its images under the symmetry. There must be room for them. */
void genome_add_orbit(Genome *genome, IfsMap map);

/* For each piece, a point where it touches another; or its middle, if it touches none. */
bool genome_find_joints(Genome *genome, Vec2 *joints);

/* Shuts the gaps between its pieces, if it should be connected and has few enough maps. */
bool genome_join(Genome *genome);

/* The looks are left empty where it has no attractor, or has a map that does not shrink and should not. */
bool genome_looks(Genome *genome, Looks *looks);
