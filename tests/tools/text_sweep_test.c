/* Edits all over whole documents, compared with a model. */
#include "property/builtin.h"
#include "support/edit_model.h"
#include "support/scenes.h"

enum { MOST_TRIALS = 8 };

typedef struct Sweep {
    const FrostfernSettings *settings;
    const char *text;
    size_t stride; /* one edit in so many is tried, but all that rearrange layers and sections */
    size_t turn;   /* among the values */
    size_t edits;
} Sweep;

typedef struct EditTrial {
    FrostfernEdit edit;
    const char *pointer, *argument;
} EditTrial;

static const char *next_value(Sweep *sweep) {
    static const char *const values[] = {"7",
                                         "${x}",
                                         "\"\u00e9 #\"",
                                         "[1, {a: 2}]",
                                         "type: x\nmaps:\n- {a: 1,\n   b: 2}\n- c: a, b\n",
                                         "null",
                                         "- 1\n- [2]\n",
                                         "|\n  one\n   #two\n",
                                         "{a: &z 1, b: *z}",
                                         "e:\nf: g\n  h\n",
                                         "t: |+\n  k\n\n"};
    return values[sweep->turn++ % COUNT_OF(values)];
}

static bool keeps_comments(const char *text, const char *edited) {
    for (const char *at = strstr(text, "# "); at; at = strstr(at + 1, "# ")) {
        if (!memmem(edited, strlen(edited), at, strcspn(at, "\r\n"))) {
            return false;
        }
    }
    return true;
}

static void check_edit(const Sweep *sweep, EditTrial trial, bool drops_comments) {
    char *edited = NULL;
    frostfern_text_edit(sweep->settings, sweep->text, trial.edit, trial.pointer, trial.argument, &edited);
    Arena arena = {0};
    Model *wanted = model_load(&arena, sweep->text);
    model_edit(&arena, wanted, trial.edit, trial.pointer, trial.argument);
    const Model *found = edited ? model_load(&arena, edited) : NULL;
    if (!found || !models_match(&arena, found, wanted) ||
        !(drops_comments || keeps_comments(sweep->text, edited))) {
        give_up(format("edit %d of %s with %s in \"%.40s\" gives\n%s", (int)trial.edit, trial.pointer,
                       trial.argument ? trial.argument : "nothing", sweep->text,
                       edited ? edited : take_messages()),
                __FILE__, __LINE__);
    }
    arena_free(&arena);
    frostfern_text_free(edited);
}

static void try_edit(Sweep *sweep, EditTrial trial, bool drops_comments) {
    const char *last = strrchr(trial.pointer, '/');
    const char *list = format("%.*s", (int)(last - trial.pointer), trial.pointer);
    if (g_str_has_suffix(list, "/layers") || g_str_has_suffix(list, "/sections") ||
        sweep->edits++ % sweep->stride == 0) {
        check_edit(sweep, trial, drops_comments);
    }
}

static void edit_entry(Sweep *sweep, const Model *parent, size_t index, const char *pointer, bool is_scalar) {
    EditTrial trials[MOST_TRIALS] = {{FROSTFERN_EDIT_SET, pointer, next_value(sweep)},
                                     {FROSTFERN_EDIT_REMOVE, pointer}};
    size_t count = 2;
    if (parent->kind == MODEL_LIST) {
        trials[count++] = (EditTrial){FROSTFERN_EDIT_INSERT, pointer, next_value(sweep)};
        trials[count++] = (EditTrial){FROSTFERN_EDIT_COPY, pointer};
        trials[count++] =
            (EditTrial){FROSTFERN_EDIT_MOVE, pointer, index ? "0" : format("%zu", parent->count - 1)};
    } else {
        trials[count++] = (EditTrial){FROSTFERN_EDIT_RENAME, pointer, "renamed"};
    }
    for (size_t i = 0; i < count; i++) {
        const FrostfernEdit edit = trials[i].edit;
        try_edit(sweep, trials[i],
                 edit == FROSTFERN_EDIT_REMOVE || (edit == FROSTFERN_EDIT_SET && !is_scalar));
    }
}

static void edit_within(Sweep *sweep, const Model *view, const char *pointer) {
    if (view->kind == MODEL_MAPPING || view->kind == MODEL_NULL) {
        const char *added = sweep->turn % 2 ? "/1.25s/k" : "/added";
        try_edit(sweep, (EditTrial){FROSTFERN_EDIT_SET, format("%s%s", pointer, added), next_value(sweep)},
                 false);
    }
    if (view->kind == MODEL_LIST || view->kind == MODEL_NULL) {
        try_edit(
            sweep,
            (EditTrial){FROSTFERN_EDIT_INSERT, format("%s/%zu", pointer, view->count), next_value(sweep)},
            false);
    }
    for (size_t i = 0; i < view->count; i++) {
        const ModelEntry entry = view->entries[i];
        const char *inner = entry.key ? format("%s/%s", pointer, entry.key) : format("%s/%zu", pointer, i);
        const Model value = model_view(&test_arena, entry.value);
        edit_entry(sweep, view, i, inner, value.kind == MODEL_SCALAR);
        edit_within(sweep, &value, inner);
    }
}

static void sweep_text(const char *text, size_t stride, size_t turn) {
    const Model *root = model_load(&test_arena, text);
    REQUIRE(root);
    const Model view = model_view(&test_arena, root);
    edit_within(&(Sweep){settings_with(""), text, stride, turn}, &view, "");
}

/* A stride of 1 tries everything, which takes half a minute. */
Test(text_sweep, the_built_in_scenes) {
    for (const BuiltinFile *scene = builtin_scenes; scene->name; scene++) {
        sweep_text(scene->text, 13, 0);
    }
}

Test(text_sweep, awkward_documents) {
    static const char *const documents[] = {
        "# h\na: 1 # c1\nb: # c2\n  # c3\n  x: 1 # c4\n    # c5\n\n  y:\n  - 1 # c6\n  # c7\n  - k: v\n"
        "    l: w\n  - - p\n    # c8\n    - q\n  -\n  - # c9\n    z: 1\nv:\ne: {}\nf: []\n# end\n",
        "a: |\n  x\n  #y\n # c1\nb: >- # c2\n  p\n\n  q\nl:\n  - |+\n    k\n\n  - |2\n      z\n  - u\n    v\n"
        "  - \"a\n    b\"\n  # c3\n  - 1\nz: |\n  end",
        "{ # c0\n  a: [ # c1\n    1, # c2\n    # c3\n    2 # c4\n  ],\n  b: [1, 2,\n      3, 4, # c5\n"
        "      5], c: {x: , y, z: },\n  d: [ a # c6\n   , b\n   , c ],\n  e: [k: v, j: , ? q : r],\n"
        "  f: [1, 2,],\n  g: [ # c7\n  ]\n}",
        "{\n  \"l\": [\n    {\n      \"p\": [0, 1]\n    },\n    {\"t\": null}\n  ],\n  \"e\": "
        "{},\"f\":[]\n}\n",
        "a: &a {size: &b [1, &c 2], d: *c, 1s: 0}\nl:\n  - &m\n    <<: *a # c1\n    s: &s !!str t\n    u: "
        "*s\n"
        "  - *m\n  - {<<: [*m, {j: 1}], size: &n 2}\n  - <<: *m\n    size: *b\n  - &e\n  - [*e, *s, *n, *n]\n"
        "  - <<: &i {x: &y 1, z: *y}\n    w: *y\n  - *i\n&k key: *b\no: {*k : 1}\n",
        "\ufeff%YAML 1.1\r\n--- # c1\r\n? a\r\n: b\r\n? c\r\n\"d\u00e9\": !!map &x\r\n"
        "    \U0001F384: \u4e2d # c2\r\nk: &l\r\n- 1\r\n-   m: 1\r\n    n: 2\r\nq:\r\n  # c3\r\n  v\r\nr: "
        "*l\r\n...\r\n",
        "  # c1\n  - a # c2",
    };
    for (size_t i = 0; i < COUNT_OF(documents); i++) {
        for (size_t turn = 0; turn < 11; turn++) {
            sweep_text(documents[i], 1, turn);
        }
    }
}
