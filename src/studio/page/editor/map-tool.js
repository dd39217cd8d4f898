// Maps as frames over the attractor.
/** @import {Affine, Point} from "../base/types.js" */
/** @import {Grip} from "../model/frames.js" */
import {
    apply,
    compose,
    CORNERS,
    cornersOf,
    determinant,
    norm,
    pointIn,
    scaling,
    SIDES,
    subtract,
} from "../base/affine.js";
import { keyedList, setAttributes, svg } from "../base/dom.js";
import { drag } from "../base/drag.js";
import { frameEffect, Signal } from "../base/signal.js";
import { distanceFromFrame, landmarksOf, moved, scaled, stretched, turned } from "../model/frames.js";
import { inspection, tool } from "../model/state.js";
import { pointBefore, screenPoint, toScreen } from "../shell/stage.js";
import { CORNER_NAMES, handle, knobStem, nudgeWithKeys, placeAt, pointsText } from "./handles.js";
import {
    beginMapChange,
    changeMap,
    currentMaps,
    mapsAreEditable,
    removeMap,
    selectedMap,
    unseen,
} from "./map-edits.js";
import { frameBox, mapColor, panView, systemToScreen, zoomView } from "./solo.js";
import { underlay } from "./underlay.js";

/** @typedef {(grip: Grip, offset: Point) => Affine} Motion */

const SNAP_PIXELS = 6;
const HIT_PIXELS = 7;
const SIDE_NAMES = ["bottom", "right", "top", "left"];
/** An F in the frame's corner shows how it is turned and mirrored. */
const MARK = /** @type {Point[]} */ ([
    [-0.86, -0.86],
    [-0.86, -0.5],
    [-0.64, -0.5],
    [-0.86, -0.5],
    [-0.86, -0.66],
    [-0.7, -0.66],
]);

export const snaps = new Signal(true);

/** @param {Affine} map */
const screenCorners = (map) => cornersOf(compose(systemToScreen(), map), frameBox.value);

/** @param {Point} pixels */
function systemOffset(pixels) {
    return subtract(pointBefore(systemToScreen(), pixels), pointBefore(systemToScreen(), [0, 0]));
}

/**
 * @param {PointerEvent} event
 * @param {Motion} motion
 */
function dragMap(event, motion) {
    const maps = currentMaps().map((map) => map.affine);
    const grip = {
        map: maps[selectedMap.value],
        box: frameBox.value,
        landmarks: landmarksOf(frameBox.value, maps.toSpliced(selectedMap.value, 1)),
    };
    const reach = Math.hypot(...systemOffset([SNAP_PIXELS, 0]));
    const change = beginMapChange();
    drag(event, {
        move: (offset, { altKey }) =>
            change.update(
                motion({ ...grip, reach: snaps.value === altKey ? 0 : reach }, systemOffset(offset)),
            ),
        end: change.end,
    });
}

/** @type {(motion: Motion) => (offset: Point) => unknown} */
const nudgeBy = (motion) => (offset) =>
    changeMap(
        (map) => motion({ map, box: frameBox.value, landmarks: [], reach: 0 }, systemOffset(offset)),
        motion,
    );

/** @type {(kind: "corner" | "side" | "knob", label: string, motion: Motion) => SVGElement} */
const mapHandle = (kind, label, motion) =>
    handle(kind, label, (event) => dragMap(event, motion), nudgeBy(motion));

/** @type {Motion} */
const turnedByKnob = (grip, offset) =>
    turned(grip, offset, pointBefore(systemToScreen(), knobStem(screenCorners(grip.map))[1]));

/**
 * The smallest frame there; but the selected one keeps what it shares with a larger.
 * @param {Point} point on the screen
 */
function mapAt(point) {
    const hits = currentMaps()
        .map(({ affine }, index) => ({
            index,
            area: Math.abs(determinant(affine)),
            gap: distanceFromFrame(screenCorners(affine), point),
        }))
        .filter(({ gap }) => gap < HIT_PIXELS);
    return hits.sort(
        (a, b) =>
            a.area - b.area || Number(b.index === selectedMap.value) - Number(a.index === selectedMap.value),
    )[0]?.index;
}

/** @param {PointerEvent} event */
export function panByDragging(event, clicked = () => {}) {
    /** @type {Point} */
    let last = [0, 0];
    drag(event, {
        move(offset) {
            panView(subtract(pointBefore(toScreen.value, offset), pointBefore(toScreen.value, last)));
            last = offset;
        },
        end: (outcome) => outcome === "clicked" && clicked(),
    });
}

/** @param {WheelEvent} event */
export function zoomByWheel(event) {
    event.preventDefault();
    zoomView(Math.exp(-event.deltaY / 600), pointBefore(toScreen.value, screenPoint(event)));
}

/** @param {[Affine, number]} item */
function frameView([, index]) {
    const [outline, mark, label] = [
        svg("polygon"),
        svg("polyline"),
        svg("text", { "aria-hidden": true }, String(index + 1)),
    ];
    const element = svg("g", { class: "map-frame", color: mapColor(index) }, outline, mark, label);
    return {
        element,
        update(/** @type {[Affine, number]} */ [affine]) {
            const onScreen = (/** @type {Point} */ where) =>
                apply(compose(systemToScreen(), affine), pointIn(frameBox.value, where));
            setAttributes(outline, { points: pointsText(CORNERS.map(onScreen)) });
            setAttributes(mark, { points: pointsText(MARK.map(onScreen)) });
            placeAt(label, onScreen([0.72, 0.8]));
            element.classList.toggle("selected", index === selectedMap.value);
            element.classList.toggle("stretches", norm(affine) >= 1);
        },
    };
}

function selectionView() {
    const [body, stem] = [svg("polygon", { class: "body" }), svg("polyline", { class: "stem" })];
    const corners = CORNERS.map((corner, index) =>
        mapHandle("corner", `Scale the map by its ${CORNER_NAMES[index]}`, (grip, offset) =>
            scaled(grip, offset, corner),
        ),
    );
    const sides = SIDES.map((side, index) =>
        mapHandle("side", `Stretch or shear the map by its ${SIDE_NAMES[index]}`, (grip, offset) =>
            stretched(grip, offset, side),
        ),
    );
    const knob = mapHandle("knob", "Turn the map", turnedByKnob);
    nudgeWithKeys(body, "Move the map", nudgeBy(moved));
    const element = svg("g", {}, body, stem, knob, ...corners, ...sides);
    element.addEventListener("keydown", (event) => event.key === "Delete" && removeMap());
    return {
        element,
        body,
        /** @param {Affine | undefined} affine */
        update(affine) {
            setAttributes(element, { display: !affine && "none", color: mapColor(selectedMap.value) });
            if (affine) {
                const points = screenCorners(affine);
                setAttributes(body, { points: pointsText(points) });
                setAttributes(stem, { points: pointsText(knobStem(points)) });
                placeAt(knob, knobStem(points)[1]);
                corners.forEach((corner, index) => placeAt(corner, points[index]));
                sides.forEach((side, index) =>
                    placeAt(
                        side,
                        apply(compose(systemToScreen(), affine), pointIn(frameBox.value, SIDES[index])),
                    ),
                );
            }
        },
    };
}

export function mapTool() {
    const [whole, frames] = [svg("polygon", { class: "whole" }), svg("g")];
    const showFrames = keyedList(
        frames,
        (/** @type {[Affine, number]} */ [, index]) => String(index),
        frameView,
    );
    const selected = selectionView();
    const element = svg(
        "svg",
        { class: "overlay map-tool", role: "group", "aria-label": "Frames" },
        underlay(),
        whole,
        frames,
        selected.element,
    );
    element.addEventListener("wheel", zoomByWheel);
    element.addEventListener(
        "pointermove",
        (event) => event.buttons || element.classList.toggle("over", mapAt(screenPoint(event)) !== undefined),
    );
    element.addEventListener("pointerdown", (event) => {
        const index = event.button === 0 && mapsAreEditable() ? mapAt(screenPoint(event)) : undefined;
        if (index === undefined) {
            return panByDragging(event);
        }
        event.preventDefault();
        selectedMap.value = index;
        selected.body.focus({ preventScroll: true });
        return dragMap(event, moved);
    });
    frameEffect([tool, inspection, unseen, selectedMap, frameBox, toScreen], () => {
        const maps = tool.value === "maps" ? currentMaps().map((map) => map.affine) : [];
        setAttributes(element, { display: tool.value !== "maps" && "none" });
        setAttributes(whole, { points: maps.length ? pointsText(screenCorners(scaling(1))) : "" });
        showFrames(maps.map((affine, index) => [affine, index]));
        selected.update(maps.length && mapsAreEditable() ? maps[selectedMap.value] : undefined);
    });
    return element;
}
