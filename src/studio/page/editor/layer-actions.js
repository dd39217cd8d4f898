// Naming, adding, copying, ordering and removing layers and sections.
/** @import {Edit, Table} from "../base/types.js" */
/** @import {Place} from "../model/place.js" */
/** @import {Part} from "../model/state.js" */
import { html } from "../base/dom.js";
import { fileName, readable } from "../base/format.js";
import { button } from "../controls/buttons.js";
import { openDialog } from "../controls/dialog.js";
import { catalog, editScene, momentIn, partAt, rootOf, selection, tool } from "../model/state.js";
import { heldValue } from "../model/tracks.js";

/** For the keys that a new layer needs, by their name or their type. */
const EXAMPLES = /** @type {Record<string, string | undefined>} */ ({
    tex: "a^2 + b^2 = c^2",
    system: "fern",
    grammar: "plant",
    file: '""',
    "list of layers": "[]",
    "list of sections": "[{duration: 2s}]",
    "list of lists of text": "[[One, Two], [1, 2]]",
});
const NAMING_KEYS = ["text", "tex", "system", "file", "shape", "caption"];

/** @param {string} pointer of an item in a list */
function splitPointer(pointer) {
    const cut = pointer.lastIndexOf("/");
    return { list: pointer.slice(0, cut), index: Number(pointer.slice(cut + 1)) };
}

/**
 * What it is, and what tells it from others of its kind.
 * @param {Part} part
 */
export function describePart(part) {
    const place = rootOf().at(part.pointer);
    const start = { ...momentIn(part), time: 0 };
    const detail = NAMING_KEYS.map((key) => heldValue(place.child(key), start).text).find(Boolean) ?? "";
    return "type" in part
        ? {
              kind: readable(part.type),
              detail:
                  part.name ??
                  (place.keys.some((key) => ["text", "tex"].includes(key)) ? detail : fileName(detail)),
          }
        : { kind: `Section ${splitPointer(part.pointer).index + 1}`, detail };
}

/**
 * @param {(item: Place, index: number, count: number) => Edit[]} editor
 * @param {(index: number, count: number) => number} follow which item is selected afterwards; -1 for what holds them
 */
async function editSelected(editor, follow) {
    const { list, index } = splitPointer(selection.value);
    const count = rootOf().at(list).items.length;
    if (selection.value) {
        await editScene((root) => editor(root.at(list).literal(index), index, count));
        const next = follow(index, count);
        selection.value = next < 0 ? splitPointer(list).list : `${list}/${next}`;
    }
}

export const removeSelected = () =>
    editSelected(
        (item) => [item.edit("remove")],
        (index, count) => Math.min(index, count - 2),
    );
export const copySelected = () =>
    editSelected(
        (item) => [item.edit("copy")],
        (index) => index + 1,
    );

/** @param {number} places toward the end of its list, and so toward the viewer */
export function canMoveSelected(places) {
    const { list, index } = splitPointer(selection.value);
    return index + places >= 0 && index + places < rootOf().at(list).items.length;
}

/** @param {number} places */
export function moveSelected(places) {
    return (
        canMoveSelected(places) &&
        editSelected(
            (item, index) => [item.edit("move", String(index + places))],
            (index) => index + places,
        )
    );
}

/**
 * Into the selected group or section, or else just over the selected layer.
 * @param {Table} table
 */
async function addLayer(table) {
    const part = partAt(selection.value);
    const isInside = !part || !("type" in part) || part.type === "group";
    const list = isInside ? `${part?.pointer ?? ""}/layers` : splitPointer(selection.value).list;
    const count = rootOf().at(list).items.length;
    const index = isInside ? count : splitPointer(selection.value).index + 1;
    const needed = table.keys
        .filter((key) => key.required)
        .map(
            (key) =>
                `, ${key.key}: ${(key.key === "tex" ? EXAMPLES.tex : EXAMPLES[key.type]) ?? "Your words"}`,
        );
    await editScene((root) => [
        root
            .at(list)
            .literal(index < count ? index : "-")
            .edit("insert", `{type: ${table.name}${needed.join("")}}`),
    ]);
    tool.value = "layers";
    selection.value = `${list}/${index}`;
}

export function chooseNewLayer() {
    const choice = (/** @type {Table} */ table) =>
        button(
            [
                html("strong", {}, readable(table.name)),
                html("span", { class: "hint" }, table.help.split(/[.:] /)[0].replace(/`|\.$/g, "")),
            ],
            () => (dialog.close(), addLayer(table)),
        );
    const dialog = openDialog(
        "Add a layer",
        [
            html(
                "div",
                { class: "layer-types" },
                ...catalog.tables.filter((table) => table.isLayer).map(choice),
            ),
        ],
        { look: "wide" },
    );
}
