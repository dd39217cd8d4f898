#include "studio/response.h"

#include "studio/names.h"
#include "studio/page_files.h"
#include "studio/route.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

typedef struct Header {
    const char *name;
    const char *value; /* NULL leaves it out */
} Header;

static const Header guards[] = {
    {"Content-Security-Policy",
     "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' blob:; "
     "media-src 'self' blob:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'"},
    {"X-Content-Type-Options", "nosniff"},
    {"Referrer-Policy", "same-origin"},
    {"Cross-Origin-Resource-Policy", "same-origin"},
    {"Cross-Origin-Opener-Policy", "same-origin"},
    {"Cache-Control", "no-store"},
    {0},
};

static bool add_headers(struct MHD_Response *response, const Header *headers) {
    while (headers->name &&
           (!headers->value || MHD_add_response_header(response, headers->name, headers->value))) {
        headers++;
    }
    return !headers->name;
}

/* Any failure closes the connection, so nothing goes out without the guards. `response` may be NULL. */
static enum MHD_Result send_response(struct MHD_Connection *connection, unsigned status,
                                     struct MHD_Response *response, const Header *headers) {
    if (!response) {
        return MHD_NO;
    }
    const bool queued = add_headers(response, guards) && add_headers(response, headers) &&
                        MHD_queue_response(connection, status, response);
    MHD_destroy_response(response);
    return queued ? MHD_YES : MHD_NO;
}

static enum MHD_Result send_text(struct MHD_Connection *connection, unsigned status, const char *text,
                                 const Header *headers) {
    return send_response(connection, status,
                         MHD_create_response_from_buffer(strlen(text), (void *)text, MHD_RESPMEM_MUST_COPY),
                         headers);
}

static void free_answer(void *kept) {
    Answer *answer = kept;
    g_bytes_unref(answer->head);
    g_bytes_unref(answer->payload);
    g_free(answer);
}

static struct MHD_IoVec part_of(GBytes *bytes) {
    return (struct MHD_IoVec){g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)};
}

/* A picture goes from where it was drawn to the socket, without a copy. */
enum MHD_Result respond_with_answer(struct MHD_Connection *connection, Answer answer) {
    const struct MHD_IoVec parts[] = {part_of(answer.head),
                                      answer.payload ? part_of(answer.payload) : (struct MHD_IoVec){0}};
    Answer *kept = g_memdup2(&answer, sizeof answer);
    struct MHD_Response *response =
        MHD_create_response_from_iovec(parts, parts[1].iov_len ? 2 : 1, free_answer, kept);
    if (!response) {
        free_answer(kept);
    }
    const char *type = answer.is_binary ? "application/octet-stream" : "application/json";
    return send_response(connection, MHD_HTTP_OK, response, (Header[]){{"Content-Type", type}, {0}});
}

enum MHD_Result respond_with_refusal(struct MHD_Connection *connection, unsigned status, const char *reason) {
    return send_text(connection, status, reason,
                     (Header[]){{"Content-Type", "text/plain; charset=utf-8"}, {0}});
}

enum MHD_Result respond_with_redirection(struct MHD_Connection *connection, const char *address) {
    return send_text(connection, MHD_HTTP_SEE_OTHER, "", (Header[]){{"Location", address}, {0}});
}

static const char *page_media_type(const char *path) {
    if (g_str_has_suffix(path, ".js")) {
        return "text/javascript; charset=utf-8";
    }
    if (g_str_has_suffix(path, ".css")) {
        return "text/css; charset=utf-8";
    }
    return g_str_has_suffix(path, ".svg") ? "image/svg+xml" : "text/html; charset=utf-8";
}

enum MHD_Result respond_with_page_file(struct MHD_Connection *connection, const char *path,
                                       const char *token) {
    const PageFile *file = page_files;
    while (file->path && !g_str_equal(file->path, path)) {
        file++;
    }
    if (!file->path) {
        return respond_with_refusal(connection, MHD_HTTP_NOT_FOUND, "the studio has no such file");
    }
    g_autoptr(GString) text = g_string_new(file->text);
    if (g_str_has_suffix(path, ".html")) {
        g_string_replace(text, "@TOKEN@", token, 0);
    }
    return send_text(connection, MHD_HTTP_OK, text->str,
                     (Header[]){{"Content-Type", page_media_type(path)}, {0}});
}

/* Closes the file. A second policy adds to the first: a sandbox runs no script, and is of no origin. */
static enum MHD_Result send_file(struct MHD_Connection *connection, const ExportedFile *file,
                                 ByteRange range) {
    const ExportFormat *format = name_export_format(file->name);
    g_autofree char *escaped = g_uri_escape_string(file->name, NULL, false);
    g_autofree char *disposition =
        g_strdup_printf("%s; filename*=UTF-8''%s", format->is_document ? "attachment" : "inline", escaped);
    g_autofree char *part = g_strdup_printf("bytes %" PRIu64 "-%" PRIu64 "/%" PRIu64, range.first,
                                            range.first + range.count - 1, file->bytes);
    struct MHD_Response *response =
        MHD_create_response_from_fd_at_offset64(range.count, file->descriptor, range.first);
    if (!response) {
        close(file->descriptor);
    }
    return send_response(connection, range.kind == RANGE_PART ? MHD_HTTP_PARTIAL_CONTENT : MHD_HTTP_OK,
                         response,
                         (Header[]){{"Content-Type", format->media_type},
                                    {"Content-Disposition", disposition},
                                    {"Content-Security-Policy", format->is_document ? "sandbox" : NULL},
                                    {"Accept-Ranges", "bytes"},
                                    {"Content-Range", range.kind == RANGE_PART ? part : NULL},
                                    {0}});
}

enum MHD_Result respond_with_export(struct MHD_Connection *connection, Jobs *jobs, const char *job) {
    ExportedFile file;
    if (!jobs_open_file(jobs, g_ascii_strtoll(job, NULL, 10), &file)) {
        return respond_with_refusal(connection, MHD_HTTP_NOT_FOUND,
                                    "that export is not finished, or its file has been replaced");
    }
    const ByteRange range =
        route_parse_range(MHD_lookup_connection_value(connection, MHD_HEADER_KIND, "Range"), file.bytes);
    enum MHD_Result result = MHD_NO;
    if (range.kind == RANGE_UNSATISFIABLE) {
        close(file.descriptor);
        g_autofree char *whole = g_strdup_printf("bytes */%" PRIu64, file.bytes);
        result = send_text(connection, MHD_HTTP_RANGE_NOT_SATISFIABLE, "",
                           (Header[]){{"Content-Range", whole}, {0}});
    } else {
        result = send_file(connection, &file, range);
    }
    g_free(file.name);
    return result;
}
