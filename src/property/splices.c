#include "property/splices.h"

#include "property/lines.h"

#include <stdlib.h>

struct Splice {
    size_t start, end;
    size_t from, to; /* in the emitter's output */
};

Text *splice_at(Splices *splices, size_t start, size_t end) {
    Text *out = splices->emitter.out;
    Splice *items = array_reserve(splices->items, &splices->capacity, splices->count + 1, sizeof *items);
    if (items) {
        splices->items = items;
        items[splices->count++] = (Splice){start, end, out->length};
    }
    out->failed |= !items;
    return out;
}

void splice_split_lines(Splices *splices, size_t start, size_t end) {
    const Text *out = splice_at(splices, start, end);
    if (!out->failed) {
        Splice *last = &splices->items[splices->count - 1];
        last->from = line_end(text_string(out), last[-1].from);
    }
}

static int compare_sizes(size_t a, size_t b) {
    return (a > b) - (a < b);
}

static int compare_splices(const void *left, const void *right) {
    const Splice *a = left;
    const Splice *b = right;
    if (a->start != b->start) {
        return compare_sizes(a->start, b->start);
    }
    return a->end != b->end ? compare_sizes(a->end, b->end) : compare_sizes(a->from, b->from);
}

bool splices_apply(Splices *splices, Text *text) {
    const Text *out = splices->emitter.out;
    const char *source = splices->emitter.target->text;
    text->failed |= out->failed;
    for (size_t i = 0; i < splices->count; i++) {
        splices->items[i].to = i + 1 < splices->count ? splices->items[i + 1].from : out->length;
    }
    if (splices->count > 1) {
        qsort(splices->items, splices->count, sizeof(Splice), compare_splices);
    }
    size_t copied = 0;
    for (size_t i = 0; i < splices->count; i++) {
        const Splice *item = &splices->items[i];
        if (item->start < copied || item->end < item->start) {
            return false;
        }
        text_append_bytes(text, source + copied, item->start - copied);
        text_append_bytes(text, text_string(out) + item->from, item->to - item->from);
        copied = item->end;
    }
    text_append(text, source + copied);
    return true;
}

void splices_free(Splices *splices) {
    free(splices->items);
}

void splices_clear(Splices *splices) {
    splices->count = 0;
    splices->emitter.moved = NULL;
}
