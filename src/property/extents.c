#include "property/extents.h"

#include "property/lines.h"

static bool is_comment_line(const char *text, size_t start) {
    return text[line_skip_spaces(text, start)] == '#';
}

/* All but the comments above. */
static EntryExtent extent_from_first_line(const Syntax *collection, size_t index) {
    const char *text = collection->document->text;
    const SyntaxEntry *entry = &collection->entries[index];
    EntryExtent extent = {.start = entry->start, .end = entry->value->end};
    extent.begins_line = line_begins_at(text, extent.start);
    extent.above = extent.first = extent.begins_line ? line_start(text, extent.start) : extent.start;
    const size_t next = lines_skip_comments(text, extent.end);
    extent.after = collection->style == SYNTAX_FLOW && text[next] == ',' ? next + 1 : extent.end;
    extent.ends_line = line_ends_at(text, extent.after);
    extent.last = extent.ends_line ? line_end(text, extent.after) : extent.after;
    const int column = line_column(text, extent.start);
    for (size_t line = line_after(text, extent.last);
         extent.ends_line && is_comment_line(text, line) && line_indent(text, line) > column;
         line = line_after(text, line)) {
        extent.last = line_end(text, line);
    }
    return extent;
}

EntryExtent entry_extent(const Syntax *collection, size_t index) {
    const char *text = collection->document->text;
    EntryExtent extent = extent_from_first_line(collection, index);
    // What stands above the first key of all is about the whole document.
    const bool heads_document = index == 0 && !collection->parent && collection->kind == SYNTAX_MAPPING;
    const size_t limit = index ? extent_from_first_line(collection, index - 1).last : 0;
    while (extent.begins_line && !heads_document && extent.above > 0) {
        const size_t line = line_start(text, line_before(text, extent.above));
        if (line < limit || !is_comment_line(text, line)) {
            break;
        }
        extent.above = line;
    }
    return extent;
}
