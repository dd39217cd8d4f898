// Narrating from Chromium's fake microphone, which beeps.
import assert from "node:assert/strict";
import { click, eventually, expectNear, expectText, exportAs, named, probe, sceneTest } from "./support.js";

const LESSON = `size: 64x36
fps: 10
layers:
  - type: sequence
    sections:
      - {duration: 1s, caption: One}
      - {duration: 1s, caption: Two, layers: [{type: shape, opacity: {0.5s: 0, 0.9s: 1}}]}
`;

const duration = async (page) => Number(await named(page, "slider", "Time").getAttribute("max"));

async function record(page, label) {
    await click(page, label);
    await page.getByText("Recording…").waitFor();
    await page.waitForTimeout(1500);
    await click(page, "Stop recording");
}

function peakOf(studio, from, seconds) {
    const bytes = studio.shell(
        `ffmpeg -v error -i told.mp4 -ss ${from} -t ${seconds} -ac 1 -ar 8000 -f s8 -`,
    );
    return new Int8Array(bytes).reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
}

sceneTest("a line is recorded, heard, recorded again, exported and removed", LESSON, async (page, studio) => {
    await record(page, "Record line 2");
    await expectText(page, /narration: \["", "uploads\/take-2\.webm"\]/);
    await record(page, "Record line 2 again");
    await expectText(page, /narration: \["", "uploads\/take-2-2\.webm"\]/);
    const take =
        studio.shell("ffmpeg -v error -i uploads/take-2-2.webm -ac 1 -ar 1000 -f s8 -").length / 1000;
    await eventually(async () => expectNear(await duration(page), 1 + take + 0.4, 0.3));

    const asked = page.waitForRequest(/\/sound$/);
    await click(page, "Hear line 2");
    assert.equal((await asked).postDataJSON().from, 1);
    await named(page, "button", "Play").waitFor();

    await exportAs(page, "MP4", { Name: "told" });
    expectNear(Number(probe(studio, "told.mp4")[0].duration), await duration(page), 0.1);
    assert.equal(peakOf(studio, 0, 0.9), 0);
    assert.ok(peakOf(studio, 1, take) > 5);
    await page.keyboard.press("Escape");

    await click(page, "Remove the take of line 2");
    await expectText(page, LESSON);
    await eventually(async () => assert.equal(await duration(page), 2));
});

sceneTest("a refused microphone is explained", LESSON, async (page) => {
    await page.evaluate(() => {
        navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException("", "NotAllowedError"));
    });
    await click(page, "Record line 1");
    await page.getByText("may not use the microphone").waitFor();
    assert.ok(await named(page, "button", "Record line 2").isEnabled());
    await expectText(page, LESSON);
});

sceneTest(
    "keys on the timeline move with the picture that waits",
    `${LESSON}narration: [long.wav, ""]\n`,
    async (page) => {
        await click(page, "Layers in Section 2");
        await page.locator(".part-name").last().click();
        await page.getByRole("button", { name: /key at 1\.5s$/ }).click();
        // The first caption lasts for its take of 2.6s and a pause of 0.4s, which is 2s longer.
        await eventually(async () =>
            expectNear(Number(await named(page, "slider", "Time").inputValue()), 3.5, 1e-6),
        );
    },
    { shell: "ffmpeg -v error -f lavfi -i sine=440:d=2.6 long.wav" },
);
