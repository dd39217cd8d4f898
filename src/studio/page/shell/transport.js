// Play, step, scrub and loop.
import { fill, html, setAttributes, setText } from "../base/dom.js";
import { drag } from "../base/drag.js";
import { formatClock, formatNumber } from "../base/format.js";
import { effect } from "../base/signal.js";
import { iconButton, setIcon } from "../controls/buttons.js";
import { outline, time } from "../model/state.js";
import {
    frameAt,
    lastFrame,
    loopRange,
    markLoop,
    muted,
    playing,
    seek,
    step,
    timeOfFrame,
} from "../preview/clock.js";

const TICKS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600, 7200, 36000];
const MOST_TICKS = 12;

/**
 * Where a time lies along the timeline, as a CSS length.
 * @param {number} seconds
 */
export function along(seconds) {
    return `${Math.max(0, Math.min((100 * seconds) / (outline.value?.duration ?? 1), 100))}%`;
}

/**
 * The time under the pointer, on a frame.
 * @param {HTMLElement} lane
 * @param {{clientX: number}} event
 */
export function timeAt(lane, { clientX }) {
    const { left, width } = lane.getBoundingClientRect();
    const { duration = 1, fps = 1 } = outline.value ?? {};
    return Math.round(Math.max(0, Math.min((clientX - left) / width, 1)) * duration * fps) / fps;
}

/** @param {number} duration */
function ticks(duration) {
    const gap = TICKS.find((seconds) => duration / seconds <= MOST_TICKS) ?? duration;
    return Array.from({ length: Math.ceil(duration / gap - 0.35) }, (_, index) => {
        const tick = html(
            "span",
            {},
            gap < 60 ? `${formatNumber(index * gap)}s` : formatClock(index * gap).slice(0, -3),
        );
        tick.style.left = along(index * gap);
        return tick;
    });
}

function ruler() {
    const slider = html("input", { type: "range", min: 0, step: "any", "aria-label": "Time" });
    const marks = html("div", { class: "ticks", "aria-hidden": true });
    const band = html("div", { class: "loop-band" });
    slider.addEventListener("input", () => seek(frameAt(slider.valueAsNumber)));
    const lane = html("div", { class: "lane" }, band, marks);
    // The slider's own events would come a frame later.
    slider.addEventListener("pointerdown", (event) => {
        const follow = (/** @type {PointerEvent} */ now) => seek(frameAt(timeAt(lane, now)));
        event.preventDefault();
        slider.focus({ preventScroll: true });
        follow(event);
        drag(event, { move: (_, now) => follow(now) });
    });
    slider.addEventListener("keydown", (event) => {
        const frames = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
        if (frames) {
            event.preventDefault();
            step(frames * (event.shiftKey ? 10 : 1));
        }
    });
    effect([outline, loopRange], () => {
        const duration = outline.value?.duration ?? 1;
        slider.disabled = !outline.value;
        if (slider.max !== String(duration)) {
            slider.max = String(duration);
            fill(marks, ...ticks(duration));
        }
        const [first, last] = loopRange.value ?? [0, 0];
        band.hidden = !loopRange.value;
        Object.assign(band.style, {
            left: along(timeOfFrame(first)),
            width: along(timeOfFrame(last) - timeOfFrame(first)),
        });
    });
    effect([time, outline], () => {
        slider.valueAsNumber = time.value;
        slider.setAttribute(
            "aria-valuetext",
            `${formatNumber(time.value, 2)} seconds, frame ${frameAt() + 1} of ${lastFrame() + 1}`,
        );
    });
    return html("div", { class: "ruler" }, lane, slider);
}

export function transport() {
    const player = iconButton("play", "Play", () => (playing.value = !playing.value));
    const muter = iconButton("speaker", "Mute", () => (muted.value = !muted.value));
    const unlooper = iconButton(
        "close",
        "Play all of it",
        () => (player.focus(), (loopRange.value = undefined)),
    );
    const clock = html("span", { class: "clock" });
    player.classList.add("player");
    effect([playing, muted, outline, loopRange], () => {
        setIcon(player, playing.value ? "pause" : "play", playing.value ? "Pause" : "Play", "Space");
        setIcon(muter, muted.value ? "muted" : "speaker", "Mute");
        setAttributes(muter, { "aria-pressed": muted.value, hidden: !outline.value?.sound });
        unlooper.hidden = !loopRange.value;
    });
    effect([time], () => setText(clock, formatClock(time.value)));
    const loopers = html(
        "span",
        { class: "row editor-only" },
        iconButton("loopStart", "Loop from here", () => markLoop(0), "I"),
        iconButton("loopEnd", "Loop to here", () => markLoop(1), "O"),
    );
    const buttons = html(
        "div",
        { class: "row" },
        iconButton("back", "Previous frame", () => step(-1), "←"),
        player,
        iconButton("forward", "Next frame", () => step(1), "→"),
        clock,
        loopers,
        unlooper,
        muter,
    );
    return html("div", { class: "transport" }, buttons, ruler());
}
