#include "formula/commands.h"

#include "formula/symbols.h"

#define SPACE(name, ems) \
    { name, TAKES_NOTHING, MATH_SPACE, ATOM_NONE, .length = (ems) }
#define STYLE(name, to) \
    { name, TAKES_NOTHING, MATH_STYLE, ATOM_NONE, .size = (to) }
#define MARK(name, kind, sign) \
    { name, TAKES_ONE, kind, .character = (sign) }
#define LETTERS(name, of) \
    { name, TAKES_LETTERS, .alphabet = (of) }
#define SIZED(name, class, ems) \
    { name, TAKES_DELIMITER, MATH_DELIMITER, class, .length = (ems) }
#define BIG(name, ems)                                                                                  \
    SIZED(name, ATOM_ORDINARY, ems), SIZED(name "l", ATOM_OPEN, ems), SIZED(name "r", ATOM_CLOSE, ems), \
        SIZED(name "m", ATOM_RELATION, ems)

static const TexCommand commands[] = {
    {"\\frac", TAKES_TWO, MATH_FRACTION, .size = SIZE_INHERITED},
    {"\\dfrac", TAKES_TWO, MATH_FRACTION, .size = SIZE_DISPLAY},
    {"\\cfrac", TAKES_TWO, MATH_FRACTION, .size = SIZE_DISPLAY},
    {"\\tfrac", TAKES_TWO, MATH_FRACTION, .size = SIZE_TEXT},
    {"\\binom", TAKES_TWO, MATH_BINOMIAL, .size = SIZE_INHERITED},
    {"\\dbinom", TAKES_TWO, MATH_BINOMIAL, .size = SIZE_DISPLAY},
    {"\\tbinom", TAKES_TWO, MATH_BINOMIAL, .size = SIZE_TEXT},
    {"\\sqrt", TAKES_ROOT, MATH_ROOT},
    {"\\left", TAKES_FENCE, MATH_FENCE, ATOM_INNER},
    SIZED("\\middle", ATOM_ORDINARY, 0),
    BIG("\\big", 1.19),
    BIG("\\Big", 1.79),
    BIG("\\bigg", 2.39),
    BIG("\\Bigg", 2.99),
    {"\\begin", TAKES_ENVIRONMENT, MATH_TABLE},
    MARK("\\hat", MATH_ACCENT, 0x302),
    MARK("\\tilde", MATH_ACCENT, 0x303),
    MARK("\\bar", MATH_ACCENT, 0x304),
    MARK("\\vec", MATH_ACCENT, 0x20D7),
    MARK("\\dot", MATH_ACCENT, 0x307),
    MARK("\\ddot", MATH_ACCENT, 0x308),
    MARK("\\grave", MATH_ACCENT, 0x300),
    MARK("\\acute", MATH_ACCENT, 0x301),
    MARK("\\breve", MATH_ACCENT, 0x306),
    MARK("\\check", MATH_ACCENT, 0x30C),
    MARK("\\widehat", MATH_WIDE, 0x302),
    MARK("\\widetilde", MATH_WIDE, 0x303),
    MARK("\\overline", MATH_OVER, 0),
    MARK("\\underline", MATH_UNDER, 0),
    MARK("\\overrightarrow", MATH_OVER, 0x20D7),
    MARK("\\overleftarrow", MATH_OVER, 0x20D6),
    MARK("\\overleftrightarrow", MATH_OVER, 0x20E1),
    {"\\overbrace", TAKES_ONE, MATH_OVER, ATOM_INNER, LIMITS_ALWAYS, .character = 0x23DE},
    {"\\underbrace", TAKES_ONE, MATH_UNDER, ATOM_INNER, LIMITS_ALWAYS, .character = 0x23DF},
    {"\\xrightarrow", TAKES_LABELS, MATH_ARROW, ATOM_RELATION, LIMITS_ALWAYS, .character = 0x2192},
    {"\\xleftarrow", TAKES_LABELS, MATH_ARROW, ATOM_RELATION, LIMITS_ALWAYS, .character = 0x2190},
    {"\\overset", TAKES_OVERSET, .limits = LIMITS_ALWAYS},
    {"\\stackrel", TAKES_OVERSET, .class = ATOM_RELATION, .limits = LIMITS_ALWAYS},
    {"\\underset", TAKES_UNDERSET, .limits = LIMITS_ALWAYS},
    {"\\boxed", TAKES_ONE, MATH_BOXED},
    {"\\cancel", TAKES_ONE, MATH_CANCELED},
    {"\\phantom", TAKES_ONE, MATH_PHANTOM},
    {"\\mathop", TAKES_ONE, MATH_GROUP, ATOM_OPERATOR, LIMITS_IN_DISPLAY},
    {"\\mathbin", TAKES_ONE, MATH_GROUP, ATOM_BINARY},
    {"\\mathrel", TAKES_ONE, MATH_GROUP, ATOM_RELATION},
    {"\\operatorname", TAKES_NAME, MATH_SYMBOL, ATOM_OPERATOR},
    {"\\not", TAKES_RELATION},
    {"\\pmod", TAKES_MODULUS},
    LETTERS("\\mathrm", ALPHABET_UPRIGHT),
    LETTERS("\\mathit", ALPHABET_ITALIC),
    LETTERS("\\mathbf", ALPHABET_BOLD),
    LETTERS("\\boldsymbol", ALPHABET_BOLD_ITALIC),
    LETTERS("\\bm", ALPHABET_BOLD_ITALIC),
    LETTERS("\\mathcal", ALPHABET_SCRIPT),
    LETTERS("\\mathscr", ALPHABET_SCRIPT),
    LETTERS("\\mathfrak", ALPHABET_FRAKTUR),
    LETTERS("\\mathbb", ALPHABET_DOUBLE),
    LETTERS("\\mathsf", ALPHABET_SANS),
    LETTERS("\\mathtt", ALPHABET_MONO),
    {"\\text", TAKES_TEXT},
    {"\\textrm", TAKES_TEXT},
    {"\\mbox", TAKES_TEXT},
    {"\\textbf", TAKES_TEXT, .face = FACE_BOLD},
    {"\\textit", TAKES_TEXT, .face = FACE_ITALIC},
    {"\\textcolor", TAKES_COLORED},
    {"\\color", TAKES_COLOR, MATH_SPACE, ATOM_NONE},
    {"\\pause", TAKES_PAUSE, MATH_SPACE, ATOM_NONE},
    {"\\value", TAKES_FIELD, MATH_VALUE},
    {"\\hspace", TAKES_LENGTH, MATH_SPACE, ATOM_NONE},
    SPACE("\\,", 3.0 / 18),
    SPACE("\\:", 4.0 / 18),
    SPACE("\\;", 5.0 / 18),
    SPACE("\\!", -3.0 / 18),
    SPACE("\\ ", 1.0 / 3),
    SPACE("~", 1.0 / 3),
    SPACE("\\quad", 1),
    SPACE("\\qquad", 2),
    SPACE("\\nonumber", 0),
    STYLE("\\displaystyle", SIZE_DISPLAY),
    STYLE("\\textstyle", SIZE_TEXT),
    STYLE("\\scriptstyle", SIZE_SCRIPT),
    STYLE("\\scriptscriptstyle", SIZE_SCRIPT_SCRIPT),
};

/* The measures are those of amsmath, but rows never touch. */
static const TableStyle MATRIX = {"c", SIZE_TEXT, 1, 1.2, 0.15};
static const TableStyle SMALL_MATRIX = {"c", SIZE_SCRIPT, 0.28, 0.6, 0.15};
static const TableStyle ARRAY = {NULL, SIZE_TEXT, 1, 1.2, 0.15};
static const TableStyle CASES = {"l", SIZE_TEXT, 1, 1.44, 0.15};
static const TableStyle DISPLAY_CASES = {"l", SIZE_DISPLAY, 1, 1.44, 0.3};
static const TableStyle ALIGNED = {"rl", SIZE_DISPLAY, 2, 1.5, 0.4, .paired = true};
static const TableStyle GATHERED = {"c", SIZE_DISPLAY, 1, 1.5, 0.4};

static const TexEnvironment environments[] = {
    {"matrix", &MATRIX},
    {"pmatrix", &MATRIX, '(', ')'},
    {"bmatrix", &MATRIX, '[', ']'},
    {"Bmatrix", &MATRIX, '{', '}'},
    {"vmatrix", &MATRIX, '|', '|'},
    {"Vmatrix", &MATRIX, 0x2016, 0x2016},
    {"smallmatrix", &SMALL_MATRIX},
    {"array", &ARRAY},
    {"cases", &CASES, '{'},
    {"dcases", &DISPLAY_CASES, '{'},
    {"aligned", &ALIGNED},
    {"align", &ALIGNED},
    {"align*", &ALIGNED},
    {"split", &ALIGNED},
    {"gathered", &GATHERED},
    {"gather", &GATHERED},
    {"gather*", &GATHERED},
    {"equation", &GATHERED},
    {"equation*", &GATHERED},
};

const TexCommand *tex_command_find(const char *name) {
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (string_equals(commands[i].name, name)) {
            return &commands[i];
        }
    }
    return NULL;
}

const TexEnvironment *tex_environment_find(const char *name) {
    for (size_t i = 0; i < COUNT_OF(environments); i++) {
        if (string_equals(environments[i].name, name)) {
            return &environments[i];
        }
    }
    return NULL;
}

const char *tex_command_suggest(const char *name) {
    static const char *const grammar[] = {"\\right", "\\end",   "\\limits", "\\nolimits",
                                          "\\over",  "\\hline", "\\choose", NULL};
    Suggestion suggestion = words_suggest(grammar, name);
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        suggestion_offer(&suggestion, commands[i].name);
    }
    tex_symbols_offer(&suggestion);
    return suggestion.best;
}

const char *tex_environment_suggest(const char *name) {
    Suggestion suggestion = {.word = name};
    for (size_t i = 0; i < COUNT_OF(environments); i++) {
        suggestion_offer(&suggestion, environments[i].name);
    }
    return suggestion.best;
}
