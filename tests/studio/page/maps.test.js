// Maps as frames, and the chaos game by hand. The gasket's maps and dimension are known exactly.
import assert from "node:assert/strict";
import {
    centerOf,
    choose,
    click,
    dragBetween,
    eventually,
    expectNear,
    expectText,
    named,
    preview,
    sceneTest,
    settle,
    studioTest,
    textBox,
} from "./support.js";

const GASKET = `size: 640x360
duration: 2s
layers:
  - type: ifs
    system:
      maps:
        - [1/2, 0, 0, 1/2, 0, 0]        # a row
        - {a: 1/2, d: 1/2, e: 1/2}      # letters
        - {scale: 1/2, translation: [0, 1/2]}
`;

async function openMaps(page, tool = "Maps") {
    await choose(page, tool);
    await named(page, "button", /^(Step with map|Map) 1 /).waitFor();
    await settle(page);
}

/** From the gasket's unit square to the window, by the dashed frame around the whole. */
async function unitSquare(page) {
    const { x, y, width, height } = await page.locator(".whole").evaluate((whole) => {
        const [box, origin] = [whole.getBBox(), whole.ownerSVGElement.getBoundingClientRect()];
        return { x: origin.x + box.x, y: origin.y + box.y, width: box.width, height: box.height };
    });
    return (right, up) => [x + right * width, y + (1 - up) * height];
}

const expectDimension = (page, dimension) =>
    eventually(async () =>
        assert.equal(await named(page, "status", "Dimension").textContent(), dimension.toFixed(3)),
    );

async function undoAll(page, text = GASKET) {
    await click(page, "Undo");
    await expectText(page, text);
    await settle(page);
}

async function isLit(page, point) {
    const [box, { width, bytes }] = [await named(page, "img", "Preview").boundingBox(), await preview(page)];
    const [x, y] = [point[0] - box.x, point[1] - box.y].map((part) => Math.round((part * width) / box.width));
    const near = [-3, -2, -1, 0, 1, 2, 3].flatMap((dy) => [
        ...bytes.subarray(4 * ((y + dy) * width + x - 3), 4 * ((y + dy) * width + x + 4)),
    ]);
    return near.some((byte, index) => index % 4 === 1 && byte > 80);
}

sceneTest("a map is moved, with snapping, and the attractor follows", GASKET, async (page) => {
    await openMaps(page);
    const at = await unitSquare(page);
    await expectDimension(page, Math.log2(3));
    assert.deepEqual([await isLit(page, at(0, 1)), await isLit(page, at(1, 1))], [true, false]);
    await dragBetween(page, at(0.25, 0.75), at(0.755, 0.745));
    await expectText(page, GASKET.replace("[0, 1/2]", "[0.5, 1/2]"));
    assert.deepEqual([await isLit(page, at(0, 1)), await isLit(page, at(1, 1))], [false, true]);
    await undoAll(page);

    await named(page, "checkbox", "Snap").uncheck();
    await dragBetween(page, at(0.25, 0.25), at(0.35, 0.26));
    await eventually(async () =>
        expectNear(
            (await textBox(page).inputValue())
                .match(/\[1\/2, 0, 0, 1\/2, (.*), (.*)\] +# a row/)
                .slice(1)
                .map(Number),
            [0.1, 0.01],
            0.003,
        ),
    );
});

sceneTest(
    "a map is scaled, turned, sheared and mirrored in the form in which it is written",
    GASKET,
    async (page) => {
        await openMaps(page);
        const at = await unitSquare(page);
        const grip = (name) => centerOf(named(page, "button", name));
        await dragBetween(page, await grip("Scale the map by its top right"), at(0.253, 0.253));
        await expectText(page, GASKET.replace("[1/2, 0, 0, 1/2,", "[0.25, 0, 0, 0.25,"));
        // With x = 2^-d, 2x + x^2 = 1.
        await expectDimension(page, -Math.log2(Math.SQRT2 - 1));
        await undoAll(page);

        await dragBetween(page, await grip("Stretch or shear the map by its top"), at(0.5, 0.5));
        await expectText(page, GASKET.replace("[1/2, 0, 0,", "[1/2, 0.25, 0,"));
        await undoAll(page);

        await click(page, /^Map 2 /);
        await click(page, "Mirror left to right");
        await expectText(page, GASKET.replace("a: 1/2, d: 1/2, e: 1/2", "a: -0.5, d: 1/2, e: 1"));
        await undoAll(page);

        await click(page, /^Map 3 /);
        await dragBetween(page, await grip("Turn the map"), at(-0.2, 0.755));
        await expectText(page, GASKET.replace("[0, 1/2]}", "[0.5, 1/2], rotation: 90}"));
        await eventually(async () => assert.equal(await named(page, "textbox", "b").inputValue(), "-0.5"));
    },
);

sceneTest("maps are weighed, added and removed", GASKET, async (page) => {
    await openMaps(page);
    await named(page, "slider", "Chance").fill("50");
    await expectText(
        page,
        GASKET.replace("0, 0] ", "0, 0, 0.6667] ")
            .replace("e: 1/2}", "e: 1/2, p: 0.3333}")
            .replace("1/2]}", "1/2], p: 0.3333}"),
    );
    await undoAll(page);
    await click(page, "Add a map");
    await expectText(page, `${GASKET}        - {a: 0.3, b: 0, c: 0, d: 0.3, e: 0.7, f: 0.7}\n`);
    await named(page, "heading", "Map 4").waitFor();
    await undoAll(page);
    await click(page, /^Map 2 /);
    await click(page, "Remove the map");
    await expectText(page, GASKET.replace(/.*# letters\n/, ""));
    await expectDimension(page, 1);
});

sceneTest("a map that diverges says so, and the picture stays", GASKET, async (page) => {
    await openMaps(page);
    const before = await preview(page);
    await named(page, "textbox", "a").fill("9");
    await page.getByText("It stretches by 9. The system diverges").waitFor();
    await page
        .getByRole("alert")
        .getByText(/diverges.*map 1 stretches/)
        .waitFor();
    assert.deepEqual(await preview(page), before);
    await named(page, "textbox", "a").fill("0.4");
    await expectText(page, GASKET.replace("[1/2,", "[0.4,"));
    await page
        .getByRole("alert")
        .getByText(/diverges/)
        .waitFor({ state: "hidden" });
});

studioTest("a preset is written out when one of its maps is dragged", { source: "fern" }, async (page) => {
    const before = await textBox(page).inputValue();
    await openMaps(page);
    await click(page, /^Map 3 /);
    const [x, y] = await centerOf(named(page, "button", "Move the map"));
    const picture = await preview(page);
    await dragBetween(page, [x, y], [x, y - 40]);
    await expectText(
        page,
        /a: 0\.85, b: 0\.04, c: -0\.04, d: 0\.85, f: 1\.6,.*a: 0\.2, b: -0\.26, c: 0\.23, d: 0\.22, f: 2\.\d+,/s,
    );
    assert.notDeepEqual(await preview(page), picture);
    expectNear(await centerOf(named(page, "button", "Move the map")), [x, y - 40], 7);
    await undoAll(page, before);
});

const SPUN = `size: 640x360
duration: 4s
layers:
  - type: ifs
    system:
      0s: &spun {from: {maps: [[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 1, 1]]}, spin: 90}
      1s: *spun
      4s: fern
`;

sceneTest(
    "maps are edited under a spin, in all keys of a rest, and not during a morph",
    SPUN,
    async (page) => {
        await openMaps(page);
        // A quarter turn of [[p, q], [r, s]] has -s for b.
        await named(page, "textbox", "b").fill("-0.4");
        await expectText(page, SPUN.replace("0.5, 0, 0, 0.5, 0, 0", "0.5, 0, 0, 0.4, 0, 0"));
        await named(page, "slider", "Time").fill("3");
        await click(page, "Go to the nearest system");
        await eventually(async () => assert.equal(await named(page, "textbox", "d").inputValue(), "0.16"));
    },
);

sceneTest("the chaos game is played by hand, and then runs", GASKET, async (page) => {
    await openMaps(page);
    const at = await unitSquare(page);
    await openMaps(page, "Chaos game");
    await page.mouse.click(...at(0.8, 0.8));
    const start = () =>
        Promise.all(
            ["Start x", "Start y"].map(async (name) =>
                Number(await named(page, "textbox", name).inputValue()),
            ),
        );
    await eventually(async () => expectNear(await start(), [0.8, 0.8], 0.005));
    await named(page, "textbox", "Start x").fill("1");
    await named(page, "textbox", "Start y").fill("1");
    await click(page, /^Step with map 1 /);
    await click(page, /^Step with map 2 /);
    await page.getByText("Step 2: map 2 sent it to (0.75, 0.25).").waitFor();
    await click(page, "Run");
    await page.getByText(/^\d+,\d{3} steps$/).waitFor();
    await click(page, "Stop");
    const inkAround = (point) =>
        named(page, "img", "Points of the chaos game").evaluate((canvas, [x, y]) => {
            const box = canvas.getBoundingClientRect();
            return canvas
                .getContext("2d")
                .getImageData(x - box.x - 15, y - box.y - 15, 30, 30)
                .data.some(Boolean);
        }, point);
    assert.deepEqual(
        [await inkAround(at(0.5, 0)), await inkAround(at(0, 0.5)), await inkAround(at(0.33, 0.33))],
        [true, true, false],
    );
    await expectText(page, GASKET);
});
