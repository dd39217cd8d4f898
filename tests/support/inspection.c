#include "support/inspection.h"

#include <json-c/json.h>

static const char *keep(FrostfernStatus status, char *json) {
    if (status != FROSTFERN_OK) {
        give_up(take_messages(), __FILE__, __LINE__);
    }
    const char *kept = format("%s", json);
    frostfern_text_free(json);
    return kept;
}

const char *layout_of(const FrostfernScene *scene, double time) {
    char *json = NULL;
    const FrostfernStatus status = frostfern_scene_layout(scene, settings_with(""), time, &json);
    return keep(status, json);
}

const char *inspection_of(const FrostfernScene *scene, double time, const char *pointer) {
    char *json = NULL;
    const FrostfernStatus status = frostfern_scene_inspect(scene, settings_with(""), time, pointer, &json);
    return keep(status, json);
}

bool json_has(const char *json, const char *path) {
    return json_part(json, path)[0] != '\0';
}

static void read_numbers(const char *json, const char *path, double *numbers, size_t count) {
    const char *part = json_part(json, path);
    const char *at = part + (*part == '[');
    for (size_t i = 0; i < count; i++) {
        char *end = NULL;
        numbers[i] = g_ascii_strtod(at, &end);
        if (end == at || (*end == ',') != (i + 1 < count)) {
            give_up(format("expected %zu numbers at %s, found \"%s\"", count, path, part), __FILE__,
                    __LINE__);
        }
        at = end + 1;
    }
}

double number_in(const char *json, const char *path) {
    double number = 0;
    read_numbers(json, path, &number, 1);
    return number;
}

Vec2 point_in(const char *json, const char *path) {
    double n[2];
    read_numbers(json, path, n, COUNT_OF(n));
    return (Vec2){n[0], n[1]};
}

Affine affine_in(const char *json, const char *path) {
    double n[6];
    read_numbers(json, path, n, COUNT_OF(n));
    return (Affine){n[0], n[1], n[2], n[3], n[4], n[5]};
}

Box box_in(const char *json, const char *path) {
    double n[4];
    read_numbers(json, path, n, COUNT_OF(n));
    return (Box){{n[0], n[1]}, {n[2], n[3]}};
}

const char *string_in(const char *json, const char *path) {
    json_object *top = json_tokener_parse(json);
    json_object *part = NULL;
    REQUIRE(top && json_pointer_get(top, path, &part) == 0);
    const char *string = format("%s", json_object_get_string(part));
    json_object_put(top);
    return string;
}

double affine_gap(Affine p, Affine q) {
    return larger(box_gap((Box){{p.a, p.b}, {p.c, p.d}}, (Box){{q.a, q.b}, {q.c, q.d}}),
                  larger(fabs(p.e - q.e), fabs(p.f - q.f)));
}

double box_gap(Box a, Box b) {
    return larger(larger(fabs(a.min.x - b.min.x), fabs(a.min.y - b.min.y)),
                  larger(fabs(a.max.x - b.max.x), fabs(a.max.y - b.max.y)));
}

Affine view_to_pixels(Picture picture) {
    const double unit = smaller(picture.width, picture.height) / 2;
    return (Affine){unit, 0, 0, -unit, picture.width / 2.0, picture.height / 2.0};
}
