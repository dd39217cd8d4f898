// Sending a system that was made in the studio on to a morph, a card, the editor or a file.
/** @import {Place} from "../model/place.js" */
import { call, causeOf } from "../base/api.js";
import { html } from "../base/dom.js";
import { button } from "../controls/buttons.js";
import { openDialog } from "../controls/dialog.js";
import { pickSystem } from "../controls/system-picker.js";
import { toast } from "../controls/toast.js";
import { uploadFile } from "../controls/uploads.js";
import { chainScene } from "../model/chain.js";
import { openSource } from "../model/opening.js";
import { loadTemplate } from "../model/templates.js";
import { textYaml } from "../model/values.js";
import { playing } from "../preview/clock.js";
import { focusFormSoon } from "./form.js";
import { sceneThumbnail } from "./styles.js";

/**
 * @typedef {object} MadeSystem
 * @property {string} name for its file, without an extension
 * @property {string} text a scene of one layer that holds it, as `info -o` writes one
 * @property {boolean} isPlane affine and in the plane, as layers other than `ifs` need it
 */

const MOST_NAMESAKES = 100;

/** The system takes the place of that of each layer of these types. */
const CARDS = [
    { label: "As the main figure", style: "card-hearts", types: ["ifs", "snowfall"] },
    { label: "As falling flakes", style: "card-snowfall", types: ["snowfall"] },
];

/**
 * @param {string} name
 * @param {string} text
 */
export async function openAndPlay(name, text) {
    await openSource({ kind: "builtin", name, text });
    playing.value = true;
    focusFormSoon();
}

/** @param {string[]} systems */
export const startingChain = (systems) =>
    chainScene({ systems, hold: 1, time: 3, loop: true, method: "auto" });

/** @param {string[]} systems */
export async function openMorph(systems) {
    const made = await startingChain(systems);
    if (made.ok) {
        await openAndPlay("morph", made.text);
    } else {
        toast(causeOf(made));
    }
    return made.ok;
}

/**
 * Morphs and cards name their systems, so it needs a file.
 * @param {MadeSystem} system
 */
const pathOf = ({ name, text }) => uploadFile(new File([text], `${name}.yaml`));

/** @param {MadeSystem} system */
async function sendToMorph(system) {
    const other = await pickSystem({ flames: true, title: "Pick what it becomes" });
    const path = other && (await pathOf(system));
    return Boolean(path && (await openMorph([path, other])));
}

/**
 * @param {Place} parent
 * @returns {Place[]}
 */
const layersUnder = (parent) =>
    parent.child("layers").items.flatMap((layer) => [layer, ...layersUnder(layer)]);

/**
 * @param {(typeof CARDS)[number]} card
 * @param {string} path
 * @param {boolean} isPlane
 * @returns {Promise<string | undefined>} nothing where the card has no place for the system
 */
async function cardWith({ style, types }, path, isPlane) {
    const template = await loadTemplate(style);
    const places = (template ? layersUnder(template.root) : [])
        .filter((layer) => types.includes(layer.child("type").text))
        .filter((layer) => isPlane || layer.child("type").text === "ifs")
        .map((layer) => layer.child("system"));
    const edits = places.map((place) => place.set(textYaml(place, path)));
    return edits.length ? (await call("edit", { text: template?.text, edits })).text : undefined;
}

/** @param {MadeSystem} system */
async function sendToCard(system) {
    const path = await pathOf(system);
    if (!path) {
        return false;
    }
    const texts = await Promise.all(CARDS.map((card) => cardWith(card, path, system.isPlane)));
    const tiles = CARDS.map(({ label }, index) => {
        const text = texts[index];
        const picture =
            text && html("span", { class: "frame" }, sceneThumbnail({ text, name: "card.yaml" }, false));
        return (
            picture &&
            button([picture, html("span", {}, label)], () => dialog.close(String(index)), { class: "tile" })
        );
    });
    const dialog = openDialog("Put it on a card", [html("div", { class: "card-choices" }, ...tiles)], {
        look: "wide",
    });
    await new Promise((resolve) => dialog.addEventListener("close", resolve));
    const chosen = Number.parseInt(dialog.returnValue);
    const text = texts[chosen];
    await (text && openAndPlay(CARDS[chosen].style, text));
    return Boolean(text);
}

/** @param {MadeSystem} system */
async function sendToEditor({ name, text }) {
    await openSource({ kind: "system", name: `${name}.yaml`, text });
    return true;
}

/**
 * Saves it in the folder. A name that is taken gets a number.
 * @param {{name: string, text: string}} made
 */
export async function saveInFolder({ name, text }) {
    for (let number = 1; ; number++) {
        const file = `${name}${number > 1 ? `-${number}` : ""}.yaml`;
        const answer = await call("save", { name: file, text });
        if (!answer.clash || number === MOST_NAMESAKES) {
            return toast(answer.ok ? `Saved as ${file}.` : `${file} was not saved: ${causeOf(answer)}`);
        }
    }
}

/**
 * A row of buttons, one for each place that a system can go.
 * @param {() => MadeSystem | undefined | Promise<MadeSystem | undefined>} current
 * @param {() => unknown} [leave] is called once a scene has been opened with it
 */
export function sendButtons(current, leave) {
    /** @type {(label: string, send: (system: MadeSystem) => Promise<unknown>) => HTMLButtonElement} */
    const sender = (label, send) =>
        button(label, async () => {
            const system = await current();
            return system && (await send(system)) === true && leave?.();
        });
    return html(
        "div",
        { class: "row wraps", role: "group", "aria-label": "Use it" },
        sender("Morph it", sendToMorph),
        sender("Put it on a card", sendToCard),
        sender("Edit it", sendToEditor),
        sender("Save it", saveInFolder),
    );
}
