// A layer, a section or the scene on the timeline: its name, and a bar for when it is there.
/** @import {Part} from "../model/state.js" */
import { fill, html, setAttributes, setText } from "../base/dom.js";
import { drag } from "../base/drag.js";
import { Signal } from "../base/signal.js";
import { button, iconButton } from "../controls/buttons.js";
import { clipTime, outline, partAt, partsIn, rootOf, sceneTime, selection, spanOf } from "../model/state.js";
import { Gesture } from "../model/text.js";
import { timeText } from "../model/tracks.js";
import { along, timeAt } from "../shell/transport.js";
import { describePart, removeSelected } from "./layer-actions.js";

/** @typedef {{pointer: string, part?: Part, depth: number, isOpen: boolean, keyTimes: number[]}} PartItem */

/** Whether each was opened or closed by hand. */
export const opened = new Signal(/** @type {Map<string, boolean>} */ (new Map()));

/**
 * @param {Part | undefined} part
 * @returns {[number, number]}
 */
function extentOf(part) {
    const [start, length] = spanOf(part);
    return part && "type" in part ? [part.start, part.end] : [start, start + length];
}

/**
 * The inspector has the same keys, for the keyboard.
 * @param {string} pointer
 * @param {HTMLElement} lane
 * @param {"start" | "end" | "duration"} key
 */
function edge(pointer, lane, key) {
    const element = html("span", { class: `edge ${key}`, title: `Drag to set its ${key}` });
    element.addEventListener("pointerdown", (event) => {
        const part = partAt(pointer);
        const [start, end] = extentOf(part);
        const frame = 1 / (outline.value?.fps ?? 1);
        // The timeline's own length may follow a section's, so the scale is taken once.
        const perPixel = (outline.value?.duration ?? 1) / lane.clientWidth;
        const gesture = new Gesture();
        event.stopPropagation();
        selection.value = pointer;
        drag(event, {
            move: ([x], now) =>
                gesture.update((tree) => {
                    const place = rootOf(tree).at(`${pointer}/${key}`);
                    const free =
                        key === "duration"
                            ? Math.round((end + x * perPixel) * 10) / 10
                            : sceneTime(timeAt(lane, now));
                    const time =
                        key === "start" ? Math.min(free, end - frame) : Math.max(free, start + frame);
                    return [place.set(timeText(time, spanOf(part), place.text))];
                }),
            end: (outcome) => gesture.end(outcome),
        });
    });
    return element;
}

/**
 * @param {string} look
 * @param {number[]} times
 */
function marks(look, times) {
    return times.map((time) => {
        const mark = html("span", { class: look });
        mark.style.left = along(clipTime(time));
        return mark;
    });
}

/** @param {PartItem} item */
export function partRow(item) {
    const { pointer, part } = item;
    const isLayer = part !== undefined && "type" in part;
    const [kind, detail] = [html("span"), html("span", { class: "hint" })];
    const name = button([kind, " ", detail], () => (selection.value = pointer), { class: "part-name" });
    const opener = iconButton(
        "chevron",
        "",
        () => (opened.value = new Map(opened.value).set(pointer, !item.isOpen)),
    );
    const [bar, notes] = [
        html("div", { class: `bar ${isLayer ? "" : part ? "section" : "scene"}` }),
        html("div"),
    ];
    const lane = html("div", { class: "lane" }, bar, notes);
    fill(
        bar,
        isLayer && edge(pointer, lane, "start"),
        part && edge(pointer, lane, isLayer ? "end" : "duration"),
    );
    const head = html("div", { class: "row" }, opener, name);
    head.style.setProperty("--depth", String(item.depth));
    const element = html("li", { class: "timeline-row" }, head, lane);
    lane.addEventListener("pointerdown", () => (selection.value = pointer));
    name.addEventListener(
        "keydown",
        (event) => event.key === "Delete" && pointer === selection.value && removeSelected(),
    );
    let marked = "";
    const update = (/** @type {PartItem} */ now) => {
        item = now;
        const words = now.part ? describePart(now.part) : { kind: "Scene", detail: "" };
        const [start, end] = extentOf(now.part);
        const cuts =
            now.part && "type" in now.part
                ? (now.part.sections?.slice(1).map((section) => section.start) ?? [])
                : [];
        setText(kind, words.kind);
        setText(detail, words.detail);
        setAttributes(name, { "aria-current": pointer === selection.value });
        setAttributes(opener, {
            "aria-label": `Layers in ${words.kind}`,
            "aria-expanded": now.isOpen,
            disabled: !now.part || !partsIn(now.part).length,
        });
        element.classList.toggle("selected", pointer === selection.value);
        element.classList.toggle(
            "omitted",
            now.part !== undefined && "omitted" in now.part && now.part.omitted,
        );
        Object.assign(bar.style, {
            left: along(clipTime(start)),
            right: `calc(100% - ${along(clipTime(end))})`,
        });
        if (marked !== (marked = JSON.stringify([cuts, now.keyTimes, outline.value?.duration]))) {
            fill(notes, ...marks("cut", cuts), ...marks("key-mark", now.keyTimes));
        }
    };
    return { element, update };
}
