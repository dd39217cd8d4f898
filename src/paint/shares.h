/* Writing the shares of a whole so that the figures, as they are shown, add up to it. */
#pragma once

#include "paint/diagram.h"

enum { MOST_SHARES = 128 };

typedef struct ShareStyle {
    int decimals;
    bool percent;
    bool fractions; /* they may stand in where the decimals would not be exact */
} ShareStyle;

/* Whether so many decimals show it exactly. */
bool number_is_exact(double number, int decimals);

/* As "−2/3", if that denominator gives it exactly. */
bool digits_of_fraction(double number, int denominator, Digits *digits);

/* The shares add up to 1. Each is rounded up or down, by the method of largest remainders. `parts` is a
 * denominator to try besides the small ones. */
void shares_write(const double *shares, size_t count, int parts, ShareStyle style, Digits *figures);
