#include "layers/wording.h"

#include "scene/values.h"

#include <string.h>

enum { LONGEST_TEXT = 20000 };

Typesetting typesetting_of_line(const char *text, Align align, Place place) {
    return (Typesetting){text, NULL, align, 1e3, 1e3, 0, 1, place};
}

static bool open_font(Reader *reader, Font *font) {
    if (!font->typeface) {
        const char *name = font->name->value.text;
        name = font_is_file(name) ? reader_resolve_path(reader, name, font->name->place) : name;
        font->typeface = name && (!font_is_file(name) || reader_depend_on(reader, name))
                             ? typeface_open(reader->arena, name, reader->report, font->name->place)
                             : NULL;
    }
    return font->typeface != NULL;
}

static bool shape(const Wording *wording, double time, Arena *arena, Lettering *lettering, Report *report) {
    Typesetting typesetting = wording->typesetting;
    Text text = {0};
    bool shaped = !wording->values ||
                  values_fill(wording->values, typesetting.text, time, &text, report, typesetting.place);
    typesetting.text = wording->values ? text_string(&text) : typesetting.text;
    shaped = shaped && lettering_create(arena, &typesetting, lettering, report);
    text_free(&text);
    return shaped;
}

bool wording_create(Reader *reader, Font *font, Typesetting typesetting, const Track *values,
                    Wording *wording) {
    if (strlen(typesetting.text) > LONGEST_TEXT) {
        return FAIL(reader->report, typesetting.place, "text: longer than the limit of %d bytes",
                    LONGEST_TEXT);
    }
    if (*skip_spaces(typesetting.text) && !open_font(reader, font)) {
        return false;
    }
    const bool live = values && values->given && strpbrk(typesetting.text, "{}");
    typesetting.typeface = font->typeface;
    typesetting.tabular |= live;
    *wording = (Wording){typesetting, live ? values : NULL};
    return shape(wording, reader->span.start, reader->arena, &wording->lettering, reader->report);
}

bool wording_at(const Wording *wording, double time, Arena *scratch, Lettering *lettering, Report *report) {
    *lettering = wording->lettering;
    // All but a lack of memory was reported when it was made.
    return !wording->values || shape(wording, time, scratch, lettering, &(Report){0}) ||
           fail_no_memory(report);
}
