#include "system/fitted.h"

#include "base/file.h"
#include "media/picture.h"
#include "property/font.h"
#include "property/palette.h"
#include "property/reuse.h"

#include <stdlib.h>

/* The last few cannot be read, and as pictures they are refused with the best advice. */
static const char *const extensions[] = {"png", "jpg",  "jpeg", "webp", "heic", "heif", "avif",
                                         "svg", "svgz", "gif",  "bmp",  "tif",  "tiff", NULL};

bool names_picture(const FileFilter *filter, const char *path) {
    for (const char *const *extension = extensions; *extension; extension++) {
        if (string_equals_ignoring_case(path_extension(path), *extension)) {
            return true;
        }
    }
    // Flames are XML too.
    const PictureFormat format = file_filter_allows(filter, path) ? picture_format(path) : PICTURE_NONE;
    return format != PICTURE_NONE && format != PICTURE_SVG && format != PICTURE_GZIP;
}

static const Typeface *typeface_for(Reader *reader, const Track *text, Font *font) {
    if (!g_utf8_validate(text->value.text, -1, NULL)) {
        report_error(reader->report, text->place, "text: this is not UTF-8");
        return NULL;
    }
    return font_choose_typeface(reader, font, text->value.text);
}

static bool read_subject(const FitRequest *request, const Typeface *typeface, Subject *subject,
                         Report *report) {
    const Track *picture = request->picture;
    if (request->text) {
        return subject_of_text(request->text->value.text, typeface, subject, report, request->text->place);
    }
    *subject = (Subject){0};
    return picture->value.text[0] ? subject_read(picture->value.text, subject, report, picture->place)
                                  : FAIL(report, picture->place, "picture: expected a file's name");
}

bool fit_request_read_subject(Reader *reader, const FitRequest *request, Subject *subject) {
    *subject = (Subject){0};
    const Typeface *typeface =
        request->text ? typeface_for(reader, request->text, &(Font){request->font}) : NULL;
    return (typeface || !request->text) && read_subject(request, typeface, subject, reader->report);
}

static bool copy_maps(Arena *arena, Ifs original, Ifs *copy) {
    *copy = (Ifs){ARENA_NEW(arena, IfsMap, original.count), original.count};
    if (copy->maps && original.maps) {
        memcpy(copy->maps, original.maps, sizeof *copy->maps * original.count);
    }
    return copy->maps != NULL;
}

static bool adopt_palette(Reader *reader, const FittedPalette *palette, System *system) {
    Track *track = ARENA_NEW(reader->arena, Track, 1);
    Stops *stops = malloc(sizeof *stops);
    if (stops) {
        memcpy(stops->items, palette->stops, sizeof palette->stops);
        stops->count = palette->count;
    }
    const bool adopted =
        track && stops ? palette_of_stops(reader, stops, track) : fail_no_memory(reader->report);
    system->palette = track;
    free(stops);
    return adopted;
}

static bool note_origin(Reader *reader, const FitRequest *request, System *system) {
    Text text = {0};
    text_printf(&text, "Fitted to %s%s", request->text ? TEXT_PREFIX : "",
                (request->text ? request->text : request->picture)->value.text);
    if (request->text && request->font->given && request->font->kind == TRACK_VALUE) {
        text_printf(&text, "\nFont: %s", request->font->value.text);
    }
    const bool is_text = !text.failed && g_utf8_validate(text.data, -1, NULL); // a file's name need not be
    system->origin = is_text ? arena_copy_text(reader->arena, text.data, text.length) : NULL;
    const bool noted = !text.failed && (system->origin || !is_text);
    text_free(&text);
    return noted || fail_no_memory(reader->report);
}

bool system_adopt_fitting(Reader *reader, const FitRequest *request, const Fitting *fitting, System *system) {
    system->palette = request->palette;
    return note_origin(reader, request, system) &&
           (copy_maps(reader->arena, fitting->fit.ifs, &system->ifs) || fail_no_memory(reader->report)) &&
           (request->palette->given || !fitting->palette.count ||
            adopt_palette(reader, &fitting->palette, system));
}

static Digest key_of_text(const FitRequest *request, const Font *font) {
    const Digester digester = digest_begin("fitted text");
    const Track *names = font->names;
    digest_text(digester, request->text->value.text);
    digest_number(digester, (double)request->most_maps);
    DIGEST_VALUE(digester, font->files);
    for (size_t i = 0; i < (names->kind == TRACK_LIST ? names->count : 1); i++) {
        digest_text(digester, (names->kind == TRACK_LIST ? &names->parts[i] : names)->value.text);
    }
    return digest_end(digester);
}

static bool make_fitting(Reader *reader, const FitRequest *request, const Typeface *typeface,
                         Resource *resource) {
    Subject subject;
    Fitting found = {0};
    const FitOptions options = {request->most_maps, .threads = max_int(reader->threads, 1),
                                .stop = reader->report->stop};
    if (read_subject(request, typeface, &subject, reader->report)) {
        Fitting *kept = fit_subject(&subject, options, NULL, &found) == FIT_DONE
                            ? ARENA_NEW(&resource->arena, Fitting, 1)
                            : NULL;
        if (kept) {
            *kept = found;
        }
        // Once the work is stopped, nothing is reported.
        resource->value = (kept && copy_maps(&resource->arena, found.fit.ifs, &kept->fit.ifs)) ||
                                  fail_no_memory(reader->report)
                              ? kept
                              : NULL;
    }
    ifs_free(&found.fit.ifs);
    subject_free(&subject);
    return resource->value != NULL;
}

bool system_fit(Reader *reader, const FitRequest *request, System *system) {
    if (reader->surveying && !(reader->counts_maps && reader->resources)) {
        return copy_maps(reader->arena, (Ifs){NULL, IFS_MOST_MAPS}, &system->ifs) ||
               fail_no_memory(reader->report);
    }
    Font font = {request->font};
    const Typeface *typeface = request->text ? typeface_for(reader, request->text, &font) : NULL;
    if (request->text && !typeface) {
        return false;
    }
    Resource *resource = request->text
                             ? reader_resource(reader, key_of_text(request, &font))
                             : reader_file_resource(reader, "fitted picture", request->picture->value.text,
                                                    (double)request->most_maps);
    FitRequest met = *request;
    met.font = font.names; // which may be the scene's
    return resource && (resource->value || make_fitting(reader, request, typeface, resource)) &&
           system_adopt_fitting(reader, &met, resource->value, system);
}
