/* Text, set in type to be fitted. */
#pragma once

#include "fit/subject.h"
#include "vector/fonts.h"

/* Thick strokes hold larger copies, and so need fewer. */
#define SUBJECT_FONT "Lato, sans-serif Heavy"

/* Its picture is the box around its letters, with a small margin. Long text is broken into centered lines.
 * Reports UTF-8 text that is blank or too long, or that no font has. Free the subject afterwards, also on
 * failure.
 */
bool subject_of_text(const char *text, const Typeface *typeface, Subject *subject, Report *report,
                     Place cited);
