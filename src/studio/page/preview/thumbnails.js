// Small pictures, still or moving, made one at a time for the images that are in view.
import { callForBytes } from "../base/api.js";
import { html } from "../base/dom.js";

/**
 * @typedef {object} Subject
 * @property {string} [source] a built-in scene, a system or a file
 * @property {string} [text] or else a scene's text
 * @property {string} [name]
 * @property {Record<string, string>} still settings
 * @property {Record<string, string>} [moving] settings
 */

const MOST_KEPT = 300;

/** @type {Map<string, string>} addresses by request; "" where it failed */
const made = new Map();
/** @type {WeakMap<Element, object[]>} the requests that are still to be made for each image */
const wanted = new WeakMap();
/** @type {Set<HTMLImageElement>} */
const inView = new Set();
let isWorking = false;

/** @param {object} request */
async function addressOf(request) {
    const key = JSON.stringify(request);
    if (!made.has(key)) {
        const answer = await callForBytes("thumbnail", request);
        made.set(key, answer.ok ? URL.createObjectURL(new Blob([answer.bytes])) : "");
    }
    for (const [oldest, address] of [...made].slice(0, -MOST_KEPT)) {
        made.delete(oldest);
        URL.revokeObjectURL(address);
    }
    return made.get(key) ?? "";
}

/** All stills come before the first clip, and the clip that is pointed at before the others. */
function next() {
    const waiting = [...inView].filter((image) => image.isConnected && wanted.get(image)?.length);
    return (
        waiting.find((image) => !image.src) ?? waiting.find((image) => image.matches(":hover")) ?? waiting[0]
    );
}

async function work() {
    if (isWorking) {
        return;
    }
    isWorking = true;
    for (let image = next(); image; image = next()) {
        const address = await addressOf(wanted.get(image)?.shift() ?? {});
        if (address) {
            image.src = address;
        }
        image.classList.toggle("failed", !image.src);
        if (!wanted.get(image)?.length) {
            observer.unobserve(image);
            inView.delete(image);
        }
    }
    isWorking = false;
}

const observer = new IntersectionObserver(
    (entries) => {
        for (const { target, isIntersecting } of entries) {
            inView[isIntersecting ? "add" : "delete"](/** @type {HTMLImageElement} */ (target));
        }
        work();
    },
    { rootMargin: "200px" },
);

/** @param {Subject} subject */
export function thumbnail({ still, moving, ...scene }) {
    const image = html("img", { class: "thumbnail", alt: "", draggable: "false" });
    const moves = moving && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    const settings = [{ ...still, format: "png" }, ...(moves ? [{ ...moving, format: "gif" }] : [])];
    wanted.set(
        image,
        settings.map((each) => ({ ...scene, settings: each })),
    );
    observer.observe(image);
    return image;
}

/** @param {string} source */
export function systemThumbnail(source) {
    return thumbnail({ source, still: { size: "176x176", quality: "0.6" } });
}
