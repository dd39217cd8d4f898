// Pictures and words as systems.
import assert from "node:assert/strict";
import {
    centerOf,
    click,
    dragBetween,
    dropFile,
    eventually,
    expectNear,
    expectText,
    named,
    sceneTest,
    settle,
    studioTest,
} from "./support.js";

const svg = (inside) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-4 -4 8 8">${inside}</svg>`;
const files = { "corner.svg": svg('<path d="M0 0h3v-1h-2v-2h-1z"/>'), "blank.svg": svg("") };
const context = { reducedMotion: "reduce" };
const status = (page) => page.getByRole("dialog").getByRole("status");
const expectStatus = (page, pattern) =>
    eventually(async () => assert.match(await status(page).innerText(), pattern));

studioTest(
    "a dropped picture is fitted, and its maps are dragged over it",
    { files, context },
    async (page, studio) => {
        await dropFile(page, studio, "corner.svg", "image/svg+xml");
        await click(page, "Drag its maps");
        await expectText(page, /about: "Fitted to uploads\/corner.svg"/);
        const [underlay, whole] = [page.locator(".underlay"), page.locator(".map-tool .whole")];
        await underlay.waitFor();
        await settle(page);
        // The picture and the system that was fitted to it lie on one another.
        await eventually(async () => expectNear(await centerOf(underlay), await centerOf(whole), 20));
        const before = await named(page, "textbox", "Scene text").inputValue();
        const [x, y] = await centerOf(named(page, "button", "Move the map"));
        await dragBetween(page, [x, y], [x + 40, y]);
        await eventually(async () =>
            assert.notEqual(await named(page, "textbox", "Scene text").inputValue(), before),
        );
        await named(page, "checkbox", "Show the target").uncheck();
        await underlay.waitFor({ state: "hidden" });
    },
);

studioTest(
    "a fit says what is wrong, can be stopped, and is saved",
    { files, context },
    async (page, studio) => {
        await dropFile(page, studio, "blank.svg", "image/svg+xml");
        await expectStatus(page, /is blank; use a picture/);
        assert.ok(await named(page, "button", "Save it").isDisabled());
        await named(page, "textbox", "Words").fill("A");
        await click(page, "Fit");
        await click(page, "Stop");
        await expectStatus(page, /^Stopped/);
        await named(page, "textbox", "Words").fill("Zoë #1");
        await named(page, "textbox", "Most maps").fill("30");
        await click(page, "Fit");
        await click(page, "Save it");
        await eventually(() => assert.match(studio.read("Zoë-1.yaml"), /Fitted to text:Zoë #1/));
        assert.ok(JSON.parse(studio.shell("frostfern info Zoë-1.yaml --json")).maps.length <= 30);
    },
);

sceneTest(
    "the picker takes a word",
    "vars: {system: fern}\nform: {system: {kind: system, label: Figure}}\nlayers: [{type: ifs, system: '${system}'}]\n",
    async (page) => {
        await click(page, "Figure");
        await named(page, "textbox", "A word").fill("a.png");
        await click(page, "Use the word");
        await expectText(page, /system: "text:a.png"/);
    },
);
