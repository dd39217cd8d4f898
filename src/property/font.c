#include "property/font.h"

#include "property/reuse.h"
#include "property/types.h"

/* A guess at the memory of a font file's own fontconfig and Pango. */
enum { TYPEFACE_FILE_BYTES = 4 << 20 };

/* A file is opened only if some text needs it, but one that is refused is an error all the same. */
static bool read_font_name(Reader *reader, const Property *property, const Node *node, Track *track) {
    const bool read = text_type.read(reader, property, node, track);
    if (!read || !font_is_file(node->text)) {
        return read;
    }
    track->value.text =
        node->from_outside ? node->text : reader_resolve_path(reader, node->text, node->place);
    return track->value.text &&
           file_filter_check(reader->filter, track->value.text, reader->report, node->place);
}

/* A list within a list, as from a var, stands for its items, and "" for none. False if there are too many. */
static bool gather_names(const Node *list, Entry names[MOST_FONTS], size_t *count) {
    for (size_t i = 0; i < list->count; i++) {
        const Node *item = list->entries[i].value;
        if (item->kind == NODE_LIST) {
            if (!gather_names(item, names, count)) {
                return false;
            }
        } else if (item->kind != NODE_SCALAR || item->text[0]) {
            if (*count == MOST_FONTS) {
                return false;
            }
            names[(*count)++].value = item;
        }
    }
    return true;
}

static bool read_font(Reader *reader, const Property *property, const Node *node, Track *track) {
    static const ValueType name_type = {"text", false, false, read_font_name};
    const Property name = {property->key, &name_type};
    if (node->kind != NODE_LIST) {
        return read_font_name(reader, &name, node, track);
    }
    Entry names[MOST_FONTS] = {0};
    Node list = {NODE_LIST, node->place, "", .entries = names};
    return gather_names(node, names, &list.count) && list.count
               ? track_read_list(reader, &name, &list, track)
               : FAIL(reader->report, node->place, "font: a list has from 1 to %d fonts", MOST_FONTS);
}

const ValueType font_type = {"text or list", false, false, read_font,
                             .schema = "<scalar>, {'type': 'array', 'items': {'anyOf': [<scalar>]}}"};

static const Typeface *open_font(Reader *reader, Font *font, const Track *track) {
    if (!font_is_file(track->value.text)) {
        return typeface_open(reader->arena, track->value.text, reader->report, track->place);
    }
    const char *path = track->value.text;
    Resource *resource =
        reader_depend_on(reader, path, track->place) ? reader_file_resource(reader, "font", path, 0) : NULL;
    if (resource && !resource->value) {
        resource->bytes = TYPEFACE_FILE_BYTES;
        resource->value = typeface_open(&resource->arena, path, reader->report, track->place);
    }
    font->files = resource ? digest_chain(font->files, resource->key) : font->files;
    return resource ? resource->value : NULL;
}

static bool is_available(const Track *name) {
    return font_is_file(name->value.text) || font_is_installed(name->value.text);
}

const Typeface *font_choose_typeface(Reader *reader, Font *font, const char *text) {
    const Look *look = reader->theme.look;
    font->names = !font->names->given && look && look->font ? look->font : font->names;
    const bool several = font->names->kind == TRACK_LIST;
    const Typeface *best = NULL;
    size_t fewest = SIZE_MAX;
    for (size_t i = 0; i < (several ? font->names->count : 1) && fewest; i++) {
        const Typeface **typeface = &font->typefaces[i];
        // If none is installed, another font stands in for the last.
        if (several && !*typeface && (best || i + 1 < font->names->count) &&
            !is_available(&font->names->parts[i])) {
            continue;
        }
        *typeface =
            *typeface ? *typeface : open_font(reader, font, several ? &font->names->parts[i] : font->names);
        if (!*typeface) {
            return NULL;
        }
        const size_t lacking = several ? typeface_count_lacking(*typeface, text) : 0;
        best = lacking < fewest ? *typeface : best;
        fewest = lacking < fewest ? lacking : fewest;
    }
    return best;
}
