#include "property/key_order.h"

#include "property/lines.h"
#include "property/merges.h"
#include "property/time.h"

enum { LONG_BLOCK_LINES = 8 };

static size_t index_for_time(const Syntax *mapping, Time time) {
    const SyntaxEntry *ease = mapping_own(mapping, "ease");
    const size_t last = ease ? (size_t)(ease - mapping->entries) : mapping->count;
    size_t after_earlier = 0;
    for (size_t i = 0; i < mapping->count; i++) {
        Time other;
        if (time_parse(mapping->entries[i].key->text, &other) && other.relative == time.relative) {
            if (other.amount > time.amount) {
                return i;
            }
            after_earlier = i + 1;
        }
    }
    return after_earlier ? after_earlier : last;
}

/* A key under such a value would be hard to tell from the value's own. */
static bool is_long_block(const Syntax *value) {
    if (!value->count) {
        return false;
    }
    const size_t breaks =
        value->document ? lines_between(value->document->text, value->start, value->end) : 0;
    const bool lists_mappings =
        value->kind == SYNTAX_LIST && syntax_resolve(value->entries[0].value)->kind == SYNTAX_MAPPING;
    return lists_mappings ? value->style == SYNTAX_BLOCK || breaks : breaks + 1 >= LONG_BLOCK_LINES;
}

size_t index_for_key(const Syntax *mapping, const char *key, const Syntax *value) {
    Time time;
    if (time_parse(key, &time)) {
        return index_for_time(mapping, time);
    }
    if (!mapping->count) {
        return 0;
    }
    const SyntaxEntry *last = &mapping->entries[mapping->count - 1];
    const bool new_list =
        value->kind == SYNTAX_LIST && last->value->kind != SYNTAX_LIST && is_long_block(value);
    const bool stays_last = is_long_block(last->value) && !new_list && last != mapping_merge(mapping) &&
                            !time_parse(last->key->text, &time);
    return mapping->count - stays_last;
}
