/** @import {Answer, Box, Catalog, FitReport, Inspection, Job, Node, Outline, Placement} from "./types.js" */
import { Signal } from "./signal.js";

/**
 * What each request is answered with, where it is `ok`.
 * @typedef {object} Answers
 * @property {Catalog} start
 * @property {{text: string}} builtin
 * @property {{text: string}} morph
 * @property {{entries: string[]}} entries
 * @property {{children: Record<string, Record<string, unknown>>}} breed
 * @property {{tree: Node}} tree
 * @property {{text: string, tree: Node}} edit
 * @property {{outline: Outline}} scene
 * @property {{layout: {layers: Placement[]}}} layout
 * @property {{inspect: Inspection}} inspect
 * @property {{text: string, version: string}} read
 * @property {{version: string, clash?: boolean}} save
 * @property {{version: string | null, inputs: number}} disk
 * @property {{drafts: {id: string, modified: number, draft: unknown}[]}} drafts
 * @property {object} draft
 * @property {{job: number, exists?: boolean}} export
 * @property {Job} job
 * @property {object} cancel
 * @property {FitReport} fit
 * @property {{report?: FitReport}} fitting
 */
/** @typedef {Answer & {bytes: Uint8Array<ArrayBuffer>, milliseconds: number, inspect?: Inspection, width?: number, height?: number, box?: Box}} BinaryAnswer */

/** The token is the first part of every address. */
export const root = new URL("..", import.meta.url);

/** False while the server does not answer, or once another has taken its port. */
export const connected = new Signal(true);

/** @type {RequestInit} the browser need not look into its cache or for cookies */
const POST = { method: "POST", cache: "no-store", credentials: "omit" };
const FORBIDDEN = 403;
const LENGTH_BYTES = 4;
/** So that a buffer also holds the next answer, whose header may be longer. */
const SLACK_BYTES = 8192;

/**
 * @template T
 * @param {string} path
 * @param {RequestInit} request
 * @param {(response: Response) => Promise<T>} read
 * @returns {Promise<T>} a failure, too, is an answer
 */
async function post(path, request, read) {
    let text = "The studio has stopped.";
    try {
        const response = await fetch(new URL(`api/${path}`, root), { ...POST, ...request });
        connected.value = response.status !== FORBIDDEN;
        if (response.ok) {
            return await read(response);
        }
        text = (await response.text()).trim() || response.statusText;
    } catch {
        connected.value = false;
    }
    return /** @type {T} */ ({ ok: false, stale: !connected.value, messages: [{ severity: "error", text }] });
}

/** @param {object} body */
function asJson(body) {
    return { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
}

/**
 * @template {keyof Answers} Name
 * @param {Name} name
 * @param {object} body
 * @param {RequestInit} options
 * @returns {Promise<Answer & Answers[Name]>}
 */
export function call(name, body = {}, options = {}) {
    return post(name, { ...asJson(body), ...options }, (response) => response.json());
}

/**
 * @param {Response} response
 * @param {ArrayBuffer} [spare] is used up, if it is large enough
 */
async function readBytes(response, spare) {
    const length = Number(response.headers.get("Content-Length"));
    let reader;
    try {
        reader = response.body?.getReader({ mode: "byob" });
    } catch {
        // Safari cannot read into a given buffer.
    }
    if (!reader) {
        return new Uint8Array(await response.arrayBuffer());
    }
    let buffer = spare && spare.byteLength >= length ? spare : new ArrayBuffer(length + SLACK_BYTES);
    for (let filled = 0; filled < length;) {
        const { value, done } = await reader.read(new Uint8Array(buffer, filled, length - filled));
        if (done) {
            throw new Error("the answer was cut short");
        }
        buffer = value.buffer;
        filled += value.length;
    }
    return new Uint8Array(buffer, 0, length);
}

/**
 * @param {"frame" | "sound" | "target" | "thumbnail"} name
 * @param {object} body
 * @param {ArrayBuffer} [spare] that of an earlier answer. Fresh memory for each picture costs more than drawing it.
 * @returns {Promise<BinaryAnswer>}
 */
export function callForBytes(name, body, spare) {
    return post(name, asJson(body), async (response) => {
        const bytes = await readBytes(response, spare);
        const end = LENGTH_BYTES + new DataView(bytes.buffer).getUint32(0, true);
        const header = JSON.parse(new TextDecoder().decode(bytes.subarray(LENGTH_BYTES, end)));
        return { ...header, bytes: bytes.subarray(end) };
    });
}

/**
 * @param {File} file
 * @returns {Promise<Answer & {path: string}>}
 */
export function upload(file) {
    return post(`upload?name=${encodeURIComponent(file.name)}`, { body: file }, (response) =>
        response.json(),
    );
}

/** @param {Answer} answer */
export function causeOf(answer) {
    return answer.messages.find((message) => message.severity === "error")?.text ?? "It did not work.";
}
