/* Unsaved work, kept in the folder so that it outlasts the page and the server. */
#include "studio/call.h"
#include "studio/contents.h"
#include "studio/names.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { MOST_DRAFTS = 64, LARGEST_DRAFT_BYTES = 2 << 20 };

#define STATE_FOLDER ".frostfern"
#define DRAFTS_FOLDER STATE_FOLDER "/drafts"
#define DRAFT_SUFFIX ".json"

typedef struct Draft {
    json_object *description;
    int64_t modified;
} Draft;

static char *path_of(const char *id) {
    return g_strconcat(DRAFTS_FOLDER "/", id, DRAFT_SUFFIX, NULL);
}

static bool check_folders(const Call *call) {
    const Folder *folder = call->session->source->folder;
    return folder_check_subfolder(folder, STATE_FOLDER, call->messages) &&
           folder_check_subfolder(folder, DRAFTS_FOLDER, call->messages);
}

static GPtrArray *list_ids(void) {
    GPtrArray *ids = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) entries = g_dir_open(DRAFTS_FOLDER, 0, NULL);
    for (const char *name; entries && ids->len < MOST_DRAFTS && (name = g_dir_read_name(entries));) {
        g_autofree char *id =
            g_strndup(name, g_str_has_suffix(name, DRAFT_SUFFIX) ? strlen(name) - strlen(DRAFT_SUFFIX) : 0);
        if (name_is_draft_id(id)) {
            g_ptr_array_add(ids, g_steal_pointer(&id));
        }
    }
    return ids;
}

/* One that cannot be read must not hide the others, so it is only a warning. */
static bool read_draft(const Call *call, const char *id, Draft *draft) {
    g_autofree char *path = path_of(id);
    g_auto(Contents) contents = {0};
    const char *problem = "it cannot be read";
    const bool read = folder_may_read(call->session->source->folder, path, NULL) &&
                      contents_read(path, LARGEST_DRAFT_BYTES, &contents, NULL) && contents.bytes;
    json_object *value = read ? json_parse_object(contents.bytes, contents.count, &problem) : NULL;
    if (!value) {
        g_autofree char *text = g_strdup_printf("this draft is left out, since %s", problem);
        messages_add(call->messages, &(FrostfernMessage){FROSTFERN_SEVERITY_WARNING, path, .text = text});
        return false;
    }
    *draft = (Draft){json_new_object(), contents.modified};
    json_set_text(draft->description, "id", id);
    json_set_integer(draft->description, "modified", contents.modified / G_USEC_PER_SEC);
    json_set(draft->description, "draft", value);
    return true;
}

static int newest_first(const void *a, const void *b) {
    const int64_t first = ((const Draft *)a)->modified;
    const int64_t second = ((const Draft *)b)->modified;
    return (first < second) - (first > second);
}

static bool answer_drafts(Call *call) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&call->session->drafts_lock);
    json_object *list = json_new_array();
    json_set(call->answer, "drafts", list);
    if (!check_folders(call)) {
        return false;
    }
    g_autoptr(GPtrArray) ids = list_ids();
    Draft drafts[MOST_DRAFTS];
    size_t count = 0;
    for (unsigned i = 0; i < ids->len; i++) {
        count += read_draft(call, ids->pdata[i], &drafts[count]);
    }
    qsort(drafts, count, sizeof *drafts, newest_first);
    for (size_t i = 0; i < count; i++) {
        json_append(list, drafts[i].description);
    }
    return true;
}

const Endpoint drafts_endpoint = {"drafts", answer_drafts};

/* No draft is dropped to make room, since each may be the only copy of someone's work. */
static bool write_draft(const Call *call, const char *path, const char *text) {
    const Folder *folder = call->session->source->folder;
    if (strlen(text) > LARGEST_DRAFT_BYTES) {
        return messages_fail(call->messages, "a draft may have at most 2 MB; save the scene instead");
    }
    g_autoptr(GPtrArray) ids = list_ids();
    if (ids->len == MOST_DRAFTS && !g_file_test(path, G_FILE_TEST_EXISTS)) {
        return messages_fail(call->messages, "there are %d drafts already; save or discard some",
                             MOST_DRAFTS);
    }
    g_autofree char *resolved = folder_resolve_for_writing(folder, path, call->messages);
    return resolved && folder_make_subfolder(folder, STATE_FOLDER, call->messages) &&
           folder_make_subfolder(folder, DRAFTS_FOLDER, call->messages) &&
           frostfern_text_write(call->settings, text, resolved) == FROSTFERN_OK;
}

static bool remove_draft(const Call *call, const char *path) {
    return unlink(path) == 0 || errno == ENOENT ||
           messages_fail(call->messages, "cannot remove \"%s\": %s", path, g_strerror(errno));
}

static bool answer_draft(Call *call) {
    const char *id = call_text(call, "id");
    if (!name_is_draft_id(id)) {
        return messages_fail(call->messages, "a draft's id is 1 to 40 small letters, digits and dashes");
    }
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&call->session->drafts_lock);
    if (!check_folders(call)) {
        return false;
    }
    g_autofree char *path = path_of(id);
    json_object *draft = json_member(call->request, "draft");
    const bool done = draft ? write_draft(call, path, json_print(draft)) : remove_draft(call, path);
    // These fail unless they are empty.
    rmdir(DRAFTS_FOLDER);
    rmdir(STATE_FOLDER);
    return done;
}

const Endpoint draft_endpoint = {
    "draft", answer_draft, {{"id", FIELD_TEXT}, {"draft", FIELD_OBJECT, .optional = true}}};
