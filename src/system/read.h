/* Systems as a scene names or writes them. */
#pragma once

#include "system/system.h"

/* system: a preset's name, FILE, FILE#ENTRY, a picture, text:WORDS, or a mapping read by system_table. */
extern const ValueType system_type;
/* The same, where it stands for all times at once, so that keys within it do not move its layer. */
extern const ValueType lasting_system_type;
extern const PropertyTable system_table;

/* Whether a source's name could only mean a system. */
bool system_is_named(Reader *reader, const char *name);
/* For a picture's name or text:WORDS, given from outside a scene. `font` may be NULL. The texts must last as
 * long as the request. */
struct FitRequest;
bool system_read_fit_request(Reader *reader, const char *name, const char *font, struct FitRequest *request);
/* NULL where no built-in flame has that name. */
const Node *flame_preset(Reader *reader, const char *name);
