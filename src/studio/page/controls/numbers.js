// Controls for numbers, points and times. Arithmetic is taken as it is typed.
/** @import {Binding, Control, Shown} from "./binding.js" */
/** @import {Place} from "../model/place.js" */
import { clamp } from "../base/affine.js";
import { html } from "../base/dom.js";
import { drag } from "../base/drag.js";
import { formatNumber, formatSignificant } from "../base/format.js";
import { hasKeys, heldValue } from "../model/tracks.js";
import { momentIn, partAt } from "../model/state.js";
import { setYaml } from "../model/values.js";
import { quoted } from "../model/yaml.js";
import { connectInput, write, writeYaml } from "./binding.js";

/** @typedef {{input: HTMLInputElement, show(text: string): void}} NumberBox */

const PIXELS_PER_STEP = 3;
const NUMBER_AND_UNIT = /^(-?\d*\.?\d+)(s|ms|%|)$/;

/** @param {string} typed */
function arithmeticYaml(typed) {
    const text = typed.trim();
    return /^(?:[\w(.+]|-\S)[\w.+\-*/^() %]*$|^$/.test(text) ? text : quoted(text);
}

/**
 * @param {HTMLInputElement} input
 * @param {Pick<Binding, "min" | "max" | "step">} limits
 * @returns {(steps: number) => void} moves it by so many steps from what it is now
 */
function stepper(input, { min = -Infinity, max = Infinity, step }) {
    const [, digits, unit] = (input.value || input.placeholder || "0").match(NUMBER_AND_UNIT) ?? [];
    const start = Number(digits);
    const size =
        step ?? (start ? clamp(10 ** Math.floor(Math.log10(Math.abs(start)) - 1), 0.001, 1e12) : 0.01);
    return (steps) => {
        if (digits !== undefined) {
            input.value = formatNumber(clamp(start + steps * size, min, max), 6) + unit;
            input.dispatchEvent(new Event("input"));
        }
    };
}

/**
 * A box for a number, which the up and down keys step.
 * @param {import("../base/dom.js").Attributes} attributes
 * @param {Pick<Binding, "min" | "max" | "step">} limits
 * @param {(text: string, input: HTMLInputElement) => Promise<unknown>} commit
 * @returns {NumberBox}
 */
export function numberBox(attributes, limits, commit) {
    const input = html("input", {
        type: "text",
        class: "number",
        autocomplete: "off",
        spellcheck: "false",
        ...attributes,
    });
    const isComplete = (/** @type {string} */ text) =>
        NUMBER_AND_UNIT.test(text) && parseFloat(text) >= (limits.min ?? -Infinity);
    const show = connectInput(input, (text) => commit(arithmeticYaml(text), input), isComplete);
    input.addEventListener("keydown", (event) => {
        if (event.key === "ArrowUp" || event.key === "ArrowDown") {
            event.preventDefault();
            stepper(input, limits)((event.key === "ArrowUp" ? 1 : -1) * (event.shiftKey ? 10 : 1));
        }
    });
    return { input, show };
}

/**
 * Dragging sideways on the handle changes the box's number.
 * @param {HTMLElement} handle
 * @param {HTMLInputElement} input
 * @param {Pick<Binding, "min" | "max" | "step">} limits
 */
export function scrubWith(handle, input, limits) {
    handle.classList.add("scrubs");
    handle.addEventListener("pointerdown", (event) => {
        const move = stepper(input, limits);
        drag(event, {
            move: ([x]) => move(Math.round(x / PIXELS_PER_STEP)),
            end: (outcome) => outcome === "canceled" && move(0),
        });
    });
}

/**
 * @param {Place} held
 * @param {boolean} isBetweenKeys
 * @param {unknown} value
 */
function numberText(held, isBetweenKeys, value) {
    return isBetweenKeys && typeof value === "number" ? formatSignificant(value) : held.text;
}

/**
 * With a slider where its range is short.
 * @param {Binding} binding
 * @returns {Control}
 */
export function numberControl(binding) {
    const { id, label, fallback, min = 0, max = Infinity } = binding;
    const box = numberBox({ id, placeholder: fallback }, binding, (text, input) =>
        writeYaml(binding, text, input),
    );
    const slides = binding.pointer.startsWith("/vars/") ? Number.isFinite(max) : max - min <= 1;
    const step = binding.step ?? 10 ** Math.floor(Math.log10((max - min) / 100));
    const slider =
        slides && html("input", { type: "range", min, max, step, "aria-label": `${label} slider` });
    const slide = slider && connectInput(slider, (text) => writeYaml(binding, text, slider));
    return {
        element: html("div", { class: "row" }, slider, box.input),
        update({ held, isBetweenKeys, value }) {
            box.show(numberText(held, isBetweenKeys, value));
            box.input.placeholder = fallback ?? (typeof value === "number" ? formatSignificant(value) : "");
            slide && slide(String(value ?? held.node?.number ?? fallback ?? min));
        },
    };
}

/**
 * @param {Binding} binding
 * @returns {Control}
 */
export function pointControl(binding) {
    const fallbacks = binding.fallback?.match(/^\[(.*), (.*)\]$/)?.slice(1) ?? [
        binding.fallback,
        binding.fallback,
    ];
    const commit = (/** @type {number} */ index, /** @type {string} */ text, /** @type {object} */ input) => {
        const both = boxes.map(
            (box, other) =>
                (other === index ? text : arithmeticYaml(box.input.value)) || box.input.placeholder || "0",
        );
        return write(
            binding,
            (place, moment) =>
                !hasKeys(place) && place.items.length === 2
                    ? setYaml(place.child(index), both[index], moment)
                    : setYaml(place, `[${both.join(", ")}]`, moment),
            input,
        );
    };
    /** @type {NumberBox[]} */
    const boxes = ["x", "y"].map((axis, index) =>
        numberBox(
            {
                id: index ? undefined : binding.id,
                "aria-label": `${binding.label} ${axis}`,
                placeholder: fallbacks[index],
            },
            { ...binding, step: 0.01 },
            (text, input) => commit(index, text, input),
        ),
    );
    return {
        element: html("div", { class: "row" }, ...boxes.map((box) => box.input)),
        update({ held, isBetweenKeys, value }) {
            boxes.forEach((box, index) => {
                const item = held.items[index] ?? held;
                const written = heldValue(item, momentIn(partAt(binding.owner)));
                box.show(
                    numberText(
                        written,
                        isBetweenKeys || hasKeys(item),
                        Array.isArray(value) ? value[index] : value,
                    ),
                );
            });
        },
    };
}
