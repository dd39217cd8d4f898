#include "encode/lzw_search.h"

static const Levels FAR_FROM_ALL_COLORS = {1e9F};

/* A path in one number that is ordered by cost, so that the best are found without branches. */
typedef uint64_t Rank;

typedef struct Ranking {
    Rank best;
    Rank open[OPEN_PATHS]; /* in order */
} Ranking;

static Rank rank_of(float cost, int parent, int string) {
    uint32_t bits = 0;
    memcpy(&bits, &cost, sizeof bits);
    return (Rank)bits << 32 | (Rank)parent << 16 | (Rank)string;
}

static LzwPath path_of(Rank rank) {
    LzwPath path = {.string = (uint16_t)rank, .parent = (uint16_t)(rank >> 16)};
    memcpy(&path.cost, &(uint32_t){(uint32_t)(rank >> 32)}, sizeof path.cost);
    return path;
}

static Ranking empty_ranking(void) {
    Ranking ranking;
    memset(&ranking, UINT8_MAX, sizeof ranking);
    return ranking;
}

static inline void offer(Ranking *ranking, const LzwString *strings, float cost, int parent, int string) {
    Rank rank = rank_of(cost, parent, string);
    ranking->best = rank < ranking->best ? rank : ranking->best;
    rank |= -(Rank)((strings[string].child | strings[string].with_zero) == 0); // last, if it is not open
    for (int i = 0; i < OPEN_PATHS; i++) {
        const Rank held = ranking->open[i];
        ranking->open[i] = rank < held ? rank : held;
        rank = rank < held ? held : rank;
    }
}

static float code_cost(const LzwSearch *search) {
    return search->bit_cost * (float)search->lzw->code_width;
}

/* A path that is a code behind the best is dropped, since the best can start a new string for that. */
static inline LzwBeam *add_beam(LzwSearch *search, const Ranking *ranking) {
    LzwBeam *beam = &search->beams[++search->length];
    beam->paths[0] = path_of(ranking->best);
    const Rank limit = rank_of(beam->paths[0].cost + code_cost(search), 0, 0);
    int count = 1;
    for (int i = 0; i < OPEN_PATHS; i++) {
        beam->paths[count] = path_of(ranking->open[i]);
        count += (ranking->open[i] < limit) & (ranking->open[i] != ranking->best);
    }
    beam->count = count;
    return beam;
}

void lzw_search_init(LzwSearch *search, const Lzw *lzw, const ColorTable *table, float bit_cost) {
    search->lzw = lzw;
    search->table = table;
    search->bit_cost = bit_cost;
    memcpy(search->levels, table->levels, sizeof search->levels);
}

void lzw_search_begin(LzwSearch *search, Levels left_error) {
    search->length = 0;
    search->beams[0].paths[0] = (LzwPath){.error = left_error, .string = search->lzw->string};
    search->beams[0].count = 1;
}

void lzw_search_add_pixel(LzwSearch *search, const SearchedPixel *pixel) {
    const LzwBeam *before = &search->beams[search->length];
    const LzwString *strings = search->lzw->strings;
    const Levels *levels = search->levels;
    const float weight = pixel->weight;
    search->levels[KEEP_INDEX] = pixel->shown ? levels_of(pixel->shown) : FAR_FROM_ALL_COLORS;
    Levels targets[1 + OPEN_PATHS] = {{0}};
    Ranking ranking = empty_ranking();
    for (int i = 0; i < before->count; i++) {
        const LzwPath *path = &before->paths[i];
        const LzwString *string = &strings[path->string];
        targets[i] = pixel->wanted + pixel->left_share * path->error;
        if (string->with_zero) {
            const float error = levels_error(targets[i], levels[0]);
            offer(&ranking, strings, path->cost + weight * error, i, string->with_zero);
        }
        for (int code = string->child; code; code = strings[code].sibling) {
            const float error = levels_error(targets[i], levels[strings[code].symbol]);
            offer(&ranking, strings, path->cost + weight * error, i, code);
        }
    }
    const float anew = before->paths[0].cost + code_cost(search);
    if (ranking.best > rank_of(anew, 0, 0)) {
        int starts[1 + NEAR_COUNT] = {KEEP_INDEX};
        color_table_find_near(search->table, targets[0], starts + 1);
        for (int i = 0; i <= NEAR_COUNT; i++) {
            offer(&ranking, strings, anew + weight * levels_error(targets[0], levels[starts[i]]), 0,
                  starts[i]);
        }
    }
    LzwBeam *beam = add_beam(search, &ranking);
    for (int i = 0; i < beam->count; i++) {
        LzwPath *path = &beam->paths[i];
        path->error = targets[path->parent] - levels[strings[path->string].symbol];
    }
}

void lzw_search_add_index(LzwSearch *search, int index) {
    const LzwBeam *before = &search->beams[search->length];
    Ranking ranking = empty_ranking();
    for (int i = 0; i < before->count; i++) {
        const int code = lzw_extended(search->lzw, before->paths[i].string, index);
        if (code) {
            offer(&ranking, search->lzw->strings, before->paths[i].cost, i, code);
        }
    }
    offer(&ranking, search->lzw->strings, before->paths[0].cost + code_cost(search), 0, index);
    add_beam(search, &ranking);
}

void lzw_search_end(const LzwSearch *search, uint8_t *indexes, Levels *errors) {
    for (int i = search->length - 1, chosen = 0; i >= 0; i--) {
        const LzwPath *path = &search->beams[i + 1].paths[chosen];
        indexes[i] = search->lzw->strings[path->string].symbol;
        errors[i] = path->error;
        chosen = path->parent;
    }
}
