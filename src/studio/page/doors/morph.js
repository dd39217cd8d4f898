// The form for a morph: its systems, their order and the pace.
/** @import {Chain} from "../model/chain.js" */
import { causeOf } from "../base/api.js";
import { html, keyedList, setText } from "../base/dom.js";
import { drag } from "../base/drag.js";
import { formatNumber } from "../base/format.js";
import { effect } from "../base/signal.js";
import { connectInput } from "../controls/binding.js";
import { button, checkbox, iconButton, labeled, select, setIcon } from "../controls/buttons.js";
import { icon } from "../controls/icons.js";
import { pickSystem, systemLabel } from "../controls/system-picker.js";
import { toast } from "../controls/toast.js";
import { chainEdits, chainOf, chainScene, morphsOf, variantEdits } from "../model/chain.js";
import { editScene, rootOf, tableOf, tree } from "../model/state.js";
import { systemThumbnail } from "../preview/thumbnails.js";
import { pickPath } from "./paths.js";

/**
 * One system of the chain.
 * @typedef {{source: string, key: string, index: number, count: number, path?: {pair: string[], variant: number}}} Link
 */

/**
 * @param {(chain: Chain) => Partial<Chain>} change
 * @param {object} [author]
 */
function changeChain(change, author) {
    return editScene(async (root) => {
        const chain = chainOf(root);
        if (!chain) {
            return [];
        }
        const next = { ...chain, ...change(chain) };
        const [before, after] = await Promise.all([chainScene(chain), chainScene(next)]);
        if (!after.ok) {
            toast(causeOf(after));
        }
        return before.root && after.root
            ? [...chainEdits(root, before.root, after.root), ...variantEdits(root, next)]
            : [];
    }, author);
}

/** @param {string} source */
export function appendSystem(source) {
    return source && changeChain(({ systems }) => ({ systems: [...systems, source] }));
}

/** @type {(from: number, to: number) => unknown} */
const moveSystem = (from, to) =>
    changeChain(({ systems }) => ({ systems: systems.toSpliced(from, 1).toSpliced(to, 0, systems[from]) }));

/**
 * @param {HTMLElement} row
 * @param {() => Link} link
 */
function reorderByDragging(row, link) {
    let wasDragged = false;
    row.addEventListener("click", (event) => wasDragged && event.stopPropagation(), true);
    row.addEventListener("pointerdown", (event) => {
        const { index, count } = link();
        let to = index;
        wasDragged = false;
        drag(event, {
            move([, y]) {
                wasDragged = true;
                to = Math.max(0, Math.min(index + Math.round(y / row.offsetHeight), count - 1));
                row.style.translate = `0 ${y}px`;
            },
            end(outcome) {
                row.style.translate = "";
                setTimeout(() => (wasDragged = false));
                return outcome === "dropped" && to !== index && moveSystem(index, to);
            },
        });
    });
}

/** @param {NonNullable<Link["path"]>} path */
async function choosePath({ pair, variant }) {
    const picked = await pickPath(pair, variant);
    return picked && changeChain(({ variants }) => ({ variants: { ...variants, [String(pair)]: picked } }));
}

/**
 * @param {Chain} chain
 * @returns {Link[]}
 */
function linksOf(chain) {
    const { systems, method, variants } = chain;
    return systems.map((source, index) => {
        const repeats = systems.slice(0, index).filter((other) => other === source).length;
        const pair = method === "auto" ? morphsOf(chain)[index]?.pair : undefined;
        const path = pair && { pair, variant: variants?.[String(pair)] ?? 1 };
        return { source, key: `${repeats} ${source}`, index, count: systems.length, path };
    });
}

/** @param {Link} link */
function linkView(link) {
    const name = systemLabel(link.source);
    const replace = async () => {
        const source = await pickSystem({ flames: true });
        return source && changeChain(({ systems }) => ({ systems: systems.with(link.index, source) }));
    };
    const earlier = iconButton("up", "", () => moveSystem(link.index, link.index - 1));
    const later = iconButton("down", "", () => moveSystem(link.index, link.index + 1));
    const remover = iconButton("close", `Remove ${name}`, () =>
        changeChain(({ systems }) => ({ systems: systems.toSpliced(link.index, 1) })),
    );
    setIcon(earlier, "up", `Move ${name} earlier`);
    setIcon(later, "down", `Move ${name} later`);
    const chooser = button([systemThumbnail(link.source), html("span", {}, name)], replace, {
        class: "chooser",
        "aria-label": `Replace ${name}`,
    });
    const path = button("", () => link.path && choosePath(link.path), { class: "quiet path" });
    const element = html("li", {}, html("div", { class: "row" }, chooser, earlier, later, remover), path);
    reorderByDragging(element, () => link);
    return {
        element,
        update(/** @type {Link} */ now) {
            link = now;
            earlier.disabled = now.index === 0;
            later.disabled = now.index === now.count - 1;
            remover.disabled = now.count <= 2;
            path.hidden = !now.path;
            setText(path, now.path ? `Path ${now.path.variant} to ${systemLabel(now.path.pair[1])}…` : "");
        },
    };
}

/**
 * @param {string} label
 * @param {"hold" | "time"} key
 * @param {number} min
 * @param {number} max
 */
function paceField(label, key, min, max) {
    const slider = html("input", { type: "range", min, max, step: 0.25 });
    const readout = html("span", { class: "hint" });
    const show = connectInput(slider, (text) => changeChain(() => ({ [key]: Number(text) }), slider));
    return {
        element: labeled(label, slider, readout),
        update(/** @type {Chain} */ chain) {
            show(String(chain[key]));
            setText(readout, `${formatNumber(chain[key])} s`);
        },
    };
}

/** Hidden unless the scene is such a morph. */
export function morphForm() {
    const list = html("ol", { class: "chain", "aria-label": "Systems" });
    const showLinks = keyedList(list, (/** @type {Link} */ link) => link.key, linkView);
    const adder = button(
        [icon("add"), "Add a system"],
        async () => appendSystem(await pickSystem({ flames: true })),
        { class: "chooser empty" },
    );
    const paces = [paceField("Morph time", "time", 0.5, 10), paceField("Rest", "hold", 0, 5)];
    const loop = checkbox("Return to the first", (checked) => changeChain(() => ({ loop: checked })));
    const methods = tableOf("ifs")?.keys.find(({ key }) => key === "morph")?.choices ?? [];
    const method = select(methods, (value) => changeChain(() => ({ method: value })));
    const systems = labeled("Systems", list);
    systems.append(adder);
    const element = html(
        "div",
        { class: "form" },
        systems,
        ...paces.map((pace) => pace.element),
        loop.element,
        labeled("Method", method),
    );
    effect([tree], () => {
        const chain = chainOf(rootOf());
        element.hidden = !chain;
        if (chain) {
            showLinks(linksOf(chain));
            paces.forEach((pace) => pace.update(chain));
            loop.input.checked = chain.loop;
            method.value = chain.method;
        }
    });
    return element;
}
