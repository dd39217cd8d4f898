#include "fractal/settling.h"

#include "base/random.h"

enum { WORDS_KEPT = 16, TRIAL_RUNS = 64 };

/* The largest words of one length, largest first. */
typedef struct Leaders {
    Affine words[WORDS_KEPT + 1];
    int count;
} Leaders;

static void offer_word(Leaders *leaders, Affine word) {
    const double norm = affine_norm(word);
    int at = leaders->count;
    for (; at > 0 && affine_norm(leaders->words[at - 1]) < norm; at--) {
        leaders->words[at] = leaders->words[at - 1];
    }
    leaders->words[at] = word;
    leaders->count += leaders->count < WORDS_KEPT;
}

/* Only the largest words are followed, so it may fall a little short. */
int ifs_rounds_to_shrink(Ifs ifs, double share, int most) {
    Leaders leaders = {{AFFINE_IDENTITY}, 1};
    int rounds = 0;
    for (; rounds < most && leaders.count && affine_norm(leaders.words[0]) > share; rounds++) {
        Leaders next = {0};
        for (int i = 0; i < leaders.count; i++) {
            for (size_t map = 0; map < ifs.count; map++) {
                if (ifs.maps[map].weight > 0) {
                    offer_word(&next, affine_compose(ifs.maps[map].affine, leaders.words[i]));
                }
            }
        }
        leaders = next;
    }
    return rounds;
}

int ifs_steps_to_meet(Ifs ifs, double share, int most) {
    int longest = 0;
    for (uint64_t run = 0; run < TRIAL_RUNS; run++) {
        Random dice = random_stream(0, run);
        Affine word = AFFINE_IDENTITY;
        int steps = 0;
        for (; steps < most && affine_norm(word) > share; steps++) {
            word = affine_compose(ifs.maps[ifs_choose(ifs, random_unit(&dice))].affine, word);
        }
        longest = max_int(steps, longest);
    }
    return longest;
}
