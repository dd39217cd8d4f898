// A file that is dropped anywhere goes where it most likely belongs.
import { pickSystem, systemsInFile } from "../controls/system-picker.js";
import { toast } from "../controls/toast.js";
import { acceptDrops, kindOfFile, uploadFile } from "../controls/uploads.js";
import { writeText } from "../controls/values.js";
import { varBinding } from "../doors/form.js";
import { openMorph } from "../doors/gallery.js";
import { appendSystem } from "../doors/morph.js";
import { chainOf } from "../model/chain.js";
import { openSource } from "../model/opening.js";
import { editScene, outline, rootOf, view } from "../model/state.js";
import { replaceText } from "../model/text.js";
import { textYaml } from "../model/values.js";

/** @param {File} file */
async function chosenSystem(file) {
    const offered = await systemsInFile(file);
    return offered.length > 1 ? pickSystem({ flames: true, offered }) : offered[0];
}

/**
 * Where the form has no place for it.
 * @param {string} kind
 * @param {string} path
 */
function addToScene(kind, path) {
    return editScene((root) => {
        const name = textYaml(root, path);
        const audio = root.child("audio");
        if (kind === "sound") {
            return [(audio.keys.length ? audio.child("file") : audio).set(name)];
        }
        const layer =
            kind === "picture" ? `{type: image, file: ${name}, size: 1.2}` : `{type: ifs, system: ${name}}`;
        return [root.child("layers").literal("-").edit("insert", layer)];
    });
}

/** @param {File} file */
async function take(file) {
    const kind = kindOfFile(file);
    if (kind === "scene") {
        await openSource({ kind: "system", name: file.name, text: "" });
        return replaceText((await file.text()).replace(/\r\n?/g, "\n"));
    }
    if (view.value === "gallery") {
        const source = kind === "system" && (await chosenSystem(file));
        return kind === "system"
            ? source && openMorph([source, "fern"])
            : toast("Pick a card first, then drop it there.");
    }
    const path = await (kind === "system" ? chosenSystem(file) : uploadFile(file));
    const field = outline.value?.form.find((each) => each.kind === kind);
    if (!path || field) {
        return path && field && writeText(varBinding(field), path);
    }
    return kind === "system" && chainOf(rootOf()) ? appendSystem(path) : addToScene(kind, path);
}

export function takeDrops() {
    acceptDrops(document.body, take);
}
