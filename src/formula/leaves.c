#include "formula/leaves.h"

#include "formula/symbols.h"

enum { LONGEST_CHARACTER = 4, NEGATING_SLASH = 0x338 };

static const double WORD_SPACE = 1.0 / 3;
static const char DIGITS[] = "0123456789";

Atom *tex_new_atom(TexParser *parser, AtomKind kind) {
    if (++parser->atom_count > MOST_ATOMS) {
        return tex_fail(&parser->scanner, parser->scanner.at, "more than the limit of %d symbols and groups",
                        MOST_ATOMS);
    }
    Atom *atom = ARENA_NEW(parser->arena, Atom, 1);
    if (!atom) {
        return tex_fail_no_memory(&parser->scanner);
    }
    *atom = (Atom){kind, .size = SIZE_INHERITED, .color = parser->scope.color,
                   .part = parser->tree->part_count - 1};
    return atom;
}

Atom *tex_new_symbol(TexParser *parser, const char *text, AtomClass class) {
    Atom *atom = tex_new_atom(parser, MATH_SYMBOL);
    if (atom) {
        atom->text = text;
        atom->class = class;
    }
    return atom;
}

static Atom *shape_words(TexParser *parser, const char *words, TextFace face, Atom *atom) {
    ShapedText *shaped = ARENA_NEW(parser->arena, ShapedText, 1);
    if (!shaped) {
        return tex_fail_no_memory(&parser->scanner);
    }
    const double unbounded = 1e6;
    const Typesetting typesetting = {.text = words,
                                     .typeface = &parser->source->font->faces[face],
                                     .width = unbounded,
                                     .height = unbounded,
                                     .line_spacing = 1,
                                     .place = parser->source->place};
    atom->kind = MATH_TEXT;
    atom->text = words;
    atom->shaped = shaped;
    parser->scanner.failed |=
        !shaped_text_create(parser->arena, &typesetting, shaped, parser->scanner.report);
    return parser->scanner.failed ? NULL : atom;
}

/* What the math font lacks comes from other fonts. */
static Atom *spell(TexParser *parser, const char *text, size_t length, Alphabet alphabet, Atom *atom) {
    char *spelled = ARENA_NEW(parser->arena, char, LONGEST_CHARACTER *length + 1);
    if (!spelled) {
        return tex_fail_no_memory(&parser->scanner);
    }
    bool lacking = false;
    char *end = spelled;
    for (const char *at = text; at < text + length; at = g_utf8_next_char(at)) {
        const gunichar letter = alphabet_letter(alphabet, g_utf8_get_char(at));
        lacking |= !math_font_glyph(parser->source->font, letter, 0);
        end += g_unichar_to_utf8(letter, end);
    }
    atom->text = spelled;
    atom->character = g_utf8_get_char(spelled);
    return lacking ? shape_words(parser, spelled, FACE_REGULAR, atom) : atom;
}

static Atom *fail_unknown(TexParser *parser, const TexToken *token) {
    const char *near = tex_command_suggest(token->text);
    if (near && string_equals(near, token->text)) {
        return tex_fail(&parser->scanner, token->start, "%s cannot stand here", near);
    }
    return near && token->text[1]
               ? tex_fail(&parser->scanner, token->start, "unknown command \"%s\"; did you mean \"%s\"?",
                          token->text, near)
               : tex_fail(&parser->scanner, token->start, "unknown command \"%s\"", token->text);
}

/* As in amsmath, \dots rises before a sign such as +. */
static bool comes_before_operation(const TexParser *parser) {
    const TexToken next = tex_peek(&parser->scanner);
    Atom atom = {0};
    return tex_symbol_find(next.text, &atom) && (atom.class == ATOM_BINARY || atom.class == ATOM_RELATION);
}

static const char *end_of_number(const char *start) {
    const char *end = start + strspn(start, DIGITS);
    return *end == '.' && g_ascii_isdigit(end[1]) ? end + 1 + strspn(end + 1, DIGITS) : end;
}

Atom *tex_read_symbol(TexParser *parser, const TexToken *token, bool alone) {
    Atom *atom = tex_new_symbol(parser, token->text, ATOM_ORDINARY);
    if (!atom) {
        return NULL;
    }
    if (!alone && g_ascii_isdigit(token->text[0])) {
        parser->scanner.at = end_of_number(token->start);
        return spell(parser, token->start, (size_t)(parser->scanner.at - token->start),
                     parser->scope.alphabet, atom);
    }
    const bool raised = tex_is(token, "\\dots") && comes_before_operation(parser);
    if (!tex_symbol_find(raised ? "\\cdots" : token->text, atom) && tex_is_command(token)) {
        return fail_unknown(parser, token);
    }
    return spell(parser, atom->text, strlen(atom->text),
                 atom->class == ATOM_ORDINARY ? parser->scope.alphabet : ALPHABET_UPRIGHT, atom);
}

bool tex_read_delimiter(TexParser *parser, const TexToken *command, gunichar *delimiter) {
    const TexToken token = tex_next(&parser->scanner);
    if (tex_is(&token, "{") || tex_is(&token, "}") || !tex_delimiter_find(token.text, delimiter)) {
        tex_fail(&parser->scanner, command->start,
                 "%s needs a bracket after it, such as ( [ \\{ | or . for none", command->text);
    }
    return !parser->scanner.failed;
}

bool tex_read_color(TexParser *parser, const TexToken *command) {
    char *name = tex_take_braced(&parser->scanner, parser->arena, command);
    Color *color = ARENA_NEW(parser->arena, Color, 1);
    if (!color) {
        tex_fail_no_memory(&parser->scanner);
    } else if (name && !*g_strstrip(name)) {
        tex_fail(&parser->scanner, command->start, "%s needs a color", command->text);
    } else if (name) {
        const TexSource *source = parser->source;
        parser->scanner.failed |= !source->find_color(source->user, name, source->place, color);
    }
    parser->scope.color = color;
    return !parser->scanner.failed;
}

/* Drops braces and the backslashes of signs, and makes one space of many. */
static bool unescape_words(TexParser *parser, const TexToken *command, char *words) {
    char *end = words;
    for (const char *at = words; *at; at++) {
        if (*at == '$' || (*at == '\\' && !strchr("%$&#_{} ,;", at[1]))) {
            tex_fail(&parser->scanner, command->start,
                     "%s holds only words; close it before a command or a $", command->text);
            return false;
        }
        const bool escaped = *at == '\\';
        at += escaped;
        if (ascii_is_space(*at) || *at == '~' || (escaped && strchr(",;", *at))) {
            end -= end > words && end[-1] == ' ';
            *end++ = ' ';
        } else if (escaped || !strchr("{}", *at)) {
            *end++ = *at;
        }
    }
    *end = '\0';
    return true;
}

/* A group of the words between two spaces, since those at the ends must count whatever the script. */
Atom *tex_read_text(TexParser *parser, const TexToken *command, TextFace face, Atom *atom) {
    char *words = tex_take_braced(&parser->scanner, parser->arena, command);
    Atom *before = tex_new_atom(parser, MATH_SPACE);
    Atom *text = tex_new_atom(parser, MATH_TEXT);
    Atom *after = tex_new_atom(parser, MATH_SPACE);
    if (!words || !before || !text || !after || !unescape_words(parser, command, words)) {
        return NULL;
    }
    before->length = words[0] == ' ' ? WORD_SPACE : 0;
    after->length = strlen(words) > 1 && g_str_has_suffix(words, " ") ? WORD_SPACE : 0;
    atom->first = before;
    before->next = text;
    text->next = after;
    return shape_words(parser, g_strstrip(words), face, text) ? atom : NULL;
}

Atom *tex_read_name(TexParser *parser, const TexToken *command, Atom *atom) {
    atom->limits = tex_take(&parser->scanner, "*") ? LIMITS_IN_DISPLAY : LIMITS_NEVER;
    char *name = tex_take_braced(&parser->scanner, parser->arena, command);
    return name && unescape_words(parser, command, name)
               ? spell(parser, name, strlen(name), ALPHABET_UPRIGHT, atom)
               : NULL;
}

Atom *tex_read_field(TexParser *parser, const TexToken *command, Atom *atom) {
    const char *start = tex_peek(&parser->scanner).start;
    const char *inside = tex_take_braced(&parser->scanner, parser->arena, command);
    MathTree *tree = parser->tree;
    if (!inside || !*inside || strpbrk(inside, "{}\\")) {
        return tex_fail(&parser->scanner, command->start,
                        "write \\value{name}, \\value{name:2} or \\value{name:1%%}");
    }
    if (tree->field_count == MOST_LIVE_NUMBERS) {
        return tex_fail(&parser->scanner, command->start, "more than the limit of %d values",
                        MOST_LIVE_NUMBERS);
    }
    atom->text = arena_copy_text(parser->arena, start, (size_t)(parser->scanner.at - start));
    atom->index = tree->field_count;
    tree->fields[tree->field_count++] = atom->text;
    return atom->text ? atom : tex_fail_no_memory(&parser->scanner);
}

Atom *tex_read_length(TexParser *parser, const TexToken *command, Atom *atom) {
    const char *text = tex_take_braced(&parser->scanner, parser->arena, command);
    const char *end = text ? tex_scan_length(text, &atom->length) : NULL;
    return end && !*end ? atom
                        : tex_fail(&parser->scanner, command->start,
                                   "%s needs a length of up to 100em, such as {2em} or {5mm}", command->text);
}

Atom *tex_read_negated(TexParser *parser, const TexToken *command, Atom *atom) {
    const TexToken token = tex_next(&parser->scanner);
    gunichar negated = 0;
    if (!tex_symbol_find(token.text, atom) ||
        !g_unichar_compose(g_utf8_get_char(atom->text), NEGATING_SLASH, &negated)) {
        return tex_fail(
            &parser->scanner, command->start,
            "\\not needs a relation such as = or \\in after it; \\cancel{...} strikes out anything");
    }
    char text[LONGEST_TOKEN];
    return spell(parser, text, (size_t)g_unichar_to_utf8(negated, text), ALPHABET_UPRIGHT, atom);
}

bool tex_read_columns(TexParser *parser, const TexToken *command, MathTable *table) {
    const TexToken named = {"an array", command->start};
    char *columns = tex_take_braced(&parser->scanner, parser->arena, &named);
    size_t count = 0;
    bool known = columns != NULL;
    for (const char *at = columns; known && *at; at++) {
        if (strchr("lcr", *at) && count < MOST_TABLE_COLUMNS) {
            columns[count++] = *at;
        } else {
            table->ruled_column[count] |= *at == '|';
            known = *at == '|' || ascii_is_space(*at);
        }
    }
    if (!known || !count) {
        tex_fail(&parser->scanner, command->start,
                 "an array has up to %d columns, written with l, c, r and |", MOST_TABLE_COLUMNS);
        return false;
    }
    columns[count] = '\0';
    table->style.alignments = columns;
    table->column_count = count;
    return true;
}

/* In double quotes, YAML reads the start of \frac, \times or \neq as a control character. */
static bool was_command(const char *at) {
    if (*at != '\t' && *at != '\n' && *at != '\r') {
        return g_ascii_iscntrl(*at);
    }
    char name[LONGEST_TOKEN + 1] = {'\\', "tnr"[strcspn("\t\n\r", (char[]){*at, 0})]};
    size_t length = 2;
    for (; length < LONGEST_TOKEN && g_ascii_isalpha(at[length - 1]); length++) {
        name[length] = at[length - 1];
    }
    // A new line may well start with e or u.
    return (*at != '\n' || length > 3) &&
           (tex_command_find(name) || tex_symbol_find(name, &(Atom){0}) || string_equals(name, "\\right"));
}

bool tex_check_source(TexParser *parser) {
    TexScanner *scanner = &parser->scanner;
    if (strlen(scanner->source) > LONGEST_TEX) {
        return FAIL(scanner->report, scanner->place, "tex: longer than the limit of %d bytes", LONGEST_TEX);
    }
    if (!g_utf8_validate(scanner->source, -1, NULL)) {
        return FAIL(scanner->report, scanner->place, "tex: this is not UTF-8");
    }
    for (const char *at = scanner->source; *at && !scanner->failed; at++) {
        if (was_command(at)) {
            tex_fail(scanner, at,
                     "a control character; in double quotes YAML takes a backslash for an escape, "
                     "so use single quotes or none");
        }
    }
    return !scanner->failed;
}
