#include "paint/legend.h"
#include "property/palette.h"

enum {
    SYMBOLS_SYSTEM,
    SYMBOLS_SHOW,
    SYMBOLS_DEPTH,
    SYMBOLS_CURSOR,
    SYMBOLS_REVEAL,
    SYMBOLS_BOX,
    SYMBOLS_SIZE,
    SYMBOLS_FONT,
    SYMBOLS_COLORS,
    SYMBOLS_LABELS
};

typedef enum View { VIEW_STRING, VIEW_RULES, VIEW_ACTIONS } View;

/* A rule has its symbol and an arrow before it, and half a cell at either side. */
enum { ARROW_CELLS = 3, RULE_MARGIN = 2 + ARROW_CELLS };

/* Doubles count exactly up to here. */
static const double LONGEST_STRING = 9e15;
/* The shares of `size` that the type takes in turn, before anything is left out. */
static const double SHRINKINGS[] = {1, 0.9, 0.8, 0.7, 0.6};

static const char *const views[] = {"string", "rules", "actions", NULL};

static const Property properties[] = {
    [SYMBOLS_SYSTEM] = {"system", &grammar_type, NULL, "The L-system. See grammar.", .required = true},
    [SYMBOLS_SHOW] = {"show", &choice_type, "string",
                      "Its string at `depth`, its rules, or what the turtle does for each symbol.",
                      .choices = views},
    [SYMBOLS_DEPTH] = {"depth", &number_type, "1", "How many times the rules apply. It is rounded up.", 0,
                       LSYSTEM_DEEPEST},
    [SYMBOLS_CURSOR] =
        {"cursor", &number_type, "0",
         "Between 0 and 1, highlights the symbol at this share of the string, or its rule or its action.", 0,
         1},
    [SYMBOLS_REVEAL] =
        {"reveal", &number_type, "1",
         "Writes only what this share of the depth before has become, and highlights the latest part.", 0, 1},
    [SYMBOLS_BOX] = {"box", &pair_type, "[1.8, 1]",
                     "The width and height that it stays within, in stage units.", 0, 1e6},
    [SYMBOLS_SIZE] =
        {"size", &number_type, "0.12",
         "The height of a line, in stage units. A long string shrinks to 0.6 of it, and is then shortened.",
         1e-3, 1e6},
    [SYMBOLS_FONT] = FONT_PROPERTY,
    [SYMBOLS_COLORS] = {"colors", &palette_type, "theme",
                        "A color for each symbol that has a rule. A short list starts over."},
    [SYMBOLS_LABELS] =
        {"labels", &labels_type, NULL,
         "Other words for the actions: `draw`, `move`, `left`, `right`, `back`, `swap`, `scale`, "
         "`color`, `save`, `restore` and `none`."},
};

typedef struct SymbolsLayer {
    Layer layer;
    const Lsystem *system;
    int deepest;
    SymbolLengths *lengths;
    SymbolSet set;
    const Token *heads[LSYSTEM_SYMBOLS]; /* the symbols that have rules */
    size_t rule_count;
    Legend legend;
} SymbolsLayer;

static Derivation string_of(const SymbolsLayer *self, int depth) {
    return (Derivation){self->system, self->lengths, self->system->axiom, depth};
}

static bool measure_strings(SymbolsLayer *self, Reader *reader) {
    const Track *depth = &self->layer.own.tracks[SYMBOLS_DEPTH];
    self->deepest = (int)clamp(ceil(track_peak(depth)), 0, LSYSTEM_DEEPEST);
    self->lengths = ARENA_NEW(reader->arena, SymbolLengths, (size_t)self->deepest + 1);
    if (!self->lengths) {
        return fail_no_memory(reader->report);
    }
    symbol_lengths_measure(self->system, self->deepest, self->lengths);
    for (int i = 0; i <= self->deepest; i++) {
        const Derivation string = string_of(self, i);
        if (derivation_length(&string) > LONGEST_STRING) {
            return FAIL(reader->report, depth->place,
                        "depth: at %d the string would be too long to count; the deepest that fits is %d",
                        self->deepest, i - 1);
        }
    }
    return true;
}

static bool prepare(Layer *layer, Reader *reader) {
    SymbolsLayer *self = (SymbolsLayer *)layer;
    const Properties *own = &layer->own;
    const Grammar *grammar = property_value(own, SYMBOLS_SYSTEM).grammar;
    const View view = (View)property_value(own, SYMBOLS_SHOW).choice;
    if (view != VIEW_STRING) {
        property_warn_unused(reader, own, SYMBOLS_REVEAL, "without `show: string`");
    }
    if (view != VIEW_ACTIONS) {
        property_warn_unused(reader, own, SYMBOLS_LABELS, "without `show: actions`");
    }
    self->system = &grammar->system;
    Font font = {&own->tracks[SYMBOLS_FONT]};
    if (!measure_strings(self, reader) || !symbol_set_create(reader, &font, self->system, &self->set)) {
        return false;
    }
    for (size_t i = 0; i < self->set.count; i++) {
        if (self->system->rules[self->set.tokens[i]->symbol].tokens) {
            self->heads[self->rule_count++] = self->set.tokens[i];
        }
    }
    return view != VIEW_ACTIONS ||
           legend_create(reader, &font, grammar, &self->set, &own->tracks[SYMBOLS_LABELS], &self->legend);
}

/* The string at one time. */
typedef struct Progress {
    Derivation string;
    double read;    /* symbols, with the one at the cursor */
    double written; /* symbols that show */
    double first_marked, end_marked;
    const Token *current; /* NULL unless the cursor is on one */
} Progress;

static Progress progress_at(const Layer *layer, double time) {
    const SymbolsLayer *self = (const SymbolsLayer *)layer;
    const int depth = (int)smaller(ceil(property_number(&layer->own, SYMBOLS_DEPTH, time)), self->deepest);
    const double cursor = property_number(&layer->own, SYMBOLS_CURSOR, time);
    const double reveal = property_number(&layer->own, SYMBOLS_REVEAL, time);
    Progress progress = {string_of(self, depth)};
    progress.written = derivation_length(&progress.string);
    progress.read = ceil(cursor * progress.written);
    if (progress.read > 0 && cursor < 1) {
        derivation_read(&progress.string, progress.read - 1, 1, &progress.current);
        progress.first_marked = progress.read - 1;
        progress.end_marked = progress.read;
    }
    if (reveal < 1) {
        const Derivation before = string_of(self, max_int(depth - 1, 0));
        const double parents = ceil(reveal * derivation_length(&before));
        progress.written = depth ? derivation_offspring(&progress.string, parents) : parents;
        progress.first_marked = depth ? derivation_offspring(&progress.string, parents - 1) : parents - 1;
        progress.end_marked = progress.written;
    }
    return progress;
}

/* What a view may fill, in stage units. */
typedef struct Room {
    Vec2 box;
    double line;
} Room;

static Cells cells_in(const SymbolSet *set, Vec2 box, double line) {
    return symbol_set_cells_in(set, vec_scale(box, 1 / line));
}

static void draw_string(const SymbolSheet *whole, const Progress *progress, Room room) {
    Excerpt excerpt;
    size_t shrinking = 0;
    while (shrinking + 1 < COUNT_OF(SHRINKINGS) &&
           !excerpt_of_whole(&excerpt, &progress->string,
                             cells_in(whole->set, room.box, room.line * SHRINKINGS[shrinking]))) {
        shrinking++;
    }
    const double line = smaller(room.line * SHRINKINGS[shrinking], room.box.y / SYMBOL_ROW_PITCH);
    const bool unwritten = progress->written == 0;
    excerpt_around(&excerpt, &progress->string, cells_in(whole->set, room.box, line),
                   unwritten ? 0 : progress->end_marked - 1);
    const SymbolSheet sheet = symbol_sheet_centered(whole, excerpt.used.columns, excerpt.used.rows, line);
    symbol_sheet_mark_places(&sheet, &excerpt, progress->first_marked, progress->end_marked);
    symbol_sheet_write(&sheet, &excerpt, progress->written);
}

/* Those of the rules that show. */
typedef struct RulePage {
    const SymbolsLayer *self;
    size_t first, end;
    Cells each; /* the most that one of them may take */
} RulePage;

/* Returns its rows. */
static int lay_out_rule(const RulePage *page, size_t index, Excerpt *excerpt) {
    const SymbolsLayer *self = page->self;
    const Derivation rule = {self->system, self->lengths, self->system->rules[self->heads[index]->symbol], 0};
    excerpt_around(excerpt, &rule, page->each, -1);
    return max_int(excerpt->used.rows, 1);
}

static Cells measure_rules(const RulePage *page) {
    Cells used = {0, 0};
    for (size_t i = page->first; i < page->end; i++) {
        Excerpt excerpt;
        used.rows += lay_out_rule(page, i, &excerpt);
        used.columns = max_int(used.columns, max_int(excerpt.used.columns, 1) + RULE_MARGIN);
    }
    return used;
}

/* Takes the largest type in which each rule has one line. In the smallest they wrap, or else are shortened,
 * or else only the page with the current one shows. Returns the height of a line. */
static double choose_rules(RulePage *page, const Token *current, Room room) {
    const size_t count = page->end;
    double line = 0;
    for (size_t i = 0; i < COUNT_OF(SHRINKINGS); i++) {
        line = room.line * SHRINKINGS[i];
        const Cells all = cells_in(&page->self->set, room.box, line);
        page->each = (Cells){max_int(all.columns - RULE_MARGIN, 0), EXCERPT_MOST_TOKENS};
        const int rows = measure_rules(page).rows;
        page->each.rows = all.rows;
        if (rows <= all.rows && (rows == (int)count || i + 1 == COUNT_OF(SHRINKINGS))) {
            return line;
        }
    }
    const size_t on_page = (size_t)page->each.rows < count ? (size_t)max_int(page->each.rows - 1, 1) : count;
    for (size_t i = 0; current && i < count; i++) {
        page->first = page->self->heads[i]->symbol == current->symbol ? i - i % on_page : page->first;
    }
    page->end = page->first + on_page < count ? page->first + on_page : count;
    page->each.rows = max_int(page->each.rows / (int)count, 1);
    return line;
}

static void draw_rules(const SymbolsLayer *self, const SymbolSheet *whole, const Token *current, Room room) {
    RulePage page = {self, 0, self->rule_count};
    const double line = choose_rules(&page, current, room);
    const Cells used = measure_rules(&page);
    const bool has_more = page.end - page.first < self->rule_count;
    SymbolSheet sheet = symbol_sheet_centered(whole, used.columns, used.rows + has_more, line);
    for (size_t i = page.first; i < page.end; i++) {
        Excerpt excerpt;
        const int rows = lay_out_rule(&page, i, &excerpt);
        if (current && current->symbol == self->heads[i]->symbol) {
            symbol_sheet_mark(&sheet, used.columns, rows);
        }
        const SymbolSheet head = symbol_sheet_from(&sheet, 0.5, 0);
        const SymbolSheet arrow = symbol_sheet_from(&head, 1, 0);
        const SymbolSheet body = symbol_sheet_from(&arrow, ARROW_CELLS, 0);
        symbol_sheet_write_token(&head, self->heads[i], 1);
        symbol_sheet_write_sign(&arrow, GLYPH_ARROW, ARROW_CELLS);
        symbol_sheet_write(&body, &excerpt, INFINITY);
        if (!excerpt.count) {
            symbol_sheet_write_sign(&body, GLYPH_EMPTY, 1);
        }
        sheet = symbol_sheet_from(&sheet, 0, rows);
    }
    if (has_more) {
        symbol_sheet_write_sign(&sheet, GLYPH_ELLIPSIS, used.columns);
    }
}

static void draw_actions(const Legend *legend, const SymbolSheet *whole, const Token *current, Room room) {
    const double rows = (double)legend->count;
    const double line = smaller(smaller(room.box.x / (legend->columns * whole->set->cell_width), room.line),
                                room.box.y / (rows * SYMBOL_ROW_PITCH));
    const SymbolSheet sheet = symbol_sheet_centered(whole, legend->columns, rows, line);
    legend_draw(legend, &sheet, current);
}

static bool paint(const Layer *layer, const Painter *painter) {
    const SymbolsLayer *self = (const SymbolsLayer *)layer;
    const Properties *own = &layer->own;
    const Room room = {property_point(own, SYMBOLS_BOX, painter->time),
                       property_number(own, SYMBOLS_SIZE, painter->time)};
    if (room.box.x <= 0 || room.box.y <= 0) {
        return true;
    }
    Color colors[LSYSTEM_SYMBOLS];
    for (size_t i = 0; i < LSYSTEM_SYMBOLS; i++) {
        colors[i] = theme_color(layer->theme, ROLE_INK);
    }
    for (size_t i = 0; i < self->rule_count; i++) {
        colors[self->heads[i]->symbol] = track_palette_item(&own->tracks[SYMBOLS_COLORS], i, painter->time);
    }
    const SymbolSheet sheet = {
        {&painter->canvas, painter_to_pixels(painter)}, &self->set, colors, layer->theme};
    const Progress progress = progress_at(layer, painter->time);
    const View view = (View)property_value(own, SYMBOLS_SHOW).choice;
    if (view == VIEW_STRING) {
        draw_string(&sheet, &progress, room);
    } else if (view == VIEW_ACTIONS) {
        draw_actions(&self->legend, &sheet, progress.current, room);
    } else if (self->rule_count) {
        draw_rules(self, &sheet, progress.current, room);
    }
    return true;
}

static double read_depth(const Layer *layer, double time) {
    return progress_at(layer, time).string.depth;
}

static double read_length(const Layer *layer, double time) {
    return progress_at(layer, time).written;
}

static double read_place(const Layer *layer, double time) {
    return progress_at(layer, time).read;
}

static const Gauge gauges[] = {
    {"depth", "Its whole depth.", read_depth},
    {"length", "How many symbols the string has so far, with those that are left out.", read_length},
    {"read", "How many the cursor has reached.", read_place},
    {NULL}};

const LayerType symbols_layer = {
    .table = GAUGED_TABLE("symbols", "An L-system in writing: its string, its rules, or what its symbols do.",
                          properties, &layer_table, gauges),
    .size = sizeof(SymbolsLayer),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
};
