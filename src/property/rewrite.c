#include "property/rewrite.h"

#include "property/extents.h"
#include "property/lines.h"

static const char *text_of(const Splices *splices) {
    return splices->emitter.target->text;
}

static void cut(Splices *splices, size_t start, size_t end) {
    splice_at(splices, start, end);
}

static void append_range(Text *out, const char *text, size_t start, size_t end) {
    text_append_bytes(out, text + start, end > start ? end - start : 0);
}

/* ---- Values ---- */

/* A new value's first line replaces `first`. In block style its other lines replace `rest`, so that a comment
 * between the two stays on the first line. */
typedef struct Opening {
    TextRange first, rest;
} Opening;

static void fill_opening(Splices *splices, Opening opening, const Syntax *value, const char *anchor,
                         Slot slot) {
    splice_at(splices, opening.first.start, opening.first.end);
    emit_value(&splices->emitter, value, anchor, slot);
    if (emits_block(&splices->emitter, value, slot)) {
        splice_split_lines(splices, opening.rest.start, opening.rest.end);
    } else {
        cut(splices, opening.rest.start, opening.rest.end);
    }
}

/* Its lines go from `from` on, and comments before that stay. */
static void replace_block_collection(Splices *splices, const Syntax *old, size_t from, const Syntax *value) {
    const char *text = text_of(splices);
    const size_t head = MIN(old->head, from);
    const size_t end = entry_extent(old, old->count - 1).last;
    Slot slot = slot_of(old);
    const int column = line_column(text, old->start);
    if (!slot.compact && (column > slot.indent || value->kind == SYNTAX_LIST)) {
        slot.inner = column;
    }
    fill_opening(splices, (Opening){{head, head}, {lines_trim(text, head, from), end}}, value, NULL, slot);
}

void rewrite_value(Splices *splices, const Syntax *old, const Syntax *value, const char *anchor) {
    if (syntax_is_block_collection(old)) {
        replace_block_collection(splices, old, old->start, value);
        return;
    }
    const char *text = text_of(splices);
    Slot slot = slot_of(old);
    const bool block = emits_block(&splices->emitter, value, slot);
    const size_t end = block || old->style == SYNTAX_BLOCK ? line_end(text, old->end) : old->end;
    Opening opening = {{old->start, old->end}, {end, end}};
    if (old->style == SYNTAX_BLOCK) {
        opening.first.end = old->start + strspn(text + old->start, "|>+-0123456789");
        opening.rest.start = line_end(text, old->start);
    }
    if (block && !lines_have_comment(text, old->head, old->start)) {
        opening.first.start = old->head;
    } else if (block && syntax_is_collection(value) && !anchor) { // it starts under the comment
        opening.first.start = lines_trim(text, old->head, old->start);
        slot.compact = false;
    } else if (!syntax_is_empty(old)) {
        slot.spaced = false;
    }
    if (old->lacks_colon) {
        Text *out = splice_at(splices, old->start, old->start);
        if (!slot.flow) {
            emit_line(&splices->emitter, slot.indent);
        }
        text_append(out, ":");
    }
    fill_opening(splices, opening, value, anchor, slot);
}

void rewrite_key(Splices *splices, const Syntax *old, const Syntax *key) {
    splice_at(splices, old->start, old->end);
    emit_key(&splices->emitter, key);
}

/* ---- Inserting ---- */

/* Within brackets, a comma or a bracket must not touch the colon of an empty value. */
static const char *padding_after(const char *text, size_t end) {
    return end > 0 && text[end - 1] == ':' ? " " : "";
}

typedef struct Spacing {
    bool flow;
    bool own_lines;
    int indent;
} Spacing;

static void emit_separator(const Emitter *emitter, Spacing spacing) {
    text_append(emitter->out, spacing.flow ? "," : "");
    if (spacing.own_lines) {
        emit_line(emitter, spacing.indent);
    } else {
        text_append(emitter->out, " ");
    }
}

static void emit_entries(const Emitter *emitter, const Syntax *added, Spacing spacing) {
    for (size_t i = 0; i < added->count; i++) {
        if (i) {
            emit_separator(emitter, spacing);
        }
        emit_entry(emitter, added->entries[i], (Slot){.flow = spacing.flow, .indent = spacing.indent});
    }
}

static void insert_before(Splices *splices, EntryExtent next, const Syntax *added, Spacing spacing) {
    if (!spacing.own_lines || !next.begins_line) {
        splice_at(splices, next.start, next.start);
        emit_entries(&splices->emitter, added, spacing);
        emit_separator(&splices->emitter, spacing);
        return;
    }
    text_printf(splice_at(splices, next.above, next.above), "%*s", spacing.indent, "");
    emit_entries(&splices->emitter, added, spacing);
    spacing.indent = 0;
    emit_separator(&splices->emitter, spacing);
}

static void insert_after(Splices *splices, EntryExtent previous, const Syntax *added, Spacing spacing) {
    const Emitter *emitter = &splices->emitter;
    if (!spacing.own_lines || !previous.ends_line) {
        text_append(splice_at(splices, previous.end, previous.end),
                    padding_after(text_of(splices), previous.end));
        emit_separator(emitter, spacing);
        emit_entries(emitter, added, spacing);
        return;
    }
    if (spacing.flow && !extent_has_comma(previous)) {
        text_printf(splice_at(splices, previous.end, previous.end), "%s,",
                    padding_after(text_of(splices), previous.end));
    }
    splice_at(splices, previous.last, previous.last);
    emit_line(emitter, spacing.indent);
    emit_entries(emitter, added, spacing);
    text_append(emitter->out, extent_has_comma(previous) ? "," : "");
}

/* `layers: []` opens up into a block for a layer, but `dash: []` stays in brackets for a number. */
static void insert_first(Splices *splices, const Syntax *collection, const Syntax *added) {
    const char *text = text_of(splices);
    const Syntax *first = added->entries[0].value;
    const bool commented = lines_have_comment(text, collection->start, collection->end);
    const bool large =
        first->style == SYNTAX_BLOCK || (collection->kind == SYNTAX_LIST && first->kind == SYNTAX_MAPPING);
    const Slot slot = slot_of(collection);
    if (large && !commented && !slot.flow && collection->parent) {
        const Syntax block = {collection->kind, SYNTAX_BLOCK, "", added->entries, added->count};
        rewrite_value(splices, collection, &block, NULL);
        return;
    }
    splice_at(splices, collection->start + 1, commented ? collection->start + 1 : collection->end - 1);
    emit_entries(&splices->emitter, added, (Spacing){.flow = true, .indent = slot.indent});
}

void rewrite_insert(Splices *splices, const Syntax *collection, size_t index, const Syntax *added) {
    if (!collection->count) {
        insert_first(splices, collection, added);
        return;
    }
    const char *text = text_of(splices);
    const EntryExtent near = entry_extent(collection, MIN(index, collection->count - 1));
    Spacing spacing = {.flow = collection->style != SYNTAX_BLOCK};
    spacing.own_lines =
        !spacing.flow || (near.begins_line && (near.ends_line || index >= collection->count - 1));
    spacing.indent = spacing.own_lines ? line_column(text, near.start) : line_indent(text, near.start);
    if (index == 0 || (spacing.flow && index < collection->count)) {
        insert_before(splices, near, added, spacing);
    } else {
        insert_after(splices, entry_extent(collection, index - 1), added, spacing);
    }
}

/* ---- Removing ---- */

/* With one line break, which is the one before them at the end of a text that has no final one. */
static void cut_lines(Splices *splices, size_t start, size_t end) {
    const char *text = text_of(splices);
    cut(splices, text[end] ? start : line_before(text, start), line_after(text, end));
}

/* What comes next, even on a later line, takes the place of what is cut. */
static void cut_through_spaces(Splices *splices, size_t start, size_t end) {
    const char *text = text_of(splices);
    cut(splices, start, (size_t)(skip_spaces(text + end) - text));
}

static void remove_from_block(Splices *splices, const Syntax *collection, EntryExtent extent) {
    if (collection->count == 1) {
        const Syntax empty = {collection->kind, SYNTAX_FLOW, ""};
        replace_block_collection(splices, collection, extent.above, &empty);
    } else if (extent.begins_line) {
        cut_lines(splices, extent.above, extent.last);
    } else {
        cut_through_spaces(splices, extent.start, extent.last);
    }
}

/* From a line that it shares with other entries, or with a bracket. */
static void remove_from_line(Splices *splices, size_t index, EntryExtent extent) {
    const char *text = text_of(splices);
    if (lines_have_comment(text, extent.end, extent.after)) {
        cut(splices, extent.start, extent.end);
        cut(splices, extent.after - 1, extent.after);
    } else if (!extent.ends_line) {
        cut(splices, extent.start, line_skip_spaces(text, extent.after));
    } else if (index == 0) {
        cut_through_spaces(splices, extent.start, extent.last);
    } else {
        cut(splices, lines_trim(text, line_start(text, extent.start), extent.start), extent.after);
    }
}

static void remove_from_flow(Splices *splices, const Syntax *collection, size_t index, EntryExtent extent) {
    const char *text = text_of(splices);
    if (collection->count == 1 && !lines_have_comment(text, collection->start, extent.above) &&
        !lines_have_comment(text, extent.last, collection->end)) {
        cut(splices, collection->start + 1, collection->end - 1);
        return;
    }
    if (index > 0 && !extent_has_comma(extent)) {
        const EntryExtent previous = entry_extent(collection, index - 1);
        if (!extent_has_own_lines(extent) && !lines_have_comment(text, previous.end, extent.start)) {
            text_append(splice_at(splices, previous.end, extent.end), padding_after(text, previous.end));
            return;
        }
        cut(splices, previous.after - 1, previous.after);
    }
    if (extent_has_own_lines(extent)) {
        cut_lines(splices, extent.above, extent.last);
    } else {
        remove_from_line(splices, index, extent);
    }
}

void rewrite_remove(Splices *splices, const Syntax *collection, size_t index) {
    EntryExtent extent = entry_extent(collection, index);
    if (collection->kind == SYNTAX_MAPPING) { // a comment above a key is often about the next keys too
        extent.above = extent.first;
    }
    if (collection->style == SYNTAX_BLOCK) {
        remove_from_block(splices, collection, extent);
    } else {
        remove_from_flow(splices, collection, index, extent);
    }
}

void rewrite_remove_but_comment(Splices *splices, const Syntax *collection, size_t index) {
    const char *text = text_of(splices);
    const EntryExtent extent = entry_extent(collection, index);
    if (collection->count > 1 && lines_have_comment(text, extent.after, extent.last)) {
        cut_through_spaces(splices, extent.start, extent.after);
    } else {
        rewrite_remove(splices, collection, index);
    }
}

/* ---- Moving ---- */

static void put_block_item(Splices *splices, EntryExtent place, EntryExtent item) {
    const char *text = text_of(splices);
    Text *out = splice_at(splices, place.above, place.last);
    // The first item of a list in a list shares its line with the outer dash.
    text_printf(out, "%*s", place.begins_line && !item.begins_line ? line_column(text, item.start) : 0, "");
    append_range(out, text, place.begins_line ? item.above : line_skip_spaces(text, item.above), item.last);
}

/* Commas stay where they are. */
static void put_flow_item(Splices *splices, EntryExtent place, EntryExtent item, bool with_comments) {
    const char *text = text_of(splices);
    if (with_comments) {
        append_range(splice_at(splices, place.above, place.first), text, item.above, item.first);
    }
    Text *out = splice_at(splices, place.start, place.end);
    append_range(out, text, item.start, item.end);
    text_append(out, padding_after(text, item.end));
    if (with_comments) {
        append_range(splice_at(splices, place.after, place.last), text, item.after, item.last);
    }
}

/* The items change places, and the blank lines between the places stay. */
void rewrite_move(Splices *splices, const Syntax *list, size_t from, size_t to) {
    const size_t first = MIN(from, to);
    const size_t last = MAX(from, to);
    bool own_lines = list->style == SYNTAX_FLOW;
    for (size_t i = first; i <= last && own_lines; i++) {
        own_lines = extent_has_own_lines(entry_extent(list, i));
    }
    for (size_t i = first; i <= last; i++) {
        const size_t neighbor = from < to ? i + 1 : i - 1;
        const EntryExtent place = entry_extent(list, i);
        const EntryExtent item = entry_extent(list, i == to ? from : neighbor);
        if (list->style == SYNTAX_BLOCK) {
            put_block_item(splices, place, item);
        } else {
            put_flow_item(splices, place, item, own_lines);
        }
    }
}
