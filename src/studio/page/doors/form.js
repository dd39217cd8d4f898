// The form that a scene gives for its vars, and the choice of its shape.
/** @import {Field} from "../base/types.js" */
import { html, keyedList, uniqueId } from "../base/dom.js";
import { effect } from "../base/signal.js";
import { labeled, radioGroup } from "../controls/buttons.js";
import { icon } from "../controls/icons.js";
import { createControl } from "../controls/values.js";
import { allParts, editScene, outline, rootOf, tree } from "../model/state.js";
import { swatchRow } from "./swatches.js";

const SIZES = { landscape: "1280x720", square: "square", portrait: "story" };
const TEXT_KINDS = ["text", "lines", "font", "palette", "color"];

/**
 * @param {Field} field
 * @returns {import("../controls/binding.js").Binding}
 */
export function varBinding(field) {
    return {
        ...field,
        id: uniqueId(),
        pointer: rootOf().literal("vars").literal(field.var).pointer,
        owner: "",
        required: true,
    };
}

/** Only an ifs layer can show a flame. */
function showsFlames(/** @type {Field} */ field) {
    const { pointer } = varBinding(field);
    return allParts().every(
        (part) =>
            !("type" in part) ||
            part.type === "ifs" ||
            rootOf().at(`${part.pointer}/system`).pointer !== pointer,
    );
}

/** @param {Field} field */
function kindOf(field) {
    const { node } = rootOf().literal("vars").literal(field.var);
    if (node?.text === undefined && TEXT_KINDS.includes(field.kind)) {
        return field.kind === "palette" && node?.items ? "colors" : "yaml";
    }
    return field.kind === "system" && !showsFlames(field) ? "attractor" : field.kind;
}

/** @param {Field} field */
function fieldView(field) {
    const binding = varBinding(field);
    const control = createControl(kindOf(field), binding);
    const name = html("div", { class: "field-name" }, html("label", { for: binding.id }, field.label));
    const swatches = field.kind === "color" ? swatchRow(field.var, binding) : undefined;
    return {
        element: html(
            "div",
            { class: `field kind-${field.kind}`, title: field.help },
            name,
            swatches?.element,
            control.element,
        ),
        update() {
            const place = rootOf().at(binding.pointer);
            control.update({ place, held: place, isBetweenKeys: false });
            swatches?.update(place.text);
        },
    };
}

let wantsFocus = false;

/** Once the scene has loaded, typing replaces its greeting. */
export function focusFormSoon() {
    wantsFocus = true;
}

export function varsForm() {
    const element = html("div", { class: "form" });
    const show = keyedList(
        element,
        (/** @type {Field} */ field) => JSON.stringify([field, kindOf(field)]),
        fieldView,
    );
    effect([outline, tree], () => {
        show(outline.value?.form ?? []);
        if (wantsFocus && outline.value) {
            wantsFocus = false;
            element.querySelector("textarea")?.focus();
            element.querySelector("textarea")?.select();
        }
    });
    return element;
}

export function shapeField() {
    const shapes = radioGroup(
        "Shape",
        "segments",
        [
            ["landscape", icon("landscape"), "Wide"],
            ["square", icon("square"), "Square"],
            ["portrait", icon("portrait"), "Tall"],
        ],
        (shape) => editScene((root) => [root.child("size").set(SIZES[shape])]),
    );
    effect([outline], () => shapes.update(outline.value?.shape));
    return labeled("Shape", shapes.element);
}
