// Everything has a name and can be read, fits 1024 pixels, and works by keyboard.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { choose, click, expectText, named, probe, sceneTest, settle, studioTest } from "./support.js";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** By axe-core's rules for WCAG 2.1 AA, and with no control cut off at the window's side. */
async function expectUsable(page, screen) {
    await page.evaluate(AXE);
    const { violations } = await page.evaluate(() =>
        window.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] }),
    );
    assert.deepEqual(
        violations.flatMap(({ id, nodes }) => nodes.map((node) => `${screen}: ${id}: ${node.html}`)),
        [],
    );
    const cutOff = await page.$$eval("button, input, select, a", (controls) =>
        controls
            .filter(
                (control) => control.checkVisibility() && control.getBoundingClientRect().right > innerWidth,
            )
            .map((control) => control.outerHTML),
    );
    assert.deepEqual(cutOff, [], screen);
}

for (const colorScheme of ["light", "dark"]) {
    const context = { colorScheme, reducedMotion: "reduce", viewport: { width: 1024, height: 700 } };
    studioTest(`every screen is usable at 1024 pixels, in ${colorScheme}`, { context }, async (page) => {
        const steps = {
            gallery: () => named(page, "button", "Snowfall").waitFor(),
            card: () => click(page, "Snowfall").then(() => click(page, "Pause")),
            export: () => click(page, "Export"),
            morph: () =>
                click(page, "Close")
                    .then(() => click(page, "frostfern gallery"))
                    .then(() => click(page, "Fern to maple"))
                    .then(() => click(page, "Pause")),
            picker: () => click(page, "Add a system"),
            editor: () =>
                click(page, "Close")
                    .then(() => choose(page, "Editor"))
                    .then(() => click(page, "Text")),
            key: () => click(page, "Fractal fern").then(() => click(page, "System key at 1s")),
            maps: () => choose(page, "Maps").then(() => named(page, "button", /^Map 1 /).waitFor()),
            game: () => choose(page, "Chaos game"),
        };
        for (const [screen, step] of Object.entries(steps)) {
            await step();
            await (screen !== "gallery" && settle(page));
            await expectUsable(page, screen);
        }
    });
}

async function tabTo(page, locator) {
    await locator.waitFor();
    for (
        let presses = 0;
        !(await locator.evaluate((element) => element === document.activeElement));
        presses++
    ) {
        assert.ok(presses < 200, `Tab never reaches ${locator}`);
        await page.keyboard.press("Tab");
    }
}

studioTest(
    "a card is made by keyboard alone",
    { context: { reducedMotion: "reduce" } },
    async (page, studio) => {
        await tabTo(page, named(page, "button", "Snowfall"));
        await page.keyboard.press("Enter");
        await named(page, "textbox", "Greeting").and(page.locator(":focus")).waitFor();
        await page.keyboard.type("Hi");
        await tabTo(page, named(page, "radio", "Wide"));
        await page.keyboard.press("ArrowRight");
        await page.waitForFunction(
            () => document.querySelector("canvas").width === document.querySelector("canvas").height,
        );
        await page.keyboard.press("Control+e");
        await tabTo(page, named(page, "radio", /^MP4/));
        await page.keyboard.press("ArrowRight");
        await page.keyboard.press("ArrowRight");
        await page.getByText(/--set greeting=Hi .*card\.png$/).waitFor();
        await tabTo(page, named(page, "button", "Make the PNG"));
        await page.keyboard.press("Enter");
        await named(page, "link", "Download").waitFor();
        assert.equal(probe(studio, "card.png")[0].width, 1080);
    },
);

const SCENE =
    "size: 640x360\nlayers:\n  - {type: ifs, system: {maps: [[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 0.5, 0.5]]}}\n";

sceneTest("layers and maps are moved by keyboard alone", SCENE, async (page) => {
    await tabTo(page, named(page, "button", "Scene"));
    await page.keyboard.press("ArrowDown");
    await tabTo(page, named(page, "button", "Move the layer"));
    await page.keyboard.press("ArrowUp");
    await expectText(page, /position: \[0, 0\.0\d+\]/);
    await tabTo(page, named(page, "radio", "Layers"));
    await page.keyboard.press("ArrowRight");
    await tabTo(page, named(page, "button", "Move the map"));
    await page.keyboard.press("Shift+ArrowRight");
    await expectText(page, /\[\[0\.5, 0, 0, 0\.5, 0\.0\d+, 0\]/);
});
