#include "raster/words.h"

#include "base/memory.h"

#include <stdlib.h>

enum {
    MOST_ROUNDS = 20000,
    HUGE_SHARE = 8, /* huge words get this fraction of the budget, as their number is paid at every scale */
    WEIGHT_CLASSES = 512, /* quarter octaves below the heaviest word */
};

/* Each round splits the words within this factor of the largest, so that the open ones stay comparable. */
static const double ROUND_SPAN = 0.7;

typedef struct Cutter {
    Ifs ifs;
    const Cut *cut;
    double retention[IFS_MOST_MAPS];
    Words open;
    Words next;
    Words *done;
    bool failed;
} Cutter;

Word word_empty(Affine affine, double retention) {
    return (Word){affine, 1, affine_norm(affine), 0, retention, 0, -1};
}

void words_free(Words *words) {
    free(words->items);
    *words = (Words){0};
}

static void push(Cutter *cutter, Words *words, Word word) {
    Word *items = array_reserve(words->items, &words->capacity, words->count + 1, sizeof *items);
    if (items) {
        words->items = items;
        items[words->count++] = word;
    }
    cutter->failed |= !items;
}

static void split(Cutter *cutter, const Word *parent) {
    const Cut *cut = cutter->cut;
    for (size_t i = 0; i < cutter->ifs.count; i++) {
        const IfsMap *map = &cutter->ifs.maps[i];
        Word child = {.affine = affine_compose(parent->affine, map->affine),
                      .weight = parent->weight * map->weight};
        if (child.weight > 0 && box_image_overlaps(cut->bounds, child.affine, cut->window)) {
            child.size = affine_norm(child.affine);
            child.retention = parent->retention * cutter->retention[i];
            child.shade =
                parent->shade + (smaller(parent->retention, 1) - smaller(child.retention, 1)) * map->shade;
            child.address = random_stream(parent->address, i).state;
            child.outermost = parent->outermost < 0 ? (int)i : parent->outermost;
            push(cutter, child.size > cut->small_size ? &cutter->next : cutter->done, child);
        }
    }
}

/* The same address always draws the same lot, so that neighboring frames keep the same words. */
static double priority_of(const Word *word, bool by_lot) {
    Random random = {word->address};
    return by_lot ? word->weight / (1 - random_unit(&random)) : word->weight;
}

/* A priority that at most `keep` words exceed. */
static double cutoff_for(const Words *words, size_t keep, bool by_lot) {
    double highest = 0;
    for (size_t i = 0; i < words->count; i++) {
        highest = larger(priority_of(&words->items[i], by_lot), highest);
    }
    size_t members[WEIGHT_CLASSES] = {0};
    for (size_t i = 0; i < words->count; i++) {
        const double below = 4 * log2(highest / priority_of(&words->items[i], by_lot));
        members[(int)clamp(below, 0, WEIGHT_CLASSES - 1)]++;
    }
    int classes = 0;
    for (size_t kept = 0; classes < WEIGHT_CLASSES && kept + members[classes] <= keep; classes++) {
        kept += members[classes];
    }
    return highest * exp2(-classes / 4.0);
}

/* Priority sampling: the survivors take on the weight of those dropped, so density stays unbiased. */
static void sample_open(Cutter *cutter, size_t keep) {
    Words *open = &cutter->open;
    const double cutoff = cutoff_for(open, keep, true);
    size_t kept = 0;
    for (size_t i = 0; i < open->count; i++) {
        Word word = open->items[i];
        if (priority_of(&word, true) >= cutoff) {
            word.weight = larger(word.weight, cutoff);
            word.address = random_stream(word.address, UINT64_MAX).state;
            open->items[kept++] = word;
        }
    }
    open->count = kept;
}

static void close_lightest(Cutter *cutter, size_t keep) {
    Words *open = &cutter->open;
    const double cutoff = keep ? cutoff_for(open, keep, false) : INFINITY;
    size_t kept = 0;
    for (size_t i = 0; i < open->count; i++) {
        if (open->items[i].weight > cutoff) {
            open->items[kept++] = open->items[i];
        } else {
            push(cutter, cutter->done, open->items[i]);
        }
    }
    open->count = kept;
}

static void keep_to_budget(Cutter *cutter, double largest) {
    const Cut *cut = cutter->cut;
    if (largest > cut->huge_size) {
        if (cutter->open.count > cut->most / HUGE_SHARE) {
            sample_open(cutter, cut->most / HUGE_SHARE);
        }
        return;
    }
    const size_t room = cut->most > cutter->done->count ? cut->most - cutter->done->count : 0;
    const size_t affordable = room / cutter->ifs.count;
    if (cutter->open.count > affordable) {
        close_lightest(cutter, affordable / 2);
    }
}

static double largest_size(const Words *words) {
    double largest = 0;
    for (size_t i = 0; i < words->count; i++) {
        largest = larger(words->items[i].size, largest);
    }
    return largest;
}

/* Deep in a zoom the weights would otherwise underflow. */
static void rescale_weights(Cutter *cutter) {
    double heaviest = 0;
    for (size_t i = 0; i < cutter->open.count; i++) {
        heaviest = larger(cutter->open.items[i].weight, heaviest);
    }
    if (cutter->done->count == 0 && heaviest < 0x1p-100) {
        for (size_t i = 0; i < cutter->open.count; i++) {
            cutter->open.items[i].weight *= 0x1p100;
        }
    }
}

static void run_round(Cutter *cutter) {
    const Words spent = cutter->open;
    cutter->open = cutter->next;
    cutter->next = (Words){spent.items, 0, spent.capacity};
    const double largest = largest_size(&cutter->open);
    rescale_weights(cutter);
    keep_to_budget(cutter, largest);
    for (size_t i = 0; i < cutter->open.count; i++) {
        const Word *word = &cutter->open.items[i];
        if (word->size >= ROUND_SPAN * largest) {
            split(cutter, word);
        } else {
            push(cutter, &cutter->next, *word);
        }
    }
}

bool words_cut(Ifs ifs, const Cut *cut, Words *words) {
    Cutter cutter = {.ifs = ifs, .cut = cut, .done = words};
    for (size_t i = 0; i < ifs.count; i++) {
        cutter.retention[i] = ifs_shade_retention(ifs.maps[i].affine);
    }
    words->count = 0;
    split(&cutter, &cut->root);
    for (int round = 0; round < MOST_ROUNDS && cutter.next.count && !cutter.failed; round++) {
        run_round(&cutter);
    }
    for (size_t i = 0; i < cutter.next.count; i++) {
        push(&cutter, words, cutter.next.items[i]);
    }
    words_free(&cutter.open);
    words_free(&cutter.next);
    return !cutter.failed;
}
