#include "import/flame_file.h"

#include "fractal/variation_traits.h"
#include "import/flame_palette.h"
#include "import/flame_unused.h"
#include "import/xform.h"

#include <stdlib.h>
#include <string.h>

enum { PALETTE_COLORS = 256 };

static bool opens(const char *at, const char *tag) {
    return string_starts_with(at, tag) && (ascii_is_space(at[strlen(tag)]) || at[strlen(tag)] == '>');
}

/* The next <flame> outside a comment, or NULL. JWildfire calls one with layers <jwf-flame>. */
static const char *next_flame(const char *at) {
    while (at && (at = strchr(at, '<'))) {
        if (opens(at, "<flame") || opens(at, "<jwf-flame")) {
            return at;
        }
        at = string_starts_with(at, "<!--") ? strstr(at, "-->") : at + 1;
    }
    return NULL;
}

bool text_has_flames(const char *text) {
    return *skip_spaces(text) == '<' && next_flame(text);
}

typedef struct Naming {
    XmlReader reader;
    Arena *arena;
    const char *name;
} Naming;

static bool take_name(XmlReader *reader, const XmlElement *element) {
    Naming *naming = (Naming *)reader;
    const char *name = xml_attribute(element, "name");
    naming->name = name && *name ? arena_copy_text(naming->arena, name, strlen(name)) : NULL;
    return false;
}

static bool cut_entry(Arena *arena, const char *start, const char *next, size_t index, FileEntry *entry) {
    const size_t room = next ? (size_t)(next - start) : strlen(start);
    const char *closing = opens(start, "<flame") ? "</flame>" : "</jwf-flame>";
    const char *end = memmem(start, room, closing, strlen(closing));
    entry->body = arena_copy_text(arena, start, end ? (size_t)(end - start) + strlen(closing) : room);
    entry->dialect = DIALECT_FLAME;
    if (!entry->body) {
        return false;
    }
    Naming naming = {{take_name}, arena};
    xml_read(&naming.reader, entry->body, entry->place, &(Report){0});
    Text number = {0};
    text_printf(&number, "%zu", index + 1);
    entry->name = naming.name ? naming.name : arena_copy_text(arena, text_string(&number), number.length);
    text_free(&number);
    return entry->name != NULL;
}

bool flame_file_split(Arena *arena, const char *text, const char *path, Collection *collection,
                      Report *report) {
    size_t count = 0;
    for (const char *at = next_flame(text); at; at = next_flame(at + 1)) {
        count++;
    }
    if (count == 0 || count > MOST_ENTRIES) {
        return FAIL(report, (Place){.file = path}, "expected from 1 to %d <flame> elements, found %zu",
                    MOST_ENTRIES, count);
    }
    FileEntry *entries = ARENA_NEW(arena, FileEntry, count);
    *collection = (Collection){path, entries, count};
    Place place = {path, 1, 1};
    const char *at = next_flame(text);
    for (size_t i = 0; entries && at && i < count; i++) {
        entries[i].place = place = place_within(place, text, at);
        text = at;
        at = next_flame(at + 1);
        if (!cut_entry(arena, text, at, i, &entries[i])) {
            return fail_no_memory(report);
        }
    }
    return entries || fail_no_memory(report);
}

typedef struct Scan {
    XmlReader reader;
    Report *report;
    FlameFile *file;
    Flame *room; /* for as many maps as there may be */
    size_t count;
    int hex_digits;
    int ignored_depth; /* within <edit>, which holds its ancestors' history, or a layer that is not drawn */
    int layers;        /* that are visible */
    bool keeps_depth, is_fractorium;
    double camera[CAMERA_PARAMETER_COUNT];
    double symmetry, solo, numbered_palette, hue;
    Place palette_place;
    Text lacking, unused;
} Scan;

static bool read_view(Scan *scan, const XmlElement *element) {
    double size[2] = {100, 100};
    double center[2] = {0, 0};
    double scale = 50;
    double zoom = 0;
    double magnification = 1;
    double rotate = 0;
    double back[3] = {0, 0, 0};
    Report *report = scan->report;
    if (!xml_numbers(element, "size", size, 2, 2, report) ||
        !xml_numbers(element, "center", center, 2, 2, report) ||
        !xml_numbers(element, "scale", &scale, 1, 1, report) ||
        !xml_numbers(element, "zoom", &zoom, 1, 1, report) ||
        !xml_numbers(element, "cam_zoom", &magnification, 1, 1, report) ||
        !xml_numbers(element, "rotate", &rotate, 1, 1, report) ||
        !xml_numbers(element, "background", back, 3, 3, report)) {
        return false;
    }
    scale *= magnification * exp2(clamp(zoom, -FLAME_MOST_ZOOM, FLAME_MOST_ZOOM));
    if (smaller(size[0], size[1]) < 1 || scale < 1e-9) {
        return FAIL(report, element->place, "its size and its scale must be above 0");
    }
    const Vec2 span = {size[0] / scale, size[1] / scale};
    scan->room->view = (FlameView){{center[0], center[1]}, span, radians(rotate), true, span.x * span.y};
    scan->file->pixels = (Vec2){size[0], size[1]};
    scan->file->background = (Color){clamp(back[0], 0, 1), clamp(back[1], 0, 1), clamp(back[2], 0, 1), 1};
    return true;
}

/* Fractorium's blur_curve has the blur grow toward the picture's edges. */
static bool read_camera(Scan *scan, const XmlElement *element) {
    static const char *const names[] = {[CAMERA_PITCH] = "cam_pitch",
                                        [CAMERA_YAW] = "cam_yaw",
                                        [CAMERA_PERSPECTIVE] = "cam_persp",
                                        [CAMERA_HEIGHT] = "cam_zpos",
                                        [CAMERA_BLUR] = "cam_dof"};
    double *camera = scan->camera;
    double curve = 0;
    bool read = xml_numbers(element, "cam_perspective", &camera[CAMERA_PERSPECTIVE], 1, 1, scan->report) &&
                xml_numbers(element, "blur_curve", &curve, 1, 1, scan->report);
    for (size_t i = 0; i < COUNT_OF(names) && read; i++) {
        read = xml_numbers(element, names[i], &camera[i], 1, 1, scan->report);
    }
    camera[CAMERA_PITCH] /= radians(1);
    camera[CAMERA_YAW] /= radians(1);
    if (read && curve > 0) {
        const Vec2 size = scan->room->view.size;
        const double at_edge = NEUTRAL_BLUR_CURVE * camera[CAMERA_BLUR] / larger(curve, 1e-9);
        camera[CAMERA_BLUR] = 0;
        camera[CAMERA_BLUR_X] = at_edge / pow(size.x / 2, 2);
        camera[CAMERA_BLUR_Y] = at_edge / pow(size.y / 2, 2);
    }
    return read;
}

static bool has_value(const XmlElement *element, const char *name, const char *start) {
    const char *value = xml_attribute(element, name);
    return value && string_starts_with(value, start);
}

static bool read_flame(Scan *scan, const XmlElement *element) {
    static const char *const names[FLAME_SAMPLES] = {
        "brightness",        "gamma",           "gamma_threshold",
        "vibrancy",          "highlight_power", "estimator_radius",
        "estimator_minimum", "estimator_curve", "filter",
        "supersample"};
    double *tone = scan->room->tone;
    Report *report = scan->report;
    const char *mode = xml_attribute(element, "palette_mode");
    tone[FLAME_PALETTE_BLEND] = mode && string_equals(mode, "linear");
    scan->keeps_depth = has_value(element, "new_linear", "1") || has_value(element, "preserve_z", "1");
    scan->is_fractorium = has_value(element, "version", "EMBER");
    unused_of_flame(element, &scan->unused);
    bool read = read_view(scan, element) && read_camera(scan, element) &&
                xml_numbers(element, "oversample", &tone[FLAME_SUPERSAMPLE], 1, 1, report) &&
                xml_numbers(element, "soloxform", &scan->solo, 1, 1, report) &&
                xml_numbers(element, "palette", &scan->numbered_palette, 1, 1, report) &&
                xml_numbers(element, "hue", &scan->hue, 1, 1, report);
    for (size_t i = 0; i < COUNT_OF(names) && read; i++) {
        read = xml_numbers(element, names[i], &tone[i], 1, 1, report);
        tone[i] = i == FLAME_HIGHLIGHT_POWER ? tone[i] : larger(tone[i], i == FLAME_GAMMA ? 0.05 : 0);
    }
    return read;
}

/* There a map without variations is affine, and a perspective at no distance adds nothing. In flam3 the first
 * gives one point, and the second none. */
static void follow_fractorium(FlameMap *map) {
    VariationParameter distance;
    const bool known = variation_parameter_find("perspective_dist", &distance);
    for (Variation *each = map->variations; known && each < map->variations + map->variation_count; each++) {
        each->weight =
            each->kind == distance.kind && each->parameters[distance.index] == 0 ? 0 : each->weight;
    }
    if (!map->variation_count) {
        flame_map_set(map, (VariationParameter){VARIATION_LINEAR, -1}, 1);
    }
}

/* In older files, only variations that are meant for three dimensions give a map's points any z. */
static bool read_xform(Scan *scan, const XmlElement *element, FlameMap *map) {
    if (!map_of_xform(element, map, &scan->lacking, scan->report)) {
        return false;
    }
    unused_of_xform(element, map, &scan->unused);
    if (scan->is_fractorium) {
        follow_fractorium(map);
    }
    VariationParameter flatten;
    if (!scan->keeps_depth && !(flame_map_traits(map) & OWN_Z) && !xml_attribute(element, "linear3D") &&
        variation_parameter_find("flatten", &flatten)) {
        flame_map_set(map, flatten, 1);
    }
    return true;
}

static bool read_final(Scan *scan, const XmlElement *element) {
    if (scan->room->has_final) {
        xform_note_lacking(&scan->unused, "all final maps but the last");
    }
    scan->room->has_final = true;
    return read_xform(scan, element, &scan->room->final);
}

/* Each layer is a flame with a palette of its own, so only one can be drawn. */
static bool read_layer(Scan *scan, const XmlElement *element) {
    const bool is_visible = !has_value(element, "visible", "0");
    scan->layers += is_visible;
    scan->ignored_depth = !is_visible || scan->layers > 1;
    if (!scan->ignored_depth) {
        unused_of_layer(element, &scan->unused);
    } else if (is_visible) {
        xform_note_lacking(&scan->unused, "all layers but the first");
    }
    return true;
}

static bool read_map(Scan *scan, const XmlElement *element) {
    if (scan->count == FLAME_MOST_MAPS) {
        return FAIL(scan->report, element->place, "a flame has at most %d maps", FLAME_MOST_MAPS);
    }
    const size_t index = scan->count++;
    return read_xform(scan, element, &scan->room->maps[index]) &&
           xml_numbers(element, "chaos", scan->room->xaos + index * FLAME_MOST_MAPS, 0, FLAME_MOST_MAPS,
                       scan->report);
}

static bool read_color(Scan *scan, const XmlElement *element) {
    double index = -1;
    double rgb[3] = {0, 0, 0};
    Report *report = scan->report;
    if (!xml_numbers(element, "index", &index, 1, 1, report) ||
        !xml_numbers(element, "rgb", rgb, 3, 3, report) || !xml_numbers(element, "rgba", rgb, 3, 3, report)) {
        return false;
    }
    if (index < 0 || index >= PALETTE_COLORS) {
        return FAIL(report, element->place, "a color's index is from 0 to %d", PALETTE_COLORS - 1);
    }
    Stops *stops = &scan->file->palette;
    stops->items[(size_t)index].color =
        (Color){clamp(rgb[0] / 255, 0, 1), clamp(rgb[1] / 255, 0, 1), clamp(rgb[2] / 255, 0, 1), 1};
    stops->count = PALETTE_COLORS;
    return true;
}

static bool read_hex(Scan *scan, const char *text, int digits) {
    if (!*skip_spaces(text)) {
        return true;
    }
    scan->file->palette.count = 0;
    return stops_append_hex(&scan->file->palette, text, digits) ||
           FAIL(scan->report, scan->palette_place, "a palette is up to %d colors of %d hex digits each",
                MOST_STOPS, digits);
}

static bool on_open(XmlReader *reader, const XmlElement *element) {
    enum { FLAME, XFORM, FINAL, SYMMETRY, COLOR, COLORS, PALETTE, LAYERED_FLAME, LAYER };
    static const char *const names[] = {"flame",  "xform",   "finalxform", "symmetry", "color",
                                        "colors", "palette", "jwf-flame",  "layer",    NULL};
    Scan *scan = (Scan *)reader;
    scan->ignored_depth += scan->ignored_depth || string_equals(element->name, "edit");
    scan->palette_place = element->place;
    const char *format = xml_attribute(element, "format");
    switch (scan->ignored_depth ? -1 : words_find(names, element->name)) {
    case FLAME:
    case LAYERED_FLAME:
        return read_flame(scan, element);
    case XFORM:
        return read_map(scan, element);
    case FINAL:
        return read_final(scan, element);
    case LAYER:
        return read_layer(scan, element);
    case SYMMETRY:
        return xml_numbers(element, "kind", &scan->symmetry, 1, 1, scan->report);
    case COLOR:
        return read_color(scan, element);
    case COLORS:
        return read_hex(scan, xml_attribute(element, "data") ? xml_attribute(element, "data") : "", 8);
    case PALETTE:
        scan->hex_digits = format && string_equals(format, "RGBA") ? 8 : 6;
        return xml_numbers(element, "index0", &scan->numbered_palette, 1, 1, scan->report) &&
               xml_numbers(element, "hue0", &scan->hue, 1, 1, scan->report);
    default:
        return true;
    }
}

static bool on_close(XmlReader *reader, const char *name, const char *text) {
    Scan *scan = (Scan *)reader;
    if (scan->ignored_depth) {
        scan->ignored_depth--;
        return true;
    }
    return !string_equals(name, "palette") || read_hex(scan, text, scan->hex_digits);
}

/* Colors that a list of <color> skips lie between their neighbors, round the end too. */
static void fill_gaps(Stops *stops) {
    const size_t count = stops->count;
    for (size_t from = 0; from < count; from++) {
        const Color a = stops->items[from].color;
        size_t gap = 1;
        while (a.a > 0 && stops->items[(from + gap) % count].color.a == 0) {
            gap++;
        }
        const Color b = stops->items[(from + gap) % count].color;
        for (size_t step = 1; step < gap; step++) {
            const double t = (double)step / (double)gap;
            stops->items[(from + step) % count].color =
                (Color){lerp(a.r, b.r, t), lerp(a.g, b.g, t), lerp(a.b, b.b, t), 1};
        }
    }
}

static void settle_palette(Scan *scan, Place place) {
    Stops *stops = &scan->file->palette;
    fill_gaps(stops);
    const int number = (int)clamp(scan->numbered_palette, -1, INT32_MAX);
    if (!stops->count && number < 0) {
        report_warning(scan->report, place, "this flame has no palette, so a default stands in");
    } else if (!stops->count && !stops_of_numbered_palette(stops, number, scan->hue)) {
        report_warning(scan->report, place,
                       "palette %d is not to be found in flam3-palettes.xml (Debian's flam3-palette), so a "
                       "default stands in",
                       number);
    }
    for (size_t i = 0; i < stops->count; i++) {
        stops->items[i].position = (double)i / larger((double)stops->count - 1, 1);
    }
}

static bool assemble(const Scan *scan, Place place) {
    const int symmetry = (int)clamp(scan->symmetry, -2 * FLAME_MOST_MAPS, 2 * FLAME_MOST_MAPS);
    double total = 0;
    for (size_t i = 0; i < scan->count; i++) {
        total += scan->room->maps[i].weight;
    }
    if (total <= 0 || scan->count + symmetry_map_count(symmetry) > FLAME_MOST_MAPS) {
        return FAIL(scan->report, place,
                    "a flame needs a map with a weight above 0, and has at most %d with its symmetry",
                    FLAME_MOST_MAPS);
    }
    // Rows close up in place, since each moves toward the front.
    Flame *room = scan->room;
    room->count = scan->count;
    for (size_t i = 0; i < room->count * room->count; i++) {
        room->xaos[i] = larger(room->xaos[i / room->count * FLAME_MOST_MAPS + i % room->count], 0);
    }
    for (size_t i = 0; i < room->count && scan->solo >= 0; i++) {
        room->maps[i].opacity = (double)i == scan->solo ? room->maps[i].opacity : 0;
    }
    room->final.spins = false;
    memcpy(room->final.camera, scan->camera, sizeof scan->camera);
    room->has_final |= flame_map_has_camera(&room->final);
    flame_drop_idle_depth(room);
    return flame_add_symmetry(room, symmetry) || fail_no_memory(scan->report);
}

bool flame_of_entry(const FileEntry *entry, FlameFile *file, Report *report) {
    memset(file, 0, sizeof *file);
    Scan scan = {{on_open, on_close}, report, file, &file->flame, .solo = -1, .numbered_palette = -1};
    const bool read = (flame_create(&file->flame, FLAME_MOST_MAPS) || fail_no_memory(report)) &&
                      xml_read(&scan.reader, entry->body, entry->place, report) &&
                      assemble(&scan, entry->place);
    if (read) {
        settle_palette(&scan, entry->place);
    }
    if (read && scan.lacking.length) {
        report_warning(report, entry->place,
                       "\"%s\" will not look as it should, for lack of the variations %.*s", entry->name,
                       (int)scan.lacking.length - 2, text_string(&scan.lacking));
    }
    if (read && scan.unused.length) {
        report_warning(report, entry->place,
                       "\"%s\" will not look as it should, since it is drawn without %.*s", entry->name,
                       (int)scan.unused.length - 2, text_string(&scan.unused));
    }
    text_free(&scan.lacking);
    text_free(&scan.unused);
    return read;
}
