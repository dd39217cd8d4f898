#include "formula/layout.h"

#include "formula/constructs.h"
#include "formula/grid.h"
#include "formula/marks.h"
#include "formula/stretch.h"
#include "formula/words.h"

/* How much longer than its labels an arrow is, in ems. */
static const double ARROW_MARGIN = 0.8;

static MathBox set_atom(MathStyle style, const Atom *atom, double fence);

/* The TeXbook's table, in eighteenths of an em. Scripts leave out the spaces that are negative here. */
static double space_between(MathStyle style, AtomClass left, AtomClass right) {
    static const int spaces[ATOM_NONE][ATOM_NONE] = {[ATOM_ORDINARY] = {0, 3, -4, -5, 0, 0, 0, -3},
                                                     [ATOM_OPERATOR] = {3, 3, 0, -5, 0, 0, 0, -3},
                                                     [ATOM_BINARY] = {-4, -4, 0, 0, -4, 0, 0, -4},
                                                     [ATOM_RELATION] = {-5, -5, 0, 0, -5, 0, 0, -5},
                                                     [ATOM_OPEN] = {0, 0, 0, 0, 0, 0, 0, 0},
                                                     [ATOM_CLOSE] = {0, 3, -4, -5, 0, 0, 0, -3},
                                                     [ATOM_PUNCTUATION] = {-3, -3, 0, -3, -3, -3, -3, -3},
                                                     [ATOM_INNER] = {-3, 3, -4, -5, -3, 0, -3, -3}};
    const int space = left == ATOM_NONE ? 0 : spaces[left][right];
    return space < 0 && style.size >= SIZE_SCRIPT ? 0 : fabs(space / 18.0) * style_scale(style);
}

/* A sign such as minus is binary only between two operands. */
static AtomClass class_in_list(const Atom *atom, AtomClass before) {
    if (atom->class != ATOM_BINARY) {
        return atom->class;
    }
    const Atom *next = atom->next;
    while (next && next->class == ATOM_NONE) {
        next = next->next;
    }
    const bool follows = before == ATOM_ORDINARY || before == ATOM_CLOSE || before == ATOM_INNER;
    const bool precedes =
        next && next->class != ATOM_RELATION && next->class != ATOM_CLOSE && next->class != ATOM_PUNCTUATION;
    return follows && precedes ? ATOM_BINARY : ATOM_ORDINARY;
}

static bool is_middle(const Atom *atom) {
    return atom->kind == MATH_DELIMITER && atom->length == 0;
}

/* A list whose atoms are set, but for each \middle, which waits for the height of the rest. */
typedef struct Item {
    const Atom *atom;
    MathStyle style;
    MathBox box;
} Item;

static Item *set_items(MathStyle style, const Atom *list, size_t *count, MathBox *extent) {
    *count = 0;
    for (const Atom *atom = list; atom; atom = atom->next) {
        ++*count;
    }
    Item *items = ARENA_NEW(style.job->arena, Item, *count);
    style.job->failed |= !items;
    *count = 0;
    for (const Atom *atom = list; items && atom; atom = atom->next) {
        style.size = atom->kind == MATH_STYLE ? atom->size : style.size;
        const MathBox box = is_middle(atom) ? (MathBox){0} : set_atom(style, atom, 0);
        items[(*count)++] = (Item){atom, style, box};
        extent->height = larger(box.height, extent->height);
        extent->depth = larger(box.depth, extent->depth);
    }
    return items;
}

/* `before` is the class of what it follows, or ATOM_NONE. */
static MathBox set_list(MathStyle style, const Atom *list, AtomClass before) {
    MathBox row = {0};
    size_t count = 0;
    const Item *items = set_items(style, list, &count, &row);
    if (count == 1 && before == ATOM_NONE && !is_middle(items->atom)) {
        return items->box;
    }
    const double fence = math_delimiter_height(style, row);
    for (size_t i = 0; i < count; i++) {
        const Item *item = &items[i];
        const AtomClass class = class_in_list(item->atom, before);
        if (class != ATOM_NONE) {
            row.width += space_between(item->style, before, class);
            before = class;
        }
        math_box_append(&row, is_middle(item->atom) ? set_atom(item->style, item->atom, fence) : item->box);
    }
    return row;
}

static MathBox set_fence(MathStyle style, const Atom *atom) {
    const MathBox inside = set_list(style, atom->first, ATOM_OPEN);
    const double height = math_delimiter_height(style, inside);
    MathBox box = {0};
    math_box_append(&box, math_delimiter(style, atom->character, height));
    math_box_append(&box, inside);
    math_box_append(&box, math_delimiter(style, atom->closing, height));
    return box;
}

static MathBox set_fraction(MathStyle style, const Atom *atom) {
    style.size = atom->size == SIZE_INHERITED ? style.size : atom->size;
    const MathBox top = set_atom(style_of_numerator(style), atom->first, 0);
    const MathBox bottom = set_atom(style_cramped(style_of_numerator(style)), atom->second, 0);
    return (atom->kind == MATH_FRACTION ? math_fraction : math_binomial)(style, top, bottom);
}

static MathBox set_root(MathStyle style, const Atom *atom) {
    const MathBox degree =
        atom->second ? set_atom(style_of_script(style_of_script(style)), atom->second, 0) : (MathBox){0};
    return math_root(style, set_atom(style_cramped(style), atom->first, 0), atom->second ? &degree : NULL);
}

static MathBox set_table(MathStyle style, const MathTable *table) {
    MathBox *cells = ARENA_NEW(style.job->arena, MathBox, table->row_count * table->column_count);
    if (!cells) {
        style.job->failed = true;
        return (MathBox){0};
    }
    MathStyle inner = style;
    inner.size = style.size >= SIZE_SCRIPT ? MAX(style.size, table->style.size) : table->style.size;
    inner.cramped = false;
    for (size_t row = 0; row < table->row_count; row++) {
        size_t column = 0;
        for (const Atom *cell = table->rows[row].cells; cell; cell = cell->next, column++) {
            const bool right_side = table->style.paired && column % 2;
            cells[row * table->column_count + column] =
                set_list(inner, cell->first, right_side ? ATOM_ORDINARY : ATOM_NONE);
        }
    }
    return math_grid(style, table, cells);
}

/* Without its scripts. `span` is the size that a \middle or an arrow grows to. */
static MathBox set_nucleus(MathStyle style, const Atom *atom, double span) {
    switch (atom->kind) {
    case MATH_GROUP:
        return set_list(style, atom->first, ATOM_NONE);
    case MATH_SYMBOL:
        return math_set_symbol(style);
    case MATH_LARGE:
        return math_large_operator(style, atom->character);
    case MATH_TEXT:
        return math_set_text(style);
    case MATH_VALUE:
        return math_set_value(style);
    case MATH_SPACE:
    case MATH_STYLE:
        return (MathBox){.width = atom->length * style_scale(style)};
    case MATH_FRACTION:
    case MATH_BINOMIAL:
        return set_fraction(style, atom);
    case MATH_ROOT:
        return set_root(style, atom);
    case MATH_FENCE:
        return set_fence(style, atom);
    case MATH_DELIMITER:
        return math_delimiter(style, atom->character,
                              is_middle(atom) ? span : atom->length * style_scale(style));
    case MATH_ARROW:
        return math_stretch_wide(style, atom->character, span);
    case MATH_TABLE:
        return set_table(style, atom->table);
    case MATH_ACCENT:
    case MATH_WIDE:
    case MATH_OVER:
        return math_mark(style, set_atom(style_cramped(style), atom->first, 0));
    default:
        return math_mark(style, set_atom(style, atom->first, 0));
    }
}

static MathBox set_atom(MathStyle style, const Atom *atom, double fence) {
    style.atom = atom;
    const MathStyle small = style_of_script(style);
    const MathBox lower = atom->subscript ? set_atom(style_cramped(small), atom->subscript, 0) : (MathBox){0};
    const MathBox upper = atom->superscript ? set_atom(small, atom->superscript, 0) : (MathBox){0};
    const double arrow = larger(lower.width, upper.width) + ARROW_MARGIN * style_scale(style);
    const MathBox base = set_nucleus(style, atom, atom->kind == MATH_ARROW ? arrow : fence);
    if (!atom->subscript && !atom->superscript) {
        return base;
    }
    const bool stacked =
        atom->limits == LIMITS_ALWAYS || (atom->limits == LIMITS_IN_DISPLAY && style.size == SIZE_DISPLAY);
    return (stacked ? math_limits : math_scripts)(style, base, atom->subscript ? &lower : NULL,
                                                  atom->superscript ? &upper : NULL);
}

bool formula_lay_out(Arena *arena, const MathFont *font, const MathTree *tree, const char *const *numbers,
                     Formula *formula) {
    MathJob job = {arena, font, numbers};
    const MathBox box = set_atom((MathStyle){&job, SIZE_DISPLAY}, tree->root, 0);
    size_t count = 0;
    for (const MathPiece *piece = box.first; piece; piece = piece->next) {
        count++;
    }
    MathPiece *pieces = ARENA_NEW(arena, MathPiece, count);
    if (!pieces || job.failed) {
        return false;
    }
    const Box extent =
        box_include((Box){{0, -box.depth}, {0, -box.depth}}, (Vec2){math_box_full_width(box), box.height});
    *formula = (Formula){pieces, count, extent, tree->part_count};
    for (const MathPiece *piece = box.first; piece; piece = piece->next) {
        *pieces++ = *piece;
    }
    return true;
}
