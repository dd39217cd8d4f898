#include "paint/layer.h"

#include "base/syntax_hints.h"
#include "paint/halo.h"
#include "property/gauge.h"
#include "property/reuse.h"
#include "property/types.h"

enum { MOST_LAYERS = 10000 };

static const Property layer_properties[] = {
    [LAYER_TYPE] = {"type", &text_type, NULL, "Which kind of layer it is.", .required = true},
    [LAYER_NAME] = {"name", &text_type, NULL,
                    "Lets any number in a later layer follow one of its gauges, as in `flake.area`."},
    [LAYER_POSITION] = {"position", &point_type, "[0, 0]",
                        "Where its center goes on the stage. Applied last."},
    [LAYER_ROTATION] = {"rotation", &number_type, "0", "Degrees, counter-clockwise. 0 to 720 is two turns."},
    [LAYER_SCALE] = {"scale", &pair_type, "1", "Applied first. A negative one mirrors.", -1e12, 1e12},
    [LAYER_OPACITY] = {"opacity", &number_type, "1", "0 hides it.", 0, 1},
    [LAYER_BLEND] = {"blend", &choice_type, "normal", "How it mixes with what lies under it.",
                     .choices = blend_names},
    [LAYER_START] = {"start", &moment_type, "0", "When it appears."},
    [LAYER_END] = {"end", &moment_type, "100%", "When it is gone."},
    [LAYER_FADE] = {"fade", &span_type, "0",
                    "How long it takes to fade in at `start` and out at `end`. If just one of those is "
                    "given, it fades only there."},
    [LAYER_FIXED] = {"fixed", &flag_type, "false", "Ignore the camera."},
    [LAYER_PIN] = {"pin", &point_type, "[0, 0]",
                   "What `position` is measured from, whatever the picture's shape: [0, -1] is the middle of "
                   "its bottom edge, and [1, 1] its top right corner."},
    [LAYER_GLOW] = {"glow", &halo_type, NULL, "A soft light around it."},
    [LAYER_SHADOW] = {"shadow", &halo_type, NULL, "A soft shadow under it."},
    [LAYER_IF] = {"if", &text_type, NULL,
                  "Leave the layer out if this is empty, 0, false, no or off, as in `if: ${photo}`."},
    [LAYER_UNLESS] = {"unless", &text_type, "", "Leave it out if this is anything else."},
    [LAYER_AVOID_TEXT] = {"avoid_text", &number_type, "0",
                          "How much of it fades away near the words of any `text` layer: 1 keeps them clear.",
                          0, 1},
    [LAYER_RECOLOR] =
        {"recolor", &choice_type, NULL,
         "What the scene's `look` may change in its colors, and in those of its layers: `lightness` "
         "keeps fire yellow. Left out, it is as for the layer around it, or else `all`.",
         .choices = recolor_names},
};

const PropertyTable layer_table = PROPERTY_TABLE(
    "layer", "Layers are painted in order, each over those before it.", layer_properties, NULL);

static const LayerType *find_type(Reader *reader, const Node *node) {
    const LayerType *const *layer_types = reader->layer_types;
    const Node *name = node_find(node, "type");
    Suggestion suggestion = {.word = name ? name->text : ""};
    Text advice = {0};
    for (size_t i = 0; layer_types[i]; i++) {
        if (string_equals(layer_types[i]->table.name, suggestion.word)) {
            text_free(&advice);
            return layer_types[i];
        }
        suggestion_offer(&suggestion, layer_types[i]->table.name);
        text_printf(&advice, "%s%s", i ? ", " : "the types are ", layer_types[i]->table.name);
    }
    if (name) {
        suggestion.best = string_equals(name->text, "flame") ? "ifs" : suggestion.best;
        report_unknown(reader->report, name->place, "layer type", suggestion, text_string(&advice));
    } else {
        report_error(
            reader->report, node->place, "a layer is a mapping with a \"type\"; %s%s", text_string(&advice),
            syntax_hint_for_word(node->count && node->entries->key ? node->entries->key->text : node->text));
    }
    text_free(&advice);
    return NULL;
}

Span layer_presence_span(const Layer *layer) {
    return (Span){layer_moment(layer, LAYER_START),
                  layer_moment(layer, LAYER_END) - layer_moment(layer, LAYER_START)};
}

static bool check_timing(Reader *reader, const Layer *layer) {
    const Properties *shared = &layer->shared;
    if (property_given(shared, LAYER_START) || property_given(shared, LAYER_END) ||
        layer_moment(layer, LAYER_FADE) > 0) {
        reader->motions++;
    }
    return reader->surveying || !property_given(shared, LAYER_END) ||
           layer_moment(layer, LAYER_END) > layer_moment(layer, LAYER_START) ||
           FAIL(reader->report, property_place(shared, LAYER_END), "end: %gs is not after the start, %gs",
                layer_moment(layer, LAYER_END), layer_moment(layer, LAYER_START));
}

static void warn_of_pixels(Reader *reader, const Layer *layer) {
    const double far_off = 50;
    const Track *position = &layer->shared.tracks[LAYER_POSITION];
    const bool plain = position->kind == TRACK_LIST && position->parts[0].kind == TRACK_VALUE &&
                       position->parts[1].kind == TRACK_VALUE;
    const Vec2 point = plain ? track_point(position, 0) : (Vec2){0, 0};
    if (!reader->surveying && smaller(point.x, point.y) >= far_off) {
        report_warning(
            reader->report, position->place,
            "position: this is far off the stage, whose shorter side spans -1 to 1 whatever the pixels");
    }
}

static bool says_yes(const char *text) {
    bool yes = text[0] && !string_equals(text, "0");
    flag_parse(text, &yes);
    return yes;
}

static bool is_omitted(const Properties *shared) {
    return says_yes(property_value(shared, LAYER_UNLESS).text) ||
           (property_given(shared, LAYER_IF) && !says_yes(property_value(shared, LAYER_IF).text));
}

/* A layer that is left out is still checked, but not prepared. */
static bool read_content(Reader *reader, const Node *node, Layer *layer) {
    const Reader before = *reader;
    const LayerType *type = layer->type;
    reader->surveying |= layer->omitted;
    reader->gauge_depth = 0;
    bool read = properties_read(reader, &type->table, node, &layer->own) &&
                (reader->surveying || !type->prepare || type->prepare(layer, reader));
    if (!reader->surveying) {
        layer->identity = reader_identify(reader, node, before.seeds_taken);
    }
    if (layer->shared.tracks && property_value(&layer->shared, LAYER_NAME).text) {
        read = reader_name_layer(reader, &layer->shared.tracks[LAYER_NAME],
                                 read && !reader->surveying ? layer : NULL, &type->table, layer->identity) &&
               read;
    }
    reader->surveying = before.surveying;
    layer->content_moves = reader->motions > before.motions;
    layer->erases = reader->erasers > before.erasers;
    layer->blends = reader->blenders > before.blenders;
    return read;
}

static Layer *read_layer(Reader *reader, const Node *node) {
    const LayerType *type = find_type(reader, node);
    Layer *layer = type ? arena_allocate(reader->arena, 1, type->size) : NULL;
    if (!layer) {
        if (type) {
            fail_no_memory(reader->report);
        }
        return NULL;
    }
    *layer =
        (Layer){.type = type, .span = reader->span, .theme = reader->theme, .number = reader->layers_read++};
    const size_t motions = reader->motions;
    const bool shared =
        properties_read_own(reader, &layer_table, node, &layer->shared) && check_timing(reader, layer);
    layer->omitted = !shared || is_omitted(&layer->shared);
    if (shared) {
        warn_of_pixels(reader, layer);
    }
    reader->layer_start = shared ? layer_moment(layer, LAYER_START) : reader->span.start;
    const bool own = read_content(reader, node, layer);
    layer->content_moves |= shared && (halo_moves(&layer->shared.tracks[LAYER_GLOW]) ||
                                       halo_moves(&layer->shared.tracks[LAYER_SHADOW]));
    reader->erasers += shared && property_value(&layer->shared, LAYER_BLEND).choice == BLEND_ERASE;
    reader->blenders += shared && property_value(&layer->shared, LAYER_BLEND).choice != BLEND_NORMAL;
    const bool avoids_text = shared && track_peak(&layer->shared.tracks[LAYER_AVOID_TEXT]) > 0;
    reader->avoids_text |= avoids_text;
    reader->motions += avoids_text; // it changes with the text, so nothing that holds it may be kept
    reader->motions = layer->omitted ? motions : reader->motions;
    layer->motions = reader->motions - motions;
    layer->moves = layer->motions > 0;
    return shared && own ? layer : NULL;
}

/* Its `recolor` comes first, since all its colors depend on it. */
static Layer *read_recolored_layer(Reader *reader, const Node *node) {
    const Theme theme = reader->theme;
    const Node *recolor = node_find(node, layer_properties[LAYER_RECOLOR].key);
    const int choice = recolor ? words_find(recolor_names, recolor->text) : -1;
    reader->theme.recolor = choice < 0 ? theme.recolor : (Recolor)choice;
    Layer *layer = read_layer(reader, node);
    reader->theme = theme;
    return layer;
}

static bool read_layers(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind != NODE_LIST) {
        return fail_expected(reader, property, node, "a list, with \"- \" before each layer");
    }
    reader->layer_count += node->count;
    if (reader->layer_count > MOST_LAYERS) {
        return FAIL(reader->report, node->place, "more than the limit of %d layers", MOST_LAYERS);
    }
    Layers *layers = ARENA_NEW(reader->arena, Layers, 1);
    Layer **items = ARENA_NEW(reader->arena, Layer *, node->count);
    if (!layers || !items) {
        return fail_no_memory(reader->report);
    }
    bool read = true;
    for (size_t i = 0; i < node->count; i++) {
        items[i] =
            is_stopped(reader->report->stop) ? NULL : read_recolored_layer(reader, node->entries[i].value);
        read = read && items[i];
    }
    *layers = (Layers){items, node->count};
    track->value.layers = layers;
    return read;
}

const ValueType layers_type = {"list of layers", false, false, read_layers,
                               .schema = "{'type': 'array', 'items': {'anyOf': [<any-layer>]}}"};
