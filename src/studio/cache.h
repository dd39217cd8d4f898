/* The most recently used of some costly values, by a key. For any number of threads. */
#pragma once

#include <glib.h>

typedef struct CacheRules {
    size_t most_entries;
    size_t most_bytes;
    void *(*retain)(void *value);
    void (*release)(void *value);
} CacheRules;

typedef struct Cache Cache;

Cache *cache_create(CacheRules rules);
void cache_free(Cache *cache);

/* The caller must release it. NULL where there is none. */
void *cache_get(Cache *cache, const char *key);

/* Retains the value. */
void cache_put(Cache *cache, const char *key, void *value, size_t bytes);
