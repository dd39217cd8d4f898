#include "import/lsystem_text.h"

#include <string.h>

enum { LONGEST_PHRASE = 10000, LONGEST_NUMBER = 40 };

static const Alphabet FRACTINT = {true, "f", "g"};

/* Digits and a point only, since a letter after them is the next command. NULL where there is no number. */
static const char *scan_plain_number(const char *at, double *number) {
    char digits[LONGEST_NUMBER + 1] = {0};
    const size_t length = strspn(at, "0123456789.");
    memcpy(digits, at, length < LONGEST_NUMBER ? length : LONGEST_NUMBER);
    return number_scan(digits, number) ? at + length : NULL;
}

/* I inverts the number and Q takes its root, in either order. */
static const char *scan_amount(const char *at, double *amount) {
    bool inverts = false;
    bool roots = false;
    for (; g_ascii_tolower(*at) == 'i' || g_ascii_tolower(*at) == 'q'; at++) {
        *(g_ascii_tolower(*at) == 'i' ? &inverts : &roots) = true;
    }
    at = scan_plain_number(at, amount);
    *amount = roots ? sqrt(*amount) : *amount;
    *amount = inverts ? 1 / *amount : *amount;
    return isfinite(*amount) ? at : NULL;
}

typedef struct Command {
    char symbol;
    bool fractint_only;
    bool takes_number;
    Action action;
    double factor;
} Command;

static const Command commands[] = {
    {'+', false, false, ACTION_TURN, 1},
    {'-', false, false, ACTION_TURN, -1},
    {'|', false, false, ACTION_TURN_BACK},
    {'!', false, false, ACTION_SWAP},
    {'[', false, false, ACTION_SAVE},
    {']', false, false, ACTION_RESTORE},
    {'@', false, true, ACTION_SCALE, 1},
    {'d', true, false, ACTION_FREE_DRAW},
    {'m', true, false, ACTION_FREE_MOVE},
    {'\\', true, true, ACTION_FREE_TURN, PI / 180},
    {'/', true, true, ACTION_FREE_TURN, -PI / 180},
    {'c', true, true, ACTION_SET_COLOR, 1},
    {'<', true, true, ACTION_ADD_COLOR, 1},
    {'>', true, true, ACTION_ADD_COLOR, -1},
};

/* Returns what follows the token, or NULL where it lacks its number. A C without one is only a letter. */
static const char *scan_token(const char *at, const Alphabet *alphabet, Token *token) {
    char symbol = *at++;
    if (alphabet->fractint) {
        symbol = g_ascii_tolower(symbol);
    }
    *token = (Token){(uint8_t)symbol, .action = strchr(alphabet->moves, symbol) ? ACTION_MOVE : ACTION_NONE};
    token->action = strchr(alphabet->draws, symbol) ? ACTION_DRAW : token->action;
    for (const Command *command = commands; command < commands + COUNT_OF(commands); command++) {
        if (command->symbol == symbol && (alphabet->fractint || !command->fractint_only)) {
            double amount = 1;
            const char *after = command->takes_number ? scan_amount(at, &amount) : at;
            if (!after) {
                return symbol == 'c' ? at : NULL;
            }
            const bool colors = command->action == ACTION_SET_COLOR || command->action == ACTION_ADD_COLOR;
            *token = (Token){(uint8_t)symbol, .action = command->action,
                             .amount = command->factor * (colors ? fmod(amount, 256) : amount)};
            return after;
        }
    }
    return at;
}

bool phrase_parse(Arena *arena, const char *text, const Alphabet *alphabet, Phrase *phrase, Report *report,
                  Place place) {
    if (strlen(text) > LONGEST_PHRASE) {
        return FAIL(report, place, "an axiom or a rule is longer than the limit of %d characters",
                    LONGEST_PHRASE);
    }
    Token *tokens = ARENA_NEW(arena, Token, strlen(text) + 1);
    char *spelled = arena_copy_text(arena, text, strlen(text));
    *phrase = (Phrase){tokens, 0};
    if (!tokens || !spelled) {
        return fail_no_memory(report);
    }
    for (char *at = spelled; *at && alphabet->fractint; at++) {
        *at = g_ascii_toupper(*at);
    }
    for (const char *at = skip_spaces(text); *at; at = skip_spaces(at)) {
        const bool typeset_minus = string_starts_with(at, "\u2212");
        Token *token = &tokens[phrase->count++];
        const char *after = scan_token(typeset_minus ? "-" : at, alphabet, token);
        if (!after) {
            return FAIL(report, place, "\"%c\" needs a number after it, in \"%.20s\"", *at, at);
        }
        token->spelling = typeset_minus ? "-" : spelled + (at - text);
        token->length = typeset_minus ? 1 : (uint16_t)(after - at);
        at = typeset_minus ? at + strlen("\u2212") : after;
    }
    return true;
}

bool lsystem_file_split(Arena *arena, const char *text, const char *path, Collection *collection,
                        Report *report) {
    return collection_split(arena, text, path, false, collection, report) &&
           (collection->count ||
            FAIL(report, (Place){.file = path},
                 "this is not a Fractint L-system file: it has no entry `name { ... }`"));
}

typedef struct Draft {
    Text axiom;
    Text rules[LSYSTEM_SYMBOLS];
    bool has_rule[LSYSTEM_SYMBOLS];
    Place places[LSYSTEM_SYMBOLS];
    double directions;
} Draft;

static const char *after_keyword(const char *line, const char *keyword) {
    const size_t length = strlen(keyword);
    return strncasecmp(line, keyword, length) == 0 &&
                   (line[length] == '=' || ascii_is_space(line[length]) || g_ascii_isdigit(line[length]))
               ? line + length + strspn(line + length, "= \t")
               : NULL;
}

static bool read_line(Draft *draft, const char *line, Report *report, Place place) {
    const char *angle = after_keyword(line, "angle");
    const char *axiom = after_keyword(line, "axiom");
    const char *equals = line + 1 + strspn(line + 1, " \t");
    if (angle) {
        return number_scan(angle, &draft->directions) ||
               FAIL(report, place, "Angle needs a number: how many turns make a full circle");
    }
    if (axiom) {
        text_append_bytes(&draft->axiom, axiom, strcspn(axiom, "\n"));
        return true;
    }
    if (*equals != '=') {
        return FAIL(report, place, "expected Angle, Axiom or a rule such as F=F+F, found \"%.*s\"",
                    min_int((int)strcspn(line, "\n"), 40), line);
    }
    const uint8_t symbol = (uint8_t)g_ascii_tolower(*line);
    text_append_bytes(&draft->rules[symbol], equals + 1, strcspn(equals + 1, "\n"));
    draft->has_rule[symbol] = true;
    draft->places[symbol] = place;
    return true;
}

static bool uses(const Lsystem *system, Action first, Action last) {
    for (size_t symbol = 0; symbol <= LSYSTEM_SYMBOLS; symbol++) {
        const Phrase phrase = symbol < LSYSTEM_SYMBOLS ? system->rules[symbol] : system->axiom;
        for (size_t i = 0; i < phrase.count; i++) {
            if (phrase.tokens[i].action >= first && phrase.tokens[i].action <= last) {
                return true;
            }
        }
    }
    return false;
}

static bool finish(Arena *arena, const Draft *draft, const FileEntry *entry, Lsystem *system,
                   Report *report) {
    if (!draft->axiom.length) {
        return draft->axiom.failed ? fail_no_memory(report)
                                   : FAIL(report, entry->place, "the entry \"%s\" has no Axiom", entry->name);
    }
    const bool turns = draft->directions >= 1;
    *system = (Lsystem){.angle = turns ? 2 * PI / draft->directions : 0};
    system->back_turn = floor(draft->directions / 2) * system->angle;
    bool parsed =
        phrase_parse(arena, text_string(&draft->axiom), &FRACTINT, &system->axiom, report, entry->place);
    for (size_t symbol = 0; symbol < LSYSTEM_SYMBOLS && parsed; symbol++) {
        parsed =
            (!draft->rules[symbol].failed || fail_no_memory(report)) &&
            (!draft->has_rule[symbol] || phrase_parse(arena, text_string(&draft->rules[symbol]), &FRACTINT,
                                                      &system->rules[symbol], report, draft->places[symbol]));
    }
    system->colored = uses(system, ACTION_SET_COLOR, ACTION_ADD_COLOR);
    return parsed && (turns || !uses(system, ACTION_TURN, ACTION_TURN) ||
                      FAIL(report, entry->place, "the entry \"%s\" turns, but has no Angle of at least 1",
                           entry->name));
}

bool lsystem_of_entry(Arena *arena, const FileEntry *entry, Lsystem *system, Report *report) {
    Draft draft = {0};
    bool read = entry_check_closed(entry, report);
    Place place = entry->place;
    const char *placed = entry->body;
    for (const char *line = skip_spaces(entry->body); *line && read;
         line = skip_spaces(strchrnul(line, '\n'))) {
        place = place_within(place, placed, line);
        placed = line;
        read = read_line(&draft, line, report, place);
    }
    read = read && finish(arena, &draft, entry, system, report);
    text_free(&draft.axiom);
    for (size_t symbol = 0; symbol < LSYSTEM_SYMBOLS; symbol++) {
        text_free(&draft.rules[symbol]);
    }
    return read;
}
