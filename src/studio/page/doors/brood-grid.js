// A brood's children in a grid, in which one is chosen and any may be favorites.
/** @import {Member} from "../model/broods.js" */
import { fill, html, setAttributes } from "../base/dom.js";
import { button, iconButton } from "../controls/buttons.js";
import { sceneOf, toggleFavorite } from "../model/broods.js";
import { systemThumbnail, thumbnail } from "../preview/thumbnails.js";

const COLUMNS = 4;

/** @type {Record<string, number | undefined>} */
const STEPS = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -COLUMNS, ArrowDown: COLUMNS };

/**
 * @param {Member} member
 * @param {number} side in CSS pixels
 */
export function portrait(member, side = 200) {
    const pixels = Math.round(side * Math.min(devicePixelRatio, 2));
    return member.source
        ? systemThumbnail(member.source)
        : thumbnail({ text: sceneOf(member), name: "child.yaml", still: { size: `${pixels}x${pixels}` } });
}

/**
 * @param {Member} child
 * @param {number} index
 * @param {(index: number) => void} choose
 */
function cellOf(child, index, choose) {
    const picture = button(portrait(child), () => choose(index), {
        class: "child",
        "aria-label": `Child ${index + 1}`,
    });
    const heart = iconButton("heart", `Favorite ${index + 1}`, () => toggleFavorite(child), "F");
    return { element: html("li", {}, picture, heart), picture, heart };
}

/**
 * Only the chosen child is a stop for Tab; arrows lead to the others.
 * @param {import("../base/signal.js").Signal<number>} chosen
 */
export function broodGrid(chosen) {
    const element = html("ul", { class: "brood-grid", "aria-label": "Children" });
    /** @type {Member[]} */
    let children = [];
    /** @type {ReturnType<typeof cellOf>[]} */
    let cells = [];
    element.addEventListener("keydown", (event) => {
        if (event.ctrlKey || event.metaKey || event.altKey) {
            return;
        }
        const next = chosen.value + (STEPS[event.key] ?? NaN);
        if (cells[next]) {
            event.preventDefault();
            chosen.value = next;
            cells[next].picture.focus();
        } else if (event.key.toLowerCase() === "f") {
            toggleFavorite(children[chosen.value]);
        }
    });
    return {
        element,
        /** @param {Member[]} now */
        show(now) {
            if (now !== children) {
                const hadFocus = element.contains(document.activeElement);
                children = now;
                cells = now.map((child, index) => cellOf(child, index, (own) => (chosen.value = own)));
                fill(element, ...cells.map((cell) => cell.element));
                cells[hadFocus ? chosen.value : -1]?.picture.focus();
            }
            cells.forEach(({ picture, heart }, index) => {
                const tabindex = index === chosen.value ? 0 : -1;
                setAttributes(picture, { "aria-current": index === chosen.value, tabindex });
                setAttributes(heart, { "aria-pressed": Boolean(children[index].isFavorite), tabindex });
            });
        },
    };
}
