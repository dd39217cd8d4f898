/* How a kind of system plugs in. */
#pragma once

#include "base/json.h"
#include "system/drawing.h"

/* Where two kinds meet in a morph, the later of these leads it. */
typedef enum MorphRank { RANK_PLANE, RANK_SOLID, RANK_FLAME } MorphRank;

/* The formats that hold only the system. */
typedef enum ExportFormat { EXPORT_IFS, EXPORT_CSV, EXPORT_YAML } ExportFormat;

struct SystemKind {
    const char *name;
    const char *description; /* as in "fern is ..." */
    bool is_plane_affine;    /* its `ifs` says all, so that it has addresses and any layer can show it */
    bool is_changeable;      /* another system can be made `from` it */
    bool has_own_tone;       /* and takes no color for each map */
    bool has_depth;          /* so that it can be seen from a `view` */
    MorphRank rank;

    /* Checks a system that has been read, and finds its `extent`. */
    bool (*find_bounds)(Reader *reader, System *system);
    /* Brings a copy of the system's `ifs` and `extent` to that time. NULL where they stay as they are. */
    bool (*move_figure)(const System *system, double time, Figure *figure, Report *report);
    /* See system_flame_at(). NULL where it cannot be one. */
    bool (*flame_at)(const System *system, double time, Flame *flame, Report *report);

    /* Draws `system`, which is an end of `current`, with the maps and colors of `current`. */
    bool (*draw)(const System *system, const EvaluatedSystem *current, const SystemDrawing *drawing,
                 double opacity);
    /* From its own coordinates to pixels, as `draw` has it. */
    bool (*place)(const System *system, const EvaluatedSystem *current, const SystemDrawing *drawing,
                  Affine *to_pixels);

    /* Checks a morph that this kind leads, and says how it is to be planned, and by which kind. */
    bool (*set_up_morph)(Reader *reader, MorphRequest *request);
    /* These two are for a kind that is so chosen. Planning runs on any thread, and gives NULL when out of
     * memory. */
    const PlannedMorph *(*plan_morph)(const MorphRequest *request, Arena *arena);
    bool (*draw_morph)(const EvaluatedSystem *current, const SystemDrawing *drawing);

    /* For `info`. The JSON object has its "name" already. */
    bool (*describe)(const System *system, Text *text, Report *report);
    bool (*describe_json)(const System *system, Json object, Report *report);
    /* As a file that reads back the same. Reports a format that cannot hold it. */
    bool (*export)(const System *system, ExportFormat format, Text *text, Report *report);
    /* As it is at that time, as the keys of a scene's `system`, all but `palette`. */
    bool (*define)(const System *system, double time, Text *text, Report *report);
};

extern const SystemKind plane_kind;
extern const SystemKind solid_kind;
extern const SystemKind flame_kind;
