#include "import/flame_file.h"

#include "import/flame_palette.h"
#include "import/xform.h"

#include <stdlib.h>
#include <string.h>

enum { PALETTE_COLORS = 256 };

/* The next <flame> outside a comment, or NULL. */
static const char *next_flame(const char *at) {
    while (at && (at = strchr(at, '<'))) {
        if (string_starts_with(at, "<flame") &&
            (ascii_is_space(at[strlen("<flame")]) || at[strlen("<flame")] == '>')) {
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
    const char *end = memmem(start, room, "</flame>", strlen("</flame>"));
    entry->body = arena_copy_text(arena, start, end ? (size_t)(end - start) + strlen("</flame>") : room);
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
    int ignored_depth; /* within <edit>, which holds its ancestors' history */
    double symmetry, solo, numbered_palette, hue;
    Place palette_place;
    Text lacking;
} Scan;

static bool read_view(Scan *scan, const XmlElement *element) {
    double size[2] = {100, 100};
    double center[2] = {0, 0};
    double scale = 50;
    double zoom = 0;
    double rotate = 0;
    double back[3] = {0, 0, 0};
    Report *report = scan->report;
    if (!xml_numbers(element, "size", size, 2, 2, report) ||
        !xml_numbers(element, "center", center, 2, 2, report) ||
        !xml_numbers(element, "scale", &scale, 1, 1, report) ||
        !xml_numbers(element, "zoom", &zoom, 1, 1, report) ||
        !xml_numbers(element, "rotate", &rotate, 1, 1, report) ||
        !xml_numbers(element, "background", back, 3, 3, report)) {
        return false;
    }
    scale *= exp2(clamp(zoom, -40, 40));
    if (smaller(size[0], size[1]) < 1 || scale < 1e-9) {
        return FAIL(report, element->place, "its size and its scale must be above 0");
    }
    const Vec2 span = {size[0] / scale, size[1] / scale};
    scan->room->view = (FlameView){{center[0], center[1]}, span, radians(rotate), true, span.x * span.y};
    scan->file->pixels = (Vec2){size[0], size[1]};
    scan->file->background = (Color){clamp(back[0], 0, 1), clamp(back[1], 0, 1), clamp(back[2], 0, 1), 1};
    return true;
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
    bool read = read_view(scan, element) &&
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

static bool read_map(Scan *scan, const XmlElement *element) {
    if (scan->count == FLAME_MOST_MAPS) {
        return FAIL(scan->report, element->place, "a flame has at most %d maps", FLAME_MOST_MAPS);
    }
    const size_t index = scan->count++;
    return map_of_xform(element, &scan->room->maps[index], &scan->lacking, scan->report) &&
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
    enum { FLAME, XFORM, FINAL, SYMMETRY, COLOR, COLORS, PALETTE };
    static const char *const names[] = {"flame", "xform",  "finalxform", "symmetry",
                                        "color", "colors", "palette",    NULL};
    Scan *scan = (Scan *)reader;
    scan->ignored_depth += scan->ignored_depth || string_equals(element->name, "edit");
    scan->palette_place = element->place;
    const char *format = xml_attribute(element, "format");
    switch (scan->ignored_depth ? -1 : words_find(names, element->name)) {
    case FLAME:
        return read_flame(scan, element);
    case XFORM:
        return read_map(scan, element);
    case FINAL:
        scan->room->has_final = true;
        return map_of_xform(element, &scan->room->final, &scan->lacking, scan->report);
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
    text_free(&scan.lacking);
    return read;
}
