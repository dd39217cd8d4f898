// The marks on the stage by which a layer or a map is held, with the pointer or the arrow keys.
/** @import {Point} from "../base/types.js" */
import { add, distance, subtract, times } from "../base/affine.js";
import { setAttributes, svg } from "../base/dom.js";
import { arrowStep } from "../base/drag.js";

const KNOB_DISTANCE = 26;
const KEY_PIXELS = 2;

/** @param {Point[]} points */
export function pointsText(points) {
    return points.map((point) => point.map((part) => part.toFixed(1)).join(",")).join(" ");
}

/**
 * @param {SVGElement} element
 * @param {string} label
 * @param {(offset: Point) => unknown} nudge in pixels, with y down
 */
export function nudgeWithKeys(element, label, nudge) {
    setAttributes(element, {
        tabindex: 0,
        role: "button",
        "aria-label": label,
        "aria-description": "The arrow keys move it.",
    });
    element.addEventListener("keydown", (event) => {
        const step = arrowStep(event);
        return step && nudge([step[0] * KEY_PIXELS, -step[1] * KEY_PIXELS]);
    });
}

/**
 * @param {"corner" | "side" | "knob"} kind
 * @param {string} label
 * @param {(event: PointerEvent) => void} grab
 * @param {(offset: Point) => unknown} nudge
 */
export function handle(kind, label, grab, nudge) {
    const mark =
        kind === "corner"
            ? svg("rect", { x: -4.5, y: -4.5, width: 9, height: 9, rx: 1.5 })
            : svg("circle", { r: kind === "knob" ? 6 : 4 });
    const element = svg(
        "g",
        { class: `handle ${kind}` },
        svg("title", {}, label),
        svg("circle", { class: "reach", r: 10 }),
        mark,
    );
    nudgeWithKeys(element, label, nudge);
    element.addEventListener("pointerdown", (event) => {
        event.stopPropagation();
        return event.button === 0 && grab(event);
    });
    return element;
}

/**
 * @param {SVGElement} element
 * @param {Point} point
 */
export function placeAt(element, point) {
    setAttributes(element, { transform: `translate(${pointsText([point])})` });
}

/**
 * The middle of a frame's top, and the place over it for the knob that turns it.
 * @param {Point[]} corners on the screen, counter-clockwise from the bottom left
 * @returns {[Point, Point]}
 */
export function knobStem(corners) {
    const [bottom, top] = [times(add(corners[0], corners[1]), 0.5), times(add(corners[2], corners[3]), 0.5)];
    const length = distance(bottom, top);
    return [
        top,
        add(top, length > 1e-6 ? times(subtract(top, bottom), KNOB_DISTANCE / length) : [0, -KNOB_DISTANCE]),
    ];
}

export const CORNER_NAMES = ["bottom left", "bottom right", "top right", "top left"];
