// Playing the chaos game by hand.
/** @import {Point, SystemMap} from "../base/types.js" */
import { pointIn } from "../base/affine.js";
import { html, keyedList, setAttributes, setText } from "../base/dom.js";
import { formatNumber, formatSignificant } from "../base/format.js";
import { effect, Signal } from "../base/signal.js";
import { button, checkbox } from "../controls/buttons.js";
import { numberBox } from "../controls/numbers.js";
import { Orbit, START } from "../model/game.js";
import { inspection, tool } from "../model/state.js";
import { pointBefore, screenPoint, toScreen } from "../shell/stage.js";
import { GameDrawing } from "./game-drawing.js";
import { mapChip } from "./map-panel.js";
import { panByDragging, zoomByWheel } from "./map-tool.js";
import { frameBox, gameShowsAttractor, mapColor, soloSystem, systemToScreen } from "./solo.js";

const MOST_STEPS = 200000;
/** A run begins at a pace that the eye can follow, and then grows by this share of its points each second. */
const GROWTH = 1.1;
const SLOWEST = 5;
const FASTEST = 40000;

/** A new object after each change. */
const game = new Signal(/** @type {{orbit?: Orbit}} */ ({}));
const running = new Signal(false);

function playableMaps() {
    const system = soloSystem();
    return tool.value === "game" && system?.kind === "plane" ? system.maps : [];
}

/** @param {Point} [start] */
function restart(start) {
    running.value = false;
    game.value = { orbit: start && playableMaps().length ? new Orbit(playableMaps(), start) : undefined };
}

/**
 * @param {number} count
 * @param {number} [map]
 */
function step(count, map) {
    const orbit = game.value.orbit ?? new Orbit(playableMaps(), pointIn(frameBox.value, [-0.9, 0.8]));
    for (let taken = 0; taken < count && orbit.steps.length <= MOST_STEPS; taken++) {
        orbit.step(map);
    }
    running.value &&= orbit.steps.length <= MOST_STEPS;
    game.value = { orbit };
}

async function run() {
    let [due, last] = [1, performance.now()];
    while (running.value) {
        step(Math.floor(due));
        await new Promise(requestAnimationFrame);
        const pace = Math.min(Math.max(GROWTH * (game.value.orbit?.steps.length ?? 0), SLOWEST), FASTEST);
        due = (due % 1) + pace * Math.min((performance.now() - last) / 1000, 0.1);
        last = performance.now();
    }
}

/** @param {[SystemMap, number]} item */
function mapButton([, index]) {
    const chance = html("span", { class: "hint" });
    const element = button([mapChip(index, "Step with map"), chance], () => step(1, index));
    return {
        element,
        update(/** @type {[SystemMap, number]} */ [map]) {
            setText(chance, `${formatNumber(100 * map.weight, 1)}%`);
            element.style.borderColor =
                !running.value && game.value.orbit?.steps.at(-1)?.map === index ? mapColor(index) : "";
        },
    };
}

/** @param {Orbit | undefined} orbit */
function report(orbit) {
    const last = orbit?.steps.at(-1);
    if (!orbit || !last) {
        return "Click anywhere on the picture to start there.";
    }
    const count = (orbit.steps.length - 1).toLocaleString("en");
    const where = `(${last.point.map(formatSignificant).join(", ")})`;
    return last.map === START
        ? "Now take a step."
        : running.value
          ? `${count} steps`
          : `Step ${count}: map ${last.map + 1} sent it to ${where}.`;
}

function startBoxes() {
    /** @type {import("../controls/numbers.js").NumberBox[]} */
    const boxes = ["x", "y"].map((axis) =>
        numberBox({ "aria-label": `Start ${axis}`, placeholder: axis }, { step: 0.1 }, async () =>
            restart([Number(boxes[0].input.value) || 0, Number(boxes[1].input.value) || 0]),
        ),
    );
    effect([game], () =>
        boxes.forEach(
            (box, axis) =>
                document.activeElement === box.input ||
                box.show(game.value.orbit ? formatSignificant(game.value.orbit.steps[0].point[axis]) : ""),
        ),
    );
    return html(
        "div",
        { class: "row" },
        html("span", { class: "hint" }, "Start"),
        ...boxes.map((box) => box.input),
    );
}

/** @param {GameDrawing} drawing */
function overlayOf(drawing) {
    const overlay = Object.assign(drawing.canvas, {
        className: "overlay game",
        role: "img",
        ariaLabel: "Points of the chaos game",
    });
    overlay.addEventListener("wheel", zoomByWheel);
    overlay.addEventListener("pointerdown", (event) =>
        panByDragging(event, () => restart(pointBefore(systemToScreen(), screenPoint(event)))),
    );
    return overlay;
}

export function gamePanel() {
    const drawing = new GameDrawing();
    const overlay = overlayOf(drawing);
    const status = html("p", { class: "game-status", role: "status" });
    const runner = button("Run", () => (running.value = !running.value));
    const choices = html("div", { class: "row wraps" });
    const showMaps = keyedList(
        choices,
        (/** @type {[SystemMap, number]} */ [, index]) => String(index),
        mapButton,
    );
    const controls = html(
        "fieldset",
        { class: "form" },
        html(
            "div",
            { class: "row" },
            button("Step", () => step(1), { class: "primary" }),
            runner,
            button("Start over", () => restart()),
        ),
        html("span", { class: "hint" }, "Or choose the map yourself"),
        choices,
        startBoxes(),
        checkbox("Show the attractor", (on) => (gameShowsAttractor.value = on), true).element,
    );
    running.watch(run);
    effect([game, running, tool, inspection, toScreen], () => {
        const maps = playableMaps();
        setAttributes(overlay, { hidden: tool.value !== "game" });
        if (game.value.orbit && JSON.stringify(maps) !== JSON.stringify(game.value.orbit.maps)) {
            restart();
        }
        if (overlay.hidden) {
            return;
        }
        controls.hidden = !maps.length;
        status.ariaLive = running.value ? "off" : "polite";
        setText(
            status,
            maps.length || !soloSystem()
                ? report(game.value.orbit)
                : "The game cannot be played by hand on a flame, or in three dimensions.",
        );
        setText(runner, running.value ? "Stop" : "Run");
        showMaps(maps.map((map, index) => [map, index]));
        drawing.draw(game.value.orbit, systemToScreen());
    });
    return {
        overlay,
        element: html("div", { class: "form padded" }, html("h2", {}, "The chaos game"), status, controls),
    };
}
