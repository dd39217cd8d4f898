/* Making one edit of a document's text in steps, each of which is checked by parsing its result. */
#pragma once

#include "property/edit_plan.h"

/* Appends the edited text, or reports why there is none. `root` is what node_parse() makes of `source`, which
 * has no byte order mark. The pointer is not "". */
bool text_append_with_edit(Text *text, const char *source, const Node *root, const EditRequest *request,
                           Report *report);

/* As node_parse(), but NULL after any error. The first is put in `problem` rather than reported. */
const Node *parse_quietly(Arena *arena, const char *text, Text *problem);
