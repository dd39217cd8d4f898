#include "fractal/lsystem.h"

#include "fractal/turtle.h"

#include <stdlib.h>

static Census census_of(const Lsystem *system, Phrase phrase, const Census *by_symbol) {
    Census total = {0};
    for (size_t i = 0; i < phrase.count; i++) {
        const Token *token = &phrase.tokens[i];
        const Census part = by_symbol && system->rules[token->symbol].tokens
                                ? by_symbol[token->symbol]
                                : (Census){action_draws(token->action), 0, 1};
        total = (Census){total.segments + part.segments, total.steps + part.steps + 1,
                         total.symbols + part.symbols};
    }
    return total;
}

Census lsystem_census(const Lsystem *system, int depth) {
    Census levels[2][LSYSTEM_SYMBOLS];
    const Census *last = NULL;
    for (int level = 0; level < depth; level++) {
        for (size_t symbol = 0; symbol < LSYSTEM_SYMBOLS; symbol++) {
            levels[level % 2][symbol] = census_of(system, system->rules[symbol], last);
        }
        last = levels[level % 2];
    }
    return census_of(system, system->axiom, last);
}

/* Two turtles walk together: the old one a whole depth, and the new one the next. */
typedef struct Walk {
    Turtle old, new;
    const Showing *showings;
    double share; /* of the way from old to new */
    SegmentVisitor visit;
    void *context;
} Walk;

typedef struct Spot {
    Vec2 position;
    double traveled;
} Spot;

static Spot spot_of(const Turtle *turtle, const Showing *showing) {
    return (Spot){affine_apply(showing->transform, turtle->now.position),
                  turtle->now.traveled / showing->reach};
}

static Spot spot_between(Spot from, Spot to, double share) {
    return (Spot){vec_lerp(from.position, to.position, share), lerp(from.traveled, to.traveled, share)};
}

static bool emit(const Walk *walk, Spot from, Spot to, double presence, const Turtle *turtle) {
    return presence <= 0 || walk->visit(walk->context, &(Segment){from.position, to.position, from.traveled,
                                                                  to.traveled, presence, turtle->now.color});
}

static double trunk_steps(Phrase phrase) {
    double steps = 0;
    int nesting = 0;
    for (size_t i = 0; i < phrase.count; i++) {
        nesting += (phrase.tokens[i].action == ACTION_SAVE) - (phrase.tokens[i].action == ACTION_RESTORE);
        steps += nesting <= 0 && action_advances(phrase.tokens[i].action);
    }
    return steps;
}

/* The steps of the phrase's trunk start spread along the old step, and its branches as points on that. */
static bool grow(Walk *walk, const Token *parent, Spot from, Spot to) {
    const Phrase rule = walk->old.system->rules[parent->symbol];
    const Phrase phrase = rule.tokens ? rule : (Phrase){parent, 1};
    const double steps = trunk_steps(phrase);
    if (steps == 0) {
        const Spot end = spot_of(&walk->new, &walk->showings[1]);
        if (!emit(walk, spot_between(from, end, walk->share), spot_between(to, end, walk->share),
                  action_draws(parent->action) * smaller(4 * (1 - walk->share), 1), &walk->old)) {
            return false;
        }
    }
    double taken = 0;
    int nesting = 0;
    bool going = true;
    for (const Token *token = phrase.tokens; token < phrase.tokens + phrase.count && going; token++) {
        const Spot start = spot_between(spot_between(from, to, taken / larger(steps, 1)),
                                        spot_of(&walk->new, &walk->showings[1]), walk->share);
        turtle_obey(&walk->new, token);
        nesting += (token->action == ACTION_SAVE) - (token->action == ACTION_RESTORE);
        if (action_advances(token->action)) {
            taken += nesting <= 0;
            const Spot end = spot_between(spot_between(from, to, taken / larger(steps, 1)),
                                          spot_of(&walk->new, &walk->showings[1]), walk->share);
            const double before = nesting <= 0 && action_draws(parent->action);
            going = emit(walk, start, end,
                         lerp(before, action_draws(token->action),
                              action_draws(token->action) ? smaller(4 * walk->share, 1) : walk->share),
                         &walk->new);
        }
    }
    return going;
}

static bool walk_phrase(Walk *walk, Phrase phrase, int depth) {
    bool going = true;
    for (const Token *token = phrase.tokens; token < phrase.tokens + phrase.count && going; token++) {
        const Phrase rule = walk->old.system->rules[token->symbol];
        if (depth && rule.tokens) {
            going = walk_phrase(walk, rule, depth - 1);
            continue;
        }
        const Spot from = spot_of(&walk->old, &walk->showings[0]);
        turtle_obey(&walk->old, token);
        const Spot to = action_advances(token->action) ? spot_of(&walk->old, &walk->showings[0]) : from;
        going = walk->share > 0 ? grow(walk, token, from, to)
                                : emit(walk, from, to, action_draws(token->action), &walk->old);
    }
    return going && !walk->old.failed && !walk->new.failed;
}

bool lsystem_walk(const Lsystem *system, double depth, const Showing showings[2], SegmentVisitor visit,
                  void *context) {
    Walk walk = {turtle_start(system), turtle_start(system), showings, depth - floor(depth), visit, context};
    const bool walked = walk_phrase(&walk, system->axiom, (int)depth);
    free(walk.old.saved);
    free(walk.new.saved);
    return walked;
}

static bool survey_segment(void *context, const Segment *segment) {
    Survey *survey = context;
    survey->bounds = box_include(box_include(survey->bounds, segment->from), segment->to);
    survey->length += vec_length(vec_sub(segment->to, segment->from));
    survey->reach = larger(segment->end, survey->reach);
    return true;
}

bool lsystem_survey(const Lsystem *system, int depth, Survey *survey) {
    const Showing plain[2] = {{AFFINE_IDENTITY, 1}, {AFFINE_IDENTITY, 1}};
    *survey = (Survey){BOX_EMPTY};
    const bool walked = lsystem_walk(system, depth, plain, survey_segment, survey);
    if (survey->reach == 0) {
        *survey = (Survey){.reach = 1};
    }
    return walked;
}

int lsystem_sensible_depth(const Lsystem *system) {
    enum { DEEPEST_TRIED = 120, MOST_SEGMENTS = 30000, MOST_STEPS = 2000000, MOST_STEPS_IN_ALL = 8000000 };
    // Over the figure's longer side. Shorter segments, or more line than this, run together.
    const double shortest_segment = 1.0 / 300;
    const double most_line = 110;
    int best = -1;
    double spent = 0;
    for (int depth = 0; depth <= DEEPEST_TRIED; depth++) {
        const Census census = lsystem_census(system, depth);
        spent += census.steps;
        if (census.steps > MOST_STEPS || spent > MOST_STEPS_IN_ALL ||
            (best > 0 && census.segments > MOST_SEGMENTS)) {
            break;
        }
        Survey survey;
        if (!lsystem_survey(system, depth, &survey)) {
            return -1;
        }
        const double line = survey.length / larger(box_longer_side(survey.bounds), 1e-300);
        if (best > 1 && census.segments > 500 &&
            (line > most_line || line / census.segments < shortest_segment)) {
            break;
        }
        best = census.segments > 0 ? depth : best;
    }
    return best;
}
