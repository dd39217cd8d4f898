/* Reading the text that is really drawn in a scene's frames, as it reaches cairo. No pixels are made. */
#pragma once

#include "support/scenes.h"

/* A paragraph, a cell, a figure, or one piece of a formula. */
typedef struct DrawnText {
    const char *text; /* as far as it is revealed. A formula's fraction bar reads "/", its other lines "" */
    Box ink;          /* in pixels, with y down */
    double em;        /* the size of the type, in pixels */
    double opacity;
    int formula; /* shared by the pieces of one formula, and counted from 1 in each frame; otherwise 0 */
} DrawnText;

/* In the order of drawing. What two dissolving sections both draw is there once. */
typedef struct FrameText {
    const DrawnText *items;
    size_t count;
    double time;
    Vec2 size;
    const char *source, *settings;
} FrameText;

typedef struct TextReader TextReader;

/* Takes what scene_of() does, and lasts until the test ends. It leaves out the types of layer that are slow
 * to draw and write nothing, which drawn_text.c lists. */
TextReader *text_reader_open(const char *source, const char *settings);
/* The same with no layer left out. */
TextReader *text_reader_open_whole(const char *source, const char *settings);
const FrostfernScene *text_reader_scene(const TextReader *reader);

/* A frame lasts until the reader's next one. */
FrameText text_reader_at(TextReader *reader, double time);
/* Each frame of the clip in turn: for (FrameText frame; text_reader_next(reader, &frame);) */
bool text_reader_next(TextReader *reader, FrameText *frame);

/* The most opaque text that starts so; NULL for none. */
const DrawnText *frame_find(const FrameText *frame, const char *start);
/* The number that is drawn next after that text, as in a table of labels; NAN for none. */
double frame_number_after(const FrameText *frame, const char *label);
/* A formula's pieces with spaces between them; NULL past the last. It lasts until the test ends. */
const char *frame_formula(const FrameText *frame, int formula);

/* Number `index` of a text, from 0, as figures are set: "−1 048.5", "7.4 × 10¹⁹". NAN for none. */
double figure_in(const char *text, int index);

/* Ends the test where it fails, and tells the time and all of the frame's text. */
#define REQUIRE_IN(frame, condition) \
    ((condition) ? (void)0 : frame_give_up(frame, #condition, __FILE__, __LINE__))
_Noreturn void frame_give_up(const FrameText *frame, const char *what, const char *file, int line);

/* Ends the test if text that can be seen overlaps other text, leaves the frame, or is too small to read. */
void frame_require_legible(const FrameText *frame);
