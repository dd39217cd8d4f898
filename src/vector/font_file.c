#include "vector/font_file.h"

#include <freetype/freetype.h>
#include <glib.h>

static bool has_all_faces(FT_Library library, GMappedFile *file) {
    const FT_Byte *bytes = (const FT_Byte *)g_mapped_file_get_contents(file);
    const FT_Long size = (FT_Long)g_mapped_file_get_length(file);
    FT_Long count = 1;
    for (FT_Long index = 0; index < count; index++) {
        FT_Face face = NULL;
        if (FT_New_Memory_Face(library, bytes, size, index, &face) != 0) {
            return false;
        }
        count = face->num_faces;
        FT_Done_Face(face);
    }
    return true;
}

bool font_file_is_whole(const char *path) {
    GMappedFile *file = g_mapped_file_new(path, FALSE, NULL);
    if (!file) {
        return false;
    }
    FT_Library library = NULL;
    const bool whole = FT_Init_FreeType(&library) == 0 && has_all_faces(library, file);
    FT_Done_FreeType(library);
    g_mapped_file_unref(file);
    return whole;
}
