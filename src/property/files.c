#include "property/files.h"

#include "base/encoding.h"
#include "base/file.h"
#include "import/spreadsheet.h"
#include "property/types.h"

#include <limits.h>
#include <string.h>

enum { LARGEST_FILE_BYTES = 32 << 20 };

typedef struct OpenFile {
    Collection collection;
    Splitter split;

    struct OpenFile *earlier;
} OpenFile;

bool looks_like_file(const char *name) {
    return strpbrk(name, "./#") != NULL;
}

size_t reference_path_length(const FileFilter *filter, const char *reference) {
    const size_t whole = strlen(reference);
    for (size_t length = 1; length <= whole && length < PATH_MAX; length++) {
        if (length == whole || reference[length] == '#') {
            char path[PATH_MAX] = {0};
            if (file_filter_finds(filter, memcpy(path, reference, length))) {
                return length;
            }
        }
    }
    const char *name = path_file_name(reference);
    return (size_t)(name - reference) + strcspn(name, "#");
}

static Digest digest_of_file(const char *path, const char *contents) {
    const Digester digester = digest_begin("text file");
    digest_text(digester, path);
    digest_text(digester, contents);
    return digest_end(digester);
}

static OpenFile *open_file(Reader *reader, const char *path, Splitter split, Place cited) {
    for (OpenFile *file = reader->files; file; file = file->earlier) {
        if (file->split == split && string_equals(file->collection.path, path)) {
            return file;
        }
    }
    if (!reader_depend_on(reader, path, cited) || !check_not_spreadsheet(path, reader->report, cited)) {
        return NULL;
    }
    if (cited.file && file_exists(path) && !file_is_regular(path)) {
        report_error(reader->report, cited, "\"%s\" is not an ordinary file", path);
        return NULL;
    }
    Text text = {0};
    const bool read = text_file_read(path, LARGEST_FILE_BYTES, &text, reader->report, cited);
    OpenFile *file = ARENA_NEW(reader->arena, OpenFile, 1);
    const char *kept = read ? arena_copy_text(reader->arena, text_string(&text), text.length) : NULL;
    text_free(&text);
    if (!read || !((file && kept) || fail_no_memory(reader->report)) ||
        !split(reader->arena, kept, path, &file->collection, reader->report)) {
        return NULL;
    }
    reader->inputs = digest_chain(reader->inputs, digest_of_file(path, kept));
    file->split = split;
    file->earlier = reader->files;
    reader->files = file;
    return file;
}

const Collection *reader_open_collection(Reader *reader, const char *path, Splitter split, Place cited) {
    const OpenFile *file = open_file(reader, path, split, cited);
    return file ? &file->collection : NULL;
}

const FileEntry *reader_open_entry(Reader *reader, const Node *name, Splitter split) {
    if (strstr(name->text, "://")) {
        report_error(reader->report, name->place, "only local files are read, not \"%.200s\"", name->text);
        return NULL;
    }
    const char *reference =
        name->from_outside ? name->text : reader_resolve_path(reader, name->text, name->place);
    const size_t length = reference ? reference_path_length(reader->filter, reference) : 0;
    const char *path = reference ? arena_copy_text(reader->arena, reference, length) : NULL;
    if (!path) {
        fail_no_memory(reader->report);
        return NULL;
    }
    OpenFile *file = open_file(reader, path, split, name->place);
    if (!file || reference[length]) {
        return file ? collection_find(&file->collection, reference + length + 1, reader->report, name->place)
                    : NULL;
    }
    if (file->collection.count > 1) {
        report_note(reader->report, (Place){.file = path},
                    "of its %zu entries, taking the first, \"%s\". Choose another with %s#NAME",
                    file->collection.count, file->collection.entries[0].name, name->text);
    }
    return file->collection.entries;
}
