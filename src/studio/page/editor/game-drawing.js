// Draws the chaos game's points over the stage.
/** @import {Affine, Point} from "../base/types.js" */
/** @import {Orbit} from "../model/game.js" */
import { add, apply, applyLinear, rotation, subtract, times } from "../base/affine.js";
import { START } from "../model/game.js";
import { mapColor } from "./solo.js";

/** Up to so many steps, the last is shown as an arrow. */
const MOST_FOLLOWED = 150;
const HEAD_PIXELS = 10;

/** Dots shrink as they multiply, in steps, so that most frames only add the new ones. */
const radiusFor = (/** @type {number} */ count) =>
    [5, 3.5, 2.2, 1.3, 0.8, 0.5][Math.min(Math.floor(Math.log10(count)), 5)];

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Point} from
 * @param {Point} to
 */
function drawArrow(context, from, to) {
    const back = subtract(from, to);
    const unit = times(back, 1 / (Math.hypot(...back) || 1));
    const tip = add(to, times(unit, 7));
    const barbs = [0.4, -0.4].map((angle) =>
        add(tip, applyLinear(rotation(angle), times(unit, HEAD_PIXELS))),
    );
    context.beginPath();
    for (const end of Math.hypot(...back) > 2 * HEAD_PIXELS ? [from, ...barbs] : []) {
        context.moveTo(...tip);
        context.lineTo(...end);
    }
    context.stroke();
}

export class GameDrawing {
    canvas = document.createElement("canvas");
    #drawn = 0;
    #look = "";

    /**
     * @param {Orbit | undefined} orbit
     * @param {Affine} toScreen
     */
    draw(orbit, toScreen) {
        const context = this.canvas.getContext("2d");
        const steps = orbit?.steps ?? [];
        const radius = radiusFor(steps.length || 1);
        const size = [this.canvas.clientWidth, this.canvas.clientHeight].map((side) =>
            Math.round(side * devicePixelRatio),
        );
        const look = String([radius, toScreen, size, steps[0]?.point]);
        if (look !== this.#look || this.#drawn <= MOST_FOLLOWED || steps.length < this.#drawn) {
            [this.canvas.width, this.canvas.height] = size;
            context?.scale(devicePixelRatio, devicePixelRatio);
            this.#drawn = 0;
            this.#look = look;
        }
        if (!context) {
            return;
        }
        for (const { point, map } of steps.slice(this.#drawn)) {
            const [x, y] = apply(toScreen, point);
            context.fillStyle = context.strokeStyle = map === START ? "white" : mapColor(map);
            if (radius < 1) {
                context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
            } else {
                context.beginPath();
                context.arc(x, y, radius, 0, 2 * Math.PI);
                context.fill();
            }
        }
        this.#drawn = steps.length;
        if (steps.length > 1 && steps.length <= MOST_FOLLOWED) {
            Object.assign(context, { lineWidth: 2, lineCap: "round" });
            drawArrow(
                context,
                apply(toScreen, steps[steps.length - 2].point),
                apply(toScreen, steps[steps.length - 1].point),
            );
        }
    }
}
