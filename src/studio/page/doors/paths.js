// Choosing among the paths that the planner finds from one system to the next.
import { call } from "../base/api.js";
import { html } from "../base/dom.js";
import { button } from "../controls/buttons.js";
import { openDialog } from "../controls/dialog.js";
import { systemLabel } from "../controls/system-picker.js";
import { chainScene } from "../model/chain.js";
import { tableOf } from "../model/state.js";
import { thumbnail } from "../preview/thumbnails.js";

const SIZE = "400x300";

/**
 * @param {string} text of a scene with one morph
 * @param {number} variant
 */
async function pathThumbnail(text, variant) {
    const edited = await call("edit", {
        text,
        edits: [{ op: "set", pointer: "/layers/0/variant", argument: String(variant) }],
    });
    return thumbnail({
        text: edited.text,
        name: "morph.yaml",
        still: { size: SIZE, at: "50%" },
        moving: { size: SIZE, fps: "20", quality: "0.5" },
    });
}

/**
 * @param {string[]} pair
 * @param {number} chosen
 * @returns {Promise<number>} 0 if none was picked
 */
export async function pickPath(pair, chosen) {
    const count = tableOf("ifs")?.keys.find(({ key }) => key === "variant")?.max ?? 1;
    const { text } = await chainScene({ systems: pair, hold: 0.5, time: 2.5, loop: false, method: "auto" });
    const tiles = await Promise.all(
        Array.from({ length: count }, async (_, index) =>
            button(
                [await pathThumbnail(text, index + 1), `Path ${index + 1}`],
                () => dialog.close(String(index + 1)),
                { class: "tile", "aria-current": index + 1 === chosen, autofocus: index + 1 === chosen },
            ),
        ),
    );
    const dialog = openDialog(
        `From ${pair.map(systemLabel).join(" to ")}`,
        [html("div", { class: "paths" }, ...tiles)],
        { look: "wide" },
    );
    return new Promise((resolve) =>
        dialog.addEventListener("close", () => resolve(Number(dialog.returnValue))),
    );
}
