// Writing single values as YAML. The server parses it, and puts it in its place.
/** @import {Node} from "../base/types.js" */

const PLAIN = /^[A-Za-z](?:[\w .'!-]*[\w.'!])?$/;
const NOT_TEXT = /^(?:null|true|false|yes|no|on|off)$/i;
/** JSON leaves these as they are, but YAML refuses them or takes them for line ends. */
const UNPRINTABLE = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** @param {string} text */
export function quoted(text) {
    const whole = text.replace(/\p{Surrogate}|\0/gu, "\ufffd");
    return JSON.stringify(whole).replace(
        UNPRINTABLE,
        (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
}

/**
 * Text that reads back as it is. It has quotes if it needs them, or if what it replaces had them.
 * @param {string} text
 * @param {Node} [replaced]
 */
export function scalar(text, replaced) {
    return PLAIN.test(text) && !NOT_TEXT.test(text) && !replaced?.quoted ? text : quoted(text);
}

/** @param {string} text that was written without quotes, perhaps outside of any brackets */
function unquoted(text) {
    return /[,[\]{}#\n]|: |:$|^\?/.test(text) ? quoted(text) : text;
}

/**
 * A node on one line.
 * @param {Node} node
 * @returns {string}
 */
export function flow(node) {
    if (node.yaml !== undefined) {
        return node.yaml;
    }
    if (node.items) {
        return `[${node.items.map(flow).join(", ")}]`;
    }
    if (node.entries) {
        const key = (/** @type {string} */ text) =>
            /^[\w.(][\w.%()*/+-]*$/.test(text) ? text : quoted(text);
        return `{${node.entries.map((entry) => `${key(entry.key)}: ${flow(entry.value)}`).join(", ")}}`;
    }
    return node.quoted ? quoted(node.text ?? "") : unquoted(node.text ?? "");
}

/**
 * A mapping with each key on a line of its own, as have its layers and systems.
 * @param {Node} mapping
 * @returns {string}
 */
export function block(mapping) {
    const indented = (/** @type {string} */ text) => text.trimEnd().replaceAll("\n", "\n  ");
    const lines = (mapping.entries ?? []).map(({ key, value }) => {
        if (value.items && ["layers", "maps"].includes(key)) {
            const items = value.items.map(
                (item) => `- ${key === "layers" ? indented(block(item)) : flow(item)}`,
            );
            return indented([`${key}:`, ...items].join("\n"));
        }
        return key === "system" && value.entries
            ? indented(`${key}:\n${block(value)}`)
            : `${key}: ${flow(value)}`;
    });
    return `${lines.join("\n")}\n`;
}

/**
 * Outside of `vars`, "${" starts a reference. Only the names of vars are left to do so.
 * @param {string} text
 * @param {string[]} vars
 */
export function escapeReferences(text, vars) {
    return text.replace(/\$\{(?=([^}]*)(\}?))/g, (sign, name, end) =>
        end && vars.includes(name) ? sign : `$${sign}`,
    );
}

/**
 * @param {string} text
 * @param {string[]} vars
 */
export function unescapeReferences(text, vars) {
    return text.replace(/\$\$\{(?=([^}]*)(\}?))/g, (sign, name, end) =>
        end && vars.includes(name) ? sign : sign.slice(1),
    );
}
