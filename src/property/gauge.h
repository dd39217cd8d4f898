/* Numbers written NAME.GAUGE, which follow what an earlier layer works out, or how loud a sound is. */
#pragma once

#include "property/property.h"

bool names_gauge(const char *text);
/* The number is `at_zero` where the gauge reads 0, and `at_one` where it reads 1. */
bool gauge_read(Reader *reader, const Node *node, double at_zero, double at_one, Track *track);
/* Lets what is read later refer to the layer. A later layer of the same name takes over from it. */
bool reader_name_layer(Reader *reader, const Track *name, const struct Layer *layer,
                       const PropertyTable *table, Digest identity);
/* The same for a track of sound, which is copied. */
bool reader_name_sound(Reader *reader, const Track *name, const PropertyTable *table,
                       const Soundtrack *sound);
