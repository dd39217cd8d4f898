// Keeps the preview in step with the text and the time. One request is under way at once, always for the newest state.
/** @import {Answer, Outline, Point} from "../base/types.js" */
/** @import {Effort} from "./effort.js" */
import { call, callForBytes, connected } from "../base/api.js";
import { html, setAttributes } from "../base/dom.js";
import { Signal } from "../base/signal.js";
import { inputs, sceneName } from "../model/file.js";
import { openings } from "../model/opening.js";
import {
    inspection,
    layout,
    messages,
    outline,
    partAt,
    sceneTime,
    selection,
    time,
    view,
} from "../model/state.js";
import { revision } from "../model/text.js";
import { playing } from "./clock.js";
import { QuickEffort, sharpEffort } from "./effort.js";

/**
 * A scene of one layer, which fills the whole stage.
 * @typedef {{text: string, width: number, height: number, flames: boolean, start: number}} Substitute its time 0 is `start`
 */
/** @typedef {{yields: boolean, began: number, text: string}} Pass `yields` is whether any change may cut it short */

const BUDGET_MS = 36;
const REST_MS = 140;
/** After this long, a request is given up for a newer text. Sooner, and a slow scene would never be seen to move. */
const PATIENCE_MS = 400;
const SLOW_MS = 350;

export const canvas = html("canvas", {
    role: "img",
    "aria-label": "Preview",
    "aria-busy": true,
    width: 16,
    height: 9,
});
/** The screen's pixels that there are for it. */
export const room = new Signal(/** @type {Point} */ ([0, 0]));
/** What a tool shows in place of the scene; "pending" while it is making that ready. */
export const substitute = new Signal(/** @type {Substitute | "pending" | undefined} */ (undefined));
/** The picture has been out of date for long enough to say so, as while a morph is planned. */
export const isSlow = new Signal(false);
/** Why the substitute cannot be drawn. */
export const substituteProblem = new Signal(/** @type {Answer | undefined} */ (undefined));

const client = crypto.randomUUID();
let serial = 0;
let quick = new QuickEffort();
/** The text that the server last loaded, and what came of it. */
let loaded = /** @type {{text: string, answer: Answer & {outline: Outline}} | undefined} */ (undefined);
/** The last text that was a sound scene. It is still drawn while the text has a mistake. */
let good = /** @type {{text: string, outline: Outline} | undefined} */ (undefined);
/** @type {Pass | undefined} the one that is under way */
let pass;
let isOutdated = false;
let drawnText = "";
/** @type {ArrayBuffer[]} the last picture's memory, unless a request has taken it */
const spares = [];

export function isPictureCurrent() {
    const shown = substitute.value;
    return shown !== "pending" && drawnText === (shown ?? revision.value).text;
}

/** @param {string} text */
const request = (text) => ({ client, serial: ++serial, name: sceneName(), text });

/** Resolves to false if a newer request took its place. */
async function load() {
    const { text } = revision.value;
    if (loaded?.text !== text) {
        const sent = request(text);
        const answer = await call("scene", sent);
        if (answer.stale || sent.serial !== serial) {
            return false;
        }
        loaded = { text, answer };
        good = answer.ok ? { text, outline: answer.outline } : good;
    }
    return true;
}

function publish() {
    outline.value = good?.outline;
    messages.value = loaded?.answer.messages ?? [];
}

function inspectedPointer() {
    const part = partAt(selection.value);
    return view.value === "editor" ? (part && "type" in part ? part.pointer : "") : undefined;
}

/**
 * @param {string} text
 * @param {Effort} effort
 * @param {boolean} isQuick
 * @param {Substitute} [shown]
 */
async function draw(text, effort, isQuick, shown) {
    const inspect = shown ? "/layers/0" : inspectedPointer();
    const sent = {
        ...request(text),
        ...effort,
        threads: isQuick ? quick.threads : 0,
        time: shown ? Math.max(sceneTime() - (shown.start ?? 0), 0) : time.value,
        inspect,
    };
    const answer = await callForBytes("frame", sent, spares.pop());
    if (answer.ok) {
        spares[0] = answer.bytes.buffer;
    }
    if (
        answer.stale ||
        sent.serial !== serial ||
        Boolean(shown) !== Boolean(substitute.value) ||
        substitute.value === "pending"
    ) {
        return undefined;
    }
    if (answer.ok) {
        if (canvas.width !== effort.width || canvas.height !== effort.height) {
            Object.assign(canvas, { width: effort.width, height: effort.height });
        }
        const pixels = new Uint8ClampedArray(
            answer.bytes.buffer,
            answer.bytes.byteOffset,
            answer.bytes.length,
        );
        canvas.getContext("2d")?.putImageData(new ImageData(pixels, effort.width), 0, 0);
        drawnText = text;
        inspection.value = answer.inspect;
    }
    substituteProblem.value = shown && !answer.ok ? answer : undefined;
    return answer;
}

/** @param {string} text */
async function locateLayers(text) {
    const answer = await call("layout", { ...request(text), time: time.value });
    if (answer.ok) {
        layout.value = answer.layout.layers;
    }
}

/**
 * A quick picture, and then, unless anything changes, all that can wait.
 * @param {Pass} own
 */
async function run(own) {
    const shown = substitute.value;
    if (shown === "pending" || (!shown && !(await load()))) {
        return;
    }
    const scene = good && { ...good.outline, ...shown };
    const text = shown?.text ?? good?.text ?? "";
    const first = scene && quick.choose(scene, room.value, Boolean(shown));
    const answer = first && (await draw(text, first, true, shown));
    if (pass !== own) {
        return;
    }
    publish();
    if (answer?.ok && scene) {
        quick.learn(answer.milliseconds, playing.value ? Math.min(BUDGET_MS, 850 / scene.fps) : BUDGET_MS);
    } else if (answer && !shown && loaded?.answer.ok) {
        messages.value = answer.messages;
    }
    own.yields = true;
    isSlow.value = false;
    const rests = () => pass === own && !isOutdated && !playing.value;
    if (rests()) {
        await new Promise((resolve) => setTimeout(resolve, REST_MS));
    }
    if (rests() && shown && (await load())) {
        publish();
    }
    if (rests() && answer?.ok && !shown && view.value === "editor") {
        await locateLayers(text);
    }
    const sharp = scene && sharpEffort(scene, room.value);
    if (rests() && answer?.ok && sharp && JSON.stringify(sharp) !== JSON.stringify(first)) {
        await draw(text, sharp, false, shown);
    }
}

async function start() {
    const own = (pass = { yields: false, began: performance.now(), text: revision.value.text });
    isOutdated = false;
    isSlow.value = false;
    const timer = setTimeout(() => (isSlow.value = pass === own && !own.yields), SLOW_MS);
    await run(own).catch(reportError);
    clearTimeout(timer);
    if (pass === own) {
        pass = undefined;
        isSlow.value = false;
        if (isOutdated) {
            consider();
        } else {
            setAttributes(canvas, { "aria-busy": false });
        }
    }
}

function consider() {
    if (!isOutdated || view.value === "gallery" || room.value[0] === 0) {
        return;
    }
    const patience = pass ? pass.began + PATIENCE_MS - performance.now() : 0;
    if (!pass || pass.yields || (pass.text !== revision.value.text && patience <= 0)) {
        start();
    } else if (pass.text !== revision.value.text) {
        setTimeout(consider, patience + 1);
    }
}

function outdate() {
    isOutdated = true;
    setAttributes(canvas, { "aria-busy": true });
    queueMicrotask(consider);
}

export function keepPictureCurrent() {
    let text = "";
    revision.watch(() => text !== (text = revision.value.text) && outdate());
    [time, room, substitute, selection, view, playing, connected].forEach((signal) => signal.watch(outdate));
    inputs.watch(() => {
        loaded = undefined;
        outdate();
    });
    openings.watch(() => {
        loaded = good = pass = undefined;
        serial++;
        quick = new QuickEffort();
        canvas.getContext("2d")?.clearRect(0, 0, canvas.width, canvas.height);
        outdate();
    });
}
