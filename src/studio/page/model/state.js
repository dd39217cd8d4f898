// What the parts of the page share.
/** @import {Catalog, Edit, Inspection, Layer, Message, Node, Outline, Placement, Section, Span} from "../base/types.js" */
/** @import {Moment} from "./tracks.js" */
import { call } from "../base/api.js";
import { Signal } from "../base/signal.js";
import { Place } from "./place.js";
import { editText, revision } from "./text.js";

/** @type {Catalog} */
export const catalog = await call("start");

export const view = new Signal(/** @type {"gallery" | "form" | "editor"} */ ("gallery"));
export const tool = new Signal(/** @type {"layers" | "maps" | "game"} */ ("layers"));
/** The pointer of a layer or a section, or "" for the scene. */
export const selection = new Signal("");
/** In seconds. It is always that of a frame. */
export const time = new Signal(0);

/** Of the last text that was a sound scene. */
export const outline = new Signal(/** @type {Outline | undefined} */ (undefined));
export const messages = new Signal(/** @type {Message[]} */ ([]));
/** Of the selection, in the picture that is shown. */
export const inspection = new Signal(/** @type {Inspection | undefined} */ (undefined));
export const layout = new Signal(/** @type {Placement[]} */ ([]));

/** Of the last text that was well formed. */
export const tree = new Signal(/** @type {Node} */ ({ line: 1, entries: [] }));
revision.watch(() => (tree.value = revision.value.tree ?? tree.value));

/** @param {Node} node */
export function rootOf(node = tree.value) {
    return Place.root(node, outline.value?.shape ?? "landscape");
}

/**
 * @param {(root: Place) => Edit[] | Promise<Edit[]>} editor
 * @param {object} [author] a control whose every change outdates its earlier ones
 */
export function editScene(editor, author) {
    return editText([(node) => editor(rootOf(node))], { author, absolute: true });
}

/** @param {string} name */
export function tableOf(name) {
    return catalog.tables.find((table) => table.name === name);
}

/**
 * Where the picture waits for a voice, the clip's clock runs ahead of the one that the scene is written by.
 * @param {number} seconds
 * @param {0 | 1} from which of each pair of the time map is on their clock
 */
function onOtherClock(seconds, from) {
    const pairs = outline.value?.time_map ?? [];
    const index = pairs.findLastIndex((pair) => pair[from] <= seconds);
    const [last, next] = [pairs[index] ?? [0, 0], index < 0 ? undefined : pairs[index + 1]];
    const rate = next ? (next[1 - from] - last[1 - from]) / (next[from] - last[from]) : 1;
    return last[1 - from] + (seconds - last[from]) * rate;
}

/** @param {number} seconds in the scene */
export const clipTime = (seconds) => onOtherClock(seconds, 0);
/** @param {number} seconds in the clip */
export const sceneTime = (seconds = time.value) => onOtherClock(seconds, 1);

/** @typedef {Layer | Section} Part */

/** @type {(part: Part) => Part[]} */
export const partsIn = (part) => ("type" in part && part.sections) || part.layers || [];

/**
 * All layers and sections, each before those in it.
 * @param {Part[]} parts
 * @returns {Part[]}
 */
export function allParts(parts = outline.value?.layers ?? []) {
    return parts.flatMap((part) => [part, ...allParts(partsIn(part))]);
}

/** @param {string} pointer */
export function partAt(pointer) {
    return allParts().find((part) => part.pointer === pointer);
}

/**
 * @param {Part | undefined} part nothing for the scene
 * @returns {Span}
 */
export function spanOf(part) {
    if (!part) {
        return [0, sceneTime(outline.value?.duration ?? 1)];
    }
    return "type" in part ? part.span : [part.start, part.length];
}

/**
 * @param {Part | undefined} part
 * @returns {Moment}
 */
export function momentIn(part) {
    return {
        time: sceneTime(),
        span: spanOf(part),
        fps: outline.value?.fps ?? 30,
        loop: outline.value?.loop ?? false,
    };
}
