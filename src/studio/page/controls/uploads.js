// Taking files from the user, by a chooser or by a drop.
import { causeOf, upload } from "../base/api.js";
import { html } from "../base/dom.js";
import { toast } from "./toast.js";

/** The server hangs up on more, which would look as if it had stopped. */
const LARGEST_MEGABYTES = 256;

/** What a chooser offers for each kind of var. */
export const ACCEPTED = /** @type {Record<string, string | undefined>} */ ({
    picture: "image/*,.heic,.heif,.avif",
    sound: "audio/*,.m4a,.flac,.ogg,.opus",
});

/** @param {File} file */
export function kindOfFile(file) {
    if (file.type.startsWith("image/") || /\.(?:heic|heif|avif)$/i.test(file.name)) {
        return "picture";
    }
    if (file.type.startsWith("audio/") || /\.(?:m4a|flac|ogg|opus)$/i.test(file.name)) {
        return "sound";
    }
    return /\.ya?ml$/i.test(file.name) ? "scene" : "system";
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
