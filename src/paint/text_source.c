#include "paint/text_source.h"

#include "property/values.h"

#include <string.h>

enum { LONGEST_TEXT = 20000 };

Typesetting typesetting_of_line(const char *text, Align align, Place place) {
    return (Typesetting){text, NULL, align, 1e3, 1e3, 0, 1, place};
}

static bool shape(const TextSource *source, double time, Arena *arena, ShapedText *shaped_text,
                  Report *report) {
    Typesetting typesetting = source->typesetting;
    Text text = {0};
    bool shaped = !source->values ||
                  values_fill(source->values, typesetting.text, time, &text, report, typesetting.place);
    typesetting.text = source->values ? text_string(&text) : typesetting.text;
    shaped = shaped && shaped_text_create(arena, &typesetting, shaped_text, report);
    text_free(&text);
    return shaped;
}

bool text_source_create(Reader *reader, Font *font, Typesetting typesetting, const Track *values,
                        TextSource *source) {
    if (strlen(typesetting.text) > LONGEST_TEXT) {
        return FAIL(reader->report, typesetting.place, "text: longer than the limit of %d bytes",
                    LONGEST_TEXT);
    }
    if (*skip_spaces(typesetting.text)) {
        typesetting.typeface = font_choose_typeface(reader, font, typesetting.text);
        if (!typesetting.typeface) {
            return false;
        }
    }
    const bool live = values && values->given && strpbrk(typesetting.text, "{}");

    typesetting.tabular |= live;
    *source = (TextSource){typesetting, live ? values : NULL};
    return shape(source, reader->span.start, reader->arena, &source->shaped_text, reader->report);
}

bool text_source_at(const TextSource *source, double time, Arena *scratch, ShapedText *shaped_text,
                    Report *report) {
    *shaped_text = source->shaped_text;
    // All but a lack of memory was reported when it was made.
    return !source->values || shape(source, time, scratch, shaped_text, &(Report){0}) ||
           fail_no_memory(report);
}
