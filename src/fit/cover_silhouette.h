/* The shape that some ink shows, without its tones and specks. */
#pragma once

#include "fit/ink.h"

typedef struct Silhouette {
    Ink mask;     /* as large as the picture, and 1 inside the shape */
    Ink emphasis; /* 1, or more in small separate parts such as the dot of an i */
    int *parts;   /* for each pixel, a number for its connected part, or 0 outside */
    Vec2 origin;  /* the centroid, in the picture */
    Box box;      /* from the origin */
    double area;
    double stroke; /* twice the area over the outline's length: the width of a stroke */
} Silhouette;

/* Free it afterwards, also on failure. False when out of memory. */
bool silhouette_create(Silhouette *silhouette, const Ink *ink);
void silhouette_free(Silhouette *silhouette);

/* `p` is from the origin. */
int silhouette_part_at(const Silhouette *silhouette, Vec2 p);

/* There is no ink around the picture. */
static inline float cover_pixel(const Ink *ink, int x, int y) {
    return x >= 0 && y >= 0 && x < ink->width && y < ink->height ? ink_row(ink, y)[x] : 0;
}

/* Blends the four nearest pixels, whose centers are at halves. */
float cover_sample(const Ink *ink, Vec2 p);
