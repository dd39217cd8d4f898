#include "tools/placement.h"

#include "paint/stack.h"

void json_add_affine(Json object, const char *key, Affine m) {
    const double numbers[] = {m.a, m.b, m.c, m.d, m.e, m.f};
    json_add_row(object, key, numbers, COUNT_OF(numbers), JSON_EXACT);
}

void json_add_box(Json object, const char *key, Box box) {
    const double edges[] = {box.min.x, box.min.y, box.max.x, box.max.y};
    json_add_row(object, key, edges, COUNT_OF(edges), JSON_EXACT);
}

void json_add_placement(Json object, const Layer *layer, const Painter *outer) {
    const Painter painter = layer_painter(layer, outer);
    json_add_affine(object, "parent", layer_parent_to_pixels(layer, outer));
    json_add_affine(object, "matrix", painter_to_pixels(&painter));
}
