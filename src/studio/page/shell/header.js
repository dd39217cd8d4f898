import { root } from "../base/api.js";
import { html, setText } from "../base/dom.js";
import { effect } from "../base/signal.js";
import { button, iconButton, radioGroup } from "../controls/buttons.js";
import { file, isDirty } from "../model/file.js";
import { outline, view } from "../model/state.js";
import { canRedo, canUndo, redo, revision, undo } from "../model/text.js";
import { exportProgress, openExport } from "./export.js";
import { saveAs, saveScene } from "./saving.js";

function fileState() {
    if (isDirty()) {
        return "Not saved";
    }
    return file.value?.isNamed ? "Saved" : "";
}

export function header() {
    const logo = html("img", { src: new URL("icon.svg", root).href, alt: "", width: 26, height: 26 });
    const home = button([logo, "frostfern"], () => (view.value = "gallery"), {
        class: "home",
        "aria-label": "frostfern gallery",
        title: "Gallery",
    });
    const name = button("", saveAs, { class: "file-name", title: "Save as…" });
    const state = html("span", { class: "hint", role: "status" });
    const views = radioGroup(
        "View",
        "segments",
        [
            ["form", "Form"],
            ["editor", "Editor"],
        ],
        (chosen) => (view.value = chosen),
    );
    const undoer = iconButton("undo", "Undo", undo, "Ctrl+Z");
    const redoer = iconButton("redo", "Redo", redo, "Ctrl+Shift+Z");
    const exporter = button("Export", openExport, { class: "primary", title: "Ctrl+E" });
    const parts = [
        html("div", { class: "row" }, name, state),
        views.element,
        html(
            "div",
            { class: "row end" },
            undoer,
            redoer,
            button("Save", saveScene, { title: "Ctrl+S" }),
            exporter,
        ),
    ];
    effect([view, file, revision, outline], () => {
        const isOpen = view.value !== "gallery";
        parts.forEach((part) => (part.hidden = !isOpen));
        views.update(view.value);
        setText(name, file.value?.name ?? "");
        name.setAttribute("aria-label", `Save ${file.value?.name} as`);
        setText(state, fileState());
        undoer.disabled = !canUndo();
        redoer.disabled = !canRedo();
        exporter.disabled = !outline.value;
        document.title = isOpen
            ? `${isDirty() ? "• " : ""}${file.value?.name} – frostfern studio`
            : "frostfern studio";
    });
    effect([exportProgress], () =>
        setText(exporter, exportProgress.value ? `Exporting ${exportProgress.value}` : "Export"),
    );
    return html("header", {}, html("div", { class: "row" }, home, parts[0]), parts[1], parts[2]);
}
