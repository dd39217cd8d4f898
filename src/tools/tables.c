#include "tools/tables.h"

#include "base/json.h"
#include "paint/layer.h"
#include "tools/topics.h"

/* `reference` points at a <name> in a type's schema. NULL where that is no table's name. */
static const PropertyTable *table_referred_to(const char *reference) {
    for (size_t i = 0; topic_at(i); i++) {
        const char *name = topic_at(i)->name;
        if (string_starts_with(reference + 1, name) && reference[1 + strlen(name)] == '>') {
            return topic_at(i);
        }
    }
    return NULL;
}

/* A type's schema already names the tables that it reads: among its forms for the value itself, and within a
 * form's braces for the value's items. */
static const PropertyTable *table_in_schema(const ValueType *type, bool of_items) {
    int depth = 0;
    for (const char *at = type->schema; at && *at; at++) {
        depth += (*at == '{') - (*at == '}');
        if (*at == '<' && (depth > 0) == of_items && table_referred_to(at)) {
            return table_referred_to(at);
        }
    }
    return NULL;
}

static void add_table_name(Json object, const char *key, const PropertyTable *table) {
    if (table) {
        json_add_string(object, key, table->name);
    }
}

static void describe_key(Json object, const Property *property) {
    const ValueType *type = property->type;
    json_add_string(object, "key", property->key);
    json_add_string(object, "type", type->name);
    json_add_string(object, "help", property->help);
    if (property->fallback) {
        json_add_string(object, "default", property->fallback);
    }
    if (property->min < property->max) {
        json_add_number(object, "min", property->min, JSON_EXACT);
        json_add_number(object, "max", property->max, JSON_EXACT);
    }
    json_add_bool(object, "required", property->required);
    json_add_bool(object, "moves", type->takes_keys);
    json_add_bool(object, "waves", type->takes_wave);
    if (property->choices) {
        const Json choices = json_add_array(object, "choices");
        for (size_t i = 0; property->choices[i]; i++) {
            json_add_string(choices, NULL, property->choices[i]);
        }
    }
    add_table_name(object, "table", property->table ? property->table : table_in_schema(type, false));
    add_table_name(object, "itemTable", table_in_schema(type, true));
}

static void describe_table(Json object, const PropertyTable *table) {
    json_add_string(object, "name", table->name);
    json_add_string(object, "help", table->help);
    json_add_bool(object, "isLayer", table->shared == &layer_table);
    add_table_name(object, "shared", table->shared);
    const Json keys = json_add_array(object, "keys");
    for (size_t i = 0; i < table->count; i++) {
        describe_key(json_add_object(keys, NULL), &table->properties[i]);
    }
    const Json gauges = json_add_array(object, "gauges");
    for (const Gauge *gauge = table->gauges; gauge && gauge->name; gauge++) {
        const Json described = json_add_object(gauges, NULL);
        json_add_string(described, "name", gauge->name);
        json_add_string(described, "help", gauge->help);
    }
}

void tables_append(Text *text) {
    const Json top = json_begin(text);
    const Json tables = json_add_array(top, "tables");
    for (size_t i = 0; topic_at(i); i++) {
        describe_table(json_add_object(tables, NULL), topic_at(i));
    }
    json_end(top);
}
