// A map as a frame: where it carries a box. These move that frame by its handles, in the system's coordinates.
/** @import {Affine, Box, Point} from "../base/types.js" */
import {
    about,
    add,
    angleBetween,
    apply,
    applyLinear,
    compose,
    CORNERS,
    cornersOf,
    decompose,
    DEGREES,
    distance,
    dot,
    norm,
    pointIn,
    rotation,
    scaling,
    sizeOf,
    subtract,
    times,
    translation,
} from "../base/affine.js";

/**
 * @typedef {object} Grip
 * @property {Affine} map as it was when the drag began
 * @property {Box} box
 * @property {Point[]} landmarks to snap to
 * @property {number} reach of snapping; 0 for none
 */

const ROUND_SCALES = [1 / 5, 1 / 4, 1 / 3, 1 / 2, 2 / 3, Math.SQRT1_2, 3 / 4];
const ROUND_DEGREES = 15;

/**
 * The box's corners, middles and center, and the corners of the other frames.
 * @param {Box} box
 * @param {Affine[]} others
 */
export function landmarksOf(box, others) {
    const own = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => pointIn(box, [x, y])));
    return [...own, ...others.flatMap((map) => cornersOf(map, box))];
}

/**
 * @template T
 * @param {T[]} candidates
 * @param {(candidate: T) => number} gap
 * @param {number} reach
 */
function nearest(candidates, gap, reach) {
    return candidates.filter((candidate) => gap(candidate) < reach).sort((a, b) => gap(a) - gap(b))[0];
}

/**
 * @param {Point} offset
 * @param {Point[]} directions
 * @param {number} reach
 */
function alongOneOf(offset, directions, reach) {
    const projections = directions
        .filter((way) => dot(way, way) > 0)
        .map((way) => times(way, dot(offset, way) / dot(way, way)));
    return nearest(projections, (projection) => distance(projection, offset), reach) ?? offset;
}

/**
 * @param {Grip} grip
 * @param {Point[]} points that move
 * @param {Point} offset
 * @returns {Point | undefined} the nearest offset that puts one of them on a landmark
 */
function ontoLandmark({ landmarks, reach }, points, offset) {
    const offsets = points.flatMap((point) => landmarks.map((landmark) => subtract(landmark, point)));
    return nearest(offsets, (candidate) => distance(candidate, offset), reach);
}

/** @type {(grip: Grip, offset: Point) => Affine} */
export function moved(grip, offset) {
    const points = [...cornersOf(grip.map, grip.box), apply(grip.map, pointIn(grip.box, [0, 0]))];
    const snapped =
        ontoLandmark(grip, points, offset) ??
        alongOneOf(
            offset,
            [
                [1, 0],
                [0, 1],
            ],
            grip.reach,
        );
    return compose(translation(snapped), grip.map);
}

/**
 * One side moves while the opposite one stays: a stretch, a shear, or past that side a mirroring.
 * @type {(grip: Grip, offset: Point, side: Point) => Affine}
 */
export function stretched(grip, offset, side) {
    const { map, box } = grip;
    const axes = [applyLinear(map, [1, 0]), applyLinear(map, [0, 1])];
    const [dx, dy] =
        ontoLandmark(grip, [apply(map, pointIn(box, side))], offset) ?? alongOneOf(offset, axes, grip.reach);
    // A point moves by the share of the way that it lies from the opposite side: u x + v y + w.
    const [u, v] = [side[0] / sizeOf(box)[0], side[1] / sizeOf(box)[1]];
    const w = -dot([u, v], pointIn(box, times(side, -1)));
    return [
        map[0] + dx * u,
        map[1] + dx * v,
        map[2] + dy * u,
        map[3] + dy * v,
        map[4] + dx * w,
        map[5] + dy * w,
    ];
}

/**
 * Keeps its shape, and the opposite corner.
 * @type {(grip: Grip, offset: Point, corner: Point) => Affine}
 */
export function scaled({ map, box, reach }, offset, corner) {
    const fixed = apply(map, pointIn(box, times(corner, -1)));
    const diagonal = subtract(apply(map, pointIn(box, corner)), fixed);
    const length = Math.hypot(...diagonal);
    const factor = length > 0 ? 1 + dot(offset, diagonal) / length ** 2 : 1;
    const round = nearest(
        ROUND_SCALES.map((scale) => scale / norm(map)),
        (each) => Math.abs(each - factor) * length,
        reach,
    );
    return compose(about(scaling(round ?? factor), fixed), map);
}

/**
 * About its center.
 * @type {(grip: Grip, offset: Point, handle: Point) => Affine} the handle is where it was gripped
 */
export function turned({ map, box, reach }, offset, handle) {
    const center = apply(map, pointIn(box, [0, 0]));
    const arm = subtract(handle, center);
    const angle = angleBetween(arm, add(arm, offset));
    const before = decompose(map).rotation;
    const round = (Math.round((before + angle * DEGREES) / ROUND_DEGREES) * ROUND_DEGREES - before) / DEGREES;
    const snaps = Math.abs(round - angle) < Math.min(reach / Math.hypot(...arm), ROUND_DEGREES / 4 / DEGREES);
    return compose(about(rotation(snaps ? round : angle), center), map);
}

/**
 * Within its own frame.
 * @type {(map: Affine, box: Box, axis: number) => Affine}
 */
export function mirrored(map, box, axis) {
    return compose(map, about(axis ? scaling(1, -1) : scaling(-1, 1), pointIn(box, [0, 0])));
}

/**
 * A small copy in the corner of the box that is farthest from all frames.
 * @type {(box: Box, others: Affine[]) => Affine}
 */
export function freshMap(box, others) {
    const centers = others.map((map) => apply(map, pointIn(box, [0, 0])));
    const room = (/** @type {Point} */ corner) =>
        Math.min(...centers.map((center) => distance(center, pointIn(box, corner))));
    return about(scaling(0.3), pointIn(box, CORNERS.toSorted((p, q) => room(q) - room(p))[0]));
}

/**
 * How far a point is from a parallelogram, which may be flat; 0 inside it.
 * @param {Point[]} corners
 * @param {Point} point
 */
export function distanceFromFrame(corners, point) {
    const edges = corners.map((from, index) => {
        const [edge, toPoint] = [
            subtract(corners[(index + 1) % corners.length], from),
            subtract(point, from),
        ];
        const share = Math.max(0, Math.min(dot(toPoint, edge) / (dot(edge, edge) || 1), 1));
        return {
            side: Math.sign(edge[0] * toPoint[1] - edge[1] * toPoint[0]),
            gap: distance(toPoint, times(edge, share)),
        };
    });
    return edges.every(({ side }) => side !== 0 && side === edges[0].side)
        ? 0
        : Math.min(...edges.map(({ gap }) => gap));
}
