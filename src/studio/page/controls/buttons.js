/** @import {Attributes, Child} from "../base/dom.js" */
/** @import {IconName} from "./icons.js" */
import { fill, html, setAttributes, uniqueId } from "../base/dom.js";
import { icon } from "./icons.js";

/**
 * @param {Child | Child[]} content
 * @param {(event: MouseEvent) => unknown} act
 * @param {Attributes} attributes
 */
export function button(content, act, attributes = {}) {
    const element = html("button", { type: "button", ...attributes }, ...[content].flat());
    element.addEventListener("click", act);
    return element;
}

/**
 * @param {HTMLButtonElement} element
 * @param {IconName} name
 * @param {string} label
 * @param {string} [shortcut]
 */
export function setIcon(element, name, label, shortcut) {
    setAttributes(element, { "aria-label": label, title: shortcut ? `${label} (${shortcut})` : label });
    if (!element.querySelector(`.icon-${name}`)) {
        fill(element, icon(name));
    }
}

/**
 * @param {IconName} name
 * @param {string} label
 * @param {(event: MouseEvent) => unknown} act
 * @param {string} [shortcut]
 */
export function iconButton(name, label, act, shortcut) {
    const element = button("", act, { class: "icon-button" });
    setIcon(element, name, label, shortcut);
    return element;
}

/**
 * Radio buttons, which the style sheet shows as `look` says.
 * @template {string} Value
 * @param {string} label
 * @param {"segments" | "tiles"} look
 * @param {[Value, ...Child[]][]} options each a value and what shows it
 * @param {(value: Value) => unknown} choose
 */
export function radioGroup(label, look, options, choose) {
    const name = uniqueId();
    const inputs = options.map(([value]) => html("input", { type: "radio", name, value }));
    inputs.forEach((input, index) => input.addEventListener("change", () => choose(options[index][0])));
    const labels = options.map(([, ...content], index) => html("label", {}, inputs[index], ...content));
    return {
        element: html("div", { class: look, role: "radiogroup", "aria-label": label }, ...labels),
        /** @param {string | undefined} value */
        update: (value) => inputs.forEach((input) => (input.checked = input.value === value)),
    };
}

/**
 * @param {string} label
 * @param {(checked: boolean) => unknown} change
 * @param {boolean} checked
 */
export function checkbox(label, change, checked = false) {
    const input = html("input", { type: "checkbox", checked });
    input.addEventListener("change", () => change(input.checked));
    return { input, element: html("label", { class: "checkbox" }, input, label) };
}

/**
 * @param {(string | [string, string])[]} options each a value, or a value and its label
 * @param {(value: string) => unknown} choose
 * @param {Attributes} attributes
 */
export function select(options, choose, attributes = {}) {
    const pairs = options.map((option) => (Array.isArray(option) ? option : [option, option]));
    const element = html(
        "select",
        attributes,
        ...pairs.map(([value, label]) => html("option", { value }, label)),
    );
    element.addEventListener("change", () => choose(element.value));
    return element;
}

/**
 * A control under its label.
 * @param {string} label
 * @param {HTMLElement} control
 * @param {Child} [aside] shown at the end of the label's line
 */
export function labeled(label, control, aside) {
    control.id ||= uniqueId();
    const isGroup = control.getAttribute("role") === "radiogroup" || control instanceof HTMLOListElement;
    const name = isGroup
        ? html("span", { "aria-hidden": true }, label)
        : html("label", { for: control.id }, label);
    return html("div", { class: "field" }, html("div", { class: "field-name" }, name, aside), control);
}
