#include "formula/alphabets.h"

#include "base/memory.h"

enum { LATIN_LETTERS = 26, CAPITAL_ALPHA = 0x391, CAPITAL_OMEGA = 0x3A9, ALPHA = 0x3B1, OMEGA = 0x3C9 };

/* Where each run starts; 0 where there is none. Small Latin letters follow the capitals. */
static const struct {
    gunichar latin, greek_capitals, greek, digits;
} starts[] = {
    [ALPHABET_USUAL] = {0x1D434, 0, 0x1D6FC, 0},
    [ALPHABET_UPRIGHT] = {0},
    [ALPHABET_ITALIC] = {0x1D434, 0x1D6E2, 0x1D6FC, 0},
    [ALPHABET_BOLD] = {0x1D400, 0x1D6A8, 0x1D6C2, 0x1D7CE},
    [ALPHABET_BOLD_ITALIC] = {0x1D468, 0x1D6A8, 0x1D736, 0x1D7CE},
    [ALPHABET_SCRIPT] = {0x1D49C, 0, 0x1D6FC, 0},
    [ALPHABET_FRAKTUR] = {0x1D504, 0, 0x1D6FC, 0},
    [ALPHABET_DOUBLE] = {0x1D538, 0, 0x1D6FC, 0x1D7D8},
    [ALPHABET_SANS] = {0x1D5A0, 0, 0x1D6FC, 0x1D7E2},
    [ALPHABET_MONO] = {0x1D670, 0, 0x1D6FC, 0x1D7F6},
};

/* Letters that Unicode had earlier leave holes in the runs. */
static gunichar fill_hole(gunichar letter) {
    static const gunichar holes[][2] = {
        {0x1D455, 0x210E}, {0x1D49D, 0x212C}, {0x1D4A0, 0x2130}, {0x1D4A1, 0x2131}, {0x1D4A3, 0x210B},
        {0x1D4A4, 0x2110}, {0x1D4A7, 0x2112}, {0x1D4A8, 0x2133}, {0x1D4AD, 0x211B}, {0x1D4BA, 0x212F},
        {0x1D4BC, 0x210A}, {0x1D4C4, 0x2134}, {0x1D506, 0x212D}, {0x1D50B, 0x210C}, {0x1D50C, 0x2111},
        {0x1D515, 0x211C}, {0x1D51D, 0x2128}, {0x1D53A, 0x2102}, {0x1D53F, 0x210D}, {0x1D545, 0x2115},
        {0x1D547, 0x2119}, {0x1D548, 0x211A}, {0x1D549, 0x211D}, {0x1D551, 0x2124}};
    for (size_t i = 0; i < COUNT_OF(holes); i++) {
        if (holes[i][0] == letter) {
            return holes[i][1];
        }
    }
    return letter;
}

static gunichar greek_letter(gunichar start, gunichar character) {
    // The partial sign and the second forms of epsilon, theta, kappa, phi, rho and pi follow omega.
    static const gunichar after_omega[] = {0x2202, 0x3F5, 0x3D1, 0x3F0, 0x3D5, 0x3F1, 0x3D6};
    for (gunichar i = 0; i < COUNT_OF(after_omega); i++) {
        if (after_omega[i] == character) {
            return start + (OMEGA - ALPHA) + 1 + i;
        }
    }
    return character >= ALPHA && character <= OMEGA ? start + (character - ALPHA) : character;
}

gunichar alphabet_letter(Alphabet alphabet, gunichar character) {
    if (alphabet == ALPHABET_UPRIGHT) {
        return character;
    }
    if (character >= 'A' && character <= 'Z') {
        return fill_hole(starts[alphabet].latin + (character - 'A'));
    }
    if (character >= 'a' && character <= 'z') {
        return fill_hole(starts[alphabet].latin + LATIN_LETTERS + (character - 'a'));
    }
    if (character >= '0' && character <= '9' && starts[alphabet].digits) {
        return starts[alphabet].digits + (character - '0');
    }
    if (character >= CAPITAL_ALPHA && character <= CAPITAL_OMEGA && starts[alphabet].greek_capitals) {
        return starts[alphabet].greek_capitals + (character - CAPITAL_ALPHA);
    }
    return greek_letter(starts[alphabet].greek, character);
}
