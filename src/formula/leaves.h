/* The parser's state, and the reading of atoms that hold no others. What fails returns NULL or false. */
#pragma once

#include "formula/commands.h"
#include "formula/parser.h"
#include "formula/scanner.h"

/* What lasts to the end of a group. */
typedef struct TexScope {
    const Color *color;
    Alphabet alphabet;
    int depth;
} TexScope;

typedef struct TexParser {
    TexScanner scanner;
    Arena *arena;
    const TexSource *source;
    MathTree *tree;
    TexScope scope;
    int atom_count;
} TexParser;

Atom *tex_new_atom(TexParser *parser, AtomKind kind);
Atom *tex_new_symbol(TexParser *parser, const char *text, AtomClass class);

/* The token has been taken. Unless it stands `alone`, as in x^23, a digit takes the rest of its number. */
Atom *tex_read_symbol(TexParser *parser, const TexToken *token, bool alone);

bool tex_read_delimiter(TexParser *parser, const TexToken *command, gunichar *delimiter);

/* Sets the scope's color. */
bool tex_read_color(TexParser *parser, const TexToken *command);

/* These read what follows `command` into its atom. */
Atom *tex_read_text(TexParser *parser, const TexToken *command, TextFace face, Atom *atom);
Atom *tex_read_name(TexParser *parser, const TexToken *command, Atom *atom);
Atom *tex_read_field(TexParser *parser, const TexToken *command, Atom *atom);
Atom *tex_read_length(TexParser *parser, const TexToken *command, Atom *atom);
Atom *tex_read_negated(TexParser *parser, const TexToken *command, Atom *atom);

/* The columns of an array, such as {cc|c}. */
bool tex_read_columns(TexParser *parser, const TexToken *command, MathTable *table);

/* Its length and its characters, before any token is read. */
bool tex_check_source(TexParser *parser);
