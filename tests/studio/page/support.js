// What the tests of the page share.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { eventually, launchBrowser, settle, Studio } from "./studio.js";

export { eventually, settle };

let browser;
after(async () => (await browser)?.close());

/**
 * A test with a studio of its own. The page must not throw or log an error, but for those that `expected` matches.
 * `files` are written to its folder first, and `shell` is then run there.
 */
export function studioTest(name, { source, files = {}, shell, context, expected }, body) {
    test(name, async () => {
        const studio = new Studio(await (browser ??= launchBrowser()), context);
        try {
            Object.entries(files).forEach(([file, contents]) => studio.write(file, contents));
            studio.shell(shell ?? "true");
            await studio.start(...(source ? [source] : []));
            const page = await studio.openTab();
            await (source && settle(page));
            await body(page, studio);
            assert.deepEqual(
                studio.errors.filter((error) => !expected?.test(error)),
                [],
            );
        } finally {
            await studio.close();
        }
    });
}

/** The same, with this text open in the editor as scene.yaml. */
export function sceneTest(name, text, body, options = {}) {
    studioTest(
        name,
        { ...options, source: "scene.yaml", files: { "scene.yaml": text, ...options.files } },
        body,
    );
}

export const named = (page, role, name) => page.getByRole(role, { name, exact: typeof name === "string" });
export const click = (page, name) => named(page, "button", name).click();
export const choose = (page, name) => named(page, "radio", name).click();
export const textBox = (page) => named(page, "textbox", "Scene text");

export function expectText(page, expected) {
    const compare = expected instanceof RegExp ? assert.match : assert.equal;
    return eventually(async () => compare(await textBox(page).inputValue(), expected));
}

export function expectNear(actual, expected, tolerance) {
    const near = [expected]
        .flat()
        .every((value, index) => Math.abs([actual].flat()[index] - value) <= tolerance);
    assert.ok(near, `${actual} is not within ${tolerance} of ${expected}`);
}

export async function centerOf(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
}

export async function dragBetween(page, from, to, beforeRelease = () => {}) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 4 });
    await beforeRelease();
    await page.mouse.up();
}

/** Drops one of the folder's files, as from a file manager. */
export async function dropFile(page, studio, name, type) {
    const base64 = studio.shell(`base64 -w0 '${name}'`).toString();
    await page.locator("main:visible").evaluate(
        (target, file) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(
                new File([Uint8Array.from(atob(file.base64), (sign) => sign.charCodeAt(0))], file.name, {
                    type: file.type,
                }),
            );
            target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        },
        { base64, name, type },
    );
}

/** The preview's width, height and RGBA bytes. */
export async function preview(page) {
    await settle(page);
    const { base64, ...size } = await named(page, "img", "Preview").evaluate((canvas) => {
        const { width, height } = canvas;
        const copy = new OffscreenCanvas(width, height).getContext("2d");
        copy.drawImage(canvas, 0, 0);
        return {
            width,
            height,
            base64: btoa(
                Array.from(copy.getImageData(0, 0, width, height).data, (byte) =>
                    String.fromCharCode(byte),
                ).join(""),
            ),
        };
    });
    return { ...size, bytes: Buffer.from(base64, "base64") };
}

/** Goes through the export dialog, and returns the command line that it showed. */
export async function exportAs(page, format, fields = {}) {
    await click(page, "Export");
    const tile = named(page, "radio", new RegExp(`^${format}`));
    await ((await tile.count())
        ? tile.click()
        : named(page, "combobox", "More formats").selectOption(format.toLowerCase()));
    const dialog = page.getByRole("dialog");
    for (const [label, value] of Object.entries(fields)) {
        const field = dialog.getByLabel(label, { exact: true });
        await (label === "Size" ? field.selectOption(value) : field.fill(value));
    }
    const code = named(page, "group", "Command line").locator("code");
    await eventually(async () =>
        assert.ok((await code.textContent()).endsWith(`${fields.Name ?? ""}.${format.toLowerCase()}`)),
    );
    const command = await code.textContent();
    await click(page, `Make the ${format}`);
    await named(page, "link", "Download").waitFor();
    return command;
}

export function probe(studio, file) {
    return JSON.parse(studio.shell(`ffprobe -v error -count_frames -show_streams -of json '${file}'`))
        .streams;
}

/** One frame's RGBA bytes, by FFmpeg's own program. */
export function decodeFrame(studio, file, index) {
    return studio.shell(
        `ffmpeg -v error -i '${file}' -vf 'select=eq(n\\,${index})' -sws_flags accurate_rnd+full_chroma_int -frames:v 1 -f rawvideo -pix_fmt rgba -`,
    );
}

export function meanDifference(a, b) {
    assert.equal(a.length, b.length);
    return a.reduce((sum, byte, index) => sum + Math.abs(byte - b[index]), 0) / a.length;
}
