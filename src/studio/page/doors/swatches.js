// Colors to pick with one click, for the vars that change a scene's look.
/** @import {Binding} from "../controls/binding.js" */
import { html } from "../base/dom.js";
import { button } from "../controls/buttons.js";
import { writeText } from "../controls/values.js";

/** @type {Map<string, string[]>} by var; "" leaves the scene as it is */
const SWATCHES = new Map([
    ["color", ["", "crimson", "pink", "orange", "gold", "seagreen", "teal", "skyblue", "navy", "purple"]],
    ["background", ["", "white", "ivory", "mistyrose", "aliceblue", "midnightblue", "black", "transparent"]],
]);

/**
 * @param {string} name of the var
 * @param {Binding} binding
 * @returns {import("../base/dom.js").View<string> | undefined} nothing for other vars
 */
export function swatchRow(name, binding) {
    const colors = SWATCHES.get(name);
    if (!colors) {
        return undefined;
    }
    const buttons = colors.map((color) => {
        const label = `${binding.label}: ${color || "its own"}`;
        const element = button("", () => writeText(binding, color), {
            class: `chip ${color === "transparent" ? "clear" : color ? "" : "own"}`,
            "aria-label": label,
            title: label,
        });
        element.style.setProperty("--chip", color || "transparent");
        return element;
    });
    return {
        element: html("div", { class: "chips" }, ...buttons),
        update: (text) =>
            buttons.forEach((chip, index) => (chip.ariaPressed = String(colors[index] === text))),
    };
}
