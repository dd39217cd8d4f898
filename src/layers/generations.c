#include "fractal/flight.h"
#include "fractal/settling.h"
#include "paint/framing.h"
#include "paint/resting.h"
#include "paint/stack.h"
#include "raster/copier.h"

#include <stdlib.h>
#include <string.h>

enum {
    COPY_SYSTEM = FRAMING_COUNT,
    COPY_LAYERS,
    COPY_DEPTH,
    COPY_FLIGHT,
    COPY_COLORS,
    COPY_TINT,
    COPY_WHOLE
};
/* Copies are made on a sheet of twice the pixels that show, which smooths their edges. */
enum { DEEPEST = 200, OVERSAMPLING = 2, SHEET_STEP = 32, LARGEST_SHEET = 2048 };

/* Shares of one generation: the last copy leaves, and then all have landed. */
static const double LAST_TAKEOFF = 0.3, ALL_LANDED = 0.82;

/* The share of its size at which the first picture can no longer be made out. */
static const double FORGOTTEN = 0.002;

static const Property properties[] = {
    FRAMING_PROPERTIES,
    [COPY_SYSTEM] = {"system", &system_type, NULL, "The maps that make the copies. They cannot move.",
                     .required = true},
    [COPY_LAYERS] = {"layers", &layers_type, "[{type: shape, size: 2}]",
                     "The first picture, drawn from -1 to 1 as it is at the start."},
    [COPY_DEPTH] = {"depth", &number_type, "3",
                    "How many times it has been copied. At a fraction, the next copies are on their way.", 0,
                    DEEPEST},
    [COPY_FLIGHT] = {"flight", &flag_type, "true",
                     "Whether copies fly to their places, rather than fade in there."},
    [COPY_COLORS] = MAP_COLORS_PROPERTY,
    [COPY_TINT] = {"tint", &constant_type, "1", "How far each copy takes on its map's color.", 0, 1},
    [COPY_WHOLE] = {"whole", &flag_type, "false",
                    "Rounds `depth` down, so that each round replaces the last at once."},
};

typedef struct Copy {
    size_t map;
    double area;
} Copy;

typedef struct GenerationsLayer {
    Layer layer;
    const System *system;
    Copy *copies; /* the largest first, so that they do not hide the small */
    Box start;    /* of the first picture */
    Box room;
    int settled_depth;
} GenerationsLayer;

static int compare_areas(const void *left, const void *right) {
    const Copy *a = left;
    const Copy *b = right;
    if (a->area != b->area) {
        return a->area < b->area ? 1 : -1;
    }
    return a->map > b->map ? 1 : -1;
}

static bool prepare(Layer *layer, Reader *reader) {
    GenerationsLayer *self = (GenerationsLayer *)layer;
    const Track *system = &layer->own.tracks[COPY_SYSTEM];
    if (system->kind != TRACK_VALUE || system->value.system->moves) {
        return FAIL(reader->report, system->place, "system: the maps of generations cannot change over time");
    }
    layer->system.systems = system;
    self->system = system->value.system;
    const Ifs ifs = self->system->ifs;
    self->copies = ARENA_NEW(reader->arena, Copy, ifs.count);
    if (!self->copies) {
        return fail_no_memory(reader->report);
    }
    for (size_t i = 0; i < ifs.count; i++) {
        self->copies[i] = (Copy){i, round(1e4 * fabs(affine_determinant(ifs.maps[i].affine)))};
    }
    qsort(self->copies, ifs.count, sizeof *self->copies, compare_areas);
    const Box bounds = self->system->extent.bounds;
    const double longer = box_longer_side(bounds) > 0 ? box_longer_side(bounds) : 1;
    const double side = larger(smaller(box_size(bounds).x, box_size(bounds).y), 0.45 * longer);
    self->start = box_grow((Box){box_center(bounds), box_center(bounds)}, side / 2);
    const Box room = generations_room(ifs, self->start);
    self->room = box_include(box_include(room, bounds.min), bounds.max);
    self->settled_depth = ifs_rounds_to_shrink(ifs, FORGOTTEN, DEEPEST);
    if (ifs_rounds_to_shrink(ifs, sqrt(FORGOTTEN), DEEPEST) == DEEPEST) {
        report_warning(reader->report, system->place,
                       "some copies under %s hardly shrink, so the first picture never fades away",
                       self->system->name);
    }
    return system_check_plane(self->system, reader->report) &&
           framing_check_address(reader, &layer->own, 0, 0);
}

typedef struct Machine {
    const GenerationsLayer *self;
    int side;
    Affine to_sheet, from_sheet;
    Affine to_pixels; /* from the sheet */
    double depth;
    LayerCache *cache; /* may be NULL */
} Machine;

static bool draw_start(const Machine *machine, const Painter *outer, Image *sheet) {
    const GenerationsLayer *self = machine->self;
    const double half = box_longer_side(self->start) / 2;
    const Layers *layers = property_value(&self->layer.own, COPY_LAYERS).layers;
    Painter painter = *outer;
    painter_set_stage(
        &painter, canvas_open(sheet),
        affine_compose(machine->to_sheet, affine_placement((Vec2){half, half}, 0, box_center(self->start))));
    painter.time = self->layer.span.start;
    painter.cache = NULL;
    const bool painted = layers_paint(layers, 0, layers->count, &painter);
    return canvas_close(&painter.canvas, painter.report) && painted;
}

/* Makes `target`, with the copies a share of the way to their places. */
static bool copy(const Machine *machine, const Image *source, double share, Image *target) {
    const GenerationsLayer *self = machine->self;
    const Properties *own = &self->layer.own;
    const Ifs ifs = self->system->ifs;
    bool *used = image_used_blocks(source);
    if (!used || !image_create(target, machine->side, machine->side)) {
        free(used);
        return false;
    }
    if (share <= LAST_TAKEOFF * ((double)ifs.count - 1) / (double)ifs.count) { // some have not left yet
        image_mix(target, source, 1);
    }
    for (size_t i = 0; i < ifs.count; i++) {
        const size_t map = self->copies[i].map;
        const double takeoff = LAST_TAKEOFF * (double)i / (double)ifs.count;
        const double flown = smoothstep(takeoff, takeoff + ALL_LANDED - LAST_TAKEOFF, share);
        if (flown > 0 && ifs.maps[map].weight > 0) {
            const Affine flight = flown < 1
                                      ? affine_flight(ifs.maps[map].affine, box_center(self->start), flown)
                                      : ifs.maps[map].affine;
            image_copy_blocks(target, source, used,
                              affine_compose(machine->to_sheet, affine_compose(flight, machine->from_sheet)),
                              track_palette_item(&own->tracks[COPY_COLORS], map, self->layer.span.start),
                              smaller(4 * flown, 1) * property_value(own, COPY_TINT).number);
        }
    }
    free(used);
    return true;
}

static bool advance_to(const Machine *machine, const Painter *painter, int generation,
                       Checkpoint *checkpoint) {
    if (checkpoint->image.width != machine->side || checkpoint->step > generation) {
        image_free(&checkpoint->image);
        checkpoint->step = 0;
        const bool drawn = (image_create(&checkpoint->image, machine->side, machine->side) ||
                            fail_no_memory(painter->report)) &&
                           draw_start(machine, painter, &checkpoint->image);
        if (!drawn || effort_stopped(&painter->effort)) { // half a picture must not be built on later
            image_free(&checkpoint->image);
            return drawn;
        }
    }
    for (; checkpoint->step < generation && !effort_stopped(&painter->effort); checkpoint->step++) {
        Image next;
        if (!copy(machine, &checkpoint->image, 1, &next)) {
            return fail_no_memory(painter->report);
        }
        image_free(&checkpoint->image);
        checkpoint->image = next;
    }
    return true;
}

static void show(const Machine *machine, const Painter *painter, const Image *sheet) {
    canvas_draw_image(&painter->canvas, sheet, machine->to_pixels, NULL, painter->opacity);
}

static bool show_flight(const Machine *machine, const Painter *painter, const Image *now, double share) {
    Image between;
    if (!copy(machine, now, share, &between)) {
        return fail_no_memory(painter->report);
    }
    show(machine, painter, &between);
    image_free(&between);
    return true;
}

/* `next` is made once for all frames of a fade. */
static bool show_fade(const Machine *machine, const Painter *painter, const Checkpoint *now, Checkpoint *next,
                      double share) {
    if (!next->image.pixels || next->image.width != machine->side || next->step != now->step + 1) {
        image_free(&next->image);
        next->step = now->step + 1;
        if (!copy(machine, &now->image, 1, &next->image)) {
            image_free(&next->image);
            return fail_no_memory(painter->report);
        }
    }
    Image between;
    if (!image_create_full(&between, machine->side, machine->side)) {
        return fail_no_memory(painter->report);
    }
    memcpy(between.pixels, next->image.pixels, image_area(&between) * sizeof *between.pixels);
    image_mix(&between, &now->image, 1 - share);
    show(machine, painter, &between);
    image_free(&between);
    return true;
}

static bool show_depth(const Machine *machine, const Painter *painter, Checkpoint *now, Checkpoint *next) {
    const int generation = (int)machine->depth;
    const double share = machine->depth - generation;
    if (next->image.width == machine->side && next->step > now->step && next->step <= generation) {
        image_free(&now->image);
        now->image = next->image;
        now->step = next->step;
        next->image = (Image){0};
    }
    if (!advance_to(machine, painter, generation, now)) {
        return false;
    }
    if (effort_stopped(&painter->effort)) {
        return true;
    }
    if (share == 0) {
        show(machine, painter, &now->image);
        return true;
    }
    return property_value(&machine->self->layer.own, COPY_FLIGHT).flag
               ? show_flight(machine, painter, &now->image, share)
               : show_fade(machine, painter, now, next, share);
}

static bool run(const Painter *painter, const void *context) {
    const Machine *machine = context;
    const Layer *layer = &machine->self->layer;
    Checkpoint own[2] = {0};
    const bool fades = !property_value(&layer->own, COPY_FLIGHT).flag;
    Checkpoint *next =
        machine->cache && fades
            ? layer_cache_checkpoint(machine->cache, digest_chain(layer->identity, layer->identity))
            : &own[1];
    Checkpoint *now = machine->cache ? layer_cache_checkpoint(machine->cache, layer->identity) : &own[0];
    next = next == now ? &own[1] : next; // a full cache may have given its place away
    const bool shown = show_depth(machine, painter, now, next);
    image_free(&own[0].image);
    image_free(&own[1].image);
    return shown;
}

/* Once all copies have landed, their round is over. */
static double depth_at(const Layer *layer, double time) {
    const double depth = property_number(&layer->own, COPY_DEPTH, time);
    if (property_value(&layer->own, COPY_WHOLE).flag) {
        return floor(depth);
    }
    return property_value(&layer->own, COPY_FLIGHT).flag && depth - floor(depth) >= ALL_LANDED ? ceil(depth)
                                                                                               : depth;
}

static Affine room_to_pixels(const Layer *layer, const Painter *painter) {
    return framing_to_pixels(&layer->own, painter, ((const GenerationsLayer *)layer)->room, (Vec2){0, 0});
}

static bool place_system(const Layer *layer, const Painter *painter, const EvaluatedSystem *current,
                         Affine *to_pixels) {
    (void)current;
    *to_pixels = room_to_pixels(layer, painter);
    return true;
}

static bool paint(const Layer *layer, const Painter *painter) {
    const GenerationsLayer *self = (const GenerationsLayer *)layer;
    const Affine to_pixels = room_to_pixels(layer, painter);
    const double pixels = OVERSAMPLING * affine_norm(to_pixels) * box_longer_side(self->room);
    Machine machine = {self, (int)clamp(ceil(pixels / SHEET_STEP) * SHEET_STEP, SHEET_STEP, LARGEST_SHEET)};
    const double half = machine.side / 2.0;
    machine.to_sheet =
        affine_compose((Affine){1, 0, 0, -1, half, half}, affine_fitting(self->room, machine.side - 2));
    if (!affine_invert(machine.to_sheet, &machine.from_sheet)) {
        return true;
    }
    machine.to_pixels = affine_compose(to_pixels, machine.from_sheet);
    machine.depth = depth_at(layer, painter->time);
    machine.cache = painter->cache;
    if (!layer->content_moves || machine.depth != floor(machine.depth)) {
        return run(painter, &machine);
    }
    const Digester state = digest_begin("generations");
    DIGEST_VALUE(state, machine.depth);
    DIGEST_VALUE(state, to_pixels);
    return resting_paint(layer, painter, (RestingPicture){digest_end(state), run, &machine});
}

static double read_generation(const Layer *layer, double time) {
    return floor(depth_at(layer, time) + 0.5);
}

static double read_done(const Layer *layer, double time) {
    return floor(depth_at(layer, time));
}

static double read_begun(const Layer *layer, double time) {
    return ceil(depth_at(layer, time));
}

static double copies_after(const Layer *layer, double rounds) {
    const Ifs ifs = ((const GenerationsLayer *)layer)->system->ifs;
    double used = 0;
    for (size_t i = 0; i < ifs.count; i++) {
        used += ifs.maps[i].weight > 0;
    }
    return pow(used, rounds);
}

static double read_copies(const Layer *layer, double time) {
    return copies_after(layer, read_generation(layer, time));
}

static double read_copies_done(const Layer *layer, double time) {
    return copies_after(layer, read_done(layer, time));
}

static double read_copies_begun(const Layer *layer, double time) {
    return copies_after(layer, read_begun(layer, time));
}

static double read_settled(const Layer *layer, double time) {
    (void)time;
    return ((const GenerationsLayer *)layer)->settled_depth;
}

static const Gauge gauges[] = {
    {"depth", "The nearest whole depth.", read_generation},
    {"copies", "How many copies of the first picture there are at that depth.", read_copies},
    {"done", "The rounds whose copies are all in their places.", read_done},
    {"begun", "The same, counting a round that is under way.", read_begun},
    {"copies_done", "How many copies there are after `done` rounds.", read_copies_done},
    {"copies_begun", "How many there are after `begun` rounds.", read_copies_begun},
    {"settled", "The depth at which every copy has shrunk to 1/500 of the first picture, up to 200.",
     read_settled},
    {NULL}};

const LayerType generations_layer = {
    .table = GAUGED_TABLE(
        "generations",
        "A picture copied by all maps of a system, again and again. `size` holds every generation.",
        properties, &layer_table, gauges),
    .size = sizeof(GenerationsLayer),
    .applies_opacity = true,
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
    .place_system = place_system,
};
