// Opening a scene in place of the one before.
/** @import {Source} from "../base/types.js" */
/** @import {Draft, StoredDraft} from "./drafts.js" */
import { call } from "../base/api.js";
import { stem } from "../base/format.js";
import { Signal } from "../base/signal.js";
import { abandonedDrafts, beginDraft, draftOfTab, removeDraft, writeDraft } from "./drafts.js";
import { clash, file } from "./file.js";
import { catalog, inspection, layout, messages, outline, selection, time, tool, view } from "./state.js";
import { replaceText, resetText, settled } from "./text.js";
import { block } from "./yaml.js";

/** Counts the scenes that have been opened. */
export const openings = new Signal(0);

/** A card keeps its name when it is given another style. */
const builtinStem = (/** @type {string} */ name) =>
    name.replace(/^card-.*/, "card").replace(/^explain-.*/, "lesson");

/** @param {Draft} draft */
async function open(draft) {
    await settled();
    beginDraft();
    outline.value = inspection.value = clash.value = undefined;
    layout.value = [];
    messages.value = [];
    selection.value = "";
    tool.value = "layers";
    time.value = 0;
    file.value = draft.file;
    // Undo leads from unsaved work back to what was saved.
    resetText(draft.file.text);
    replaceText(draft.text);
    openings.value++;
    view.value = draft.view;
}

/**
 * @param {Source} source
 * @param {Draft["view"]} shown
 */
export async function openSource(
    { kind, name, text: given, version },
    shown = kind === "builtin" ? "form" : "editor",
) {
    const isNamed = kind === "file";
    // The scene that is made up for a bare system is one line, which edits would only make longer.
    const made = kind === "system" && given ? (await call("tree", { text: given })).tree : undefined;
    const text = made ? block(made) : given;
    const proposed = `${kind === "builtin" ? builtinStem(name) : stem(name.replace(/#.*/, "")).replace(/[^\p{L}\p{N}_-]+/gu, "-")}.yaml`;
    return open({
        file: { name: isNamed ? name : proposed, isNamed, text, version: version ?? null, origin: name },
        // A file with nothing in it is a wish to begin.
        text: isNamed && !text.trim() ? "duration: 6s\nlayers: []\n" : text,
        view: shown,
    });
}

/**
 * It gets a new name on disk before it loses the old one.
 * @param {StoredDraft} stored
 * @param {boolean} isFree no other tab is working on it
 */
export async function openDraft({ id, draft }, isFree = true) {
    await open(draft);
    if ((await writeDraft()) && isFree) {
        await removeDraft(id);
    }
}

/**
 * What the tab had open, or else unsaved work on the source, or else the source.
 * @returns {Promise<boolean>} whether work from before this tab came back
 */
export async function openAtStart() {
    const { source } = catalog;
    const abandoned = await abandonedDrafts();
    const own = draftOfTab();
    if (own) {
        await openDraft(
            own,
            abandoned.some(({ id }) => id === own.id),
        );
        return false;
    }
    const left =
        source &&
        abandoned.find(({ draft }) =>
            source.kind === "file"
                ? draft.file.isNamed && draft.file.name === source.name
                : !draft.file.isNamed && draft.file.origin === source.name,
        );
    if (left) {
        await openDraft({
            ...left,
            draft: { ...left.draft, view: left.draft.view === "gallery" ? "editor" : left.draft.view },
        });
    } else if (source) {
        await openSource(source);
    }
    return Boolean(left);
}
