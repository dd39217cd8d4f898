// Unsaved work. Each open scene has a draft of its own on disk, so tabs never write over one another's.
/** @import {OpenFile} from "./file.js" */
import { call, causeOf, root } from "../base/api.js";
import { effect, Signal } from "../base/signal.js";
import { file, isDirty } from "./file.js";
import { catalog, view } from "./state.js";
import { revision } from "./text.js";

/** @typedef {{file: OpenFile, text: string, view: "gallery" | "form" | "editor"}} Draft */
/** @typedef {{id: string, modified: number, draft: Draft}} StoredDraft */

const DELAY_MS = 500;
const TAB_KEY = `draft ${catalog.folder} ${catalog.source?.name ?? ""}`;
/** Browsers refuse to send more than 64 kB as a page closes. */
const LARGEST_KEEPALIVE = 15000;

/** Why unsaved work is not being kept; "" while it is. */
export const draftProblem = new Signal("");

let id = "";
let isOnDisk = false;
let release = () => {};
/** @type {number | undefined} */
let timer;
let writing = Promise.resolve();

/** A tab of a server that has stopped has another token, and so holds no draft of this one's. */
const lockName = (/** @type {string} */ draftId) => root.pathname + draftId;

/** @returns {Draft | undefined} */
function current() {
    return file.value && { file: file.value, text: revision.value.text, view: view.value };
}

/**
 * @param {unknown} value
 * @returns {value is Draft}
 */
function isDraft(value) {
    const draft = /** @type {Partial<Draft> | null} */ (value);
    return [draft?.text, draft?.file?.name, draft?.file?.text, draft?.file?.origin].every(
        (part) => typeof part === "string",
    );
}

/** Resolves to whether the work is safe. */
export async function writeDraft() {
    clearTimeout(timer);
    timer = undefined;
    const request = { id, draft: isDirty() ? current() : null };
    if (request.draft || isOnDisk) {
        isOnDisk = request.draft !== null;
        const keepalive = (request.draft?.text.length ?? 0) < LARGEST_KEEPALIVE;
        writing = writing.then(async () => {
            const answer = await call("draft", request, { keepalive });
            draftProblem.value = answer.ok ? "" : causeOf(answer);
        });
    }
    await writing;
    return !draftProblem.value;
}

/** The tab's own copy is written at once, so that not even the last key is lost to a reload. */
function keepInTab() {
    try {
        sessionStorage.setItem(
            TAB_KEY,
            JSON.stringify({ id, modified: Date.now() / 1000, draft: current() }),
        );
    } catch {
        sessionStorage.removeItem(TAB_KEY); // it is too large, and the draft on disk has to do
    }
}

/** Leaves the last scene's draft where it is, and starts another. */
export function beginDraft() {
    if (timer !== undefined) {
        writeDraft();
    }
    release();
    id = crypto.randomUUID();
    isOnDisk = false;
    const held = new Promise((resolve) => (release = () => resolve(undefined)));
    navigator.locks.request(lockName(id), () => held);
}

/** @param {string} draftId */
export function removeDraft(draftId) {
    return call("draft", { id: draftId, draft: null });
}

/**
 * The drafts that no tab is working on, newest first.
 * @returns {Promise<StoredDraft[]>}
 */
export async function abandonedDrafts() {
    await writing;
    const [answer, locks] = await Promise.all([call("drafts"), navigator.locks.query()]);
    const isFree = (/** @type {string} */ draftId) =>
        !locks.held?.some((lock) => lock.name === lockName(draftId));
    return (answer.drafts ?? []).flatMap(({ draft, ...rest }) =>
        isDraft(draft) && isFree(rest.id) ? [{ ...rest, draft }] : [],
    );
}

/** @returns {StoredDraft | undefined} what this tab had open before it was reloaded */
export function draftOfTab() {
    const stored = JSON.parse(sessionStorage.getItem(TAB_KEY) ?? "null");
    return isDraft(stored?.draft) ? stored : undefined;
}

export function keepDrafts() {
    effect([revision, file, view], () => {
        if (file.value) {
            keepInTab();
            timer ??= setTimeout(writeDraft, DELAY_MS);
        }
    });
    addEventListener("pagehide", () => timer !== undefined && writeDraft());
    addEventListener("beforeunload", (event) => draftProblem.value && isDirty() && event.preventDefault());
}
