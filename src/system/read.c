#include "system/read.h"

#include "base/file.h"
#include "fractal/word.h"
#include "property/builtin.h"
#include "property/files.h"
#include "property/font.h"
#include "property/palette.h"
#include "property/types.h"
#include "system/affine.h"
#include "system/change.h"
#include "system/fitted.h"
#include "system/flame.h"
#include "system/flame_animation.h"
#include "system/jumps.h"
#include "system/kind.h"
#include "system/map.h"
#include "system/solid.h"
#include "system/spin.h"
#include "system/system_file.h"

#include "system/grammar.h"
#include <string.h>

static bool read_maps(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind != NODE_LIST) {
        return fail_expected(reader, property, node, "a list of maps");
    }
    if (node->count == 0 || node->count > IFS_MOST_MAPS) {
        return FAIL(reader->report, node->place, "maps: expected from 1 to %d, found %zu", IFS_MOST_MAPS,
                    node->count);
    }
    if (!track_read_list(reader, &(Property){.key = property->key, .type = &map_type}, node, track)) {
        return false;
    }
    for (size_t i = 1; i < track->count; i++) {
        if (map_has_weight(&track->parts[i]) != map_has_weight(&track->parts[0])) {
            return FAIL(reader->report, track->parts[i].place, "give a weight p on every map or on none");
        }
    }
    return true;
}

static const ValueType maps_type = {"list of maps", false, false, read_maps,
                                    .schema = "{'type': 'array', 'items': {'anyOf': [{'type': 'array', "
                                              "'minItems': 6, 'maxItems': 7}, <map>, <moving>]}}"};

static bool read_rows(Reader *reader, const Property *property, const Node *node, Track *track) {
    track->value.node = node;
    return node->kind == NODE_LIST || fail_expected(reader, property, node, "a list of maps");
}

static const ValueType rows_type = {"list of maps", false, false, read_rows,
                                    .schema = "{'type': 'array', 'items': {'type': 'array'}}"};

enum { DEEPEST_FILES = 8 };
enum {
    SYSTEM_MAPS,
    SYSTEM_SOLID,
    SYSTEM_CORNERS,
    SYSTEM_RATIO,
    SYSTEM_WORD,
    SYSTEM_PICTURE,
    SYSTEM_TEXT,
    SYSTEM_FONT,
    SYSTEM_MOST_MAPS,
    SYSTEM_ANIMATION,
    SYSTEM_FRAME,
    SYSTEM_FROM,
    SYSTEM_CHANGE,
    SYSTEM_SPIN,
    SYSTEM_PIVOT,
    SYSTEM_FINAL,
    SYSTEM_SYMMETRY,
    SYSTEM_FLAME,
    SYSTEM_PALETTE,
    SYSTEM_ABOUT
};

static const Property system_properties[] = {
    [SYSTEM_MAPS] = {"maps", &maps_type, NULL, "Its maps."},
    [SYSTEM_SOLID] = {"maps3d", &rows_type, NULL,
                      "Instead, maps in space: each is a matrix row by row, a shift, and perhaps p."},
    [SYSTEM_CORNERS] =
        {"corners", &corners_type, NULL,
         "Instead of maps: points, with a map that jumps toward each. A number gives a regular "
         "polygon on the unit circle, counter-clockwise from its lower left."},
    [SYSTEM_RATIO] = {"ratio", &number_type, "1/2", "For `corners`: the share of the way that a jump goes.",
                      0.01, 1.99},
    [SYSTEM_WORD] = {"word", &text_type, NULL,
                     "Instead of maps: a word (A-Z, 0-9, spaces) whose strokes are copies of the word."},
    [SYSTEM_PICTURE] = {"picture", &file_type, NULL,
                        "Instead of maps: a picture to fit them to. A fractal gives back its own, and any "
                        "other shape is built of copies of itself."},
    [SYSTEM_TEXT] = {"text", &text_type, NULL,
                     "Instead of maps: words in any script, built of copies of themselves."},
    [SYSTEM_FONT] = {"font", &font_type, SUBJECT_FONT, "For `text`, as on a text layer. Bold ones fit best."},
    [SYSTEM_MOST_MAPS] = {"most_maps", &whole_type, NULL,
                          "For `picture` and `text`: no more maps than this. Left out, as many as it takes.",
                          FEWEST_FITTED_MAPS, IFS_MOST_MAPS},
    [SYSTEM_ANIMATION] =
        {"animation", &file_type, NULL,
         "Instead of maps: a file of flames whose entries are timed keys, as for flam3-animate."},
    [SYSTEM_FRAME] = {"frame", &number_type, NULL,
                      "For `animation`: the frame that shows, by the entries' `time`. Left out, it plays "
                      "from the first at 30 a second."},
    [SYSTEM_FROM] = {"from", &system_type, NULL,
                     "Instead of maps: another system, to `change` or to recolor."},
    [SYSTEM_CHANGE] = {"change", &changes_type, "[]", "What differs from that system. See change."},
    [SYSTEM_SPIN] = {"spin", &number_type, NULL,
                     "Degrees by which the matrix of every map is turned. 0 to 360 is the classic loop of a "
                     "flame. A system in three dimensions is turned as a whole, about the vertical."},
    [SYSTEM_PIVOT] = {"pivot", &pivot_type, "auto",
                      "In three dimensions, the point that `spin` turns it about. `auto` is the `foot` if it "
                      "stands on a stem, and otherwise its `center` of mass."},
    [SYSTEM_FINAL] = {"final", &map_type, NULL,
                      "Makes it a flame: a map that moves each point only as it is plotted."},
    [SYSTEM_SYMMETRY] = {"symmetry", &whole_type, NULL,
                         "Makes it a flame: n-fold about the origin, and mirrored too if n is negative.",
                         -100, 100},
    [SYSTEM_FLAME] = {"flame", &section_type, NULL, "Makes it a flame, and frames and tones it. See flame.",
                      .table = &flame_table},
    [SYSTEM_PALETTE] = {"palette", &palette_type, "aurora",
                        "Its own colors, used where the layer names none."},
    [SYSTEM_ABOUT] = {"about", &text_type, NULL, "A description."},
};

const PropertyTable system_table =
    PROPERTY_TABLE("system",
                   "An iterated function system: a preset's name, `FILE`, `FILE#ENTRY`, a picture's name, "
                   "`text:WORDS`, or a mapping of these keys.",
                   system_properties, NULL);

static bool spell_word(Reader *reader, const Track *word, Ifs *ifs) {
    const char *stray = NULL;
    ifs->count = word_stroke_count(word->value.text, &stray);
    if (stray) {
        return FAIL(reader->report, word->place,
                    "word: only A-Z, 0-9 and spaces can be spelled, but here comes \"%.40s\"", stray);
    }
    if (ifs->count == 0 || strlen(word->value.text) > WORD_LONGEST) {
        return FAIL(reader->report, word->place, "word: expected from 1 to %d characters", WORD_LONGEST);
    }
    ifs->maps = ARENA_NEW(reader->arena, IfsMap, ifs->count);
    if (!ifs->maps) {
        return fail_no_memory(reader->report);
    }
    word_fill_maps(word->value.text, *ifs);
    return true;
}

static bool start_maps(Reader *reader, System *system, size_t count) {
    system->ifs = (Ifs){ARENA_NEW(reader->arena, IfsMap, count), count};
    if (!system->ifs.maps) {
        return fail_no_memory(reader->report);
    }
    system_fill_maps(system, reader->span.start, system->ifs);
    return true;
}

static bool jump_to_corners(Reader *reader, const Properties *own, System *system) {
    if (system->kind != &plane_kind && system->moves) {
        return FAIL(reader->report, own->place, "a flame that moves takes \"maps\" and not \"corners\"");
    }
    system->corners = &own->tracks[SYSTEM_CORNERS];
    system->ratio = &own->tracks[SYSTEM_RATIO];
    return start_maps(reader, system, system->corners->count);
}

static bool adopt_maps(Reader *reader, Maps maps, System *system) {
    system->ifs = maps.ifs;
    return !maps.solid || reader->surveying || system_adopt_solid(reader, maps.solid, system);
}

static bool derive_solid(Reader *reader, const Properties *own, System *system) {
    if (system->kind != &plane_kind || property_given(own, SYSTEM_CHANGE)) {
        return FAIL(reader->report, own->place,
                    "%s is in three dimensions, so it takes only `spin`, `pivot` and `palette`",
                    system->name);
    }
    system->kind = system->original->kind;
    system->solid = system->original->solid;
    system->ifs = system->original->ifs;
    return true;
}

static bool derive(Reader *reader, const Properties *own, System *system) {
    const Track *from = &own->tracks[SYSTEM_FROM];
    if (from->kind != TRACK_VALUE) {
        return FAIL(reader->report, from->place, "from: expected one system, not keys");
    }
    system->original = from->value.system;
    system->name = system->original->name;
    system->changes = &own->tracks[SYSTEM_CHANGE];
    system->palette = property_given(own, SYSTEM_PALETTE) ? system->palette : system->original->palette;
    if (system->original->solid) {
        return derive_solid(reader, own, system);
    }
    if (system->original->kind->rank > system->kind->rank) {
        system->kind = system->original->kind;
    }
    return (system->original->kind->is_changeable || system_check_plane(system->original, reader->report)) &&
           changes_check(system->changes, system->original->ifs.count, reader->report) &&
           start_maps(reader, system, system->original->ifs.count);
}

static bool is_fitted(const Properties *own) {
    return property_given(own, SYSTEM_PICTURE) || property_given(own, SYSTEM_TEXT);
}

static FitRequest fit_request_of(const Properties *own) {
    return (FitRequest){
        property_if_given(own, SYSTEM_PICTURE), property_if_given(own, SYSTEM_TEXT),
        &own->tracks[SYSTEM_FONT], &own->tracks[SYSTEM_PALETTE],
        property_given(own, SYSTEM_MOST_MAPS) ? (size_t)property_value(own, SYSTEM_MOST_MAPS).number : 0};
}

static bool check_origin(Reader *reader, const Properties *own) {
    static const size_t origins[] = {SYSTEM_MAPS,    SYSTEM_SOLID, SYSTEM_CORNERS, SYSTEM_WORD,
                                     SYSTEM_PICTURE, SYSTEM_TEXT,  SYSTEM_FROM,    SYSTEM_ANIMATION};
    size_t given = 0;
    for (size_t i = 0; i < COUNT_OF(origins); i++) {
        given += property_given(own, origins[i]);
    }
    if (!property_given(own, SYSTEM_TEXT)) {
        property_warn_unused(reader, own, SYSTEM_FONT, "without `text`");
    }
    if (!property_given(own, SYSTEM_CORNERS)) {
        property_warn_unused(reader, own, SYSTEM_RATIO, "without `corners`");
    }
    if (!is_fitted(own)) {
        property_warn_unused(reader, own, SYSTEM_MOST_MAPS, "without `picture` or `text`");
    }
    if (!property_given(own, SYSTEM_ANIMATION)) {
        property_warn_unused(reader, own, SYSTEM_FRAME, "without `animation`");
    }
    return given == 1 ||
           FAIL(reader->report, own->place,
                "a system needs just one of \"maps\", \"maps3d\", \"corners\", \"word\", \"picture\", "
                "\"text\", \"animation\" and \"from\"");
}

static bool make_maps(Reader *reader, const Properties *own, System *system) {
    if (!check_origin(reader, own)) {
        return false;
    }
    if (property_given(own, SYSTEM_FROM)) {
        return derive(reader, own, system);
    }
    if (property_given(own, SYSTEM_CHANGE)) {
        return FAIL(reader->report, property_place(own, SYSTEM_CHANGE),
                    "change: name the system to change with \"from\"");
    }
    if ((property_given(own, SYSTEM_WORD) || property_given(own, SYSTEM_CORNERS) || is_fitted(own)) &&
        system->spin) {
        return FAIL(reader->report, own->place, "only \"maps\", \"maps3d\" and \"from\" can spin");
    }
    if (property_given(own, SYSTEM_SOLID) && system->kind != &plane_kind) {
        return FAIL(reader->report, own->place,
                    "a flame lies in the plane, so it takes \"maps\" and not \"maps3d\"");
    }
    if (property_given(own, SYSTEM_ANIMATION)) {
        system->kind = &flame_kind;
        return system_import_animation(reader, &own->tracks[SYSTEM_ANIMATION],
                                       property_if_given(own, SYSTEM_FRAME),
                                       property_given(own, SYSTEM_PALETTE), system);
    }
    if (property_given(own, SYSTEM_CORNERS)) {
        return jump_to_corners(reader, own, system);
    }
    if (property_given(own, SYSTEM_WORD)) {
        return spell_word(reader, &own->tracks[SYSTEM_WORD], &system->ifs);
    }
    if (is_fitted(own)) {
        const FitRequest request = fit_request_of(own);
        return system_fit(reader, &request, system);
    }
    if (property_given(own, SYSTEM_SOLID)) {
        Maps maps;
        return maps_of_solid_rows(reader->arena, property_value(own, SYSTEM_SOLID).node, &maps,
                                  reader->report) &&
               adopt_maps(reader, maps, system);
    }
    system->maps = &own->tracks[SYSTEM_MAPS];
    for (size_t i = 0; i < system->maps->count; i++) {
        system->kind = map_is_flame(&system->maps->parts[i]) ? &flame_kind : system->kind;
    }
    return start_maps(reader, system, system->maps->count);
}

static bool measure(Reader *reader, System *system) {
    return reader->surveying || system->kind->find_bounds(reader, system);
}

static bool read_definition(Reader *reader, const Node *node, System *system) {
    const size_t motions = reader->motions;
    Properties own;
    if (!properties_read(reader, &system_table, node, &own)) {
        return false;
    }
    system->palette = &own.tracks[SYSTEM_PALETTE];
    system->moves = reader->motions > motions;
    system->spin = property_if_given(&own, SYSTEM_SPIN);
    system->pivot = property_if_given(&own, SYSTEM_PIVOT);
    const FlameSource flame = {NULL, property_if_given(&own, SYSTEM_FINAL),
                               property_if_given(&own, SYSTEM_SYMMETRY),
                               property_if_given(&own, SYSTEM_FLAME)};
    if (flame.final || flame.symmetry || flame.keys) {
        system->kind = &flame_kind;
        system->flame = flame;
    }
    if (!make_maps(reader, &own, system)) {
        return false;
    }
    if (!system->solid && !reader->surveying) {
        property_warn_unused(reader, &own, SYSTEM_PIVOT, "on a system in the plane");
    }
    return measure(reader, system);
}

static const Node *presets_of(Reader *reader) {
    return builtin_table(reader->arena, "systems", &reader->presets, reader->report);
}

const Node *flame_preset(Reader *reader, const char *name) {
    const Node *flames = builtin_table(reader->arena, "flames", &reader->flames, reader->report);
    return flames ? node_find(flames, name) : NULL;
}

static bool borrow_from_scene(Reader *reader, const Node *node, System *system) {
    if (reader->file_depth == DEEPEST_FILES || reader->report->errors > MOST_ERRORS_SHOWN) {
        return FAIL(reader->report, node->place,
                    "files name one another more than %d deep; do they go in a circle?", DEEPEST_FILES);
    }
    Track track;
    reader->file_depth++;
    const bool read = track_read(reader, &(Property){.key = "system", .type = &system_type}, node, &track);
    reader->file_depth--;
    if (read && track.kind == TRACK_VALUE) {
        const char *name = system->name;
        *system = *track.value.system;
        system->name = name;
    }
    return read && (track.kind == TRACK_VALUE ||
                    FAIL(reader->report, node->place, "this is a morph, not one system"));
}

static bool read_from_file(Reader *reader, const Node *name, System *system) {
    const FileEntry *entry = reader_open_entry(reader, name, system_file_split);
    if (!entry) {
        return false;
    }
    system->name = entry->name[0] ? entry->name : name->text;
    system->place = entry->place;
    if (entry->dialect == DIALECT_SCENE) {
        return borrow_from_scene(reader, entry->node, system);
    }
    const Property *palette = &system_properties[SYSTEM_PALETTE];
    const Node usual = node_scalar(palette->fallback, name->place);
    Track *colors = ARENA_NEW(reader->arena, Track, 1);
    system->palette = colors;
    system->kind = entry->dialect == DIALECT_FLAME ? &flame_kind : &plane_kind;
    Maps maps;
    return (colors || fail_no_memory(reader->report)) && track_read(reader, palette, &usual, colors) &&
           (entry->dialect == DIALECT_FLAME ? system_import_flame(reader, entry, system)
                                            : maps_of_entry(reader->arena, entry, &maps, reader->report) &&
                                                  adopt_maps(reader, maps, system)) &&
           measure(reader, system);
}

static bool fail_as_lsystem(Reader *reader, const Node *name) {
    return FAIL(reader->report, name->place,
                "\"%.200s\" is an L-system, which only an lsystem layer draws; it has no maps", name->text);
}

/* The one key of the mapping that a name is short for, and its value. NULL where it is short for none. */
static const char *key_of_name(const Reader *reader, const Node *name, Node *value) {
    static const char *const prefixes[] = {"word:", TEXT_PREFIX};
    static const size_t keys[] = {SYSTEM_WORD, SYSTEM_TEXT};
    *value = *name;
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        if (string_starts_with(name->text, prefixes[i])) {
            *value = node_scalar(skip_spaces(name->text + strlen(prefixes[i])), name->place);
            value->quoted = true;
            return system_properties[keys[i]].key;
        }
    }
    Arena scratch = {0};
    const char *path = name->from_outside || !name->place.file
                           ? name->text
                           : path_beside(&scratch, name->place.file, name->text);
    const bool is_picture = path && looks_like_file(name->text) && names_picture(reader->filter, path);
    arena_free(&scratch);
    return is_picture ? system_properties[SYSTEM_PICTURE].key : NULL;
}

bool system_read_fit_request(Reader *reader, const char *name, const char *font, FitRequest *request) {
    const bool is_text = string_starts_with(name, TEXT_PREFIX);
    const Node keys[] = {node_scalar(system_properties[is_text ? SYSTEM_TEXT : SYSTEM_PICTURE].key, NOWHERE),
                         node_scalar(system_properties[SYSTEM_FONT].key, NOWHERE)};
    Node values[] = {node_scalar(is_text ? skip_spaces(name + strlen(TEXT_PREFIX)) : name, NOWHERE),
                     node_scalar(font ? font : "", NOWHERE)};
    values[0].quoted = values[1].quoted = true;
    const Entry entries[] = {{&keys[0], &values[0]}, {&keys[1], &values[1]}};
    const Node mapping = {NODE_MAPPING, NOWHERE, "", .entries = entries, .count = font ? 2 : 1};
    Properties own;
    if (!properties_read(reader, &system_table, &mapping, &own) || !check_origin(reader, &own)) {
        return false;
    }
    *request = fit_request_of(&own);
    return true;
}

static bool read_named(Reader *reader, const Node *name, System *system) {
    system->name = name->text;
    Node value;
    const char *short_for = key_of_name(reader, name, &value);
    if (short_for) {
        const Node key = node_scalar(short_for, name->place);
        const Node mapping = {NODE_MAPPING, name->place, "", .entries = &(Entry){&key, &value}, .count = 1};
        return read_definition(reader, &mapping, system);
    }
    if (string_starts_with(name->text, LSYSTEM_PREFIX)) {
        return fail_as_lsystem(reader, name);
    }
    if (looks_like_file(name->text) ||
        (!system_is_named(reader, name->text) && file_filter_finds(reader->filter, name->text))) {
        return read_from_file(reader, name, system);
    }
    const Node *preset = flame_preset(reader, name->text);
    system->is_preset = true;
    const Node *grammars = preset || system_is_named(reader, name->text)
                               ? NULL
                               : builtin_table(reader->arena, "lsystems", &reader->grammars, reader->report);
    if (grammars && node_find(grammars, name->text)) {
        return fail_as_lsystem(reader, name);
    }
    preset = preset ? preset : builtin_entry(reader, "systems", &reader->presets, "system", name);
    return preset && read_definition(reader, preset, system);
}

bool system_is_named(Reader *reader, const char *name) {
    const Node *presets = presets_of(reader);
    return string_starts_with(name, "word:") || string_starts_with(name, TEXT_PREFIX) ||
           (presets && node_find(presets, name)) || flame_preset(reader, name);
}

static bool read_system(Reader *reader, const Property *property, const Node *node, Track *track) {
    if (node->kind == NODE_LIST || node_is_empty(node)) {
        return fail_expected(reader, property, node, "a system's name or {maps: [...]}");
    }
    System *system = ARENA_NEW(reader->arena, System, 1);
    if (!system) {
        return fail_no_memory(reader->report);
    }
    *system = (System){.kind = &plane_kind, .name = "the system", .place = node->place};
    track->value.system = system;
    return (node->kind == NODE_SCALAR ? read_named : read_definition)(reader, node, system);
}

#define SYSTEM_SCHEMA "{'type': 'string'}, <system>"

const ValueType system_type = {"system", true, false, read_system, .schema = SYSTEM_SCHEMA};

static bool read_lasting(Reader *reader, const Property *property, const Node *node, Track *track) {
    const size_t motions = reader->motions;
    const bool read = read_system(reader, property, node, track);
    reader->motions = motions;
    return read;
}

const ValueType lasting_system_type = {"system", true, false, read_lasting, .schema = SYSTEM_SCHEMA};
