// Changing the maps of the system that is shown alone. A preset or a file is first written out into the scene.
/** @import {Affine, Edit, SystemMap} from "../base/types.js" */
/** @import {Place} from "../model/place.js" */
/** @import {Moment} from "../model/tracks.js" */
import { sizeOf } from "../base/affine.js";
import { Signal } from "../base/signal.js";
import { freshMap } from "../model/frames.js";
import { addMap, keyMap, rootSystem, setChance, setMap, withAffine, writeWeights } from "../model/maps.js";
import { withValues } from "../model/place.js";
import { inspection, momentIn, rootOf } from "../model/state.js";
import { editText, Gesture, settled } from "../model/text.js";
import { playing } from "../preview/clock.js";
import { isPictureCurrent } from "../preview/picture.js";
import { draggedTree, frameBox, soloLayer, soloSystem, systemsOf } from "./solo.js";

const TEXT_INTERVAL_MS = 250;

export const selectedMap = new Signal(0);
/** Maps that have been changed, until the picture shows them. One that diverges is never shown, and stays here. */
export const unseen = new Signal(/** @type {Map<number, Affine>} */ (new Map()));

let changesUnderWay = 0;

/** @returns {SystemMap[]} */
export function currentMaps() {
    const system = soloSystem();
    return (system?.kind === "solid" ? [] : (system?.maps ?? [])).map((map, index) => {
        const affine = unseen.value.get(index);
        return affine ? withAffine(map, affine) : map;
    });
}

export function mapsAreEditable() {
    const layer = soloLayer();
    return Boolean(layer && systemsOf(layer).length && currentMaps().length);
}

function forgetSeen() {
    if (unseen.value.size && !changesUnderWay && (isPictureCurrent() || !inspection.value)) {
        unseen.value = new Map();
    }
}

inspection.watch(() => {
    forgetSeen();
    if (isPictureCurrent() && selectedMap.value >= currentMaps().length) {
        selectedMap.value = Math.max(currentMaps().length - 1, 0);
    }
});

/**
 * @param {(list: Place, moment: Moment) => Edit[]} editor is given the list of maps
 * @returns {(tree: import("../base/types.js").Node) => Edit[]}
 */
function forEachList(editor) {
    const layer = soloLayer();
    const moment = momentIn(layer);
    return (tree) =>
        (layer ? systemsOf(layer, rootOf(tree)) : []).flatMap((system) =>
            editor(rootSystem(system).child("maps"), moment),
        );
}

/** @returns {import("../model/text.js").Editor} */
function writeOut() {
    const [layer, definition] = [soloLayer(), soloSystem()?.definition];
    playing.value = false;
    return (tree) =>
        (layer ? systemsOf(layer, rootOf(tree)) : [])
            .map(rootSystem)
            .flatMap((system) =>
                !definition || system.keys.includes("maps") ? [] : [system.set(definition)],
            );
}

/** Writes the system out, and changes nothing else. */
export const writeOutSystem = () => editText([writeOut()]);

/**
 * Starts to change the selected map. All of its updates are one step of the history.
 * @returns {{update(affine: Affine): void, end(outcome: string): void}}
 */
export function beginMapChange() {
    const index = selectedMap.value;
    const map = currentMaps()[index];
    const size = Math.max(...sizeOf(frameBox.value));
    const gesture = new Gesture([
        writeOut(),
        forEachList((list, moment) => keyMap(list.child(index), map, moment)),
    ]);
    const show = (/** @type {Affine} */ affine) => (unseen.value = new Map(unseen.value).set(index, affine));
    let sentAt = 0;
    /** @type {(() => void) | undefined} */
    let unsent;
    changesUnderWay++;
    return {
        update(affine) {
            const editor = forEachList((list, moment) =>
                setMap(list.child(index), map.written, withAffine(map, affine).written, moment, size),
            );
            show(affine);
            draggedTree.value = gesture.tree && withValues(gesture.tree, editor(gesture.tree));
            unsent = () => gesture.update(editor);
            if (!gesture.tree || performance.now() > sentAt + TEXT_INTERVAL_MS) {
                sentAt = performance.now();
                unsent();
            }
        },
        async end(outcome) {
            if (outcome === "canceled") {
                show(map.affine);
            }
            unsent?.();
            gesture.end(outcome);
            await settled();
            draggedTree.value = undefined;
            changesUnderWay--;
            forgetSeen();
        },
    };
}

/**
 * @param {(affine: Affine) => Affine} change of the selected map
 * @param {object} [author]
 */
export async function changeMap(change, author) {
    const index = selectedMap.value;
    const map = currentMaps()[index];
    const affine = change(map.affine);
    const size = Math.max(...sizeOf(frameBox.value));
    unseen.value = new Map(unseen.value).set(index, affine);
    changesUnderWay++;
    await editText(
        [
            writeOut(),
            forEachList((list, moment) => keyMap(list.child(index), map, moment)),
            forEachList((list, moment) =>
                setMap(list.child(index), map.written, withAffine(map, affine).written, moment, size),
            ),
        ],
        { author },
    );
    changesUnderWay--;
    forgetSeen();
}

/**
 * @param {number} chance of the selected map, below 1
 * @param {object} author
 */
export function weighMap(chance, author) {
    const [index, maps] = [selectedMap.value, currentMaps()];
    return editText(
        [
            writeOut(),
            forEachList((list, moment) => writeWeights(list, maps, moment)),
            forEachList((list, moment) => keyMap(list.child(index), maps[index], moment)),
            forEachList((list, moment) => setChance(list.child(index), maps, index, chance, moment)),
        ],
        { author, absolute: true },
    );
}

/**
 * @param {(list: Place, moment: Moment) => Edit[]} editor
 * @param {number} selected afterwards
 */
async function changeList(editor, selected) {
    await editText([writeOut(), forEachList(editor)]);
    unseen.value = new Map();
    selectedMap.value = selected;
}

export function appendMap() {
    const maps = currentMaps();
    const affine = freshMap(
        frameBox.value,
        maps.map((map) => map.affine),
    );
    return changeList((list, moment) => addMap(list, maps, affine, moment), maps.length);
}

export function copyMap() {
    const index = selectedMap.value;
    return changeList((list) => [list.literal(index).edit("copy")], index + 1);
}

export function removeMap() {
    const index = selectedMap.value;
    return (
        currentMaps().length > 1 &&
        changeList((list) => [list.literal(index).edit("remove")], Math.max(index - 1, 0))
    );
}
