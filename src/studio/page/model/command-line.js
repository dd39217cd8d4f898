// The command that makes what an export makes.
/** @import {Place} from "./place.js" */
import { chainOf, chainScene, chainSettings } from "./chain.js";
import { file, isDirty } from "./file.js";
import { rootOf } from "./state.js";
import { filledIn, isOnlyFilledIn, loadTemplate, templateOf } from "./templates.js";
import { revision } from "./text.js";

/** @typedef {{words: string[], settings: Record<string, string>}} Command */

/** @param {string} word */
export function shellWord(word) {
    return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** @param {string} path which must not be taken for a flag */
const operand = (path) => (path.startsWith("-") ? `./${path}` : path);

/**
 * The flags that turn a made scene into the one that is open; nothing if they are not enough.
 * @param {{text: string, root?: Place} | undefined} made
 * @param {string[]} words
 * @param {Command["settings"]} settings
 * @returns {Promise<Command | undefined>}
 */
async function withFilledIn(made, words, settings = {}) {
    if (!made?.root) {
        return undefined;
    }
    const values = filledIn(rootOf(), made.root);
    const isPlain = values.every(({ place }) => place.node?.text !== undefined);
    if (
        !isPlain ||
        !revision.value.tree ||
        !(await isOnlyFilledIn(revision.value.tree, { ...made, root: made.root }))
    ) {
        return undefined;
    }
    const size = values.find(({ name }) => !name)?.place.text;
    const sets = values.flatMap(({ name, place }) => (name ? ["--set", `${name}=${place.text}`] : []));
    return { words: [...words, ...sets], settings: { ...settings, ...(size && { size }) } };
}

/** @returns {Promise<Command | undefined>} nothing where only a saved file could say all that the scene does */
export async function sceneCommand() {
    const open = file.value;
    if (open && !isDirty() && (open.isNamed || !chainOf(rootOf()))) {
        return { words: ["render", operand(open.isNamed ? open.name : open.origin)], settings: {} };
    }
    const template = templateOf(revision.value.text);
    if (template) {
        return withFilledIn(await loadTemplate(template), ["render", template]);
    }
    const chain = chainOf(rootOf());
    return (
        chain &&
        withFilledIn(await chainScene(chain), ["morph", ...chain.systems.map(operand)], chainSettings(chain))
    );
}

/**
 * @param {Command} command
 * @param {Command["settings"]} settings of the export
 * @param {string} output
 */
export function commandLine(command, settings, output) {
    const flags = Object.entries({ ...command.settings, ...settings }).flatMap(([name, value]) =>
        value === "false" || value === "auto" ? [] : value === "true" ? [`--${name}`] : [`--${name}`, value],
    );
    return ["frostfern", ...command.words, ...flags, "-o", operand(output)].map(shellWord).join(" ");
}
