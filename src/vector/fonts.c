#include "vector/fonts.h"

#include "base/file.h"
#include "vector/font_file.h"

#include <fontconfig/fontconfig.h>
#include <pango/pangofc-fontmap.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

// Newer versions declare FcFreeTypeQuery() only here, and it must follow fontconfig.h.
#include <fontconfig/fcfreetype.h>

bool font_is_file(const char *font) {
    static const char *const extensions[] = {"ttf", "otf", "ttc", "woff", "woff2"};
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        if (string_equals_ignoring_case(path_extension(font), extensions[i])) {
            return true;
        }
    }
    return strchr(font, '/') != NULL;
}

static PangoContext *smooth_context(PangoFontMap *map) {
    PangoContext *context = pango_font_map_create_context(map);
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
    pango_context_set_language(context,
                               pango_language_from_string("en")); // not the machine's, which picks fonts
    return context;
}

/* The file is added to a configuration of its own, under a name that no installed font has. */
static FcConfig *config_with(FcPattern *pattern) {
    FcConfig *config = FcInitLoadConfigAndFonts();
    FcChar8 *path = NULL;
    if (config && FcPatternGetString(pattern, FC_FILE, 0, &path) == FcResultMatch &&
        FcConfigAppFontAddFile(config, path)) {
        FcFontSet *added = FcConfigGetFonts(config, FcSetApplication);
        FcPatternDel(pattern, FC_FAMILY);
        bool renamed = FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)"frostfern file");
        for (int i = 0; i < added->nfont && renamed; i++) {
            FcPatternDel(added->fonts[i], FC_FAMILY);
            renamed = FcPatternAddString(added->fonts[i], FC_FAMILY, (const FcChar8 *)"frostfern file");
        }
        if (renamed) {
            return config;
        }
    }
    if (config) {
        FcConfigDestroy(config);
    }
    return NULL;
}

static bool open_file(Typeface *typeface, const char *path, Report *report, Place cited) {
    if (!file_is_regular(path)) {
        return FAIL(report, cited, "font: there is no file \"%s\"", path);
    }
    int faces = 0;
    FcPattern *pattern =
        font_file_is_whole(path) ? FcFreeTypeQuery((const FcChar8 *)path, 0, NULL, &faces) : NULL;
    FcConfig *config = pattern ? config_with(pattern) : NULL;
    PangoFontMap *map = config ? pango_cairo_font_map_new_for_font_type(CAIRO_FONT_TYPE_FT) : NULL;
    if (map) {
        pango_fc_font_map_set_config(PANGO_FC_FONT_MAP(map), config);
        *typeface = (Typeface){smooth_context(map), pango_fc_font_description_from_pattern(pattern, FALSE)};
        g_object_unref(map);
    }
    if (config) {
        FcConfigDestroy(config);
    }
    if (pattern) {
        FcPatternDestroy(pattern);
    }
    return typeface->context || FAIL(report, cited, "font: \"%s\" is not a TrueType or OpenType font", path);
}

static bool is_installed(const char *family) {
    static const char *const generic[] = {"sans",    "sans-serif", "serif",     "monospace",
                                          "cursive", "fantasy",    "system-ui", "emoji"};
    for (size_t i = 0; i < COUNT_OF(generic); i++) {
        if (string_equals_ignoring_case(family, generic[i])) {
            return true;
        }
    }
    FcPattern *wanted = FcPatternBuild(NULL, FC_FAMILY, FcTypeString, family, NULL);
    FcObjectSet *fields = FcObjectSetBuild(FC_FAMILY, NULL);
    FcFontSet *found = wanted && fields ? FcFontList(NULL, wanted, fields) : NULL;
    const bool installed = found && found->nfont > 0;
    if (found) {
        FcFontSetDestroy(found);
    }
    if (fields) {
        FcObjectSetDestroy(fields);
    }
    if (wanted) {
        FcPatternDestroy(wanted);
    }
    return installed;
}

/* Free it with g_free(). */
static char *first_family(const PangoFontDescription *font) {
    const char *families = pango_font_description_get_family(font);
    return families ? g_strndup(families, strcspn(families, ",")) : g_strdup("sans");
}

static bool has_installed_family(const PangoFontDescription *font) {
    char *first = first_family(font);
    const bool installed = is_installed(first);
    g_free(first);
    return installed;
}

/* Pango takes the last words of a name such as "Times New Roman" for a style. */
static PangoFontDescription *describe_font(const char *name) {
    PangoFontDescription *font = pango_font_description_from_string(name);
    if (!has_installed_family(font) && is_installed(name)) {
        pango_font_description_free(font);
        font = pango_font_description_new();
        pango_font_description_set_family(font, name);
    }
    return font;
}

static void warn_if_missing(const Typeface *typeface, Report *report, Place cited) {
    PangoFont *font = has_installed_family(typeface->font)
                          ? NULL
                          : pango_context_load_font(typeface->context, typeface->font);
    if (font) {
        char *first = first_family(typeface->font);
        PangoFontDescription *used = pango_font_describe(font);
        report_warning(report, cited, "the font \"%s\" is not installed, so \"%s\" stands in", first,
                       pango_font_description_get_family(used));
        pango_font_description_free(used);
        g_object_unref(font);
        g_free(first);
    }
}

static pthread_mutex_t in_use = PTHREAD_MUTEX_INITIALIZER;

/* Pango's own default is one for each thread, and the program around us may be using it. */
PangoFontMap *fonts_lock(void) {
    static PangoFontMap *installed;
    pthread_mutex_lock(&in_use);
    installed = installed ? installed : pango_cairo_font_map_new();
    return installed;
}

void fonts_unlock(void) {
    pthread_mutex_unlock(&in_use);
}

static void release_typeface(void *object) {
    const Typeface *typeface = object;
    if (typeface->context) {
        fonts_lock();
        g_object_unref(typeface->context);
        pango_font_description_free(typeface->font);
        fonts_unlock();
    }
}

const Typeface *typeface_open(Arena *arena, const char *font, Report *report, Place cited) {
    Typeface *typeface = ARENA_NEW(arena, Typeface, 1);
    if (!typeface || !arena_adopt(arena, release_typeface, typeface)) {
        fail_no_memory(report);
        return NULL;
    }
    PangoFontMap *installed = fonts_lock();
    if (font_is_file(font)) {
        open_file(typeface, font, report, cited);
    } else {
        *typeface = (Typeface){smooth_context(installed), describe_font(font)};
        pango_font_description_set_absolute_size(typeface->font, PANGO_SCALE * 16.0);
        warn_if_missing(typeface, report, cited);
    }
    fonts_unlock();
    return typeface->context ? typeface : NULL;
}

size_t typeface_count_lacking(const Typeface *typeface, const char *text) {
    fonts_lock();
    PangoFont *font = pango_context_load_font(typeface->context, typeface->font);
    size_t lacking = 0;
    for (; font && *text; text = g_utf8_next_char(text)) {
        const gunichar character = g_utf8_get_char(text);
        lacking += (g_unichar_isalnum(character) || g_unichar_ismark(character)) &&
                   !pango_font_has_char(font, character);
    }
    if (font) {
        g_object_unref(font);
    }
    fonts_unlock();
    return lacking;
}

const char *font_advice_for(gunichar missing) {
    // Emoji are wide too, but they are symbols.
    return g_unichar_iswide(missing) && g_unichar_type(missing) != G_UNICODE_OTHER_SYMBOL
               ? "; on Debian, install fonts-noto-cjk"
               : "";
}

bool font_is_installed(const char *font) {
    fonts_lock();
    PangoFontDescription *description = describe_font(font);
    const bool installed = has_installed_family(description);
    pango_font_description_free(description);
    fonts_unlock();
    return installed;
}

static int compare_families(const void *left, const void *right) {
    return g_ascii_strcasecmp(pango_font_family_get_name(*(PangoFontFamily *const *)left),
                              pango_font_family_get_name(*(PangoFontFamily *const *)right));
}

void fonts_append_families(Text *text) {
    PangoFontFamily **families = NULL;
    int count = 0;
    pango_font_map_list_families(fonts_lock(), &families, &count);
    if (count > 0) {
        qsort((void *)families, (size_t)count, sizeof *families, compare_families);
    }
    for (int i = 0; i < count; i++) {
        text_printf(text, "%s\n", pango_font_family_get_name(families[i]));
    }
    g_free((void *)families);
    fonts_unlock();
}
