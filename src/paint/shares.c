#include "paint/shares.h"

#include <stdio.h>

enum { LARGEST_SMALL_DENOMINATOR = 12 };
static const double ROUNDING_ERROR = 1e-9;

static bool is_whole(double number) {
    return fabs(number - round(number)) < ROUNDING_ERROR * larger(fabs(number), 1);
}

bool number_is_exact(double number, int decimals) {
    return is_whole(number * exp10(decimals));
}

bool digits_of_fraction(double number, int denominator, Digits *digits) {
    char below[16];
    if (!is_whole(number * denominator) || snprintf(below, sizeof below, "/%d", denominator) < 0) {
        return false;
    }
    *digits = digits_of(number * denominator, 0, below);
    return true;
}

static bool write_fractions(const double *shares, size_t count, int denominator, Digits *figures) {
    bool exact = true;
    for (size_t i = 0; i < count && exact; i++) {
        exact = digits_of_fraction(shares[i], denominator, &figures[i]);
    }
    return exact;
}

/* Of equal remainders the first is raised, and one that would show as 0 before any other. */
static void apportion(const double *shares, size_t count, double whole, double *units) {
    double left = whole;
    for (size_t i = 0; i < count; i++) {
        const double exact = shares[i] * whole;
        units[i] = is_whole(exact) ? round(exact) : floor(exact);
        left -= units[i];
    }
    for (size_t raised = 0; raised < count && (double)raised < left; raised++) {
        size_t neediest = 0;
        double most = -INFINITY;
        for (size_t i = 0; i < count; i++) {
            const double need = shares[i] * whole - units[i] + (shares[i] > 0 && units[i] == 0);
            if (need > most + ROUNDING_ERROR) {
                neediest = i;
                most = need;
            }
        }
        units[neediest]++;
    }
}

void shares_write(const double *shares, size_t count, int parts, ShareStyle style, Digits *figures) {
    const int places = style.decimals + (style.percent ? 2 : 0);
    bool exact = true;
    for (size_t i = 0; i < count; i++) {
        exact = exact && number_is_exact(shares[i], places);
    }
    for (int below = 2; style.fractions && !exact && below <= LARGEST_SMALL_DENOMINATOR + 1; below++) {
        if (write_fractions(shares, count, below > LARGEST_SMALL_DENOMINATOR ? parts : below, figures)) {
            return;
        }
    }
    double units[MOST_SHARES] = {0};
    apportion(shares, count, round(exp10(places)), units);
    for (size_t i = 0; i < count; i++) {
        figures[i] = digits_of(units[i] / exp10(style.decimals), style.decimals, style.percent ? "%" : "");
    }
}
