// The mathematics of dragging frames, which needs no browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { apply, compose, decompose, invert, norm } from "../../../src/studio/page/base/affine.js";
import {
    distanceFromFrame,
    mirrored,
    scaled,
    stretched,
    turned,
} from "../../../src/studio/page/model/frames.js";
import { chooseMap } from "../../../src/studio/page/model/game.js";

/** Nothing about these is symmetric, so that no two numbers can be mistaken for one another. */
const MAP = [0.2, -0.26, 0.23, 0.22, 0.4, 1.6];
const BOX = [-2, 1, 3, 9];
const GRIP = { map: MAP, box: BOX, landmarks: [], reach: 0 };

function expectSame(actual, expected) {
    assert.ok(
        [expected].flat().every((value, index) => Math.abs([actual].flat()[index] - value) < 1e-9),
        `${actual} is not ${expected}`,
    );
}

const shiftOf = (map, point) => apply(map, point).map((part, axis) => part - apply(MAP, point)[axis]);

test("a map's inverse undoes it, and a flat map has none", () => {
    expectSame(compose(invert(MAP), MAP), [1, 0, 0, 1, 0, 0]);
    assert.equal(invert([0, 0, 0, 0.16, 0, 0]), undefined);
});

test("the norm of a unit shear is the golden ratio", () => {
    expectSame(norm([1, 1, 0, 1, 5, 5]), (1 + Math.sqrt(5)) / 2);
});

test("a matrix comes apart as the scene format puts it together", () => {
    // Scale by [2, -3], add half of y to x, and turn by 90 degrees.
    const { scale, shear, rotation } = decompose([0, 3, 2, -1.5, 0, 0]);
    expectSame([...scale, shear, rotation], [2, -3, 0.5, 90]);
});

test("a side follows the pointer, and the opposite side stays", () => {
    const sides = [
        [
            [1, 0],
            [3, 1],
            [-2, 9],
        ],
        [
            [-1, 0],
            [-2, 9],
            [3, 4],
        ],
        [
            [0, 1],
            [0, 9],
            [3, 1],
        ],
        [
            [0, -1],
            [2, 1],
            [-2, 9],
        ],
    ];
    for (const [side, moving, staying] of sides) {
        const map = stretched(GRIP, [0.3, -0.7], side);
        expectSame([...shiftOf(map, moving), ...shiftOf(map, staying)], [0.3, -0.7, 0, 0]);
    }
});

test("a corner scales about the opposite one", () => {
    const [near, far] = [apply(MAP, [3, 1]), apply(MAP, [-2, 9])];
    const map = scaled(GRIP, [near[0] - far[0], near[1] - far[1]], [1, -1]);
    expectSame([...map.slice(0, 4), ...shiftOf(map, [-2, 9])], [0.4, -0.52, 0.46, 0.44, 0, 0]);
});

test("turning and mirroring keep the frame's center", () => {
    const [x, y] = apply(MAP, [0.5, 5]);
    const map = turned(GRIP, [-1, 1], [x + 1, y]);
    expectSame([...map.slice(0, 4), ...apply(map, [0.5, 5])], [-0.23, -0.22, 0.2, -0.26, x, y]);
    expectSame(apply(mirrored(MAP, BOX, 1), [3, 1]), apply(MAP, [3, 9]));
});

test("a frame is hit inside, whichever way it winds, and a flat one beside it", () => {
    const square = [
        [0, 0],
        [2, 0],
        [2, 2],
        [0, 2],
    ];
    expectSame(
        [square, square.toReversed()].map((corners) => distanceFromFrame(corners, [1, 0.5])),
        [0, 0],
    );
    expectSame(distanceFromFrame(square, [5, 6]), 5);
    expectSame(
        distanceFromFrame(
            [
                [0, 0],
                [0, 0],
                [0, 2],
                [0, 2],
            ],
            [0, 5],
        ),
        3,
    );
});

test("the chaos game chooses maps by their weights", () => {
    const maps = [0.1, 0, 0.6, 0.3, 0].map((weight) => ({ weight }));
    const counts = maps.map(() => 0);
    for (let roll = 0.005; roll < 1; roll += 0.01) {
        counts[chooseMap(maps, roll)]++;
    }
    assert.deepEqual(counts, [10, 0, 60, 30, 0]);
});
