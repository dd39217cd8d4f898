#include "property/emit.h"

#include "base/number.h"
#include "property/lines.h"

enum { INDENT_STEP = 2 };

Slot slot_of(const Syntax *value) {
    const char *text = value->document->text;
    const Syntax *parent = value->parent;
    if (!parent) {
        return (Slot){.spaced = value->has_properties || syntax_is_empty(value),
                      .compact = line_begins_at(text, value->head)};
    }
    if (parent->style != SYNTAX_BLOCK || value->is_key) {
        return (Slot){.flow = true, .spaced = true, .indent = line_indent(text, value->start)};
    }
    const int indent = line_column(text, parent->start);
    return (Slot){.spaced = true,
                  .compact = parent->kind == SYNTAX_LIST && !value->has_properties,
                  .indent = indent,
                  .inner = indent + INDENT_STEP};
}

void emit_line(const Emitter *emitter, int indent) {
    text_printf(emitter->out, "%s%*s", emitter->target->newline, max_int(indent, 0), "");
}

static const char *kept_anchor(const Emitter *emitter, const Syntax *value) {
    return !value->anchor_reused && syntax_is_within(value, emitter->moved) ? value->anchor : NULL;
}

/* Copies text, and moves all lines but the first to the right by `shift`. */
static void copy_lines(const Emitter *emitter, const char *text, size_t at, size_t end, int shift) {
    while (at < end) {
        const size_t stop = MIN(line_end(text, at), end);
        text_append_bytes(emitter->out, text + at, stop - at);
        if (stop == end) {
            return;
        }
        at = line_after(text, stop);
        const size_t spaces = strspn(text + at, " ");
        emit_line(emitter, line_end(text, at) == at ? 0 : (int)spaces + shift);
        at += spaces;
    }
}

/* What to leave out with an anchor, so that no gap remains. */
static TextRange range_of_anchor(const Syntax *value) {
    const char *text = value->document->text;
    const size_t start = value->anchor_start;
    const size_t end = start + 1 + strlen(value->anchor);
    if (!line_ends_at(text, end)) {
        return (TextRange){start, line_skip_spaces(text, end)};
    }
    const bool moves_up = !syntax_is_empty(value) && lines_trim(text, end, value->start) == end &&
                          line_column(text, start) == line_column(text, value->start);
    return moves_up ? (TextRange){start, value->start}
                    : (TextRange){lines_trim(text, line_start(text, start), start), end};
}

/* The value's own text up to `end`, without the anchors that stay behind. */
static void copy_value(const Emitter *emitter, const Syntax *value, size_t end, int shift) {
    const char *text = value->document->text;
    size_t at = value->start;
    for (const Syntax *part = value->next; syntax_is_within(part, value); part = part->next) {
        if (part->anchor && !kept_anchor(emitter, part)) {
            const TextRange anchor = range_of_anchor(part);
            copy_lines(emitter, text, at, anchor.start, shift);
            at = anchor.end;
        }
    }
    copy_lines(emitter, text, at, end, shift);
}

static bool is_on_one_line(const Syntax *value) {
    return !lines_between(value->document->text, value->start, value->end);
}

/* It errs on the side of quotes. */
static bool can_be_plain_key(const char *key) {
    const char *at = key;
    for (; *at; at = g_utf8_next_char(at)) {
        const bool inside = at > key && at[1];
        const bool safe = g_unichar_isalnum(g_utf8_get_char(at)) || strchr("_./()+$<", *at) ||
                          (at > key && strchr("%*^-", *at)) || (inside && *at == ' ') ||
                          (inside && *at == ':' && g_ascii_isdigit(at[1]));
        if (!safe) {
            return false;
        }
    }
    return at > key;
}

static bool keeps_meaning_in_flow(const char *plain) {
    return !strpbrk(plain, ",[]{}?") && plain[0] != ':';
}

static bool can_copy_scalar(const Emitter *emitter, const Syntax *scalar, bool flow) {
    if (!scalar->document || scalar->style == SYNTAX_BLOCK || !is_on_one_line(scalar)) {
        return false;
    }
    if (emitter->target->is_json) {
        return scalar->document->is_json || (scalar->style == SYNTAX_PLAIN && is_json_literal(scalar->text));
    }
    return scalar->style == SYNTAX_QUOTED ? !emitter->cautious : !flow || keeps_meaning_in_flow(scalar->text);
}

static void emit_scalar(const Emitter *emitter, const Syntax *scalar, bool flow) {
    if (syntax_is_null(scalar) && (emitter->target->is_json || !scalar->document || !scalar->text[0])) {
        text_append(emitter->out, "null");
    } else if (can_copy_scalar(emitter, scalar, flow)) {
        text_append_bytes(emitter->out, scalar->document->text + scalar->start, scalar->end - scalar->start);
    } else {
        text_append_quoted(emitter->out, scalar->text);
    }
}

void emit_key(const Emitter *emitter, const Syntax *key) {
    key = syntax_resolve(key);
    const bool json = emitter->target->is_json;
    if (!json && key->style == SYNTAX_PLAIN && can_be_plain_key(key->text)) {
        text_append(emitter->out, key->text);
    } else if (key->document && key->text[0] && (!json || key->style == SYNTAX_QUOTED)) {
        emit_scalar(emitter, key, true);
    } else {
        text_append_quoted(emitter->out, key->text);
    }
}

/* Aliases mean nothing in another document, and JSON is stricter. */
static bool can_copy_collection(const Emitter *emitter, const Syntax *value) {
    const Document *source = value->document;
    if (!source || emitter->cautious) {
        return false;
    }
    return source == emitter->target ||
           (!source->has_aliases && (source->is_json || !emitter->target->is_json));
}

static void emit_flow_collection(const Emitter *emitter, const Syntax *value, int indent) {
    if (value->style == SYNTAX_FLOW && can_copy_collection(emitter, value)) {
        const int shift = is_on_one_line(value) ? 0 : indent - slot_of(value).indent;
        copy_value(emitter, value, value->end, shift);
        return;
    }
    text_append(emitter->out, value->kind == SYNTAX_LIST ? "[" : "{");
    for (size_t i = 0; i < value->count && !emitter->out->failed; i++) {
        text_append(emitter->out, i ? ", " : "");
        emit_entry(emitter, value->entries[i], (Slot){.flow = true, .indent = indent});
        emitter->out->failed |= emitter->out->length > MOST_EMITTED_BYTES;
    }
    text_append(emitter->out, value->kind == SYNTAX_LIST ? "]" : "}");
}

static void emit_block_collection(const Emitter *emitter, const Syntax *value, int indent) {
    if (can_copy_collection(emitter, value)) {
        const char *text = value->document->text;
        copy_value(emitter, value, line_end(text, value->end), indent - line_column(text, value->start));
        return;
    }
    for (size_t i = 0; i < value->count && !emitter->out->failed; i++) {
        if (i) {
            emit_line(emitter, indent);
        }
        emit_entry(emitter, value->entries[i], (Slot){.indent = indent});
        emitter->out->failed |= emitter->out->length > MOST_EMITTED_BYTES;
    }
}

static const Syntax *value_to_emit(const Emitter *emitter, const Syntax *value) {
    return value->document == emitter->target ? value : syntax_resolve(value);
}

bool emits_block(const Emitter *emitter, const Syntax *value, Slot slot) {
    return value_to_emit(emitter, value)->style == SYNTAX_BLOCK && !slot.flow && !emitter->cautious;
}

static void emit_content(const Emitter *emitter, const Syntax *value, Slot slot) {
    const bool block = emits_block(emitter, value, slot);
    if (value->kind == SYNTAX_ALIAS) {
        text_printf(emitter->out, "*%s", value->target->anchor);
    } else if (value->kind == SYNTAX_SCALAR && block) {
        copy_value(emitter, value, line_end(value->document->text, value->end),
                   slot.indent - slot_of(value).indent);
    } else if (value->kind == SYNTAX_SCALAR) {
        emit_scalar(emitter, value, slot.flow);
    } else if (block) {
        emit_block_collection(emitter, value, slot.inner);
    } else {
        emit_flow_collection(emitter, value, slot.indent);
    }
}

void emit_value(const Emitter *emitter, const Syntax *value, const char *anchor, Slot slot) {
    value = value_to_emit(emitter, value);
    if (anchor) {
        text_printf(emitter->out, "%s&%s", slot.spaced ? " " : "", anchor);
        slot.spaced = true;
        slot.compact = false;
    }
    if (syntax_is_empty(value) && slot.spaced && !emitter->target->is_json) {
        // Within brackets, a comma must not touch the colon.
        text_append(emitter->out, slot.flow ? " " : "");
        return;
    }
    if (emits_block(emitter, value, slot) && syntax_is_collection(value) && !slot.compact) {
        emit_line(emitter, slot.inner);
    } else if (slot.spaced) {
        text_append(emitter->out, " ");
    }
    emit_content(emitter, value, slot);
}

void emit_entry(const Emitter *emitter, SyntaxEntry entry, Slot slot) {
    if (entry.key) {
        emit_key(emitter, entry.key);
        text_append(emitter->out, ":");
    } else if (!slot.flow) {
        text_append(emitter->out, "-");
    }
    slot.spaced = entry.key || !slot.flow;
    slot.compact = !entry.key;
    slot.inner = slot.indent + INDENT_STEP;
    emit_value(emitter, entry.value, kept_anchor(emitter, entry.value), slot);
}
