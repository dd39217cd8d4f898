// The control for each kind of value.
/** @import {Binding, Control} from "./binding.js" */
import { fill, html, setText, uniqueId } from "../base/dom.js";
import { fileName } from "../base/format.js";
import { catalog } from "../model/state.js";
import { setYaml, textYaml } from "../model/values.js";
import { flow, scalar, unescapeReferences } from "../model/yaml.js";
import { systemThumbnail } from "../preview/thumbnails.js";
import { connectInput, write, writeYaml } from "./binding.js";
import { button, iconButton, select } from "./buttons.js";
import { colorControl, colorListControl, paletteControl } from "./colors.js";
import { icon } from "./icons.js";
import { numberControl, pointControl } from "./numbers.js";
import { pickSystem, systemLabel, systemsAt } from "./system-picker.js";
import { acceptDrops, ACCEPTED, chooseFile, uploadAs } from "./uploads.js";

/**
 * @param {Binding} binding
 * @param {string} text
 * @param {object} [author]
 */
export function writeText(binding, text, author) {
    if (!text && !binding.required) {
        return writeYaml(binding, "", author);
    }
    return write(binding, (place, moment) => setYaml(place, textYaml(place, text), moment), author);
}

/**
 * Offers the installed fonts. Noto has one for each of a hundred scripts, so those come last.
 * @param {HTMLElement} input
 */
function withFontList(input) {
    const isNoto = (/** @type {string} */ family) => Number(/^Noto \w+ ./.test(family));
    const families = catalog.fonts.toSorted((a, b) => isNoto(a) - isNoto(b));
    const list = html("datalist", { id: uniqueId() }, ...families.map((value) => html("option", { value })));
    input.setAttribute("list", list.id);
    return html("div", { class: "row" }, input, list);
}

/**
 * @param {Binding} binding
 * @param {"text" | "lines" | "font"} kind a font's name means nothing until it is whole
 * @returns {Control}
 */
function textControl(binding, kind) {
    const attributes = { id: binding.id, placeholder: binding.fallback, dir: "auto", autocomplete: "off" };
    const input =
        kind === "lines"
            ? html("textarea", { ...attributes, rows: 2 })
            : html("input", { ...attributes, type: "text" });
    const show = connectInput(
        input,
        (text) => writeText(binding, text, input),
        (text) => kind !== "font" || catalog.fonts.includes(text),
    );
    return {
        element: kind === "font" ? withFontList(input) : input,
        update: ({ held }) => show(held.isInVars ? held.text : unescapeReferences(held.text, held.varNames)),
    };
}

/**
 * Whatever has no control of its own, as one line of YAML.
 * @param {Binding} binding
 * @returns {Control}
 */
function yamlControl(binding) {
    const input = html("input", {
        type: "text",
        class: "code",
        id: binding.id,
        placeholder: binding.fallback,
        spellcheck: "false",
    });
    const commit = (/** @type {string} */ text) =>
        text
            ? write(binding, (place) => [place.set(text.startsWith("#") ? scalar(text) : text)], input)
            : writeYaml(binding, "", input);
    const show = connectInput(
        input,
        (text) => commit(text.trim()),
        () => false,
    );
    return {
        element: input,
        update: ({ place }) => show(place.isGiven && place.node ? flow(place.node) : ""),
    };
}

/**
 * @param {Binding} binding
 * @returns {Control}
 */
function switchControl(binding) {
    const input = html("input", { type: "checkbox", id: binding.id });
    input.addEventListener("change", () => writeYaml(binding, String(input.checked)));
    return {
        element: input,
        update: ({ held }) =>
            (input.checked = /^(?:true|yes|on|1)$/i.test(held.text || binding.fallback || "")),
    };
}

/**
 * @param {Binding} binding
 * @returns {Control}
 */
function choiceControl(binding) {
    const element = select(binding.choices ?? [], (choice) => writeText(binding, choice), { id: binding.id });
    return { element, update: ({ held }) => (element.value = held.text || binding.fallback || "") };
}

/**
 * @param {Binding} binding
 * @param {"picture" | "sound" | "file"} kind
 * @returns {Control}
 */
function fileControl(binding, kind) {
    const name = html("span", { id: `${binding.id}-name` });
    const take = async (/** @type {File} */ file) => {
        chooser.setAttribute("aria-busy", "true");
        const path = await uploadAs(file, kind);
        chooser.removeAttribute("aria-busy");
        return path && writeText(binding, path);
    };
    const chooser = button([icon(kind), name], () => chooseFile(ACCEPTED[kind], take), {
        id: binding.id,
        class: "chooser",
        "aria-describedby": name.id,
    });
    const remover = iconButton(
        "close",
        `Remove ${binding.label}`,
        () => (chooser.focus(), writeYaml(binding, '""')),
    );
    acceptDrops(chooser, take);
    return {
        element: html("div", { class: "row" }, chooser, remover),
        update({ held }) {
            setText(name, fileName(held.text) || "Drop or choose…");
            chooser.classList.toggle("empty", !held.text);
            remover.hidden = !held.text;
        },
    };
}

/**
 * @param {Binding} binding
 * @param {boolean} flames whether they may be chosen
 * @returns {Control}
 */
function systemControl(binding, flames) {
    let written = "";
    const choose = async () => {
        const path =
            written.includes(".") && !/^(?:word|text):/.test(written) && written.replace(/(\.\w+)#.*/, "$1");
        const source = await pickSystem({ flames, offered: path ? await systemsAt(path) : [] });
        return source && writeText(binding, source);
    };
    const element = button("", choose, {
        id: binding.id,
        class: "chooser",
        "aria-describedby": `${binding.id}-name`,
    });
    /** @type {string | undefined} */
    let shown;
    return {
        element,
        update({ held }) {
            written = held.text;
            const label = held.text ? systemLabel(held.text) : held.isGiven ? "Its own maps" : "Choose…";
            if (label + held.text !== shown) {
                shown = label + held.text;
                fill(
                    element,
                    held.text && systemThumbnail(held.text),
                    html("span", { id: `${binding.id}-name` }, label),
                );
            }
        },
    };
}

/** @type {Record<string, (binding: Binding) => Control>} by a var's kind, and some more for the inspector */
const CONTROLS = {
    text: (binding) => textControl(binding, "text"),
    lines: (binding) => textControl(binding, "lines"),
    font: (binding) => textControl(binding, "font"),
    number: numberControl,
    time: (binding) => numberControl({ ...binding, step: 0.1, min: 0 }),
    point: pointControl,
    switch: switchControl,
    choice: choiceControl,
    color: colorControl,
    palette: paletteControl,
    colors: colorListControl,
    system: (binding) => systemControl(binding, true),
    attractor: (binding) => systemControl(binding, false),
    picture: (binding) => fileControl(binding, "picture"),
    sound: (binding) => fileControl(binding, "sound"),
    file: (binding) => fileControl(binding, "file"),
};

/**
 * @param {string} kind
 * @param {Binding} binding
 */
export function createControl(kind, binding) {
    return (CONTROLS[kind] ?? yamlControl)(binding);
}
