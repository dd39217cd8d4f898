#include "property/reuse.h"

#include <sys/stat.h>

/* A small file can be saved twice within one tick of the file system's clock, so its contents count too. */
enum { LARGEST_DIGESTED_FILE = 256 << 10 };

static void digest_node(Digester digester, const Node *node) {
    const size_t shape[] = {node->kind, node->quoted, node->from_outside, node->count};
    DIGEST_VALUE(digester, shape);
    digest_text(digester, node->text);
    for (size_t i = 0; i < node->count; i++) {
        digest_text(digester, node->entries[i].key ? node->entries[i].key->text : "");
        digest_node(digester, node->entries[i].value);
    }
}

Digest reader_identify(const Reader *reader, const Node *node, uint64_t seeds_taken) {
    const Digester digester = digest_begin("node");
    const double measures[] = {reader->span.start, reader->span.length, reader->duration,
                               reader->stage.x,    reader->stage.y,     reader->longer_side};
    const uint64_t choices[] = {reader->loop, reader->theme.name, reader->theme.recolor, reader->seed,
                                seeds_taken};
    DIGEST_VALUE(digester, measures);
    DIGEST_VALUE(digester, choices);
    DIGEST_VALUE(digester, reader->look);
    DIGEST_VALUE(digester, reader->inputs);
    if (node) {
        digest_text(digester, node->place.file ? node->place.file : ""); // which paths are relative to
        digest_node(digester, node);
    }
    return digest_end(digester);
}

Resource *reader_resource(Reader *reader, Digest key) {
    Resource *resource = resource_cache_get(reader->resources, reader->known_resources, key);
    if (!resource) {
        fail_no_memory(reader->report);
    }
    return resource;
}

Resource *reader_file_resource(Reader *reader, const char *purpose, const char *path, double number) {
    const Digester digester = digest_begin(purpose);
    digest_number(digester, number);
    digest_text(digester, path);
    struct stat file;
    if (stat(path, &file) == 0 && S_ISREG(file.st_mode)) {
        const int64_t version[] = {(int64_t)file.st_dev, (int64_t)file.st_ino, file.st_size,
                                   file.st_ctim.tv_sec, file.st_ctim.tv_nsec};
        DIGEST_VALUE(digester, version);
        digest_number(digester, file.st_size <= LARGEST_DIGESTED_FILE ? digest_file(digester, path) : 0);
    }
    const Digest key = digest_end(digester);
    reader->inputs = digest_chain(reader->inputs, key);
    return reader_resource(reader, key);
}
