// The scene's text, which is all that there is to edit, and its history.
/** @import {Edit, Message, Node} from "../base/types.js" */
import { call, causeOf } from "../base/api.js";
import { Signal } from "../base/signal.js";

/**
 * @typedef {object} Revision
 * @property {string} text
 * @property {Node} [tree] missing while the text is not well formed, or has not been parsed yet
 * @property {object} [author] the control that made it, which need not be told of its own change
 */
/** @typedef {(tree: Node) => Edit[] | Promise<Edit[]>} Editor */

const MOST_STEPS = 500;
const MOST_KEPT_CHARACTERS = 50e6;
/** Changes by one control are one step of the history, until it rests for this long. */
const PAUSE_MS = 1000;

export const revision = new Signal(/** @type {Revision} */ ({ text: "" }));
/** Why the last edit was not made. */
export const refusal = new Signal(/** @type {Message | undefined} */ (undefined));

/** @type {string[]} */
let past = [];
/** @type {string[]} */
let future = [];
let lastStep = { author: /** @type {object | undefined} */ (undefined), until: 0 };

/** @type {{run: () => Promise<void>, replaces?: object}[]} */
const queue = [];
let running = Promise.resolve();

/**
 * Edits run one at a time, each on the result of the one before.
 * @param {() => Promise<void>} run
 * @param {object} [replaces] a task with the same that is still waiting is dropped
 */
function enqueue(run, replaces) {
    const last = queue.at(-1);
    if (replaces && last?.replaces === replaces) {
        last.run = run;
    } else {
        queue.push({ run, replaces });
        running = running.then(() => queue.shift()?.run()).catch(reportError);
    }
    return running;
}

/** Resolves when all edits so far have been made. */
export function settled() {
    return running;
}

async function parse() {
    const { text, tree } = revision.value;
    const answer = tree ? undefined : await call("tree", { text });
    if (answer?.ok && revision.value.text === text) {
        revision.value = { ...revision.value, tree: answer.tree };
    }
}

/** @param {Revision} next */
function show(next) {
    revision.value = next;
    return next.tree ? running : enqueue(parse, parse);
}

/**
 * @param {Revision} next
 * @param {number} pause
 */
function commit(next, pause) {
    if (next.text === revision.value.text) {
        return running;
    }
    if (!next.author || next.author !== lastStep.author || performance.now() > lastStep.until) {
        past.push(revision.value.text);
        past.splice(
            0,
            past.length - Math.max(Math.min(MOST_STEPS, MOST_KEPT_CHARACTERS / next.text.length), 1),
        );
    }
    lastStep = { author: next.author, until: performance.now() + pause };
    future = [];
    if (past.at(-1) === next.text) {
        past.pop(); // it is back where this step began
        lastStep.author = undefined;
    }
    return show(next);
}

/**
 * Starts over, with no history.
 * @param {string} text
 */
export function resetText(text) {
    past = [];
    future = [];
    lastStep.author = undefined;
    return show({ text });
}

/**
 * @param {string} text
 * @param {object} [author]
 */
export function replaceText(text, author) {
    return commit({ text, author }, PAUSE_MS);
}

/**
 * @param {Revision} base
 * @param {Editor} editor
 * @returns {Promise<Revision | undefined>} nothing, with a refusal, if it cannot be made
 */
async function edited(base, editor) {
    if (!base.tree) {
        refusal.value = {
            severity: "error",
            text: "The scene's text has a mistake. Mend that first, or undo it.",
        };
        return undefined;
    }
    const edits = await editor(base.tree);
    if (!edits.length) {
        return base;
    }
    const answer = await call("edit", { text: base.text, edits });
    if (!answer.ok && !answer.stale) {
        refusal.value = { severity: "error", text: causeOf(answer) };
    }
    return answer.ok ? { text: answer.text, tree: answer.tree } : undefined;
}

/**
 * Each editor sees the result of the one before.
 * @param {Revision} base
 * @param {Editor[]} editors
 */
async function editedInTurn(base, editors) {
    /** @type {Revision | undefined} */
    let next = base;
    for (const editor of editors) {
        next &&= await edited(next, editor);
    }
    return next;
}

/**
 * One step of the history.
 * @param {Editor[]} editors
 * @param {{author?: object, absolute?: boolean}} options `absolute`: the author's edits that still wait are outdated
 */
export function editText(editors, { author, absolute } = {}) {
    const run = async () => {
        await parse();
        const base = revision.value;
        const next = await editedInTurn(base, editors);
        if (revision.value.text !== base.text) {
            await run(); // the text was typed into meanwhile
        } else if (next) {
            commit({ ...next, author }, PAUSE_MS);
        }
    };
    return enqueue(run, absolute ? author : undefined);
}

/** A drag: each update starts again from the text as it was, and all of them are one step of the history. */
export class Gesture {
    /** @type {Revision | undefined} */
    #start;
    /** @type {Revision | undefined} */
    #base;
    #prepare;

    /** @param {Editor[]} prepare what must be done to the text once, before any update */
    constructor(prepare = []) {
        this.#prepare = prepare;
    }

    /** What each update starts from; nothing until the first has been made. */
    get tree() {
        return this.#base?.tree;
    }

    /** @param {Editor} editor */
    update(editor) {
        enqueue(async () => {
            await parse();
            this.#start ??= revision.value;
            this.#base ??= await editedInTurn(this.#start, this.#prepare);
            const next = this.#base && (await edited(this.#base, editor));
            if (next) {
                commit({ ...(next === this.#base ? this.#start : next), author: this }, Infinity);
            }
        }, this);
    }

    /** @param {string} outcome of the drag */
    end(outcome) {
        if (outcome === "canceled") {
            this.update(() => []);
        }
    }
}

/**
 * @param {() => string[]} from
 * @param {() => string[]} to
 */
function travel(from, to) {
    return enqueue(async () => {
        const text = from().pop();
        if (text !== undefined) {
            to().push(revision.value.text);
            lastStep.author = undefined;
            show({ text });
        }
    });
}

export const undo = () =>
    travel(
        () => past,
        () => future,
    );
export const redo = () =>
    travel(
        () => future,
        () => past,
    );
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;
