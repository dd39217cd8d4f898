/** @import {Child} from "../base/dom.js" */
import { html, uniqueId } from "../base/dom.js";
import { button, iconButton } from "./buttons.js";

/**
 * Shows a modal dialog, which is removed when it closes.
 * @param {string} title
 * @param {Child[]} content
 * @param {{look?: string, insists?: boolean}} options one that insists has no way out but its own buttons
 */
export function openDialog(title, content, { look = "", insists = false } = {}) {
    const heading = html("h2", { id: uniqueId() }, title);
    const dialog = html("dialog", {
        class: look,
        "aria-labelledby": heading.id,
        role: insists && "alertdialog",
    });
    const closer = !insists && iconButton("close", "Close", () => dialog.close(), "Esc");
    dialog.append(heading, html("div", { class: "dialog-body" }, ...content), closer || "");
    dialog.addEventListener(
        "keydown",
        (event) => insists && event.key === "Escape" && event.preventDefault(),
    );
    dialog.addEventListener("close", () => dialog.remove());
    document.body.append(dialog);
    dialog.showModal();
    return dialog;
}

/** @param {Child[]} buttons */
export function actions(...buttons) {
    return html("div", { class: "actions" }, ...buttons);
}

/**
 * @param {string} title
 * @param {string} text
 * @param {string} yes
 * @returns {Promise<boolean>}
 */
export function confirmThat(title, text, yes) {
    return new Promise((resolve) => {
        const buttons = [
            button("Cancel", () => dialog.close()),
            button(yes, () => dialog.close("yes"), { class: "primary" }),
        ];
        const dialog = openDialog(title, [html("p", {}, text), actions(...buttons)]);
        dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"));
    });
}
