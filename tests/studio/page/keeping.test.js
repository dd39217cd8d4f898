// Nothing is lost: saving, changes on disk, reloads, restarts and second tabs.
import assert from "node:assert/strict";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { click, eventually, expectText, named, preview, sceneTest, settle, studioTest } from "./support.js";

const scene = (words) => `size: 64x36\nvars: {words: ${words}}\nlayers: [{type: text, text: "\${words}"}]\n`;
const type = (page, words) =>
    named(page, "textbox", "Words")
        .fill(words)
        .then(() => expectText(page, scene(words)));
const STOPPED = { expected: /ERR_CONNECTION|ERR_EMPTY_RESPONSE/ };

function expectDraftWith(studio, words) {
    const drafts = () =>
        readdirSync(studio.path(".frostfern/drafts")).map((name) => studio.read(`.frostfern/drafts/${name}`));
    return eventually(() => assert.ok(drafts().some((draft) => draft.includes(words))));
}

sceneTest("a change on disk is picked up, and can be undone", scene("one"), async (page, studio) => {
    studio.write("scene.yaml", scene("two"));
    await expectText(page, scene("two"));
    await page.getByText("Saved", { exact: true }).waitFor();
    await click(page, "Undo");
    await expectText(page, scene("one"));
});

sceneTest(
    "a clash with unsaved work asks, and either answer loses nothing",
    scene("one"),
    async (page, studio) => {
        await type(page, "mine");
        studio.write("scene.yaml", scene("theirs"));
        await click(page, "Use the one on disk");
        await expectText(page, scene("theirs"));
        await click(page, "Undo");
        await expectText(page, scene("mine"));

        studio.write("scene.yaml", scene("again"));
        await click(page, "Keep mine");
        assert.equal(studio.read("scene.yaml"), scene("again"));
        await click(page, "Save");
        await eventually(() => assert.equal(studio.read("scene.yaml"), scene("mine")));
        await eventually(() => assert.deepEqual(readdirSync(studio.folder), ["scene.yaml"]));
    },
);

sceneTest("a file that was removed is unsaved work", scene("one"), async (page, studio) => {
    rmSync(studio.path("scene.yaml"));
    await page.getByText("Not saved").waitFor();
    await click(page, "Save");
    await eventually(() => assert.equal(studio.read("scene.yaml"), scene("one")));
});

const picture = (color) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="9"><rect width="16" height="9" fill="${color}"/></svg>`;

sceneTest(
    "a change to a picture that the scene reads is picked up",
    "size: 64x36\nbackground: {image: a.svg}\n",
    async (page, studio) => {
        studio.write("a.svg", picture("blue"));
        await eventually(async () =>
            assert.deepEqual([...(await preview(page)).bytes.subarray(0, 3)], [0, 0, 255]),
        );
    },
    { files: { "a.svg": picture("red") } },
);

sceneTest(
    "unsaved work survives a reload, and a server that is killed",
    scene("one"),
    async (page, studio) => {
        await type(page, "reloaded");
        await page.reload();
        await expectText(page, scene("reloaded"));
        await type(page, "killed");
        await expectDraftWith(studio, "killed");
        await studio.stop("SIGKILL");
        await named(page, "alertdialog", "The studio has stopped")
            .getByRole("link", { name: "Download the scene" })
            .waitFor();

        await studio.start("scene.yaml");
        const next = await studio.openTab();
        await expectText(next, scene("killed"));
        assert.equal(studio.read("scene.yaml"), scene("one"));
        await click(next, "Discard it");
        await expectText(next, scene("one"));
        await eventually(() => assert.ok(!existsSync(studio.path(".frostfern"))));
    },
    STOPPED,
);

sceneTest("work that comes back to a file that has changed asks", scene("one"), async (page, studio) => {
    await type(page, "mine");
    await expectDraftWith(studio, "mine");
    await page.close();
    studio.write("scene.yaml", scene("theirs"));
    const next = await studio.openTab();
    await click(next, "Keep mine");
    await expectText(next, scene("mine"));
});

studioTest(
    "a card that was never saved is offered by the next gallery",
    { source: "card-tree", ...STOPPED },
    async (page, studio) => {
        await named(page, "textbox", "Greeting").fill("Half done");
        await expectDraftWith(studio, "Half done");
        await studio.stop();
        await studio.start();
        const next = await studio.openTab();
        await click(next, /^card\.yaml, /);
        await eventually(async () =>
            assert.equal(await named(next, "textbox", "Greeting").inputValue(), "Half done"),
        );

        studio.write("taken.yaml", "precious");
        await click(next, "Save");
        await named(next, "textbox", "File name").fill("taken");
        await click(next, "Save it");
        await named(next, "dialog", "Replace taken.yaml?").getByRole("button", { name: "Cancel" }).click();
        await named(next, "textbox", "File name").fill("free");
        await click(next, "Save it");
        await eventually(() => assert.match(studio.read("free.yaml"), /greeting: Half done\n/));
        assert.equal(studio.read("taken.yaml"), "precious");
    },
);

sceneTest(
    "two tabs keep their own work, and neither saves over the other unasked",
    scene("one"),
    async (first, studio) => {
        await type(first, "first");
        await expectDraftWith(studio, "first");
        const second = await studio.openTab();
        await expectText(second, scene("one"));
        await type(second, "second");
        await expectDraftWith(studio, "second");
        await expectDraftWith(studio, "first");
        assert.notDeepEqual(await preview(first), await preview(second));

        // The second tab saves before it has heard of the first one's save.
        let release;
        const held = new Promise((resolve) => (release = resolve));
        await second.route("**/api/disk", (route) => held.then(() => route.continue()));
        await click(first, "Save");
        await eventually(() => assert.equal(studio.read("scene.yaml"), scene("first")));
        await Promise.all([second.waitForResponse("**/api/save"), click(second, "Save")]);
        assert.equal(studio.read("scene.yaml"), scene("first"));
        release();
        await click(second, "Keep mine");
        await click(second, "Save");
        await expectText(first, scene("second"));
        await settle(first);
    },
);
