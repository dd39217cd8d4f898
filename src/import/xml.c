#include "import/xml.h"

#include <expat.h>
#include <string.h>

enum { DEEPEST = 4096 };

typedef struct Parse {
    XML_Parser expat;
    XmlReader *reader;
    Report *report;
    Place start;
    Text text; /* since the last tag */
    int depth;
    bool stopped;
} Parse;

static Place place_of(const Parse *parse) {
    const int line = (int)XML_GetCurrentLineNumber(parse->expat);
    return (Place){parse->start.file, parse->start.line + line - 1,
                   (int)XML_GetCurrentColumnNumber(parse->expat) + (line == 1 ? parse->start.column : 1)};
}

static void go_on_if(Parse *parse, bool sound) {
    parse->text.length = 0;
    text_append(&parse->text, "");
    if (!sound) {
        parse->stopped = true;
        XML_StopParser(parse->expat, XML_FALSE);
    }
}

static void on_open(void *user, const XML_Char *name, const XML_Char **attributes) {
    Parse *parse = user;
    go_on_if(parse, (++parse->depth <= DEEPEST ||
                     FAIL(parse->report, place_of(parse), "nested more than %d deep", DEEPEST)) &&
                        parse->reader->open(parse->reader, &(XmlElement){name, attributes, place_of(parse)}));
}

static void on_close(void *user, const XML_Char *name) {
    Parse *parse = user;
    parse->depth--;
    if (!parse->stopped) {
        go_on_if(parse, (!parse->text.failed || fail_no_memory(parse->report)) &&
                            (!parse->reader->close ||
                             parse->reader->close(parse->reader, name, text_string(&parse->text))));
    }
}

static void on_text(void *user, const XML_Char *text, int length) {
    text_append_bytes(&((Parse *)user)->text, text, (size_t)length);
}

static void on_document_type(void *user, const XML_Char *name, const XML_Char *system, const XML_Char *public,
                             int has_subset) {
    (void)name, (void)system, (void)public, (void)has_subset;
    Parse *parse = user;
    go_on_if(parse, FAIL(parse->report, place_of(parse), "a document type is not read"));
}

/* Editors put names such as "Ice & Fire" in files just as they are typed. */
static bool feed(const Parse *parse, const char *text) {
    Text mended = {0};
    for (const char *at = text; *at;) {
        const size_t length = strcspn(at, "&");
        const bool sign = at[length] != '\0';
        text_append_bytes(&mended, at, length + sign);
        at += length + sign;
        text_append(&mended, sign && at[strspn(at, "abcdefghijklmnopqrstuvwxyzABCDEF#0123456789")] != ';'
                                 ? "amp;"
                                 : "");
    }
    const bool parsed =
        (!mended.failed || fail_no_memory(parse->report)) &&
        XML_Parse(parse->expat, text_string(&mended), (int)mended.length, XML_TRUE) == XML_STATUS_OK;
    text_free(&mended);
    return parsed;
}

bool xml_read(XmlReader *reader, const char *text, Place start, Report *report) {
    Parse parse = {XML_ParserCreate("UTF-8"), reader, report, start};
    if (!parse.expat) {
        return fail_no_memory(report);
    }
    XML_SetUserData(parse.expat, &parse);
    XML_SetElementHandler(parse.expat, on_open, on_close);
    XML_SetCharacterDataHandler(parse.expat, on_text);
    XML_SetStartDoctypeDeclHandler(parse.expat, on_document_type);
    const bool read =
        feed(&parse, text) || (!parse.stopped && FAIL(report, place_of(&parse), "this is not sound XML: %s",
                                                      XML_ErrorString(XML_GetErrorCode(parse.expat))));
    XML_ParserFree(parse.expat);
    text_free(&parse.text);
    return read;
}

const char *xml_attribute(const XmlElement *element, const char *name) {
    for (const char *const *pair = element->attributes; *pair; pair += 2) {
        if (string_equals(pair[0], name)) {
            return pair[1];
        }
    }
    return NULL;
}
