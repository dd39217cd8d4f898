#include "paint/die_art.h"

/* Where a face spans -1 to 1. */
static const double ROUNDING = 0.2, PIP_PITCH = 0.5, PIP_RADIUS = 0.185;
/* How far a face that is turned away, and an edge, take on the color of the pips. */
static const double SHADING = 0.3, EDGE_SHADING = 0.27;
/* How much the light comes from above and from the left. */
static const double LIGHT_SLANT = 0.2;
/* A cube that shows three faces is drawn this much smaller, so that it takes no more room. */
static const double SHRINKAGE = 0.3;

typedef struct Direction {
    double x, y, z;
} Direction;

/* The degrees by which the cube is turned about the vertical (x) and then tipped (y) to show each face.
 * Opposite faces add up to 7. Before the first roll, it stands on a corner. */
static const Vec2 ATTITUDES[CUBE_FACES + 1] = {{-45, 35}, {0, 0},  {-90, 0}, {0, 90},
                                               {0, -90},  {90, 0}, {180, 0}};

/* One bit for each place of three rows of three. */
static const unsigned PIPS[CUBE_FACES + 1] = {0, 0x010, 0x101, 0x111, 0x145, 0x155, 0x16d};

static Direction swung(Direction d, double degrees) {
    const Vec2 turned = affine_apply(affine_rotation(radians(degrees)), (Vec2){d.z, d.x});
    return (Direction){turned.y, d.y, turned.x};
}

static Direction tipped(Direction d, double degrees) {
    const Vec2 turned = affine_apply(affine_rotation(radians(degrees)), (Vec2){d.y, d.z});
    return (Direction){d.x, turned.x, turned.y};
}

/* A direction that is given as seen with that face in front, as it is seen in this attitude. */
static Direction seen(Direction d, int face, Vec2 attitude) {
    return tipped(swung(tipped(d, -ATTITUDES[face].y), attitude.x - ATTITUDES[face].x), attitude.y);
}

/* From the face's own plane to the diagram. Its determinant is how squarely it is seen, and negative from
 * behind. */
static Affine face_placement(int face, Vec2 attitude) {
    const Direction right = seen((Direction){1, 0, 0}, face, attitude);
    const Direction up = seen((Direction){0, 1, 0}, face, attitude);
    const Direction out = seen((Direction){0, 0, 1}, face, attitude);
    return (Affine){right.x, up.x, right.y, up.y, out.x, out.y};
}

static void draw_square(const Diagram *diagram, Affine placement, double half, Ink ink) {
    Vec2 corners[] = {{-half, -half}, {half, -half}, {half, half}, {-half, half}};
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        corners[i] = affine_apply(placement, corners[i]);
    }
    diagram_polygon(diagram, corners, COUNT_OF(corners), true, ink);
}

static void draw_face(const Diagram *diagram, const DiePose *pose, int face, Affine placement) {
    const double facing = affine_determinant(placement);
    const Diagram plane = {diagram->canvas, affine_compose(diagram->to_pixels, placement)};
    const Color color =
        color_mix(pose->body, pose->pips,
                  SHADING * larger(1 - facing + LIGHT_SLANT * (placement.e - 2 * placement.f), 0));
    draw_square(&plane, AFFINE_IDENTITY, 1 - 1.5 * ROUNDING, (Ink){color, color, 2.2 * ROUNDING * facing});
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++) {
            if (PIPS[face] >> (3 * row + column) & 1) {
                diagram_disc(&plane, (Vec2){PIP_PITCH * (column - 1), PIP_PITCH * (row - 1)}, PIP_RADIUS,
                             (Ink){.fill = pose->pips});
            }
        }
    }
}

static void draw_cube(const Diagram *whole, const DiePose *pose, double eased) {
    const double edge_on = 0.02;
    const Vec2 spin = {pose->to ? 360 : 0, pose->to ? 360 : 0};
    const Vec2 attitude = vec_lerp(vec_sub(ATTITUDES[pose->from], spin), ATTITUDES[pose->to], eased);
    const double upright = smaller(pose->from ? 1 : eased, pose->to ? 1 - sqrt(4 * eased * (1 - eased)) : 0);
    const Diagram diagram = diagram_within(whole, (Vec2){0, 0}, 1 - SHRINKAGE * (1 - upright));
    const Color edge = color_mix(pose->body, pose->pips, EDGE_SHADING);
    const Affine inset = affine_scaling(1 - ROUNDING, 1 - ROUNDING);
    for (int face = 1; face <= CUBE_FACES; face++) {
        if (affine_determinant(face_placement(face, attitude)) > edge_on) {
            draw_square(&diagram, affine_compose(inset, face_placement(face, attitude)), 1,
                        (Ink){edge, edge, 2 * ROUNDING});
        }
    }
    for (int face = 1; face <= CUBE_FACES; face++) {
        Affine placement = face_placement(face, attitude);
        placement.e *= 1 - ROUNDING / 4;
        placement.f *= 1 - ROUNDING / 4;
        if (affine_determinant(placement) > edge_on) {
            draw_face(&diagram, pose, face, placement);
        }
    }
}

static void draw_top(const Diagram *diagram, const DiePose *pose, double eased) {
    const double angle = 2 * PI / pose->faces;
    Polyline outline = {0};
    for (int i = 0; i < pose->faces; i++) {
        polyline_add(&outline, affine_apply(diagram->to_pixels,
                                            vec_polar(1.08, angle * (i + 0.5) - PI / 2 - 2 * PI * eased)));
    }
    outline_draw(diagram->canvas, &outline, true, &(Ink){.fill = pose->body});
    polyline_free(&outline);
    if (pose->to && pose->rolled == 1) {
        diagram_write(diagram, digits_of(pose->to, 0, "").text, (Vec2){0, 0}, 1.4, ALIGN_CENTER, pose->pips);
    }
}

void die_draw(const Diagram *diagram, const DiePose *pose) {
    const double left = 1 - pose->rolled;
    const double eased = smoothstep(0, 1, 1 - left * sqrt(left)); // thrown quickly, it comes to rest slowly
    (pose->faces > CUBE_FACES ? draw_top : draw_cube)(diagram, pose, eased);
}
