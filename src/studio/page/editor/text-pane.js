// The scene's text: a plain text area, over a copy of its lines with colors, numbers and messages.
/** @import {Message} from "../base/types.js" */
import { fill, html, setAttributes } from "../base/dom.js";
import { effect, lazyEffect, Signal } from "../base/signal.js";
import { button } from "../controls/buttons.js";
import { sceneName } from "../model/file.js";
import { allParts, messages, rootOf, selection, view } from "../model/state.js";
import { replaceText, revision } from "../model/text.js";
import { highlight } from "./highlight.js";

const WIDE_PIXELS = 1280;
const MOST_COLORED_LINES = 5000;

export const showsText = new Signal(innerWidth >= WIDE_PIXELS);

const input = html("textarea", {
    "aria-label": "Scene text",
    spellcheck: "false",
    wrap: "off",
    autocapitalize: "off",
    autocomplete: "off",
});
const copy = html("div", { class: "lines", "aria-hidden": true });
/** @type {string[]} */
let copiedLines = [];

/**
 * How much two sequences have in common at their start, and then at their end.
 * @template T
 * @param {ArrayLike<T>} a
 * @param {ArrayLike<T>} b
 */
function commonEnds(a, b) {
    let [head, tail] = [0, 0];
    while (head < Math.min(a.length, b.length) && a[head] === b[head]) {
        head++;
    }
    while (tail < Math.min(a.length, b.length) - head && a[a.length - 1 - tail] === b[b.length - 1 - tail]) {
        tail++;
    }
    return { head, tail };
}

/** Makes anew only the lines that changed. */
function updateCopy() {
    const lines = input.value.split("\n");
    const { head, tail } = commonEnds(copiedLines, lines);
    const after = copy.children[copiedLines.length - tail] ?? null;
    [...copy.children].slice(head, copiedLines.length - tail).forEach((line) => line.remove());
    for (const line of lines.slice(head, lines.length - tail)) {
        copy.insertBefore(
            html("div", {}, ...(lines.length > MOST_COLORED_LINES ? [line] : highlight(line))),
            after,
        );
    }
    copiedLines = lines;
}

function takeTyping() {
    replaceText(input.value, input);
    updateCopy();
}

/** The caret goes to what changed, as it does after an undo in any editor. */
function showText() {
    const { text } = revision.value;
    if (view.value === "editor" && showsText.value && text !== input.value) {
        const { tail } = commonEnds(input.value, text);
        input.value = text;
        if (document.activeElement === input) {
            input.setSelectionRange(text.length - tail, text.length - tail);
        }
        updateCopy();
    }
}

/** @param {KeyboardEvent} event */
function keepIndent(event) {
    if (event.key === "Enter" && !event.isComposing) {
        const line = input.value.slice(0, input.selectionStart).split("\n").at(-1) ?? "";
        event.preventDefault();
        input.setRangeText(
            `\n${line.match(/^[ -]*/)?.[0].replaceAll("-", " ")}`,
            input.selectionStart,
            input.selectionEnd,
            "end",
        );
        takeTyping();
        copy.children[caretLine() - 1]?.scrollIntoView({ block: "nearest", inline: "start" });
    }
}

const caretLine = () => input.value.slice(0, input.selectionStart).split("\n").length;

/** @param {string} pointer */
const lineOf = (pointer) => (pointer && rootOf().at(pointer).node?.line) || 0;

/** @param {number} line */
export async function goToLine(line) {
    view.value = "editor";
    showsText.value = true;
    await new Promise((resolve) => setTimeout(resolve)); // for the pane to appear
    showText();
    const offset = copiedLines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    input.focus({ preventScroll: true });
    input.setSelectionRange(offset, offset);
    copy.children[line - 1]?.scrollIntoView({ block: "center", inline: "start" });
}

/** @param {Message} message */
export const ownLine = (message) => (message.file === sceneName() ? message.line : undefined);

function markLines() {
    const selected = lineOf(selection.value);
    const bySeverity = messages.value.toSorted(
        (a, b) => Number(b.severity === "error") - Number(a.severity === "error"),
    );
    copy.querySelectorAll("[class=marked]").forEach((line) =>
        setAttributes(line, { class: false, "data-mark": false, "data-message": false }),
    );
    for (const number of [selected, ...messages.value.map(ownLine)]) {
        const message = bySeverity.find((each) => ownLine(each) === number);
        const line = number && copy.children[Math.min(number, copiedLines.length) - 1];
        if (line) {
            setAttributes(line, {
                class: "marked",
                "data-mark": message?.severity ?? "selected",
                "data-message": message?.text.slice(0, 120),
            });
        }
    }
    setAttributes(input, { "aria-invalid": bySeverity[0]?.severity === "error" });
}

/** @param {Message} message */
function messageItem(message) {
    const line = ownLine(message);
    const place = line
        ? `Line ${line}`
        : [message.file, message.line].map((part) => (part ? `${part}:` : "")).join("");
    return html(
        "li",
        { class: message.severity },
        button([place && html("strong", {}, `${place} `), message.text], () => line && goToLine(line)),
    );
}

export function textPane() {
    const list = html("ul", { class: "messages", "aria-label": "Messages" });
    input.addEventListener("input", takeTyping);
    input.addEventListener("keydown", keepIndent);
    input.addEventListener("scroll", () => input.scrollTo(0, 0));
    input.addEventListener(
        "click",
        () =>
            (selection.value =
                allParts().findLast((part) => lineOf(part.pointer) <= caretLine())?.pointer ?? ""),
    );
    // With the focus, a key may come at any moment, and must find the present text.
    revision.watch(() => document.activeElement === input && showText());
    input.addEventListener("focus", showText);
    lazyEffect([revision, view, showsText, messages, selection], () => (showText(), markLines()));
    effect([messages], () => fill(list, ...messages.value.map(messageItem)));
    selection.watch(
        () =>
            document.activeElement === input ||
            copy.children[lineOf(selection.value) - 1]?.scrollIntoView({ block: "center", inline: "start" }),
    );
    return html(
        "section",
        { class: "text-pane", "aria-label": "Text" },
        html("div", { class: "scroller" }, html("div", { class: "sheet" }, copy, input)),
        list,
    );
}
