#include "fractal/derivation.h"

static double phrase_length(Phrase phrase, const SymbolLengths *lengths) {
    double length = 0;
    for (size_t i = 0; i < phrase.count; i++) {
        length += lengths->of[phrase.tokens[i].symbol];
    }
    return length;
}

void symbol_lengths_measure(const Lsystem *system, int deepest, SymbolLengths *lengths) {
    for (int depth = 0; depth <= deepest; depth++) {
        for (size_t symbol = 0; symbol < LSYSTEM_SYMBOLS; symbol++) {
            const Phrase rule = system->rules[symbol];
            lengths[depth].of[symbol] = depth && rule.tokens ? phrase_length(rule, &lengths[depth - 1]) : 1;
        }
    }
}

double derivation_length(const Derivation *derivation) {
    return phrase_length(derivation->start, &derivation->lengths[derivation->depth]);
}

typedef struct Gathering {
    const Derivation *derivation;
    double skipped; /* tokens still to pass over */
    const Token **tokens;
    size_t count, most;
} Gathering;

static void gather(Gathering *gathering, Phrase phrase, int depth) {
    for (size_t i = 0; i < phrase.count && gathering->count < gathering->most; i++) {
        const Token *token = &phrase.tokens[i];
        const Phrase rule = gathering->derivation->system->rules[token->symbol];
        const double length = gathering->derivation->lengths[depth].of[token->symbol];
        if (length <= gathering->skipped) {
            gathering->skipped -= length;
        } else if (depth && rule.tokens) {
            gather(gathering, rule, depth - 1);
        } else {
            gathering->tokens[gathering->count++] = token;
        }
    }
}

size_t derivation_read(const Derivation *derivation, double first, size_t most, const Token **tokens) {
    Gathering gathering = {derivation, first, tokens, 0, most};
    gather(&gathering, derivation->start, derivation->depth);
    return gathering.count;
}

double derivation_offspring(const Derivation *derivation, double count) {
    double offspring = 0;
    Phrase phrase = derivation->start;
    int depth = derivation->depth;
    size_t next = 0;
    while (count >= 1 && depth > 0 && next < phrase.count) {
        const uint8_t symbol = phrase.tokens[next++].symbol;
        const double parents = derivation->lengths[depth - 1].of[symbol];
        if (parents <= count) {
            count -= parents;
            offspring += derivation->lengths[depth].of[symbol];
        } else {
            phrase = derivation->system->rules[symbol];
            next = 0;
            depth--;
        }
    }
    return offspring;
}
