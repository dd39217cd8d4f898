// Edits that give a value at one moment, in whatever way it is written, and touch as little as they can.
/** @import {Edit} from "../base/types.js" */
/** @import {Place} from "./place.js" */
/** @import {Moment} from "./tracks.js" */
import { formatNumber } from "../base/format.js";
import { addKey, hasKeys, isWave, keyAt, keysOf } from "./tracks.js";
import { escapeReferences, flow, scalar } from "./yaml.js";

/** @typedef {number | number[]} Numbers */

/**
 * @param {Numbers} value
 * @param {number} decimals
 */
export function numbersText(value, decimals = 3) {
    return Array.isArray(value)
        ? `[${value.map((part) => formatNumber(part, decimals)).join(", ")}]`
        : formatNumber(value, decimals);
}

/** @type {(value: Numbers, index: number) => number} one number stands for both */
export const part = (value, index) => (Array.isArray(value) ? value[index] : value);

/**
 * The values to change for the key at that moment; none if there is no such key. The two ends of a loop change
 * together, so that it keeps without a seam.
 * @param {Place} track
 * @param {Moment} moment
 */
function keyedPlaces(track, moment) {
    const keys = keysOf(track, moment.span);
    const key = keyAt(keys, moment);
    const ends = [keys[0], keys[keys.length - 1]];
    const [first, last] = ends.map((end) => end?.value.node && flow(end.value.node));
    const joined =
        moment.loop &&
        keys.length > 2 &&
        first === last &&
        ends.includes(key) &&
        ends[1].time - ends[0].time > moment.span[1] - 1e-6;
    const places = (joined ? ends : key ? [key] : []).map((each) => each.value);
    return places.filter((place, index) => index === 0 || place.pointer !== places[0].pointer);
}

/**
 * @param {Place} place
 * @param {string} yaml
 * @param {Moment} moment
 * @returns {Edit[]}
 */
export function setYaml(place, yaml, moment) {
    if (!hasKeys(place)) {
        return [place.set(yaml)];
    }
    const places = keyedPlaces(place, moment);
    return places.length ? places.map((each) => each.set(yaml)) : [addKey(place, yaml, moment)];
}

/**
 * Text that is to be shown as it is typed.
 * @param {Place} place
 * @param {string} text
 */
export function textYaml(place, text) {
    return scalar(place.isInVars ? text : escapeReferences(text, place.varNames), place.node);
}

/**
 * @typedef {object} Change
 * @property {Numbers} from what it is at that moment
 * @property {Numbers} to
 * @property {number} [decimals]
 * @property {number} [fallback] the key's default, around which a wave swings unless it says otherwise
 */

/**
 * A wave keeps swinging, around another center.
 * @param {Place} place
 * @param {Change} change
 * @param {Moment} moment
 */
function shiftWave(place, change, moment) {
    const center = place.child("wave").child("center");
    const written =
        center.node?.items?.map((item) => item.number ?? 0) ?? center.node?.number ?? change.fallback ?? 0;
    const shifted = (/** @type {number} */ index) =>
        part(written, index) + part(change.to, index) - part(change.from, index);
    const to = Array.isArray(change.to) || Array.isArray(written) ? [shifted(0), shifted(1)] : shifted(0);
    return setNumbers(center, { ...change, from: written, to }, moment);
}

/**
 * @param {Place} place
 * @param {Change} change
 * @param {Moment} moment
 * @returns {Edit[]} none for a number that stays as it is, so that its arithmetic survives
 */
export function setNumbers(place, change, moment) {
    const { from, to, decimals = 3 } = change;
    if (
        [0, 1].every(
            (index) => formatNumber(part(from, index), decimals) === formatNumber(part(to, index), decimals),
        )
    ) {
        return [];
    }
    if (hasKeys(place)) {
        const places = keyedPlaces(place, moment);
        return places.length
            ? places.flatMap((each) => setNumbers(each, change, moment))
            : [addKey(place, numbersText(to, decimals), moment)];
    }
    if (isWave(place)) {
        return shiftWave(place, change, moment);
    }
    if (place.items.length === 2) {
        return place.items.flatMap((item, index) =>
            setNumbers(item, { from: part(from, index), to: part(to, index), decimals }, moment),
        );
    }
    return [place.set(numbersText(to, decimals))];
}
