#include "fractal/space_search.h"

#include "fractal/space_joining.h"
#include "fractal/space_preview.h"

#include <stdlib.h>
#include <string.h>

enum {
    FRAMES = 6,
    GUESSES = 48,
    CHANGES = 160,
    MOST_CUT_PIECES = 64,
    MOST_GUESSED_PIECES = 256,
    MOST_JOINED_PIECES = 400
};

/* Beyond this many pairs, fewer trials are made. */
static const double EASY_COUNT = 24;

/* Beside a pairing's effort. The first two are for the square of the log of a frame's body over what is
 * expected. */
static const double THINNING_COST = 12, SWELLING_COST = 4, BREAKING_COST = 3, SWELL_COST = 1;

/* For gaps beyond those of the ends, as shares of the size. */
static const double GAP_COST = 3;

static const double MOST_SWELL = 0.5;

/* In the units of `Contacts`. */
static const double SEARCHING_WORK = 3e6, JOINING_WORK = 3e6;

typedef struct Search {
    const SpaceEnd *ends;
    SpaceLooks looks[END_COUNT];
    SpacePairing *best;
    double least;
    Random random;
    SpacePreview preview;
    bool minds_gaps;
    Slack slack;
    Contacts contacts;
} Search;

static bool look_at(Search *search, const SpacePairing *pairing, double progress, SpaceSystem room,
                    SpaceLooks *looks) {
    space_pairing_at(pairing, search->ends, progress, room);
    const bool converges = space_preview_sample(&search->preview, room);
    *looks = converges ? space_preview_looks(&search->preview) : (SpaceLooks){1, 0};
    return converges;
}

static double frame_cost(Search *search, const SpacePairing *pairing, double progress, SpaceSystem room) {
    SpaceLooks looks;
    if (!look_at(search, pairing, progress, room, &looks)) {
        return INFINITY;
    }
    const SpaceLooks *ends = search->looks;
    const double excess = log(looks.body) - lerp(log(ends[END_FROM].body), log(ends[END_TO].body), progress);
    double gaps = 0;
    if (search->minds_gaps) {
        space_system_contacts(room, &search->contacts, QUICK_CARE);
        gaps = slack_excess(search->slack, progress, &search->contacts);
    }
    return (excess < 0 ? THINNING_COST : SWELLING_COST) * excess * excess + GAP_COST * gaps +
           BREAKING_COST * larger(lerp(ends[END_FROM].whole, ends[END_TO].whole, progress) - looks.whole, 0);
}

/* Takes over the pairs. */
static bool keep_if_best(Search *search, SpacePairing tried) {
    SpaceSystem room;
    const bool made = space_system_create(&room, tried.count);
    double cost =
        made ? space_pairing_settle(search->ends, &tried) + SWELL_COST * tried.swell * tried.swell : INFINITY;
    for (int i = 0; i < FRAMES && cost < search->least; i++) {
        cost += frame_cost(search, &tried, (i + 0.5) / FRAMES, room) / FRAMES;
    }
    space_system_free(&room);
    if (cost < search->least) {
        search->least = cost;
        free(search->best->pairs);
        *search->best = tried;
    } else {
        free(tried.pairs);
    }
    return made;
}

static bool copy_best(const Search *search, SpacePairing *copy) {
    *copy = *search->best;
    copy->pairs = malloc(copy->count * sizeof *copy->pairs);
    if (copy->pairs) {
        memcpy(copy->pairs, search->best->pairs, copy->count * sizeof *copy->pairs);
    }
    return copy->pairs != NULL;
}

/* The system with fewer maps is cut until it has about as many pieces, or less far. The first guess is the
 * plain one. */
static bool try_guess(Search *search, bool first) {
    const size_t counts[END_COUNT] = {search->ends[END_FROM].ifs.count, search->ends[END_TO].ifs.count};
    Random *random = &search->random;
    size_t cuts[END_COUNT] = {0, 0};
    for (End end = END_FROM; end < END_COUNT && !first; end++) {
        const double gain = larger((double)counts[end] - 1, 1);
        const double wanted = larger((double)counts[!end] - (double)counts[end], 0) / gain + 2;
        const double allowed =
            (larger((double)counts[!end], MOST_CUT_PIECES) - (double)counts[end]) / gain + 1;
        cuts[end] = (size_t)(random_unit(random) * clamp(allowed, 0, wanted));
    }
    SpacePairing guess;
    if (!space_pairing_guess(search->ends, cuts, first ? 0 : pow(random_unit(random), 2), random, &guess)) {
        free(guess.pairs);
        return false;
    }
    guess.swell = first ? 0 : (random_unit(random) - 0.4) * MOST_SWELL;
    return keep_if_best(search, guess);
}

static bool try_change(Search *search, bool keeps_pairs) {
    Random *random = &search->random;
    SpacePairing changed;
    if (!copy_best(search, &changed)) {
        return false;
    }
    if (keeps_pairs || random_unit(random) < 0.25) {
        changed.swell =
            clamp(changed.swell + (random_unit(random) - 0.5) * MOST_SWELL / 2, -MOST_SWELL, MOST_SWELL);
    } else {
        SpaceAddress *first = &changed.pairs[random_below(random, changed.count)].pieces[END_TO];
        SpaceAddress *second = &changed.pairs[random_below(random, changed.count)].pieces[END_TO];
        const SpaceAddress swapped = *first;
        *first = *second;
        *second = swapped;
    }
    return keep_if_best(search, changed);
}

static bool all_shrink(SpaceSystem system) {
    bool shrink = true;
    for (size_t i = 0; i < system.ifs.count; i++) {
        shrink &= system.ifs.maps[i].weight == 0 || affine3_norm(space_map_affine3(&system.maps[i])) < 1;
    }
    return shrink;
}

static bool begin(Search *search) {
    SpaceSystem room;
    SpacePairing given;
    const size_t count = search->best->count;
    search->minds_gaps = count <= MOST_JOINED_PIECES;
    // A guess cuts a system until it has at most twice the pieces that it aims for.
    const size_t most_pairs = 2 * (count > MOST_CUT_PIECES ? count : MOST_CUT_PIECES);
    const bool made = space_system_create(&room, count) &&
                      (!search->minds_gaps || space_contacts_create(&search->contacts, most_pairs));
    for (End end = END_FROM; end < END_COUNT && made; end++) {
        look_at(search, search->best, end, room, &search->looks[end]);
        search->minds_gaps = search->minds_gaps && all_shrink(room);
        if (search->minds_gaps) {
            space_system_contacts(room, &search->contacts, SLACK_CARE);
            search->slack.gaps[end] = contacts_widest_gap(&search->contacts);
        }
    }
    search->minds_gaps = search->minds_gaps && slack_is_tight(search->slack);
    space_system_free(&room);
    return made && copy_best(search, &given) && keep_if_best(search, given);
}

/* Until that share of the work is spent. */
static bool may_go_on(const Search *search, const SpaceChoices *choices, double share) {
    return search->contacts.work < share * SEARCHING_WORK && !is_stopped(choices->stop);
}

bool space_pairing_search(const SpaceEnd ends[END_COUNT], const SpaceChoices *choices,
                          SpacePairing *pairing) {
    Search *search = malloc(sizeof *search);
    if (!search) {
        return false;
    }
    *search = (Search){ends, .best = pairing, .least = INFINITY, .random = {1 + (uint64_t)choices->variant}};
    const bool keeps_pairs = choices->links.count > 0;
    const double patience = choices->variant || keeps_pairs ? 0.125 : 1;
    const double ease = smaller(EASY_COUNT / (double)pairing->count, 1);
    const double guesses =
        keeps_pairs || pairing->count > MOST_GUESSED_PIECES ? 0 : GUESSES * patience * ease * ease;
    bool sound = begin(search);
    if (choices->variant && guesses > 0) {
        search->least = INFINITY; // or the maps in their order might win every time
    }
    for (int i = 0; i < guesses && sound && may_go_on(search, choices, 0.5); i++) {
        sound = try_guess(search, i == 0 && !choices->variant);
    }
    for (int i = 0; i < CHANGES * patience * ease && sound && may_go_on(search, choices, 1); i++) {
        sound = try_change(search, keeps_pairs);
    }
    if (sound && search->minds_gaps) {
        sound = space_joining_correct(
            ends, pairing,
            (Joining){search->slack, &search->contacts, JOINING_MOST_STEPS, JOINING_WORK, choices->stop});
    }
    contacts_free(&search->contacts);
    free(search);
    return sound;
}
