// Takes the docs' screenshots of the studio. scripts/docs runs it.
import { fileURLToPath } from "node:url";
import { launchBrowser, settle, Studio } from "../tests/studio/page/studio.js";

const browser = await launchBrowser();

async function takePicture(name, source, prepare) {
    const studio = new Studio(browser, { colorScheme: "dark", viewport: { width: 1280, height: 700 } });
    try {
        await studio.start(source);
        const page = await studio.openTab();
        await settle(page);
        await prepare(page);
        await page.evaluate(() => document.activeElement.blur());
        await settle(page);
        const path = fileURLToPath(new URL(`../docs/images/${name}.jpg`, import.meta.url));
        await page.screenshot({ path, quality: 88 });
    } finally {
        await studio.close();
    }
}

await takePicture("studio-card", "card-tree", async (page) => {
    await page.getByLabel("To", { exact: true }).fill("Dear Grandma");
    await page.getByLabel("From", { exact: true }).fill("The Example family");
    await page.getByRole("slider", { name: "Time" }).fill("2");
    // Thumbnails that are scrolled out of sight are never drawn.
    await page.waitForFunction(() =>
        [...document.images].every((image) => {
            const { x, y, width, height } = image.getBoundingClientRect();
            const isSeen = image.parentElement.contains(
                document.elementFromPoint(x + width / 2, y + height / 2),
            );
            return image.src || !image.checkVisibility() || !isSeen;
        }),
    );
});
await takePicture("studio-maps", "fern-and-snowflake", async (page) => {
    await page.getByRole("radio", { name: "Editor" }).click();
    await page.getByRole("radio", { name: "Maps" }).click();
    await page.getByRole("slider", { name: "Time" }).fill("1.5");
    await page.getByRole("button", { name: /^Map 3 / }).click();
});
await browser.close();
