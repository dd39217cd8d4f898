// The maps as numbers, beside their frames.
/** @import {Affine, SystemMap} from "../base/types.js" */
import { decompose, determinant, norm } from "../base/affine.js";
import { call } from "../base/api.js";
import { html, keyedList, setAttributes, setText } from "../base/dom.js";
import { formatNumber } from "../base/format.js";
import { effect, lazyEffect } from "../base/signal.js";
import { connectInput } from "../controls/binding.js";
import { button, checkbox, iconButton, labeled } from "../controls/buttons.js";
import { icon } from "../controls/icons.js";
import { numberBox, scrubWith } from "../controls/numbers.js";
import { toast } from "../controls/toast.js";
import { mirrored } from "../model/frames.js";
import { rootSystem } from "../model/maps.js";
import { clipTime, inspection, rootOf, time, tool, tree } from "../model/state.js";
import { keysOf } from "../model/tracks.js";
import { frameAt, playing, seek } from "../preview/clock.js";
import { substituteProblem } from "../preview/picture.js";
import {
    appendMap,
    changeMap,
    copyMap,
    currentMaps,
    mapsAreEditable,
    removeMap,
    selectedMap,
    unseen,
    weighMap,
    writeOutSystem,
} from "./map-edits.js";
import { snaps } from "./map-tool.js";
import { propertyRows } from "./properties.js";
import { colorsByMap, frameBox, mapColor, soloLayer, soloSystem, systemsOf } from "./solo.js";
import { showsTarget, targetPicture } from "./underlay.js";

/** As the matrix and the shift stand in the formula. */
const LETTER_ORDER = [0, 1, 4, 2, 3, 5];
const SHOWN_BY_FRAMES = ["a", "b", "c", "d", "e", "f", "p", "scale", "rotation", "shear", "translation"];
const FLAME_ONLY = ["post", "color_speed", "opacity", "xaos", "spins"];

/** @param {Affine} affine */
function describe(affine) {
    const { scale, rotation } = decompose(affine);
    const sizes = [...new Set(scale.map((factor) => formatNumber(Math.abs(factor), 2)))].join(" × ");
    return `${sizes}, ${formatNumber(rotation, 0)}°${determinant(affine) < 0 ? ", mirrored" : ""}`;
}

/**
 * @param {number} index
 * @param {string} spoken before the number, by a screen reader
 */
export function mapChip(index, spoken) {
    const chip = html(
        "span",
        { class: "chip" },
        html("span", { class: "unseen" }, `${spoken} `),
        String(index + 1),
    );
    chip.style.background = mapColor(index);
    return chip;
}

/** @param {[SystemMap, number]} item */
function mapRow([, index]) {
    const [shape, chance] = [html("span"), html("span", { class: "hint" })];
    const element = button([mapChip(index, "Map"), shape, chance], () => (selectedMap.value = index), {
        class: "map-row",
    });
    return {
        element,
        update(/** @type {[SystemMap, number]} */ [map]) {
            setText(shape, describe(map.affine));
            setText(chance, `${formatNumber(100 * map.weight, 1)}%`);
            setAttributes(element, {
                "aria-pressed": index === selectedMap.value,
            });
        },
    };
}

function coefficients() {
    const limits = { step: 0.01 };
    const cells = LETTER_ORDER.map((index) => {
        const letter = "abcdef"[index];
        const box = numberBox({ "aria-label": letter }, limits, async (text, input) => {
            const number = Number.isFinite(Number(text))
                ? Number(text)
                : (await call("tree", { text })).tree?.number;
            return number === undefined
                ? toast(`${text} is not a number.`)
                : changeMap((map) => /** @type {Affine} */ (map.with(index, number)), input);
        });
        const name = html("span", { "aria-hidden": true }, letter);
        scrubWith(name, box.input, limits);
        return { index, box, element: html("div", { class: "row" }, name, box.input) };
    });
    return {
        element: html(
            "div",
            { class: "coefficients", title: "x' = a x + b y + e, y' = c x + d y + f" },
            ...cells.map((cell) => cell.element),
        ),
        update: (/** @type {Affine} */ affine) =>
            cells.forEach(({ index, box }) => box.show(formatNumber(affine[index], 4))),
    };
}

function chanceField() {
    const slider = html("input", { type: "range", min: 0, max: 99, step: 0.5 });
    const readout = html("span", { class: "hint" });
    const show = connectInput(slider, (text) => weighMap(Number(text) / 100, slider));
    return {
        element: labeled("Chance", slider, readout),
        update(/** @type {number} */ weight) {
            show(String(100 * weight));
            setText(readout, `${formatNumber(100 * weight, 1)}%`);
        },
    };
}

/** The keys that a frame does not show, such as the map's color and its variations. */
function otherKeys() {
    const rows = propertyRows();
    const opener = button("Show its other keys", writeOutSystem);
    return {
        element: html("div", {}, rows.element, opener),
        update() {
            const layer = soloLayer();
            const system = layer && systemsOf(layer)[0];
            const map = system && rootSystem(system).child("maps").child(selectedMap.value);
            const skipped = [...SHOWN_BY_FRAMES, ...(soloSystem()?.kind === "flame" ? [] : FLAME_ONLY)];
            const isMapping = map?.keys.some((key) => /^[a-z]/.test(key) && key !== "ease");
            opener.hidden = Boolean(map?.node);
            rows.update(
                layer && map && isMapping
                    ? { table: "map", pointer: map.pointer, owner: layer.pointer, path: ["map"], skipped }
                    : undefined,
            );
        },
    };
}

function selectedMapView() {
    const [numbers, chance, others] = [coefficients(), chanceField(), otherKeys()];
    const title = html("h3");
    const mirror = (/** @type {number} */ axis) => () =>
        changeMap((map) => mirrored(map, frameBox.value, axis));
    const remover = iconButton("remove", "Remove the map", removeMap, "Delete");
    const heading = html(
        "div",
        { class: "row" },
        title,
        iconButton("flipX", "Mirror left to right", mirror(0)),
        iconButton("flipY", "Mirror top to bottom", mirror(1)),
        iconButton("copy", "Duplicate the map", copyMap),
        remover,
    );
    const warning = html("p", { class: "warning", role: "status" });
    return {
        element: html(
            "div",
            { class: "form" },
            heading,
            numbers.element,
            warning,
            chance.element,
            others.element,
        ),
        update(/** @type {SystemMap[]} */ maps) {
            const map = maps[selectedMap.value];
            const stretch = norm(map.affine);
            const outcome = substituteProblem.value
                ? "The system diverges; the picture is the last that did not."
                : "The other maps make up for it.";
            setText(title, `Map ${selectedMap.value + 1}`);
            setText(
                warning,
                stretch >= 1 && soloSystem()?.kind === "plane"
                    ? `It stretches by ${formatNumber(stretch, 2)}. ${outcome}`
                    : "",
            );
            remover.disabled = maps.length < 2;
            numbers.update(map.affine);
            chance.update(map.weight);
            others.update();
        },
    };
}

function seekRest() {
    const layer = soloLayer();
    const times = layer
        ? keysOf(rootOf().at(`${layer.pointer}/system`), layer.span).map((key) => key.time)
        : [];
    playing.value = false;
    seek(frameAt(times.map(clipTime).sort((a, b) => Math.abs(a - time.value) - Math.abs(b - time.value))[0]));
}

function dimensionView() {
    const title = "Exact for similar copies that do not overlap, and otherwise an upper bound";
    const output = html("output", { "aria-label": "Dimension", "aria-live": "off" });
    const element = html("p", { class: "row measure", title }, "Dimension", output);
    const update = (/** @type {import("../base/types.js").System} */ { kind, dimension = 0 }) => {
        element.hidden = kind !== "plane";
        setText(output, substituteProblem.value ? "none" : dimension.toFixed(3));
    };
    return { element, update };
}

function optionsView() {
    const target = checkbox("Show the target", (on) => (showsTarget.value = on), true).element;
    effect([targetPicture], () => (target.hidden = !targetPicture.value));
    return html(
        "div",
        { class: "row wraps" },
        checkbox("Snap", (on) => (snaps.value = on), true).element,
        checkbox("Color by map", (on) => (colorsByMap.value = on), true).element,
        target,
    );
}

export function mapPanel() {
    const dimension = dimensionView();
    const list = html("div", { class: "map-list" });
    const showRows = keyedList(list, (/** @type {[SystemMap, number]} */ [, index]) => String(index), mapRow);
    const adder = button([icon("add"), "Add a map"], appendMap);
    const morphing = html(
        "div",
        { class: "form" },
        html("p", { class: "hint" }, "These maps are on their way from one system to the next."),
        button("Go to the nearest system", seekRest),
    );
    const solid = html(
        "p",
        { class: "hint" },
        "This system has three dimensions. Only maps of the plane can be dragged.",
    );
    const selected = selectedMapView();
    const element = html(
        "div",
        { class: "form padded" },
        html("div", { class: "row" }, html("h2", {}, "Maps"), adder),
        dimension.element,
        list,
        morphing,
        solid,
        selected.element,
        optionsView(),
    );
    const update = () => {
        const [system, maps] = [soloSystem(), currentMaps()];
        if (tool.value !== "maps" || !system) {
            return;
        }
        const isEditable = mapsAreEditable();
        dimension.update(system);
        showRows(maps.map((map, index) => [map, index]));
        adder.disabled = !isEditable;
        solid.hidden = system.kind !== "solid";
        morphing.hidden = isEditable || system.kind === "solid";
        selected.element.hidden = !isEditable;
        if (isEditable && maps[selectedMap.value]) {
            selected.update(maps);
        }
    };
    lazyEffect([tool, inspection, unseen, substituteProblem, tree], update, [selectedMap]);
    return element;
}
