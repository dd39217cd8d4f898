// Taking files from the user, by a chooser or by a drop.
import { call, causeOf, upload } from "../base/api.js";
import { html } from "../base/dom.js";
import { escapeReferences, quoted } from "../model/yaml.js";
import { toast } from "./toast.js";

/** The server hangs up on more, which would look as if it had stopped. */
const LARGEST_MEGABYTES = 256;

/** What a chooser offers for each kind of var. */
export const ACCEPTED = /** @type {Record<string, string | undefined>} */ ({
    picture: "image/*,.heic,.heif,.avif",
    sound: "audio/*,.m4a,.flac,.ogg,.opus",
});

/** @type {[string, RegExp][]} by name or by media type */
const KINDS = [
    ["picture", /^image\/|\.(?:heic|heif|avif)$/i],
    ["sound", /^audio\/|\.(?:m4a|flac|ogg|opus)$/i],
    ["scene", /\.ya?ml$/i],
    ["palette", /\.(?:map|ugr|gradient|ggr|gpl)$/i],
    ["lsystem", /\.l$/i],
    ["other", /^video\/|^application\/(?:pdf|zip)$/],
];

/** @type {Record<string, ((path: string) => string) | undefined>} the least scene that reads a file of each kind */
export const SCENE_READING = {
    picture: (path) => `layers: [{type: image, file: ${path}}]`,
    sound: (path) => `{duration: 1s, audio: ${path}}`,
    palette: (path) => `background: {gradient: ${path}}`,
    lsystem: (path) => `layers: [{type: lsystem, system: ${path}}]`,
};

/** @param {File} file */
export function kindOfFile({ name, type }) {
    return KINDS.find(([, pattern]) => pattern.test(name) || pattern.test(type))?.[0] ?? "system";
}

/**
 * @param {File} file
 * @returns {Promise<string | undefined>} its path in the folder; nothing, with a message, on failure
 */
export async function uploadFile(file) {
    if (file.size > LARGEST_MEGABYTES << 20) {
        toast(`${file.name} is larger than the limit of ${LARGEST_MEGABYTES} MB.`);
        return undefined;
    }
    const answer = await upload(file);
    if (!answer.ok) {
        toast(`${file.name}: ${causeOf(answer)}`);
    }
    return answer.ok ? answer.path : undefined;
}

/**
 * The same, but a file that is not of that kind is refused before it can spoil the scene.
 * @param {File} file
 * @param {string} kind
 */
export async function uploadAs(file, kind) {
    const path = await uploadFile(file);
    const text = path && SCENE_READING[kind]?.(quoted(escapeReferences(path, [])));
    const answer = text
        ? await call("inspect", { text, name: "trial.yaml", time: 0, pointer: "" })
        : undefined;
    if (answer && !answer.ok) {
        toast(causeOf(answer));
        return undefined;
    }
    return path;
}

/**
 * @param {string | undefined} accept
 * @param {(file: File) => unknown} take
 */
export function chooseFile(accept, take) {
    const input = html("input", { type: "file", accept });
    input.addEventListener("change", () => input.files?.[0] && take(input.files[0]));
    input.click();
}

/**
 * @param {HTMLElement} element
 * @param {(file: File) => unknown} take is given the files one after another
 */
export function acceptDrops(element, take) {
    element.addEventListener("dragover", (event) => {
        if (event.dataTransfer?.types.includes("Files")) {
            event.preventDefault();
            element.classList.add("drop-target");
        }
    });
    element.addEventListener("dragleave", () => element.classList.remove("drop-target"));
    element.addEventListener("drop", async (event) => {
        const files = [...(event.dataTransfer?.files ?? [])];
        element.classList.remove("drop-target");
        if (files.length && !event.defaultPrevented) {
            event.preventDefault();
            for (const file of files) {
                await take(file);
            }
        }
    });
}
