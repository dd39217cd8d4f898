// Breeding: parents, their brood, and the next generation from the favorites in it.
/** @import {Child} from "../base/dom.js" */
/** @import {Member, Request} from "../model/broods.js" */
import { fill, focusWithin, html, setAttributes, setText } from "../base/dom.js";
import { effect, Signal } from "../base/signal.js";
import { button, iconButton, labeled } from "../controls/buttons.js";
import { openDialog } from "../controls/dialog.js";
import { icon } from "../controls/icons.js";
import { pickSystem, systemLabel } from "../controls/system-picker.js";
import {
    breed,
    broods,
    favoritesOf,
    freshSeed,
    pending,
    picked,
    showBrood,
    shownBrood,
    shownIndex,
    systemOf,
    USUAL_AMOUNT,
} from "../model/broods.js";
import { broodGrid, portrait } from "./brood-grid.js";
import { sendButtons } from "./sending.js";
import { sceneThumbnail } from "./styles.js";

const FAMILIES = [["fern"], ["snowflake"], ["ammonite"], ["maple", "dragon"], ["heart", "star"]];

const LARGE_SIDE = 340;

/** The index of the child that is shown large. */
const chosen = new Signal(0);

/** @returns {Request} */
const currentRequest = () => pending.value ?? shownBrood() ?? { parents: [], amount: USUAL_AMOUNT, seed: 0 };

/** @param {Partial<Request>} change */
function breedWith(change) {
    const { parents, amount } = currentRequest();
    return breed({ parents, amount, seed: freshSeed(), ...change });
}

/**
 * @param {Member[]} parents
 * @param {number} index their number for a new one
 */
async function pickParent(parents, index) {
    const source = await pickSystem({ flames: true, title: "Pick a parent" });
    return source && breedWith({ parents: parents.toSpliced(index, 1, picked(source)) });
}

/**
 * @param {Member} parent
 * @param {number} index
 * @param {Member[]} parents
 */
function parentTile(parent, index, parents) {
    const label = parent.source ? systemLabel(parent.source) : parent.name;
    const replacer = button([portrait(parent), html("span", {}, label)], () => pickParent(parents, index), {
        class: "tile",
        "aria-label": `Replace ${label}`,
    });
    const remove = () => breedWith({ parents: parents.toSpliced(index, 1) });
    return html("li", {}, replacer, parents.length > 1 && iconButton("close", `Remove ${label}`, remove));
}

function parentList() {
    const element = html("ol", { class: "brood-parents", "aria-label": "Parents" });
    /** @type {Member[] | undefined} */
    let shown;
    effect([pending, shownIndex, broods], () => {
        const { parents } = currentRequest();
        if (parents === shown) {
            return;
        }
        shown = parents;
        const hadFocus = element.contains(document.activeElement);
        const adder = button([icon("add"), "Cross it with…"], () => pickParent(parents, parents.length), {
            class: "chooser empty",
        });
        fill(element, ...parents.map(parentTile), parents.length === 1 && html("li", {}, adder));
        focusWithin(hadFocus ? element : null);
    });
    return labeled("Parents", element);
}

/** The seed stays, so that the brood changes no more than it must. */
function amountField() {
    const slider = html("input", { type: "range", min: 0, max: 1, step: 0.05 });
    slider.addEventListener("change", () =>
        breedWith({ amount: slider.valueAsNumber, seed: currentRequest().seed }),
    );
    effect([pending, shownIndex], () => (slider.valueAsNumber = currentRequest().amount));
    const field = labeled("Amount", slider);
    field.append(
        html("div", { class: "brood-scale hint" }, html("span", {}, "Subtle"), html("span", {}, "Wild")),
    );
    return field;
}

/** Its buttons are never disabled, which would drop the focus at either end. */
function historyRow() {
    const step = (/** @type {number} */ by) =>
        broods.value[shownIndex.value + by] && showBrood(shownIndex.value + by);
    const earlier = iconButton("undo", "Earlier brood", () => step(-1));
    const later = iconButton("redo", "Later brood", () => step(1));
    const status = html("p", { role: "status" });
    effect([pending, shownIndex, broods], () => {
        const place = `Generation ${shownBrood()?.generation}, brood ${shownIndex.value + 1} of ${broods.value.length}`;
        setText(status, pending.value ? (pending.value.problem ?? "Breeding…") : place);
        status.className = pending.value?.problem ? "error" : "hint";
        setAttributes(earlier, { "aria-disabled": shownIndex.value === 0 });
        setAttributes(later, { "aria-disabled": shownIndex.value >= broods.value.length - 1 });
    });
    return html("div", { class: "row brood-history" }, earlier, later, status);
}

/** The favorites, or else the chosen child. */
function nextParents() {
    const favorites = favoritesOf(shownBrood());
    return favorites.length
        ? favorites
        : (shownBrood()?.children.slice(chosen.value, chosen.value + 1) ?? []);
}

function breedButtons() {
    const onward = button("", () => breedWith({ parents: nextParents() }), { class: "primary" });
    effect([shownIndex, broods], () => {
        const count = favoritesOf(shownBrood()).length;
        setText(onward, `Breed from ${["this child", "the favorite"][count] ?? `${count} favorites`}`);
        onward.disabled = !shownBrood();
    });
    return [button("Another brood", () => breedWith({})), onward];
}

/** @param {() => void} leave */
function childPanel(leave) {
    const child = () => shownBrood()?.children[chosen.value];
    const picture = html("div", { class: "brood-large" });
    const uses = sendButtons(() => {
        const sent = child();
        return sent && systemOf(sent);
    }, leave);
    const title = html("h3");
    /** @type {Member | undefined} */
    let shown;
    effect([shownIndex, broods, chosen], () => {
        if (child() !== shown) {
            shown = child();
            fill(picture, shown && portrait(shown, LARGE_SIDE));
            setText(title, shown?.name ?? "");
        }
    });
    const advice = html(
        "p",
        { class: "hint" },
        "Mark favorites with the heart, or with F, and breed again from them.",
    );
    return html(
        "section",
        { class: "form brood-child", "aria-label": "The chosen child" },
        picture,
        title,
        uses,
        advice,
    );
}

/** @param {() => void} leave */
function breedingView(leave) {
    const grid = broodGrid(chosen);
    effect([shownIndex, broods, chosen, pending], () => {
        grid.show(shownBrood()?.children ?? []);
        setAttributes(grid.element, { "aria-busy": Boolean(pending.value && !pending.value.problem) });
    });
    const foot = html("div", { class: "actions" }, historyRow(), ...breedButtons());
    const sources = html("div", { class: "form brood-sources" }, parentList(), amountField());
    return html(
        "div",
        { class: "breeding" },
        sources,
        html("div", { class: "form" }, grid.element, foot),
        childPanel(leave),
    );
}

/** @type {HTMLDialogElement | undefined} */
let dialog;
/** @type {HTMLElement | undefined} it is made once, since it watches signals for good */
let content;

/** @param {string[]} sources none to go on with the brood that was shown last */
function openBreeding(sources) {
    content ??= breedingView(() => dialog?.close());
    dialog = openDialog("Breed", [content], { look: "brood" });
    chosen.value = sources.length ? 0 : chosen.value;
    return sources.length && breedWith({ parents: sources.map(picked) });
}

async function pickFamily() {
    const source = await pickSystem({ flames: true, title: "Pick a parent" });
    return source && openBreeding([source]);
}

/** @param {string[]} sources */
function familyPicture(sources) {
    const layers = sources.map((system, index) => ({
        type: "ifs",
        system,
        size: 1.6,
        position: [1.7 * (index - (sources.length - 1) / 2), 0],
    }));
    return sceneThumbnail({ text: JSON.stringify({ layers }), name: "parents.yaml" }, false);
}

/**
 * The ways in, for the gallery.
 * @param {(picture: Child, label: string, act: () => unknown) => HTMLElement} tile
 */
export function breedingTiles(tile) {
    const labelOf = (/** @type {string[]} */ [first, second]) =>
        second ? `${systemLabel(first)} crossed with ${second}` : `Mutants of ${first}`;
    const back = tile(icon("undo"), "Back to the brood", () => openBreeding([]));
    effect([broods], () => (back.hidden = !broods.value.length));
    return [
        ...FAMILIES.map((sources) =>
            tile(familyPicture(sources), labelOf(sources), () => openBreeding(sources)),
        ),
        tile(icon("add"), "Pick a parent", pickFamily),
        back,
    ];
}
