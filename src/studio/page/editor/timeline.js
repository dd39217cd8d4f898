// The list of layers, each on its lane of the timeline. The selected one also shows its keys.
/** @import {View} from "../base/dom.js" */
/** @import {Part} from "../model/state.js" */
/** @import {PartItem} from "./part-row.js" */
/** @import {TrackItem} from "./track-row.js" */
import { html, keyedList } from "../base/dom.js";
import { effect, lazyEffect } from "../base/signal.js";
import { openings } from "../model/opening.js";
import { outline, partsIn, rootOf, selection, spanOf, time, tree, view } from "../model/state.js";
import { tracksIn } from "../model/tracks.js";
import { playing } from "../preview/clock.js";
import { along } from "../shell/transport.js";
import { selectedKey } from "./keying.js";
import { opened, partRow } from "./part-row.js";
import { trackRow } from "./track-row.js";

/** @typedef {PartItem | TrackItem} Item */

/** @param {Part} part */
function isOpen(part) {
    const holdsSelection = selection.value.startsWith(`${part.pointer}/`);
    return opened.value.get(part.pointer) ?? (holdsSelection || ("type" in part && part.type === "sequence"));
}

/**
 * @param {Part | undefined} part nothing for the scene
 * @param {number} depth
 * @returns {Item[]}
 */
function itemsOf(part, depth) {
    const owner = part?.pointer ?? "";
    const tracks = tracksIn(rootOf().at(owner), spanOf(part));
    const own = {
        pointer: owner,
        part,
        depth,
        isOpen: part !== undefined && isOpen(part),
        keyTimes: tracks.flatMap((track) => track.keys.map((key) => key.time)),
    };
    const shown = owner === selection.value ? tracks : [];
    const inner = part ? (own.isOpen ? partsIn(part) : []) : (outline.value?.layers ?? []);
    return [
        own,
        ...shown.map((track) => ({ owner, pointer: `${owner}/${track.path.join("/")}`, track, depth })),
        ...inner.flatMap((each) => itemsOf(each, part ? depth + 1 : 0)),
    ];
}

/** @param {Item} item */
function createRow(item) {
    return /** @type {View<Item>} */ ("track" in item ? trackRow(item) : partRow(item));
}

/** @param {KeyboardEvent} event */
function moveFocus(event) {
    const rows = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const names = [...document.querySelectorAll(".part-name")];
    const next =
        rows &&
        event.target instanceof Element &&
        names.includes(event.target) &&
        names[names.indexOf(event.target) + rows];
    if (next instanceof HTMLElement) {
        event.preventDefault();
        next.focus();
        next.click();
    }
}

export function timeline() {
    const list = html("ul", { "aria-label": "Layers" });
    const show = keyedList(list, (/** @type {Item} */ item) => item.pointer, createRow);
    const playhead = html("div", { class: "playhead" });
    list.addEventListener("keydown", moveFocus);
    let revealed = "";
    const update = () => {
        if (view.value === "editor") {
            show(itemsOf(undefined, 0));
            const row = list.querySelector(".selected");
            if (row && revealed !== selection.value) {
                revealed = selection.value;
                [...list.querySelectorAll(".track-name")]
                    .slice(0, 3)
                    .at(-1)
                    ?.scrollIntoView({ block: "nearest" });
                row.scrollIntoView({ block: "nearest" });
            }
        }
    };
    // While it plays, only the playhead moves.
    const stillTime = {
        watch: (/** @type {() => void} */ watcher) => time.watch(() => playing.value || watcher()),
    };
    lazyEffect([view, outline, tree, selection, selectedKey, opened, playing, stillTime], update);
    effect([time, outline], () => (playhead.style.left = along(time.value)));
    openings.watch(() => (opened.value = new Map()));
    selection.watch(
        () =>
            (opened.value = new Map(
                [...opened.value].filter(
                    ([pointer, open]) => open || !selection.value.startsWith(`${pointer}/`),
                ),
            )),
    );
    return html(
        "div",
        { class: "timeline editor-only" },
        html("div", { class: "rows" }, list, html("div", { class: "playhead-lane" }, playhead)),
    );
}
