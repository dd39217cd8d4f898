// Numbers, times and names as people read them.

/**
 * @param {number} number
 * @param {number} decimals at most
 */
export function formatNumber(number, decimals = 3) {
    return String(Number(number.toFixed(decimals)) + 0);
}

/**
 * Like formatNumber(), but a small number keeps its digits.
 * @param {number} number
 */
export function formatSignificant(number) {
    return Math.abs(number) < 0.1 && Math.abs(number) > 1e-9
        ? String(Number(number.toPrecision(3)))
        : formatNumber(number);
}

/**
 * 83.5 is "1:23.50".
 * @param {number} seconds
 */
export function formatClock(seconds) {
    const hundredths = Math.round(seconds * 100);
    return `${Math.floor(hundredths / 6000)}:${((hundredths % 6000) / 100).toFixed(2).padStart(5, "0")}`;
}

/** @param {number} bytes */
export function formatBytes(bytes) {
    return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${formatNumber(bytes / 1e6, 1)} MB`;
}

const LABELS = new Map(
    Object.entries({ ifs: "Fractal", lsystem: "L-system", fps: "Frame rate", valign: "Vertical align" }),
);

/**
 * "new-year" is "New year".
 * @param {string} name
 */
export function readable(name) {
    return LABELS.get(name) ?? name.replace(/[-_]/g, " ").replace(/^./, (first) => first.toUpperCase());
}

/**
 * "uploads/cat.jpg" is "cat.jpg".
 * @param {string} path
 */
export function fileName(path) {
    return path.slice(path.lastIndexOf("/") + 1);
}

/**
 * "uploads/cat.jpg" is "cat".
 * @param {string} path
 */
export function stem(path) {
    return fileName(path).replace(/(.)\.[^.]*$/, "$1");
}
