#include "formula/draw.h"

#include "formula/tracing.h"
#include "vector/text_observer.h"

#include <stdlib.h>
#include <string.h>

/* The part of a change in which pieces with no partner fade out, at its start, or in, at its end. */
static const double FADING = 0.4;

typedef struct Tint {
    const Color *from, *to; /* NULL for the formula's paint */
    double opacity;
} Tint;

/* Letters of one tint are filled together, so that no seam shows where they touch. */
typedef struct Batch {
    const FormulaDrawing *drawing;
    Arena *scratch;
    Tint tint;
    Letter *letters;
    size_t count, capacity;
    bool has_pictures;
    bool begun; /* a piece has been added */
    bool failed;
} Batch;

static Box placed_box(const PlacedFormula *placed) {
    return box_transform(placed->formula.box, affine_translation(placed->origin));
}

static Box box_lerp(Box from, Box to, double progress) {
    return (Box){vec_lerp(from.min, to.min, progress), vec_lerp(from.max, to.max, progress)};
}

Box formula_drawing_box(const FormulaDrawing *drawing) {
    const Box from = placed_box(&drawing->from);
    return drawing->match ? box_lerp(from, placed_box(&drawing->to), drawing->progress) : from;
}

static Paint paint_of(const FormulaDrawing *drawing, Tint tint) {
    const Paint from = tint.from ? paint_solid(*tint.from) : *drawing->paint;
    const Paint to = tint.to ? paint_solid(*tint.to) : *drawing->paint;
    return tint.from == tint.to ? from : paint_mix(&from, &to, drawing->progress);
}

/* Shaped text has y down, and is drawn only if its block shows, which pieces on their way may leave. */
static void flush(Batch *batch) {
    const FormulaDrawing *drawing = batch->drawing;
    const Affine flip = affine_scaling(1, -1);
    const bool grouped = batch->has_pictures && batch->tint.opacity < 1; // paint does not fade a picture
    const Paint whole = paint_of(drawing, batch->tint);
    const Paint paint = paint_fade(&whole, grouped ? 1 : batch->tint.opacity);
    ShapedText text = {batch->letters, batch->count, box_transform(formula_drawing_box(drawing), flip), 1};
    for (size_t i = 0; i < batch->count; i++) {
        text.block = box_union(text.block, batch->letters[i].box);
    }
    if (grouped) {
        canvas_begin_group(drawing->canvas);
    }
    shaped_text_draw(drawing->canvas, &text, affine_compose(drawing->to_pixels, flip),
                     &(Pen){&paint, .revealed = (double)batch->count + REVEAL_SPAN});
    if (grouped) {
        canvas_end_group(drawing->canvas, BLEND_NORMAL, batch->tint.opacity);
    }
    batch->count = 0;
    batch->has_pictures = false;
}

static void tell_observer(const Batch *batch, const MathPiece *piece, Affine placement, Tint tint) {
    const FormulaDrawing *drawing = batch->drawing;
    TextObserver *observer = text_observer_of(drawing->canvas->cairo);
    if (observer) {
        const char *text = piece->text ? piece->text : "";
        observer->draw(observer,
                       &(TextRun){text, strlen(text),
                                  box_transform(piece->ink, affine_compose(drawing->to_pixels, placement)),
                                  piece->scale * affine_norm(drawing->to_pixels),
                                  tint.opacity * paint_of(drawing, tint).stops[0].a,
                                  batch->begun ? TEXT_FORMULA_PIECE : TEXT_FORMULA_START});
    }
}

static void add(Batch *batch, const MathPiece *piece, Affine placement, Tint tint) {
    if (tint.opacity <= 0 || batch->failed) {
        return;
    }
    if (batch->count &&
        (tint.from != batch->tint.from || tint.to != batch->tint.to || tint.opacity != batch->tint.opacity)) {
        flush(batch);
    }
    tell_observer(batch, piece, placement, tint);
    batch->begun = true;
    batch->tint = tint;
    Letter *letters =
        array_reserve(batch->letters, &batch->capacity, batch->count + piece->letter_count, sizeof *letters);
    batch->letters = letters ? letters : batch->letters;
    batch->failed = !letters;
    for (size_t i = 0; letters && i < piece->letter_count; i++) {
        batch->has_pictures |= piece->letters[i].picture != NULL;
        batch->failed |=
            !tracing_move_letter(batch->scratch, &piece->letters[i],
                                 affine_compose(affine_scaling(1, -1), placement), &letters[batch->count++]);
    }
}

/* Part by part where it has pauses, and otherwise piece by piece, as text is. */
static double revealed(const Formula *formula, size_t index, double reveal) {
    if (formula->part_count > 1) {
        return smoothstep(0, 1, reveal * formula->part_count - formula->pieces[index].part);
    }
    return smoothstep(0, REVEAL_SPAN, reveal * ((double)formula->count + REVEAL_SPAN - 1) - (double)index);
}

static Affine placement_of(const PlacedFormula *placed, size_t index) {
    return affine_compose(affine_translation(placed->origin), placed->formula.pieces[index].placement);
}

/* `paired` may be NULL. */
static void add_unpaired(Batch *batch, const PlacedFormula *placed, const bool *paired, double opacity) {
    for (size_t i = 0; i < placed->formula.count; i++) {
        const MathPiece *piece = &placed->formula.pieces[i];
        if (!paired || !paired[i]) {
            add(batch, piece, placement_of(placed, i),
                (Tint){piece->color, piece->color,
                       opacity * revealed(&placed->formula, i, batch->drawing->reveal)});
        }
    }
}

static Affine box_onto(Box from, Box to) {
    const double tiny = 1e-9;
    const Affine scaling = affine_scaling(box_size(to).x / larger(box_size(from).x, tiny),
                                          box_size(to).y / larger(box_size(from).y, tiny));
    return affine_compose(affine_translation(vec_sub(to.min, affine_apply(scaling, from.min))), scaling);
}

static bool look_alike(const MathPiece *a, const MathPiece *b) {
    return a->letter_count == b->letter_count && vec_length(vec_sub(a->ink.min, b->ink.min)) == 0 &&
           vec_length(vec_sub(a->ink.max, b->ink.max)) == 0;
}

/* Two forms of one piece, such as a bracket in two sizes, are stretched alike while one replaces the other.
 */
static void add_pair(Batch *batch, PiecePair pair) {
    const FormulaDrawing *drawing = batch->drawing;
    const double progress = drawing->progress;
    const MathPiece *from = &drawing->from.formula.pieces[pair.from];
    const MathPiece *to = &drawing->to.formula.pieces[pair.to];
    const Affine start = placement_of(&drawing->from, pair.from);
    const Affine end = placement_of(&drawing->to, pair.to);
    const Box first = box_transform(from->ink, start);
    const Box last = box_transform(to->ink, end);
    const Affine detour = affine_translation((Vec2){0, pair.swing * sin(PI * progress)});
    const double opacity = lerp(revealed(&drawing->from.formula, pair.from, drawing->reveal),
                                revealed(&drawing->to.formula, pair.to, drawing->reveal), progress);
    if (look_alike(from, to)) {
        add(batch, from, affine_compose(detour, affine_lerp(start, end, progress)),
            (Tint){from->color, to->color, opacity});
        return;
    }
    const Box now = box_transform(box_lerp(first, last, progress), detour);
    add(batch, from, affine_compose(box_onto(first, now), start),
        (Tint){from->color, to->color, opacity * smoothstep(0.7, 0.5, progress)});
    add(batch, to, affine_compose(box_onto(last, now), end),
        (Tint){from->color, to->color, opacity * smoothstep(0.3, 0.5, progress)});
}

static void add_change(Batch *batch) {
    const FormulaDrawing *drawing = batch->drawing;
    bool *left = ARENA_NEW(batch->scratch, bool, drawing->from.formula.count);
    bool *reached = ARENA_NEW(batch->scratch, bool, drawing->to.formula.count);
    if (!left || !reached) {
        batch->failed = true;
        return;
    }
    for (size_t i = 0; i < drawing->match->count; i++) {
        const PiecePair pair = drawing->match->pairs[i];
        left[pair.from] = reached[pair.to] = true;
        add_pair(batch, pair);
    }
    add_unpaired(batch, &drawing->from, left, smoothstep(FADING, 0, drawing->progress));
    add_unpaired(batch, &drawing->to, reached, smoothstep(1 - FADING, 1, drawing->progress));
}

bool formula_draw(const FormulaDrawing *drawing, Arena *scratch) {
    Batch batch = {drawing, scratch};
    if (drawing->match) {
        add_change(&batch);
    } else {
        add_unpaired(&batch, &drawing->from, NULL, 1);
    }
    if (batch.count && !batch.failed) {
        flush(&batch);
    }
    free(batch.letters);
    return !batch.failed;
}
