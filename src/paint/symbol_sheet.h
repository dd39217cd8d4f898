/* Writing an L-system's symbols in rows of equal cells. */
#pragma once

#include "paint/diagram.h"
#include "paint/excerpt.h"

/* Any byte past ASCII shows as GLYPH_OTHER. */
enum { GLYPH_OTHER = 128, GLYPH_ARROW, GLYPH_ELLIPSIS, GLYPH_EMPTY, GLYPH_COUNT };

/* From one row to the next, in line heights. */
#define SYMBOL_ROW_PITCH 1.1

/* The symbols that a system uses, and their characters, shaped once. */
typedef struct SymbolSet {
    const Token *tokens[LSYSTEM_SYMBOLS]; /* one of each, in the order of ASCII */
    size_t count;
    ShapedText glyphs[GLYPH_COUNT];
    double cell_width; /* in line heights */
} SymbolSet;

typedef struct SymbolSheet {
    Diagram diagram; /* in line heights, from the top left of the first cell */
    const SymbolSet *set;
    const Color *colors; /* by symbol */
    Theme theme;
    bool continues; /* what is written adds to the string that was written last */
} SymbolSheet;

bool symbol_set_create(Reader *reader, Font *font, const Lsystem *system, SymbolSet *set);

/* The same sheet with its first cell moved right and down. */
SymbolSheet symbol_sheet_from(const SymbolSheet *sheet, double column, double row);
/* The Cells that fit in a box, which is in line heights. */
Cells symbol_set_cells_in(const SymbolSet *set, Vec2 box);
/* For so many columns and rows, `height` stage units to a line, about the origin of the sheet as it was. */
SymbolSheet symbol_sheet_centered(const SymbolSheet *sheet, double columns, double rows, double height);

/* These start at the first cell. */

void symbol_sheet_write_text(const SymbolSheet *sheet, const ShapedText *text, Color color);
/* One of the glyphs past GLYPH_OTHER, in the middle of so many cells. */
void symbol_sheet_write_sign(const SymbolSheet *sheet, unsigned glyph, int cells);
/* The first `length` characters of it. */
void symbol_sheet_write_token(const SymbolSheet *sheet, const Token *token, int length);
/* What comes before the place `end`. */
void symbol_sheet_write(const SymbolSheet *sheet, const Excerpt *excerpt, double end);
/* Highlights cells, for what is then written in them. */
void symbol_sheet_mark(const SymbolSheet *sheet, double columns, double rows);
void symbol_sheet_mark_places(const SymbolSheet *sheet, const Excerpt *excerpt, double first, double end);
