/* The commands that stand for one sign or for a function's name. */
#pragma once

#include "formula/tree.h"

typedef struct TexSymbol {
    const char *name; /* with its backslash, or a character that is typed for another */
    const char *text;
} TexSymbol;

/* Fills in the atom's kind, class, limits and text. A character is found by itself too. False if unknown. */
bool tex_symbol_find(const char *token, Atom *atom);
void tex_symbols_offer(Suggestion *suggestion);

/* What the token stands for after \left; 0 for the point, which is none. False if it is no delimiter. */
bool tex_delimiter_find(const char *token, gunichar *delimiter);
