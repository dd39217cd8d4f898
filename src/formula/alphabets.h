/* Unicode's mathematical letters: italic, bold, double-struck and so on. */
#pragma once

#include <glib.h>

typedef enum Alphabet {
    ALPHABET_USUAL, /* italic, but for digits and Greek capitals */
    ALPHABET_UPRIGHT,
    ALPHABET_ITALIC,
    ALPHABET_BOLD,
    ALPHABET_BOLD_ITALIC,
    ALPHABET_SCRIPT,
    ALPHABET_FRAKTUR,
    ALPHABET_DOUBLE,
    ALPHABET_SANS,
    ALPHABET_MONO,
} Alphabet;

/* The character itself, where the alphabet has no form of it. */
gunichar alphabet_letter(Alphabet alphabet, gunichar character);
