#include "fractal/cantor.h"

void cantor_split(CantorPiece piece, CantorPiece parts[2]) {
    const Box box = piece.box;
    const double kept = box_size(box).x * (1 - smaller(piece.depth, 1) / 3) / 2;
    const double middle = box_center(box).y;
    parts[0] = (CantorPiece){{box.min, {box.min.x + kept, middle}}, piece.depth - 1};
    parts[1] = (CantorPiece){{{box.max.x - kept, middle}, box.max}, piece.depth - 1};
}

double cantor_length(double depth) {
    return pow(2.0 / 3, floor(depth)) * (1 - (depth - floor(depth)) / 3);
}

double cantor_total(double depth, double x) {
    CantorPiece piece = cantor_whole(depth);
    while (piece.depth > 0) {
        CantorPiece parts[2];
        cantor_split(piece, parts);
        piece = parts[x >= parts[1].box.min.x];
    }
    return lerp(piece.box.min.y, piece.box.max.y, clamp((x - piece.box.min.x) / box_size(piece.box).x, 0, 1));
}
