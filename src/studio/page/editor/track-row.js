// One value's keys on the timeline.
/** @import {Track, TrackKey} from "../model/tracks.js" */
/** @import {TrackAddress} from "./keying.js" */
import { html, keyedList, setAttributes } from "../base/dom.js";
import { arrowStep, drag } from "../base/drag.js";
import { formatNumber, readable } from "../base/format.js";
import { button, iconButton } from "../controls/buttons.js";
import { clipTime, momentIn, outline, partAt, rootOf, sceneTime, selection, tool } from "../model/state.js";
import { editText, Gesture } from "../model/text.js";
import { moveKey } from "../model/tracks.js";
import { frameAt, playing, seek } from "../preview/clock.js";
import { along, timeAt } from "../shell/transport.js";
import { removeSelectedKey } from "./key-panel.js";
import { selectedKey, showKeyState, toggleKey, trackAt } from "./keying.js";

/** @typedef {TrackAddress & {track: Track, depth: number}} TrackItem */

/**
 * "system/maps/1/b" is "Map 2 b".
 * @param {string[]} path
 */
function trackLabel(path) {
    const words = path
        .join(" ")
        .replace(/^system (?=\w)/, "")
        .replace(/\b(map|change)s? (\d+)/g, (_, word, index) => `${word} ${Number(index) + 1}`);
    return readable(
        words.replace(
            /(position|scale|translation|size) ([01])$/,
            (_, word, axis) => `${word} ${"xy"[axis]}`,
        ),
    );
}

/**
 * @param {TrackAddress} address
 * @param {number} index
 * @param {(key: TrackKey) => number} timeFor
 * @returns {import("../model/text.js").Editor}
 */
function keyMover(address, index, timeFor) {
    return (tree) => {
        const track = trackAt(address, rootOf(tree));
        return track.keys[index]
            ? moveKey(track, index, { ...momentIn(partAt(address.owner)), time: timeFor(track.keys[index]) })
            : [];
    };
}

/**
 * @param {TrackAddress} address
 * @param {HTMLElement} lane
 * @param {string} label
 * @param {number} index
 */
function keyView(address, lane, label, index) {
    const select = () => {
        selection.value = address.owner;
        selectedKey.value = { ...address, index };
        tool.value = "layers";
    };
    const visit = () => {
        playing.value = false;
        seek(frameAt(clipTime(trackAt(address).keys[index]?.time ?? sceneTime())));
    };
    const element = button("", (event) => event.detail === 0 && visit(), { class: "key" });
    element.addEventListener("focus", select);
    element.addEventListener("dblclick", (event) => event.stopPropagation());
    element.addEventListener("pointerdown", (event) => {
        const gesture = new Gesture();
        event.stopPropagation();
        select();
        drag(event, {
            move: (_, now) => gesture.update(keyMover(address, index, () => sceneTime(timeAt(lane, now)))),
            end: (outcome) => (outcome === "clicked" ? visit() : gesture.end(outcome)),
        });
    });
    element.addEventListener("keydown", (event) => {
        const frames = arrowStep(event)?.[0];
        if (frames) {
            editText([keyMover(address, index, (key) => key.time + frames / (outline.value?.fps ?? 1))], {
                author: element,
            });
        }
        return event.key === "Delete" && removeSelectedKey();
    });
    return {
        element,
        update(/** @type {[TrackKey, number]} */ [key]) {
            const isSelected =
                selectedKey.value?.pointer === address.pointer && selectedKey.value.index === index;
            const name = `${label} key at ${formatNumber(key.time)}s`;
            setAttributes(element, {
                "aria-label": name,
                title: key.value.text ? `${formatNumber(key.time)}s: ${key.value.text}` : name,
                "aria-pressed": isSelected,
            });
            element.style.left = along(clipTime(key.time));
        },
    };
}

/** @param {TrackItem} item */
export function trackRow({ owner, pointer, track, depth }) {
    const address = { owner, pointer };
    const label = trackLabel(track.path);
    const [line, keys] = [html("div", { class: "key-line" }), html("div")];
    const lane = html("div", { class: "lane" }, line, keys);
    const showKeys = keyedList(
        keys,
        (/** @type {[TrackKey, number]} */ [, index]) => String(index),
        ([, index]) => keyView(address, lane, label, index),
    );
    const keyer = iconButton("key", `Key ${label} on the timeline`, () => toggleKey(address));
    const name = html("div", { class: "row track-name" }, html("span", {}, label), keyer);
    name.style.setProperty("--depth", String(depth));
    lane.addEventListener("dblclick", (event) => {
        seek(frameAt(timeAt(lane, event)));
        toggleKey(address);
    });
    return {
        element: html("li", { class: "timeline-row" }, name, lane),
        update(/** @type {TrackItem} */ { track: { keys: all } }) {
            showKeyState(keyer, all, momentIn(partAt(owner)));
            showKeys(all.map((key, index) => [key, index]));
            Object.assign(line.style, {
                left: along(clipTime(all[0]?.time ?? 0)),
                right: `calc(100% - ${along(clipTime(all.at(-1)?.time ?? 0))})`,
            });
        },
    };
}
