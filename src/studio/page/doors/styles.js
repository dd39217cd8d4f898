// Choosing among a card's styles or a lesson's topics, keeping what has been filled in.
/** @import {Preset} from "../base/types.js" */
import { html } from "../base/dom.js";
import { readable } from "../base/format.js";
import { effect } from "../base/signal.js";
import { labeled, radioGroup } from "../controls/buttons.js";
import { toast } from "../controls/toast.js";
import { rootOf } from "../model/state.js";
import { family, filledIn, fillIn, isOnlyFilledIn, loadTemplate, templateOf } from "../model/templates.js";
import { editText, revision, undo } from "../model/text.js";
import { thumbnail } from "../preview/thumbnails.js";

/** A lesson is long and starts bare, so its thumbnail shows a stretch from its middle. */
const MOMENTS = {
    clip: { still: { at: "0" }, moving: { fps: "12.5" } },
    lesson: { still: { at: "52%" }, moving: { from: "44%", to: "58%", fps: "8" } },
};

/**
 * @param {{source: string} | {text: string, name: string}} scene
 * @param {boolean} moves
 */
export function sceneThumbnail(scene, moves) {
    const { still, moving } =
        "source" in scene && scene.source.startsWith("explain-") ? MOMENTS.lesson : MOMENTS.clip;
    const size = "320x180";
    return thumbnail({
        ...scene,
        still: { size, ...still },
        moving: moves ? { size, quality: "0.5", ...moving } : undefined,
    });
}

/** @param {Preset} scene */
export function sceneLabel({ name }) {
    return readable(name.replace(/^(?:card|explain)-/, ""));
}

/**
 * @param {import("../model/place.js").Place} template
 * @param {string} name of a var
 */
function takesSystem(template, name) {
    return template.literal("form").literal(name).literal("kind").text === "system";
}

/** @param {string} name */
async function switchTo(name) {
    let losesEdits = false;
    await editText([
        async (tree) => {
            const [from, to] = await Promise.all([
                loadTemplate(templateOf(revision.value.text) ?? name),
                loadTemplate(name),
            ]);
            if (!from || !to) {
                return [];
            }
            // A system of maps is of no use to the lesson on L-systems, though its var has the same name.
            const values = filledIn(rootOf(tree), from.root).filter(
                (value) => takesSystem(from.root, value.name) === takesSystem(to.root, value.name),
            );
            losesEdits = !(await isOnlyFilledIn(tree, from));
            return [rootOf(tree).set(to.text), ...fillIn(values, to.root)];
        },
    ]);
    if (losesEdits) {
        toast("What you changed in the editor does not carry over.", { label: "Go back", act: undo });
    }
}

/** @param {HTMLElement} tiles which scroll sideways */
function reveal(tiles) {
    const chosen = tiles.querySelector("label:has(:checked)")?.getBoundingClientRect();
    const { left, right } = tiles.getBoundingClientRect();
    if (chosen && (chosen.left < left || chosen.right > right)) {
        tiles.scrollLeft += (chosen.left + chosen.right - left - right) / 2;
    }
}

/**
 * Hidden unless the scene is of that family.
 * @param {string} label
 * @param {string} prefix
 */
export function styleField(label, prefix) {
    const tiles = radioGroup(
        label,
        "tiles",
        family(prefix).map((scene) => [
            scene.name,
            sceneThumbnail({ source: scene.name }, false),
            html("span", {}, sceneLabel(scene)),
        ]),
        switchTo,
    );
    const element = labeled(label, tiles.element);
    /** @type {string | undefined} */
    let shown;
    effect([revision], () => {
        const template = templateOf(revision.value.text);
        element.hidden = !template?.startsWith(prefix);
        tiles.update(template);
        if (template !== shown) {
            shown = template;
            requestAnimationFrame(() => reveal(tiles.element));
        }
    });
    return element;
}
