// What can be chosen for an export, and the settings that it comes to.
/** @import {Outline} from "../base/types.js" */
import { fill, html } from "../base/dom.js";
import { formatNumber, stem } from "../base/format.js";
import { checkbox, labeled, radioGroup, select } from "../controls/buttons.js";
import { sceneName } from "../model/file.js";
import { time } from "../model/state.js";
import { loopRange, playedRange } from "../preview/clock.js";

/** @typedef {{name: string, about: string, shows?: "video" | "img", limits?: boolean, isStill?: boolean}} Format */

/** @type {Record<string, Format>} by extension */
export const FORMATS = {
    mp4: { name: "MP4", about: "Video with sound", shows: "video", limits: true },
    gif: { name: "GIF", about: "Plays anywhere", shows: "img", limits: true },
    png: { name: "PNG", about: "This frame", shows: "img", isStill: true },
    webm: { name: "WebM", about: "video with sound and transparency", shows: "video", limits: true },
    mov: { name: "MOV", about: "ProRes, for video editors" },
    webp: { name: "WebP", about: "an animated picture", shows: "img" },
    apng: { name: "APNG", about: "a lossless animated picture", shows: "img" },
    svg: { name: "SVG", about: "this frame, as vectors", shows: "img", isStill: true },
    pdf: { name: "PDF", about: "this frame, for print", isStill: true },
    y4m: { name: "Y4M", about: "raw video" },
    rgba: { name: "RGBA", about: "raw frames" },
};
const MAIN_FORMATS = ["mp4", "gif", "png"];
const SHORTER_SIDES = [2160, 1080, 720, 450, 360];
/** At a video's size, a GIF would be too heavy to mail. */
const GIF_SIDE = 450;

/**
 * @param {Outline} scene
 * @param {number} shorter
 */
function sizeWith({ width, height }, shorter) {
    const scale = shorter / Math.min(width, height);
    return scale === 1
        ? `${width}x${height}`
        : [width, height].map((side) => 2 * Math.round((side * scale) / 2)).join("x");
}

/**
 * @param {(extension: string) => void} choose
 */
function formatChoice(choose) {
    const others = Object.keys(FORMATS).filter((extension) => !MAIN_FORMATS.includes(extension));
    const pick = (/** @type {string} */ extension) => {
        main.update(extension);
        more.value = others.includes(extension) ? extension : "";
        choose(extension);
    };
    const main = radioGroup(
        "Format",
        "tiles",
        MAIN_FORMATS.map((value) => [
            value,
            html("strong", {}, FORMATS[value].name),
            html("span", {}, FORMATS[value].about),
        ]),
        pick,
    );
    const more = select(
        [
            ["", "More formats…"],
            ...others.map(
                (value) =>
                    /** @type {[string, string]} */ ([
                        value,
                        `${FORMATS[value].name}: ${FORMATS[value].about}`,
                    ]),
            ),
        ],
        (value) => pick(value || MAIN_FORMATS[0]),
        { "aria-label": "More formats" },
    );
    return { element: html("div", { class: "formats" }, main.element, more), pick };
}

export class ExportOptions {
    extension = MAIN_FORMATS[0];
    name = html("input", { type: "text", value: stem(sceneName()), spellcheck: "false", required: true });
    element = html("fieldset", { class: "form" });
    #scene;
    #size;
    #isSizeChosen = false;
    #limit = html("input", { type: "text", placeholder: "None", list: "size-limits", autocomplete: "off" });
    #length = html("input", { type: "text", autocomplete: "off" });
    #range = checkbox("Only the looped range", () => {});

    /** @param {Outline} scene */
    constructor(scene) {
        this.#scene = scene;
        const sides = [...new Set([Math.min(scene.width, scene.height), ...SHORTER_SIDES])].sort(
            (a, b) => b - a,
        );
        const sizes = sides.map((side) => sizeWith(scene, side));
        this.#size = select(
            sizes.map((size) => [size, size.replace("x", " × ")]),
            () => (this.#isSizeChosen = true),
        );
        this.#length.placeholder = `${formatNumber(scene.duration)}s`;
        const limits = html(
            "datalist",
            { id: "size-limits" },
            ...["1MB", "2MB", "5MB", "10MB", "25MB"].map((value) => html("option", { value })),
        );
        const formats = formatChoice((extension) => this.#suit(extension));
        const fields = [
            labeled("Size", this.#size),
            labeled("Size limit", this.#limit),
            scene.loop && labeled("Length", this.#length),
        ];
        fill(
            this.element,
            formats.element,
            html("div", { class: "columns" }, ...fields),
            limits,
            loopRange.value && this.#range.element,
            labeled("Name", this.name),
        );
        formats.pick(this.extension);
    }

    get format() {
        return FORMATS[this.extension];
    }

    get file() {
        return `${this.name.value.trim().replace(new RegExp(`\\.${this.extension}$`, "i"), "")}.${this.extension}`;
    }

    /** @param {string} extension */
    #suit(extension) {
        this.extension = extension;
        const own = Math.min(this.#scene.width, this.#scene.height);
        if (!this.#isSizeChosen) {
            this.#size.value = sizeWith(this.#scene, extension === "gif" ? Math.min(GIF_SIDE, own) : own);
        }
        this.#limit.disabled = !this.format.limits;
        this.#length.disabled = this.#range.input.disabled = Boolean(this.format.isStill);
    }

    /** @returns {Record<string, string>} */
    get settings() {
        const seconds = (/** @type {number} */ value) => `${formatNumber(value, 6)}s`;
        const typed = (/** @type {HTMLInputElement} */ input) => (input.disabled ? "" : input.value.trim());
        const [from, to] =
            this.#range.input.checked && !this.format.isStill ? playedRange().map(seconds) : [];
        const settings = {
            size: this.#size.value === `${this.#scene.width}x${this.#scene.height}` ? "" : this.#size.value,
            "max-size": typed(this.#limit).replace(/^[\d.]+$/, "$&MB"),
            duration: typed(this.#length),
            at: this.format.isStill && time.value > 0 ? seconds(time.value) : "",
            from,
            to,
        };
        return Object.fromEntries(Object.entries(settings).filter(([, value]) => value));
    }
}
