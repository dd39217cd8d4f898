// A file that is dropped anywhere goes where it most likely belongs.
/** @import {Place} from "../model/place.js" */
import { pickSystem, systemsInFile } from "../controls/system-picker.js";
import { toast } from "../controls/toast.js";
import { acceptDrops, kindOfFile, SCENE_READING, uploadAs } from "../controls/uploads.js";
import { writeText } from "../controls/values.js";
import { openFit } from "../doors/fit.js";
import { varBinding } from "../doors/form.js";
import { appendSystem } from "../doors/morph.js";
import { openMorph } from "../doors/sending.js";
import { chainOf } from "../model/chain.js";
import { openSource } from "../model/opening.js";
import { allParts, editScene, outline, rootOf, selection, view } from "../model/state.js";
import { replaceText } from "../model/text.js";
import { textYaml } from "../model/values.js";

/** @param {File} file */
async function chosenSystem(file) {
    const offered = await systemsInFile(file);
    return offered.length > 1 ? pickSystem({ flames: true, offered }) : offered[0];
}

/**
 * The selected layer if it suits, or else the first that does.
 * @param {(layer: Place) => boolean} suits
 * @param {Place} root
 */
function layerThat(suits, root) {
    return [selection.value, ...allParts().map((part) => part.pointer)]
        .map((pointer) => root.at(pointer))
        .find(suits);
}

/**
 * Where the form has no place for it.
 * @param {string} kind
 * @param {string} path
 * @param {Place} root
 */
function editsToAdd(kind, path, root) {
    const name = textYaml(root, path);
    const append = (/** @type {string} */ layer) => [root.child("layers").literal("-").edit("insert", layer)];
    if (kind === "sound") {
        const audio = root.child("audio");
        if (audio.node?.items) {
            return [audio.literal("-").edit("insert", name)];
        }
        return [(audio.keys.length ? audio.child("file") : audio).set(name)];
    }
    if (kind === "picture") {
        const empty = layerThat(
            (layer) => layer.child("type").text === "image" && !layer.child("file").text,
            root,
        );
        return empty ? [empty.child("file").set(name)] : append(`{type: image, file: ${name}, size: 1.2}`);
    }
    if (kind === "palette") {
        const fractal = layerThat(
            (layer) =>
                layer.child("type").text === "ifs" &&
                !layer.child("color").isGiven &&
                !layer.child("colors").isGiven,
            root,
        );
        return [
            fractal
                ? fractal.child("palette").set(name)
                : root.child("background").set(`{gradient: ${name}}`),
        ];
    }
    return append(`{type: ${kind === "lsystem" ? kind : "ifs"}, system: ${name}}`);
}

/**
 * @param {File} file
 * @param {string} kind
 */
async function takeInGallery(file, kind) {
    if (kind === "system") {
        const source = await chosenSystem(file);
        return source && openMorph([source, "fern"]);
    }
    if (kind === "picture") {
        return openFit(file);
    }
    if (kind !== "lsystem") {
        return toast("Pick something to make first, then drop it there.");
    }
    const path = await uploadAs(file, kind);
    return (
        path &&
        openSource({
            kind: "system",
            name: path,
            text: SCENE_READING[kind]?.(textYaml(rootOf(), path)) ?? "",
        })
    );
}

/** @param {File} file */
async function take(file) {
    const kind = kindOfFile(file);
    if (kind === "other") {
        return toast(`${file.name} is not a picture, a sound, a scene or a fractal.`);
    }
    if (kind === "scene" || (/\.json$/i.test(file.name) && (await file.text()).includes('"layers"'))) {
        await openSource({ kind: "system", name: file.name, text: "" });
        return replaceText((await file.text()).replace(/\r\n?/g, "\n"));
    }
    if (view.value === "gallery") {
        return takeInGallery(file, kind);
    }
    const path = await (kind === "system" ? chosenSystem(file) : uploadAs(file, kind));
    const field = outline.value?.form.find((each) => each.kind === kind);
    if (!path || field) {
        return path && field && writeText(varBinding(field), path);
    }
    return kind === "system" && chainOf(rootOf())
        ? appendSystem(path)
        : editScene((root) => editsToAdd(kind, path, root));
}

export function takeDrops() {
    acceptDrops(document.body, take);
}
