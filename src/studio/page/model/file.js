// The open scene as a file: whether it is saved, saving it, and following changes on disk.
import { call } from "../base/api.js";
import { Signal } from "../base/signal.js";
import { replaceText, revision, settled } from "./text.js";

/**
 * @typedef {object} OpenFile
 * @property {string} name in the folder, whether or not it is there yet
 * @property {boolean} isNamed it was opened from that file, or has been saved to it
 * @property {string} text as it was opened or last saved
 * @property {string | null} version of that text on disk
 * @property {string} origin the file, built-in scene or system that it was opened from
 */

export const file = new Signal(/** @type {OpenFile | undefined} */ (undefined));
/** What is on disk now, while it differs from both the saved text and the unsaved one. */
export const clash = new Signal(/** @type {{text: string, version: string} | undefined} */ (undefined));
/** Grows when a picture, a sound or another file that the scene reads has changed. */
export const inputs = new Signal(0);

export function isDirty() {
    const open = file.value;
    return (
        open !== undefined && (open.text !== revision.value.text || (open.isNamed && open.version === null))
    );
}

export function sceneName() {
    return file.value?.name ?? "scene.yaml";
}

let saving = 0;

/**
 * @param {string} name
 * @param {boolean} overwrite whatever is there, rather than only what was read from there
 */
export async function save(name, overwrite = false) {
    saving++;
    await settled();
    const open = file.value;
    const { text } = revision.value;
    const expected = open?.isNamed && open.name === name ? open.version : null;
    const answer = await call("save", { name, text, version: overwrite ? "any" : expected });
    if (answer.ok && open && file.value?.origin === open.origin) {
        file.value = { ...open, name, isNamed: true, text, version: answer.version };
    }
    saving--;
    return answer;
}

/**
 * Taking the text from disk is a step of the history, so that it can be undone.
 * @param {{text: string, version: string}} disk
 * @param {boolean} takes
 */
export function acceptDisk({ text, version }, takes) {
    file.value &&= { ...file.value, text, version };
    clash.value = undefined;
    if (takes) {
        replaceText(text);
    }
}

export async function checkDisk() {
    const open = file.value;
    const isCurrent = () => file.value === open && !saving;
    const status = await call("disk", { name: open?.isNamed ? open.name : null });
    if (status.ok) {
        inputs.value = status.inputs;
    }
    if (
        !status.ok ||
        !open?.isNamed ||
        !isCurrent() ||
        [open.version, clash.value?.version].includes(status.version)
    ) {
        return;
    }
    if (status.version === null) {
        file.value = { ...open, version: null };
        return;
    }
    const disk = await call("read", { name: open.name });
    await settled();
    if (!disk.ok || !isCurrent()) {
        return;
    }
    if (revision.value.text === open.text || revision.value.text === disk.text) {
        acceptDisk(disk, true);
    } else {
        clash.value = disk;
    }
}

/** This is also how a stopped server is noticed. */
export async function watchDisk() {
    const INTERVAL_MS = 700;
    for (;;) {
        await checkDisk();
        await new Promise((resolve) => setTimeout(resolve, INTERVAL_MS));
    }
}
