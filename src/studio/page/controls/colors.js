// Controls for colors and palettes.
/** @import {Binding, Control} from "./binding.js" */
import { html, keyedList, uniqueId } from "../base/dom.js";
import { catalog } from "../model/state.js";
import { hasKeys } from "../model/tracks.js";
import { setYaml } from "../model/values.js";
import { flow, quoted, scalar } from "../model/yaml.js";
import { connectInput, write, writeYaml } from "./binding.js";
import { iconButton } from "./buttons.js";

const parser = document.createElement("canvas").getContext("2d", { willReadFrequently: true });

/**
 * @param {string} color as CSS writes it
 * @returns {string} "#rrggbbaa"
 */
function hexOf(color) {
    if (!parser || /^#[\da-f]{8}$/i.test(color)) {
        return color;
    }
    parser.clearRect(0, 0, 1, 1);
    parser.fillStyle = "#888";
    parser.fillStyle = color;
    parser.fillRect(0, 0, 1, 1);
    return `#${[...parser.getImageData(0, 0, 1, 1).data].map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

/**
 * The browser's color picker knows no alpha, so a color keeps the one it had.
 * @param {string} label
 * @param {(yaml: string, author: object) => Promise<unknown>} commit
 */
function swatch(label, commit) {
    const element = html("input", { type: "color", "aria-label": label });
    let alpha = "";
    const show = connectInput(element, (rgb) => commit(quoted(rgb + alpha), element));
    return {
        element,
        /** @param {string} color */
        update(color) {
            const hex = hexOf(color);
            alpha = hex.slice(7).replace(/ff|00/i, "");
            element.classList.toggle("unset", !color || color === "none" || hex.endsWith("00"));
            show(hex.slice(0, 7));
        },
    };
}

/**
 * @param {Binding} binding
 * @returns {Control}
 */
export function colorControl(binding) {
    const input = html("input", {
        type: "text",
        id: binding.id,
        placeholder: binding.fallback,
        autocomplete: "off",
        spellcheck: "false",
    });
    const show = connectInput(
        input,
        (text) => writeYaml(binding, text.trim() && scalar(text.trim()), input),
        (text) => CSS.supports("color", text),
    );
    const picker = swatch(`${binding.label} picker`, (yaml, author) => writeYaml(binding, yaml, author));
    return {
        element: html("div", { class: "row" }, picker.element, input),
        update({ held, isBetweenKeys, value }) {
            const hex = typeof value === "string" ? value : undefined;
            show((isBetweenKeys && hex?.replace(/ff$/, "")) || held.text);
            picker.update(((held.text || binding.fallback) && (hex ?? held.text)) || "");
        },
    };
}

/**
 * By name, with a strip that shows its colors.
 * @param {Binding} binding
 * @returns {Control}
 */
export function paletteControl(binding) {
    const names = html(
        "datalist",
        { id: uniqueId() },
        ...catalog.palettes.map((value) => html("option", { value })),
    );
    const input = html("input", {
        type: "text",
        id: binding.id,
        list: names.id,
        placeholder: binding.fallback,
        spellcheck: "false",
    });
    const commit = (/** @type {string} */ text) =>
        writeYaml(binding, text.startsWith("[") ? text : text && scalar(text), input);
    const show = connectInput(
        input,
        (text) => commit(text.trim()),
        (text) => catalog.palettes.includes(text),
    );
    const strip = html("span", { class: "palette-strip" });
    return {
        element: html("div", { class: "row" }, strip, input, names),
        update({ held, value }) {
            show(held.text);
            strip.hidden = !Array.isArray(value);
            strip.style.backgroundImage = Array.isArray(value)
                ? `linear-gradient(90deg, ${[value[0], ...value].join(", ")})`
                : "";
        },
    };
}

/**
 * A palette that is written as a list.
 * @param {Binding} binding
 * @returns {Control}
 */
export function colorListControl(binding) {
    const colorOf = (/** @type {import("../model/place.js").Place} */ item) =>
        item.keys.includes("color") ? item.child("color") : item;
    const swatches = html("span", { class: "swatches" });
    const show = keyedList(
        swatches,
        (/** @type {[number, string]} */ [index]) => String(index),
        ([index]) => {
            const picker = swatch(`${binding.label} ${index + 1}`, (yaml, author) =>
                write(binding, (place, moment) => setYaml(colorOf(place.child(index)), yaml, moment), author),
            );
            return { element: picker.element, update: ([, color]) => picker.update(color) };
        },
    );
    const more = iconButton("add", `Add a color to ${binding.label}`, () =>
        write(binding, (place) =>
            place.items
                .slice(-1)
                .flatMap(({ node }) => (node ? [place.literal("-").edit("insert", flow(node))] : [])),
        ),
    );
    const fewer = iconButton("close", `Remove the last color of ${binding.label}`, () =>
        write(binding, (place) => [place.literal(place.items.length - 1).edit("remove")]),
    );
    return {
        element: html(
            "div",
            { class: "row wraps", role: "group", "aria-label": binding.label },
            swatches,
            more,
            fewer,
        ),
        update({ place }) {
            show(place.items.map((item, index) => [index, hasKeys(item) ? "" : colorOf(item).text]));
            fewer.disabled = place.items.length < 2;
        },
    };
}
