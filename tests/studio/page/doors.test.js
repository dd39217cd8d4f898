// Each door, from the gallery through to a decoded export.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import {
    choose,
    click,
    decodeFrame,
    dropFile,
    eventually,
    expectNear,
    expectText,
    exportAs,
    meanDifference,
    named,
    preview,
    probe,
    sceneTest,
    settle,
    studioTest,
} from "./support.js";

const still = { reducedMotion: "reduce" };
const MEDIA =
    "ffmpeg -v error -f lavfi -i color=0xff0000:s=400x300 -frames:v 1 red.jpg -f lavfi -i sine=440:d=2 -map 1 tune.mp3";
const GREETING = 'It\'s "${late}": <b>#1</b>\nmañana';

async function pauseAtStart(page) {
    await click(page, "Pause");
    await named(page, "slider", "Time").press("Home");
}

/** The command that the page showed must make the very same file. */
function expectSameFromCommand(studio, command, file) {
    studio.shell(`mv '${file}' from-page && ${command} && cmp from-page '${file}'`);
}

studioTest(
    "a card takes words, a photo, music and a shape",
    { shell: MEDIA, context: still },
    async (page, studio) => {
        await click(page, "Tree");
        await pauseAtStart(page);
        await named(page, "textbox", "Greeting").fill(GREETING);
        await named(page, "textbox", "From").fill("null");
        await dropFile(page, studio, "red.jpg", "image/jpeg");
        const chooser = page.waitForEvent("filechooser");
        await click(page, "Music");
        await (await chooser).setFiles(studio.path("tune.mp3"));
        await named(page, "button", "Remove Photo").waitFor();
        await named(page, "button", "Remove Music").waitFor();
        await choose(page, "Square");
        await choose(page, "Snowfall");
        await settle(page);
        const command = await exportAs(page, "MP4", { Size: "360x360", Name: "mine" });

        const [video, audio] = probe(studio, "mine.mp4");
        assert.deepEqual(
            [video.width, video.height, video.nb_read_frames, audio.codec_name],
            [360, 360, "150", "aac"],
        );
        // The square snowfall card has its photo's center at [0, 0.44].
        const photo = 4 * (Math.round(180 * (1 - 0.44)) * 360 + 180);
        expectNear([...decodeFrame(studio, "mine.mp4", 0).subarray(photo, photo + 3)], [255, 0, 0], 12);
        const sound = studio.shell("ffmpeg -v error -i mine.mp4 -ss 0.5 -t 1 -ac 1 -f s8 -");
        const crossings = new Int8Array(sound).filter(
            (sample, index, all) => sample >= 0 && all[index - 1] < 0,
        ).length;
        expectNear(crossings, 440, 2);
        const words = `--set greeting="$(printf %s '${Buffer.from(GREETING).toString("base64")}' | base64 -d)" --set signed=null`;
        studio.shell(
            `frostfern render card-snowfall ${words} --set photo=red.jpg --set music=tune.mp3 --size 360x360 -o own.mp4 && cmp own.mp4 mine.mp4`,
        );

        const download = page.waitForEvent("download");
        await named(page, "link", "Download").click();
        assert.deepEqual(readFileSync(await (await download).path()), readFileSync(studio.path("mine.mp4")));
        await eventually(async () =>
            assert.ok(await page.locator("video").evaluate((element) => element.currentTime > 0)),
        );
        expectSameFromCommand(studio, command, "mine.mp4");
    },
);

studioTest(
    "a card takes a message, a color, a background and a font",
    { context: still },
    async (page, studio) => {
        await click(page, "Hearts");
        await pauseAtStart(page);
        await named(page, "textbox", "Message").fill("See you in June");
        await click(page, "Color: teal");
        await click(page, "Background: ivory");
        const font = named(page, "combobox", "Font");
        const offered = await font.evaluate((input) => [...input.list.options].map(({ value }) => value));
        assert.ok(offered.includes("Lato") && offered.includes("Dancing Script"));
        await font.fill("Lato");
        await choose(page, "Thanks");
        await settle(page);
        const command = await exportAs(page, "PNG", { Size: "640x360", Name: "mine" });

        studio.shell(
            "frostfern card 'Thank you' --style thanks --message 'See you in June' --color teal --background ivory" +
                " --font Lato --size 640x360 --at 0 -o own.png && cmp own.png mine.png",
        );
        expectSameFromCommand(studio, command, "mine.png");
    },
);

const TWO_SYSTEMS =
    "halves {\n 0.5 0 0 0.5 0 0 0.5\n 0.5 0 0 0.5 0.5 0.5 0.5\n}\ngasket {\n 0.5 0 0 0.5 0 0 0.3\n 0.5 0 0 0.5 0.5 0 0.3\n 0.5 0 0 0.5 0 0.5 0.4\n}\n";

studioTest(
    "a morph takes systems, their order and a pace",
    { files: { "two.ifs": TWO_SYSTEMS }, context: still },
    async (page, studio) => {
        await click(page, "Fern to maple");
        await pauseAtStart(page);
        await click(page, "Add a system");
        await click(page, "Dragon");
        await click(page, "Add a system");
        const chooser = page.waitForEvent("filechooser");
        await click(page, "Open a file…");
        await (await chooser).setFiles(studio.path("two.ifs"));
        await click(page, "gasket");
        await click(page, "Move gasket earlier");
        await click(page, "Remove Maple");
        await named(page, "slider", "Morph time").fill("0.5");
        await named(page, "slider", "Rest").fill("0.25");
        await named(page, "checkbox", "Return to the first").click();
        await settle(page);
        const command = await exportAs(page, "GIF", { Size: "640x360", Name: "chain" });

        assert.equal(
            command,
            "frostfern morph fern 'uploads/two.ifs#gasket' dragon --hold 0.25s --time 0.5s --size 640x360 -o chain.gif",
        );
        expectSameFromCommand(studio, command, "chain.gif");
        // Three rests and two morphs.
        expectNear(Number(probe(studio, "chain.gif")[0].duration), 1.75, 0.04);
        const dragon = studio.shell("frostfern morph dragon fern --size 640x360 --at 0 --format rgba -o -");
        const last = decodeFrame(studio, "chain.gif", probe(studio, "chain.gif")[0].nb_read_frames - 1);
        assert.ok(
            meanDifference(last, dragon) < 2 &&
                meanDifference(decodeFrame(studio, "chain.gif", 0), dragon) > 4,
        );
    },
);

studioTest(
    "a lesson takes a topic and a system, and shows what it exports",
    { context: still },
    async (page, studio) => {
        await click(page, "Chaos game");
        await pauseAtStart(page);
        await click(page, "System");
        assert.equal(await named(page, "button", "Silk").count(), 0, "a lesson cannot show a flame");
        await click(page, "Sierpinski");
        await named(page, "combobox", "Theme").selectOption("light");
        await choose(page, "Self similarity");
        await settle(page);
        await named(page, "slider", "Time").fill("9");
        const { width, height, bytes } = await preview(page);
        const render = "frostfern explain self-similarity --system sierpinski --theme light";
        assert.equal(
            meanDifference(
                bytes,
                studio.shell(`${render} --size ${width}x${height} --at 9 --format rgba -o -`),
            ),
            0,
        );

        await page.keyboard.press("i");
        await named(page, "slider", "Time").fill("10");
        await page.keyboard.press("o");
        await click(page, "Export");
        await named(page, "checkbox", "Only the looped range").check();
        await named(page, "combobox", "Size").selectOption("640x360");
        await click(page, "Make the MP4");
        await named(page, "link", "Download").waitFor();
        assert.equal(probe(studio, "lesson.mp4")[0].nb_read_frames, "31");
        const first = studio.shell(`${render} --size 640x360 --at 9 --format rgba -o -`);
        expectNear(meanDifference(decodeFrame(studio, "lesson.mp4", 0), first), 0, 2);
    },
);

studioTest(
    "the lesson on L-systems keeps the theme, and has its own systems",
    { context: still },
    async (page, studio) => {
        await click(page, "Chaos game");
        await pauseAtStart(page);
        await click(page, "System");
        await click(page, "Sierpinski");
        await named(page, "combobox", "Theme").selectOption("light");
        await choose(page, "L-system");
        await eventually(async () =>
            assert.equal(await named(page, "combobox", "L-system").inputValue(), "bush"),
        );
        await named(page, "combobox", "L-system").selectOption("hilbert");
        await settle(page);
        await named(page, "slider", "Time").fill("40");
        const { width, height, bytes } = await preview(page);
        const render = `frostfern explain lsystem --system hilbert --theme light --size ${width}x${height}`;
        assert.equal(meanDifference(bytes, studio.shell(`${render} --at 40 --format rgba -o -`)), 0);
    },
);

studioTest(
    "the corners lesson asks for its polygon and its jump",
    { context: still },
    async (page, studio) => {
        await click(page, "Corners");
        await pauseAtStart(page);
        await named(page, "combobox", "Corners").selectOption("5");
        await named(page, "textbox", "Jump").fill("2/3");
        await settle(page);
        await named(page, "slider", "Time").fill("11");
        const { width, height, bytes } = await preview(page);
        const render = `frostfern explain corners --set sides=5 --set ratio=2/3 --size ${width}x${height}`;
        assert.equal(meanDifference(bytes, studio.shell(`${render} --at 11 --format rgba -o -`)), 0);
    },
);

studioTest("the gallery's thumbnails move", {}, async (page) => {
    const image = named(page, "button", "Hearts").locator("img[src]");
    const first = await image.screenshot();
    await eventually(async () => assert.notDeepEqual(await image.screenshot(), first));
});

const OWN_FORM = `vars: {tint: red, count: 3, shown: true, hidden: 1}
form:
  tint: {label: Its color, kind: color}
  count: {min: 0, max: 10}
  shown: Show it
size: 64x36
layers: [{type: shape, size: 9, fill: "\${tint}", if: "\${shown}"}]
`;

sceneTest("a scene's own form needs no page code", OWN_FORM, async (page, studio) => {
    await choose(page, "Form");
    assert.equal(await named(page, "textbox", "Hidden").count(), 0);
    await named(page, "textbox", "Its color").fill("#0000ff");
    await named(page, "slider", "Count slider").fill("7");
    await eventually(async () =>
        assert.deepEqual([...(await preview(page)).bytes.subarray(0, 4)], [0, 0, 255, 255]),
    );
    await named(page, "checkbox", "Show it").click();
    await click(page, "Save");
    await eventually(() =>
        assert.equal(
            studio.read("scene.yaml"),
            OWN_FORM.replace("red, count: 3, shown: true", '"#0000ff", count: 7, shown: false'),
        ),
    );
});

const SMALL = "size: 160x90\nfps: 10\nduration: 1s\nlayers: [{type: snowfall}]\n";

sceneTest("every format exports, as its command does", SMALL, async (page, studio) => {
    for (const format of ["WebM", "MOV", "WebP", "APNG", "PNG", "SVG", "PDF", "Y4M", "RGBA"]) {
        const file = `out.${format.toLowerCase()}`;
        const command = await exportAs(page, format, { Name: "out" });
        assert.equal(command, `frostfern render scene.yaml -o ${file}`);
        // These hold the time at which they were made, or arbitrary identifiers.
        const comparison =
            {
                SVG: `sed -E "s/(image|surface|source)-?[0-9]+//g" ${file}`,
                PDF: `pdftoppm ${file}`,
                WebM: `ffmpeg -v error -i ${file} -f rawvideo -`,
            }[format] ?? `cat ${file}`;
        assert.deepEqual(studio.shell(comparison), studio.shell(`${command} && ${comparison}`), format);
        await click(page, "Done");
    }
});

sceneTest(
    "an export keeps to a size limit, and replaces no file unasked",
    SMALL.replace("1s", "4s"),
    async (page, studio) => {
        await exportAs(page, "GIF");
        await click(page, "Done");
        const { size } = statSync(studio.path("scene.gif"));
        await exportAs(page, "GIF", { "Size limit": `${size >> 1}B` });
        await click(page, "Done");
        assert.ok(statSync(studio.path("scene-2.gif")).size <= size >> 1);
        assert.equal(statSync(studio.path("scene.gif")).size, size);

        studio.write("dear.mp4", "precious");
        await click(page, "Export");
        await page.getByRole("dialog").getByLabel("Name").fill("dear");
        await click(page, "Make the MP4");
        await named(page, "dialog", "Replace dear.mp4?").getByRole("button", { name: "Cancel" }).click();
        await click(page, "Make the MP4");
        await named(page, "button", "Replace").waitFor();
        assert.equal(studio.read("dear.mp4"), "precious");
        await click(page, "Replace");
        await named(page, "link", "Download").waitFor();
        assert.equal(probe(studio, "dear.mp4")[0].nb_read_frames, "40");
    },
);

sceneTest(
    "an export shows progress, and can be canceled",
    "duration: 60min\nsize: 360p\nlayers: [{type: snowfall}]\n",
    async (page, studio) => {
        await click(page, "Export");
        await click(page, "Make the MP4");
        await eventually(async () =>
            assert.ok(
                await named(page, "progressbar", "Export progress").evaluate(
                    (bar) => bar.value > 0 && bar.max === 108000,
                ),
            ),
        );
        await click(page, "Close");
        await click(page, /^Exporting \d+%$/);
        await click(page, "Cancel");
        await page.getByText("Canceled. Nothing was written.").waitFor();
        assert.deepEqual(readdirSync(studio.folder), ["scene.yaml"]);
    },
);

studioTest(
    "a morph's path is picked from pictures, and stays with its pair",
    { context: still },
    async (page, studio) => {
        await click(page, "Fern to maple");
        await pauseAtStart(page);
        await named(page, "slider", "Time").fill("6.5");
        const best = await preview(page);
        await click(page, "Path 1 to Fern…");
        const pictures = await Promise.all(
            [1, 3].map((path) => named(page, "button", `Path ${path}`).locator("img[src]").screenshot()),
        );
        assert.notDeepEqual(...pictures);
        await click(page, "Path 3");
        await named(page, "button", "Path 3 to Fern…").waitFor();
        assert.notDeepEqual(await preview(page), best);
        await click(page, "Move Maple earlier");
        await named(page, "slider", "Rest").fill("2");
        await click(page, "Save");
        await click(page, "Save it");
        await eventually(() =>
            assert.match(studio.read("morph.yaml"), /5s: "fern"\n.*variant: \{5s: 3\}\n/s),
        );
    },
);

const DROPPED = {
    "bad.jpg": "no picture",
    "curve.l": "curve {\n Angle 4\n Axiom F\n F=F+F-F\n}\n",
    "two.map": "255 0 0\n0 0 255\n",
};

sceneTest(
    "a dropped file goes where it belongs, and a damaged one nowhere",
    "size: 64x36\nlayers:\n  - {type: ifs, system: fern}\n",
    async (page, studio) => {
        await dropFile(page, studio, "bad.jpg", "image/jpeg");
        await page.getByRole("status").getByText("bad.jpg").waitFor();
        await dropFile(page, studio, "two.map", "");
        await expectText(page, /two\.map/);
        await dropFile(page, studio, "curve.l", "");
        await expectText(
            page,
            'size: 64x36\nlayers:\n  - {type: ifs, system: fern, palette: "uploads/two.map"}\n  - {type: lsystem, system: "uploads/curve.l"}\n',
        );
    },
    { files: DROPPED },
);

studioTest(
    "another style says that it drops what the editor changed",
    { source: "card-tree" },
    async (page) => {
        await choose(page, "Editor");
        await named(page, "textbox", "Seed").fill("7");
        await expectText(page, /seed: 7/);
        await choose(page, "Form");
        await choose(page, "Hearts");
        await click(page, "Go back");
        await choose(page, "Editor");
        await expectText(page, /Christmas tree.*seed: 7/s);
    },
);
