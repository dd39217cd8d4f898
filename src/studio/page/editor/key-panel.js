// The time, the value and the easing of the selected key.
/** @import {Edit} from "../base/types.js" */
/** @import {Track, TrackKey} from "../model/tracks.js" */
import { html, keyedList, setText, uniqueId } from "../base/dom.js";
import { formatNumber } from "../base/format.js";
import { iconButton, select } from "../controls/buttons.js";
import { numberBox } from "../controls/numbers.js";
import { createControl } from "../controls/values.js";
import { catalog, editScene, momentIn, partAt, rootOf } from "../model/state.js";
import { easeKey, moveKey, removeKey } from "../model/tracks.js";
import { flow } from "../model/yaml.js";
import { selectedKey, trackAt } from "./keying.js";

/**
 * @param {(track: Track, key: TrackKey, index: number) => Edit[]} editor
 * @param {object} [author]
 */
function editKey(editor, author) {
    const address = selectedKey.value;
    return editScene((root) => {
        const track = address && trackAt(address, root);
        return address && track?.keys[address.index]
            ? editor(track, track.keys[address.index], address.index)
            : [];
    }, author);
}

export async function removeSelectedKey() {
    await editKey((track, key) => [removeKey(track, key)]);
    selectedKey.value = undefined;
}

/** @type {(label: string, control: Element, id?: string) => HTMLElement} */
const row = (label, control, id = (control.id ||= uniqueId())) =>
    html("div", { class: "property given" }, html("label", { for: id }, label), control);

/** @typedef {{pointer: string, owner: string, kind: string}} KeyValue */

/** @param {KeyValue} value */
function valueView({ pointer, owner, kind }) {
    const id = uniqueId();
    const control = createControl(kind, { id, label: "Value", pointer, owner, required: true });
    return {
        element: row("Value", control.element, id),
        update() {
            const place = rootOf().at(pointer);
            control.update({ place, held: place, isBetweenKeys: false });
        },
    };
}

/**
 * @param {Track} track
 * @param {TrackKey} key
 */
function kindOfKey({ path }, { value }) {
    if (value.node?.text === undefined) {
        return value.items.length === 2 && value.items.every((item) => item.node?.number !== undefined)
            ? "point"
            : "yaml";
    }
    if (/^(?:text|caption|system)$/.test(path.at(-1) ?? "")) {
        return path.at(-1) === "system" ? "system" : "lines";
    }
    return value.node.number === undefined && CSS.supports("color", value.text) ? "color" : "number";
}

/** @param {string} label for no easing of its own */
const easings = (label) => [/** @type {[string, string]} */ (["", label]), ...catalog.easings];

/**
 * A Bezier curve is not among the names, and so is added while it is shown.
 * @param {HTMLSelectElement} menu
 * @param {string} ease
 */
function showEase(menu, ease) {
    const value = ease.replace(/^"([\w-]*)"$/, "$1");
    if (![...menu.options].some((option) => option.value === value)) {
        menu.append(html("option", { value }, value));
    }
    menu.value = value;
}

export function keyPanel() {
    const title = html("h3");
    const when = numberBox({}, { step: 0.1, min: 0 }, (text, input) => {
        const moment = { ...momentIn(partAt(selectedKey.value?.owner ?? "")), time: parseFloat(text) };
        return editKey((track, _, index) => (moment.time >= 0 ? moveKey(track, index, moment) : []), input);
    });
    const values = html("div");
    const showValue = keyedList(
        values,
        (/** @type {KeyValue} */ value) => value.pointer + value.kind,
        valueView,
    );
    const own = select(easings("as the others"), (ease) =>
        editKey((track, key) => easeKey(track, key, ease)),
    );
    const shared = select(easings("none"), (ease) =>
        editKey(({ place }) => [
            ease ? place.literal("ease").set(ease) : place.literal("ease").edit("remove"),
        ]),
    );
    const heading = html(
        "div",
        { class: "row" },
        title,
        iconButton("remove", "Remove the key", removeSelectedKey, "Delete"),
    );
    const element = html(
        "section",
        { class: "key-panel", "aria-label": "Key" },
        heading,
        row("At", when.input),
        values,
        row("Ease to it", own),
        row("Ease all", shared),
    );
    const update = () => {
        const address = selectedKey.value;
        const track = address && trackAt(address);
        const key = address && track?.keys[address.index];
        element.hidden = !key;
        if (address && track && key) {
            const ease = track.place.child("ease").node;
            setText(title, `Key ${address.index + 1} of ${track.path.at(-1)}`);
            when.show(`${formatNumber(key.time)}s`);
            const pointer = `${address.pointer}/${key.name.replaceAll("/", "~1")}${key.entry === key.value ? "" : "/value"}`;
            showValue([{ pointer, owner: address.owner, kind: kindOfKey(track, key) }]);
            showEase(own, key.ease);
            showEase(shared, ease ? flow(ease) : "");
        }
    };
    return { element, update };
}
