/** @import {Affine, Box, Point} from "./types.js" */

export const DEGREES = 180 / Math.PI;

/** @type {(p: Point, q: Point) => Point} */
export const add = (p, q) => [p[0] + q[0], p[1] + q[1]];
/** @type {(p: Point, q: Point) => Point} */
export const subtract = (p, q) => [p[0] - q[0], p[1] - q[1]];
/** @type {(p: Point, factor: number) => Point} */
export const times = (p, factor) => [p[0] * factor, p[1] * factor];
/** @type {(p: Point, q: Point) => number} */
export const dot = (p, q) => p[0] * q[0] + p[1] * q[1];
/** @type {(p: Point, q: Point) => number} */
export const distance = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);
/** @type {(p: Point, q: Point) => number} the turn from p to q, in radians from -pi to pi */
export const angleBetween = (p, q) => Math.atan2(p[0] * q[1] - p[1] * q[0], dot(p, q));
/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.max(least, Math.min(value, most));

/** @type {(m: Affine, p: Point) => Point} */
export const apply = (m, [x, y]) => [m[0] * x + m[1] * y + m[4], m[2] * x + m[3] * y + m[5]];
/** @type {(m: Affine, p: Point) => Point} */
export const applyLinear = (m, [x, y]) => [m[0] * x + m[1] * y, m[2] * x + m[3] * y];
/** @type {(m: Affine) => number} */
export const determinant = (m) => m[0] * m[3] - m[1] * m[2];

/** @type {(p: Point) => Affine} */
export const translation = ([x, y]) => [1, 0, 0, 1, x, y];
/** @type {(x: number, y?: number) => Affine} */
export const scaling = (x, y = x) => [x, 0, 0, y, 0, 0];
/** @type {(radians: number) => Affine} */
export const rotation = (radians) => [
    Math.cos(radians),
    -Math.sin(radians),
    Math.sin(radians),
    Math.cos(radians),
    0,
    0,
];

/**
 * The last is applied first.
 * @param {Affine[]} maps
 */
export function compose(...maps) {
    return maps.reduce((m, n) => [
        m[0] * n[0] + m[1] * n[2],
        m[0] * n[1] + m[1] * n[3],
        m[2] * n[0] + m[3] * n[2],
        m[2] * n[1] + m[3] * n[3],
        ...apply(m, [n[4], n[5]]),
    ]);
}

/** @type {(m: Affine, center: Point) => Affine} */
export const about = (m, center) => compose(translation(center), m, translation(times(center, -1)));

/**
 * @param {Affine} m
 * @returns {Affine | undefined} nothing for a flat map
 */
export function invert(m) {
    const area = determinant(m);
    if (area === 0 || !Number.isFinite(1 / area)) {
        return undefined;
    }
    return compose([m[3] / area, -m[1] / area, -m[2] / area, m[0] / area, 0, 0], translation([-m[4], -m[5]]));
}

/**
 * The most that it stretches any length.
 * @param {Affine} m
 */
export function norm([a, b, c, d]) {
    return (Math.hypot(a + d, c - b) + Math.hypot(a - d, c + b)) / 2;
}

/** @typedef {{scale: Point, shear: number, rotation: number}} Parts applied in this order; rotation is in degrees */

/**
 * A flat map's shear may be infinite.
 * @param {Affine} m
 * @returns {Parts}
 */
export function decompose([a, b, c, d]) {
    const angle = a === 0 && c === 0 ? Math.atan2(-b, d) : Math.atan2(c, a);
    const [x, slant, , y] = compose(rotation(-angle), [a, b, c, d, 0, 0]);
    return { scale: [x, y], shear: Math.abs(slant) < 1e-12 ? 0 : slant / y, rotation: angle * DEGREES };
}

/**
 * The point of a box that lies at [-1, -1] to [1, 1] in it.
 * @param {Box} box
 * @param {Point} where
 * @returns {Point}
 */
export function pointIn([left, bottom, right, top], [x, y]) {
    return [(left + right + x * (right - left)) / 2, (bottom + top + y * (top - bottom)) / 2];
}

/** @type {Point[]} */
export const CORNERS = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
];
/** @type {Point[]} */
export const SIDES = [
    [0, -1],
    [1, 0],
    [0, 1],
    [-1, 0],
];

/** @type {(m: Affine, box: Box) => Point[]} */
export const cornersOf = (m, box) => CORNERS.map((corner) => apply(m, pointIn(box, corner)));

/**
 * @param {Point[]} points
 * @returns {Box}
 */
export function boxAround(points) {
    const xs = points.map((point) => point[0]);
    const ys = points.map((point) => point[1]);
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** @type {(box: Box) => Point} */
export const sizeOf = (box) => [box[2] - box[0], box[3] - box[1]];
