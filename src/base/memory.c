#include "base/memory.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { BLOCK_BYTES = 32 * 1024, FIRST_CAPACITY = 16 };

struct ArenaBlock {
    ArenaBlock *next;
    size_t used;
    size_t capacity;
    alignas(max_align_t) unsigned char bytes[];
};

struct ArenaCleanup {
    ArenaCleanup *next;
    void (*release)(void *object);
    void *object;
};

static ArenaBlock *add_block(Arena *arena, size_t bytes) {
    const size_t capacity = bytes > BLOCK_BYTES ? bytes : BLOCK_BYTES;
    ArenaBlock *block = calloc(1, sizeof(ArenaBlock) + capacity);
    if (block) {
        block->capacity = capacity;
        block->next = arena->blocks;
        arena->blocks = block;
    }
    return block;
}

void *arena_allocate(Arena *arena, size_t count, size_t item_size) {
    const size_t alignment = alignof(max_align_t);
    if (item_size && count > SIZE_MAX / 2 / item_size) {
        return NULL;
    }
    const size_t bytes = (count * item_size + alignment - 1) / alignment * alignment;
    ArenaBlock *block = arena->blocks;
    if (!block || block->capacity - block->used < bytes) {
        block = add_block(arena, bytes);
    }
    if (!block) {
        return NULL;
    }
    block->used += bytes;
    return block->bytes + block->used - bytes;
}

char *arena_copy_text(Arena *arena, const char *text, size_t length) {
    char *copy = ARENA_NEW(arena, char, length + 1);
    if (copy && length) {
        memcpy(copy, text, length);
    }
    return copy;
}

bool arena_adopt(Arena *arena, void (*release)(void *object), void *object) {
    ArenaCleanup *cleanup = ARENA_NEW(arena, ArenaCleanup, 1);
    if (!cleanup) {
        release(object);
        return false;
    }
    *cleanup = (ArenaCleanup){arena->cleanups, release, object};
    arena->cleanups = cleanup;
    return true;
}

void arena_free(Arena *arena) {
    for (const ArenaCleanup *cleanup = arena->cleanups; cleanup; cleanup = cleanup->next) {
        cleanup->release(cleanup->object);
    }
    for (ArenaBlock *block = arena->blocks; block;) {
        ArenaBlock *next = block->next;
        free(block);
        block = next;
    }
    *arena = (Arena){0};
}

void *array_reserve(void *items, size_t *capacity, size_t needed, size_t item_size) {
    if (items && needed <= *capacity) {
        return items;
    }
    if (needed > SIZE_MAX / 4 / item_size) {
        return NULL;
    }
    size_t grown = *capacity ? *capacity * 2 : FIRST_CAPACITY;
    if (grown < needed) {
        grown = needed;
    }
    void *moved = realloc(items, grown * item_size);
    if (moved) {
        *capacity = grown;
    }
    return moved;
}

void *scattered_allocate(size_t count, size_t item_size) {
    char *memory = calloc(count, item_size);
#ifdef MADV_HUGEPAGE
    const size_t huge_page = 2 << 20;
    const size_t lead = (huge_page - (uintptr_t)memory % huge_page) % huge_page;
    if (memory && count * item_size >= lead + huge_page) {
        (void)madvise(memory + lead, (count * item_size - lead) / huge_page * huge_page,
                      MADV_HUGEPAGE); // only a hint
    }
#endif
    return memory;
}
