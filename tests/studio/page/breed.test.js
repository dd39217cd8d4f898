// Breeding, from the gallery through to what a child is used for.
import assert from "node:assert/strict";
import { choose, click, expectText, named, studioTest } from "./support.js";

const context = { reducedMotion: "reduce" };
const SOLID = "cube (3D) {\n.5 0 0 0 .5 0 0 0 .5 0 0 0 .5\n.5 0 0 0 .5 0 0 0 .5 1 1 1 .5\n}\n";

const expectStatus = (page, text) =>
    page.getByRole("dialog").getByRole("status").filter({ hasText: text }).waitFor();
const mapsOf = (studio, system) => JSON.parse(studio.shell(`frostfern info '${system}' --json`)).maps;

async function saveChild(page, studio, name) {
    await click(page, "Save it");
    await page.getByText(`Saved as ${name}.yaml.`).waitFor();
    return mapsOf(studio, `${name}.yaml`);
}

async function returnToBrood(page) {
    await click(page, "frostfern gallery");
    await click(page, "Back to the brood");
}

studioTest("favorites become parents, by keyboard", { context }, async (page, studio) => {
    await click(page, "Mutants of fern");
    await expectStatus(page, "Generation 1, brood 1 of 1");
    await named(page, "button", "Child 1").focus();
    for (const key of ["ArrowRight", "f", "ArrowDown", "f"]) {
        await page.keyboard.press(key);
    }
    studio.shell("frostfern breed fern -o first.yaml");
    assert.deepEqual(await saveChild(page, studio, "fern-1-6"), mapsOf(studio, "first.yaml#6"));

    await named(page, "button", "Breed from 2 favorites").press("Enter");
    await expectStatus(page, "Generation 2, brood 2 of 2");
    studio.shell("frostfern breed first.yaml#2 first.yaml#6 --seed 1 -o second.yaml");
    assert.deepEqual(await saveChild(page, studio, "fern-2-6"), mapsOf(studio, "second.yaml#6"));

    await click(page, "Earlier brood");
    await expectStatus(page, "Generation 1, brood 1 of 2");
    const marked = page.getByRole("button", { name: /^Favorite/, pressed: true });
    assert.deepEqual(await marked.evaluateAll((all) => all.map((one) => one.ariaLabel)), [
        "Favorite 2",
        "Favorite 6",
    ]);

    await named(page, "slider", "Amount").press("End");
    await expectStatus(page, "Generation 1, brood 3 of 3");
    studio.shell("frostfern breed fern --amount 1 -o wild.yaml");
    assert.deepEqual(await saveChild(page, studio, "fern-1-6-2"), mapsOf(studio, "wild.yaml#6"));
});

studioTest("a cross goes to a card, a morph and the editor", { context }, async (page, studio) => {
    await click(page, "Mutants of fern");
    await click(page, "Cross it with…");
    await named(page, "dialog", "Pick a parent").getByRole("button", { name: "Maple" }).click();
    await named(page, "heading", "fern-maple-1-1").waitFor();
    await click(page, "Put it on a card");
    await click(page, "As falling flakes");
    await named(page, "textbox", "Greeting").waitFor();
    await choose(page, "Editor");
    await expectText(page, /system: "uploads\/fern-maple-1-1.yaml"/);
    assert.ok(mapsOf(studio, "uploads/fern-maple-1-1.yaml").length > 1);

    await returnToBrood(page);
    await click(page, "Child 2");
    await click(page, "Morph it");
    await named(page, "dialog", "Pick what it becomes")
        .getByRole("button", { name: "Sierpinski", exact: true })
        .click();
    await named(page, "button", "Replace fern-maple-1-2.yaml").waitFor();

    await returnToBrood(page);
    await click(page, "Edit it");
    await expectText(page, /^ {8}- \{a: .*color: /m);
    assert.equal(await page.getByRole("dialog").count(), 0);
});

studioTest(
    "parents that cannot be crossed are explained",
    { context, files: { "cube.ifs": SOLID } },
    async (page, studio) => {
        await click(page, "Mutants of ammonite");
        await click(page, "Cross it with…");
        const chooser = page.waitForEvent("filechooser");
        await click(page, "Open a file…");
        await (await chooser).setFiles(studio.path("cube.ifs"));
        await expectStatus(page, "cannot be crossed with a flame");
        await click(page, "Remove cube.ifs");
        await expectStatus(page, "Generation 1");
    },
);
