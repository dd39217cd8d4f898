// Edits to a system's maps, in whichever form each is written.
/** @import {Affine, Edit, SystemMap} from "../base/types.js" */
/** @import {Place} from "./place.js" */
/** @import {Moment} from "./tracks.js" */
import { compose, decompose, invert } from "../base/affine.js";
import { formatNumber } from "../base/format.js";
import { addKey, hasKeys, heldValue, keyAt, keysOf } from "./tracks.js";
import { numbersText, setNumbers } from "./values.js";
import { flow } from "./yaml.js";

const LETTERS = ["a", "b", "c", "d", "e", "f"];
const WEIGHT_INDEX = LETTERS.length;
const DECIMALS = 4;

/**
 * Where the system that rests at that moment is written: in all keys that show the same, so that a rest stays one.
 * @param {Place} system
 * @param {Moment} moment
 * @returns {Place[]} none in the middle of a morph
 */
export function restingSystems(system, moment) {
    const keys = keysOf(system, moment.span);
    const written = (/** @type {Place} */ place) => place.node && flow(place.node);
    const held = written(heldValue(system, moment));
    const next = keyAt(keys, moment) ?? keys.find((key) => key.time > moment.time);
    if (next && written(next.value) !== held) {
        return [];
    }
    const places = keys.length
        ? keys.map((key) => key.value).filter((place) => written(place) === held)
        : [system];
    // An alias changes with its original.
    const repeats = (/** @type {Place} */ place, /** @type {Place} */ other) =>
        other.pointer === place.pointer ||
        (other.contentLine === place.contentLine && place.contentLine < (place.node?.line ?? 0));
    return places.filter((place, index) => !places.slice(0, index).some((other) => repeats(place, other)));
}

/**
 * @param {Place} system
 * @returns {Place} the one that it is made from, and whose maps there are to edit
 */
export function rootSystem(system) {
    return system.keys.includes("from") ? rootSystem(system.child("from")) : system;
}

/**
 * What must be written for the map to come to `affine` after the system's `change` and `spin`.
 * @param {SystemMap} map
 * @param {Affine} affine
 * @returns {SystemMap}
 */
export function withAffine(map, affine) {
    const [a, b, c, d] = compose(invert([...map.turn, 0, 0]) ?? [0, 0, 0, 0, 0, 0], affine);
    return {
        ...map,
        affine,
        written: [
            a,
            b,
            c,
            d,
            map.written[4] + affine[4] - map.affine[4],
            map.written[5] + affine[5] - map.affine[5],
        ],
    };
}

/**
 * Of the ways to write a matrix as scale, shear and rotation, the nearest to what is written.
 * @param {Place} place
 * @param {Affine} affine
 * @param {number} near degrees
 */
function partsLike(place, affine, near) {
    const { scale, shear, rotation } = decompose(affine);
    const written = place.child("scale");
    const sign = ((written.items[0] ?? written).node?.number ?? 1) < 0 ? -1 : 1;
    const turn = rotation + (sign < 0 ? 180 : 0);
    const [x, y] = scale.map((factor) => factor * sign);
    return {
        scale: Math.abs(x - y) < 1e-5 ? x : [x, y],
        shear,
        rotation: turn + 360 * Math.round((near - turn) / 360),
    };
}

/**
 * @param {Place} place
 * @param {Affine} from
 * @param {Affine} to
 * @param {Moment} moment
 */
function setParts(place, from, to, moment) {
    const before = partsLike(place, from, place.child("rotation").node?.number ?? 0);
    const after = partsLike(place, to, before.rotation);
    return !Number.isFinite(after.shear)
        ? []
        : [
              ...setNumbers(
                  place.child("scale"),
                  { from: before.scale, to: after.scale, decimals: DECIMALS, fallback: 1 },
                  moment,
              ),
              ...setNumbers(
                  place.child("rotation"),
                  { from: before.rotation, to: after.rotation, decimals: 2 },
                  moment,
              ),
              ...setNumbers(
                  place.child("shear"),
                  { from: before.shear, to: after.shear, decimals: DECIMALS },
                  moment,
              ),
          ];
}

/**
 * A map that has keys of its own gets one at that moment, which is then edited.
 * @param {Place} place
 * @param {SystemMap} map
 * @param {Moment} moment
 * @returns {Edit[]}
 */
export function keyMap(place, map, moment) {
    if (!hasKeys(place) || keyAt(keysOf(place, moment.span), moment)) {
        return [];
    }
    const held = heldValue(place, moment);
    const kept =
        held.node?.entries?.filter(
            ({ key }) => ![...LETTERS, "scale", "shear", "rotation", "translation", "p"].includes(key),
        ) ?? [];
    const entries = [
        ...LETTERS.map((letter, index) => `${letter}: ${formatNumber(map.written[index], DECIMALS)}`),
        ...(weightOf(held).isGiven ? [`p: ${formatNumber(map.writtenWeight, DECIMALS)}`] : []),
        ...kept.map(({ key, value }) => `${key}: ${flow(value)}`),
    ];
    return [addKey(place, `{${entries.join(", ")}}`, moment)];
}

/**
 * @param {Place} written the map's
 * @param {Affine} from
 * @param {Affine} to
 * @param {Moment} moment
 * @param {number} size of the attractor, which says how finely shifts are written
 * @returns {Edit[]}
 */
export function setMap(written, from, to, moment, size) {
    const place = heldValue(written, moment);
    const has = (/** @type {string[]} */ ...keys) => keys.some((key) => place.keys.includes(key));
    const decimals = Math.max(0, Math.min(DECIMALS - Math.floor(Math.log10(size)), 15));
    const setLetter = (/** @type {number} */ index, was = from[index]) =>
        setNumbers(
            place.child(place.node?.items ? index : LETTERS[index]),
            { from: was, to: to[index], decimals: index < 4 ? DECIMALS : decimals },
            moment,
        );
    const isParted = has("scale", "rotation", "shear") || (has("variations") && !has("a", "b", "c", "d"));
    const linear = isParted
        ? setParts(place, from, to, moment)
        : [0, 1, 2, 3].flatMap((index) => setLetter(index));
    const shift = has("translation")
        ? setNumbers(place.child("translation"), { from: from.slice(4), to: to.slice(4), decimals }, moment)
        : [...setLetter(4), ...setLetter(5)];
    return [...linear, ...shift];
}

/** @param {Place} map with no keys of its own */
function weightOf(map) {
    return map.child(map.node?.items ? WEIGHT_INDEX : "p");
}

/**
 * Weights are given for all maps or for none. This gives them as they follow from area.
 * @param {Place} list
 * @param {SystemMap[]} maps
 * @param {Moment} moment
 * @returns {Edit[]}
 */
export function writeWeights(list, maps, moment) {
    return list.items.flatMap((item, index) => {
        const keyed = keysOf(item, moment.span).map((key) => key.value);
        const text = formatNumber(maps[index].writtenWeight, DECIMALS);
        return (keyed.length ? keyed : [item])
            .filter((place) => !weightOf(place).isGiven)
            .map((place) =>
                place.node?.items ? place.literal("-").edit("insert", text) : weightOf(place).set(text),
            );
    });
}

/**
 * Changes one weight, so that the map is chosen that often.
 * @param {Place} written the map's
 * @param {SystemMap[]} maps
 * @param {number} index
 * @param {number} chance below 1
 * @param {Moment} moment
 */
export function setChance(written, maps, index, chance, moment) {
    const { weight, writtenWeight } = maps[index];
    const others =
        weight > 0 && weight < 1
            ? (writtenWeight * (1 - weight)) / weight
            : maps.reduce((sum, map) => sum + map.writtenWeight, -writtenWeight) || 1;
    const change = { from: writtenWeight, to: (others * chance) / (1 - chance), decimals: DECIMALS };
    return setNumbers(weightOf(heldValue(written, moment)), change, moment);
}

/**
 * It is written as its neighbors are, and with a weight if they have one.
 * @param {Place} list
 * @param {SystemMap[]} maps
 * @param {Affine} affine
 * @param {Moment} moment
 */
export function addMap(list, maps, affine, moment) {
    const last = heldValue(list.child(list.items.length - 1), moment);
    const share = 0.1;
    const weight = weightOf(last).isGiven
        ? [share * maps.reduce((sum, map) => sum + map.writtenWeight, 0)]
        : [];
    const numbers = [...affine, ...weight];
    const keyed = numbers.map(
        (number, index) => `${LETTERS[index] ?? "p"}: ${formatNumber(number, DECIMALS)}`,
    );
    return [
        list
            .literal("-")
            .edit("insert", last.node?.items ? numbersText(numbers, DECIMALS) : `{${keyed.join(", ")}}`),
    ];
}
