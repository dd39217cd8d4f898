// The exact text after edits in the inspector, on the stage, on the timeline and in the text itself.
import assert from "node:assert/strict";
import {
    centerOf,
    click,
    dragBetween,
    eventually,
    expectNear,
    expectText,
    named,
    preview,
    sceneTest,
    settle,
    textBox,
} from "./support.js";

const SCENE = `# A comment, which stays.
size: 640x360
fps: 10
duration: 4s
vars: {words: Hello, spot: [-1, 0.5]}
layers:
  # The box.
  - &box
    type: shape
    name: box
    size: [0.8,   0.4]    # wide
    position: [1/4, -1/2]
    fill: 'red'
  - {<<: *box, name: twin, position: "\${spot}", size: 0.3}
  - type: text
    text: \${words}
    position: {landscape: [1, 0.6], portrait: [0, 1]}
    opacity: {0s: 1, 50%: 0.5, 4s: 1/2, ease: smooth}   # fades
`;

const changed = (...pairs) =>
    pairs.reduce((text, [from, to]) => (assert.ok(text.includes(from)), text.replace(from, () => to)), SCENE);
const field = (page, name) => named(page, "textbox", name);

/** From the stage to the window. */
async function stageToScreen(page) {
    const { x, y, width, height } = await named(page, "img", "Preview").boundingBox();
    return (right, up) => [x + width / 2 + (right * height) / 2, y + height / 2 - (up * height) / 2];
}

async function numbersAfter(page, pattern) {
    return (await textBox(page).inputValue()).match(pattern).slice(1).map(Number);
}

sceneTest(
    "the inspector changes only a value's own characters, and all of it can be undone",
    SCENE,
    async (page) => {
        const texts = [SCENE];
        const expectStep = (from, to) => (
            texts.push(texts.at(-1).replace(from, () => to)),
            expectText(page, texts.at(-1))
        );
        await click(page, "Shape box");
        await field(page, "Size y").fill("0.75");
        await expectStep("0.4]", "0.75]");
        await field(page, "Rotation").fill("90/4");
        await field(page, "Rotation").press("Enter");
        await expectStep("'red'\n", "'red'\n    rotation: 90/4\n");
        await click(page, "Shape twin");
        await field(page, "Fill").fill("#00ff00");
        await expectStep("size: 0.3}", 'size: 0.3, fill: "#00ff00"}');
        await field(page, "Position x").fill("-1.5");
        await expectStep("[-1, 0.5]", "[-1.5, 0.5]");
        await click(page, "Text Hello");
        await field(page, "Text").fill("a: ${b}");
        await expectStep("Hello", '"a: ${b}"');
        await field(page, "Position y").press("ArrowUp");
        await expectStep("[1, 0.6]", "[1, 0.61]");
        await click(page, "Reset Opacity");
        await expectStep(/ {4}opacity.*\n/, "");

        for (const text of texts.slice(0, -1).reverse()) {
            await page.keyboard.press("Control+z");
            await expectText(page, text);
        }
        assert.ok(await named(page, "button", "Undo").isDisabled());
        for (const text of texts.slice(1)) {
            await click(page, "Redo");
            await expectText(page, text);
        }
    },
);

sceneTest("layers are dragged, turned and scaled on the stage", SCENE, async (page) => {
    const at = await stageToScreen(page);
    await dragBetween(page, at(0.25, -0.5), at(0.75, -0.5));
    await expectText(page, /position: \[0\.7\d*, -1\/2\]/);
    await settle(page);
    expectNear(await numbersAfter(page, /position: \[([\d.]+), -1\/2/), 0.75, 0.01);
    const { width, bytes } = await preview(page);
    const pixel = (x, y) => [...bytes.subarray(4 * ((180 - 180 * y) * width + 320 + 180 * x)).subarray(0, 3)];
    assert.deepEqual(pixel(1, -0.5), [255, 0, 0]);
    assert.notDeepEqual(pixel(0, -0.5), [255, 0, 0]);
    await click(page, "Undo");
    await expectText(page, SCENE);
    await settle(page);

    await dragBetween(page, await centerOf(named(page, "button", "Turn the layer")), at(-0.5, -0.5));
    await expectText(page, changed(["'red'\n", "'red'\n    rotation: 90\n"]));
    await click(page, "Undo");
    await expectText(page, SCENE);
    await settle(page);

    const [corner, center] = [
        await centerOf(named(page, "button", "Scale the layer by its top right")),
        at(0.25, -0.5),
    ];
    expectNear(corner, at(0.65, -0.3), 4);
    await dragBetween(
        page,
        corner,
        corner.map((part, axis) => 2 * part - center[axis]),
    );
    await eventually(async () => expectNear(await numbersAfter(page, /scale: ([\d.]+)/), 2, 0.02));
    await click(page, "Undo");
    await expectText(page, SCENE);
    await settle(page);

    await dragBetween(page, at(-1, 0.5), at(0, 0), async () => {
        await expectText(page, changed(["[-1, 0.5]", "[0, 0]"]));
        await page.keyboard.press("Escape");
    });
    await expectText(page, SCENE);
    assert.ok(await named(page, "button", "Undo").isDisabled());
});

sceneTest("keys are added, dragged, eased and removed", SCENE, async (page) => {
    await click(page, "Text Hello");
    const key = (seconds) => named(page, "button", `Opacity key at ${seconds}s`);
    const [start, middle, end] = [await centerOf(key(0)), await centerOf(key(2)), await centerOf(key(4))];
    await dragBetween(page, middle, [(middle[0] + end[0]) / 2, middle[1]]);
    await expectText(page, changed(["50%", "75%"]));
    await key(3).press("ArrowLeft");
    await expectText(page, changed(["50%", "72.5%"]));
    await named(page, "combobox", "Ease to it").selectOption("spring");
    await expectText(page, changed(["50%: 0.5", "72.5%: {value: 0.5, ease: spring}"]));
    await key(2.9).press("Delete");
    await expectText(page, changed([" 50%: 0.5,", ""]));

    // Smoothstep at a quarter is 5/32.
    await page.mouse.dblclick((start[0] + middle[0]) / 2, start[1]);
    await expectText(page, changed(["50%: 0.5", "1s: 0.922"]));
    await click(page, "Key Rotation");
    await named(page, "slider", "Time").fill("3");
    await field(page, "Rotation").fill("45");
    await expectText(page, `${changed(["50%: 0.5", "1s: 0.922"])}    rotation: {1s: 0, 3s: 45}\n`);
    await named(page, "slider", "Time").fill("2");
    await eventually(async () => assert.equal(await field(page, "Rotation").inputValue(), "22.5"));
});

const LESSON = `size: 320x180
fps: 10
layers:
  - type: sequence
    sections:
      - {duration: 2s, caption: One}
      - duration: 2s
        layers:
          - {type: koch, depth: {0s: 0, 50%: 2}}
`;

sceneTest("times in a section count from its start", LESSON, async (page) => {
    await click(page, "Layers in Section 2");
    await click(page, "Koch");
    await named(page, "button", "Depth key at 3s").press("Shift+ArrowRight");
    await expectText(page, LESSON.replace("50%", "100%"));
    const lane = await page.locator(".timeline-row .lane").first().boundingBox();
    const edge = await centerOf(page.locator(".edge.duration").first());
    await dragBetween(page, edge, [edge[0] - lane.width / 4, edge[1]]);
    await expectText(page, LESSON.replace("50%", "100%").replace("2s, caption", "1s, caption"));
});

sceneTest("layers are added, ordered, copied and removed", SCENE, async (page) => {
    await click(page, "Shape twin");
    await click(page, "Add a layer");
    await click(page, /^Fractal The/);
    const [twin, fern] = [SCENE.match(/ {2}- \{<<.*\n/)[0], "  - {type: ifs, system: fern}\n"];
    await expectText(page, changed([twin, twin + fern]));
    await named(page, "heading", "Fractal").waitFor();
    await click(page, "Move it earlier, and so behind");
    await expectText(page, changed([twin, fern + twin]));
    await click(page, "Duplicate it");
    await expectText(page, changed([twin, fern + fern + twin]));
    await click(page, "Remove it");
    await expectText(page, changed([twin, fern + twin]));
});

sceneTest(
    "typed text reaches the inspector, and a mistake is shown at its line over the last good picture",
    SCENE,
    async (page) => {
        await click(page, "Shape box");
        await textBox(page).fill(changed(["'red'", "blue"]));
        await eventually(async () => assert.equal(await field(page, "Fill").inputValue(), "blue"));
        const good = await preview(page);
        await textBox(page).fill(changed(["fill: 'red'", "fil: red"]));
        await named(page, "list", "Messages")
            .getByRole("button", { name: /^Line 13 unknown key "fil"/ })
            .click();
        assert.equal(
            await textBox(page).evaluate((area) => area.value.slice(area.selectionStart).split("\n")[0]),
            "    fil: red",
        );
        assert.equal(await page.locator("[data-mark=error]").textContent(), "    fil: red");
        assert.deepEqual(await preview(page), good);

        await textBox(page).fill(changed(["[1/4, -1/2]", "[1/4, -1/2"]));
        await page
            .getByRole("alert")
            .getByText(/^Line 13/)
            .waitFor();
        await field(page, "Rotation").fill("5");
        await page.getByText("The scene's text has a mistake").waitFor();
        await expectText(page, changed(["[1/4, -1/2]", "[1/4, -1/2"]));
    },
);

sceneTest("a file's line ends survive typing", SCENE.replaceAll("\n", "\r\n"), async (page, studio) => {
    await textBox(page).press("Control+End");
    await textBox(page).pressSequentially("    size: 0.3\nalign: left");
    await field(page, "Words").fill("Bye");
    await page.keyboard.press("Control+s");
    const expected = `${changed(["Hello", "Bye"])}    size: 0.3\n    align: left`;
    await eventually(() => assert.equal(studio.read("scene.yaml"), expected.replaceAll("\n", "\r\n")));
});

sceneTest("what is being typed is saved, or taken back by Escape", SCENE, async (page, studio) => {
    await click(page, "Text Hello");
    await field(page, "Size").fill("1/");
    await page.keyboard.press("Escape");
    assert.equal(await field(page, "Size").inputValue(), "");
    await named(page, "combobox", "Font").fill("Lato");
    await page.keyboard.press("Control+s");
    await eventually(() => assert.equal(studio.read("scene.yaml"), `${SCENE}    font: Lato\n`));
});

sceneTest("resetting a glow's last key removes the glow, and keeps the focus", SCENE, async (page) => {
    await click(page, "Text Hello");
    await page.locator("summary", { hasText: "Glow" }).click();
    await field(page, "Strength").fill("2");
    await expectText(page, `${SCENE}    glow:\n      strength: 2\n`);
    await click(page, "Reset Strength");
    await expectText(page, SCENE);
    await field(page, "Strength").and(page.locator(":focus")).waitFor();
});

sceneTest(
    "typing a longer duration leaves the time where it was",
    SCENE.replace("4s: 1/2, ", ""),
    async (page) => {
        await named(page, "slider", "Time").fill("3");
        await field(page, "Duration").fill("1");
        await page.getByText("0:01.00").waitFor();
        await field(page, "Duration").fill("12");
        await page.getByText("0:03.00").waitFor();
    },
);

sceneTest("the inspector follows a new selection before anything can be typed", SCENE, async (page) => {
    await click(page, "Shape box");
    await settle(page);
    const shown = await field(page, "Position x").evaluate(
        async (_, twin) => {
            twin.click();
            await Promise.resolve();
            return [...document.querySelectorAll(".inspector input")].map((input) => input.value);
        },
        await named(page, "button", "Shape twin").elementHandle(),
    );
    assert.ok(shown.includes("twin"), `it shows ${shown}`);
});

sceneTest("an empty file can be begun", "", async (page) => {
    await click(page, "Add a layer");
    await click(page, /^Koch A/);
    await expectText(page, "duration: 6s\nlayers:\n  - {type: koch}\n");
});

const FORMULAS = "duration: 2s\nlayers:\n  - type: formula\n    tex:\n      0s: a/b\n      2s: c\n";

sceneTest(
    "the inspector writes a formula's backslashes into the key at that time",
    FORMULAS,
    async (page) => {
        await click(page, "Formula a/b");
        await field(page, "Tex").fill("\\frac{a}{b}");
        await expectText(page, FORMULAS.replace("a/b", '"\\\\frac{a}{b}"'));
    },
);
