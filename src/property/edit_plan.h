/* From an edit's pointer to the one place in the text that must change. */
#pragma once

#include "property/pointer.h"
#include "property/splices.h"

typedef struct EditRequest {
    FrostfernEdit edit;
    Pointer pointer;
    Syntax *value; /* to set or insert; for a renaming, the new key */
    size_t index;  /* to move to */
    /* Whether giving the key `null` is as good as removing it. */
    bool takes_null;
} EditRequest;

typedef enum ChangeKind { CHANGE_VALUE, CHANGE_KEY, CHANGE_INSERT, CHANGE_REMOVE, CHANGE_MOVE } ChangeKind;

typedef struct Change {
    ChangeKind kind;
    Syntax *subject;   /* the value or key to replace, or else the collection */
    SyntaxEntry entry; /* what is new */
    size_t index, to;
} Change;

typedef enum PlanResult {
    PLAN_FAILED,  /* and reported */
    PLAN_READY,   /* the change can be made */
    PLAN_PREPARE, /* something is shared; apply the splices, which change no value, and plan again */
} PlanResult;

/* What the change needs is made in the document's arena. */
PlanResult edit_plan(const EditRequest *request, Document *document, Splices *splices, Change *change,
                     Report *report);

/* Reports `cannot remove "/a/b": ` and the reason. */
void report_edit(Report *report, FrostfernEdit edit, const char *pointer, const char *format, ...)
    PRINTF_LIKE(4, 5);
