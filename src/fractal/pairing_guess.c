#include "fractal/pairing_guess.h"

#include "fractal/assignment.h"

#include <stdlib.h>

/* What turning over and having a ghost count as, beside the square of a change in a matrix for its size. */
static const double FLIP_COST = 6;
static const double GHOST_COST = 0.3;

typedef struct Addresses {
    Address items[IFS_MOST_MAPS];
    uint8_t orbit_sizes[IFS_MOST_MAPS];
    size_t count;
} Addresses;

/* Rows are the pieces of the end that has fewer. */
typedef struct Table {
    const Twins *twins;
    Addresses pieces[END_COUNT];
    End few;
    size_t rows, columns;
    size_t row_of[IFS_MOST_MAPS];
} Table;

static double misfit(Affine p, Affine q) {
    const double sizes =
        p.a * p.a + p.b * p.b + p.c * p.c + p.d * p.d + q.a * q.a + q.b * q.b + q.c * q.c + q.d * q.d;
    const double agreement = p.a * q.a + p.b * q.b + p.c * q.c + p.d * q.d;
    const bool flips = affine_determinant(p) * affine_determinant(q) < 0;
    return 2 - 4 * agreement / (sizes + 1e-30) + (flips ? FLIP_COST : 0);
}

void pair_align(const Ends *ends, Pair *pair) {
    if (symmetry_order(&ends->symmetries[END_FROM]) + symmetry_order(&ends->symmetries[END_TO]) == 2) {
        return;
    }
    Affine maps[END_COUNT];
    for (End end = END_FROM; end < END_COUNT; end++) {
        pair->pieces[end].inner = 0;
        maps[end] = piece_map(ends, end, pair->pieces[end]).affine;
    }
    double least = misfit(maps[END_FROM], maps[END_TO]) - GHOST_COST;
    for (End end = END_FROM; end < END_COUNT; end++) {
        const Symmetry *symmetry = &ends->symmetries[end];
        for (int i = 1; i < symmetry_order(symmetry) && symmetry_is_exact(symmetry); i++) {
            const double cost = misfit(affine_compose(maps[end], symmetry->elements[i]), maps[1 - end]);
            if (cost < least - 1e-6) {
                least = cost;
                pair->pieces[end].inner = i;
                pair->pieces[1 - end].inner = 0;
            }
        }
    }
}

/* Large pieces are cut first, and mirrored ones sooner, since a mirrored map twice over is not mirrored. */
static size_t piece_to_cut(Ifs ifs, const Addresses *pieces, Random *random) {
    size_t chosen = 0;
    double best = -1;
    for (size_t i = 0; i < pieces->count; i++) {
        const Affine affine = address_map(ifs, pieces->items[i]).affine;
        const double urge = affine_norm(affine) * (affine_determinant(affine) < 0 ? 1.3 : 1) *
                            random_between(random, 0.35, 1);
        if (urge > best && pieces->items[i].length < ADDRESS_LONGEST) {
            best = urge;
            chosen = i;
        }
    }
    return chosen;
}

/* Their count where it is not among them. */
static size_t find_piece(const Addresses *pieces, Address address) {
    size_t i = 0;
    while (i < pieces->count && (address.outer || !address_equals(&pieces->items[i], &address))) {
        i++;
    }
    return i;
}

static void cut_piece(Addresses *pieces, size_t chosen, size_t map_count) {
    Address longer = pieces->items[chosen];
    longer.length++;
    for (size_t map = 0; map < map_count; map++) {
        longer.maps[longer.length - 1] = (uint16_t)map;
        pieces->items[map ? pieces->count++ : chosen] = longer;
    }
}

/* A piece's twins are cut along with it. */
static void list_pieces(const Twins *twins, End end, int cuts, Random *random, Addresses *pieces) {
    const Ifs ifs = twins->ends->systems[end];
    const int order = symmetry_order(&twins->ends->shared);
    for (pieces->count = 0; pieces->count < ifs.count; pieces->count++) {
        pieces->items[pieces->count] = address_of_map(pieces->count);
    }
    while (cuts > 0 && pieces->count + (size_t)order * ifs.count <= IFS_MOST_MAPS) {
        const Address chosen = pieces->items[piece_to_cut(ifs, pieces, random)];
        if (chosen.length == ADDRESS_LONGEST) {
            break;
        }
        for (int element = 0; element < order; element++) {
            const size_t twin = find_piece(pieces, twin_address(twins, end, chosen, element));
            if (twin < pieces->count) {
                cut_piece(pieces, twin, ifs.count);
                cuts--;
            }
        }
    }
}

static void keep_one_of_each_orbit(const Twins *twins, End end, Addresses *pieces) {
    for (size_t i = 0; i < pieces->count; i++) {
        pieces->orbit_sizes[i] = 1;
        for (int element = 1; element < symmetry_order(&twins->ends->shared); element++) {
            const size_t twin = find_piece(pieces, twin_address(twins, end, pieces->items[i], element));
            if (twin > i && twin < pieces->count) {
                pieces->items[twin] = pieces->items[--pieces->count];
                pieces->orbit_sizes[i]++;
            }
        }
    }
}

/* The row's piece goes to the nearest twin of the column's. */
static Pair pair_at(const Table *table, size_t row, size_t column) {
    const Ends *ends = table->twins->ends;
    const End many = 1 - table->few;
    Pair pair = {.shares = {1, 1}};
    pair.pieces[table->few] = table->pieces[table->few].items[row];
    pair.pieces[many] = table->pieces[many].items[column];
    if (symmetry_order(&ends->shared) > 1) {
        Vec2 arms[END_COUNT];
        for (End end = END_FROM; end < END_COUNT; end++) {
            arms[end] = vec_sub(affine_apply(piece_map(ends, end, pair.pieces[end]).affine, ends->means[end]),
                                ends->means[end]);
        }
        int nearest = 0;
        double most = vec_dot(arms[table->few], arms[many]);
        for (int i = 1; i < symmetry_order(&ends->shared); i++) {
            const double agreement =
                vec_dot(arms[table->few], affine_apply(ends->shared.elements[i], arms[many]));
            nearest = agreement > most ? i : nearest;
            most = larger(agreement, most);
        }
        pair.pieces[many] = twin_address(table->twins, many, pair.pieces[many], nearest);
    }
    pair_align(ends, &pair);
    return pair;
}

static size_t cheapest_row(const Table *table, const double *costs, size_t column) {
    size_t cheapest = 0;
    for (size_t row = 1; row < table->rows; row++) {
        cheapest =
            costs[row * table->columns + column] < costs[cheapest * table->columns + column] ? row : cheapest;
    }
    return cheapest;
}

static bool sprouts(const Table *table, const Pair *pair, Guess guess) {
    const Ends *ends = table->twins->ends;
    const End many = 1 - table->few;
    return affine_norm(piece_map(ends, many, pair->pieces[many]).affine) <
           guess.sprout * affine_norm(piece_map(ends, table->few, pair->pieces[table->few]).affine);
}

static bool assign(Table *table, Guess guess, Random *random, Pair *pairs) {
    double *costs = calloc(table->rows * table->columns + 1, sizeof *costs);
    if (!costs) {
        return false;
    }
    for (size_t i = 0; i < table->rows * table->columns; i++) {
        const size_t row = i / table->columns;
        const size_t column = i % table->columns;
        const Pair pair = pair_at(table, row, column);
        const Route route = route_make(table->twins->ends, &pair);
        const int copies = max_int(table->pieces[table->few].orbit_sizes[row],
                                   table->pieces[1 - table->few].orbit_sizes[column]);
        costs[i] = copies * route_effort(&route) * exp(guess.noise * random_between(random, -1, 1));
    }
    const bool solved = assignment_solve(costs, table->rows, table->columns, table->row_of);
    for (size_t column = 0; solved && column < table->columns; column++) {
        const bool surplus = table->row_of[column] == table->rows;
        pairs[column] =
            pair_at(table, surplus ? cheapest_row(table, costs, column) : table->row_of[column], column);
        pairs[column].shares[table->few] = surplus && sprouts(table, &pairs[column], guess) ? 0 : 1;
    }
    free(costs);
    return solved;
}

bool pairing_guess(const Twins *twins, Guess guess, Random *random, Pairing *pairing) {
    *pairing = (Pairing){0};
    Table *table = calloc(1, sizeof *table);
    if (!table) {
        return false;
    }
    table->twins = twins;
    for (End end = END_FROM; end < END_COUNT; end++) {
        list_pieces(twins, end, guess.cuts[end], random, &table->pieces[end]);
        keep_one_of_each_orbit(twins, end, &table->pieces[end]);
    }
    table->few = table->pieces[END_TO].count < table->pieces[END_FROM].count ? END_TO : END_FROM;
    table->rows = table->pieces[table->few].count;
    table->columns = table->pieces[1 - table->few].count;
    *pairing = (Pairing){calloc(table->columns + 1, sizeof(Pair)), table->columns};
    const bool guessed = pairing->pairs && assign(table, guess, random, pairing->pairs);
    free(table);
    return guessed;
}
