// Values that have keys, and edits to those keys.
/** @import {Edit, Span, Timed} from "../base/types.js" */
/** @import {Place} from "./place.js" */
import { formatNumber } from "../base/format.js";
import { flow } from "./yaml.js";

/**
 * @typedef {object} Moment what a value's keys are read against
 * @property {number} time in the clip
 * @property {Span} span
 * @property {number} fps
 * @property {boolean} loop
 */
/**
 * @typedef {object} TrackKey
 * @property {string} name its time, as written
 * @property {number} time in the clip
 * @property {Place} entry the value, or the mapping of `value` and `ease`
 * @property {Place} value
 * @property {string} ease "" where it takes the track's
 */
/** @typedef {{place: Place, path: string[], keys: TrackKey[]}} Track */

/** These hold other things, which have rows of their own. */
const NOT_VALUES = ["layers", "sections", "vars", "form", "rules"];

/** @param {Place} place */
export function hasKeys(place) {
    return place.keys.some((key) => /^(?:[\d.(-]|\$\{)/.test(key));
}

/** @param {Place} place */
export function isWave(place) {
    return place.keys.includes("wave");
}

/**
 * @param {Timed | undefined} timed
 * @param {Span} span
 */
export function secondsOf(timed, span) {
    return timed?.share === undefined ? timed?.seconds : timed.share * span[1];
}

/**
 * @param {Place} track
 * @param {Span} span
 * @returns {TrackKey[]} in order of time
 */
export function keysOf(track, span) {
    const keys = (hasKeys(track) ? (track.node?.entries ?? []) : []).flatMap((written) => {
        const name = written.key.match(/^\$\{(.*)\}$/)?.[1];
        const vars = track.tree.entries?.find((entry) => entry.key === "vars")?.value;
        const seconds = secondsOf(
            name ? vars?.entries?.find((entry) => entry.key === name)?.value : written,
            span,
        );
        const entry = track.child(written.key);
        const eased = entry.keys.includes("value");
        const ease = eased && entry.child("ease").node;
        const key = {
            name: written.key,
            entry,
            value: eased ? entry.child("value") : entry,
            ease: ease ? flow(ease) : "",
        };
        return seconds === undefined ? [] : [{ ...key, time: span[0] + seconds }];
    });
    return keys.sort((a, b) => a.time - b.time);
}

/**
 * The key on the frame that is shown.
 * @param {TrackKey[]} keys
 * @param {Moment} moment
 */
export function keyAt(keys, moment) {
    const gap = (/** @type {TrackKey} */ key) => Math.abs(key.time - moment.time);
    return keys.filter((key) => gap(key) <= 0.5 / moment.fps).sort((a, b) => gap(a) - gap(b))[0];
}

/**
 * What is written for that moment: the value itself, or that of the last key up to it.
 * @param {Place} place
 * @param {Moment} moment
 */
export function heldValue(place, moment) {
    const keys = keysOf(place, moment.span);
    return (
        (keyAt(keys, moment) ?? keys.findLast((key) => key.time <= moment.time) ?? keys[0])?.value ?? place
    );
}

/**
 * All values with keys in a layer, a section or the scene.
 * @param {Place} place
 * @param {Span} span
 * @param {string[]} path
 * @returns {Track[]}
 */
export function tracksIn(place, span, path = []) {
    if (path.length && hasKeys(place)) {
        return [{ place, path, keys: keysOf(place, span) }];
    }
    const names =
        place.node?.items?.map((_, index) => String(index)) ??
        place.keys.filter((key) => !NOT_VALUES.includes(key));
    return names.flatMap((name) => tracksIn(place.child(name), span, [...path, name]));
}

/**
 * A time in the clip as it is written in that span, in the unit of what it replaces.
 * @param {number} time
 * @param {Span} span
 * @param {string} replaced
 */
export function timeText(time, span, replaced = "") {
    const seconds = Math.max(time - span[0], 0);
    return replaced.endsWith("%")
        ? `${formatNumber((100 * seconds) / span[1], 2)}%`
        : `${formatNumber(seconds)}s`;
}

/**
 * @param {Place} place with or without keys
 * @param {string} yaml
 * @param {Moment} moment
 * @returns {Edit}
 */
export function addKey(place, yaml, moment) {
    const name = timeText(moment.time, moment.span);
    return hasKeys(place) ? place.literal(name).set(yaml) : place.set(`{${name}: ${yaml}}`);
}

/**
 * The last key leaves its value behind.
 * @param {Track} track
 * @param {TrackKey} key
 * @returns {Edit}
 */
export function removeKey(track, key) {
    const { node } = key.value;
    return track.keys.length > 1 || !node
        ? track.place.literal(key.name).edit("remove")
        : track.place.set(flow(node));
}

/**
 * A key stays between its neighbors.
 * @param {Track} track
 * @param {number} index
 * @param {Moment} moment where it is to go
 * @returns {Edit[]}
 */
export function moveKey({ place, keys }, index, { time, span, fps }) {
    const earliest = index > 0 ? keys[index - 1].time + 1 / fps : span[0];
    const latest =
        index + 1 < keys.length
            ? keys[index + 1].time - 1 / fps
            : Math.max(span[0] + span[1], keys[index].time);
    const to = Math.max(earliest, Math.min(time, latest));
    const name = timeText(to, span, keys[index].name);
    const stays = earliest > latest || Math.abs(to - keys[index].time) < 1e-3 || place.keys.includes(name);
    return stays ? [] : [place.literal(keys[index].name).edit("rename", name)];
}

/**
 * @param {Track} track
 * @param {TrackKey} key
 * @param {string} ease "" for the track's own
 * @returns {Edit[]}
 */
export function easeKey(track, key, ease) {
    const written = track.place.literal(key.name);
    if (key.entry !== key.value) {
        const value = key.entry.literal("value").node;
        return [ease || !value ? key.entry.literal("ease").set(ease) : key.entry.set(flow(value))];
    }
    return ease && written.node ? [written.set(`{value: ${flow(written.node)}, ease: ${ease}}`)] : [];
}
