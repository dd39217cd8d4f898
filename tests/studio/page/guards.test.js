// The guards, as a real browser meets them. server_test.c and its neighbors try each rule over plain HTTP.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import {
    click,
    dropFile,
    eventually,
    named,
    preview,
    sceneTest,
    settle,
    studioTest,
    textBox,
} from "./support.js";

const SCENE = "size: 64x36\nbackground: black\n";
const REFUSED = {
    expected: /403|Opener-Policy|CORS|ERR_FAILED|ERR_BLOCKED|Content Security Policy|frame-ancestors/,
};

sceneTest(
    "the page opens only with the token, and only under its own name",
    SCENE,
    async (page, studio) => {
        const { origin } = new URL(studio.address);
        for (const address of [
            origin,
            `${origin}/?token=0`,
            `${origin}/main.js`,
            studio.address.replace("127.0.0.1", "studio.test"),
        ]) {
            assert.equal((await page.goto(address)).status(), 403, address);
        }
    },
    REFUSED,
);

sceneTest(
    "a page of another origin can neither write, read nor frame it, even with the token",
    SCENE,
    async (page, studio) => {
        const other = createServer((_, response) =>
            response.setHeader("Content-Type", "text/html").end("<p>Another site"),
        ).listen(0, "127.0.0.1");
        await once(other, "listening");
        try {
            const { origin, searchParams } = new URL(studio.address);
            const root = `${origin}/${searchParams.get("token")}`;
            const save = (address) =>
                fetch(address, {
                    method: "POST",
                    mode: "no-cors",
                    body: '{"name": "planted.yaml", "text": "x", "version": null}',
                }).then(
                    () => {},
                    () => {},
                );
            await page.goto(`http://127.0.0.1:${other.address().port}/`);
            await page.evaluate(save, `${root}/api/save`);
            assert.deepEqual(readdirSync(studio.folder), ["scene.yaml"]);
            assert.equal(
                await page.evaluate(
                    (address) =>
                        fetch(address).then(
                            () => "read",
                            () => "refused",
                        ),
                    `${root}/main.js`,
                ),
                "refused",
            );
            await page.evaluate(
                (src) =>
                    new Promise((onload) =>
                        document.body.append(
                            Object.assign(document.createElement("iframe"), { src, onload: () => onload() }),
                        ),
                    ),
                studio.address,
            );
            assert.equal(await page.frames()[1].locator("noscript").count(), 0);

            // The same request works from the studio's own page.
            await (await studio.openTab()).evaluate(save, `${root}/api/save`);
            assert.equal(studio.read("planted.yaml"), "x");
        } finally {
            other.close();
        }
    },
    REFUSED,
);

sceneTest(
    "the page runs no inline script",
    SCENE,
    async (page) => {
        const ran = await page.evaluate(() => {
            document.body.append(
                Object.assign(document.createElement("script"), { textContent: "window.ran = true" }),
            );
            return Boolean(window.ran);
        });
        assert.equal(ran, false);
    },
    REFUSED,
);

const svg = (color) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="9"><rect width="16" height="9" fill="${color}"/></svg>`;
const FOLDERS = {
    source: "inner/scene.yaml",
    files: { "named.svg": svg("lime"), "secret.svg": svg("red"), "kept.yaml": "precious" },
    shell: `mkdir inner && cd inner && echo 'background: {image: ../named.svg}' > scene.yaml && ln -s ../secret.svg link.svg &&
        ln -s ../kept.yaml link.yaml && ln -s ../kept.yaml link.png && ln -s .. uploads`,
};

studioTest("a scene reads only its folder and what the opened file named", FOLDERS, async (page, studio) => {
    const corner = async () => [...(await preview(page)).bytes.subarray(0, 3)];
    assert.deepEqual(await corner(), [0, 255, 0]);
    for (const path of ["../secret.svg", "link.svg", studio.path("secret.svg")]) {
        await textBox(page).fill(`background: {image: ${path}}`);
        await page.getByRole("alert").getByText(`${path}" may not be read from here`).waitFor();
        assert.deepEqual(await corner(), [0, 255, 0]);
    }
});

studioTest("the page writes only in its folder, links included", FOLDERS, async (page, studio) => {
    const problem = page.getByRole("dialog").getByRole("alert");
    for (const name of ["../escaped", "link.yaml"]) {
        await page.keyboard.press("Control+Shift+s");
        await named(page, "textbox", "File name").fill(name);
        await click(page, "Save it");
        await problem.getByText(name).waitFor();
        await page.keyboard.press("Escape");
    }
    for (const name of ["../escaped", "link"]) {
        await click(page, "Export");
        await named(page, "radio", /^PNG/).click();
        await page.getByRole("dialog").getByLabel("Name").fill(name);
        await click(page, "Make the PNG");
        await problem.getByText(name).waitFor();
        await page.keyboard.press("Escape");
    }
    await dropFile(page, studio, "named.svg", "image/svg+xml");
    await page
        .getByRole("status")
        .getByText(/^named\.svg: /)
        .waitFor();
    assert.deepEqual(readdirSync(studio.folder).sort(), ["inner", "kept.yaml", "named.svg", "secret.svg"]);
    assert.equal(studio.read("kept.yaml"), "precious");
});

const MARKUP = "<img src=x id=planted>";
const MARKED_UP = `size: 64x36
vars: {words: ${MARKUP}}
form: {words: {label: ${MARKUP}}}
layers: [{type: text, name: x, text: "\${words}"}, {type: text, text: ${MARKUP}}]
`;

studioTest(
    "names, greetings and errors stay text",
    { source: `${MARKUP}.yaml`, files: { [`${MARKUP}.yaml`]: MARKED_UP } },
    async (page) => {
        assert.equal(await named(page, "textbox", MARKUP).inputValue(), MARKUP);
        await named(page, "button", `Text ${MARKUP}`).waitFor();
        await textBox(page).fill(`${MARKED_UP}${MARKUP}: 1`);
        await page.getByRole("alert").getByText(MARKUP).waitFor();
        await settle(page);
        await click(page, "frostfern gallery");
        await named(page, "button", `${MARKUP}.yaml`).waitFor();
        await eventually(async () => assert.equal(await page.locator("#planted").count(), 0));
    },
);
