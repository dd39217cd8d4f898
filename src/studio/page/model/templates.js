// A scene that began as a built-in one: which it was, and what the user has filled in.
/** @import {Edit, Node} from "../base/types.js" */
/** @import {Place} from "./place.js" */
import { call } from "../base/api.js";
import { catalog, outline, rootOf } from "./state.js";
import { block, flow } from "./yaml.js";

/**
 * It is known by its first line, which lasts through saving, undoing and reopening.
 * @param {string} text
 */
export function templateOf(text) {
    const about = text.match(/^# *(.*)/)?.[1];
    return catalog.scenes.find((scene) => scene.about === about)?.name;
}

/** @param {string} prefix */
export function family(prefix) {
    return catalog.scenes.filter((scene) => scene.name.startsWith(prefix));
}

/** @param {string} name */
export async function loadTemplate(name) {
    const { text } = await call("builtin", { name });
    const answer = text ? await call("tree", { text }) : undefined;
    return answer?.ok ? { text, root: rootOf(answer.tree) } : undefined;
}

/**
 * Whether two nodes say the same, however they are quoted and ordered.
 * @param {Node | undefined} a
 * @param {Node | undefined} b
 */
export function sameValue(a, b) {
    /** @type {(node: Node) => unknown} */
    const plain = (node) =>
        node.items?.map(plain) ??
        node.text ?? { entries: node.entries?.map(({ key, value }) => [key, plain(value)]).sort() };
    return JSON.stringify(a && plain(a)) === JSON.stringify(b && plain(b));
}

/**
 * The size and the form's vars, where they differ from the template's.
 * @param {Place} root
 * @param {Place} template
 * @returns {{name: string, place: Place}[]} the size has the name ""
 */
export function filledIn(root, template) {
    const names = ["", ...(outline.value?.form.map((field) => field.var) ?? [])];
    const placeIn = (/** @type {Place} */ scene, /** @type {string} */ name) =>
        name ? scene.literal("vars").literal(name) : scene.literal("size");
    return names
        .map((name) => ({ name, place: placeIn(root, name) }))
        .filter(({ name, place }) => place.node && !sameValue(place.node, placeIn(template, name).node));
}

/**
 * Edits that put those into a template, as far as it has such vars.
 * @param {{name: string, place: Place}[]} values
 * @param {Place} template
 * @returns {Edit[]}
 */
export function fillIn(values, template) {
    return values.flatMap(({ name, place }) =>
        place.node && (!name || template.varNames.includes(name))
            ? [place.set(place.keys.includes("maps") ? block(place.node) : flow(place.node))]
            : [],
    );
}

/**
 * Whether the form and the size are all that a scene differs in from its template.
 * @param {Node} tree
 * @param {{text: string, root: Place}} template
 */
export async function isOnlyFilledIn(tree, { text, root }) {
    const result = await call("edit", { text, edits: fillIn(filledIn(rootOf(tree), root), root) });
    return result.ok && sameValue(result.tree, tree);
}
