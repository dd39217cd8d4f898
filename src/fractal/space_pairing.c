#include "fractal/space_pairing.h"

#include "fractal/assignment.h"

#include <stdlib.h>
#include <string.h>

/* For each partner that a piece has already, so that the surplus is spread. */
static const double CROWDING_EFFORT = 0.08;

/* Copies of one piece blur it until they have parted, and the more so the larger it is. */
static const double SPLITTING_EFFORT = 0.25;

typedef struct PieceList {
    SpaceAddress *items;
    size_t count;
} PieceList;

static SpaceAddress address_of(size_t map) {
    return (SpaceAddress){{(uint16_t)map}, 1};
}

double space_pairing_settle(const SpaceEnd ends[END_COUNT], SpacePairing *pairing) {
    double effort = 0;
    for (SpacePair *pair = pairing->pairs; pair < pairing->pairs + pairing->count; pair++) {
        double weight = 1.0 / (double)pairing->count; // so that light pieces count too
        for (End end = END_FROM; end < END_COUNT; end++) {
            double all = 0;
            for (const SpacePair *other = pairing->pairs; other < pairing->pairs + pairing->count; other++) {
                if (!memcmp(other->pieces[end].maps, pair->pieces[end].maps, sizeof pair->pieces[end].maps) &&
                    other->pieces[end].length == pair->pieces[end].length) {
                    all += space_piece(&ends[!end], other->pieces[!end], false).weight + 1e-9;
                }
            }
            const double partner = space_piece(&ends[!end], pair->pieces[!end], false).weight + 1e-9;
            pair->shares[end] = partner / larger(all, partner);
            const SpacePiece piece = space_piece(&ends[end], pair->pieces[end], false);
            const double own = pair->shares[end] * piece.weight;
            weight += own;
            effort -=
                SPLITTING_EFFORT * own * log(pair->shares[end]) * piece.retention / (1 - piece.retention);
        }
        effort += weight / 3 * space_pair_aim(ends, pair);
    }
    return effort;
}

bool space_pairing_from_links(const SpaceEnd ends[END_COUNT], Links links, SpacePairing *pairing) {
    const size_t counts[END_COUNT] = {ends[END_FROM].ifs.count, ends[END_TO].ifs.count};
    const size_t count = links.count ? links.count : counts[counts[END_TO] > counts[END_FROM]];
    *pairing = (SpacePairing){calloc(count, sizeof(SpacePair)), count};
    for (size_t i = 0; pairing->pairs && i < count; i++) {
        for (End end = END_FROM; end < END_COUNT; end++) {
            pairing->pairs[i].pieces[end] =
                address_of(links.count ? links.items[i].maps[end] : i % counts[end]);
        }
    }
    return pairing->pairs != NULL;
}

/* Appends the products of an address with all maps that are ever chosen. */
static void add_parts(const SpaceEnd *end, SpaceAddress whole, PieceList *list) {
    whole.length++;
    for (size_t map = 0; map < end->ifs.count; map++) {
        whole.maps[whole.length - 1] = (uint16_t)map;
        if (end->ifs.maps[map].weight > 0) {
            list->items[list->count++] = whole;
        }
    }
}

/* Its items are NULL when out of memory. */
static PieceList cut_into_pieces(const SpaceEnd *end, size_t cuts) {
    PieceList list = {calloc((cuts + 1) * end->ifs.count, sizeof(SpaceAddress))};
    if (!list.items) {
        return list;
    }
    add_parts(end, (SpaceAddress){0}, &list);
    for (size_t cut = 0; cut < cuts; cut++) {
        size_t heaviest = list.count;
        double most = 0;
        for (size_t i = 0; i < list.count; i++) {
            const double weight = space_piece(end, list.items[i], false).weight;
            if (weight > most && list.items[i].length < SPACE_ADDRESS_LONGEST) {
                heaviest = i;
                most = weight;
            }
        }
        if (heaviest < list.count) {
            const SpaceAddress whole = list.items[heaviest];
            list.items[heaviest] = list.items[--list.count];
            add_parts(end, whole, &list);
        }
    }
    return list;
}

/* Each column that the assignment left over joins the row that suits it best. Changes the efforts. */
static void place_surplus(double *efforts, size_t rows, size_t columns, size_t *row_of) {
    for (size_t column = 0; column < columns; column++) {
        if (row_of[column] == rows) {
            size_t best = 0;
            for (size_t row = 1; row < rows; row++) {
                best = efforts[row * columns + column] < efforts[best * columns + column] ? row : best;
            }
            row_of[column] = best;
            for (size_t other = 0; other < columns; other++) {
                efforts[best * columns + other] += CROWDING_EFFORT;
            }
        }
    }
}

static bool pair_pieces(const SpaceEnd ends[END_COUNT], const PieceList lists[END_COUNT], double noise,
                        Random *random, SpacePairing *pairing) {
    const End fewer = lists[END_FROM].count < lists[END_TO].count ? END_FROM : END_TO;
    const size_t rows = lists[fewer].count;
    const size_t columns = lists[!fewer].count;
    *pairing = (SpacePairing){calloc(columns + 1, sizeof(SpacePair)), columns};
    double *efforts = calloc(rows * columns + 1, sizeof *efforts);
    size_t *row_of = calloc(columns + 1, sizeof *row_of);
    bool paired = pairing->pairs && efforts && row_of;
    for (size_t i = 0; paired && i < rows * columns; i++) {
        SpacePair pair = {0};
        pair.pieces[fewer] = lists[fewer].items[i / columns];
        pair.pieces[!fewer] = lists[!fewer].items[i % columns];
        efforts[i] = space_pair_aim(ends, &pair) + noise * random_unit(random);
    }
    paired = paired && assignment_solve(efforts, rows, columns, row_of);
    if (paired) {
        place_surplus(efforts, rows, columns, row_of);
        for (size_t column = 0; column < columns; column++) {
            pairing->pairs[column].pieces[fewer] = lists[fewer].items[row_of[column]];
            pairing->pairs[column].pieces[!fewer] = lists[!fewer].items[column];
        }
    }
    free(efforts);
    free(row_of);
    return paired;
}

bool space_pairing_guess(const SpaceEnd ends[END_COUNT], const size_t cuts[END_COUNT], double noise,
                         Random *random, SpacePairing *pairing) {
    const PieceList lists[END_COUNT] = {cut_into_pieces(&ends[END_FROM], cuts[END_FROM]),
                                        cut_into_pieces(&ends[END_TO], cuts[END_TO])};
    *pairing = (SpacePairing){0};
    const bool paired =
        lists[END_FROM].items && lists[END_TO].items && pair_pieces(ends, lists, noise, random, pairing);
    free(lists[END_FROM].items);
    free(lists[END_TO].items);
    return paired;
}
