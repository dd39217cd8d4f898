#include "import/flame_animation.h"

#include "import/flame_file.h"
#include "import/xform.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_KEYS = 20000, MOST_KEYED_MAPS = 100000, MOST_MOTIONS = 1000, MOST_WARNINGS = 5 };
static const double LATEST_FRAME = 1e7;

/* A second reading of an entry, for what a still has no use for. */
typedef struct KeyScan {
    XmlReader reader;
    Arena *arena;
    Report *report;
    FlameKey *key;
    FlameMotion *motions; /* on the heap */
    size_t motion_count, motion_capacity;
    int depth;
    size_t maps_read;
    enum { IN_OTHER, IN_MAP, IN_FINAL } within;
    size_t maps_before_symmetry;
    double symmetry;
} KeyScan;

/* Returns `usual` where the attribute is left out or unknown. */
static int read_choice(const XmlElement *element, const char *name, const char *const *choices, int usual,
                       Report *report) {
    const char *text = xml_attribute(element, name);
    const int choice = text ? words_find(choices, text) : usual;
    if (choice < 0) {
        report_warning(report, element->place, "%s: \"%.40s\" is unknown, so it is taken as \"%s\"", name,
                       text, choices[usual]);
    }
    return choice < 0 ? usual : choice;
}

static bool read_exposure(const XmlElement *element, FlameKey *key, Report *report) {
    double samples = 2;
    double width = 1;
    const bool read = xml_numbers(element, "temporal_samples", &samples, 1, 1, report) &&
                      xml_numbers(element, "temporal_filter_width", &width, 1, 1, report);
    key->exposure = samples > 1 ? larger(width, 0) : 0;
    return read;
}

static bool read_timing(const XmlElement *element, FlameKey *key, Report *report) {
    static const char *const curves[] = {"linear", "smooth", NULL};
    static const char *const types[] = {"linear", "log", "old", "older", NULL};
    static const char *const palettes[] = {"hsv", "hsv_circular", "rgb", "sweep", NULL};
    const int older_name = read_choice(element, "interpolation_space", types, INTERPOLATION_LOG, report);
    key->type = (InterpolationType)read_choice(element, "interpolation_type", types, older_name, report);
    key->is_smooth = read_choice(element, "interpolation", curves, 0, report);
    key->palette_interpolation = (PaletteInterpolation)read_choice(element, "palette_interpolation", palettes,
                                                                   PALETTE_HSV_CIRCULAR, report);
    return xml_numbers(element, "time", &key->frame, 1, 1, report) && read_exposure(element, key, report) &&
           xml_numbers(element, "zoom", &key->zoom, 1, 1, report) &&
           xml_numbers(element, "hsv_rgb_palette_blend", &key->rgb_share, 1, 1, report);
}

/* A variation of weight 0 may yet be brought in, by a motion or by the next key. */
static bool keep_idle_parameters(const XmlElement *element, FlameMap *map, Report *report) {
    for (const char *const *pair = element->attributes; *pair; pair += 2) {
        VariationParameter which;
        double value = 0;
        const bool has_room = map->variation_count < MOST_VARIATIONS;
        if (!xform_find_parameter(*pair, &which) || which.index < 0) {
            continue;
        }
        Variation *variation = (has_room ? flame_map_include : flame_map_find)(map, which);
        if (!xml_numbers(element, *pair, &value, 1, 1, report)) {
            return false;
        }
        if (variation && variation->weight == 0) {
            variation->parameters[which.index] = (float)value;
        }
    }
    return true;
}

static bool read_change_of_affine(const XmlElement *element, const char *name, Affine *change,
                                  Report *report) {
    *change = (Affine){0};
    return !xml_attribute(element, name) || xml_affine(element, name, change, report);
}

static bool read_changes(const KeyScan *scan, const XmlElement *element, FlameMotion *motion) {
    static const char *const plain[] = {
        "motion_frequency", "motion_function", "coefs",    "post", "weight", "color",
        "color_speed",      "opacity",         "symmetry", NULL};
    size_t count = 0;
    while (element->attributes[2 * count]) {
        count++;
    }
    VariationChange *changes = ARENA_NEW(scan->arena, VariationChange, count + 1);
    motion->changes = changes;
    bool read = changes || fail_no_memory(scan->report);
    for (const char *const *pair = element->attributes; *pair && read; pair += 2) {
        VariationChange *change = &changes[motion->change_count];
        double amount = 1;
        if (xform_find_parameter(*pair, &change->which)) {
            read = xml_numbers(element, *pair, &change->amount, 1, 1, scan->report);
            motion->change_count++;
        } else if (words_find(plain, *pair) < 0 && (!number_scan(pair[1], &amount) || amount != 0)) {
            report_warning(scan->report, element->place, "a motion's \"%.40s\" is not used", *pair);
        }
    }
    return read;
}

static bool read_motion(KeyScan *scan, const XmlElement *element) {
    static const char *const functions[] = {"sin", "triangle", "hill", NULL};
    Report *report = scan->report;
    if (scan->motion_count == MOST_MOTIONS) {
        return FAIL(report, element->place, "a flame has at most %d motions", MOST_MOTIONS);
    }
    FlameMotion *motions =
        array_reserve(scan->motions, &scan->motion_capacity, scan->motion_count + 1, sizeof *motions);
    if (!motions) {
        return fail_no_memory(report);
    }
    scan->motions = motions;
    FlameMotion *motion = &motions[scan->motion_count++];
    *motion = (FlameMotion){
        scan->maps_read - 1, scan->within == IN_FINAL,
        (MotionFunction)read_choice(element, "motion_function", functions, MOTION_HILL, report)};
    double symmetry = 1;
    if (!xml_numbers(element, "symmetry", &symmetry, 1, 1, report)) {
        return false;
    }
    motion->color_speed = (1 - symmetry) / 2;
    return xml_numbers(element, "motion_frequency", &motion->frequency, 1, 1, report) &&
           read_change_of_affine(element, "coefs", &motion->pre, report) &&
           read_change_of_affine(element, "post", &motion->post, report) &&
           xml_numbers(element, "weight", &motion->weight, 1, 1, report) &&
           xml_numbers(element, "color", &motion->color, 1, 1, report) &&
           xml_numbers(element, "color_speed", &motion->color_speed, 1, 1, report) &&
           xml_numbers(element, "opacity", &motion->opacity, 1, 1, report) &&
           read_changes(scan, element, motion);
}

static bool open_part(KeyScan *scan, const XmlElement *element) {
    Flame *flame = &scan->key->flame;
    scan->within = IN_OTHER;
    if (string_equals(element->name, "xform") && scan->maps_read < flame->count) {
        scan->within = IN_MAP;
        return keep_idle_parameters(element, &flame->maps[scan->maps_read++], scan->report);
    }
    if (string_equals(element->name, "finalxform")) {
        scan->within = IN_FINAL;
        return keep_idle_parameters(element, &flame->final, scan->report);
    }
    if (string_equals(element->name, "symmetry")) {
        scan->maps_before_symmetry = scan->maps_read;
        return xml_numbers(element, "kind", &scan->symmetry, 1, 1, scan->report);
    }
    return true;
}

static bool on_open(XmlReader *reader, const XmlElement *element) {
    KeyScan *scan = (KeyScan *)reader;
    switch (scan->depth++) {
    case 0:
        return read_timing(element, scan->key, scan->report);
    case 1:
        return open_part(scan, element);
    case 2:
        return scan->within == IN_OTHER || !string_equals(element->name, "motion") ||
               read_motion(scan, element);
    default:
        return true;
    }
}

static bool on_close(XmlReader *reader, const char *name, const char *text) {
    (void)name;
    (void)text;
    ((KeyScan *)reader)->depth--;
    return true;
}

/* flam3 sorts a symmetry's maps by their determinants, after it has rounded them to six places. */
static double rank_in_symmetry(const FlameMap *map) {
    const double places = 1e6;
    const double cosine = round(map->pre.a * places);
    const double sine = round(map->pre.c * places);
    return affine_is_mirrored(map->pre) ? -1 : cosine * cosine + sine * sine;
}

/* Says which of the flame's maps comes in each place, with those of its symmetry where flam3 has them. */
static void order_maps(const Flame *flame, size_t added, size_t first_added, size_t order[FLAME_MOST_MAPS]) {
    const size_t written = flame->count - added;
    for (size_t i = 0; i < written; i++) {
        order[i < first_added ? i : i + added] = i;
    }
    size_t *sorted = order + first_added;
    for (size_t i = 0; i < added; i++) {
        const double rank = rank_in_symmetry(&flame->maps[written + i]);
        size_t place = i;
        for (; place > 0 && rank_in_symmetry(&flame->maps[sorted[place - 1]]) > rank; place--) {
            sorted[place] = sorted[place - 1];
        }
        sorted[place] = written + i;
    }
}

/* Maps are paired in order, so those of a symmetry must have the places and colors that flam3 gives them. */
static bool arrange_symmetry(KeyScan *scan) {
    Flame *flame = &scan->key->flame;
    const int kind = (int)clamp(scan->symmetry, -FLAME_MOST_MAPS, FLAME_MOST_MAPS);
    const size_t added = symmetry_map_count(kind);
    if (!added || scan->maps_read + added != flame->count) {
        return true;
    }
    for (size_t i = 0; i < added; i++) {
        FlameMap *map = &flame->maps[scan->maps_read + i];
        map->color = affine_is_mirrored(map->pre) ? 1 : (double)i / max_int(abs(kind) - 2, 1);
    }
    size_t order[FLAME_MOST_MAPS] = {0};
    order_maps(flame, added, scan->maps_before_symmetry, order);
    Flame before;
    const bool copied = flame_copy(&before, flame);
    for (size_t i = 0; copied && i < flame->count; i++) {
        flame->maps[i] = before.maps[order[i]];
        for (size_t next = 0; next < flame->count; next++) {
            flame->xaos[i * flame->count + next] = before.xaos[order[i] * flame->count + order[next]];
        }
    }
    for (size_t i = 0; i < scan->motion_count; i++) {
        scan->motions[i].map += scan->motions[i].map < scan->maps_before_symmetry ? 0 : added;
    }
    flame_free(&before);
    return copied || fail_no_memory(scan->report);
}

static void take_colors(const Stops *stops, FlameKey *key) {
    key->has_colors = stops->count > 0;
    for (size_t i = 0; i < KEY_COLORS && stops->count; i++) {
        const size_t reach = i * (stops->count - 1);
        const size_t below = reach / (KEY_COLORS - 1);
        const double share = (double)(reach % (KEY_COLORS - 1)) / (KEY_COLORS - 1);
        key->colors[i] = color_mix(stops->items[below].color, stops->items[below + (share > 0)].color, share);
    }
}

static bool keep_motions(const KeyScan *scan) {
    FlameMotion *kept = ARENA_NEW(scan->arena, FlameMotion, scan->motion_count + 1);
    for (size_t i = 0; kept && i < scan->motion_count; i++) {
        kept[i] = scan->motions[i];
    }
    scan->key->motions = kept;
    scan->key->motion_count = scan->motion_count;
    return kept || fail_no_memory(scan->report);
}

/* `file` is room to work in, and is left with the entry's size. */
static bool read_key(Arena *arena, const FileEntry *entry, bool is_alone, FlameFile *file, FlameKey *key,
                     Report *report) {
    KeyScan scan = {{on_open, on_close}, arena, report, key};
    bool read = flame_of_entry(entry, file, report);
    *key = (FlameKey){.flame = file->flame, .background = file->background};
    take_colors(&file->palette, key);
    read = read && xml_read(&scan.reader, entry->body, entry->place, report) &&
           (is_alone || arrange_symmetry(&scan)) && keep_motions(&scan);
    key->zoom = clamp(key->zoom, -FLAME_MOST_ZOOM, FLAME_MOST_ZOOM);
    key->scale = read ? file->pixels.x / key->flame.view.size.x / exp2(key->zoom) : 0;
    free(scan.motions);
    return read;
}

/* The picture turns the shorter way, but in the old types. */
static void turn_from(const FlameKey *previous, FlameKey *key) {
    const double tie = 1e-12;
    double *rotation = &key->flame.view.rotation;
    const double turn = *rotation - previous->flame.view.rotation;
    if (previous->type != INTERPOLATION_OLD && previous->type != INTERPOLATION_OLDER) {
        *rotation -= copysign(2 * PI * ceil(fabs(turn) / (2 * PI) - 0.5 - tie), turn);
    }
}

static bool check_time(const FlameKeys *keys, size_t index, Place place, Report *report) {
    const double frame = keys->items[index].frame;
    if (keys->count > 1 && fabs(frame) > LATEST_FRAME) {
        return FAIL(report, place, "time: expected a frame number within %.0f, found %g", LATEST_FRAME,
                    frame);
    }
    return index == 0 || frame > keys->items[index - 1].frame ||
           FAIL(report, place,
                "to be animated, each entry needs a later `time` than the one before, but entry %zu has %g "
                "after %g; `frostfern morph` goes through flames that have no times",
                index + 1, frame, keys->items[index - 1].frame);
}

static void release_keys(void *object) {
    const FlameKeys *keys = object;
    for (size_t i = 0; i < keys->count; i++) {
        flame_free(&keys->items[i].flame);
    }
}

/* In a long sequence, every entry would have the same things to say. */
static void limit_warnings(Report *report, Place place) {
    if (report->said_count >= MOST_WARNINGS && !report->errors_only) {
        report_note(report, place, "warnings about the entries from here on are left out");
        report->errors_only = true;
    }
}

static bool read_keys(Arena *arena, const FileEntry *entries, FlameKeys *keys, FlameFile *file,
                      Report *report) {
    size_t maps = 0;
    for (size_t i = 0; i < keys->count; i++) {
        FlameKey *key = &keys->items[i];
        const Place place = entries[i].place;
        limit_warnings(report, place);
        if (!read_key(arena, &entries[i], keys->count == 1, file, key, report) ||
            !check_time(keys, i, place, report)) {
            return false;
        }
        maps += key->flame.count;
        if (maps > MOST_KEYED_MAPS) {
            return FAIL(report, place, "an animation has at most %d maps in all its entries",
                        MOST_KEYED_MAPS);
        }
        keys->most_maps = key->flame.count > keys->most_maps ? key->flame.count : keys->most_maps;
        keys->has_final |= key->flame.has_final;
        keys->pixels = i ? keys->pixels : file->pixels;
        if (file->pixels.x != keys->pixels.x || file->pixels.y != keys->pixels.y) {
            report_warning(report, place, "its size is %gx%g, but the first entry's %gx%g is used",
                           file->pixels.x, file->pixels.y, keys->pixels.x, keys->pixels.y);
        }
        if (i) {
            turn_from(key - 1, key);
        }
    }
    return true;
}

FlameKeys *flame_keys_read(Arena *arena, const FileEntry *entries, size_t count, Report *report) {
    if (count > MOST_KEYS) {
        report_error(report, entries[MOST_KEYS].place, "an animation has at most %d entries", MOST_KEYS);
        return NULL;
    }
    FlameKeys *keys = ARENA_NEW(arena, FlameKeys, 1);
    FlameKey *items = ARENA_NEW(arena, FlameKey, count);
    FlameFile *file = malloc(sizeof *file);
    bool read = (keys && items && file && arena_adopt(arena, release_keys, keys)) || fail_no_memory(report);
    if (read) {
        *keys = (FlameKeys){items, count};
        Report limited = {report->log, report->user, report->stop, report->errors_only};
        read = read_keys(arena, entries, keys, file, &limited);
        report->errors += limited.errors;
    }
    free(file);
    return read ? keys : NULL;
}

typedef struct Glance {
    XmlReader reader;
    double time;
    bool has_motion;
} Glance;

static bool take_time(XmlReader *reader, const XmlElement *element) {
    xml_numbers(element, "time", &((Glance *)reader)->time, 1, 1, &(Report){0});
    return false;
}

bool collection_has_timed_keys(const Collection *collection) {
    bool rises = collection->count > 1;
    double previous = -INFINITY;
    for (size_t i = 0; i < collection->count && rises; i++) {
        const FileEntry *entry = &collection->entries[i];
        Glance glance = {{take_time}};
        if (entry->dialect == DIALECT_FLAME) {
            xml_read(&glance.reader, entry->body, entry->place, &(Report){0});
        }
        rises = glance.time > previous;
        previous = glance.time;
    }
    return rises;
}

static bool look_for_motion(XmlReader *reader, const XmlElement *element) {
    Glance *glance = (Glance *)reader;
    glance->has_motion = string_equals(element->name, "motion");
    return !glance->has_motion;
}

bool entry_has_motion(const FileEntry *entry) {
    Glance glance = {{look_for_motion}};
    if (entry->dialect == DIALECT_FLAME && strstr(entry->body, "<motion")) {
        xml_read(&glance.reader, entry->body, entry->place, &(Report){0});
    }
    return glance.has_motion;
}
