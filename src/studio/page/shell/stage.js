// The picture, fitted to its room, and what is said over it.
/** @import {Affine, Point} from "../base/types.js" */
import { apply, invert, scaling } from "../base/affine.js";
import { fill, html } from "../base/dom.js";
import { effect, Signal } from "../base/signal.js";
import { button } from "../controls/buttons.js";
import { goToLine, ownLine } from "../editor/text-pane.js";
import { messages, outline, view } from "../model/state.js";
import { canUndo, undo } from "../model/text.js";
import { canvas, isSlow, room, substitute, substituteProblem } from "../preview/picture.js";

const MARGIN = 16;

/** A tool's picture takes the whole stage. */
const fills = new Signal(false);

export const stage = html("div", { class: "stage" }, canvas);
/** In CSS pixels. Asking the element would make the browser lay out the page. */
export let stageSize = [0, 0];
/** From the view, whose shorter side spans -1 to 1, to pixels of the stage element. */
export const toScreen = new Signal(scaling(1));

/**
 * @param {{clientX: number, clientY: number}} event
 * @returns {Point} in pixels of the stage element
 */
export function screenPoint(event) {
    const { left, top } = stage.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
}

/**
 * Takes a point back through a map; where that is flat, nothing tells where it came from.
 * @param {Affine} map
 * @param {Point} point
 */
export function pointBefore(map, point) {
    return apply(invert(map) ?? scaling(0), point);
}

/** @type {<T>(signal: Signal<T>, value: T) => void} */
const setIfOther = (signal, value) => void (String(signal.value) !== String(value) && (signal.value = value));

function fit() {
    const free = stageSize.map((side) => Math.max(side - (fills.value ? 0 : 2 * MARGIN), 0));
    const { width, height } = fills.value
        ? { width: free[0], height: free[1] }
        : (outline.value ?? { width: 16, height: 9 });
    const scale = Math.min(free[0] / width, free[1] / height);
    const size = [Math.round(width * scale), Math.round(height * scale)];
    const corner = stageSize.map((side, axis) => Math.round((side - size[axis]) / 2));
    Object.assign(canvas.style, {
        left: `${corner[0]}px`,
        top: `${corner[1]}px`,
        width: `${size[0]}px`,
        height: `${size[1]}px`,
    });
    canvas.classList.toggle("fills", fills.value);
    const unit = Math.min(...size) / 2;
    setIfOther(toScreen, [unit, 0, 0, -unit, corner[0] + size[0] / 2, corner[1] + size[1] / 2]);
    setIfOther(room, [Math.round(free[0] * devicePixelRatio), Math.round(free[1] * devicePixelRatio)]);
}

function worstMessage() {
    const all = (substitute.value && substituteProblem.value?.messages) || messages.value;
    return (
        all.find(({ severity }) => severity === "error") ?? all.find(({ severity }) => severity === "warning")
    );
}

/** @param {import("../base/types.js").Message} message */
function bannerParts(message) {
    // A form's user has no use for lines, unless nothing else can be done.
    const line = !substitute.value && (view.value === "editor" || !canUndo()) ? ownLine(message) : undefined;
    const isError = message.severity === "error";
    return [
        html("span", {}, (line ? `Line ${line}: ` : "") + message.text),
        isError &&
            line !== undefined &&
            button("Show", () => goToLine(line), { "aria-label": `Show line ${line}` }),
        isError && canUndo() && button("Undo that", undo),
    ];
}

export function setUpStage() {
    const banner = html("div", { role: "alert" });
    const spinner = html("div", {
        class: "spinner",
        role: "progressbar",
        "aria-label": "Working on the picture",
    });
    stage.append(spinner, banner);
    effect([isSlow], () => (spinner.hidden = !isSlow.value));
    new ResizeObserver(() => {
        stageSize = [stage.clientWidth, stage.clientHeight];
        fit();
    }).observe(stage);
    effect([outline, fills], fit);
    substitute.watch(() => (fills.value = substitute.value !== undefined));
    let shown = "";
    effect([messages, substitute, substituteProblem, view], () => {
        const message = worstMessage();
        if (shown !== (shown = JSON.stringify([message, view.value]))) {
            banner.className = message ? `banner ${message.severity}` : "";
            fill(banner, ...(message ? bannerParts(message) : []));
        }
    });
    return stage;
}
