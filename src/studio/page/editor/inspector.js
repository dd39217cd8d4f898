// All keys of the selected layer or section, or of the scene.
import { fill, html, setText } from "../base/dom.js";
import { effect, lazyEffect } from "../base/signal.js";
import { iconButton } from "../controls/buttons.js";
import {
    allParts,
    inspection,
    outline,
    partAt,
    rootOf,
    selection,
    tableOf,
    time,
    tool,
    tree,
    view,
} from "../model/state.js";
import { isPictureCurrent } from "../preview/picture.js";
import { keyPanel } from "./key-panel.js";
import { selectedKey } from "./keying.js";
import {
    canMoveSelected,
    copySelected,
    describePart,
    moveSelected,
    removeSelected,
} from "./layer-actions.js";
import { helpText, propertyRows } from "./properties.js";

function helpBar() {
    const element = html("p", { class: "help", "aria-hidden": true });
    effect([helpText], () =>
        fill(
            element,
            ...helpText.value.split("`").map((part, index) => (index % 2 ? html("code", {}, part) : part)),
        ),
    );
    return element;
}

/**
 * What an edit to it would do besides, and why it is not seen.
 * @param {import("../model/state.js").Part | undefined} part
 */
function remarkOn(part) {
    const entriesOf = (/** @type {string} */ pointer) => rootOf().at(pointer).node?.entries ?? [];
    const own = part ? entriesOf(part.pointer).filter((entry) => !entry.inherited) : [];
    const copies = allParts().filter(
        ({ pointer }) =>
            pointer !== part?.pointer &&
            entriesOf(pointer).some(
                ({ key, inherited, value }) =>
                    inherited && own.some((entry) => entry.key === key && entry.value.line === value.line),
            ),
    ).length;
    return [
        part && "omitted" in part && part.omitted && "It is left out by its If or Unless.",
        copies > 0 && `${copies} other ${copies > 1 ? "layers take" : "layer takes"} values from this one.`,
    ]
        .filter(Boolean)
        .join(" ");
}

export function inspector() {
    const [title, remark] = [html("h2"), html("p", { class: "hint remark" })];
    const [earlier, later] = [
        iconButton("up", "Move it earlier, and so behind", () => moveSelected(-1)),
        iconButton("down", "Move it later, and so in front", () => moveSelected(1)),
    ];
    const actions = html(
        "span",
        { class: "row" },
        earlier,
        later,
        iconButton("copy", "Duplicate it", copySelected),
        iconButton("remove", "Remove it", removeSelected, "Delete"),
    );
    const [key, own, shared] = [keyPanel(), propertyRows(), propertyRows()];
    const sharedTitle = html("h3", {}, "Placement and timing");
    const body = html(
        "div",
        { class: "padded" },
        html("div", { class: "row heading" }, title, actions),
        remark,
        key.element,
        own.element,
        sharedTitle,
        shared.element,
    );
    let shownTable = "";
    const update = () => {
        const part = partAt(selection.value);
        if (view.value !== "editor" || tool.value !== "layers" || (selection.value && !part)) {
            return;
        }
        const table = !part ? "scene" : "type" in part ? part.type : "section";
        const mapping = { pointer: selection.value, owner: selection.value, path: [] };
        if (table !== shownTable) {
            shownTable = table;
            helpText.value = tableOf(table)?.help ?? "";
        }
        setText(title, part ? describePart(part).kind : "Scene");
        setText(remark, remarkOn(part));
        actions.hidden = !part;
        earlier.disabled = !canMoveSelected(-1);
        later.disabled = !canMoveSelected(1);
        sharedTitle.hidden = !tableOf(table)?.isLayer;
        key.update();
        own.update({ ...mapping, table });
        shared.update(sharedTitle.hidden ? undefined : { ...mapping, table: "layer" });
    };
    lazyEffect([view, tool, outline, tree, inspection, time], update, [selection, selectedKey]);
    selection.watch(() => selectedKey.value?.owner !== selection.value && (selectedKey.value = undefined));
    // After an undo, the selected layer may be gone.
    outline.watch(() =>
        setTimeout(() => !partAt(selection.value) && isPictureCurrent() && (selection.value = "")),
    );
    return html("div", { class: "inspector" }, body, helpBar());
}
