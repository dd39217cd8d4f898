#include "tools/schema.h"

#include "base/json.h"
#include "layers/registry.h"
#include "tools/topics.h"

enum { LIMIT_DIGITS = 6 };

/* It checks keys and the shapes of values. What stands within keys of time, and text that may be arithmetic
 * or a var, is left to `frostfern check`. */
static const struct {
    const char *name;
    const char *schema;
} common_definitions[] = {
    {"number", "{'type': ['number', 'string']}"},
    {"scalar", "{'type': ['string', 'number', 'boolean', 'null']}"},
    {"point", "{'type': 'array', 'minItems': 2, 'maxItems': 2, 'items': {'anyOf': [<number>, <moving>]}}"},
    {"moving",
     "{'anyOf': [{'type': 'object', 'minProperties': 1, 'propertyNames': {'pattern': '^([-0-9.($]|ease$)'}}, "
     "{'type': 'object', 'required': ['wave'], 'properties': {'wave': <wave>}, 'additionalProperties': "
     "false}, {'type': 'object', 'required': ['follow'], 'properties': {'follow': {'anyOf': [{'type': "
     "'string'}, <follow>]}}, 'additionalProperties': false}, <indirect>]}"},
    {"indirect", "{'anyOf': [{'type': 'null'}, {'type': 'string', 'pattern': '[$][{]'}, "
                 "{'type': 'object', 'minProperties': 1, 'propertyNames': {'enum': ['landscape', 'square', "
                 "'portrait']}}]}"},
};

/* Adds a value in the shorthand of ValueType.schema. Only our own names and numbers go through the format. */
PRINTF_LIKE(3, 4) static void add_shorthand(Json parent, const char *key, const char *format, ...) {
    Text shorthand = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&shorthand, format, arguments);
    va_end(arguments);
    Text json = {0};
    for (const char *at = text_string(&shorthand); *at; at++) {
        if (*at == '<' || *at == '>') {
            text_append(&json, *at == '<' ? "{\"$ref\": \"#/definitions/" : "\"}");
        } else {
            text_append_bytes(&json, *at == '\'' ? "\"" : at, 1);
        }
    }
    parent.text->failed |= shorthand.failed || json.failed;
    json_add_parsed(parent, key, text_string(&json));
    text_free(&json);
    text_free(&shorthand);
}

/* For a type that has no schema of its own. */
static void add_plain_form(Json forms, const Property *property) {
    if (property->table) {
        add_shorthand(forms, NULL, "<%s>", property->table->name);
    } else if (property->choices) {
        const Json choices = json_add_array(json_add_object(forms, NULL), "enum");
        for (size_t i = 0; property->choices[i]; i++) {
            json_add_string(choices, NULL, property->choices[i]);
        }
    } else if (property->min < property->max) {
        const Json number = json_add_object(forms, NULL);
        add_shorthand(number, "type", "['number', 'string']");
        json_add_number(number, "minimum", property->min, LIMIT_DIGITS);
        json_add_number(number, "maximum", property->max, LIMIT_DIGITS);
    } else {
        add_shorthand(forms, NULL, "<number>");
    }
}

static void add_property(Json properties, const Property *property) {
    const Json schema = json_add_object(properties, property->key);
    const ValueType *type = property->type;
    const char *other_form = type->takes_keys || type->reads_motion ? "<moving>" : "<indirect>";
    json_add_string(schema, "description", property->help);
    if (type->schema) {
        add_shorthand(schema, "anyOf", "[%s, %s]", type->schema, other_form);
        return;
    }
    const Json forms = json_add_array(schema, "anyOf");
    add_plain_form(forms, property);
    add_shorthand(forms, NULL, "%s", other_form);
}

static void add_table(Json definitions, const PropertyTable *table) {
    const Json schema = json_add_object(definitions, table->name);
    json_add_string(schema, "type", "object");
    json_add_parsed(schema, "additionalProperties", "false");
    json_add_string(schema, "description", table->help);
    const Json required = json_add_array(schema, "required");
    const Json properties = json_add_object(schema, "properties");
    for (size_t i = 0; i < table->count; i++) {
        if (table->properties[i].required) {
            json_add_string(required, NULL, table->properties[i].key);
        }
        add_property(properties, &table->properties[i]);
    }
    for (size_t i = 0; table->shared && i < table->shared->count; i++) {
        const char *key = table->shared->properties[i].key;
        add_shorthand(properties, key, "<%s/properties/%s>", table->shared->name, key);
    }
    json_add_parsed(properties, "<<", "true");
}

static void add_any_layer(Json definitions) {
    const Json schema = json_add_object(definitions, "any-layer");
    json_add_string(schema, "type", "object");
    add_shorthand(schema, "required", "['type']");
    const Json names = json_add_array(json_add_object(json_add_object(schema, "properties"), "type"), "enum");
    const Json cases = json_add_array(schema, "allOf");
    for (size_t i = 0; layer_types[i]; i++) {
        const char *name = layer_types[i]->table.name;
        json_add_string(names, NULL, name);
        add_shorthand(cases, NULL,
                      "{'if': {'required': ['type'], 'properties': {'type': {'const': '%s'}}}, 'then': <%s>}",
                      name, name);
    }
}

void schema_append(Text *text) {
    const Json top = json_begin(text);
    json_add_string(top, "$schema", "http://json-schema.org/draft-07/schema#");
    json_add_string(top, "title", "A frostfern scene");
    add_shorthand(top, "allOf", "[<scene>]");
    const Json definitions = json_add_object(top, "definitions");
    for (size_t i = 0; i < COUNT_OF(common_definitions); i++) {
        add_shorthand(definitions, common_definitions[i].name, "%s", common_definitions[i].schema);
    }
    for (size_t i = 0; topic_at(i); i++) {
        add_table(definitions, topic_at(i));
    }
    add_any_layer(definitions);
    json_end(top);
}
