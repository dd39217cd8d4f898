#include "studio/names.h"

#include <glib.h>
#include <limits.h>
#include <string.h>

enum { LONGEST_DRAFT_ID = 40, LONGEST_STEM_BYTES = 100, LONGEST_EXTENSION_BYTES = 12 };

static const ExportFormat export_formats[] = {
    {"mp4", "video/mp4"},
    {"m4v", "video/mp4"},
    {"webm", "video/webm"},
    {"mov", "video/quicktime"},
    {"gif", "image/gif"},
    {"webp", "image/webp"},
    {"apng", "image/apng"},
    {"png", "image/png"},
    {"svg", "image/svg+xml", .is_document = true},
    {"pdf", "application/pdf", .is_document = true},
    {"y4m", "application/octet-stream"},
    {"rgba", "application/octet-stream"},
};

static bool has_extension(const char *name, const char *extension) {
    const char *dot = strrchr(name, '.');
    return dot && g_ascii_strcasecmp(dot + 1, extension) == 0;
}

bool name_is_bare(const char *name) {
    for (const char *at = name; *at; at++) {
        if (*at == '/' || g_ascii_iscntrl(*at)) {
            return false;
        }
    }
    return name[0] && name[0] != '.' && strlen(name) <= NAME_MAX;
}

bool name_is_scene(const char *name) {
    return name_is_bare(name) &&
           (has_extension(name, "yaml") || has_extension(name, "yml") || has_extension(name, "json"));
}

bool name_is_draft_id(const char *name) {
    const size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-");
    return length > 0 && length <= LONGEST_DRAFT_ID && !name[length];
}

const ExportFormat *name_export_format(const char *name) {
    for (size_t i = 0; i < G_N_ELEMENTS(export_formats); i++) {
        if (has_extension(name, export_formats[i].extension)) {
            return &export_formats[i];
        }
    }
    return NULL;
}

/* Letters and digits of any script, with one dash for each run of anything else between them. */
static char *plain_words(const char *text, size_t most_bytes) {
    GString *words = g_string_new("");
    bool parted = false;
    for (const char *at = text; *at && words->len < most_bytes; at = g_utf8_find_next_char(at, NULL)) {
        const gunichar character = g_utf8_get_char(at);
        const bool kept = g_unichar_isalnum(character) || g_unichar_ismark(character) || character == '_';
        if (kept) {
            g_string_append(words, parted && words->len ? "-" : "");
            g_string_append_unichar(words, character);
        }
        parted = !kept;
    }
    return g_string_free(words, false);
}

char *name_for_upload(const char *given, int number) {
    g_autofree char *path = g_strdelimit(g_utf8_make_valid(given, -1), "\\", '/');
    char *slash = strrchr(path, '/');
    char *name = slash ? slash + 1 : path;
    char *dot = strrchr(name, '.');
    g_autofree char *extension = plain_words(dot ? dot + 1 : "", LONGEST_EXTENSION_BYTES);
    if (dot) {
        *dot = '\0';
    }
    g_autofree char *stem = plain_words(name, LONGEST_STEM_BYTES);
    GString *safe = g_string_new(stem[0] ? stem : "upload");
    if (number > 1) {
        g_string_append_printf(safe, "-%d", number);
    }
    if (extension[0]) {
        g_string_append_printf(safe, ".%s", extension);
    }
    return g_string_free(safe, false);
}
