// Starts the real program in a scratch folder, and opens its page in Chromium.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const PROGRAM = join(process.env.BUILD_DIR ?? join(ROOT, "build"), "frostfern");
/** Only a failing test waits this long. */
const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 60000);

export function launchBrowser() {
    const onPath = process.env.PATH.split(delimiter)
        .map((folder) => join(folder, "chromium"))
        .find(existsSync);
    return chromium.launch({
        executablePath: process.env.CHROMIUM ?? onPath,
        args: [
            "--disable-gpu",
            "--use-fake-device-for-media-stream",
            "--use-fake-ui-for-media-stream",
            "--host-resolver-rules=MAP studio.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        ],
    });
}

/** Waits until `look` returns without throwing. */
export async function eventually(look) {
    const end = Date.now() + PATIENCE_MS;
    for (;;) {
        try {
            return await look();
        } catch (error) {
            if (Date.now() > end) {
                throw error;
            }
            await new Promise((resolve) => setTimeout(resolve, 40));
        }
    }
}

export class Studio {
    folder = realpathSync(mkdtempSync(join(tmpdir(), "frostfern-studio-")));
    /** What the page has thrown or logged as an error. */
    errors = [];

    constructor(browser, contextOptions = {}) {
        this.context = browser.newContext({ viewport: { width: 1440, height: 900 }, ...contextOptions });
    }

    path(name) {
        return join(this.folder, name);
    }

    read(name) {
        return readFileSync(this.path(name), "utf8");
    }

    write(name, contents) {
        writeFileSync(this.path(name), contents);
    }

    /** Runs a shell command in the folder, with frostfern on the path. */
    shell(command) {
        const env = { ...process.env, PATH: dirname(PROGRAM) + delimiter + process.env.PATH };
        return execFileSync("bash", ["-c", command], {
            cwd: this.folder,
            env,
            maxBuffer: 1 << 30,
            stdio: "pipe",
        });
    }

    async start(...operands) {
        this.server = spawn(PROGRAM, ["studio", ...operands, "--port", "0", "--no-open"], {
            cwd: this.folder,
            stdio: ["ignore", "pipe", "ignore"],
        });
        const lines = createInterface({ input: this.server.stdout });
        [this.address] = await Promise.race([once(lines, "line"), once(lines, "close")]);
        assert.match(this.address ?? "nothing", /^http:\/\/127\.0\.0\.1:/);
    }

    async stop(signal = "SIGINT") {
        if (this.server?.exitCode === null && this.server.signalCode === null) {
            this.server.kill(signal);
            await once(this.server, "exit");
        }
    }

    async openTab() {
        const page = await (await this.context).newPage();
        page.setDefaultTimeout(PATIENCE_MS);
        page.on("pageerror", (error) => this.errors.push(error.stack));
        page.on("console", (message) => message.type() === "error" && this.errors.push(message.text()));
        await page.goto(this.address);
        await page.locator("header").waitFor();
        return page;
    }

    async close() {
        await (await this.context).close();
        await this.stop();
        rmSync(this.folder, { recursive: true });
    }
}

/** Waits until the picture has been sharp for a moment. */
export function settle(page) {
    return page.evaluate(async () => {
        const canvas = document.querySelector("[aria-label=Preview]");
        for (let calm = 0; calm < 6; calm = canvas.ariaBusy === "false" ? calm + 1 : 0) {
            await new Promise((resolve) => setTimeout(resolve, 25));
        }
    });
}
