import { html, setAttributes } from "../base/dom.js";
import { effect } from "../base/signal.js";
import { button, iconButton, radioGroup } from "../controls/buttons.js";
import { icon } from "../controls/icons.js";
import { outline, selection, tool } from "../model/state.js";
import { chooseNewLayer } from "./layer-actions.js";
import { fitView, soloLayer, zoomView } from "./solo.js";
import { showsText } from "./text-pane.js";

const ZOOM = 1.4;

export function toolbar() {
    const tools = radioGroup(
        "Tool",
        "segments",
        [
            ["layers", "Layers"],
            ["maps", "Maps"],
            ["game", "Chaos game"],
        ],
        (chosen) => {
            if (chosen !== "layers") {
                selection.value = soloLayer()?.pointer ?? "";
            }
            tool.value = chosen;
        },
    );
    const text = button([icon("text"), "Text"], () => (showsText.value = !showsText.value), {
        class: "quiet",
    });
    const adder = button([icon("add"), "Layer"], chooseNewLayer, {
        class: "quiet",
        "aria-label": "Add a layer",
    });
    const zoom = html(
        "span",
        { class: "row" },
        iconButton("zoomOut", "Zoom out", () => zoomView(1 / ZOOM)),
        iconButton("zoomIn", "Zoom in", () => zoomView(ZOOM)),
        iconButton("fit", "Fit the frames to the attractor", fitView),
    );
    effect([tool, showsText, outline], () => {
        const disabled = tool.value === "layers" && !soloLayer();
        tools.update(tool.value);
        tools.element
            .querySelectorAll("input:not([value=layers])")
            .forEach((input) => setAttributes(input, { disabled }));
        setAttributes(tools.element, { title: disabled && "Maps and the chaos game need a fractal layer" });
        setAttributes(text, { "aria-pressed": showsText.value });
        adder.hidden = tool.value !== "layers";
        zoom.hidden = !adder.hidden;
    });
    return html(
        "div",
        { class: "toolbar editor-only" },
        html("div", {}, text),
        tools.element,
        html("div", { class: "row end" }, adder, zoom),
    );
}
