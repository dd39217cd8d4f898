#include "system/grammar.h"

#include "import/lsystem_text.h"
#include "property/builtin.h"
#include "property/files.h"
#include "property/palette.h"
#include "property/types.h"

#include <string.h>

enum {
    GRAMMAR_AXIOM,
    GRAMMAR_RULES,
    GRAMMAR_ANGLE,
    GRAMMAR_DRAW,
    GRAMMAR_MOVE,
    GRAMMAR_HEADING,
    GRAMMAR_DEPTH,
    GRAMMAR_PALETTE,
    GRAMMAR_ABOUT
};

static const Property properties[] = {
    [GRAMMAR_AXIOM] = {"axiom", &text_type, NULL,
                       "The first word. `+` and `-` turn left and right, a bar turns back, `!` swaps left "
                       "and right, `@0.5` scales the step, and `[` and `]` enclose a branch.",
                       .required = true},
    [GRAMMAR_RULES] = {"rules", &mapping_type, "{}",
                       "What each symbol becomes, as in `{F: F+F--F+F}`. Case matters."},
    [GRAMMAR_ANGLE] = {"angle", &number_type, "90", "Degrees in one turn."},
    [GRAMMAR_DRAW] = {"draw", &text_type, "F", "The symbols that draw a step."},
    [GRAMMAR_MOVE] = {"move", &text_type, "fG", "Those that take a step without drawing."},
    [GRAMMAR_HEADING] = {"heading", &constant_type, "0", "Where it faces at first: 0 is right and 90 is up."},
    [GRAMMAR_DEPTH] = {"depth", &whole_type, NULL, "Its depth where the layer gives none.", 0,
                       LSYSTEM_DEEPEST},
    [GRAMMAR_PALETTE] = {"palette", &palette_type, NULL, "Its own colors, used where the layer names none."},
    [GRAMMAR_ABOUT] = {"about", &text_type, NULL, "A description."},
};
const PropertyTable grammar_table =
    PROPERTY_TABLE("grammar",
                   "An lsystem layer's `system`: a preset's name, `FILE#ENTRY` in a Fractint .l file, or a "
                   "mapping of these keys.",
                   properties, NULL);

static bool read_rule(Reader *reader, Entry rule, const Alphabet *alphabet, Lsystem *system) {
    if (strlen(rule.key->text) != 1) {
        return FAIL(reader->report, rule.key->place,
                    "rules: a rule is for one ASCII character, not \"%.40s\"", rule.key->text);
    }
    if (rule.value->kind != NODE_SCALAR) {
        return fail_expected(reader, &properties[GRAMMAR_RULES], rule.value,
                             "text (in quotes, if it has [ or ])");
    }
    return phrase_parse(reader->arena, rule.value->text, alphabet, &system->rules[(uint8_t)rule.key->text[0]],
                        reader->report, rule.value->place);
}

static bool read_definition(Reader *reader, const Node *node, Grammar *grammar) {
    Properties own;
    if (!properties_read(reader, &grammar_table, node, &own)) {
        return false;
    }
    *grammar = (Grammar){{.back_turn = PI, .heading = radians(property_value(&own, GRAMMAR_HEADING).number)},
                         &own.tracks[GRAMMAR_ANGLE],
                         property_given(&own, GRAMMAR_DEPTH) ? &own.tracks[GRAMMAR_DEPTH] : NULL,
                         property_given(&own, GRAMMAR_PALETTE) ? &own.tracks[GRAMMAR_PALETTE] : NULL};
    const Alphabet alphabet = {false, property_value(&own, GRAMMAR_DRAW).text,
                               property_value(&own, GRAMMAR_MOVE).text};
    const Node *rules = property_value(&own, GRAMMAR_RULES).node;
    bool read = phrase_parse(reader->arena, property_value(&own, GRAMMAR_AXIOM).text, &alphabet,
                             &grammar->system.axiom, reader->report, property_place(&own, GRAMMAR_AXIOM));
    for (size_t i = 0; i < rules->count; i++) {
        read = read_rule(reader, rules->entries[i], &alphabet, &grammar->system) && read;
    }
    return read;
}

static bool read_named(Reader *reader, const Node *name, Grammar *grammar) {
    if (looks_like_file(name->text)) {
        const FileEntry *entry = reader_open_entry(reader, name, lsystem_file_split);
        return entry && lsystem_of_entry(reader->arena, entry, &grammar->system, reader->report);
    }
    Node bare = *name;
    bare.text += string_starts_with(name->text, LSYSTEM_PREFIX) ? strlen(LSYSTEM_PREFIX) : 0;
    const Node *preset = builtin_entry(reader, "lsystems", &reader->grammars, "L-system", &bare);
    return preset && read_definition(reader, preset, grammar);
}

static bool read_grammar(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind == NODE_LIST || node_is_empty(node)) {
        return fail_expected(reader, property, node, "an L-system's name, or {axiom, rules, angle}");
    }
    Grammar *grammar = ARENA_NEW(reader->arena, Grammar, 1);
    track->value.grammar = grammar;
    return grammar ? (node->kind == NODE_SCALAR ? read_named : read_definition)(reader, node, grammar)
                   : fail_no_memory(reader->report);
}

Lsystem grammar_at(const Grammar *grammar, const Track *angle, double time) {
    const Track *degrees = angle ? angle : grammar->angle;
    Lsystem system = grammar->system;
    system.angle = degrees ? radians(track_number(degrees, time)) : system.angle;
    return system;
}

const ValueType grammar_type = {"grammar", false, false, read_grammar,
                                .schema = "{'type': 'string'}, <grammar>"};
