/* Numbers that stand in text: a layer's `values`, and the {name} places that show them. */
#pragma once

#include "property/property.h"

/* A list of numbers, whose names are the keys of value.node. */
extern const ValueType values_type;

#define VALUES_PROPERTY                                                                                      \
    {                                                                                                        \
        "values", &values_type, NULL,                                                                        \
            "Numbers for its text to show: `{n}` is whole, `{n:2}` has two decimals, and `{n:1%}` is a "     \
            "percentage. `{n:2+}` takes more decimals rather than show 0. `{a>b}` is one number where both " \
            "read the same, and otherwise both with an arrow. With this key, write `{{` for a brace."        \
    }

/* Appends the pattern as it reads at that time, or reports what is wrong with it. */
bool values_fill(const Track *values, const char *pattern, double time, Text *text, Report *report,
                 Place place);
/* As it is set in print: a true minus sign, grouped digits, and powers of ten past a trillion. */
void text_append_figure(Text *text, double number, int decimals);
