// The questions that saving may have to ask, and what is said when the disk or the server fails.
import { causeOf, connected } from "../base/api.js";
import { html, setText } from "../base/dom.js";
import { effect } from "../base/signal.js";
import { button, labeled } from "../controls/buttons.js";
import { actions, confirmThat, openDialog } from "../controls/dialog.js";
import { toast } from "../controls/toast.js";
import { draftProblem, writeDraft } from "../model/drafts.js";
import { acceptDisk, checkDisk, clash, file, isDirty, save, sceneName } from "../model/file.js";
import { catalog } from "../model/state.js";
import { refusal, revision } from "../model/text.js";

export function saveAs() {
    const input = html("input", { type: "text", value: sceneName(), required: true, spellcheck: "false" });
    const problem = html("p", { class: "error", role: "alert" });
    const buttons = actions(
        button("Cancel", () => dialog.close()),
        html("button", { class: "primary" }, "Save it"),
    );
    const form = html(
        "form",
        { class: "form", method: "dialog" },
        labeled("File name", input),
        html("p", { class: "hint" }, `In ${catalog.folder}`),
        problem,
        buttons,
    );
    const dialog = openDialog("Save the scene", [form]);
    input.setSelectionRange(0, input.value.lastIndexOf("."));
    form.addEventListener("submit", async (event) => {
        event.preventDefault();
        const name = input.value.trim().replace(/(?<!\.ya?ml|\.json)$/i, ".yaml");
        let answer = await save(name);
        if (
            answer.clash &&
            (await confirmThat(`Replace ${name}?`, "A file of that name is already there.", "Replace"))
        ) {
            answer = await save(name, true);
        }
        setText(problem, answer.ok || answer.clash ? "" : causeOf(answer));
        return answer.ok && dialog.close();
    });
    return new Promise((resolve) => dialog.addEventListener("close", resolve));
}

export async function saveScene() {
    if (!file.value?.isNamed) {
        return saveAs();
    }
    const answer = await save(sceneName());
    if (answer.clash) {
        await checkDisk();
        // Where the file has only been removed, nothing of anyone's can be lost.
        return file.value.version === null && save(sceneName());
    }
    return (
        answer.ok ||
        toast(`${sceneName()} was not saved: ${causeOf(answer)}`, { label: "Save as…", act: saveAs })
    );
}

function askAboutClash() {
    const settle = (/** @type {boolean} */ takes) => clash.value && acceptDisk(clash.value, takes);
    const text = "Another program or tab has saved it, and you have changes that are not saved.";
    const buttons = [
        button("Use the one on disk", () => settle(true)),
        button("Keep mine", () => settle(false), { class: "primary", autofocus: true }),
    ];
    return openDialog(`${sceneName()} has changed on disk`, [html("p", {}, text), actions(...buttons)], {
        insists: true,
    });
}

function tellOfStop() {
    const address = URL.createObjectURL(new Blob([revision.value.text], { type: "text/yaml" }));
    const download =
        isDirty() &&
        html("a", { class: "button", href: address, download: sceneName() }, "Download the scene");
    const advice = html(
        "p",
        {},
        "Start it again with ",
        html("code", {}, "frostfern studio"),
        ", and open the address that it prints.",
    );
    const unsaved = isDirty() && html("p", {}, "Your unsaved work will be offered there.");
    return openDialog("The studio has stopped", [advice, unsaved, download && actions(download)], {
        insists: true,
    });
}

/**
 * Keeps a dialog open for as long as something holds.
 * @param {import("../base/signal.js").Watchable} signal
 * @param {() => boolean} holds
 * @param {() => HTMLDialogElement} open
 */
function showWhile(signal, holds, open) {
    /** @type {HTMLDialogElement | undefined} */
    let dialog;
    const update = () => {
        if (holds() && !dialog?.open) {
            dialog = open();
            dialog.addEventListener("close", update);
        } else if (!holds()) {
            dialog?.close();
        }
    };
    effect([signal], update);
}

export function reportTrouble() {
    showWhile(clash, () => clash.value !== undefined, askAboutClash);
    showWhile(connected, () => !connected.value, tellOfStop);
    connected.watch(() => connected.value && writeDraft());
    refusal.watch(() => refusal.value && toast(refusal.value.text));
    draftProblem.watch(
        () =>
            draftProblem.value &&
            connected.value &&
            toast(`Unsaved work cannot be kept: ${draftProblem.value}`),
    );
}
