// Selecting, moving, turning and scaling layers on the stage.
/** @import {Inspection, Placement, Point} from "../base/types.js" */
/** @import {Change} from "../model/values.js" */
import {
    add,
    angleBetween,
    clamp,
    compose,
    cornersOf,
    DEGREES,
    determinant,
    dot,
    sizeOf,
    subtract,
} from "../base/affine.js";
import { call } from "../base/api.js";
import { setAttributes, svg } from "../base/dom.js";
import { drag } from "../base/drag.js";
import { effect } from "../base/signal.js";
import { sceneName } from "../model/file.js";
import { distanceFromFrame } from "../model/frames.js";
import {
    inspection,
    layout,
    momentIn,
    partAt,
    partsIn,
    rootOf,
    selection,
    time,
    tool,
    view,
} from "../model/state.js";
import { editText, Gesture, revision, settled } from "../model/text.js";
import { part, setNumbers } from "../model/values.js";
import { playing } from "../preview/clock.js";
import { pointBefore, screenPoint, stageSize, toScreen } from "../shell/stage.js";
import { CORNER_NAMES, handle, knobStem, nudgeWithKeys, placeAt, pointsText } from "./handles.js";
import { removeSelected } from "./layer-actions.js";

/**
 * @typedef {object} Hold a layer as it was when it was taken, and the pointer in the coordinates of its `position`
 * @property {Inspection["values"]} values
 * @property {Point} position
 * @property {Point} from
 * @property {Point} to
 * @property {number} reach of snapping
 */
/** @typedef {(hold: Hold) => [string, Change]} Motion */

const SNAP_PIXELS = 5;
const ROUND_DEGREES = 15;
/** In the view's square units. A larger layer, such as snow, does not keep the pointer from others. */
const LARGE_AREA = 3.5;

/** @type {Motion} */
function moved({ position, from, to, reach }) {
    const free = add(position, subtract(to, from));
    const snapped = free.map(
        (value, axis) => [0, position[axis]].find((mark) => Math.abs(value - mark) < reach) ?? value,
    );
    return [
        "position",
        {
            from: position,
            to: snapped,
            decimals: Math.max(3, Math.ceil(-Math.log10(Math.hypot(...subtract(to, from)) || 1)) + 1),
        },
    ];
}

/** @type {Motion} */
function turned({ values, position, from, to, reach }) {
    const before = Number(values.rotation);
    const free = before + angleBetween(subtract(from, position), subtract(to, position)) * DEGREES;
    const round = Math.round(free / ROUND_DEGREES) * ROUND_DEGREES;
    return [
        "rotation",
        { from: before, to: reach && Math.abs(round - free) < 2 ? round : free, decimals: 1 },
    ];
}

/** @type {Motion} */
function scaled({ values, position, from, to }) {
    const arm = subtract(from, position);
    const factor = Math.max(dot(subtract(to, position), arm) / (dot(arm, arm) || Infinity), 0.01);
    const before = /** @type {number | number[]} */ (values.scale);
    const [x, y] = [0, 1].map((axis) => part(before, axis) * factor);
    return [
        "scale",
        {
            from: before,
            to: x === y ? x : [x, y],
            fallback: 1,
            decimals: Math.max(3, 2 - Math.floor(Math.log10(Math.abs(x) || 1))),
        },
    ];
}

/**
 * @param {Motion} motion
 * @param {Point} start on the screen
 * @returns {(offset: Point, snaps: boolean) => import("../model/text.js").Editor}
 */
function holdSelected(motion, start) {
    const pointer = selection.value;
    const moment = momentIn(partAt(pointer));
    /** @type {Promise<{inspect?: Inspection}> | undefined} */
    let taken;
    playing.value = false;
    return (offset, snaps) => async (tree) => {
        taken ??= call("inspect", {
            text: revision.value.text,
            name: sceneName(),
            time: time.value,
            pointer,
        });
        const { parent, values } = (await taken).inspect ?? {};
        if (!parent || !values) {
            return [];
        }
        const [from, to, beside] = [start, add(start, offset), add(start, [SNAP_PIXELS, 0])].map((point) =>
            pointBefore(compose(toScreen.value, parent), point),
        );
        const reach = snaps ? Math.hypot(...subtract(beside, from)) : 0;
        const [key, change] = motion({
            values,
            position: /** @type {Point} */ (values.position),
            from,
            to,
            reach,
        });
        return setNumbers(rootOf(tree).at(`${pointer}/${key}`), change, moment);
    };
}

/**
 * @param {PointerEvent} event
 * @param {Motion} motion
 * @param {() => void} [clicked]
 */
function dragLayer(event, motion, clicked) {
    const editor = holdSelected(motion, screenPoint(event));
    const gesture = new Gesture();
    drag(event, {
        move: (offset, { altKey }) => gesture.update(editor(offset, !altKey)),
        end: (outcome) => (outcome === "clicked" ? clicked?.() : gesture.end(outcome)),
    });
}

/** @param {Placement} placement */
function screenCorners({ pointer, matrix, box }) {
    const now = inspection.value?.pointer === pointer ? inspection.value.matrix : undefined;
    return box ? cornersOf(compose(toScreen.value, now ?? matrix), box) : [];
}

/** @param {Placement} placement */
function areaOf({ matrix, box }) {
    return box ? Math.abs(determinant(matrix)) * sizeOf(box)[0] * sizeOf(box)[1] : 0;
}

/** @type {(placement: Placement, point: Point) => boolean} */
const covers = (placement, point) => distanceFromFrame(screenCorners(placement), point) < 4;

const selectedPlacement = () => layout.value.find(({ pointer, box }) => box && pointer === selection.value);

/**
 * The smallest layer there that holds no others.
 * @param {Point} point
 */
function layerAt(point) {
    const isLeaf = (/** @type {Placement} */ { pointer }) =>
        [partAt(pointer)].every((layer) => layer && !partsIn(layer).length);
    return layout.value
        .filter((placement) => covers(placement, point) && isLeaf(placement))
        .reverse()
        .sort((a, b) => areaOf(a) - areaOf(b))[0];
}

/** @param {PointerEvent} event */
function grab(event) {
    const point = screenPoint(event);
    const [hit, selected] = [layerAt(point), selectedPlacement()];
    const select = () => (selection.value = hit?.pointer ?? "");
    const keeps =
        selected &&
        covers(selected, point) &&
        (areaOf(selected) < LARGE_AREA || hit?.pointer.startsWith(selected.pointer));
    if (!keeps) {
        select();
    }
    if (selection.value) {
        dragLayer(event, moved, select);
    }
}

/**
 * A layer that is larger than the stage keeps its handles within reach.
 * @param {Point} point
 * @returns {Point}
 */
function withinStage([x, y]) {
    const margin = 8;
    return [clamp(x, margin, stageSize[0] - margin), clamp(y, margin, stageSize[1] - margin)];
}

function selectionView() {
    /** @type {Point[]} */
    let points = [];
    /** @type {Point} */
    let knobPoint = [0, 0];
    /** @type {(motion: Motion, start: () => Point) => (offset: Point) => unknown} */
    const nudgeBy = (motion, start) => (offset) =>
        editText([holdSelected(motion, start())(offset, false)], { author: motion });
    const [body, stem] = [svg("polygon", { class: "body" }), svg("polyline", { class: "stem" })];
    const corners = CORNER_NAMES.map((name, index) =>
        handle(
            "corner",
            `Scale the layer by its ${name}`,
            (event) => dragLayer(event, scaled),
            nudgeBy(scaled, () => points[index]),
        ),
    );
    const knob = handle(
        "knob",
        "Turn the layer",
        (event) => dragLayer(event, turned),
        nudgeBy(turned, () => knobPoint),
    );
    nudgeWithKeys(
        body,
        "Move the layer",
        nudgeBy(moved, () => points[0]),
    );
    const element = svg("g", { class: "selection" }, body, stem, knob, ...corners);
    element.addEventListener("keydown", (event) =>
        event.key === "Delete" ? removeSelected() : event.key === "Escape" && (selection.value = ""),
    );
    effect([layout, inspection, selection, toScreen, playing, tool], () => {
        const placement = playing.value || tool.value !== "layers" ? undefined : selectedPlacement();
        setAttributes(element, { display: !placement && "none" });
        if (placement) {
            points = screenCorners(placement);
            setAttributes(body, { points: pointsText(points) });
            setAttributes(stem, { points: pointsText(knobStem(points)) });
            knobPoint = withinStage(knobStem(points)[1]);
            points = points.map(withinStage);
            placeAt(knob, knobPoint);
            corners.forEach((corner, index) => placeAt(corner, points[index]));
        }
    });
    return { element, body };
}

export function layerTool() {
    const hover = svg("polygon", { class: "hover" });
    const selected = selectionView();
    const element = svg(
        "svg",
        { class: "overlay layer-tool", role: "group", "aria-label": "Layers on the stage" },
        hover,
        selected.element,
    );
    element.addEventListener("pointerdown", (event) => event.button === 0 && grab(event));
    element.addEventListener("pointerup", () =>
        settled().then(
            () => element.contains(document.activeElement) || selected.body.focus({ preventScroll: true }),
        ),
    );
    element.addEventListener("pointerleave", () => setAttributes(hover, { points: "" }));
    element.addEventListener("pointermove", (event) => {
        const hit = event.buttons || playing.value ? undefined : layerAt(screenPoint(event));
        const shows = hit && areaOf(hit) < LARGE_AREA;
        setAttributes(hover, { points: shows ? pointsText(screenCorners(hit)) : "" });
        element.classList.toggle("over", Boolean(shows));
    });
    effect([view, tool], () =>
        setAttributes(element, { display: (view.value !== "editor" || tool.value !== "layers") && "none" }),
    );
    return element;
}
