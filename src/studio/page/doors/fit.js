// A picture or a word becomes a system, while one watches.
/** @import {FitReport} from "../base/types.js" */
import { causeOf } from "../base/api.js";
import { html, setText } from "../base/dom.js";
import { formatNumber } from "../base/format.js";
import { button, labeled } from "../controls/buttons.js";
import { openDialog } from "../controls/dialog.js";
import { icon } from "../controls/icons.js";
import { acceptDrops, ACCEPTED, chooseFile, uploadFile } from "../controls/uploads.js";
import { cancelFit, runFit } from "../model/fit.js";
import { openSource } from "../model/opening.js";
import { outline, tool } from "../model/state.js";
import { loadTarget, targetFileStem, TEXT_PREFIX } from "../model/target.js";
import { fitView } from "./fit-view.js";
import { sendButtons } from "./sending.js";

/** @param {FitReport} report */
function summary({ maps, isFractal, closeness = 0 }) {
    const what = isFractal ? `A fractal of ${maps} maps` : `${maps} copies of itself`;
    return maps ? `${what}, ${formatNumber(100 * closeness, 0)}% close` : "Looking…";
}

/** @param {{name: string, text: string}} system */
async function openMaps({ name, text }) {
    await openSource({ kind: "system", name: `${name}.yaml`, text });
    // The map tool finds its layer in the outline.
    let isWaiting = true;
    outline.watch(() => {
        if (isWaiting && outline.value) {
            isWaiting = false;
            tool.value = "maps";
        }
    });
}

function statusView() {
    const text = html("p", { role: "status" });
    const bar = html("progress", { "aria-label": "Fitting", hidden: true });
    const stopper = button("Stop", cancelFit, { hidden: true });
    return {
        element: html("div", { class: "row fit-status" }, text, bar, stopper),
        /**
         * @param {string} words
         * @param {"error" | "idle" | number} state or how far it is, from 0 to 1
         */
        show(words, state) {
            setText(text, words);
            text.className = state === "error" ? "error" : "";
            bar.hidden = stopper.hidden = typeof state !== "number";
            bar.value = Number(state) || 0;
        },
    };
}

/**
 * @param {ReturnType<typeof fitView>} view
 * @param {ReturnType<typeof statusView>} status
 * @param {(text: string | undefined) => void} take is given the scene of a system that can be used
 */
function fitter(view, status, take) {
    let turns = 0;
    return async (/** @type {import("../model/target.js").Target & {maps?: number}} */ request) => {
        const turn = ++turns;
        take(undefined);
        cancelFit();
        status.show("Reading…", "idle");
        const loaded = await loadTarget(request);
        if (turn !== turns) {
            return;
        }
        view.showTarget(loaded.picture);
        /** @type {FitReport} */
        let best = {};
        const follow = (/** @type {FitReport} */ report) => {
            status.show(summary((best = report)), report.done ?? 0);
            return report.text && view.showSystem(report.text, false);
        };
        follow(best);
        const answer = loaded.ok && view.element.isConnected ? await runFit(request, follow) : loaded;
        best = { ...best, ...(answer.ok ? answer : {}) };
        if (turn === turns && (answer.ok || answer.stale)) {
            const stopped = best.text ? `Stopped at ${summary(best).replace(/^A/, "a")}` : "Stopped";
            status.show(answer.ok ? summary(best) : stopped, "idle");
            take(best.text);
            await (best.text && view.showSystem(best.text, true));
        } else if (turn === turns) {
            status.show(causeOf(answer), "error");
        }
    };
}

/**
 * @param {(target: string) => unknown} start
 * @param {(file: File) => unknown} takeFile
 */
function targetForm(start, takeFile) {
    const words = html("input", {
        type: "text",
        placeholder: "A name, in any script, or an emoji",
        dir: "auto",
    });
    const font = html("input", { type: "text", placeholder: "Lato Heavy" });
    const maps = html("input", { type: "text", placeholder: "Any", inputmode: "numeric", pattern: "[0-9]*" });
    const element = html(
        "form",
        { class: "fit-form" },
        labeled("Words", words),
        labeled("Font", font),
        labeled("Most maps", maps),
        html("button", { class: "primary" }, "Fit"),
        button([icon("picture"), "Open a picture…"], () => chooseFile(ACCEPTED.picture, takeFile)),
    );
    element.addEventListener("submit", (event) => {
        event.preventDefault();
        start(words.value.trim() && TEXT_PREFIX + words.value);
    });
    return { element, words, font, maps };
}

/** @param {File | string} [first] a picture or words to start with */
export function openFit(first) {
    let target = "";
    /** @type {import("./sending.js").MadeSystem | undefined} */
    let made;
    const view = fitView(
        html("p", {}, "Type a word, or drop a logo, a silhouette or a picture of a fractal."),
    );
    const status = statusView();
    const leave = () => dialog.close();
    const dragger = button("Drag its maps", () => made && openMaps(made).then(leave), { class: "primary" });
    const uses = html(
        "fieldset",
        { class: "row wraps", disabled: true },
        dragger,
        sendButtons(() => made, leave),
    );
    const fit = fitter(view, status, (text) => {
        made = text ? { name: targetFileStem(target), text, isPlane: true } : undefined;
        uses.disabled = !made;
    });
    /** With "", the last picture is fitted again. */
    const start = (/** @type {string} */ wanted) => {
        target = wanted || target;
        const font = (target.startsWith(TEXT_PREFIX) && form.font.value.trim()) || undefined;
        return target ? fit({ target, font, maps: Number(form.maps.value) }) : form.words.focus();
    };
    const takeFile = async (/** @type {File} */ picture) => {
        const path = await uploadFile(picture);
        form.words.value = "";
        return path && start(path);
    };
    const form = targetForm(start, takeFile);
    const dialog = openDialog("A picture or a word", [form.element, view.element, status.element, uses], {
        look: "wide",
    });
    dialog.addEventListener("close", cancelFit);
    acceptDrops(dialog, takeFile);
    if (typeof first === "string") {
        form.words.value = first;
        return start(TEXT_PREFIX + first);
    }
    return first && takeFile(first);
}
