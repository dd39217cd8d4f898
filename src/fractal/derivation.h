/* Any part of an L-system's string, found without writing out the rest. */
#pragma once

#include "fractal/lsystem.h"

/* How long each symbol has become at one depth. */
typedef struct SymbolLengths {
    double of[LSYSTEM_SYMBOLS];
} SymbolLengths;

/* A phrase, rewritten `depth` times. Places in it are counted from 0, and are exact up to 2^53. */
typedef struct Derivation {
    const Lsystem *system;
    const SymbolLengths *lengths; /* from depth 0 to this one at least */
    Phrase start;
    int depth;
} Derivation;

/* Fills in those from depth 0 to `deepest`. */
void symbol_lengths_measure(const Lsystem *system, int deepest, SymbolLengths *lengths);

double derivation_length(const Derivation *derivation);

/* Up to `most` tokens from the place `first` on. Returns how many there were. */
size_t derivation_read(const Derivation *derivation, double first, size_t most, const Token **tokens);

/* How many of its tokens come from the first `count` of the depth before. Its own depth is above 0. */
double derivation_offspring(const Derivation *derivation, double count);
