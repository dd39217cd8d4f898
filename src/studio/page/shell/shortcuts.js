import { takesText } from "../base/dom.js";
import { view } from "../model/state.js";
import { redo, undo } from "../model/text.js";
import { lastFrame, markLoop, playing, seek, step } from "../preview/clock.js";
import { openExport } from "./export.js";
import { saveAs, saveScene } from "./saving.js";

/** @type {Record<string, (() => unknown) | undefined>} with Ctrl or Command; a capital is with Shift */
const COMMANDS = { z: undo, Z: redo, y: redo, s: saveScene, S: saveAs, e: openExport };

/** @type {Record<string, ((event: KeyboardEvent) => unknown) | undefined>} */
const PLAIN_KEYS = {
    " ": () => (playing.value = !playing.value),
    ArrowLeft: (event) => step(event.shiftKey ? -10 : -1),
    ArrowRight: (event) => step(event.shiftKey ? 10 : 1),
    Home: () => seek(0),
    End: () => seek(lastFrame()),
    i: () => markLoop(0),
    o: () => markLoop(1),
};

/** @param {KeyboardEvent} event */
function hasOwnUse({ target, key }) {
    if (key === " ") {
        return (
            takesText(target) ||
            (target instanceof Element && target.matches("button, summary, [type=checkbox], [type=color]"))
        );
    }
    return takesText(target) || (target instanceof HTMLInputElement && key.length > 1);
}

/** @param {KeyboardEvent} event */
function actionFor(event) {
    if (event.ctrlKey || event.metaKey) {
        return COMMANDS[event.shiftKey ? event.key.toUpperCase() : event.key.toLowerCase()];
    }
    return hasOwnUse(event) ? undefined : PLAIN_KEYS[event.key];
}

export function takeShortcuts() {
    addEventListener("keydown", (event) => {
        const isIdle = view.value === "gallery" || document.querySelector("dialog[open]");
        const act = isIdle || event.defaultPrevented || event.altKey ? undefined : actionFor(event);
        if (act) {
            event.preventDefault();
            act(event);
        }
    });
}
