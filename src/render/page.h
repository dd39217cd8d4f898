/* A page of labeled tiles, saved as a PNG. */
#pragma once

#include "render/job.h"

/* Zero-initialized is closed. */
typedef struct Page {
    const Format *format;
    int columns;
    Size tile;
    Image image;
    Canvas canvas;
} Page;

/* For `count` frames of this shape, which it may shrink. Close it afterwards, also on failure. */
FrostfernStatus page_open(Page *page, const FrostfernSettings *settings, const char *path, Size frame,
                          int count, Report *report);
/* `frame` may be NULL, to cross the tile out. */
void page_place(const Page *page, int index, const Image *frame, const char *label);
/* Saves it if `status` is FROSTFERN_OK, and returns how all went. */
FrostfernStatus page_close(Page *page, FrostfernStatus status, const char *path, Report *report);
