// Adding and removing keys, and the key that is selected.
/** @import {Value} from "../base/types.js" */
/** @import {Place} from "../model/place.js" */
/** @import {Moment} from "../model/tracks.js" */
import { call } from "../base/api.js";
import { setAttributes } from "../base/dom.js";
import { Signal } from "../base/signal.js";
import { sceneName } from "../model/file.js";
import { editScene, momentIn, partAt, rootOf, spanOf } from "../model/state.js";
import { revision } from "../model/text.js";
import { addKey, hasKeys, heldValue, keyAt, keysOf, removeKey } from "../model/tracks.js";
import { numbersText } from "../model/values.js";
import { flow, quoted } from "../model/yaml.js";

/** @typedef {{owner: string, pointer: string}} TrackAddress the pointers of a layer, and of a value in it */

export const selectedKey = new Signal(
    /** @type {(TrackAddress & {index: number}) | undefined} */ (undefined),
);

/**
 * @param {TrackAddress} address
 * @param {Place} root
 * @returns {import("../model/tracks.js").Track}
 */
export function trackAt({ owner, pointer }, root = rootOf()) {
    const place = root.at(pointer);
    return {
        place,
        path: pointer.slice(owner.length + 1).split("/"),
        keys: keysOf(place, spanOf(partAt(owner))),
    };
}

/**
 * @param {Record<string, Value>} values
 * @param {string[]} path which may end in one part of a point
 * @returns {Value | undefined}
 */
export function valueAt(values, path) {
    const whole = values[path.slice(0, -1).join("/")];
    return values[path.join("/")] ?? (Array.isArray(whole) ? whole[Number(path.at(-1))] : undefined);
}

/**
 * What the value is at that moment, so that a new key changes nothing there.
 * @param {TrackAddress} address
 * @param {Place} root
 * @param {Moment} moment
 */
async function presentYaml(address, root, moment) {
    const { place, path, keys } = trackAt(address, root);
    const held = heldValue(place, moment);
    const [before, after] = [
        keys.findLast((key) => key.time < moment.time),
        keys.find((key) => key.time > moment.time),
    ];
    if (held.node && held.isGiven && (!before || !after)) {
        return flow(held.node);
    }
    const owner = partAt(address.owner);
    const request = {
        text: revision.value.text,
        name: sceneName(),
        time: moment.time,
        pointer: address.owner,
    };
    const value =
        owner && !("type" in owner)
            ? undefined
            : valueAt((await call("inspect", request)).inspect?.values ?? {}, path);
    if (typeof value === "number" || (Array.isArray(value) && typeof value[0] === "number")) {
        const numbers = /** @type {number | number[]} */ (value);
        return numbersText(Array.isArray(numbers) && held.node?.number !== undefined ? numbers[0] : numbers);
    }
    const [from, to] = [before, after].map((key) => key?.value.node?.number);
    if (before && after && from !== undefined && to !== undefined) {
        return numbersText(
            from + ((to - from) * (moment.time - before.time)) / (after.time - before.time),
            4,
        );
    }
    return typeof value === "string" ? quoted(value.replace(/ff$/, "")) : held.node && flow(held.node);
}

/**
 * Adds a key at the frame that is shown, or removes the one that is there.
 * @param {TrackAddress} address
 * @param {string} [fallback] the value's default
 */
export function toggleKey(address, fallback) {
    const moment = momentIn(partAt(address.owner));
    selectedKey.value = undefined;
    return editScene(async (root) => {
        const track = trackAt(address, root);
        const key = keyAt(track.keys, moment);
        if (key) {
            return [removeKey(track, key)];
        }
        // A var stays a plain value, for its form; the key refers to it.
        const written = root
            .at(address.pointer.replace(/\/[^/]*$/, ""))
            .literal(track.path[track.path.length - 1]);
        const refers = track.place.isInVars && !hasKeys(track.place) && written.node;
        const yaml = refers ? flow(refers) : ((await presentYaml(address, root, moment)) ?? fallback);
        return yaml === undefined ? [] : [addKey(refers ? written : track.place, yaml, moment)];
    });
}

/**
 * @param {HTMLButtonElement} keyer a button that calls toggleKey()
 * @param {import("../model/tracks.js").TrackKey[]} keys
 * @param {Moment} moment
 */
export function showKeyState(keyer, keys, moment) {
    const isOnKey = keyAt(keys, moment) !== undefined;
    const title = isOnKey ? "Remove this key" : "Add a key here";
    setAttributes(keyer, { "aria-pressed": isOnKey, "data-keyed": keys.length > 0, title });
}
