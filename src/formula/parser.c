/* Recursive descent. A function that fails returns NULL or false, and the scanner remembers it. */
#include "formula/leaves.h"

static Atom *read_atom(TexParser *parser, bool alone);
static Atom *read_group(TexParser *parser, const char *closer);

static bool ends_list(const TexToken *token) {
    static const char *const ends[] = {"", "}", "&", "\\\\", "\\right", "\\end", NULL};
    return words_find(ends, token->text) >= 0;
}

/* Reports what has ended a list where `wanted` should have. */
static bool expect(TexParser *parser, const TexToken *opening, const char *wanted) {
    const TexToken found = tex_next(&parser->scanner);
    if (tex_is(&found, wanted)) {
        return !parser->scanner.failed;
    }
    if (tex_is(&found, "\\over") || tex_is(&found, "\\choose")) {
        tex_fail(&parser->scanner, found.start, "a second %s in one group; add braces", found.text);
    } else if (tex_is(&found, "&") || tex_is(&found, "\\\\")) {
        tex_fail(&parser->scanner, found.start, "\"%s\" cannot stand between \"%s\" and \"%s\"", found.text,
                 opening->text, wanted);
    } else if (*wanted) {
        tex_fail(&parser->scanner, opening->start, "this \"%s\" has no \"%s\"", opening->text, wanted);
    } else {
        tex_fail(&parser->scanner, found.start, "this \"%s\" closes nothing", found.text);
    }
    return false;
}

static Atom *read_enclosed(TexParser *parser, const TexToken *opening, const char *closer) {
    Atom *group = read_group(parser, closer);
    return group && expect(parser, opening, closer) ? group : NULL;
}

/* A group in braces, or one of a single atom. */
static Atom *read_argument(TexParser *parser, const TexToken *command) {
    const TexToken next = tex_peek(&parser->scanner);
    if (ends_list(&next) || tex_is(&next, "^") || tex_is(&next, "_")) {
        return tex_fail(&parser->scanner, command->start, "%s lacks an argument", command->text);
    }
    if (tex_is(&next, "{")) {
        return read_atom(parser, true);
    }
    Atom *group = tex_new_atom(parser, MATH_GROUP);
    if (group) {
        group->first = read_atom(parser, true);
    }
    return parser->scanner.failed ? NULL : group;
}

/* NULL where there is none, too. */
static Atom *read_option(TexParser *parser) {
    const TexToken next = tex_peek(&parser->scanner);
    return tex_take(&parser->scanner, "[") ? read_enclosed(parser, &next, "]") : NULL;
}

static Atom *last_of(Atom *list) {
    while (list && list->next) {
        list = list->next;
    }
    return list;
}

/* Primes are a superscript, which one after them joins. */
static void read_primes(TexParser *parser, Atom *base) {
    base->superscript = tex_new_atom(parser, MATH_GROUP);
    Atom **end = base->superscript ? &base->superscript->first : NULL;
    while (end && (tex_take(&parser->scanner, "'") || tex_take(&parser->scanner, "’"))) {
        *end = tex_new_symbol(parser, "′", ATOM_ORDINARY);
        end = *end ? &(*end)->next : NULL;
    }
    const TexToken next = tex_peek(&parser->scanner);
    if (end && tex_take(&parser->scanner, "^")) {
        *end = read_argument(parser, &next);
    }
}

static bool is_prime(const TexToken *token) {
    return tex_is(token, "'") || tex_is(token, "’");
}

static bool starts_script(const TexToken *token) {
    return tex_is(token, "^") || tex_is(token, "_") || is_prime(token);
}

static void read_scripts(TexParser *parser, Atom *base) {
    while (!parser->scanner.failed) {
        const TexToken token = tex_peek(&parser->scanner);
        Atom **script = tex_is(&token, "_") ? &base->subscript : &base->superscript;
        if (tex_take(&parser->scanner, "\\limits") || tex_take(&parser->scanner, "\\nolimits")) {
            base->limits = tex_is(&token, "\\limits") ? LIMITS_ALWAYS : LIMITS_NEVER;
        } else if (!starts_script(&token)) {
            return;
        } else if (*script) {
            tex_fail(&parser->scanner, token.start, "a second %s on one symbol; group them with braces",
                     tex_is(&token, "_") ? "subscript" : "superscript");
        } else if (is_prime(&token)) {
            read_primes(parser, base);
        } else {
            tex_next(&parser->scanner);
            *script = read_argument(parser, &token);
        }
    }
}

/* NULL where it is empty, too. `closer` ends it as well as what ends every list. */
static Atom *read_list(TexParser *parser, const char *closer) {
    Atom *first = NULL;
    for (Atom **end = &first; !parser->scanner.failed;) {
        const TexToken token = tex_peek(&parser->scanner);
        if (ends_list(&token) || tex_is(&token, closer) || tex_is(&token, "\\over") ||
            tex_is(&token, "\\choose")) {
            break;
        }
        *end = starts_script(&token) ? tex_new_atom(parser, MATH_GROUP) : read_atom(parser, false);
        Atom *last = last_of(*end);
        if (last && last->class != ATOM_NONE) {
            read_scripts(parser, last);
        }
        end = last ? &last->next : end;
    }
    return first;
}

static Atom *group_of(TexParser *parser, Atom *list) {
    Atom *group = tex_new_atom(parser, MATH_GROUP);
    if (group) {
        group->first = list;
    }
    return group;
}

static Atom *read_group(TexParser *parser, const char *closer) {
    const TexScope outer = parser->scope;
    Atom *group = group_of(parser, read_list(parser, closer));
    const bool over = tex_take(&parser->scanner, "\\over");
    if (over || tex_take(&parser->scanner, "\\choose")) {
        Atom *fraction = tex_new_atom(parser, over ? MATH_FRACTION : MATH_BINOMIAL);
        if (fraction) {
            fraction->first = group;
            fraction->second = group_of(parser, read_list(parser, closer));
        }
        group = group_of(parser, fraction);
    }
    parser->scope = outer;
    return parser->scanner.failed ? NULL : group;
}

static void read_cells(TexParser *parser, MathTable *table, TableRow *row, size_t most) {
    size_t count = 0;
    for (Atom **end = &row->cells; end && (!count || tex_take(&parser->scanner, "&")); count++) {
        *end = count < most ? read_group(parser, "")
                            : tex_fail(&parser->scanner, parser->scanner.at - 1,
                                       "this row has more than %zu cells", most);
        end = *end ? &(*end)->next : NULL;
    }
    table->column_count = MAX(count, table->column_count);
}

/* After \\, as in \\[2pt]. Any other bracket belongs to the next row. */
static double read_row_space(TexScanner *scanner) {
    double space = 0;
    const char *end = *scanner->at == '[' ? tex_scan_length(scanner->at + 1, &space) : NULL;
    if (!end || *end != ']') {
        return 0;
    }
    scanner->at = end + 1;
    return space;
}

static bool read_rows(TexParser *parser, MathTable *table) {
    const size_t most_cells = table->column_count ? table->column_count : MOST_TABLE_COLUMNS;
    TexScanner *scanner = &parser->scanner;
    for (bool more = true; more && !scanner->failed;) {
        TableRow *row = &table->rows[table->row_count];
        while (tex_take(scanner, "\\hline")) {
            row->ruled = true;
        }
        const TexToken next = tex_peek(scanner);
        if (table->row_count && (tex_is(&next, "\\end") || tex_is(&next, ""))) {
            break;
        }
        if (table->row_count == MOST_TABLE_ROWS) {
            tex_fail(scanner, next.start, "more than the limit of %d rows", MOST_TABLE_ROWS);
            break;
        }
        read_cells(parser, table, row, most_cells);
        table->row_count++;
        more = tex_take(scanner, "\\\\");
        row->space_after = more ? read_row_space(scanner) : 0;
    }
    return !scanner->failed;
}

static Atom *read_environment(TexParser *parser, const TexToken *command, Atom *atom) {
    TexScanner *scanner = &parser->scanner;
    const char *name = tex_take_braced(scanner, parser->arena, command);
    const TexEnvironment *environment = name ? tex_environment_find(name) : NULL;
    if (!environment) {
        const char *near = name ? tex_environment_suggest(name) : NULL;
        return tex_fail(scanner, command->start, "unknown environment \"%.40s\"%s%s%s", name ? name : "",
                        near ? "; did you mean \"" : "", near ? near : "", near ? "\"?" : "");
    }
    MathTable *table = ARENA_NEW(parser->arena, MathTable, 1);
    if (!table) {
        return tex_fail_no_memory(scanner);
    }
    table->style = *environment->style;
    atom->table = table;
    if ((!table->style.alignments && !tex_read_columns(parser, command, table)) ||
        !read_rows(parser, table) || !expect(parser, command, "\\end")) {
        return NULL;
    }
    const char *ended = tex_take_braced(scanner, parser->arena, &(TexToken){"\\end", scanner->at});
    if (!ended || !string_equals(name, ended)) {
        return tex_fail(scanner, command->start, "\\begin{%s} is closed by \\end{%.40s}", name,
                        ended ? ended : "");
    }
    Atom *fence = environment->opening ? tex_new_atom(parser, MATH_FENCE) : NULL;
    if (fence) {
        *fence = (Atom){MATH_FENCE,
                        ATOM_INNER,
                        .character = environment->opening,
                        .closing = environment->closing,
                        .first = atom,
                        .color = atom->color,
                        .part = atom->part};
    }
    return fence ? fence : atom;
}

static Atom *read_fence(TexParser *parser, const TexToken *command, Atom *atom) {
    const Atom *inside = tex_read_delimiter(parser, command, &atom->character)
                             ? read_enclosed(parser, command, "\\right")
                             : NULL;
    atom->first = inside ? inside->first : NULL;
    return inside && tex_read_delimiter(parser, &(TexToken){"\\right", parser->scanner.at}, &atom->closing)
               ? atom
               : NULL;
}

/* It is spaced as its base would be. */
static Atom *read_labeled(TexParser *parser, const TexToken *command, Atom **label, Atom *atom) {
    *label = read_argument(parser, command);
    atom->first = read_argument(parser, command);
    const Atom *base = atom->first ? atom->first->first : NULL;
    if (base && !base->next && (base->class == ATOM_BINARY || base->class == ATOM_RELATION)) {
        atom->class = base->class;
    }
    return atom;
}

/* Colored atoms join the list around them, so that color changes no spacing. */
static Atom *read_restyled(TexParser *parser, const TexToken *token, const TexCommand *command) {
    const TexScope outer = parser->scope;
    const bool colored = command->syntax == TAKES_COLORED;
    parser->scope.alphabet = colored ? outer.alphabet : command->alphabet;
    Atom *group = !colored || tex_read_color(parser, token) ? read_argument(parser, token) : NULL;
    parser->scope = outer;
    return colored && group && group->first ? group->first : group;
}

static Atom *read_modulus(TexParser *parser, const TexToken *command, Atom *atom) {
    Atom *const parts[] = {tex_new_atom(parser, MATH_SPACE), tex_new_symbol(parser, "(mod ", ATOM_OPEN),
                           read_argument(parser, command), tex_new_symbol(parser, ")", ATOM_CLOSE)};
    Atom **end = &atom->first;
    for (size_t i = 0; i < COUNT_OF(parts) && parts[i]; i++) {
        parts[i]->length = i ? 0 : 1;
        *end = parts[i];
        end = &parts[i]->next;
    }
    return atom;
}

static Atom *read_arguments(TexParser *parser, const TexToken *token, Syntax syntax, Atom *atom) {
    Atom *option = syntax == TAKES_ROOT || syntax == TAKES_LABELS ? read_option(parser) : NULL;
    Atom *argument = read_argument(parser, token);
    if (syntax == TAKES_LABELS) {
        atom->superscript = argument;
        atom->subscript = option;
    } else {
        atom->first = argument;
        atom->second = syntax == TAKES_TWO ? read_argument(parser, token) : option;
    }
    return atom;
}

static Atom *read_command(TexParser *parser, const TexToken *token, const TexCommand *command, Atom *atom) {
    switch (command->syntax) {
    case TAKES_NOTHING:
        return atom;
    case TAKES_OVERSET:
        return read_labeled(parser, token, &atom->superscript, atom);
    case TAKES_UNDERSET:
        return read_labeled(parser, token, &atom->subscript, atom);
    case TAKES_DELIMITER:
        return tex_read_delimiter(parser, token, &atom->character) ? atom : NULL;
    case TAKES_FENCE:
        return read_fence(parser, token, atom);
    case TAKES_ENVIRONMENT:
        return read_environment(parser, token, atom);
    case TAKES_LETTERS:
    case TAKES_COLORED:
        return read_restyled(parser, token, command);
    case TAKES_COLOR:
        return tex_read_color(parser, token) ? atom : NULL;
    case TAKES_TEXT:
        return tex_read_text(parser, token, command->face, atom);
    case TAKES_NAME:
        return tex_read_name(parser, token, atom);
    case TAKES_FIELD:
        return tex_read_field(parser, token, atom);
    case TAKES_LENGTH:
        return tex_read_length(parser, token, atom);
    case TAKES_RELATION:
        return tex_read_negated(parser, token, atom);
    case TAKES_MODULUS:
        return read_modulus(parser, token, atom);
    case TAKES_PAUSE:
        parser->tree->part_count++;
        return atom;
    default:
        return read_arguments(parser, token, command->syntax, atom);
    }
}

static Atom *start_command(TexParser *parser, const TexToken *token, const TexCommand *command) {
    Atom *atom = tex_new_atom(parser, command->kind);
    if (!atom) {
        return NULL;
    }
    atom->class = command->class;
    atom->limits = command->limits;
    atom->size = command->size;
    atom->character = command->character;
    atom->length = command->length;
    return read_command(parser, token, command, atom);
}

/* It may return a list. */
static Atom *read_atom(TexParser *parser, bool alone) {
    const TexToken token = tex_next(&parser->scanner);
    const TexCommand *command = tex_command_find(token.text);
    if (!command && !tex_is(&token, "{")) {
        return tex_read_symbol(parser, &token, alone);
    }
    if (parser->scope.depth == DEEPEST_TEX) {
        return tex_fail(&parser->scanner, token.start, "nested deeper than the limit of %d levels",
                        DEEPEST_TEX);
    }
    parser->scope.depth++;
    Atom *atom = command ? start_command(parser, &token, command) : read_enclosed(parser, &token, "}");
    parser->scope.depth--;
    return parser->scanner.failed ? NULL : atom;
}

/* Rows and cells outside any environment are aligned, or centered if there is no &. */
static Atom *read_whole(TexParser *parser) {
    MathTable *table = ARENA_NEW(parser->arena, MathTable, 1);
    Atom *atom = table ? tex_new_atom(parser, MATH_TABLE) : tex_fail_no_memory(&parser->scanner);
    if (!atom || !table || !read_rows(parser, table) || !expect(parser, &(TexToken){0}, "")) {
        return NULL;
    }
    table->style = *tex_environment_find(table->column_count > 1 ? "aligned" : "gathered")->style;
    atom->table = table;
    return table->row_count == 1 && table->column_count == 1 ? table->rows[0].cells : atom;
}

const MathTree *tex_parse(Arena *arena, const TexSource *source, Report *report) {
    TexParser parser = {
        {source->text, source->text, report, source->place}, arena, source, ARENA_NEW(arena, MathTree, 1)};
    if (!parser.tree) {
        return tex_fail_no_memory(&parser.scanner);
    }
    parser.tree->part_count = 1;
    parser.tree->root = tex_check_source(&parser) ? read_whole(&parser) : NULL;
    return parser.tree->root ? parser.tree : NULL;
}
