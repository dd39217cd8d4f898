/* What a name on the command line stands for, and the scene that shows it. */
#pragma once

#include "import/collection.h"
#include "scene/scene.h"

typedef struct SourceKind {
    Splitter split;
    const char *before, *after; /* a scene, around the quoted name of one entry */
} SourceKind;

/* A flame from a file brings its own picture. */
typedef struct FlamePicture {
    bool is_flame;
    bool from_file; /* the rest is known */
    Vec2 size;
    Color background;
} FlamePicture;

/* What is wrong with the file is left for the scene to report. */
FlamePicture source_flame_picture(const char *reference, const FrostfernSettings *settings);
/* For a scene that --spin cannot turn, nor --animate play. */
bool check_no_spin(const FrostfernSettings *settings, Report *report);
/* NULL for a scene or a picture. `reference` is FILE or FILE#ENTRY. */
const SourceKind *source_kind_of_file(const FileFilter *filter, const char *reference);
/* The vars that change the look of a scene which shows only systems, with their values from the settings.
 * `more` is further lines of vars. */
void source_append_look(Text *text, const FrostfernSettings *settings, const char *more);
void source_append_scene(Text *text, const SourceKind *kind, const char *reference,
                         const FrostfernSettings *settings);
/* Sets *name to what messages should cite. A file comes before anything built in of the same name. */
bool source_scene_text(const FrostfernSettings *settings, const char *source, Text *text, const char **name,
                       Report *report);
/* Two keys of an ifs layer, which let a line of text use the width of the picture. */
void source_append_text_size(Text *text, const FrostfernSettings *settings, const char *separator);
/* As CSS, without its alpha. */
void text_append_color(Text *text, Color color);

/* Whether it names a system in three dimensions. */
bool source_has_depth(const char *reference, const FrostfernSettings *settings);
