/* Takes the text that is drawn on a surface, in place of its outlines, so that a test can read a frame. */
#pragma once

#include "base/geometry.h"

#include <cairo.h>
#include <stddef.h>

/* How a run of text belongs to the one before it. */
typedef enum TextLink { TEXT_ALONE, TEXT_CONTINUED, TEXT_FORMULA_START, TEXT_FORMULA_PIECE } TextLink;

typedef struct TextRun {
    const char *text; /* empty for a formula's lines and stretched signs */
    size_t length;    /* of the part that shows, in bytes */
    Box ink;          /* in pixels */
    double em;        /* the size of the type, in pixels */
    double opacity;   /* before that of the groups around it */
    TextLink link;
} TextRun;

typedef struct TextObserver {
    void (*draw)(struct TextObserver *self, const TextRun *run);
    void (*begin_group)(struct TextObserver *self);
    void (*end_group)(struct TextObserver *self, double opacity);
} TextObserver;

/* The observer must outlive the surface. False when out of memory. */
bool text_observer_attach(cairo_surface_t *surface, TextObserver *observer);

/* NULL where there is none. */
TextObserver *text_observer_of(cairo_t *cairo);
