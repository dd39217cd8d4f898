/* A panel with a row for each map and its probability. A long list ends in one row for all the rest. */
#pragma once

#include "paint/panel.h"
#include "paint/shares.h"

enum { MOST_LISTED = 100 };
enum { LIST_ROWS = PANEL_COUNT, LIST_MORE, LIST_COUNT };

#define MAP_LIST_PROPERTIES(usual_more)                                                                      \
    [LIST_ROWS] = {"rows",                                                                                   \
                   &whole_type,                                                                              \
                   "16",                                                                                     \
                   "The most that it has. With more maps it lists those that change and the likeliest, and " \
                   "the last row sums up the rest.",                                                         \
                   2,                                                                                        \
                   MOST_LISTED},                                                                             \
    [LIST_MORE] = {"more", &text_type, usual_more, "The words after the number of maps in that last row."}

typedef struct MapList {
    Panel panel;
    ShapedText more;
    ShareStyle style;
    size_t start_count;
    size_t ranks[IFS_MOST_MAPS]; /* of the maps at the start; the lowest are listed */
} MapList;

typedef struct MapRows {
    size_t maps[MOST_LISTED];
    Digits chances[MOST_LISTED]; /* after those of the maps, that of the rest */
    size_t listed, rest;         /* counts of maps */
    size_t room;                 /* the most rows that there ever are */
    double badge;                /* the size of a badge, in lines */
} MapRows;

bool map_list_prepare(MapList *list, Reader *reader, bool percent);
void map_list_rows(const MapList *list, Ifs ifs, MapRows *rows);

/* "41 more": its width in lines, and the words themselves, from `at` to the right. */
double map_list_rest_width(const MapList *list, size_t rest);
void map_list_write_rest(const MapList *list, const Diagram *diagram, size_t rest, Vec2 at, Color color);
