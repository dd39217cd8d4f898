import { fill, html } from "../base/dom.js";
import { button, iconButton } from "./buttons.js";

const SHOWN_MS = 8000;

/** A popover, so that it also shows over a dialog. */
export const toasts = html("div", { class: "toast", role: "status", popover: "manual" });

/** @type {number | undefined} */
let timer;

/**
 * Says something for a while, in place of what was said before.
 * @param {string} text
 * @param {{label: string, act: () => unknown}} [action]
 */
export function toast(text, action) {
    const hide = () => toasts.togglePopover(false);
    hide();
    toasts.togglePopover(true);
    const offer = action && button(action.label, () => (hide(), action.act()));
    fill(toasts, html("span", {}, text), offer, iconButton("close", "Dismiss", hide));
    clearTimeout(timer);
    timer = setTimeout(hide, SHOWN_MS);
}
