#include "fractal/game.h"
#include "fractal/settling.h"
#include "paint/corner_marks.h"
#include "paint/framing.h"

enum {
    ORBIT_SYSTEM = FRAMING_COUNT,
    ORBIT_COUNT = ORBIT_SYSTEM + SYSTEM_KEY_COUNT,
    ORBIT_GROWTH,
    ORBIT_FROM,
    ORBIT_TWIN,
    ORBIT_CONFINE,
    ORBIT_COLORS,
    ORBIT_RADIUS,
    ORBIT_SEED,
    ORBIT_CORNERS,
    ORBIT_FONT
};
enum { BATCH = 2048 };

/* Between these counts, dots give way to density. */
static const double FEW_DOTS = 3000, MANY_DOTS = 12000;
/* For each pixel of the figure's square, at quality 1. More points would not change the picture. */
static const double SMOOTH_POINTS = 40;
/* In steps a second: faster than the first, the single step fades, and is gone at the second. */
static const double BRISK = 12, BLURRED = 40;

static const char *const growths[] = {"linear", "geometric", NULL};

static const Property properties[] = {
    FRAMING_PROPERTIES,
    SYSTEM_PROPERTIES(ORBIT_SYSTEM, true),
    [ORBIT_COUNT] = {"count", &number_type, "1000",
                     "How many steps have been taken. At a fraction, an arrow shows the step under way. Past "
                     "some thousands, dots become density.",
                     0, MOST_GAME_STEPS},
    [ORBIT_GROWTH] = {"growth", &choice_type, "linear",
                      "How `count` goes from key to key: in equal steps, or in equal ratios.",
                      .choices = growths},
    [ORBIT_FROM] = {"from", &point_type, "[-0.8, -0.6]",
                    "Where it starts: [0, 0] is the attractor's center, and 1 is half its longer side."},
    [ORBIT_TWIN] = {"twin", &point_type, NULL,
                    "Where a second point starts. It takes the same maps, and is drawn as rings."},
    [ORBIT_CONFINE] =
        {"confine", &flag_type, "false",
         "Moves each start toward the attractor until its path stays on the axes of the same `size`."},
    [ORBIT_COLORS] = MAP_COLORS_PROPERTY,
    [ORBIT_RADIUS] = {"radius", &number_type, "0.016",
                      "Of the first dots, in stage units. They shrink as they multiply.", 0, 10},
    [ORBIT_SEED] = {"seed", &whole_type, "0",
                    "Picks other choices. Layers of the same seed make the same ones.", 0, LARGEST_NUMBER},
    [ORBIT_CORNERS] =
        {"corners", &number_type, NULL,
         "How strongly it marks the points that the maps leave in place: joined, lettered from A, and "
         "with a line to the chosen one. Their size follows `radius`.",
         0, 1},
    [ORBIT_FONT] = FONT_PROPERTY,
};

typedef struct OrbitLayer {
    Layer layer;
    Random dice;
    int settled_count;
    const ShapedText *letters; /* NULL without `corners` */
} OrbitLayer;

static bool prepare_corners(OrbitLayer *orbit, Reader *reader) {
    const Properties *own = &orbit->layer.own;
    const Track *systems = &own->tracks[ORBIT_SYSTEM];
    if (!property_given(own, ORBIT_CORNERS)) {
        property_warn_unused(reader, own, ORBIT_FONT, "without `corners`");
        return true;
    }
    const size_t count = systems_at(systems, 0)->ifs.count;
    if (systems_count(systems) > 1 || count > MOST_LETTERS) {
        return FAIL(reader->report, property_place(own, ORBIT_CORNERS),
                    "corners: only one system of up to %d maps can be lettered", MOST_LETTERS);
    }
    orbit->letters = letters_create(reader, &own->tracks[ORBIT_FONT], count);
    return orbit->letters != NULL;
}

static bool prepare(Layer *layer, Reader *reader) {
    OrbitLayer *orbit = (OrbitLayer *)layer;
    const Track *systems = &layer->own.tracks[ORBIT_SYSTEM];
    orbit->dice = random_stream(reader->seed, (uint64_t)property_value(&layer->own, ORBIT_SEED).number);
    orbit->settled_count = ifs_steps_to_meet(systems_at(systems, 0)->ifs, 1e-4, (int)FEW_DOTS);
    return system_track_prepare(reader, systems, &layer->system) &&
           framing_check_systems(reader, &layer->own, systems) && prepare_corners(orbit, reader);
}

static double count_at(const Layer *layer, double time) {
    const Track *count = &layer->own.tracks[ORBIT_COUNT];
    const double exact =
        (property_value(&layer->own, ORBIT_GROWTH).choice ? track_geometric : track_number)(count, time);
    return clamp(exact * (1 + 1e-13), 0,
                 MOST_GAME_STEPS); // so that rounding never leaves a whole count just short
}

static bool stays_near(Game game, Vec2 center, double reach) {
    enum { STEPS = 60 };
    bool near = true;
    for (int i = 0; i < STEPS && near; i++) {
        game_step(&game);
        near = larger(fabs(game.point.x - center.x), fabs(game.point.y - center.y)) <= reach;
    }
    return near;
}

static Game game_from(const Layer *layer, const EvaluatedSystem *current, size_t key, double time) {
    enum { RETREATS = 10 };
    const Vec2 center = box_center(current->frame.frame);
    const double half = box_longer_side(current->frame.frame) / 2;
    const Vec2 start = vec_add(center, vec_scale(property_point(&layer->own, key, time), half));
    Game game = {current->frame.figure.ifs, ((const OrbitLayer *)layer)->dice, start};
    // A point of the attractor never leaves it, so the retreat ends well.
    const Vec2 safe = game_after(game, key == ORBIT_TWIN ? 150 : 100).point;
    for (int i = 1; i <= RETREATS && property_value(&layer->own, ORBIT_CONFINE).flag &&
                    !stays_near(game, center, 1.08 * half);
         i++) {
        game.point = vec_lerp(start, safe, (double)i / RETREATS);
    }
    return game;
}

typedef struct Board {
    const Layer *layer;
    const Painter *painter;
    Diagram diagram;
    Affine to_layer; /* from the system's coordinates */
    Color colors[IFS_MOST_MAPS];
    double count;
} Board;

static bool draw_density(const Board *board, Game game, double side, double opacity) {
    const Painter *painter = board->painter;
    const RasterTarget target = painter_target(painter);
    if (!target_begin_density(&target)) {
        return false;
    }
    Cell colors[IFS_MOST_MAPS];
    for (size_t i = 0; i < game.ifs.count; i++) {
        colors[i] = cell_of_color(board->colors[i]);
    }
    Density *density = &painter->raster->density;
    const Affine to_pixels = affine_compose(board->diagram.to_pixels, board->to_layer);
    SplatParameters how = density_splat_parameters(density, density_to_cells(AFFINE_IDENTITY));
    how.shade_span = 1;
    Box reach = BOX_EMPTY;
    const size_t count = (size_t)smaller(
        board->count,
        larger(SMOOTH_POINTS * painter->effort.quality * pow(side * affine_norm(to_pixels), 2), MANY_DOTS));
    float fields[4][BATCH];
    const Points batch = {fields[0], fields[1], fields[2], fields[3], BATCH};
    for (size_t first = 0; first < count && !effort_stopped(&painter->effort); first += BATCH) {
        for (size_t i = 0; i < BATCH; i++) {
            game_step(&game);
            const Vec2 pixel = affine_apply(to_pixels, game.point);
            reach = box_include(reach, pixel);
            batch.x[i] = (float)clamp(pixel.x, -1e6, 1e6);
            batch.y[i] = (float)clamp(pixel.y, -1e6, 1e6);
            batch.weight[i] = first + i < count ? 1 : 0;
            batch.shade[i] = (float)game.map;
        }
        kernels_for(painter->effort.cpu)->splat(batch, &how, colors, density->grid);
    }
    reach = box_intersect(box_grow(box_transform(reach, density_to_cells(AFFINE_IDENTITY)), 1),
                          density_window(density));
    if (!box_is_empty(reach)) {
        density_touch(density, reach);
    }
    return target_end_density(&target, &(ToneStyle){TONE_LOG, 0.5, opacity});
}

static Ink dot_ink(Color color, double radius, bool ring) {
    return ring ? (Ink){.stroke = color, .width = radius / 2} : (Ink){.fill = color};
}

/* From 0 to 1: how much a single step shows. */
static double step_presence(const Board *board) {
    const double time = board->painter->time;
    const double moment = 0.05;
    const double speed =
        fabs(count_at(board->layer, time + moment) - count_at(board->layer, time - moment)) / (2 * moment);
    return (1 - smoothstep(BRISK, BLURRED, speed)) * (1 - smoothstep(200, 600, board->count));
}

static void draw_step(const Board *board, Game game, double radius, bool ring) {
    const double time = board->painter->time;
    const double presence = step_presence(board) * board->painter->opacity;
    const double share = board->count - floor(board->count);
    const double landing = smoothstep(STEP_AIMED, 1, share);
    const Vec2 from = affine_apply(board->to_layer, game.point);
    game_step(&game);
    const Vec2 to = affine_apply(board->to_layer, game.point);
    const Color color = color_fade(board->colors[game.map], presence);
    const Color ink = color_fade(theme_color(board->layer->theme, ROLE_INK), presence);
    const double usual = property_number(&board->layer->own, ORBIT_RADIUS, time);
    if (share > STEP_CHOSEN) {
        diagram_arrow(&board->diagram, from, vec_lerp(from, to, smoothstep(STEP_CHOSEN, STEP_AIMED, share)),
                      color_fade(color, 1 - pow(landing, 3)), 0.55 * usual);
        diagram_disc(&board->diagram, to, radius * landing, dot_ink(color, radius, ring));
    }
    diagram_disc(&board->diagram, vec_lerp(from, to, landing), 2.1 * usual,
                 (Ink){.stroke = ink, .width = 0.35 * usual});
}

static void draw_dots(const Board *board, Game game, double opacity, bool ring) {
    const double usual = property_number(&board->layer->own, ORBIT_RADIUS, board->painter->time);
    const double radius = usual * pow(1 + board->count / 40, -0.36);
    Color color = theme_color(board->layer->theme, ROLE_MUTED);
    for (size_t i = 0; i <= (size_t)board->count; i++) {
        if (i) {
            game_step(&game);
            color = board->colors[game.map];
        }
        diagram_disc(&board->diagram, affine_apply(board->to_layer, game.point), radius,
                     dot_ink(color_fade(color, opacity), radius, ring));
    }
    draw_step(board, game, radius, ring);
}

static void draw_corners(const Board *board, Game game) {
    const Layer *layer = board->layer;
    const double time = board->painter->time;
    const GameTurn turn = game_turn_at(board->count);
    CornerMarks marks = {
        .count = game.ifs.count,
        .letters = ((const OrbitLayer *)layer)->letters,
        .colors = board->colors,
        .outline =
            color_mix(theme_color(layer->theme, ROLE_FAINT), theme_color(layer->theme, ROLE_MUTED), 0.3),
        .unit = property_number(&layer->own, ORBIT_RADIUS, time),
        .opacity = property_number(&layer->own, ORBIT_CORNERS, time) * board->painter->opacity,
        .emphasis = turn.emphasis * step_presence(board)};
    for (size_t i = 0; i < marks.count; i++) {
        Vec2 fixed;
        marks.points[i] = affine_apply(
            board->to_layer, affine_fixed_point(game.ifs.maps[i].affine, &fixed) ? fixed : game.point);
    }
    if (marks.emphasis > 0) {
        game = game_after(game, turn.step - 1);
        marks.from = affine_apply(board->to_layer, game.point);
        marks.chosen = game_after(game, 1).map;
    }
    corner_marks_draw(&board->diagram, &marks);
}

static bool draw(const Layer *layer, const Painter *painter, const EvaluatedSystem *current) {
    const Properties *own = &layer->own;
    const double time = painter->time;
    Board board = {
        layer, painter, {&painter->canvas, painter_to_pixels(painter)}, .count = count_at(layer, time)};
    affine_invert(board.diagram.to_pixels, &board.to_layer);
    board.to_layer =
        affine_compose(board.to_layer, framing_of_system(own, painter, current, current->frame.frame));
    for (size_t i = 0; i < current->frame.figure.ifs.count; i++) {
        board.colors[i] = evaluated_map_color(current, &own->tracks[ORBIT_COLORS], i, time);
    }
    if (property_number(own, ORBIT_CORNERS, time) > 0) {
        draw_corners(&board, game_from(layer, current, ORBIT_FROM, time));
    }
    const double dense = smoothstep(log(FEW_DOTS), log(MANY_DOTS), log1p(board.count));
    if (dense > 0 &&
        !draw_density(&board, game_from(layer, current, ORBIT_FROM, time),
                      box_longer_side(current->frame.frame), smaller(2 * dense, 1) * painter->opacity)) {
        return false;
    }
    if (dense < 1) {
        draw_dots(&board, game_from(layer, current, ORBIT_FROM, time), (1 - dense) * painter->opacity, false);
    }
    if (dense < 1 && property_given(own, ORBIT_TWIN)) {
        draw_dots(&board, game_from(layer, current, ORBIT_TWIN, time), (1 - dense) * painter->opacity, true);
    }
    return true;
}

static bool paint(const Layer *layer, const Painter *painter) {
    return system_track_paint(layer, painter, draw);
}

static double number(const Layer *layer, size_t key, double time) {
    return key == ORBIT_COUNT ? count_at(layer, time) : property_number(&layer->own, key, time);
}

static double read_count(const Layer *layer, double time) {
    return floor(count_at(layer, time));
}

static double roll_number(const Layer *layer, double step) {
    Random dice = random_skip(((const OrbitLayer *)layer)->dice, (uint64_t)larger(step - 1, 0));
    return step < 1 ? 0 : step + random_unit(&dice);
}

static double read_roll(const Layer *layer, double time) {
    const double count = count_at(layer, time);
    const double left = 1 - smaller((count - floor(count)) / STEP_CHOSEN, 1);
    return lerp(roll_number(layer, floor(count)), roll_number(layer, floor(count) + 1),
                1 - left * left * left);
}

static double read_gap(const Layer *layer, double time) {
    enum { STEPS_TO_MEET = 10000 };
    EvaluatedSystem current;
    double gap = 0;
    if (system_track_maps_at(&layer->system, time, &current, &(Report){0}) &&
        property_given(&layer->own, ORBIT_TWIN)) {
        const size_t steps = (size_t)smaller(count_at(layer, time), STEPS_TO_MEET);
        gap = vec_length(vec_sub(game_after(game_from(layer, &current, ORBIT_FROM, time), steps).point,
                                 game_after(game_from(layer, &current, ORBIT_TWIN, time), steps).point));
    }
    evaluated_system_free(&current);
    return gap;
}

static double read_settled(const Layer *layer, double time) {
    (void)time;
    return ((const OrbitLayer *)layer)->settled_count;
}

static const Gauge gauges[] = {
    {"count", "How many steps are done.", read_count},
    {"progress", "The same with the share of the step under way, for a die's `count`.", count_at},
    {"roll",
     "Turns of a wheel of fortune that stops at each step's random number, for a chances layer's `pointer`.",
     read_roll},
    {"gap", "The distance from the point to its twin, in the system's own units.", read_gap},
    {"settled", "The count by which any two points have nearly surely come 10,000 times closer, up to 3,000.",
     read_settled},
    {NULL}};

const LayerType orbit_layer = {
    .table = GAUGED_TABLE("orbit",
                          "The first points of the chaos game, each in the color of the map that made it.",
                          properties, &layer_table, gauges),
    .size = sizeof(OrbitLayer),
    .applies_opacity = true,
    .worth_caching = true,
    .prepare = prepare,
    .paint = paint,
    .place_system = framing_place_system,
    .number = number,
};
