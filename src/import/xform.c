#include "import/xform.h"

#include "base/memory.h"
#include "fractal/variation_traits.h"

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
        {"oscope_", "oscilloscope_"}, {"Re_", "mobius_re_"}, {"Im_", "mobius_im_"},
        {"linear3D", "linear"},       {"bwraps7", "bwraps"}, {"scrop", "smartcrop"},
        {"sshape", "smartshape"},     {"nb_", "nBlur_"},     {"spin_z", "rotate_z"}};
    for (size_t i = 0; i < STAGE_COUNT * COUNT_OF(respellings) && strlen(name) < LONGEST_PARAMETER_NAME;
         i++) {
        const char *prefix = stage_prefixes[i % STAGE_COUNT];
        const char *const *respelling = respellings[i / STAGE_COUNT];
        const char *rest = string_starts_with(name, prefix) ? name + strlen(prefix) : "";
        if (g_ascii_strncasecmp(rest, respelling[0], strlen(respelling[0])) == 0) {
            char respelled[2 * LONGEST_PARAMETER_NAME];
            g_snprintf(respelled, sizeof respelled, "%s%s%s", prefix, respelling[1],
                       rest + strlen(respelling[0]));
            return variation_parameter_find(respelled, which);
        }
    }
    return variation_parameter_find(name, which);
}

static bool is_plain(const char *name) {
    static const char *const plain[] = {"weight",   "color",   "coefs",    "post",    "chaos",   "opacity",
                                        "symmetry", "animate", "plotmode", "name",    "visible", "material",
                                        "var",      "var1",    "yzCoefs",  "zxCoefs", "yzPost",  "zxPost",
                                        "enabled",  "n",       NULL};
    static const char *const families[] = {"color_",      "var_",        "material_",  "antialias_",
                                           "mod_",        "wfield_",     "motion_",    "animate_",
                                           "targetcolor", "mirror_pre_", "auger_half_"};
    bool is = words_find(plain, name) >= 0;
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        is = is || string_starts_with(name, families[i]);
    }
    return is;
}

/* JWildfire writes a curve as attributes that share a prefix, of which one ends in _point_count. */
static bool is_in_curve(const char *name, const char *other) {
    static const char ending[] = "point_count";
    return g_str_has_suffix(other, ending) && strlen(other) > strlen(ending) &&
           strncmp(name, other, strlen(other) - strlen(ending)) == 0;
}

/* A parameter starts with its variation's name. Anything else is a variation. */
AttributeRole xform_attribute_role(const XmlElement *element, const char *name) {
    AttributeRole role = ATTRIBUTE_UNKNOWN_VARIATION;
    if (is_plain(name) || strstr(name, "Curve_") || xform_find_parameter(name, &(VariationParameter){0})) {
        return ATTRIBUTE_OTHER;
    }
    for (const char *const *pair = element->attributes; *pair; pair += 2) {
        if (is_in_curve(name, *pair)) {
            return ATTRIBUTE_OTHER;
        }
        // post_heat and blur_heart are variations of their own.
        if (string_starts_with(name, *pair) && name[strlen(*pair)] == '_' && !string_equals(*pair, "post") &&
            !string_equals(*pair, "blur")) {
            role = ATTRIBUTE_UNKNOWN_PARAMETER;
        }
    }
    return role;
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

static bool moves_in_plane(const FlameMap *map) {
    bool moves = false;
    for (const Variation *variation = map->variations; variation < map->variations + map->variation_count;
         variation++) {
        moves = moves || (variation_acting_stage(variation) == STAGE_MAIN &&
                          !(variation_kinds[variation->kind].traits & ONLY_Z));
    }
    return moves;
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
            xform_attribute_role(element, *pair) == ATTRIBUTE_UNKNOWN_VARIATION) {
            xform_note_lacking(lacking, *pair);
            missing +=
                string_starts_with(*pair, "pre_") || string_starts_with(*pair, "post_") || **pair == 'z'
                    ? 0
                    : weight;
        }
    }
    if (missing != 0 && !moves_in_plane(map)) {
        flame_map_set(map, (VariationParameter){VARIATION_LINEAR, -1}, missing);
    }
    flame_map_complete(map);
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
