// What a system was fitted to, shown faintly among its frames.
/** @import {TargetPicture} from "../model/target.js" */
import { compose, sizeOf } from "../base/affine.js";
import { setAttributes, svg } from "../base/dom.js";
import { effect, frameEffect, Signal } from "../base/signal.js";
import { rootSystem } from "../model/maps.js";
import { inspection, rootOf, selection, time, tool, tree } from "../model/state.js";
import { loadTarget, targetOf } from "../model/target.js";
import { toScreen } from "../shell/stage.js";
import { soloLayer, soloSystem, systemsOf, systemToScreen } from "./solo.js";

export const showsTarget = new Signal(true);
/** Nothing where the system was not fitted, or its picture is gone. */
export const targetPicture = new Signal(/** @type {TargetPicture | undefined} */ (undefined));

let wanted = "";

async function loadCurrent() {
    const layer = tool.value === "maps" ? soloLayer() : undefined;
    const system = layer && systemsOf(layer)[0];
    const target = system && targetOf(rootSystem(system), rootOf().at("/look/font"));
    const key = JSON.stringify(target) ?? "";
    if (key !== wanted) {
        wanted = key;
        targetPicture.value = undefined;
        const picture = target && (await loadTarget(target)).picture;
        targetPicture.value = key === wanted ? picture : targetPicture.value;
    }
}

export function underlay() {
    const element = svg("image", { class: "underlay", width: 1, height: 1, preserveAspectRatio: "none" });
    effect([tool, tree, selection, time], loadCurrent);
    effect([targetPicture], () => {
        URL.revokeObjectURL(element.getAttribute("href") ?? "");
        element.removeAttribute("href");
        targetPicture.value?.canvas.toBlob(
            (png) => png && element.setAttribute("href", URL.createObjectURL(png)),
        );
    });
    frameEffect([targetPicture, showsTarget, inspection, toScreen], () => {
        const box = showsTarget.value && soloSystem() ? targetPicture.value?.box : undefined;
        setAttributes(element, { display: !box && "none" });
        if (box) {
            const [width, height] = sizeOf(box);
            const [a, b, c, d, e, f] = compose(systemToScreen(), [width, 0, 0, -height, box[0], box[3]]);
            setAttributes(element, { transform: `matrix(${[a, c, b, d, e, f].join(" ")})` });
        }
    });
    return element;
}
