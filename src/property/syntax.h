/* A YAML document as it is written. Unlike nodes, it keeps anchors, aliases, merge keys and styles, which
 * editing needs and reading a scene does not. */
#pragma once

#include "property/node.h"

typedef enum SyntaxKind { SYNTAX_SCALAR, SYNTAX_ALIAS, SYNTAX_LIST, SYNTAX_MAPPING } SyntaxKind;

typedef enum SyntaxStyle {
    SYNTAX_PLAIN,
    SYNTAX_QUOTED,
    SYNTAX_BLOCK, /* of a scalar, | or > */
    SYNTAX_FLOW,
    SYNTAX_PAIR, /* a mapping without braces in a flow list: [a: 1] */
} SyntaxStyle;

typedef struct Document Document;
typedef struct Syntax Syntax;

typedef struct SyntaxEntry {
    Syntax *key; /* NULL in a list */
    Syntax *value;
    size_t start; /* of its dash or its key. It ends where the value does */
} SyntaxEntry;

struct Syntax {
    SyntaxKind kind;
    SyntaxStyle style;
    const char *text; /* of a scalar, or of the scalar that an alias stands for; otherwise "" */
    SyntaxEntry *entries;
    size_t count;
    Syntax *target; /* of an alias */

    /* The rest is zero in a value that is made up rather than parsed. */
    const Document *document;
    Syntax *parent;
    Syntax *next; /* in the order of the text, through all levels */
    const char *anchor;
    bool anchor_reused;  /* a later anchor has the same name */
    bool has_properties; /* an anchor or a tag */
    bool is_key;
    bool lacks_colon; /* the value of a key that stands alone */
    int line;
    size_t anchor_start;
    size_t head;       /* the end of what leads up to it: a colon or a dash, an anchor, a tag */
    size_t start, end; /* as in a node's range */
};

struct Document {
    Arena arena;
    const char *text;
    const char *newline;
    Syntax *root;
    bool is_json;
    bool has_aliases;
    bool has_markers; /* --- or ... */
};

/* It copies the text. NULL if that is malformed, which node_parse() explains, or when out of memory. */
Document *document_parse(const char *text);
void document_free(Document *document);

/* As JSON writes a number, true, false or null. */
bool is_json_literal(const char *text);

static inline const Syntax *syntax_resolve(const Syntax *value) {
    return value->target ? value->target : value;
}

static inline bool syntax_is_collection(const Syntax *value) {
    return value->kind == SYNTAX_LIST || value->kind == SYNTAX_MAPPING;
}

static inline bool syntax_is_block_collection(const Syntax *value) {
    return value->style == SYNTAX_BLOCK && syntax_is_collection(value);
}

static inline bool syntax_is_empty(const Syntax *value) {
    return value->kind == SYNTAX_SCALAR && value->style == SYNTAX_PLAIN && !value->text[0];
}

/* Empty, or a word for no value. */
bool syntax_is_null(const Syntax *value);

/* `value` is `outer` or lies in it. */
bool syntax_is_within(const Syntax *value, const Syntax *outer);
