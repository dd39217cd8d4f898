// The captions as a script, with a take from the microphone for each.
/** @import {ScriptLine} from "../base/types.js" */
import { html, keyedList, setText } from "../base/dom.js";
import { formatNumber } from "../base/format.js";
import { effect, Signal } from "../base/signal.js";
import { iconButton, labeled, setIcon } from "../controls/buttons.js";
import { recordSound, whyNotRecorded } from "../controls/microphone.js";
import { toast } from "../controls/toast.js";
import { uploadAs } from "../controls/uploads.js";
import { openings } from "../model/opening.js";
import { editScene, outline, time, view } from "../model/state.js";
import { escapeReferences, flow, quoted } from "../model/yaml.js";
import { frameAt, playing, seek } from "../preview/clock.js";

const NO_TAKE = '""';

/** @typedef {{index: number, stop: AbortController, isLive: boolean}} Recording */
const recording = new Signal(/** @type {Recording | undefined} */ (undefined));
/** The line at whose end the preview stops. @type {ScriptLine | undefined} */
let heard;

const script = () => outline.value?.script ?? [];

/**
 * @param {number} index
 * @param {string} [path] nothing removes the take
 */
function setTake(index, path) {
    const take = path ? quoted(escapeReferences(path, [])) : NO_TAKE;
    return editScene((root) => {
        const list = root.child("narration");
        const items = list.node?.items ?? [];
        if (!path && items.every((item, at) => at === index || !item.text)) {
            return list.isInVars ? [list.set("[]")] : [list.edit("remove")];
        }
        if (items.length >= script().length) {
            return [list.literal(index).set(take)];
        }
        const takes = script().map((_, at) => (at === index ? take : items[at] ? flow(items[at]) : NO_TAKE));
        return [list.set(`[${takes.join(", ")}]`)];
    });
}

/** @param {number} index */
async function record(index) {
    const { start, end } = script()[index];
    const [stop, opening] = [new AbortController(), openings.value];
    playing.value = false;
    seek(frameAt((start + end) / 2));
    recording.value = { index, stop, isLive: false };
    const file = await recordSound(`take-${index + 1}`, stop.signal, () => {
        recording.value = { index, stop, isLive: true };
    }).catch((error) => void toast(whyNotRecorded(error)));
    const path = file && (await uploadAs(file, "sound"));
    recording.value = undefined;
    if (path && opening === openings.value) {
        await setTake(index, path);
    }
}

/** @param {number} index */
function hear(index) {
    const line = script()[index];
    seek(Math.ceil(line.start * (outline.value?.fps ?? 0) - 1e-6));
    playing.value = true;
    heard = line;
}

/** @param {number} index */
function lineView(index) {
    const number = index + 1;
    const [words, status] = [html("span", { dir: "auto" }), html("span", { class: "hint", role: "status" })];
    const recorder = iconButton("microphone", "", () =>
        recording.value ? recording.value.stop.abort() : record(index),
    );
    const player = iconButton("play", `Hear line ${number}`, () => hear(index));
    const remover = iconButton("remove", `Remove the take of line ${number}`, () => {
        recorder.focus();
        setTake(index);
    });
    const element = html("li", {}, html("div", { class: "words" }, words, status), player, remover, recorder);
    return {
        element,
        update() {
            const { text, take } = script()[index];
            const own = recording.value?.index === index ? recording.value : undefined;
            const length = take ? `${formatNumber(take, 1)}s` : "";
            setText(words, text);
            setText(status, !own ? length : own.isLive ? "Recording…" : "Opening the microphone…");
            const label = own ? "Stop recording" : `Record line ${number}${take ? " again" : ""}`;
            setIcon(recorder, own ? "stop" : "microphone", label);
            element.classList.toggle("recording", Boolean(own));
            recorder.disabled = Boolean(recording.value) && !own;
            player.disabled = remover.disabled = Boolean(recording.value);
            player.hidden = remover.hidden = !take;
        },
    };
}

export function narrationField() {
    const list = html("ol", { class: "script", "aria-label": "Narration" });
    const element = labeled("Narration", list, html("span", { class: "hint" }, "The picture waits for you"));
    const show = keyedList(list, String, lineView);
    effect([outline, recording], () => {
        element.hidden = !script().length;
        show([...script().keys()]);
    });
    time.watch(() => {
        const line = heard;
        if (line && (time.value >= line.end || time.value < line.start - 1)) {
            playing.value = false;
        }
    });
    playing.watch(() => (heard = undefined));
    [openings, view].forEach((signal) => signal.watch(() => recording.value?.stop.abort()));
    return element;
}
