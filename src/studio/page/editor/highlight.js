// Colors for one line of YAML. It only has to look right; the library does the parsing.
import { html } from "../base/dom.js";

const LONGEST_LINE = 2000;
const TOKENS = new RegExp(
    [
        /(?<comment>(?<=^|\s)#.*)/,
        /(?<key>[\w.%<-]+(?=:(?:\s|$)))/,
        /(?<string>"(?:[^"\\]|\\.)*"?|(?<=^|[\s[{,])'[^']*')/,
        /(?<reference>\$\{[^}]*\}|(?<=^|[\s[{,])[&*][\w-]+)/,
        /(?<number>(?<![\w.])-?\d[\d.]*(?:e-?\d+|s|ms|%)?(?!\w))/,
    ]
        .map((part) => part.source)
        .join("|"),
    "g",
);

/**
 * @param {string} line
 * @returns {(string | HTMLElement)[]}
 */
export function highlight(line) {
    const parts = [];
    let at = 0;
    for (const match of line.length < LONGEST_LINE ? line.matchAll(TOKENS) : []) {
        const kind = Object.entries(match.groups ?? {}).find(([, text]) => text !== undefined)?.[0];
        parts.push(line.slice(at, match.index), html("span", { class: `token-${kind}` }, match[0]));
        at = match.index + match[0].length;
    }
    return [...parts, line.slice(at)];
}
