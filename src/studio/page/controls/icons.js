import { svg } from "../base/dom.js";

/** Strokes on a grid of 20 by 20. */
const PATHS = {
    add: "M10 4v12M4 10h12",
    back: "M15 5v10l-7-5zM5 5v10",
    check: "M4 10.5l4 4 8-9",
    chevron: "M8 5l5 5-5 5",
    close: "M5 5l10 10M15 5L5 15",
    copy: "M7 7h9v9H7zM4 13V4h9",
    down: "M10 4v12M5 11l5 5 5-5",
    download: "M10 3v10M6 9l4 4 4-4M4 16h12",
    file: "M5 3h7l3 3v11H5zM11 3v4h4",
    fit: "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4",
    flipX: "M10 3v14M7 6v8H3zM13 6v8h4z",
    flipY: "M3 10h14M6 7h8V3zM6 13h8v4z",
    forward: "M5 5v10l7-5zM15 5v10",
    heart: "M10 16.5S3 12.5 3 7.8A3.6 3.6 0 0 1 10 6.5a3.6 3.6 0 0 1 7 1.3c0 4.7-7 8.7-7 8.7z",
    key: "M10 4l6 6-6 6-6-6z",
    landscape: "M2 5.5h16v9H2z",
    loopEnd: "M11 4h4v12h-4M3 10h8M8 7l3 3-3 3",
    loopStart: "M9 4H5v12h4M9 10h8M14 7l3 3-3 3",
    microphone: "M7.5 5a2.5 2.5 0 0 1 5 0v4.5a2.5 2.5 0 0 1-5 0zM4.5 9.5a5.5 5.5 0 0 0 11 0M10 15v2.5",
    muted: "M3 8v4h3l4 4V4L6 8zM13 8l4 4M17 8l-4 4",
    pause: "M6 4h2v12H6zM12 4h2v12h-2z",
    picture: "M3 4h14v12H3zM3 14l4-4 4 4 2-2 4 4M13 7.5h.01",
    play: "M6 4v12l10-6z",
    portrait: "M5.5 2h9v16h-9z",
    redo: "M13 4l4 4-4 4M17 8H8a4 4 0 0 0 0 8h3",
    remove: "M4 6h12M8 6V4h4v2M6 6l.7 10h6.6L14 6",
    sound: "M8 14.5V5l8-2v9.5M8 14.5a2 2 0 1 1-4 0 2 2 0 0 1 4 0M16 12.5a2 2 0 1 1-4 0 2 2 0 0 1 4 0",
    speaker: "M3 8v4h3l4 4V4L6 8zM13 7.5a3.5 3.5 0 0 1 0 5M15 5a7 7 0 0 1 0 10",
    square: "M4 4h12v12H4z",
    stop: "M5.5 5.5h9v9h-9z",
    text: "M7 6l-4 4 4 4M13 6l4 4-4 4",
    undo: "M7 4L3 8l4 4M3 8h9a4 4 0 0 1 0 8H9",
    up: "M10 16V4M5 9l5-5 5 5",
    zoomIn: "M9 3a6 6 0 1 0 0 12A6 6 0 0 0 9 3M13.5 13.5L17 17M9 6.5v5M6.5 9h5",
    zoomOut: "M9 3a6 6 0 1 0 0 12A6 6 0 0 0 9 3M13.5 13.5L17 17M6.5 9h5",
};

/** @typedef {keyof typeof PATHS} IconName */

/** @param {IconName} name */
export function icon(name) {
    return svg(
        "svg",
        { class: `icon icon-${name}`, viewBox: "0 0 20 20", "aria-hidden": true },
        svg("path", { d: PATHS[name] }),
    );
}
