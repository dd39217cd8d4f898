#include "scene/form.h"

#include "base/number.h"
#include "property/types.h"
#include "property/vars.h"
#include "system/read.h"

enum { FIELD_LABEL, FIELD_KIND, FIELD_HELP, FIELD_CHOICES, FIELD_MIN, FIELD_MAX, FIELD_KEY_COUNT };

typedef enum FieldKind {
    KIND_TEXT,
    KIND_LINES,
    KIND_NUMBER,
    KIND_SWITCH,
    KIND_CHOICE,
    KIND_COLOR,
    KIND_TIME,
    KIND_FONT,
    KIND_PALETTE,
    KIND_SYSTEM,
    KIND_PICTURE,
    KIND_SOUND,
} FieldKind;

static const char *const kind_names[] = {"text", "lines",   "number", "switch",  "choice", "color", "time",
                                         "font", "palette", "system", "picture", "sound",  NULL};

static bool read_choices(Reader *reader, const Property *property, const Node *node, Track *track) {
    return node->kind == NODE_LIST && node->count
               ? track_read_list(reader, &(Property){property->key, &text_type}, node, track)
               : fail_expected(reader, property, node, "a list of at least one value");
}

static const ValueType choices_type = {
    "list of text", false, false, read_choices,
    .schema = "{'type': 'array', 'minItems': 1, 'items': {'anyOf': [<scalar>]}}"};

static const Property field_properties[FIELD_KEY_COUNT] = {
    [FIELD_LABEL] = {"label", &text_type, NULL,
                     "What the field is called. Left out, the var `first_name` is called `First name`."},
    [FIELD_KIND] = {"kind", &choice_type, NULL,
                    "What it asks for. Left out, it is guessed from `choices` or from the var's value.",
                    .choices = kind_names},
    [FIELD_HELP] = {"help", &text_type, NULL, "A hint that is shown with it."},
    [FIELD_CHOICES] = {"choices", &choices_type, NULL, "The values that it offers."},
    [FIELD_MIN] = {"min", &constant_type, NULL, "The least number that it offers."},
    [FIELD_MAX] = {"max", &constant_type, NULL, "The greatest."},
};

const PropertyTable field_table = PROPERTY_TABLE(
    "field",
    "One var in a scene's `form`: its label, or a mapping of these keys. They do not restrict `--set`.",
    field_properties, NULL);

static bool check_field(Reader *reader, const Properties *field) {
    if (property_given(field, FIELD_KIND) && property_value(field, FIELD_KIND).choice == KIND_CHOICE &&
        !property_given(field, FIELD_CHOICES)) {
        return FAIL(reader->report, property_place(field, FIELD_KIND), "a choice needs the key \"choices\"");
    }
    const double min = property_value(field, FIELD_MIN).number;
    const double max = property_value(field, FIELD_MAX).number;
    return !property_given(field, FIELD_MIN) || !property_given(field, FIELD_MAX) || min <= max ||
           FAIL(reader->report, property_place(field, FIELD_MAX), "max: %g is less than the min, %g", max,
                min);
}

static bool read_field(Reader *reader, Entry entry, Track *track) {
    static const Node nothing = {.kind = NODE_MAPPING, .text = ""};
    const bool known = reader->vars && node_find(reader->vars, entry.key->text);
    if (!known) {
        vars_report_unknown(reader->vars, entry.key->text, reader->report, entry.key->place);
    }
    track->value.properties = properties_read_short(reader, &field_table, FIELD_LABEL,
                                                    node_is_null(entry.value) ? &nothing : entry.value);
    return track->value.properties && check_field(reader, track->value.properties) && known;
}

static bool read_form(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind != NODE_MAPPING && !node_is_empty(node)) {
        return fail_expected(reader, property, node, "a mapping of vars to their fields");
    }
    if (reader->surveying) {
        return true;
    }
    Track *fields = ARENA_NEW(reader->arena, Track, node->count);
    if (!fields) {
        return fail_no_memory(reader->report);
    }
    *track = (Track){TRACK_LIST, true, node->place, {.node = node}, .parts = fields, .count = node->count};
    bool read = true;
    for (size_t i = 0; i < node->count && reader->report->errors <= MOST_ERRORS_SHOWN; i++) {
        read = read_field(reader, node->entries[i], &fields[i]) && read;
    }
    return read;
}

const ValueType form_type = {
    "mapping of fields",
    false,
    false,
    read_form,
    .schema = "{'type': ['object', 'null'], 'additionalProperties': {'anyOf': [<scalar>, <field>]}}",
    .has_own_keys = true};

/* A lone `e` is more likely a letter than a number, and quotes mark text. */
static FieldKind guess_kind(Reader *reader, const Node *value) {
    const char *text = value->text;
    if (!value->quoted && strpbrk(text, "0123456789") &&
        number_evaluate(text, &(double){0}, &(const char *){NULL})) {
        return KIND_NUMBER;
    }
    if (!value->quoted && flag_parse(text, &(bool){false})) {
        return KIND_SWITCH;
    }
    if (color_parse(text, &(Color){0})) {
        return KIND_COLOR;
    }
    if (system_is_named(reader, text)) {
        return KIND_SYSTEM;
    }
    return strchr(text, '\n') ? KIND_LINES : KIND_TEXT;
}

static FieldKind kind_of(Reader *reader, const Properties *field, const Node *value) {
    if (property_given(field, FIELD_KIND)) {
        return (FieldKind)property_value(field, FIELD_KIND).choice;
    }
    return property_given(field, FIELD_CHOICES) ? KIND_CHOICE : guess_kind(reader, value);
}

static void add_label(Json object, const Properties *field, const char *var) {
    if (property_given(field, FIELD_LABEL) && property_value(field, FIELD_LABEL).text[0]) {
        json_add_string(object, "label", property_value(field, FIELD_LABEL).text);
        return;
    }
    Text label = {0};
    for (const char *at = var; *at; at = g_utf8_next_char(at)) {
        const gunichar letter = *at == '_' || *at == '-' ? ' ' : g_utf8_get_char(at);
        char bytes[8];
        const int length = g_unichar_to_utf8(at == var ? g_unichar_totitle(letter) : letter, bytes);
        text_append_bytes(&label, bytes, (size_t)length);
    }
    object.text->failed |= label.failed;
    json_add_string(object, "label", text_string(&label));
    text_free(&label);
}

static void describe_field(Reader *reader, const Properties *field, const char *var, Json object) {
    json_add_string(object, "var", var);
    add_label(object, field, var);
    json_add_string(object, "kind", kind_names[kind_of(reader, field, node_find(reader->vars, var))]);
    if (property_given(field, FIELD_HELP)) {
        json_add_string(object, "help", property_value(field, FIELD_HELP).text);
    }
    const Track *choices = property_if_given(field, FIELD_CHOICES);
    if (choices) {
        const Json array = json_add_array(object, "choices");
        for (size_t i = 0; i < choices->count; i++) {
            json_add_string(array, NULL, choices->parts[i].value.text);
        }
    }
    for (size_t key = FIELD_MIN; key <= FIELD_MAX; key++) {
        if (property_given(field, key)) {
            json_add_number(object, field_properties[key].key, property_value(field, key).number, JSON_EXACT);
        }
    }
}

bool form_describe(const Track *form, const Node *vars, Json fields, Report *report) {
    static const Track left_out[FIELD_KEY_COUNT];
    static const Properties plain = {&field_table, left_out};
    Arena arena = {0};
    Reader reader = {.arena = &arena, .report = report, .vars = vars};
    const Node *listed = form->given ? form->value.node : vars;
    for (size_t i = 0; listed && i < listed->count; i++) {
        const Entry entry = listed->entries[i];
        if (form->given || entry.value->kind == NODE_SCALAR) {
            describe_field(&reader, form->given ? form->parts[i].value.properties : &plain, entry.key->text,
                           json_add_object(fields, NULL));
        }
    }
    arena_free(&arena);
    return !report->errors;
}
