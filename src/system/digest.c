#include "system/digest.h"

void digest_figure(Digester digester, const Figure *figure) {
    DIGEST_VALUE(digester, figure->ifs.count);
    digest_bytes(digester, figure->ifs.maps, sizeof *figure->ifs.maps * figure->ifs.count);
    digest_number(digester, figure->extent.convergence);
    DIGEST_VALUE(digester, figure->extent.bounds);
}

static void digest_flame_map(Digester digester, const FlameMap *map) {
    const double numbers[] = {map->weight,  map->color, map->color_speed,
                              map->opacity, map->spins, (double)map->variation_count};
    DIGEST_VALUE(digester, map->pre);
    DIGEST_VALUE(digester, map->post);
    DIGEST_VALUE(digester, map->camera);
    DIGEST_VALUE(digester, numbers);
    for (size_t i = 0; i < map->variation_count; i++) {
        const Variation *variation = &map->variations[i];
        const double own[] = {variation->kind,      variation->weight, variation->flips_in,
                              variation->flips_out, variation->stage,  variation->fade};
        DIGEST_VALUE(digester, own);
        DIGEST_VALUE(digester, variation->parameters);
    }
}

void digest_flame(Digester digester, const Flame *flame) {
    const FlameView *view = &flame->view;
    const double numbers[] = {(double)flame->count, flame->has_final, view->center.x,
                              view->center.y,       view->size.x,     view->size.y,
                              view->rotation,       view->y_down,     view->area};
    DIGEST_VALUE(digester, numbers);
    for (size_t i = 0; i < flame->count; i++) {
        digest_flame_map(digester, &flame->maps[i]);
    }
    if (flame->has_final) {
        digest_flame_map(digester, &flame->final);
    }
    digest_bytes(digester, flame->xaos, sizeof *flame->xaos * flame->count * flame->count);
}
