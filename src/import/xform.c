#include "import/xform.h"

#include "base/memory.h"

#include <string.h>

enum { LONGEST_PARAMETER_NAME = 64, MOST_ATTRIBUTES = 1000, LONGEST_COMPLAINT = 400 };
static const double LARGEST = 1e12;

bool xml_numbers(const XmlElement *element, const char *name, double *numbers, size_t least, size_t most,
                 Report *report) {
    const char *text = xml_attribute(element, name);
    size_t count = 0;
    const char *at = text ? skip_spaces(text) : "";
    while (at && *at && count < most) {
        at = number_scan(at, &numbers[count]);
        at =
            at && (!*at || ascii_is_space(*at)) && fabs(numbers[count++]) <= LARGEST ? skip_spaces(at) : NULL;
    }
    return !text || (at && count >= least) ||
           FAIL(report, element->place, "%s: expected %zu number%s within %g, found \"%.80s\"", name,
                least ? least : 1, least > 1 ? "s" : "", LARGEST, text);
}

bool xml_affine(const XmlElement *element, const char *name, Affine *affine, Report *report) {
    double n[6] = {1, 0, 0, 1, 0, 0};
    const bool read = xml_numbers(element, name, n, COUNT_OF(n), COUNT_OF(n), report);
    *affine = (Affine){n[0], n[2], n[1], n[3], n[4], n[5]};
    return read;
}

/* Other editors have other names for some. */
bool xform_find_parameter(const char *name, VariationParameter *which) {
    static const char *const respellings[][2] = {
        {"oscope_", "oscilloscope_"}, {"Re_", "mobius_re_"}, {"Im_", "mobius_im_"}, {"linear3D", "linear"}};
    char respelled[2 * LONGEST_PARAMETER_NAME] = {0};
    for (size_t i = 0; i < COUNT_OF(respellings) && strlen(name) < LONGEST_PARAMETER_NAME; i++) {
        if (string_starts_with(name, respellings[i][0])) {
            char *end = stpcpy(respelled, respellings[i][1]);
            for (const char *rest = name + strlen(respellings[i][0]); *rest; rest++) {
                *end++ = g_ascii_tolower(*rest);
            }
            return variation_parameter_find(respelled, which);
        }
    }
    return variation_parameter_find(name, which);
}

/* Anything else is a variation, unless it is a parameter: those start with their variation's name. */
static bool is_unknown_variation(const XmlElement *element, const char *name) {
    static const char *const plain[] = {"weight",   "color",   "coefs",    "post",    "chaos",   "opacity",
                                        "symmetry", "animate", "plotmode", "name",    "flatten", "material",
                                        "var",      "var1",    "yzCoefs",  "zxCoefs", "yzPost",  "zxPost",
                                        "enabled",  "n",       NULL};
    static const char *const families[] = {"color_", "var_",    "material_", "antialias_",
                                           "mod_",   "wfield_", "motion_",   "mirror_"};
    bool unknown = words_find(plain, name) < 0;
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        unknown = unknown && !string_starts_with(name, families[i]);
    }
    for (const char *const *pair = element->attributes; *pair && unknown; pair += 2) {
        // post_curl and blur_circle are variations of their own.
        unknown = !string_starts_with(name, *pair) || name[strlen(*pair)] != '_' ||
                  string_equals(*pair, "post") || string_equals(*pair, "blur");
    }
    return unknown;
}

void xform_note_lacking(Text *lacking, const char *name) {
    const size_t length = strlen(name);
    for (const char *at = text_string(lacking); *at; at = strchr(at, ' ') + 1) {
        if (strncmp(at, name, length) == 0 && at[length] == ',') {
            return;
        }
    }
    if (lacking->length < LONGEST_COMPLAINT) {
        text_printf(lacking, "%.40s, ", name);
    }
}

/* Weights come first, since a parameter belongs to a variation that the map has. Both kinds of linear add up.
 */
static bool set_parameters(const XmlElement *element, bool parameters, FlameMap *map, Report *report) {
    double linear = 0;
    for (const char *const *pair = element->attributes; *pair; pair += 2) {
        VariationParameter which;
        double value = 0;
        if (!xform_find_parameter(*pair, &which) || (which.index >= 0) != parameters) {
            continue;
        }
        if (!xml_numbers(element, *pair, &value, 1, 1, report)) {
            return false;
        }
        const bool is_linear = which.kind == VARIATION_LINEAR && which.stage == STAGE_MAIN;
        linear += is_linear ? value : 0;
        if (!flame_map_set(map, which, is_linear ? linear : value)) {
            return FAIL(report, element->place, "a map has at most %d variations", MOST_VARIATIONS);
        }
    }
    return true;
}

/* The oldest files number their variations. */
static bool read_numbered(const XmlElement *element, FlameMap *map, Report *report) {
    double weights[MOST_VARIATIONS] = {0};
    double only = -1;
    const bool read = xml_numbers(element, "var", weights, 1, MOST_VARIATIONS, report) &&
                      xml_numbers(element, "var1", &only, 1, 1, report);
    for (int kind = 0; kind < MOST_VARIATIONS && read; kind++) {
        flame_map_set(map, (VariationParameter){kind, -1}, kind == only ? 1 : weights[kind]);
    }
    return read;
}

/* A map that has only variations that we lack would send every point to one place; it is linear instead. */
static bool read_variations(const XmlElement *element, FlameMap *map, Text *lacking, Report *report) {
    size_t count = 0;
    while (element->attributes[2 * count]) {
        count++;
    }
    if (count > MOST_ATTRIBUTES) {
        return FAIL(report, element->place, "more than %d attributes", MOST_ATTRIBUTES);
    }
    const bool read = read_numbered(element, map, report) && set_parameters(element, false, map, report) &&
                      set_parameters(element, true, map, report);
    double missing = 0;
    for (const char *const *pair = element->attributes; *pair; pair += 2) {
        double weight = 0;
        if (number_scan(pair[1], &weight) && weight != 0 &&
            !xform_find_parameter(*pair, &(VariationParameter){0}) && is_unknown_variation(element, *pair)) {
            xform_note_lacking(lacking, *pair);
            missing +=
                string_starts_with(*pair, "pre_") || string_starts_with(*pair, "post_") || **pair == 'z'
                    ? 0
                    : weight;
        }
    }
    if (!map->variation_count) {
        flame_map_set(map, (VariationParameter){VARIATION_LINEAR, -1}, missing);
    }
    return read;
}

bool map_of_xform(const XmlElement *element, FlameMap *map, Text *lacking, Report *report) {
    const char *plotmode = xml_attribute(element, "plotmode");
    double symmetry = 0;
    *map = (FlameMap){.opacity = plotmode && string_equals(plotmode, "off") ? 0 : 1};
    if (!xml_numbers(element, "symmetry", &symmetry, 1, 1, report)) {
        return false;
    }
    double animate = symmetry > 0 ? 0 : 1;
    map->color_speed = (1 - symmetry) / 2;
    const bool read = xml_affine(element, "coefs", &map->pre, report) &&
                      xml_affine(element, "post", &map->post, report) &&
                      xml_numbers(element, "weight", &map->weight, 1, 1, report) &&
                      xml_numbers(element, "color", &map->color, 1, 1, report) &&
                      xml_numbers(element, "color_speed", &map->color_speed, 1, 1, report) &&
                      xml_numbers(element, "opacity", &map->opacity, 1, 1, report) &&
                      xml_numbers(element, "animate", &animate, 1, 1, report) &&
                      read_variations(element, map, lacking, report);
    map->weight = larger(map->weight, 0);
    map->opacity = larger(map->opacity, 0);
    map->spins = animate != 0;
    return read;
}
