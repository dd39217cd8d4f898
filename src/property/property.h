/* Property tables. A key is declared once, here, and parsing, checking, animation and help all follow. */
#pragma once

#include "base/file_filter.h"
#include "base/resource.h"
#include "property/theme.h"
#include "property/track.h"

typedef struct Property Property;
typedef struct PropertyTable PropertyTable;

/* The stretch of the clip against which times are read. */
typedef struct Span {
    double start;
    double length;
} Span;

/* A layer with a `name`, or a track of sound. The list runs from the latest back. */
typedef struct Named {
    const char *name;
    const struct Layer *layer; /* NULL where it is left out or faulty */
    const PropertyTable *table;
    Digest identity;
    int depth; /* how many layers deep its own numbers follow gauges */
    const struct Named *earlier;
    const Soundtrack *sound; /* NULL for a layer */
} Named;

/* A caption and its time on screen. The list runs from the latest back. */
typedef struct Cue {
    double start, end;
    const char *text;
    const struct Cue *earlier;
} Cue;

/* A recording of speech. The list runs from the latest back. */
typedef struct Voice {
    const char *path;
    Place cited;
    double start, seconds;
    const struct Voice *earlier;
} Voice;

typedef struct Observer {
    FrostfernFileFunction observe; /* may be NULL */
    void *user;
} Observer;

/* A file that a scene names. The list runs from the latest back. */
typedef struct Dependency {
    const char *path;
    Place cited;
    const struct Dependency *earlier;
} Dependency;

static inline void observer_tell(Observer observer, const char *path) {
    if (observer.observe) {
        observer.observe(observer.user, path);
    }
}

typedef struct Reader {
    Arena *arena;
    Report *report;
    const struct LayerType *const *layer_types; /* ends with NULL; needed only to read layers */
    Span span;
    double duration;    /* of the whole scene */
    double layer_start; /* of the layer being read */
    bool loop;
    uint64_t seed;
    uint64_t seeds_taken;
    Vec2 stage;         /* the picture's width and height, in stage units */
    double longer_side; /* of the picture, in pixels */
    int threads;
    double latest;      /* the latest time written in seconds so far */
    double settled;     /* the latest end of anything that needs no hold after it, such as a caption */
    size_t motions;     /* how many things that change with time have been read so far */
    size_t layer_count; /* in the lists that have been begun */
    size_t layers_read;
    size_t erasers;   /* how many layers that cut holes have been read so far */
    size_t blenders;  /* the same for any blend mode but normal */
    bool avoids_text; /* some layer does */
    bool has_flames;
    bool surveying;   /* this reading only looks for `latest`, so costly preparation is left out */
    bool counts_maps; /* so that even a survey fits pictures and text */
    Theme theme;
    Digest look;        /* of all that the theme's look was made from */
    ColorUse color_use; /* of the key being read */
    int file_depth;     /* how many files deep the present system is named */
    int gauge_depth;    /* the deepest that the present layer follows gauges */
    const Named *named;
    const Cue *cues;
    const Voice *voices;
    TimeMap *time_map; /* the scene's, which is empty until all is read; NULL in a survey */
    const Dependency *dependencies;
    Observer observer;
    const FileFilter *filter;             /* without one, no file can be read */
    const Node *vars;                     /* the scene's, for its form; NULL where it has none */
    ResourceCache *resources;             /* the scene's; may be NULL where no layers are read */
    const ResourceCache *known_resources; /* from earlier scenes; may be NULL */
    Digest inputs;                        /* of the files read and the gauges followed so far */
    struct OpenFile *files;               /* other programs' files that have been read so far */
    const Node *presets;
    const Node *palettes;
    const Node *grammars;
    const Node *flames;
} Reader;

typedef struct ValueType {
    const char *name; /* for help */
    bool takes_keys;
    bool takes_wave;
    /* Reads a plain value: keys and waves are dealt with before it is called. */
    bool (*read)(Reader *reader, const Property *property, const Node *node, Track *track);
    bool reads_motion; /* it is given keys and waves too, to pass on */
    /* The JSON Schemas of the forms that it takes, with commas between them, ' for a quote, and <name> for a
     * table's. NULL where the property's choices, range or table say it all. */
    const char *schema;
    bool is_text;      /* so that `null` is a word like any other */
    bool has_own_keys; /* a mapping's keys are the user's words, and never times or shapes */
    bool has_square;   /* `square` is a number in its mapping, as well as a shape of the picture */
} ValueType;

struct Property {
    const char *key;
    const ValueType *type;
    const char *fallback; /* the default, as YAML; NULL where there is none */
    const char *help;
    double min, max; /* no limit where they are equal */
    bool required;
    ColorUse color_use;         /* of all colors within it, unless that is USE_FIGURE */
    const char *const *choices; /* ends with NULL */
    const PropertyTable *table; /* of a section */
};

struct PropertyTable {
    const char *name;
    const char *help;
    const Property *properties;
    size_t count;
    const PropertyTable *shared; /* whose keys stand in the same mapping, and are read separately */
    const Gauge *gauges;         /* may be NULL */
};

#define GAUGED_TABLE(name, help, properties, shared, gauges) \
    { name, help, properties, COUNT_OF(properties), shared, gauges }

#define PROPERTY_TABLE(name, help, properties, shared) \
    { name, help, properties, COUNT_OF(properties), shared }

/* The tracks are indexed as the table's properties are. */
typedef struct Properties {
    const PropertyTable *table;
    const Track *tracks;
    Place place;
} Properties;

/* Reports every unknown key and every bad value. */
bool properties_read(Reader *reader, const PropertyTable *table, const Node *mapping, Properties *properties);

/* For a shared table, whose mapping has other keys too. */
bool properties_read_own(Reader *reader, const PropertyTable *table, const Node *mapping,
                         Properties *properties);

/* properties_read() into the arena; NULL on failure. */
const Properties *properties_read_new(Reader *reader, const PropertyTable *table, const Node *mapping);

/* The same, where anything but a mapping of the table's keys is short for the value of key number `main`. */
const Properties *properties_read_short(Reader *reader, const PropertyTable *table, size_t main,
                                        const Node *node);

/* Whether the node is keys, a wave or a `follow`, rather than a plain value. */
bool node_is_motion(const Node *node);

/* "landscape", "square" or "portrait": which of the values that are given by shape is taken. */
const char *reader_shape_name(const Reader *reader);

/* Where what a survey has read is over: a second after its last key, or when all else has ended. */
double reader_surveyed_end(const Reader *survey);
/* Warns of a time that the scene never reaches. */
void reader_check_within(Reader *reader, double time, Place place);
/* A seed for one layer: from its own `seed` if that was given, and otherwise a new one each time. */
uint64_t reader_next_seed(Reader *reader, const Track *own_seed);

/* Reads a value, keys or a wave. */
bool track_read(Reader *reader, const Property *property, const Node *node, Track *track);

/* Reads each item of a list as `item` says, into a TRACK_LIST. */
bool track_read_list(Reader *reader, const Property *item, const Node *list, Track *track);

/* Reports that `property` wanted something other than `node`. Returns false. */
bool fail_expected(Reader *reader, const Property *property, const Node *node, const char *wanted);

/* Kept within the property's range, which an easing or a wave might leave. */
double property_number(const Properties *properties, size_t index, double time);

static inline Vec2 property_point(const Properties *properties, size_t index, double time) {
    return track_point(&properties->tracks[index], time);
}

static inline Color property_color(const Properties *properties, size_t index, double time) {
    return track_color(&properties->tracks[index], time);
}

static inline Value property_value(const Properties *properties, size_t index) {
    return properties->tracks[index].value;
}

static inline bool property_given(const Properties *properties, size_t index) {
    return properties->tracks[index].given;
}

/* NULL where it was left out. */
static inline const Track *property_if_given(const Properties *properties, size_t index) {
    return property_given(properties, index) ? &properties->tracks[index] : NULL;
}

static inline Place property_place(const Properties *properties, size_t index) {
    return properties->tracks[index].place;
}

/* Reports an error if more than one of these was given. */
bool properties_exclusive(Reader *reader, const Properties *properties, size_t first, size_t second);
/* Warns, if it was given, that it "does nothing WHERE". */
void property_warn_unused(Reader *reader, const Properties *properties, size_t index, const char *where);
