// The first screen: cards, morphs and lessons to start from, and work to go back to.
/** @import {Child} from "../base/dom.js" */
/** @import {Preset} from "../base/types.js" */
/** @import {StoredDraft} from "../model/drafts.js" */
import { call, causeOf } from "../base/api.js";
import { fill, html } from "../base/dom.js";
import { effect } from "../base/signal.js";
import { button, iconButton } from "../controls/buttons.js";
import { confirmThat } from "../controls/dialog.js";
import { icon } from "../controls/icons.js";
import { pickSystem, systemLabel } from "../controls/system-picker.js";
import { toast } from "../controls/toast.js";
import { ACCEPTED, chooseFile } from "../controls/uploads.js";
import { abandonedDrafts, removeDraft } from "../model/drafts.js";
import { file } from "../model/file.js";
import { openDraft, openSource } from "../model/opening.js";
import { catalog, view } from "../model/state.js";
import { family } from "../model/templates.js";
import { revision } from "../model/text.js";
import { breedingTiles } from "./breed.js";
import { openFit } from "./fit.js";
import { openAndPlay, openMorph, startingChain } from "./sending.js";
import { sceneLabel, sceneThumbnail } from "./styles.js";

const MORPHS = [
    ["fern", "maple"],
    ["sierpinski", "snowflake"],
    ["dragon", "spiral"],
    ["tree", "coral"],
    ["heart", "star"],
    ["carpet", "twindragon"],
];

const SIGNS = {
    "A fox": "🦊",
    "A butterfly": "🦋",
    "A maple leaf": "🍁",
    "A knight": "♞",
    "An ampersand": "&",
};

/** @type {"form" | "editor"} */
let lastView = "form";

/** The browser's Back button leads from a scene to the gallery that it was opened from. */
function followHistory() {
    view.watch(() => {
        lastView = view.value === "gallery" ? lastView : view.value;
        if (view.value !== "gallery" && history.state === "gallery") {
            history.pushState("scene", "");
        } else if (view.value === "gallery") {
            history.replaceState("gallery", "");
        }
    });
    addEventListener(
        "popstate",
        ({ state }) => (view.value = state === "scene" && file.value ? lastView : "gallery"),
    );
    lastView = view.value === "gallery" ? lastView : view.value;
    history.replaceState(view.value === "gallery" ? "gallery" : "scene", "");
}

/**
 * @param {Child} picture
 * @param {string} label
 * @param {() => unknown} act
 * @param {string} [title]
 */
function tile(picture, label, act, title) {
    return html(
        "li",
        {},
        button([html("span", { class: "frame" }, picture), html("span", {}, label)], act, {
            class: "tile",
            title,
        }),
    );
}

/**
 * @param {string} title
 * @param {Child[]} tiles
 */
function door(title, tiles) {
    return html("section", { "aria-label": title }, html("h2", {}, title), html("ul", {}, ...tiles));
}

/** @param {Preset} scene */
function builtinTile(scene) {
    const open = async () => {
        const { ok, text } = await call("builtin", { name: scene.name });
        return ok && openAndPlay(scene.name, text);
    };
    return tile(sceneThumbnail({ source: scene.name }, true), sceneLabel(scene), open, scene.about);
}

/** @param {string[]} systems */
function morphTile(systems) {
    const element = tile("", `${systemLabel(systems[0])} to ${systems[1]}`, () => openMorph(systems));
    startingChain(systems).then(({ text }) =>
        element.querySelector(".frame")?.append(sceneThumbnail({ text, name: "morph.yaml" }, true)),
    );
    return element;
}

async function pickMorph() {
    const first = await pickSystem({ flames: true, title: "Pick a system to start from" });
    const second = first && (await pickSystem({ flames: true, title: "Pick what it becomes" }));
    return second && openMorph([first, second]);
}

/** @param {[string, string]} example */
function signTile([label, sign]) {
    return tile(html("span", { class: "sign", "aria-hidden": true }, sign), label, () => openFit(sign));
}

/** @param {string} name */
function fileTile(name) {
    const open = async () => {
        const answer = await call("read", { name });
        return answer.ok
            ? openSource({ kind: "file", name, text: answer.text, version: answer.version })
            : toast(causeOf(answer));
    };
    return html("li", {}, button([icon("file"), name], open));
}

/** @param {StoredDraft} stored */
function draftTile(stored) {
    const { file: open, text } = stored.draft;
    const when = new Date(stored.modified * 1000).toLocaleString(undefined, {
        dateStyle: "medium",
        timeStyle: "short",
    });
    const element = tile(
        sceneThumbnail({ text, name: open.name }, false),
        `${open.name}, ${when}`,
        async () => {
            await openDraft(stored);
            view.value = stored.draft.view === "editor" ? "editor" : "form";
        },
    );
    const discard = async () => {
        if (
            await confirmThat(
                `Discard ${open.name}?`,
                "Its unsaved changes will be gone for good.",
                "Discard",
            )
        ) {
            await removeDraft(stored.id);
            element.remove();
        }
    };
    element.append(iconButton("remove", `Discard ${open.name}, ${when}`, discard));
    return element;
}

/**
 * @param {HTMLElement} unsaved
 * @param {HTMLElement} saved
 */
async function showOwnWork(unsaved, saved) {
    const [drafts, { files = [] }] = await Promise.all([abandonedDrafts(), call("start")]);
    const open = file.value;
    const current =
        open &&
        tile(
            sceneThumbnail({ text: revision.value.text, name: open.name }, false),
            `Back to ${open.name}`,
            () => (view.value = lastView),
        );
    fill(unsaved, (current || drafts.length > 0) && door("Go on with", [current, ...drafts.map(draftTile)]));
    fill(saved, files.length > 0 && door("In this folder", files.map(fileTile)));
}

export function gallery() {
    const others = catalog.scenes.filter(({ name }) => !/^(?:card|explain)-/.test(name));
    const unsaved = html("div", { class: "unsaved" });
    const saved = html("div", { class: "saved" });
    const doors = html("div", { class: "doors" });
    const element = html(
        "main",
        { class: "gallery" },
        html("h1", {}, "What will you make?"),
        unsaved,
        doors,
        saved,
    );
    followHistory();
    effect([view], () => {
        element.hidden = view.value !== "gallery";
        if (element.hidden) {
            return;
        }
        showOwnWork(unsaved, saved);
        if (!doors.childElementCount) {
            fill(
                doors,
                door("A card", family("card-").map(builtinTile)),
                door("A morph", [...MORPHS.map(morphTile), tile(icon("add"), "Pick your own", pickMorph)]),
                door("A picture or a word", [
                    tile(sceneThumbnail({ source: "text:Hello" }, false), "Type a word", () => openFit()),
                    tile(icon("picture"), "Fit a picture", () => chooseFile(ACCEPTED.picture, openFit)),
                    ...Object.entries(SIGNS).map(signTile),
                ]),
                door("Offspring", breedingTiles(tile)),
                door("A lesson", family("explain-").map(builtinTile)),
                door("Something else", others.map(builtinTile)),
            );
        }
    });
    return element;
}
