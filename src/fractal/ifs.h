/* Iterated function systems of affine maps. */
#pragma once

#include "base/geometry.h"
#include "base/random.h"

enum { IFS_MOST_MAPS = 1024 };

typedef struct IfsMap {
    Affine affine;
    double weight;
    double shade; /* where on a palette, from 0 to 1, the map pulls a point's color */
    /* Near the end of a morph, several maps draw one piece. Each then counts for so much less than 1 in a
     * dimension. */
    double repetition;
} IfsMap;

/* A view of maps that someone else owns. Functions expect weights that sum to 1 unless they say otherwise. */
typedef struct Ifs {
    IfsMap *maps;
    size_t count;
} Ifs;

typedef struct Moments {
    Vec2 mean;
    double xx, xy, yy; /* covariance */
} Moments;

/* Zeroed maps on the heap, for ifs_free(). */
bool ifs_create(Ifs *ifs, size_t count);
bool ifs_copy(Ifs *copy, Ifs original);
void ifs_free(Ifs *ifs);

/* Makes the weights sum to 1; false if none is positive. */
bool ifs_normalize(Ifs ifs);

/* |determinant|, with a floor so that flat maps are still drawn. */
double ifs_map_area(Affine affine);
void ifs_weigh_by_area(Ifs ifs);

/* Weights that light every part of the attractor about equally. Maps of weight 0 keep it. */
void ifs_weigh_evenly(Ifs ifs);

/* Leaves out the maps that are never chosen. */
void ifs_drop_unused(Ifs *ifs);

/* The same system seen in other coordinates: its attractor is moved by `change`, which must not be flat. */
void ifs_conjugate(Ifs ifs, Affine change);

/* The map that a number in [0, 1) chooses, by weight. */
size_t ifs_choose(Ifs ifs, double unit);

/* Exact moments of the invariant measure; false where they are not finite. */
bool ifs_mean(Ifs ifs, Vec2 *mean);
bool ifs_moments(Ifs ifs, Moments *moments);

/* The most that any one map stretches a length. */
double ifs_largest_norm(Ifs ifs);

/* The s at which the sum of norm^s is 1. It passes 2 as pieces overlap or grow slender. */
double ifs_norm_dimension(Ifs ifs);

/* Falconer's affinity dimension from single maps, at most 2: exact for similarities that do not overlap,
 * and an upper bound otherwise. */
double ifs_dimension(Ifs ifs);

/* The share of a point's shade that outlives this map. A map that shrinks much recolors much, and a product
 * of maps retains the product of their shares. */
double ifs_shade_retention(Affine m);
