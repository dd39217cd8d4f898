// One fit at a time, followed as it goes.
/** @import {FitReport} from "../base/types.js" */
/** @import {Target} from "./target.js" */
import { call } from "../base/api.js";

const POLL_MS = 120;

const client = `fit ${Math.random()}`;
let serial = 0;

/**
 * A later fit cancels it, and it is then `stale`.
 * @param {Target & {maps?: number}} request
 * @param {(report: FitReport) => unknown} follow is waited for, so reports never pile up
 */
export async function runFit(request, follow) {
    const own = { client, serial: ++serial };
    let isOver = false;
    const fitted = call("fit", { ...request, ...own }).finally(() => (isOver = true));
    const isRunning = () => !isOver && own.serial === serial;
    while (isRunning()) {
        await Promise.race([fitted, new Promise((resolve) => setTimeout(resolve, POLL_MS))]);
        const { report } = await call("fitting", own);
        await (report && isRunning() && follow(report));
    }
    const answer = await fitted;
    return own.serial === serial ? answer : { ...answer, ok: false, stale: true };
}

export function cancelFit() {
    return call("fit", { client, serial: ++serial });
}
