#include "studio/cache.h"

typedef struct Entry {
    char *key;
    void *value;
    size_t bytes;
} Entry;

struct Cache {
    CacheRules rules;
    GMutex lock;
    GQueue entries; /* the most recently used first */
    size_t bytes;
};

Cache *cache_create(CacheRules rules) {
    Cache *cache = g_new0(Cache, 1);
    cache->rules = rules;
    g_mutex_init(&cache->lock);
    return cache;
}

static void drop_oldest(Cache *cache) {
    Entry *entry = g_queue_pop_tail(&cache->entries);
    cache->bytes -= entry->bytes;
    cache->rules.release(entry->value);
    g_free(entry->key);
    g_free(entry);
}

void cache_free(Cache *cache) {
    while (cache->entries.length) {
        drop_oldest(cache);
    }
    g_mutex_clear(&cache->lock);
    g_free(cache);
}

void *cache_get(Cache *cache, const char *key) {
    g_mutex_lock(&cache->lock);
    GList *link = cache->entries.head;
    while (link && !g_str_equal(((Entry *)link->data)->key, key)) {
        link = link->next;
    }
    if (link) {
        g_queue_unlink(&cache->entries, link);
        g_queue_push_head_link(&cache->entries, link);
    }
    void *value = link ? cache->rules.retain(((Entry *)link->data)->value) : NULL;
    g_mutex_unlock(&cache->lock);
    return value;
}

void cache_put(Cache *cache, const char *key, void *value, size_t bytes) {
    Entry *entry = g_new(Entry, 1);
    *entry = (Entry){g_strdup(key), cache->rules.retain(value), bytes};
    g_mutex_lock(&cache->lock);
    g_queue_push_head(&cache->entries, entry);
    cache->bytes += bytes;
    while (cache->entries.length > cache->rules.most_entries || cache->bytes > cache->rules.most_bytes) {
        drop_oldest(cache);
    }
    g_mutex_unlock(&cache->lock);
}
