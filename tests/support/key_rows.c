#include "support/key_rows.h"

#include "support/key_checks.h"
#include "tools/topics.h"

#include <string.h>

const PropertyTable *table_named(const char *name) {
    size_t index = 0;
    while (topic_at(index) && !string_equals(topic_at(index)->name, name)) {
        index++;
    }
    return topic_at(index);
}

const Property *property_named(const PropertyTable *table, const char *key) {
    for (size_t i = 0; table && i < table->count; i++) {
        if (string_equals(table->properties[i].key, key)) {
            return &table->properties[i];
        }
    }
    return NULL;
}

const char *row_key(const KeyRow *row) {
    return format("%.*s", (int)strcspn(row->setting, ":"), row->setting);
}

const char *row_value(const KeyRow *row) {
    const char *colon = strchr(row->setting, ':');
    return colon ? skip_spaces(colon + 1) : "";
}

const char *row_scene(const RowSet *set, const KeyRow *row, const char *setting) {
    const char *others = format("<<: {%s%s<<: {%s}}", row->beside, row->beside[0] ? ", " : "", set->usual);
    if (set->scene == GAUGES) {
        // A stage unit is one pixel here, so readings up to 200 show to within 0.001.
        const bool of_sound = string_equals(set->table, "audio");
        const char *source =
            of_sound ? format("audio: {name: it, %s}, layers: [", others)
                     : format("layers: [{type: %s, name: it, opacity: 0, %s},", set->table, others);
        return format("{size: 2000x2, duration: 4, background: black, %s"
                      " {type: shape, size: [it.%s, 4], scale: [%d, 1]}]}",
                      source, setting, BAR_SCALE);
    }
    const char *slot = strchr(set->scene, '@');
    REQUIRE(slot);
    return format("%.*s%s%s%s%s", (int)(slot - set->scene), set->scene, setting, setting[0] ? ", " : "",
                  others, slot + 1);
}

static const char *second_setting(const Check *check) {
    if (check->over) {
        return check->over;
    }
    return check->minus ? check->minus : check->from;
}

/* What is wrong with the row when `setting` is its own, a line for each check; "" if nothing is. */
static const char *failures_of(const RowSet *set, const KeyRow *row, const char *setting, bool first_only) {
    Trial own = {try_scene(row_scene(set, row, setting), "")};
    // A warning may mean that the key does nothing there.
    const char *messages = take_messages();
    const bool may_complain = row->checks[0].measure == LOADS || (first_only && own.scene);
    const char *failures = messages[0] && !may_complain ? format("\n  %s", messages) : "";
    for (size_t i = 0; i < MOST_CHECKS && row->checks[i].measure && !(first_only && failures[0]); i++) {
        const Check *check = &row->checks[i];
        const char *other = second_setting(check);
        Trial second = {other ? scene_of(row_scene(set, row, other), "") : NULL};
        const double measured = check_measure(check, &own, &second);
        if (!check_accepts(check, measured)) {
            failures = format("%s\n  %s", failures, check_describe(check, measured));
        }
    }
    take_messages();
    return failures;
}

static const char *rival_of(const RowSet *set, const KeyRow *row) {
    if (row->rival) {
        return row->rival;
    }
    const Property *property = property_named(table_named(set->table), row_key(row));
    if (property && property->choices && property->fallback &&
        string_equals(property->fallback, row_value(row))) {
        const char *next = property->choices[words_find(property->choices, property->fallback) + 1];
        return format("%s: %s", property->key, next ? next : property->choices[0]);
    }
    return "";
}

static void run_row(const RowSet *set, const KeyRow *row) {
    const char *failures = failures_of(set, row, row->setting, false);
    cr_expect(!failures[0], "%s.%s, with {%s} beside {%s}:%s", set->table, row_key(row), row->setting,
              row->beside, failures);
    if (set->scene != GAUGES && !row->inert) {
        const char *rival = rival_of(set, row);
        cr_expect(failures_of(set, row, rival, true)[0],
                  "%s.%s: the row {%s} proves nothing, as it holds with {%s} too", set->table, row_key(row),
                  row->setting, rival);
    }
}

void run_rows(const RowFile *file) {
    for (const RowSet *set = file->sets; set < file->sets + file->count; set++) {
        if (set->write_files) {
            set->write_files();
        }
        for (size_t i = 0; i < set->count; i++) {
            run_row(set, &set->rows[i]);
        }
    }
}
