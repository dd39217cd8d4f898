/* Asking for a scene's layout and for an inspection, and reading their JSON. A `path` is a JSON Pointer into
 * it. */
#pragma once

#include "support/outline.h"

const char *layout_of(const FrostfernScene *scene, double time);
const char *inspection_of(const FrostfernScene *scene, double time, const char *pointer);

/* These end the test where there is no such value. */
double number_in(const char *json, const char *path);
Vec2 point_in(const char *json, const char *path);
Affine affine_in(const char *json, const char *path);
Box box_in(const char *json, const char *path);
const char *string_in(const char *json, const char *path);

bool json_has(const char *json, const char *path);

/* The most by which any of their numbers differ. */
double affine_gap(Affine p, Affine q);
double box_gap(Box a, Box b);

/* From the view to the picture's pixels. */
Affine view_to_pixels(Picture picture);

#define EXPECT_JSON(json, path, wanted) EXPECT_CONTAINS(format("<%s>", json_part(json, path)), "<" wanted ">")
