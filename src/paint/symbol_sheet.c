#include "paint/symbol_sheet.h"

#include "fractal/shapes.h"

/* In line heights. */
static const double LEAST_CELL = 0.5, CELL_MARGIN = 0.04, MARK_RADIUS = 0.14, MARK_WIDTH = 0.04;
static const double MARK_OPACITY = 0.18;
/* An ellipsis is raised from so far below the top of its row to the middle, and is larger where it stands
 * alone. */
static const double DOTS_DEPTH = 0.82, LONE_DOTS_SCALE = 2.4;

static unsigned glyph_of(char character) {
    return g_ascii_isgraph(character) ? (unsigned)character : GLYPH_OTHER;
}

static const char *text_of(unsigned glyph) {
    switch (glyph) {
    case '-':
        return "\u2212";
    case GLYPH_OTHER:
        return "?";
    case GLYPH_ARROW:
        return "\u2192";
    case GLYPH_ELLIPSIS:
        return "\u2026";
    case GLYPH_EMPTY:
        return "\u03b5";
    default:
        return NULL;
    }
}

static bool shape_glyph(Reader *reader, Font *font, unsigned glyph, SymbolSet *set) {
    const char *text =
        text_of(glyph) ? text_of(glyph) : arena_copy_text(reader->arena, &(char){(char)glyph}, 1);
    TextSource source;
    if (!text) {
        return fail_no_memory(reader->report);
    }
    if (!text_source_create(reader, font, typesetting_of_line(text, ALIGN_CENTER, font->names->place), NULL,
                            &source)) {
        return false;
    }
    set->glyphs[glyph] = source.shaped_text;
    if (glyph <= GLYPH_OTHER) {
        set->cell_width = larger(shaped_text_size(&source.shaped_text).x + CELL_MARGIN, set->cell_width);
    }
    return true;
}

typedef struct Usage {
    const Token *symbols[LSYSTEM_SYMBOLS];
    bool glyphs[GLYPH_COUNT];
} Usage;

static void note_phrase(Phrase phrase, Usage *usage, SymbolSet *set) {
    for (size_t i = 0; i < phrase.count; i++) {
        const Token *token = &phrase.tokens[i];
        if (!usage->symbols[token->symbol]) {
            usage->symbols[token->symbol] = token;
            set->tokens[set->count++] = token;
        }
        for (size_t at = 0; at < token->length; at++) {
            usage->glyphs[glyph_of(token->spelling[at])] = true;
        }
    }
}

bool symbol_set_create(Reader *reader, Font *font, const Lsystem *system, SymbolSet *set) {
    Usage usage = {.glyphs = {[GLYPH_ARROW] = true, [GLYPH_ELLIPSIS] = true, [GLYPH_EMPTY] = true}};
    *set = (SymbolSet){.cell_width = LEAST_CELL};
    note_phrase(system->axiom, &usage, set);
    for (size_t i = 0; i < set->count; i++) {
        note_phrase(system->rules[set->tokens[i]->symbol], &usage, set);
    }
    set->count = 0;
    for (size_t symbol = 0; symbol < LSYSTEM_SYMBOLS; symbol++) {
        if (usage.symbols[symbol]) {
            set->tokens[set->count++] = usage.symbols[symbol];
        }
    }
    bool shaped = true;
    for (unsigned glyph = 0; glyph < GLYPH_COUNT && shaped; glyph++) {
        shaped = !usage.glyphs[glyph] || shape_glyph(reader, font, glyph, set);
    }
    return shaped;
}

SymbolSheet symbol_sheet_from(const SymbolSheet *sheet, double column, double row) {
    SymbolSheet moved = *sheet;
    moved.diagram =
        diagram_within(&sheet->diagram, (Vec2){column * sheet->set->cell_width, -row * SYMBOL_ROW_PITCH}, 1);
    return moved;
}

Cells symbol_set_cells_in(const SymbolSet *set, Vec2 box) {
    const double slack = 1e-9;
    return (Cells){(int)clamp(box.x / set->cell_width + slack, 0, EXCERPT_MOST_TOKENS),
                   (int)clamp(box.y / SYMBOL_ROW_PITCH + slack, 0, EXCERPT_MOST_TOKENS)};
}

SymbolSheet symbol_sheet_centered(const SymbolSheet *sheet, double columns, double rows, double height) {
    SymbolSheet scaled = *sheet;
    scaled.diagram = diagram_within(&sheet->diagram, (Vec2){0, 0}, height);
    return symbol_sheet_from(&scaled, -columns / 2, -rows / 2);
}

void symbol_sheet_write_text(const SymbolSheet *sheet, const ShapedText *text, Color color) {
    const Paint paint = paint_solid(color);
    shaped_text_draw(
        sheet->diagram.canvas, text,
        affine_compose(sheet->diagram.to_pixels, (Affine){1, 0, 0, -1, 0, (1 - SYMBOL_ROW_PITCH) / 2}),
        &(Pen){&paint, .revealed = INFINITY, .continues = sheet->continues});
}

void symbol_sheet_write_sign(const SymbolSheet *sheet, unsigned glyph, int cells) {
    SymbolSheet middle = symbol_sheet_from(sheet, cells / 2.0, 0);
    if (glyph == GLYPH_ELLIPSIS) {
        const double scale = cells > ELLIPSIS_CELLS ? LONE_DOTS_SCALE : 1;
        middle.diagram =
            diagram_within(&middle.diagram, (Vec2){0, scale * DOTS_DEPTH - SYMBOL_ROW_PITCH / 2}, scale);
    }
    symbol_sheet_write_text(&middle, &sheet->set->glyphs[glyph],
                            theme_color(sheet->theme, glyph == GLYPH_ELLIPSIS ? ROLE_ACCENT : ROLE_MUTED));
}

void symbol_sheet_write_token(const SymbolSheet *sheet, const Token *token, int length) {
    for (int i = 0; i < length; i++) {
        SymbolSheet middle = symbol_sheet_from(sheet, i + 0.5, 0);
        middle.continues |= i > 0;
        symbol_sheet_write_text(&middle, &sheet->set->glyphs[glyph_of(token->spelling[i])],
                                sheet->colors[token->symbol]);
    }
}

void symbol_sheet_mark(const SymbolSheet *sheet, double columns, double rows) {
    const Vec2 size = {columns * sheet->set->cell_width, rows * SYMBOL_ROW_PITCH};
    const Diagram middle = diagram_within(&sheet->diagram, (Vec2){size.x / 2, -size.y / 2}, 1);
    const Color accent = theme_color(sheet->theme, ROLE_ACCENT);
    Polyline outline = {0};
    outline_of_rectangle(size, MARK_RADIUS, &outline);
    polyline_transform(&outline, middle.to_pixels);
    outline_draw(
        middle.canvas, &outline, true,
        &(Ink){color_fade(accent, MARK_OPACITY), accent, MARK_WIDTH * affine_norm(middle.to_pixels)});
    polyline_free(&outline);
}

void symbol_sheet_mark_places(const SymbolSheet *sheet, const Excerpt *excerpt, double first, double end) {
    const ExcerptItem *opening = NULL;
    for (size_t i = 0; i < excerpt->count; i++) {
        const ExcerptItem *item = &excerpt->items[i];
        if (item->token && item->place >= first && item->place < end) {
            opening = opening ? opening : item;
            if (i + 1 == excerpt->count || !item[1].token || item[1].place >= end ||
                item[1].row > item->row) {
                const SymbolSheet cell = symbol_sheet_from(sheet, opening->column, opening->row);
                symbol_sheet_mark(&cell, item->column + item->cells - opening->column, 1);
                opening = NULL;
            }
        }
    }
}

void symbol_sheet_write(const SymbolSheet *sheet, const Excerpt *excerpt, double end) {
    for (size_t i = 0; i < excerpt->count && excerpt->items[i].place < end; i++) {
        const ExcerptItem *item = &excerpt->items[i];
        SymbolSheet cell = symbol_sheet_from(sheet, item->column, item->row);
        cell.continues = i > 0;
        if (item->token) {
            symbol_sheet_write_token(&cell, item->token, item->token->length);
        } else {
            symbol_sheet_write_sign(&cell, GLYPH_ELLIPSIS, item->cells);
        }
    }
}
