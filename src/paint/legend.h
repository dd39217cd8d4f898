/* What the turtle does for each of an L-system's symbols, in words. */
#pragma once

#include "paint/symbol_sheet.h"
#include "system/grammar.h"

enum { LEGEND_MOST_ROWS = 13 };

typedef struct LegendRow {
    int meaning;
    size_t symbol_count;
    ShapedText label;
} LegendRow;

typedef struct Legend {
    LegendRow rows[LEGEND_MOST_ROWS];
    size_t count;
    double symbol_columns, columns;
} Legend;

/* node: a mapping of the meanings' names to their words. */
extern const ValueType labels_type;

/* `labels` is of labels_type, and may have been left out. */
bool legend_create(Reader *reader, Font *font, const Grammar *grammar, const SymbolSet *set,
                   const Track *labels, Legend *legend);

/* Highlights the row of the token, unless that is NULL. */
void legend_draw(const Legend *legend, const SymbolSheet *sheet, const Token *current);
