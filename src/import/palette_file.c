#include "import/palette_file.h"

#include "base/file.h"
#include "base/number.h"

#include <stdint.h>
#include <string.h>

enum { MAP_COLORS = 256, UGR_STEPS = 400, GGR_SAMPLES = 256 };

bool is_palette_path(const char *path) {
    static const char *const extensions[] = {"map", "ugr", "gradient", "ggr", "gpl"};
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        if (string_equals_ignoring_case(path_extension(path), extensions[i])) {
            return true;
        }
    }
    return false;
}

bool palette_file_split(Arena *arena, const char *text, const char *path, Collection *collection,
                        Report *report) {
    if (string_starts_with(skip_spaces(text), "GIMP ") || !strstr(text, "gradient:") || !strchr(text, '{')) {
        return collection_of_one(arena, text, path, DIALECT_PLAIN, collection, report);
    }
    return collection_split(arena, text, path, true, collection, report) &&
           (collection->count || FAIL(report, (Place){.file = path}, "it has no gradient"));
}

static const char *next_line(const char *line) {
    const char *end = strchrnul(line, '\n');
    return end + (*end != '\0');
}

static Place place_at(const FileEntry *entry, const char *at) {
    return place_within(entry->place, entry->body, at);
}

/* How many numbers start the line, up to `most`. */
static size_t scan_line(const char *at, double *numbers, size_t most) {
    size_t count = 0;
    while (count < most && (at = number_scan(at + strspn(at, count ? " \t," : " \t"), &numbers[count]))) {
        count++;
    }
    return count;
}

static bool is_byte(double number) {
    return number >= 0 && number <= UINT8_MAX && number == floor(number);
}

/* Prose may stand before the colors, after them, and at the ends of their lines. */
static bool read_triples(const FileEntry *entry, size_t most, Stops *stops, Report *report) {
    const char *prose = NULL;
    for (const char *line = entry->body; *line && stops->count < most; line = next_line(line)) {
        const char *first = line + strspn(line, " \t");
        double rgb[3];
        if (scan_line(line, rgb, 3) < 3) {
            prose = !prose && stops->count && !strchr("#;\n", *first) ? line : prose;
            continue;
        }
        if (prose || !is_byte(rgb[0]) || !is_byte(rgb[1]) || !is_byte(rgb[2])) {
            return FAIL(report, place_at(entry, prose ? prose : line),
                        "expected a color: red, green and blue as whole numbers from 0 to 255");
        }
        stops->items[stops->count++].color =
            (Color){rgb[0] / UINT8_MAX, rgb[1] / UINT8_MAX, rgb[2] / UINT8_MAX, 1};
    }
    for (size_t i = 1; i < stops->count; i++) {
        stops->items[i].position = (double)i / (double)(stops->count - 1);
    }
    if (stops->count == MOST_STOPS) {
        return FAIL(report, entry->place, "a palette has fewer than %d colors", MOST_STOPS);
    }
    return stops->count ||
           FAIL(report, entry->place, "found no colors; this is not a .map, .ugr, .ggr or .gpl palette");
}

static bool read_ugr(const FileEntry *entry, Stops *stops, Report *report) {
    const char *end = strstr(entry->body, "opacity:");
    bool given[UGR_STEPS] = {false};
    for (const char *at = entry->body; (at = strstr(at, "index=")) && (!end || at < end);) {
        double index = 0;
        double value = 0;
        const char *after = number_scan(at + strlen("index="), &index);
        after = after && string_starts_with(skip_spaces(after), "color=")
                    ? number_scan(skip_spaces(after) + strlen("color="), &value)
                    : NULL;
        if (!after || fabs(index) > INT32_MAX || fabs(value) > UINT32_MAX) {
            return FAIL(report, place_at(entry, at), "expected index=N color=N");
        }
        // The gradient is a ring, and red is the lowest byte.
        const int step = ((int)index % UGR_STEPS + UGR_STEPS) % UGR_STEPS;
        const Color reversed = color_from_hex((unsigned)(int64_t)value & 0xffffffU);
        stops->items[step] = (Stop){step / (UGR_STEPS - 1.0), {reversed.b, reversed.g, reversed.r, 1}};
        given[step] = true;
        at = after;
    }
    for (size_t step = 0; step < UGR_STEPS; step++) {
        stops->items[stops->count] = stops->items[step];
        stops->count += given[step];
    }
    return stops->count || FAIL(report, entry->place, "the gradient \"%s\" has no colors", entry->name);
}

enum {
    GGR_LEFT,
    GGR_MIDDLE,
    GGR_RIGHT,
    GGR_FROM,
    GGR_TO = GGR_FROM + 4,
    GGR_CURVE = GGR_TO + 4,
    GGR_SPACE,
    GGR_FIELDS
};
enum { CURVE_POWER = 1, CURVE_SINE, CURVE_RISING_ARC, CURVE_FALLING_ARC, CURVE_STEP };

static double segment_share(const double segment[GGR_FIELDS], double position) {
    const double length = larger(segment[GGR_RIGHT] - segment[GGR_LEFT], 1e-9);
    const double at = clamp((position - segment[GGR_LEFT]) / length, 0, 1);
    const double middle = clamp((segment[GGR_MIDDLE] - segment[GGR_LEFT]) / length, 1e-6, 1 - 1e-6);
    const double straight = at <= middle ? at / middle / 2 : 0.5 + (at - middle) / (1 - middle) / 2;
    switch ((int)clamp(segment[GGR_CURVE], 0, CURVE_STEP)) {
    case CURVE_POWER:
        return pow(at, log(0.5) / log(middle));
    case CURVE_SINE:
        return (1 - cos(PI * straight)) / 2;
    case CURVE_RISING_ARC:
        return sqrt(straight * (2 - straight));
    case CURVE_FALLING_ARC:
        return 1 - sqrt(1 - straight * straight);
    case CURVE_STEP:
        return at >= middle;
    default:
        return straight;
    }
}

/* A segment runs straight through RGB, or one way or the other around the hues. */
static Color segment_color(const double segment[GGR_FIELDS], double share) {
    Color ends[2];
    for (size_t i = 0; i < 2; i++) {
        const double *rgba = segment + (i ? GGR_TO : GGR_FROM);
        ends[i] =
            (Color){clamp(rgba[0], 0, 1), clamp(rgba[1], 0, 1), clamp(rgba[2], 0, 1), clamp(rgba[3], 0, 1)};
    }
    const double alpha = lerp(ends[0].a, ends[1].a, share);
    if (segment[GGR_SPACE] == 0) {
        return (Color){lerp(ends[0].r, ends[1].r, share), lerp(ends[0].g, ends[1].g, share),
                       lerp(ends[0].b, ends[1].b, share), alpha};
    }
    const Hsv from = color_to_hsv(ends[0]);
    const Hsv to = color_to_hsv(ends[1]);
    const double turn =
        to.hue - from.hue + (segment[GGR_SPACE] == 1 ? to.hue <= from.hue : -(to.hue >= from.hue));
    return color_from_hsv((Hsv){from.hue + turn * share, lerp(from.saturation, to.saturation, share),
                                lerp(from.value, to.value, share)},
                          alpha);
}

static bool read_ggr(const FileEntry *entry, Stops *stops, Report *report) {
    const char *line = next_line(skip_spaces(entry->body));
    line = skip_spaces(string_starts_with(line, "Name:") ? next_line(line) : line);
    double count = 0;
    if (!number_scan(line, &count) || count < 1 || count > MOST_STOPS) {
        return FAIL(report, place_at(entry, line),
                    "expected the number of the gradient's segments, from 1 to %d", MOST_STOPS);
    }
    for (int i = 1; i <= (int)count; i++) {
        line = skip_spaces(next_line(line));
        double segment[GGR_FIELDS];
        if (scan_line(line, segment, GGR_FIELDS) < GGR_FIELDS) {
            return FAIL(report, place_at(entry, line), "expected segment %d of %g, with %d numbers", i, count,
                        GGR_FIELDS);
        }
        for (; stops->count < GGR_SAMPLES; stops->count++) {
            const double position = (double)stops->count / (GGR_SAMPLES - 1);
            if (position > segment[GGR_RIGHT] && i < (int)count) {
                break;
            }
            stops->items[stops->count] =
                (Stop){position, segment_color(segment, segment_share(segment, position))};
        }
    }
    return true;
}

bool stops_of_entry(const FileEntry *entry, Stops *stops, Report *report) {
    memset(stops, 0, sizeof *stops);
    const char *text = skip_spaces(entry->body);
    if (entry->dialect == DIALECT_BRACED) {
        return entry_check_closed(entry, report) && read_ugr(entry, stops, report);
    }
    if (string_starts_with(text, "GIMP Gradient")) {
        return read_ggr(entry, stops, report);
    }
    return read_triples(entry, string_starts_with(text, "GIMP Palette") ? MOST_STOPS : MAP_COLORS, stops,
                        report);
}
