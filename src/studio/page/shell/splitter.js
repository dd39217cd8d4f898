// An edge between two panes of the editor, which can be moved.
import { html, setAttributes } from "../base/dom.js";
import { arrowStep, drag } from "../base/drag.js";

const KEY_PIXELS = 16;
const PANES = {
    text: { label: "Width of the text", selector: ".text-pane", axis: 0, sign: 1 },
    bottom: { label: "Height of the timeline", selector: ".bottom", axis: 1, sign: -1 },
};

/**
 * @param {HTMLElement} workspace
 * @param {keyof typeof PANES} name also that of the style sheet's variable
 */
export function splitter(workspace, name) {
    const { label, selector, axis, sign } = PANES[name];
    const pane = /** @type {HTMLElement} */ (workspace.querySelector(selector));
    const size = () => (axis ? pane.offsetHeight : pane.offsetWidth);
    const resize = (/** @type {number} */ pixels) => workspace.style.setProperty(`--${name}`, `${pixels}px`);
    const element = html("div", { class: `splitter of-${name} editor-only`, role: "separator", tabindex: 0 });
    setAttributes(element, { "aria-label": label, "aria-orientation": axis ? "horizontal" : "vertical" });
    element.addEventListener("pointerdown", (event) => {
        const before = size();
        drag(event, { move: (offset) => resize(before + sign * offset[axis]) });
    });
    element.addEventListener("keydown", (event) =>
        resize(size() + KEY_PIXELS * (arrowStep(event)?.[axis] ?? 0)),
    );
    new ResizeObserver(() => {
        setAttributes(element, {
            "aria-valuenow": Math.round((100 * size()) / (axis ? innerHeight : innerWidth)),
        });
    }).observe(pane);
    return element;
}
