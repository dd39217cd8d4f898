/* Holds the rows of this folder against the tables of the reference. */
#include "support/key_rows.h"
#include "tools/topics.h"

#include <string.h>

extern const RowFile scene_rows, layer_rows, paint_rows, shape_rows, copies_rows, text_rows, sequence_rows,
    framing_rows, ifs_rows, system_rows, flame_rows, curve_rows, particle_rows, morph_rows, diagram_rows,
    panel_rows, formula_rows, plot_rows, gauge_rows;
extern const RowFile cantor_rows, symbols_rows, collage_rows, game_rows, boxes_rows;

/* NULL past the last. */
static const RowSet *set_at(size_t index) {
    static const RowFile *const files[] = {
        &scene_rows,    &layer_rows,   &paint_rows,   &shape_rows,   &copies_rows,  &text_rows,
        &sequence_rows, &framing_rows, &ifs_rows,     &system_rows,  &flame_rows,   &curve_rows,
        &particle_rows, &morph_rows,   &diagram_rows, &panel_rows,   &formula_rows, &plot_rows,
        &gauge_rows,    &cantor_rows,  &symbols_rows, &collage_rows, &game_rows,    &boxes_rows};
    for (size_t i = 0; i < COUNT_OF(files); index -= files[i++]->count) {
        if (index < files[i]->count) {
            return &files[i]->sets[index];
        }
    }
    return NULL;
}

/* `value` may be NULL, for any. */
static bool has_row(const PropertyTable *table, bool of_gauge, const char *key, const char *value) {
    for (size_t i = 0; set_at(i); i++) {
        const RowSet *set = set_at(i);
        const bool matches = string_equals(set->table, table->name) && (set->scene == GAUGES) == of_gauge;
        for (size_t row = 0; matches && row < set->count; row++) {
            if (string_equals(row_key(&set->rows[row]), key) &&
                (!value || string_equals(row_value(&set->rows[row]), value))) {
                return true;
            }
        }
    }
    return false;
}

static void expect_rows_for(const PropertyTable *table, const Property *property) {
    cr_expect(has_row(table, false, property->key, NULL), "the key %s.%s has no row in tests/keys",
              table->name, property->key);
    for (const char *const *choice = property->choices; choice && *choice; choice++) {
        cr_expect(has_row(table, false, property->key, *choice),
                  "the choice %s.%s: %s has no row in tests/keys", table->name, property->key, *choice);
    }
}

Test(keys, every_key_choice_and_gauge_has_a_row) {
    REQUIRE(topic_at(0));
    for (size_t i = 0; topic_at(i); i++) {
        const PropertyTable *table = topic_at(i);
        for (size_t key = 0; key < table->count; key++) {
            expect_rows_for(table, &table->properties[key]);
        }
        for (const Gauge *gauge = table->gauges; gauge && gauge->name; gauge++) {
            cr_expect(has_row(table, true, gauge->name, NULL), "the gauge %s.%s has no row in tests/keys",
                      table->name, gauge->name);
        }
    }
}

static bool has_gauge(const PropertyTable *table, const char *name) {
    const Gauge *gauge = table ? table->gauges : NULL;
    while (gauge && gauge->name && !string_equals(gauge->name, name)) {
        gauge++;
    }
    return gauge && gauge->name;
}

/* Many tables have a `size` or a `color`. The message about an unknown key tells which of them reads the
 * mapping that the row's key is put in. */
static bool is_read_by_its_table(const RowSet *set, const KeyRow *row) {
    const char *messages = errors_of(row_scene(set, row, format("%s, no_such_key_at_all: 1", row->setting)));
    return strstr(messages, format("; %s takes ", set->table)) ||
           strstr(messages, format("the keys of every %s\n", set->table));
}

static void expect_real(const RowSet *set, const KeyRow *row) {
    const PropertyTable *table = table_named(set->table);
    const char *key = row_key(row);
    cr_expect(row->checks[0].measure != NO_MEASURE, "a row of %s.%s checks nothing", set->table, key);
    if (set->scene == GAUGES) {
        cr_expect(has_gauge(table, key), "a row names %s.%s, which is no gauge", set->table, key);
    } else if (!property_named(table, key)) {
        cr_expect_fail("a row names %s.%s, which is no key", set->table, key);
    } else if (row->checks[0].measure != LOADS) { // such a row is refused before its keys are looked at
        cr_expect(is_read_by_its_table(set, row), "a row of %s.%s puts its key in another table's mapping",
                  set->table, key);
    }
}

Test(keys, every_row_sets_a_real_key_of_its_table, .init = enter_scratch, .fini = leave_scratch) {
    REQUIRE(set_at(0));
    for (size_t i = 0; set_at(i); i++) {
        const RowSet *set = set_at(i);
        if (set->write_files) {
            set->write_files();
        }
        for (size_t row = 0; row < set->count; row++) {
            expect_real(set, &set->rows[row]);
        }
    }
}
