// The chaos game: a point that is sent on by one map after another.
/** @import {Point, SystemMap} from "../base/types.js" */
import { apply } from "../base/affine.js";

/** The map of a point that no map has made. */
export const START = -1;

/**
 * @param {SystemMap[]} maps whose weights sum to 1
 * @param {number} roll from 0 up to 1
 */
export function chooseMap(maps, roll) {
    let left = roll;
    const index = maps.findIndex((map) => (left -= map.weight) < 0);
    return index < 0 ? maps.findLastIndex((map) => map.weight > 0) : index;
}

export class Orbit {
    /** @type {{point: Point, map: number}[]} */
    steps;

    /**
     * @param {SystemMap[]} maps
     * @param {Point} start
     */
    constructor(maps, start) {
        this.maps = maps;
        this.steps = [{ point: start, map: START }];
    }

    /** @param {number} map left out, chance chooses it */
    step(map = chooseMap(this.maps, Math.random())) {
        this.steps.push({
            point: apply(this.maps[map].affine, this.steps[this.steps.length - 1].point),
            map,
        });
    }
}
