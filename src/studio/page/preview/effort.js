// How large and how fine a picture is drawn: sharp at rest, and as fine as stays quick while things change.
/** @import {Outline, Point} from "../base/types.js" */

/** @typedef {{width: number, height: number, quality: number}} Effort */

const LARGEST_AREA = 2560 * 1440;
const QUICK_AREA = 1100 * 620;
const LEVELS = [
    { scale: 1, quality: 1 },
    { scale: 0.8, quality: 0.3 },
    { scale: 0.55, quality: 0.12 },
    { scale: 0.35, quality: 0.06 },
];
const FIRST_FLAME_LEVEL = 2;

/**
 * @param {Outline} scene
 * @param {number} scale
 * @param {number} quality
 * @returns {Effort}
 */
function scaled({ width, height }, scale, quality) {
    return {
        width: Math.max(Math.round(width * scale), 1),
        height: Math.max(Math.round(height * scale), 1),
        quality,
    };
}

/**
 * @param {Outline} scene
 * @param {Point} room in the screen's pixels
 * @param {number} area at most
 */
function scaleFor({ width, height }, room, area) {
    return Math.min(room[0] / width, room[1] / height, Math.sqrt(area / (width * height)), 1);
}

/** @type {(scene: Outline, room: Point) => Effort} */
export const sharpEffort = (scene, room) => scaled(scene, scaleFor(scene, room, LARGEST_AREA), 1);

/** Learns from the time that quick pictures take. */
export class QuickEffort {
    #level = 0;
    #flames = false;
    /** How many in a row were slow; below zero, how many had time to spare. */
    #streak = 0;
    /** 0 is all of them. A cheap picture is sooner done by one, which leaves the browser a core. */
    threads = 1;

    /**
     * @param {Outline} scene
     * @param {Point} room
     * @param {boolean} isOneSystem which is drawn anew for each picture, and looks much the same with fewer points
     */
    choose(scene, room, isOneSystem) {
        if (scene.flames !== this.#flames) {
            this.#flames = scene.flames;
            this.threads = Number(!scene.flames);
            this.#moveTo(scene.flames ? FIRST_FLAME_LEVEL : 0);
        }
        const { scale, quality } = LEVELS[this.#level];
        return scaled(
            scene,
            scale * scaleFor(scene, room, QUICK_AREA),
            isOneSystem ? Math.min(quality, LEVELS[1].quality) : quality,
        );
    }

    /**
     * One slow picture proves nothing, since it may have had to fill the caches.
     * @param {number} milliseconds
     * @param {number} budget
     */
    learn(milliseconds, budget) {
        const ratio = milliseconds / budget;
        this.threads = Number(ratio < (this.threads ? 0.7 : 0.4));
        this.#streak =
            ratio > 1
                ? Math.max(this.#streak, 0) + Math.min(ratio, 2)
                : ratio < 0.22
                  ? Math.min(this.#streak, 0) - 1
                  : 0;
        if (this.#streak >= 4 || this.#streak <= -6) {
            this.#moveTo(this.#level + Math.sign(this.#streak));
        }
    }

    /** @param {number} level */
    #moveTo(level) {
        this.#level = Math.max(0, Math.min(level, LEVELS.length - 1));
        this.#streak = 0;
    }
}
