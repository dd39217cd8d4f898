// The broods that have been bred on this page, in order, and the favorites among them.
import { call, causeOf } from "../base/api.js";
import { Signal } from "../base/signal.js";
import { block } from "./yaml.js";

/**
 * A parent or a child.
 * @typedef {object} Member
 * @property {string} name for a file
 * @property {string} [source] of one that the user picked
 * @property {Record<string, unknown>} [keys] of one that was bred, as a scene has them
 * @property {number} generation 0 for one that the user picked
 * @property {boolean} [isFavorite]
 */
/** @typedef {{parents: Member[], amount: number, seed: number}} Request */
/** @typedef {Request & {family: string, generation: number, children: Member[]}} Brood */

export const USUAL_AMOUNT = 0.5;

const client = `breed ${Math.random()}`;
let serial = 0;

export const broods = new Signal(/** @type {Brood[]} */ ([]));
/** The index of the brood that is shown. */
export const shownIndex = new Signal(0);
/** What is being bred, or could not be. */
export const pending = new Signal(/** @type {Request & {problem?: string} | undefined} */ (undefined));

/** @returns {Brood | undefined} */
export const shownBrood = () => broods.value[shownIndex.value];

/** @param {Brood | undefined} brood */
export const favoritesOf = (brood) => brood?.children.filter((child) => child.isFavorite) ?? [];

/** @param {Member} child */
export function toggleFavorite(child) {
    child.isFavorite = !child.isFavorite;
    broods.value = [...broods.value];
}

/** @param {number} index */
export function showBrood(index) {
    pending.value = undefined;
    shownIndex.value = index;
}

/** @type {(source: string) => Member} */
export const picked = (source) => ({ name: source, source, generation: 0 });

/** One that no brood so far has had. */
export const freshSeed = () => Math.max(-1, ...broods.value.map(({ seed }) => seed)) + 1;

/** @param {Member} member */
export const sceneOf = ({ keys }) => JSON.stringify({ version: 1, layers: [{ type: "ifs", system: keys }] });

/**
 * @param {Member} child
 * @returns {Promise<import("../doors/sending.js").MadeSystem | undefined>}
 */
export async function systemOf(child) {
    const { tree } = await call("tree", { text: sceneOf(child) });
    const isPlane = !child.keys?.flame && !child.keys?.maps3d;
    return tree && { name: child.name, text: block(tree), isPlane };
}

/**
 * Children of children keep the name of their family.
 * @param {Request} request
 * @param {Record<string, Record<string, unknown>>} entries
 * @returns {Brood}
 */
function broodOf(request, entries) {
    const elder = broods.value.find(({ children }) => request.parents.some((one) => children.includes(one)));
    const family = elder?.family ?? Object.keys(entries)[0].replace(/-\d+$/, "");
    const generation = Math.max(...request.parents.map((parent) => parent.generation)) + 1;
    const children = Object.values(entries).map((keys, index) => ({
        name: `${family}-${generation}-${index + 1}`,
        keys,
        generation,
    }));
    return { ...request, family, generation, children };
}

/**
 * Adds a brood after all others, so that none is ever lost. A later request outdates it.
 * @param {Request} request
 */
export async function breed(request) {
    pending.value = request;
    const answer = await call("breed", {
        client,
        serial: ++serial,
        parents: request.parents.map(({ source, keys }) => source ?? JSON.stringify(keys)),
        settings: { amount: String(request.amount), seed: String(request.seed) },
    });
    if (pending.value !== request) {
        return;
    }
    if (!answer.ok) {
        pending.value = { ...request, problem: causeOf(answer) };
        return;
    }
    broods.value = [...broods.value, broodOf(request, answer.children)];
    showBrood(broods.value.length - 1);
}
