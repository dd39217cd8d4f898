// The export dialog: options, then progress, then the finished file.
/** @import {Answer, Job} from "../base/types.js" */
/** @import {Format} from "./export-options.js" */
import { call, causeOf, root } from "../base/api.js";
import { fill, html, setText } from "../base/dom.js";
import { formatBytes } from "../base/format.js";
import { Signal } from "../base/signal.js";
import { button, iconButton } from "../controls/buttons.js";
import { actions, confirmThat, openDialog } from "../controls/dialog.js";
import { icon } from "../controls/icons.js";
import { toast } from "../controls/toast.js";
import { commandLine, sceneCommand } from "../model/command-line.js";
import { sceneName } from "../model/file.js";
import { catalog, outline } from "../model/state.js";
import { revision, settled } from "../model/text.js";
import { playing } from "../preview/clock.js";
import { ExportOptions } from "./export-options.js";
import { saveScene } from "./saving.js";

const POLL_MS = 120;
const MOST_NUMBERED = 1000;

/** "" while nothing is being exported. */
export const exportProgress = new Signal("");
/** @type {HTMLFormElement | null} that of the export, which can be opened again */
let underWay = null;

/** @param {HTMLFormElement} form */
const showForm = (form) => openDialog("Export the scene", [form], { look: "export" });

/** @param {ExportOptions} options */
function commandView(options) {
    const code = html("code");
    const saver = button("Save the scene first", () => saveScene().then(update), { hidden: true });
    const copier = iconButton("copy", "Copy the command", () =>
        navigator.clipboard.writeText(code.textContent ?? "").then(() => toast("Copied.")),
    );
    let command = sceneCommand();
    const show = async () => {
        const known = await command;
        saver.hidden = Boolean(known);
        setText(
            code,
            commandLine(
                known ?? { words: ["render", sceneName()], settings: {} },
                options.settings,
                options.file,
            ),
        );
    };
    const update = () => ((command = sceneCommand()), show());
    options.element.addEventListener("input", () => setTimeout(show));
    options.element.addEventListener("change", show);
    show();
    const caption = html(
        "div",
        { class: "row" },
        html("span", { class: "hint" }, `The same from the command line, in ${catalog.folder}`),
        saver,
    );
    return {
        element: html(
            "div",
            { class: "command", role: "group", "aria-label": "Command line" },
            caption,
            html("div", { class: "row" }, code, copier),
        ),
        show,
    };
}

/**
 * A name that the user typed is replaced only with their leave. Any other gets a number.
 * @param {ExportOptions} options
 */
async function startJob(options) {
    const send = (/** @type {boolean} */ overwrite) =>
        call("export", {
            text: revision.value.text,
            name: sceneName(),
            file: options.file,
            settings: options.settings,
            overwrite,
        });
    const { name } = options;
    const isProposed = name.value.replace(/-\d+$/, "") === name.defaultValue.replace(/-\d+$/, "");
    await settled();
    let answer = await send(false);
    for (let number = 2; answer.exists && isProposed && number < MOST_NUMBERED; number++) {
        name.value = `${name.defaultValue}-${number}`;
        answer = await send(false);
    }
    if (answer.exists) {
        return (await confirmThat(
            `Replace ${options.file}?`,
            "A file of that name is already there.",
            "Replace",
        ))
            ? send(true)
            : undefined;
    }
    return answer;
}

/**
 * @param {number} job
 * @param {HTMLElement} area where its progress is shown
 */
async function followJob(job, area) {
    const bar = html("progress", { "aria-label": "Export progress" });
    const count = html("span", { class: "hint" });
    const canceler = button("Cancel", () => call("cancel", { job }));
    fill(area, html("div", { class: "row" }, bar, count, canceler));
    canceler.focus();
    for (;;) {
        const state = await call("job", { job });
        if (state.state !== "running") {
            return state;
        }
        if (state.total > 0) {
            Object.assign(bar, { max: state.total, value: state.done });
        }
        exportProgress.value = `${Math.floor((100 * state.done) / (state.total || 1))}%`;
        setText(count, exportProgress.value);
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
}

/**
 * @param {number} job
 * @param {Job & Answer} result
 * @param {Format} format
 */
function showResult(job, result, format) {
    const src = new URL(`export/${job}`, root).href;
    const media =
        format.shows === "video"
            ? html("video", {
                  src,
                  controls: true,
                  autoplay: true,
                  loop: outline.value?.loop,
                  "aria-label": result.file,
              })
            : format.shows && html("img", { src, alt: result.file });
    const notes = result.messages.map((message) =>
        html("p", { class: message.severity === "note" ? "hint" : "warning" }, message.text),
    );
    const download = html(
        "a",
        { class: "button primary", href: src, download: result.file, autofocus: true },
        icon("download"),
        "Download",
    );
    const where = html("p", { class: "hint" }, `${formatBytes(result.bytes)}, in ${catalog.folder}`);
    const dialog = openDialog(
        `${result.file} is ready`,
        [
            media,
            ...notes,
            actions(
                where,
                button("Done", () => dialog.close()),
                download,
            ),
        ],
        { look: "result" },
    );
}

/**
 * If the dialog is closed meanwhile, the work goes on, and its end is announced.
 * @param {ExportOptions} options
 * @param {HTMLElement} area
 * @param {() => void} started
 * @returns {Promise<string>} what went wrong, if anything
 */
async function runExport(options, area, started) {
    const { format } = options;
    const start = await startJob(options);
    if (!start?.ok) {
        return start ? causeOf(start) : "";
    }
    started();
    underWay = area.closest("form");
    const result = await followJob(start.job, area);
    const dialog = area.closest("dialog");
    underWay = null;
    exportProgress.value = "";
    const problem =
        result.state === "done"
            ? ""
            : result.state === "canceled"
              ? "Canceled. Nothing was written."
              : causeOf(result);
    if (!dialog?.open) {
        toast(
            problem || `${result.file} is ready.`,
            problem ? undefined : { label: "Show it", act: () => showResult(start.job, result, format) },
        );
    } else if (!problem) {
        dialog.close();
        showResult(start.job, result, format);
    }
    return problem;
}

export function openExport() {
    if (underWay || !outline.value) {
        underWay && showForm(underWay);
        return;
    }
    playing.value = false;
    const options = new ExportOptions(outline.value);
    const command = commandView(options);
    const problem = html("p", { class: "error", role: "alert" });
    const maker = html("button", { class: "primary", autofocus: true });
    const area = html("div", {}, actions(maker));
    const form = html("form", { class: "form" }, options.element, command.element, problem, area);
    const label = () => setText(maker, `Make the ${options.format.name}`);
    label();
    form.addEventListener("change", label);
    showForm(form);
    form.addEventListener("submit", async (event) => {
        event.preventDefault();
        options.element.disabled = maker.disabled = true;
        setText(problem, "");
        setText(problem, await runExport(options, area, command.show));
        options.element.disabled = maker.disabled = false;
        fill(area, actions(maker));
        maker.focus();
    });
}
