// Choosing a system by its picture, from the presets or from a file; or by a word or a picture to fit.
import { call, causeOf } from "../base/api.js";
import { html } from "../base/dom.js";
import { fileName, readable } from "../base/format.js";
import { catalog } from "../model/state.js";
import { isTarget, loadTarget, TEXT_PREFIX } from "../model/target.js";
import { systemThumbnail } from "../preview/thumbnails.js";
import { button } from "./buttons.js";
import { openDialog } from "./dialog.js";
import { icon } from "./icons.js";
import { toast } from "./toast.js";
import { acceptDrops, chooseFile, kindOfFile, uploadFile } from "./uploads.js";

/** @param {string} source a preset, FILE, FILE#ENTRY or text:WORDS */
export function systemLabel(source) {
    if (source.startsWith(TEXT_PREFIX)) {
        return source.slice(TEXT_PREFIX.length);
    }
    return /[./#]/.test(source)
        ? (source.split("#")[1] ?? fileName(source))
        : readable(source.replace(/^word:/, ""));
}

/**
 * @param {string} target
 * @returns {Promise<boolean>} false, with a message, if there is nothing in it to fit
 */
async function canBeFitted(target) {
    const answer = await loadTarget({ target });
    if (!answer.ok) {
        toast(causeOf(answer));
    }
    return answer.ok;
}

/**
 * @param {File} file
 * @returns {Promise<string[]>} the systems in it; none, with a message, if it holds none
 */
export async function systemsInFile(file) {
    if (!["system", "scene", "picture"].includes(kindOfFile(file))) {
        toast(`${file.name} is neither a picture nor a file of fractal systems.`);
        return [];
    }
    const path = await uploadFile(file);
    return path ? systemsAt(path) : [];
}

/**
 * The same for a file in the folder.
 * @param {string} path
 */
export async function systemsAt(path) {
    if (isTarget(path)) {
        return (await canBeFitted(path)) ? [path] : [];
    }
    const answer = await call("entries", { path });
    if (!answer.ok) {
        toast(`${fileName(path)} holds no fractal system: ${causeOf(answer)}`);
        return [];
    }
    return answer.entries.length > 1 ? answer.entries.map((entry) => `${path}#${entry}`) : [path];
}

/**
 * @param {string} title
 * @param {{name: string, about?: string}[]} systems
 * @param {(source: string) => void} choose
 */
function shelf(title, systems, choose) {
    const tile = (/** @type {{name: string, about?: string}} */ { name, about }) =>
        button([systemThumbnail(name), systemLabel(name)], () => choose(name), {
            class: "tile",
            title: about,
        });
    return html(
        "section",
        {},
        html("h3", {}, title),
        html("div", { class: "system-grid" }, ...systems.map(tile)),
    );
}

/** @param {(source: string) => void} choose */
function wordForm(choose) {
    const words = html("input", {
        type: "text",
        "aria-label": "A word",
        placeholder: "Or a word",
        dir: "auto",
    });
    const element = html("form", { class: "row word-form" }, words, html("button", {}, "Use the word"));
    element.addEventListener("submit", async (event) => {
        event.preventDefault();
        const source = TEXT_PREFIX + words.value.trim();
        return words.value.trim() ? (await canBeFitted(source)) && choose(source) : words.focus();
    });
    return element;
}

/**
 * @param {{flames: boolean, title?: string, offered?: string[]}} options `offered` are a file's systems, to show first
 * @returns {Promise<string>} "" if none was chosen
 */
export function pickSystem({ flames, title = "Pick a system", offered = [] }) {
    const choose = (/** @type {string} */ source) => dialog.close(source);
    const shelves = html(
        "div",
        { class: "shelves" },
        shelf("Attractors", catalog.systems, choose),
        flames && shelf("Flames", catalog.flames, choose),
    );
    const offer = (/** @type {string[]} */ sources) => {
        shelves.prepend(
            shelf(
                fileName(sources[0].split("#")[0]),
                sources.map((name) => ({ name })),
                choose,
            ),
        );
        shelves.querySelector("button")?.focus();
    };
    const take = async (/** @type {File} */ file) => {
        const sources = await systemsInFile(file);
        if (sources.length) {
            sources.length > 1 ? offer(sources) : choose(sources[0]);
        }
    };
    const opener = button([icon("file"), "Open a file…"], () => chooseFile(undefined, take));
    const foot = html(
        "div",
        { class: "row" },
        opener,
        html("span", { class: "hint" }, "A picture, Fractint, flam3, a table of numbers, or code"),
        wordForm(choose),
    );
    const dialog = openDialog(title, [shelves, foot], { look: "wide" });
    acceptDrops(dialog, take);
    if (offered.length) {
        offer(offered);
    }
    return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue)));
}
