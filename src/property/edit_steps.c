#include "property/edit_steps.h"

#include "property/merges.h"
#include "property/rewrite.h"
#include "property/sharing.h"

/* Each step frees an alias or an anchor, and node_parse() takes 4,096 anchors. */
enum { MOST_STEPS = 20000 };

typedef enum StepResult {
    STEP_FAILED, /* and reported */
    STEP_DAMAGED,
    STEP_CONTINUE,
    STEP_DONE,
} StepResult;

typedef struct Editing {
    const EditRequest *request;
    const Node *root; /* the values before the edit */
    Report *report;
    Document *document;
    bool cautious;
    bool anchors_are_unique;
    Text result;
    Text damaged_scalar; /* the value that a block scalar has lost, if that is what went wrong */
    Text problem;        /* why the result was refused, if it does not parse */
} Editing;

static StepResult fail_step_no_memory(const Editing *editing) {
    fail_no_memory(editing->report);
    return STEP_FAILED;
}

static StepResult apply(Editing *editing, Splices *splices) {
    text_free(&editing->result);
    const bool applied = splices_apply(splices, &editing->result);
    if (editing->result.failed || editing->result.length > MOST_EMITTED_BYTES) {
        return fail_step_no_memory(editing);
    }
    return applied ? STEP_CONTINUE : STEP_DAMAGED;
}

static bool holds_same_values(Editing *editing, const Syntax *value, const Node *node) {
    const Syntax *difference = syntax_difference(value, node);
    if (difference && difference->kind == SYNTAX_SCALAR && difference->style == SYNTAX_BLOCK) {
        text_append(&editing->damaged_scalar, difference->text);
    }
    return !difference;
}

static void note_problem(void *user, const FrostfernMessage *message) {
    Text *problem = user;
    if (!problem->length) {
        text_append(problem, message->text);
    }
}

const Node *parse_quietly(Arena *arena, const char *text, Text *problem) {
    Report report = {note_problem, problem, .errors_only = true};
    const Node *root = node_parse(arena, text, strlen(text), NULL, &report);
    return report.errors ? NULL : root;
}

/* The result is read by the parser that scenes go through, and must hold the values of the document's tree.
 */
static bool verify(Editing *editing) {
    Arena arena = {0};
    const Node *root = parse_quietly(&arena, text_string(&editing->result), &editing->problem);
    const bool verified = root && holds_same_values(editing, editing->document->root, root);
    arena_free(&arena);
    return verified;
}

/* Goes on with the spliced text, which must hold the same values. */
static StepResult prepare(Editing *editing, Splices *splices) {
    const StepResult applied = apply(editing, splices);
    if (applied != STEP_CONTINUE) {
        return applied;
    }
    Document *next = document_parse(text_string(&editing->result));
    if (!next || syntax_difference(next->root, editing->root)) {
        document_free(next);
        (void)verify(editing); // to learn what went wrong
        return STEP_DAMAGED;
    }
    document_free(editing->document);
    editing->document = next;
    return STEP_CONTINUE;
}

static void rewrite(Splices *splices, Change change) {
    switch (change.kind) {
    case CHANGE_VALUE:
        rewrite_value(splices, change.subject, change.entry.value, NULL);
        break;
    case CHANGE_KEY:
        rewrite_key(splices, change.subject, change.entry.value);
        break;
    case CHANGE_INSERT:
        rewrite_insert(splices, change.subject, change.index,
                       &(Syntax){.entries = &change.entry, .count = 1});
        break;
    case CHANGE_REMOVE:
        rewrite_remove(splices, change.subject, change.index);
        break;
    case CHANGE_MOVE:
        rewrite_move(splices, change.subject, change.index, change.to);
        break;
    }
}

/* Makes the change in the tree alone, where aliases follow it. False when out of memory. */
static bool change_tree(Arena *arena, Change change) {
    Syntax *subject = change.subject;
    if (change.kind == CHANGE_VALUE || change.kind == CHANGE_KEY) {
        *subject = *change.entry.value;
        return true;
    }
    SyntaxEntry *entries = ARENA_NEW(arena, SyntaxEntry, subject->count + 1);
    if (!entries) {
        return false;
    }
    size_t count = 0;
    for (size_t i = 0; i < subject->count; i++) {
        if (change.kind == CHANGE_INSERT || i != change.index) {
            entries[count++] = subject->entries[i];
        }
    }
    if (change.kind != CHANGE_REMOVE) {
        const size_t at = change.kind == CHANGE_MOVE ? change.to : change.index;
        memmove(entries + at + 1, entries + at, (count++ - at) * sizeof *entries);
        entries[at] = change.kind == CHANGE_MOVE ? subject->entries[change.index] : change.entry;
    }
    subject->entries = entries;
    subject->count = count;
    return true;
}

static StepResult finish(Editing *editing, Splices *splices, Change change) {
    rewrite(splices, change);
    const StepResult applied = apply(editing, splices);
    if (applied != STEP_CONTINUE) {
        return applied;
    }
    if (!change_tree(&editing->document->arena, change)) {
        return fail_step_no_memory(editing);
    }
    return verify(editing) ? STEP_DONE : STEP_DAMAGED;
}

static StepResult take_step(Editing *editing, Splices *splices) {
    Change change;
    const PlanResult plan = edit_plan(editing->request, editing->document, splices, &change, editing->report);
    if (plan == PLAN_FAILED) {
        return STEP_FAILED;
    }
    const FrostfernEdit edit = editing->request->edit;
    const bool moves_aliases =
        plan == PLAN_PREPARE || edit == FROSTFERN_EDIT_MOVE || edit == FROSTFERN_EDIT_COPY;
    if (moves_aliases && editing->document->has_aliases && !editing->anchors_are_unique) {
        splices_clear(splices);
        editing->anchors_are_unique = !rename_reused_anchor(splices);
        return editing->anchors_are_unique ? STEP_CONTINUE : prepare(editing, splices);
    }
    return plan == PLAN_PREPARE ? prepare(editing, splices) : finish(editing, splices, change);
}

/* What a block scalar holds depends on the lines after it, and even on a final line break. */
static StepResult quote_block_scalars(Editing *editing, Splices *splices, const char *text) {
    splices->emitter.cautious = true;
    for (const Syntax *value = editing->document->root; value; value = value->next) {
        if (value->kind == SYNTAX_SCALAR && value->style == SYNTAX_BLOCK &&
            string_equals(value->text, text)) {
            rewrite_value(splices, value, value, NULL);
        }
    }
    return splices->count ? prepare(editing, splices) : STEP_DAMAGED;
}

/* `quoted` is the text of block scalars to put in quotes instead of taking the next step, or NULL. */
static StepResult run_step(Editing *editing, const char *quoted) {
    Text emitted = {0};
    Splices splices = {{&emitted, editing->document, editing->cautious}};
    const StepResult result =
        quoted ? quote_block_scalars(editing, &splices, quoted) : take_step(editing, &splices);
    splices_free(&splices);
    text_free(&emitted);
    return result;
}

/* After a damaged result, sets up another try with less regard for style. */
static StepResult retreat(Editing *editing) {
    Document *fresh = document_parse(editing->document->text); // the tree may have been changed
    if (!fresh) {
        return fail_step_no_memory(editing);
    }
    document_free(editing->document);
    editing->document = fresh;
    Text scalar = editing->damaged_scalar;
    editing->damaged_scalar = (Text){0};
    StepResult result = run_step(editing, text_string(&scalar));
    text_free(&scalar);
    if (result == STEP_DAMAGED && !editing->cautious) {
        editing->cautious = true;
        result = STEP_CONTINUE;
    }
    return result;
}

static StepResult run_steps(Editing *editing) {
    StepResult result = STEP_CONTINUE;
    for (int step = 0; step < MOST_STEPS && result == STEP_CONTINUE; step++) {
        text_free(&editing->problem);
        result = run_step(editing, NULL);
        result = result == STEP_DAMAGED ? retreat(editing) : result;
    }
    return result;
}

bool text_append_with_edit(Text *text, const char *source, const Node *root, const EditRequest *request,
                           Report *report) {
    Editing editing = {request, root, report, document_parse(source)};
    const StepResult result = editing.document ? run_steps(&editing) : fail_step_no_memory(&editing);
    if (result == STEP_DONE) {
        text_append(text, text_string(&editing.result));
    } else if (result != STEP_FAILED && editing.problem.length) {
        report_edit(report, request->edit, request->pointer.text, "the result would not be readable (%s)",
                    text_string(&editing.problem));
    } else if (result != STEP_FAILED) {
        report_edit(report, request->edit, request->pointer.text,
                    "as the text is written here, other values would change too");
    }
    document_free(editing.document);
    text_free(&editing.result);
    text_free(&editing.damaged_scalar);
    text_free(&editing.problem);
    return result == STEP_DONE;
}
