// The inspector's rows, made from the library's tables of keys.
/** @import {View} from "../base/dom.js" */
/** @import {Key} from "../base/types.js" */
/** @import {Place} from "../model/place.js" */
import { focusWithin, html, keyedList, uniqueId } from "../base/dom.js";
import { readable } from "../base/format.js";
import { Signal } from "../base/signal.js";
import { clear } from "../controls/binding.js";
import { button, iconButton } from "../controls/buttons.js";
import { scrubWith } from "../controls/numbers.js";
import { createControl } from "../controls/values.js";
import { inspection, momentIn, partAt, rootOf, tableOf, tool } from "../model/state.js";
import { hasKeys, heldValue, isWave, keyAt, keysOf } from "../model/tracks.js";
import { showKeyState, toggleKey, valueAt } from "./keying.js";

/**
 * @typedef {object} Mapping one mapping of the scene, and the table that reads it
 * @property {string} table
 * @property {string} pointer
 * @property {string} owner
 * @property {string[]} path from the owner, as the inspection names values
 * @property {string[]} [skipped] keys
 */
/** @typedef {{key: Key, kind: string, pointer: string, owner: string, path: string[]}} Row */

/** Of the row that has the focus or the pointer. */
export const helpText = new Signal("");

const NOT_SHOWN = ["type", "version", "vars", "form", "layers", "sections", "about"];
const KINDS = /** @type {Record<string, string | undefined>} */ ({
    number: "number",
    "whole number": "number",
    "number or auto": "number",
    time: "time",
    "length of time": "time",
    "length of time, or per_map": "time",
    "[x, y]": "point",
    color: "color",
    paint: "color",
    "paint or picture": "color",
    "true or false": "switch",
    choice: "choice",
    text: "text",
    "text, list or mapping": "lines",
    file: "file",
    "file, mapping or list": "sound",
    palette: "palette",
    system: "system",
    "number or [x, y]": "number",
});

/**
 * @param {Key} key
 * @param {Place} held a list or a mapping
 * @param {boolean} isKeyed
 */
function kindOfCollection(key, held, isKeyed) {
    const table = key.table && tableOf(key.table);
    if (held.node?.entries) {
        const fits =
            table && !isKeyed && held.keys.every((name) => table.keys.some((each) => each.key === name));
        return fits ? "table" : "yaml";
    }
    if (key.type === "list of maps") {
        return "maps";
    }
    if (key.type === "palette") {
        return isKeyed ? "yaml" : "colors";
    }
    return key.type.includes("[x, y]") &&
        held.items.length === 2 &&
        !held.items.some((item) => isWave(item) || item.keys.includes("follow"))
        ? "point"
        : "yaml";
}

/**
 * @param {Key} key
 * @param {Place} place
 * @param {string} owner
 */
export function kindOfValue(key, place, owner) {
    const held = heldValue(place, momentIn(partAt(owner)));
    if (isWave(place)) {
        return "wave";
    }
    if (held.isGiven && held.node?.text === undefined) {
        return kindOfCollection(key, held, hasKeys(place));
    }
    if (["text", "tex", "font"].includes(key.key)) {
        return key.key === "font" ? "font" : "lines";
    }
    return KINDS[key.type] ?? (key.table && !held.isGiven ? "table" : "yaml");
}

/**
 * @param {HTMLElement} element
 * @param {Key} key
 */
function offerHelp(element, key) {
    const show = () => (helpText.value = `\`${key.key}\` ${key.help}`);
    element.addEventListener("pointerenter", show);
    element.addEventListener("focusin", show);
}

/** @param {Row} row */
function resetButton(row) {
    const element = iconButton("close", `Reset ${readable(row.key.key)}`, () => {
        focusWithin(element.parentElement);
        clear(row);
    });
    element.classList.add("reset");
    return element;
}

/**
 * Its rows are made only when it is opened, since tables can hold themselves.
 * @param {Row} row
 * @returns {View<Row>}
 */
function nestedRow(row) {
    const { key, kind, pointer, owner, path } = row;
    const rows = propertyRows();
    const reset = resetButton(row);
    const summary = html(
        "summary",
        {},
        readable(key.key),
        kind === "wave" && html("span", { class: "hint" }, " swings"),
    );
    const details = html(
        "details",
        {
            open:
                rootOf().at(pointer).isGiven &&
                ["wave", "system", "gradient"].includes(kind === "wave" ? kind : (key.table ?? "")),
        },
        summary,
        rows.element,
    );
    const mapping =
        kind === "wave"
            ? { table: "wave", pointer: `${pointer}/wave`, owner, path: [...path, "wave"] }
            : { table: key.table ?? "", pointer, owner, path };
    const update = () => {
        const { isGiven } = rootOf().at(pointer);
        reset.hidden = !isGiven || key.required;
        summary.classList.toggle("given", isGiven);
        rows.update(details.open ? mapping : undefined);
    };
    details.addEventListener("toggle", update);
    offerHelp(summary, key);
    return { element: html("div", { class: "nested" }, details, reset), update };
}

/**
 * @param {Row} row
 * @returns {import("../controls/binding.js").Binding}
 */
function bindingOf({ key, pointer, owner }) {
    const isWhole = key.type === "whole number" || /^(?:rotation|angle|spin|phase)$/.test(key.key);
    const label = readable(key.key);
    return {
        ...key,
        id: uniqueId(),
        label,
        pointer,
        owner,
        fallback: key.default,
        step: isWhole ? 1 : undefined,
    };
}

/** @param {string} id */
function framesControl(id) {
    return { element: button("Show as frames", () => (tool.value = "maps"), { id }), update() {} };
}

/**
 * @param {Row} row
 * @returns {View<Row>}
 */
function valueRow(row) {
    const { key, kind, pointer, owner, path } = row;
    const binding = bindingOf(row);
    const control = kind === "maps" ? framesControl(binding.id) : createControl(kind, binding);
    const label = html("label", { for: binding.id }, binding.label);
    const keyer = key.moves && iconButton("key", `Key ${binding.label}`, () => toggleKey(row, key.default));
    const reset = resetButton(row);
    const element = html("div", { class: "property" }, label, control.element, keyer || html("span"), reset);
    const main = element.querySelector(`#${binding.id}`);
    main?.setAttribute("aria-description", key.help);
    if (main instanceof HTMLInputElement && ["number", "time"].includes(kind)) {
        scrubWith(label, main, kind === "time" ? { step: 0.1, min: 0 } : binding);
    }
    offerHelp(element, key);
    const update = () => {
        const [place, moment] = [rootOf().at(pointer), momentIn(partAt(owner))];
        const keys = keysOf(place, moment.span);
        const isBetweenKeys = keys.length > 0 && !keyAt(keys, moment);
        const inspected = tool.value === "layers" && inspection.value?.pointer === owner && inspection.value;
        const value = inspected ? valueAt(inspected.values, path) : undefined;
        control.update({ place, held: heldValue(place, moment), isBetweenKeys, value });
        element.classList.toggle("given", place.isGiven);
        label.classList.toggle("var", place.isInVars);
        label.title = place.isInVars
            ? `This is the var ${place.pointer.split("/")[2]}, and changes wherever that is used`
            : "";
        reset.hidden = !place.isGiven || key.required;
        if (keyer) {
            keyer.disabled = !place.isGiven && value === undefined && key.default === undefined;
            showKeyState(keyer, keys, moment);
        }
    };
    return { element, update };
}

/** @returns {{element: HTMLElement, update(mapping: Mapping | undefined): void}} */
export function propertyRows() {
    const element = html("div", { class: "properties" });
    const show = keyedList(
        element,
        (/** @type {Row} */ row) => `${row.pointer} ${row.kind} ${row.key.help}`,
        (row) => (row.kind === "table" || row.kind === "wave" ? nestedRow(row) : valueRow(row)),
    );
    return {
        element,
        update(mapping) {
            const keys = (mapping && tableOf(mapping.table)?.keys) ?? [];
            show(
                keys.flatMap((key) => {
                    if (!mapping || NOT_SHOWN.includes(key.key) || mapping.skipped?.includes(key.key)) {
                        return [];
                    }
                    const { owner } = mapping;
                    const pointer = `${mapping.pointer}/${key.key}`;
                    return [
                        {
                            key,
                            kind: kindOfValue(key, rootOf().at(pointer), owner),
                            pointer,
                            owner,
                            path: [...mapping.path, key.key],
                        },
                    ];
                }),
            );
        },
    };
}
