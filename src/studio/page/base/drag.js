/** @import {Point} from "./types.js" */

/** Less than this, in pixels, is a click. */
const SLACK = 3;

/**
 * @typedef {object} DragHandlers
 * @property {(offset: Point, event: PointerEvent) => void} move the offset is in pixels, from where it began
 * @property {(outcome: "dropped" | "clicked" | "canceled") => void} [end]
 */

/**
 * Follows the pointer until it is released, or until Escape.
 * @param {PointerEvent} start
 * @param {DragHandlers} handlers
 */
export function drag(start, { move, end }) {
    const listeners = new AbortController();
    const options = { signal: listeners.signal, capture: true };
    let moved = false;
    const finish = (/** @type {boolean} */ canceled) => {
        listeners.abort();
        document.body.classList.remove("dragging");
        end?.(canceled ? "canceled" : moved ? "dropped" : "clicked");
    };
    const follow = (/** @type {PointerEvent} */ event) => {
        /** @type {Point} */
        const offset = [event.clientX - start.clientX, event.clientY - start.clientY];
        moved ||= Math.hypot(...offset) >= SLACK;
        if (moved) {
            document.body.classList.toggle("dragging", true);
            move(offset, event);
        }
    };
    // Where a browser has them, these come at once, and not only with its next frame.
    const moves = /** @type {"pointermove"} */ (
        "onpointerrawupdate" in window ? "pointerrawupdate" : "pointermove"
    );
    addEventListener(moves, follow, options);
    addEventListener("pointerup", () => finish(false), options);
    addEventListener("pointercancel", () => finish(true), options);
    addEventListener(
        "keydown",
        (event) => event.key === "Escape" && (event.stopPropagation(), finish(true)),
        options,
    );
}

/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * Takes an arrow key as a step with y up, ten times as long with Shift.
 * @param {KeyboardEvent} event
 * @returns {Point | undefined}
 */
export function arrowStep(event) {
    const arrow = ARROWS[event.key];
    if (!arrow || event.ctrlKey || event.metaKey) {
        return undefined;
    }
    event.preventDefault();
    event.stopPropagation();
    const length = event.shiftKey ? 10 : 1;
    return [arrow[0] * length, arrow[1] * length];
}
