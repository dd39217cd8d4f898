// Playing. The time follows a real clock, so frames that cannot be drawn in time are dropped.
import { clamp } from "../base/affine.js";
import { Signal } from "../base/signal.js";
import { inputs } from "../model/file.js";
import { openings } from "../model/opening.js";
import { messages, outline, time, view } from "../model/state.js";
import { revision } from "../model/text.js";
import { SoundPlayer } from "./sound.js";

export const playing = new Signal(false);
export const muted = new Signal(false);
/** The first and the last frame to play over and over. */
export const loopRange = new Signal(/** @type {[number, number] | undefined} */ (undefined));

/** @typedef {{from: number, began: number, sound?: SoundPlayer}} Run */
/** @type {Run | undefined} */
let run;
let soundText = "";
/** Where the user left it. It goes back there when a scene that was cut short, as by typing, grows again. */
let wanted = 0;

export function lastFrame() {
    return (outline.value?.frames ?? 1) - 1;
}

/**
 * A scene that does not loop ends on its very end.
 * @param {number} frame
 */
export function timeOfFrame(frame) {
    const scene = outline.value;
    return !scene
        ? 0
        : frame > 0 && frame === lastFrame() && !scene.loop
          ? scene.duration
          : frame / scene.fps;
}

export function frameAt(seconds = time.value) {
    return clamp(Math.round(seconds * (outline.value?.fps ?? 0)), 0, lastFrame());
}

/** @returns {[number, number]} in seconds */
export function playedRange() {
    const [first, last] = loopRange.value ?? [0, lastFrame()];
    const fps = outline.value?.fps ?? 1;
    return [first / fps, (last + 1) / fps];
}

function restart() {
    run?.sound?.stop();
    run = undefined;
    if (playing.value && outline.value) {
        const [start, end] = playedRange();
        const from = time.value >= start && time.value < end ? time.value : start;
        run = {
            from,
            began: performance.now(),
            sound: outline.value?.sound ? new SoundPlayer(from) : undefined,
        };
        tick(run);
    }
}

/** @param {Run} own */
function tick(own) {
    if (run !== own || !outline.value) {
        return;
    }
    const [start, end] = playedRange();
    const reached = own.from + (own.sound?.elapsed ?? (performance.now() - own.began) / 1000);
    if (reached >= end && !outline.value.loop && !loopRange.value) {
        playing.value = false;
        time.value = wanted = timeOfFrame(lastFrame());
        return;
    }
    if (own.sound) {
        own.sound.muted = muted.value;
        own.sound.supply(soundText, [start, end]);
    }
    const frame = Math.floor((start + ((reached - start) % (end - start))) * outline.value.fps + 1e-6);
    time.value = wanted = timeOfFrame(clamp(frame, 0, lastFrame()));
    requestAnimationFrame(() => tick(own));
}

/** @param {number} frame */
export function seek(frame) {
    time.value = wanted = timeOfFrame(clamp(frame, 0, lastFrame()));
    restart();
}

/** @param {number} frames */
export function step(frames) {
    playing.value = false;
    seek(frameAt() + frames);
}

/**
 * Makes the frame that is shown one end of the range.
 * @param {0 | 1} end
 */
export function markLoop(end) {
    const [first, last] = loopRange.value ?? [0, lastFrame()];
    const frame = frameAt();
    loopRange.value = end ? [first < frame ? first : 0, frame] : [frame, last > frame ? last : lastFrame()];
}

function followScene() {
    const scene = outline.value;
    if (!messages.value.some((message) => message.severity === "error")) {
        soundText = revision.value.text;
    }
    if (loopRange.value && loopRange.value[1] > lastFrame()) {
        loopRange.value = undefined;
    }
    if (!playing.value && scene) {
        time.value = timeOfFrame(frameAt(wanted));
    } else if (!run || scene?.sound !== Boolean(run.sound)) {
        restart();
    }
}

export function keepTime() {
    [playing, loopRange, inputs].forEach((signal) => signal.watch(restart));
    outline.watch(() => queueMicrotask(followScene));
    openings.watch(() => {
        loopRange.value = undefined;
        wanted = 0;
    });
    view.watch(() => (playing.value &&= view.value !== "gallery"));
    // A hidden tab gets no frames, so its sound would run dry.
    document.addEventListener("visibilitychange", () => (playing.value &&= !document.hidden));
}
