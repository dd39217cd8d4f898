#include "fractal/box_count.h"
#include "paint/diagram.h"
#include "paint/framing.h"
#include "property/reuse.h"
#include "system/digest.h"

enum { BOXES_SYSTEM = FRAMING_COUNT, BOXES_DEPTH, BOXES_SPLIT, BOXES_COLOR, BOXES_GRID };
enum { DEEPEST = 9, MOST_ACROSS = 1 << DEEPEST };

/* Shares of one depth: the boxes before have gone out, and then the new grid is there. */
static const double CLEARED = 0.125, DIVIDED = 0.25;
/* A grid line is this wide in stage units, but at most that share of a box. */
static const double LINE_WIDTH = 0.004, WIDEST_LINE = 0.1;
/* A lit box's sides, in widths of a grid line, and its inside. */
static const double LIT_WIDTH = 1.5, FILL_OPACITY = 0.36;

static const Property properties[] = {
    FRAMING_PROPERTIES,
    [BOXES_SYSTEM] = {"system", &system_type, NULL, "Whose attractor it covers. The maps cannot move.",
                      .required = true},
    [BOXES_DEPTH] =
        {"depth", &number_type, "4",
         "How many times the grid has been split. In the first quarter of a step it is split, and in "
         "the rest its boxes light up in turn.",
         0, DEEPEST},
    [BOXES_SPLIT] = {"split", &whole_type, "2",
                     "Into how many parts each step splits a side. There may be up to 512 boxes across.", 2,
                     MOST_ACROSS},
    [BOXES_COLOR] = {"color", &color_type, "accent", "Of a lit box's sides. Its inside is tinted."},
    [BOXES_GRID] = {"grid", &color_type, "faint", "Of the grid's lines."},
};

typedef struct BoxesLayer {
    Layer layer;
    const System *system;
    const BoxGrid *grids; /* one for each depth */
    size_t deepest;
} BoxesLayer;

static const BoxGrid *count_grids(Arena *arena, const Figure *figure, size_t split, size_t deepest) {
    BoxGrid *grids = ARENA_NEW(arena, BoxGrid, deepest + 1);
    for (size_t depth = 0; grids && depth <= deepest; depth++) {
        const size_t across = depth ? split * grids[depth - 1].across : 1;
        grids[depth] = (BoxGrid){across, 0, ARENA_NEW(arena, bool, across *across)};
        if (!grids[depth].held) {
            return NULL;
        }
    }
    if (!grids || !box_count(figure, &grids[deepest])) {
        return NULL;
    }
    for (size_t depth = deepest; depth > 0; depth--) {
        box_count_coarsen(&grids[depth], &grids[depth - 1]);
    }
    return grids;
}

static bool recall_grids(BoxesLayer *self, Reader *reader, size_t split) {
    const Figure figure = {self->system->ifs, self->system->extent};
    const Digester digester = digest_begin("boxes");
    digest_figure(digester, &figure);
    DIGEST_VALUE(digester, split);
    DIGEST_VALUE(digester, self->deepest);
    Resource *resource = reader_resource(reader, digest_end(digester));
    if (!resource) {
        return false;
    }
    if (!resource->value) {
        resource->value = count_grids(&resource->arena, &figure, split, self->deepest);
    }
    self->grids = resource->value;
    return self->grids || fail_no_memory(reader->report);
}

static bool prepare(Layer *layer, Reader *reader) {
    BoxesLayer *self = (BoxesLayer *)layer;
    const Properties *own = &layer->own;
    const Track *system = &own->tracks[BOXES_SYSTEM];
    if (system->kind != TRACK_VALUE || system->value.system->moves) {
        return FAIL(reader->report, system->place, "system: boxes are counted on maps that do not change");
    }
    layer->system.systems = system;
    self->system = system->value.system;
    self->deepest = (size_t)clamp(ceil(track_peak(&own->tracks[BOXES_DEPTH])), 0, DEEPEST);
    const double split = property_value(own, BOXES_SPLIT).number;
    if (pow(split, (double)self->deepest) > MOST_ACROSS) {
        return FAIL(reader->report, property_place(own, BOXES_SPLIT),
                    "split: at depth %zu that is %g boxes across, and the most is %d", self->deepest,
                    pow(split, (double)self->deepest), MOST_ACROSS);
    }
    if (!system_check_plane(self->system, reader->report) || !framing_check_address(reader, own, 0, 0)) {
        return false;
    }
    if (self->system->extent.convergence != CONVERGES) {
        report_warning(reader->report, system->place,
                       "%s shrinks only on average, so boxes are counted on a sample of its points",
                       self->system->name);
    }
    return recall_grids(self, reader, (size_t)split);
}

/* What shows at one time. The gauges and the picture both follow it. */
typedef struct Tally {
    const BoxGrid *grid;
    size_t lit;      /* how many of its boxes, in reading order */
    double strength; /* of their color */
    double divided;  /* how far the grid's newest lines have faded in */
} Tally;

static Tally tally_at(const Layer *layer, double time) {
    const BoxesLayer *self = (const BoxesLayer *)layer;
    const double rounding = 1e-9;
    const double depth =
        smaller(property_number(&layer->own, BOXES_DEPTH, time) + rounding, (double)self->deepest);
    const double share = depth - floor(depth);
    const BoxGrid *grid = &self->grids[(size_t)depth];
    if (share < CLEARED) {
        return (Tally){grid, grid->count, 1 - smoothstep(0, CLEARED, share), 1};
    }
    const double counted = larger(share - DIVIDED, 0) / (1 - DIVIDED);
    return (Tally){grid + 1, (size_t)round(counted * (double)grid[1].count), 1,
                   smoothstep(CLEARED, DIVIDED, share)};
}

static void add_rectangle(const Diagram *diagram, Box box, bool mirrored) {
    Vec2 corners[] = {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        corners[i] =
            affine_apply(diagram->to_pixels, mirrored ? (Vec2){corners[i].y, corners[i].x} : corners[i]);
    }
    outline_add_path(diagram->canvas->cairo, &(Polyline){corners, COUNT_OF(corners)},
                     outline_window(diagram->canvas, &(Ink){0}), true);
}

/* The lit boxes, which may be seen mirrored in the diagonal, so that one loop serves rows and columns. */
typedef struct LitBoxes {
    const Diagram *diagram;
    const BoxGrid *grid;
    size_t end; /* in reading order, the first box after them */
    bool mirrored;
} LitBoxes;

static size_t reading_place(size_t across, size_t column, size_t row) {
    return (across - 1 - row) * across + column;
}

static size_t end_of_lit(Tally tally) {
    const size_t across = tally.grid->across;
    size_t end = 0;
    for (size_t left = tally.lit; left; end++) {
        left -= tally.grid->held[reading_place(across, end % across, end / across)];
    }
    return end;
}

/* None is, outside the grid. */
static bool is_lit(const LitBoxes *lit, size_t along, size_t level) {
    const size_t across = lit->grid->across;
    const size_t column = lit->mirrored ? level : along;
    const size_t row = lit->mirrored ? along : level;
    return column < across && row < across && lit->grid->held[row * across + column] &&
           reading_place(across, column, row) < lit->end;
}

/* Fills the lit boxes, or with an ink that has a width, their lower and upper sides. Neighbors make one
 * rectangle, and all make one path, so that no seams show. */
static void draw_runs(const LitBoxes *lit, Ink ink) {
    const bool sides = ink.width > 0;
    for (size_t level = 0; level <= lit->grid->across; level++) {
        for (size_t along = 0; along < lit->grid->across; along++) {
            const size_t first = along;
            while (is_lit(lit, along, level) || (sides && level && is_lit(lit, along, level - 1))) {
                along++;
            }
            const Box run =
                box_grow((Box){{(double)first, (double)level}, {(double)along, (double)level + !sides}},
                         ink.width / 2);
            if (along > first) {
                add_rectangle(lit->diagram, run, lit->mirrored);
            }
        }
    }
    ink_apply(lit->diagram->canvas, &ink);
}

static void draw_lit(const Diagram *diagram, Tally tally, Color color, double width) {
    LitBoxes lit = {diagram, tally.grid, end_of_lit(tally)};
    const Ink sides = {.fill = color_fade(color, tally.strength), .width = width};
    draw_runs(&lit, (Ink){.fill = color_fade(sides.fill, FILL_OPACITY)});
    draw_runs(&lit, sides);
    lit.mirrored = true;
    draw_runs(&lit, sides);
}

/* Those that the grid before had too, or else the others. Lines that do not cross are quicker to fill. */
static void draw_lines(const Diagram *diagram, size_t across, size_t split, bool older, Ink ink) {
    for (int mirrored = 0; mirrored < 2; mirrored++) {
        for (size_t i = 0; i <= across; i++) {
            if ((i % split == 0 || i == across) == older) {
                add_rectangle(diagram,
                              box_grow((Box){{0, (double)i}, {(double)across, (double)i}}, ink.width / 2),
                              mirrored);
            }
        }
        ink_apply(diagram->canvas, &ink);
    }
}

static Affine system_to_pixels(const Layer *layer, const Painter *painter) {
    return framing_to_pixels(&layer->own, painter, ((const BoxesLayer *)layer)->system->extent.bounds,
                             (Vec2){0, 0});
}

static bool place_system(const Layer *layer, const Painter *painter, const EvaluatedSystem *current,
                         Affine *to_pixels) {
    (void)current;
    *to_pixels = system_to_pixels(layer, painter);
    return true;
}

static bool paint(const Layer *layer, const Painter *painter) {
    const Properties *own = &layer->own;
    const Tally tally = tally_at(layer, painter->time);
    const Box square = box_count_square(((const BoxesLayer *)layer)->system->extent.bounds);
    const Diagram whole = {&painter->canvas, system_to_pixels(layer, painter)};
    const Diagram diagram =
        diagram_within(&whole, square.min, box_longer_side(square) / (double)tally.grid->across);
    const double width = smaller(
        LINE_WIDTH * affine_norm(painter_to_pixels(painter)) / affine_norm(diagram.to_pixels), WIDEST_LINE);
    const size_t split = (size_t)property_value(own, BOXES_SPLIT).number;
    const Color line = property_color(own, BOXES_GRID, painter->time);
    draw_lines(&diagram, tally.grid->across, split, true, (Ink){.fill = line, .width = width});
    draw_lines(&diagram, tally.grid->across, split, false,
               (Ink){.fill = color_fade(line, tally.divided), .width = width});
    draw_lit(&diagram, tally, property_color(own, BOXES_COLOR, painter->time), LIT_WIDTH * width);
    return true;
}

static double read_across(const Layer *layer, double time) {
    const Tally tally = tally_at(layer, time);
    const BoxGrid *seen = tally.divided < 0.5 ? tally.grid - 1 : tally.grid;
    return (double)seen->across;
}

static double read_count(const Layer *layer, double time) {
    return (double)tally_at(layer, time).lit;
}

static const Gauge gauges[] = {
    {"across", "How many boxes lie along a side of the grid.", read_across},
    {"count", "How many are lit. At a whole depth, that is all that hold a part of the attractor.",
     read_count},
    {NULL}};

const LayerType boxes_layer = {
    .table = GAUGED_TABLE(
        "boxes",
        "Box counting: a square grid that fits an `ifs` layer of the same `size`, with the boxes "
        "lit that hold a part of the attractor.",
        properties, &layer_table, gauges),
    .size = sizeof(BoxesLayer),
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
    .place_system = place_system,
};
