const PANEL_INTERVAL_MS = 150;

/**
 * A value that tells its watchers when it changes.
 * @template T
 */
export class Signal {
    #value;
    /** @type {(() => void)[]} */
    #watchers = [];

    /** @param {T} value */
    constructor(value) {
        this.#value = value;
    }

    get value() {
        return this.#value;
    }

    set value(value) {
        if (value !== this.#value) {
            this.#value = value;
            this.#watchers.forEach((watcher) => watcher());
        }
    }

    /** @param {() => void} watcher */
    watch(watcher) {
        this.#watchers.push(watcher);
    }
}

/** @typedef {{watch(watcher: () => void): void}} Watchable */

/**
 * Runs now, and once more after each batch of changes.
 * @param {Watchable[]} signals
 * @param {() => void} run
 * @param {(task: () => void) => unknown} schedule
 */
export function effect(signals, run, schedule = queueMicrotask) {
    let scheduled = false;
    const task = () => {
        scheduled = false;
        run();
    };
    for (const signal of signals) {
        signal.watch(() => {
            if (!scheduled) {
                scheduled = true;
                schedule(task);
            }
        });
    }
    run();
}

/**
 * An effect for what follows the pointer, which may move several times in one frame.
 * @param {Watchable[]} signals
 * @param {() => void} run
 */
export function frameEffect(signals, run) {
    effect(signals, run, (task) => requestAnimationFrame(task));
}

/**
 * An effect for panels, which must not hold up the picture while something is dragged or played.
 * @param {Watchable[]} signals
 * @param {() => void} run
 * @param {Watchable[]} urgent those that change what the panel edits, so that no typing goes to the wrong place
 */
export function lazyEffect(signals, run, urgent = []) {
    let last = -Infinity;
    const timed = () => {
        run();
        last = performance.now();
    };
    effect(signals, timed, (task) =>
        setTimeout(task, Math.max(last + PANEL_INTERVAL_MS - performance.now(), 0)),
    );
    urgent.forEach((signal) => signal.watch(() => queueMicrotask(timed)));
}
