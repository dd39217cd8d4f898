/* The turns and mirrors that carry a silhouette onto itself. */
#pragma once

#include "fit/cover_copy.h"
#include "fit/cover_silhouette.h"

/* The largest group with at most so many turns that holds as far as the eye can tell. */
CoverGroup cover_symmetry_find(const Silhouette *silhouette, int most_turns);
