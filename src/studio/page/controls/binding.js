// What ties a control to one value of the scene.
/** @import {Edit, Value} from "../base/types.js" */
/** @import {Place} from "../model/place.js" */
/** @import {Moment} from "../model/tracks.js" */
import { editScene, momentIn, partAt } from "../model/state.js";
import { revision, settled } from "../model/text.js";
import { setYaml } from "../model/values.js";

/**
 * @typedef {object} Binding
 * @property {string} id for its main element, which a label names
 * @property {string} label
 * @property {string} pointer to the value
 * @property {string} owner the pointer of its layer or section; "" for the scene
 * @property {string} [fallback] the default, as YAML
 * @property {string[]} [choices]
 * @property {number} [min]
 * @property {number} [max]
 * @property {number} [step]
 * @property {boolean} [required]
 */
/**
 * @typedef {object} Shown
 * @property {Place} place
 * @property {Place} held what is written for this moment, which differs where there are keys
 * @property {boolean} isBetweenKeys
 * @property {Value} [value] as the renderer has it
 */
/** @typedef {import("../base/dom.js").View<Shown>} Control */

/**
 * @param {Binding} binding
 * @param {(place: Place, moment: Moment) => Edit[]} editor
 * @param {object} [author]
 */
export function write(binding, editor, author) {
    const moment = momentIn(partAt(binding.owner));
    return editScene((root) => editor(root.at(binding.pointer), moment), author);
}

/**
 * @param {Binding} binding
 * @param {string} yaml "" leaves the key out, where that is allowed
 * @param {object} [author]
 */
export function writeYaml(binding, yaml, author) {
    if (yaml || binding.required) {
        return write(binding, (place, moment) => setYaml(place, yaml || '""', moment), author);
    }
    return clear(binding, author);
}

/**
 * Takes the key out of its mapping, even if its value stands in a var.
 * @param {{pointer: string, owner: string}} binding
 * @param {object} [author]
 */
export function clear({ pointer, owner }, author) {
    return editScene((root) => {
        const cut = pointer.lastIndexOf("/");
        const parent = root.at(pointer.slice(0, cut));
        const written = parent.literal(pointer.slice(cut + 1));
        // An empty `glow: {}` would still glow.
        const isLast =
            parent.keys.length === 1 &&
            pointer.slice(0, cut).match(/^(.*)\/[a-z_]+$/)?.[1] === owner &&
            !parent.isInVars;
        return written.node ? [(isLast ? parent : written).edit("remove")] : [];
    }, author);
}

/**
 * Connects a box that is typed into. What the scene says is shown in it, but never over what is being typed.
 * @param {HTMLInputElement | HTMLTextAreaElement} input
 * @param {(text: string) => Promise<unknown>} commit with the input as the edit's author
 * @param {(text: string) => boolean} isComplete enough to be tried before Enter is pressed
 * @returns {(text: string) => void} shows the scene's text
 */
export function connectInput(input, commit, isComplete = () => true) {
    let shown = "";
    let pending = 0;
    let isUnsent = false;
    const refresh = () => {
        const isOwn =
            revision.value.author === input && document.activeElement === input && input.type !== "range";
        if (!pending && !isUnsent && !isOwn && input.value !== shown) {
            input.value = shown;
        }
    };
    const send = async () => {
        isUnsent = false;
        pending++;
        await commit(input.value);
        await settled();
        pending--;
    };
    input.addEventListener("input", () => (isComplete(input.value) ? send() : (isUnsent = true)));
    input.addEventListener("change", () => isUnsent && send());
    input.addEventListener("blur", () => (isUnsent ? send() : setTimeout(refresh, 300)));
    input.addEventListener("keydown", (event) => {
        const { key, ctrlKey, metaKey } = /** @type {KeyboardEvent} */ (event);
        const isCommand = ctrlKey || metaKey;
        if (isUnsent && (key === "Escape" || (isCommand && key === "z"))) {
            event.preventDefault();
            isUnsent = false;
            input.value = shown;
        } else if (isUnsent && isCommand && /^[se]$/i.test(key)) {
            send(); // so that it is in what is saved or exported
        }
    });
    return (text) => {
        shown = text;
        refresh();
    };
}
