#include "import/flame_unused.h"

#include "base/memory.h"
#include "base/number.h"
#include "import/xform.h"

#include <string.h>

typedef struct Feature {
    const char *attribute;
    const char *neutral; /* a word, or numbers of which the last repeats */
    const char *name;
} Feature;

static const Feature FLAME_FEATURES[] = {
    {"post_symmetry_type", "NONE", "post symmetry"},
    {"sld_render_enabled", "0", "solid rendering"},
    {"shading_shading", "FLAT", "shading"},
    {"stereo3d_mode", "NONE", "stereo views"},
    {"mixer_mode", "OFF", "the channel mixer"},
    {"saturation", "1", "saturation"},
    {"contrast", "1", "contrast"},
    {"balancing_red", "1", "color balance"},
    {"balancing_green", "1", "color balance"},
    {"balancing_blue", "1", "color balance"},
    {"logscale_k2", "0", "logscale_k2"},
    {"cam_roll", "0", "the camera's bank"},
    {"cam_pos_x", "0", "the camera's position"},
    {"cam_pos_y", "0", "the camera's position"},
    {"cam_pos_z", "0", "the camera's position"},
    {"cam_zdimish", "0", "dimming by depth"},
    {"motion_blur_length", "0", "motion blur"},
    {"post_blur_radius", "0", "post blur"},
    {"background_image", "", "a background image"},
    {"background_ul", "0", "a background gradient"},
    {"background_ur", "0", "a background gradient"},
    {"background_ll", "0", "a background gradient"},
    {"background_lr", "0", "a background gradient"},
    {"gradient_map", "", "a gradient map"},
};

/* These matter only with a depth of field. */
static const Feature FOCUS_FEATURES[] = {{"new_dof", "0", "the camera's focus point"},
                                         {"cam_dof_shape", "BUBBLE", "the shape of the camera's blur"}};

static const Feature LAYER_FEATURES[] = {{"weight", "1", "a layer's weight"},
                                         {"gradient_map", "", "a gradient map"}};

static const Feature MAP_FEATURES[] = {
    {"yzCoefs", "1 0 0 1 0", "affine maps in depth"}, {"zxCoefs", "1 0 0 1 0", "affine maps in depth"},
    {"yzPost", "1 0 0 1 0", "affine maps in depth"},  {"zxPost", "1 0 0 1 0", "affine maps in depth"},
    {"mod_gamma", "0", "a map's own tone"},           {"mod_contrast", "0", "a map's own tone"},
    {"mod_saturation", "0", "a map's own tone"},      {"mod_hue", "0", "a map's own tone"},
    {"wfield_type", "NONE", "weighting fields"},
};

static bool is_neutral(const char *value, const char *neutral) {
    double wanted = 0;
    if (!number_scan(neutral, &wanted)) {
        return string_equals_ignoring_case(value, neutral);
    }
    double found = wanted;
    while (value && *(value = skip_spaces(value)) && found == wanted) {
        const char *rest = number_scan(skip_spaces(neutral), &wanted);
        neutral = rest ? rest : neutral;
        value = number_scan(value, &found);
    }
    return value && found == wanted;
}

static bool differs(const XmlElement *element, const char *attribute, const char *neutral) {
    const char *value = xml_attribute(element, attribute);
    return value && !is_neutral(value, neutral);
}

static void note_features(const XmlElement *element, const Feature *features, size_t count, Text *unused) {
    for (const Feature *feature = features; feature < features + count; feature++) {
        if (differs(element, feature->attribute, feature->neutral)) {
            xform_note_lacking(unused, feature->name);
        }
    }
}

/* Whether a curve leaves the diagonal. Its points are `stride` numbers each, of which x and y come first. */
static bool bends(const char *text, size_t stride) {
    const double slack = 0.005;
    double last = 0;
    double number = 0;
    for (size_t i = 0; text && (text = number_scan(skip_spaces(text), &number)); i++) {
        if (i % stride == 1 && fabs(number - last) > slack) {
            return true;
        }
        last = number;
    }
    return false;
}

static void note_color_curves(const XmlElement *element, Text *unused) {
    static const char *const channels[] = {"overall_curve", "red_curve", "green_curve", "blue_curve"};
    bool bent = bends(xml_attribute(element, "curves"), 3);
    for (size_t i = 0; i < COUNT_OF(channels); i++) {
        bent = bent || bends(xml_attribute(element, channels[i]), 2);
    }
    if (bent) {
        xform_note_lacking(unused, "color curves");
    }
}

static void note_motion_curves(const XmlElement *element, Text *unused) {
    for (const char *const *pair = element->attributes; *pair; pair += 2) {
        if (g_str_has_suffix(*pair, "_enabled") && string_equals(pair[1], "true")) {
            xform_note_lacking(unused, "motion curves");
        }
    }
}

void unused_of_flame(const XmlElement *element, Text *unused) {
    note_color_curves(element, unused);
    note_motion_curves(element, unused);
    note_features(element, FLAME_FEATURES, COUNT_OF(FLAME_FEATURES), unused);
    if (differs(element, "cam_dof", "0")) {
        note_features(element, FOCUS_FEATURES, COUNT_OF(FOCUS_FEATURES), unused);
    }
    // Within a pixel, one filter is much like another.
    const char *filter = xml_attribute(element, "filter");
    double radius = 0;
    if (filter && number_scan(filter, &radius) && radius > 1 &&
        (differs(element, "filter_shape", "gaussian") || differs(element, "filter_kernel", "gaussian"))) {
        xform_note_lacking(unused, "the filter's shape");
    }
}

void unused_of_layer(const XmlElement *element, Text *unused) {
    note_features(element, LAYER_FEATURES, COUNT_OF(LAYER_FEATURES), unused);
}

/* Whether the map has a variation of this kind, at any stage, with this parameter other than 0. */
static bool sets(const FlameMap *map, const char *parameter) {
    VariationParameter which;
    bool found = false;
    const bool known = variation_parameter_find(parameter, &which);
    for (size_t i = 0; known && i < map->variation_count; i++) {
        found = found ||
                (map->variations[i].kind == which.kind && map->variations[i].parameters[which.index] != 0);
    }
    return found;
}

/* Some editors give more parameters to a variation, or another stage without another name. */
static void note_parameters(const XmlElement *element, const FlameMap *map, Text *unused) {
    for (size_t i = 0; i < map->variation_count; i++) {
        const VariationName owner = variation_name(&map->variations[i]);
        const size_t length = strlen(owner.text);
        const bool is_staged = variation_acting_stage(&map->variations[i]) != STAGE_MAIN;
        for (const char *const *pair = element->attributes; *pair; pair += 2) {
            if (g_ascii_strncasecmp(*pair, owner.text, length) == 0 && (*pair)[length] == '_' &&
                !(is_staged && string_equals(*pair + length, "_fx_priority")) && !is_neutral(pair[1], "0") &&
                xform_attribute_role(element, *pair) == ATTRIBUTE_UNKNOWN_PARAMETER) {
                xform_note_lacking(unused, *pair);
            }
        }
    }
}

void unused_of_xform(const XmlElement *element, const FlameMap *map, Text *unused) {
    note_motion_curves(element, unused);
    note_features(element, MAP_FEATURES, COUNT_OF(MAP_FEATURES), unused);
    note_parameters(element, map, unused);
    const bool colors_otherwise = differs(element, "color_type", "DIFFUSION") &&
                                  differs(element, "color_type", "UNSET") &&
                                  (differs(element, "color_type", "NONE") || map->color_speed != 0);
    if (colors_otherwise || (differs(element, "var_color", "1") &&
                             (sets(map, "falloff2_mul_c") || sets(map, "falloff3_mul_c")))) {
        xform_note_lacking(unused, "direct color");
    }
    if (sets(map, "crackle_distort")) {
        xform_note_lacking(unused, "the editor's noise for crackle");
    }
}
