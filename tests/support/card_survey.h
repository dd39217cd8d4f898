/* Measures a card from its pixels. It is known by its layers named `words`, `figure` and `photo`. */
#pragma once

#include "support/scenes.h"

/* Each is the worst of the frames that were looked at. */
typedef struct CardSurvey {
    size_t paragraphs;
    double largest_paragraph; /* its area in stage units */
    bool paragraphs_overlap;
    double words_margin; /* to the picture's edge, in stage units */
    double greeting_contrast, other_contrast;
    double least_contrast_at;     /* the time of the one that is further below its limit */
    double figure_meets_words_at; /* a time, or NAN for never; the photo counts as part of the figure */
    double figure_meets_edge_at;
    double fractal_area, photo_area; /* what each shows of itself at the start, in stage units */
} CardSurvey;

/* The least contrast that WCAG 2 allows for large text, and for any other. */
#define LARGE_TEXT_CONTRAST 3.0
#define TEXT_CONTRAST 4.5

/* Looks at one frame in every `stride`. */
CardSurvey card_survey(FrostfernScene *scene, int stride);

/* WCAG 2's ratio between two opaque pixels. */
double pixel_contrast(uint32_t a, uint32_t b);
