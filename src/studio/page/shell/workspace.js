// The open scene: its form beside the picture, or the whole editor around it.
import { focusWithin, html } from "../base/dom.js";
import { effect } from "../base/signal.js";
import { shapeField, varsForm } from "../doors/form.js";
import { morphForm } from "../doors/morph.js";
import { narrationField } from "../doors/narration.js";
import { styleField } from "../doors/styles.js";
import { gamePanel } from "../editor/game.js";
import { inspector } from "../editor/inspector.js";
import { layerTool } from "../editor/layer-tool.js";
import { mapPanel } from "../editor/map-panel.js";
import { mapTool } from "../editor/map-tool.js";
import { showsText, textPane } from "../editor/text-pane.js";
import { timeline } from "../editor/timeline.js";
import { toolbar } from "../editor/toolbar.js";
import { selection, tool, view } from "../model/state.js";
import { splitter } from "./splitter.js";
import { setUpStage } from "./stage.js";
import { transport } from "./transport.js";

export function workspace() {
    const styles = html(
        "div",
        { class: "form form-only" },
        styleField("Style", "card-"),
        styleField("Topic", "explain-"),
        morphForm(),
    );
    const form = html("div", { class: "form padded" }, styles, varsForm(), shapeField(), narrationField());
    const stage = setUpStage();
    const game = gamePanel();
    stage.append(layerTool(), game.overlay, mapTool());
    const panels = { layers: inspector(), maps: mapPanel(), game: game.element };
    const element = html(
        "main",
        { class: "workspace" },
        textPane(),
        html("section", { class: "middle", "aria-label": "Stage" }, toolbar(), stage),
        html("aside", { class: "side", "aria-label": "Settings" }, form, ...Object.values(panels)),
        html("section", { class: "bottom", "aria-label": "Timeline" }, transport(), timeline()),
    );
    element.append(splitter(element, "text"), splitter(element, "bottom"));
    effect([view, tool, selection, showsText], () => {
        const edits = view.value === "editor";
        const appears = element.hidden && view.value !== "gallery";
        element.hidden = view.value === "gallery";
        if (appears) {
            focusWithin(element.querySelector(".player"));
        }
        element.classList.toggle("editing", edits);
        element.classList.toggle("with-text", edits && showsText.value);
        form.hidden = edits && (tool.value !== "layers" || selection.value !== "");
        Object.entries(panels).forEach(([name, panel]) => (panel.hidden = !edits || tool.value !== name));
    });
    view.watch(() => view.value !== "editor" && (tool.value = "layers"));
    return element;
}
