// The map tool and the chaos game show one system alone, in a view that holds still however its maps change.
/** @import {Affine, Box, Layer, Point, System} from "../base/types.js" */
import {
    add,
    apply,
    boxAround,
    compose,
    cornersOf,
    pointIn,
    scaling,
    sizeOf,
    subtract,
    times,
} from "../base/affine.js";
import { call } from "../base/api.js";
import { Signal } from "../base/signal.js";
import { sceneName } from "../model/file.js";
import { restingSystems } from "../model/maps.js";
import {
    allParts,
    inspection,
    momentIn,
    outline,
    rootOf,
    sceneTime,
    selection,
    tableOf,
    time,
    tool,
    tree,
} from "../model/state.js";
import { flow } from "../model/yaml.js";
import { room, substitute } from "../preview/picture.js";
import { stageSize, toScreen } from "../shell/stage.js";

const MAP_COLORS = ["#6cb6ff", "#5fd9a8", "#ff7e9d", "#ffb454", "#c9a2ff", "#f5e663", "#5fdde5", "#ff8a70"];
const BACKGROUND = '"#0a0f1c"';
const LOOK_KEYS = ["color", "colors", "palette", "tone", "exposure", "highlight", "view"];
/** The share of the picture that the frames fill at first. */
const FILL = 0.85;

export const colorsByMap = new Signal(true);
export const gameShowsAttractor = new Signal(true);
/** The box whose images the frames are. */
export const frameBox = new Signal(/** @type {Box} */ ([-1, -1, 1, 1]));
/** While a map is dragged, the picture is drawn from this, and the text follows at its leisure. */
export const draggedTree = new Signal(/** @type {import("../base/types.js").Node | undefined} */ (undefined));
const viewport = new Signal(/** @type {{scale: number, position: Point} | undefined} */ (undefined));

let isFlame = false;
/** What the view was last fitted to. */
let fitted = "";

function soloSize() {
    const [width, height] = stageSize.map((side) => Math.max(Math.round(side * devicePixelRatio), 1));
    return { width, height };
}

/** @param {number} index */
export const mapColor = (index) => MAP_COLORS[index % MAP_COLORS.length];

/** @returns {Layer | undefined} the selected layer if it has a system of maps, or else the likeliest that has */
export function soloLayer() {
    const layers = allParts().flatMap((part) => ("type" in part && !part.omitted ? [part] : []));
    const hasMaps = (/** @type {Layer} */ { type, pointer }) =>
        tableOf(type)?.keys.some((key) => key.key === "system" && key.type === "system") &&
        rootOf().at(`${pointer}/system`).isGiven;
    const rank = (/** @type {Layer} */ { pointer, type, start, end }) =>
        4 * Number(pointer === selection.value) +
        2 * Number(start <= sceneTime() && sceneTime() <= end) +
        Number(type === "ifs");
    return layers.filter(hasMaps).sort((a, b) => rank(b) - rank(a))[0];
}

/**
 * @param {Layer} layer
 * @param {import("../model/place.js").Place} root
 */
export function systemsOf(layer, root = rootOf()) {
    return restingSystems(root.at(`${layer.pointer}/system`), momentIn(layer));
}

/**
 * @param {Layer} layer
 * @param {string[]} look the keys of the layer that is shown, but for its system
 * @param {boolean} isInScene it keeps the scene's background
 */
function soloText(layer, look, isInScene) {
    const root = rootOf(draggedTree.value);
    const copied = (/** @type {string} */ pointer, /** @type {string[]} */ keys) =>
        keys.flatMap((key) =>
            [root.at(`${pointer}/${key}`)].flatMap(({ node, isGiven }) =>
                node && isGiven ? [`${key}: ${flow(node)}`] : [],
            ),
        );
    const pointer = systemsOf(layer)[0]?.pointer;
    const resting = pointer && root.at(pointer).node;
    const system = resting
        ? [`system: ${flow(resting)}`]
        : copied(layer.pointer, ["system", "morph", "pairs"]);
    const own = isInScene && layer.type === "ifs" ? copied(layer.pointer, LOOK_KEYS) : [];
    return [
        `size: ${soloSize().width}x${soloSize().height}`,
        `duration: ${layer.span[1]}s`,
        ...copied("", isInScene ? ["vars", "theme", "background"] : ["vars"]),
        `look: {${copied("/look", ["font"])}}`, // which text is fitted in
        ...(isInScene ? [] : [`background: ${BACKGROUND}`]),
        `layers: [{${["type: ifs", "fit: false", ...system, ...own, ...look].join(", ")}}]`,
    ].join("\n");
}

/**
 * A box with some width and height, so that its frames have sides to hold.
 * @param {System} system
 * @returns {Box}
 */
function boxFor({ kind, bounds }) {
    const least = 0.2 * Math.max(...sizeOf(bounds)) || 1;
    const [center, half] = [pointIn(bounds, [0, 0]), sizeOf(bounds).map((side) => Math.max(side, least) / 2)];
    // A flame's maps act on the plane around the origin, wherever its points end up.
    return kind === "flame"
        ? [-1, -1, 1, 1]
        : [center[0] - half[0], center[1] - half[1], center[0] + half[0], center[1] + half[1]];
}

/** Frames the attractor anew, and brings it and all frames into view. */
export async function fitView() {
    const layer = soloLayer();
    const scene = soloSize();
    const request = layer && {
        text: soloText(layer, [], false),
        name: sceneName(),
        time: sceneTime() - layer.span[0],
        pointer: "/layers/0",
    };
    const system = request && (await call("inspect", request)).inspect?.system;
    if (!system) {
        viewport.value ??= { scale: 1, position: [0, 0] };
        return;
    }
    const toView = system.toView ?? scaling(1);
    const box = boxFor(system);
    const frames = system.kind === "solid" ? [] : system.maps.flatMap((map) => cornersOf(map.affine, box));
    const all = boxAround(
        [...cornersOf(scaling(1), box), ...cornersOf(scaling(1), system.bounds), ...frames].map((point) =>
            apply(toView, point),
        ),
    );
    const scale =
        (2 * FILL * Math.min(scene.width / sizeOf(all)[0], scene.height / sizeOf(all)[1])) /
        Math.min(scene.width, scene.height);
    isFlame = system.kind === "flame";
    frameBox.value = box;
    viewport.value = { scale, position: times(pointIn(all, [0, 0]), -scale) };
}

/**
 * @param {number} factor
 * @param {Point} center in the view, which stays where it is
 */
export function zoomView(factor, center = [0, 0]) {
    viewport.value &&= {
        scale: viewport.value.scale * factor,
        position: add(center, times(subtract(viewport.value.position, center), factor)),
    };
}

/** @param {Point} offset in the view */
export function panView(offset) {
    viewport.value &&= { ...viewport.value, position: add(viewport.value.position, offset) };
}

/** @returns {System | undefined} as it is in the picture */
export function soloSystem() {
    return tool.value !== "layers" && viewport.value ? inspection.value?.system : undefined;
}

/** @returns {Affine} from the system's coordinates to pixels of the stage element */
export function systemToScreen() {
    return compose(toScreen.value, soloSystem()?.toView ?? scaling(1));
}

/**
 * @param {Layer} layer
 * @param {{scale: number, position: Point}} view
 */
function substituteFor(layer, { scale, position }) {
    const resting = systemsOf(layer)[0]?.node;
    const flames = resting
        ? isFlame || /\b(?:variations|post|final|symmetry|flame):/.test(flow(resting))
        : (outline.value?.flames ?? false);
    const look = [`scale: ${scale}`, `position: [${position.join(", ")}]`];
    if (tool.value === "game") {
        look.push("color: white", `opacity: ${gameShowsAttractor.value ? 0.16 : 0}`);
    } else if (colorsByMap.value && !flames) {
        look.push(`colors: ["${MAP_COLORS.join('", "')}"]`, "exposure: 0.8");
    }
    return {
        text: soloText(layer, look, tool.value === "maps" && !colorsByMap.value),
        ...soloSize(),
        start: layer.span[0],
        flames,
    };
}

function update() {
    const layer = tool.value === "layers" ? undefined : soloLayer();
    // A system that is edited stays where it is in the text, and so keeps its view.
    const subject = layer ? `${layer.pointer} ${systemsOf(layer)[0]?.pointer}` : "";
    if (subject !== fitted) {
        fitted = subject;
        viewport.value = inspection.value = undefined;
        if (layer) {
            fitView();
        }
    }
    const next = layer && (viewport.value ? substituteFor(layer, viewport.value) : "pending");
    if (JSON.stringify(next) !== JSON.stringify(substitute.value)) {
        substitute.value = next;
    }
    if (!layer && outline.value) {
        tool.value = "layers";
    }
}

export function keepSoloCurrent() {
    const signals = [
        tool,
        selection,
        tree,
        draggedTree,
        time,
        outline,
        room,
        viewport,
        colorsByMap,
        gameShowsAttractor,
    ];
    // At once, so that the whole scene is not drawn first.
    signals.forEach((signal) =>
        signal.watch(() => (tool.value !== "layers" || substitute.value) && update()),
    );
}
