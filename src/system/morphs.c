#include "system/morphs.h"

#include "base/parallel.h"
#include "property/reuse.h"
#include "property/types.h"
#include "system/digest.h"
#include "system/kind.h"

#include <stdlib.h>

typedef struct Planning {
    MorphRequest request;
    Resource *resource; /* NULL where no morph is needed */
    bool plans;         /* rather than finding it planned, or leaving it to an earlier key */
} Planning;

static bool read_variant(Reader *reader, const Property *property, const Node *node, Track *track) {
    return whole_type.read(reader, property, node, track);
}

const ValueType variant_type = {"whole number", true, false, read_variant};

static const Track *value_keyed_at(const Track *track, double time) {
    for (size_t i = 0; track->kind == TRACK_KEYS && i < track->count; i++) {
        if (fabs(track->keys[i].time - time) < 1e-6) {
            return &track->keys[i].value;
        }
    }
    return NULL;
}

static bool check_keyed_by_morph(Reader *reader, const Track *systems, const char *name, const Track *track) {
    for (size_t i = 0; track->kind == TRACK_KEYS && i < track->count; i++) {
        const Key *key = &track->keys[i];
        if (!value_keyed_at(systems, key->time) || key->value.kind == TRACK_KEYS) {
            return FAIL(reader->report, key->value.place, "%s: no morph of `system` ends at %gs", name,
                        key->time);
        }
    }
    return true;
}

static bool check_keys(Reader *reader, const Track *systems, MorphKeys keys) {
    for (size_t i = 0; systems->kind == TRACK_KEYS && i < systems->count; i++) {
        if (systems->keys[i].value.kind != TRACK_VALUE) {
            return FAIL(reader->report, systems->keys[i].value.place,
                        "system: a key holds one system, not more keys");
        }
    }
    return check_keyed_by_morph(reader, systems, "pairs", keys.pairs) &&
           check_keyed_by_morph(reader, systems, "variant", keys.variant);
}

static bool set_up(Reader *reader, const Key keys[END_COUNT], MorphKeys given, MorphRequest *request) {
    const double arrival = keys[END_TO].time;
    const Track *variant =
        given.variant->kind == TRACK_KEYS ? value_keyed_at(given.variant, arrival) : given.variant;
    request->time = (keys[END_FROM].time + arrival) / 2;
    request->pairs = given.pairs->kind == TRACK_LIST ? given.pairs : value_keyed_at(given.pairs, arrival);
    request->variant = variant ? (int)variant->value.number - 1 : 0;
    for (End end = END_FROM; end < END_COUNT; end++) {
        request->systems[end] = keys[end].value.value.system;
        if (!system_at(request->systems[end], request->time, &request->figures[end], reader->report)) {
            return false;
        }
    }
    const SystemKind *from = request->systems[END_FROM]->kind;
    const SystemKind *to = request->systems[END_TO]->kind;
    return (to->rank > from->rank ? to : from)->set_up_morph(reader, request);
}

static Digest key_of(const MorphRequest *request) {
    const Digester digester = digest_begin("morph");
    digest_text(digester, request->planner->description);
    digest_number(digester, request->method);
    digest_number(digester, request->variant);
    DIGEST_VALUE(digester, request->extras);
    digest_figure(digester, &request->figures[END_FROM]);
    digest_figure(digester, &request->figures[END_TO]);
    for (size_t i = 0; i < request->links.count; i++) {
        DIGEST_VALUE(digester, request->links.items[i]);
    }
    return digest_end(digester);
}

static bool find_resource(Reader *reader, Planning *plannings, size_t index) {
    Planning *planning = &plannings[index];
    if (!planning->request.planner) {
        return true;
    }
    planning->resource = reader_resource(reader, key_of(&planning->request));
    planning->plans = planning->resource && !planning->resource->value;
    for (size_t i = 0; i < index; i++) {
        planning->plans &= plannings[i].resource != planning->resource;
    }
    return planning->resource != NULL;
}

/* A search that is stopped ends with the best so far, which must not be kept. */
static void plan_one(void *context, size_t index) {
    const Planning *planning = (const Planning *)context + index;
    const MorphRequest *request = &planning->request;
    if (planning->plans && !is_stopped(request->stop)) {
        const PlannedMorph *planned = request->planner->plan_morph(request, &planning->resource->arena);
        planning->resource->value = is_stopped(request->stop) ? NULL : planned;
    }
}

const PlannedMorph *const *morphs_plan(Reader *reader, const Track *systems, MorphKeys keys) {
    const size_t count = systems_count(systems);
    const PlannedMorph **morphs = ARENA_NEW(reader->arena, const PlannedMorph *, count);
    Planning *plannings = calloc(count, sizeof *plannings);
    bool planned =
        ((morphs && plannings) || fail_no_memory(reader->report)) && check_keys(reader, systems, keys);
    for (size_t i = 1; i < count && planned; i++) {
        plannings[i].request = (MorphRequest){.method = keys.method, .stop = reader->report->stop};
        planned = set_up(reader, &systems->keys[i - 1], keys, &plannings[i].request) &&
                  find_resource(reader, plannings, i);
    }
    if (planned) {
        parallel_for(reader->threads, count, plan_one, plannings);
    }
    for (size_t i = 1; i < count && plannings; i++) {
        if (planned && plannings[i].resource) {
            morphs[i] = plannings[i].resource->value;
            planned = morphs[i] || fail_no_memory(reader->report);
        }
        ifs_free(&plannings[i].request.figures[END_FROM].ifs);
        ifs_free(&plannings[i].request.figures[END_TO].ifs);
    }
    free(plannings);
    return planned ? morphs : NULL;
}
