// The studio in real Chromium: from input to picture, the rate of play, and memory. scripts/benchmark starts it.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { launchBrowser, settle, Studio } from "../tests/studio/page/studio.js";

const [WIDTH, HEIGHT] = [960, 540];
const INPUT_MS = 1000 / 60;
const EDITS = 10000;
/** A card that draws a flame in every frame. */
const FLAME_CARD = fileURLToPath(new URL("../tests/released/1/scenes/card-wreath.yaml", import.meta.url));

/**
 * Runs in the page. An input is answered by the first picture that shows it or a later one, once the browser has
 * drawn the frame that holds that picture.
 */
function instrument() {
    const probe = (window.probe = { inputs: [], waits: [], pictures: [] });
    let [taken, drawing, answered] = [0, {}, 0];
    const inputsByText = new Map();
    const note = (event) => probe.inputs.push(event.timeStamp);
    const take = () => (taken = probe.inputs.length);
    addEventListener("keydown", note, true);
    addEventListener("pointerrawupdate", (event) => event.buttons && note(event) && take(), true);
    addEventListener("input", take, true);
    const { fetch } = window;
    window.fetch = async (address, request) => {
        const [name, seen] = [address.pathname.split("/").at(-1), taken];
        if (name === "frame") {
            const { text, time } = JSON.parse(request.body);
            drawing = { time, inputs: inputsByText.get(text) ?? seen };
        }
        const response = await fetch(address, request);
        if (name === "edit") {
            const answer = await response.json();
            inputsByText.set(answer.text, seen);
            response.json = async () => answer;
        }
        return response;
    };
    const { putImageData } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.putImageData = function (image, ...place) {
        const { time, inputs } = drawing;
        putImageData.call(this, image, ...place);
        const shown = () => {
            const now = performance.now();
            probe.pictures.push({ time, now, width: image.width, height: image.height });
            for (; answered < inputs; answered++) {
                probe.waits.push(now - probe.inputs[answered]);
            }
        };
        requestAnimationFrame(() => scheduler.postTask(shown, { priority: "user-blocking" }));
    };
}

/** Sizes the window so that the picture is WIDTH by HEIGHT. */
async function fitWindow(page, margin) {
    for (let tries = 0; tries < 12; tries++) {
        const stage = await page.locator(".stage").boundingBox();
        const { width, height } = page.viewportSize();
        const [more, taller] = [WIDTH + margin - stage.width, HEIGHT + margin - stage.height].map(Math.round);
        await page.setViewportSize({ width: width + more, height: height + taller });
    }
    await settle(page);
}

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

async function measure(page, act) {
    await page.evaluate(instrument);
    await act();
    await settle(page);
    return page.evaluate(() => window.probe);
}

/** A pointer that reports 60 times a second, whether or not the page keeps up. */
async function dragAlong(page, pointAt, seconds) {
    await page.mouse.move(...pointAt(0));
    await page.mouse.down();
    const began = performance.now();
    const moves = [];
    // Playwright's own moves also run scripts in the page, to look for drag and drop.
    const session = await page.context().newCDPSession(page);
    const move = ([x, y]) =>
        session.send("Input.dispatchMouseEvent", { type: "mouseMoved", x, y, button: "left", buttons: 1 });
    for (let step = 1; step * INPUT_MS < 1000 * seconds; step++) {
        await sleep(began + step * INPUT_MS - performance.now());
        moves.push(move(pointAt((step * INPUT_MS) / (1000 * seconds))));
    }
    await Promise.all(moves);
    await page.mouse.move(...pointAt(1));
    await page.mouse.up();
}

async function dragMap(page, number) {
    await page.getByRole("radio", { name: "Maps" }).click();
    await page.getByRole("checkbox", { name: "Snap" }).uncheck();
    await page.getByRole("button", { name: new RegExp(`^Map ${number} `) }).click();
    await fitWindow(page, 0);
    const { x, y, width, height } = await page.getByRole("button", { name: "Turn the map" }).boundingBox();
    const pointAt = (share) => [x + width / 2 + 30 * Math.sin(25 * share), y + height / 2 + 20 * share];
    return measure(page, () => dragAlong(page, pointAt, 4));
}

async function scrub(page) {
    await fitWindow(page, 32);
    const { x, y, width, height } = await page.getByRole("slider", { name: "Time" }).boundingBox();
    return measure(page, () =>
        dragAlong(page, (share) => [x + 8 + share * (width - 16), y + height / 2], 2.4),
    );
}

async function type(page) {
    await fitWindow(page, 32);
    await page.getByRole("textbox", { name: "Greeting" }).press("End");
    return measure(page, () => page.keyboard.type(" to you and to all of your family", { delay: 120 }));
}

async function play(page) {
    await fitWindow(page, 32);
    return measure(page, async () => {
        await page.getByRole("button", { name: "Play", exact: true }).click();
        await sleep(5500);
        await page.getByRole("button", { name: "Pause" }).click();
    });
}

/** Single steps of time, each after the picture has become sharp. */
async function stepSlowly(page) {
    await fitWindow(page, 32);
    await page.getByRole("slider", { name: "Time" }).focus();
    return measure(page, async () => {
        for (let step = 0; step < 6; step++) {
            await page.keyboard.press("PageUp");
            await settle(page);
        }
    });
}

function latencyRow(name, { waits, pictures }) {
    const { width, height } = pictures.toSorted((a, b) => a.width - b.width)[(pictures.length - 1) >> 1];
    return [name, quantile(waits, 0.5).toFixed(0), quantile(waits, 0.95).toFixed(0), `${width}x${height}`];
}

function playRow(name, fps, { pictures }) {
    const frames = new Set(pictures.map(({ time }) => Math.round(time * fps)));
    const [first, last] = [pictures[0], pictures.at(-1)];
    const pace = (1000 * (last.time - first.time)) / (last.now - first.now);
    return [name, `${frames.size} of ${Math.max(...frames) - Math.min(...frames) + 1}`, pace.toFixed(2)];
}

/** Each edit is another greeting, sent as the page sends it. */
async function memoryRows(page, studio) {
    const megabytes = () =>
        readFileSync(`/proc/${studio.server.pid}/status`, "utf8").match(/VmRSS:\s*(\d+)/)[1] / 1024;
    const session = await page.context().newCDPSession(page);
    const rows = [];
    await fitWindow(page, 32);
    for (const [from, to] of [
        [0, 1000],
        [1000, EDITS / 2],
        [EDITS / 2, EDITS],
    ]) {
        await page.getByRole("textbox", { name: "Greeting" }).evaluate(
            async (input, range) => {
                const { prototype } = CanvasRenderingContext2D;
                const { putImageData } = prototype;
                for (let edit = range[0]; edit < range[1]; edit++) {
                    await new Promise((resolve) => {
                        prototype.putImageData = function (...all) {
                            resolve(putImageData.apply(this, all));
                        };
                        input.value = `Greeting ${edit}`;
                        input.dispatchEvent(new Event("input"));
                    });
                }
                prototype.putImageData = putImageData;
            },
            [from, to],
        );
        await session.send("HeapProfiler.collectGarbage");
        const { usedSize } = await session.send("Runtime.getHeapUsage");
        rows.push([to, megabytes().toFixed(0), (usedSize / 2 ** 20).toFixed(1)]);
    }
    return rows;
}

function table(title, head, rows) {
    console.log(`\n## ${title}\n\n| ${head.join(" | ")} |\n${"|---".repeat(head.length)}|`);
    rows.forEach((row) => console.log(`| ${row.join(" | ")} |`));
}

/** Playwright has each answer copied for itself, which costs a picture 12 ms. It has no public switch for that. */
function stopRecordingRequests(page) {
    return page._connection.toImpl(page).delegate._mainFrameSession._client.send("Network.disable");
}

const browser = await launchBrowser();
// Chromium is busy with itself at first.
await sleep(10000);

async function inStudio(source, act) {
    const studio = new Studio(browser, { viewport: { width: 1800, height: 900 } });
    try {
        await studio.start(source);
        const page = await studio.openTab();
        await stopRecordingRequests(page);
        return await act(page, studio);
    } finally {
        await studio.close();
    }
}

table(
    "The studio, from input to picture, in ms",
    ["While", "Median", "95th percentile", "Picture"],
    [
        latencyRow("Dragging a map of `fern`", await inStudio("fern", (page) => dragMap(page, 3))),
        latencyRow("Scrubbing `card-snowfall`", await inStudio("card-snowfall", scrub)),
        latencyRow("Typing its greeting", await inStudio("card-snowfall", type)),
        latencyRow("Dragging a map of the flame `silk`", await inStudio("silk", (page) => dragMap(page, 1))),
        latencyRow("Stepping through a card with a flame", await inStudio(FLAME_CARD, stepSlowly)),
    ],
);
table(
    "The studio, playing",
    ["Scene", "Frames shown", "Pace"],
    [
        playRow("`card-snowfall`", 25, await inStudio("card-snowfall", play)),
        playRow("`fern-and-snowflake`", 30, await inStudio("fern-and-snowflake", play)),
        playRow("A card with a flame", 25, await inStudio(FLAME_CARD, play)),
    ],
);
table(
    "The studio's memory, in MB",
    ["Edits", "Server", "Page's heap"],
    await inStudio("card-snowfall", memoryRows),
);
await browser.close();
