// What a system is fitted to: a picture's name or text:WORDS.
/** @import {Answer, Box} from "../base/types.js" */
/** @import {Place} from "./place.js" */
import { callForBytes } from "../base/api.js";
import { html } from "../base/dom.js";
import { stem } from "../base/format.js";
import { unescapeReferences } from "./yaml.js";

/** @typedef {{target: string, font?: string}} Target */
/** @typedef {{canvas: HTMLCanvasElement, box: Box}} TargetPicture white, and as opaque as it has ink */

export const TEXT_PREFIX = "text:";
const PICTURE_NAME = /\.(?:png|jpe?g|webp|hei[cf]|avif|svgz?)$/i;
/** As the program writes it into a system's `about`. */
const ABOUT = /^Fitted to (.+?)(?:\nFont: (.+))?$/s;
const LONGEST_NAME = 40;

/** @param {string} source of a system */
export const isTarget = (source) => source.startsWith(TEXT_PREFIX) || PICTURE_NAME.test(source);

/** @param {string} target */
export function targetFileStem(target) {
    const name = target.startsWith(TEXT_PREFIX) ? target.slice(TEXT_PREFIX.length) : stem(target);
    const words = name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["fit"];
    return [...words.join("-")].slice(0, LONGEST_NAME).join("");
}

/**
 * @param {Place} system
 * @param {Place} usualFont the scene's
 * @returns {Target | undefined} nothing unless it is fitted, or its maps were
 */
export function targetOf(system, usualFont) {
    const textAt = (/** @type {Place} */ place) => unescapeReferences(place.text, []);
    const [picture, words, font, about] = ["picture", "text", "font", "about"].map((key) =>
        textAt(system.child(key)),
    );
    const noted = ABOUT.exec(about);
    const target = textAt(system) || picture || (words && TEXT_PREFIX + words);
    if (picture || isTarget(target)) {
        return { target, font: (target.startsWith(TEXT_PREFIX) && (font || textAt(usualFont))) || undefined };
    }
    return noted ? { target: noted[1], font: noted[2] } : undefined;
}

/**
 * @param {Target} target
 * @returns {Promise<Answer & {picture?: TargetPicture}>}
 */
export async function loadTarget(target) {
    const answer = await callForBytes("target", target);
    const { width, height, box } = answer;
    if (!width || !height || !box) {
        return answer;
    }
    const pixels = new ImageData(width, height);
    pixels.data.fill(255);
    answer.bytes.forEach((ink, index) => (pixels.data[4 * index + 3] = ink));
    const canvas = html("canvas", { width, height, "aria-hidden": true });
    canvas.getContext("2d")?.putImageData(pixels, 0, 0);
    return { ...answer, picture: { canvas, box } };
}
