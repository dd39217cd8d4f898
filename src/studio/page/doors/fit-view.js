// A system drawn over what it is being fitted to.
/** @import {Box} from "../base/types.js" */
/** @import {TargetPicture} from "../model/target.js" */
import { pointIn, sizeOf, times } from "../base/affine.js";
import { call, callForBytes } from "../base/api.js";
import { fill, html } from "../base/dom.js";

/** In CSS pixels. */
const ROOM = [820, 400];
const ROUGH_QUALITY = 0.3;

const client = `fit view ${Math.random()}`;
let serial = 0;

/**
 * The edits that make a system's scene show just that box of its coordinates.
 * @param {Box} box
 * @param {HTMLCanvasElement} canvas
 */
function framingEdits(box, { width, height }) {
    const scale = 2 / Math.min(...sizeOf(box));
    return Object.entries({
        "/size": `${width}x${height}`,
        "/background": "transparent",
        "/layers/0/fit": "false",
        "/layers/0/exposure": "0.5",
        "/layers/0/scale": String(scale),
        "/layers/0/position": `[${times(pointIn(box, [0, 0]), -scale).join(", ")}]`,
    }).map(([pointer, argument]) => ({ op: "set", pointer, argument }));
}

/** @param {Element} invitation is shown until there is a target */
export function fitView(invitation) {
    const canvas = html("canvas", { role: "img", "aria-label": "The system so far" });
    const element = html("div", { class: "fit-view" }, invitation);
    /** @type {Box} */
    let box = [-1, -1, 1, 1];
    return {
        element,
        /** @param {TargetPicture | undefined} picture */
        showTarget(picture) {
            serial++;
            element.classList.remove("fitted");
            if (!picture) {
                return fill(element, invitation);
            }
            const { width, height } = picture.canvas;
            const zoom = devicePixelRatio * Math.min(ROOM[0] / width, ROOM[1] / height);
            [canvas.width, canvas.height] = [width, height].map((side) => Math.ceil(side * zoom));
            box = picture.box;
            return fill(element, picture.canvas, canvas);
        },
        /**
         * @param {string} scene of the system
         * @param {boolean} isFinal
         */
        async showSystem(scene, isFinal) {
            const own = ++serial;
            const { width, height } = canvas;
            const { text } = await call("edit", { text: scene, edits: framingEdits(box, canvas) });
            const quality = isFinal ? 1 : ROUGH_QUALITY;
            const request = { client, serial: own, text, name: "fit.yaml", time: 0, width, height, quality };
            const answer = text ? await callForBytes("frame", request) : undefined;
            if (answer?.ok && own === serial) {
                const { buffer, byteOffset, length } = answer.bytes;
                const pixels = new Uint8ClampedArray(buffer, byteOffset, length);
                canvas.getContext("2d")?.putImageData(new ImageData(pixels, width, height), 0, 0);
                element.classList.toggle("fitted", isFinal);
            }
        },
    };
}
