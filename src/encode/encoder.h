/* Output formats, and how one plugs in. */
#pragma once

#include "base/image.h"
#include "encode/destination.h"
#include "media/mixer.h"
#include "property/measures.h"

#include <cairo.h>

typedef struct Clip {
    Size size;
    Rate rate;
    int64_t frame_count;
    double start;     /* seconds into the scene */
    bool transparent; /* some frame may not be opaque */
    bool once;        /* in formats that otherwise loop */
    double crf;
    const char *preset;
    double loss;           /* how far a GIF may stray from the picture to save bytes; 1 is usual */
    int threads;           /* the codec's */
    const Mix *soundtrack; /* NULL for none */
    /* Sound cannot be cut without a click, so a clip's first chunk has all of it: this many frames' worth. */
    int64_t sound_frames;
    const char *label; /* of a chunk; otherwise NULL */
} Clip;

typedef struct Format Format;

/* A format that keeps more puts this first in a structure of its own. */
typedef struct Encoder {
    const Format *format;
    Clip clip;
    Destination *destination;
    Report *report;
} Encoder;

struct Format {
    const char *name;         /* and its usual extension */
    const char *const *other; /* further extensions, ending with NULL; may be NULL */
    size_t size;              /* of the structure that starts with its Encoder */
    bool still;               /* a file holds one frame */
    bool even_size;
    bool has_sound;
    bool is_opaque;   /* it has no transparency */
    bool joins;       /* its chunks can be put together */
    bool shrinks;     /* --max-size can fit it to a limit */
    int usual_crf;    /* 0 where it has no such thing */
    int longest_side; /* 0 where it holds any size that a scene can have */
    int highest_fps;  /* 0 for no limit */
    int study_count;  /* how many frames, from all over the clip, `study` is shown before `open` */
    bool (*study)(Encoder *encoder, const Image *frame);
    bool (*open)(Encoder *encoder);
    bool (*write)(Encoder *encoder, const Image *frame, int64_t index);
    bool (*finish)(Encoder *encoder);  /* may be NULL */
    void (*release)(Encoder *encoder); /* accepts a half-built encoder; may be NULL */
    /* A vector format has only this: a surface of the clip's size that writes to `output`. */
    cairo_surface_t *(*create_surface)(Output *output, Size size);
};

/* Ends with NULL. */
extern const Format *const formats[];

/* By name or extension, in any case; reports an unknown one. */
const Format *format_find(const char *name, Report *report);

/* Reports a size that the format cannot hold. */
bool format_check_size(const Format *format, Size size, const char *path, Report *report);

/* NULL when out of memory. */
Encoder *encoder_create(const Format *format, const Clip *clip, Destination *destination, Report *report);
void encoder_free(Encoder *encoder);
