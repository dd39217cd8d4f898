// A morph as the morph command makes one: systems in a row, with a pace. It is read back from the scene's keys.
/** @import {Edit} from "../base/types.js" */
/** @import {Place} from "./place.js" */
import { call } from "../base/api.js";
import { formatNumber } from "../base/format.js";
import { rootOf } from "./state.js";
import { sameValue } from "./templates.js";
import { hasKeys, keysOf } from "./tracks.js";
import { block, flow, unescapeReferences } from "./yaml.js";

/**
 * @typedef {object} Chain
 * @property {string[]} systems
 * @property {number} hold
 * @property {number} time
 * @property {boolean} loop
 * @property {string} method
 * @property {Record<string, number>} [variants] by String() of a pair, so that a choice follows it when the order changes
 */

const SYSTEM = "/layers/0/system";
const VARIANT = "/layers/0/variant";

/**
 * @param {Chain} chain
 * @returns {{pair: string[], end: number}[]} each morph, and the time at which it ends
 */
export function morphsOf({ systems, hold, time, loop }) {
    return systems.slice(0, loop ? undefined : -1).map((from, index) => ({
        pair: [from, systems[(index + 1) % systems.length]],
        end: (index + 1) * (hold + time),
    }));
}

/**
 * @param {Place} root
 * @param {Chain} chain
 */
function variantsOf(root, chain) {
    const keys = keysOf(root.at(VARIANT), [0, 1]);
    const placeAt = (/** @type {number} */ end) =>
        keys.find((key) => Math.abs(key.time - end) < 1e-3)?.value ?? root.at(VARIANT);
    return Object.fromEntries(
        morphsOf(chain).map(({ pair, end }) => [String(pair), placeAt(end).node?.number ?? 1]),
    );
}

/**
 * @param {Place} root
 * @param {Chain} chain
 * @returns {Edit[]}
 */
export function variantEdits(root, chain) {
    const keys = morphsOf(chain).flatMap(({ pair, end }) => {
        const variant = chain.variants?.[String(pair)] ?? 1;
        return variant > 1 ? [`${formatNumber(end)}s: ${variant}`] : [];
    });
    const place = root.at(VARIANT);
    return keys.length ? [place.set(`{${keys.join(", ")}}`)] : place.node ? [place.edit("remove")] : [];
}

/**
 * @param {Place} root
 * @returns {Chain | undefined} nothing unless the first layer morphs between named systems
 */
export function chainOf(root) {
    const keys = keysOf(root.at(SYSTEM), [0, root.child("duration").node?.seconds ?? 1]);
    if (root.at("/layers/0/type").text !== "ifs" || keys.length < 2 || keys.some((key) => !key.value.text)) {
        return undefined;
    }
    const names = keys.map((key) => unescapeReferences(key.value.text, []));
    // With rests, each system but the last has two keys.
    const rests =
        keys.length % 2 === 1 && names.every((name, index) => index % 2 === 0 || name === names[index - 1]);
    const arrivals = names.filter((_, index) => !rests || index % 2 === 0);
    const loop = root.child("loop").text === "true" && arrivals.length > 2 && arrivals[0] === arrivals.at(-1);
    const departure = keys[rests ? 1 : 0].time;
    const chain = {
        systems: loop ? arrivals.slice(0, -1) : arrivals,
        hold: departure - keys[0].time,
        time: keys[rests ? 2 : 1].time - departure,
        loop,
        method: root.at("/layers/0/morph").text || "auto",
    };
    return { ...chain, variants: variantsOf(root, chain) };
}

/** @param {Chain} chain */
export function chainSettings({ hold, time, loop, method }) {
    return { hold: `${formatNumber(hold)}s`, time: `${formatNumber(time)}s`, loop: String(loop), method };
}

/** @param {Chain} chain */
export async function chainScene(chain) {
    const made = await call("morph", { systems: chain.systems, settings: chainSettings(chain) });
    const parsed = made.ok ? await call("tree", { text: made.text }) : undefined;
    return { ...made, root: parsed?.ok ? rootOf(parsed.tree) : undefined };
}

/**
 * Edits that give a scene another chain, and leave all else that was done to it.
 * @param {Place} root
 * @param {Place} before the old chain's own scene
 * @param {Place} after the new one's
 * @returns {Edit[]}
 */
export function chainEdits(root, before, after) {
    const isUntouched = (/** @type {string} */ pointer) =>
        sameValue(root.at(pointer).node, before.at(pointer).node);
    const pointers = [
        "/duration",
        "/loop",
        "/layers/0/morph",
        SYSTEM,
        ...["/background", "/layers/0/exposure"].filter(isUntouched),
    ];
    // Text has a size of its own, which comes and goes with it.
    const sizing = ["/layers/0/size", "/layers/0/height"].filter(isUntouched);
    const removals = sizing
        .filter((pointer) => root.at(pointer).node && !after.at(pointer).node)
        .map((pointer) => root.at(pointer).edit("remove"));
    return [...pointers, ...sizing]
        .flatMap((pointer) => {
            const made = after.at(pointer);
            if (!made.node || sameValue(made.node, root.at(pointer).node)) {
                return [];
            }
            return [root.at(pointer).set(hasKeys(made) ? block(made.node) : flow(made.node))];
        })
        .concat(removals);
}
