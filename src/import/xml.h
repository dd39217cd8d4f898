/* Elements of XML, through expat. A document type is refused, so nothing can define an entity or name a file.
 */
#pragma once

#include "base/report.h"

typedef struct XmlElement {
    const char *name;
    const char *const *attributes; /* names and values in turn, ending with NULL */
    Place place;
} XmlElement;

/* A user puts this first in a structure of its own. Returning false stops the parse. */
typedef struct XmlReader XmlReader;
struct XmlReader {
    bool (*open)(XmlReader *reader, const XmlElement *element);
    bool (*close)(XmlReader *reader, const char *name, const char *text); /* may be NULL */
};

/* `text` is UTF-8, and starts at `start` in its file. */
bool xml_read(XmlReader *reader, const char *text, Place start, Report *report);
/* NULL where it has none of that name. */
const char *xml_attribute(const XmlElement *element, const char *name);
