// Playing, stepping and looping. The clock is the test's own, so nothing here depends on the machine's speed.
import assert from "node:assert/strict";
import { click, eventually, expectNear, named, preview, sceneTest } from "./support.js";

/** Its red level is ten times the number of its frame. */
const FRAMES = Array.from({ length: 20 }, (_, frame) => `${frame / 10}s: rgb(${10 * frame} 0 0)`);
const COUNTER = `size: 32x18\nfps: 10\nduration: 2s\nloop: true\nbackground: {${FRAMES.join(", ")}}\n`;

const slider = (page) => named(page, "slider", "Time");
const expectFrame = (page, frame) =>
    eventually(async () => assert.equal((await preview(page)).bytes[0], 10 * frame));

/** Returns a function that moves the page's clock on by so many milliseconds. */
async function takeClock(page) {
    await page.evaluate(() => {
        window.now = Math.ceil(performance.now());
        performance.now = () => window.now;
    });
    return (milliseconds) => page.evaluate((step) => (window.now += step), milliseconds);
}

sceneTest("arrow keys step by frames", COUNTER, async (page) => {
    await slider(page).press("ArrowRight");
    await expectFrame(page, 1);
    await slider(page).press("Shift+ArrowRight");
    await click(page, "Previous frame");
    await expectFrame(page, 10);
    await slider(page).press("End");
    await expectFrame(page, 19);
});

sceneTest("play drops frames rather than drifting, and loops a range", COUNTER, async (page) => {
    const advance = await takeClock(page);
    await click(page, "Play");
    await advance(1250);
    await expectFrame(page, 12);
    await advance(1300);
    await expectFrame(page, 5);
    await click(page, "Pause");
    await click(page, "Loop from here");
    await slider(page).fill("0.8");
    await click(page, "Loop to here");
    await click(page, "Play");
    await advance(650);
    await expectFrame(page, 6);
});

sceneTest("a scene that does not loop stops at its end", COUNTER.replace("true", "false"), async (page) => {
    const advance = await takeClock(page);
    await click(page, "Play");
    await advance(2500);
    await named(page, "button", "Play").waitFor();
    await expectFrame(page, 19);
});

const RAMP = "ffmpeg -v error -f lavfi -i 'aevalsrc=t/4|-t/4:s=48000:d=2' -c:a pcm_f32le ramp.wav";

sceneTest(
    "sound is played from the frame that is shown, and joins without a gap",
    `${COUNTER}audio: ramp.wav\n`,
    async (page) => {
        await page.evaluate(() => {
            const { start } = AudioBufferSourceNode.prototype;
            window.played = [];
            AudioBufferSourceNode.prototype.start = function (when, offset) {
                const samples = [0, 1].map((channel) => this.buffer.getChannelData(channel)[4800]);
                window.played.push({ due: when - offset, seconds: this.buffer.duration, samples });
                start.call(this, when, offset);
            };
        });
        await slider(page).fill("1.5");
        await click(page, "Play");
        await page.waitForFunction(() => window.played.length > 1);
        const [first, second] = await page.evaluate(() => window.played);
        expectNear([first.seconds, ...first.samples], [0.5, 1.6 / 4, -1.6 / 4], 1e-4);
        expectNear([second.due - first.due, ...second.samples], [0.5, 0.1 / 4, -0.1 / 4], 1e-4);
    },
    { shell: RAMP },
);

sceneTest(
    "a flame is shown rough, and then sharp",
    "size: 640x360\nlayers: [{type: ifs, system: {from: silk, spin: {0s: 0, 1s: 9}}}]\n",
    async (page, studio) => {
        const asked = [];
        page.on(
            "request",
            (request) => request.url().endsWith("/frame") && asked.push(request.postDataJSON()),
        );
        await slider(page).fill("0.5");
        const { bytes } = await preview(page);
        assert.ok(asked[0].quality < 1 && asked[0].width < 640);
        assert.deepEqual(bytes, studio.shell("frostfern render scene.yaml --at 0.5 --format rgba -o -"));
    },
);
