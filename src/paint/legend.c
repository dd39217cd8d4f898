#include "paint/legend.h"

#include "fractal/turtle.h"
#include "property/builtin.h"

/* The free turns have their degrees in the string. */
typedef enum Meaning {
    MEANING_DRAW,
    MEANING_MOVE,
    MEANING_LEFT,
    MEANING_RIGHT,
    MEANING_BACK,
    MEANING_SWAP,
    MEANING_SCALE,
    MEANING_COLOR,
    MEANING_SAVE,
    MEANING_RESTORE,
    MEANING_FREE_LEFT,
    MEANING_FREE_RIGHT,
    MEANING_NONE,
    MEANING_COUNT
} Meaning;

_Static_assert((int)MEANING_COUNT == (int)LEGEND_MOST_ROWS, "each meaning may need a row");

/* A row's further symbols are left out. The gap is in cells. */
enum { MOST_SYMBOLS = 5, LABEL_GAP = 1 };

static const char *const names[] = {"draw",  "move",  "left", "right",   "back", "swap",
                                    "scale", "color", "save", "restore", "none", NULL};
static const char *const usual_words[] = {
    "draw a step",         "step without drawing", "turn left",      "turn right",
    "turn around",         "swap left and right",  "scale the step", "change color",
    "remember this place", "go back to it",        "do nothing"};

static size_t name_of(Meaning meaning) {
    if (meaning == MEANING_FREE_LEFT || meaning == MEANING_FREE_RIGHT) {
        return meaning == MEANING_FREE_LEFT ? MEANING_LEFT : MEANING_RIGHT;
    }
    return meaning == MEANING_NONE ? COUNT_OF(usual_words) - 1 : meaning;
}

static bool read_labels(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind != NODE_MAPPING) {
        return fail_expected(reader, property, node, "a mapping such as {draw: go forward}");
    }
    for (size_t i = 0; i < node->count; i++) {
        const Node *key = node->entries[i].key;
        if (words_find(names, key->text) < 0) {
            report_unknown(reader->report, key->place, "label", words_suggest(names, key->text),
                           "see `frostfern help symbols`");
            return false;
        }
        if (node->entries[i].value->kind != NODE_SCALAR) {
            return fail_expected(reader, property, node->entries[i].value, "text");
        }
    }
    track->value.node = node;
    return true;
}

const ValueType labels_type = {"mapping of text", false, false, read_labels, .schema = "{'type': 'object'}"};

static Meaning meaning_of(const Token *token) {
    static const Meaning meanings[] = {
        [ACTION_NONE] = MEANING_NONE,           [ACTION_DRAW] = MEANING_DRAW,
        [ACTION_MOVE] = MEANING_MOVE,           [ACTION_FREE_DRAW] = MEANING_DRAW,
        [ACTION_FREE_MOVE] = MEANING_MOVE,      [ACTION_TURN] = MEANING_LEFT,
        [ACTION_FREE_TURN] = MEANING_FREE_LEFT, [ACTION_TURN_BACK] = MEANING_BACK,
        [ACTION_SWAP] = MEANING_SWAP,           [ACTION_SCALE] = MEANING_SCALE,
        [ACTION_SET_COLOR] = MEANING_COLOR,     [ACTION_ADD_COLOR] = MEANING_COLOR,
        [ACTION_SAVE] = MEANING_SAVE,           [ACTION_RESTORE] = MEANING_RESTORE};
    if (token->symbol == '-' || (token->action == ACTION_FREE_TURN && token->symbol == '/')) {
        return token->symbol == '-' ? MEANING_RIGHT : MEANING_FREE_RIGHT;
    }
    return meanings[token->action];
}

/* An angle that changes over time is not named. */
static bool shape_label(Reader *reader, Font *font, const Grammar *grammar, const Track *labels,
                        LegendRow *row) {
    const size_t name = name_of((Meaning)row->meaning);
    const Node *given = labels->given ? node_find(labels->value.node, names[name]) : NULL;
    Text text = {0};
    text_append(&text, given ? given->text : usual_words[name]);
    if ((row->meaning == MEANING_LEFT || row->meaning == MEANING_RIGHT) &&
        (!grammar->angle || grammar->angle->kind == TRACK_VALUE)) {
        text_printf(&text, " %.4g\u00b0", grammar_at(grammar, NULL, 0).angle / radians(1));
    }
    const char *words = text.failed ? NULL : arena_copy_text(reader->arena, text_string(&text), text.length);
    text_free(&text);
    if (!words) {
        return fail_no_memory(reader->report);
    }
    Typesetting typesetting = typesetting_of_line(words, ALIGN_LEFT, given ? given->place : labels->place);
    typesetting.height = 1.01;
    TextSource source = {0};
    const bool shaped = text_source_create(reader, font, typesetting, NULL, &source);
    row->label = source.shaped_text;
    return shaped;
}

bool legend_create(Reader *reader, Font *font, const Grammar *grammar, const SymbolSet *set,
                   const Track *labels, Legend *legend) {
    size_t counts[MEANING_COUNT] = {0};
    for (size_t i = 0; i < set->count; i++) {
        counts[meaning_of(set->tokens[i])]++;
    }
    *legend = (Legend){0};
    double widest = 0;
    for (int meaning = 0; meaning < MEANING_COUNT; meaning++) {
        if (!counts[meaning]) {
            continue;
        }
        LegendRow *row = &legend->rows[legend->count++];
        *row = (LegendRow){meaning, counts[meaning]};
        if (!shape_label(reader, font, grammar, labels, row)) {
            return false;
        }
        widest = larger(shaped_text_size(&row->label).x, widest);
        legend->symbol_columns = larger(row->symbol_count > MOST_SYMBOLS ? MOST_SYMBOLS + ELLIPSIS_CELLS
                                                                         : (double)row->symbol_count,
                                        legend->symbol_columns);
    }
    legend->columns = legend->symbol_columns + 2 * LABEL_GAP + widest / set->cell_width;
    return true;
}

static void write_symbols(const LegendRow *row, const SymbolSheet *sheet) {
    int written = 0;
    for (size_t i = 0; i < sheet->set->count && written <= MOST_SYMBOLS; i++) {
        if ((int)meaning_of(sheet->set->tokens[i]) == row->meaning) {
            SymbolSheet cell = symbol_sheet_from(sheet, written, 0);
            cell.continues = written > 0;
            if (written++ < MOST_SYMBOLS) {
                symbol_sheet_write_token(&cell, sheet->set->tokens[i], 1);
            } else {
                symbol_sheet_write_sign(&cell, GLYPH_ELLIPSIS, ELLIPSIS_CELLS);
            }
        }
    }
}

void legend_draw(const Legend *legend, const SymbolSheet *sheet, const Token *current) {
    for (size_t i = 0; i < legend->count; i++) {
        const LegendRow *row = &legend->rows[i];
        const bool marked = current && (int)meaning_of(current) == row->meaning;
        const SymbolSheet line = symbol_sheet_from(sheet, 0, (double)i);
        if (marked) {
            symbol_sheet_mark(&line, legend->columns, 1);
        }
        const SymbolSheet symbols = symbol_sheet_from(&line, LABEL_GAP / 2.0, 0);
        write_symbols(row, &symbols);
        const SymbolSheet words = symbol_sheet_from(&symbols, legend->symbol_columns + LABEL_GAP, 0);
        symbol_sheet_write_text(&words, &row->label,
                                theme_color(sheet->theme, marked ? ROLE_INK : ROLE_MUTED));
    }
}
