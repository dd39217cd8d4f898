/* The simple types that a property can have. Each comment names the member of Value that it fills. */
#pragma once

#include "property/property.h"

/* No coordinate or length is larger, which keeps every later product finite. */
#define LARGEST_NUMBER 1e16

extern const ValueType number_type;   /* number */
extern const ValueType constant_type; /* number, which cannot move */
extern const ValueType whole_type;    /* number, whole, which cannot move */
extern const ValueType point_type;    /* a list of two numbers */
extern const ValueType pair_type;     /* the same, or one number for both */
extern const ValueType color_type;    /* color */
extern const ValueType flag_type;     /* flag */
extern const ValueType choice_type;   /* choice, an index into the property's choices */
extern const ValueType text_type;     /* text */
extern const ValueType file_type;     /* text: the path, resolved against the scene's folder; "" for none */
extern const ValueType moment_type;   /* number: seconds from the start of the clip */
extern const ValueType span_type;     /* number: a length of time in seconds */
extern const ValueType section_type;  /* properties, read by the property's table */
extern const ValueType mapping_type;  /* node */

extern const PropertyTable wave_table;
extern const PropertyTable follow_table;

/* True, false, yes, no, on or off, in any case. Leaves *flag alone for any other word. */
bool flag_parse(const char *text, bool *flag);
/* A path as a scene names it, seen from the working folder; NULL when out of memory. */
const char *reader_resolve_path(Reader *reader, const char *path, Place place);
/* To be called before a file is read or looked for; it fails if the filter refuses it. The path must last as
 * long as the arena. */
bool reader_depend_on(Reader *reader, const char *path, Place cited);
